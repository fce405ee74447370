//! No command overwrites one of its inputs.

use std::fs;
use std::os::unix::fs::symlink;

use crate::driver::*;

#[test]
fn an_output_may_not_be_an_input_or_a_link_to_one() {
    for (command, input) in [
        ("run --baseline in --output", "in"),
        ("run --waivers in --output", "in"),
        ("run --failed in --output", "in"),
        ("run --cases in --output", "in"),
        ("run --adapter in --output", "in"),
        ("run --corpus in --output", "in"),
        ("run --corpus corpus --output", "corpus/index.json"),
        ("run --validator fort=./in --output", "in"),
        ("run --adapter mine.toml --output", "program"),
        ("run --adapter mine.toml --output", "script.py"),
        ("hunt --out found --adapter in --output", "in"),
        ("report in --output", "in"),
        ("waive in --output", "in"),
        ("matrix folder --output", "folder/deep/in.json"),
        ("matrix --output", "baselines/in.json"),
        ("list --cases in --output", "in"),
        ("explain not-der --results in --output", "in"),
        ("generate --cases in --archive", "in"),
        ("decode in --output", "in"),
        ("decode folder --output", "folder/deep/in.roa"),
        ("check a.roa --issuer in --output", "in"),
        ("check a.roa --issuer a.cer --crl in --output", "in"),
        ("validate --tal in --repository folder --output", "in"),
        ("validate --repository folder --output", "folder/host/in"),
    ] {
        let desk = Desk::new();
        let adapter = "name = 'mine'\nprogram = './program'\nmode = 'object'\ntypes = ['roa']\n\
                       arguments = ['{adapter_folder}/script.py', '{object}']";
        desk.write("mine.toml", adapter);
        let path = desk.write(input, "an input");
        let assert_refused = |output: &str| {
            desk.run(&format!("{command} {output}")).refuses("which is an input");
            assert_eq!(desk.read(input), "an input", "{command} {output}");
        };
        assert_refused(input);
        symlink(&path, desk.path("soft")).unwrap();
        assert_refused("soft");
        fs::hard_link(&path, desk.path("hard")).unwrap();
        assert_refused("hard");
    }
}

#[test]
fn a_folder_that_is_written_may_not_hold_an_input() {
    for (command, input) in [
        ("generate --out out --cases", "out/README.md"),
        ("repro roa/valid --out out --results", "out/in"),
        ("run --keep out --baseline", "out/in"),
        ("validate --repository . --cache out --tal", "out/by-hash/in"),
        ("snapshot out --update --cases", "out/mine/in.txt"),
    ] {
        let desk = Desk::new();
        symlink(desk.write(input, "an input"), desk.path("soft")).unwrap();
        for name in [input, "soft"] {
            desk.run(&format!("{command} {name}")).refuses("which is an input");
            assert_eq!(desk.read(input), "an input");
        }
    }
}

#[test]
fn standard_input_and_a_link_in_a_folder_are_inputs_too() {
    let desk = Desk::new();
    let input = desk.write("in", "an input");
    finish(desk.command("decode - --output in").stdin(fs::File::open(&input).unwrap())).refuses("which is an input");
    fs::create_dir(desk.path("folder")).unwrap();
    symlink(&input, desk.path("folder/link.roa")).unwrap();
    desk.run("check folder --output in").refuses("which is an input");
    assert_eq!(desk.read("in"), "an input");
}

#[test]
fn an_earlier_report_in_an_input_folder_is_replaced() {
    let desk = Desk::new();
    desk.write("folder/object.roa", fs::read(published("roa-valid/object.roa")).unwrap());
    desk.write("folder/report.txt", "An earlier report.");
    desk.run("check folder --output folder/report.txt").exits(0);
    assert!(desk.read("folder/report.txt").contains("valid roa"));
}
