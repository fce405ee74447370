//! The object in its publication point: RFC 9286 section 6, RFC 6481 section 2.2.

use super::vocabulary::*;
use crate::plan::Publication;

pub fn add(cases: &mut Cases) {
    cases
        .add("repository-not-listed", "The object is published, but is not on the manifest.")
        .with(|plan| plan.object().publication = Publication::Unlisted)
        .violates(repository::LISTED)
        .sibling(SiblingFate::Kept);
    let faults = [
        ("missing", "is on the manifest, but is not published", Publication::Missing, repository::FILES_PRESENT),
        ("hash-differs", "has another hash than the manifest gives", Publication::Mismatched, repository::HASHES_MATCH),
    ];
    for (name, what, publication, clause) in faults {
        cases
            .add(format!("repository-{name}"), format!("The object {what}, so the whole fetch has failed."))
            .with(move |plan| plan.object().publication = publication)
            .violates(clause)
            .sibling(SiblingFate::Lost);
        cases
            .add(format!("repository-other-file-{name}"), format!("Another ROA {what}, so the whole fetch has failed."))
            .with(move |plan| add_other_file(plan, "other.roa", publication))
            .violates(clause)
            .sibling(SiblingFate::Lost);
    }
    cases
        .add(
            "repository-other-file-not-listed",
            "Another ROA is published but is not on the manifest, and must give nothing.",
        )
        .with(|plan| add_other_file(plan, "other.roa", Publication::Unlisted))
        .exercises(repository::LISTED);
    cases.add("repository-other-file-of-unknown-type", "The manifest also lists a .xyz file. RFC 9286 4.2.2 allows only registered extensions, and does not say what follows.")
        .with(|plan| add_other_file(plan, "other.xyz", Publication::Listed))
        .undecided()
        .sibling(SiblingFate::Either);
    let other = if cases.kind == Kind::Roa { "asa" } else { "roa" };
    cases
        .add("repository-wrong-extension", format!("The object is published, and listed, as a .{other} file."))
        .with(move |plan| plan.object().file = format!("object.{other}"))
        .violates(repository::FILE_EXTENSION);
    manifests(cases);
}

/// A ROA whose payload no case permits.
fn add_other_file(plan: &mut Plan, file: &str, publication: Publication) {
    plan.yields.get_or_insert(plan.objects[0].content.facts());
    plan.if_rejected.get_or_insert_default();
    let content =
        Content::Roa { asn: plan.marker.asn(14), prefixes: vec![(plan.marker.prefix(Family::Ipv4, 60, 63), None)] };
    let other = plan.add_companion("other", content, 0);
    (other.file, other.publication) = (file.into(), publication);
}

fn manifests(cases: &mut Cases) {
    cases
        .add("repository-manifest-absent", "The publication point has no manifest.")
        .with(|plan| plan.authorities[0].has_manifest = false)
        .violates(repository::MANIFEST_VALID)
        .sibling(SiblingFate::Lost);
    let faults = [
        (
            "signature-differs",
            "has a wrong signature",
            "manifest.signer.signature",
            Encode(Corrupt),
            repository::MANIFEST_VALID,
        ),
        (
            "stale",
            "was due for an update in June 2025",
            "manifest.content.next_update",
            Replace(generalized_time("20250601000000Z")),
            repository::MANIFEST_CURRENT,
        ),
        (
            "premature",
            "becomes current on the last day of 2049",
            "manifest.content.this_update",
            Replace(generalized_time("20491231000000Z")),
            repository::MANIFEST_CURRENT,
        ),
    ];
    for (name, what, path, op, clause) in faults {
        cases
            .add(format!("repository-manifest-{name}"), format!("The manifest {what}."))
            .edit(path, op)
            .violates(clause)
            .sibling(SiblingFate::Lost);
    }
}
