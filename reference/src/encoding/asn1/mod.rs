//! Reads BER as far as it goes, and tells where it is not DER.
//!
//! Typed decoders stop at the first fault, and hide others by sorting a SET OF or accepting an encoded DEFAULT. So the
//! outer structures are walked here, and typed decoders read the parts that are already known to be well-formed.

mod ber;
mod canonical;
mod fields;
mod time;
mod value;

pub use ber::{Element, parse};
pub use canonical::{departures, is_minimal_integer, read_der, read_signed_der, require_sorted};
pub use fields::{Fields, elements_of, expect, only_child};
pub use time::format_time;
pub use value::{Bits, dotted, encode_set};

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

    /// The universal types that BER may write in segments.
    pub fn is_string(tag: u8) -> bool {
        matches!(tag, BIT_STRING | OCTET_STRING | 0x07 | UTF8_STRING | 0x12..=0x1c | 0x1e)
    }

    pub fn name(tag: u8) -> String {
        let form = if tag & CONSTRUCTED == 0 { "primitive" } else { "constructed" };
        match <der::Tag as der::Decode>::from_der(&[tag]) {
            _ if tag >> 6 == 2 => format!("{form} [{}]", tag & 0x1f),
            Ok(known) if tag >> 6 == 0 => known.to_string(),
            _ => format!("tag 0x{tag:02x}"),
        }
    }
}
