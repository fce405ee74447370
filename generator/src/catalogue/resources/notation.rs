//! A short way to write the AS numbers that a certificate holds.

use crate::catalogue::vocabulary::*;

impl Recipe {
    /// Ranges of the marker's AS numbers, of which number 4 is the object's. A range of one is an id.
    pub(in crate::catalogue) fn holds_asns(&mut self, ranges: &'static [(u32, u32)]) -> &mut Self {
        self.with(move |repo| {
            let m = repo.marker;
            let block = |&(min, max): &(u32, u32)| {
                if min == max { AsBlock::id(m.asn(min)) } else { AsBlock::range(m.asn(min), m.asn(max)) }
            };
            repo.resources().asns = Holding::Listed(ranges.iter().map(block).collect());
        })
    }
}
