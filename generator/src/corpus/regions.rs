//! The tree of CAs that bulk cases share: regions below the trust anchor, and members of very unequal size below them.
//!
//! A case's place follows from its number alone, so shards and thread counts agree on every byte of it.

use std::ops::Range;

use anyhow::{Context, Result};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::Progress;
use super::chunk::Chunk;
use super::index_entry::entry;
use crate::bulk::{Bulk, Home};
use crate::case::{Ca, Place};
use crate::objects::manifest::FileAndHash;
use crate::signing::{Authority, FastPath, Wrappers};

const CASES_PER_REGION: u64 = 1000;

pub fn regions(bulk: &Bulk<'_>) -> Range<u64> {
    let Range { start, end } = bulk.numbers;
    if start < end { start / CASES_PER_REGION..end.div_ceil(CASES_PER_REGION) } else { 0..0 }
}

/// Returns what the trust anchor's manifest is to list.
pub fn add_region(
    chunk: &mut Chunk<'_>,
    trust_anchor: &Authority<'_>,
    bulk: &Bulk<'_>,
    number: u64,
    progress: Progress<'_>,
) -> Result<Vec<FileAndHash>> {
    let settings = chunk.settings;
    let region = Ca::holding_everything(&format!("r{number}"), &trust_anchor.ca.folder);
    let (region, wrappers) = (Authority::new(settings, &region)?, Wrappers::new(settings)?);
    let mut certificates: Vec<FileAndHash> = Vec::new();
    for (index, cases) in members(settings.seed, number).enumerate() {
        let cases = cases.start.max(bulk.numbers.start)..cases.end.min(bulk.numbers.end);
        if cases.is_empty() {
            continue;
        }
        let ca = Ca::holding_everything(&format!("r{number}m{index}"), &region.ca.folder);
        let authority = &Authority::new(settings, &ca)?;
        let mut member = Member { authority, fast_path: FastPath::new(authority, &wrappers)?, listed: Vec::new() };
        for case in cases {
            member.add_case(chunk, bulk, case)?;
            progress(1)?;
        }
        certificates.extend(chunk.close(authority, member.listed, &region)?);
    }
    chunk.close(&region, certificates, trust_anchor)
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
    authority: &'a Authority<'a>,
    fast_path: FastPath<'a>,
    listed: Vec<FileAndHash>,
}

impl Member<'_> {
    fn add_case(&mut self, chunk: &mut Chunk<'_>, bulk: &Bulk<'_>, number: u64) -> Result<()> {
        let (settings, ca) = (chunk.settings, self.authority.ca);
        let (recipe, home) = (bulk.case)(number)?;
        let Home::Shared { file_prefix } = home else {
            let place = Place { folder: format!("c{number}"), parent: ca.folder.clone(), file_prefix: String::new() };
            let repository = recipe.repository_at(place, settings);
            self.listed.extend(chunk.add_case(self.authority, &recipe, &repository)?);
            return Ok(());
        };
        let file_prefix = [&number.to_string(), "-", &file_prefix].concat();
        let place = Place { folder: ca.folder.clone(), parent: ca.parent.clone(), file_prefix };
        let mut repository = recipe.repository_at(place, settings);
        // The member stands in for all CAs of the case.
        for other in repository.cas.split_off(1) {
            repository.ca().objects.extend(other.objects);
        }
        for object in &repository.ca().objects {
            let path = ca.path(&object.name);
            let bytes = self.fast_path.sign(object, &path).with_context(|| format!("case {}", recipe.id))?;
            self.listed.push(FileAndHash::new(&object.name, &bytes));
            chunk.add_file(&path, &bytes)?;
        }
        chunk.add_entry(&entry(settings, &recipe, &repository))
    }
}
