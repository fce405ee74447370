//! Random edits of valid files. They are made before signing, so each gets past the signature checks.
//! May use `tree`, `case`, `catalogue`, `case_file` and `bulk`.

mod random_edit;

use anyhow::{Result, ensure};
use arbitrary::Unstructured;
use spec::index::Subject;
use spec::{ObjectType, Profile};

use crate::bulk::{self, Bulk, Home, Markers, entropy, pick};
use crate::case::{Kind, Recipe, Target};
use crate::case_file::{CustomCase, CustomEdit, plain_trees};
use crate::catalogue::catalogue;
use crate::tree::Node;

/// rpki-client does not fetch smaller files, and one such file would cost all others of its CA.
const MIN_FILE_SIZE: usize = 100;

/// How many times as often an object of a type is drawn as a file of its CA, whose mutant takes several more files.
const OBJECT_WEIGHT: usize = 2;

/// Draws mutants. Mutant number `n` depends only on the arguments of the constructor and on `n`.
pub struct Mutator {
    seed: u64,
    profile: Profile,
    plain: Vec<Plain>,
    /// Indexes into `plain`, each as often as it is to be drawn.
    lottery: Vec<usize>,
    controls: Vec<Recipe>,
    markers: Markers,
}

/// A valid file to start from.
struct Plain {
    kind: Kind,
    target: Target,
    tree: Node,
    /// Each as often as it is to be drawn.
    paths: Vec<String>,
}

impl Mutator {
    /// For mutants of objects alone.
    pub fn new(seed: u64, profile: Profile, types: &[ObjectType]) -> Result<Self> {
        Self::of_subjects(seed, profile, types, &[Subject::Object])
    }

    /// An object of the first type shows the verdict on a CA certificate, CRL or manifest.
    pub fn of_subjects(seed: u64, profile: Profile, types: &[ObjectType], subjects: &[Subject]) -> Result<Self> {
        let kinds: Vec<Kind> = types.iter().map(|&object_type| Kind::of(object_type, profile)).collect();
        let mut plain = Vec::new();
        for &kind in &kinds {
            // A mutant has no sibling.
            for (target, tree) in Target::ALL.into_iter().zip(plain_trees(kind, &[])?) {
                if subjects.contains(&target.subject()) && (target == Target::Object || kind == kinds[0]) {
                    plain.push(Plain::new(kind, target, tree));
                }
            }
        }
        ensure!(!plain.is_empty(), "there is nothing to mutate");
        let is_mixed = plain.iter().any(|file| file.target != Target::Object);
        let weight = |file: &Plain| if is_mixed && file.target == Target::Object { OBJECT_WEIGHT } else { 1 };
        let lottery = plain.iter().enumerate().flat_map(|(index, file)| vec![index; weight(file)]).collect();
        let controls = bulk::controls(&kinds, &catalogue());
        Ok(Self { seed, profile, plain, lottery, controls, markers: Markers::new() })
    }

    pub fn controls(&self) -> &[Recipe] {
        &self.controls
    }

    /// A case with one to three edits, whose verdict is left open.
    pub fn mutant(&self, number: u64) -> Result<CustomCase> {
        let entropy = entropy(self.seed, number);
        let mut input = Unstructured::new(&entropy);
        let Plain { kind, target, tree, paths } = &self.plain[*pick(&mut input, &self.lottery)?];
        let wanted: usize = *input.choose(&[1, 1, 1, 2, 2, 3])?;
        let (mut edited, mut edits) = (tree.clone(), Vec::new());
        while edits.len() < wanted && !input.is_empty() {
            let path = pick(&mut input, paths)?;
            let Some(node) = edited.get(path) else { continue };
            let edit = random_edit::draw(path, node, &mut input)?;
            let mut candidate = edited.clone();
            if candidate.apply(path, &edit.op()?(self.markers.get(0))).is_ok()
                && candidate.encode().len() >= MIN_FILE_SIZE
            {
                edited = candidate;
                edits.push(CustomEdit { path: [target.prefix(), path].concat(), ..edit });
            }
        }
        Ok(CustomCase::new(format!("hunt/{}-{number}", self.seed), kind.object_type(), self.profile, edits))
    }

    /// Cases in or below shared CAs. The one at position `n` gets the id `mutant/n`, with seven digits.
    pub fn bulk<'a>(&'a self, cases: &'a [CustomCase]) -> Bulk<'a> {
        let case = |number: u64| {
            let (id, marker) = (format!("mutant/{number:07}"), self.markers.get(number));
            let recipe = Recipe { id, marker, ..cases[number as usize].recipe()? };
            // In a shared CA, each .cer file is taken for a CA below it.
            let is_shared = recipe.subject == Subject::Object && recipe.kind != Kind::Router;
            Ok((recipe, if is_shared { Home::Shared { file_prefix: String::new() } } else { Home::Own }))
        };
        Bulk { prefix: "mutant/", numbers: 0..cases.len() as u64, case: Box::new(case) }
    }

    /// Whether the edits can be made, and leave a file that validators fetch. A part of a mutant's edits may not.
    pub fn is_buildable(&self, case: &CustomCase) -> bool {
        let target = case.edits.first().map_or(Target::Object, CustomEdit::target);
        let is_its = |file: &&Plain| (file.kind.object_type(), file.target) == (case.object_type, target);
        let Some(mut tree) = self.plain.iter().find(is_its).map(|file| file.tree.clone()) else { return false };
        let applies = |edit: &CustomEdit| {
            let path = edit.path.strip_prefix(target.prefix()).unwrap_or(&edit.path);
            edit.op().and_then(|op| tree.apply(path, &op(self.markers.get(0)))).is_ok()
        };
        case.edits.iter().all(applies) && tree.encode().len() >= MIN_FILE_SIZE
    }
}

impl Plain {
    fn new(kind: Kind, target: Target, tree: Node) -> Self {
        // The eContent is a small part of the tree, and what sets each type apart, so it counts three times.
        let weighted = |(path, _): (String, &Node)| vec![path.clone(); if path.starts_with("content") { 3 } else { 1 }];
        Self { kind, target, paths: tree.paths().into_iter().flat_map(weighted).collect(), tree }
    }
}

#[test]
fn no_mutant_sends_a_validator_to_another_host() {
    let settings = crate::settings::Settings::default();
    let mutator = Mutator::of_subjects(1, Profile::Current, &[ObjectType::Roa], &[Subject::Ca]).unwrap();
    let in_uris = |case: &CustomCase| case.edits.iter().any(|edit| edit.path.ends_with("location"));
    let cases: Vec<_> = (0..4000).map(|number| mutator.mutant(number).unwrap()).filter(in_uris).collect();
    assert!(cases.len() > 100);
    for case in cases.iter().filter(|case| !case.edits.iter().any(|edit| edit.operation() == "segmented")) {
        for (_, bytes) in crate::signing::case_files(&settings, &case.recipe().unwrap()).unwrap() {
            let text = String::from_utf8_lossy(&bytes);
            assert!(text.split("://").skip(1).all(|rest| rest.starts_with("rpki.test/")), "{}", case.id);
        }
    }
}
