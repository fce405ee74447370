//! Validates a whole repository, from its trust anchor down.
//!
//! `walk` decides which CAs to visit, `point` turns one fetch of a CA's files into its products or a failure, and
//! `merge` joins them. Only `store` touches the disk, so an earlier fetch is another store for the same `point::visit`.

mod anchor;
mod merge;
mod point;
mod product;
mod store;
mod walk;

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};
use spec::Payloads;

use self::store::Store;
use crate::expansion::Groups;
use crate::findings::FileReport;
use crate::options::Options;
use crate::tal::Tal;

#[derive(Debug)]
#[non_exhaustive]
pub struct Validation {
    /// The ROAs and the merged ASPAs. Groups are expanded on demand.
    pub payloads: Payloads,
    pub groups: Groups,
    /// The files with violations, warnings or errors, sorted by URI.
    pub reports: Vec<FileReport>,
    /// The listed files of which only the hash was checked: the name of each one's type, by URI.
    pub not_judged: BTreeMap<String, String>,
}

impl Validation {
    /// The payloads with every group expanded.
    pub fn all_payloads(&self) -> Result<Payloads> {
        let mut payloads = self.payloads.clone();
        payloads.asgroups = self.groups.expand_all()?;
        Ok(payloads)
    }
}

/// `repository` holds `rsync://HOST/PATH` as `HOST/PATH`. Only a trust anchor that cannot be used is an error.
pub fn validate(tal: &Tal, repository: &Path, options: &Options) -> Result<Validation> {
    let store = Store::open(repository).with_context(|| format!("cannot read {}", repository.display()))?;
    let anchor = anchor::find(tal, &store, repository, options)?;
    let walk::Harvest { objects, mut reports, not_judged } = walk::walk(anchor, tal, &store, options);
    let (payloads, groups) = merge::merge(objects, &mut reports);
    reports.sort_by(|left, right| left.file.cmp(&right.file));
    Ok(Validation { payloads, groups, reports, not_judged })
}
