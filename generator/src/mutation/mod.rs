//! Random edits of valid objects. They are made before signing, so each gets past the signature checks.
//! May use `tree`, `case`, `catalogue`, `case_file` and `bulk`.

mod random_edit;

use anyhow::Result;
use arbitrary::Unstructured;
use spec::{ObjectType, Profile};

use crate::bulk::{self, Bulk, Home, Markers, entropy, pick};
use crate::case::{Kind, Recipe};
use crate::case_file::{CustomCase, CustomEdit, plain_trees};
use crate::catalogue::catalogue;
use crate::tree::Node;

/// rpki-client does not fetch smaller files, and one such file would cost all others of its CA.
const MIN_FILE_SIZE: usize = 100;

/// Draws mutants. Mutant number `n` depends only on the arguments of [`Mutator::new`] and on `n`.
pub struct Mutator {
    seed: u64,
    profile: Profile,
    plain: Vec<(Kind, Node, Vec<String>)>,
    controls: Vec<Recipe>,
    markers: Markers,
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
        Ok(Self { seed, profile, plain, controls: bulk::controls(&kinds, &catalogue()), markers: Markers::new() })
    }

    pub fn controls(&self) -> &[Recipe] {
        &self.controls
    }

    /// A case with one to three edits, whose verdict is left open.
    pub fn mutant(&self, number: u64) -> Result<CustomCase> {
        let entropy = entropy(self.seed, number);
        let mut input = Unstructured::new(&entropy);
        let (kind, tree, paths) = pick(&mut input, &self.plain)?;
        let wanted: usize = *input.choose(&[1, 1, 1, 2, 2, 3])?;
        let (mut edited, mut edits) = (tree.clone(), Vec::new());
        while edits.len() < wanted && !input.is_empty() {
            let path = pick(&mut input, paths)?;
            let Some(node) = edited.get(path) else { continue };
            let edit = random_edit::draw(path, node, &mut input)?;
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
        let case = |number: u64| {
            let (id, marker) = (format!("mutant/{number:07}"), self.markers.get(number));
            Ok((Recipe { id, marker, ..cases[number as usize].recipe()? }, Home::Shared { file_prefix: String::new() }))
        };
        Bulk { prefix: "mutant/", numbers: 0..cases.len() as u64, case: Box::new(case) }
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
