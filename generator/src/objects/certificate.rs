//! Resource certificates (RFC 6487).

use anyhow::Result;
use const_oid::ObjectIdentifier;
use const_oid::db::{rfc4519, rfc5280, rfc5912};

use super::resources::Resources;
use crate::keys::{Hash, Key};
use crate::tree::value::*;
use crate::tree::{Computed, Edit, Node, constant};

/// Validity is fixed, so that no byte depends on the clock. UTCTime ends with 2049.
pub const START: &str = "250101000000Z";
pub const END: &str = "491231235959Z";

pub const IP_ADDR_BLOCKS: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.1.7");
pub const AS_IDENTIFIERS: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.1.8");
pub const RPKI_POLICY: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.14.2");
pub const RPKI_MANIFEST: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.48.10");
pub const SIGNED_OBJECT: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.48.11");
pub const RPKI_NOTIFY: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.48.13");

/// The subject of a certificate.
pub struct Holder<'a> {
    /// Gives it its name and serial number.
    pub label: &'a str,
    pub key: &'a Key,
    pub resources: &'a Resources,
    pub purpose: Purpose,
}

pub enum Purpose {
    Authority { repository: String, manifest: String, notify: String },
    EndEntity { signed_object: String },
}

/// The parts by which all certificates of one CA refer to it.
pub struct Issuer {
    pub name: Node,
    pub key_id: Node,
    distribution_points: Node,
    access: Node,
}

impl Issuer {
    pub fn new(label: &str, key_id: Vec<u8>, certificate_uri: String, crl_uri: String) -> Self {
        let key_id = sequence([primitive(tag::primitive(0), key_id).named("key_id")]);
        let full_name = sequence([uri(crl_uri)]).tagged(tag::constructed(0)).named("full_name");
        let point =
            sequence([explicit(0, full_name).wrapper("name"), absent().named("reasons"), absent().named("crl_issuer")]);
        let descriptions = sequence([access(&rfc5280::ID_AD_CA_ISSUERS, uri(certificate_uri))]);
        Self {
            name: name(label).shared().named("issuer"),
            key_id: extension(&rfc5280::ID_CE_AUTHORITY_KEY_IDENTIFIER, false, key_id).shared().named("aki"),
            distribution_points: extension(&rfc5280::ID_CE_CRL_DISTRIBUTION_POINTS, false, sequence([point])).shared(),
            access: extension(&rfc5280::ID_PE_AUTHORITY_INFO_ACCESS, false, descriptions).shared(),
        }
    }

    /// The path starts with `issuer` or `aki`.
    pub fn apply(&mut self, Edit { path, op }: &Edit) -> Result<()> {
        if path.starts_with("aki") { self.key_id.apply(path, op) } else { self.name.apply(path, op) }
    }
}

/// A certificate, self-signed if there is no issuer.
pub fn certificate(holder: Holder<'_>, issuer: Option<&Issuer>) -> Node {
    let validity = constant!(sequence([utc_time(START).named("not_before"), utc_time(END).named("not_after")]));
    let tbs = sequence([
        constant!(explicit(0, integer(2))).named("version"),
        serial(holder.label).named("serial"),
        signature_algorithm().named("tbs_algorithm"),
        issuer.map_or_else(|| name(holder.label), |issuer| issuer.name.clone()).named("issuer"),
        validity.named("validity"),
        name(holder.label).named("subject"),
        public_key_info(holder.key).named("key"),
        absent().named("issuer_unique_id"),
        absent().named("subject_unique_id"),
        explicit(3, extensions(holder, issuer).named("extensions")).wrapper("extensions_tag"),
    ]);
    signed_by_issuer(tbs)
}

/// The outer part that certificates and CRLs have in common.
pub fn signed_by_issuer(tbs: Node) -> Node {
    let signature = computed(tag::BIT_STRING, Computed::IssuerSignature);
    sequence([tbs.wrapper("tbs"), signature_algorithm().named("signature_algorithm"), signature.named("signature")])
}

pub fn signature_algorithm() -> Node {
    constant!(algorithm(&rfc5912::SHA_256_WITH_RSA_ENCRYPTION, null()))
}

