//! The manifest is there, valid and current: RFC 9286 sections 6.2 and 6.3.

use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("absent", "The publication point has no manifest.")
        .with(|repo| repo.target().publication = Publication::Missing)
        .violates(repository::MANIFEST_VALID);
    list.add("signature-differs", "The manifest has a wrong signature.")
        .edit("signer.signature", Encode(Corrupt))
        .violates(repository::MANIFEST_VALID);
    list.add("stale", "The manifest is stale: its nextUpdate was in June 2025.")
        .edit("content.next_update", Replace(generalized_time("20250601000000Z")))
        .violates(repository::MANIFEST_CURRENT);
    list.add("premature", "The manifest is not yet current: its thisUpdate is on the last day of 2049.")
        .edit("content.this_update", Replace(generalized_time("20491231000000Z")))
        .violates(repository::MANIFEST_CURRENT);
}
