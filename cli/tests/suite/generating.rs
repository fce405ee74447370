//! `generate`: what it writes, what it replaces, and random objects.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::process::Stdio;

use spec::Profile;
use spec::index::Verdict;

use crate::driver::*;

#[test]
fn a_cases_files_do_not_depend_on_the_other_cases() {
    let desk = Desk::new();
    desk.run("generate --out one --case aspa/providers-unsorted").exits(0);
    let files = tree(&desk.path("one/repository/rpki.test/repo"));
    let differing: Vec<_> = files
        .iter()
        .filter(|(path, bytes)| fs::read(published(path.to_str().unwrap())).unwrap() != **bytes)
        .map(|(path, _)| path.to_str().unwrap())
        .collect();
    assert_eq!(differing, ["ta/ca.mft"]);
    assert!(files.keys().any(|path| path.starts_with("aspa-valid")), "the control comes along");
}

#[test]
fn an_earlier_corpus_is_replaced_and_anything_else_is_refused() {
    let desk = Desk::new();
    desk.run("generate --out out --case roa/valid").exits(0);
    desk.run("generate --out out --case asgroup/valid").exits(0);
    assert!(!desk.path("out/repository/rpki.test/repo/roa-valid").exists());
    for (file, cause) in [
        ("out/notes.txt", "notes.txt"),
        ("out/repository/notes.txt", "notes.txt"),
        ("out/repository/mine.roa", "1 more files"),
    ] {
        let path = desk.write(file, "mine");
        let before = tree(&desk.path("out"));
        desk.run("generate --out out --case roa/valid").refuses(cause);
        assert!(tree(&desk.path("out")) == before);
        fs::remove_file(path).unwrap();
    }
    for file in ["README.md", "index.json"] {
        desk.write(&format!("{file}-only/{file}"), "{}");
        desk.run(&format!("generate --out {file}-only")).refuses("not part of a corpus");
    }
    desk.run("generate --out out/index.json/below").refuses("cannot write to");
}

#[test]
fn an_interrupted_run_leaves_the_earlier_corpus_as_it_was() {
    let desk = Desk::new();
    desk.run("generate --out out --case roa/valid").exits(0);
    let before = tree(&desk.path("out"));
    let child = desk.command("generate --out out --count 1000000").stderr(Stdio::piped()).spawn().unwrap();
    wait_until(|| fs::read_dir(desk.path("out")).unwrap().count() > 5);
    interrupt(child).exits(130);
    assert!(tree(&desk.path("out")) == before && fs::read_dir(desk.path("out")).unwrap().count() == 5);
}

#[test]
fn a_failed_write_leaves_no_corpus() {
    let desk = Desk::new();
    // A limit on the size of files fails a write as a full disk does.
    let mut limited = std::process::Command::new("sh");
    limited
        .args(["-c", "trap '' XFSZ; ulimit -f 400; exec \"$0\" generate --out out --count 3000", PROGRAM])
        .current_dir(desk.path(""));
    finish(&mut limited).refuses("cannot write");
    assert!(!desk.path("out").exists());
}

#[test]
fn ordinary_keys_and_another_base_uri_make_a_valid_corpus() {
    let desk = Desk::new();
    desk.run("generate --out out --case roa/valid --keys ordinary --base-uri rsync://example.test/a/b").exits(0);
    assert_ne!(
        fs::read(desk.path("out/suite.tal")).unwrap().split_off(45),
        fs::read(root().join("corpus/suite.tal")).unwrap().split_off(45)
    );
    assert!(desk.path("out/repository/example.test/a/b/roa-valid/object.roa").exists());
    assert_eq!(desk.run("run --corpus out --validator reference --format json").outcomes()["roa/valid"], "pass");
    desk.run("generate --out out --base-uri rsync://example.test/../b").refuses("base URI");
}

#[test]
fn the_reference_matches_every_random_expectation() {
    for profile in Profile::ALL {
        let desk = Desk::new();
        desk.run(&format!("generate --out out --count 4000 --seed 5 --profile {profile}")).exits(0);
        let outcomes = desk
            .run(&format!("run --corpus out --validator reference --format json --profile {profile}"))
            .exits(0)
            .outcomes();
        assert_eq!(with_outcome(&outcomes, "pass").len() + with_outcome(&outcomes, "unobservable").len(), 4004);

        let index = generator::read_index(&desk.path("out")).unwrap();
        assert!(index.cases.is_sorted_by_key(|case| &case.id));
        let expectations = || index.cases.iter().map(|case| &case.expect[&profile]);
        assert_eq!(expectations().filter(|expectation| expectation.verdict == Verdict::Reject).count(), 2000);
        assert!(expectations().flat_map(|expectation| &expectation.violates).collect::<BTreeSet<_>>().len() > 130);
        // A valid random object breaks not even a SHOULD.
        let findings = desk
            .run(&format!("validate --tal out/suite.tal --repository out/repository --format json --profile {profile}"))
            .json();
        assert_eq!(
            findings["findings"]
                .as_array()
                .unwrap()
                .iter()
                .find(|report| report["violations"] == serde_json::json!([])),
            None
        );
    }
}

