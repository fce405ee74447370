//! The values of elements, whichever way BER wrote them.

use std::borrow::Cow;

use const_oid::ObjectIdentifier;
use der::{DecodeOwned, Encode};

use super::{Element, tag};

pub struct Bits<'a> {
    pub bytes: Cow<'a, [u8]>,
    pub length: usize,
}

impl Bits<'_> {
    pub fn get(&self, index: usize) -> bool {
        index < self.length && self.bytes[index / 8] & 0x80 >> (index % 8) != 0
    }

    pub fn last(&self) -> Option<bool> {
        self.length.checked_sub(1).map(|index| self.get(index))
    }
}

impl<'a> Element<'a> {
    /// The identifier, with a string in segments counting as the plain string.
    pub fn tag(&self) -> u8 {
        if self.is_segmented() { self.identifier & !tag::CONSTRUCTED } else { self.identifier }
    }

    pub fn is_segmented(&self) -> bool {
        self.identifier & tag::CONSTRUCTED != 0 && tag::is_string(self.identifier & !tag::CONSTRUCTED)
    }

    /// The octets of a string, its segments joined.
    pub fn octets(&self) -> Cow<'a, [u8]> {
        if self.identifier & tag::CONSTRUCTED == 0 {
            return Cow::Borrowed(self.contents);
        }
        self.children.iter().map(Element::octets).collect::<Vec<_>>().concat().into()
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.octets()).into_owned()
    }

    pub fn bits(&self) -> Bits<'a> {
        if self.identifier & tag::CONSTRUCTED == 0 {
            let (&unused, bytes) = self.contents.split_first().unwrap_or((&0, &[]));
            return Bits { bytes: Cow::Borrowed(bytes), length: (8 * bytes.len()).saturating_sub(unused.into()) };
        }
        let segments: Vec<Bits<'a>> = self.children.iter().map(Element::bits).collect();
        let bytes: Vec<u8> = segments.iter().flat_map(|segment| segment.bytes.iter().copied()).collect();
        let unused = segments.last().map_or(0, |last| 8 * last.bytes.len() - last.length);
        Bits { length: 8 * bytes.len() - unused, bytes: bytes.into() }
    }

    /// The octets of an INTEGER, without padding.
    pub fn integer_octets(&self) -> &'a [u8] {
        let mut octets = self.contents;
        while !super::is_minimal_integer(octets) {
            octets = &octets[1..];
        }
        octets
    }

    /// The value of an INTEGER, saturated where it exceeds 128 bits.
    pub fn integer(&self) -> i128 {
        let octets = self.integer_octets();
        let is_negative = octets.first().is_some_and(|&first| first >= 0x80);
        match octets.len() {
            17.. if is_negative => i128::MIN,
            17.. => i128::MAX,
            _ => octets.iter().fold(-i128::from(is_negative), |value, &octet| value << 8 | i128::from(octet)),
        }
    }

    /// An INTEGER as people read it: in decimal, or in hexadecimal where it is long.
    pub fn describe_integer(&self) -> String {
        match self.integer_octets() {
            octets if octets.len() > 16 => format!("0x{}", hex::encode(&octets[..octets.len().min(64)])),
            _ => self.integer().to_string(),
        }
    }

    pub fn boolean(&self) -> bool {
        self.contents.iter().any(|&octet| octet != 0)
    }

    /// The octets of an OBJECT IDENTIFIER, without padding.
    pub fn oid(&self) -> Cow<'a, [u8]> {
        let arcs = || self.contents.split_inclusive(|octet| octet & 0x80 == 0);
        if arcs().all(|arc| arc[0] != 0x80) {
            return Cow::Borrowed(self.contents);
        }
        arcs().flat_map(|arc| arc.iter().copied().skip_while(|&octet| octet == 0x80)).collect()
    }

    pub fn is_oid(&self, id: &ObjectIdentifier) -> bool {
        self.tag() == tag::OID && self.oid() == id.as_bytes()
    }

    pub fn is_der(&self) -> bool {
        let mut is_der = true;
        super::departures(self, &mut |_, _| is_der = false);
        is_der && self.children.iter().all(Element::is_der)
    }

    /// The same value in DER.
    pub fn to_der(&self) -> Vec<u8> {
        let contents: Cow<'_, [u8]> = match self.tag() {
            tag::SET => return encode_set(&self.children),
            tag::BOOLEAN => vec![if self.boolean() { 0xff } else { 0 }].into(),
            tag::INTEGER => self.integer_octets().into(),
            tag::OID => self.oid(),
            tag::BIT_STRING => {
                let bits = self.bits();
                let unused = (8 * bits.bytes.len() - bits.length) as u8;
                let mut contents = [&[unused], &bits.bytes[..]].concat();
                if let [_, .., last] = contents.as_mut_slice() {
                    *last &= 0xffu8.checked_shl(unused.into()).unwrap_or(0);
                }
                contents.into()
            }
            tag if tag & tag::CONSTRUCTED != 0 => self.children.iter().flat_map(Element::to_der).collect(),
            _ => self.octets(),
        };
        encode(self.tag(), &contents)
    }

    /// Reads the value with a typed decoder. It must give the same bytes back, or it has passed over something.
    pub fn decode<T: DecodeOwned<Error = der::Error> + Encode>(&self) -> Result<T, String> {
        let exactly = |bytes: &[u8]| {
            let value = T::from_der(bytes).map_err(|error| error.kind().to_string())?;
            if value.to_der().is_ok_and(|encoded| encoded == bytes) {
                Ok(value)
            } else {
                Err("it has fields that the type lacks".to_owned())
            }
        };
        if self.is_der() { exactly(self.raw) } else { exactly(&self.to_der()) }
    }
}

/// The DER form of a SET OF these elements.
pub fn encode_set(elements: &[Element<'_>]) -> Vec<u8> {
    let mut encodings: Vec<Vec<u8>> = elements.iter().map(Element::to_der).collect();
    encodings.sort();
    encode(tag::SET, &encodings.concat())
}

fn encode(identifier: u8, contents: &[u8]) -> Vec<u8> {
    let length = der::Length::try_from(contents.len()).and_then(|length| length.to_der()).unwrap_or_default();
    [&[identifier], &length[..], contents].concat()
}

/// An OID in dotted form, or in hexadecimal if it is beyond what the library reads.
pub fn dotted(oid: &[u8]) -> String {
    match ObjectIdentifier::from_bytes(oid) {
        Ok(oid) => oid.to_string(),
        Err(_) => format!("OID {}", hex::encode(oid)),
    }
}
