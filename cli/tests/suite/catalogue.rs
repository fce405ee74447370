//! The catalogue against itself, and against the reference validator.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::sync::LazyLock;

use reference::{FileReport, Issuer, Options, Tal};
use spec::index::{Case, Index, Scope, Verdict};
use spec::{ContentTypes, Fact, Level, Profile};

use crate::driver::*;

pub static INDEX: LazyLock<Index> = LazyLock::new(|| generator::read_index(&root().join("corpus")).unwrap());

pub fn options(profile: Profile) -> Options {
    Options::new(profile, INDEX.valid_at.parse().unwrap(), ContentTypes::default())
}

fn clauses<'a>(reports: impl IntoIterator<Item = &'a FileReport>) -> Vec<String> {
    // Where the reference halts, as it may, it says so.
    let halts = |report: &FileReport| {
        report.warnings.iter().any(|finding| ["path.no-loop", "path.length"].contains(&finding.clause))
    };
    let findings = reports
        .into_iter()
        .inspect(|report| assert_eq!(report.error.is_some(), halts(report), "{}", report.file))
        .flat_map(|report| report.violations.iter().chain(&report.warnings));
    findings.map(|finding| finding.clause.to_owned()).collect::<BTreeSet<_>>().into_iter().collect()
}

fn mismatch(case: &Case, profile: Profile, found: &[String]) -> Option<String> {
    let expected = &case.expect[&profile].violates;
    (found != expected).then(|| format!("{} under {profile}: {found:?}, not {expected:?}", case.id))
}

#[track_caller]
fn assert_none(mismatches: Vec<String>) {
    assert!(mismatches.is_empty(), "{} cases:\n{}", mismatches.len(), mismatches.join("\n"));
}

#[test]
fn the_reference_names_exactly_the_clauses_of_each_case() {
    let corpus = root().join("corpus");
    let tal = Tal::parse(&fs::read(corpus.join(&INDEX.tal)).unwrap()).unwrap();
    let mut mismatches = Vec::new();
    for profile in Profile::ALL {
        let validation = reference::validate(
            &tal,
            &reference::Mirror::open(&corpus.join("repository")).unwrap(),
            None,
            &options(profile),
            &|_| {},
        )
        .unwrap();
        let mut by_folder: BTreeMap<&str, Vec<&FileReport>> = BTreeMap::new();
        for report in &validation.reports {
            let (folder, file) = report.file.strip_prefix(&INDEX.base_uri).unwrap().split_once('/').unwrap();
            let owner = file.strip_suffix(".cer").filter(|_| folder == "ta").unwrap_or(folder);
            by_folder.entry(owner).or_default().push(report);
        }
        for (case, expectation) in INDEX.cases.iter().filter_map(|case| Some((case, case.expect.get(&profile)?))) {
            let reports =
                case.folders.iter().filter_map(|folder| by_folder.get(folder.rsplit('/').next().unwrap())).flatten();
            // A case may publish another file, off the manifest or broken, to show that it is harmless.
            let is_bystander = |report: &FileReport| {
                report.file.contains("/neighbour")
                    || expectation.exercises == ["repository.listed"] && report.file.contains("/other.")
            };
            let mut found = clauses(reports.copied().filter(|report| !is_bystander(report)));
            // A CA's name stands again, as the issuer, in each certificate that it signs.
            found.retain(|clause| !(case.id.starts_with("ca/subject-") && clause.starts_with("ee.name-")));
            mismatches.extend(mismatch(case, profile, &found));
        }
    }
    assert_none(mismatches);
}

#[test]
fn a_cases_scope_is_enough_to_see_its_fault() {
    let read = |path: &String| fs::read(root().join("corpus").join(path)).unwrap();
    let mut mismatches = Vec::new();
    for case in INDEX.cases.iter().filter(|case| case.scope != Scope::Repository) {
        let issuer =
            (case.scope == Scope::Issuer).then(|| Issuer::read(&read(&case.issuer), Some(&read(&case.crl))).unwrap());
        for &profile in case.expect.keys() {
            let found =
                clauses([&reference::check(&case.files[0], &read(&case.files[0]), issuer.as_ref(), &options(profile))]);
            mismatches.extend(mismatch(case, profile, &found));
        }
    }
    assert_none(mismatches);
}

