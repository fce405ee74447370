//! Expectations that a reader of the texts might dispute, each held to the value that its text gives.

use std::collections::BTreeSet;
use std::fs;

use spec::Profile::{self, Current, Legacy};
use spec::index::Verdict::{self, Accept, Either, Reject};
use spec::index::{Case, Expectation};
use spec::{ContentTypes, Fact, clauses};

use crate::catalogue::INDEX;
use crate::driver::*;

fn expectation(id: &str, profile: Profile) -> &'static Expectation {
    &INDEX.cases.iter().find(|case| case.id == id).unwrap_or_else(|| panic!("there is no {id}")).expect[&profile]
}

#[track_caller]
fn assert_verdicts(ids: &[&str], current: Verdict, legacy: Verdict) {
    for id in ids {
        assert_eq!(Profile::ALL.map(|profile| expectation(id, profile).verdict), [current, legacy], "{id}");
    }
}

fn citation(id: &str, profile: Profile) -> String {
    clauses::find(id).unwrap().under(profile).unwrap().to_string()
}

fn accepted_cases() -> impl Iterator<Item = &'static Case> {
    INDEX.cases.iter().filter(|case| case.expect.values().any(|expectation| expectation.verdict == Accept))
}

#[test]
fn what_breaks_a_should_may_be_refused() {
    // RFC 6487 4.6.1.
    assert_verdicts(&["roa/ee-validity-starts-1950", "roa/ee-validity-starts-1969"], Either, Either);
    // RFC 5280 section 8.
    assert_verdicts(&["roa/ee-aia-also-https", "roa/ee-crldp-https-first", "roa/ee-sia-also-https"], Either, Either);
}

#[test]
fn what_rfc_6487_calls_valid_must_be_accepted() {
    assert_verdicts(&["roa/ee-validity-starts-on-leap-day", "roa/ee-validity-ends-2050"], Accept, Accept);
    assert_verdicts(&["roa/ee-aia-other-schemes", "roa/ee-crldp-other-schemes"], Accept, Accept);
}

#[test]
fn what_no_sentence_tells_a_validator_to_reject_may_be_accepted() {
    let open = [
        "roa/cms-signature-rsa-integer-parameters",
        "roa/cms-signature-rsa-no-parameters",
        "roa/ee-subject-serial-number-as-utf8",
        "roa/ip-ipv4-range-inverted",
        "roa/ip-ipv6-range-inverted",
        "asgroup/as-range-inverted",
    ];
    assert_verdicts(&open, Either, Either);
}

#[test]
fn one_sentence_of_rfc_8630_gives_one_verdict() {
    let verdict = |name: &str| INDEX.scenarios.iter().find(|one| one.id == format!("ta/{name}")).unwrap().verdict;
    assert_eq!(["expired", "issuer-differs", "aia", "crldp", "not-a-ca"].map(verdict), [Either; 5]);
    assert_eq!(["signature", "key-differs"].map(verdict), [Reject; 2]);
}

#[test]
fn verified_errata_decide() {
    // 3166, 7239 and 2537.
    assert_verdicts(&["roa/ee-inherit", "roa/ipv4-ee-inherit", "roa/ipv6-ee-unused-inherit"], Reject, Reject);
    assert_verdicts(&["roa/ee-sia-also-notify"], Reject, Reject);
    assert_verdicts(&["roa/ip-ipv4-range-to-last-address", "roa/ip-ipv6-range-to-last-address"], Accept, Accept);
}

#[test]
fn legacy_fails_no_validator_for_applying_rfc_9582() {
    assert_verdicts(&["roa/ee-as-extension", "roa/ee-as-extension-inherit"], Reject, Either);
    let differing: Vec<&str> = accepted_cases()
        .filter(|case| {
            case.id.starts_with("roa/") && case.expect.get(&Current).is_some_and(|own| own.verdict != Accept)
        })
        .map(|case| case.id.as_str())
        .collect();
    // RFC 6488 says that these two attributes must not affect validity.
    assert_eq!(differing, ["roa/cms-binary-signing-time", "roa/cms-signing-time-attribute-absent"]);
}

