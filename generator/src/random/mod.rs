//! Random objects in bulk, each with a known verdict: valid content drawn afresh, and faults from the catalogue.
//! May use `objects`, `case`, `catalogue` and `bulk`.

mod draw;
mod pool;

use std::ops::Range;
use std::sync::Arc;

use anyhow::{Result, bail};
use arbitrary::Unstructured;
use spec::{Profile, SignedType};

use self::pool::Pool;
use crate::bulk::{self, Bulk, Home, Markers, entropy, pick};
use crate::case::{Kind, Recipe};
use crate::catalogue::catalogue;

/// Draws random cases. Case number `n` depends only on the arguments of [`Random::new`] and on `n`.
pub struct Random {
    seed: u64,
    broken_percent: u8,
    pools: Vec<Pool>,
    /// Indexes into `pools`, each as often as its type is to be drawn.
    lottery: Vec<usize>,
    controls: Vec<Recipe>,
    markers: Markers,
}

impl Random {
    pub fn new(seed: u64, profile: Profile, types: &[SignedType], broken_percent: u8) -> Self {
        let catalogue = catalogue();
        let types = SignedType::ALL.iter().filter(|known| types.is_empty() || types.contains(known));
        let kinds: Vec<Kind> = types.map(|&signed_type| Kind::of(signed_type.into(), profile)).collect();
        let pools = kinds.iter().map(|&kind| Pool::new(kind, profile, &catalogue)).collect();
        let lottery = kinds.iter().enumerate().flat_map(|(index, &kind)| vec![index; weight(kind)]).collect();
        let controls = bulk::controls(&kinds, &catalogue);
        Self { seed, broken_percent, pools, lottery, controls, markers: Markers::new() }
    }

    pub fn controls(&self) -> &[Recipe] {
        &self.controls
    }

    /// The cases of these numbers, out of `0..count`.
    pub fn bulk(&self, count: u64, numbers: Range<u64>) -> Result<Bulk<'_>> {
        if count > Bulk::MAX_COUNT {
            bail!(
                "cannot generate {count} objects: each needs its own AS numbers and prefixes, and there are enough \
                 for {}\n\
                 ask for fewer, or make several corpora with different seeds",
                Bulk::MAX_COUNT
            );
        }
        Ok(Bulk { prefix: "random/", numbers, case: Box::new(|number| self.case(number)) })
    }

    fn case(&self, number: u64) -> Result<(Recipe, Home)> {
        let entropy = entropy(self.seed, number);
        let input = &mut Unstructured::new(&entropy);
        let pool = &self.pools[*pick(input, &self.lottery)?];
        // Spread evenly, so that the share holds in every run of consecutive numbers.
        let broken_before = |number: u64| number * u64::from(self.broken_percent) / 100;
        let model = if broken_before(number + 1) > broken_before(number) {
            let of_clause = pick(input, &pool.faults)?;
            pick(input, of_clause)?
        } else if input.ratio(1, 8)? {
            pick(input, &pool.variants)?
        } else {
            &pool.plain
        };
        let (id, marker) = (format!("random/{}-{number:07}", self.seed), self.markers.get(number));
        let mut recipe = Recipe { id, marker, ..model.recipe.clone() };
        if model.suits_any_content {
            let drawn = draw::draw(recipe.kind, number as u32, marker, input)?;
            recipe.changes.insert(0, Arc::new(move |repository| drawn.apply(repository)));
        }
        Ok((recipe, model.home.clone()))
    }
}

/// ROAs are most of the real RPKI, and few validators know groups.
fn weight(kind: Kind) -> usize {
    match kind {
        Kind::Roa => 11,
        Kind::Aspa | Kind::LegacyAspa => 6,
        Kind::Group => 2,
        Kind::Listing => 1,
        Kind::Router => 0,
    }
}
