//! Which CRL counts: RFC 9286 section 6, RFC 9829 section 3.2.

use crate::case::Publication::{Mismatched, Missing, Unlisted};
use crate::catalogue::vocabulary::*;
use crate::objects::crl::revoked_certificates;

const NUMBER: &str = "crl.extensions.number.value";

pub fn add(list: &mut List) {
    list.add("not-listed", "The CRL is published, but is not on the manifest.")
        .with(|repo| repo.target().publication = Unlisted)
        .violates(repository::CRL_LISTED);
    list.add("missing", "The CRL is on the manifest, but is not published.")
        .with(|repo| repo.target().publication = Missing)
        .violates(repository::FILES_PRESENT);
    list.add("hash-differs", "The CRL does not match its hash on the manifest.")
        .with(|repo| repo.target().publication = Mismatched)
        .violates(repository::HASHES_MATCH);
    list.add("two-listed", "The manifest also lists an earlier CRL of the same CA, under a different file name.")
        .with(|repo| repo.ca().add_neighbour("second.crl", Body::Crl).edit(NUMBER, Replace(integer(0))))
        .violates(manifest::ONE_CRL);
    list.add(
        "revokes-beside-second-listed",
        "The CRL revokes the ROA's EE certificate, but the manifest also lists a second CRL with a higher number \
         that does not.",
    )
    .with(|repo| {
        let label = repo.ca().path("object.roa");
        repo.ca().revoked.push(label);
        repo.ca().add_neighbour("second.crl", Body::Crl).edit(NUMBER, Replace(integer(2)));
    })
    .violates_all(&[path::NOT_REVOKED, manifest::ONE_CRL])
    .exercises(crl::CURRENT)
    .sibling(SiblingFate::Either);
    list.add(
        "name-plus-sign",
        "The CRL's file name is a+b.crl, in the repository, on the manifest and in the distribution points.",
    )
    .with(|repo| repo.ca().crl_name = "a+b.crl".into())
    .violates(manifest::FILE_NAME);
    list.add(
        "not-at-distribution-point",
        "The manifest lists a copy of the CRL under another name, instead of the file that the CRL distribution \
         points refer to.",
    )
    .with(|repo| _ = repo.ca().add_neighbour("second.crl", Body::Crl))
    .with(|repo| repo.target().publication = Unlisted)
    .violates(path::CRL_LOCATION);
    list.add(
        "higher-number-not-listed",
        "A second CRL with a higher number revokes the ROA's EE certificate, but is not on the manifest.",
    )
    .with(|repo| {
        let object = repo.ca().objects[0].name.clone();
        let revoked = revoked_certificates(&[&repo.ca().path(&object)]);
        let other = repo.ca().add_neighbour("other.crl", Body::Crl);
        other.edit("crl.revoked", Replace(revoked));
        other.edit(NUMBER, Replace(integer(2)));
        other.publication = Unlisted;
    })
    .exercises(repository::LISTED);
}
