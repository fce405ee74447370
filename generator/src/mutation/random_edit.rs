//! Draws an edit that suits a node.

use arbitrary::Unstructured;

use crate::case_file::{CustomEdit, Operation};
use crate::tree::Node;
use crate::tree::value::tag;

/// Values worth putting anywhere, as DER.
const FOREIGN_NODES: [&str; 16] = [
    "0500",
    "020100",
    "020101",
    "0201ff",
    "010100",
    "0101ff",
    "0400",
    "030100",
    "3000",
    "3100",
    "a000",
    "8000",
    "1300",
    "06032a0304",
    "0c0141",
    "30020500",
];
const INTEGERS: [i64; 16] = [-129, -1, 0, 1, 2, 3, 4, 32, 33, 127, 128, 129, 256, 65537, 0xffff_ffff, 0x1_0000_0000];
const TAGS: [u8; 22] = [
    0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x0a, 0x0c, 0x13, 0x14, 0x16, 0x17, 0x18, 0x1e, 0x30, 0x31, 0x80, 0x81, 0x86,
    0xa0, 0xa1, 0xa3,
];

/// No edit holds a value of the marker, so that it means the same under any other.
pub fn draw(path: &str, node: &Node, input: &mut Unstructured<'_>) -> arbitrary::Result<CustomEdit> {
    use Operation::*;
    // Those that change the value, and those that change only its encoding.
    let operations: &[&[Operation]] = match node.bytes() {
        _ if node.is_absent() => &[&[Replace]],
        Some([_, ..]) => &[
            &[Xor, Xor, Xor, Xor, Extend, Shorten, Contents, Replace, Replace, Retag, Retag, Remove, Repeat],
            &[LeadingZero, PaddedLength, LongTag, Segmented, Append],
        ],
        _ if node.children().is_empty() => {
            &[&[Corrupt, Contents, Replace, Retag, Remove, Repeat], &[LeadingZero, PaddedLength, Segmented]]
        }
        _ => &[
            &[Insert, Insert, Insert, Reverse, Contents, Replace, Retag, Retag, Remove, Repeat],
            &[PaddedLength, IndefiniteLength, LongTag, Append],
        ],
    };
    let mut edit = CustomEdit { path: path.into(), op: *input.choose(&operations.concat())?, ..CustomEdit::default() };
    match edit.op {
        Replace if node.tag() == tag::INTEGER && input.ratio(3, 4)? => edit.integer = Some(*input.choose(&INTEGERS)?),
        Replace => edit.der = Some((*input.choose(&FOREIGN_NODES)?).into()),
        Insert => {
            edit.der = Some((*input.choose(&FOREIGN_NODES)?).into());
            edit.index = Some(input.int_in_range(0..=node.children().len() as isize)?);
        }
        Xor => {
            // Names differ in length from case to case, so only the ends of a value are addressed.
            let reach = node.bytes().map_or(1, <[u8]>::len).min(16) as isize;
            // Validators follow a CA's URIs, so the host in them must stay ours.
            let is_followed = path.starts_with("ca.") && node.bytes().is_some_and(|bytes| bytes.contains(&b'/'));
            edit.index = Some(input.int_in_range(if is_followed { -reach.min(3)..=-1 } else { -reach..=reach - 1 })?);
            edit.mask =
                Some(if input.ratio(3, 4)? { 1 << input.int_in_range(0..=7)? } else { input.int_in_range(1..=255)? });
        }
        Contents => {
            edit.hex = Some(hex::encode(if input.arbitrary()? { Vec::new() } else { vec![input.arbitrary()?] }))
        }
        Extend | Append => edit.hex = Some((*input.choose(&["00", "ff", "80", "2f", "0000", "0500"])?).into()),
        Retag => {
            edit.tag = Some(if input.ratio(1, 4)? {
                node.tag() ^ input.choose(&[0x20, 0x40, 0x80])?
            } else {
                *input.choose(&TAGS)?
            })
        }
        Shorten | Remove | Repeat | Reverse | Truncate | Corrupt | LeadingZero | PaddedLength | IndefiniteLength
        | LongTag | Segmented | WrongKey | OwnKey => {}
    }
    Ok(edit)
}
