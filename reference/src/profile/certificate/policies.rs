//! Certificate Policies: RFC 6487 section 4.8.9, RFC 7318.

use const_oid::ObjectIdentifier;
use const_oid::db::rfc5912;
use spec::clauses::ee;
use x509_cert::ext::pkix::CertificatePolicies;

use crate::encoding::asn1::Element;
use crate::findings::Findings;

const RPKI_POLICY: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.14.2");

pub fn check(value: &Element<'_>, found: &mut Findings) -> Result<(), String> {
    let CertificatePolicies(policies) = value.decode()?;
    if policies.len() != 1 {
        found.add(ee::ONE_POLICY, format!("there are {}", policies.len()));
    }
    for policy in policies {
        if policy.policy_identifier != RPKI_POLICY {
            found.add(ee::POLICY_ID, format!("it has {}", policy.policy_identifier));
        }
        let Some(qualifiers) = policy.policy_qualifiers else { continue };
        match qualifiers.len() {
            0 => return Err("policyQualifiers is empty".into()),
            1 => {}
            count => found.add(ee::ONE_QUALIFIER, format!("there are {count}")),
        }
        for qualifier in qualifiers {
            if qualifier.policy_qualifier_id != rfc5912::ID_QT_CPS {
                found.add(ee::QUALIFIER_CPS, format!("it has {}", qualifier.policy_qualifier_id));
            } else if qualifier.qualifier.is_none_or(|uri| uri.decode_as::<der::asn1::Ia5String>().is_err()) {
                return Err("the CPS pointer is no IA5String".into());
            }
        }
    }
    Ok(())
}
