//! Serial Notify: RFC 8210 sections 7 and 8.2.

use super::exchanges::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("notify", "The data changes while a router has a session.")
        .scenario(|scenario| {
            scenario.start().ask(reset());
            replace(scenario).ask(listen().permit(SerialNotify).advise_against(Silence, rtr::NOTIFY)).ask(serial());
        })
        .exercises(rtr::NOTIFY)
        .undecided();
    list.add("notify-rate", "The data changes twice, as soon as the cache can be made to look.")
        .scenario(|scenario| {
            scenario.start().ask(reset());
            replace(scenario).ask(listen().permit(SerialNotify).avoided_by(Silence)).ask(serial());
            replace(scenario).ask(listen().permit(SerialNotify).permit(Silence).owes(rtr::NOTIFY_RATE)).ask(serial());
        })
        .exercises(rtr::NOTIFY_RATE);
    list.add("notify-before-query", "The data changes while a router is connected and has sent nothing.")
        .scenario(|scenario| {
            scenario.start().ask(listen());
            let quiet = listen().permit(Silence).avoided_by(Closed).avoided_by(ErrorReport);
            replace(scenario).ask(quiet.advise_against(SerialNotify, rtr::NO_EARLY_NOTIFY));
        })
        .exercises(rtr::NO_EARLY_NOTIFY)
        .undecided();
}
