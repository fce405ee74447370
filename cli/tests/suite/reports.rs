//! Baselines, and the formats of reports.

use crate::driver::*;

const CASES: &str = "--case roa/{version-1,families-unsorted,ipv4-ee-prefix-above}";

fn save(desk: &Desk, flaw: &str, file: &str) {
    desk.stand_in("mine", flaw);
    assert!(desk.run(&format!("run --adapter mine.toml {CASES} --format json --output {file}")).status < 2);
}

#[test]
fn a_baseline_fails_only_what_is_newly_wrong() {
    let desk = Desk::new();
    save(&desk, "none", "right.json");
    save(&desk, "skip-check=roa.version", "lenient.json");
    save(&desk, "reject=families-unsorted/object", "choosy.json");
    save(&desk, "reject=ee-prefix/object", "strict.json");
    let compare = |now: &str, before: &str, status: i32| {
        desk.run(&format!("report {now}.json --baseline {before}.json")).exits(status).stdout
    };
    assert!(compare("lenient", "lenient", 0).contains("Nothing is worse than in the baseline"));
    assert!(compare("lenient", "right", 1).contains("  worse\n    roa/version-1: pass -> wrongly-accepted"));
    assert!(compare("right", "lenient", 0).contains("fixed\n    roa/version-1: wrongly-accepted -> pass"));
    assert!(compare("choosy", "right", 0).contains("changed\n    roa/families-unsorted: accepted -> rejected"));
    assert!(compare("strict", "right", 1).contains("roa/ipv4-ee-prefix-above: pass -> unsupported"));
    desk.stand_in("mine", "none");
    assert!(
        desk.run("run --adapter mine.toml --case roa/{valid,asid-0} --baseline right.json")
            .exits(0)
            .stdout
            .contains("new or with a changed expectation\n    roa/asid-0: pass")
    );

    let junit = |baseline: &str| desk.run(&format!("report lenient.json --format junit{baseline}")).stdout;
    assert!(junit("").contains("failures=\"1\"") && !junit(" --baseline lenient.json").contains("<failure"));
    assert!(junit("").contains(">wrongly-accepted: it output AS"), "the failure's text has the outcome");
    desk.run("report lenient.json --baseline right.json --format json --output next.json").exits(1);
    let (next, schema) = (desk.read("next.json"), desk.run("schema results").json());
    let fields: serde_json::Map<String, serde_json::Value> = serde_json::from_str(&next).unwrap();
    assert!(fields.contains_key("comparison") && fields.keys().all(|key| schema["properties"].get(key).is_some()));
    compare("lenient", "next", 0);
}

#[test]
fn a_baseline_needs_exactly_one_matching_run() {
    let desk = Desk::new();
    save(&desk, "none", "right.json");
    desk.run("run --validator reference --baseline right.json").refuses("no run of reference");
    desk.run("run --adapter mine.toml --profile legacy --baseline right.json").refuses("legacy profile");
    desk.run("run --adapter mine.toml --transport rrdp --baseline right.json").refuses("over rrdp");
    desk.write("other.json", desk.read("right.json").replace("unknown", "2.0"));
    desk.run("report right.json other.json --format json --output both.json").exits(0);
    desk.run("report right.json --baseline both.json").refuses("2 runs of mine");
    save(&desk, "accept-everything", "wrong.json");
    desk.run("report right.json wrong.json").refuses("two results for");
    desk.write("future.json", desk.read("right.json").replacen("\"format\":1", "\"format\":2", 1));
    desk.run("report future.json").refuses("format 2");
}

#[test]
fn hostile_log_text_stays_text() {
    let desk = Desk::new();
    desk.stand_in("mine", "hostile-log=roa-version-1");
    desk.run(&format!("run --adapter mine.toml {CASES} --format json --output saved.json")).exits(0);
    // A saved file may be hostile in any field.
    let hostile = r#"<img src=x onerror=\"document.title='owned'\">|\u001b[2J\u0000"#;
    let saved = desk
        .read("saved.json")
        .replace("\"pass\"", "\"crash\"")
        .replace("unknown", hostile)
        .replace("roa/valid", hostile)
        .replace("roa.version", hostile);
    desk.write("saved.json", saved);
    for format in ["text", "markdown", "junit", "html"] {
        let report =
            finish(desk.command(&format!("report saved.json --verbose --format {format}")).env("CLICOLOR_FORCE", "1"))
                .exits(1)
                .stdout;
        assert!(!report.contains("\x1b[2J") && !report.contains('\0'), "{format}");
        assert!(format == "text" || !report.contains("<img") && !report.contains("<script>document"), "{format}");
        assert!(format == "markdown" || report.contains("\\u{1b}[31m"), "{format}");
    }
}