#[test]
fn random_objects_reach_beyond_their_markers_in_cas_of_unequal_size() {
    let desk = Desk::new();
    desk.run("generate --out out --count 6000 --broken 0 --types aspa,asgroup").exits(0);
    let index = generator::read_index(&desk.path("out")).unwrap();
    let payloads = |case: &spec::index::Case| case.expect[&Profile::Current].payloads.clone();
    let customers: Vec<u32> =
        index.cases.iter().flat_map(|case| payloads(case).aspas).map(|aspa| aspa.customer).collect();
    assert_eq!(customers.iter().collect::<BTreeSet<_>>().len(), customers.len());
    let octets: BTreeSet<u32> = customers.iter().map(|customer| (customer.ilog2() + 1) / 8 + 1).collect();
    assert_eq!(octets, (1..=5).collect(), "every length of an AS number's encoding");

    // The second group's own members show in the first, unless it is not referenceable.
    let is_followed = |case: &spec::index::Case| {
        let target = &case.expect[&Profile::Current].if_rejected.asgroups.first()?.members;
        Some(target.iter().all(|asn| payloads(case).asgroups[0].members.contains(asn)))
    };
    assert_eq!(index.cases.iter().filter_map(is_followed).collect::<BTreeSet<_>>(), [false, true].into());

    let mut sizes = BTreeMap::<&str, usize>::new();
    index
        .cases
        .iter()
        .filter(|case| case.folders.is_empty())
        .for_each(|case| *sizes.entry(&case.issuer).or_default() += 1);
    let mut sizes: Vec<usize> = sizes.into_values().collect();
    sizes.sort();
    assert!(sizes[sizes.len() / 2] <= 5 && sizes[sizes.len() - 1] > 500, "{sizes:?}");
}

#[test]
fn shards_and_thread_counts_agree_with_the_whole() {
    let desk = Desk::new();
    let generate = |out: &str, more: &str, threads: &str| {
        finish(
            desk.command(&format!("generate --out {out} --count 2500 --seed 9 --types roa,optout --broken 20{more}"))
                .env("RAYON_NUM_THREADS", threads),
        )
        .exits(0);
        let cases = generator::read_index(&desk.path(out)).unwrap().cases.into_iter();
        cases
            .map(|case| (case.id.clone(), (fs::read(desk.path(out).join(&case.files[0])).unwrap(), case)))
            .collect::<BTreeMap<_, _>>()
    };
    let whole = generate("whole", "", "1");
    generate("threads", "", "32");
    assert!(tree(&desk.path("whole")) == tree(&desk.path("threads")));
    assert!(
        whole
            == (1..=3)
                .flat_map(|shard| generate(&format!("shard{shard}"), &format!(" --shard {shard}/3"), "2"))
                .collect()
    );

    // The shards of a run, each on a part of the shared CAs, merge into the whole run.
    let run = "run --corpus whole --validator reference --format json";
    (1..=3).for_each(|shard| _ = desk.run(&format!("{run} --shard {shard}/3 --output {shard}.json")).exits(0));
    assert!(desk.run("report 1.json 2.json 3.json --format json").stdout == desk.run(run).stdout);
}

#[test]
fn impossible_counts_and_shards_are_refused_before_any_work() {
    let desk = Desk::new();
    desk.run("generate --out out --count 5000000").refuses("enough for 4194297");
    desk.run("generate --out out --count 10 --shard 5/4").refuses("from 1 to N");
    desk.run("generate --out out --count 10 --broken 101").refuses("101");
    assert!(!desk.path("out").exists());
}

#[test]
fn a_corpus_that_lost_a_file_is_not_held_against_a_validator() {
    let desk = Desk::new();
    desk.run("generate --out out --case roa/valid --case asgroup/valid").exits(0);
    fs::remove_file(desk.path("out/repository/rpki.test/repo/roa-valid/ca.crl")).unwrap();
    for selection in ["", " --case roa/valid"] {
        desk.run(&format!("run --corpus out --validator reference{selection}")).refuses("is missing");
    }
}

#[test]
fn no_validator_is_accused_of_a_change_to_the_corpus() {
    let desk = Desk::new();
    desk.run("generate --out out --case roa/{asid-0,repository-hash-differs}").exits(0);
    desk.stand_in("mine", "none");
    let folder = "out/repository/rpki.test/repo/roa-asid-0";
    std::fs::copy(desk.path(&format!("{folder}/sibling.roa")), desk.path(&format!("{folder}/object.roa"))).unwrap();
    desk.run("run --corpus out --adapter mine.toml").refuses("the corpus was changed after it was generated");
}
