//! Random edits of valid objects. They are made before signing, so each gets past the signature checks.

use anyhow::Result;
use arbitrary::Unstructured;
use spec::{ObjectType, Profile};

use crate::case_file::{Operation, plain_trees};
use crate::plan::Kind;
use crate::random::{BulkMarkers, draw_below, entropy, plain_cases};
use crate::tree::Node;
use crate::tree::value::tag;
use crate::{Bulk, CustomCase, CustomEdit, Recipe, catalogue};

/// rpki-client does not fetch smaller files, and one such file would cost all others of its CA.
const MIN_FILE_SIZE: usize = 100;

/// Values worth putting anywhere, as DER.
const FOREIGN_NODES: [&str; 16] = [
    "0500",
    "020100",
    "020101",
    "0201ff",
    "010100",
    "0101ff",
    "0400",
    "030100",
    "3000",
    "3100",
    "a000",
    "8000",
    "1300",
    "06032a0304",
    "0c0141",
    "30020500",
];
const INTEGERS: [i64; 16] = [-129, -1, 0, 1, 2, 3, 4, 32, 33, 127, 128, 129, 256, 65537, 0xffff_ffff, 0x1_0000_0000];
const TAGS: [u8; 22] = [
    0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x0a, 0x0c, 0x13, 0x14, 0x16, 0x17, 0x18, 0x1e, 0x30, 0x31, 0x80, 0x81, 0x86,
    0xa0, 0xa1, 0xa3,
];

/// Draws mutants. Mutant number `n` depends only on the arguments of [`Mutator::new`] and on `n`.
pub struct Mutator {
    seed: u64,
    profile: Profile,
    plain: Vec<(Kind, Node, Vec<String>)>,
    controls: Vec<Recipe>,
    markers: BulkMarkers,
}

impl Mutator {
    pub fn new(seed: u64, profile: Profile, types: &[ObjectType]) -> Result<Self> {
        let kinds: Vec<Kind> = types.iter().map(|&object_type| Kind::of(object_type, profile)).collect();
        let mut plain = Vec::new();
        for &kind in &kinds {
            let [tree, ..] = plain_trees(kind)?;
            // The eContent is a small part of the tree, and what sets each type apart, so it counts three times.
            let weighted =
                |(path, _): (String, &Node)| vec![path.clone(); if path.starts_with("content") { 3 } else { 1 }];
            let paths: Vec<String> = tree.paths().into_iter().flat_map(weighted).collect();
            plain.push((kind, tree, paths));
        }
        Ok(Self { seed, profile, plain, controls: plain_cases(&kinds, &catalogue()), markers: BulkMarkers::new() })
    }

    pub fn controls(&self) -> &[Recipe] {
        &self.controls
    }

    /// A case with one to three edits, whose verdict is left open.
    pub fn mutant(&self, number: u64) -> Result<CustomCase> {
        let entropy = entropy(self.seed, number);
        let mut input = Unstructured::new(&entropy);
        let (kind, tree, paths) = &self.plain[draw_below(&mut input, self.plain.len())?];
        let wanted: usize = *input.choose(&[1, 1, 1, 2, 2, 3])?;
        let (mut edited, mut edits) = (tree.clone(), Vec::new());
        while edits.len() < wanted && !input.is_empty() {
            let path = &paths[draw_below(&mut input, paths.len())?];
            let Some(node) = edited.get(path) else { continue };
            let edit = draw_edit(path, node, &mut input)?;
            let mut trial = edited.clone();
            if trial.apply(path, &edit.op()?(self.markers.get(0))).is_ok() && trial.encode().len() >= MIN_FILE_SIZE {
                edited = trial;
                edits.push(edit);
            }
        }
        Ok(CustomCase::new(format!("hunt/{}-{number}", self.seed), kind.object_type(), self.profile, edits))
    }

    /// Cases in shared CAs. The one at position `n` gets the id `mutant/n`, with seven digits.
    pub fn bulk<'a>(&'a self, cases: &'a [CustomCase]) -> Bulk<'a> {
        let recipe = |number: u64| {
            let recipe = cases[number as usize].recipe()?;
            Ok(Recipe { id: format!("mutant/{number:07}"), marker: self.markers.get(number), ..recipe })
        };
        Bulk { prefix: "mutant/", numbers: 0..cases.len() as u64, recipe: Box::new(recipe) }
    }

    /// Whether the edits can be made, and leave a file that validators fetch. A part of a mutant's edits may not.
    pub fn is_buildable(&self, case: &CustomCase) -> bool {
        let Some((_, tree, _)) = self.plain.iter().find(|(kind, ..)| kind.object_type() == case.object_type) else {
            return false;
        };
        let mut tree = tree.clone();
        let applies =
            |edit: &CustomEdit| edit.op().and_then(|op| tree.apply(&edit.path, &op(self.markers.get(0)))).is_ok();
        case.edits.iter().all(applies) && tree.encode().len() >= MIN_FILE_SIZE
    }
}

/// No edit holds a value of the marker, so that it means the same under any other.
fn draw_edit(path: &str, node: &Node, input: &mut Unstructured<'_>) -> arbitrary::Result<CustomEdit> {
    use Operation::*;
    let operations: &[Operation] = match node.bytes() {
        _ if node.is_absent() => &[Replace],
        Some([_, ..]) => &[
            Xor,
            Xor,
            Xor,
            Xor,
            Extend,
            Shorten,
            Contents,
            Replace,
            Replace,
            Retag,
            Retag,
            Remove,
            Repeat,
            LeadingZero,
            PaddedLength,
            LongTag,
            Segmented,
            Append,
        ],
        _ if node.children().is_empty() => {
            &[Corrupt, Contents, Replace, Retag, Remove, Repeat, LeadingZero, PaddedLength, Segmented]
        }
        _ => &[
            Insert,
            Insert,
            Insert,
            Reverse,
            Contents,
            Replace,
            Retag,
            Retag,
            Remove,
            Repeat,
            PaddedLength,
            IndefiniteLength,
            LongTag,
            Append,
        ],
    };
    let mut edit = CustomEdit { path: path.into(), op: *input.choose(operations)?, ..CustomEdit::default() };
    match edit.op {
        Replace if node.tag() == tag::INTEGER && input.ratio(3, 4)? => edit.integer = Some(*input.choose(&INTEGERS)?),
        Replace => edit.der = Some((*input.choose(&FOREIGN_NODES)?).into()),
        Insert => {
            edit.der = Some((*input.choose(&FOREIGN_NODES)?).into());
            edit.index = Some(input.int_in_range(0..=node.children().len() as isize)?);
        }
        Xor => {
            // Names differ in length from case to case, so only the ends of a value are addressed.
            let reach = node.bytes().map_or(1, <[u8]>::len).min(16) as isize;
            edit.index = Some(input.int_in_range(-reach..=reach - 1)?);
            edit.mask =
                Some(if input.ratio(3, 4)? { 1 << input.int_in_range(0..=7)? } else { input.int_in_range(1..=255)? });
        }
        Contents => {
            edit.hex = Some(hex::encode(if input.arbitrary()? { Vec::new() } else { vec![input.arbitrary()?] }))
        }
        Extend | Append => edit.hex = Some((*input.choose(&["00", "ff", "80", "2f", "0000", "0500"])?).into()),
        Retag => {
            edit.tag = Some(if input.ratio(1, 4)? {
                node.tag() ^ input.choose(&[0x20, 0x40, 0x80])?
            } else {
                *input.choose(&TAGS)?
            })
        }
        _ => {}
    }
    Ok(edit)
}
