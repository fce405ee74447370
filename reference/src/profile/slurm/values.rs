//! Reads the members of a SLURM file's objects and their values, and reports each fault with its place.

use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use base64::{DecodeError, Engine};
use ipnet::IpNet;
use spec::Clause;
use spec::clauses::{bgpsec, slurm};

use super::json::Json;
use crate::encoding::asn1::read_der;
use crate::findings::Findings;
use crate::profile::x509::read_router_key;

const COMMENT: &str = "comment";

/// A value with a fault is read as `None`. The file is then not applied, so it does not matter what is missing from it.
pub struct Reader<'f>(pub &'f mut Findings);

impl Reader<'_> {
    /// `fault` continues the place, as in "is missing".
    pub fn report(&mut self, clause: &'static Clause, value: &Json<'_>, fault: &str) {
        // Only the first fault of each clause is kept, and it takes time to find a place.
        if !self.0.has(clause) {
            self.0.add(clause, format!("{} {fault}", value.place()));
        }
    }

    fn report_value(&mut self, clause: &'static Clause, value: &Json<'_>) {
        self.report(clause, value, &format!("is {}", value.shown()));
    }

    /// The values of these members. The first `required` of them must be there, and none twice, by `clause`.
    pub fn members<'a, const COUNT: usize>(
        &mut self,
        object: &Json<'a>,
        names: [&str; COUNT],
        required: usize,
        clause: &'static Clause,
    ) -> [Option<Json<'a>>; COUNT] {
        let mut values = [const { None }; COUNT];
        let Some(members) = object.members() else {
            self.report(slurm::MEMBERS, object, &format!("is {}, and no object", object.shown()));
            return values;
        };
        for (name, value) in members {
            let clause = if name == COMMENT { slurm::COMMENT } else { clause };
            match names.iter().position(|&known| known == name) {
                None => self.report(slurm::NO_OTHER_MEMBERS, &value, &format!("is none of {}", names.join(", "))),
                Some(index) if values[index].is_some() => self.report(clause, &value, "stands twice"),
                Some(_) if name == COMMENT && value.string().is_none() => self.report_value(clause, &value),
                Some(index) => values[index] = Some(value),
            }
        }
        if let Some(index) = values[..required].iter().position(Option::is_none) {
            self.report(clause, object, &format!("has no {}", names[index]));
        }
        values
    }

    /// A number from `least` to `most`.
    pub fn number(&mut self, value: &Json<'_>, least: u32, most: u32, clause: &'static Clause) -> Option<u32> {
        let is_allowed = |number: &f64| number.fract() == 0.0 && (f64::from(least)..=f64::from(most)).contains(number);
        let Some(number) = value.number().filter(is_allowed) else {
            self.report_value(clause, value);
            return None;
        };
        if !value.text().bytes().all(|byte| byte.is_ascii_digit()) {
            self.report_value(slurm::PLAIN_NUMBERS, value);
        }
        Some(number as u32)
    }

    pub fn asn(&mut self, value: &Json<'_>) -> Option<u32> {
        self.number(value, 0, u32::MAX, slurm::ASN)
    }

    pub fn prefix(&mut self, value: &Json<'_>) -> Option<IpNet> {
        let Some(prefix) = value.string().and_then(|text| text.parse::<IpNet>().ok()) else {
            self.report_value(slurm::PREFIX, value);
            return None;
        };
        if prefix != prefix.trunc() {
            self.report(slurm::NO_HOST_BITS, value, &format!("is {prefix}, which is read as {}", prefix.trunc()));
        }
        Some(prefix.trunc())
    }

    fn base64(&mut self, value: &Json<'_>) -> Option<Vec<u8>> {
        let Some(text) = value.string() else {
            self.report_value(slurm::BASE64, value);
            return None;
        };
        if text.contains(['+', '/']) {
            self.report_value(slurm::BASE64_ALPHABET, value);
        }
        let decoded = BASE64_URL_SAFE_NO_PAD.decode(text.replace('+', "-").replace('/', "_"));
        let fault = |error: &DecodeError| match error {
            DecodeError::InvalidByte(offset, _) => format!("has a wrong character at position {}", offset + 1),
            DecodeError::InvalidLength(_) => "has a character too many or too few".into(),
            DecodeError::InvalidLastSymbol(..) => "ends in a character whose unused bits are not zero".into(),
            DecodeError::InvalidPadding => "ends in =".into(),
        };
        decoded.inspect_err(|error| self.report(slurm::BASE64, value, &fault(error))).ok()
    }

    /// `of_length` is the clause that demands 20 octets.
    pub fn ski(&mut self, value: &Json<'_>, of_length: &'static Clause) -> Option<Vec<u8>> {
        let ski = self.base64(value)?;
        if ski.len() != 20 {
            self.report(of_length, value, &format!("has {} octets", ski.len()));
        }
        Some(ski)
    }

    /// The SubjectPublicKeyInfo, and the SHA-1 hash of its key.
    pub fn public_key(&mut self, value: &Json<'_>) -> Option<(Vec<u8>, Vec<u8>)> {
        let spki = self.base64(value)?;
        let mut of_key = self.0.scratch();
        let hash = read_der(&spki, "the key", &mut of_key).map(|key| read_router_key(&key, &mut of_key));
        let fault = match hash {
            Some(Ok(hash)) if of_key.report.is_valid() => {
                if of_key.has(bgpsec::KEY_ON_CURVE) {
                    self.report(bgpsec::KEY_ON_CURVE, value, "is no point of its curve");
                }
                return Some((spki, hash));
            }
            Some(Err(fault)) => fault,
            Some(Ok(_)) | None => of_key.report.first_fault().unwrap_or_default(),
        };
        self.report(slurm::PUBLIC_KEY, value, &format!("is no router's key ({fault})"));
        None
    }
}