#[test]
fn the_references_payloads_are_permitted_ones() {
    for profile in Profile::ALL {
        let finished = Desk::new()
            .run(&format!("run --validator reference --corpus @corpus --profile {profile} --format json"))
            .exits(0);
        let mut of_files = finished.outcomes();
        of_files.retain(|case, _| !case.starts_with("http/"));
        assert_eq!(
            with_outcome(&of_files, "unsupported"),
            ["tal/tls-other-name", "update/damaged-cache", "update/damaged-rrdp-cache"]
        );
        let outcomes: BTreeSet<String> = finished.outcomes().into_values().collect();
        assert_eq!(Vec::from_iter(outcomes), ["allowed", "pass", "unobservable", "unsupported"]);
    }
}

#[test]
fn every_testable_clause_has_a_case_and_every_must_one_that_violates_it_alone() {
    let of_cases = INDEX.cases.iter().flat_map(|case| &case.expect);
    let of_cases = of_cases.map(|(profile, expectation)| (profile, &expectation.violates, &expectation.exercises));
    let of_scenarios = INDEX.all_scenarios().flat_map(|scenario| {
        scenario.profiles.iter().map(|profile| (profile, &scenario.violates, &scenario.exercises))
    });
    let expectations: Vec<_> = of_cases.chain(of_scenarios).collect();
    let mut gaps = Vec::new();
    for clause in spec::clauses::all() {
        for profile in Profile::ALL.into_iter().filter(|&profile| clause.under(profile).is_some()) {
            let is_about = |ids: &[String]| ids.iter().any(|id| id == clause.id);
            let has_case = expectations
                .iter()
                .any(|(under, violates, exercises)| **under == profile && (is_about(violates) || is_about(exercises)));
            gaps.extend(
                (has_case == clause.untestable.is_some())
                    .then(|| format!("{} under {profile}: has a case is {has_case}", clause.id)),
            );
        }
        let is_alone = expectations.iter().any(|(_, violates, _)| **violates == [clause.id]);
        let is_excused = clause.untestable.or(clause.never_alone).is_some();
        gaps.extend(
            (clause.level == Level::Must && is_alone == is_excused)
                .then(|| format!("{}: violated alone is {is_alone}", clause.id)),
        );
    }
    assert_none(gaps);
}

#[test]
fn every_case_that_may_be_rejected_has_an_accepted_control() {
    let by_id: BTreeMap<&str, &Case> = INDEX.cases.iter().map(|case| (case.id.as_str(), case)).collect();
    assert_eq!(by_id.len(), INDEX.cases.len(), "an id is taken twice");
    for (case, profile, expectation) in INDEX
        .cases
        .iter()
        .flat_map(|case| case.expect.iter().map(move |(profile, expectation)| (case, profile, expectation)))
    {
        let control = expectation.control.as_deref().map(|control| &by_id[control].expect[profile]);
        let wanted = (expectation.verdict != Verdict::Accept).then_some((Verdict::Accept, false));
        assert_eq!(control.map(|control| (control.verdict, control.unobservable)), wanted, "{}", case.id);
    }
}

#[test]
fn no_two_cases_share_a_marker_a_folder_a_customer_or_a_group() {
    let mut owners: BTreeMap<String, &str> = BTreeMap::new();
    for case in &INDEX.cases {
        let mut claims: BTreeSet<String> = case
            .marker
            .prefixes
            .iter()
            .map(ToString::to_string)
            .chain(case.folders.iter().map(|folder| folder.to_lowercase()))
            .collect();
        claims.insert(format!("{:?}", case.marker.asns));
        for (profile, expectation) in &case.expect {
            claims.extend(
                [&expectation.payloads, &expectation.if_rejected]
                    .into_iter()
                    .flat_map(|payloads| payloads.facts())
                    .filter_map(|fact| match fact {
                        Fact::Provider { customer, .. } => Some(format!("customer {customer} under {profile}")),
                        Fact::Member { group, .. } | Fact::NoMembers { group } => Some(group.to_string()),
                        Fact::RouterKey(key) => Some(key.ski_in_hex()),
                        Fact::Origin(_) | Fact::NoProviders { .. } => None,
                    }),
            );
        }
        for claim in claims {
            assert_eq!(
                owners.insert(claim.clone(), &case.id),
                None,
                "{} shares {claim}; add the newer id to MARKER_TAKEN, or give it another",
                case.id
            );
        }
    }
}

