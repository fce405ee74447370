//! The maxLength: RFC 9582 section 4.3.2.2.

use super::notation::family_path;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List, family: Family) {
    let path = &family_path(family).at("addresses.1.max_length");
    let (length, width) = (plain_prefixes(Marker::numbered(0), family)[1].0.prefix_len(), family.width());
    let with_max_length = move |max_length: u8| {
        move |m: Marker| {
            let mut prefixes = plain_prefixes(m, family);
            prefixes[1].1 = Some(max_length);
            prefixes
        }
    };
    let described = |value: i64| format!("An {family} prefix of length {length} has a maxLength of {value}.");
    list.add("repeated", "A ROAIPAddress has two maxLengths.").edit(path, Repeat).violates(roa::SYNTAX);

    list.add("one-more", "A maxLength is one more than the prefix length.").prefixes(with_max_length(length + 1));
    list.like("one-more")
        .add("superfluous", "A maxLength equals the prefix length.")
        .prefixes(with_max_length(length))
        .violates(roa::NO_SUPERFLUOUS_MAX_LENGTH);
    for (name, value) in [("one-less", i64::from(length) - 1), ("0", 0), ("negative", -1)] {
        list.like("one-more")
            .add(name, described(value))
            .edit(path, Replace(integer(value)))
            .violates(roa::MAX_LENGTH_LOWER);
    }

    // A validator may check only the first entry of a family, or only the last.
    let first = &family_path(family).at("addresses.0");
    for (name, value, clause) in
        [("one-less", length, roa::MAX_LENGTH_LOWER), ("above-full", width + 1, roa::MAX_LENGTH_UPPER)]
    {
        list.add(
            format!("{name}-in-first"),
            format!("The first {family} prefix, of length {}, has a maxLength of {value}.", length + 1),
        )
        .edit(first.at("max_length"), Replace(integer(value)))
        .violates(clause);
    }

    list.add("full", format!("A maxLength is {width}, the largest value allowed.")).prefixes(with_max_length(width));
    for (name, excess) in [("above-full", 1), ("wraps-8-bits", 256), ("wraps-32-bits", 1 << 32)] {
        let value = i64::from(width) + excess;
        list.like("full")
            .add(name, described(value))
            .edit(path, Replace(integer(value)))
            .violates(roa::MAX_LENGTH_UPPER);
    }
}
