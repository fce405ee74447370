//! The reference on what real repositories hold: faults near the top, other types, other spellings, and great size.

use std::io;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use reference::{Answer, Folder, Mirror, Remote, Tal};
use spec::{ContentTypes, Profile};

use crate::catalogue::{INDEX, options};
use crate::driver::*;

const VALIDATE: &str = "validate --tal out/suite.tal --repository out/repository";

fn generated(cases: &str) -> Desk {
    let desk = Desk::new();
    desk.run(&format!("generate --out out --case {cases}")).exits(0);
    desk
}

#[test]
fn a_tree_that_is_lost_to_a_clause_names_the_option_that_shows_it() {
    let desk = Desk::new();
    let edit = "{ path = 'manifest.cms', op = 'indefinite-length' }, { path = 'crl.next_update', op = 'contents', text = '250601000000Z' }";
    desk.write("mine.toml", format!("[[case]]\nid = 'mine/old'\ntype = 'roa'\nverdict = 'reject'\nedit = [{edit}]"));
    desk.run("generate --out out --cases mine.toml").exits(0);
    let plain = desk.run(VALIDATE).exits(1);
    assert!(plain.stderr.contains("add --tolerate der.definite-length"), "{}", plain.stderr);
    let further = desk.run(&format!("{VALIDATE} --tolerate der.*")).exits(1);
    assert!(further.stderr.contains("add --tolerate path.crl-valid") && further.stdout == plain.stdout);
    let all = desk.run(&format!("{VALIDATE} --tolerate der.* --tolerate path.crl-valid")).exits(0);
    assert!(all.stdout.len() > plain.stdout.len() && all.stderr.contains("der.definite-length (tolerated)"));
    let manifest = "check out/repository/rpki.test/repo/mine-old/ca.mft --tolerate der.definite-length --format json";
    assert_eq!(desk.run(manifest).exits(0).json()[0]["warnings"][0]["tolerated"], true);
    desk.run(&format!("{VALIDATE} --tolerate cms.signature")).refuses("signatures and hashes are always checked");
    desk.run(&format!("{VALIDATE} --tolerate der.definit-length")).refuses("der.definite-length");
}

/// Whatever else is wrong with a file, nothing comes out that its CA did not sign.
#[test]
fn no_signature_and_no_hash_is_tolerated() {
    let validate = "validate --tal @corpus/suite.tal --repository @corpus/repository --tolerate * --format json";
    let validated = Desk::new().run(validate).exits(1).json();
    let asns =
        Vec::from_iter(validated["roas"].as_array().unwrap().iter().map(|roa| roa["asn"].as_u64().unwrap() as u32));
    let has_come_out =
        |case: &spec::index::Case| asns.iter().any(|asn| (case.marker.asns[0]..case.marker.asns[1]).contains(asn));
    let case = |id: &str| INDEX.cases.iter().find(|case| case.id == id).unwrap();
    assert!(
        ["roa/ee-inherit", "roa/version-1", "roa/der-indefinite-length-wrapper"]
            .map(case)
            .into_iter()
            .all(has_come_out)
    );
    let forged = [
        "cms.signature",
        "cms.message-digest-matches",
        "cms.signed-attributes",
        "path.signature",
        "repository.hashes-match",
    ];
    let is_forged = |case: &&spec::index::Case| {
        case.expect.get(&Profile::Current).is_some_and(|due| {
            due.if_rejected.is_empty() && due.violates.iter().any(|id| forged.contains(&id.as_str()))
        })
    };
    let all = Vec::from_iter(INDEX.cases.iter().filter(is_forged).chain(
        ["crl/signed-by-stranger", "manifest/path-signature-differs", "manifest/cms-signature-differs"].map(case),
    ));
    assert!(all.len() > 20);
    assert_eq!(Vec::from_iter(all.into_iter().filter(|case| has_come_out(case)).map(|case| &case.id)), [""; 0]);
}

#[test]
fn validate_ends_with_the_commonest_clause_first() {
    let desk = generated("{roa/version-1,roa/version-wraps,roa/ee-inherit}");
    let text = desk.run(VALIDATE).exits(1).stderr;
    let rows = Vec::from_iter(
        text.split_once("for example\n").unwrap().1.lines().map(|row| Vec::from_iter(row.split_whitespace())),
    );
    assert_eq!(rows[0], ["2", "roa.version", "rsync://rpki.test/repo/roa-version-1/object.roa"]);
    assert_eq!(rows[1][..2], ["1", "roa.no-inherit"]);
    assert_eq!(desk.run(&format!("{VALIDATE} --format json")).json()["summary"][0]["count"], 2);
}

