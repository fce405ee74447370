//! What tells one record of RTR from the others.

use std::fmt;

use spec::{Fact, Payloads, Roa};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    Origin(Roa),
    /// `body` is all of the PDU after its header: the key identifier, the AS number and the key.
    Router {
        asn: u32,
        body: Vec<u8>,
    },
    Customer(u32),
}

impl Key {
    pub fn first_version(&self) -> u8 {
        match self {
            Self::Origin(_) => 0,
            Self::Router { .. } => 1,
            Self::Customer(_) => 2,
        }
    }

    pub fn fact(&self) -> Option<Fact> {
        match *self {
            Self::Origin(roa) => Some(Fact::Origin(roa)),
            Self::Router { .. } => None,
            Self::Customer(customer) => Some(Fact::NoProviders { customer }),
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Origin(roa) => Payloads::from_iter([Fact::Origin(roa)]).fmt(f),
            Self::Router { asn, .. } => write!(f, "a router key of AS{asn}"),
            Self::Customer(customer) => write!(f, "the ASPA of AS{customer}"),
        }
    }
}
