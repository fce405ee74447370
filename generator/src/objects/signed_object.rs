//! The CMS wrapper of every signed object (RFC 6488).

use const_oid::ObjectIdentifier;
use const_oid::db::{rfc5911, rfc5912};

use super::certificate::{START, rsa_algorithm};
use crate::tree::value::*;
use crate::tree::{Computed, Node, constant};

pub fn signed_object(content_type: ObjectIdentifier, content: Node, ee: Node) -> Node {
    let encap = sequence([
        chosen_oid(content_type).named("content_type"),
        explicit(0, encapsulated(content.named("content")).named("octets")).wrapper("tag"),
    ]);
    let signed_data = sequence([
        integer(3).named("version"),
        constant!(set([sha256()])).named("digest_algorithms"),
        encap.named("encap"),
        set([ee.named("ee")]).tagged(tag::constructed(0)).named("certificates"),
        absent().named("crls"),
        set([signer(content_type).named("signer")]).named("signers"),
    ]);
    let content = explicit(0, signed_data.wrapper("signed_data")).wrapper("tag");
    sequence([oid(&rfc5911::ID_SIGNED_DATA).named("content_type"), content]).named("cms")
}

pub fn attribute(id: &'static ObjectIdentifier, value: Node) -> Node {
    sequence([oid(id).named("id"), set([value.named("value")]).wrapper("values")])
}

fn signer(content_type: ObjectIdentifier) -> Node {
    let digest = computed(tag::OCTET_STRING, Computed::ContentDigest);
    let attributes = set([
        attribute(&rfc5911::ID_CONTENT_TYPE, chosen_oid(content_type)).named("content_type"),
        constant!(attribute(&rfc5911::ID_SIGNING_TIME, utc_time(START))).named("signing_time"),
        attribute(&rfc5911::ID_MESSAGE_DIGEST, digest).named("message_digest"),
    ]);
    sequence([
        integer(3).named("version"),
        computed(tag::primitive(0), Computed::KeyId).named("sid"),
        sha256().named("digest_algorithm"),
        attributes.tagged(tag::constructed(0)).named("attributes"),
        rsa_algorithm().named("signature_algorithm"),
        computed(tag::OCTET_STRING, Computed::SubjectSignature).named("signature"),
        absent().named("unsigned_attributes"),
    ])
}

fn sha256() -> Node {
    constant!(algorithm(&rfc5912::ID_SHA_256, absent()))
}
