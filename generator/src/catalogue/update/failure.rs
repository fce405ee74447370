//! A fetch that fails on a warm cache, and the one after it: RFC 9286 section 6.6.

use crate::catalogue::vocabulary::*;

/// A validator may go through a manifest in random order, and give only what it met before the missing file. With this
/// many CAs of the same payloads, that goes unseen in one run of 65,536.
const CAS: usize = 16;

pub fn add(list: &mut List) {
    let list = &mut list.prefixed("failed");
    let description = format!(
        "In each of {CAS} CAs, one of two new ROAs is listed and not published, as in a fetch that ends midway."
    );
    list.add("file-missing", description)
        .scenario(|scenario| midway(scenario, Publication::Missing, "The second ROA is missing."))
        .violates(repository::FILES_PRESENT);
    list.add(
        "other-hash-differs",
        format!("In each of {CAS} CAs, one of two new ROAs has another hash than the manifest gives."),
    )
    .scenario(|scenario| midway(scenario, Publication::Mismatched, "The second ROA has another hash."))
    .violates(repository::HASHES_MATCH);
    list.add("hash-differs", "A new ROA has another hash than the manifest gives.")
        .scenario(|scenario| {
            and_recovery(scenario, |ca| ca.object(Repository::FIRST).file.publication = Publication::Mismatched)
        })
        .violates(repository::HASHES_MATCH);
    list.add("crl-missing", "The new CRL is listed and not published.")
        .scenario(|scenario| and_recovery(scenario, |ca| ca.crl.publication = Publication::Missing))
        .violates(repository::FILES_PRESENT);
    list.add("manifest-missing", "There is a new ROA, and no manifest.")
        .scenario(|scenario| and_recovery(scenario, |ca| ca.manifest.publication = Publication::Missing))
        .violates(repository::MANIFEST_VALID);
    list.add("manifest-signature", "The new manifest has a wrong signature.")
        .scenario(|scenario| and_recovery(scenario, |ca| ca.manifest.edit("signer.signature", Encode(Corrupt))))
        .violates(repository::MANIFEST_VALID);
    list.add("manifest-stale", "The new manifest is past its nextUpdate, and the old one is not.")
        .scenario(|scenario| {
            and_recovery(scenario, |ca| {
                ca.manifest.edit("content.next_update", Replace(generalized_time("20250601000000Z")))
            })
        })
        .violates(repository::MANIFEST_CURRENT);
    list.add("then-completed", "A listed ROA is missing, and arrives later under the very same manifest.")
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
    list.add("at-first", "The first fetch fails, so that nothing is cached, and the second is in order.")
        .scenario(|scenario| {
            let mut state = scenario.changed();
            state.ca().manifest.edit("signer.signature", Encode(Corrupt));
            scenario.refused("The manifest has a wrong signature.", state);
            let state = scenario.changed();
            scenario.valid("All is in order.", state);
        })
        .violates(repository::MANIFEST_VALID)
        .exercises(update::RECOVERY)
        .exercises(update::CACHE_AFTER_FAILURE);
}

fn and_recovery(scenario: &mut Scenario, fault: impl Fn(&mut Ca)) {
    scenario.start();
    let mut state = scenario.changed();
    fault(state.ca());
    scenario.refused("The update has the fault.", state);
    let state = scenario.changed();
    scenario.valid("A further update is in order.", state).owes(update::RECOVERY);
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
