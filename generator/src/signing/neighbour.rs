//! Signs the files that stand beside a case's objects.

use anyhow::{Context, Result};

use super::Authority;
use crate::case::{Body, Ca, Neighbour, Repository, Target};
use crate::objects::neighbours::{GHOSTBUSTERS, neighbouring_router, vcard};
use crate::objects::resources::{AsBlock, Resources};
use crate::objects::signed_object::signed_object;
use crate::settings::Settings;
use crate::tree::Edit;

pub fn sign(issuer: &Authority<'_>, neighbour: &Neighbour, repository: &Repository) -> Result<Vec<u8>> {
    let Neighbour { name, body, file } = neighbour;
    let (key, asn) = (issuer.ee_key(name, file)?, repository.marker.asn(0));
    let for_asn = || issuer.ee_certificate(name, &key, &Resources::asns([AsBlock::id(asn)]));
    let tree = match body {
        Body::RouterCertificate => neighbouring_router(for_asn(), asn)?,
        Body::Ghostbusters => {
            signed_object(GHOSTBUSTERS, vcard(), issuer.ee_certificate(name, &key, &Resources::INHERIT))
        }
        Body::EeCertificate => for_asn(),
        Body::Crl => issuer.crl(&[]).tree,
        Body::CaCertificate(folder) => {
            let ca = repository.cas.iter().find(|ca| ca.folder == *folder).context("the case has no such CA")?;
            return issuer.sign_certificate(&Authority::new(issuer.settings, ca)?, &file.edits);
        }
        Body::CopyOf(target) => return copy(issuer.settings, *target, &file.edits, repository),
        Body::Bytes(bytes) => return Ok(bytes.to_vec()),
    };
    issuer.sign_tree(tree, &key, &file.edits)
}

fn copy(settings: &Settings, target: Target, edits: &[Edit], repository: &Repository) -> Result<Vec<u8>> {
    let (ca, anchor) = (&repository.cas[0], Ca::trust_anchor());
    let own = Authority::new(settings, ca)?;
    match target {
        Target::Object => own.sign(own.object(&ca.objects[0])?, &[&ca.objects[0].file.edits, edits].concat()),
        Target::Crl => own.sign(own.crl(&[]), edits),
        Target::Manifest => own.sign(own.manifest(Vec::new())?, edits),
        Target::Ca => {
            let parent = repository.cas.iter().find(|other| other.folder == ca.parent).unwrap_or(&anchor);
            Authority::new(settings, parent)?.sign_certificate(&own, &[&ca.certificate.edits, edits].concat())
        }
    }
}
