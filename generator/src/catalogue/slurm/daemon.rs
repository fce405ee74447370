//! SLURM in a daemon, whose file or repository changes: RFC 8416 sections 2 and 4.1.

use super::notation::Entries::PrefixFilters;
use super::notation::{File, applied, only_step, repository_for, step_with};
use super::payloads::*;
use crate::catalogue::rtr::exchanges::{delta, reset, serial};
use crate::catalogue::vocabulary::*;

const OF_FIRST_FILE: &str = "the payloads with the first file applied";

pub fn add(list: &mut List) {
    list.add(
        "daemon-file-changes",
        "While the validator runs as a daemon, its SLURM file is replaced by one with a different filter \
         and assertion.",
    )
    .scenario(|scenario| second_file(scenario, "The SLURM file is replaced.", File::second(), None))
    .exercises(slurm::SERIAL_QUERY)
    .undecided()
    .because("No RFC says when a daemon rereads its SLURM file.");
    list.add(
        "daemon-file-turns-bad",
        "While the validator runs as a daemon, its valid SLURM file is replaced by one with an IPv4 prefix \
         of length 33.",
    )
    .scenario(|scenario| {
        let bad = File::second().with(PrefixFilters, r#""prefix": "192.0.2.0/33""#);
        second_file(scenario, "The SLURM file is replaced by one with an error.", bad, Some(slurm::PREFIX));
    })
    .violates(slurm::PREFIX);
    let description = "While the validator runs as a daemon, ROAs that match its SLURM filter or duplicate its \
        assertion are added and then removed. The SLURM file does not change.";
    list.add("daemon-repository-changes", description).scenario(repository_changes).exercises(slurm::SERIAL_QUERY);
}

fn second_file(scenario: &mut Scenario, description: &str, file: File, violated: Option<&'static Clause>) {
    let first = [File::plain()];
    let state = repository_for(scenario, &first);
    let as_before = applied(&state, &first, OF_FIRST_FILE);
    step_with(scenario, "The SLURM file is valid.", state.clone(), &first, None).owes(slurm::PREFIX_ADDED).ask(reset());
    step_with(scenario, description, state, &[file], violated).permit(as_before).ask(serial());
}

fn repository_changes(scenario: &mut Scenario) {
    let within_filter = vrp(12, Prefix::Ipv6(48, 51), 0);
    let files = [File::plain().removing(&[within_filter])];
    only_step(scenario, &files).ask(reset());
    let count = scenario.state.ca().objects.len();

    let mut state = scenario.renewed();
    publish(&mut state, &[within_filter, ASSERTED, NEW_VRP]);
    step_with(scenario, "Three ROAs are added.", state, &files, None).ask(delta());

    let mut state = scenario.renewed();
    state.ca().objects.truncate(count);
    step_with(scenario, "The three ROAs are removed.", state, &files, None).ask(delta());
}
