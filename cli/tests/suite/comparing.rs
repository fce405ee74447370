//! `compare`: real validators on a repository that OpenSSL made, and the ordinary mistakes.

use std::fs;
use std::net::{Ipv4Addr, TcpListener};
use std::os::unix::fs::symlink;
use std::process::Command;

use serde_json::{Value, json};

use crate::driver::*;

const COMPARE: &str = "compare --tal out/suite.tal --repository out/repository";

fn generated(options: &str) -> Desk {
    let desk = Desk::new();
    desk.run(&format!("generate --out out {options}")).exits(0);
    desk
}

fn file<'a>(compared: &'a Value, ending: &str) -> &'a Value {
    let mut files = compared["files"].as_array().unwrap().iter();
    files.find(|file| file["uri"].as_str().unwrap().ends_with(ending)).unwrap()
}

/// Every URI of the TAL and of the certificates leads to the listener.
#[test]
fn real_validators_judge_a_foreign_repository_and_reach_none_of_its_servers() {
    const VALIDATORS: [&str; 4] = ["rpki-client", "routinator", "fort", "octorpki"];
    if !has(&VALIDATORS) || !has(&["openssl", "rsync"]) {
        return;
    }
    let desk = Desk::new();
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
    listener.set_nonblocking(true).unwrap();
    let port = listener.local_addr().unwrap().port();
    let mut script = Command::new("sh");
    script.arg(root().join("cli/tests/suite/openssl-repository.sh")).current_dir(desk.path(""));
    script.args([format!("127.0.0.1:{port}"), format!("localhost:{port}"), format!("https://127.0.0.1:{port}")]);
    finish(&mut script).exits(0);
    let before = tree(&desk.path("mirror"));

    let compare = "compare --tal my.tal --repository mirror --timeout 20";
    let compared = desk.run(&format!("{compare} --arg routinator=--allow-dubious-hosts --format json")).exits(1).json();
    let verdicts = |ending: &str| VALIDATORS.map(|label| file(&compared, ending)["verdicts"][label].as_str().unwrap());
    assert_eq!(verdicts("/top.roa"), ["accepted"; 4]);
    assert_eq!(verdicts("/valid.roa"), ["accepted"; 4]);
    assert_eq!(verdicts("/twin-1.roa"), ["unknown"; 4]);
    assert_eq!(verdicts("/with-as-extension.roa"), ["rejected", "accepted", "accepted", "accepted"]);
    assert_eq!(verdicts("/not-held.roa"), ["rejected"; 4]);
    assert_eq!(verdicts("/incomplete/ca.mft"), ["rejected"; 4]);
    let differing = file(&compared, "/with-as-extension.roa");
    assert_eq!(differing["violates"], json!(["roa.no-as-extension"]));
    assert!(differing["log"]["rpki-client"][0].as_str().unwrap().contains("AS Resources"));
    assert_eq!(file(&compared, "/first.roa")["lost_with"]["fort"], file(&compared, "/incomplete/ca.mft")["uri"]);
    assert!(differing["verdicts"]["reference"].is_null());

    desk.run(&format!("{compare} --validator fort --arg fort=--http.enabled=true")).refuses("needs RRDP to be off");
    assert!(listener.accept().is_err(), "a validator has reached the server that the repository names");
    assert!(tree(&desk.path("mirror")) == before);
}

#[test]
fn the_reference_counts_only_if_it_is_named_and_a_difference_has_its_clause() {
    let desk = generated("--case roa/version-1");
    desk.stand_in("lax", "accept-everything");
    let alone = desk.run(&format!("{COMPARE} --adapter lax.toml")).exits(0).stdout;
    assert!(
        alone.contains("accepted although they violate a clause\n1 ROA: accepted by lax; violates roa.version"),
        "{alone}"
    );
    let both = desk.run(&format!("{COMPARE} --adapter lax.toml --validator reference")).exits(1).stdout;
    assert!(
        both.contains("Differences\n1 ROA: accepted by lax; rejected by reference; violates roa.version"),
        "{both}"
    );
}

