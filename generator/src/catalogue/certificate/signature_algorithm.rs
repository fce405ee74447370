//! The signature algorithm, inside and outside the signed part: RFC 6487 section 4.3, RFC 7935 section 2.

use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let list = &mut list.prefixed("algorithm");
    let both = &["tbs_algorithm", "signature_algorithm"].map(|field| list.certificate().at(field));
    let noun = list.noun();
    let with_null = |id: &'static Oid| Replace(algorithm(id, null()));
    let sha256 = |parameters: Node| Replace(algorithm(&rfc5912::SHA_256_WITH_RSA_ENCRYPTION, parameters));
    for (hash, id) in [
        ("sha1", &rfc5912::SHA_1_WITH_RSA_ENCRYPTION),
        ("sha384", &rfc5912::SHA_384_WITH_RSA_ENCRYPTION),
        ("sha512", &rfc5912::SHA_512_WITH_RSA_ENCRYPTION),
    ] {
        list.add(hash, format!("The {noun} is signed with {hash}WithRSAEncryption."))
            .edit_each(both, with_null(id))
            .violates(ee::SIGNATURE_ALGORITHM);
    }
    list.add(
        "plain-rsa",
        format!("The {noun} names rsaEncryption as its signature algorithm, which is allowed only in a SignerInfo."),
    )
    .edit_each(both, with_null(&rfc5912::RSA_ENCRYPTION))
    .violates(ee::SIGNATURE_ALGORITHM);
    list.add(
        "unknown",
        format!("The {noun} names an unassigned signature algorithm. The signature itself is a normal RSA signature."),
    )
    .edit_each(both, with_null(&UNKNOWN_OID))
    .violates(ee::SIGNATURE_ALGORITHM);
    list.add("integer-parameters", format!("The {noun} has an INTEGER as the parameters of its signature algorithm."))
        .edit_each(both, sha256(integer(0)))
        .violates(ee::SIGNATURE_ALGORITHM);
    let description = "Both the inner and the outer signature algorithm are sha256WithRSAEncryption with absent \
        parameters, which RFC 4055 requires a validator to accept.";
    list.add("no-parameters", description).edit_each(both, sha256(absent())).exercises(ee::BOTH_SIGNATURE_FORMS);
    for (place, path) in ["inner", "outer"].into_iter().zip(both) {
        let list = &mut list.prefixed(place);
        list.add(
            "sha512",
            format!(
                "The {place} signature algorithm is sha512WithRSAEncryption, while the other is \
                 sha256WithRSAEncryption."
            ),
        )
        .edit(path, with_null(&rfc5912::SHA_512_WITH_RSA_ENCRYPTION))
        .violates_all(&[ee::SIGNATURE_ALGORITHM, ee::SIGNATURE_ALGORITHMS_MATCH]);
        list.add(
            "no-parameters",
            format!("The {place} signature algorithm has absent parameters, while the other has NULL parameters."),
        )
        .edit(path, sha256(absent()))
        .violates(ee::SIGNATURE_PARAMETERS_MATCH);
    }
    // `inner-sha512` is signed with SHA-512, and so fails even where only the outer algorithm is read.
    let description = "The inner signature algorithm is rsaEncryption, while the outer one and the signature itself \
        use sha256WithRSAEncryption.";
    list.add("inner-plain-rsa", description)
        .edit(&both[0], with_null(&rfc5912::RSA_ENCRYPTION))
        .violates_all(&[ee::SIGNATURE_ALGORITHM, ee::SIGNATURE_ALGORITHMS_MATCH]);
}
