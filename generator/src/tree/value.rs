//! Constructors for the ASN.1 types.

use std::borrow::Cow;

use const_oid::ObjectIdentifier;

use super::node::{Body, Computed, Node};
use crate::keys::Key;

pub mod tag {
    pub const BOOLEAN: u8 = 0x01;
    pub const INTEGER: u8 = 0x02;
    pub const BIT_STRING: u8 = 0x03;
    pub const OCTET_STRING: u8 = 0x04;
    pub const NULL: u8 = 0x05;
    pub const OID: u8 = 0x06;
    pub const ENUMERATED: u8 = 0x0a;
    pub const UTF8_STRING: u8 = 0x0c;
    pub const PRINTABLE_STRING: u8 = 0x13;
    pub const IA5_STRING: u8 = 0x16;
    pub const UTC_TIME: u8 = 0x17;
    pub const GENERALIZED_TIME: u8 = 0x18;
    pub const SEQUENCE: u8 = 0x30;
    pub const SET: u8 = 0x31;
    pub const CONSTRUCTED: u8 = 0x20;

    pub const fn primitive(number: u8) -> u8 {
        0x80 | number
    }

    pub const fn constructed(number: u8) -> u8 {
        0xa0 | number
    }
}

pub fn absent() -> Node {
    Node::new(0, Body::Absent)
}

pub fn optional(node: Option<Node>) -> Node {
    node.unwrap_or_else(absent)
}

pub fn primitive(tag: u8, contents: impl Into<Cow<'static, [u8]>>) -> Node {
    Node::new(tag, Body::Bytes(contents.into()))
}

pub fn raw(encoding: impl Into<Cow<'static, [u8]>>) -> Node {
    Node::new(0, Body::Raw(encoding.into()))
}

pub fn computed(tag: u8, value: Computed) -> Node {
    Node::new(tag, Body::Computed(value))
}

pub fn sequence(children: impl IntoIterator<Item = Node>) -> Node {
    Node::new(tag::SEQUENCE, Body::Children(children.into_iter().collect()))
}

pub fn set(children: impl IntoIterator<Item = Node>) -> Node {
    Node::new(tag::SET, Body::Set(children.into_iter().collect()))
}

pub fn explicit(number: u8, child: Node) -> Node {
    sequence([child]).tagged(tag::constructed(number))
}

/// An OCTET STRING that holds the encoding of another value.
pub fn encapsulated(child: Node) -> Node {
    sequence([child]).tagged(tag::OCTET_STRING)
}

pub fn null() -> Node {
    primitive(tag::NULL, &[][..])
}

pub fn boolean(value: bool) -> Node {
    primitive(tag::BOOLEAN, if value { &[0xff][..] } else { &[0][..] })
}

pub fn integer(value: impl Into<i128>) -> Node {
    let value: i128 = value.into();
    let sign_bits = if value < 0 { value.leading_ones() } else { value.leading_zeros() };
    primitive(tag::INTEGER, value.to_be_bytes()[(sign_bits as usize - 1) / 8..].to_vec())
}

/// A positive INTEGER from its big-endian magnitude, which has no leading zero.
pub fn unsigned(magnitude: &[u8]) -> Node {
    let sign: &[u8] = if magnitude.first().is_none_or(|&first| first >= 0x80) { &[0] } else { &[] };
    primitive(tag::INTEGER, [sign, magnitude].concat())
}

pub fn octets(contents: impl Into<Cow<'static, [u8]>>) -> Node {
    primitive(tag::OCTET_STRING, contents)
}

/// The first `length` bits of `bytes`.
pub fn bits(bytes: &[u8], length: usize) -> Node {
    let unused = length.next_multiple_of(8) - length;
    let mut contents = [&[unused as u8], &bytes[..length.div_ceil(8)]].concat();
    if let [_, .., last] = contents.as_mut_slice() {
        *last &= 0xff << unused;
    }
    primitive(tag::BIT_STRING, contents)
}

pub fn oid(oid: &'static ObjectIdentifier) -> Node {
    primitive(tag::OID, oid.as_bytes())
}

/// For an OID that is chosen at run time.
pub fn chosen_oid(oid: ObjectIdentifier) -> Node {
    primitive(tag::OID, oid.as_bytes().to_vec())
}

pub fn string(tag: u8, text: &str) -> Node {
    primitive(tag, text.as_bytes().to_vec())
}

pub fn utc_time(text: &'static str) -> Node {
    primitive(tag::UTC_TIME, text.as_bytes())
}

pub fn generalized_time(text: &'static str) -> Node {
    primitive(tag::GENERALIZED_TIME, text.as_bytes())
}

/// A GeneralName.
pub fn uri(text: impl Into<String>) -> Node {
    primitive(tag::primitive(6), text.into().into_bytes())
}

pub fn algorithm(id: &'static ObjectIdentifier, parameters: Node) -> Node {
    sequence([oid(id).named("id"), parameters.named("parameters")])
}

pub fn rsa_public_key(key: &Key) -> Node {
    sequence([unsigned(&key.modulus).named("modulus"), integer(key.exponent).named("exponent")])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_take_the_fewest_octets() {
        let table = [
            (0, "020100"),
            (127, "02017f"),
            (128, "02020080"),
            (-1, "0201ff"),
            (-128, "020180"),
            (-129, "0202ff7f"),
            (4294967295i64, "020500ffffffff"),
        ];
        for (value, encoding) in table {
            assert_eq!(hex::encode(integer(value).encode()), encoding);
        }
    }
}
