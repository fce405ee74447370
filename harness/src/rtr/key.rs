//! What tells one record of RTR from the others.

use std::fmt;

use spec::{Fact, Payloads, Roa, RouterKey};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    Origin(Roa),
    Router(RouterKey),
    Customer(u32),
}

impl Key {
    pub fn first_version(&self) -> u8 {
        match self {
            Self::Origin(_) => 0,
            Self::Router(_) => 1,
            Self::Customer(_) => 2,
        }
    }

    pub fn fact(&self) -> Fact {
        match *self {
            Self::Origin(roa) => Fact::Origin(roa),
            Self::Router(ref key) => key.clone().into(),
            Self::Customer(customer) => Fact::NoProviders { customer },
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Origin(roa) => Payloads::from_iter([Fact::Origin(roa)]).fmt(f),
            Self::Router(RouterKey { asn, .. }) => write!(f, "a router key of AS{asn}"),
            Self::Customer(customer) => write!(f, "the ASPA of AS{customer}"),
        }
    }
}
