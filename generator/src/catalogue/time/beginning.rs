//! What was too early becomes valid with no change to any file: RFC 6487 section 7.2, RFC 9286 section 6.3.

use super::moment::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    for (name, what, path, clause) in [
        ("ee", "ROA's EE certificate", "ee.validity.not_before", path::NOT_BEFORE),
        ("ca", "CA's certificate", "ca.validity.not_before", path::NOT_BEFORE),
        ("manifest", "manifest", "manifest.content.this_update", repository::MANIFEST_CURRENT),
    ] {
        list.add(
            format!("{name}-becomes-valid"),
            format!("The {what} is not yet valid in the first run, and has become valid by the second."),
        )
        .scenario(move |scenario| {
            let state = first_state(scenario, path);
            invalid(scenario, "The file is not yet valid.", state.clone(), "payloads that are not yet valid");
            scenario.is_after_moment = Some(true);
            scenario.valid("The file has become valid, and nothing in the repository has changed.", state);
        })
        .violates(clause)
        .exercises(update::RECOVERY);
    }
}
