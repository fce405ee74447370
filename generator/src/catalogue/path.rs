//! The certification path: RFC 6487 section 7, RFC 3779 sections 2.3 and 3.3.

use super::vocabulary::*;
use crate::objects::certificate::{START, common_name, name, serial};

/// Faults that show with the issuer's certificate and CRL at hand.
pub fn add_for_issuer(cases: &mut Cases) {
    let faults = [
        (
            "signature-differs",
            "The certificate's signature is wrong in its last bit.",
            "ee.signature",
            Encode(Corrupt),
            path::SIGNATURE,
        ),
        (
            "signed-by-stranger",
            "The certificate names its CA, and is signed with another key.",
            "ee.signature",
            Encode(StrangersKey),
            path::SIGNATURE,
        ),
        (
            "issuer-name-differs",
            "The certificate's issuer is not the CA's subject.",
            "ee.issuer",
            Replace(name("stranger")),
            path::ISSUER_NAME,
        ),
        (
            "authority-key-differs",
            "The Authority Key Identifier differs from the CA's in its last bit.",
            "ee.extensions.aki.value.key_id",
            Encode(Corrupt),
            path::AUTHORITY_KEY,
        ),
    ];
    for (name, description, path, op, clause) in faults {
        cases.add(format!("path-{name}"), description).edit(path, op).violates(clause);
    }
    cases.add("path-issuer-name-upper-case", "The issuer is the CA's subject in upper case. RFC 5280 7.1 matches the two, and 4.1.2.6 tells the CA to encode them alike.")
        .with(|plan| {
            let text = common_name(&plan.authorities[0].folder).to_uppercase();
            plan.edit("ee.issuer.common_name.value", Replace(string(tag::PRINTABLE_STRING, &text)));
        })
        .undecided();
    cases
        .add("path-other-certificate-revoked", "The CRL revokes another certificate of the CA.")
        .edit("crl.revoked", Replace(sequence([sequence([serial("stranger"), utc_time(START)])])));
    cases
        .like("path-other-certificate-revoked", "path-revoked", "The CRL revokes the certificate.")
        .with(|plan| plan.edit("crl.revoked.0.0", Replace(serial(&plan.label(&plan.objects[0].file)))))
        .violates(path::NOT_REVOKED);
    for (name, what, path, op) in [
        ("signature-differs", "has a wrong signature", "crl.signature", Encode(Corrupt)),
        ("stale", "was due for an update in June 2025", "crl.next_update", Replace(utc_time("250601000000Z"))),
    ] {
        cases
            .add(format!("path-crl-{name}"), format!("The CA's only CRL {what}."))
            .edit(path, op)
            .violates(path::CRL_VALID)
            .sibling(SiblingFate::Lost);
    }
    direct_resources(cases);
}

/// Faults that take the whole repository to see.
pub fn add_for_repository(cases: &mut Cases) {
    cases.add("path-crl-location-differs", "The distribution point names a CRL that does not exist, so revocation cannot be checked as RFC 6487 7.2 demands.")
        .edit("ee.extensions.crldp.value.0.full_name.0", Replace(uri("rsync://rpki.test/repo/nowhere/other.crl")))
        .violates(path::CRL_LOCATION);
    cases
        .add("path-issuer-location-differs", "The caIssuers URI names a certificate that does not exist.")
        .edit("ee.extensions.aia.value.0.location", Replace(uri("rsync://rpki.test/repo/nowhere/other.cer")))
        .violates(path::ISSUER_LOCATION);
    let faults = [
        (
            "expired",
            "expired in June 2025",
            "ca.validity.not_after",
            Replace(utc_time("250601000000Z")),
            path::NOT_AFTER,
        ),
        (
            "not-yet-valid",
            "becomes valid on the last day of 2049",
            "ca.validity.not_before",
            Replace(utc_time("491231000000Z")),
            path::NOT_BEFORE,
        ),
        (
            "signed-by-stranger",
            "is not signed with the trust anchor's key",
            "ca.signature",
            Encode(StrangersKey),
            path::SIGNATURE,
        ),
        ("not-a-ca", "has no Basic Constraints", "ca.extensions.basic_constraints", Remove, path::ISSUER_IS_CA),
    ];
    for (name, what, path, op, clause) in faults {
        cases
            .add(format!("path-ca-{name}"), format!("The CA's certificate {what}."))
            .edit(path, op)
            .violates(clause)
            .sibling(SiblingFate::Lost);
    }
    indirect_resources(cases);
}

