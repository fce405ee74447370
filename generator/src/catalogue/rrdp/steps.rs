//! The steps that scenarios of RRDP are made of.

use strum::{IntoStaticStr, VariantArray};

use crate::case::{Document, Server};
use crate::catalogue::vocabulary::*;

/// The control of scenarios that only a validator that uses deltas can fail.
pub const USES_DELTAS: &str = "rrdp/delta";

/// The state of a server that has been fetched from, with a further delta.
pub struct Update {
    pub server: Server,
    pub delta: Possibility,
    pub snapshot: Possibility,
}

/// One of a server's three kinds of file.
#[derive(Clone, Copy, PartialEq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Part {
    Notification,
    Snapshot,
    Delta,
}

/// A server that has not been fetched from.
pub fn new_server(scenario: &mut Scenario) -> Server {
    scenario.name_own_server(0);
    let state = scenario.changed();
    Server::new(&state.cas[0].folder.clone(), state)
}

/// The usual first step.
pub fn start(scenario: &mut Scenario) -> Server {
    start_with(scenario, |_| {})
}

pub fn start_with(scenario: &mut Scenario, change: impl Fn(&mut Server)) -> Server {
    let mut server = new_server(scenario);
    change(&mut server);
    scenario.start_with(server.state.clone()).owes(rrdp::FETCHED).servers.push(server.clone());
    server
}

pub fn snapshot_of(server: &Server) -> Possibility {
    Possibility::of(&server.state, "the snapshot's payloads")
}

/// A step in which rsync has a state of its own, whose payloads are returned too. They are not permitted yet.
pub fn serve<'a>(scenario: &'a mut Scenario, description: &str, server: &Server) -> (&'a mut Step, Possibility) {
    let state = scenario.changed();
    let by_rsync = Possibility::of(&state, "the payloads served over rsync");
    let step = scenario.step(description, state);
    step.forbid(by_rsync.clone()).servers.push(server.clone());
    (step, by_rsync)
}

/// A step after which RRDP cannot be used. Section 3.4.5 leaves the rest to the validator, and advises it to keep what it has.
pub fn failing<'a>(scenario: &'a mut Scenario, description: &str, server: &Server) -> &'a mut Step {
    let (step, by_rsync) = failing_without_rsync(scenario, description, server);
    step.permit(by_rsync)
}

/// The same, but the payloads of rsync are returned, and not permitted yet.
pub fn failing_without_rsync<'a>(
    scenario: &'a mut Scenario,
    description: &str,
    server: &Server,
) -> (&'a mut Step, Possibility) {
    let old = Possibility::of(&scenario.state, Scenario::OLD);
    let first = if old.payloads.is_empty() { Possibility::nothing() } else { old };
    let (step, by_rsync) = serve(scenario, description, server);
    (step.permit(first).permit(Possibility::nothing().against(update::CACHE_AFTER_FAILURE)), by_rsync)
}

/// A failing step in which rsync has only what is cached. Otherwise the validator might know a newer manifest than RRDP
/// is to bring.
pub fn failing_before_recovery<'a>(scenario: &'a mut Scenario, description: &str, server: &Server) -> &'a mut Step {
    let cached = scenario.state.clone();
    let (step, _) = failing_without_rsync(scenario, description, server);
    (step.state, step.forbidden) = (cached, Vec::new());
    step
}

/// The only step, on an empty cache, of a server that is in order.
pub fn valid_at_first(scenario: &mut Scenario, change: impl Fn(&mut Server)) {
    let mut server = new_server(scenario);
    change(&mut server);
    serve(scenario, "The cache is empty.", &server).0.permit(snapshot_of(&server).accepting());
}

/// The same with a fault in the notification file or the snapshot.
pub fn faulty_at_first(scenario: &mut Scenario, change: impl Fn(&mut Server)) {
    let mut server = new_server(scenario);
    change(&mut server);
    let taken = snapshot_of(&server).accepting().against(scenario.violated);
    failing(scenario, "The cache is empty.", &server).taken_if_allowed(taken);
}

/// The only step, on an empty cache, of a snapshot that a validator should take, and need not.
pub fn ought_to_be_taken(scenario: &mut Scenario, server: &Server) {
    let (step, by_rsync) = serve(scenario, "The cache is empty.", server);
    step.permit(snapshot_of(server).accepting());
    step.permit(Possibility::nothing().against(rrdp::ALL_PUBLISHED)).permit(by_rsync.against(rrdp::ALL_PUBLISHED));
}

impl Update {
    /// The usual first step, and then one delta.
    pub fn usual(scenario: &mut Scenario) -> Self {
        let server = start(scenario);
        Self::of(scenario, server)
    }

    pub fn of(scenario: &mut Scenario, mut server: Server) -> Self {
        server.publish(scenario.changed());
        Self::after_deltas(scenario, server)
    }

    /// Gives the snapshot another state than the deltas lead to.
    pub fn after_deltas(scenario: &mut Scenario, mut server: Server) -> Self {
        let delta = Possibility::of(&server.state, "the delta's payloads").accepting();
        server.state = scenario.changed();
        Self { delta, snapshot: snapshot_of(&server), server }
    }

