//! Manifests that are not newer than the last: RFC 9286 section 4.2.1, and RFC 9981.

use super::states::changed_with;
use crate::case::Revision;
use crate::catalogue::vocabulary::*;

const NUMBER: &str = "manifest.content.number";
const THIS_UPDATE: &str = "manifest.content.this_update";

pub fn add(list: &mut List) {
    list.add("replay", "An earlier state is served again, with a ROA that has since been replaced.")
        .scenario(|scenario| {
            scenario.start();
            let earlier = scenario.state.clone();
            let state = scenario.changed();
            scenario.valid("The ROA is replaced.", state).owes(update::CURRENT_MANIFEST);
            scenario.refused("The files of the first step are served again.", earlier).forbidden[0].meaning =
                "the replayed payloads".into();
        })
        .violates_all(&[update::NUMBER_HIGHER, update::THIS_UPDATE_LATER]);
    list.add("number-lower", "The second manifest has a later thisUpdate, and a lower number.")
        .scenario(|scenario| not_newer(scenario, NUMBER, Revision(0).number()))
        .violates(update::NUMBER_HIGHER);
    list.add("number-equal", "The second manifest has a later thisUpdate, and the same number.")
        .scenario(|scenario| {
            // No later manifest has superseded it, so its payloads are still what the CA means.
            scenario.violated = Some(update::SAME_NUMBER);
            not_newer(scenario, NUMBER, Revision(1).number());
        })
        .violates(update::NUMBER_HIGHER)
        .exercises(update::SAME_NUMBER);
    for (name, what, day) in [("earlier", "an earlier", Revision(0)), ("equal", "the same", Revision(1))] {
        list.add(
            format!("this-update-{name}"),
            format!("The second manifest has a higher number, and {what} thisUpdate."),
        )
        .scenario(move |scenario| {
            scenario.start();
            let state = dated(scenario.changed(), day);
            scenario.refused("The manifest is not later than the last.", state);
        })
        .violates(update::THIS_UPDATE_LATER);
    }
    list.add("number-and-time-equal", "The second manifest has the same number and thisUpdate, and lists other files.")
        .scenario(|scenario| {
            scenario.violated = Some(update::SAME_NUMBER);
            scenario.start();
            let state = dated(changed_with(scenario, NUMBER, Replace(Revision(1).number())), Revision(1));
            scenario.refused("The manifest is another, and no newer than the last.", state);
        })
        .violates_all(&[update::NUMBER_HIGHER, update::THIS_UPDATE_LATER]);
    list.add(
        "number-lower-beyond-64-bits",
        "The number goes from 2^64 to 12, which is higher only in its last 64 bits.",
    )
    .scenario(|scenario| {
        let state = changed_with(scenario, NUMBER, Replace(unsigned(&[1, 0, 0, 0, 0, 0, 0, 0, 0])));
        scenario.start_with(state);
        let state = scenario.changed();
        scenario.refused("The manifest has the lower number.", state);
    })
    .violates(update::NUMBER_HIGHER);
    what_is_remembered(list);
    renamed(list);
    list.add(
        "moved-number-lower",
        "The CA moves to another folder. Its manifest has the same name, and a lower number.",
    )
    .scenario(moved)
    .violates(update::NAME_IS_LAST_SEGMENT);
}

fn not_newer(scenario: &mut Scenario, path: &str, value: Node) {
    scenario.start();
    let state = changed_with(scenario, path, Replace(value));
    scenario.refused("The manifest is not newer than the last.", state);
}

/// With its EE certificate and its CRL, so that the manifest is in order by itself.
fn dated(mut state: Repository, day: Revision) -> Repository {
    state.edit(THIS_UPDATE, Replace(day.generalized_time()));
    for path in ["manifest.ee.validity.not_before", "manifest.signer.attributes.signing_time.value", "crl.this_update"]
    {
        state.edit(path, Replace(day.utc_time()));
    }
    state
}

