//! The verdicts and the causes, on made-up files and outputs.

use reference::{FileReport, Finding, Kind, Surveyed};
use spec::{Fact, ObjectType, Profile, Roa};

use super::compared::CauseKind;
use super::logs::Names;
use super::output::Output;
use super::tree::Tree;
use super::verdicts::Verdict::{self, Accepted, Partly, Rejected, Unknown};
use super::{Agreement, Compared, compare_outputs, html, markdown, text};
use crate::validator::{Identity, NotTested};

/// Each file is in the folder of its CA, and `X/ca.cer` stands for the certificate of the CA `X`.
#[derive(Default)]
struct Repository(Vec<Surveyed>);

fn vrp(asn: u32) -> Fact {
    Fact::Origin(Roa { asn, prefix: "10.0.0.0/8".parse().unwrap(), max_length: 8 })
}

fn uri(path: &str) -> String {
    format!("rsync://host.test/{path}")
}

impl Repository {
    fn new() -> Self {
        Self::default().with_ca("ta", None).with_roa("ta/top.roa", &[1])
    }

    fn position(&self, path: &str) -> usize {
        self.0.iter().position(|file| file.report.file == uri(path)).unwrap()
    }

    fn with_file(mut self, path: &str, issuer: Option<&str>, facts: Vec<Fact>) -> Self {
        let mut report = FileReport::default();
        report.file = uri(path);
        report.object_type = spec::SignedType::of_file(path).map(ObjectType::from);
        let authority = issuer.map(|name| self.position(&format!("{name}/ca.cer")));
        self.0.push(Surveyed { report, kind: Kind::of_name(path), authority, facts, optional_facts: Vec::new() });
        self
    }

    fn with_ca(self, name: &str, parent: Option<&str>) -> Self {
        self.with_file(&format!("{name}/ca.cer"), parent, Vec::new())
            .with_file(&format!("{name}/ca.mft"), Some(name), Vec::new())
            .with_file(&format!("{name}/ca.crl"), Some(name), Vec::new())
    }

    fn with_roa(self, path: &str, asns: &[u32]) -> Self {
        self.with_file(path, path.split('/').next(), asns.iter().copied().map(vrp).collect())
    }

    fn violating(mut self, path: &str, clause: &'static str) -> Self {
        let position = self.position(path);
        self.0[position].report.violations.push(Finding { clause, message: "it is so".into(), tolerated: false });
        self
    }

    fn compare(&self, outputs: &[Output]) -> Compared {
        let tree = Tree::new(&self.0);
        compare_outputs(&tree, &Names::new(&tree), outputs, Profile::Current)
    }
}

fn output(label: &str, asns: &[u32], log: &[&str]) -> Output {
    Output {
        identity: Identity::new(label, "1"),
        not_tested: Vec::new(),
        facts: asns.iter().copied().map(vrp).collect(),
        unreadable: Vec::new(),
        log: log.iter().map(|&line| line.into()).collect(),
    }
}

fn verdicts<const N: usize>(compared: &Compared, label: &str, paths: [&str; N]) -> [Verdict; N] {
    paths.map(|path| compared.file(&uri(path)).unwrap().verdicts[label])
}

/// The first file of each cause, with its kind and the number of objects that are lost beneath.
fn causes(compared: &Compared) -> Vec<(CauseKind, &str, usize)> {
    let paths = compared.causes.iter().map(|cause| cause.files[0].trim_start_matches("rsync://host.test/"));
    compared.causes.iter().zip(paths).map(|(cause, path)| (cause.kind, path, cause.lost.len())).collect()
}

#[test]
fn an_objects_verdict_rests_on_the_payloads_that_are_its_own() {
    let repository = Repository::new().with_roa("ta/short.roa", &[2]).with_roa("ta/long.roa", &[2, 3, 4]);
    for (given, expected) in [
        (&[1, 2, 3, 4][..], [Unknown, Accepted]),
        (&[1, 2, 3], [Accepted, Partly]),
        (&[1, 2], [Accepted, Rejected]),
        (&[1, 3], [Rejected, Partly]),
        (&[1], [Rejected, Rejected]),
    ] {
        let compared = repository.compare(&[output("a", given, &[])]);
        assert_eq!(verdicts(&compared, "a", ["ta/short.roa", "ta/long.roa"]), expected, "{given:?}");
    }
}

#[test]
fn twins_are_unknown_but_show_that_their_ca_is_accepted_and_that_validators_differ() {
    let repository = Repository::new().with_ca("x", Some("ta")).with_roa("x/1.roa", &[2]).with_roa("x/2.roa", &[2]);
    let compared = repository.compare(&[output("a", &[1, 2], &[]), output("b", &[1], &["1.roa: bad", "2.roa: bad"])]);
    assert_eq!(verdicts(&compared, "a", ["x/1.roa", "x/2.roa", "x/ca.mft"]), [Unknown, Unknown, Accepted]);
    assert_eq!(
        (compared.agreement, causes(&compared)),
        (Agreement::Differ, vec![(CauseKind::Difference, "x/1.roa", 0)])
    );
    assert!(compared.other_payloads.is_empty());
}

