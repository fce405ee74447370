//! Users' own cases.

use crate::driver::*;

fn case(id: &str, verdict: &str, edits: &str) -> String {
    format!("[[case]]\nid = 'mine/{id}'\ntype = 'aspa'\nverdict = '{verdict}'\nedit = [{edits}]\n")
}

#[test]
fn the_example_cases_hold_and_bring_their_controls() {
    let outcomes =
        Desk::new().run("run --cases @examples/cases.toml --validator reference --format json").exits(0).outcomes();
    assert_eq!(
        with_outcome(&outcomes, "pass"),
        [
            "aspa/valid",
            "mine/manifest-number-0",
            "mine/providers-swapped",
            "mine/router-certificate-missing",
            "mine/serial-number-2",
            "roa/valid"
        ]
    );
    assert_eq!(with_outcome(&outcomes, "allowed"), ["mine/two-aspas-for-one-customer"]);
}

#[test]
fn each_of_the_four_files_can_be_edited_and_the_rest_stays_valid() {
    let desk = Desk::new();
    let cases = [
        case("provider", "accept", "{ path = 'content.providers', op = 'insert', marker_asn = 9 }"),
        case("ca-serial", "accept", "{ path = 'ca.serial', op = 'xor', mask = 1 }"),
        case("crl-number", "accept", "{ path = 'crl.extensions.number.value', op = 'replace', der = '02 01 07' }"),
        case("manifest-serial", "accept", "{ path = 'manifest.ee.serial', op = 'extend', hex = '01', count = 3 }"),
        case("crl-key", "reject", "{ path = 'crl.signature', op = 'wrong-key' }"),
        case("mistaken", "accept", "{ path = 'signer.signature', op = 'corrupt' }"),
    ];
    desk.write("cases.toml", cases.concat());
    desk.run("generate --out out --cases cases.toml").exits(0);
    let outcomes = desk.run("run --corpus out --validator reference --format json").exits(1).outcomes();
    assert_eq!(
        (with_outcome(&outcomes, "pass").len(), with_outcome(&outcomes, "wrongly-rejected")),
        (7, vec!["mine/mistaken"])
    );
    assert!(desk.run("explain mine/crl-number --cases cases.toml").exits(0).stdout.contains("value: 7"));
}

/// Each holds on the reference, and fails there once its verdict is turned round.
#[test]
fn a_case_can_publish_further_files_withhold_its_own_and_reach_the_ca_above() {
    let second = "name = 'second.roa', type = 'roa'";
    let cases = [
        ("second-object", "accept", format!("file = [{{ {second} }}]")),
        ("second-unlisted", "accept", format!("file = [{{ {second}, publish = 'unlisted' }}]")),
        (
            "second-broken",
            "accept",
            format!("file = [{{ {second}, edit = [{{ path = 'signer.signature', op = 'corrupt' }}] }}]"),
        ),
        ("second-mismatched", "reject", format!("file = [{{ {second}, publish = 'mismatched' }}]")),
        (
            "neighbours",
            "accept",
            "file = [{ name = 'a.gbr', type = 'ghostbusters' }, { name = 'a.cer', text = 'no' }]".into(),
        ),
        ("object-unlisted", "reject", format!("publish.object = 'unlisted'\nfile = [{{ {second} }}]")),
        ("ca-missing", "reject", "publish.ca = 'missing'".into()),
        ("crl-unlisted", "reject", "publish.crl = 'unlisted'".into()),
        ("manifest-missing", "reject", "publish.manifest = 'missing'".into()),
        ("parent", "reject", "edit = [{ path = 'parent.crl.extensions.number', op = 'remove' }]".into()),
    ];
    for (is_turned, status, outcome) in [(false, 0, "pass"), (true, 1, "wrongly-")] {
        let written = |(id, verdict, rest): &(&str, &str, String)| {
            let verdict = if (*verdict == "accept") != is_turned { "accept" } else { "reject" };
            format!("[[case]]\nid = 'mine/{id}'\ntype = 'aspa'\nverdict = '{verdict}'\n{rest}\n")
        };
        let desk = Desk::new();
        desk.write("cases.toml", cases.iter().map(written).collect::<String>());
        let outcomes = desk.run("run --cases cases.toml --validator reference --format json").exits(status).outcomes();
        for (id, ..) in &cases {
            assert!(outcomes[&format!("mine/{id}")].starts_with(outcome), "{id}: {outcomes:?}");
        }
    }
}