pub fn rsa_algorithm() -> Node {
    constant!(algorithm(&rfc5912::RSA_ENCRYPTION, null()))
}

pub fn public_key_info(key: &Key) -> Node {
    let bits = sequence([raw(&[0][..]), rsa_public_key(key).named("rsa")]).tagged(tag::BIT_STRING);
    sequence([rsa_algorithm().named("algorithm"), bits.wrapper("key_bits")])
}

pub fn serial(label: &str) -> Node {
    let mut number = Hash::Sha256.digest(label.as_bytes()).split_off(24);
    number[0] = number[0] & 0x3f | 0x40;
    primitive(tag::INTEGER, number)
}

pub fn common_name(label: &str) -> String {
    hex::encode(&Hash::Sha256.digest(label.as_bytes())[..12])
}

pub fn name(label: &str) -> Node {
    sequence([set([name_attribute(&rfc4519::CN, &common_name(label)).named("common_name")]).wrapper("rdn")])
}

pub fn name_attribute(id: &'static ObjectIdentifier, text: &str) -> Node {
    sequence([oid(id).named("id"), string(tag::PRINTABLE_STRING, text).named("value")])
}

pub fn extension(id: &'static ObjectIdentifier, is_critical: bool, value: Node) -> Node {
    let critical = optional(is_critical.then(|| boolean(true)));
    sequence([oid(id).named("id"), critical.named("critical"), encapsulated(value.named("value")).wrapper("wrapper")])
}

pub fn access(method: &'static ObjectIdentifier, location: Node) -> Node {
    sequence([oid(method).named("method"), location.named("location")])
}

pub fn ip_extension(resources: &Resources) -> Option<Node> {
    resources.ip_node().map(|blocks| extension(&IP_ADDR_BLOCKS, true, blocks))
}

pub fn as_extension(resources: &Resources) -> Option<Node> {
    resources.as_node().map(|blocks| extension(&AS_IDENTIFIERS, true, blocks))
}

fn extensions(holder: Holder<'_>, issuer: Option<&Issuer>) -> Node {
    let (basic_constraints, key_usage, information) = match holder.purpose {
        Purpose::Authority { repository, manifest, notify } => (
            constant!(extension(&rfc5280::ID_CE_BASIC_CONSTRAINTS, true, sequence([boolean(true).named("ca")]))),
            constant!(extension(&rfc5280::ID_CE_KEY_USAGE, true, bits(&[0x06], 7))),
            sequence([
                access(&rfc5280::ID_AD_CA_REPOSITORY, uri(repository)).named("repository"),
                access(&RPKI_MANIFEST, uri(manifest)).named("manifest"),
                access(&RPKI_NOTIFY, uri(notify)).named("notify"),
            ]),
        ),
        Purpose::EndEntity { signed_object } => (
            absent(),
            constant!(extension(&rfc5280::ID_CE_KEY_USAGE, true, bits(&[0x80], 1))),
            sequence([access(&SIGNED_OBJECT, uri(signed_object))]),
        ),
    };
    let key_id = computed(tag::OCTET_STRING, Computed::KeyId);
    let policies = constant!({
        let policy = sequence([oid(&RPKI_POLICY).named("id"), absent().named("qualifiers")]);
        extension(&rfc5280::ID_CE_CERTIFICATE_POLICIES, true, sequence([policy]))
    });
    sequence([
        basic_constraints.named("basic_constraints"),
        extension(&rfc5280::ID_CE_SUBJECT_KEY_IDENTIFIER, false, key_id).named("ski"),
        optional(issuer.map(|issuer| issuer.key_id.clone())).named("aki"),
        key_usage.named("key_usage"),
        optional(issuer.map(|issuer| issuer.distribution_points.clone())).named("crldp"),
        optional(issuer.map(|issuer| issuer.access.clone())).named("aia"),
        extension(&rfc5280::ID_PE_SUBJECT_INFO_ACCESS, false, information).named("sia"),
        policies.named("policies"),
        optional(ip_extension(holder.resources)).named("ip"),
        optional(as_extension(holder.resources)).named("as"),
    ])
}
