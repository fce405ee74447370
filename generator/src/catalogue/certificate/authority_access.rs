//! Authority Information Access: RFC 6487 section 4.8.7.

use super::extensions::AIA;
use super::uri_schemes::Uris;
use crate::catalogue::vocabulary::*;
use crate::objects::certificate::access;

pub fn add(list: &mut List) {
    AIA.absent(list).violates(ee::AIA_PRESENT);
    AIA.critical(list).violates(ee::AIA_NOT_CRITICAL);
    AIA.malformed(list, ee::EXTENSION_SYNTAX);

    let list = &mut list.prefixed("aia");
    let value = AIA.value(list);
    list.add("empty", "Authority Information Access is an empty list.").edit(&value, Op::CLEAR).violates(ee::AIA_RSYNC);
    list.add("dns-name", "Authority Information Access has a DNS name instead of a URI.")
        .edit(value.at("0.location"), Replace(dns_name()))
        .violates(ee::AIA_RSYNC);
    list.add(
        "wrong-method",
        "Authority Information Access has its rsync URI under id-ad-ocsp instead of id-ad-caIssuers.",
    )
    .edit(value.at("0.method"), Replace(oid(&rfc5280::ID_AD_OCSP)))
    .violates(ee::AIA_RSYNC);
    list.add("uri-twice", "Authority Information Access has its rsync URI twice.")
        .edit(value.at(0), Repeat)
        .undecided()
        .because("RFC 6487 §4.8.7 asks for a single reference, but also allows additional URIs.");
    list.add("also-ocsp", "Authority Information Access also names an OCSP responder.")
        .edit(&value, Push(access(&rfc5280::ID_AD_OCSP, http("ocsp"))))
        .undecided()
        .because("RFC 6487 §4.8.7 allows additional URIs for the same object, but does not mention OCSP.");
    list.add("also-unknown-method", "Authority Information Access repeats its URI under an unknown access method.")
        .edit(value.at(0), Repeat)
        .edit(value.at("1.method"), Replace(oid(&UNKNOWN_OID)))
        .undecided()
        .because("RFC 6487 §4.8.7 allows \"other accessMethod URIs\", which may mean only URIs with other schemes.");
    let uris = Uris {
        title: "issuer (in the AIA)",
        elements: value,
        index: 0,
        location: Some("location"),
        needs_rsync: ee::AIA_RSYNC,
    };
    uris.add(list).because("RFC 6487 §4.8.7 says that additional URIs for the same object MAY be included.");
}
