//! The rows of docs/known-fixes.md that say "stored" hold in the baselines.

use std::fs;

use serde_json::Value;

use crate::driver::*;

fn baseline(validator: &str, version: &str) -> Value {
    let name = format!("{}-{version}.json", validator.to_lowercase());
    let mut paths = ["current", "legacy"].map(|folder| root().join("baselines").join(folder).join(&name)).into_iter();
    let bytes = paths.find_map(|path| fs::read(path).ok()).unwrap_or_else(|| panic!("there is no baseline {name}"));
    serde_json::from_slice::<Value>(&bytes).unwrap()["runs"][0].take()
}

#[test]
fn the_stored_results_tell_the_releases_apart_on_each_case_that_the_docs_name() {
    let page = fs::read_to_string(root().join("docs/known-fixes.md")).unwrap();
    let mut checked = 0;
    for section in page.split("\n## ") {
        // The heading is such as "FORT 1.5.4 to 1.6.6".
        let [validator, old, "to", new] = Vec::from_iter(section.lines().next().unwrap().split(' '))[..] else {
            continue;
        };
        let rows = Vec::from_iter(section.lines().filter(|line| line.contains("| Stored")));
        if rows.is_empty() {
            continue;
        }
        let runs = [old, new].map(|version| baseline(validator, version));
        for case in rows.iter().flat_map(|row| row.split('|').nth(2).unwrap().split('`').skip(1).step_by(2)) {
            let [before, after] = runs.each_ref().map(|run| {
                let result = result_of(run, case);
                ["outcome", "observed", "advice", "payloads", "others_lost"].map(|field| &result[field])
            });
            assert_ne!(before, after, "{validator} {old} and {new} do not differ on {case}");
            checked += 1;
        }
    }
    assert!(checked >= 30, "{checked}");
}
