//! A cache whose files are cut short between two runs, as by a power cut or a full disk.

use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    // A validator may refuse to work, and then loses the canary too.
    let list = &mut list.with_own_anchor();
    for (name, how, fetch) in [("damaged-cache", "", Fetch::Either), ("damaged-rrdp-cache", " over RRDP", Fetch::Rrdp)]
    {
        let description = format!(
            "Every file in the validator's cache is truncated to half its length, and a new ROA is published{how}."
        );
        list.fetched(fetch)
            .add(name, description)
            .scenario(damaged)
            .exercises(update::RECOVERY)
            .undecided()
            .because("No RFC says what must happen then, so only a crash or a false payload fails this case.");
    }
}

fn damaged(scenario: &mut Scenario) {
    scenario.start();
    let old = Possibility::of(&scenario.state, Scenario::OLD);
    let state = scenario.changed();
    let step = scenario.valid("The cache is damaged, and the ROA is replaced.", state);
    step.permit(old).permit(Possibility::nothing());
    step.damages_cache = true;
    step.restarts = true;
}
