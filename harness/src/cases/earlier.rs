//! All that is needed for the corpora that earlier releases have stored.

use generator::Settings;
use spec::index::Index;

use super::catalogue;

/// Adds what the index of an earlier release does not say, and today's catalogue says of the same case.
pub fn bring_up_to_date(index: &mut Index, settings: &Settings) {
    for case in &mut index.cases {
        let Some(recipe) = catalogue::recipe(&case.id) else { continue };
        case.withholds_no_payload |= recipe.withholds_no_payload();
        for (profile, due) in &mut case.expect {
            if recipe.profiles().contains(profile) {
                due.others_may_be_lost |= recipe.expect(*profile, settings).others_may_be_lost;
            }
        }
    }
}
