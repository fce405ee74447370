//! The PDUs of a cache: RFC 6810 section 5, RFC 8210 section 5, and section 5.12 of the draft of version 2.

use std::net::IpAddr;

use ipnet::IpNet;
use spec::Roa;
use spec::clauses::rtr;

use super::breach::Breaches;
use super::key::Key;
use crate::system::caps;

pub const HEADER: usize = 8;

pub struct Pdu {
    pub version: u8,
    pub body: Body,
}

pub enum Body {
    SerialNotify {
        session: u16,
    },
    CacheResponse {
        session: u16,
    },
    Payload {
        announces: bool,
        key: Key,
        providers: Vec<u32>,
    },
    EndOfData {
        session: u16,
        serial: u32,
    },
    CacheReset,
    ErrorReport {
        code: u16,
    },
    /// A breach says why.
    Unreadable,
}

/// The length of the first PDU, once its header is there. An error means that the next one cannot be found.
pub fn length(octets: &[u8]) -> Result<Option<usize>, String> {
    match octets.get(..HEADER).map(|header| (header[1], number(&header[4..]) as usize)) {
        Some((kind, length)) if !(HEADER..=caps::RTR_PDU).contains(&length) => {
            Err(format!("sent a PDU of type {kind} whose length is {length}"))
        }
        header => Ok(header.map(|(_, length)| length)),
    }
}

fn number(octets: &[u8]) -> u32 {
    octets.iter().take(4).fold(0, |number, &octet| number << 8 | u32::from(octet))
}

/// `octets` are one whole PDU.
pub fn decode(octets: &[u8], breaches: &mut Breaches) -> Pdu {
    let (header, body) = octets.split_at(HEADER);
    let (version, kind, field) = (header[0], header[1], u16::from_be_bytes([header[2], header[3]]));
    let mut reader = Reader { kind, breaches };
    let body = match (kind, version, body.len()) {
        (0, _, 4) => Body::SerialNotify { session: field },
        (3, _, 0) => Body::CacheResponse { session: field },
        (4, _, 12) | (6, _, 24) => reader.prefix(field, body),
        (7, _, 4 | 16) => reader.end_of_data(version, field, body),
        (8, _, 0) => {
            reader.require_zero(field);
            Body::CacheReset
        }
        (9, 0, 25..) => reader.of_later_version(&router_key(body), version),
        (9, 1.., 25..) => {
            let announces = reader.flags(header[2], header[3]);
            Body::Payload { announces, key: router_key(body), providers: Vec::new() }
        }
        (10, ..) => reader.error_report(field, body),
        (11, 0 | 1, 4..) => reader.of_later_version(&Key::Customer(number(body)), version),
        (11, 2.., length @ 4..) if length % 4 == 0 => reader.aspa(header, body),
        _ => {
            reader.add(&format!("and length {} in version {version}", octets.len()));
            Body::Unreadable
        }
    };
    Pdu { version, body }
}

/// The AS number follows the 20 octets of the key identifier (RFC 8210 §5.10).
fn router_key(body: &[u8]) -> Key {
    Key::Router(spec::RouterKey { ski: body[..20].into(), asn: number(&body[20..]), spki: body[24..].into() })
}

struct Reader<'a> {
    kind: u8,
    breaches: &'a mut Breaches,
}

impl Reader<'_> {
    fn add(&mut self, what: &str) {
        self.breaches.add(rtr::FORMAT, format!("sent a PDU of type {} {what}", self.kind));
    }

    /// Every router of that version gets such a record, and its AS number tells which case it is from.
    fn of_later_version(&mut self, key: &Key, version: u8) -> Body {
        self.breaches.add_about(key, rtr::FORMAT, format!("sent {key} in version {version}, which has no PDU for it"));
        Body::Unreadable
    }

    fn require_zero(&mut self, reserved: u16) {
        if reserved != 0 {
            self.add("with a reserved bit set");
        }
    }

    /// Whether they announce.
    fn flags(&mut self, flags: u8, reserved: u8) -> bool {
        self.require_zero(u16::from(flags >> 1 | reserved));
        flags & 1 == 1
    }

    fn prefix(&mut self, field: u16, body: &[u8]) -> Body {
        self.require_zero(field);
        let (announces, [length, max_length]) = (self.flags(body[0], body[3]), [body[1], body[2]]);
        let (address, asn) = body[4..].split_at(body.len() - 8);
        let address = <[u8; 16]>::try_from(address).map_or_else(|_| IpAddr::V4(number(address).into()), IpAddr::from);
        let Ok(prefix) = IpNet::new(address, length) else {
            self.add(&format!("with the prefix {address}/{length}"));
            return Body::Unreadable;
        };
        let key = Key::Origin(Roa { asn: number(asn), prefix, max_length });
        if !(length..=prefix.max_prefix_len()).contains(&max_length) {
            self.breaches.add_about(&key, rtr::FORMAT, format!("sent {key}"));
        }
        Body::Payload { announces, key, providers: Vec::new() }
    }

    fn end_of_data(&mut self, version: u8, session: u16, body: &[u8]) -> Body {
        if (version == 0) != (body.len() == 4) {
            self.add(&format!("and length {} in version {version}", HEADER + body.len()));
        } else if let [_, refresh, retry, expire] = Vec::from_iter(body.chunks(4).map(number))[..] {
            let bounds = [(1..=86_400, refresh), (1..=7200, retry), (600..=172_800, expire)];
            if expire <= refresh.max(retry) || bounds.iter().any(|(range, value)| !range.contains(value)) {
                self.breaches.add(rtr::TIMERS, format!("sent Refresh {refresh}, Retry {retry} and Expire {expire}"));
            }
        }
        Body::EndOfData { session, serial: number(body) }
    }

    fn error_report(&mut self, code: u16, body: &[u8]) -> Body {
        fn split(octets: &[u8]) -> Option<(&[u8], &[u8])> {
            let (length, rest) = octets.split_at_checked(4)?;
            rest.split_at_checked(number(length) as usize)
        }
        match split(body).and_then(|(_, rest)| split(rest)) {
            Some((text, [])) if str::from_utf8(text).is_ok() => {}
            Some((_, [])) => self.add("whose text is not UTF-8"),
            _ => self.add("whose lengths do not add up"),
        }
        Body::ErrorReport { code }
    }

    fn aspa(&mut self, header: &[u8], body: &[u8]) -> Body {
        let (announces, key) = (self.flags(header[2], header[3]), Key::Customer(number(body)));
        let providers = Vec::from_iter(body[4..].chunks(4).map(number));
        let fault = match providers[..] {
            [_, ..] if !announces => Some("as a withdrawal with providers"),
            [] if announces => Some("with no provider"),
            [0, _, ..] => Some("with AS 0 beside other providers"),
            _ if providers.array_windows().any(|[left, right]| left >= right) => Some("with providers out of order"),
            _ if HEADER + body.len() > u16::MAX.into() => Some("in more than 65,535 octets"),
            _ => None,
        };
        if let Some(fault) = fault {
            self.breaches.add_about(&key, rtr::ASPA, format!("sent {key} {fault}"));
        }
        Body::Payload { announces, key, providers }
    }
}
