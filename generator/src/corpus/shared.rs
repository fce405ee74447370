//! The tree of CAs that bulk cases share: regions below the trust anchor, and members of very unequal size below them.
//!
//! A case's place follows from its number alone, so shards and thread counts agree on every byte of it.

use std::ops::Range;

use anyhow::{Context, Result};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::writer::{Batch, Writer};
use crate::issue::{close_point, index_entry, sign_object};
use crate::objects::authority::{Authority, ManifestEntry, manifest_entry};
use crate::objects::resources::Resources;
use crate::plan::Home;
use crate::{Bulk, Recipe, Settings};

const CASES_PER_REGION: u64 = 1000;

pub fn regions(bulk: &Bulk<'_>) -> Vec<u64> {
    let Range { start, end } = bulk.numbers;
    if start < end { (start / CASES_PER_REGION..end.div_ceil(CASES_PER_REGION)).collect() } else { Vec::new() }
}

/// All of a region is signed before any is written, so that the two jobs do not evict each other from the caches.
pub fn write_region(writer: &Writer<'_>, trust_anchor: &Authority, bulk: &Bulk<'_>, number: u64) -> Result<Batch> {
    let settings = writer.settings;
    let authority = Authority::new(settings, &format!("r{number}"), Some(&trust_anchor.folder))?;
    let mut region = Region { settings, authority: &authority, batch: Batch::default() };
    let mut certificates: Vec<ManifestEntry> = Vec::new();
    for (index, cases) in members(settings.seed, number).enumerate() {
        let cases = cases.start.max(bulk.numbers.start)..cases.end.min(bulk.numbers.end);
        if cases.is_empty() {
            continue;
        }
        let member = Authority::new(settings, &format!("r{number}m{index}"), Some(&authority.folder))?;
        let mut entries: Vec<ManifestEntry> = Vec::new();
        for case in cases {
            region.add_case(case, (bulk.recipe)(case)?, &member, &mut entries)?;
            (writer.progress)(1)?;
        }
        certificates.push(region.close(&member, entries, &authority)?);
    }
    let certificate = region.close(&authority, certificates, trust_anchor)?;
    writer.publish(&mut region.batch)?;
    region.batch.certificates.push(certificate);
    Ok(region.batch)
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

struct Region<'a> {
    settings: &'a Settings,
    authority: &'a Authority,
    batch: Batch,
}

impl Region<'_> {
    /// Adds a case below a member, and its files to the entries of the member's manifest.
    fn add_case(
        &mut self,
        number: u64,
        mut recipe: Recipe,
        member: &Authority,
        entries: &mut Vec<ManifestEntry>,
    ) -> Result<()> {
        let (settings, parent) = (self.settings, &self.authority.folder);
        if recipe.needs_own_ca {
            recipe.home =
                Some(Home { folder: format!("c{number}"), parent: member.folder.clone(), file_prefix: String::new() });
            entries.extend(self.batch.add_own_case(settings, member, &recipe)?);
            return Ok(());
        }
        let file_prefix = [&number.to_string(), "-", &recipe.file_prefix].concat();
        recipe.home = Some(Home { folder: member.folder.clone(), parent: parent.clone(), file_prefix });
        let plan = recipe.plan(settings.content_types);
        for object in &plan.objects {
            let bytes = sign_object(settings, member, object).with_context(|| format!("case {}", recipe.id))?;
            entries.push(manifest_entry(&object.file, &bytes));
            self.batch.files.push(([&member.folder, "/", &object.file].concat(), bytes));
        }
        self.batch.add_case(&index_entry(settings, &recipe, &plan, &|_| &member.folder, parent))
    }

    /// Adds a CA's CRL, manifest and certificate, and returns the certificate's entry for the parent's manifest.
    fn close(
        &mut self,
        authority: &Authority,
        entries: Vec<ManifestEntry>,
        parent: &Authority,
    ) -> Result<ManifestEntry> {
        let settings = self.settings;
        self.batch.files.extend(close_point(settings, authority, entries, &[], &[])?);
        let certificate =
            parent.sign(settings, authority.certificate(settings, &Resources::everything(), Some(parent)))?;
        let entry = manifest_entry(&format!("{}.cer", authority.folder), &certificate);
        self.batch.files.push((Authority::certificate_path(&authority.folder, Some(&parent.folder)), certificate));
        Ok(entry)
    }
}
