//! A case as it is written down, and what can be read from it.

use std::sync::Arc;

use spec::index::{Expectation, SiblingFate, Subject, Verdict};
use spec::scenario::{Fetch, Need, Stress};
use spec::{Clause, Fact, Feature, FileKind, ObjectType, Payloads, Profile};

use super::{Ca, Expected, Kind, Marker, Place, Repository, Role, Scenario, Target};
use crate::settings::Settings;

/// A function, since one recipe gives a repository for any marker and place.
type Change = Arc<dyn Fn(&mut Repository) + Send + Sync>;

/// Writes down the steps of a scenario.
type WriteSteps = Arc<dyn Fn(&mut Scenario) + Send + Sync>;

/// What a scenario needs of a run.
#[derive(Clone, Copy)]
pub struct Needs {
    pub fetch: Fetch,
    pub has_own_anchor: bool,
    /// It would disturb others, or take them along through a wait or a restart.
    pub is_alone: bool,
    pub further: Option<Need>,
    pub stress: Option<Stress>,
    pub is_tenfold: bool,
}

/// How to make one case, or one scenario.
#[derive(Clone)]
pub struct Recipe {
    pub(crate) id: String,
    /// Where in the id the part ends that only names the kind.
    pub(crate) fault_start: usize,
    pub(crate) description: String,
    pub(crate) kind: Kind,
    pub(crate) subject: Subject,
    /// What `withholds_no_payload` is, where that does not follow from the subject.
    pub(crate) spares_payloads: Option<bool>,
    pub(crate) target: Target,
    pub(crate) marker: Marker,
    /// What turns the plain valid repository of the kind into the case's.
    pub(crate) changes: Vec<Change>,
    pub(crate) expected: Expected,
    /// Only a scenario has it.
    pub(crate) write_steps: Option<WriteSteps>,
    pub(crate) needs: Needs,
}

impl Recipe {
    pub fn id(&self) -> &str {
        &self.id
    }

    /// For a catalogue case about the object, the id without the object's type and format; otherwise the whole id.
    pub fn fault(&self) -> &str {
        &self.id[self.fault_start..]
    }

    /// How a scenario is fetched.
    pub fn fetch(&self) -> Fetch {
        self.needs.fetch
    }

    /// What else it takes to play a scenario.
    pub fn need(&self) -> Option<Need> {
        self.needs.further
    }

    pub(crate) fn is_made_for_play(&self) -> bool {
        self.needs.stress == Some(Stress::Size)
    }

    /// It then has runs of its own.
    pub(crate) fn stresses(&mut self, stress: Stress) -> &mut Self {
        self.needs = Needs { further: Some(Need::Limits), stress: Some(stress), is_alone: true, ..self.needs };
        self
    }

    pub fn description(&self) -> &str {
        &self.description
    }

    pub fn object_type(&self) -> ObjectType {
        self.kind.object_type()
    }

    /// What a validator must have because of the type. The steps of a scenario may add to it.
    pub(crate) fn features(&self) -> Vec<Feature> {
        Vec::from_iter((self.kind == Kind::Router).then_some(Feature::RouterKeys))
    }

    /// That of the file that the case edits.
    pub(crate) fn file_kind(&self) -> FileKind {
        match (self.target, self.kind) {
            (Target::Object, Kind::Router) => FileKind::Router,
            (Target::Object, _) => FileKind::Object,
            (Target::Ca, _) => FileKind::Ca,
            (Target::Crl, _) => FileKind::Crl,
            (Target::Manifest, _) => FileKind::Manifest,
        }
    }

    pub fn subject(&self) -> Subject {
        self.subject
    }

    /// Whether the publication point differs from its manifest only in entries that give no payload.
    pub fn withholds_no_payload(&self) -> bool {
        let is_about_manifest_entry = matches!(self.subject, Subject::Manifest | Subject::Router);
        let differs_from_manifest = |profile: Profile| {
            self.violated(profile).iter().any(|clause| clause.topic == spec::clauses::repository::FILES_PRESENT.topic)
        };
        self.spares_payloads.unwrap_or(is_about_manifest_entry) && Profile::ALL.into_iter().any(differs_from_manifest)
    }

    pub fn is_scenario(&self) -> bool {
        self.write_steps.is_some()
    }

    /// The profiles under which the case has an expectation.
    pub fn profiles(&self) -> &[Profile] {
        &self.expected.profiles
    }

