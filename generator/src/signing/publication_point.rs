//! Gathers the signed files of a publication point, and completes it.

use anyhow::{Context, Result};

use super::Authority;
use crate::case::{Ca, Publication};
use crate::objects::manifest::FileAndHash;

/// Files for one publication point, and for those below it.
#[derive(Default)]
pub struct Signed {
    /// Each with its path below the base URI.
    pub files: Vec<(String, Vec<u8>)>,
    /// What the point's manifest is to list.
    pub listed: Vec<FileAndHash>,
}

impl Signed {
    pub(super) fn add(&mut self, path: String, bytes: Vec<u8>, publication: Publication) {
        let name = path.rsplit('/').next().unwrap_or_default();
        match publication {
            Publication::Listed | Publication::Missing => self.listed.push(FileAndHash::new(name, &bytes)),
            Publication::Mismatched => self.listed.push(FileAndHash::new(name, &[&bytes[..], &[0]].concat())),
            Publication::Unlisted => {}
        }
        if publication != Publication::Missing {
            self.files.push((path, bytes));
        }
    }

    pub(super) fn append(&mut self, other: Self) {
        self.files.extend(other.files);
        self.listed.extend(other.listed);
    }

    /// Adds the CRL, the manifest and the certificate of the CA whose point this is. The result belongs to the point of
    /// its issuer, and lists only the certificate.
    pub fn close(mut self, authority: &Authority<'_>, revoked: &[&str], issuer: &Authority<'_>) -> Result<Self> {
        let ca = authority.ca;
        let mut above = Self::default();
        let certificate = issuer.sign_certificate(authority, &ca.certificate.edits)?;
        above.add(ca.certificate_path(), certificate, ca.certificate.publication);
        self.add(ca.path(Ca::CRL), authority.sign(authority.crl(revoked), &ca.crl.edits)?, ca.crl.publication);
        let manifest = authority.sign_manifest(self.listed).context("in the manifest")?;
        above.files.extend(self.files);
        above
            .files
            .extend((ca.manifest.publication != Publication::Missing).then(|| (ca.path(Ca::MANIFEST), manifest)));
        Ok(above)
    }
}