#[test]
fn an_archive_is_compared_with_a_tal_that_has_only_an_https_uri() {
    let desk = generated("--case roa/valid");
    desk.run("generate --archive out.tar --case roa/valid").exits(0);
    desk.write("https.tal", desk.read("out/suite.tal").replace("rsync://", "https://"));
    let compared = desk.run("compare --tal https.tal --repository out.tar --validator reference --format json");
    assert_eq!(file(&compared.exits(0).json(), "/object.roa")["verdicts"]["reference"], "accepted");
}

#[test]
fn a_wrong_layout_names_the_right_folder() {
    let desk = generated("--case roa/valid");
    let compare =
        |folder: &str| desk.run(&format!("compare --tal out/suite.tal --repository {folder} --validator reference"));
    compare("out").refuses("so pass --repository out/repository");
    compare("out/repository/rpki.test/repo").refuses("/out/repository/\n");
    fs::remove_file(desk.path("out/repository/rpki.test/repo/ta.cer")).unwrap();
    compare("out/repository").refuses("copy the certificate to rpki.test/repo/ta.cer");
}

#[test]
fn validators_that_all_give_nothing_do_not_agree() {
    let desk = generated("--case roa/valid");
    desk.stand_in("other", "none");
    fs::remove_dir_all(desk.path("out/repository/rpki.test/repo/ta")).unwrap();
    let finished = desk.run(&format!("{COMPARE} --adapter other.toml --validator reference"));
    assert!(finished.stdout.contains("the manifest is missing for 1 CA") && !finished.stdout.contains("agree"));
    finished.refuses("no validator output any payload");
}

#[test]
fn an_expired_repository_is_called_so() {
    let desk = Desk::new();
    let edit = "{ path = 'manifest.content.next_update', op = 'contents', text = '20250601000000Z' }";
    desk.write("old.toml", format!("[[case]]\nid = 'mine/old'\ntype = 'roa'\nverdict = 'reject'\nedit = [{edit}]"));
    desk.run("generate --out out --cases old.toml").exits(0);
    fs::remove_dir_all(desk.path("out/repository/rpki.test/repo/roa-valid")).unwrap();
    desk.run(&format!("{COMPARE} --validator reference")).refuses("the repository has expired");
}

#[test]
fn a_validator_that_crashes_costs_the_others_nothing_and_cannot_change_the_files() {
    let desk = generated("--case roa/version-1");
    let before = tree(&desk.path("out"));
    let scribble = "echo x >>\"$repository/rpki.test/repo/roa-version-1/object.roa\"";
    desk.scripted(
        "frail",
        &format!("if has roa-version-1; then {scribble}; echo oops >&2; kill -SEGV $$; fi\nvalidate"),
    );
    let finished = desk.run(&format!("{COMPARE} --adapter frail.toml --validator reference --format json"));
    assert_eq!(finished.json()["validators"][0]["label"], "reference");
    finished.refuses(
        "frail crashed on this repository, and is left out of the comparison: it was killed by SIGSEGV\n  its log \
         ends: oops",
    );
    assert!(tree(&desk.path("out")) == before);
}

#[test]
fn an_adapter_that_may_use_rrdp_is_refused_before_it_runs() {
    let desk = generated("--case roa/valid");
    desk.script("mine", "echo $$ >ran");
    desk.write(
        "mine.toml",
        "name = 'mine'\nprogram = './mine'\ntypes = ['roa']\narguments = ['{tal}']\noutput = { roas = [{}] }",
    );
    desk.run(&format!("{COMPARE} --adapter mine.toml")).refuses("`rsync_only = true`");
}

#[test]
fn a_link_is_followed_only_within_the_repository() {
    let desk = generated("--case roa/valid");
    let module = desk.path("out/repository/rpki.test/repo");
    fs::rename(module.join("roa-valid"), module.join("current")).unwrap();
    symlink("current", module.join("roa-valid")).unwrap();
    symlink(".", module.join("loop")).unwrap();
    symlink(desk.write("secret", "mine"), module.join("outside.roa")).unwrap();
    let text = desk.run(&format!("{COMPARE} --validator reference")).exits(0).stdout;
    assert!(text.contains("accepts 2 of 2 objects") && text.contains("2 files could not be served"), "{text}");
}
