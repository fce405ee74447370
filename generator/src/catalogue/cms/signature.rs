//! The signer's algorithm and signature: RFC 6488 sections 2.1.6.5 and 2.1.6.6.

use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let list = &mut list.prefixed("signature");
    algorithms(list);
    let path = "signer.signature";
    list.add("differs", "The CMS signature is wrong in its last bit.")
        .edit(path, Encode(Corrupt))
        .violates(cms::SIGNATURE);
    list.add("by-stranger", "The CMS signature was made with a different key from the one in the EE certificate.")
        .edit(path, Encode(StrangersKey))
        .violates(cms::SIGNATURE);
    list.add("empty", "The CMS signature is empty.").edit(path, Op::CLEAR).violates(cms::SIGNATURE);
    list.add("too-long", "The CMS signature has an extra leading zero octet, which makes it longer than the modulus.")
        .edit(path, Encode(LeadingZero))
        .violates(cms::SIGNATURE_LENGTH);
}

fn algorithms(list: &mut List) {
    let path = &NodePath::new("signer.signature_algorithm");
    for (name, what, parameters) in [
        ("sha256-with-rsa", "NULL parameters", null()),
        ("sha256-with-rsa-no-parameters", "absent parameters, which RFC 4055 requires a validator to accept", absent()),
    ] {
        list.add(name, format!("The signer's algorithm is sha256WithRSAEncryption with {what}."))
            .edit(path, Replace(algorithm(&rfc5912::SHA_256_WITH_RSA_ENCRYPTION, parameters)))
            .exercises(cms::BOTH_SIGNATURE_ALGORITHMS);
    }
    list.add("rsa-no-parameters", "The signer's algorithm is rsaEncryption without the NULL parameters.")
        .edit(path.at("parameters"), Remove)
        .violates(cms::RSA_PARAMETERS);
    list.add("rsa-integer-parameters", "The signer's algorithm is rsaEncryption with an INTEGER as its parameters.")
        .edit(path.at("parameters"), Replace(integer(0)))
        .violates(cms::RSA_PARAMETERS);
    for (name, what, node) in [
        ("sha1-with-rsa", "sha1WithRSAEncryption", algorithm(&rfc5912::SHA_1_WITH_RSA_ENCRYPTION, null())),
        ("sha512-with-rsa", "sha512WithRSAEncryption", algorithm(&rfc5912::SHA_512_WITH_RSA_ENCRYPTION, null())),
        ("ecdsa", "ecdsa-with-SHA256", algorithm(&rfc5912::ECDSA_WITH_SHA_256, absent())),
        ("unknown-algorithm", "an unassigned OID", algorithm(&UNKNOWN_OID, null())),
    ] {
        list.add(
            name,
            format!(
                "The signer's algorithm identifier says {what}. The signature itself is a normal RSA signature \
                 with SHA-256."
            ),
        )
        .edit(path, Replace(node))
        .violates(cms::SIGNATURE_ALGORITHM);
    }
}