/// It counts the bytes and the names that the reference gets.
struct Counting<'a, T>(T, &'a AtomicUsize);

impl Remote for Counting<'_, Mirror> {
    fn rsync(&self, uri: &str) -> io::Result<Box<dyn Folder + '_>> {
        Ok(Box::new(Counting(self.0.rsync(uri)?, self.1)))
    }

    fn https(&self, url: &str) -> io::Result<Answer> {
        self.0.https(url)
    }

    fn offers_rrdp(&self) -> bool {
        false
    }
}

impl Folder for Counting<'_, Box<dyn Folder + '_>> {
    fn read(&self, name: &str) -> io::Result<Vec<u8>> {
        self.0.read(name).inspect(|bytes| _ = self.1.fetch_add(bytes.len(), Relaxed))
    }

    fn names(&self) -> Vec<String> {
        let names = self.0.names();
        self.1.fetch_add(50 * names.len(), Relaxed);
        names
    }
}

#[test]
fn ten_times_the_repository_is_at_most_fifteen_times_the_reading() {
    let catalogue = generator::whole_catalogue();
    let reading = |id: &str| {
        let (desk, count, recipe) =
            (Desk::new(), AtomicUsize::new(0), catalogue.iter().find(|one| one.id() == id).unwrap());
        for (path, bytes) in generator::files_for_play(&Default::default(), &[recipe], None).unwrap() {
            desk.write(path.splitn(3, '/').last().unwrap(), bytes);
        }
        let (tal, remote) = (
            Tal::parse(desk.read("rsync.tal").as_bytes()).unwrap(),
            Counting(Mirror::open(&desk.path("1")).unwrap(), &count),
        );
        let validation = reference::validate(&tal, &remote, None, &options(Profile::Current), &|_| {}).unwrap();
        assert!(validation.payloads.roas.len() >= 8, "{id}");
        count.into_inner()
    };
    for shape in ["cas-in-one-folder", "foreign-manifest", "shared-file"] {
        let [small, large] = ["", "-tenfold"].map(|size| reading(&format!("limit/{shape}{size}")));
        assert!(large <= 15 * small, "{shape}: {large} after {small}");
    }
}

#[test]
fn a_crl_of_500_000_entries_is_read() {
    let with =
        |tag: u8, contents: &[u8]| [&[tag, 0x83][..], &(contents.len() as u32).to_be_bytes()[1..], contents].concat();
    let entry =
        |number: u32| [&[0x30, 21, 2, 4][..], &(number | 1 << 24).to_be_bytes(), b"\x17\x0d250101000000Z"].concat();
    let time = b"\x17\x0d250101000000Z";
    let tbs = [
        &[2, 1, 1, 0x30, 3, 6, 1, 1, 0x30, 0][..],
        time,
        time,
        &with(0x30, &Vec::from_iter((0..500_000).flat_map(entry))),
    ]
    .concat();
    let crl = with(0x30, &[&with(0x30, &tbs)[..], &[0x30, 3, 6, 1, 1, 3, 1, 0]].concat());
    let report = reference::check("large.crl", &crl, None, &options(Profile::Current));
    assert!(
        report.error.is_none() && report.violations.iter().any(|found| found.clause == "crl.aki-present"),
        "{report:?}"
    );
}

