//! A CA among others: RFC 6487 section 7.2, RFC 9286 section 6, RFC 6481 sections 2.2 and 5.

use crate::catalogue::vocabulary::*;

/// Beyond the limit that any validator has by default.
const DEPTH: usize = 40;

pub fn add(list: &mut List) {
    published(list);
    beside(list);
    loops(list);
    list.add("long-chain", format!("The CA is the last of a chain of {DEPTH}."))
        .with(|repo| (2..DEPTH).for_each(|level| _ = repo.insert_above(0, &level.to_string())))
        .violates(path::LENGTH);
}

fn published(list: &mut List) {
    list.add("not-listed", "The CA's certificate is published, but is not on its issuer's manifest.")
        .with(|repo| repo.target().publication = Publication::Unlisted)
        .violates(repository::LISTED);
    list.add("issuers-manifest-stale", "The manifest of the CA's issuer was due for an update in June 2025.")
        .edit("parent.manifest.content.next_update", Replace(generalized_time("20250601000000Z")))
        .violates(repository::MANIFEST_CURRENT)
        .exercises(repository::NO_DESCENT);
    list.add("issuers-file-missing", "Another certificate on the manifest of the CA's issuer is not published.")
        .with(|repo| {
            let other = repo.add_ca("other");
            repo.cas[other].certificate.publication = Publication::Missing;
        })
        .violates(repository::FILES_PRESENT)
        .exercises(repository::NO_DESCENT);
    list.add("crl-location-differs", "The distribution point in the CA's certificate names a CRL that does not exist.")
        .edit("ca.extensions.crldp.value.0.full_name.0", Replace(uri("rsync://rpki.test/repo/nowhere/other.crl")))
        .violates(path::CRL_LOCATION);
}

fn beside(list: &mut List) {
    list.add("key-rollover", "Two CAs with two keys and two manifests share a publication point, and each has a ROA.")
        .with(|repo| {
            let new = other_with_roa(repo, Role::UnderTest);
            repo.cas[new].host = Some(repo.cas[0].folder.clone());
        })
        .exercises(repository::SEPARATE_CAS);
    list.add(
        "invalid-beside-valid",
        "The CA's certificate has a wrong signature. Another CA of its issuer must still count.",
    )
    .with(|repo| _ = other_with_roa(repo, Role::Companion))
    .edit("ca.signature", Encode(Corrupt))
    .violates(path::SIGNATURE)
    .exercises(repository::NEIGHBOURS);
    for (order, is_first) in [("after", false), ("before", true)] {
        let description = format!(
            "The CA names the publication point and the manifest of another, and is listed {order} it. The other must still count."
        );
        let case = list.add(format!("names-others-manifest-{order}"), description);
        case.with(name_others_manifest).violates(ca::OWN_MANIFEST).exercises(repository::SEPARATE_CAS);
        if is_first {
            case.edit("parent.manifest.content.files", Reverse);
        }
    }
}

/// Adds a CA beside the first, and returns its index.
fn other_with_roa(repo: &mut Repository, role: Role) -> usize {
    let other = repo.add_ca("other");
    repo.add_object(other, "object", role, Kind::Roa.second_content(repo.marker));
    other
}

fn name_others_manifest(repo: &mut Repository) {
    other_with_roa(repo, Role::Companion);
    for (method, name) in [("repository", ""), ("manifest", Ca::MANIFEST)] {
        let location = format!("ca.extensions.sia.value.{method}.location");
        repo.edit(&location, Shorten(name.len() + 1));
        repo.edit(&location, Extend(format!("--other/{name}").into()));
    }
}

fn loops(list: &mut List) {
    list.add("certifies-own-key", "The CA also publishes a certificate for its own key and publication point.")
        .with(|repo| certify(repo, 0))
        .violates_all(&[path::NO_LOOP, ca::NOT_SELF_ISSUED]);
    list.add(
        "certifies-issuers-key",
        "The CA also publishes a certificate for its issuer's key and publication point.",
    )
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
