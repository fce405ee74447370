//! BER in a certificate.

use super::forms::*;
use crate::catalogue::vocabulary::*;
use crate::objects::certificate::RPKI_POLICY;

pub fn add(list: &mut List) {
    let cert = list.certificate();
    loose_lengths(list, "tbs", "TBSCertificate", cert.at("tbs"));
    let description =
        "TBSCertificate has one length octet more than it needs, but the signature was computed over its DER form.";
    list.add("padded-length-tbs-signed-as-der", description)
        .edit(cert.at("tbs"), Encode(PaddedLength))
        .edit(cert.at("signature"), Encode(SignsDer))
        .is_only_ber(der::MINIMAL_LENGTH);
    loose_integer(list, "serial", "The serial number", cert.at("serial"));
    loose_times(list, "time", "notBefore", cert.at("validity.not_before"));
    long_tag(list, "common-name", "The subject's commonName", cert.at("subject.common_name.value"));
    segments(list, "common-name", "The subject's commonName", cert.at("subject.common_name.value"));
    padded_oid(list, "name", "the subject's commonName attribute", cert.at("subject.common_name.id"), rfc4519::CN);
    loose_lengths(list, "public-key", "The RSAPublicKey", cert.at("key.rsa"));
    trailing_bytes(list, "public-key", "the RSAPublicKey, inside its BIT STRING", cert.at("key.rsa"));
    loose_integer(list, "modulus", "The RSA modulus", cert.at("key.rsa.modulus"));
    extensions(list, &cert.at("extensions"));
}

fn extensions(list: &mut List, all: &NodePath) {
    primitive_sequence(list, "extensions", "The list of extensions", all);
    primitive_sequence(list, "extension", "The value of Subject Information Access", all.at("sia.value"));
    loose_lengths(list, "extension", "The value of Subject Information Access", all.at("sia.value"));
    long_tag(list, "extension", "The CRL distribution point", all.at("crldp.value.0"));
    segments(list, "authority-key", "The keyIdentifier in the Authority Key Identifier", all.at("aki.value.key_id"));
    segments(list, "extension", "The extnValue of Key Usage", all.at("key_usage.wrapper"));
    trailing_bytes(list, "extension", "the value of Key Usage, inside its extnValue", all.at("key_usage.value"));
    padded_oid(list, "policy", "the certificate policy", all.at("policies.value.0.id"), RPKI_POLICY);
    list.add("true-as-01", "The critical flag of Key Usage encodes TRUE as 01 instead of FF.")
        .edit(all.at("key_usage.critical"), Replace(primitive(tag::BOOLEAN, vec![1])))
        .is_only_ber(der::BOOLEAN);
    let description = "The Subject Key Identifier encodes critical as FALSE, although DER omits a default value.";
    list.add("critical-false-encoded", description)
        .edit(all.at("ski.critical"), Replace(boolean(false)))
        .is_only_ber(der::DEFAULT_OMITTED);
    list.add("key-usage-unused-bit-set", "An unused bit of Key Usage is 1.")
        .edit(all.at("key_usage.value"), Encode(Corrupt))
        .is_only_ber(der::UNUSED_BITS);
}

/// These rest on values that only an EE certificate has, or on its being part of a signed object.
pub fn add_for_ee(list: &mut List) {
    segments(list, "certificate-signature", "The certificate's signature", "ee.signature");
    segments(list, "uri", "The URI of the signed object", "ee.extensions.sia.value.0.location");
    list.add("key-usage-trailing-zero-bits", "Key Usage is padded to a full octet with trailing zero bits.")
        .edit("ee.extensions.key_usage.value", Replace(bits(&[0x80], 8)))
        .is_only_ber(der::NAMED_BITS);
    list.add("key-usage-trailing-zero-octets", "Key Usage has four trailing zero octets.")
        .edit("ee.extensions.key_usage.value", Replace(bits(&[0x80, 0, 0, 0, 0], 40)))
        .is_only_ber(der::NAMED_BITS);
}
