//! Sets of addresses or AS numbers, and the canonical form that RFC 3779 demands of both.

use spec::Clause;

use crate::findings::Findings;

/// The first and the last number.
pub type Range = (u128, u128);

/// Sorted, and neither overlapping nor touching.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ranges(Vec<Range>);

#[derive(Clone, Debug)]
pub enum Holding {
    Inherit,
    Listed(Ranges),
}

impl Default for Holding {
    fn default() -> Self {
        Self::Listed(Ranges::default())
    }
}

pub struct CanonicalForm {
    pub ascending: &'static Clause,
    pub no_overlap: &'static Clause,
    pub merged: &'static Clause,
}

impl Ranges {
    /// Takes ranges as a certificate lists them, and reports where that is not canonical.
    pub fn from_listed(
        mut ranges: Vec<Range>,
        form: &CanonicalForm,
        describe: &dyn Fn(Range) -> String,
        found: &mut Findings,
    ) -> Self {
        if let Some(&[left, right]) = ranges.array_windows().find(|[left, right]| left.0 > right.0) {
            found.add(form.ascending, format!("{} follows {}", describe(right), describe(left)));
        }
        ranges.sort_unstable();
        ranges.dedup_by(|next, kept| {
            let (clause, verb) = match next.0.checked_sub(kept.1) {
                None | Some(0) => (form.no_overlap, "overlaps"),
                Some(1) => (form.merged, "touches"),
                Some(_) => return false,
            };
            if !found.has(clause) {
                found.add(clause, format!("{} {verb} {}", describe(*next), describe(*kept)));
            }
            kept.1 = kept.1.max(next.1);
            true
        });
        Self(ranges)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = Range> {
        self.0.iter().copied()
    }

    pub fn contains(&self, (first, last): Range) -> bool {
        let candidate = self.0.partition_point(|range| range.0 <= first).checked_sub(1);
        candidate.is_some_and(|index| self.0[index].1 >= last)
    }

    /// The first of these ranges that `outer` does not contain.
    pub fn first_outside(&self, outer: &Self) -> Option<Range> {
        self.0.iter().copied().find(|&range| !outer.contains(range))
    }
}
