//! Validates a whole repository, from its trust anchor down.

mod manifest;
mod merge;
mod point;
mod store;
mod tal;

use std::collections::{BTreeMap, HashSet};
use std::path::Path;

use anyhow::{Result, anyhow, bail};
use rayon::prelude::*;
use spec::clauses::repository;
use spec::{ObjectType, Payloads};

use self::point::{Point, ValidObject};
use self::store::Store;
pub use self::tal::Tal;
use crate::certificate::Certificate;
use crate::expansion::Groups;
use crate::findings::{FileReport, Findings};
use crate::limits;
use crate::object::Options;
use crate::path::{Issuer, check_time};

#[derive(Debug)]
#[non_exhaustive]
pub struct Validation {
    /// The ROAs and the merged ASPAs. Groups are expanded on demand.
    pub payloads: Payloads,
    pub groups: Groups,
    /// The files with violations, warnings or errors, sorted by URI.
    pub reports: Vec<FileReport>,
}

impl Validation {
    /// The payloads with every group expanded.
    pub fn all_payloads(&self) -> Result<Payloads> {
        let mut payloads = self.payloads.clone();
        payloads.asgroups = self.groups.expand_all()?;
        Ok(payloads)
    }
}

/// `repository` is a folder or a tar file that holds `rsync://HOST/PATH` as `HOST/PATH`. Within it, only a trust anchor
/// that cannot be used is an error.
pub fn validate(tal: &Tal, repository: &Path, options: &Options) -> Result<Validation> {
    let store = Store::open(repository)?;
    let mut level = vec![trust_anchor(tal, &store, repository, options)?];
    let mut visited: HashSet<(Vec<u8>, Option<String>)> = HashSet::new();
    let (mut objects, mut reports): (Vec<ValidObject>, Vec<FileReport>) = (Vec::new(), Vec::new());
    let mut folders: BTreeMap<String, (Vec<String>, HashSet<String>)> = BTreeMap::new();
    for depth in 0.. {
        // Each CA is visited once, which ends any loop of certificates.
        level.retain(|issuer| {
            let is_new =
                visited.insert((issuer.certificate.key_id.clone(), issuer.certificate.extensions.manifest_uri.clone()));
            let reason = match (is_new, depth > limits::PATH_DEPTH) {
                (true, false) => return true,
                (false, _) => "its CA was reached before, by another certificate or in a loop".into(),
                (true, true) => format!(
                    "it is more than {} certificates below the trust anchor, which is the limit",
                    limits::PATH_DEPTH
                ),
            };
            reports.push(FileReport::unreadable(issuer.certificate_uri.as_deref().unwrap_or_default(), reason));
            false
        });
        if level.is_empty() {
            break;
        }
        let points: Vec<Point> = level.par_drain(..).map(|issuer| point::visit(&store, issuer, options)).collect();
        for point in points {
            level.extend(point.children);
            objects.extend(point.objects);
            reports.extend(point.reports.into_iter().filter(|report| !report.is_empty()));
            if let Some(listed) = point.listed {
                // During a key rollover, two manifests share a folder.
                folders.entry(point.uri).or_insert((point.present, HashSet::new())).1.extend(listed);
            }
        }
    }
    for (uri, (present, listed)) in folders {
        for name in present.iter().filter(|&name| !listed.contains(name)) {
            let mut found = Findings::new(options.profile, &format!("{uri}{name}"));
            found.report.object_type = ObjectType::of_file(name);
            found.add(repository::LISTED, "it is not on the manifest");
            reports.push(found.report);
        }
    }
    let (payloads, groups) = merge::merge(objects, &mut reports);
    reports.sort_by(|left, right| left.file.cmp(&right.file));
    Ok(Validation { payloads, groups, reports })
}

fn trust_anchor(tal: &Tal, store: &Store, repository: &Path, options: &Options) -> Result<Issuer> {
    let Some((uri, bytes)) = tal.uris.iter().find_map(|uri| Some((uri, store.read(uri).ok()?))) else {
        let uri = spec::text::printable(&tal.uris[0]);
        bail!(
            "{} does not hold the trust anchor, {uri}\ngive the folder in which rsync://HOST/PATH is the file HOST/PATH",
            repository.display()
        );
    };
    let mut found = Findings::new(options.profile, uri);
    let usable = Certificate::read_authority(&bytes, &found).and_then(|certificate| {
        point::require_authority(&certificate)?;
        check_time(&certificate, options.at.as_second(), &mut found);
        if certificate.key_info != tal.key_info {
            Err("its key is not the TAL's".into())
        } else if certificate.key.as_ref().and_then(|key| certificate.signed.is_by(key)) != Some(true) {
            Err("it is not signed with its own key".into())
        } else {
            found.first_fault().map_or(Ok(certificate), Err)
        }
    });
    // With several URIs in the TAL, certificates may refer to any of them.
    let only_uri = (tal.uris.len() == 1 && uri.starts_with("rsync://")).then(|| uri.clone());
    let issuer = usable.map(|certificate| Issuer::new(certificate, None, only_uri)).and_then(|issuer| {
        if issuer.held.iter().all(Option::is_some) { Ok(issuer) } else { Err("it inherits its resources".into()) }
    });
    issuer.map_err(|reason| {
        anyhow!("the trust anchor {} is not valid: {}", spec::text::printable(uri), spec::text::printable(&reason))
    })
}