#[test]
fn no_text_of_saved_results_reaches_the_terminal_as_it_is() {
    let (desk, text) = (Desk::new(), "a\u{7}\u{1b}]0;owned");
    let result = serde_json::json!({
        "case": text, "expected": "accept", "observed": "rejected", "outcome": "wrongly-rejected", "step": 2, "against": text,
        "advice": text, "clauses": [text], "together_with": [text], "detail": text, "description": text, "diagnostics": [text],
    });
    let validator = serde_json::json!({ "name": text, "version": text, "label": text, "crypto_library": text });
    let run = serde_json::json!({ "validator": validator, "transport": "rsync", "notes": [text], "results": [result] });
    desk.write("saved.json", serde_json::json!({ "format": 1, "profile": "current", "runs": [run] }).to_string());
    for format in ["text", "text --verbose", "markdown", "html", "junit"] {
        let mut as_on_terminal = desk.command(&format!("report saved.json --format {format}"));
        let report = finish(as_on_terminal.env("CLICOLOR_FORCE", "1")).exits(1).stdout;
        assert!(report.contains("owned") && !report.contains('\u{7}') && !report.contains("\u{1b}]"), "{format}");
    }
}

#[test]
fn results_with_no_run_or_with_a_case_twice_pass_no_gate() {
    let desk = Desk::new();
    let saved = desk.run("run --validator reference --case roa/version-1 --format json").exits(0).stdout;
    let line = saved.lines().find(|line| line.starts_with(r#"{"case":"roa/valid""#)).unwrap();
    desk.write("twice.json", saved.replace(line, &format!("{}\n{line}", line.replace("pass", "crash"))));
    desk.write("once.json", &saved);
    desk.write("none.json", r#"{"format":1,"profile":"current","runs":[]}"#);
    desk.run("report none.json --baseline once.json").refuses("the results hold no run");
    for files in ["once.json --baseline twice.json", "twice.json"] {
        desk.run(&format!("report {files}")).refuses("has the case roa/valid twice");
    }
}

const THREE: &str = "@baselines/current/rpki-client-9.7.json @baselines/current/routinator-0.15.2.json @baselines/current/fort-1.6.6.json";

#[test]
fn several_validators_open_with_one_table_of_findings() {
    let desk = Desk::new();
    let text = desk.run(&format!("report {THREE}")).exits(1).stdout;
    let words = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    assert_eq!(words(text.lines().next().unwrap()), "finding rpki-client routinator fort");
    let row = "outage Exits with an error when notAfter is one second before 7 cases . .";
    assert!(text.lines().any(|line| words(line) == row), "{text}");
    assert!(text.lines().all(|line| line.chars().count() <= 120));
    let choices = text.split_once("Cases where the RFCs allow several results").unwrap().1;
    assert!(choices.lines().any(|line| line.starts_with("aspa/union-with-as0") && line.contains('!')), "{choices}");
    let markdown = desk.run(&format!("report {THREE} --format markdown")).stdout;
    assert!(
        markdown
            .split("\n## ")
            .nth(1)
            .unwrap()
            .contains("1970, which is -1 as a time\\_t. `crash-timegm-failed` | 7 cases |  |  |")
    );
    assert!(markdown.contains("[RFC 6488 §2.1.1](https://www.rfc-editor.org/rfc/rfc6488.html#section-2.1.1)"));
}

#[test]
fn a_comparison_names_the_crypto_library_of_a_baseline_that_had_another() {
    let desk = Desk::new();
    for (file, library) in [("old.json", "OpenSSL 3.0.19"), ("new.json", "OpenSSL 3.0.22")] {
        let mut saved = desk.run("report @baselines/current/fort-1.6.6.json --format json").json();
        saved["runs"][0]["validator"]["crypto_library"] = library.into();
        desk.write(file, saved.to_string());
    }
    for format in ["text", "markdown", "html"] {
        let report =
            |baseline: &str| desk.run(&format!("report new.json --baseline {baseline} --format {format}")).stdout;
        assert!(report("old.json").contains("(version 1.6.6), which used OpenSSL 3.0.19"), "{format}");
        assert!(!report("new.json").contains("which used OpenSSL"), "{format}");
    }
}

#[test]
fn two_builds_of_one_validator_lead_with_their_differences() {
    let builds = "@baselines/current/routinator-0.15.2.json @baselines/current/routinator-0.16.2.json";
    let markdown = Desk::new().run(&format!("report {builds} --format markdown")).stdout;
    let (different, same) = markdown.split("\n## ").nth(1).unwrap().split_once("The same in both").unwrap();
    assert!(
        different.contains("`signer-several-asns`")
            && !same.contains("`signer-several-asns`")
            && same.contains("`replay-renamed`")
    );
}

#[test]
fn junit_counts_skipped_tests_only_where_the_schema_of_jenkins_allows_it() {
    let report = Desk::new().run("report @baselines/current/fort-1.6.6.json --format junit").stdout;
    let counts = |tag: &str| report.lines().find(|line| line.trim().starts_with(tag)).unwrap().contains(" skipped=");
    assert_eq!([counts("<testsuites "), counts("<testsuite ")], [false, true]);
}
