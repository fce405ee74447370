//! The extensions that hold URIs: RFC 6487 sections 4.8.6 to 4.8.8.

use const_oid::ObjectIdentifier;
use const_oid::db::rfc5280;
use spec::clauses::ee;
use x509_cert::ext::pkix::name::{DistributionPointName, GeneralName};
use x509_cert::ext::pkix::{AccessDescription, CrlDistributionPoints};

use crate::asn1::Element;
use crate::findings::Findings;

const RPKI_MANIFEST: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.48.10");
const SIGNED_OBJECT: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.48.11");
const RPKI_NOTIFY: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.48.13");

/// What follows the scheme, if the name is a URI of that scheme.
fn after_scheme<'a>(name: &'a GeneralName, wanted: &str) -> Option<&'a str> {
    let GeneralName::UniformResourceIdentifier(uri) = name else { return None };
    let (scheme, rest) = uri.as_str().split_once("://")?;
    (scheme.eq_ignore_ascii_case(wanted) && !rest.is_empty()).then_some(rest)
}

fn rsync_uri(name: &GeneralName) -> Option<String> {
    after_scheme(name, "rsync").map(|rest| format!("rsync://{rest}"))
}

fn locations(
    descriptions: &[AccessDescription],
    method: ObjectIdentifier,
) -> impl Iterator<Item = &GeneralName> + Clone {
    let of_method = descriptions.iter().filter(move |description| description.access_method == method);
    of_method.map(|description| &description.access_location)
}

/// The rsync URIs among the names of one file.
fn rsync_uris<'a>(mut names: impl Iterator<Item = &'a GeneralName> + Clone, found: &mut Findings) -> Vec<String> {
    let uris: Vec<String> = names.clone().filter_map(rsync_uri).collect();
    if let Some(rest) = names.find_map(|name| after_scheme(name, "https")).filter(|_| !uris.is_empty()) {
        found.add(ee::NO_HTTPS_URI, format!("there is https://{rest}"));
    }
    uris
}

pub fn distribution_points(value: &Element<'_>, found: &mut Findings) -> Result<Vec<String>, String> {
    let CrlDistributionPoints(points) = value.decode()?;
    if points.len() != 1 {
        found.add(ee::CRLDP_ONE_POINT, format!("there are {}", points.len()));
    }
    let mut uris: Vec<String> = Vec::new();
    for point in points {
        if point.reasons.is_some() {
            found.add(ee::CRLDP_NO_REASONS, "it is present");
        }
        if point.crl_issuer.is_some() {
            found.add(ee::CRLDP_NO_CRL_ISSUER, "it is present");
        }
        let Some(DistributionPointName::FullName(names)) = point.distribution_point else {
            found.add(ee::CRLDP_FULL_NAME, "there is no fullName");
            continue;
        };
        if let Some(position) = names.iter().position(|name| !matches!(name, GeneralName::UniformResourceIdentifier(_)))
        {
            found.add(ee::CRLDP_URIS_ONLY, format!("name {} is none", position + 1));
        }
        uris = rsync_uris(names.iter(), found);
        if uris.is_empty() {
            found.add(ee::CRLDP_RSYNC, format!("none of its {} names is one", names.len()));
        }
    }
    Ok(uris)
}

pub fn authority(value: &Element<'_>, found: &mut Findings) -> Result<Vec<String>, String> {
    let descriptions: Vec<AccessDescription> = value.decode()?;
    let uris = rsync_uris(locations(&descriptions, rfc5280::ID_AD_CA_ISSUERS), found);
    if uris.is_empty() {
        found.add(ee::AIA_RSYNC, format!("none of its {} access descriptions is one", descriptions.len()));
    }
    Ok(uris)
}

pub fn subject_of_ee(value: &Element<'_>, found: &mut Findings) -> Result<(), String> {
    let descriptions: Vec<AccessDescription> = value.decode()?;
    if rsync_uris(locations(&descriptions, SIGNED_OBJECT), found).is_empty() {
        found.add(ee::SIA_RSYNC, format!("none of its {} access descriptions is one", descriptions.len()));
    }
    for method in
        descriptions.iter().map(|description| description.access_method).filter(|&method| method != SIGNED_OBJECT)
    {
        found.add(
            if method == RPKI_NOTIFY { ee::SIA_NO_NOTIFY } else { ee::SIA_NO_OTHER_METHODS },
            format!("there is {method}"),
        );
    }
    Ok(())
}

/// The URIs of a CA's publication point and of its manifest.
pub fn subject_of_ca(value: &Element<'_>) -> Result<[Option<String>; 2], String> {
    let descriptions: Vec<AccessDescription> = value.decode()?;
    Ok([rfc5280::ID_AD_CA_REPOSITORY, RPKI_MANIFEST].map(|method| locations(&descriptions, method).find_map(rsync_uri)))
}
