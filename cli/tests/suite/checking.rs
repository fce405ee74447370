//! `check` on the files above an object, and on folders that hold them.

use std::fs;

use serde_json::Value;

use crate::driver::*;

const REPO: &str = "@corpus/repository/rpki.test/repo";

/// The report on one file. `~` stands for the corpus's repository.
#[track_caller]
fn report(desk: &Desk, words: &str, status: i32) -> Value {
    desk.run(&format!("check {} --format json", words.replace('~', REPO))).exits(status).json()[0].take()
}

fn violations(report: &Value) -> Vec<&str> {
    report["violations"].as_array().unwrap().iter().map(|finding| finding["clause"].as_str().unwrap()).collect()
}

#[test]
fn each_kind_of_file_is_checked_and_says_what_was_not() {
    let (desk, ca) = (Desk::new(), "--issuer ~/ta/roa-valid.cer");
    for (words, kind, gap) in [
        ("~/ta.cer", "trust-anchor", "whether a TAL has its key; its publication point"),
        ("~/ta/roa-valid.cer", "certificate", "the certification path, because no issuer was given"),
        ("~/ta/roa-valid.cer --issuer ~/ta.cer", "certificate", "revocation, because no CRL was given"),
        ("~/ta/roa-valid.cer --issuer ~/ta.cer --crl ~/ta/ca.crl", "certificate", "whether a TAL has the issuer's key"),
        ("~/roa-valid/ca.crl", "crl", "the signature and the certification path"),
        (
            &format!("~/roa-valid/ca.crl {ca}"),
            "crl",
            "the certification path above the issuer; whether a current manifest lists it",
        ),
        (
            "~/roa-valid/ca.mft",
            "manifest",
            "the certification path, because no issuer was given; the files that it lists",
        ),
        (
            &format!("~/roa-valid/ca.mft {ca} --crl ~/roa-valid/ca.crl"),
            "manifest",
            "the certification path above the issuer",
        ),
        ("@corpus/suite.tal", "tal", "the trust anchor"),
        ("@corpus/suite.tal --issuer ~/ta.cer", "tal", "what its URIs lead to"),
    ] {
        let report = report(&desk, words, 0);
        let is_clean = report["warnings"] == Value::Array(Vec::new()) && report["kind"] == kind;
        assert!(is_clean && report["not_checked"].as_str().unwrap().starts_with(gap), "{report}");
    }
    let inherited =
        "~/roa-path-ca-inherits/object.roa --issuer ~/roa-path-ca-inherits--parent/roa-path-ca-inherits.cer";
    assert!(report(&desk, inherited, 0)["not_checked"].as_str().unwrap().contains("that the issuer inherits"));
}

#[test]
fn a_file_is_held_against_its_issuer_and_the_time() {
    let desk = Desk::new();
    let revoked = "~/roa-path-ca-revoked--parent/roa-path-ca-revoked.cer --issuer ~/ta/roa-path-ca-revoked--parent.cer \
                   --crl ~/roa-path-ca-revoked--parent/ca.crl";
    for (words, clauses) in [
        ("~/ta/roa-path-ca-signed-by-stranger.cer --issuer ~/ta.cer", &["path.signature"][..]),
        ("~/ta/roa-path-ca-expired.cer", &["path.not-after"]),
        (revoked, &["path.not-revoked"]),
        ("~/roa-path-crl-stale/ca.crl", &["path.crl-valid"]),
        ("~/roa-valid/ca.crl --issuer ~/ta.cer", &["crl.authority-key", "crl.issuer-is-ca", "path.crl-valid"]),
        ("~/roa-repository-manifest-stale/ca.mft", &["repository.manifest-current"]),
        ("~/roa-repository-manifest-signature-differs/ca.mft", &["repository.manifest-valid"]),
        ("@corpus/suite.tal --issuer ~/ta/roa-valid.cer", &["ta.key", "ta.self-signed"]),
        ("@corpus/suite.tal --issuer ~/ta.cer --at 2050-01-01", &["path.not-after"]),
    ] {
        assert_eq!(violations(&report(&desk, words, 1)), clauses, "{words}");
    }
}

#[test]
fn nothing_is_valid_under_a_ca_or_a_crl_that_is_not() {
    let desk = Desk::new();
    let case = |name: &str, edit: &str| {
        format!("[[case]]\nid = 'mine/{name}'\ntype = 'roa'\nverdict = 'reject'\nedit = [{{ {edit} }}]\n")
    };
    let cases = [
        case("ca", "path = 'ca.extensions.key_usage.value', op = 'replace', der = '03020102'"),
        case("crl", "path = 'crl.extensions.number', op = 'remove'"),
    ];
    desk.write("cases.toml", cases.concat());
    desk.run("generate --out out --cases cases.toml").exits(0);
    for (name, clause, found) in [
        ("ca", "ca.may-sign", "in the issuer: it sets cRLSign"),
        ("crl", "crl.number-present", "in the CRL: it is absent"),
    ] {
        let [folder, ca] = ["", "ta/"].map(|above| format!("out/repository/rpki.test/repo/{above}mine-{name}"));
        for file in ["object.roa", "ca.mft"] {
            let report = report(&desk, &format!("{folder}/{file} --issuer {ca}.cer --crl {folder}/ca.crl"), 1);
            assert_eq!((violations(&report), &report["violations"][0]["message"]), (vec![clause], &found.into()));
        }
    }
}

