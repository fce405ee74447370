//! Real libraries on the test vectors and in object mode: the examples in Python, and the crate `rpki`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::process::Command;

use serde_json::Value;
use spec::{FileType, Profile};

use crate::driver::*;
use crate::scenarios::findings;
use crate::vectors::file_of;

fn pytest(desk: &Desk, file: &str) -> Finished {
    let mut command = Command::new("pytest");
    command.args(["-q", "--tb=no", "-p", "no:cacheprovider", file]).env("PYTHONDONTWRITEBYTECODE", "1");
    finish(command.current_dir(desk.path("")))
}

fn parser() -> String {
    fs::read_to_string(root().join("examples/vectors/roa_parser.py")).unwrap()
}

#[test]
fn the_readmes_test_passes_with_one_file_of_vectors_and_fails_for_a_wrong_parser() {
    if !has(&["pytest"]) {
        return;
    }
    let (desk, readme) = (Desk::new(), fs::read_to_string(root().join("vectors/README.md")).unwrap());
    let test = readme.split("```python\n").nth(1).unwrap().split("```").next().unwrap();
    assert!(test.lines().count() < 25);
    desk.write("test_mine.py", test);
    desk.write("roa.json", fs::read(root().join("vectors/current/roa.json")).unwrap());
    desk.write("roa_parser.py", parser());
    pytest(&desk, "test_mine.py").exits(0);
    desk.write("roa_parser.py", parser().replace("str(network), max_length", "str(network), network.prefixlen"));
    assert!(pytest(&desk, "test_mine.py").exits(1).stdout.contains("FAILED test_mine.py::test_roa[roa/valid]"));
}

#[test]
fn the_pytest_example_passes_and_writes_answers_without_a_finding() {
    if !has(&["pytest"]) {
        return;
    }
    let desk = Desk::new();
    pytest(&desk, root().join("examples/vectors/test_roa.py").to_str().unwrap()).exits(0);
    let vectors = file_of(Profile::Current, FileType::Roa).vectors.iter();
    let count = vectors.filter(|vector| vector.content.is_some()).count();
    assert!(desk.run("report answers.json").exits(0).stdout.contains(&format!("no findings in {count} cases")));
}

/// For each clause that the parser checks, prints the vectors that it wrongly accepts without that check.
const WITHOUT_EACH_CHECK: &str = r#"
import base64, json, re, sys, roa_parser
vectors = [one for one in json.load(open(sys.argv[1]))["vectors"] if one["layer"] == "content" and one["verdict"] == "reject"]
require = roa_parser.require
def accepts(vector):
    try:
        return roa_parser.parse(base64.b64decode(vector["content"])) is not None
    except (ValueError, LookupError):
        return False
failures = {}
for left_out in re.findall(r'"((?:der|roa)\.[a-z0-9-]+)"', open("roa_parser.py").read()):
    roa_parser.require = lambda condition, clause: require(condition or clause == left_out, clause)
    failures[left_out] = [vector["id"] for vector in vectors if accepts(vector)]
print(json.dumps(failures))
"#;

#[test]
fn without_one_check_the_parser_fails_only_vectors_of_that_clause() {
    if !has(&["python3"]) {
        return;
    }
    let desk = Desk::new();
    desk.write("roa_parser.py", parser());
    let mut python = Command::new("python3");
    python.args(["-c", WITHOUT_EACH_CHECK]).arg(root().join("vectors/current/roa.json")).current_dir(desk.path(""));
    let failures: BTreeMap<String, Vec<String>> = serde_json::from_value(finish(&mut python).exits(0).json()).unwrap();
    let vectors = &file_of(Profile::Current, FileType::Roa).vectors;
    for (clause, ids) in &failures {
        let of_others = vectors.iter().filter(|vector| ids.contains(&vector.id) && !vector.violates.contains(clause));
        assert_eq!(Vec::from_iter(of_others.map(|vector| &vector.id)), [""; 0], "{clause}");
    }
    // Without these the parser still cannot read such an object.
    let unnoticed = failures.iter().filter(|(_, ids)| ids.is_empty()).map(|(clause, _)| clause);
    assert_eq!(
        Vec::from_iter(unnoticed),
        ["der.definite-length", "der.primitive-strings", "roa.address-length", "roa.afi"]
    );
}

fn in_object_mode(desk: &Desk, adapter: &str, cases: &str) -> Value {
    let mut command = desk.command(&format!("run --adapter {adapter} --format json --case {cases}"));
    let finished = finish(command.arg(format!("--validator=rpki-crate={}", example("rpki_crate").display())));
    finished.json()["runs"][0].take()
}

#[test]
fn the_crate_rpki_has_the_same_findings_from_its_answers_as_in_object_mode() {
    let desk = Desk::new();
    desk.write("answers.json", crate::rpki_crate::answer_all().0.to_string());
    let answered = desk.run("report answers.json --format json").exits(1).json()["runs"][0].take();
    let run = in_object_mode(&desk, "@examples/rpki-crate.toml", "{roa,aspa}/*");
    assert_eq!(findings(&answered), findings(&run));
    let judged =
        |run: &Value| BTreeSet::from_iter(outcomes_of(run).into_iter().filter(|(_, how)| how != "unsupported"));
    assert_eq!(judged(&answered), judged(&run));
}

#[test]
fn object_mode_asks_about_the_files_of_a_ca_where_the_adapter_takes_them() {
    let desk = Desk::new();
    let cases = "{ca/{expired,revoked,not-listed},crl/{stale,signed-by-stranger},manifest/{stale,path-revoked}}";
    let all = in_object_mode(&desk, "@examples/rpki-crate.toml", cases);
    assert_eq!(with_outcome(&outcomes_of(&all), "unsupported"), ["ca/not-listed"]);
    assert_eq!(findings(&all), [""; 0]);
    assert!(result_of(&all, "ca/revoked")["diagnostics"].to_string().contains("revoked"));

    // It accepts any file whose name ends as its type does, and is not given the issuer.
    desk.script("lax", "case $1:$2 in crl:*.crl) exit 0 ;; *) exit 3 ;; esac");
    let adapter =
        "name = 'lax'\nprogram = './lax'\ntypes = ['crl']\nmode = 'object'\narguments = ['{type}', '{object}']";
    desk.write("lax.toml", adapter);
    let outcomes = desk.run(&format!("run --adapter lax.toml --format json --case {cases}")).exits(1).outcomes();
    let judged =
        Vec::from_iter(outcomes.iter().filter(|(_, how)| *how != "unsupported").map(|(id, how)| format!("{id} {how}")));
    assert_eq!(judged, ["crl/stale wrongly-accepted", "crl/valid pass"]);
    desk.write("lax.toml", adapter.replace("mode = 'object'", ""));
    desk.run("run --adapter lax.toml").refuses("only in object mode");
}
