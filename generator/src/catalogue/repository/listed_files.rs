//! The files against their manifest, and their names: RFC 9286 sections 6.4 and 6.5, RFC 6481 section 2.2.

use crate::case::Publication::{Listed, Mismatched, Missing, Unlisted};
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("not-listed", "The object is published, but is not on the manifest.")
        .with(|repo| repo.target().publication = Unlisted)
        .violates(repository::LISTED)
        .sibling(SiblingFate::Kept);
    list.add(
        "listed-by-other-ca",
        "The object is not on its own CA's manifest, but another CA's manifest lists a copy of it.",
    )
    .with(|repo| {
        repo.target().publication = Unlisted;
        let (name, other) = (repo.object().name.replace("object", "neighbour"), repo.add_ca("other"));
        // One level down, so that a validator has seen the object's CA by then.
        repo.insert_above(other, "between");
        repo.cas[other].add_neighbour(&name, Body::CopyOf(Target::Object));
    })
    .violates(repository::LISTED)
    .exercises(repository::SEPARATE_CAS)
    .sibling(SiblingFate::Kept);
    list.add(
        "other-file-not-listed",
        "A second ROA is published but is not on the manifest. Its VRPs must not be output.",
    )
    .with(stray("other.roa", Unlisted))
    .exercises(repository::LISTED);
    failed_fetch(list, "missing", "is on the manifest, but is not published", Missing, repository::FILES_PRESENT);
    failed_fetch(list, "hash-differs", "does not match its hash on the manifest", Mismatched, repository::HASHES_MATCH);
    list.add("other-file-of-unknown-type", "The manifest also lists a file with the unregistered extension .xyz.")
        .with(stray("other.xyz", Listed))
        .undecided()
        .sibling(SiblingFate::Either)
        .because(
            "RFC 9286 §4.2.2 allows only registered extensions, but does not say what a validator does with any other.",
        );
    let other = if list.kind() == Kind::Roa { "asa" } else { "roa" };
    list.add("wrong-extension", format!("The object is published and listed with the wrong file extension, .{other}."))
        .with(move |repo| repo.object().name = format!("object.{other}"))
        .violates(repository::FILE_EXTENSION);
}

fn failed_fetch(list: &mut List, name: &str, what: &str, publication: Publication, clause: &'static Clause) {
    list.add(name, format!("The object {what}, so the fetch of the whole publication point fails."))
        .with(move |repo| repo.target().publication = publication)
        .violates(clause)
        .sibling(SiblingFate::Lost);
    list.add(
        format!("other-file-{name}"),
        format!("Another ROA of the same CA {what}, so the fetch of the whole publication point fails."),
    )
    .with(stray("other.roa", publication))
    .violates(clause)
    .sibling(SiblingFate::Lost);
}

/// Adds a ROA whose payload no case permits.
fn stray(name: &'static str, publication: Publication) -> impl Fn(&mut Repository) {
    move |repo| {
        let (asn, prefix) = (repo.marker.asn(14), repo.marker.prefix(Family::Ipv4, 60, 63));
        let other = repo.add_object(0, "other", Role::Stray, Content::Roa { asn, prefixes: vec![(prefix, None)] });
        (other.name, other.file.publication) = (name.into(), publication);
    }
}
