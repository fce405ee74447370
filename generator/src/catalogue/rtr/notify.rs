//! Serial Notify: RFC 8210 sections 7 and 8.2.

use super::exchanges::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("notify", "The cache's data changes while a router has an RTR session open.")
        .scenario(|scenario| {
            scenario.start().ask(reset());
            replace(scenario).ask(listen().permit(SerialNotify).advise_against(Silence, rtr::NOTIFY)).ask(serial());
        })
        .exercises(rtr::NOTIFY)
        .undecided();
    list.add(
        "notify-rate",
        "The cache's data changes twice in quick succession while a router has an RTR session open.",
    )
    .scenario(|scenario| {
        scenario.start().ask(reset());
        replace(scenario).ask(listen().permit(SerialNotify).avoided_by(Silence)).ask(serial());
        replace(scenario).ask(listen().permit(SerialNotify).permit(Silence).owes(rtr::NOTIFY_RATE)).ask(serial());
    })
    .exercises(rtr::NOTIFY_RATE);
    list.add(
        "notify-before-query",
        "The cache's data changes while a router is connected but has not yet sent a query.",
    )
    .scenario(|scenario| {
        scenario.start().ask(listen());
        let quiet = listen().permit(Silence).avoided_by(Closed).avoided_by(ErrorReport);
        replace(scenario).ask(quiet.advise_against(SerialNotify, rtr::NO_EARLY_NOTIFY));
    })
    .exercises(rtr::NO_EARLY_NOTIFY)
    .undecided();
}
