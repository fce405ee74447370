//! Small inputs that would take all memory are refused, with the limit that they pass.

use std::os::unix::fs::symlink;

use crate::driver::*;

const LARGE: &str = "{ path = 'content.providers.0', op = 'extend', hex = '00', count = 16000000 },";

fn case(name: usize, keys: &str) -> String {
    format!("[[case]]\nid = 'mine/n{name}'\ntype = 'aspa'\nverdict = 'reject'\n{keys}\n")
}

#[test]
fn edits_cannot_multiply_the_size_of_a_case_file_without_limit() {
    let copies = String::from_iter((0..100).map(|number| format!("{{ name = 'n{number}.asa', copy = 'object' }},")));
    let hidden = "{ path = 'content.providers.0', op = 'truncate', count = 99000000 },";
    let repeats = "{ path = 'content.providers.0', op = 'repeat' },".repeat(900);
    let files = [
        (case(0, &format!("edit = [{}]", LARGE.repeat(900))), "the limit is 64 MiB"),
        ((0..900).map(|name| case(name, &format!("edit = [{LARGE}]"))).collect(), "the limit is 64 MiB"),
        (case(0, &format!("edit = [{LARGE}{hidden}{repeats}]")), "the limit is 64 MiB"),
        (
            case(0, &format!("step = [{{ permits = [1], edit = [{LARGE}] }}, {}]", "{ repeat = 1 },".repeat(7))),
            "the limit is 64 MiB",
        ),
        (case(0, &format!("edit = [{LARGE}]\nfile = [{copies}]")), "the limit is 256 MiB"),
    ];
    let desk = Desk::new();
    for (file, cause) in files {
        desk.write("cases.toml", file);
        desk.run("list --cases cases.toml").refuses(cause);
    }
}

#[test]
fn a_long_pattern_is_refused_wherever_it_is_given() {
    let desk = Desk::new();
    let long = "a?".repeat(300_000);
    desk.write("waivers.toml", format!("[[waive]]\ncase = '{long}'\nreason = 'Soon.'"));
    desk.write("adapter.toml", format!("name = 'a'\ntypes = []\nversion = {{ arguments = [], pattern = '{long}' }}"));
    desk.write("cases.toml", case(0, &format!("tal = [{{ find = '{long}', replace = '' }}]\nstep = [{{}}]")));
    // An argument can have only 128 kB.
    let argument = &long[..100_000];
    for command in [
        "run --validator reference --case roa/valid --waivers waivers.toml",
        "run --adapter adapter.toml",
        "list --cases cases.toml",
        &format!("list --case {argument}"),
        &format!("list --except {argument}"),
        &format!("check none.roa --tolerate {argument}"),
    ] {
        desk.run(command).refuses("the limit is 10000");
    }
}

#[test]
fn an_endless_file_is_refused_wherever_it_is_given() {
    let desk = Desk::new();
    for command in [
        "report",
        "waive",
        "matrix",
        "check",
        "decode",
        "explain not-der --results",
        "list --cases",
        "run --adapter",
        "run --validator reference --failed",
        "run --validator reference --case roa/valid --baseline",
        "run --validator reference --case roa/valid --waivers",
        "validate --repository . --tal",
    ] {
        desk.run(&format!("{command} /dev/zero")).refuses("32 MiB, which is the limit");
    }
    symlink("/dev/zero", desk.path("index.json")).unwrap();
    for command in ["run --validator reference --corpus .", "run --validator reference --corpus /dev/zero"] {
        desk.run(command).refuses("not a regular file");
    }
}

#[test]
fn results_may_come_through_a_pipe() {
    let desk = Desk::new();
    let results = desk.run("run --validator reference --case roa/valid --format json").exits(0).stdout;
    desk.write("results.json", &results);
    let starter = ["sh", "-c", "cat results.json | \"$@\"", "sh"];
    assert_eq!(finish(&mut desk.command_under(&starter, "report /dev/stdin --format json")).exits(0).stdout, results);
}
