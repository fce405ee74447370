//! What a router makes of the PDUs that come. It knows no connection and no time.

use std::collections::BTreeSet;

use spec::clauses::rtr;
use spec::rtr::{Answer, Reply};

use super::HIGHEST_VERSION;
use super::breach::Breaches;
use super::key::Key;
use super::pdu::{Body, Pdu};
use super::table::Table;

#[derive(Default)]
pub struct Router {
    pub table: Table,
    /// That of the last End of Data.
    pub state: Option<State>,
    pub breaches: Breaches,
    /// The version of the present connection, once the cache has answered in it.
    pub agreed: Option<u8>,
    query: Option<Query>,
    transfer: Option<Transfer>,
}

#[derive(Clone, Copy, PartialEq)]
pub struct State {
    pub version: u8,
    pub session: u16,
    pub serial: u32,
}

#[derive(Clone, Copy)]
pub struct Query {
    pub version: u8,
    /// That of a Serial Query.
    pub session: Option<u16>,
}

/// An answer that has begun. It counts only from its End of Data.
struct Transfer {
    version: u8,
    session: u16,
    is_delta: bool,
    table: Table,
    mentioned: BTreeSet<Key>,
}

/// An answer, and the version that it came in.
#[derive(Clone, Debug)]
pub struct Heard {
    pub reply: Reply,
    pub version: Option<u8>,
}

impl Heard {
    pub fn without_pdu(answer: Answer) -> Self {
        Self { reply: Reply::new(answer, None), version: None }
    }

    pub fn has_data(&self) -> bool {
        matches!(self.reply.answer, Answer::Data | Answer::Downgrade)
    }
}

impl Router {
    pub fn awaits(&mut self, query: Option<Query>) {
        (self.query, self.transfer) = (query, None);
    }

    /// Returns the answer that the PDU completes, if any.
    pub fn receive(&mut self, Pdu { version, body }: Pdu) -> Option<Heard> {
        self.check_version(version, &body);
        let (answer, code) = match body {
            Body::SerialNotify { session } => {
                self.require_session(
                    self.agreed.and(self.state).map(|state| state.session),
                    session,
                    "a Serial Notify",
                );
                return Some(Heard { reply: Reply::new(Answer::SerialNotify, None), version: Some(version) });
            }
            Body::CacheResponse { session } => {
                self.begin(version, session);
                return None;
            }
            Body::Payload { announces, key, providers } => {
                self.change(announces, key, providers);
                return None;
            }
            Body::Unreadable => return None,
            Body::EndOfData { session, serial } => (self.end(session, serial)?, None),
            Body::CacheReset => (Answer::CacheReset, None),
            Body::ErrorReport { code } => (Answer::ErrorReport, Some(code)),
        };
        self.awaits(None);
        Some(Heard { reply: Reply::new(answer, code), version: Some(version) })
    }

    fn check_version(&mut self, version: u8, body: &Body) {
        // RFC 8210 §7 has a router ignore such a Serial Notify, whatever its version.
        if self.agreed.is_none() && matches!(body, Body::SerialNotify { .. }) {
            return;
        }
        if version > HIGHEST_VERSION {
            return self
                .breaches
                .add(rtr::KNOWN_VERSION, format!("sent a PDU of version {version}, which does not exist"));
        }
        // An Error Report may be about the version itself.
        if let Some(agreed) = self.agreed
            && agreed != version
            && !matches!(body, Body::ErrorReport { .. })
        {
            let what = format!("sent a PDU of version {version} in a session of version {agreed}");
            self.breaches.add(rtr::VERSION_KEPT, what);
        }
    }

    fn require_session(&mut self, due: Option<u16>, session: u16, noun: &str) {
        if due.is_some_and(|due| due != session) {
            self.breaches.add(rtr::SAME_SESSION, format!("sent {noun} with another Session ID"));
        }
    }

    fn begin(&mut self, version: u8, session: u16) {
        let Some(query) = self.query.filter(|_| self.transfer.is_none()) else {
            return self.breaches.add(rtr::SEQUENCE, "sent a Cache Response without a query".into());
        };
        if self.agreed.is_none() && version > query.version {
            self.breaches
                .add(rtr::NEGOTIATION, format!("answered a query of version {} in version {version}", query.version));
        }
        // A query for another session is judged by whether it gets data at all.
        let own = self.state.map(|state| state.session);
        self.require_session(query.session.filter(|_| query.session == own), session, "a Cache Response");
        let is_delta = query.session.is_some();
        let table = if is_delta { self.table.clone() } else { Table::default() };
        self.agreed.get_or_insert(version);
        self.transfer = Some(Transfer { version, session, is_delta, table, mentioned: BTreeSet::new() });
    }

    fn change(&mut self, announces: bool, key: Key, providers: Vec<u32>) {
        let Some(Transfer { version, is_delta, table, mentioned, .. }) = &mut self.transfer else {
            return self.breaches.add(rtr::SEQUENCE, "sent a payload PDU outside a response".into());
        };
        let (is_customer, is_again) = (matches!(key, Key::Customer(_)), *is_delta && !mentioned.insert(key.clone()));
        let before = if announces { table.0.insert(key.clone(), providers) } else { table.0.remove(&key) };
        let (clause, what) = match (announces, before) {
            (true, Some(_)) if !is_customer => (rtr::ONCE, format!("announced {key}, which the router already had")),
            (true, Some(_)) if !*is_delta => (rtr::ASPA_WHOLE, format!("announced {key} twice in one response")),
            (false, None) => (rtr::KNOWN_WITHDRAWAL, format!("withdrew {key}, which the router did not have")),
            (false, _) if !*is_delta => (rtr::KNOWN_WITHDRAWAL, format!("withdrew {key} in response to a Reset Query")),
            _ if is_again && !is_customer && *version > 0 => {
                (rtr::MINIMAL, format!("changed {key} twice in one response to a Serial Query"))
            }
            _ => return,
        };
        self.breaches.add_about(&key, clause, what);
    }

    fn end(&mut self, session: u16, serial: u32) -> Option<Answer> {
        let (Some(Transfer { version, session: begun, table, .. }), Some(query)) = (self.transfer.take(), self.query)
        else {
            self.breaches.add(rtr::SEQUENCE, "sent an End of Data without a Cache Response".into());
            return None;
        };
        self.require_session(Some(begun), session, "an End of Data");
        match self.state.filter(|before| before.session == begun) {
            Some(before) if before.version != version => {
                self.breaches.add(rtr::SESSION_PER_VERSION, "used the same Session ID for two RTR versions".into())
            }
            // RFC 1982.
            Some(before) if table != self.table && serial.wrapping_sub(before.serial).cast_signed() <= 0 => {
                self.breaches.add(rtr::SERIAL_RISES, "sent changed data without raising its serial".into())
            }
            _ => {}
        }
        (self.table, self.state) = (table, Some(State { version, session: begun, serial }));
        Some(if version < query.version { Answer::Downgrade } else { Answer::Data })
    }
}
