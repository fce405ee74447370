//! No input makes the reference panic, hang or swell, or leads it out of the repository.

use std::fs;
use std::os::unix::fs::symlink;
use std::sync::LazyLock;

use generator::{Contents, Mutator, Settings};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use reference::Issuer;
use spec::{ContentTypes, ObjectType, Profile};

use crate::catalogue::options;
use crate::driver::*;

fn read(path: &str) -> Vec<u8> {
    fs::read(published(path)).unwrap()
}

/// The name, the bytes and the issuer of each.
static FILES: LazyLock<Vec<(&str, Vec<u8>, Issuer)>> = LazyLock::new(|| {
    let paths = [
        "roa-valid/object.roa",
        "aspa-valid/object.asa",
        "asgroup-valid/object.grp",
        "optout-valid/object.ool",
        "roa-der-segmented-certificate-signature/object.roa",
        "roa-valid/ca.mft",
        "roa-path-revoked/ca.crl",
        "ta/roa-valid.cer",
        "ta.cer",
    ];
    let issuer = |path: &str| match path.split_once('/') {
        None | Some(("ta", _)) => read("ta.cer"),
        Some((folder, _)) => read(&format!("ta/{folder}.cer")),
    };
    paths.map(|path| (path, read(path), Issuer::read(&issuer(path), None).unwrap())).into()
});

/// Changes to a file: where, with which byte, and how.
fn damage() -> impl Strategy<Value = Vec<(Index, u8, u8)>> {
    let telling = prop::sample::select(vec![0, b'\n', 0x1f, 0x23, 0x24, 0x30, 0x80, 0x84, 0xff]);
    prop::collection::vec((any::<Index>(), prop_oneof![any::<u8>(), telling], 0..4u8), 1..4)
}

fn damaged(file: &[u8], changes: Vec<(Index, u8, u8)>) -> Vec<u8> {
    let mut bytes = file.to_vec();
    for (index, byte, how) in changes {
        let index = index.index(bytes.len());
        match how {
            0 => bytes.insert(index, byte),
            1 => bytes.truncate(index + 1),
            _ => bytes[index] = byte,
        }
    }
    bytes
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 6000, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn damaged_bytes_are_never_faultless_and_always_decode(file in 0..FILES.len(), changes in damage(), is_named: bool) {
        let (name, original, issuer) = &FILES[file];
        let (name, bytes) = (if is_named { name } else { "" }, damaged(original, changes));
        prop_assert!(reference::decode(name, &bytes, &ContentTypes::default()).text().lines().count() > 1);
        let report = reference::check(name, &bytes, Some(issuer), &options(Profile::Current));
        // Only the signer's algorithm, which no signature covers, has a second valid form of the same length.
        let is_same = bytes.len() == original.len()
            && bytes.iter().zip(original).all(|(new, old)| new == old || (*new, *old) == (0x0b, 0x01));
        // Bytes after a certificate or CRL oblige no rejection.
        let is_tolerated = report.warnings.iter().any(|warning| warning.clause.ends_with(".file-der"));
        prop_assert!(!report.is_valid() || is_same || is_tolerated, "{report:?}");
    }

    #[test]
    fn nothing_is_faultless_under_a_damaged_trust_anchor_or_crl(is_crl: bool, changes in damage()) {
        static ORIGINALS: LazyLock<[Vec<u8>; 3]> = LazyLock::new(|| ["ta.cer", "ta/ca.crl", "ta/roa-valid.cer"].map(read));
        let mut files = ORIGINALS.clone();
        files[usize::from(is_crl)] = damaged(&files[usize::from(is_crl)], changes);
        if let Ok(issuer) = Issuer::read(&files[0], Some(&files[1])) {
            let report = reference::check("", &files[2], Some(&issuer), &options(Profile::Current));
            prop_assert_eq!(report.is_valid() && report.warnings.is_empty(), files == *ORIGINALS, "{:?}", report);
        }
    }

    #[test]
    fn a_damaged_tal_is_read_if_it_is_valid_and_always_decodes(changes in damage()) {
        static TAL: LazyLock<Vec<u8>> = LazyLock::new(|| fs::read(root().join("corpus/suite.tal")).unwrap());
        let bytes = damaged(&TAL, changes);
        prop_assert_eq!(reference::decode("my.tal", &bytes, &ContentTypes::default()).kind, "tal");
        let report = reference::check("my.tal", &bytes, None, &options(Profile::Current));
        prop_assert!(!report.is_valid() || reference::Tal::parse(&bytes).is_ok());
    }
}

/// These get past the signature checks, and so reach every other.
#[test]
fn signed_mutants_never_harm_their_neighbours() {
    let desk = Desk::new();
    let mutator = Mutator::new(11, Profile::Current, ObjectType::ALL).unwrap();
    let mutants: Vec<_> = (0..3000).map(|number| mutator.mutant(number).unwrap()).collect();
    let contents = Contents { cases: mutator.controls(), bulk: Some(&mutator.bulk(&mutants)), ..Contents::default() };
    generator::generate(&desk.path("out"), &Settings::default(), contents, &|_| Ok(())).unwrap();
    let findings =
        desk.run("validate --tal out/suite.tal --repository out/repository --format json").exits(1).json()["findings"]
            .take();
    let findings = findings.as_array().unwrap();
    // A router certificate has a CA of its own.
    let is_mutant = |file: &str| file.contains("-object.") || file.ends_with("/object.cer");
    assert!(findings.len() > 2000 && findings.iter().all(|report| is_mutant(report["file"].as_str().unwrap())));
    desk.run("decode out/repository --output decoded.txt").exits(0);
}

