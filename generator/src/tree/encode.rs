//! Writes a tree as bytes.

use super::value::tag;
use super::{Body, Node, Quirk};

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
        let mut out = Vec::with_capacity(if self.children().len() > 1 { 2048 } else { 64 });
        self.write(form, &mut out);
        out
    }

    /// The content octets, without identifier and length.
    pub(super) fn contents(&self) -> Vec<u8> {
        let mut out = Vec::with_capacity(320);
        self.write_contents(Form::AsEdited, &mut out);
        out
    }

    fn quirks(&self, form: Form) -> &[Quirk] {
        if form == Form::Der { &[] } else { &self.quirks }
    }

    fn write(&self, form: Form, out: &mut Vec<u8>) {
        let start = out.len();
        let quirks = self.quirks(form);
        match &self.body {
            Body::Absent => return,
            Body::Raw(encoding) => out.extend_from_slice(encoding),
            _ if quirks.is_empty() => {
                out.extend_from_slice(&[self.tag, 0]);
                self.write_contents(form, out);
                fill_in_length(out, start + 2);
            }
            _ => self.write_with_quirks(out),
        }
        for quirk in quirks {
            match quirk {
                Quirk::Trailing(bytes) => out.extend_from_slice(bytes),
                Quirk::Truncated(count) => out.truncate(out.len().saturating_sub(*count).max(start)),
                _ => {}
            }
        }
    }

    fn write_contents(&self, form: Form, out: &mut Vec<u8>) {
        let quirks = self.quirks(form);
        if quirks.contains(&Quirk::LeadingZero) {
            out.push(0);
        }
        let start = out.len();
        match &self.body {
            Body::Absent | Body::Computed(_) => {}
            Body::Bytes(bytes) | Body::Raw(bytes) => out.extend_from_slice(bytes),
            Body::Set(elements) if elements.len() > 1 => {
                let mut encodings: Vec<Vec<u8>> = elements.iter().map(|element| element.encode_as(form)).collect();
                encodings.sort();
                if quirks.contains(&Quirk::Descending) {
                    encodings.reverse();
                }
                encodings.iter().for_each(|encoding| out.extend_from_slice(encoding));
            }
            Body::Children(children) | Body::Set(children) => children.iter().for_each(|child| child.write(form, out)),
        }
        if let (true, Some(last)) = (quirks.contains(&Quirk::Corrupt), out[start..].last_mut()) {
            *last ^= 1;
        }
    }

    fn write_with_quirks(&self, out: &mut Vec<u8>) {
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
        let length = significant_octets(contents.len());
        match (has(Quirk::PaddedLength), contents.len() < 0x80) {
            (false, true) => out.push(contents.len() as u8),
            (true, true) => out.extend([0x81, contents.len() as u8]),
            (false, false) => out.extend([0x80 | length.len() as u8].into_iter().chain(length)),
            (true, false) => out.extend([0x81 + length.len() as u8, 0].into_iter().chain(length)),
        }
        out.extend(contents);
    }
}

/// Completes the length of the contents that run from `start` to the end, for which one octet was reserved.
fn fill_in_length(out: &mut Vec<u8>, start: usize) {
    let length = out.len() - start;
    if length < 0x80 {
        out[start - 1] = length as u8;
        return;
    }
    let octets = &length.to_be_bytes()[length.leading_zeros() as usize / 8..];
    out[start - 1] = 0x80 | octets.len() as u8;
    out.extend_from_slice(octets);
    out.copy_within(start..start + length, start + octets.len());
    out[start..start + octets.len()].copy_from_slice(octets);
}

fn significant_octets(length: usize) -> Vec<u8> {
    length.to_be_bytes().into_iter().skip_while(|&octet| octet == 0).collect()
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
