//! Signs the files that stand beside a case's objects.

use anyhow::{Context, Result};

use super::Authority;
use crate::case::{Body, Neighbour, Repository};
use crate::objects::neighbours::{GHOSTBUSTERS, router_certificate, vcard};
use crate::objects::resources::{AsBlock, Resources};
use crate::objects::signed_object::signed_object;

pub fn sign(issuer: &Authority<'_>, neighbour: &Neighbour, repository: &Repository) -> Result<Vec<u8>> {
    let Neighbour { name, body, file } = neighbour;
    let (key, asn) = (issuer.ee_key(name, file)?, repository.marker.asn(0));
    let for_asn = || issuer.ee_certificate(name, &key, &Resources::asns([AsBlock::id(asn)]));
    let tree = match body {
        Body::RouterCertificate => router_certificate(for_asn(), asn)?,
        Body::Ghostbusters => {
            signed_object(GHOSTBUSTERS, vcard(), issuer.ee_certificate(name, &key, &Resources::INHERIT))
        }
        Body::EeCertificate => for_asn(),
        Body::Crl => issuer.crl(&[]).tree,
        Body::CaCertificate(folder) => {
            let ca = repository.cas.iter().find(|ca| ca.folder == *folder).context("the case has no such CA")?;
            return issuer.sign_certificate(&Authority::new(issuer.settings, ca)?, &file.edits);
        }
        Body::Bytes(bytes) => return Ok(bytes.clone()),
    };
    issuer.sign_tree(tree, &key, &file.edits)
}
