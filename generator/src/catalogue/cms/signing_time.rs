//! The two signing times: RFC 6488 sections 2.1.6.4.3 and 2.1.6.4.4, RFC 9589.

use super::attributes::malformed;
use crate::catalogue::vocabulary::*;
use crate::objects::signed_object::attribute;

const BINARY_SIGNING_TIME: Oid = Oid::new_unwrap("1.2.840.113549.1.9.16.2.46");
/// The signing time of every object, in seconds since 1970.
const SIGNED_AT: i64 = 1_735_689_600;

pub fn add(list: &mut List) {
    let value = "signer.attributes.signing_time.value";
    list.add("signing-time-generalized", "The signing time is in 2025, but is encoded as a GeneralizedTime.")
        .edit(value, Replace(generalized_time("20250101000000Z")))
        .violates(cms::SIGNING_TIME_ENCODING);
    for (name, when, time) in [
        ("before-validity", "before the EE certificate's notBefore", utc_time("240101000000Z")),
        ("in-future", "in the future, but within the EE certificate's validity period", utc_time("491231000000Z")),
        ("after-validity", "after the EE certificate's notAfter", generalized_time("20500101000000Z")),
    ] {
        list.add(format!("signing-time-{name}"), format!("The signing time is {when}."))
            .edit(value, Replace(time))
            .undecided()
            .because("RFC 5652 §11.3 leaves it to the recipient whether to accept a signing time.");
    }
    binary(list);
}

fn binary(list: &mut List) {
    let node = attribute(&BINARY_SIGNING_TIME, integer(SIGNED_AT)).named("binary_signing_time");
    let description = "The signed attributes include both binary-signing-time and signing-time, with the same time.";
    list.add("binary-signing-time", description)
        .edit("signer.attributes", Push(node))
        .violates(cms::NO_BINARY_SIGNING_TIME)
        .exercises(cms::BINARY_SIGNING_TIME_OPTIONAL);

    let mut list = list.like("binary-signing-time");
    let list = &mut list.only_under(Profile::Legacy);
    let value = "signer.attributes.binary_signing_time.value";
    malformed(list, "binary-signing-time");
    list.add("binary-signing-time-differs", "The binary signing time is one second after the signing time.")
        .edit(value, Replace(integer(SIGNED_AT + 1)))
        .violates(cms::SIGNING_TIMES_AGREE);
    list.add("binary-signing-time-alone", "The signed attributes include binary-signing-time instead of signing-time.")
        .edit("signer.attributes.signing_time", Remove)
        .exercises(cms::BINARY_SIGNING_TIME_OPTIONAL);
    list.like("binary-signing-time-alone")
        .add("binary-signing-time-negative", "The binary signing time is -1.")
        .edit(value, Replace(integer(-1)))
        .violates(cms::ATTRIBUTE_SYNTAX);
}