#[test]
fn the_files_of_rrdp_are_checked_and_decoded() {
    let desk = generated("rrdp/delta");
    let checked = desk.run("check out/scenarios/rrdp/2/https --all-files").exits(0).stdout;
    assert!(
        ["valid notification", "valid snapshot", "valid delta"].iter().all(|verdict| checked.contains(verdict)),
        "{checked}"
    );
    let decoded = desk.run("decode out/scenarios/rrdp/2/https --all-files").exits(0).stdout;
    assert!(["type: delta", "  serial: 2\n", "    object: "].iter().all(|part| decoded.contains(part)), "{decoded}");
    let text = desk.read("out/scenarios/rrdp/2/https/rpki.test/notification.xml");
    for (old, new, clause) in [
        (" version=", " xmlns=\"http://www.ripe.net/rpki/rrdp\" version=", "rrdp.notification-well-formed"),
        ("<snapshot ", "<snapshot xmlns:a='x' xmlns:a = 'x' ", "rrdp.notification-well-formed"),
        ("version=\"1", "version=\"2", "rrdp.notification-version"),
        ("<delta serial=\"2\" uri=\"https://", "<delta serial=\"2\" uri=\"https://other.", "rrdp.same-origin"),
    ] {
        desk.write("file", text.replacen(old, new, 1));
        assert!(desk.run("check file").exits(1).stdout.contains(clause), "{new}");
    }
    desk.write("file", &text[..text.len() / 2]);
    assert!(desk.run("decode file").exits(0).stdout.contains("reading stopped"));
}

#[test]
fn other_spellings_of_a_url_are_found() {
    let desk = generated("rrdp/valid");
    let mirror = Mirror::open(&desk.path("out/scenarios/rrdp/1")).unwrap();
    let plain = mirror.https("https://rpki.test/ta.cer").unwrap();
    for url in ["https://rpki.test:443/ta.cer", "https://rpki.test/%74a.cer", "https://me@RPKI.test:8443/ta.cer"] {
        assert_eq!(mirror.https(url).unwrap(), plain, "{url}");
    }
    assert!(mirror.rsync("rsync://rpki.test:873/repo/%74a/").unwrap().read("ca.mft").is_ok());
    assert!(mirror.https("https://rpki.test/%2e%2e/rpki.test/ta.cer").is_err());
}

#[test]
fn a_tar_file_from_macos_is_read() {
    let desk = generated("roa/valid");
    for name in ["._out", "out/._index.json", "out/repository/rpki.test/repo/roa-valid/._object.roa"] {
        desk.write(name, [0, 5, 0x16, 7, 0, 2, 0, 0]);
    }
    desk.write(".DS_Store", "");
    finish(
        std::process::Command::new("tar")
            .args(["-cf", "mac.tar", "._out", ".DS_Store", "out"])
            .current_dir(desk.path("")),
    )
    .exits(0);
    assert_eq!(desk.run("validate --repository mac.tar").exits(0).stdout, desk.run(VALIDATE).exits(0).stdout);
    desk.run("run --validator reference --corpus mac.tar").exits(0);
}

#[test]
fn decode_names_each_registered_type_and_shows_text_as_text() {
    let record = tree(&published("")).into_iter().find(|(path, bytes)| {
        path.extension().is_some_and(|extension| extension == "gbr") && bytes.windows(5).any(|word| word == b"VCARD")
    });
    let (record, types) = (record.unwrap().1, ContentTypes::default());
    assert!(reference::decode("x", &record, &types).text().contains("eContent: \"BEGIN:VCARD\\r\\n"));
    let place = record.windows(4).position(|arcs| arcs == [9, 16, 1, 35]).unwrap() + 3;
    for (arc, name) in
        [(35, "Ghostbusters record"), (48, "Signed Checklist"), (50, "Trust Anchor Key"), (51, "Signed Prefix List")]
    {
        let other = [&record[..place], &[arc], &record[place + 1..]].concat();
        assert_eq!(reference::decode("x", &other, &types).kind, name);
    }
}

#[test]
fn a_file_that_is_cut_short_stops_in_one_place() {
    for name in ["roa-valid/object.roa", "roa-valid/ca.mft", "roa-valid/ca.crl", "ta/roa-valid.cer"] {
        let bytes = std::fs::read(published(name)).unwrap();
        for length in 1..bytes.len() {
            let text = reference::decode(name, &bytes[..length], &ContentTypes::default()).text();
            assert_eq!(text.matches("reading stopped").count(), 1, "{name} at {length}: {text}");
        }
    }
}

#[test]
fn each_package_has_both_licences() {
    for (package, name) in ["spec", "generator", "reference", "harness", "cli"]
        .iter()
        .flat_map(|one| ["LICENSE-MIT", "LICENSE-APACHE"].map(|name| (one, name)))
    {
        assert_eq!(std::fs::read(root().join(package).join(name)).unwrap(), std::fs::read(root().join(name)).unwrap());
    }
}
