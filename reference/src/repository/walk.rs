//! Which CAs are visited, level by level, and what counts where several paths lead to one file.

use std::collections::{BTreeMap, HashMap, HashSet};

use rayon::prelude::*;
use spec::clauses::{ca, path, repository};
use spec::{FileKind, ObjectType};

use super::point::Failure;
use super::product::{Product, ValidAuthority, ValidObject};
use super::sources::{Outcome, Sources};
use crate::findings::{FileReport, Findings};
use crate::limits;
use crate::options::Options;
use crate::profile::certificate::PublicationPoint;
use crate::profile::kind::Kind;
use crate::profile::path::Held;
use crate::profile::tal::Tal;

#[derive(Default)]
pub struct Harvest {
    pub objects: Vec<ValidObject>,
    /// Of all other files.
    pub reports: Vec<FileReport>,
    pub not_judged: BTreeMap<String, String>,
}

type KeyAndPoint = (Vec<u8>, PublicationPoint);

#[derive(Default)]
struct Walk {
    harvest: Harvest,
    /// For each key and publication point, the certificates that led there and what they held.
    paths: HashMap<KeyAndPoint, Vec<(String, Held)>>,
    /// For each folder, the files in it and those on its manifests. During a key rollover, it has two.
    folders: BTreeMap<String, (Vec<String>, HashSet<String>)>,
    /// The folders in which a CA's fetch has failed, so that nobody knows which files are that CA's.
    failed: HashSet<String>,
}

pub fn walk(anchor: ValidAuthority, tal: &Tal, mut sources: Sources<'_>, options: &Options) -> Harvest {
    let mut walk = Walk::default();
    let mut level = vec![anchor];
    while !level.is_empty() {
        let admitted: Vec<_> = level.drain(..).filter_map(|authority| walk.admit(authority)).collect();
        admitted.iter().for_each(|(_, point)| sources.prepare(point, &mut walk.harvest.reports));
        let outcomes: Vec<Outcome> =
            admitted.par_iter().map(|(authority, point)| sources.fetch(&authority.issuer, point)).collect();
        for ((ValidAuthority { mut found, issuer }, point), outcome) in admitted.into_iter().zip(outcomes) {
            if matches!(outcome.failure, Some(Failure::Reported)) && outcome.used.is_none() {
                walk.failed.insert(point.folder_uri.clone());
            }
            if let Some(Failure::ForeignManifest(owner)) = outcome.failure {
                found.add(ca::OWN_MANIFEST, format!("{} is that of \"{owner}\"", point.manifest_uri()));
                found.report.cached_point = outcome.used.is_some().then_some(point.folder_uri);
            }
            if let Some(fetched) = outcome.used {
                walk.gather(fetched.products, &mut level);
                let folder = walk.folders.entry(fetched.record.folder_uri.clone());
                folder.or_insert((fetched.present, HashSet::new())).1.extend(fetched.listed);
                sources.remember(&issuer, fetched.record);
            }
            walk.harvest.reports.extend(outcome.reports.into_iter().chain([found.report]));
        }
    }
    sources.finish();
    walk.report_unlisted(tal, options);
    walk.harvest.keep_best_paths();
    walk.harvest
}

impl Walk {
    /// Anyone may certify another CA's key, with fewer resources. So each certificate for a CA leads to a visit, or the
    /// first could stand in the way of the true one.
    fn admit(&mut self, mut authority: ValidAuthority) -> Option<(ValidAuthority, PublicationPoint)> {
        let ValidAuthority { found, issuer } = &mut authority;
        let depth = issuer.key_ids.len() - 1;
        match issuer.certificate.extensions.point.clone() {
            _ if found.has(path::NO_LOOP) => found.report.error = Some("its CA was reached before, in a loop".into()),
            _ if depth > limits::PATH_DEPTH => {
                found.add(path::LENGTH, format!("it is CA number {depth}"));
                found.report.error = Some(format!(
                    "it is more than {} certificates below the trust anchor, which is the limit",
                    limits::PATH_DEPTH
                ));
            }
            // The certificate has a warning that says why.
            None => {}
            Some(point) => {
                let paths = self.paths.entry((issuer.certificate.key_id.clone(), point.clone())).or_default();
                let path = (found.report.file.clone(), issuer.held.clone());
                if paths.contains(&path) {
                    return None;
                }
                if paths.len() < limits::PATHS_TO_A_CA {
                    paths.push(path);
                    return Some((authority, point));
                }
                found.report.error =
                    Some(format!("its CA was reached by {} other paths, which is the limit", limits::PATHS_TO_A_CA));
            }
        }
        self.harvest.reports.push(authority.found.report);
        None
    }

    fn gather(&mut self, products: Vec<Product>, children: &mut Vec<ValidAuthority>) {
        for product in products {
            match product {
                Product::Object(object) => self.harvest.objects.push(*object),
                Product::Authority(child) => children.push(*child),
                Product::Invalid(report) => self.harvest.reports.push(report),
                Product::NotJudged(uri, what) => _ = self.harvest.not_judged.insert(uri, what),
            }
        }
    }

    fn report_unlisted(&mut self, tal: &Tal, options: &Options) {
        // No manifest lists a trust anchor, and it may lie in its own publication point.
        let anchors: HashSet<&String> = tal.uris.iter().collect();
        for (folder, (present, listed)) in self.folders.iter().filter(|(folder, _)| !self.failed.contains(*folder)) {
            for name in present.iter().filter(|&name| !listed.contains(name)) {
                let uri = format!("{folder}{name}");
                let file_kind = match Kind::of_name(name) {
                    Kind::Object => FileKind::Object,
                    Kind::Certificate if !anchors.contains(&uri) => FileKind::Ca,
                    Kind::Crl => FileKind::Crl,
                    _ => continue,
                };
                let mut found = Findings::new(options.profile, &uri, file_kind);
                found.report.object_type = ObjectType::of_file(name);
                found.add(repository::LISTED, "it is not on the manifest");
                self.harvest.reports.push(found.report);
            }
        }
    }
}

impl Harvest {
    /// A file is valid if it is so on any path.
    fn keep_best_paths(&mut self) {
        fn rank(report: &FileReport) -> (&str, bool, usize, usize) {
            (&report.file, !report.is_valid(), report.violations.len(), report.warnings.len())
        }
        self.objects.sort_by(|left, right| rank(&left.found.report).cmp(&rank(&right.found.report)));
        self.objects.dedup_by(|next, kept| next.found.report.file == kept.found.report.file);
        self.reports.sort_by(|left, right| rank(left).cmp(&rank(right)));
        self.reports.dedup_by(|next, kept| next.file == kept.file);
        let is_valid_object =
            |file: &String| self.objects.binary_search_by(|object| object.found.report.file.cmp(file)).is_ok();
        self.reports.retain(|report| !report.is_empty() && !is_valid_object(&report.file));
    }
}
