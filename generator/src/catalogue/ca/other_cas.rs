//! What one CA can do to another: RFC 9286 section 6.1, RFC 9829 section 3.2, RFC 6489 section 2.

use crate::catalogue::vocabulary::*;
use crate::objects::crl::revoked_certificates;

pub fn add(list: &mut List) {
    one_folder(list);
    list.add(
        "invalid-beside-valid",
        "The CA's certificate has a wrong signature. Another CA with the same parent must still be used.",
    )
    .with(|repo| _ = other_with_roa(repo, Role::Companion))
    .edit("ca.signature", Encode(Corrupt))
    .violates(path::SIGNATURE)
    .exercises(repository::NEIGHBOURS);
    for (order, is_first) in [("after", false), ("before", true)] {
        let description = format!(
            "The CA's certificate points to another CA's publication point and manifest, and is listed {order} that \
             CA's certificate. The other CA must still be used."
        );
        let case = list.add(format!("names-others-manifest-{order}"), description);
        case.with(name_others_manifest).violates(ca::OWN_MANIFEST).exercises(repository::SEPARATE_CAS);
        if is_first {
            case.edit("parent.manifest.content.files", Reverse);
        }
    }
    others_key(list);
    others_files(list);
}

/// Adds a CA beside the first, and returns its index.
fn other_with_roa(repo: &mut Repository, role: Role) -> usize {
    let other = repo.add_ca("other");
    repo.add_object(other, "object", role, Kind::Roa.second_content(repo.marker));
    other
}

fn one_folder(list: &mut List) {
    let with_new_key = |role: Role| {
        move |repo: &mut Repository| {
            let (new, folder) = (other_with_roa(repo, role), repo.ca().folder.clone());
            repo.cas[new].join(&folder);
            repo.cas[new].objects[0].name.insert_str(0, "new-");
        }
    };
    list.add(
        "key-rollover",
        "Two CAs with different keys and manifests share a publication point, as in a key rollover. Each has a ROA.",
    )
    .with(with_new_key(Role::UnderTest))
    .exercises(repository::SEPARATE_CAS);
    list.controlled_by("ca/key-rollover")
        .add(
            "key-rollover-one-stale",
            "One of two CAs that share a publication point has a stale manifest. The other CA must still be used.",
        )
        .with(with_new_key(Role::Companion))
        .edit("manifest.content.next_update", Replace(generalized_time("20250601000000Z")))
        .violates(repository::MANIFEST_CURRENT)
        .exercises(repository::SEPARATE_CAS);
}

fn name_others_manifest(repo: &mut Repository) {
    other_with_roa(repo, Role::Companion);
    for (method, name) in [("repository", ""), ("manifest", Ca::MANIFEST)] {
        let location = format!("ca.extensions.sia.value.{method}.location");
        repo.edit(&location, Shorten(name.len() + 1));
        repo.edit(&location, Extend(format!("--other/{name}").into()));
    }
}

/// Any CA can certify any public key. The key's holder is further down, so that a validator is likely to come to it later.
fn others_key(list: &mut List) {
    let description = "One CA's certificate contains a copy of another CA's public key. The copying CA has no \
        manifest, because it cannot sign one. The CA that owns the key must still be used.";
    list.add("has-others-key", description)
        .with(|repo| {
            let holder = other_with_roa(repo, Role::Companion);
            repo.cas[holder].parent = Ca::TRUST_ANCHOR.into();
            ["top", "middle"].iter().for_each(|name| _ = repo.insert_above(holder, name));
            repo.ca().certificate.key_of = Some(repo.cas[holder].folder.clone());
            repo.ca().manifest.publication = Publication::Missing;
        })
        .violates(repository::MANIFEST_VALID)
        .exercises(repository::SEPARATE_CAS);
}

/// The object that only another CA lists is in `repository/`.
fn others_files(list: &mut List) {
    list.add(
        "listed-by-other-ca",
        "The CA's certificate is not on its issuer's manifest, but another CA's manifest lists a copy of it.",
    )
    .with(|repo| {
        repo.target().publication = Publication::Unlisted;
        let other = repo.add_ca("other");
        repo.cas[other].add_neighbour("neighbour.cer", Body::CopyOf(Target::Ca));
    })
    .violates(repository::LISTED)
    .exercises(repository::SEPARATE_CAS);
    for (name, own_revokes) in [("crl-without-entry", true), ("crl-with-entry", false)] {
        let (own, foreign) = if own_revokes { ("revokes", "does not") } else { ("does not revoke", "does") };
        let description = format!(
            "The CA's own CRL {own} the ROA, but two other CAs list a different CRL from this CA that {foreign}. One \
             of those CAs comes before this CA in the tree, and one after it."
        );
        let case =
            list.add(format!("others-list-{name}"), description).exercises(crl::CURRENT).violates(manifest::ONE_CRL);
        case.with(move |repo| list_other_crl(repo, own_revokes));
        if own_revokes {
            case.violates(path::NOT_REVOKED).sibling(SiblingFate::Kept);
        } else {
            case.put_up_with().because("Only those other CAs break a rule.");
        }
    }
}

fn list_other_crl(repo: &mut Repository, own_revokes: bool) {
    let label = repo.ca().path("object.roa");
    let parent = repo.parent();
    for (name, is_before) in [("before", true), ("after", false)] {
        let other = repo.add_ca(name);
        if is_before {
            repo.cas[other].parent = repo.cas[parent].parent.clone();
        }
        let copy = repo.cas[other].add_neighbour("neighbour.crl", Body::CopyOf(Target::Crl));
        copy.edit("crl.extensions.number.value", Replace(integer(2)));
        if !own_revokes {
            copy.edit("crl.revoked", Replace(revoked_certificates(&[&label])));
        }
    }
    repo.ca().revoked.extend(own_revokes.then_some(label));
}
