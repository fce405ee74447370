//! The payloads that the repository of a SLURM scenario has, and those that its files assert.

use ipnet::IpNet;
use spec::{Fact, RouterKey};

use crate::catalogue::vocabulary::*;
use crate::objects::router::router_key;

/// AS numbers and routers are given by their numbers in the marker, as in `marker:4`.
#[derive(Clone, Copy)]
pub enum Payload {
    /// Its maxLength is `longer` bits above the length of its prefix.
    Vrp {
        origin: Origin,
        prefix: Prefix,
        longer: i16,
    },
    Key {
        asn: u32,
        router: u32,
        /// What a faulty assertion has in place of the valid key's values.
        alter: fn(&mut RouterKey),
    },
    Aspa {
        customer: u32,
        providers: &'static [u32],
    },
}

#[derive(Clone, Copy)]
pub enum Origin {
    Own(u32),
    Literal(u32),
}

#[derive(Clone, Copy)]
pub enum Prefix {
    /// The first and the last unit, as in `marker:ipv4:16-23`.
    Ipv4(u8, u8),
    Ipv6(u8, u8),
    Literal(&'static str),
}

pub const fn vrp(asn: u32, prefix: Prefix, longer: i16) -> Payload {
    Payload::Vrp { origin: Origin::Own(asn), prefix, longer }
}

pub const fn key(asn: u32, router: u32) -> Payload {
    Payload::Key { asn, router, alter: |_| {} }
}

pub const fn new_key_but(alter: fn(&mut RouterKey)) -> Payload {
    Payload::Key { asn: 12, router: 12, alter }
}

// Every repository has these.
pub const SMALL_IPV4: Payload = vrp(0, Prefix::Ipv4(16, 23), 0);
pub const LARGE_IPV4: Payload = vrp(0, Prefix::Ipv4(32, 47), 2);
pub const SMALL_IPV6: Payload = vrp(0, Prefix::Ipv6(16, 23), 0);
pub const LARGE_IPV6: Payload = vrp(0, Prefix::Ipv6(32, 47), 2);
pub const SMALL_OF_OTHER_AS: Payload = vrp(9, Prefix::Ipv4(16, 23), 0);
pub const LAST_IPV4: Payload = vrp(9, Prefix::Ipv4(48, 55), 0);
/// The plain filter removes it.
pub const FILTERED: Payload = vrp(9, Prefix::Ipv6(48, 55), 0);

// That of a scenario about router certificates has these too. Their AS numbers are those of the ROAs.
pub const FIRST_KEY: Payload = key(0, 1);
pub const SECOND_KEY: Payload = key(0, 2);
pub const FIRST_KEY_OF_OTHER_AS: Payload = key(9, 1);

// That of a scenario about ASPA has these.
pub const FIRST_ASPA: Payload = Payload::Aspa { customer: 0, providers: &[2, 6] };
pub const SECOND_ASPA: Payload = Payload::Aspa { customer: 9, providers: &[0] };

/// The plain assertion adds it.
pub const ASSERTED: Payload = vrp(11, Prefix::Ipv6(56, 63), 0);
/// What the assertion under test adds, unless it is about something else.
pub const NEW_VRP: Payload = vrp(12, Prefix::Ipv4(56, 63), 0);
pub const NEW_KEY: Payload = key(12, 12);

/// What the repository of a scenario of this kind has.
pub fn published(kind: Kind) -> Vec<Payload> {
    let mut all = vec![SMALL_IPV4, LARGE_IPV4, SMALL_IPV6, LARGE_IPV6, SMALL_OF_OTHER_AS, LAST_IPV4, FILTERED];
    match kind {
        Kind::Router => all.extend([FIRST_KEY, SECOND_KEY, FIRST_KEY_OF_OTHER_AS]),
        Kind::Aspa => all.extend([FIRST_ASPA, SECOND_ASPA]),
        Kind::Roa | Kind::LegacyAspa | Kind::Group | Kind::Listing => {}
    }
    all
}

/// Gives the CA an object for each payload. VRPs in a row that have one origin share a ROA.
pub fn publish(state: &mut Repository, payloads: &[Payload]) {
    let mut contents: Vec<Content> = Vec::new();
    for payload in payloads {
        match (contents.last_mut(), payload.content(state.marker)) {
            (Some(Content::Roa { asn, prefixes }), Content::Roa { asn: next, prefixes: more }) if *asn == next => {
                prefixes.extend(more)
            }
            (_, content) => contents.push(content),
        }
    }
    for content in contents {
        let stem = format!("object-{}", state.ca().objects.len() + 1);
        state.add_object(0, &stem, Role::UnderTest, content);
    }
}

impl Payload {
    pub fn facts(self, state: &Repository) -> Vec<Fact> {
        let marker = state.marker;
        let Self::Key { asn, router, alter } = self else { return self.content(marker).facts() };
        let mut key = router_key(state.seed, marker.asn(router), marker.asn(asn));
        alter(&mut key);
        vec![key.into()]
    }

    fn content(self, marker: Marker) -> Content {
        match self {
            Self::Vrp { origin, prefix, longer } => {
                let prefix = prefix.of(marker);
                let max_length = (longer != 0).then(|| (i16::from(prefix.prefix_len()) + longer) as u8);
                Content::Roa { asn: origin.of(marker), prefixes: vec![(prefix, max_length)] }
            }
            Self::Key { asn, router, .. } => Content::Router { asn: marker.asn(asn), id: marker.asn(router) },
            Self::Aspa { customer, providers } => {
                Kind::Aspa.aspa(marker.asn(customer), providers.iter().map(|&index| marker.asn(index)).collect())
            }
        }
    }
}

impl Origin {
    fn of(self, marker: Marker) -> u32 {
        match self {
            Self::Own(index) => marker.asn(index),
            Self::Literal(asn) => asn,
        }
    }
}

impl Prefix {
    fn of(self, marker: Marker) -> IpNet {
        match self {
            Self::Ipv4(first, last) => marker.prefix(Family::Ipv4, first, last),
            Self::Ipv6(first, last) => marker.prefix(Family::Ipv6, first, last),
            Self::Literal(text) => text.parse().expect("the catalogue has only valid prefixes as payloads"),
        }
    }
}
