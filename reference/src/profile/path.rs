//! One step of a certification path: RFC 6487 section 7, RFC 3779 sections 2.3 and 3.3.

use std::sync::Arc;

use spec::clauses::{ee, path};
use spec::{Clause, Family};

use crate::encoding::asn1::format_time;
use crate::encoding::crypto::Signed;
use crate::findings::Findings;
use crate::profile::certificate::{Certificate, Holding, PublicationPoint, Ranges, describe_asns, describe_block};
use crate::profile::crl::Crl;
use crate::profile::x509::Name;
use crate::source::uri;

/// A CA, as the issuer of the files that are checked.
#[derive(Clone)]
pub struct Issuer {
    pub(crate) certificate: Arc<Certificate>,
    pub(crate) held: Held,
    pub(crate) crl: Option<Arc<Crl>>,
    /// Where its certificate, its manifest and its CRL are published, if that is known.
    pub(crate) certificate_uri: Option<String>,
    pub(crate) manifest_uri: Option<String>,
    pub(crate) crl_uri: Option<String>,
    /// Of the known path, from the top down to this CA.
    pub(crate) key_ids: Vec<Vec<u8>>,
    /// What is wrong with the certificate and the CRL of an issuer that the user gave.
    pub(crate) faults: Vec<Findings>,
}

/// IPv4, IPv6 and AS numbers, with inheritance resolved. `None` where they come from a certificate not at hand.
pub type Held = [Option<Arc<Ranges>>; 3];

pub const RESOURCE_NAMES: [&str; 3] = ["IPv4 addresses", "IPv6 addresses", "AS numbers"];
const AS_NUMBERS: usize = 2;

impl Issuer {
    pub(crate) fn new(certificate: Certificate, above: Option<&Issuer>, certificate_uri: Option<String>) -> Self {
        let key_ids = above.iter().flat_map(|above| &above.key_ids).chain([&certificate.key_id]).cloned().collect();
        let held = held_by(&certificate, above);
        let manifest_uri = certificate.extensions.point.as_ref().map(PublicationPoint::manifest_uri);
        let certificate = Arc::new(certificate);
        Self { certificate, held, crl: None, certificate_uri, manifest_uri, crl_uri: None, key_ids, faults: Vec::new() }
    }

    pub(crate) fn with_crl(&self, crl: Crl, crl_uri: Option<String>) -> Self {
        Self { crl: Some(Arc::new(crl)), crl_uri, ..self.clone() }
    }

    pub(crate) fn check(&self, subject: &Certificate, found: &mut Findings) {
        self.check_origin(&subject.signed, &subject.issuer, subject.extensions.authority_key_id.as_deref(), found);
        if subject.key_id == self.certificate.key_id {
            found.add(ee::OWN_KEY, format!("both are {}", hex::encode(&subject.key_id)));
        }
        check_location(path::ISSUER_LOCATION, &subject.extensions.issuer_uris, self.certificate_uri.as_deref(), found);
        self.check_revocation(subject, found);
        self.check_resources(subject, found);
    }

    /// That a certificate or CRL is this CA's, by its signature, its issuer and its Authority Key Identifier.
    pub(crate) fn check_origin(&self, signed: &Signed, issuer: &Name, key_id: Option<&[u8]>, found: &mut Findings) {
        let own = &self.certificate;
        let has_signed = own.has_signed(signed);
        found.verified.by_issuer = has_signed == Some(true);
        if has_signed == Some(false) {
            found.add(path::SIGNATURE, format!("the key {} does not verify the signature", hex::encode(&own.key_id)));
        }
        if !issuer.matches(&own.subject) {
            found.add(path::ISSUER_NAME, format!("it is \"{issuer}\", and the CA is \"{}\"", own.subject));
        }
        if let Some(id) = key_id.filter(|&id| id != own.key_id) {
            found.add(
                path::AUTHORITY_KEY,
                format!("it is {}, and the hash is {}", hex::encode(id), hex::encode(&own.key_id)),
            );
        }
    }

