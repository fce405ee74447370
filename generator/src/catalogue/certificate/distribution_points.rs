//! CRL Distribution Points: RFC 6487 section 4.8.6.

use super::extensions::CRLDP;
use super::uri_schemes::Uris;
use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{name, name_attribute};

pub fn add(list: &mut List) {
    CRLDP.absent(list).violates(ee::CRLDP_PRESENT);
    CRLDP.critical(list).violates(ee::CRLDP_NOT_CRITICAL);
    CRLDP.malformed(list, ee::EXTENSION_SYNTAX);

    let list = &mut list.prefixed("crldp");
    let (value, point) = (&CRLDP.value(list), &CRLDP.value(list).at(0));
    list.add("no-point", "CRL Distribution Points is an empty list.")
        .edit(value, Op::CLEAR)
        .violates(ee::CRLDP_ONE_POINT);
    list.add("two-points", "CRL Distribution Points lists the same distribution point twice.")
        .edit(point, Repeat)
        .violates(ee::CRLDP_ONE_POINT);
    list.add("unnamed", "CRL Distribution Points has a distribution point without a name.")
        .edit(point.at("name"), Remove)
        .violates(ee::CRLDP_FULL_NAME);
    list.add("reasons", "CRL Distribution Points has a reasons field, with every reason.")
        .edit(point.at("reasons"), Replace(bits(&[0x7f, 0x80], 9).tagged(tag::primitive(1))))
        .violates(ee::CRLDP_NO_REASONS);
    list.add("crl-issuer", "CRL Distribution Points has a cRLIssuer, which names the CA.")
        .edit_from(point.at("crl_issuer"), |repo| Replace(explicit(2, explicit(4, name(repo.issuer())))))
        .violates(ee::CRLDP_NO_CRL_ISSUER);

    let names = point.at("full_name");
    list.add("also-dns-name", "CRL Distribution Points has a DNS name as well as the rsync URI.")
        .edit(&names, Push(dns_name()))
        .violates(ee::CRLDP_URIS_ONLY);
    list.add(
        "full-name-primitive",
        "CRL Distribution Points encodes fullName with a primitive tag instead of a constructed one.",
    )
    .edit(&names, Retag(tag::primitive(0)))
    .violates(ee::EXTENSION_SYNTAX);
    list.add("relative-name", "CRL Distribution Points has a nameRelativeToCRLIssuer instead of a fullName.")
        .edit(&names, Replace(set([name_attribute(&rfc4519::CN, "crl")]).tagged(tag::constructed(1))))
        .violates(ee::CRLDP_FULL_NAME);
    list.add("uri-twice", "The CRL distribution point has its rsync URI twice.")
        .edit(names.at(0), Repeat)
        .undecided()
        .because("RFC 6487 §4.8.6 allows additional URIs, but mentions only other access forms.");
    Uris { title: "CRL", elements: names, index: 0, location: None, needs_rsync: ee::CRLDP_RSYNC }.add(list);
}
