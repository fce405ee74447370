//! Certificate revocation lists (RFC 6487 section 5).

use const_oid::db::rfc5280;

use super::certificate::{END, Issuer, START, extension, serial, signature_algorithm, signed_by_issuer};
use crate::tree::value::*;
use crate::tree::{Node, constant};

/// A CRL that revokes the certificates of these labels.
pub fn crl(issuer: &Issuer, revoked: &[&str]) -> Node {
    let extensions = sequence([
        issuer.key_id.clone().named("aki"),
        constant!(extension(&rfc5280::ID_CE_CRL_NUMBER, false, integer(1))).named("number"),
    ]);
    signed_by_issuer(sequence([
        integer(1).named("version"),
        signature_algorithm().named("tbs_algorithm"),
        issuer.name.clone().named("issuer"),
        utc_time(START).named("this_update"),
        utc_time(END).named("next_update"),
        optional((!revoked.is_empty()).then(|| revoked_certificates(revoked))).named("revoked"),
        explicit(0, extensions.named("extensions")).wrapper("extensions_tag"),
    ]))
}

pub fn revoked_certificates(labels: &[&str]) -> Node {
    sequence(labels.iter().map(|label| sequence([serial(label).named("serial"), utc_time(START).named("date")])))
}