#[test]
fn a_tal_is_checked_line_by_line() {
    let (desk, tal) = (Desk::new(), fs::read_to_string(root().join("corpus/suite.tal")).unwrap());
    let (uri, key) = tal.split_once("\n\n").unwrap();
    for (text, said) in [
        (format!("# One\r\n#\r\nhttps://a.test/ta.cer\r\n{uri}\r\n\r\n{}", key.replace('\n', "")), ""),
        (format!("{uri}\n{key}"), "tal.layout line 2 is no URI, and no empty line comes before it"),
        (format!("{uri}\n# Late\n\n{key}"), "tal.layout line 2 is a comment after the first URI"),
        (format!("{uri}\n\n{uri}\n{key}"), "tal.layout line 3 is a URI after the empty line"),
        (format!("{uri}\n\n\n{key}"), "tal.layout line 3 is an empty line too many"),
        (format!("{uri} \n\n{key}"), "tal.layout line 1 begins or ends with a space"),
        (tal.replace('\n', "\r"), "tal.layout line 1 ends in a CR alone"),
        (format!("\u{feff}{tal}"), "tal.layout it is not plain UTF-8, or has a byte-order mark"),
        (format!("http://a.test/ta.cer\n{tal}"), "tal.uris it has \"http://a.test/ta.cer\""),
        (format!("rsync://a.test/m/\n{tal}"), "tal.uris it has \"rsync://a.test/m/\""),
        (format!("rsync:///ta.cer\n\n{key}"), "tal.uri-present it names no URI of a file"),
        (tal.replace("MIIBIj", "MIIB*j"), "tal.key its key is not Base64, or is incomplete"),
        (format!("{uri}\n\nMAA="), "tal.key its key is missing or incomplete, or is no subjectPublicKeyInfo"),
        (
            tal.replace("IDAQAB", "IDAQAD"),
            "tal.key in a certificate, the key would break ee.key-exponent: it is 0x010003",
        ),
    ] {
        desk.write("my.tal", &text);
        let report = report(&desk, "my.tal", i32::from(said.contains("key ") || said.contains("uri-present")));
        let first = ["violations", "warnings"].iter().find_map(|list| report[list].get(0));
        let first = first.map(|found| ["clause", "message"].map(|field| found[field].as_str().unwrap()).join(" "));
        assert_eq!(first.unwrap_or_default(), said, "{text}");
    }
}

/// A publication point, a TAL, a Ghostbusters record and a file that has nothing to do with the RPKI.
fn mixed_folder() -> Desk {
    let desk = Desk::new();
    for (path, bytes) in tree(&published("roa-valid")) {
        desk.write(&format!("point/{}", path.display()), bytes);
    }
    fs::copy(published("ta/roa-path-ca-expired.cer"), desk.path("point/expired.cer")).unwrap();
    fs::copy(root().join("corpus/suite.tal"), desk.path("point/my.tal")).unwrap();
    let mut record = fs::read(published("roa-valid/object.roa")).unwrap();
    // The last arcs of id-ct-routeOriginAuthz, as the eContentType and as the attribute.
    while let Some(start) = record.windows(4).position(|arcs| arcs == [9, 16, 1, 24]) {
        record[start + 3] = 35;
    }
    desk.write("point/contact.gbr", record);
    desk.write("point/notes.txt", "Not an object.");
    desk
}

#[test]
fn a_folder_gives_its_other_files_only_with_all_files() {
    let desk = mixed_folder();
    let files = |finished: &Finished| -> Vec<String> {
        let names =
            finished.json().as_array().unwrap().iter().map(|entry| entry["file"].to_string()).collect::<String>();
        names.split("\"point/").skip(1).map(|name| name.trim_end_matches('"').into()).collect()
    };
    let usual = desk.run("check point --format json").exits(0);
    assert_eq!(files(&usual), ["object.roa", "sibling.roa"]);
    let tally =
        "left out 5 files (CRL: 1, Ghostbusters record: 1, TAL: 1, certificate: 1, manifest: 1); pass --all-files";
    assert!(usual.stderr.contains(tally), "{}", usual.stderr);

    let all = desk.run("check point --all-files --format json").exits(1);
    assert_eq!(files(&all), ["ca.crl", "ca.mft", "expired.cer", "my.tal", "object.roa", "sibling.roa"]);
    assert!(
        all.stderr.contains("contact.gbr: skipped: it is a Ghostbusters record") && !all.stderr.contains("left out")
    );
    desk.run("check point/contact.gbr").refuses("it is a Ghostbusters record, which this program does not check");

    assert_eq!(files(&desk.run("decode point --format json").exits(0)).len(), 5);
    assert_eq!(files(&desk.run("decode point --all-files --format json").exits(0)).len(), 7);
}

#[test]
fn contents_and_not_the_name_tell_the_kind() {
    let desk = mixed_folder();
    for (file, kind) in [("ca.crl", "crl"), ("ca.mft", "manifest"), ("expired.cer", "certificate"), ("my.tal", "tal")] {
        fs::copy(desk.path(&format!("point/{file}")), desk.path("download")).unwrap();
        assert_eq!(report(&desk, "download", i32::from(kind == "certificate"))["kind"], kind);
        assert_eq!(desk.run("decode download --format json").exits(0).json()[0]["type"], kind);
    }
}

#[test]
fn der_that_is_no_rpki_file_is_named_and_not_judged() {
    if !has(&["openssl"]) {
        return;
    }
    let desk = Desk::new();
    for (file, arguments, what) in [
        ("key.der", "genpkey -algorithm RSA", "private key"),
        ("public.der", "pkey -in key.der -pubout", "public key"),
        ("request.cer", "req -new -key key.der -subj /CN=a", "certificate request"),
    ] {
        let mut openssl = std::process::Command::new("openssl");
        finish(openssl.args(arguments.split(' ')).args(["-outform", "DER", "-out", file]).current_dir(desk.path("")))
            .exits(0);
        desk.run(&format!("check {file}")).refuses(&format!("it is a {what}, not an RPKI file"));
    }
}
