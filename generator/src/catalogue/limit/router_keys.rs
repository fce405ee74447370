//! A small router certificate can stand for billions of router keys, one for each AS number of a range.

use super::words::straining;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let list = &mut list.fetched(Fetch::Rsync);
    let description = "A router certificate covers all 4,294,967,296 AS numbers.";
    straining(list, "router-key-for-all-asns", description, Stress::Size)
        .scenario(|scenario| with_range(scenario, AsBlock::range(0, u32::MAX)));
    let description = "A router certificate has an AS range whose min is above its max, so counting from min to max \
        takes billions of steps.";
    straining(list, "router-key-range-inverted", description, Stress::Size)
        .scenario(|scenario| {
            let marker = scenario.state.marker;
            with_range(scenario, AsBlock::range(marker.asn(11), marker.asn(9)))
        })
        .violates(asid::RANGE_ORDER);
}

/// The keys are not judged, so a ROA shows what became of the CA.
fn with_range(scenario: &mut Scenario, range: AsBlock) {
    let mut state = scenario.changed();
    state.ca().resources = Resources::everything();
    state.object().resources = Resources::asns([range]);
    state.object().role = Role::Sibling;
    state.issue(0, Kind::Roa, Repository::SECOND, scenario.revision());
    let own = Possibility::of(&state, "the VRPs of the CA's ROA").accepting();
    scenario.step("The cache is empty.", state).permit(own).permit(Possibility::nothing());
}