fn with_child_and_grandchild() -> Repository {
    let with_child = Repository::new().with_ca("x", Some("ta")).with_roa("x/1.roa", &[2]).with_roa("x/2.roa", &[3]);
    with_child.with_ca("y", Some("x")).with_roa("y/3.roa", &[4])
}

#[test]
fn a_rejected_ca_is_named_once_by_the_file_that_is_likeliest_at_fault() {
    for (faulty, log, named) in [
        (Some("x/ca.crl"), "cache/host.test/x/ca.mft: no valid manifest", "x/ca.crl"),
        (Some("x/ca.cer"), "", "x/ca.cer"),
        (None, "'rsync://HOST.test/x/ca.cer': bad", "x/ca.cer"),
        (None, "", "x/ca.mft"),
        (Some("x/1.roa"), "", "x/ca.mft"),
    ] {
        let mut repository = with_child_and_grandchild();
        if let Some(path) = faulty {
            repository = repository.violating(path, "path.not-after");
        }
        let compared = repository.compare(&[output("a", &[1, 2, 3, 4], &[]), output("b", &[1], &[log])]);
        let mut differences = causes(&compared);
        differences.retain(|(kind, ..)| *kind == CauseKind::Difference);
        assert_eq!(differences, [(CauseKind::Difference, named, 3)], "{faulty:?}, {log}");
        assert_eq!(compared.file(&uri("y/3.roa")).unwrap().lost_with["b"], uri(named));
    }
}

#[test]
fn a_ca_is_not_blamed_for_objects_that_fail_by_themselves() {
    let lone = || Repository::new().with_ca("x", Some("ta")).with_roa("x/1.roa", &[2]);
    let compared = lone().compare(&[output("a", &[1], &[])]);
    assert_eq!(verdicts(&compared, "a", ["x/1.roa", "x/ca.mft", "x/ca.cer"]), [Rejected, Unknown, Unknown]);

    // The validator accepts the same fault in the trust anchor's manifest.
    let lax = lone().violating("ta/ca.mft", "der.definite-length").violating("x/ca.mft", "der.definite-length");
    let compared = lax.violating("x/1.roa", "roa.version").compare(&[output("a", &[1], &[])]);
    assert_eq!(causes(&compared)[0], (CauseKind::Rejected, "x/1.roa", 0));
}

#[test]
fn only_the_types_that_all_have_decide_and_nothing_is_no_agreement() {
    let repository = Repository::new().with_file("ta/1.asa", Some("ta"), Fact::of_provider(1, 2, None).collect());
    let mut with_aspa = output("a", &[1], &[]);
    with_aspa.facts.extend(Fact::of_provider(1, 2, None));
    let not_tested = vec![NotTested { object_type: ObjectType::Aspa, reason: String::new() }];
    let outputs = [with_aspa, output("b", &[1], &[]), Output { not_tested, ..output("c", &[1], &[]) }];
    let compared = repository.compare(&outputs);
    assert_eq!(
        (compared.agreement, causes(&compared)),
        (Agreement::Agree, vec![(CauseKind::Difference, "ta/1.asa", 0)])
    );
    assert_eq!(verdicts(&compared, "c", ["ta/1.asa"]), [Unknown]);
    assert_eq!(repository.compare(&outputs[..2]).agreement, Agreement::Differ);
    assert_eq!(repository.compare(&[output("a", &[], &[]), output("b", &[], &[])]).agreement, Agreement::NoPayloads);
}

#[test]
fn a_payload_that_no_file_states_is_a_difference_and_no_rejection() {
    let repository = Repository::new().with_roa("ta/negative.roa", &[]).violating("ta/negative.roa", "roa.asid-range");
    let compared = repository.compare(&[output("a", &[1, 255], &[]), output("b", &[1], &[])]);
    assert_eq!(["a", "b"].map(|label| verdicts(&compared, label, ["ta/negative.roa"])), [[Unknown], [Rejected]]);
    assert_eq!(compared.agreement, Agreement::Differ);
    assert!(text(&compared, false).contains("output by a but not by b\n    AS255 10.0.0.0/8 max 8"));
}

#[test]
fn a_foreign_name_stays_text_in_every_format() {
    let repository = Repository::new().with_roa("ta/<b>|\x1b[31m.roa", &[2]);
    let compared = repository.compare(&[output("a", &[1, 2], &[]), output("b", &[1], &["<i>|fails"])]);
    assert!(text(&compared, true).contains("<b>|\\u{1b}[31m.roa"));
    assert!(markdown(&compared).contains(r"&lt;b&gt;\|\\u{1b}\[31m.roa<br>b: &lt;i&gt;\|fails"));
    let page = html(&compared).unwrap();
    assert!(page.contains("&lt;b&gt;") && page.contains("&lt;i&gt;") && !page.contains(['\x1b']));
}
