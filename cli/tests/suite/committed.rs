//! Generated files that are committed must be current. `scripts/regenerate` writes them all.

use std::fs;

use harness::results::Severity;

use crate::driver::*;

const CURRENT: [&str; 7] = [
    "rpki-client-9.7",
    "routinator-0.14.2",
    "routinator-0.15.2",
    "routinator-0.15.3",
    "routinator-0.16.2",
    "fort-1.5.4",
    "fort-1.6.6",
];

#[test]
fn the_corpus_is_current_whatever_the_number_of_threads() {
    let (desk, committed) = (Desk::new(), tree(&root().join("corpus")));
    finish(desk.command("generate --out corpus").env("RAYON_NUM_THREADS", "3")).exits(0);
    let fresh = tree(&desk.path("corpus"));
    let stale: Vec<_> =
        fresh.keys().chain(committed.keys()).filter(|path| fresh.get(*path) != committed.get(*path)).take(5).collect();
    assert!(stale.is_empty(), "run scripts/regenerate; these differ: {stale:?}");
}

#[test]
fn the_vectors_are_current_whatever_the_number_of_threads() {
    let desk = Desk::new();
    finish(desk.command("generate --vectors vectors").env("RAYON_NUM_THREADS", "3")).exits(0);
    assert!(tree(&desk.path("vectors")) == tree(&root().join("vectors")), "run scripts/regenerate");
}

#[test]
fn the_matrix_is_current() {
    let is_current = Desk::new().run("matrix @baselines").exits(0).stdout
        == fs::read_to_string(root().join("spec-matrix.md")).unwrap();
    assert!(is_current, "run scripts/regenerate");
}

#[test]
fn the_schemas_are_current() {
    let schemas = tree(&root().join("schemas"));
    assert_eq!(schemas.len(), 11);
    for (path, committed) in schemas {
        let name = path.to_str().unwrap().strip_suffix(".schema.json").unwrap();
        assert!(
            Desk::new().run(&format!("schema {name}")).exits(0).stdout.as_bytes() == committed,
            "{name}: run scripts/regenerate"
        );
    }
}

#[test]
fn the_baselines_have_every_case_and_the_findings_page_every_finding() {
    let findings = fs::read_to_string(root().join("docs/findings.md")).unwrap();
    for (path, _) in tree(&root().join("baselines")) {
        let results = harness::results::Results::load(&root().join("baselines").join(&path)).unwrap();
        let cases: Vec<_> = generator::whole_catalogue()
            .into_iter()
            .filter(|case| case.profiles().contains(&results.profile))
            .filter(|case| case.need() != Some(spec::scenario::Need::Daemon) || path.starts_with("daemon"))
            .filter(|case| {
                case.need() != Some(spec::scenario::Need::Limits) || results.runs[0].get("limit/valid").is_some()
            })
            .collect();
        assert!(
            results.runs[0]
                .results
                .iter()
                .map(|result| (result.case.as_str(), result.expected))
                .eq(cases.iter().map(|case| (case.id(), case.verdict(results.profile)))),
            "{path:?}: run scripts/regenerate"
        );
        let of_time = results.runs[0].results.iter().filter(|result| result.case.starts_with("time/"));
        for line in of_time.flat_map(|result| &result.diagnostics) {
            let has_time_of_day =
                line.as_bytes().windows(8).any(|text| matches!(text, [b' ', _, _, b':', _, _, b':', _]));
            assert!(!has_time_of_day, "{path:?} has a time of the day on which it was saved: {line}");
        }
        let run = &results.runs[0];
        // Of OctoRPKI's many findings, the page has only the more serious ones.
        let least = if run.validator.name == "octorpki" { Severity::Protocol } else { Severity::Encoding };
        for finding in run.findings.iter().filter(|finding| finding.severity <= least) {
            assert!(findings.contains(&format!("`{}`", finding.id)), "{path:?}: run scripts/regenerate");
        }
    }
    let builds = CURRENT.map(|name| format!("@baselines/current/{name}.json")).join(" ");
    let report = Desk::new().run(&format!("report {builds} --format markdown")).stdout;
    let table = report.split("\n\n").find(|part| part.starts_with("| Severity")).unwrap();
    assert!(findings.contains(table) && findings.len() <= 32_000, "run scripts/regenerate");
}

#[test]
fn the_readme_shows_real_output_and_counts() {
    let report = Desk::new().run("report @baselines/current/fort-1.6.6.json").stdout;
    let [readme, matrix] = ["README.md", "spec-matrix.md"].map(|name| fs::read_to_string(root().join(name)).unwrap());
    let counts = matrix.lines().find(|line| line.starts_with("There are ")).unwrap();
    let sample = readme.split("```text\n").nth(1).unwrap().split("```").next().unwrap();
    assert!(sample.lines().count() >= 8, "{sample}");
    assert!(sample.split("...\n").all(|part| report.contains(part)), "run scripts/regenerate");
    assert!(readme.contains(counts), "run scripts/regenerate");
}