/// A fault may turn a customer into another case's, modulo 2^32. Then its providers must tell it.
#[test]
fn an_aspa_for_a_customer_outside_its_marker_has_only_providers_within() {
    let mut checked = 0;
    for case in INDEX.cases.iter().filter(|case| case.id.starts_with("aspa/") && case.id.contains("customer-")) {
        let text = reference::decode(
            "",
            &fs::read(root().join("corpus").join(&case.files[0])).unwrap(),
            &ContentTypes::default(),
        )
        .text();
        let numbers = |names: &[&str]| -> Vec<u32> {
            let values =
                text.lines().filter_map(|line| line.trim().split_once(": ")).filter(|(name, _)| names.contains(name));
            values.map(|(_, value)| value.parse::<i128>().unwrap() as u32).collect()
        };
        let is_own = |asn: &u32| (case.marker.asns[0]..=case.marker.asns[1]).contains(asn);
        if !is_own(&numbers(&["customerASID"])[0]) {
            assert!(numbers(&["provider", "providerASID"]).iter().all(is_own), "{}", case.id);
            checked += 1;
        }
    }
    assert_eq!(checked, 10);
}

#[test]
fn every_certificate_has_a_key_of_its_own() {
    let mut owners = BTreeMap::new();
    let reused = [
        "ee-key-reused/second",
        "ee-key-of-ca/",
        "/loop.cer",
        "by-other-ca--other/neighbour.",
        "has-others-key--other.cer",
    ];
    let is_own = |path: &std::path::Path| !reused.iter().any(|part| path.to_string_lossy().contains(part));
    for (path, bytes) in tree(&published("")).into_iter().filter(|(path, _)| is_own(path)) {
        let text = reference::decode("", &bytes, &ContentTypes::default()).text();
        if let Some(modulus) = text.lines().find_map(|line| line.trim().strip_prefix("modulus: ")) {
            assert_eq!(owners.insert(modulus.to_owned(), path.clone()), None, "{}", path.display());
        }
    }
    assert!(owners.len() > 3 * INDEX.cases.len());
}

#[test]
fn the_rpki_crate_accepts_the_valid_objects_and_rejects_broken_ones() {
    let desk = Desk::new();
    let mut command = desk.command("run --adapter @examples/rpki-crate.toml --format json --case {roa,aspa}/{valid,path-revoked,cms-signature-differs,repository-missing} --case asgroup/valid");
    let finished = finish(command.arg(format!("--validator=rpki-crate={}", example("rpki_crate").display()))).exits(0);
    let outcomes = finished.outcomes();
    assert_eq!(
        with_outcome(&outcomes, "unsupported"),
        ["asgroup/valid", "aspa/repository-missing", "roa/repository-missing"]
    );
    assert_eq!(with_outcome(&outcomes, "pass").len(), 8);
    assert!(finished.stdout.contains("the certificate is revoked"));
}

#[test]
fn the_asgroup_drafts_example_expands_as_the_draft_says() {
    let desk = Desk::new();
    desk.run("generate --out corpus --case optout/expand-appendix-b").exits(0);
    let validate = "validate --tal corpus/suite.tal --repository corpus/repository";
    assert_eq!(
        desk.run(&format!("{validate} --group as16509:as-amazon")).exits(0).stdout,
        "asgroup AS16509:AS-AMAZON members 7224 8987 14618 16509 19047 62785\n"
    );
    desk.run(&format!("{validate} --group AS16509:AS-AMAZN")).refuses("nearest are AS16509:AS-AMAZON");
    let decoded = desk.run("decode corpus/repository").exits(0).stdout;
    assert!(
        [
            "asID: 15562",
            "label: \"AS-AMAZON\"",
            "referenceable: FALSE",
            "pointer: 16509, \"AS-CUSTOMERS\"",
            "id: 62785"
        ]
        .iter()
        .all(|line| decoded.contains(line))
    );
}

#[test]
fn the_asgroup_oids_can_be_chosen() {
    let (desk, oids) =
        (Desk::new(), "--asgroup-oid 1.2.840.113549.1.9.16.1.101 --optout-oid 1.2.840.113549.1.9.16.1.102");
    desk.run(&format!("generate --out corpus --case optout/valid {oids}")).exits(0);
    let validate = "validate --tal corpus/suite.tal --repository corpus/repository";
    assert!(desk.run(&format!("{validate} {oids}")).exits(0).stdout.contains("AS-WITNESS"));
    assert!(desk.run(validate).exits(1).stderr.contains("asgroup.content-type"));
    assert_eq!(desk.run("run --corpus corpus --validator reference --format json").outcomes()["optout/valid"], "pass");
    desk.run("generate --out other --asgroup-oid 1.2.840.113549.1.9.16.1.24").refuses("another kind of object");
}
