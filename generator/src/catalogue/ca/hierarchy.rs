//! A CA among others: RFC 6487 section 7.2, RFC 9286 section 6, RFC 6481 sections 2.2 and 5.

use crate::catalogue::vocabulary::*;

/// Beyond the limit that any validator has by default.
const DEPTH: usize = 40;

pub fn add(list: &mut List) {
    published(list);
    loops(list);
    list.add("long-chain", format!("The CA is at the end of a chain of {DEPTH} CAs."))
        .with(|repo| (2..DEPTH).for_each(|level| _ = repo.insert_above(0, &level.to_string())))
        .violates(path::LENGTH);
}

fn published(list: &mut List) {
    list.add("not-listed", "The CA's certificate is published, but is not on its issuer's manifest.")
        .with(|repo| repo.target().publication = Publication::Unlisted)
        .violates(repository::LISTED);
    list.add("issuers-manifest-stale", "The manifest of the CA's parent is stale: its nextUpdate was in June 2025.")
        .edit("parent.manifest.content.next_update", Replace(generalized_time("20250601000000Z")))
        .violates(repository::MANIFEST_CURRENT)
        .exercises(repository::NO_DESCENT);
    list.add(
        "issuers-file-missing",
        "The manifest of the CA's parent lists another certificate that is not published.",
    )
    .with(|repo| {
        let other = repo.add_ca("other");
        repo.cas[other].certificate.publication = Publication::Missing;
    })
    .violates(repository::FILES_PRESENT)
    .exercises(repository::NO_DESCENT);
    list.add(
        "issuer-location-differs",
        "The caIssuers URI in the CA's certificate points to a certificate that does not exist.",
    )
    .edit("ca.extensions.aia.value.0.location", Replace(uri("rsync://rpki.test/repo/nowhere/other.cer")))
    .violates(path::ISSUER_LOCATION);
    list.add(
        "crl-location-differs",
        "The CRL distribution point in the CA's certificate refers to a CRL that does not exist.",
    )
    .edit("ca.extensions.crldp.value.0.full_name.0", Replace(uri("rsync://rpki.test/repo/nowhere/other.crl")))
    .violates(path::CRL_LOCATION);
}

fn loops(list: &mut List) {
    list.add("certifies-own-key", "The CA also publishes a certificate for its own key and publication point.")
        .with(|repo| certify(repo, 0))
        .violates_all(&[path::NO_LOOP, ca::NOT_SELF_ISSUED]);
    list.add("certifies-issuers-key", "A CA creates a loop by certifying its own parent's key and publication point.")
        .with(|repo| {
            let parent = repo.parent();
            certify(repo, parent);
        })
        .violates(path::NO_LOOP);
}

fn certify(repo: &mut Repository, ca: usize) {
    let certificate = Body::CaCertificate(repo.cas[ca].folder.clone());
    repo.ca().add_neighbour("loop.cer", certificate);
}
