//! Updates that keep every rule: RFC 9286 section 6, and RFC 9829 for the CRL.

use super::states::{changed_with, with_second};
use crate::catalogue::vocabulary::*;

const NUMBER: &str = "manifest.content.number";

pub fn add(list: &mut List) {
    list.add("valid", "A ROA is replaced twice, each time by a new ROA with the same file name.")
        .scenario(|scenario| replaced(scenario, 2))
        .exercises(update::CURRENT_MANIFEST);
    added_and_withdrawn(&mut list.prefixed("roa"), "ROA");
    list.add("unchanged", "The CA publishes nothing new, so the same manifest is fetched three times.")
        .scenario(|scenario| {
            scenario.start();
            (0..2).for_each(|_| _ = scenario.valid("Nothing has changed.", scenario.state.clone()));
        })
        .exercises(update::UNCHANGED);
    list.add("manifest-renewed", "The CA reissues its manifest and CRL, and the ROA does not change.")
        .scenario(|scenario| {
            scenario.start();
            let state = scenario.renewed();
            scenario.valid("The manifest and the CRL are renewed.", state);
        })
        .exercises(update::CURRENT_MANIFEST);
    list.add("folder-becomes-file", "A new ROA has a file name that was the name of a folder in the previous run.")
        .scenario(|scenario| {
            let mut state = scenario.changed();
            state.ca().add_neighbour("second.roa/inner.roa", Body::FILLER).publication = Publication::Unlisted;
            scenario.start_with(state).permit(Possibility::nothing());
            let old = Possibility::of(&scenario.state, Scenario::OLD);
            let mut state = scenario.renewed();
            state.ca().neighbours.clear();
            scenario.issue(&mut state, Repository::SECOND);
            let step = scenario.valid("The folder is gone, and the second ROA has its name.", state);
            step.permit(old).permit(Possibility::nothing());
        })
        .exercises(update::CURRENT_MANIFEST)
        .undecided()
        .because("RFC 6481 §2.2 advises against a subfolder that is not itself a publication point.");
    ended(list);
    numbers(list);
}

pub fn add_for_aspa(list: &mut List) {
    let list = &mut list.prefixed("aspa");
    list.add(
        "changed",
        "An ASPA is replaced by one with a different provider. The old and new providers must not be merged.",
    )
    .scenario(|scenario| replaced(scenario, 1))
    .exercises(update::CURRENT_MANIFEST);
    added_and_withdrawn(list, "ASPA");
}

fn replaced(scenario: &mut Scenario, times: usize) {
    scenario.start();
    for _ in 0..times {
        let state = scenario.changed();
        scenario.valid("The object is replaced.", state);
    }
}

fn added_and_withdrawn(list: &mut List, noun: &str) {
    list.add("added", format!("A second {noun} is added, and the first stays as it is."))
        .scenario(|scenario| {
            scenario.start();
            let mut state = scenario.renewed();
            scenario.issue(&mut state, Repository::SECOND);
            scenario.valid("The second object is added.", state);
        })
        .exercises(update::CURRENT_MANIFEST);
    list.add("withdrawn", format!("One of two {noun}s is revoked and removed."))
        .scenario(|scenario| {
            second_ends(scenario, "The second object is withdrawn.", |ca| ca.withdraw(Repository::SECOND))
        })
        .exercises(update::CURRENT_MANIFEST);
}

fn second_ends(scenario: &mut Scenario, description: &str, end: impl Fn(&mut Ca)) {
    let state = with_second(scenario);
    scenario.start_with(state);
    let mut state = scenario.renewed();
    end(state.ca());
    scenario.valid(description, state);
}

fn ended(list: &mut List) {
    list.add("all-withdrawn", "The only ROA is withdrawn, so that the manifest lists just the CRL.")
        .scenario(|scenario| {
            scenario.start();
            let mut state = scenario.renewed();
            state.ca().withdraw(Repository::FIRST);
            scenario.valid("The ROA is withdrawn.", state);
        })
        .exercises(update::CURRENT_MANIFEST);
    list.add(
        "roa-unlisted",
        "One of two ROAs is removed from the manifest, but is still published and is not revoked.",
    )
    .scenario(|scenario| {
        second_ends(scenario, "The manifest no longer lists the second ROA.", |ca| {
            let second = ca.object(Repository::SECOND);
            (second.role, second.file.publication) = (Role::Stray, Publication::Unlisted);
        })
    })
    .violates(repository::LISTED);
    list.add(
        "roa-revoked",
        "The EE certificate of one of two ROAs is revoked. The ROA is still published and on the manifest.",
    )
    .scenario(|scenario| second_ends(scenario, "The CRL revokes the second ROA.", |ca| ca.revoke(Repository::SECOND)))
    .violates(path::NOT_REVOKED)
    .exercises(update::PRESENT_PATH);
}

fn numbers(list: &mut List) {
    let beyond_64_bits = || unsigned(&[1, 0, 0, 0, 0, 0, 0, 0, 0]);
    for (name, what, first, second) in [
        ("gains-an-octet", "goes from 127 to 128, which needs one more octet", integer(127), integer(128)),
        ("passes-64-bits", "goes from 2^64-1 to 2^64", integer(u64::MAX), beyond_64_bits()),
        ("jumps-to-largest", "jumps from 1 to 2^159-1, the largest value allowed", integer(1), largest_of_20_octets()),
    ] {
        list.add(format!("number-{name}"), format!("The manifestNumber {what}."))
            .scenario(move |scenario| {
                let state = changed_with(scenario, NUMBER, Replace(first.clone()));
                scenario.start_with(state);
                let state = changed_with(scenario, NUMBER, Replace(second.clone()));
                scenario.valid("The manifest has the higher number.", state);
            })
            .exercises(manifest::LONG_NUMBERS);
    }
    for (name, what, number) in [("lower", "a lower", 1), ("equal", "the same", 11)] {
        list.add(format!("crl-number-{name}"), format!("The new manifest lists a new CRL with {what} CRL Number."))
            .scenario(move |scenario| {
                scenario.start();
                let state = changed_with(scenario, "crl.extensions.number.value", Replace(integer(number)));
                scenario.valid("The new CRL's CRL Number has not increased.", state);
            })
            .exercises(crl::NUMBER_IGNORED)
            .violates(crl::NUMBER_INCREASES)
            .put_up_with();
    }
}