#[test]
fn a_corpus_with_further_files_of_any_name_can_be_replaced() {
    let desk = Desk::new();
    let files = "file = [{ name = 'a.txt', text = 'a', publish = 'unlisted' }, { name = 'b', type = 'roa' }]";
    desk.write("cases.toml", case("odd", "either", "") + files);
    for _ in 0..2 {
        desk.run("generate --out out --cases cases.toml").exits(0);
    }
    desk.write("out/repository/rpki.test/repo/mine-odd/c.txt", "mine");
    desk.run("generate --out out --cases cases.toml").refuses("c.txt, which is not part of a corpus");
}

#[test]
fn stated_payloads_must_come_out_exactly() {
    let desk = Desk::new();
    let stating = |id: &str, providers: &str| {
        case(id, "accept", "{ path = 'content.providers', op = 'insert', marker_asn = 9 }")
            + &format!(
                "payloads.aspas = [{{ customer = 'marker:4', providers = ['marker:2', 'marker:6'{providers}] }}]\n"
            )
    };
    desk.write("cases.toml", stating("right", ", 'marker:9'") + &stating("wrong", ""));
    let outcomes = desk.run("run --cases cases.toml --validator reference --format json").exits(1).outcomes();
    assert_eq!((&*outcomes["mine/right"], &*outcomes["mine/wrong"]), ("pass", "wrong-payload"));
}

#[test]
fn every_listed_node_can_be_edited() {
    let desk = Desk::new();
    let nodes = desk.run("nodes aspa --format json").exits(0).json();
    let paths: Vec<&String> = nodes.as_object().unwrap().keys().collect();
    assert!(
        [
            "content.providers",
            "ee.extensions.key_usage.critical",
            "signer.attributes.signing_time",
            "manifest.content.files.0.hash"
        ]
        .iter()
        .all(|path| paths.iter().any(|known| known == path))
    );
    let cases: String = paths
        .iter()
        .enumerate()
        .map(|(number, path)| {
            case(&number.to_string(), "either", &format!("{{ path = '{path}', op = 'replace', der = '0500' }}"))
        })
        .collect();
    desk.write("cases.toml", cases);
    assert_eq!(
        desk.run("run --cases cases.toml --validator reference --format json").outcomes().len(),
        paths.len() + 1
    );
}

#[test]
fn mistakes_are_named_before_any_work() {
    let doubling = ["content.providers.0", "content.providers", "content", "cms.encap", "cms.signed_data", "cms"]
        .map(|path| format!("{{ path = '{path}', op = 'repeat' }}"));
    let mistakes = [
        (case("a", "reject", "{ path = 'content.provider', op = 'remove' }"), "the nearest are content.providers"),
        (case("a", "reject", "{ path = 'content', op = 'delete' }"), "`remove`"),
        (case("a", "reject", "{ path = 'content', op = 'remove', hex = '00' }"), "does not take hex"),
        (case("a", "reject", "{ path = 'content', op = 'replace' }"), "needs one of"),
        (case("a", "reject", "{ path = 'content', op = 'append', hex = '0' }"), "hexadecimal"),
        (case("a", "reject", "{ path = 'content', op = 'append', hex = '00', count = 99999999999 }"), "the limit is"),
        (
            case(
                "a",
                "reject",
                &format!(
                    "{{ path = 'content.providers.0', op = 'extend', hex = '00', count = 4000000 }}, {}",
                    doubling.join(", ")
                ),
            ),
            "the limit is",
        ),
        (case("../a", "reject", ""), "the id must be"),
        (case("a", "reject", "").repeat(2), "clashes with the case"),
        (case("a", "accept", "") + "violates = ['aspa.version']", "requires rejection"),
        (case("a", "reject", "") + "violates = ['aspa.verison']", "the nearest are aspa.version"),
        (case("a", "reject", "") + "file = [{ name = '../a.roa', text = 'a' }]", "a file name must start with"),
        (
            case("a", "reject", "") + "file = [{ name = 'CA.crl', type = 'crl' }]",
            "reserved for a file that every case has",
        ),
        (case("a", "reject", "") + "file = [{ name = 'a.roa' }]", "exactly one of"),
        (
            case("a", "reject", "") + "file = [{ name = 'a', text = '' }, { name = 'A', text = '' }]",
            "two files are named",
        ),
        (case("a", "reject", "") + "publish.manifest = 'unlisted'", "`publish.manifest` can only be"),
        (case("a", "reject", "") + "payloads = {}", "`if_rejected`"),
        (
            case("a", "accept", "") + "payloads.aspas = [{ customer = 1, providers = [2] }]",
            "none of the AS numbers or prefixes that are reserved",
        ),
        (
            case("a", "accept", "") + "payloads.aspas = [{ customer = 'marker:15', providers = [2] }]",
            "is not a valid marker name",
        ),
        (case("a", "accept", "") + "payloads.aspa = []", "`aspas`"),
        ("[[case]]\nid = 1".into(), "line 2"),
    ];
    for (file, cause) in mistakes {
        let desk = Desk::new();
        desk.write("cases.toml", file);
        desk.run("generate --out out --cases cases.toml").refuses(cause);
        assert!(!desk.path("out").exists());
    }
}

