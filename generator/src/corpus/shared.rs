//! The tree of CAs that bulk cases share: regions below the trust anchor, and members of very unequal size below them.
//!
//! A case's place follows from its number alone, so shards and thread counts agree on every byte of it.

use std::ops::Range;

use anyhow::{Context, Result};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::writer::{Writer, Written};
use crate::Bulk;
use crate::issue::{close_point, index_entry, sign_object};
use crate::objects::authority::{Authority, ManifestEntry, manifest_entry};
use crate::objects::resources::Resources;
use crate::plan::Home;

const CASES_PER_REGION: u64 = 1000;

pub fn regions(bulk: &Bulk<'_>) -> Vec<u64> {
    let Range { start, end } = bulk.numbers;
    if start < end { (start / CASES_PER_REGION..end.div_ceil(CASES_PER_REGION)).collect() } else { Vec::new() }
}

pub fn write_region(writer: &Writer<'_>, trust_anchor: &Authority, bulk: &Bulk<'_>, number: u64) -> Result<Written> {
    let region = open(writer, &format!("r{number}"), trust_anchor)?;
    let mut written = Written::default();
    for (index, cases) in members(writer.settings.seed, number).enumerate() {
        let cases = cases.start.max(bulk.numbers.start)..cases.end.min(bulk.numbers.end);
        if !cases.is_empty() {
            let member = open(writer, &format!("r{number}m{index}"), &region)?;
            let entries = write_cases(writer, bulk, cases, &member, &region, &mut written)?;
            written.certificates.push(close(writer, &member, entries, &region)?);
        }
    }
    let certificate = close(writer, &region, written.certificates, trust_anchor)?;
    Ok(Written { index_lines: written.index_lines, certificates: vec![certificate] })
}

/// The cases of each member of a region. Half of all members have about thirty at most, and a few have hundreds.
fn members(seed: u64, region: u64) -> impl Iterator<Item = Range<u64>> {
    let mut random = ChaCha8Rng::seed_from_u64(seed ^ region.rotate_left(32));
    let (mut start, end) = (region * CASES_PER_REGION, (region + 1) * CASES_PER_REGION);
    std::iter::from_fn(move || {
        let size = 30_000 / (1 + random.next_u64() % 1000) - 29;
        let cases = start..end.min(start + size);
        start = cases.end;
        (!cases.is_empty()).then_some(cases)
    })
}

fn write_cases(
    writer: &Writer<'_>,
    bulk: &Bulk<'_>,
    numbers: Range<u64>,
    member: &Authority,
    region: &Authority,
    written: &mut Written,
) -> Result<Vec<ManifestEntry>> {
    let mut entries: Vec<ManifestEntry> = Vec::new();
    for number in numbers {
        let mut recipe = (bulk.recipe)(number)?;
        if recipe.needs_own_ca {
            recipe.home =
                Some(Home { folder: format!("c{number}"), parent: member.folder.clone(), file_prefix: String::new() });
            let case = writer.case(member, &recipe)?;
            entries.extend(case.certificates);
            written.index_lines.extend(case.index_lines);
            continue;
        }
        recipe.home = Some(Home {
            folder: member.folder.clone(),
            parent: region.folder.clone(),
            file_prefix: format!("{number}-"),
        });
        let plan = recipe.plan(writer.settings.content_types);
        for object in &plan.objects {
            let bytes = sign_object(writer.settings, member, object).with_context(|| format!("case {}", recipe.id))?;
            entries.push(manifest_entry(&object.file, &bytes));
            writer.files(&[([&member.folder, "/", &object.file].concat(), bytes)])?;
        }
        written.add_case(&index_entry(writer.settings, &recipe, &plan, &|_| &member.folder, &region.folder))?;
        (writer.progress)(1)?;
    }
    Ok(entries)
}

fn open(writer: &Writer<'_>, folder: &str, parent: &Authority) -> Result<Authority> {
    writer.create_folder(folder)?;
    Authority::new(writer.settings, folder, Some(&parent.folder))
}

/// Writes a CA's CRL, manifest and certificate, and returns the certificate's entry for the parent's manifest.
fn close(
    writer: &Writer<'_>,
    authority: &Authority,
    entries: Vec<ManifestEntry>,
    parent: &Authority,
) -> Result<ManifestEntry> {
    let settings = writer.settings;
    writer.files(&close_point(settings, authority, entries, &[], &[])?)?;
    let certificate = parent.sign(settings, authority.certificate(settings, &Resources::everything(), Some(parent)))?;
    let entry = manifest_entry(&format!("{}.cer", authority.folder), &certificate);
    writer.files(&[(Authority::certificate_path(&authority.folder, Some(&parent.folder)), certificate)])?;
    Ok(entry)
}
