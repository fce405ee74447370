//! Every file beneath a trust anchor, with its own faults and the payloads that it states.
//!
//! `validate` stops at an invalid CA. Another validator may go on there, so this walk goes on too, and judges each file
//! as if those above it were valid.

use std::collections::{BTreeMap, HashMap};

use anyhow::Result;
use rayon::prelude::*;
use spec::clauses::{path, repository};
use spec::{Fact, FileKind, Payloads, SignedType};

use crate::findings::{FileReport, Findings};
use crate::limits;
use crate::options::Options;
use crate::profile::ca::{check_issued, check_trust_anchor};
use crate::profile::certificate::PublicationPoint;
use crate::profile::content::{Member, Statement};
use crate::profile::crl::Crl;
use crate::profile::kind::Kind;
use crate::profile::manifest::Manifest;
use crate::profile::object::check_object;
use crate::profile::path::{Issuer, check_time};
use crate::profile::router::{check_router, is_routers};
use crate::profile::tal::Tal;
use crate::repository::expansion::Groups;
use crate::repository::{choose_crl, read_listed, validate};
use crate::source::remote::{Folder, Remote};
use crate::source::uri;

/// One file of a repository. A manifest or a listed file that is missing has an entry too.
pub struct Surveyed {
    pub report: FileReport,
    pub kind: Kind,
    /// The position of the certificate of the CA that publishes it, which is always an earlier one. The trust anchor
    /// has none.
    pub authority: Option<usize>,
    /// The payloads that come out if it is accepted.
    pub facts: Vec<Fact>,
    /// The payloads that it states, and that may be left out when it is merged with other files.
    pub optional_facts: Vec<Fact>,
}

/// A CA whose publication point is yet to be visited.
struct Authority {
    position: usize,
    issuer: Issuer,
    point: PublicationPoint,
}

/// A file, and the CA that it certifies, if any.
type Judged = (Surveyed, Option<Issuer>);

struct Survey<'a> {
    remote: &'a dyn Remote,
    options: &'a Options,
    groups: &'a Groups,
    progress: &'a (dyn Fn(usize) + Sync),
    files: Vec<Surveyed>,
    /// The position of each file, by its place.
    positions: HashMap<String, usize>,
    waiting: Vec<Authority>,
    /// CAs that are invalid, or name another CA's manifest. They come last, so that they take no files from a true one.
    doubtful: Vec<Authority>,
    /// The CAs of each folder that has not been searched for unlisted files yet, and whether each has a manifest.
    visited: BTreeMap<String, Vec<(Authority, bool)>>,
}

/// The trust anchor's certificate is the first of the files. `anchor` is its rsync URI.
pub fn survey(
    tal: &Tal,
    anchor: &str,
    remote: &dyn Remote,
    options: &Options,
    progress: &(dyn Fn(usize) + Sync),
) -> Result<Vec<Surveyed>> {
    let validation = validate(tal, remote, None, options, &|_| {})?;
    let mut survey = Survey {
        remote,
        options,
        groups: &validation.groups,
        progress,
        files: Vec::new(),
        positions: HashMap::new(),
        waiting: Vec::new(),
        doubtful: Vec::new(),
        visited: BTreeMap::new(),
    };
    let (folder, name) = anchor.split_at(anchor.rfind('/').map_or(0, |slash| slash + 1));
    let bytes = remote.rsync(folder)?.read(name)?;
    survey.add(judge_anchor(tal, anchor, &bytes, options));
    survey.walk();

    // Only a whole validation sees the faults that lie between files, such as a repeated serial number.
    for report in &validation.reports {
        let Some(&position) = survey.positions.get(&uri::place(&report.file)) else { continue };
        for finding in report.violations.iter().chain(&report.warnings) {
            if let Some(clause) = spec::clauses::find(finding.clause) {
                survey.files[position].report.add(options.profile, clause, finding.message.clone());
            }
        }
    }
    make_as0_optional(&mut survey.files);
    Ok(survey.files)
}

