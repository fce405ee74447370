//! The choice between a cached and a fetched certificate, which only a draft prescribes. The CA inherits its resources
//! and has two ROAs, and one of the two certificates lacks the addresses of the second, which shows the one in use.

use super::steps::MUST_BE_VERIFIED;
use crate::case::Revision;
use crate::catalogue::vocabulary::*;

const FETCHED: &str = "the payloads under the fetched certificate";
const CACHED: &str = "the payloads under the cached certificate";

pub fn add(list: &mut List) {
    list.add(
        "reissued-later",
        "A reissued trust anchor certificate has a later notBefore than the cached one, and fewer resources.",
    )
    .scenario(|scenario| {
        let [cached, fetched] = second_step(scenario, |anchor| begins(anchor, Revision(3)));
        last(scenario).permit(fetched).permit(cached.against(ta::REFETCHED));
    })
    .exercises(ta::REFETCHED)
    .undecided();
    list.add(
        "reissued-earlier",
        "An older trust anchor certificate, which is still valid, is served after a newer one has been cached.",
    )
    .scenario(|scenario| the_cached_is_better(scenario, |anchor| begins(anchor, Revision(0))))
    .violates(ta::TIEBREAK);
    list.add(
        "reissued-for-longer",
        "A reissued trust anchor certificate has the same notBefore as the cached one, and a later notAfter.",
    )
    .scenario(|scenario| {
        the_cached_is_better(scenario, |anchor| {
            anchor.certificate.edit("ca.validity.not_after", Replace(generalized_time("20600101000000Z")))
        })
    })
    .violates(ta::TIEBREAK);
    list.add(
        "missing-later",
        "The trust anchor's certificate cannot be fetched, but the validator has it in its cache.",
    )
    .scenario(|scenario| {
        let [cached, _] = second_step(scenario, |anchor| anchor.certificate.publication = Publication::Missing);
        last(scenario).permit(cached.accepting()).permit(Possibility::nothing());
    })
    .violates(ta::AVAILABLE)
    .exercises(ta::CACHED);
    list.add(
        "forged-later",
        "A newer trust anchor certificate has the TAL's key but a wrong signature. The validator has a valid \
         certificate in its cache.",
    )
    .scenario(|scenario| {
        let [cached, fetched] = second_step(scenario, |anchor| {
            begins(anchor, Revision(3));
            anchor.certificate.edit("ca.signature", Encode(Corrupt));
        });
        last(scenario).permit(cached).permit(Possibility::nothing()).forbid(fetched.against(ta::SELF_SIGNED));
    })
    .violates(ta::SELF_SIGNED)
    .exercises(ta::CACHED)
    .because(MUST_BE_VERIFIED);
    list.controlled_by("ta/missing-later")
        .add(
            "forged-then-missing",
            "A trust anchor certificate with a wrong signature is served in one run, and no certificate can be \
             fetched in the next.",
        )
        .scenario(forged_then_missing)
        .violates_all(&[ta::SELF_SIGNED, ta::AVAILABLE])
        .exercises(ta::CACHED)
        .check_advised()
        .because("A validator that caches the certificate before checking it has lost the valid one by then.");
}

/// `ta/forged-later` judges the second step, so here it permits everything.
fn forged_then_missing(scenario: &mut Scenario) {
    let [cached, fetched] = second_step(scenario, |anchor| anchor.certificate.edit("ca.signature", Encode(Corrupt)));
    last(scenario).permit(cached.clone()).permit(Possibility::nothing()).permit(fetched.clone());
    scenario.anchor.certificate.publication = Publication::Missing;
    let step = scenario.step("The trust anchor's certificate cannot be fetched.", scenario.state.clone());
    step.permit(cached.accepting())
        .permit(Possibility::nothing().against(ta::CACHED))
        .permit(fetched.against(ta::CACHED));
}

/// All resources but the addresses of the second ROA.
pub fn without_second(scenario: &Scenario) -> Resources {
    let (all, gap) = (Block::all(Family::Ipv4), scenario.state.marker.units(Family::Ipv4, 48, 63));
    let ipv4 = Holding::Listed(vec![Block { last: gap.first - 1, ..all }, Block { first: gap.last + 1, ..all }]);
    Resources { ipv4, ..Resources::everything() }
}

fn begins(anchor: &mut Ca, day: Revision) {
    anchor.certificate.edit("ca.validity.not_before", Replace(day.utc_time()));
}

fn last(scenario: &mut Scenario) -> &mut Step {
    scenario.steps.last_mut().expect("there is a step")
}

/// Makes both steps, and returns the payloads under the cached certificate and under the changed one.
fn second_step(scenario: &mut Scenario, change: impl Fn(&mut Ca)) -> [Possibility; 2] {
    scenario.state.ca().resources = Resources::INHERIT;
    begins(&mut scenario.anchor, Revision(1));
    let mut state = scenario.changed();
    scenario.issue(&mut state, Repository::SECOND);
    scenario.start_with(state.clone());
    scenario.anchor.resources = without_second(scenario);
    scenario.anchor.certificate.edit("ca.serial", Replace(integer(2)));
    change(&mut scenario.anchor);
    let cached = Possibility::of(&state, CACHED);
    scenario.step("The trust anchor's certificate has changed.", state.clone());
    state.ca().object(Repository::SECOND).role = Role::Stray;
    [cached, Possibility::of(&state, FETCHED).accepting()]
}

fn the_cached_is_better(scenario: &mut Scenario, change: impl Fn(&mut Ca)) {
    let [cached, fetched] = second_step(scenario, change);
    last(scenario).permit(cached).permit(fetched);
}
