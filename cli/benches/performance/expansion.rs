//! The expansion of ASGroups.

use std::path::Path;
use std::time::Instant;

use anyhow::Result;
use reference::{Groups, Member};
use spec::GroupName;

/// A chain in which each group lists an AS and also points back to the first, and one AS opts out.
pub fn chain(_: &Path) -> Result<()> {
    let name = |asn: u32| GroupName { asn, label: "AS-G".into() };
    let time = |length: u32| {
        let mut groups = Groups::default();
        (1..=length).for_each(|asn| {
            groups.add_group(
                name(asn),
                true,
                vec![Member::Id(asn), Member::Pointer(name(asn + 1)), Member::Pointer(name(1))],
            )
        });
        groups.add_listing(length, None, vec![Member::Id(2)]);
        let once = |_| {
            let start = Instant::now();
            std::hint::black_box(groups.expand(&name(1)));
            start.elapsed()
        };
        (0..20).map(once).min().unwrap_or_default().as_secs_f64() * 1000.0
    };
    let (small, large) = (time(10_000), time(100_000));
    println!(
        "  one group of a chain of 10,000 in {small:.2} ms, and of 100,000 in {large:.2} ms: {:.1} times",
        large / small
    );
    Ok(())
}
