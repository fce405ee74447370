//! Trust anchors that expire: RFC 8630 section 3.

use super::moment::*;
use crate::catalogue::vocabulary::*;

const NOT_AFTER: &str = "ca.validity.not_after";
const LAST_GOOD_CYCLE: &str =
    "No RFC says what a validator serves while a trust anchor is failing, so it may keep its last good result.";

pub fn add(list: &mut List) {
    list.add("anchor-expires", "The trust anchor's certificate expires, and is then renewed.")
        .scenario(|scenario| {
            scenario.is_after_moment = Some(false);
            let moment = utc_moment(scenario);
            scenario.anchor.certificate.edit(NOT_AFTER, moment);
            scenario.start();
            scenario.is_after_moment = Some(true);
            let old = Possibility::of(&scenario.state, Scenario::OLD).accepting().against(ta::REFETCHED);
            let expired = scenario.step("The trust anchor's certificate has expired.", scenario.state.clone());
            expired.permit(Possibility::nothing()).permit(old.clone());
            scenario.anchor = Ca::trust_anchor();
            scenario.anchor.certificate.edit("ca.validity.not_before", Replace(scenario.revision().utc_time()));
            let state = scenario.changed();
            // To fetch the certificate again is only a SHOULD.
            let renewed = scenario.valid("The trust anchor has a new certificate.", state);
            renewed.permit(Possibility::nothing().against(ta::REFETCHED)).permit(old);
        })
        .violates(path::NOT_AFTER)
        .exercises(ta::REFETCHED)
        .exercises(rtr::AFTER_NO_DATA)
        .check_advised();
    for (name, how, publication, control) in [
        ("", "", Publication::Listed, "time/valid"),
        ("-unreachable", ", and the trust anchor can no longer be fetched", Publication::Missing, "ta/missing-later"),
    ] {
        let description =
            format!("The ROA's EE certificate and the trust anchor's certificate expire at the same time{how}.");
        list.controlled_by(control)
            .add(format!("anchor-and-ee-expire{name}"), description)
            .scenario(move |scenario| {
                let (state, moment) = (first_state(scenario, "ee.validity.not_after"), utc_moment(scenario));
                scenario.anchor.certificate.edit(NOT_AFTER, moment);
                scenario.start_with(state.clone());
                (scenario.is_after_moment, scenario.anchor.certificate.publication) = (Some(true), publication);
                let old = Possibility::of(&state, EXPIRED).accepting().against(ta::REFETCHED);
                scenario
                    .step("The trust anchor's certificate has expired.", state)
                    .permit(Possibility::nothing())
                    .permit(old);
            })
            .violates(path::NOT_AFTER)
            .check_advised()
            .because(LAST_GOOD_CYCLE);
    }
    two_anchors(list);
}

fn two_anchors(list: &mut List) {
    list.add("two-anchors", "There are two trust anchors, each with a ROA below it, and both ROAs are replaced.")
        .scenario(|scenario| {
            let state = below_two(scenario, false);
            scenario.start_with(state);
            scenario.is_after_moment = Some(true);
            let mut state = scenario.changed();
            state.issue(1, scenario.kind(), Repository::SECOND, scenario.revision());
            scenario.valid("Both ROAs are replaced.", state);
        })
        .exercises(update::CURRENT_MANIFEST);
    let description = "One of two trust anchors expires. At the same time, a ROA below the other trust anchor expires \
        and is replaced.";
    list.controlled_by("time/two-anchors")
        .add("one-of-two-anchors-expires", description)
        .scenario(|scenario| {
            let mut first = below_two(scenario, true);
            put_moment(scenario, &mut first, "ee.validity.not_after");
            scenario.start_with(first.clone());
            scenario.is_after_moment = Some(true);
            let state = scenario.changed();
            let both =
                Possibility::of(&state, "the payloads below both trust anchors").accepting().against(ta::REFETCHED);
            let mut sound = state.clone();
            sound.cas.truncate(1);
            let old = Possibility::of(&first, EXPIRED).accepting().against(ta::REFETCHED);
            let step =
                scenario.step("The second trust anchor and the old ROA have expired, and there is a new ROA.", state);
            step.permit(Possibility::of(&sound, "the payloads below the valid trust anchor").accepting()).permit(both);
            step.permit(Possibility::nothing()).permit(old);
        })
        .violates(path::NOT_AFTER)
        .check_advised()
        .because(LAST_GOOD_CYCLE);
}

/// The first state, with the second object below a second trust anchor.
fn below_two(scenario: &mut Scenario, is_to_expire: bool) -> Repository {
    let folder = format!("{}--anchor", scenario.state.ca().folder);
    let mut anchor = Ca::holding_everything(&folder, &folder);
    if is_to_expire {
        anchor.certificate.edit(NOT_AFTER, utc_moment(scenario));
    }
    (scenario.second_anchor, scenario.is_after_moment) = (Some(anchor), Some(false));
    let other = scenario.state.add_ca("other");
    scenario.state.cas[other].parent = folder;
    let mut state = scenario.changed();
    state.issue(other, scenario.kind(), Repository::SECOND, scenario.revision());
    state
}
