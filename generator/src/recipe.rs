//! A case as it is written down: the steps that turn a plain valid object into it, and the clauses that it breaks.

use std::sync::Arc;

use spec::index::{Expectation, Scope, SiblingFate, Verdict};
use spec::{Clause, ContentTypes, Fact, ObjectType, Payloads, Profile};

use crate::marker::Marker;
use crate::objects::authority::Authority;
use crate::plan::{Home, Kind, Plan};
use crate::tree::Op;

type Step = Arc<dyn Fn(&mut Plan) + Send + Sync>;

/// How to make one case.
#[derive(Clone)]
pub struct Recipe {
    pub(crate) id: String,
    pub(crate) description: String,
    pub(crate) kind: Kind,
    pub(crate) marker: Marker,
    pub(crate) steps: Vec<Step>,
    pub(crate) profiles: Vec<Profile>,
    /// Each with the one profile that it is limited to, if any.
    pub(crate) violates: Vec<(&'static Clause, Option<Profile>)>,
    pub(crate) exercises: Vec<&'static Clause>,
    /// A verdict that does not follow from the clauses.
    pub(crate) verdict: Option<Verdict>,
    pub(crate) control: Option<String>,
    pub(crate) scope: Scope,
    pub(crate) sibling: SiblingFate,
    pub(crate) is_unobservable: bool,
    pub(crate) others_may_be_lost: bool,
    /// The steps touch nothing in the eContent or the resources, and so suit any object of the kind.
    pub(crate) suits_any_content: bool,
    /// The fault may take down the publication point, whatever the object's type.
    pub(crate) endangers_sibling: bool,
    /// The eContent was edited freely, so its payloads are not known.
    pub(crate) allows_any_payload: bool,
    /// In bulk, the case still gets CAs of its own, since it changes them.
    pub(crate) needs_own_ca: bool,
    /// In a shared CA, what the names of its files go on with after the case's number.
    pub(crate) file_prefix: String,
    pub(crate) home: Option<Home>,
}

impl Recipe {
    pub(crate) fn new(kind: Kind, id: String, description: String) -> Self {
        let is_unregistered = matches!(kind, Kind::Group | Kind::Listing);
        Self {
            marker: Marker::of(&id),
            id,
            description,
            kind,
            steps: Vec::new(),
            profiles: kind.profiles().into(),
            violates: Vec::new(),
            exercises: Vec::new(),
            verdict: None,
            control: None,
            scope: Scope::Object,
            // RFC 9286 section 4.2.2 allows only registered file extensions on a manifest.
            sibling: if is_unregistered { SiblingFate::Either } else { SiblingFate::Kept },
            is_unobservable: false,
            others_may_be_lost: false,
            suits_any_content: false,
            endangers_sibling: false,
            allows_any_payload: false,
            needs_own_ca: false,
            file_prefix: String::new(),
            home: None,
        }
    }

    pub fn id(&self) -> &str {
        &self.id
    }

    pub fn description(&self) -> &str {
        &self.description
    }

    pub fn object_type(&self) -> ObjectType {
        self.kind.object_type()
    }

    /// The profiles under which the case has an expectation.
    pub fn profiles(&self) -> &[Profile] {
        &self.profiles
    }

    pub fn violated(&self, profile: Profile) -> Vec<&'static Clause> {
        let applies = |&&(clause, only): &&(&Clause, Option<Profile>)| {
            clause.under(profile).is_some() && only.is_none_or(|only| only == profile)
        };
        let mut clauses: Vec<&Clause> = self.violates.iter().filter(applies).map(|&(clause, _)| clause).collect();
        clauses.sort_by_key(|clause| clause.id);
        clauses
    }

