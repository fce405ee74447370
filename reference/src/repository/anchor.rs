//! From a TAL to its trust anchor: RFC 8630 section 3.

use std::path::Path;

use anyhow::{Result, anyhow};
use spec::FileKind;
use spec::text::printable;

use super::product::ValidAuthority;
use super::store::Store;
use crate::authority::check_trust_anchor;
use crate::findings::Findings;
use crate::options::Options;
use crate::path::{Issuer, check_time};
use crate::tal::Tal;

/// The first valid trust anchor at one of the TAL's URIs.
pub fn find(tal: &Tal, store: &Store, repository: &Path, options: &Options) -> Result<ValidAuthority> {
    let mut first_error = None;
    for (uri, bytes) in tal.uris.iter().filter_map(|uri| Some((uri, store.read(uri).ok()?))) {
        let mut found = Findings::new(options.profile, uri, FileKind::Ca);
        let certificate = check_trust_anchor(&bytes, &mut found).inspect(|certificate| {
            check_time(certificate, options.at.as_second(), &mut found);
            tal.check_key(certificate, &mut found);
        });
        if let Some(certificate) = certificate.filter(|_| found.report.is_valid()) {
            // With several URIs in the TAL, certificates may refer to any of them.
            let only_uri = (tal.uris.len() == 1 && uri.starts_with("rsync://")).then(|| uri.clone());
            return Ok(ValidAuthority { found, issuer: Issuer::new(certificate, None, only_uri) });
        }
        let fault = found.first_fault().unwrap_or_default();
        first_error.get_or_insert(anyhow!("the trust anchor {} is not valid: {}", printable(uri), printable(&fault)));
    }
    Err(first_error.unwrap_or_else(|| {
        anyhow!(
            "{} does not hold the trust anchor, {}\ngive the folder in which rsync://HOST/PATH is the file HOST/PATH",
            repository.display(),
            printable(&tal.uris[0])
        )
    }))
}
