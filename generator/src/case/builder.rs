//! The words in which the catalogue and case files write a case down.

use std::fmt::Display;
use std::sync::Arc;

use spec::index::{Scope, SiblingFate, Subject, Verdict};
use spec::scenario::Fetch;
use spec::{Clause, Family, Profile};

use super::recipe::Needs;
use super::{Expected, Kind, Marker, Recipe, Repository, Scenario, Target};
use crate::objects::content::Content;
use crate::objects::resources::{Block, Holding, Resources};
use crate::tree::Op;

/// A value that depends on the case's marker.
pub trait FromMarker<T>: Fn(Marker) -> T + Send + Sync + 'static {}

impl<T, F: Fn(Marker) -> T + Send + Sync + 'static> FromMarker<T> for F {}

/// What the case is.
impl Recipe {
    /// The plain valid case of a kind, under any id.
    pub(crate) fn new(kind: Kind, id: String, description: String) -> Self {
        let (marker, expected) = (Marker::of(&id), Expected::acceptance(kind.profiles()));
        let (subject, target) = (Subject::Object, Target::Object);
        let needs = Needs {
            fetch: Fetch::Either,
            has_own_anchor: false,
            is_alone: false,
            further: None,
            stress: None,
            is_tenfold: false,
        };
        Self {
            id,
            fault_start: 0,
            description,
            kind,
            subject,
            spares_payloads: None,
            target,
            marker,
            changes: Vec::new(),
            expected,
            write_steps: None,
            needs,
        }
    }

    /// Makes it a scenario, whose steps `write_steps` writes down.
    pub(crate) fn scenario(&mut self, write_steps: impl Fn(&mut Scenario) + Send + Sync + 'static) -> &mut Self {
        self.write_steps = Some(Arc::new(write_steps));
        self
    }

    /// Any change to the repository. The methods below are the common ones.
    pub(crate) fn with(&mut self, change: impl Fn(&mut Repository) + Send + Sync + 'static) -> &mut Self {
        self.changes.push(Arc::new(change));
        self
    }

    pub(crate) fn edit(&mut self, path: impl Display, op: Op) -> &mut Self {
        self.edit_with(path, move |_| op.clone())
    }

    pub(crate) fn edit_each(&mut self, paths: &[impl Display], op: Op) -> &mut Self {
        paths.iter().fold(self, |recipe, path| recipe.edit(path, op.clone()))
    }

    /// An edit whose value depends on the case's marker.
    pub(crate) fn edit_with(&mut self, path: impl Display, op: impl FromMarker<Op>) -> &mut Self {
        self.edit_from(path, move |repository| op(repository.marker))
    }

    /// An edit whose value depends on the rest of the repository.
    pub(crate) fn edit_from(
        &mut self,
        path: impl Display,
        op: impl Fn(&Repository) -> Op + Send + Sync + 'static,
    ) -> &mut Self {
        let path = path.to_string();
        self.with(move |repository| repository.edit(&path, op(repository)))
    }

    /// Other content, under an EE certificate that suits it.
    pub(crate) fn content(&mut self, content: impl FromMarker<Content>) -> &mut Self {
        self.with(move |repository| repository.set_content(content(repository.marker)))
    }

    pub(crate) fn ee_holds(&mut self, resources: impl FromMarker<Resources>) -> &mut Self {
        self.with(move |repository| repository.object().resources = resources(repository.marker))
    }

    /// Leaves the EE certificate's other resources as they are.
    pub(crate) fn ee_holds_in(&mut self, family: Family, holding: impl FromMarker<Holding<Block>>) -> &mut Self {
        self.with(move |repository| *repository.object().resources.family_mut(family) = holding(repository.marker))
    }

    /// For values outside the marker's resources.
    pub(crate) fn ca_holds_everything(&mut self) -> &mut Self {
        self.with(|repository| repository.ca().resources = Resources::everything())
    }
}

/// What is expected of it.
impl Recipe {
    pub(crate) fn violates(&mut self, clause: &'static Clause) -> &mut Self {
        self.violates_all(&[clause])
    }

    /// A rule that several kinds of file share is named as for an object, and becomes the target's own clause.
    pub(crate) fn violates_all(&mut self, rules: &[&'static Clause]) -> &mut Self {
        let file = self.file_kind();
        self.expected.violates.extend(rules.iter().map(|&rule| (file.clause(rule).unwrap_or(rule), None)));
        self
    }

    /// Also puts the case under a profile that its kind does not belong to, where it breaks this clause.
    pub(crate) fn violates_under(&mut self, profile: Profile, clause: &'static Clause) -> &mut Self {
        self.expected.profiles = Profile::ALL.into();
        self.expected.violates.push((clause, Some(profile)));
        self
    }

    pub(crate) fn exercises(&mut self, clause: &'static Clause) -> &mut Self {
        self.expected.exercises.push(self.file_kind().clause(clause).unwrap_or(clause));
        self
    }

    /// Ends the description with the reason for the verdict, where the clause alone would not convince.
    pub(crate) fn because(&mut self, reason: &str) -> &mut Self {
        self.description.extend([" ", reason]);
        self
    }

    /// For an object that breaks no clause, but that the texts do not clearly allow.
    pub(crate) fn undecided(&mut self) -> &mut Self {
        self.expected.verdict = Some(Verdict::Either);
        self
    }

    /// For a fault that obliges rejection elsewhere, and that a validator here only should look for.
    pub(crate) fn check_advised(&mut self) -> &mut Self {
        self.expected.is_check_advised = true;
        self
    }

    /// For a fault that a text tells validators to ignore.
    pub(crate) fn put_up_with(&mut self) -> &mut Self {
        self.expected.verdict = Some(Verdict::Accept);
        self
    }

    /// Leaves the case out of the other profile, where it would have a second fault.
    pub(crate) fn only_under(&mut self, profile: Profile) -> &mut Self {
        self.expected.profiles.retain(|&known| known == profile);
        self
    }

    /// What it takes at least to see the fault.
    pub(crate) fn scope(&mut self, scope: Scope) -> &mut Self {
        self.expected.scope = self.expected.scope.max(scope);
        self
    }

    pub(crate) fn sibling(&mut self, fate: SiblingFate) -> &mut Self {
        self.expected.sibling = Some(fate);
        self
    }

    /// For a file that a validator may refuse to fetch, and the whole transfer with it.
    pub(crate) fn unfetchable(&mut self) -> &mut Self {
        self.expected.others_may_be_lost = true;
        self.sibling(SiblingFate::Either)
    }

    /// Payloads would be the same whether the object is accepted or not.
    pub(crate) fn unobservable(&mut self) -> &mut Self {
        self.unobservable_for(self.kind)
    }

    pub(crate) fn unobservable_for(&mut self, kind: Kind) -> &mut Self {
        self.expected.is_unobservable |= self.kind == kind && self.target == Target::Object;
        self
    }
}