/// A name, what is taken, and how.
type Shortfall = (&'static str, &'static str, fn(Marker, &mut Resources));

/// The clause, and the ways to take from a CA some of what the EE certificate holds.
fn shortfalls(kind: Kind) -> (&'static Clause, Vec<Shortfall>) {
    if kind != Kind::Roa {
        let without_asn = |m: Marker, held: &mut Resources| {
            held.asns = Holding::Listed(vec![AsBlock::range(m.asn(0), m.asn(3)), AsBlock::range(m.asn(5), m.asn(15))]);
        };
        return (path::AS_ENCOMPASSED, vec![("asn", "the object's AS number", without_asn)]);
    }
    let ipv4 = |m: Marker, held: &mut Resources| held.ipv4 = Holding::Listed(vec![m.units(Family::Ipv4, 0, 62)]);
    let ipv6 = |m: Marker, held: &mut Resources| {
        let block = m.units(Family::Ipv6, 0, 127);
        held.ipv6 = Holding::Listed(vec![Block { first: block.first + 1, ..block }]);
    };
    let shortfalls: Vec<Shortfall> = vec![
        ("ipv4", "the EE certificate's last IPv4 address, which the ROA does not use", ipv4),
        ("ipv6", "the EE certificate's first IPv6 address, which the ROA does not use", ipv6),
        ("prefix", "an IPv4 prefix of the ROA", |m, held| {
            held.ipv4 = Holding::Listed(vec![m.units(Family::Ipv4, 0, 31)])
        }),
    ];
    (path::IP_ENCOMPASSED, shortfalls)
}

fn direct_resources(cases: &mut Cases) {
    let (clause, shortfalls) = shortfalls(cases.kind);
    for (name, what, take) in shortfalls {
        cases
            .add(format!("path-ca-lacks-{name}"), format!("The CA lacks {what}."))
            .with(move |plan| take(plan.marker, &mut plan.authorities[0].resources))
            .violates(clause);
    }
    // The manifest's EE certificate then inherits what its CA does not have, which may cost the publication point.
    if cases.kind == Kind::Roa {
        cases
            .add("path-ca-without-ip-extension", "The CA's certificate has no IP extension.")
            .edit("ca.extensions.ip", Remove)
            .violates_all(&[clause, path::IP_EXTENSION_THROUGHOUT])
            .sibling(SiblingFate::Lost);
    } else {
        cases
            .add("path-ca-holds-only-asn", "The CA holds just the object's AS number.")
            .with(|plan| plan.authorities[0].resources.asns = Holding::Listed(vec![AsBlock::id(plan.marker.asn(4))]));
        cases
            .add("path-ca-without-as-extension", "The CA's certificate has no AS extension.")
            .edit("ca.extensions.as", Remove)
            .violates_all(&[clause, path::AS_EXTENSION_THROUGHOUT])
            .sibling(SiblingFate::Either);
    }
}

fn indirect_resources(cases: &mut Cases) {
    let (two_levels, inherits) = ("path-two-levels", "path-ca-inherits");
    cases
        .add(two_levels, "Another CA stands between the trust anchor and the object's CA.")
        .with(|plan| plan.authorities[0].parent = Some(plan.add_authority("parent")));
    cases
        .like(two_levels, inherits, "The CA inherits all its resources from the CA above it.")
        .with(|plan| plan.authorities[0].resources = Resources::INHERIT)
        .exercises(path::INHERIT);
    cases
        .like(two_levels, "path-ca-revoked", "The CA above revokes the certificate of the object's CA.")
        .with(|plan| plan.authorities[0].is_revoked = true)
        .violates(path::NOT_REVOKED)
        .sibling(SiblingFate::Lost);
    let (clause, shortfalls) = shortfalls(cases.kind);
    for (name, what, take) in shortfalls {
        let from_parent = move |plan: &mut Plan| {
            let parent = plan.authorities.len() - 1;
            take(plan.marker, &mut plan.authorities[parent].resources);
        };
        cases
            .like(
                inherits,
                format!("path-inherited-lacks-{name}"),
                format!("The CA inherits from one that lacks {what}."),
            )
            .with(from_parent)
            .violates(clause);
        cases
            .like(
                two_levels,
                format!("path-two-levels-up-lacks-{name}"),
                format!("The CA's certificate is invalid, since its issuer lacks {what}."),
            )
            .with(from_parent)
            .violates(clause)
            .sibling(SiblingFate::Lost);
    }
}
