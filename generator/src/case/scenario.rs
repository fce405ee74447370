//! A scenario as plain data: its steps, each with what is published and what may come out.

use spec::clauses::update;
use spec::http::Behaviour;
use spec::rtr::Exchange;
use spec::{Clause, Fact, Payloads};

use super::revision::Revision;
use super::server::{Rewrite, Server};
use super::{Ca, Kind, Repository, Role};
use crate::settings::Settings;
use crate::tree::Op;
use crate::tree::value::uri;

pub struct Scenario {
    pub steps: Vec<Step>,
    pub locator: Locator,
    /// The last state that was in order, from which the next one is made.
    pub state: Repository,
    /// That of the steps to come.
    pub anchor: Ca,
    pub second_anchor: Option<Ca>,
    /// Whether those steps are after the moment of the settings. `None` where time does not matter.
    pub is_after_moment: Option<bool>,
    pub settings: Settings,
    /// The chief clause that the scenario violates, and the first that it exercises.
    pub violated: Option<&'static Clause>,
    pub duty: Option<&'static Clause>,
    kind: Kind,
    revisions: u32,
}

pub struct Step {
    pub description: String,
    /// What rsync serves, and RRDP too for the CAs that have no server of their own.
    pub state: Repository,
    pub anchor: Ca,
    /// It has a TAL of its own, and the CAs that name it as their parent.
    pub second_anchor: Option<Ca>,
    pub is_after_moment: Option<bool>,
    pub is_conditional: bool,
    pub restarts: bool,
    pub damages_cache: bool,
    pub needs_router_key: bool,
    pub exchanges: Vec<Exchange>,
    /// The text of each SLURM file.
    pub slurm: Vec<String>,
    pub may_refuse: bool,
    pub servers: Vec<Server>,
    /// Whether it proves anything only if the servers are asked.
    pub needs_servers: bool,
    /// Only an invalid certificate names the servers.
    pub are_servers_unwanted: bool,
    pub permitted: Vec<Possibility>,
    pub forbidden: Vec<Possibility>,
    pub duty: Option<&'static Clause>,
}

#[derive(Clone)]
pub struct Possibility {
    pub payloads: Payloads,
    pub meaning: String,
    pub accepts: bool,
    pub against: Option<&'static Clause>,
}

/// How the TAL departs from the plain one.
#[derive(Default)]
pub struct Locator {
    /// None means that of the trust anchor alone.
    pub locations: Vec<Location>,
    /// The label of another key than the trust anchor's.
    pub key_of: Option<&'static str>,
    pub rewrites: Vec<Rewrite>,
    /// How the HTTPS server answers with the certificate.
    pub behaviour: Behaviour,
}

