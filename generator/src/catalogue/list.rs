//! Where cases are written down.

use std::fmt::{self, Display};

use spec::Profile;
use spec::index::Scope;

use crate::case::{Kind, Marker, Recipe, Subject};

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
        add(&mut List { recipes: &mut recipes, template: Recipe::new(kind, kind.case_id(""), String::new()) });
        recipes.retain(|recipe| !recipe.profiles().is_empty());
        recipes
    }

    /// A case that starts from the plain valid object, which is its control.
    pub fn add(&mut self, name: impl Display, description: impl Display) -> &mut Recipe {
        let Recipe { id, description: preface, .. } = &self.template;
        let (id, description) = (format!("{id}{name}"), format!("{preface}{description}"));
        self.recipes.push_mut(Recipe { marker: Marker::of(&id), id, description, ..self.template.clone() })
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
            template.steps = control.steps;
            (template.expected.profiles, template.expected.control) = (control.expected.profiles, Some(id));
        })
    }

    /// For cases whose fault is in another file than the object.
    pub fn about(&mut self, subject: Subject) -> List<'_> {
        self.branch(|template| template.subject = subject)
    }

    /// For faults that the object alone does not show.
    pub fn scoped(&mut self, scope: Scope) -> List<'_> {
        self.branch(|template| _ = template.scope(scope))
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

    pub fn subject(&self) -> Subject {
        self.template.subject
    }

    /// The whole of the file that the cases are about.
    pub fn file(&self) -> &'static str {
        match self.subject() {
            Subject::Object | Subject::Manifest => "cms",
            Subject::Ca => "ca",
            Subject::Crl => "crl",
        }
    }

    /// The certificate that the file is, or holds.
    pub fn certificate(&self) -> NodePath {
        NodePath::new(if self.subject() == Subject::Ca { "ca" } else { "ee" })
    }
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
