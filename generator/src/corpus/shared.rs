//! The tree of CAs that bulk cases share: regions below the trust anchor, and members of very unequal size below them.
//!
//! A case's place follows from its number alone, so shards and thread counts agree on every byte of it.

use std::ops::Range;

use anyhow::{Context, Result};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::Progress;
use super::batch::Batch;
use crate::issue::index_entry;
use crate::objects::authority::{Authority, ManifestEntry};
use crate::objects::stencils::Wrappers;
use crate::plan::Home;
use crate::press::Press;
use crate::{Bulk, Recipe};

const CASES_PER_REGION: u64 = 1000;

pub fn regions(bulk: &Bulk<'_>) -> Range<u64> {
    let Range { start, end } = bulk.numbers;
    if start < end { start / CASES_PER_REGION..end.div_ceil(CASES_PER_REGION) } else { 0..0 }
}

/// Returns the entry of the region's certificate.
pub fn add_region(
    batch: &mut Batch<'_>,
    trust_anchor: &Authority,
    bulk: &Bulk<'_>,
    number: u64,
    progress: Progress<'_>,
) -> Result<ManifestEntry> {
    let settings = batch.settings;
    let region = Authority::new(settings, &format!("r{number}"), Some(&trust_anchor.folder))?;
    let wrappers = Wrappers::new(settings)?;
    let mut certificates: Vec<ManifestEntry> = Vec::new();
    for (index, cases) in members(settings.seed, number).enumerate() {
        let cases = cases.start.max(bulk.numbers.start)..cases.end.min(bulk.numbers.end);
        if cases.is_empty() {
            continue;
        }
        let authority = Authority::new(settings, &format!("r{number}m{index}"), Some(&region.folder))?;
        let press = Press::new(settings, &authority, &wrappers)?;
        let mut member = Member { press, region: &region.folder, entries: Vec::new() };
        for case in cases {
            member.add_case(batch, case, (bulk.recipe)(case)?)?;
            progress(1)?;
        }
        certificates.push(batch.close(&authority, member.entries, Some(&region))?);
    }
    batch.close(&region, certificates, Some(trust_anchor))
}

/// The cases of each member of a region. As in the real RPKI, most members have a handful and a few have most of all:
/// one in `k` has `k * k` or more.
fn members(seed: u64, region: u64) -> impl Iterator<Item = Range<u64>> {
    let mut random = ChaCha8Rng::seed_from_u64(seed ^ region.rotate_left(32));
    let (mut start, end) = (region * CASES_PER_REGION, (region + 1) * CASES_PER_REGION);
    std::iter::from_fn(move || {
        let size = 1_000_000 / (1 + random.next_u64() % 1000).pow(2);
        let cases = start..end.min(start + size);
        start = cases.end;
        (!cases.is_empty()).then_some(cases)
    })
}

struct Member<'a> {
    press: Press<'a>,
    region: &'a str,
    /// Of its manifest.
    entries: Vec<ManifestEntry>,
}

impl Member<'_> {
    fn add_case(&mut self, batch: &mut Batch<'_>, number: u64, mut recipe: Recipe) -> Result<()> {
        let (settings, authority) = (batch.settings, self.press.issuer);
        if recipe.needs_own_ca {
            let (folder, parent) = (format!("c{number}"), authority.folder.clone());
            recipe.home = Some(Home { folder, parent, file_prefix: String::new(), has_sibling: false });
            self.entries.extend(batch.add_own_case(authority, &recipe)?);
            return Ok(());
        }
        let file_prefix = [&number.to_string(), "-", &recipe.file_prefix].concat();
        recipe.home = Some(Home {
            folder: authority.folder.clone(),
            parent: self.region.into(),
            file_prefix,
            has_sibling: false,
        });
        let plan = recipe.plan(settings.content_types);
        for object in &plan.objects {
            let bytes = self.press.sign(object).with_context(|| format!("case {}", recipe.id))?;
            self.entries.push(batch.add_file(authority, &object.file, bytes)?);
        }
        batch.add_case(&index_entry(settings, &recipe, &plan, &|_| &authority.folder, self.region))
    }
}
