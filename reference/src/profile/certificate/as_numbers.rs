//! The AS identifier extension: RFC 3779 section 3, RFC 6487 section 4.8.11.

use std::ops::RangeInclusive;

use spec::clauses::{asid, ee};

use super::ranges::{CanonicalForm, Holding, Range, Ranges};
use crate::encoding::asn1::{Element, Fields, only_child, tag};
use crate::findings::Findings;

const FORM: CanonicalForm =
    CanonicalForm { ascending: asid::ASCENDING, no_overlap: asid::NO_OVERLAP, merged: asid::MERGED };

#[derive(Default)]
pub struct AsNumbers {
    pub holding: Holding,
    /// How many `id` elements there are.
    pub ids: usize,
    pub first_range: Option<Range>,
}

/// An ASId is any INTEGER. This maps it to an unsigned number in the same order.
pub fn as_position(asn: i128) -> u128 {
    asn.cast_unsigned() ^ 1 << 127
}

fn asn(position: u128) -> i128 {
    (position ^ 1 << 127).cast_signed()
}

/// `None` for a range that reaches beyond 32 bits.
pub fn asns_of((first, last): Range) -> Option<RangeInclusive<u32>> {
    Some(asn(first).try_into().ok()?..=asn(last).try_into().ok()?)
}

pub fn describe_asns((first, last): Range) -> String {
    if first == last { format!("AS{}", asn(first)) } else { format!("AS{}-{}", asn(first), asn(last)) }
}

impl AsNumbers {
    pub fn read(element: &Element<'_>, found: &mut Findings) -> Result<Self, String> {
        if element.children.iter().any(|field| field.tag() == tag::constructed(1)) {
            found.add(ee::NO_RDI, "rdi is present");
        }
        let mut fields = Fields::of(element, "ASIdentifiers")?;
        let choice = fields.optional(tag::constructed(0)).map(|tagged| only_child(tagged, "asnum")).transpose()?;
        fields.optional(tag::constructed(1));
        fields.end()?;
        let mut numbers = Self::default();
        let elements = match choice {
            None => &[][..],
            Some(choice) if choice.tag() == tag::NULL => return Ok(Self { holding: Holding::Inherit, ..numbers }),
            Some(choice) => Fields::of(choice, "asIdsOrRanges")?.remaining(),
        };
        if elements.is_empty() {
            found.add(ee::AS_NOT_EMPTY, "it is empty");
            if choice.is_some() {
                found.add(asid::NO_EMPTY_LIST, "it is an empty list");
            }
        }
        let mut ranges: Vec<Range> = Vec::new();
        for element in elements {
            let range = if element.tag() == tag::INTEGER {
                numbers.ids += 1;
                (as_position(element.integer()), as_position(element.integer()))
            } else {
                let range = read_range(element)?;
                numbers.first_range.get_or_insert(range);
                range
            };
            if range.0 <= range.1 {
                ranges.push(range);
            } else {
                found.add(asid::RANGE_ORDER, format!("it has {}", describe_asns(range)));
            }
        }
        Ok(Self { holding: Holding::Listed(Ranges::from_listed(ranges, &FORM, &describe_asns, found)), ..numbers })
    }
}

fn read_range(element: &Element<'_>) -> Result<Range, String> {
    let mut fields = Fields::of(element, "an ASRange")?;
    let range = (
        as_position(fields.required(tag::INTEGER, "min")?.integer()),
        as_position(fields.required(tag::INTEGER, "max")?.integer()),
    );
    fields.end().map(|()| range)
}
