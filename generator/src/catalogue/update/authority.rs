//! Changes above the objects: RFC 6487 section 7.2, and the key rollover of RFC 6489.

use super::states::with_second;
use crate::catalogue::vocabulary::*;

/// The index of the CA above the first.
const PARENT: usize = 1;

pub fn add(list: &mut List) {
    list.add("ca-reissued", "The CA gets a new certificate for the same key, and then replaces its ROA.")
        .scenario(|scenario| {
            scenario.state.parent();
            scenario.start();
            let state = recertified(scenario, scenario.state.marker.resources());
            scenario.valid("The CA has a new certificate, and the old one is revoked.", state);
            let state = scenario.changed();
            scenario.valid("The ROA is replaced.", state).owes(update::CURRENT_MANIFEST);
        })
        .exercises(update::PRESENT_PATH);
    list.add(
        "ca-loses-resources",
        "The CA's new certificate no longer covers the addresses of one of its two ROAs. The ROAs do not change.",
    )
    .scenario(|scenario| {
        scenario.state.parent();
        let state = with_second(scenario);
        scenario.start_with(state);
        let mut state = recertified(scenario, for_first_only(scenario));
        state.ca().object(Repository::SECOND).role = Role::Stray;
        scenario.valid("The CA's new certificate has fewer resources.", state);
    })
    .violates(path::IP_ENCOMPASSED)
    .exercises(update::PRESENT_PATH);
    list.add(
        "ca-gains-resources",
        "One of two ROAs has addresses that the CA does not hold, until the CA gets a certificate that covers them.",
    )
    .scenario(|scenario| {
        scenario.state.parent();
        scenario.state.ca().resources = for_first_only(scenario);
        let mut state = with_second(scenario);
        state.ca().object(Repository::SECOND).role = Role::Stray;
        scenario.valid("The second ROA claims more than the CA holds.", state);
        let mut state = recertified(scenario, scenario.state.marker.resources());
        state.ca().object(Repository::SECOND).role = Role::UnderTest;
        scenario.valid("The CA's new certificate covers the second ROA's addresses.", state);
    })
    .violates(path::IP_ENCOMPASSED)
    .exercises(update::PRESENT_PATH);
    list.add(
        "ca-revoked",
        "The CA's certificate is revoked between two runs. It is still on its parent's manifest, and the CA's files \
         do not change.",
    )
    .scenario(|scenario| ca_ends(scenario, "The parent's CRL revokes the CA.", |ca| ca.is_revoked = true))
    .violates(path::NOT_REVOKED)
    .exercises(update::PRESENT_PATH);
    list.add(
        "ca-unlisted",
        "The CA's certificate is removed from its parent's manifest between two runs. The CA's files do not change.",
    )
    .scenario(|scenario| {
        ca_ends(scenario, "The parent's manifest no longer lists the CA.", |ca| {
            ca.certificate.publication = Publication::Unlisted
        })
    })
    .violates(repository::LISTED)
    .exercises(update::PRESENT_PATH);
    list.add(
        "key-rollover",
        "The CA rolls its key over. The new key is staged in the same publication point and reissues the ROA under \
         the same file name, and then the old key is retired.",
    )
    .scenario(rollover)
    .exercises(update::KEY_ROLLOVER);
    let description = "One CA's certificate points to the manifest of another CA that is deeper in the tree. The \
        other CA's ROA must still be used, both with an empty cache and in the next run.";
    list.add("manifest-named-by-other-ca", description)
        .scenario(manifest_named_by_other)
        .violates(ca::OWN_MANIFEST)
        .exercises(repository::SEPARATE_CAS)
        .put_up_with()
        .because("Only the first CA breaks a rule.");
}

/// A validator comes to the wrong certificate first. From its second run on, it has the manifest in its cache by then.
fn manifest_named_by_other(scenario: &mut Scenario) {
    let other = scenario.state.add_ca("other");
    let point = scenario.settings.uri(&scenario.state.ca().path(""));
    for (method, name) in [("repository", ""), ("manifest", Ca::MANIFEST)] {
        let location = Replace(uri(format!("{point}{name}")));
        scenario.state.cas[other].certificate.edit(&format!("ca.extensions.sia.value.{method}.location"), location);
    }
    for name in ["top", "middle"] {
        scenario.state.insert_above(0, name);
    }
    scenario.duty = Some(repository::SEPARATE_CAS);
    let state = scenario.changed();
    scenario.valid("The cache is empty.", state.clone());
    scenario.valid("Nothing has changed.", state);
}

fn for_first_only(scenario: &Scenario) -> Resources {
    Resources::addresses(Family::ALL.map(|family| scenario.state.marker.units(family, 0, 47)))
}

fn with_parent_renewed(scenario: &mut Scenario) -> Repository {
    let mut state = scenario.state.clone();
    state.cas[PARENT].renew(scenario.next_revision());
    state
}

fn recertified(scenario: &mut Scenario, resources: Resources) -> Repository {
    let mut state = with_parent_renewed(scenario);
    state.ca().resources = resources;
    state.recertify(0, scenario.revision());
    state
}

fn ca_ends(scenario: &mut Scenario, description: &str, end: impl Fn(&mut Ca)) {
    scenario.state.parent();
    scenario.start();
    let mut state = with_parent_renewed(scenario);
    end(state.ca());
    state.object().role = Role::Stray;
    scenario.valid(description, state);
}

/// RFC 6489 section 2. The new key's manifests start at a lower number than the old key's have reached.
fn rollover(scenario: &mut Scenario) {
    scenario.state.parent();
    scenario.start();
    let new = scenario.state.add_ca("new");
    let folder = scenario.state.ca().folder.clone();
    scenario.state.cas[new].join(&folder);
    let with_number = |mut state: Repository, number: i32| {
        state.cas[new].manifest.edit("content.number", Replace(integer(number)));
        state
    };
    let state = with_number(scenario.renewed(), 1);
    scenario.valid("The new key has a certificate, a manifest and a CRL.", state);
    let mut state = with_number(scenario.renewed(), 2);
    state.ca().withdraw(Repository::FIRST);
    state.issue(new, scenario.kind(), Repository::FIRST, scenario.revision());
    scenario.valid("The new key's ROA has overwritten the old key's.", state);
    let mut state = with_parent_renewed(scenario);
    let old = state.cas.remove(0);
    state.cas[0].revoked.push(old.folder);
    scenario.valid("The old key's certificate is revoked, and its files are gone.", state);
}
