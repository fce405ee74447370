//! No certificate is revoked, by a CRL that is itself valid: RFC 6487 section 7.2, step 5.

use crate::catalogue::vocabulary::*;
use crate::objects::certificate::serial;
use crate::objects::crl::revoked_certificates;

pub fn add(list: &mut List) {
    let list = &mut list.scoped(Scope::Issuer);
    list.add("other-certificate-revoked", "The CA's CRL revokes an unrelated certificate.")
        .edit("crl.revoked", Replace(revoked_certificates(&["stranger"])));
    list.like("other-certificate-revoked")
        .add("revoked", "The certificate is revoked by its CA's CRL.")
        .edit_from("crl.revoked.0.0", |repo| Replace(serial(&repo.target_label())))
        .violates(path::NOT_REVOKED);
    list.about(Target::Crl)
        .add("crl-signature-differs", "The CA's only CRL has a wrong signature.")
        .edit("crl.signature", Encode(Corrupt))
        .violates(path::CRL_VALID);
    list.about(Target::Crl)
        .add("crl-stale", "The CA's only CRL is stale: its nextUpdate was in June 2025.")
        .edit("crl.next_update", Replace(utc_time("250601000000Z")))
        .violates(path::CRL_VALID);

    let list = &mut list.scoped(Scope::Repository);
    let description = "The certificate's CRL distribution point refers to a CRL that does not exist, so revocation \
        cannot be checked as RFC 6487 §7.2 requires.";
    list.add("crl-location-differs", description)
        .edit("ee.extensions.crldp.value.0.full_name.0", Replace(uri("rsync://rpki.test/repo/nowhere/other.crl")))
        .violates(path::CRL_LOCATION);
    list.like("two-levels")
        .add("ca-revoked", "The certificate of the object's CA is revoked by its parent.")
        .with(|repo| repo.ca().is_revoked = true)
        .violates(path::NOT_REVOKED)
        .sibling(SiblingFate::Lost);
}
