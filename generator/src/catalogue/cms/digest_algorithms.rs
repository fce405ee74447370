//! The digest algorithm, in SignedData and in SignerInfo: RFC 6488 sections 2.1.2 and 2.1.6.3.

use crate::catalogue::vocabulary::*;

const OUTER: &str = "cms.digest_algorithms.0";
const INNER: &str = "signer.digest_algorithm";

pub fn add(list: &mut List) {
    let list = &mut list.prefixed("digest");
    list.add("algorithms-empty", "digestAlgorithms is empty.")
        .edit("cms.digest_algorithms", Op::CLEAR)
        .violates(cms::ONE_DIGEST_ALGORITHM);
    list.add("algorithms-twice-sha256", "digestAlgorithms lists SHA-256 twice.")
        .edit(OUTER, Repeat)
        .violates(cms::ONE_DIGEST_ALGORITHM);
    list.add("algorithms-also-sha512", "digestAlgorithms lists SHA-256 and SHA-512.")
        .edit("cms.digest_algorithms", Push(algorithm(&rfc5912::ID_SHA_512, absent())))
        .violates_all(&[cms::ONE_DIGEST_ALGORITHM, cms::DIGEST_ALGORITHM]);
    let (outer, inner) = (cms::DIGEST_ALGORITHM, cms::SIGNER_DIGEST_ALGORITHM);
    identifiers(&mut list.prefixed("outer"), "In digestAlgorithms", &[OUTER], &[outer]);
    identifiers(&mut list.prefixed("signer"), "In SignerInfo", &[INNER], &[inner]);
    identifiers(
        &mut list.prefixed("both"),
        "In both digestAlgorithms and SignerInfo",
        &[OUTER, INNER],
        &[outer, inner],
    );
}

fn identifiers(list: &mut List, place: &str, paths: &[&str], clauses: &[&'static Clause]) {
    list.add("sha1", format!("{place}, the digest algorithm is SHA-1."))
        .edit_each(paths, Replace(algorithm(&rfc5912::ID_SHA_1, absent())))
        .violates_all(clauses);
    list.add("sha512", format!("{place}, the digest algorithm is SHA-512."))
        .edit_each(paths, Replace(algorithm(&rfc5912::ID_SHA_512, absent())))
        .violates_all(clauses);
    list.add(
        "unknown",
        format!("{place}, the digest algorithm is an unassigned OID. The digest itself is a normal SHA-256 digest."),
    )
    .edit_each(paths, Replace(algorithm(&UNKNOWN_OID, absent())))
    .violates_all(clauses);
    list.add("integer-parameters", format!("{place}, SHA-256 has an INTEGER as its parameters."))
        .edit_each(paths, Replace(algorithm(&rfc5912::ID_SHA_256, integer(0))))
        .violates_all(clauses);
    let description = format!("{place}, SHA-256 has NULL parameters, which RFC 5754 requires a validator to accept.");
    list.add("null-parameters", description)
        .edit_each(paths, Replace(algorithm(&rfc5912::ID_SHA_256, null())))
        .exercises(cms::BOTH_DIGEST_FORMS);
}
