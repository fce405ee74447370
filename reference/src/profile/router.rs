//! A BGPsec router certificate: RFC 8209 section 3.

use const_oid::ObjectIdentifier;
use const_oid::db::{rfc5280, rfc5912};
use spec::FileKind;
use spec::clauses::{bgpsec, ee};

use crate::encoding::asn1::{Element, parse, tag};
use crate::findings::Findings;
use crate::options::Options;
use crate::profile::certificate::{BGPSEC_ROUTER, Certificate, Holding, Role, asns_of};
use crate::profile::content::{Router, Statement};
use crate::profile::object::Checked;
use crate::profile::path::{Issuer, check_time};

/// A router's certificate has the same file extension as a CA's. Three things tell them apart: an elliptic-curve key, the
/// key purpose of routers, and the lack of cA. Two are enough, so that a fault in one is reported as just that.
pub fn is_routers(bytes: &[u8]) -> bool {
    let (root, _) = parse(bytes);
    let Some(tbs) = root.children.first() else { return false };
    let has_elliptic_key = tbs.children.iter().any(|field| {
        let algorithm = field.children.first().and_then(|algorithm| algorithm.children.first());
        algorithm.is_some_and(|id| id.is_oid(&rfc5912::ID_EC_PUBLIC_KEY))
    });
    let has_purpose = has_in_extension(tbs, &rfc5280::ID_CE_EXT_KEY_USAGE, |purpose| purpose.is_oid(&BGPSEC_ROUTER));
    let is_ca = has_in_extension(tbs, &rfc5280::ID_CE_BASIC_CONSTRAINTS, |ca| ca.tag() == tag::BOOLEAN && ca.boolean());
    [has_elliptic_key, has_purpose, !is_ca].into_iter().filter(|&holds| holds).count() >= 2
}

/// Whether the value of this extension is a list with such an element.
fn has_in_extension(tbs: &Element<'_>, id: &ObjectIdentifier, is_wanted: impl Fn(&Element<'_>) -> bool) -> bool {
    let tagged = tbs.children.iter().filter(|field| field.tag() == tag::constructed(3));
    let mut extensions = tagged.flat_map(|tagged| &tagged.children).flat_map(|list| &list.children);
    extensions.any(|extension| match &extension.children[..] {
        [own_id, .., value] if own_id.is_oid(id) => parse(&value.octets()).0.children.iter().any(&is_wanted),
        _ => false,
    })
}

/// Checks the profile, the time and, given an issuer, the path.
pub fn check_router(file: &str, bytes: &[u8], issuer: Option<&Issuer>, options: &Options) -> Checked {
    let mut found = Findings::new(options.profile, file, FileKind::Router);
    let Some(certificate) = Certificate::read_file(bytes, Role::Router, &mut found) else {
        return Checked { found, statement: None, ee: None };
    };
    let mut asns = Vec::new();
    match certificate.extensions.as_numbers.get().map(|numbers| &numbers.holding) {
        Some(Holding::Inherit) => found.add(bgpsec::NO_INHERIT, "the certificate inherits its AS numbers"),
        Some(Holding::Listed(_)) if found.has(ee::AS_NOT_EMPTY) => {
            found.add(bgpsec::ONE_OR_MORE_ASNS, "the certificate lists no AS numbers")
        }
        Some(Holding::Listed(ranges)) => asns.extend(ranges.iter().filter_map(asns_of)),
        None => {}
    }
    check_time(&certificate, options.at.as_second(), &mut found);
    if let Some(issuer) = issuer {
        issuer.check(&certificate, &mut found);
    }
    let ski = certificate.extensions.subject_key_id.get().unwrap_or(&certificate.key_id).clone();
    let router = Router { asns, ski, spki: certificate.key_info.clone() };
    Checked { found, statement: Some(Statement::Router(router)), ee: Some(certificate) }
}
