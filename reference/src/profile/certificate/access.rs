//! The extensions that hold URIs: RFC 6487 sections 4.8.6 to 4.8.8.

use const_oid::ObjectIdentifier;
use const_oid::db::rfc5280;
use spec::clauses::{ca, ee};
use x509_cert::ext::pkix::name::{DistributionPointName, GeneralName};
use x509_cert::ext::pkix::{AccessDescription, CrlDistributionPoints};

use crate::encoding::asn1::Element;
use crate::findings::Findings;
use crate::source::uri;

const RPKI_MANIFEST: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.48.10");
const SIGNED_OBJECT: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.48.11");
const RPKI_NOTIFY: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.48.13");

/// Where a CA publishes.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct PublicationPoint {
    /// With a final slash.
    pub folder_uri: String,
    pub manifest_name: String,
    /// The file names in all its manifest URIs, by which RFC 9981 section 3 tells a change of name.
    pub manifest_names: Vec<String>,
    pub notification_url: Option<String>,
}

impl PublicationPoint {
    pub fn uri_of(&self, name: &str) -> String {
        [&self.folder_uri, name].concat()
    }

    pub fn manifest_uri(&self) -> String {
        self.uri_of(&self.manifest_name)
    }
}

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
            found.add(ee::CRLDP_URIS_ONLY, format!("name {} is not a URI", position + 1));
        }
        uris = rsync_uris(names.iter(), found);
        if uris.is_empty() {
            found.add(ee::CRLDP_RSYNC, format!("none of its {} names is an rsync URI", names.len()));
        }
    }
    Ok(uris)
}

pub fn authority(value: &Element<'_>, found: &mut Findings) -> Result<Vec<String>, String> {
    let descriptions: Vec<AccessDescription> = value.decode()?;
    let uris = rsync_uris(locations(&descriptions, rfc5280::ID_AD_CA_ISSUERS), found);
    if uris.is_empty() {
        found.add(
            ee::AIA_RSYNC,
            format!("none of its {} access descriptions has such an rsync URI", descriptions.len()),
        );
    }
    Ok(uris)
}

pub fn subject_of_ee(value: &Element<'_>, found: &mut Findings) -> Result<Vec<String>, String> {
    let descriptions: Vec<AccessDescription> = value.decode()?;
    let uris = rsync_uris(locations(&descriptions, SIGNED_OBJECT), found);
    if uris.is_empty() {
        found.add(
            ee::SIA_RSYNC,
            format!("none of its {} access descriptions has such an rsync URI", descriptions.len()),
        );
    }
    for method in
        descriptions.iter().map(|description| description.access_method).filter(|&method| method != SIGNED_OBJECT)
    {
        found.add(
            if method == RPKI_NOTIFY { ee::SIA_NO_NOTIFY } else { ee::SIA_NO_OTHER_METHODS },
            format!("it has {method}"),
        );
    }
    Ok(uris)
}

/// `None` if the URIs lead to no manifest in a publication point.
pub fn subject_of_ca(value: &Element<'_>, found: &mut Findings) -> Result<Option<PublicationPoint>, String> {
    let descriptions: Vec<AccessDescription> = value.decode()?;
    for AccessDescription { access_method: method, access_location: location } in &descriptions {
        if *method == RPKI_NOTIFY && after_scheme(location, "https").is_none() {
            found.add(ca::NOTIFY_HTTPS, format!("it is {}", describe(location)));
        } else if ![rfc5280::ID_AD_CA_REPOSITORY, RPKI_MANIFEST, RPKI_NOTIFY].contains(method) {
            found.add(ca::SIA_KNOWN_METHODS, format!("it has {method}"));
        }
    }
    let [folders, manifests] = [(rfc5280::ID_AD_CA_REPOSITORY, ca::SIA_REPOSITORY), (RPKI_MANIFEST, ca::SIA_MANIFEST)]
        .map(|(method, clause)| {
            let uris = rsync_uris(locations(&descriptions, method), found);
            if uris.is_empty() {
                let first = locations(&descriptions, method).next();
                found.add(clause, format!("there is {}", first.map_or("no such access description".into(), describe)));
            }
            uris
        });
    let place = manifests.first().filter(|_| !folders.is_empty()).and_then(|first| locate(first, &folders, found));
    Ok(place.map(|(folder_uri, manifest_name)| PublicationPoint {
        folder_uri,
        manifest_name,
        manifest_names: manifests.iter().filter_map(|uri| Some(uri.rsplit_once('/')?.1.into())).collect(),
        notification_url: locations(&descriptions, RPKI_NOTIFY)
            .find_map(|location| Some(format!("https://{}", after_scheme(location, "https")?))),
    }))
}

fn describe(name: &GeneralName) -> String {
    match name {
        GeneralName::UniformResourceIdentifier(uri) => format!("{:?}", uri.as_str()),
        _ => "a name that is not a URI".into(),
    }
}

/// The first manifest is the one that the CA prefers, and any of the folders may hold it. Returns that folder, and
/// the name of the manifest.
fn locate(manifest: &str, folders: &[String], found: &mut Findings) -> Option<(String, String)> {
    let folders = || folders.iter().map(|folder| folder.strip_suffix('/').unwrap_or(folder));
    if let Some(odd) = folders().take(1).chain([manifest]).find(|uri| !uri::is_plain(uri)) {
        found.add(ca::PLAIN_URIS, format!("it has {odd}"));
        return None;
    }
    let (own_folder, name) = manifest.rsplit_once('/')?;
    let Some(folder) = folders().find(|folder| uri::is_same(folder, own_folder)) else {
        found.add(ca::MANIFEST_IN_POINT, format!("{manifest} is not in {}/", folders().next()?));
        return None;
    };
    Some((format!("{folder}/"), name.into()))
}
