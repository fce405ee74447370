//! Splits bytes into a tree of values. It never fails: what cannot be read is marked in the tree.

use super::tag;
use crate::limits;

#[derive(Debug, Default)]
pub struct Element<'a> {
    /// In one octet. Tag numbers above 30, which the RPKI does not use, all read as 31.
    pub identifier: u8,
    /// Identifier, length and contents.
    pub raw: &'a [u8],
    pub contents: &'a [u8],
    pub children: Vec<Element<'a>>,
    /// From the start of what was parsed.
    pub offset: u32,
    pub has_long_tag: bool,
    pub has_padded_length: bool,
    pub has_indefinite_length: bool,
    pub stop: Option<Stop>,
}

/// Why reading ended within an element.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stop {
    /// The identifier or the length is incomplete or reserved, so the element is only its raw bytes.
    NoHeader,
    Truncated,
    TooDeep,
    TooManyValues,
}

impl Stop {
    pub fn is_limit(self) -> bool {
        matches!(self, Self::TooDeep | Self::TooManyValues)
    }

    pub fn reason(self) -> String {
        match self {
            Self::NoHeader => "no complete identifier and length".into(),
            Self::Truncated => "the bytes end before the value does".into(),
            Self::TooDeep => format!("values are nested more than {} deep, which is the limit", limits::NESTING),
            Self::TooManyValues => format!("there are more than {} values, which is the limit", limits::VALUES),
        }
    }
}

/// The first value of the bytes, and what follows it.
pub fn parse(bytes: &[u8]) -> (Element<'_>, &[u8]) {
    let element = Parser { values: 0 }.element(bytes, 0, 0);
    let rest = &bytes[element.raw.len()..];
    (element, rest)
}

struct Parser {
    values: usize,
}

impl Parser {
    fn element<'a>(&mut self, input: &'a [u8], offset: usize, depth: usize) -> Element<'a> {
        self.values += 1;
        let mut element = Element { raw: input, offset: offset as u32, ..Element::default() };
        let Some((header, length)) = read_header(input, &mut element) else {
            return Element { stop: Some(Stop::NoHeader), identifier: 0, ..element };
        };
        let available = &input[header..];
        let mut contents = &available[..length.map_or(available.len(), |length| length.min(available.len()))];
        let mut terminator = 0;
        if depth >= limits::NESTING || self.values > limits::VALUES {
            return Element {
                stop: Some(if depth >= limits::NESTING { Stop::TooDeep } else { Stop::TooManyValues }),
                ..element
            };
        }
        if element.identifier & tag::CONSTRUCTED != 0 {
            let mut read = 0;
            while read < contents.len() && self.values <= limits::VALUES {
                if length.is_none() && contents[read..].starts_with(&[0, 0]) {
                    (contents, terminator) = (&contents[..read], 2);
                    break;
                }
                let child = self.element(&contents[read..], offset + header + read, depth + 1);
                read += child.raw.len();
                element.children.push(child);
            }
        }
        let is_complete = length.map_or(terminator > 0, |length| length <= available.len());
        Element {
            raw: &input[..header + contents.len() + terminator],
            contents,
            stop: (!is_complete).then_some(Stop::Truncated),
            ..element
        }
    }
}

/// Returns the size of the header, and the length unless it is indefinite.
fn read_header(input: &[u8], element: &mut Element<'_>) -> Option<(usize, Option<usize>)> {
    element.identifier = *input.first()?;
    let mut size = 1;
    if element.identifier & 0x1f == 0x1f {
        let octets = &input[1..2 + input[1..].iter().take(8).position(|octet| octet & 0x80 == 0)?];
        let number = octets.iter().fold(0u64, |number, octet| number << 7 | u64::from(octet & 0x7f));
        element.has_long_tag = number < 31 || octets[0] == 0x80;
        element.identifier = element.identifier & 0xe0 | number.min(31) as u8;
        size += octets.len();
    }
    let first = *input.get(size)?;
    size += 1;
    match first {
        0..0x80 => Some((size, Some(first.into()))),
        0x80 if element.identifier & tag::CONSTRUCTED != 0 => {
            element.has_indefinite_length = true;
            Some((size, None))
        }
        0x80 | 0xff => None,
        _ => {
            let octets = input.get(size..size + usize::from(first & 0x7f))?;
            let length =
                octets.iter().fold(0usize, |length, &octet| length.saturating_mul(256).saturating_add(octet.into()));
            element.has_padded_length = length < 0x80 || octets[0] == 0;
            Some((size + octets.len(), Some(length)))
        }
    }
}

impl Element<'_> {
    /// The innermost place where reading stopped.
    pub fn first_stop(&self) -> Option<(Stop, u32)> {
        self.children.iter().find_map(Element::first_stop).or(self.stop.map(|stop| (stop, self.offset)))
    }
}
