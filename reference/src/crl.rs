//! Of a CRL, what it takes to tell whether a certificate is revoked. Its own profile is not checked.

use std::collections::HashSet;

use crate::asn1::{Element, Fields, format_time, read_der, tag};
use crate::certificate::{Certificate, Name};
use crate::crypto::{Algorithm, Signed};
use crate::findings::Findings;

pub struct Crl {
    issuer: Name,
    this_update: i64,
    next_update: i64,
    revoked: HashSet<Vec<u8>>,
    signed: Signed,
}

impl Crl {
    pub fn read(bytes: &[u8], found: &Findings) -> Result<Self, String> {
        let mut scratch = found.scratch();
        let root = read_der(bytes, "the file", &mut scratch).ok_or_else(|| scratch.first_fault().unwrap_or_default());
        root.and_then(|root| Self::read_fields(&root)).map_err(|error| format!("it cannot be read as a CRL ({error})"))
    }

    fn read_fields(root: &Element<'_>) -> Result<Self, String> {
        let mut outer = Fields::of(root, "CertificateList")?;
        let tbs = outer.required(tag::SEQUENCE, "tbsCertList")?;
        let algorithm = Algorithm::read(outer.required(tag::SEQUENCE, "signatureAlgorithm")?)?;
        let signed = Signed::new(tbs, true, &algorithm, outer.required(tag::BIT_STRING, "signatureValue")?);
        let mut fields = Fields::of(tbs, "TBSCertList")?;
        fields.optional(tag::INTEGER);
        fields.required(tag::SEQUENCE, "signature")?;
        let issuer = Name::read(fields.required(tag::SEQUENCE, "issuer")?)?;
        let mut time =
            |name: &str| fields.any(name)?.time().map(|time| time.seconds).ok_or_else(|| format!("{name} is no time"));
        let (this_update, next_update) = (time("thisUpdate")?, time("nextUpdate")?);
        let serial = |entry: &Element<'_>| {
            Ok(Fields::of(entry, "an entry")?.required(tag::INTEGER, "serial number")?.integer_octets().to_vec())
        };
        let revoked = fields
            .optional(tag::SEQUENCE)
            .iter()
            .flat_map(|list| &list.children)
            .map(serial)
            .collect::<Result<_, String>>()?;
        Ok(Self { issuer, this_update, next_update, revoked, signed })
    }

    /// Says why this is not the CA's valid, current CRL.
    pub fn check(&self, authority: &Certificate, at: i64) -> Result<(), String> {
        if authority.key.as_ref().and_then(|key| self.signed.is_by(key)) != Some(true) {
            Err("the CA's key does not verify the CRL's signature".into())
        } else if self.issuer.comparable() != authority.subject.comparable() {
            Err(format!("the CRL's issuer is \"{}\"", self.issuer))
        } else if !(self.this_update..=self.next_update).contains(&at) {
            Err(format!(
                "the CRL is current from {} to {}",
                format_time(self.this_update),
                format_time(self.next_update)
            ))
        } else {
            Ok(())
        }
    }

    pub fn revokes(&self, certificate: &Certificate) -> bool {
        self.revoked.contains(&certificate.serial)
    }
}
