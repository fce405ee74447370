//! Certificates, CRLs and signed objects share most of their rules. Each is written once, for a signed object and its
//! EE certificate, and this module gives the clause that states it for another kind of file.

use crate::Clause;
use crate::clauses::{self, bgpsec, ca, cms, crl, der, ee, path, repository};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    /// A signed object that gives payloads.
    Object,
    Manifest,
    /// The certificate of a CA.
    Ca,
    Crl,
    /// A BGPsec router certificate.
    Router,
}

impl FileKind {
    /// The clause that states this rule for such a file, or `None` if the rule does not hold there. `ee.version` is
    /// `ca.version` in a CA certificate, for example, and `ee.no-basic-constraints` is nothing.
    pub fn clause(self, rule: &'static Clause) -> Option<&'static Clause> {
        let (group, name) = rule.id.split_once('.')?;
        let (own, syntax, encoding) = match self {
            Self::Manifest if rule == cms::SIGNATURE => return Some(repository::MANIFEST_VALID),
            Self::Object | Self::Manifest => return Some(rule),
            Self::Router => return of_router(rule),
            Self::Ca => ("ca", ca::SYNTAX, ca::DER),
            Self::Crl => ("crl", crl::SYNTAX, crl::DER),
        };
        match (self, group) {
            (_, "der") if rule == der::WELL_FORMED => Some(syntax),
            (_, "der") if rule != der::NO_TRAILING_BYTES => Some(encoding),
            (Self::Crl, "ee") if rule == ee::NO_UNKNOWN_CRITICAL => Some(crl::NO_OTHER_EXTENSIONS),
            (_, "der" | "ee") => clauses::find(&format!("{own}.{name}")),
            (Self::Crl, "path") if rule == path::SIGNATURE || rule == path::CRL_VALID => Some(path::CRL_VALID),
            (Self::Crl, "path") if rule == path::ISSUER_NAME => Some(crl::ISSUER_IS_CA),
            (Self::Crl, "path") if rule == path::AUTHORITY_KEY => Some(crl::AUTHORITY_KEY),
            (Self::Crl, "path" | "ip" | "as") | (_, "cms") => None,
            _ => Some(rule),
        }
    }
}

/// A router certificate is an EE certificate, and keeps those clauses. But no signed object is around it to demand DER.
fn of_router(rule: &'static Clause) -> Option<&'static Clause> {
    let replaced = [
        (der::WELL_FORMED, ee::SYNTAX),
        (der::NO_TRAILING_BYTES, bgpsec::NO_TRAILING_BYTES),
        (ca::FILE_DER, bgpsec::FILE_DER),
    ];
    if let Some((_, own)) = replaced.into_iter().find(|(shared, _)| *shared == rule) {
        return Some(own);
    }
    Some(if rule.module() == "der" { bgpsec::DER } else { rule })
}

#[test]
fn a_ca_shares_every_rule_of_an_ee_certificate_but_these() {
    let of_ee = clauses::all().into_iter().filter(|clause| clause.id.starts_with("ee."));
    let unshared: Vec<&Clause> = of_ee.filter(|clause| FileKind::Ca.clause(clause).is_none()).collect();
    let untestable = [ee::AIA_PERSISTENT, ee::QUALIFIER_KEEPS_POLICY];
    let own = [ee::NO_BASIC_CONSTRAINTS, ee::OWN_KEY, ee::SIA_NO_NOTIFY, ee::SIA_NO_OTHER_METHODS, ee::SIA_RSYNC];
    assert_eq!(unshared.into_iter().filter(|clause| !untestable.contains(clause)).collect::<Vec<_>>(), own);
}

#[test]
fn no_rule_of_a_ca_or_a_crl_cites_the_signed_object_template() {
    let shared = ["ee.", "der.", "cms.", "ip.", "as.", "path."];
    for rule in clauses::all().into_iter().filter(|clause| shared.iter().any(|group| clause.id.starts_with(group))) {
        for clause in [FileKind::Ca, FileKind::Crl].into_iter().filter_map(|kind| kind.clause(rule)) {
            let citation = clause.under(crate::Profile::Current).unwrap().to_string();
            assert!(!citation.contains("6488") && !citation.contains("4.8.8.2"), "{}: {citation}", clause.id);
        }
    }
}
