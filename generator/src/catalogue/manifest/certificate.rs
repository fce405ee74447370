//! What only a manifest's EE certificate must keep: RFC 9286 sections 5.1 and 6, RFC 9981 section 4.

use crate::catalogue::vocabulary::*;
use crate::objects::crl::revoked_certificates;

pub fn add(list: &mut List) {
    list.add("path-revoked", "The CRL revokes the manifest's EE certificate.")
        .edit_from("crl.revoked", |repo| Replace(revoked_certificates(&[&repo.target_label()])))
        .violates(path::NOT_REVOKED);
    list.add(
        "path-crl-location-differs",
        "The EE certificate's CRL distribution point refers to a CRL that does not exist.",
    )
    .edit("ee.extensions.crldp.value.0.full_name.0", Replace(uri("rsync://rpki.test/repo/nowhere/other.crl")))
    .violates(path::CRL_LOCATION);

    let list = &mut list.prefixed("ee");
    list.add("lists-ipv4", "The EE certificate lists its CA's IPv4 addresses instead of inheriting them.")
        .edit_with("ee.extensions.ip.value.ipv4.blocks", |m| Replace(sequence([m.units(Family::Ipv4, 0, 63).node()])))
        .violates(manifest::INHERITS);
    list.add("lists-asn", "The EE certificate lists one of its CA's AS numbers instead of inheriting them.")
        .edit_with("ee.extensions.as.value.blocks", |m| Replace(sequence([integer(m.asn(0))])))
        .violates(manifest::INHERITS);
    list.add("inherits-unknown-family", "The EE certificate inherits address family 3 instead of IPv6.")
        .edit("ee.extensions.ip.value.ipv6.afi", Replace(octets(vec![0, 3])))
        .undecided()
        .because("RFC 3779 allows any address family, but the CA holds no addresses in this one.");
    list.add("resources-absent", "The EE certificate has neither an IP nor an AS extension.")
        .edit_each(&["ee.extensions.ip", "ee.extensions.as"], Remove)
        .violates(ee::RESOURCES_PRESENT);

    let location = "ee.extensions.sia.value.0.location";
    let ending = |ending: &'static str| {
        move |repo: &mut Repository| {
            repo.edit(location, Shorten(Ca::MANIFEST.len() + 1));
            repo.edit(location, Extend(ending.into()));
        }
    };
    list.add("sia-other-name", "The EE certificate's signedObject URI has a different file name from the manifest.")
        .with(ending("/old.mft"))
        .violates(manifest::LOCATION);
    list.add(
        "sia-other-folder",
        "The EE certificate's signedObject URI has the manifest's file name, but a different folder.",
    )
    .with(ending("-old/ca.mft"))
    .violates(manifest::LOCATION);
}
