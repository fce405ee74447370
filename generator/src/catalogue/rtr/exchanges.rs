//! The words in which exchanges with a cache are written down.

pub use spec::rtr::Answer::{CacheReset, Closed, Data, Downgrade, ErrorReport, SerialNotify, Silence};
pub use spec::rtr::{Answer, Manner, Pdu};
use spec::rtr::{Exchange, Reply};

use crate::catalogue::vocabulary::*;

/// The controls of scenarios that only a cache with that version can fail.
pub const VERSION_0: &str = "rtr/version-0";
pub const VERSION_1: &str = "rtr/version-1";

#[derive(Clone)]
pub struct Ask(Exchange);

/// It permits no answer yet, and so reads none.
pub fn send(pdus: impl IntoIterator<Item = Pdu>) -> Ask {
    Ask(Exchange { sends: Vec::from_iter(pdus), duty: rtr::ANSWER.id.into(), ..Exchange::default() })
}

pub fn reset() -> Ask {
    send([Pdu::ResetQuery]).permit(Data)
}

pub const SERIAL_QUERY: Pdu = Pdu::SerialQuery { session_plus: 0, serial_plus: 0 };

/// A cache need keep no deltas.
pub fn serial() -> Ask {
    send([SERIAL_QUERY]).permit(Data).permit(CacheReset)
}

/// A Serial Query in a scenario that is about the delta.
pub fn delta() -> Ask {
    send([SERIAL_QUERY]).permit(Data).avoided_by(CacheReset)
}

pub fn listen() -> Ask {
    send([]).by(Manner::Listens)
}

/// A PDU whose length is right.
pub fn pdu(pdu_type: u8, field: u16, body: &[u8]) -> Pdu {
    Pdu::Raw { pdu_type, field, length: 8 + body.len() as u32, body: body.into() }
}

impl Ask {
    pub fn permit(self, answer: Answer) -> Self {
        self.with(|own| own.permitted.push(Reply::new(answer, None)))
    }

    pub fn permit_error(self, code: u16) -> Self {
        self.with(|own| own.permitted.push(Reply::new(ErrorReport, Some(code))))
    }

    pub fn advise_against(self, answer: Answer, clause: &Clause) -> Self {
        self.with(|own| own.permitted.push(Reply { against: Some(clause.id.into()), ..Reply::new(answer, None) }))
    }

    /// The answer is permitted, and leaves the scenario untested.
    pub fn avoided_by(self, answer: Answer) -> Self {
        self.with(|own| own.permitted.push(Reply { proves_nothing: true, ..Reply::new(answer, None) }))
    }

    pub fn owes(self, duty: &Clause) -> Self {
        self.with(|own| own.duty = duty.id.into())
    }

    pub fn in_version(self, version: u8) -> Self {
        self.with(|own| own.version = Some(version))
    }

    pub fn by(self, manner: Manner) -> Self {
        self.with(|own| own.manner = manner)
    }

    pub fn reconnecting(self) -> Self {
        self.with(|own| own.reconnects = true)
    }

    pub fn of_second_router(self) -> Self {
        self.with(|own| own.router = 1)
    }

    fn with(mut self, change: impl FnOnce(&mut Exchange)) -> Self {
        change(&mut self.0);
        self
    }
}

impl Step {
    pub(in crate::catalogue) fn ask(&mut self, ask: Ask) -> &mut Self {
        self.exchanges.push(ask.0);
        self
    }
}

impl Recipe {
    /// A scenario of one step.
    pub(super) fn asks<const COUNT: usize>(&mut self, all: [Ask; COUNT]) -> &mut Self {
        self.scenario(move |scenario| _ = all.iter().cloned().fold(scenario.start(), Step::ask))
    }
}

/// A step with a new first object.
pub fn replace(scenario: &mut Scenario) -> &mut Step {
    let state = scenario.changed();
    scenario.valid("The object is replaced.", state).owes(update::CURRENT_MANIFEST)
}

/// A first step in which no router asks. Some caches can merge no deltas from their first serial.
pub fn warm_up(scenario: &mut Scenario) {
    scenario.start();
}

/// A state that has the first object, and a second with this content.
pub fn with_second(scenario: &mut Scenario, content: Content) -> Repository {
    let mut state = if scenario.steps.is_empty() { scenario.changed() } else { scenario.renewed() };
    scenario.issue(&mut state, Repository::SECOND);
    let resources = state.resources_for(&content);
    let second = state.ca().object(Repository::SECOND);
    (second.content, second.resources) = (content, resources);
    state
}

pub fn withdraw_second(scenario: &mut Scenario) -> &mut Step {
    let mut state = scenario.renewed();
    state.ca().withdraw(Repository::SECOND);
    scenario.valid("The second object is withdrawn.", state)
}
