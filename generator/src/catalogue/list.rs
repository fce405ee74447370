//! Where cases are written down.

use std::collections::HashSet;
use std::fmt::{self, Display};

use spec::clauses::der;
use spec::index::{Scope, Subject};
use spec::scenario::{Fetch, Need};
use spec::{Clause, Profile, Rule};

use crate::case::{Kind, Marker, Recipe, Target};

/// Ids that hash to the marker of an older case, and so get the next.
const MARKER_TAKEN: [&str; 3] = ["ca/der-primitive-extension", "ca/key-not-a-sequence", "time/ee-becomes-valid"];

/// A place in the catalogue. Each case that is added starts as a copy of the template, with its name after the
/// template's id and its description after the template's. A branch has a template of its own, and the same cases.
pub struct List<'a> {
    recipes: &'a mut Vec<Recipe>,
    template: Recipe,
}

/// The path of a node, from which those below it can be named.
pub struct NodePath(String);

impl List<'_> {
    /// The cases that `add` writes down for a kind of object.
    pub fn collect(kind: Kind, add: impl FnOnce(&mut List<'_>)) -> Vec<Recipe> {
        let mut recipes = Vec::new();
        let mut template = Recipe::new(kind, kind.case_id(""), String::new());
        template.fault_start = template.id.len();
        add(&mut List { recipes: &mut recipes, template });
        recipes.retain(|recipe| !recipe.profiles().is_empty());
        recipes
    }

    /// A case that starts from the plain valid object, which is its control.
    pub fn add(&mut self, name: impl Display, description: impl Display) -> &mut Recipe {
        let Recipe { id, description: preface, .. } = &self.template;
        let (id, description) = (format!("{id}{name}"), format!("{preface}{description}"));
        let marker = if MARKER_TAKEN.contains(&id.as_str()) { Marker::of(&id).next() } else { Marker::of(&id) };
        self.recipes.push_mut(Recipe { marker, id, description, ..self.template.clone() })
    }

    /// For cases whose names start with this word.
    pub fn prefixed(&mut self, word: &str) -> List<'_> {
        self.branch(|template| template.id.extend([word, "-"]))
    }

    /// For cases whose descriptions start with these words.
    pub fn prefaced(&mut self, words: &str) -> List<'_> {
        self.branch(|template| template.description.extend([words, " "]))
    }

    /// For cases that start from an earlier valid one, which is their control.
    pub fn like(&mut self, name: impl Display) -> List<'_> {
        let id = format!("{}{name}", self.template.id);
        let control = self.recipes.iter().rfind(|recipe| recipe.id == id);
        let control = control.unwrap_or_else(|| panic!("{id} is used before it is added")).clone();
        self.branch(|template| {
            template.changes = control.changes;
            (template.expected.profiles, template.expected.control) = (control.expected.profiles, Some(id));
        })
    }

    /// For cases whose ids start with a subject. The object only shows the verdict, and is named unless it is a ROA.
    pub fn of_subject(&mut self, subject: Subject) -> List<'_> {
        self.branch(|template| {
            let object = if template.kind == Kind::Roa { template.fault().into() } else { template.folder() };
            (template.id, template.fault_start, template.subject) = (format!("{subject}/{object}"), 0, subject);
            template.scope(Scope::Repository);
        })
    }

    /// For scenarios whose ids start with this word, and whose control is its plain valid one.
    pub fn of_scenarios(&mut self, word: &str) -> List<'_> {
        self.branch(|template| {
            (template.id, template.fault_start) = (format!("{word}/"), 0);
            template.expected.control = Some(format!("{word}/valid"));
            template.scope(Scope::Repository);
        })
    }

    /// For scenarios that have the one with this id as their control.
    pub fn controlled_by(&mut self, id: &str) -> List<'_> {
        self.branch(|template| template.expected.control = Some(id.into()))
    }

    pub fn fetched(&mut self, fetch: Fetch) -> List<'_> {
        self.branch(|template| template.needs.fetch = fetch)
    }

    /// For scenarios that change the trust anchor or the TAL, and so can share no run.
    pub fn with_own_anchor(&mut self) -> List<'_> {
        self.branch(|template| template.needs.has_own_anchor = true)
    }

    pub fn needing(&mut self, need: Need) -> List<'_> {
        self.branch(|template| template.needs.further = Some(need))
    }

    /// For scenarios that share no run, though they have the plain trust anchor.
    pub fn alone(&mut self) -> List<'_> {
        self.branch(|template| template.needs.is_alone = true)
    }

    /// Of the cases that `add` writes down, keeps the first for each set of clauses in each part of the file, and their
    /// controls. It is for a file that validators read with the code that other cases test in full.
    pub fn one_for_each_rule(&mut self, add: impl FnOnce(&mut List<'_>)) {
        let start = self.recipes.len();
        add(self);
        let mut added = self.recipes.split_off(start);
        let (mut seen, mut kept) = (HashSet::new(), HashSet::new());
        for recipe in &added {
            let clauses = recipe.expected.violates.iter().map(|(clause, _)| clause).chain(&recipe.expected.exercises);
            let part = clauses.clone().any(|clause| holds_in_every_part(clause)).then(|| recipe.edited_part());
            let clauses: Vec<&str> = clauses.map(|clause| clause.id).collect();
            if !clauses.is_empty() && seen.insert((clauses, part)) {
                kept.insert(recipe.id.clone());
            }
        }
        for recipe in added.iter().rev() {
            kept.extend(recipe.expected.control.clone().filter(|_| kept.contains(&recipe.id)));
        }
        added.retain(|recipe| kept.contains(&recipe.id));
        self.recipes.append(&mut added);
    }

    /// For cases whose fault is in another file than the object.
    pub fn about(&mut self, target: Target) -> List<'_> {
        self.branch(|template| template.target = target)
    }

    /// For faults that the object alone does not show.
    pub fn scoped(&mut self, scope: Scope) -> List<'_> {
        self.branch(|template| _ = template.scope(scope))
    }

    /// For a fault that takes a validator the same way in every type of file.
    pub fn only_for_roa(&mut self) -> List<'_> {
        let is_roa = (self.kind(), self.target()) == (Kind::Roa, Target::Object);
        self.branch(|template| template.expected.profiles.retain(|_| is_roa))
    }

    pub fn only_under(&mut self, profile: Profile) -> List<'_> {
        self.branch(|template| _ = template.only_under(profile))
    }

    fn branch(&mut self, change: impl FnOnce(&mut Recipe)) -> List<'_> {
        let mut template = self.template.clone();
        change(&mut template);
        List { recipes: self.recipes, template }
    }

    pub fn kind(&self) -> Kind {
        self.template.kind
    }

    pub fn target(&self) -> Target {
        self.template.target
    }

    /// The whole of the file that the cases are about.
    pub fn file(&self) -> &'static str {
        match self.target() {
            Target::Object if self.kind() == Kind::Router => "ee",
            Target::Object | Target::Manifest => "cms",
            Target::Ca => "ca",
            Target::Crl => "crl",
        }
    }

    /// The certificate that the file is, or holds. A CRL stands for one in what they have in common.
    pub fn certificate(&self) -> NodePath {
        NodePath::new(if self.file() == "cms" { "ee" } else { self.file() })
    }

    /// The word for that.
    pub fn noun(&self) -> &'static str {
        if self.target() == Target::Crl { "CRL" } else { "certificate" }
    }
}

/// The rules of the encoding, which a validator may keep in one part of a file and neglect in another.
fn holds_in_every_part(clause: &Clause) -> bool {
    clause == der::WELL_FORMED || clause.topic.is_some_and(|topic| topic.rule == Rule::Encoding)
}

impl NodePath {
    pub fn new(path: impl Display) -> Self {
        Self(path.to_string())
    }

    pub fn at(&self, below: impl Display) -> Self {
        Self(format!("{self}.{below}"))
    }
}

impl Display for NodePath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
