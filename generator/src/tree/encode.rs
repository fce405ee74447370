//! Writes a tree as bytes.

use std::ops::Range;

use super::node::{Body, Node, Quirk};
use super::value::tag;

/// Whether quirks are written or left out.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    AsEdited,
    Der,
}

impl Node {
    pub fn encode(&self) -> Vec<u8> {
        self.encode_as(Form::AsEdited)
    }

    pub(super) fn encode_as(&self, form: Form) -> Vec<u8> {
        let mut out = Vec::with_capacity(match self.children().len() {
            0 | 1 => 64,
            2 => 320,
            _ => 2048,
        });
        self.write(form, &mut out);
        out
    }

    /// The content octets, without identifier and length.
    pub(super) fn contents(&self) -> Vec<u8> {
        let mut out = Vec::with_capacity(320);
        out.extend(self.quirks.contains(&Quirk::LeadingZero).then_some(0));
        let start = out.len();
        self.write_body(Form::AsEdited, &mut out);
        if let (true, Some(last)) = (self.quirks.contains(&Quirk::Corrupt), out[start..].last_mut()) {
            *last ^= 1;
        }
        out
    }

    fn quirks(&self, form: Form) -> &[Quirk] {
        if form == Form::Der { &[] } else { &self.quirks }
    }

    /// Inlined, so that a leaf costs no call.
    #[inline(always)]
    fn write(&self, form: Form, out: &mut Vec<u8>) {
        let contents: &[u8] = match &self.body {
            Body::Absent => return,
            _ if !self.quirks(form).is_empty() => return self.write_with_quirks(out),
            Body::Raw(encoding) => return out.extend_from_slice(encoding),
            Body::Bytes(bytes) if bytes.len() < 0x80 => bytes,
            Body::Shared(shared) if shared.contents.len() < 0x80 => &shared.contents,
            Body::Bytes(_) | Body::Children(_) | Body::Set(_) | Body::Shared(_) | Body::Computed(_) => {
                return self.write_any_length(form, out);
            }
        };
        out.extend_from_slice(&[self.tag, contents.len() as u8]);
        out.extend_from_slice(contents);
    }

    #[inline(never)]
    fn write_any_length(&self, form: Form, out: &mut Vec<u8>) {
        out.extend_from_slice(&[self.tag, 0]);
        let start = out.len();
        self.write_body(form, out);
        fill_in_length(out, start);
    }

    #[inline(always)]
    fn write_body(&self, form: Form, out: &mut Vec<u8>) {
        match &self.body {
            Body::Absent | Body::Computed(_) => {}
            Body::Bytes(bytes) | Body::Raw(bytes) => out.extend_from_slice(bytes),
            Body::Shared(shared) => out.extend_from_slice(&shared.contents),
            Body::Set(elements) if elements.len() > 1 => {
                write_sorted(elements, form, self.quirks(form).contains(&Quirk::Descending), out);
            }
            Body::Children(children) | Body::Set(children) => {
                for child in children {
                    child.write(form, out);
                }
            }
        }
    }

    #[cold]
    fn write_with_quirks(&self, out: &mut Vec<u8>) {
        let start = out.len();
        match &self.body {
            Body::Raw(encoding) => out.extend_from_slice(encoding),
            Body::Absent | Body::Bytes(_) | Body::Children(_) | Body::Set(_) | Body::Shared(_) | Body::Computed(_) => {
                self.write_as_ber(out)
            }
        }
        for quirk in &self.quirks {
            match quirk {
                Quirk::Trailing(bytes) => out.extend_from_slice(bytes),
                Quirk::Truncated(count) => out.truncate(out.len().saturating_sub(*count).max(start)),
                Quirk::PaddedLength
                | Quirk::IndefiniteLength
                | Quirk::LongTag
                | Quirk::Segmented
                | Quirk::LeadingZero
                | Quirk::Descending
                | Quirk::Corrupt
                | Quirk::StrangersKey
                | Quirk::OwnKey
                | Quirk::SignsDer => {}
            }
        }
    }

