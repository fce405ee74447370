//! Sections 4.1 and 4.2 of the ASGroup draft, with the set names of RFC 2622.

use spec::clauses::{asgroup, der, optout};
use spec::{Clause, GroupName, SignedType};

use super::frame::{clauses_of, read_asn, read_version};
use super::statement::Member;
use super::statement::Statement;
use crate::encoding::asn1::{Element, Fields, tag};
use crate::findings::Findings;

/// The two types share their ASN.1 definitions, and each has its own clauses for them.
struct Rules {
    range: &'static Clause,
    length: &'static Clause,
    alphabet: &'static Clause,
}

const GROUP: Rules =
    Rules { range: asgroup::ASID_RANGE, length: asgroup::LABEL_LENGTH, alphabet: asgroup::LABEL_ALPHABET };
const LISTING: Rules =
    Rules { range: optout::ASID_RANGE, length: optout::LABEL_LENGTH, alphabet: optout::LABEL_ALPHABET };

pub fn read_group(root: &Element<'_>, found: &mut Findings) -> Result<Statement, String> {
    let mut fields = Fields::of(root, "RpkiSignedGrouping")?;
    read_version(&mut fields, clauses_of(SignedType::Asgroup), false, 0, found)?;
    let asid = fields.required(tag::INTEGER, "asID")?;
    let label = fields.required(tag::IA5_STRING, "label")?;
    let referenceable = fields.optional(tag::BOOLEAN).map(Element::boolean);
    let members = GROUP.read_list(fields.required(tag::SEQUENCE, "members")?, found)?;
    found.syntax(asgroup::SYNTAX, fields.end());
    let asn = read_asn(asid, 1, GROUP.range, found);
    let label = GROUP.read_label(label, asgroup::LABEL_SET_NAME, found);
    if referenceable == Some(true) {
        found.add(der::DEFAULT_OMITTED, "referenceable TRUE is encoded");
    }
    if members
        .iter()
        .any(|member| matches!(member, Member::Pointer(name) if Some(name.asn) == asn && name.label == label))
    {
        found.add(asgroup::NO_SELF_POINTER, format!("it points to its own {label}"));
    }
    Ok(Statement::Group { asn, label, is_referenceable: referenceable.unwrap_or(true), members })
}

pub fn read_listing(root: &Element<'_>, found: &mut Findings) -> Result<Statement, String> {
    let mut fields = Fields::of(root, "RpkiSignedGroupingOptOut")?;
    read_version(&mut fields, clauses_of(SignedType::Optout), false, 0, found)?;
    let asid = fields.required(tag::INTEGER, "asID")?;
    let label = fields.optional(tag::IA5_STRING);
    let entries = LISTING.read_list(fields.required(tag::SEQUENCE, "optOut")?, found)?;
    found.syntax(optout::SYNTAX, fields.end());
    let label = label.map(|label| LISTING.read_label(label, asgroup::REFERENCE_SET_NAME, found));
    Ok(Statement::Listing { asn: read_asn(asid, 1, LISTING.range, found), label, entries })
}

impl Rules {
    fn read_list(&self, list: &Element<'_>, found: &mut Findings) -> Result<Vec<Member>, String> {
        list.children.iter().filter_map(|element| self.read_member(element, found).transpose()).collect()
    }

    fn read_member(&self, element: &Element<'_>, found: &mut Findings) -> Result<Option<Member>, String> {
        if element.tag() == tag::INTEGER {
            return Ok(read_asn(element, 1, self.range, found).map(Member::Id));
        }
        let mut fields = Fields::of(element, "a GroupingPointer")?;
        let (asid, label) = (fields.required(tag::INTEGER, "asID")?, fields.required(tag::IA5_STRING, "label")?);
        fields.end()?;
        let label = self.read_label(label, asgroup::REFERENCE_SET_NAME, found);
        Ok(read_asn(asid, 1, self.range, found).map(|asn| Member::Pointer(GroupName { asn, label })))
    }

    fn read_label(&self, element: &Element<'_>, set_name: &'static Clause, found: &mut Findings) -> String {
        let (octets, label) = (element.octets(), element.text());
        let fits_length = (1..=100).contains(&octets.len());
        let fits_alphabet = octets.iter().all(|octet| matches!(octet, b'A'..=b'Z' | b'0'..=b'9' | b':' | b'_' | b'-'));
        if !fits_length {
            found.add(self.length, format!("a label has {} characters", octets.len()));
        }
        if !fits_alphabet {
            found.add(self.alphabet, format!("it has {label:?}"));
        }
        if fits_length && fits_alphabet && !completes_set_name(&label) {
            found.add(set_name, format!("it has {label:?}"));
        }
        label
    }
}

/// RFC 2622 section 5: AS numbers and at least one as-set name, which by section 2 ends in a letter or digit and is no
/// reserved word.
fn completes_set_name(label: &str) -> bool {
    let is_set_name = |part: &str| part.starts_with("AS-") && !part.ends_with(['-', '_']) && part != "AS-ANY";
    let is_as_number = |part: &str| part.strip_prefix("AS").is_some_and(|number| number.parse::<u32>().is_ok());
    label.split(':').any(is_set_name) && label.split(':').all(|part| is_set_name(part) || is_as_number(part))
}