impl Survey<'_> {
    fn walk(&mut self) {
        loop {
            if !self.waiting.is_empty() {
                let level = std::mem::take(&mut self.waiting);
                self.visit_all(level, false);
            } else if !self.doubtful.is_empty() {
                let level = std::mem::take(&mut self.doubtful);
                self.visit_all(level, true);
            } else if !self.visited.is_empty() {
                for authorities in std::mem::take(&mut self.visited).into_values() {
                    self.add_unlisted(&authorities);
                }
            } else {
                return;
            }
        }
    }

    fn visit_all(&mut self, mut level: Vec<Authority>, is_last_try: bool) {
        let mut tries: HashMap<String, usize> = HashMap::new();
        level.retain(|authority| {
            let manifest = uri::place(&authority.point.manifest_uri());
            let is_new = !self.positions.contains_key(&manifest);
            let count = tries.entry(manifest).or_default();
            *count += 1;
            is_new && *count <= limits::PATHS_TO_A_CA
        });
        let visits: Vec<Option<(Vec<Judged>, bool)>> =
            level.par_iter().map(|authority| self.visit(authority, is_last_try)).collect();
        for (authority, visit) in level.into_iter().zip(visits) {
            let Some((files, has_manifest)) = visit else {
                self.doubtful.push(authority);
                continue;
            };
            for file in files {
                self.add(file);
            }
            self.visited.entry(uri::place(&authority.point.folder_uri)).or_default().push((authority, has_manifest));
        }
    }

    /// The manifest and the files that it lists, and whether it could be read. `None` if it is another CA's.
    fn visit(&self, authority: &Authority, takes_foreign_manifest: bool) -> Option<(Vec<Judged>, bool)> {
        let Authority { position, issuer, point } = authority;
        let at = self.options.at.as_second();
        let entry = |found: Findings, kind: Kind| (Surveyed::new(found, kind, Some(*position)), None);
        let mut of_manifest = Findings::new(self.options.profile, &point.manifest_uri(), FileKind::Manifest);
        let read =
            self.remote.rsync(&point.folder_uri).and_then(|folder| Ok((folder.read(&point.manifest_name)?, folder)));
        let (bytes, folder) = match read {
            Ok(read) => read,
            Err(error) => {
                of_manifest.add(repository::MANIFEST_VALID, format!("it cannot be read: {error}"));
                return Some((vec![entry(of_manifest, Kind::Manifest)], false));
            }
        };
        let Some(manifest) = Manifest::check(&bytes, Some(issuer), at, &mut of_manifest) else {
            return Some((vec![entry(of_manifest, Kind::Manifest)], false));
        };
        if of_manifest.has(path::SIGNATURE) && !takes_foreign_manifest {
            return None;
        }

        // A file with the wrong hash is judged all the same, since a validator may use it.
        let read = |file| match read_listed(&*folder, file) {
            Ok(bytes) => (Some(bytes), None),
            Err(fault) => (folder.read(&file.name).ok(), Some(fault)),
        };
        let mut files: Vec<Judged> = Vec::new();
        let mut faults = Vec::new();
        let mut issuer = issuer.clone();
        let crl = choose_crl(&manifest, point);
        if let Some(file) = crl {
            let (bytes, fault) = read(file);
            faults.extend(fault);
            let uri = point.uri_of(&file.name);
            let mut found = Findings::new(self.options.profile, &uri, FileKind::Crl);
            if let Some(crl) = bytes.and_then(|bytes| Crl::read(&bytes, &mut found)) {
                crl.check_time(at, &mut found);
                issuer.check_crl(&crl, &mut found);
                issuer = issuer.with_crl(crl, Some(uri));
                issuer.check_revocation(&manifest.ee, &mut of_manifest);
            }
            files.push(entry(found, Kind::Crl));
        }
        let judge = |file| {
            let (bytes, fault) = read(file);
            (bytes.map(|bytes| self.judge(&point.uri_of(&file.name), &bytes, *position, &issuer)), fault)
        };
        let others: Vec<_> = manifest.files.par_iter().filter(|&file| Some(file) != crl).map(judge).collect();
        for (file, fault) in others {
            files.extend(file);
            faults.extend(fault);
        }
        for (clause, message) in faults {
            of_manifest.add(clause, message);
        }
        files.insert(0, entry(of_manifest, Kind::Manifest));
        (self.progress)(files.len());
        Some((files, true))
    }

    /// Where several CAs share the folder, a file goes to the one under which it has the fewest faults.
    fn add_unlisted(&mut self, authorities: &[(Authority, bool)]) {
        let point = &authorities[0].0.point;
        let Ok(folder) = self.remote.rsync(&point.folder_uri) else { return };
        let mut names = folder.names();
        names.retain(|name| {
            // macOS keeps a file's attributes under a name that starts with `._`.
            let is_used = matches!(Kind::of_name(name), Kind::Object | Kind::Certificate) && !name.starts_with("._");
            is_used && !self.positions.contains_key(&uri::place(&point.uri_of(name)))
        });
        names.sort_unstable();
        let judge = |name: &String| self.judge_unlisted(&*folder, name, authorities);
        let files: Vec<Judged> = names.par_iter().filter_map(judge).collect();
        for file in files {
            self.add(file);
        }
    }

    fn judge_unlisted(&self, folder: &dyn Folder, name: &str, authorities: &[(Authority, bool)]) -> Option<Judged> {
        let bytes = folder.read(name).ok()?;
        let under = |(authority, has_manifest): &(Authority, bool)| {
            let mut judged = self.judge(&authority.point.uri_of(name), &bytes, authority.position, &authority.issuer);
            if *has_manifest {
                judged.0.report.add(self.options.profile, repository::LISTED, "it is not on the manifest".into());
            }
            judged
        };
        authorities.iter().take(limits::PATHS_TO_A_CA).map(under).min_by_key(|(file, _)| file.report.violations.len())
    }

    fn judge(&self, uri: &str, bytes: &[u8], authority: usize, issuer: &Issuer) -> Judged {
        let kind = Kind::of_name(uri);
        if kind == Kind::Object {
            let checked = check_object(uri, bytes, Some(issuer), self.options);
            let mut found = checked.found;
            if found.report.signed_type() != SignedType::of_file(uri) {
                found.add(repository::FILE_EXTENSION, "it holds an object of another type");
            }
            let mut file = Surveyed::new(found, kind, Some(authority));
            file.facts = checked.statement.map(|statement| self.facts_of(&statement)).unwrap_or_default();
            return (file, None);
        }
        let mut found = Findings::new(self.options.profile, uri, FileKind::Ca);
        if kind != Kind::Certificate {
            return (Surveyed::new(found, kind, Some(authority)), None);
        }
        if is_routers(bytes) {
            return (self.judge_router(uri, bytes, authority, issuer), None);
        }
        let certificate = check_issued(bytes, Some(issuer), &mut found);
        let child = certificate.map(|certificate| {
            check_time(&certificate, self.options.at.as_second(), &mut found);
            Issuer::new(certificate, Some(issuer), Some(uri.into()))
        });
        (Surveyed::new(found, kind, Some(authority)), child)
    }

    fn judge_router(&self, uri: &str, bytes: &[u8], authority: usize, issuer: &Issuer) -> Surveyed {
        let checked = check_router(uri, bytes, Some(issuer), self.options);
        let mut file = Surveyed::new(checked.found, Kind::RouterCertificate, Some(authority));
        match checked.statement {
            Some(Statement::Router(router)) if router.key_count() > limits::ROUTER_KEYS => {
                file.report.error = Some(router.beyond_limit());
            }
            Some(statement) => file.facts = statement.facts(),
            None => {}
        }
        file
    }

    /// A group that no valid object defines has no expansion, so its own AS numbers stand for it.
    fn facts_of(&self, statement: &Statement) -> Vec<Fact> {
        let (Some(name), Statement::Group { members, .. }) = (statement.group_name(), statement) else {
            return statement.facts();
        };
        if let Some(group) = self.groups.expand(&name) {
            return Payloads { asgroups: vec![group], ..Payloads::default() }.facts().into_iter().collect();
        }
        let fact = |member: &Member| match *member {
            Member::Id(asn) => Some(Fact::Member { group: name.clone(), asn }),
            Member::Pointer(_) => None,
        };
        members.iter().filter_map(fact).collect()
    }

    /// A file that several CAs list counts for the first.
    fn add(&mut self, (mut file, issuer): Judged) {
        let position = self.files.len();
        if *self.positions.entry(uri::place(&file.report.file)).or_insert(position) != position {
            return;
        }
        if let Some(issuer) = issuer
            && let Some(point) = issuer.certificate.extensions.point.clone()
            && issuer.key_ids.len() <= 2 * limits::PATH_DEPTH
        {
            let queue = if file.report.is_valid() { &mut self.waiting } else { &mut self.doubtful };
            queue.push(Authority { position, issuer, point });
        }
        file.facts.sort_unstable();
        file.facts.dedup();
        self.files.push(file);
    }
}

impl Surveyed {
    fn new(found: Findings, kind: Kind, authority: Option<usize>) -> Self {
        Self { report: found.report, kind, authority, facts: Vec::new(), optional_facts: Vec::new() }
    }
}

fn judge_anchor(tal: &Tal, uri: &str, bytes: &[u8], options: &Options) -> Judged {
    let mut found = Findings::new(options.profile, uri, FileKind::Ca);
    let issuer = check_trust_anchor(bytes, &mut found).map(|certificate| {
        check_time(&certificate, options.at.as_second(), &mut found);
        tal.check_key(&certificate, &mut found);
        Issuer::new(certificate, None, None)
    });
    (Surveyed::new(found, Kind::Certificate, None), issuer)
}

/// AS 0 gives way to any other provider of the same customer (the ASPA profile, draft 29, section 5.2).
fn make_as0_optional(files: &mut [Surveyed]) {
    let gives_way = Fact::as0_beside_others(files.iter().flat_map(|file| &file.facts));
    for file in files {
        file.optional_facts = file.facts.extract_if(.., |fact| gives_way(fact)).collect();
    }
}
