//! The lines of a TAL, and the fields of its key.

use spec::text::printable;

use super::field::Field;
use super::shapes::KEY_INFO;
use super::walk::Walker;
use crate::encoding::asn1::parse;
use crate::limits;
use crate::profile::tal::{Part, parts};
use crate::source::input::decode_base64;

pub fn fields(bytes: &[u8], walker: &mut Walker<'_>) -> Field {
    let text = spec::text::decode_lossy(bytes);
    let mut tal = Field { name: "tal".into(), ..Field::default() };
    let mut key = String::new();
    for (number, (part, line)) in parts(&text).enumerate() {
        let name = match part {
            _ if number == limits::TAL_LINES => {
                tal.notes.push(format!("reading stopped after {number} lines, which is the limit"));
                walker.is_complete = false;
                break;
            }
            Part::Comment => "comment",
            Part::Uri => "uri",
            Part::Gap => continue,
            Part::Key => {
                key += line;
                continue;
            }
        };
        tal.fields.push(Field { name: name.into(), value: Some(printable(line).into_owned()), ..Field::default() });
    }
    tal.fields.push(match decode_base64(&key).filter(|key| !key.is_empty()) {
        Some(key) => {
            let (root, rest) = parse(&key);
            walker.whole(&root, rest, &KEY_INFO)
        }
        None => {
            walker.is_complete = false;
            let note = if key.is_empty() { "missing" } else { "reading stopped: it is not Base64" };
            Field { name: KEY_INFO.0.into(), notes: vec![note.into()], ..Field::default() }
        }
    });
    tal
}
