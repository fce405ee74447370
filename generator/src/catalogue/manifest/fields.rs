//! The content type, version, number and times: RFC 9286 sections 4.1 to 4.4.

use spec::SignedType;

use crate::catalogue::content::version;
use crate::catalogue::der::forms::*;
use crate::catalogue::vocabulary::*;

const NUMBER: &str = "content.number";
const THIS_UPDATE: &str = "content.this_update";
const NEXT_UPDATE: &str = "content.next_update";

pub fn add(list: &mut List) {
    let of_roa = |repo: &Repository| Replace(chosen_oid(repo.content_types.oid(SignedType::Roa)));
    list.add("content-type-of-roa", "The eContentType and the content-type attribute both have the OID for a ROA.")
        .edit_from("cms.encap.content_type", of_roa)
        .edit_from("signer.attributes.content_type.value", of_roa)
        .violates(manifest::CONTENT_TYPE);
    version::add(&mut list.prefixed("version"), manifest::VERSION, manifest::SYNTAX);
    list.add("content-extra-field", "An extra NULL follows fileList.")
        .edit("content", Push(null()))
        .violates(manifest::SYNTAX);
    number(&mut list.prefixed("number"));
    times(list);

    let list = &mut list.prefixed("der");
    loose_lengths(list, "content", "The eContent", "content");
    loose_integer(list, "number", "manifestNumber", NUMBER);
    trailing_bytes(list, "content", "the eContent, inside its OCTET STRING", "content");
    segments(list, "file-name", "A file name", "content.files.1.file");
    list.add("this-update-with-offset", "thisUpdate ends in +0000 instead of Z.")
        .edit(THIS_UPDATE, Replace(generalized_time("20250101000000+0000")))
        .is_only_ber(der::TIME_FORMAT);
}

fn number(list: &mut List) {
    list.add("absent", "manifestNumber is absent.").edit(NUMBER, Remove).violates(manifest::SYNTAX);
    list.add("0", "manifestNumber is 0, the smallest value allowed.").edit(NUMBER, Replace(integer(0)));
    list.like("0")
        .add("negative", "manifestNumber is -1.")
        .edit(NUMBER, Replace(integer(-1)))
        .violates(manifest::NUMBER_NOT_NEGATIVE);
    list.add("largest", "manifestNumber is 2^159-1, the largest value allowed.")
        .edit(NUMBER, Replace(largest_of_20_octets()))
        .exercises(manifest::LONG_NUMBERS);
    list.like("largest")
        .add("too-large", "manifestNumber is 2^159, one more than the largest value allowed.")
        .edit(NUMBER, Replace(smallest_of_21_octets()))
        .violates(manifest::NUMBER_LENGTH);
}

fn times(list: &mut List) {
    for (name, what, path, time) in [
        ("this-update-earlier", "thisUpdate is before the CRL's", THIS_UPDATE, "20241201000000Z"),
        ("this-update-later", "thisUpdate is after the CRL's", THIS_UPDATE, "20250201000000Z"),
        ("next-update-earlier", "nextUpdate is before the CRL's", NEXT_UPDATE, "20491201000000Z"),
        ("next-update-later", "nextUpdate is after the CRL's", NEXT_UPDATE, "20500201000000Z"),
    ] {
        list.add(name, format!("{what}, and differs from the EE certificate's validity period by the same amount."))
            .edit(path, Replace(generalized_time(time)))
            .exercises(manifest::CRL_TIMES_MAY_DIFFER)
            .exercises(manifest::VALIDITY_MAY_DIFFER);
    }
    list.add("stale", "nextUpdate is in the past, in June 2025.")
        .edit(NEXT_UPDATE, Replace(generalized_time("20250601000000Z")))
        .violates(repository::MANIFEST_CURRENT);
    list.add("premature", "thisUpdate is in the future, on the last day of 2049.")
        .edit(THIS_UPDATE, Replace(generalized_time("20491231000000Z")))
        .violates(repository::MANIFEST_CURRENT);
    list.add("times-reversed", "nextUpdate (2025) is before thisUpdate (2049).")
        .edit(THIS_UPDATE, Replace(generalized_time("20491231235959Z")))
        .edit(NEXT_UPDATE, Replace(generalized_time("20250101000000Z")))
        .violates_all(&[manifest::TIMES_ORDERED, repository::MANIFEST_CURRENT]);
    list.add("this-update-utc-time", "thisUpdate is a UTCTime instead of a GeneralizedTime.")
        .edit(THIS_UPDATE, Replace(utc_time("250101000000Z")))
        .violates(manifest::TIME_TYPE);
    list.add("this-update-fraction", "thisUpdate has a fraction of a second.")
        .edit(THIS_UPDATE, Replace(generalized_time("20250101000000.5Z")))
        .violates(manifest::TIME_NO_FRACTION);
    list.add("this-update-february-30", "thisUpdate is on 30 February.")
        .edit(THIS_UPDATE, Replace(generalized_time("20240230000000Z")))
        .violates(der::WELL_FORMED);
    list.add(
        "signed-after-next-update",
        "The signing time is after nextUpdate, but within the EE certificate's validity period.",
    )
    .edit(NEXT_UPDATE, Replace(generalized_time("20491201000000Z")))
    .edit("signer.attributes.signing_time.value", Replace(utc_time("491202000000Z")))
    .undecided()
    .because("RFC 5652 §11.3 leaves it to the recipient whether to accept a signing time.");
    list.add("next-update-absent", "nextUpdate is absent.").edit(NEXT_UPDATE, Remove).violates(manifest::SYNTAX);
}
