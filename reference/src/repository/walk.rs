//! Which CAs are visited, level by level, and what counts where several paths lead to one file.

use std::collections::{BTreeMap, HashMap, HashSet};

use rayon::prelude::*;
use spec::clauses::{ca, path, repository};
use spec::{FileKind, SignedType};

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
use crate::source::uri;

#[derive(Default)]
pub struct Harvest {
    pub objects: Vec<ValidObject>,
    /// Of all other files.
    pub reports: Vec<FileReport>,
    pub not_judged: BTreeMap<String, String>,
}

/// A key identifier, and the place of a folder.
type KeyAndPoint = (Vec<u8>, String);

#[derive(Default)]
struct Walk {
    harvest: Harvest,
    /// For each key and publication point, the certificates that led there and what they held.
    paths: HashMap<KeyAndPoint, Vec<(String, Held)>>,
    /// For each folder that was fetched, by its place: one CA's way to it, and the files on all its manifests.
    folders: BTreeMap<String, (PublicationPoint, HashSet<String>)>,
    /// The folders in which a CA's fetch has failed, so that nobody knows which files are that CA's.
    failed: HashSet<String>,
}

pub fn walk(
    anchor: ValidAuthority,
    tal: &Tal,
    mut sources: Sources<'_>,
    options: &Options,
    progress: &(dyn Fn(usize) + Sync),
) -> Harvest {
    let mut walk = Walk::default();
    let mut level = vec![anchor];
    while !level.is_empty() {
        let admitted: Vec<_> = level.drain(..).filter_map(|authority| walk.admit(authority)).collect();
        admitted.iter().for_each(|(_, point)| sources.prepare(point, &mut walk.harvest.reports));
        let fetch = |(authority, point): &(ValidAuthority, PublicationPoint)| {
            let outcome = sources.fetch(&authority.issuer, point);
            progress(outcome.used.as_ref().map_or(0, |fetched| fetched.listed.len()) + 1);
            outcome
        };
        let outcomes: Vec<Outcome> = admitted.par_iter().map(fetch).collect();
        for ((ValidAuthority { mut found, issuer }, point), outcome) in admitted.into_iter().zip(outcomes) {
            let place = uri::place(&point.folder_uri);
            match &outcome.failure {
                Some(Failure::Reported) => _ = walk.failed.insert(place.clone()),
                Some(Failure::ForeignManifest(owner)) => {
                    found.add(ca::OWN_MANIFEST, format!("{} is the manifest of \"{owner}\"", point.manifest_uri()));
                    found.report.cached_point = outcome.used.is_some().then(|| point.folder_uri.clone());
                }
                None => {}
            }
            if let Some(fetched) = outcome.used {
                walk.gather(fetched.products, &mut level);
                if outcome.failure.is_none() {
                    walk.folders.entry(place).or_insert((point, HashSet::new())).1.extend(fetched.listed);
                }
                sources.remember(&issuer, fetched.record);
            }
            walk.harvest.reports.extend(outcome.reports.into_iter().chain([found.report]));
        }
    }
    walk.report_unlisted(tal, &sources, options);
    sources.finish();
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
                found.add(path::LENGTH, format!("it is CA number {depth} on its path"));
                found.report.error = Some(format!(
                    "it is more than {} certificates below the trust anchor, which is the limit",
                    limits::PATH_DEPTH
                ));
            }
            // The certificate has a warning that says why.
            None => {}
            Some(point) => {
                let paths =
                    self.paths.entry((issuer.certificate.key_id.clone(), uri::place(&point.folder_uri))).or_default();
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

    /// Each folder is listed once, however many CAs publish in it.
    fn report_unlisted(&mut self, tal: &Tal, sources: &Sources<'_>, options: &Options) {
        // No manifest lists a trust anchor, and it may lie in its own publication point.
        let anchors: HashSet<&String> = tal.uris.iter().collect();
        for (_, (point, listed)) in self.folders.iter().filter(|(place, _)| !self.failed.contains(*place)) {
            let present = sources.folder(point).map(|folder| folder.names()).unwrap_or_default();
            // macOS keeps a file's attributes under such a name.
            for name in present.iter().filter(|&name| !listed.contains(name) && !name.starts_with("._")) {
                let uri = point.uri_of(name);
                let file_kind = match Kind::of_name(name) {
                    Kind::Object => FileKind::Object,
                    Kind::Certificate if !anchors.contains(&uri) => FileKind::Ca,
                    Kind::Crl => FileKind::Crl,
                    Kind::Certificate
                    | Kind::RouterCertificate
                    | Kind::Manifest
                    | Kind::Tal
                    | Kind::Slurm
                    | Kind::Notification
                    | Kind::Snapshot
                    | Kind::Delta
                    | Kind::OtherObject(_)
                    | Kind::Unknown => continue,
                };
                let mut found = Findings::new(options.profile, &uri, file_kind);
                found.report.object_type = SignedType::of_file(name).map(Into::into);
                found.add(repository::LISTED, "it is not on the manifest");
                found.report.tolerate(options);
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