    fn write_as_ber(&self, out: &mut Vec<u8>) {
        let has = |quirk: Quirk| self.quirks.contains(&quirk);
        let (mut identifier, mut contents) = (self.tag, self.contents());
        if has(Quirk::Segmented) {
            identifier |= tag::CONSTRUCTED;
            contents = segments(self.tag, &contents);
        }
        if has(Quirk::LongTag) {
            out.extend_from_slice(&[identifier | 0x1f, identifier & 0x1f]);
        } else {
            out.push(identifier);
        }
        if has(Quirk::IndefiniteLength) {
            out.push(0x80);
            out.extend(contents.into_iter().chain([0, 0]));
            return;
        }
        let octets = contents.len().to_be_bytes();
        let length = significant(&octets);
        match (has(Quirk::PaddedLength), contents.len() < 0x80) {
            (false, true) => out.push(contents.len() as u8),
            (true, true) => out.extend([0x81, contents.len() as u8]),
            (false, false) => out.extend([0x80 | length.len() as u8].iter().chain(length)),
            (true, false) => out.extend([0x81 + length.len() as u8, 0].iter().chain(length)),
        }
        out.extend(contents);
    }
}

#[inline(never)]
fn write_sorted(elements: &[Node], form: Form, is_descending: bool, out: &mut Vec<u8>) {
    let start = out.len();
    let write = |element: &Node| {
        let first = out.len();
        element.write(form, out);
        first..out.len()
    };
    let places: Vec<Range<usize>> = elements.iter().map(write).collect();
    let mut encodings: Vec<&[u8]> = places.into_iter().map(|place| &out[place]).collect();
    if is_descending || !encodings.is_sorted() {
        encodings.sort_by(|left, right| if is_descending { right.cmp(left) } else { left.cmp(right) });
        let sorted = encodings.concat();
        out[start..].copy_from_slice(&sorted);
    }
}

/// Completes the length of the contents that run from `start` to the end, for which one octet was reserved.
#[inline(always)]
fn fill_in_length(out: &mut Vec<u8>, start: usize) {
    match out.len() - start {
        length @ ..0x80 => out[start - 1] = length as u8,
        length => insert_long_length(out, start, length),
    }
}

#[inline(never)]
fn insert_long_length(out: &mut Vec<u8>, start: usize, length: usize) {
    let octets = length.to_be_bytes();
    let octets = significant(&octets);
    out[start - 1] = 0x80 | octets.len() as u8;
    out.extend_from_slice(octets);
    out.copy_within(start..start + length, start + octets.len());
    out[start..start + octets.len()].copy_from_slice(octets);
}

/// The octets of a length that its long form keeps.
pub fn significant(length: &[u8; size_of::<usize>()]) -> &[u8] {
    &length[usize::from_be_bytes(*length).leading_zeros() as usize / 8..]
}

/// Splits a string in two. BER writes the segments of all strings but a BIT STRING as OCTET STRINGs.
fn segments(identifier: u8, contents: &[u8]) -> Vec<u8> {
    let segment = |tag: u8, parts: &[&[u8]]| super::value::primitive(tag, parts.concat()).encode();
    match contents.split_first() {
        Some((&unused, bits)) if identifier == tag::BIT_STRING => {
            let (first, second) = bits.split_at(bits.len() / 2);
            [segment(identifier, &[&[0], first]), segment(identifier, &[&[unused], second])].concat()
        }
        _ => {
            let (first, second) = contents.split_at(contents.len() / 2);
            [segment(tag::OCTET_STRING, &[first]), segment(tag::OCTET_STRING, &[second])].concat()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::value::*;
    use super::*;

    fn with(mut node: Node, quirk: Quirk) -> String {
        node.quirks.push(quirk);
        hex::encode(node.encode())
    }

    #[test]
    fn each_quirk_gives_its_ber_form() {
        let pair = || set([integer(1), integer(2)]);
        assert_eq!(with(pair(), Quirk::PaddedLength), "318106020101020102");
        assert_eq!(with(pair(), Quirk::IndefiniteLength), "31800201010201020000");
        assert_eq!(with(pair(), Quirk::LongTag), "3f1106020101020102");
        assert_eq!(with(pair(), Quirk::Descending), "3106020102020101");
        assert_eq!(with(pair(), Quirk::Truncated(1)), "31060201010201");
        assert_eq!(with(integer(1), Quirk::LeadingZero), "02020001");
        assert_eq!(with(octets(vec![1, 2]), Quirk::Segmented), "2406040101040102");
        assert_eq!(with(bits(&[1, 0xf0], 12), Quirk::Segmented), "230803020001030204f0");
    }

    #[test]
    fn long_lengths_take_the_fewest_octets() {
        for (size, header) in [(127, "047f"), (128, "048180"), (256, "04820100"), (65536, "0483010000")] {
            assert_eq!(hex::encode(octets(vec![7; size]).encode()), format!("{header}{}", "07".repeat(size)));
        }
    }
}
