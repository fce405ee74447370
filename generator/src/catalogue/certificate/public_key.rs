//! The public key: RFC 6487 section 4.7, RFC 7935 section 3.

use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let list = &mut list.prefixed("key");
    shapes(list);
    algorithms(&mut list.prefixed("algorithm"));
    let rsa = &list.certificate().at("key.rsa");
    list.add("not-a-sequence", "The RSAPublicKey is a NULL.").edit(rsa, Replace(null())).violates(ee::KEY_SYNTAX);
    list.add("without-exponent", "The RSAPublicKey has no exponent.")
        .edit(rsa.at("exponent"), Remove)
        .violates(ee::KEY_SYNTAX);
    list.add("with-third-field", "The RSAPublicKey has a third INTEGER.")
        .edit(rsa, Push(integer(1)))
        .violates(ee::KEY_SYNTAX);
}

fn shapes(list: &mut List) {
    let signs = if list.target() == Target::Ca { "the CA's files" } else { "the object" };
    let key = format!("The certificate's key, which signs {signs},");
    for bits in [1024, 2047, 2049, 4096] {
        list.add(format!("{bits}-bits"), format!("{key} has {bits} bits."))
            .with(move |repo| repo.target().key_shape.bits = bits)
            .violates(ee::KEY_SIZE);
    }
    for exponent in [3, 65539] {
        list.add(format!("exponent-{exponent}"), format!("{key} has the exponent {exponent}."))
            .with(move |repo| repo.target().key_shape.exponent = exponent)
            .violates(ee::KEY_EXPONENT);
    }
}

fn algorithms(list: &mut List) {
    let path = &list.certificate().at("key.algorithm");
    let given_as = |what: &str| format!("The algorithm identifier of the RSA key says {what}.");
    list.add("rsa-pss", given_as("RSASSA-PSS"))
        .edit(path, Replace(algorithm(&rfc5912::ID_RSASSA_PSS, absent())))
        .violates(ee::KEY_ALGORITHM);
    list.add("elliptic", given_as("id-ecPublicKey with the curve P-256"))
        .edit(path, Replace(algorithm(&rfc5912::ID_EC_PUBLIC_KEY, oid(&rfc5912::SECP_256_R_1))))
        .violates(ee::KEY_ALGORITHM);
    list.add("unknown", given_as("an unassigned OID"))
        .edit(path, Replace(algorithm(&UNKNOWN_OID, null())))
        .violates(ee::KEY_ALGORITHM);
    list.add("integer-parameters", given_as("rsaEncryption with an INTEGER as its parameters"))
        .edit(path, Replace(algorithm(&rfc5912::RSA_ENCRYPTION, integer(0))))
        .violates(ee::KEY_ALGORITHM);
    list.add("no-parameters", given_as("rsaEncryption without the NULL parameters"))
        .edit(path, Replace(algorithm(&rfc5912::RSA_ENCRYPTION, absent())))
        .violates(ee::KEY_IDENTIFIER_FORM);
    list.add("sha256-with-rsa", given_as("sha256WithRSAEncryption, which RFC 7935 names by mistake"))
        .edit(path, Replace(algorithm(&rfc5912::SHA_256_WITH_RSA_ENCRYPTION, null())))
        .violates(ee::KEY_IDENTIFIER_FORM);
}
