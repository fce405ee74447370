//! The certificate of a CA as a file: one that an issuer signed, or a trust anchor's (RFC 8630 section 2.3).

use spec::clauses::{path as path_clauses, ta};

use crate::findings::Findings;
use crate::profile::certificate::{Certificate, Holding, Role};
use crate::profile::path::{self, Issuer, RESOURCE_NAMES};

/// Checks the profile and, given an issuer, the path, but not the time. `None` if it cannot be read.
pub fn check_issued(bytes: &[u8], issuer: Option<&Issuer>, found: &mut Findings) -> Option<Certificate> {
    let certificate = Certificate::read_file(bytes, Role::Authority, found)?;
    if !certificate.extensions.is_ca && certificate.extensions.is_for_objects {
        // All else that a CA's profile finds in it follows from this.
        *found = found.scratch();
        found.add(path_clauses::ISSUER_IS_CA, "it is an EE certificate, by its Basic Constraints and its Key Usage");
    } else if let Some(issuer) = issuer {
        issuer.check(&certificate, found);
        if issuer.key_ids.contains(&certificate.key_id) {
            found
                .add(path_clauses::NO_LOOP, format!("the key {} is on its own path", hex::encode(&certificate.key_id)));
        }
    }
    Some(certificate)
}

/// Checks all but the time and the TAL.
pub fn check_trust_anchor(bytes: &[u8], found: &mut Findings) -> Option<Certificate> {
    found.report.kind = Some("trust-anchor");
    let certificate = Certificate::read_file(bytes, Role::TrustAnchor, found)?;
    let Certificate { issuer, subject, key_id, extensions, .. } = &certificate;
    if !issuer.matches(subject) {
        found.add(ta::SELF_ISSUED, format!("the issuer is \"{issuer}\", and the subject \"{subject}\""));
    }
    let has_signed = certificate.has_signed(&certificate.signed);
    found.verified.by_issuer = has_signed == Some(true);
    if has_signed == Some(false) {
        found.add(ta::SELF_SIGNED, "its own key does not verify the signature");
    }
    if let Some(id) = extensions.authority_key_id.as_ref().filter(|&id| id != key_id) {
        found.add(ta::AUTHORITY_KEY, format!("it is {}, and the hash is {}", hex::encode(id), hex::encode(key_id)));
    }
    for (holding, what) in path::holdings(&certificate).into_iter().zip(RESOURCE_NAMES) {
        if matches!(holding, Some(Holding::Inherit)) {
            found.add(ta::NO_INHERIT, format!("it inherits {what}"));
        }
    }
    Some(certificate)
}

/// Whether it is meant as a trust anchor, though its names or its signature may be wrong for one.
pub fn resembles_trust_anchor(certificate: &Certificate) -> bool {
    let names_no_other_key =
        certificate.extensions.authority_key_id.as_ref().is_none_or(|id| *id == certificate.key_id);
    certificate.has_signed(&certificate.signed) == Some(true)
        || certificate.issuer.matches(&certificate.subject) && names_no_other_key
}
