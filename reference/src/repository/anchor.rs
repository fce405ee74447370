//! From a TAL to its trust anchor: RFC 8630 section 3, and the tiebreaker draft for the choice of a cached one.

use std::cmp::Reverse;

use spec::FileKind;
use spec::clauses::ta;

use super::product::ValidAuthority;
use crate::encoding::asn1::format_time;
use crate::findings::{FileReport, Findings};
use crate::options::Options;
use crate::profile::ca::check_trust_anchor;
use crate::profile::certificate::Certificate;
use crate::profile::path::{Issuer, check_time};
use crate::profile::tal::Tal;
use crate::repository::cache::{Anchor, Cache, Hash};
use crate::source::remote::{Remote, Unavailable, download};

pub struct Search<'a> {
    pub tal: &'a Tal,
    pub remote: &'a dyn Remote,
    pub options: &'a Options,
    /// Of the certificates that are not used.
    pub reports: &'a mut Vec<FileReport>,
}

/// A valid trust anchor.
struct Candidate {
    found: Findings,
    certificate: Certificate,
    bytes: Vec<u8>,
}

impl Search<'_> {
    pub fn run(mut self, cache: &mut Cache) -> Option<ValidAuthority> {
        let key = Hash::of(&self.tal.key_info).to_string();
        let cached = (cache.state.anchors.get(&key))
            .and_then(|anchor| self.judge(&anchor.uri, cache.files.read(anchor.certificate).ok()?).ok());
        let fetched = self.tal.uris.iter().find_map(|uri| self.fetch(uri));
        let Candidate { found, certificate, bytes } = match (fetched, cached) {
            (Some(fetched), Some(cached)) => self.break_tie(fetched, cached),
            (fetched, cached) => fetched.or(cached)?,
        };
        let uri = &found.report.file;
        let record = Anchor { uri: uri.clone(), certificate: cache.files.keep(&bytes) };
        cache.state.anchors.put(key, record);
        // With several URIs in the TAL, certificates may refer to any of them.
        let only_uri = (self.tal.uris.len() == 1 && is_of("rsync", uri)).then(|| uri.clone());
        Some(ValidAuthority { found, issuer: Issuer::new(certificate, None, only_uri) })
    }

    fn fetch(&mut self, uri: &str) -> Option<Candidate> {
        let found = match self.read(uri).map(|bytes| self.judge(uri, bytes)) {
            Ok(Ok(candidate)) => return Some(candidate),
            Ok(Err(found)) => *found,
            // A copy of what rsync gives says nothing of the web server.
            Err(_) if is_of("https", uri) && !self.remote.offers_rrdp() => return None,
            Err(reason) => {
                let mut found = Findings::new(self.options.profile, uri, FileKind::Ca);
                found.report.kind = Some("trust-anchor");
                found.add(ta::AVAILABLE, reason);
                found
            }
        };
        self.reports.push(found.report);
        None
    }

    fn read(&self, uri: &str) -> Result<Vec<u8>, String> {
        if is_of("https", uri) {
            return download(self.remote, uri, |target| is_of("https", target)).map_err(|failure| match failure {
                Unavailable::Forbidden(target) => format!("it redirects to {target}, which is not an https URL"),
                Unavailable::Failed(reason) => reason,
            });
        }
        if !is_of("rsync", uri) {
            return Err("the URI is neither an rsync nor an https URI".into());
        }
        let (folder, name) = uri.split_at(uri.rfind('/').map_or(0, |position| position + 1));
        let bytes = self.remote.rsync(folder).and_then(|folder| folder.read(name));
        bytes.map_err(|error| format!("it cannot be read: {error}"))
    }

    fn judge(&self, uri: &str, bytes: Vec<u8>) -> Result<Candidate, Box<Findings>> {
        let mut found = Findings::new(self.options.profile, uri, FileKind::Ca);
        let certificate = check_trust_anchor(&bytes, &mut found).inspect(|certificate| {
            check_time(certificate, self.options.at.as_second(), &mut found);
            self.tal.check_key(certificate, &mut found);
            found.tolerate(self.options, true);
        });
        match certificate {
            Some(certificate) if found.report.is_valid() => Ok(Candidate { found, certificate, bytes }),
            _ => Err(Box::new(found)),
        }
    }

    fn break_tie(&mut self, mut fetched: Candidate, cached: Candidate) -> Candidate {
        let rank = |Candidate { certificate, .. }: &Candidate| (certificate.not_before, Reverse(certificate.not_after));
        if rank(&fetched) >= rank(&cached) {
            return fetched;
        }
        let [new, old] = [&fetched, &cached].map(|Candidate { certificate, .. }| {
            format!("from {} to {}", format_time(certificate.not_before), format_time(certificate.not_after))
        });
        fetched.found.add(
            ta::TIEBREAK,
            format!("the fetched certificate is valid {new}, so the cached one, valid {old}, is used instead"),
        );
        self.reports.push(fetched.found.report);
        cached
    }
}

fn is_of(scheme: &str, uri: &str) -> bool {
    uri.split_once("://").is_some_and(|(own, _)| own.eq_ignore_ascii_case(scheme))
}
