//! The rules of DER that hold whatever the ASN.1 type. Defaults and named bits are checked where the type is known.

use spec::Clause;
use spec::clauses::der;

use super::{Element, parse, tag};
use crate::findings::Findings;

/// Reads the one value of `bytes`, and reports each way in which it is not DER. `None` if it is not even BER.
pub fn read_der<'a>(bytes: &'a [u8], what: &str, found: &mut Findings) -> Option<Element<'a>> {
    let (root, rest) = read_ber(bytes, what, found)?;
    if !rest.is_empty() {
        found.add(der::NO_TRAILING_BYTES, format!("{} bytes follow the value in {what}", rest.len()));
    }
    check_tree(&root, what, None, found).then_some(root)
}

/// The same for the file of a certificate or CRL, where all that is not DER outside the signed part breaks `outside`.
pub fn read_signed_der<'a>(bytes: &'a [u8], outside: &'static Clause, found: &mut Findings) -> Option<Element<'a>> {
    let what = "the file";
    let (root, rest) = read_ber(bytes, what, found)?;
    if !rest.is_empty() {
        found.add(outside, format!("{} bytes follow the value in {what}", rest.len()));
    }
    let mut is_well_formed = check_element(&root, what, Some(outside), found);
    for (position, child) in root.children.iter().enumerate() {
        is_well_formed &= check_tree(child, what, (position > 0).then_some(outside), found);
    }
    is_well_formed.then_some(root)
}

fn read_ber<'a>(bytes: &'a [u8], what: &str, found: &mut Findings) -> Option<(Element<'a>, &'a [u8])> {
    let (root, rest) = parse(bytes);
    match root.first_stop() {
        _ if bytes.is_empty() => found.add(der::WELL_FORMED, format!("{what} is empty")),
        Some((stop, _)) if stop.is_limit() => found.report.error = Some(format!("in {what}, {}", stop.reason())),
        Some((stop, offset)) => found.add(der::WELL_FORMED, format!("at byte {offset} of {what}: {}", stop.reason())),
        None => return Some((root, rest)),
    }
    None
}

/// Returns whether all is well-formed. What is BER but not DER is reported under `instead`, if that is given.
fn check_tree(element: &Element<'_>, what: &str, instead: Option<&'static Clause>, found: &mut Findings) -> bool {
    let is_well_formed = check_element(element, what, instead, found);
    element.children.iter().fold(is_well_formed, |so_far, child| check_tree(child, what, instead, found) & so_far)
}

fn check_element(element: &Element<'_>, what: &str, instead: Option<&'static Clause>, found: &mut Findings) -> bool {
    let mut is_well_formed = true;
    departures(element, &mut |rule, how| {
        is_well_formed &= rule != der::WELL_FORMED;
        let clause = instead.filter(|_| rule != der::WELL_FORMED).unwrap_or(rule);
        if !found.has(clause) {
            found.add(clause, format!("the {} at byte {} of {what} {how}", tag::name(element.tag()), element.offset));
        }
    });
    is_well_formed
}

/// Calls `report` for each rule that this one element breaks.
pub fn departures(element: &Element<'_>, report: &mut dyn FnMut(&'static Clause, &'static str)) {
    let contents = element.contents;
    let mut unless = |holds: bool, clause: &'static Clause, how: &'static str| {
        if !holds {
            report(clause, how);
        }
    };
    unless(!element.has_long_tag, der::MINIMAL_TAG, "has a tag that is longer than needed");
    unless(!element.has_padded_length, der::MINIMAL_LENGTH, "has a length that is longer than needed");
    unless(!element.has_indefinite_length, der::DEFINITE_LENGTH, "has an indefinite length");
    unless(!element.is_segmented(), der::PRIMITIVE_STRINGS, "is in segments");
    match element.identifier {
        tag::BOOLEAN => {
            unless(contents.len() == 1, der::WELL_FORMED, "does not have exactly one octet");
            unless(!matches!(contents, [1..=0xfe]), der::BOOLEAN, "is TRUE by another octet than 0xFF");
        }
        tag::INTEGER | tag::ENUMERATED => {
            unless(!contents.is_empty(), der::WELL_FORMED, "has no octets");
            unless(is_minimal_integer(contents), der::MINIMAL_INTEGER, "has a padding octet");
        }
        tag::BIT_STRING => match *contents {
            [0] => {}
            [unused @ 0..8, .., last] => {
                unless(last & !(0xff << unused) == 0, der::UNUSED_BITS, "has an unused bit set")
            }
            _ => unless(false, der::WELL_FORMED, "has an impossible count of unused bits"),
        },
        tag::NULL => unless(contents.is_empty(), der::WELL_FORMED, "has contents"),
        tag::OID => {
            unless(contents.last().is_some_and(|last| last & 0x80 == 0), der::WELL_FORMED, "has an incomplete arc");
            unless(element.oid().len() == contents.len(), der::MINIMAL_OID, "has an arc with a padding octet");
        }
        tag::SET => unless(is_sorted(element), der::SET_ORDER, "is not sorted"),
        0x00 | 0x10 | 0x11 | 0x20..=0x22 | 0x25 | 0x26 | 0x2a => {
            unless(false, der::WELL_FORMED, "has a form that its type cannot have")
        }
        _ => {}
    }
    if matches!(element.tag(), tag::UTC_TIME | tag::GENERALIZED_TIME) {
        let time = element.time();
        unless(time.is_some(), der::WELL_FORMED, "is not a time that exists");
        unless(time.is_none_or(|time| time.is_der), der::TIME_FORMAT, "is not in UTC with seconds and a Z");
    }
}

pub fn is_minimal_integer(contents: &[u8]) -> bool {
    !matches!(contents, [0x00, 0..0x80, ..] | [0xff, 0x80..=0xff, ..])
}

fn is_sorted(set: &Element<'_>) -> bool {
    set.children.is_sorted_by_key(|child| child.raw)
}

/// For a SET OF under an implicit tag, which cannot be told from its encoding.
pub fn require_sorted(set: &Element<'_>, name: &str, found: &mut Findings) {
    if !is_sorted(set) {
        found.add(der::SET_ORDER, format!("the elements of {name} are not sorted"));
    }
}
