//! Subject Information Access: RFC 6487 section 4.8.8.2.

use crate::catalogue::certificate::extensions::SIA;
use crate::catalogue::certificate::uri_schemes::Uris;
use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{RPKI_MANIFEST, RPKI_NOTIFY, SIGNED_OBJECT, access};

const ELSEWHERE: &str = "rsync://mirror.rpki.test/repo/object";

pub fn add(list: &mut List) {
    SIA.absent(list).violates(ee::SIA_PRESENT);
    SIA.critical(list).violates(ee::SIA_NOT_CRITICAL);
    SIA.malformed(list, ee::EXTENSION_SYNTAX);

    let list = &mut list.prefixed("sia");
    let value = SIA.value(list);
    methods(list, &value);
    location(list, &value.at("0.location"));
    further_locations(list, &value);
    Uris { title: "signed object", elements: value, index: 0, location: Some("location"), needs_rsync: ee::SIA_RSYNC }
        .add(list);
}

fn methods(list: &mut List, value: &NodePath) {
    list.add("empty", "Subject Information Access is an empty list.").edit(value, Op::CLEAR).violates(ee::SIA_RSYNC);
    list.add(
        "wrong-method",
        "Subject Information Access has its rsync URI under id-ad-rpkiManifest instead of id-ad-signedObject.",
    )
    .edit(value.at("0.method"), Replace(oid(&RPKI_MANIFEST)))
    .violates_all(&[ee::SIA_RSYNC, ee::SIA_NO_OTHER_METHODS]);
    list.add(
        "also-repository",
        "The EE certificate's Subject Information Access also has an id-ad-caRepository entry.",
    )
    .edit(value, Push(access(&rfc5280::ID_AD_CA_REPOSITORY, uri("rsync://rpki.test/repo/"))))
    .violates(ee::SIA_NO_OTHER_METHODS);
    list.add("also-unknown-method", "Subject Information Access also has an unassigned access method.")
        .edit(value, Push(access(&UNKNOWN_OID, uri(ELSEWHERE))))
        .violates(ee::SIA_NO_OTHER_METHODS);
    list.add("also-notify", "The EE certificate's Subject Information Access also has an id-ad-rpkiNotify entry.")
        .edit(value, Push(access(&RPKI_NOTIFY, uri("https://rpki.test/notification.xml"))))
        .violates(ee::SIA_NO_NOTIFY)
        .because("RFC 6487 §4.8.8.2 forbids this, and verified erratum 7239 limits RFC 8182 §3.2 to CA certificates.");
}

fn location(list: &mut List, location: &NodePath) {
    list.add("dns-name", "Subject Information Access has a DNS name instead of a URI.")
        .edit(location, Replace(dns_name()))
        .violates(ee::SIA_RSYNC);
    // A manifest must give its own URI, so it has a rule and cases of its own on any other.
    if list.target() == Target::Manifest {
        return;
    }
    list.add("control-character", "Subject Information Access has a control character in its rsync URI.")
        .edit(location, Extend(vec![5]))
        .violates(ee::URI_SYNTAX);
    list.add("question-mark", "Subject Information Access has a question mark in its rsync URI.")
        .edit(location, Extend(b"?".into()))
        .undecided()
        .because("A question mark is valid in a URI, but the object is published at a URI without one.");
    list.add(
        "points-elsewhere",
        "Subject Information Access points to a different location from the one where the object is published.",
    )
    .edit(location, Replace(uri(ELSEWHERE)))
    .undecided()
    .because("No validation step compares the two.");
}

fn further_locations(list: &mut List, value: &NodePath) {
    let description =
        "Subject Information Access has a second URI with an octet above 127, which is not valid in an IA5String.";
    list.add("not-ia5", description)
        .edit(value, Push(access(&SIGNED_OBJECT, http("é"))))
        .violates(ee::EXTENSION_SYNTAX);
    list.add("two-rsync-uris", "Subject Information Access has a second rsync URI.")
        .edit(value, Push(access(&SIGNED_OBJECT, uri(ELSEWHERE))))
        .undecided()
        .because("RFC 6487 §4.8.8.2 allows other access mechanisms, but says nothing about using the same one twice.");
    list.add("also-ip-address", "Subject Information Access also has an IP address as a location of the object.")
        .edit(value, Push(access(&SIGNED_OBJECT, primitive(tag::primitive(7), vec![192, 0, 2, 1]))))
        .undecided()
        .because("RFC 6487 §4.8.8.2 mentions only additional URIs.");
    list.add("uri-twice", "Subject Information Access has its rsync URI twice.")
        .edit(value.at(0), Repeat)
        .undecided()
        .because("RFC 6487 §4.8.8.2 allows other access mechanisms, but says nothing about repeating a URI.");
}
