//! Several SLURM files must not overlap: RFC 8416 section 4.2. An overlap is reported on the later of the two files.

use std::collections::HashMap;

use ipnet::IpNet;
use spec::clauses::slurm;

use super::entries::Entries;
use crate::findings::Findings;

/// `found` has the findings of each of `files`.
pub fn check(files: &[Entries], found: &mut [Findings]) {
    let mut prefixes: Vec<(IpNet, usize)> = Vec::new();
    let mut first_with_asn: HashMap<u32, usize> = HashMap::new();
    for (file, entries) in files.iter().enumerate() {
        prefixes.extend(entries.prefixes().map(|prefix| (prefix, file)));
        for asn in entries.router_asns() {
            let first = *first_with_asn.entry(asn).or_insert(file);
            if first != file {
                let message = format!("AS{asn} also stands in {}", found[first].report.file);
                found[file].add(slurm::NO_ASN_OVERLAP, message);
            }
        }
    }

    // In this order, a prefix comes directly before all that it covers.
    prefixes.sort_unstable();
    let mut widest: Option<(IpNet, usize)> = None;
    for (prefix, file) in prefixes {
        match widest.filter(|(wide, _)| wide.contains(&prefix)) {
            Some((wide, other)) if other != file => {
                let [(earlier, of_earlier), (later, of_later)] =
                    if other < file { [(other, wide), (file, prefix)] } else { [(file, prefix), (other, wide)] };
                let message = format!("{of_later} overlaps {of_earlier} in {}", found[earlier].report.file);
                found[later].add(slurm::NO_PREFIX_OVERLAP, message);
            }
            Some(_) => {}
            None => widest = Some((prefix, file)),
        }
    }
}
