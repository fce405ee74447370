//! Validates a whole repository, from its trust anchor down.
//!
//! `anchor` chooses the trust anchor, `walk` the CAs to visit, and `sources` where each one's files come from. `point`
//! turns one set of files into its products or a failure, and `merge` joins the products. A check for a clause about
//! several files, or about what an earlier run has left in the `cache`, belongs here.

mod anchor;
mod cache;
mod crowd;
pub mod expansion;
mod merge;
mod point;
mod product;
mod replay;
mod rrdp;
mod sources;
mod walk;

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Result, bail};
use spec::Payloads;
use spec::text::printable;

pub(crate) use self::point::{choose_crl, read_listed};
use self::sources::Sources;
use self::walk::Harvest;
use crate::findings::FileReport;
use crate::options::Options;
use crate::profile::tal::Tal;
use crate::repository::cache::Cache;
use crate::repository::expansion::Groups;
use crate::source::remote::Remote;

#[derive(Debug)]
pub struct Validation {
    /// The ROAs, the merged ASPAs and the router keys. Groups are expanded on demand.
    pub payloads: Payloads,
    pub groups: Groups,
    /// The files with violations, warnings or errors, sorted by URI.
    pub reports: Vec<FileReport>,
    /// The listed files of which only the hash was checked: the name of each one's type, by URI.
    pub not_judged: BTreeMap<String, String>,
    /// Whether a valid trust anchor was found, in the repository or in the cache.
    pub has_anchor: bool,
}

impl Validation {
    /// The payloads with every group expanded.
    pub fn all_payloads(&self) -> Result<Payloads> {
        Ok(Payloads { asgroups: self.groups.expand_all()?, ..self.payloads.clone() })
    }

    /// Makes an error of the lack of a trust anchor. `repository` is the folder in which it was looked for.
    pub fn require_anchor(self, tal: &Tal, repository: &Path) -> Result<Self> {
        if self.has_anchor {
            return Ok(self);
        }
        if let Some((report, fault)) = self.reports.iter().find_map(|report| Some((report, report.first_fault()?))) {
            let remedy = report.remedy().map(|remedy| format!("\n{remedy}")).unwrap_or_default();
            bail!("the trust anchor {} is not valid: {}{remedy}", printable(&report.file), printable(&fault));
        }
        bail!(
            "{} does not contain the trust anchor certificate {}\n\
             pass the folder in which rsync://HOST/PATH is stored as HOST/PATH",
            repository.display(),
            printable(&tal.uris[0])
        )
    }
}

/// One run, which starts from what earlier runs left in the folder `cache`. It tells `progress` how many files each
/// publication point has had. Only a cache that cannot be used is an error.
pub fn validate(
    tal: &Tal,
    remote: &dyn Remote,
    cache: Option<&Path>,
    options: &Options,
    progress: &(dyn Fn(usize) + Sync),
) -> Result<Validation> {
    let mut cache = cache.map_or_else(|| Ok(Cache::in_memory()), Cache::open)?;
    let mut reports = Vec::new();
    let anchor = anchor::Search { tal, remote, options, reports: &mut reports }.run(&mut cache);
    let has_anchor = anchor.is_some();
    let harvest =
        anchor.map(|anchor| walk::walk(anchor, tal, Sources::new(remote, &mut cache, options), options, progress));
    cache.save()?;
    let Harvest { objects, reports: below_anchor, not_judged } = harvest.unwrap_or_default();
    reports.extend(below_anchor);
    let (payloads, groups) = merge::merge(objects, &mut reports);
    reports.sort_by(|left, right| left.file.cmp(&right.file));
    Ok(Validation { payloads, groups, reports, not_judged, has_anchor })
}
