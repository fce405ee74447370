//! The ASPA PDU: section 5.12 of the draft of version 2.

use super::exchanges::*;
use crate::catalogue::vocabulary::*;

/// The most providers that fit a PDU.
const LARGEST: u32 = 16_380;
const ONE_OBJECT: &str = "A customer should have only one ASPA.";

pub fn add(list: &mut List) {
    list.add("aspa", "A router sends an RTR version 2 Reset Query, and the cache has an ASPA.")
        .scenario(|scenario| _ = scenario.start().ask(reset().in_version(2)))
        .exercises(rtr::ASPA);
    let list = &mut list.controlled_by("rtr/aspa");
    let list = &mut list.prefixed("aspa");
    list.add("replaced", "An ASPA is replaced by one with a different provider, and a router requests the changes.")
        .scenario(|scenario| {
            scenario.start().ask(reset().in_version(2));
            replace(scenario).ask(delta().in_version(2));
        })
        .exercises(rtr::WITHDRAWALS);
    list.add("replaced-twice", "An ASPA is replaced twice before the router sends its next Serial Query.")
        .scenario(|scenario| {
            warm_up(scenario);
            replace(scenario).ask(reset().in_version(2));
            replace(scenario);
            replace(scenario).ask(delta().in_version(2));
        })
        .exercises(rtr::WITHDRAWALS);
    list.add(
        "withdrawn",
        "An ASPA for a second customer is added and then withdrawn. A router requests the changes each time.",
    )
    .scenario(|scenario| second(scenario, 14, |m| vec![m.asn(12)]))
    .exercises(rtr::ASPA);
    list.add(
        "union",
        "A second ASPA for the same customer, with different providers, is added and then withdrawn. A router \
         requests the changes each time.",
    )
    .scenario(|scenario| {
        second(scenario, 13, |m| vec![m.asn(0), m.asn(12)]);
        scenario.steps[1].permit(Possibility::nothing());
    })
    .exercises(rtr::ASPA_WHOLE)
    .undecided()
    .because(ONE_OBJECT);
    list.add(
        "union-with-as0",
        "A customer has two ASPAs, one with providers and one with only AS 0, and a router requests all data.",
    )
    .scenario(|scenario| {
        let state = with_second(scenario, Kind::Aspa.aspa(scenario.state.marker.asn(13), vec![0]));
        let mut first = state.clone();
        first.ca().withdraw(Repository::SECOND);
        let without = Possibility::of(&first, "the providers without AS 0").accepting();
        let step = scenario.valid("There are two ASPAs.", state);
        step.permit(without).permit(Possibility::nothing()).ask(reset().in_version(2));
    })
    .exercises(rtr::ASPA)
    .undecided()
    .because(ONE_OBJECT);
    list.alone()
        .add("largest", "An ASPA has 16,380 providers, the most that fit in an ASPA PDU.")
        .scenario(|scenario| {
            let aspa = Kind::Aspa.aspa(scenario.state.marker.asn(14), (1..=LARGEST).collect());
            let state = with_second(scenario, aspa);
            let mut first = state.clone();
            first.ca().withdraw(Repository::SECOND);
            let refused = Possibility::of(&first, "only the small ASPA");
            scenario
                .valid("The CA publishes the large ASPA and a small one.", state)
                .permit(refused)
                .ask(reset().in_version(2));
        })
        .exercises(rtr::ASPA)
        .undecided();
    list.controlled_by(VERSION_1)
        .add("in-version-1", "An ASPA is replaced while the router uses RTR version 1, which has no ASPA PDU.")
        .scenario(|scenario| {
            scenario.start().ask(reset().in_version(1));
            replace(scenario).ask(delta().in_version(1));
        })
        .exercises(rtr::FORMAT);
}

/// The first ASPA is for the marker's AS number 13.
fn second(scenario: &mut Scenario, customer: u32, providers: fn(Marker) -> Vec<u32>) {
    let marker = scenario.state.marker;
    scenario.start().ask(reset().in_version(2));
    let state = with_second(scenario, Kind::Aspa.aspa(marker.asn(customer), providers(marker)));
    scenario.valid("The second object is added.", state).ask(delta().in_version(2));
    withdraw_second(scenario).ask(delta().in_version(2));
}
