//! Manifests that are not newer than the last: RFC 9286 section 4.2.1, and RFC 9981.

use super::states::changed_with;
use crate::case::Revision;
use crate::catalogue::vocabulary::*;

const NUMBER: &str = "manifest.content.number";
const THIS_UPDATE: &str = "manifest.content.this_update";

pub fn add(list: &mut List) {
    list.add("replay", "After a ROA has been replaced, the server replays the earlier manifest, CRL and ROA.")
        .scenario(|scenario| {
            scenario.start();
            let earlier = scenario.state.clone();
            let state = scenario.changed();
            scenario.valid("The ROA is replaced.", state).owes(update::CURRENT_MANIFEST);
            scenario.refused("The files of the first step are served again.", earlier).forbidden[0].meaning =
                "the replayed payloads".into();
        })
        .violates_all(&[update::NUMBER_HIGHER, update::THIS_UPDATE_LATER]);
    list.add("number-lower", "The second manifest has a later thisUpdate than the first, but a lower manifestNumber.")
        .scenario(|scenario| not_newer(scenario, NUMBER, Revision(0).number()))
        .violates(update::NUMBER_HIGHER);
    list.add("number-equal", "The second manifest has a later thisUpdate than the first, but the same manifestNumber.")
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
            format!("The second manifest has a higher manifestNumber than the first, but {what} thisUpdate."),
        )
        .scenario(move |scenario| {
            scenario.start();
            let state = dated(scenario.changed(), day);
            scenario.refused("The manifest's thisUpdate is not later than the previous manifest's.", state);
        })
        .violates(update::THIS_UPDATE_LATER);
    }
    list.add(
        "number-and-time-equal",
        "The second manifest has the same manifestNumber and thisUpdate as the first, but different content.",
    )
    .scenario(|scenario| {
        scenario.violated = Some(update::SAME_NUMBER);
        scenario.start();
        let state = dated(changed_with(scenario, NUMBER, Replace(Revision(1).number())), Revision(1));
        scenario.refused("The manifest has changed, but its manifestNumber and thisUpdate have not.", state);
    })
    .violates_all(&[update::NUMBER_HIGHER, update::THIS_UPDATE_LATER]);
    list.add(
        "number-lower-beyond-64-bits",
        "The manifestNumber drops from 2^64 to 12, which looks like an increase if only the low 64 bits are compared.",
    )
    .scenario(|scenario| {
        let state = changed_with(scenario, NUMBER, Replace(unsigned(&[1, 0, 0, 0, 0, 0, 0, 0, 0])));
        scenario.start_with(state);
        let state = scenario.changed();
        scenario.refused("The manifestNumber is 12.", state);
    })
    .violates(update::NUMBER_HIGHER);
    what_is_remembered(list);
    renamed(list);
    list.add(
        "moved-number-lower",
        "The CA moves to another folder, where its manifest has the same file name but a lower manifestNumber.",
    )
    .scenario(moved)
    .violates(update::NAME_IS_LAST_SEGMENT);
}

fn not_newer(scenario: &mut Scenario, path: &str, value: Node) {
    scenario.start();
    let state = changed_with(scenario, path, Replace(value));
    scenario.refused("The manifestNumber is not higher than the previous manifest's.", state);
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
    list.add(
        "replay-persists",
        "A manifest with a lower manifestNumber than the cached one is served in two runs in a row. It must be \
         rejected both times.",
    )
    .scenario(|scenario| {
        not_newer(scenario, NUMBER, Revision(0).number());
        let again = scenario.steps[1].state.clone();
        scenario.refused("The same files are served again.", again);
    })
    .violates(update::NUMBER_HIGHER);
    list.add(
        "replay-after-failure",
        "The manifest is missing in one run, and in the next it has a lower manifestNumber than the cached one.",
    )
    .scenario(|scenario| {
        scenario.start();
        let mut state = scenario.state.clone();
        state.ca().manifest.publication = Publication::Missing;
        scenario.refused("The manifest is missing.", state);
        let state = changed_with(scenario, NUMBER, Replace(Revision(0).number()));
        scenario.refused("The manifestNumber is lower than in step 1.", state);
    })
    .violates(update::NUMBER_HIGHER);
    list.add(
        "number-of-forged-manifest",
        "A manifest with a wrong signature has a high manifestNumber. That number must not block the next \
         valid manifest.",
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
        "The manifestNumber has reached its maximum, so the CA gives the manifest a new file name and a low number.",
    )
    .scenario(|scenario| {
        let state = renaming(scenario, largest_of_20_octets());
        scenario.valid(
            "The CA's new certificate points to a manifest with a new file name and a low manifestNumber.",
            state,
        );
    })
    .exercises(update::NAME_RESETS_NUMBER);
    list.add(
        "renamed-early",
        "The manifest gets a new file name and a lower manifestNumber, although the number has not reached \
         its maximum.",
    )
    .scenario(|scenario| {
        let state = renaming(scenario, integer(1000));
        scenario.valid(
            "The CA's new certificate points to a manifest with a new file name and a lower manifestNumber.",
            state,
        );
    })
    .exercises(update::NAME_RESETS_NUMBER)
    .exercises(update::NAME_KEPT)
    .because("A CA should not do this, but RFC 9981 forbids a validator to reject the manifest because of its number.");
    list.controlled_by("update/renamed-after-largest-number")
        .add(
            "renamed-this-update-earlier",
            "The manifest gets a new file name and a low manifestNumber, and its thisUpdate is earlier than the \
             cached manifest's.",
        )
        .scenario(|scenario| {
            let state = dated(renaming(scenario, largest_of_20_octets()), Revision(0));
            // What was cached is another certificate's, and RFC 9286 section 6.6 says nothing of that.
            scenario
                .keeps_old("The renamed manifest has an earlier thisUpdate than the previous manifest.", state)
                .permit(Possibility::nothing());
        })
        .violates(update::RENAMED_LATER)
        .because(
            "RFC 9981 §2 waives only the manifestNumber check, and relies on the thisUpdate check to stop replays.",
        );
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
    scenario.valid("The next manifest has a higher number.", state).owes(update::RECOVERY);
}
