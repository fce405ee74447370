//! A corpus as one tar file: writing it, and reading it in place of a folder.

use std::fs;
use std::process::{Command, Stdio};

use tar::EntryType;

use crate::driver::*;

const FEW: &str = "--case roa/{valid,version-1,repository-missing,repository-not-listed,der-empty-file}";
const RUN: &str = "run --validator reference --format json --corpus";

fn tar(desk: &Desk, words: &str) {
    let finished = finish(Command::new("tar").args(words.split(' ')).current_dir(desk.path("")));
    assert_eq!(finished.exits(0).stderr, "");
}

fn both_refuse(desk: &Desk, archive: &[u8], cause: &str) {
    desk.write("bad.tar", archive);
    desk.run(&format!("{RUN} bad.tar")).refuses(cause);
    desk.run("validate --tal @corpus/suite.tal --repository bad.tar").refuses(cause);
}

#[test]
fn an_archive_holds_the_folder_and_is_the_same_with_any_number_of_threads() {
    // The base URI makes some paths too long for a plain header.
    let bulk = "--count 2500 --seed 3 --base-uri rsync://rpki.test/a-module-with-a-long-name";
    for cases in [FEW, "--case {tal,rrdp}/*", bulk] {
        let desk = Desk::new();
        desk.run(&format!("generate --out folder {cases}")).exits(0);
        desk.run(&format!("generate --archive corpus.tar {cases}")).exits(0);
        fs::create_dir(desk.path("unpacked")).unwrap();
        tar(&desk, "-xf corpus.tar -C unpacked");
        assert!(tree(&desk.path("unpacked")) == tree(&desk.path("folder")));
        for threads in ["1", "64"] {
            let mut command = desk.command(&format!("generate --archive - {cases}"));
            let printed = command.env("RAYON_NUM_THREADS", threads).output().unwrap().stdout;
            assert!(printed == fs::read(desk.path("corpus.tar")).unwrap());
        }
    }
}

#[test]
fn an_archive_gives_what_its_folder_gives_however_it_was_packed() {
    let desk = Desk::new();
    desk.run(&format!("generate --out folder {FEW}")).exits(0);
    desk.run(&format!("generate --archive ours.tar {FEW}")).exits(0);
    tar(&desk, "-cf named.tar folder");
    tar(&desk, "--format=pax -cf dotted.tar -C folder .");
    tar(&desk, "-cf hosts.tar -C folder/repository rpki.test");
    let validate = |words: &str| desk.run(&format!("validate --format json --repository {words}")).exits(1).stdout;
    let run = |path: &str| desk.run(&format!("{RUN} {path}")).exits(0).stdout;
    let (validated, results) = (validate("folder/repository --tal folder/suite.tal"), run("folder"));
    for archive in ["ours.tar", "named.tar", "dotted.tar"] {
        assert_eq!((&validate(archive), &run(archive)), (&validated, &results));
    }
    assert_eq!(validate("hosts.tar --tal folder/suite.tal"), validated);
    desk.run("validate --repository hosts.tar").refuses("--tal");
    desk.run("validate --repository folder/repository").refuses("--tal");
    desk.run(&format!("{RUN} hosts.tar")).refuses("contains no index.json");
}

#[test]
fn an_archive_that_is_not_whole_is_refused() {
    let desk = Desk::new();
    let whole = desk.command("generate --archive - --case roa/valid").output().unwrap().stdout;
    let mut archive = tar::Archive::new(&whole[..]);
    let header = archive.entries().unwrap().nth(5).unwrap().unwrap().raw_header_position() as usize;
    for length in [0, 100, 512, header, header + 100, header + 600, whole.len() - 1024, whole.len() - 1] {
        both_refuse(&desk, &whole[..length], "truncated");
    }
    both_refuse(&desk, &[&whole[..header], b"?", &whole[header + 1..]].concat(), "damaged");
    both_refuse(
        &desk,
        &[&whole[..header], &[0; 1024], &whole[header..]].concat(),
        "more data follows the end of the archive",
    );
    both_refuse(&desk, &[b'x'; 2000], "not a tar file");
    both_refuse(&desk, b"\x1f\x8b\x08", "compressed");
    nix::unistd::mkfifo(&desk.path("fifo"), nix::sys::stat::Mode::S_IRWXU).unwrap();
    desk.run(&format!("{RUN} fifo")).refuses("not a regular file");
}

#[test]
fn an_archive_with_more_than_files_of_its_own_is_refused_and_writes_nothing() {
    let desk = Desk::new();
    let whole = desk.command("generate --archive - --case roa/valid").output().unwrap().stdout;
    let (absolute, deep) = (desk.path("escaped").display().to_string(), "a/".repeat(65));
    for (path, kind, cause) in [
        ("../../../escaped", EntryType::Regular, "leads outside"),
        ("repository/../../../../escaped", EntryType::Directory, "leads outside"),
        (&absolute, EntryType::Regular, "leads outside"),
        ("link", EntryType::Symlink, "`link` is a link"),
        ("link", EntryType::Link, "`link` is a link"),
        ("fifo", EntryType::Fifo, "not a regular file"),
        ("./suite.tal", EntryType::Regular, "`suite.tal` twice"),
        ("suite.tal/below", EntryType::Regular, "`suite.tal` twice"),
        (&deep, EntryType::Regular, "more than 64 parts"),
    ] {
        let mut builder = tar::Builder::new(whole[..whole.len() - 1024].to_vec());
        builder.append_pax_extensions([("path", path.as_bytes()), ("linkpath", b"escaped")]).unwrap();
        let mut header = tar::Header::new_ustar();
        header.set_entry_type(kind);
        header.set_size(0);
        builder.append_data(&mut header, "plain", &[][..]).unwrap();
        both_refuse(&desk, &builder.into_inner().unwrap(), cause);
        assert!(!desk.path("escaped").exists());
    }
}

#[test]
fn an_archive_that_is_not_finished_leaves_the_earlier_one_and_passes_for_none() {
    let desk = Desk::new();
    desk.write("out/corpus.tar", "earlier");
    let is_as_before = || tree(&desk.path("out")).into_values().eq([b"earlier"]);
    let child = desk.command("generate --archive out/corpus.tar --count 1000000").stderr(Stdio::piped()).spawn();
    wait_until(|| fs::read_dir(desk.path("out")).unwrap().count() > 1);
    interrupt(child.unwrap()).exits(130);
    assert!(is_as_before());

    let shell = |script: &str| finish(Command::new("sh").args(["-c", script, PROGRAM]).current_dir(desk.path("")));
    shell("ulimit -f 1000; exec \"$0\" generate --archive out/corpus.tar --count 3000").refuses("cannot write");
    assert!(is_as_before());
    let finished = shell("\"$0\" generate --archive - --count 1000000 | head -c 100000 >cut.tar");
    assert!(finished.stderr.contains("cannot write to standard output"), "{}", finished.stderr);
    desk.run("generate --archive out --case roa/valid").refuses("cannot write out");
    desk.run("generate --archive a.tar --out out").refuses("cannot be used with");
    desk.run("generate").refuses("--archive");
}