    pub(crate) fn check_crl(&self, crl: &Crl, found: &mut Findings) {
        self.check_origin(&crl.signed, &crl.issuer, crl.authority_key_id.as_deref(), found);
    }

    pub(crate) fn check_revocation(&self, subject: &Certificate, found: &mut Findings) {
        if self.crl.as_ref().is_some_and(|crl| crl.revokes(&subject.serial)) {
            found.add(path::NOT_REVOKED, format!("the CRL lists 0x{}", hex::encode(&subject.serial)));
        }
        check_location(path::CRL_LOCATION, &subject.extensions.crl_uris, self.crl_uri.as_deref(), found);
    }

    fn check_resources(&self, subject: &Certificate, found: &mut Findings) {
        let (own, claimed) = (&self.certificate.extensions, &subject.extensions);
        for (index, holding) in holdings(subject).into_iter().enumerate() {
            let (Some(Holding::Listed(ranges)), Some(held)) = (holding, &self.held[index]) else { continue };
            let Some(excess) = ranges.first_outside(held) else { continue };
            let (encompassed, throughout, lacks_extension, excess) = match Family::ALL.get(index) {
                Some(&family) => (
                    path::IP_ENCOMPASSED,
                    path::IP_EXTENSION_THROUGHOUT,
                    own.addresses.is_absent(),
                    describe_block(excess, family),
                ),
                None => (
                    path::AS_ENCOMPASSED,
                    path::AS_EXTENSION_THROUGHOUT,
                    own.as_numbers.is_absent(),
                    describe_asns(excess),
                ),
            };
            found.add(encompassed, format!("the issuer does not hold all of {excess}"));
            if lacks_extension {
                found.add(throughout, "the issuer has none");
            }
        }
        if let Some(afi) = claimed.addresses.get().and_then(|addresses| addresses.other_family.as_ref()) {
            found.add(path::IP_ENCOMPASSED, format!("the RPKI delegates no addresses of the family {afi}"));
        }
    }
}

/// One of the URIs that a certificate gives must be the actual one. To give none is a fault of its own.
pub fn check_location(clause: &'static Clause, given: &[String], actual: Option<&str>, found: &mut Findings) {
    if let Some((first, actual)) = given.first().zip(actual)
        && !given.iter().any(|given| uri::is_same(given, actual))
    {
        found.add(clause, format!("it is {first}, and not {actual}"));
    }
}

pub fn check_time(certificate: &Certificate, at: i64, found: &mut Findings) {
    if at < certificate.not_before {
        found.add(path::NOT_BEFORE, format!("it begins at {}", format_time(certificate.not_before)));
    }
    if at > certificate.not_after {
        found.add(path::NOT_AFTER, format!("it expired at {}", format_time(certificate.not_after)));
    }
}

/// Of IPv4, IPv6 and AS numbers.
pub fn holdings(certificate: &Certificate) -> [Option<&Holding>; 3] {
    let addresses =
        |family: Family| certificate.extensions.addresses.get().map(|addresses| &addresses.families[family as usize]);
    [
        addresses(Family::Ipv4),
        addresses(Family::Ipv6),
        certificate.extensions.as_numbers.get().map(|numbers| &numbers.holding),
    ]
}

pub fn held_by(certificate: &Certificate, issuer: Option<&Issuer>) -> Held {
    let holdings = holdings(certificate);
    std::array::from_fn(|index| match holdings[index] {
        None => Some(Arc::default()),
        Some(Holding::Listed(ranges)) => Some(Arc::new(ranges.clone())),
        Some(Holding::Inherit) => issuer.and_then(|issuer| issuer.held[index].clone()),
    })
}

pub fn held_as_numbers(held: &Held) -> Option<&Ranges> {
    held[AS_NUMBERS].as_deref()
}