#[derive(Clone, Copy)]
pub struct Location {
    /// Below the base URI, or at the root of the HTTPS server.
    pub path: &'static str,
    pub scheme: Scheme,
    pub holds: Held,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Scheme {
    /// That of the transport in use.
    InUse,
    Rsync,
    /// HTTPS, at a server whose TLS certificate is for other names.
    Misnamed,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Held {
    Anchor,
    /// A self-signed certificate for another key.
    Stranger,
    Nothing,
}

impl Location {
    pub const USUAL: Self = Self { path: "ta.cer", scheme: Scheme::InUse, holds: Held::Anchor };
}

impl Possibility {
    /// Payloads that show that what the step is about was not taken.
    pub fn new(facts: Vec<Fact>, meaning: &str) -> Self {
        Self { payloads: facts.into_iter().collect(), meaning: meaning.into(), accepts: false, against: None }
    }

    pub fn of(state: &Repository, meaning: &str) -> Self {
        Self::new(state.published_facts(&[Role::UnderTest]), meaning)
    }

    pub fn nothing() -> Self {
        Self::new(Vec::new(), "nothing")
    }

    pub fn accepting(self) -> Self {
        Self { accepts: true, ..self }
    }

    pub fn against(self, clause: impl Into<Option<&'static Clause>>) -> Self {
        Self { against: clause.into(), ..self }
    }
}

impl Scenario {
    pub const NEW: &str = "the newly published payloads";
    pub const OLD: &str = "the payloads it had before";

    /// `state` has one CA, and no object.
    pub(super) fn new(kind: Kind, state: Repository, settings: &Settings) -> Self {
        let (steps, locator, violated, duty, revisions) = Default::default();
        Self {
            steps,
            locator,
            state,
            anchor: Ca::trust_anchor(),
            second_anchor: None,
            is_after_moment: None,
            settings: settings.clone(),
            violated,
            duty,
            kind,
            revisions,
        }
    }

    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The one that was last begun.
    pub fn revision(&self) -> Revision {
        Revision(self.revisions)
    }

    pub fn next_revision(&mut self) -> Revision {
        self.revisions += 1;
        assert!(self.revisions <= Revision::LAST, "a marker has no more AS numbers");
        self.revision()
    }

    /// The state with new manifests and CRLs, and the same objects.
    pub fn renewed(&mut self) -> Repository {
        let (mut state, revision) = (self.state.clone(), self.next_revision());
        state.cas.iter_mut().for_each(|ca| ca.renew(revision));
        state
    }

    /// The same with a new first object, whose payloads no other state has.
    pub fn changed(&mut self) -> Repository {
        let mut state = self.renewed();
        self.issue(&mut state, Repository::FIRST);
        state
    }

    /// Gives the first CA of a state that is in the making a new object.
    pub fn issue(&self, state: &mut Repository, stem: &str) {
        state.issue(0, self.kind, stem, self.revision());
    }

    /// Makes a CA of the states to come name a notification file of its own.
    pub fn name_own_server(&mut self, ca: usize) {
        let ca = &mut self.state.cas[ca];
        let location = uri(self.settings.notify_uri_of(&ca.folder));
        ca.certificate.edit("ca.extensions.sia.value.notify.location", Op::Replace(location));
    }

    /// A step that permits nothing yet.
    pub fn step(&mut self, description: &str, state: Repository) -> &mut Step {
        let (anchor, (servers, permitted, forbidden)) = (self.anchor.clone(), Default::default());
        let (description, duty) = (description.into(), self.duty);
        self.steps.push_mut(Step {
            description,
            state,
            anchor,
            second_anchor: self.second_anchor.clone(),
            is_after_moment: self.is_after_moment,
            is_conditional: false,
            restarts: false,
            damages_cache: false,
            needs_router_key: false,
            exchanges: Vec::new(),
            slurm: Vec::new(),
            may_refuse: false,
            servers,
            needs_servers: true,
            are_servers_unwanted: false,
            permitted,
            forbidden,
            duty,
        })
    }

    /// The usual first step.
    pub fn start(&mut self) -> &mut Step {
        let state = self.changed();
        self.start_with(state)
    }

    pub fn start_with(&mut self, state: Repository) -> &mut Step {
        self.valid("The repository is valid.", state).owes(update::CURRENT_MANIFEST)
    }

    /// A state whose payloads must come out, and not those of its stray objects.
    pub fn valid(&mut self, description: &str, state: Repository) -> &mut Step {
        let due = Possibility::of(&state, Self::NEW).accepting();
        let all = Possibility::new(
            state.published_facts(&[Role::UnderTest, Role::Stray]),
            "payloads that are no longer valid",
        );
        let ended = (all.payloads != due.payloads).then(|| all.against(self.violated.or(self.duty)));
        let meaning =
            if self.steps.is_empty() { "the payloads of this case" } else { "the payloads published in this step" }
                .into();
        self.state = state.clone();
        let step = self.step(description, state).permit(Possibility { meaning, ..due });
        step.forbidden.extend(ended);
        step
    }

    /// A state that must count as a failed fetch (RFC 9286 section 6.6).
    pub fn refused(&mut self, description: &str, state: Repository) -> &mut Step {
        self.keeps_old(description, state).permit(Possibility::nothing().against(update::CACHE_AFTER_FAILURE))
    }

    /// A state whose payloads must not come out. So far, only the old ones are permitted.
    pub fn keeps_old(&mut self, description: &str, state: Repository) -> &mut Step {
        let taken = Possibility::of(&state, Self::NEW).accepting().against(self.violated);
        let old = Possibility::of(&self.state, Self::OLD);
        self.step(description, state).permit(old).forbid(taken)
    }
}

impl Step {
    /// FORT takes a folder's files only with this extension.
    pub fn slurm_names(&self) -> impl Iterator<Item = String> + use<> {
        (1..=self.slurm.len()).map(|number| format!("{number}.slurm"))
    }

    pub fn permit(&mut self, result: Possibility) -> &mut Self {
        self.forbidden.retain(|known| known.payloads != result.payloads);
        if self.permitted.iter().all(|known| known.payloads != result.payloads) {
            self.permitted.push(result);
        }
        self
    }

    /// Unless it is permitted, since it may be the same as another result.
    pub fn forbid(&mut self, result: Possibility) -> &mut Self {
        if self.permitted.iter().all(|known| known.payloads != result.payloads) {
            self.forbidden.push(result);
        }
        self
    }

    /// Forbids the result where its clause obliges, and otherwise permits it.
    pub fn taken_if_allowed(&mut self, result: Possibility) -> &mut Self {
        let obliges = |clause: &&Clause| {
            spec::Profile::ALL
                .iter()
                .filter_map(|&profile| clause.under(profile))
                .all(|binding| binding.obliges_rejection)
        };
        match result.against.filter(obliges) {
            Some(_) => self.forbid(result),
            None => self.permit(result.against(None)),
        }
    }

    pub fn owes(&mut self, duty: &'static Clause) -> &mut Self {
        self.duty = Some(duty);
        self
    }
}