#[test]
fn a_listing_may_be_read_to_cover_direct_members_only() {
    for name in ["through-nested-groups", "from-middle-group", "in-cycle", "left-of-diamond", "right-of-diamond"] {
        let expectation = expectation(&format!("optout/expand-{name}"), Current);
        let [direct] = &expectation.alternatives[..] else { panic!("{name} has no second reading") };
        let (deep, direct): (BTreeSet<Fact>, BTreeSet<Fact>) = (expectation.payloads.facts(), direct.facts());
        assert!(deep.is_subset(&direct) && deep != direct, "{name}");
    }
    assert!(expectation("optout/expand-appendix-b", Current).alternatives.is_empty());
}

#[test]
fn a_listings_faulty_label_can_fail_in_a_repository_run() {
    for (id, clause) in [
        ("optout/label-empty-as-if-absent", "optout.label-length"),
        ("optout/label-ends-in-nul", "optout.label-alphabet"),
    ] {
        let broken = expectation(id, Current);
        assert_eq!((broken.verdict, broken.unobservable, &broken.violates[..]), (Reject, false, &[clause.into()][..]));
        // A validator that misreads the label gives what the control gives, which is less than the witness alone.
        let control = expectation(broken.control.as_ref().unwrap(), Current);
        assert!(control.payloads.facts().len() < broken.if_rejected.facts().len(), "{id}");
    }
}

/// RFC 6487 4.8.6 to 4.8.8.2 allow further URIs only for the same object.
#[test]
fn further_uris_name_the_same_file_as_the_rsync_uri() {
    let with_https =
        INDEX.cases.iter().filter(|case| case.id.ends_with("also-https") || case.id.ends_with("https-first"));
    let mut further = 0;
    for case in accepted_cases().filter(|case| !case.id.ends_with("policies-cps")).chain(with_https) {
        let bytes = fs::read(root().join("corpus").join(&case.files[0])).unwrap();
        let text = reference::decode("", &bytes, &ContentTypes::default()).text();
        let published = [&case.files[0], &case.issuer, &case.crl].map(|path| path.strip_prefix("repository/").unwrap());
        for (scheme, place) in text.split(['"', ' ', '\n']).filter_map(|word| word.split_once("://")) {
            assert!(published.contains(&place), "{}: {scheme}://{place}", case.id);
            further += usize::from(scheme != "rsync");
        }
    }
    // Four in each of three extensions, in five formats; and three in router certificates.
    assert_eq!(further, 63);
}

#[test]
fn citations_lead_to_the_sentence_and_to_the_duty_to_reject() {
    let draft = "draft-ietf-sidrops-aspa-profile";
    assert_eq!(citation("aspa.as0-alone", Current), format!("{draft}-29 §3.3, §4"));
    assert_eq!(citation("aspa.customer-range", Current), format!("{draft}-29 §3, §4"));
    assert_eq!(citation("aspa.customer-range", Legacy), format!("{draft}-10 §3"));
    assert_eq!(citation("roa.no-inherit", Legacy), "RFC 6482 §4; erratum 3166");
    assert_eq!(citation("roa.no-inherit", Current), "RFC 9582 §5");
    assert_eq!(citation("ee.signature-algorithm", Current), "RFC 7935 §2; RFC 4055 §5; RFC 6487 §9");
    assert!(citation("cms.digest-algorithm", Current).ends_with("RFC 5754 §2"));
    for clause in clauses::all() {
        if clause.id.starts_with("der.") {
            assert_eq!(citation(clause.id, Current), "RFC 6488 §3; X.690");
        }
        let is_broken = || {
            INDEX
                .cases
                .iter()
                .flat_map(|case| case.expect.get(&Current))
                .any(|own| own.violates.iter().any(|id| id == clause.id))
        };
        if ["ee.", "ip.", "as."].iter().any(|subject| clause.id.starts_with(subject))
            && clause.obliges_rejection(Current)
            && is_broken()
        {
            assert!(citation(clause.id, Current).contains("§9"), "{}", clause.id);
        }
    }
}

#[test]
fn a_text_has_its_date_where_that_is_known() {
    assert_eq!(clauses::aspa::NO_RANGE.under(Current).unwrap().date(), Some("April 2026"));
    assert_eq!(clauses::roa::NO_INHERIT.under(Current).unwrap().date(), Some("May 2024"));
    let bindings =
        clauses::all().into_iter().flat_map(|clause| Profile::ALL.map(|profile| clause.under(profile))).flatten();
    let undated: BTreeSet<&str> =
        bindings.filter(|binding| binding.date().is_none()).map(|binding| binding.source).collect();
    let drafts = ["aspa-profile-10", "aspa-profile-29", "aspa-profile-31", "aspa-slurm-04", "rpki-ta-tiebreaker-06"];
    assert_eq!(Vec::from_iter(undated), drafts.map(|name| format!("draft-ietf-sidrops-{name}")));
}

