//! The signature, serial numbers and times: RFC 5280 sections 4.1 and 5.1.

use const_oid::db::rfc5912;
use spec::clauses::ee;

use crate::encoding::asn1::{Element, Fields, tag};
use crate::encoding::crypto::{Algorithm, Signed};
use crate::findings::Findings;

/// The three parts of a certificate or CRL.
pub struct Parts<'e, 'a> {
    pub tbs: &'e Element<'a>,
    algorithm: Algorithm,
    signature: &'e Element<'a>,
}

pub fn split_signed<'e, 'a>(
    element: &'e Element<'a>,
    [owner, tbs]: [&'static str; 2],
    found: &mut Findings,
) -> Result<Parts<'e, 'a>, String> {
    let mut fields = Fields::of(element, owner)?;
    let tbs = fields.required(tag::SEQUENCE, tbs)?;
    let algorithm = Algorithm::read(fields.required(tag::SEQUENCE, "signatureAlgorithm")?)?;
    let signature = fields.required(tag::BIT_STRING, "signatureValue")?;
    found.syntax(ee::SYNTAX, fields.end());
    Ok(Parts { tbs, algorithm, signature })
}

/// `inner` is the algorithm that the signed part names.
pub fn read_signature(parts: &Parts<'_, '_>, inner: &Algorithm, found: &mut Findings) -> Signed {
    check_algorithms(inner, &parts.algorithm, found);
    Signed::new(parts.tbs, found.report.is_valid() || parts.tbs.is_der(), inner, parts.signature)
}

/// In seconds since 1970.
pub fn read_time(element: &Element<'_>, name: &str, found: &mut Findings) -> Result<i64, String> {
    let time = element.time().ok_or_else(|| format!("{name} is {} and not a time", tag::name(element.tag())))?;
    if time.could_be_utc_time {
        found.add(ee::TIME_TYPE, format!("{name} is the GeneralizedTime {}", element.text()));
    }
    if time.has_fraction {
        found.add(ee::TIME_NO_FRACTION, format!("{name} is {}", element.text()));
    }
    Ok(time.seconds)
}

pub fn check_serial(serial: &Element<'_>, found: &mut Findings) {
    if serial.integer() <= 0 {
        found.add(ee::SERIAL_POSITIVE, format!("it is {}", serial.describe_integer()));
    }
    if serial.integer_octets().len() > 20 {
        found.add(ee::SERIAL_LENGTH, format!("it takes {}", serial.integer_octets().len()));
    }
}

fn check_algorithms(inner: &Algorithm, outer: &Algorithm, found: &mut Findings) {
    for algorithm in [inner, outer].into_iter().filter(|algorithm| !algorithm.is(&rfc5912::SHA_256_WITH_RSA_ENCRYPTION))
    {
        found.add(ee::SIGNATURE_ALGORITHM, format!("it is {}", algorithm.describe()));
    }
    if !inner.has_same_id(outer) {
        found.add(
            ee::SIGNATURE_ALGORITHMS_MATCH,
            format!("it is {} inside and {} outside", inner.describe(), outer.describe()),
        );
    } else if inner.parameters != outer.parameters {
        found.add(ee::SIGNATURE_PARAMETERS_MATCH, "only one of them has NULL parameters");
    }
}
