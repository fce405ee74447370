//! A fetch that fails on a warm cache, and the one after it: RFC 9286 section 6.6.

use crate::catalogue::vocabulary::*;

/// A validator may go through a manifest in random order, and give only what it met before the missing file. With this
/// many CAs of the same payloads, that goes unseen in one run of 65,536.
const CAS: usize = 16;

pub fn add(list: &mut List) {
    let list = &mut list.prefixed("failed");
    let description = format!(
        "In each of {CAS} CAs, one of two new ROAs is on the manifest but not published, as if the fetch had \
         stopped midway."
    );
    list.add("file-missing", description)
        .scenario(|scenario| midway(scenario, Publication::Missing, "The second ROA is missing."))
        .violates(repository::FILES_PRESENT);
    list.add(
        "other-hash-differs",
        format!("In each of {CAS} CAs, one of two new ROAs does not match its hash on the manifest."),
    )
    .scenario(|scenario| {
        midway(scenario, Publication::Mismatched, "The second ROA does not match its hash on the manifest.")
    })
    .violates(repository::HASHES_MATCH);
    list.add("hash-differs", "After a valid first run, a new ROA does not match its hash on the manifest.")
        .scenario(|scenario| {
            and_recovery(scenario, |ca| ca.object(Repository::FIRST).file.publication = Publication::Mismatched)
        })
        .violates(repository::HASHES_MATCH);
    list.add("crl-missing", "After a valid first run, the new CRL is on the manifest but not published.")
        .scenario(|scenario| and_recovery(scenario, |ca| ca.crl.publication = Publication::Missing))
        .violates(repository::FILES_PRESENT);
    list.add("manifest-missing", "After a valid first run, the CA publishes a new ROA but the manifest is missing.")
        .scenario(|scenario| and_recovery(scenario, |ca| ca.manifest.publication = Publication::Missing))
        .violates(repository::MANIFEST_VALID);
    list.add("manifest-signature", "After a valid first run, the new manifest has a wrong signature.")
        .scenario(|scenario| and_recovery(scenario, |ca| ca.manifest.edit("signer.signature", Encode(Corrupt))))
        .violates(repository::MANIFEST_VALID);
    list.add("manifest-stale", "The new manifest is past its nextUpdate, while the cached manifest is still current.")
        .scenario(|scenario| {
            and_recovery(scenario, |ca| {
                ca.manifest.edit("content.next_update", Replace(generalized_time("20250601000000Z")))
            })
        })
        .violates(repository::MANIFEST_CURRENT);
    list.add(
        "then-completed",
        "A ROA on the manifest is missing in one run, and is published in the next while the manifest stays the same.",
    )
    .scenario(|scenario| {
        scenario.start();
        let mut whole = scenario.renewed();
        scenario.issue(&mut whole, Repository::SECOND);
        let mut part = whole.clone();
        part.ca().object(Repository::SECOND).file.publication = Publication::Missing;
        scenario.refused("The manifest lists a ROA that is not published.", part);
        scenario.valid("The ROA has arrived, and nothing else has changed.", whole);
    })
    .violates(repository::FILES_PRESENT)
    .exercises(update::RECOVERY);
    list.add(
        "at-first",
        "The first manifest has a wrong signature, so nothing valid is cached. The second manifest is valid.",
    )
    .scenario(|scenario| {
        let mut state = scenario.changed();
        state.ca().manifest.edit("signer.signature", Encode(Corrupt));
        scenario.refused("The manifest has a wrong signature.", state);
        let state = scenario.changed();
        scenario.valid("The CA publishes a valid update.", state);
    })
    .violates(repository::MANIFEST_VALID)
    .exercises(update::RECOVERY)
    .exercises(update::CACHE_AFTER_FAILURE);
}

fn and_recovery(scenario: &mut Scenario, fault: impl Fn(&mut Ca)) {
    scenario.start();
    let mut state = scenario.changed();
    fault(state.ca());
    scenario.refused("The CA publishes the faulty update.", state);
    let state = scenario.changed();
    scenario.valid("The CA publishes another update, which is valid.", state).owes(update::RECOVERY);
}

fn midway(scenario: &mut Scenario, fault: Publication, description: &str) {
    (1..CAS).for_each(|number| _ = scenario.state.add_ca(&number.to_string()));
    let update = |scenario: &mut Scenario, stems: &[&str]| {
        let mut state = scenario.renewed();
        for ca in 0..CAS {
            stems.iter().for_each(|stem| state.issue(ca, scenario.kind(), stem, scenario.revision()));
        }
        state
    };
    let state = update(scenario, &[Repository::FIRST]);
    scenario.start_with(state);
    let mut state = update(scenario, &[Repository::FIRST, Repository::SECOND]);
    state.cas.iter_mut().for_each(|ca| ca.object(Repository::SECOND).file.publication = fault);
    scenario.refused(description, state);
}
