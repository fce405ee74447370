//! The differential hunt, against stand-ins.

use std::process::Stdio;

use crate::driver::*;

const HUNT: &str = "hunt --adapter mine.toml --types aspa --seed 3 --format json";

#[test]
fn a_removed_check_is_found_shrunk_to_one_edit_and_repeats_from_the_seed() {
    let desk = Desk::new();
    desk.stand_in("mine", "skip-check=aspa.providers-ascending");
    let summary = desk.run(&format!("{HUNT} --count 2000 --out first")).exits(0).json();
    let [group] = &summary["groups"].as_array().unwrap()[..] else { panic!("{summary}") };
    assert_eq!((&group["cause"][0], group["edits"].as_array().unwrap().len()), (&"aspa.providers-ascending".into(), 1));
    assert!(group["known_as"].as_str().unwrap().starts_with("aspa/provider"), "the catalogue shows it too");

    let cases = format!("--cases first/{}", group["file"].as_str().unwrap());
    let outcomes = desk.run(&format!("run --adapter mine.toml {cases} --format json")).exits(1).outcomes();
    assert_eq!(with_outcome(&outcomes, "wrongly-accepted").len(), 1);
    desk.run(&format!("run --validator reference {cases}")).exits(0);

    desk.run(&format!("{HUNT} --count 2000 --out second")).exits(0);
    assert!(tree(&desk.path("first")) == tree(&desk.path("second")));
    desk.run(&format!("{HUNT} --count 2000 --out first")).refuses("not empty");
}

#[test]
fn what_the_catalogue_lacks_is_new_and_the_results_of_shards_merge() {
    let desk = Desk::new();
    // It ends on a certificate whose issuer name has two length octets, which no case of the catalogue has.
    desk.script("picky", "od -An -v -tx1 \"$1\" | tr -d ' \\n' | grep -q '0500308123' && kill -ABRT $$\nexec \"$2\" check \"$1\" --issuer \"$3\" --crl \"$4\"");
    let program = serde_json::to_string(PROGRAM).unwrap();
    desk.write("mine.toml", format!("name = 'mine'\nprogram = './picky'\nmode = 'object'\ntypes = ['aspa']\nrejection = [1, 2]\narguments = ['{{object}}', {program}, '{{issuer}}', '{{crl}}']\n"));
    let mutator = generator::Mutator::new(3, spec::Profile::Current, &[spec::ObjectType::Aspa]).unwrap();
    let is_planted = |number: &u64| {
        let edits = mutator.mutant(*number).unwrap().edits;
        edits.len() > 1 && edits.iter().any(|edit| edit.to_string() == "padded-length ee.issuer")
    };
    let number = (0..).find(is_planted).unwrap();
    // The one shard that holds that mutant, and one that does not.
    let shards =
        [number, number + 1].map(|number| format!("--count 100000 --shard {}/100000 --out {number}", number + 1));
    let summary = desk.run(&format!("{HUNT} {}", shards[0])).exits(1).json();
    assert_eq!(
        (&summary["groups"][0]["kind"], &summary["groups"][0]["edits"]),
        (&"crashes".into(), &serde_json::json!(["padded-length ee.issuer"]))
    );
    desk.run(&format!("{HUNT} {}", shards[1])).exits(0);
    let nothing = desk.run(&format!("report {}/results.json", number + 1)).exits(0);
    assert_eq!(nothing.stdout, "The results hold no cases, and so no findings.\n");
    let merged = desk
        .run(&format!("report {number}/results.json {}/results.json --format json", number + 1))
        .exits(1)
        .outcomes();
    assert_eq!(with_outcome(&merged, "crash").len(), 1);
}

#[test]
fn an_interrupted_hunt_keeps_what_it_found() {
    let desk = Desk::new();
    desk.stand_in("mine", "accept-everything");
    let child = desk
        .command(&format!("{HUNT} --time 1h --out found"))
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    wait_until(|| desk.path("found/summary.json").exists());
    let summary = interrupt(child).exits(130).json();
    assert!(summary["mutants"].as_u64().unwrap() >= 500 && summary["groups"].as_array().unwrap().len() > 5);
    assert!(
        summary["groups"]
            .as_array()
            .unwrap()
            .iter()
            .all(|group| desk.path("found").join(group["file"].as_str().unwrap()).exists())
    );
    desk.assert_nothing_is_left();
}

#[test]
fn a_hunt_ends_when_its_time_is_up() {
    let desk = Desk::new();
    desk.stand_in("mine", "none");
    let summary = desk.run(&format!("{HUNT} --time 0.001 --out found")).exits(0).json();
    assert_eq!((&summary["mutants"], &summary["groups"]), (&500.into(), &serde_json::json!([])));
}

#[test]
fn the_files_above_the_object_are_mutated_and_each_cause_repeats_as_a_case() {
    let desk = Desk::new();
    desk.stand_in("mine", "accept-everything");
    let summary = desk
        .run("hunt --adapter mine.toml --types roa --subjects ca,crl,manifest --count 150 --out found --format json")
        .json();
    let groups = summary["groups"].as_array().unwrap();
    let edits_of =
        |group: &serde_json::Value| group["edits"][0].as_str().unwrap().split_once(' ').unwrap().1.to_owned();
    for file in ["ca.", "crl.", "manifest."] {
        let group =
            groups.iter().find(|group| group["kind"] == "accepts" && edits_of(group).starts_with(file)).unwrap();
        let cases = format!("--cases found/{}", group["file"].as_str().unwrap());
        let outcomes = desk.run(&format!("run --adapter mine.toml {cases} --format json")).exits(1).outcomes();
        assert_eq!(with_outcome(&outcomes, "wrongly-accepted").len(), 1, "{group}");
    }
}

#[test]
fn a_payload_that_an_invalid_object_does_not_state_is_more_than_an_acceptance() {
    let desk = Desk::new();
    desk.stand_in("mine", "alter-invalid");
    let summary = desk.run("hunt --adapter mine.toml --types roa --count 100 --out found --format json").json();
    let is_altered = |group: &&serde_json::Value| group["kind"] == "alters-payload";
    let altered: Vec<_> = summary["groups"].as_array().unwrap().iter().filter(is_altered).collect();
    assert!(altered.len() > 10, "{summary}");
    assert!(altered.iter().all(|group| group["evidence"][0].as_str().unwrap().starts_with("reference:")));
}

#[test]
fn a_nightly_hunt_fails_only_on_a_cause_that_is_new() {
    let desk = Desk::new();
    desk.stand_in("mine", "accept-everything");
    let hunt = |options: &str| {
        desk.run(&format!("hunt --adapter mine.toml --types roa --subjects crl --format json {options}"))
    };
    let first = hunt("--count 12 --out first").exits(1).json();
    let second = hunt("--count 8 --out second --baseline first").exits(0).json();
    let causes = |summary: &serde_json::Value, list: &str| summary[list].as_array().unwrap().len();
    assert!(second["groups"].as_array().unwrap().iter().any(|group| group["known_as"].is_null()));
    assert_eq!(causes(&second, "groups") + causes(&second, "earlier"), causes(&first, "groups"));

    desk.write("waivers.toml", "[[wiave]]");
    hunt("--out third --waivers waivers.toml").refuses("cannot use the waivers");
    hunt("--out third --baseline waivers.toml").refuses("not the summary of a hunt");
    hunt("--out third --baseline first --profile legacy").refuses("add --profile current");
    let seed =
        || desk.run("hunt --out third --validator reference --fresh-seed").stderr.lines().next().unwrap().to_owned();
    assert!(seed().starts_with("the seed is ") && seed() != seed());
}
