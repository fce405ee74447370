//! Files that are valid for only an hour on either side of the present. Their times are in UTC (RFC 5280 section 4.1.2.5),
//! and the harness runs validators in a time zone far from it.

use jiff::SignedDuration;

use super::moment::put_time;
use crate::catalogue::vocabulary::*;

const BEGINNINGS: [&str; 7] = [
    "ee.validity.not_before",
    "signer.attributes.signing_time.value",
    "ca.validity.not_before",
    "crl.this_update",
    "manifest.content.this_update",
    "manifest.ee.validity.not_before",
    "manifest.signer.attributes.signing_time.value",
];
const ENDS: [&str; 5] = [
    "ee.validity.not_after",
    "ca.validity.not_after",
    "crl.next_update",
    "manifest.content.next_update",
    "manifest.ee.validity.not_after",
];

pub fn add(list: &mut List) {
    let description = "All of the CA's files are valid from one hour ago until one hour from now. The validator's \
        local time is 14 hours ahead of UTC.";
    list.add("short-lived", description)
        .scenario(|scenario| {
            // The step is then an hour before the moment.
            scenario.is_after_moment = Some(false);
            let end = scenario.settings.moment;
            let mut state = scenario.changed();
            for path in BEGINNINGS {
                put_time(end - SignedDuration::from_hours(2), &mut state, path);
            }
            for path in ENDS {
                put_time(end, &mut state, path);
            }
            scenario.valid("The repository is valid.", state);
        })
        .exercises(path::TIMES_IN_UTC);
}
