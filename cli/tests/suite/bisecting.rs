//! A validator is run on no more than it takes, and that changes no verdict.

use serde_json::Value;

use crate::driver::*;

/// Enough for several rounds of the search.
const MANY: &str = "--case {roa,aspa}/{valid,der-*,cms-*}";
const WITH_GROUPS: &str = "--case {roa,asgroup}/{valid,version-*} --case asgroup/{der-empty-file,label-*}";

/// Runs a script that has ROA and ASPA. Returns its results, and the cases that each of its runs was given.
fn traced(script: &str, cases: &str) -> (Value, Vec<Vec<String>>) {
    traced_with("", script, cases)
}

fn traced_with(keys: &str, script: &str, cases: &str) -> (Value, Vec<Vec<String>>) {
    let desk = Desk::new();
    let record = r#"ls "$repository/rpki.test/repo" >"$(mktemp "$PID_FILE.XXXXXX")""#;
    desk.scripted("mine", &format!("{record}\n{script}\nvalidate"));
    desk.write("mine.toml", format!("{keys}\n{}", desk.read("mine.toml")));
    let mut command = desk.command(&format!("run --adapter mine.toml --format json {cases}"));
    let results = finish(command.env("RAYON_NUM_THREADS", "3")).json()["runs"][0].take();
    let runs = tree(&desk.path("")).into_iter().filter(|(path, _)| path.to_string_lossy().starts_with("pids."));
    (
        results,
        runs.map(|(_, listing)| {
            String::from_utf8(listing).unwrap().lines().filter(|name| name.contains('-')).map(Into::into).collect()
        })
        .collect(),
    )
}

fn crashes(run: &Value) -> Vec<String> {
    with_outcome(&outcomes_of(run), "crash").into_iter().map(Into::into).collect()
}

#[test]
fn any_case_of_a_lacking_type_can_crash_a_validator() {
    let (run, _) = traced("has asgroup-label-dot && exit 3", WITH_GROUPS);
    assert_eq!(crashes(&run), ["asgroup/label-dot"]);
    let outcomes = outcomes_of(&run);
    let of_groups = outcomes.keys().filter(|case| case.starts_with("asgroup/")).count();
    assert_eq!(with_outcome(&outcomes, "unsupported").len(), of_groups - 1);
}

#[test]
fn tracing_one_fault_in_two_types_takes_less_than_plain_halving() {
    let (run, given) = traced("has roa-der-empty-file || has aspa-der-empty-file && exit 3", MANY);
    assert_eq!(crashes(&run), ["aspa/der-empty-file", "roa/der-empty-file"]);
    let (all, total) = (given.iter().map(Vec::len).max().unwrap(), given.iter().map(Vec::len).sum::<usize>());
    // Plain halving takes four.
    assert!(all > 200 && total < all * 7 / 2, "{total} for {all}");
}

#[test]
fn a_crash_of_two_cases_together_is_found_with_or_without_that_of_one() {
    const PAIR: &str = "has aspa-cms-version-1 && has roa-der-empty-file && exit 4";
    for (single, blamed) in [("", &[][..]), ("has roa-cms-version-4 && exit 3", &["roa/cms-version-4"])] {
        let (run, _) = traced(&format!("{single}\n{PAIR}"), MANY);
        assert_eq!(crashes(&run), [&["aspa/cms-version-1"], blamed, &["roa/der-empty-file"]].concat());
        assert_eq!(result_of(&run, "roa/der-empty-file")["together_with"], serde_json::json!(["aspa/cms-version-1"]));
    }
}

#[test]
fn a_validator_that_cannot_run_beside_itself_is_blamed_for_no_more() {
    let script = r#"mkdir "$PID_FILE-lock" || exit 9; trap 'rmdir "$PID_FILE-lock"' EXIT; sleep 0.05
        has roa-version-1 && exit 3"#;
    let (run, _) = traced(script, "--case roa/version-*");
    assert_eq!((crashes(&run), &run["notes"]), (vec!["roa/version-1".into()], &Value::Null));
}

#[test]
fn suspects_that_end_it_cost_no_second_run_of_all_cases() {
    let script = "has roa-der-empty-file || has aspa-der-empty-file && exit 3";
    let (run, given) = traced_with("suspects = ['empty-file$', 'roa/cms-version-1$']", script, MANY);
    assert_eq!(crashes(&run), ["aspa/der-empty-file", "roa/der-empty-file"]);
    assert_eq!(given.iter().filter(|cases| cases.len() > 20).count(), 1);
    assert_eq!(run, traced(script, MANY).0);
}

#[test]
fn the_other_cases_do_not_wait_for_a_suspect_that_hangs() {
    let script = r#"if has roa-der-empty-file; then until [ -e "$PID_FILE-all" ]; do sleep 0.1; done; exit 3; fi
        if has aspa-cms-version-1; then touch "$PID_FILE-all"; fi"#;
    let (run, given) = traced_with("parallel = true\nsuspects = ['roa/der-empty-file$']", script, MANY);
    assert_eq!(crashes(&run), ["roa/der-empty-file"]);
    assert_eq!(given.iter().filter(|cases| cases.len() > 20).count(), 1);
}

#[test]
fn a_suspect_that_is_only_slow_gets_the_whole_time_limit_and_is_then_run_with_the_others() {
    let script = "has roa-version-1 && has roa-version-wraps && exit 4\nhas roa-version-1 && sleep 2";
    let cases = "--case roa/version-{1,wraps} --case roa/asid-0";
    let (run, _) = traced_with("parallel = true\nsuspects = ['version-1$']", script, cases);
    assert_eq!(crashes(&run), ["roa/version-1", "roa/version-wraps"]);
    let (run, _) = traced_with("suspects = ['version-1$']", "has roa-version-1 && sleep 15", "--case roa/version-1");
    assert_eq!(with_outcome(&outcomes_of(&run), "pass"), ["roa/valid", "roa/version-1"]);
}

#[test]
fn a_wrong_suspicion_hides_neither_another_crash_nor_one_of_two_cases_together() {
    let keys = "suspects = ['aspa/der-empty-file$', 'roa/cms-version-1$']";
    let script = "has aspa-der-empty-file && exit 3\nhas roa-cms-version-1 && has aspa-cms-version-1 && exit 4";
    let (run, _) = traced_with(keys, script, MANY);
    assert_eq!(crashes(&run), ["aspa/cms-version-1", "aspa/der-empty-file", "roa/cms-version-1"]);
    assert_eq!(crashes(&traced_with(keys, "has roa-der-empty-file && exit 3", MANY).0), ["roa/der-empty-file"]);
}

#[test]
fn runs_that_may_go_on_at_once_give_the_same_results() {
    let script = "has aspa-der-empty-file || has roa-cms-version-4 && exit 3
        has roa-der-empty-file && has roa-der-end-of-contents && exit 4";
    let (run, _) = traced_with("parallel = true", script, MANY);
    assert_eq!(
        crashes(&run),
        ["aspa/der-empty-file", "roa/cms-version-4", "roa/der-empty-file", "roa/der-end-of-contents"]
    );
    assert_eq!(run, traced(script, MANY).0);
}
