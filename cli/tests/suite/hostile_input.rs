//! No input makes the reference panic, hang or swell, or leads it out of the repository.

use std::fs;
use std::os::unix::fs::symlink;
use std::sync::LazyLock;

use generator::{Contents, Mutator, Settings};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use spec::{ContentTypes, ObjectType, Profile};

use crate::catalogue::options;
use crate::driver::*;

static FILES: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    let files = [
        "roa-valid/object.roa",
        "aspa-valid/object.asa",
        "asgroup-valid/object.grp",
        "optout-valid/object.ool",
        "roa-der-segmented-certificate-signature/object.roa",
    ];
    [&files[..], &["roa-valid/ca.mft", "roa-path-revoked/ca.crl", "ta/roa-valid.cer"]]
        .concat()
        .iter()
        .map(|path| fs::read(published(path)).unwrap())
        .collect()
});

proptest! {
    #![proptest_config(ProptestConfig { cases: 6000, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn damaged_bytes_are_never_faultless_and_always_decode(
        file in 0..8usize,
        changes in prop::collection::vec((any::<prop::sample::Index>(), prop_oneof![any::<u8>(), prop::sample::select(vec![0, 0x1f, 0x23, 0x24, 0x30, 0x80, 0x84, 0xff])], 0..4u8), 1..4),
    ) {
        let mut bytes = FILES[file].clone();
        for (index, byte, how) in changes {
            let index = index.index(bytes.len());
            match how {
                0 => bytes.insert(index, byte),
                1 => bytes.truncate(index + 1),
                _ => bytes[index] = byte,
            }
        }
        prop_assert!(reference::decode("", &bytes, &ContentTypes::default()).text().lines().count() > 1);
        let issuer = reference::Issuer::read(if file == 7 { &bytes } else { &FILES[7] }, (file == 6).then_some(&bytes)).ok();
        let report = reference::check("", &bytes, issuer.as_ref(), &options(Profile::Current));
        // Only the signer's algorithm, which no signature covers, has a second valid form of the same length.
        let differences: Vec<_> = bytes.iter().zip(&FILES[file]).filter(|(new, old)| new != old).collect();
        prop_assert!(!report.is_valid() || !report.warnings.is_empty() || bytes.len() == FILES[file].len() && differences.iter().all(|pair| *pair == (&0x0b, &0x01)));
    }
}

/// These get past the signature checks, and so reach every other.
#[test]
fn signed_mutants_never_harm_their_neighbours() {
    let desk = Desk::new();
    let mutator = Mutator::new(11, Profile::Current, ObjectType::ALL).unwrap();
    let mutants: Vec<_> = (0..3000).map(|number| mutator.mutant(number).unwrap()).collect();
    let contents = Contents { cases: mutator.controls(), bulk: Some(&mutator.bulk(&mutants)) };
    generator::generate(&desk.path("out"), &Settings::default(), contents, &|_| Ok(())).unwrap();
    let findings =
        desk.run("validate --tal out/suite.tal --repository out/repository --format json").exits(1).json()["findings"]
            .take();
    let findings = findings.as_array().unwrap();
    assert!(
        findings.len() > 2000 && findings.iter().all(|report| report["file"].as_str().unwrap().contains("-object."))
    );
    desk.run("decode out/repository --output decoded.txt").exits(0);
}

#[test]
fn input_beyond_the_limits_is_refused() {
    let desk = Desk::new();
    let inputs = [
        ([0x30, 0x80].repeat(500_000), "nested more than 32 deep"),
        ([&[0x30, 0x80][..], &[5, 0].repeat(2_000_000)].concat(), "more than 1000000 values"),
        (vec![0x30; 33 << 20], "larger than 32 MiB"),
    ];
    for (bytes, cause) in inputs {
        desk.write("big.roa", bytes);
        desk.run("check big.roa").refuses(cause);
    }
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
        (validated(&uris, move_out), "\"..\" cannot be part of a path"),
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