fn run_file(case: &str) -> Finished {
    let desk = Desk::new();
    desk.write("mine.toml", format!("[[case]]\nid = 'mine/one'\ntype = 'roa'\n{case}"));
    desk.run("run --validator reference --cases mine.toml --format json")
}

#[test]
fn a_second_ca_has_files_edits_and_a_fate_of_its_own() {
    let outcome = |case: &str| run_file(case).outcomes()["mine/one"].clone();
    let foreign = "publish.object = 'unlisted'\nsecond_ca.file = [{ name = 'copy.roa', copy = 'object' }]";
    assert_eq!(outcome(&format!("verdict = 'reject'\n{foreign}")), "pass");
    let with_roa = "verdict = 'accept'\n[second]\nfile = [{ name = 'other.roa', type = 'roa' }]\n"
        .replace("[second]", "[case.second_ca]");
    for sound in ["", "same_folder = true", "same_key = true"] {
        assert_eq!(outcome(&format!("{with_roa}{sound}")), "pass", "{sound}");
    }
    for broken in ["publish.crl = 'missing'", "edit = [{ path = 'manifest.signer.signature', op = 'corrupt' }]"] {
        assert_eq!(outcome(&format!("{with_roa}{broken}")), "wrong-payload", "{broken}");
    }
    run_file(&format!("{with_roa}edit = [{{ path = 'content', op = 'remove' }}]")).refuses("must start with `ca`");
}

#[test]
fn steps_can_change_the_tal_and_rrdp_files() {
    let gives = |keys: &str, steps: &str| {
        let finished = run_file(&format!("verdict = 'either'\n{keys}\nstep = [{steps}]"));
        result_of(&finished.json()["runs"][0], "mine/one").clone()
    };
    let open = "permits = [1, 'nothing']";
    assert_eq!(gives("tal = [{ find = '^', replace = \"# A\\n\" }]", &format!("{{ {open} }}"))["observed"], "accepted");
    assert_eq!(
        gives("tal = [{ find = 'ta[.]cer', replace = 'no.cer' }]", &format!("{{ {open} }}"))["observed"],
        "rejected"
    );
    for (edit, clause) in [
        ("file = 'delta', wrong_hash = true", "rrdp.delta-hash"),
        ("file = 'delta', find = '</delta>', replace = ''", "rrdp.delta-well-formed"),
        ("file = 'notification', status = 503", "rrdp.available"),
    ] {
        let result = gives("", &format!("{{}}, {{ rrdp = [{{ {edit} }}], permits = [2, 1] }}"));
        assert!(result["diagnostics"].to_string().contains(clause), "{result}");
    }
    run_file("verdict = 'either'\ntal = [{ find = 'absent', replace = '' }]\nstep = [{}]")
        .refuses("does not change the TAL");
    run_file("verdict = 'either'\nstep = [{ rrdp = [{ file = 'delta', status = 404 }] }]").refuses("has no delta");
}

#[test]
fn the_report_says_what_all_did_with_an_own_case_that_may_go_either_way() {
    let desk = Desk::new();
    let edit = "edit = [{ path = 'content.version', op = 'replace', der = 'a003020101' }]";
    desk.write(
        "own.toml",
        format!("[[case]]\nid = 'mine/x'\ntype = 'roa'\nverdict = 'either'\ndescription = 'Mine.'\n{edit}"),
    );
    desk.stand_in("strict", "none");
    desk.stand_in("lax", "accept-everything");
    let report = |validators: &str| desk.run(&format!("run --cases own.toml {validators}")).exits(0).stdout;
    assert!(report("--adapter strict.toml").contains("mine/x: Mine.\n  strict rejected the object"));
    assert!(report("--validator reference").contains("reference rejected the object"));
    let both = report("--adapter lax.toml --validator a:lax --validator b:lax");
    assert_eq!(both.lines().find(|line| line.starts_with("mine/x")).unwrap().matches("accepted").count(), 2, "{both}");
}
