//! One step of a certification path: RFC 6487 section 7, RFC 3779 sections 2.3 and 3.3.

use std::sync::Arc;

use anyhow::{Result, anyhow, bail};
use spec::clauses::path;
use spec::{Family, Profile};

use crate::asn1::format_time;
use crate::certificate::{Certificate, Holding, Ranges, describe_asns, describe_block};
use crate::crl::Crl;
use crate::findings::Findings;

/// A CA whose own certificate is taken as valid.
pub struct Issuer {
    pub(crate) certificate: Certificate,
    pub(crate) held: Held,
    pub(crate) crl: Option<Crl>,
    /// Where its certificate and its CRL are published, if that is known.
    pub(crate) certificate_uri: Option<String>,
    pub(crate) crl_uri: Option<String>,
}

/// IPv4, IPv6 and AS numbers, with inheritance resolved. `None` where they come from a certificate not at hand.
pub type Held = [Option<Arc<Ranges>>; 3];

const AS_NUMBERS: usize = 2;

impl Issuer {
    /// From the DER of a CA certificate and of its CRL.
    pub fn read(certificate: &[u8], crl: Option<&[u8]>) -> Result<Self> {
        let found = Findings::new(Profile::default(), "");
        let certificate = Certificate::read_authority(certificate, &found)
            .map_err(|error| anyhow!("the issuer is of no use: {error}"))?;
        if !certificate.extensions.is_ca || certificate.key.is_none() {
            bail!("the issuer is not the certificate of a CA with an RSA key");
        }
        let crl = crl
            .map(|crl| Crl::read(crl, &found))
            .transpose()
            .map_err(|error| anyhow!("the CRL is of no use: {error}"))?;
        Ok(Self { crl, ..Self::new(certificate, None, None) })
    }

    pub(crate) fn new(certificate: Certificate, above: Option<&Issuer>, certificate_uri: Option<String>) -> Self {
        Self { held: held_by(&certificate, above), certificate, crl: None, certificate_uri, crl_uri: None }
    }

    /// What `check` cannot tell with this issuer.
    pub(crate) fn gaps(&self) -> Option<&'static str> {
        match (self.crl.is_none(), self.held.iter().any(Option::is_none)) {
            (true, true) => Some("revocation, for want of a CRL, and the resources that the issuer inherits"),
            (true, false) => Some("revocation, for want of a CRL"),
            (false, true) => Some("the resources that the issuer inherits"),
            (false, false) => None,
        }
    }

    pub(crate) fn check(&self, subject: &Certificate, found: &mut Findings) {
        let own = &self.certificate;
        if own.key.as_ref().and_then(|key| subject.signed.is_by(key)) == Some(false) {
            found.add(path::SIGNATURE, format!("the key {} does not verify it", hex::encode(&own.key_id)));
        }
        if subject.issuer.comparable() != own.subject.comparable() {
            found.add(path::ISSUER_NAME, format!("it is \"{}\", and the CA is \"{}\"", subject.issuer, own.subject));
        }
        if let Some(id) = subject.extensions.authority_key_id.as_ref().filter(|&id| *id != own.key_id) {
            found.add(
                path::AUTHORITY_KEY,
                format!("it is {}, and the hash is {}", hex::encode(id), hex::encode(&own.key_id)),
            );
        }
        if self.crl.as_ref().is_some_and(|crl| crl.revokes(subject)) {
            found.add(path::NOT_REVOKED, format!("the CRL lists 0x{}", hex::encode(&subject.serial)));
        }
        let locations = [
            (path::CRL_LOCATION, &subject.extensions.crl_uris, &self.crl_uri),
            (path::ISSUER_LOCATION, &subject.extensions.issuer_uris, &self.certificate_uri),
        ];
        for (clause, given, actual) in locations {
            if let Some((first, actual)) = given
                .first()
                .zip(actual.as_ref())
                .filter(|(_, actual)| !given.iter().any(|uri| is_same_uri(uri, actual)))
            {
                found.add(clause, format!("it is {first}, and not {actual}"));
            }
        }
        self.check_resources(subject, found);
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

/// Host names are not case-sensitive, and paths are.
pub fn is_same_uri(left: &str, right: &str) -> bool {
    let split = |uri| -> (&str, &str) {
        str::strip_prefix(uri, "rsync://").and_then(|rest| rest.split_once('/')).unwrap_or((uri, ""))
    };
    let (left, right) = (split(left), split(right));
    left.0.eq_ignore_ascii_case(right.0) && left.1 == right.1
}

pub fn check_time(certificate: &Certificate, at: i64, found: &mut Findings) {
    if at < certificate.not_before {
        found.add(path::NOT_BEFORE, format!("it begins at {}", format_time(certificate.not_before)));
    }
    if at > certificate.not_after {
        found.add(path::NOT_AFTER, format!("it expired at {}", format_time(certificate.not_after)));
    }
}

fn holdings(certificate: &Certificate) -> [Option<&Holding>; 3] {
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
