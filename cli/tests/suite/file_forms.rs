//! Files as people have them.

use std::fs::{self, File};
use std::io::Write;
use std::process::Stdio;

use base64::prelude::{BASE64_STANDARD, Engine};

use crate::driver::*;

/// A text as editors and shells save it.
fn saved_forms(text: &str) -> Vec<Vec<u8>> {
    let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    vec![
        text.into(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        windows.into(),
    ]
}

fn wrapped(bytes: &[u8]) -> String {
    bytes.chunks(48).map(|line| BASE64_STANDARD.encode(line) + "\n").collect()
}

#[test]
fn an_object_gives_the_same_result_in_every_form() {
    let (desk, path) = (Desk::new(), published("aspa-providers-unsorted/object.asa"));
    let der = fs::read(&path).unwrap();
    let pem = format!("Signed by nobody\n-----BEGIN CMS-----\n{}-----END CMS-----\n", wrapped(&der));
    let forms =
        [vec![der.clone(), BASE64_STANDARD.encode(&der).into()], saved_forms(&wrapped(&der)), saved_forms(&pem)]
            .concat();
    let names = ["a.asa", "a.ASA", "a.roa", "a.mft", "a"];
    for (number, form) in forms.iter().enumerate() {
        names.iter().for_each(|name| _ = desk.write(&format!("folder/{number}/{name}"), form));
    }
    desk.write("folder/notes.txt", "Not an object.");
    for (command, status) in [("check", 1), ("decode", 0)] {
        let mut expected =
            finish(desk.command(&format!("{command} - --format json")).stdin(File::open(&path).unwrap()))
                .exits(status)
                .json()[0]
                .take();
        assert_eq!(expected["type"], "aspa");
        let found = desk.run(&format!("{command} folder --format json")).exits(status).json();
        assert_eq!(found.as_array().unwrap().len(), forms.len() * names.len());
        for entry in found.as_array().unwrap() {
            expected["file"] = entry["file"].clone();
            assert_eq!(*entry, expected);
        }
    }
}

#[test]
fn one_unreadable_file_is_reported_and_the_rest_are_read() {
    let desk = Desk::new();
    fs::copy(published("roa-valid/object.roa"), desk.path("good.roa")).unwrap();
    fs::copy(published("ta.cer"), desk.path("ta.roa")).unwrap();
    desk.write("prose.roa", "Not found, sorry!");
    desk.write("two.pem", "-----BEGIN CMS-----\nMAA=\n-----END CMS-----\n".repeat(2));
    let finished = desk.run("check missing.roa prose.roa two.pem ta.roa good.roa").exits(2);
    assert_eq!(
        finished.stdout,
        "good.roa: valid roa (not checked: the certification path, because no issuer was given)\n"
    );
    assert!(
        ["missing.roa: No such file", "neither PEM nor Base64", "2 PEM blocks", "it is a certificate"]
            .iter()
            .all(|cause| finished.stderr.contains(cause)),
        "{}",
        finished.stderr
    );
    assert!(desk.run("decode missing.roa good.roa").exits(2).stdout.contains("== good.roa\ntype: roa"));
}

#[test]
fn an_issuer_and_a_time_are_taken_as_given() {
    let desk = Desk::new();
    desk.write(
        "ca.pem",
        format!(
            "-----BEGIN CERTIFICATE-----\n{}-----END CERTIFICATE-----\n",
            wrapped(&fs::read(published("ta/roa-path-revoked.cer")).unwrap())
        ),
    );
    let check = "check @corpus/repository/rpki.test/repo/roa-path-revoked/object.roa --issuer ca.pem";
    assert!(desk.run(check).exits(0).stdout.contains("not checked: revocation"));
    assert!(
        desk.run(&format!("{check} --crl @corpus/repository/rpki.test/repo/roa-path-revoked/ca.crl"))
            .exits(1)
            .stdout
            .contains("path.not-revoked")
    );
    for (time, status) in [
        ("2025-01-01", 0),
        ("2025-01-01T00:59:59+01:00", 1),
        ("2049-12-31T23:59:59Z", 0),
        ("2050-01-01", 1),
        ("tomorrow", 2),
    ] {
        desk.run(&format!("{check} --at {time}")).exits(status);
    }
}

#[test]
fn tals_adapters_baselines_and_case_files_are_read_however_they_were_saved() {
    let desk = Desk::new();
    desk.run("generate --out out --case roa/valid").exits(0);
    desk.stand_in("mine", "none");
    let run = "run --adapter mine.toml --case roa/valid";
    let tal = format!("# A comment, café\nhttps://rpki.test/elsewhere.cer\n{}", desk.read("out/suite.tal"));
    let inputs = [
        ("validate --repository out/repository --tal saved", tal),
        ("run --case roa/valid --adapter saved", desk.read("mine.toml")),
        (&format!("{run} --baseline saved"), desk.run(&format!("{run} --format json")).stdout),
        ("list --cases saved", fs::read_to_string(root().join("examples/cases.toml")).unwrap()),
    ];
    for (command, text) in inputs {
        let outputs: Vec<String> = saved_forms(&text)
            .into_iter()
            .map(|form| (desk.write("saved", form), desk.run(command).exits(0).stdout).1)
            .collect();
        assert!(outputs.iter().all(|output| !output.is_empty() && *output == outputs[0]), "{command}");
    }
    desk.write("saved", desk.read("out/suite.tal").lines().take(4).collect::<Vec<_>>().join("\n"));
    desk.run("validate --repository out/repository --tal saved").refuses("incomplete");
    desk.write("saved", format!("Our anchor\n{}", desk.read("out/suite.tal")));
    desk.run("validate --repository out/repository --tal saved").refuses("line 1 is no URI");
    desk.run("validate --repository out --tal out/suite.tal").refuses("does not contain the trust anchor");
}

#[test]
fn names_of_values_are_read_in_any_letter_case() {
    let desk = Desk::new();
    desk.stand_in("mine", "none");
    desk.write("mine.toml", desk.read("mine.toml").replace("'aspa'", "'ASPA'") + "mode = 'Repository'\n");
    let case = "[[case]]\nid = 'a/b'\ntype = 'ASPA'\nprofile = 'Current'\nverdict = 'Reject'\nsibling = 'KEPT'\n\
                edit = [{ path = 'content.providers', op = 'Reverse' }]\n";
    desk.write("cases.toml", case);
    let run = "run --adapter mine.toml --cases cases.toml --format json";
    assert_eq!(desk.run(run).exits(0).outcomes()["a/b"], "pass");
    desk.write("cases.toml", case.replace("ASPA", "ASAP"));
    let refusal = desk.run(run).exits(2).stderr;
    assert!(refusal.contains("line 3") && refusal.contains("`aspa`"), "{refusal}");
}

#[test]
fn each_file_is_printed_before_the_next_is_read() {
    let desk = Desk::new();
    let object = fs::read(published("roa-valid/object.roa")).unwrap();
    desk.write("folder/first.roa", &object);
    for words in ["decode", "decode --format json", "check", "check --format json"] {
        let mut command = desk.command(&format!("{words} folder -"));
        command.stdin(Stdio::piped()).stdout(File::create(desk.path("printed")).unwrap()).stderr(Stdio::null());
        let mut child = command.spawn().unwrap();
        wait_until(|| desk.read("printed").contains("first.roa"));
        child.stdin.take().unwrap().write_all(&object).unwrap();
        assert!(child.wait().unwrap().success());
        finish(
            desk.command(&format!("{words} folder - -o stored"))
                .stdin(File::open(desk.path("folder/first.roa")).unwrap()),
        )
        .exits(0);
        assert_eq!(desk.read("printed"), desk.read("stored"));
    }
}