fn what_is_remembered(list: &mut List) {
    list.add("replay-persists", "A manifest with a lower number is served twice. It is no newer the second time.")
        .scenario(|scenario| {
            not_newer(scenario, NUMBER, Revision(0).number());
            let again = scenario.steps[1].state.clone();
            scenario.refused("The same files are served again.", again);
        })
        .violates(update::NUMBER_HIGHER);
    list.add("replay-after-failure", "A manifest is missing, and then one with a lower number is served.")
        .scenario(|scenario| {
            scenario.start();
            let mut state = scenario.state.clone();
            state.ca().manifest.publication = Publication::Missing;
            scenario.refused("The manifest is missing.", state);
            let state = changed_with(scenario, NUMBER, Replace(Revision(0).number()));
            scenario.refused("The manifest has a lower number than that of the first step.", state);
        })
        .violates(update::NUMBER_HIGHER);
    list.add(
        "number-of-forged-manifest",
        "A manifest with a wrong signature has a high number, which must not bar the next valid one.",
    )
    .scenario(|scenario| {
        scenario.start();
        let mut state = changed_with(scenario, NUMBER, Replace(integer(1000)));
        state.edit("manifest.signer.signature", Encode(Corrupt));
        scenario.refused("The manifest has the number 1000, and a wrong signature.", state);
        let state = scenario.changed();
        scenario.valid("The next valid manifest has the number 13.", state);
    })
    .violates(repository::MANIFEST_VALID)
    .exercises(update::RECOVERY);
}

/// The first step has the largest number, which is the one reason for a new name.
fn renamed(list: &mut List) {
    list.add(
        "renamed-after-largest-number",
        "The numbers have run out, so the manifest gets a new file name and a low number.",
    )
    .scenario(|scenario| {
        let state = renaming(scenario, largest_of_20_octets());
        scenario.valid("The CA's new certificate names another manifest, with a low number.", state);
    })
    .exercises(update::NAME_RESETS_NUMBER);
    list.add(
        "renamed-early",
        "The manifest gets a new file name and a lower number, though the numbers have not run out.",
    )
    .scenario(|scenario| {
        let state = renaming(scenario, integer(1000));
        scenario.valid("The CA's new certificate names another manifest, with a lower number.", state);
    })
    .exercises(update::NAME_RESETS_NUMBER)
    .exercises(update::NAME_KEPT)
    .because("The CA should not do so, and RFC 9981 forbids a validator to reject it for its number.");
    list.controlled_by("update/renamed-after-largest-number")
        .add(
            "renamed-this-update-earlier",
            "The manifest gets a new file name, a low number and an earlier thisUpdate.",
        )
        .scenario(|scenario| {
            let state = dated(renaming(scenario, largest_of_20_octets()), Revision(0));
            // What was cached is another certificate's, and RFC 9286 section 6.6 says nothing of that.
            scenario.keeps_old("The renamed manifest is earlier than the last.", state).permit(Possibility::nothing());
        })
        .violates(update::RENAMED_LATER)
        .because("RFC 9981 2 lifts only the check of the number, and counts on that of thisUpdate against replays.");
}

/// Makes the first step, and returns the state of the second.
fn renaming(scenario: &mut Scenario, first_number: Node) -> Repository {
    scenario.state.parent();
    let state = changed_with(scenario, NUMBER, Replace(first_number));
    scenario.start_with(state);
    let mut state = scenario.changed();
    let folder = state.ca().folder.clone();
    state.ca().join(&folder);
    state.recertify(0, scenario.revision());
    state
}

/// RFC 9981 section 3. The last step shows that a validator follows the new URI at all.
fn moved(scenario: &mut Scenario) {
    scenario.state.parent();
    scenario.start();
    let in_new_folder = |scenario: &mut Scenario| {
        let mut state = scenario.changed();
        state.ca().host = Some(format!("{}/moved", state.ca().folder));
        state.recertify(0, Revision(2));
        state
    };
    let mut state = in_new_folder(scenario);
    state.edit(NUMBER, Replace(Revision(0).number()));
    let taken = Possibility::of(&state, Scenario::NEW).accepting();
    let step = scenario.keeps_old("The manifest in the new folder has a lower number.", state);
    step.permit(Possibility::nothing()).permit(taken);
    let state = in_new_folder(scenario);
    scenario.valid("The next one has a higher number.", state).owes(update::RECOVERY);
}