#[test]
fn a_case_file_that_follows_a_text_without_its_erratum_keeps_its_verdict() {
    for clause in ["roa.no-inherit", "ee.sia-no-notify", "ip.range-max-has-one"] {
        let file = format!(
            "[[case]]\nid = 'a/b'\ntype = 'roa'\nprofile = 'legacy'\nverdict = 'either'\nviolates = ['{clause}']"
        );
        let recipes = generator::CaseFile::parse(file.as_bytes()).unwrap().recipes(&[]).unwrap();
        assert_eq!(recipes[0].verdict(Legacy), Either, "{clause}");
    }
}

#[test]
fn check_suggests_the_profile_under_which_an_object_is_valid() {
    let desk = Desk::new();
    let check =
        |file: &str, options: &str| desk.run(&format!("check @corpus/repository/rpki.test/repo/{file} {options}"));
    let (old, new) = ("aspa-legacy-valid/object.asa", "aspa-valid/object.asa");
    assert!(check(old, "--profile current").exits(1).stdout.contains("try --profile legacy"));
    assert!(check(new, "--profile legacy").exits(1).stdout.contains("try --profile current"));
    assert_eq!(check(old, "--format json").exits(1).json()[0]["valid_under"], "legacy");
    for (file, status) in [("roa-valid/object.roa", 0), ("aspa-legacy-providers-unsorted/object.asa", 1)] {
        assert!(!check(file, "--profile current").exits(status).stdout.contains("--profile"));
        assert_eq!(check(file, "--format json").json()[0].get("valid_under"), None);
    }
}

#[test]
fn the_files_above_the_object_are_held_to_their_texts() {
    // RFC 6487 section 9; RFC 9829 3.1; RFC 9286 5.1, 6.4 and 6.5; RFC 9981 section 4.
    let rejected = [
        "ca/key-usage-also-undefined-bit",
        "ca/ip-all-addresses-as-range",
        "ca/sia-repository-above",
        "crl/next-update-absent",
        "crl/number-critical",
        "crl/hash-differs",
        "manifest/ee-lists-asn",
        "manifest/ghostbusters-missing",
        "manifest/ee-sia-other-name",
    ];
    assert_verdicts(&rejected, Reject, Reject);
    let open = [
        "ca/certifies-issuers-key",
        "ca/long-chain",
        "ca/sia-dot-dot-segment",
        "ca/only-addresses-manifest-inherits-all",
        "crl/empty-list",
        "crl/two-listed",
        "manifest/files-name-twice",
    ];
    assert_verdicts(&open, Either, Either);
    let valid = ["ca/only-addresses", "router/valid", "router/signature-differs", "manifest/ghostbusters-valid"];
    assert_verdicts(&valid, Accept, Accept);
}

/// rpki-client refuses such a manifest, which would hide what the case is about.
#[test]
fn no_manifest_of_a_valid_case_lists_two_files_with_one_hash() {
    for folder in accepted_cases().flat_map(|case| &case.folders) {
        let files = tree(&root().join("corpus").join(folder));
        assert_eq!(files.values().collect::<BTreeSet<_>>().len(), files.len(), "{folder}");
    }
}

#[test]
fn the_index_the_list_and_the_explanation_give_a_cases_subject() {
    let index: serde_json::Value =
        serde_json::from_slice(&fs::read(root().join("corpus/index.json")).unwrap()).unwrap();
    let desk = Desk::new();
    for (id, subject) in [("roa/valid", "object"), ("crl/number-absent", "crl"), ("router/valid", "router")] {
        let entry = index["cases"].as_array().unwrap().iter().find(|case| case["id"] == id).unwrap();
        assert_eq!((entry["type"].as_str(), entry["subject"].as_str().unwrap_or("object")), (Some("roa"), subject));
        assert_eq!(desk.run(&format!("list --case {id} --format json")).json()[0]["subject"], subject);
        assert_eq!(desk.run(&format!("explain {id} --format json")).json()["subject"], subject);
    }
}
