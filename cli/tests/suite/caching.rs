//! `validate --cache`, on one CA in several editions.

use std::fs::{self, File};

use base64::prelude::{BASE64_STANDARD, Engine};

use crate::driver::*;

const POINT: &str = "repository/rpki.test/repo/mine-a";

/// Generates a corpus in a folder named after `asn`, which is what its ROA says.
fn edition(desk: &Desk, asn: u32, number: &str, day: u8, more_edits: &str) {
    let case = format!(
        "[[case]]\nid = 'mine/a'\ntype = 'roa'\nverdict = 'accept'\nedit = [\n\
         {{ path = 'content.asid', op = 'replace', integer = {asn} }},\n\
         {{ path = 'manifest.content.number', op = 'contents', hex = '{number}' }},\n\
         {{ path = 'manifest.content.this_update', op = 'contents', text = '2025010{day}000000Z' }},\n{more_edits}]\n"
    );
    desk.write("cases.toml", case);
    desk.run(&format!("generate --out {asn} --cases cases.toml")).exits(0);
}

fn command(asn: u32) -> String {
    format!("validate --tal {asn}/suite.tal --repository {asn}/repository --cache cache")
}

/// The edition whose ROA comes out, and the clauses that are named.
#[track_caller]
fn validate(desk: &Desk, asn: u32, more: &str) -> (Option<u64>, String) {
    let validated = desk.run(&format!("{} --format json{more}", command(asn))).json();
    let mut asns = validated["roas"].as_array().unwrap().iter().map(|roa| roa["asn"].as_u64().unwrap());
    let reports = validated["findings"].as_array().unwrap().iter();
    let findings = reports.flat_map(|report| ["violations", "warnings"].map(|list| report[list].as_array().unwrap()));
    let clauses: Vec<&str> = findings.flatten().map(|finding| finding["clause"].as_str().unwrap()).collect();
    (asns.find(|&asn| asn < 100), clauses.join(" "))
}

#[track_caller]
fn assert_gives(desk: &Desk, asn: u32, used: u64, clauses: &str) {
    assert_eq!(validate(desk, asn, ""), (Some(used), clauses.into()));
}

fn warm() -> Desk {
    let desk = Desk::new();
    edition(&desk, 1, "7f", 2, "");
    assert_gives(&desk, 1, 1, "");
    desk
}

#[test]
fn only_a_newer_manifest_replaces_the_cached_one() {
    let desk = warm();
    assert_gives(&desk, 1, 1, "");
    for (asn, number, day, clauses) in [
        (2, "7e", 3, "update.number-higher"),
        (3, "7f", 3, "update.number-higher"),
        (4, "0080", 1, "update.this-update-later"),
        (5, "0080", 2, "update.this-update-later"),
    ] {
        edition(&desk, asn, number, day, "");
        assert_gives(&desk, asn, 1, clauses);
    }
    edition(&desk, 6, "0080", 3, "{ path = 'crl.extensions.number.value', op = 'replace', integer = 0 }");
    assert_gives(&desk, 6, 6, "crl.number-increases");
    let replayed = desk.run(&command(1)).exits(1).stderr;
    assert!(replayed.contains("it is 127, after 128"), "{replayed}");
    assert!(
        replayed.contains("the cached copy of the publication point rsync://rpki.test/repo/mine-a/ is used"),
        "{replayed}"
    );
}

#[test]
fn the_last_good_fetch_outlasts_failed_ones_until_it_is_stale() {
    let desk = Desk::new();
    edition(&desk, 1, "01", 1, "{ path = 'manifest.content.next_update', op = 'contents', text = '20450101000000Z' }");
    edition(&desk, 2, "02", 2, "");
    assert_gives(&desk, 1, 1, "");
    let sibling = desk.path(&format!("2/{POINT}/sibling.roa"));
    fs::rename(&sibling, desk.path("aside")).unwrap();
    assert_gives(&desk, 2, 1, "repository.files-present");
    assert_eq!(validate(&desk, 2, " --at 2045-01-02"), (None, "repository.files-present".into()));
    assert_gives(&desk, 2, 1, "repository.files-present");
    fs::rename(desk.path("aside"), &sibling).unwrap();
    assert_gives(&desk, 2, 2, "");

    fs::remove_dir_all(desk.path("2/repository/rpki.test")).unwrap();
    let (used, clauses) = validate(&desk, 2, "");
    assert!(used == Some(2) && clauses.contains("ta.available"), "{clauses}");
}

#[test]
fn a_ca_stays_the_same_when_its_uris_change() {
    let desk = warm();
    let edit = |path: &str, place: &str| {
        format!("{{ path = '{path}.location', op = 'contents', text = 'rsync://rpki.test/repo/{place}' }},")
    };
    let reissued = |asn: u32, number: &str, day: u8, folder: &str| {
        let manifest = format!("{folder}new.mft");
        let edits = [
            edit("ca.extensions.sia.value.repository", folder),
            edit("ca.extensions.sia.value.manifest", &manifest),
            edit("manifest.ee.extensions.sia.value.0", &manifest),
        ];
        edition(&desk, asn, number, day, &edits.concat());
        let point = desk.path(&format!("{asn}/{POINT}"));
        fs::rename(point.join("ca.mft"), point.join("new.mft")).unwrap();
        // The trust anchor's manifest changes with the certificate but keeps its number, so it has to be forgotten.
        let mut state: serde_json::Value = serde_json::from_str(&desk.read("cache/state.json")).unwrap();
        state["points"].as_object_mut().unwrap().retain(|_, fetch| fetch.to_string().contains("/mine-a/"));
        desk.write("cache/state.json", state.to_string());
    };
    reissued(2, "0080", 3, "empty/");
    assert_gives(&desk, 2, 1, "repository.manifest-valid");
    reissued(3, "01", 2, "mine-a/");
    assert_gives(&desk, 3, 1, "update.renamed-later update.name-kept");
    reissued(4, "01", 3, "mine-a/");
    assert_gives(&desk, 4, 4, "update.name-kept");
}

