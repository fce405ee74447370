//! A ROA's prefixes at the edges of what its EE certificate holds: RFC 9582 section 5, RFC 6482 section 4.

use crate::catalogue::vocabulary::*;

/// The first and last of a marker's 64 units.
type Units = (u8, u8);

/// What an EE certificate holds, and the prefixes that lie at its edges.
struct Layout {
    name: &'static str,
    holds: &'static [Units],
    inside: &'static [(&'static str, &'static [Units], &'static str)],
    outside: &'static [(&'static str, Units, &'static str)],
}

/// Lies within every layout.
const HELD: Units = (16, 19);

const BETWEEN: (&str, Units, &str) = ("between", (24, 31), "fills the gap between the two");

const LAYOUTS: [Layout; 8] = [
    Layout {
        name: "prefix",
        holds: &[(16, 31)],
        inside: &[
            ("equal", &[(16, 31)], "the same prefix"),
            ("high-end", &[(31, 31)], "a prefix at the high end of it"),
            ("middle", &[(20, 23)], "a prefix in the middle of it"),
            ("nested", &[(16, 31), (20, 23)], "the same prefix and another in the middle of it"),
        ],
        outside: &[
            ("just-below", (15, 15), "ends just before the certificate's prefix"),
            ("just-above", (32, 32), "starts just after the certificate's prefix"),
            ("below", (0, 3), "is well below the certificate's prefix"),
            ("above", (48, 51), "is well above the certificate's prefix"),
            ("superset-low", (0, 31), "covers the certificate's prefix and extends below it"),
        ],
    },
    Layout {
        name: "range",
        holds: &[(12, 35)],
        inside: &[
            ("equal", &[(12, 15), (16, 31), (32, 35)], "three prefixes that together equal the range"),
            ("low-end", &[(12, 12)], "a prefix at the low end of it"),
            ("high-end", &[(35, 35)], "a prefix at the high end of it"),
            ("nested", &[(16, 31), (20, 23)], "two prefixes in the middle of it, one inside the other"),
        ],
        outside: &[
            ("just-below", (11, 11), "ends just before the range"),
            ("just-above", (36, 36), "starts just after the range"),
            ("below", (0, 3), "is well below the range"),
            ("above", (48, 51), "is well above the range"),
            ("overlap-low", (8, 15), "straddles the low end of the range"),
            ("overlap-high", (32, 39), "straddles the high end of the range"),
            ("superset", (0, 63), "covers the range and extends past both ends"),
        ],
    },
    Layout {
        name: "two-prefixes",
        holds: &[(16, 23), (32, 47)],
        inside: &[
            ("equal", &[(16, 23), (32, 47)], "the same two prefixes"),
            ("middle", &[(18, 19), (36, 39)], "a prefix in the middle of each"),
        ],
        outside: &[
            BETWEEN,
            ("superset-high", (32, 63), "covers the second of them and extends above it"),
            ("span", (0, 63), "spans both of them and the gap between them"),
        ],
    },
    Layout {
        name: "two-ranges",
        holds: &[(12, 23), (32, 43)],
        inside: &[
            ("equal", &[(12, 15), (16, 23), (32, 39), (40, 43)], "four prefixes that together equal the ranges"),
            ("middle", &[(18, 19), (36, 39)], "a prefix in the middle of each"),
        ],
        outside: &[
            BETWEEN,
            ("superset-low", (0, 31), "covers the first of them and extends below it"),
            ("superset-high", (32, 47), "covers the second of them and extends above it"),
        ],
    },
    Layout { name: "prefix-and-range", holds: &[(16, 23), (32, 43)], inside: &[], outside: &[BETWEEN] },
    Layout { name: "range-and-prefix", holds: &[(12, 23), (32, 47)], inside: &[], outside: &[BETWEEN] },
    Layout {
        name: "near-ranges",
        holds: &[(12, 24), (31, 43)],
        inside: &[],
        outside: &[("touch-both", (24, 31), "starts in the first range and ends in the second")],
    },
    Layout {
        name: "ranges-with-hole",
        holds: &[(16, 22), (24, 35)],
        inside: &[],
        outside: &[("over-hole", (16, 31), "is covered by the two ranges, except for the small gap between them")],
    },
];

pub fn add(list: &mut List, family: Family) {
    LAYOUTS.iter().for_each(|layout| edges(list, family, layout));
    // In IPv4 a unit is one address, so the layouts show this already.
    if family == Family::Ipv6 {
        one_address_short(&mut list.like("prefix-equal"));
    }
}

fn edges(list: &mut List, family: Family, layout: &'static Layout) {
    let shape = |&(first, last): &Units| {
        if Marker::numbered(0).units(family, first, last).as_prefix().is_some() { "prefix" } else { "range" }
    };
    let shapes: Vec<String> = layout.holds.iter().map(|units| format!("an {family} {}", shape(units))).collect();
    let holds = format!("The EE certificate holds {}", shapes.join(" and "));
    let prefixes = move |mut units: Vec<Units>| {
        units.sort_by_key(|&(first, last)| (first, u8::MAX - last));
        move |m: Marker| units.iter().map(|&(first, last)| (m.prefix(family, first, last), None)).collect()
    };
    list.add(layout.name, format!("{holds}, and the ROA has one prefix inside those addresses."))
        .ee_holds(move |m| Resources::addresses(layout.holds.iter().map(|&(first, last)| m.units(family, first, last))))
        .prefixes(prefixes(vec![HELD]));
    let mut list = list.like(layout.name);
    let list = &mut list.prefixed(layout.name);
    for (name, units, what) in layout.inside {
        list.add(name, format!("{holds}, and the ROA has {what}.")).prefixes(prefixes(units.to_vec()));
    }
    // A validator may drop a bad prefix and keep a good one, which only the first form shows.
    for &(name, units, what) in layout.outside {
        list.add(name, format!("{holds}, and the ROA has one covered prefix and another that {what}."))
            .prefixes(prefixes(vec![HELD, units]))
            .violates(roa::PREFIXES_HELD);
        list.add(format!("{name}-alone"), format!("{holds}, and the ROA's only prefix {what}."))
            .prefixes(prefixes(vec![units]))
            .violates(roa::PREFIXES_HELD);
    }
}

fn one_address_short(list: &mut List) {
    for (end, from_first, from_last) in [("first", 1, 0), ("last", 0, 1)] {
        let short =
            move |block: Block| Block { first: block.first + from_first, last: block.last - from_last, ..block };
        let description = format!("The EE certificate holds all of the ROA's IPv6 prefix except its {end} address.");
        list.add(format!("lacks-{end}-address"), description)
            .ee_holds(move |m| Resources::addresses([short(m.units(Family::Ipv6, 16, 31))]))
            .violates(roa::PREFIXES_HELD);
    }
}