    pub fn violated(&self, profile: Profile) -> Vec<&'static Clause> {
        self.expected.violated(profile)
    }

    pub fn exercised(&self, profile: Profile) -> Vec<&'static Clause> {
        self.expected.exercised(profile)
    }

    /// The verdict follows from the clauses, so that no case can demand more than they do.
    pub fn verdict(&self, profile: Profile) -> Verdict {
        self.expected.verdict(profile)
    }

    /// The valid case that this one is nearest to. A case that must be accepted needs none for its judging.
    pub fn nearest_valid(&self, profile: Profile) -> String {
        self.expected.control.clone().unwrap_or_else(|| Kind::of(self.object_type(), profile).valid_id())
    }

    pub fn control(&self, profile: Profile) -> Option<String> {
        let control = self.nearest_valid(profile);
        // Even a valid scenario rests on more than a plain valid case shows.
        let is_needed = if self.is_scenario() { control != self.id } else { self.verdict(profile) != Verdict::Accept };
        is_needed.then_some(control)
    }

    /// For a scenario, the payloads are those that its last step permits.
    pub fn expect(&self, profile: Profile, settings: &Settings) -> Expectation {
        let expectation = self.expectation(&self.repository(settings), profile);
        let Some(last) = self.to_scenario(settings).and_then(|mut scenario| scenario.steps.pop()) else {
            return expectation;
        };
        let mut permitted = last.permitted.into_iter().map(|result| result.payloads);
        Expectation { payloads: permitted.next().unwrap_or_default(), alternatives: permitted.collect(), ..expectation }
    }

    pub(crate) fn to_scenario(&self, settings: &Settings) -> Option<Scenario> {
        let write_steps = self.write_steps.as_ref()?;
        let state = Repository::new(self.place(), self.target, self.marker, settings);
        let mut scenario = Scenario::new(self.kind, state, settings);
        scenario.violated = self.expected.violates.first().map(|&(clause, _)| clause);
        scenario.duty = self.expected.exercises.first().copied();
        write_steps(&mut scenario);
        Some(scenario)
    }

    /// The nodes of the object under test that the case edits.
    pub fn edited_paths(&self) -> Vec<String> {
        self.repository(&Settings::default()).object().file.edits.drain(..).map(|edit| edit.path).collect()
    }

    /// The same for that object and the files of its CA, as a case file names their nodes.
    pub fn all_edited_paths(&self) -> Vec<String> {
        let mut repository = self.repository(&Settings::default());
        let mut paths = Vec::new();
        for target in Target::ALL {
            paths.extend(repository.file(0, target).edits.iter().map(|edit| [target.prefix(), &edit.path].concat()));
        }
        paths
    }

    /// The first word of the last path that the case edits in its target.
    pub(crate) fn edited_part(&self) -> Option<String> {
        let edit = self.repository(&Settings::default()).target().edits.pop()?;
        edit.path.split('.').next().map(Into::into)
    }

    /// This case with the names, keys and markers of another, so that the two differ only in their faults.
    pub fn in_place_of(&self, other: &Recipe) -> Recipe {
        Recipe { id: other.id.clone(), fault_start: other.fault_start, marker: other.marker, ..self.clone() }
    }

    pub(crate) fn folder(&self) -> String {
        self.id.replace('/', "-")
    }

    fn place(&self) -> Place {
        Place { folder: self.folder(), parent: Ca::TRUST_ANCHOR.into(), file_prefix: String::new() }
    }

    /// The case in a folder of its own name below the trust anchor, with its sibling.
    pub(crate) fn repository(&self, settings: &Settings) -> Repository {
        let mut repository = self.repository_at(self.place(), settings);
        if repository.has_sibling {
            repository.add_sibling();
        }
        repository
    }

    /// The case anywhere, without a sibling.
    pub(crate) fn repository_at(&self, place: Place, settings: &Settings) -> Repository {
        let mut repository = Repository::new(place, self.target, self.marker, settings);
        repository.add_plain_object(self.kind);
        self.changes.iter().for_each(|change| change(&mut repository));
        repository
    }

    pub(crate) fn expectation(&self, repository: &Repository, profile: Profile) -> Expectation {
        let ids = |clauses: Vec<&Clause>| clauses.iter().map(|clause| clause.id.to_owned()).collect();
        let stated = |facts: &Vec<Fact>| facts.iter().cloned().collect::<Payloads>();
        let said = |roles: &[Role]| roles.iter().flat_map(|&role| repository.facts(role)).collect::<Payloads>();
        let verdict = self.verdict(profile);
        let (payloads, alternatives) = if verdict == Verdict::Reject || self.expected.allows_any_payload {
            Default::default()
        } else {
            let payloads = repository.if_accepted.as_ref().map(stated);
            let payloads = payloads.unwrap_or_else(|| said(&[Role::UnderTest, Role::Companion]));
            (payloads, repository.alternatives.iter().map(stated).collect())
        };
        Expectation {
            verdict,
            violates: ids(self.violated(profile)),
            exercises: ids(self.exercised(profile)),
            control: self.control(profile),
            payloads,
            alternatives,
            if_rejected: repository.if_rejected.as_ref().map_or_else(|| said(&[Role::Companion]), stated),
            sibling: self.expected.sibling.unwrap_or_else(|| self.usual_sibling_fate(verdict)),
            unobservable: self.expected.is_unobservable,
            any_payload: self.expected.allows_any_payload && verdict != Verdict::Reject,
            others_may_be_lost: self.expected.others_may_be_lost,
        }
    }

    /// The sibling rests on the CA's files as much as the object does.
    fn usual_sibling_fate(&self, verdict: Verdict) -> SiblingFate {
        let is_about_ca = self.target != Target::Object;
        match verdict {
            Verdict::Reject if is_about_ca => SiblingFate::Lost,
            Verdict::Either if is_about_ca => SiblingFate::Either,
            // RFC 9286 section 4.2.2 allows only registered file extensions on a manifest.
            _ if matches!(self.kind, Kind::Group | Kind::Listing) => SiblingFate::Either,
            Verdict::Accept | Verdict::Reject | Verdict::Either => SiblingFate::Kept,
        }
    }
}