#[test]
fn the_cache_holds_no_more_than_the_last_good_fetch() {
    let desk = warm();
    let count = || tree(&desk.path("cache")).len();
    desk.write("cache/by-hash/notes.txt", "mine");
    let before = count();
    edition(&desk, 2, "0080", 3, "");
    assert_gives(&desk, 2, 2, "");
    assert_gives(&desk, 1, 2, "update.number-higher update.this-update-later");
    assert_eq!((count(), desk.read("cache/by-hash/notes.txt")), (before, "mine".into()));
}

#[test]
fn a_damaged_copy_is_not_used_and_is_mended() {
    let desk = warm();
    edition(&desk, 2, "01", 1, "");
    let [own, other] = [1, 2].map(|asn| fs::read(desk.path(&format!("{asn}/{POINT}/object.roa"))).unwrap());
    let (name, _) = tree(&desk.path("cache")).into_iter().find(|(_, bytes)| *bytes == own).unwrap();
    fs::write(desk.path("cache").join(name), other).unwrap();
    assert_eq!(validate(&desk, 2, "").0, None);
    assert_gives(&desk, 1, 1, "");
    assert_eq!(validate(&desk, 2, "").0, Some(1));
}

#[test]
fn a_cache_that_cannot_be_used_is_an_error() {
    let desk = warm();
    let lock = File::open(desk.path("cache/state.lock")).unwrap();
    lock.lock().unwrap();
    desk.run(&command(1)).refuses("another run is using it");
    lock.unlock().unwrap();
    let cut_short = desk.read("cache/state.json")[..100].to_owned();
    desk.write("cache/state.json", &cut_short);
    desk.run(&command(1)).refuses("its state.json is damaged");
    assert_eq!(desk.read("cache/state.json"), cut_short);
    desk.run(&format!("{}/state.json", command(1))).refuses("cannot use the cache cache/state.json");
}

/// Offers the files of the edition `asn` over RRDP, in the mirror of edition 1. With `since`, there is only a delta.
fn serve(desk: &Desk, asn: u32, since: Option<u32>) {
    let hash = |bytes: &[u8]| -> String {
        let digest = rpki::crypto::DigestAlgorithm::sha256().digest(bytes);
        digest.as_ref().iter().map(|octet| format!("{octet:02X}")).collect()
    };
    let write = |root: &str, body: String| {
        let text = format!(
            "<{root} xmlns='http://www.ripe.net/rpki/rrdp' version='1' \
             session_id='9df4b597-af9e-4dca-bdda-719cce2c4e28' serial='{asn}'>{body}</{root}>"
        );
        desk.write(&format!("1/repository/https/rpki.test/{root}.xml"), &text);
        format!("uri='https://rpki.test/{root}.xml' hash='{}'", hash(text.as_bytes()))
    };
    let files = |asn: u32| tree(&desk.path(&format!("{asn}/repository/rpki.test")));
    let before = since.map(files).unwrap_or_default();
    let changed = files(asn).into_iter().filter(|(path, bytes)| before.get(path) != Some(bytes));
    let body = changed.map(|(path, bytes)| {
        let replaced = before.get(&path).map(|old| format!("hash='{}'", hash(old))).unwrap_or_default();
        let (path, text) = (path.display(), BASE64_STANDARD.encode(bytes));
        format!("<publish uri='rsync://rpki.test/{path}' {replaced}>{text}</publish>")
    });
    let links = match since {
        None => format!("<snapshot {}/>", write("snapshot", body.collect())),
        Some(_) => format!(
            "<snapshot uri='https://rpki.test/absent.xml' hash='00'/><delta serial='{asn}' {}/>",
            write("delta", body.collect())
        ),
    };
    write("notification", links);
}

#[test]
fn rrdp_comes_before_rsync_and_its_session_lasts() {
    let desk = Desk::new();
    (1..=3).for_each(|asn| edition(&desk, asn, &format!("0{asn}"), asn as u8, ""));
    let head = |text: &str| desk.write("1/repository/https/rpki.test/notification.xml.head", text);
    serve(&desk, 2, None);
    head("503");
    assert_gives(&desk, 1, 1, "rrdp.available");
    head("302 Found\r\nlocation: https://other.test/notification.xml\r\n");
    assert_gives(&desk, 1, 1, "rrdp.redirect-origin");
    head("200");
    assert_gives(&desk, 1, 2, "");
    serve(&desk, 3, Some(2));
    assert_gives(&desk, 1, 3, "");
    // What rsync has is now a replay.
    head("Moved");
    assert_gives(&desk, 1, 3, "rrdp.available update.number-higher update.this-update-later");

    // A session that has lost a file starts again from the snapshot.
    head("200");
    serve(&desk, 3, None);
    fs::remove_dir_all(desk.path("cache/by-hash")).unwrap();
    assert_gives(&desk, 1, 3, "");
}