    /// The deltas are in order, and a validator may still prefer the snapshot.
    pub fn valid<'a>(self, scenario: &'a mut Scenario, description: &str) -> &'a mut Step {
        let (step, _) = serve(scenario, description, &self.server);
        step.permit(self.delta).permit(self.snapshot.against(rrdp::DELTAS_USED)).owes(rrdp::FETCHED)
    }

    /// The delta has the scenario's fault, or does not apply.
    pub fn snapshot_instead(self, scenario: &mut Scenario, description: &str) {
        let taken = self.delta.against(scenario.violated.or(scenario.duty));
        let (step, _) = serve(scenario, description, &self.server);
        step.permit(self.snapshot).taken_if_allowed(taken).owes(rrdp::SNAPSHOT_INSTEAD);
    }

    /// Neither the delta nor the snapshot may be used, if the scenario's fault obliges.
    pub fn failing<'a>(self, scenario: &'a mut Scenario, description: &str) -> &'a mut Step {
        let delta = self.delta.against(scenario.violated);
        let snapshot = self.snapshot.accepting().against(scenario.duty.or(scenario.violated));
        failing(scenario, description, &self.server).taken_if_allowed(delta).taken_if_allowed(snapshot)
    }
}

impl Part {
    pub const ALL: [Self; Self::VARIANTS.len()] = *Self::VARIANTS.as_array().unwrap();

    /// That of its root element.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// A scenario in which this file has a fault.
    pub fn add(
        self,
        list: &mut List,
        name: &str,
        what: &str,
        clause: &'static Clause,
        fault: impl Fn(&mut Document) + Send + Sync + 'static,
    ) {
        self.add_changed(list, name, what, fault).violates(clause);
    }

    /// The same for a change that breaks no rule, and that a validator may still refuse.
    pub fn add_undecided<'a>(
        self,
        list: &'a mut List,
        name: &str,
        what: &str,
        clause: &'static Clause,
        change: impl Fn(&mut Document) + Send + Sync + 'static,
    ) -> &'a mut Recipe {
        self.add_changed(list, name, what, change).exercises(clause).undecided()
    }

    fn add_changed<'a>(
        self,
        list: &'a mut List,
        name: &str,
        what: &str,
        fault: impl Fn(&mut Document) + Send + Sync + 'static,
    ) -> &'a mut Recipe {
        let noun = if self == Self::Notification { "notification file" } else { self.name() };
        let recipe = list.add(format!("{}-{name}", self.name()), format!("The {noun} {what}."));
        recipe.expected.control = Some(if self == Self::Delta { USES_DELTAS } else { "rrdp/valid" }.into());
        recipe.scenario(move |scenario| match self {
            Self::Notification => faulty_at_first(scenario, |server| fault(&mut server.notification)),
            Self::Snapshot => faulty_at_first(scenario, |server| fault(&mut server.snapshot)),
            Self::Delta => {
                let mut update = Update::usual(scenario);
                fault(update.server.delta());
                // A duty that the change only exercises does not forbid the delta.
                scenario.duty = None;
                update.snapshot_instead(scenario, "The server sends the faulty delta. The snapshot is valid.");
            }
        })
    }
}

/// A fault that replaces the first occurrence of a text.
pub fn replacing(old: impl Into<String>, new: impl Into<String>) -> impl Fn(&mut Document) + Send + Sync + 'static {
    let (old, new) = (old.into(), new.into());
    move |document| {
        let (old, new) = (old.clone(), new.clone());
        document.rewrite(move |text| text.replacen(&old, &new, 1));
    }
}

/// A fault that adds to the root element's content.
pub fn appending(part: Part, content: &str) -> impl Fn(&mut Document) + Send + Sync + 'static + use<> {
    let end = format!("</{}>", part.name());
    replacing(end.clone(), format!("{content}\n{end}"))
}

/// The text with another hexadecimal digit at the start of the first value of this attribute.
pub fn with_other_digit(text: &str, attribute: &str) -> String {
    let (before, value) = text.split_once(&format!(" {attribute}=\"")).expect("the attribute is there");
    format!("{before} {attribute}=\"{}{}", if value.starts_with('0') { '1' } else { '0' }, &value[1..])
}

/// Publishes the first object once more at the end, with a prefix to its file name and perhaps other contents.
pub fn with_object_again(text: &str, prefix: &str, contents: Option<&str>) -> String {
    let element = text.lines().find(|line| line.starts_with("<publish")).expect("an object is published");
    let parts: Vec<&str> = element.split(['"', '>', '<']).collect();
    let (folder, name) = parts[2].rsplit_once('/').expect("it is a URI");
    let contents = contents.unwrap_or(parts[parts.len() - 3]);
    let (body, end) = text.split_at(text.rfind("</").expect("there is an end tag"));
    format!("{body}<publish uri=\"{folder}/{prefix}{name}\">{contents}</publish>\n{end}")
}