    pub fn exercised(&self, profile: Profile) -> Vec<&'static Clause> {
        let mut clauses: Vec<&Clause> =
            self.exercises.iter().copied().filter(|clause| clause.under(profile).is_some()).collect();
        clauses.sort_by_key(|clause| clause.id);
        clauses
    }

    /// The verdict follows from the clauses, so that no case can demand more than they do.
    pub fn verdict(&self, profile: Profile) -> Verdict {
        let violated = self.violated(profile);
        if violated.iter().any(|clause| clause.obliges_rejection(profile)) {
            Verdict::Reject
        } else {
            self.verdict.unwrap_or(if violated.is_empty() { Verdict::Accept } else { Verdict::Either })
        }
    }

    /// The valid case that this one is nearest to. A case that must be accepted needs none for its judging.
    pub fn nearest_valid(&self, profile: Profile) -> String {
        self.control.clone().unwrap_or_else(|| Kind::of(self.object_type(), profile).case_id("valid"))
    }

    pub fn control(&self, profile: Profile) -> Option<String> {
        (self.verdict(profile) != Verdict::Accept).then(|| self.nearest_valid(profile))
    }

    pub fn expect(&self, profile: Profile, settings: &crate::Settings) -> Expectation {
        self.expectation(&self.plan(settings.content_types), profile)
    }

    /// The nodes of the object under test that the case edits.
    pub fn edited_paths(&self) -> Vec<String> {
        self.plan(ContentTypes::default()).objects.swap_remove(0).edits.into_iter().map(|edit| edit.path).collect()
    }

    /// This case with the names, keys and markers of another, so that the two differ only in their faults.
    pub fn in_place_of(&self, other: &Recipe) -> Recipe {
        Recipe { id: other.id.clone(), marker: other.marker, ..self.clone() }
    }

    pub(crate) fn folder(&self) -> String {
        self.id.replace('/', "-")
    }

    pub(crate) fn plan(&self, content_types: ContentTypes) -> Plan {
        let own = || Home {
            folder: self.folder(),
            parent: Authority::TRUST_ANCHOR.into(),
            file_prefix: String::new(),
            has_sibling: true,
        };
        let mut plan = Plan::plain(self.kind, self.home.clone().unwrap_or_else(own), self.marker, content_types);
        self.steps.iter().for_each(|step| step(&mut plan));
        plan
    }

    pub(crate) fn expectation(&self, plan: &Plan, profile: Profile) -> Expectation {
        let said = |by_all: bool| -> Vec<Fact> {
            let objects = plan.objects.iter().filter(|object| by_all || !object.is_under_test);
            objects.flat_map(|object| object.content.facts()).collect()
        };
        let ids = |clauses: Vec<&Clause>| clauses.iter().map(|clause| clause.id.to_owned()).collect();
        let verdict = self.verdict(profile);
        let (payloads, alternatives) = match verdict {
            Verdict::Reject => (Payloads::default(), Vec::new()),
            _ if self.allows_any_payload => (Payloads::default(), Vec::new()),
            _ => (
                plan.yields.clone().unwrap_or_else(|| said(true)).into_iter().collect(),
                plan.alternatives.iter().map(|facts| facts.iter().cloned().collect()).collect(),
            ),
        };
        Expectation {
            verdict,
            violates: ids(self.violated(profile)),
            exercises: ids(self.exercised(profile)),
            control: self.control(profile),
            payloads,
            alternatives,
            if_rejected: plan.if_rejected.clone().unwrap_or_else(|| said(false)).into_iter().collect(),
            sibling: self.sibling,
            unobservable: self.is_unobservable,
            any_payload: self.allows_any_payload && verdict != Verdict::Reject,
            others_may_be_lost: self.others_may_be_lost,
        }
    }

    pub(crate) fn with(&mut self, step: impl Fn(&mut Plan) + Send + Sync + 'static) -> &mut Self {
        self.steps.push(Arc::new(step));
        self
    }

    pub(crate) fn edit(&mut self, path: impl Into<String>, op: Op) -> &mut Self {
        self.edit_with(path, move |_| op.clone())
    }

    /// An edit whose value depends on the case's marker.
    pub(crate) fn edit_with(
        &mut self,
        path: impl Into<String>,
        op: impl Fn(Marker) -> Op + Send + Sync + 'static,
    ) -> &mut Self {
        let path: String = path.into();
        self.with(move |plan| plan.edit(path.as_str(), op(plan.marker)))
    }

    pub(crate) fn violates(&mut self, clause: &'static Clause) -> &mut Self {
        self.violates.push((clause, None));
        self
    }

    pub(crate) fn violates_all(&mut self, clauses: &[&'static Clause]) -> &mut Self {
        self.violates.extend(clauses.iter().map(|&clause| (clause, None)));
        self
    }

    pub(crate) fn violates_under(&mut self, profile: Profile, clause: &'static Clause) -> &mut Self {
        self.violates.push((clause, Some(profile)));
        self
    }

    pub(crate) fn exercises(&mut self, clause: &'static Clause) -> &mut Self {
        self.exercises.push(clause);
        self
    }

    /// For an object that breaks no clause, but that the texts do not clearly allow.
    pub(crate) fn undecided(&mut self) -> &mut Self {
        self.verdict = Some(Verdict::Either);
        self
    }

    /// Leaves the case out of the other profile, where it would have a second fault.
    pub(crate) fn only_under(&mut self, profile: Profile) -> &mut Self {
        self.profiles.retain(|&known| known == profile);
        self
    }

    pub(crate) fn scope(&mut self, scope: Scope) -> &mut Self {
        self.scope = scope;
        self
    }

    pub(crate) fn sibling(&mut self, fate: SiblingFate) -> &mut Self {
        (self.sibling, self.endangers_sibling) = (fate, fate != SiblingFate::Kept);
        self
    }

    /// For a file that a validator may refuse to fetch, and the whole transfer with it.
    pub(crate) fn unfetchable(&mut self) -> &mut Self {
        self.others_may_be_lost = true;
        self.sibling(SiblingFate::Either)
    }

    pub(crate) fn unobservable(&mut self) -> &mut Self {
        self.is_unobservable = true;
        self
    }
}
