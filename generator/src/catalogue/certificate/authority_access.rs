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
    list.add("empty", "Authority Information Access holds no access description.")
        .edit(&value, Op::CLEAR)
        .violates(ee::AIA_RSYNC);
    list.add("dns-name", "Authority Information Access has a DNS name in place of the URI.")
        .edit(value.at("0.location"), Replace(dns_name()))
        .violates(ee::AIA_RSYNC);
    list.add("wrong-method", "Authority Information Access has its rsync URI under id-ad-ocsp.")
        .edit(value.at("0.method"), Replace(oid(&rfc5280::ID_AD_OCSP)))
        .violates(ee::AIA_RSYNC);
    list.add("uri-twice", "Authority Information Access has its rsync URI twice.")
        .edit(value.at(0), Repeat)
        .undecided()
        .because("The section asks for a single reference, and allows other URIs.");
    list.add("also-ocsp", "Authority Information Access also names an OCSP responder.")
        .edit(&value, Push(access(&rfc5280::ID_AD_OCSP, http("ocsp"))))
        .undecided()
        .because("The section allows other URIs of the same object, and is silent on this.");
    list.add("also-unknown-method", "Authority Information Access repeats its URI under an unknown access method.")
        .edit(value.at(0), Repeat)
        .edit(value.at("1.method"), Replace(oid(&UNKNOWN_OID)))
        .undecided()
        .because("The section allows \"other accessMethod URIs\", which may mean only other schemes.");
    let uris =
        Uris { title: "issuer", elements: value, index: 0, location: Some("location"), needs_rsync: ee::AIA_RSYNC };
    uris.add(list).because("RFC 6487 §4.8.7 says that further URIs of the same object MAY be included.");
}
