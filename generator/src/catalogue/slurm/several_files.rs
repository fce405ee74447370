//! Several SLURM files: RFC 8416 section 4.2.

use super::notation::Entries::*;
use super::notation::{File, applied, only_step};
use super::payloads::*;
use super::router_keys;
use crate::catalogue::vocabulary::*;

const MUST_REJECT: &str =
    "RFC 8416 §4.2 only recommends a way to check for overlap, but requires the whole set of files to be rejected.";

pub fn add(list: &mut List) {
    list.add("two", "There are two SLURM files, each with a filter and an assertion.")
        .slurm([File::plain(), File::second()])
        .exercises(slurm::UNION);
    let list = &mut list.controlled_by("slurm/files-two");
    list.add("side-by-side", "Two SLURM files have prefixes that are adjacent but do not overlap.")
        .slurm([
            File::plain(),
            File::second().with(PrefixFilters, r#""prefix": "marker:ipv6:32-47""#).removing(&[LARGE_IPV6]),
        ])
        .exercises(slurm::UNION);
    list.add("one-with-error", "The second of two SLURM files has an unknown member.")
        .scenario(|scenario| {
            let files =
                [File::plain(), File::second().replacing(r#""slurmVersion": 1"#, r#""slurmVersion": 1, "other": 1"#)];
            let step = only_step(scenario, &files);
            let of_first = applied(&step.state, &files[..1], "the payloads with only the first file applied");
            step.permit(of_first);
        })
        .violates(slurm::NO_OTHER_MEMBERS)
        .because("RFC 8416 §4.1 can be read as allowing a validator to use only the valid file.");

    for (name, description, overlapping) in
        [
            (
                "same-prefix",
                "Two SLURM files assert the same prefix, for different AS numbers.",
                File::second()
                    .with(PrefixAssertions, r#""asn": marker:12, "prefix": "marker:ipv6:56-63""#)
                    .adding(&[vrp(12, Prefix::Ipv6(56, 63), 0)]),
            ),
            (
                "same-filter",
                "Two SLURM files have the same prefix filter.",
                File::second().with(PrefixFilters, r#""prefix": "marker:ipv6:48-55""#),
            ),
            (
                "filter-covers-assertion",
                "A filter in the second SLURM file covers an assertion in the first.",
                File::second().with(PrefixFilters, r#""prefix": "marker:ipv6:48-63""#),
            ),
        ]
    {
        list.add(name, description)
            .slurm([File::plain(), overlapping])
            .violates(slurm::NO_PREFIX_OVERLAP)
            .because(MUST_REJECT);
    }
    list.add(
        "same-router-asn",
        "One SLURM file asserts a router key, and another has a BGPsec filter with the same AS number.",
    )
    .slurm([
        File::plain().with(KeyAssertions, router_keys::NEW).adding(&[NEW_KEY]),
        File::second().with(KeyFilters, r#""asn": marker:12"#),
    ])
    .violates(slurm::NO_ASN_OVERLAP)
    .because(MUST_REJECT);
}