#[test]
fn input_beyond_the_limits_is_refused() {
    let desk = Desk::new();
    let inputs = [
        ([0x30, 0x80].repeat(500_000), "nested more than 32 deep"),
        ([&[0x30, 0x80][..], &[5, 0].repeat(2_000_000)].concat(), "more than 2000000 values"),
    ];
    for (bytes, cause) in inputs {
        for name in ["big.roa", "big.cer", "big.crl", "big.mft"] {
            desk.write(name, &bytes);
            desk.run(&format!("check {name}")).refuses(cause);
        }
    }
    desk.write("big.roa", vec![0x30; 33 << 20]);
    desk.run("check big.roa").refuses("larger than 32 MiB");
    desk.write("big.tal", "rsync://rpki.test/ta.cer\n".repeat(1001));
    desk.run("check big.tal").refuses("more than 1000 lines");
    assert!(desk.run("decode big.tal").exits(0).stdout.contains("reading stopped after 1000 lines"));
    desk.run("check /dev/zero").refuses("larger than 32 MiB");
    desk.write("long.roa", b"\x30\x88\xff\xff\xff\xff\xff\xff\xff\xff\x00");
    assert!(desk.run("check long.roa").exits(1).stdout.contains("der.well-formed"));
}

/// Generates a ROA case with edits, lets `meddle` at the repository, and returns what `validate` says.
fn validated(edits: &[(&str, &str)], meddle: impl Fn(&Desk, &std::path::Path)) -> (String, String) {
    let desk = Desk::new();
    let edits: Vec<String> =
        edits.iter().map(|(path, text)| format!("{{ path = '{path}', op = 'contents', text = '{text}' }}")).collect();
    desk.write(
        "cases.toml",
        format!("[[case]]\nid = 'mine/a'\ntype = 'roa'\nverdict = 'accept'\nedit = [{}]\n", edits.join(", ")),
    );
    desk.run("generate --out out --cases cases.toml").exits(0);
    meddle(&desk, &desk.path("out/repository/rpki.test/repo/mine-a"));
    let finished = desk.run("validate --tal out/suite.tal --repository out/repository");
    (finished.stdout, finished.stderr)
}

#[test]
fn nothing_leads_out_of_the_repository() {
    let move_out = |desk: &Desk, path: &std::path::Path| fs::rename(path, desk.path("outside")).unwrap();
    let link_out =
        |desk: &Desk, path: &std::path::Path| (move_out(desk, path), symlink(desk.path("outside"), path).unwrap()).1;
    let uris = [
        ("ca.extensions.sia.value.repository.location", "rsync://rpki.test/../../../outside/"),
        ("ca.extensions.sia.value.manifest.location", "rsync://rpki.test/../../../outside/ca.mft"),
    ];
    let attempts = [
        (validated(&uris, move_out), "ca.plain-uris"),
        (
            validated(&[("manifest.content.files.1.file", "../../../../../outside")], |desk, folder| {
                move_out(desk, &folder.join("object.roa"))
            }),
            "it lists the name",
        ),
        (validated(&[], link_out), "a link leads out"),
        (validated(&[], |desk, folder| link_out(desk, &folder.join("object.roa"))), "a link leads out"),
        (
            validated(&[], |desk, folder| {
                (
                    move_out(desk, &folder.join("object.roa")),
                    nix::unistd::mkfifo(&folder.join("object.roa"), nix::sys::stat::Mode::S_IRWXU).unwrap(),
                )
                    .1
            }),
            "not a regular file",
        ),
    ];
    for ((payloads, findings), cause) in attempts {
        assert!(payloads.is_empty() && findings.contains(cause), "{cause}: {payloads} {findings}");
    }
    assert_eq!(validated(&[], |_, _| ()).0.lines().count(), 5);
}

#[test]
fn the_letter_case_of_a_host_does_not_count_and_that_of_a_path_does() {
    for (folder, payloads) in [("rsync://RPKI.Test/repo/mine-a/", 5), ("rsync://rpki.test/repo/MINE-A/", 0)] {
        let uris = [
            ("ca.extensions.sia.value.repository.location", folder),
            ("ca.extensions.sia.value.manifest.location", &format!("{folder}ca.mft")),
        ];
        assert_eq!(validated(&uris, |_, _| ()).0.lines().count(), payloads);
    }
}

#[test]
fn a_file_is_not_read_once_for_each_of_its_hashes() {
    let (payloads, findings) = validated(&[("manifest.content.files.2.file", "object.roa")], |_, _| ());
    assert!(payloads.is_empty() && findings.contains("lists object.roa with two hashes"), "{findings}");
}

#[test]
fn a_loop_of_certificates_ends() {
    // The trust anchor certifies its own key and publication point as a child's.
    let desk = Desk::new();
    let decoded = desk.run("decode @corpus/repository/rpki.test/repo/ta.cer").stdout;
    let modulus = decoded.lines().find_map(|line| line.trim().strip_prefix("modulus: ")).unwrap();
    let uri = |name: &str, file: &str| {
        format!(
            "{{ path = 'ca.extensions.sia.value.{name}.location', op = 'contents', text = 'rsync://rpki.test/repo/ta/{file}' }}"
        )
    };
    let key = format!("{{ path = 'ca.key.rsa.modulus', op = 'contents', hex = '{modulus}' }}");
    desk.write(
        "cases.toml",
        format!(
            "[[case]]\nid = 'mine/loop'\ntype = 'roa'\nverdict = 'reject'\nedit = [{key}, {}, {}]\n",
            uri("repository", ""),
            uri("manifest", "ca.mft")
        ),
    );
    desk.run("generate --out out --cases cases.toml").exits(0);
    assert!(desk.run("validate --tal out/suite.tal --repository out/repository").exits(1).stderr.contains("in a loop"));
}
