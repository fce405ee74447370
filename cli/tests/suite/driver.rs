//! Runs the program, and finds what the tests need.

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::time::{Duration, Instant};
use std::{env, fs};

use serde_json::Value;
use tempfile::TempDir;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_rpki-conformance");

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// A file of the committed corpus, by its path below the base URI.
pub fn published(path: &str) -> PathBuf {
    root().join("corpus/repository/rpki.test/repo").join(path)
}

/// A folder to work in, whose name would trip careless quoting.
pub struct Desk(TempDir);

pub struct Finished {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Desk {
    pub fn new() -> Self {
        let desk = Self(tempfile::Builder::new().prefix("a desk's 100% $HOME ").tempdir().unwrap());
        fs::create_dir(desk.path("tmp")).unwrap();
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, contents).unwrap();
        path
    }

    pub fn script(&self, name: &str, body: &str) {
        // Written by another process, since a file that any thread of ours holds open cannot be executed.
        let write = Command::new("sh")
            .args(["-c", "printf '#!/bin/sh\\n%s\\n' \"$1\" >\"$2\" && chmod 755 \"$2\"", "sh", body])
            .arg(self.path(name))
            .status();
        assert!(write.unwrap().success());
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Words are split at spaces. One that starts with `@` is a path in the project.
    pub fn command(&self, words: &str) -> Command {
        self.command_under(&[], words)
    }

    /// The program is started by another, such as `nohup`.
    pub fn command_under(&self, starter: &[&str], words: &str) -> Command {
        let programs = [starter, &[PROGRAM]].concat();
        let mut command = Command::new(programs[0]);
        command.args(&programs[1..]);
        command.args(words.split(' ').map(|word| word.strip_prefix('@').map_or(word.into(), |path| root().join(path))));
        command
            .current_dir(self.0.path())
            .env("TMPDIR", self.path("tmp"))
            .env("PID_FILE", self.path("pids"))
            .env_remove("CLICOLOR_FORCE");
        command
    }

    pub fn run(&self, words: &str) -> Finished {
        let finished = finish(&mut self.command(words));
        self.assert_nothing_is_left();
        finished
    }

    /// Writes NAME.toml for a stand-in validator with a flaw.
    pub fn stand_in(&self, name: &str, flaw: &str) {
        let program = serde_json::to_string(&example("stand_in")).unwrap();
        self.write(
            &format!("{name}.toml"),
            format!(
                "name = '{name}'\nprogram = {program}\ntypes = ['roa', 'aspa', 'asgroup', 'optout']\n\
                 arguments = ['{flaw}', '{{tal}}', '{{repository}}']\noutput = {{ roas = [{{}}], aspas = [{{}}], asgroups = [{{}}] }}\n"
            ),
        );
    }

    /// Writes NAME.toml for a script, in which `validate` prints the payloads of a sound validator and `has` tells
    /// whether a case's folder is published.
    pub fn scripted(&self, name: &str, body: &str) {
        let program = example("stand_in");
        let functions = format!(
            "tal=$1 repository=$2\nvalidate() {{ '{}' none \"$tal\" \"$repository\"; }}\n\
             has() {{ [ -d \"$repository/rpki.test/repo/$1\" ]; }}",
            program.display()
        );
        self.script(name, &format!("{functions}\n{body}"));
        self.write(
            &format!("{name}.toml"),
            format!(
                "name = '{name}'\nprogram = './{name}'\ntypes = ['roa', 'aspa']\narguments = ['{{tal}}', '{{repository}}']\n\
                 [output]\nroas = [{{}}]\naspas = [{{}}]\n"
            ),
        );
    }

    /// No temporary folder, and no process that a stand-in noted.
    pub fn assert_nothing_is_left(&self) {
        assert_eq!(fs::read_dir(self.path("tmp")).unwrap().count(), 0, "a temporary folder is left");
        assert_eq!(self.living_processes(), [""; 0], "a process is left");
    }

    pub fn living_processes(&self) -> Vec<String> {
        let lives =
            |pid: &&str| fs::read_to_string(format!("/proc/{pid}/stat")).is_ok_and(|state| !state.contains(") Z "));
        fs::read_to_string(self.path("pids")).unwrap_or_default().lines().filter(lives).map(Into::into).collect()
    }
}

pub fn finish(command: &mut Command) -> Finished {
    command.output().unwrap().into()
}

impl From<Output> for Finished {
    fn from(Output { status, stdout, stderr }: Output) -> Self {
        Self {
            status: status.code().unwrap_or(-1),
            stdout: String::from_utf8(stdout).unwrap(),
            stderr: String::from_utf8(stderr).unwrap(),
        }
    }
}

impl Finished {
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}\n{}", self.stdout.chars().take(3000).collect::<String>(), self.stderr);
        self
    }

    /// It could not do the job, and says why.
    #[track_caller]
    pub fn refuses(self, cause: &str) {
        assert!(
            self.status == 2 && self.stderr.contains(cause),
            "status {}, and no `{cause}` in: {}",
            self.status,
            self.stderr
        );
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {}", self.stderr))
    }

    /// The run was compared with a baseline, in JSON, and has just its results for the cases that were chosen.
    #[track_caller]
    pub fn equals_baseline(self) -> Self {
        self.equals_baseline_but_for(&[])
    }

    /// The same, but these lists of the comparison may have entries.
    #[track_caller]
    pub fn equals_baseline_but_for(self, excused: &[&str]) -> Self {
        let mut changes = self.json()["comparison"][0].take();
        let lists = changes.as_object_mut().unwrap();
        lists.retain(|name, list| {
            let is_excused = ["missing", "by_chance"].iter().chain(excused).any(|own| own == name);
            !is_excused && list.as_array().is_some_and(|list| !list.is_empty())
        });
        assert!(lists.is_empty(), "it differs from its baseline; if that is right, run scripts/regenerate: {changes}");
        self.exits(0)
    }

    /// The outcome of each case in the first run.
    #[track_caller]
    pub fn outcomes(&self) -> BTreeMap<String, String> {
        outcomes_of(&self.json()["runs"][0])
    }
}

#[track_caller]
pub fn result_of<'a>(run: &'a Value, case: &str) -> &'a Value {
    run["results"].as_array().unwrap().iter().find(|result| result["case"] == case).unwrap()
}

pub fn outcomes_of(run: &Value) -> BTreeMap<String, String> {
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    run["results"].as_array().unwrap().iter().map(|result| (text(&result["case"]), text(&result["outcome"]))).collect()
}

pub fn with_outcome<'a>(outcomes: &'a BTreeMap<String, String>, wanted: &str) -> Vec<&'a str> {
    outcomes.iter().filter(|(_, outcome)| *outcome == wanted).map(|(case, _)| case.as_str()).collect()
}

pub fn example(name: &str) -> PathBuf {
    let path = Path::new(PROGRAM).with_file_name("examples").join(name);
    assert!(path.exists(), "{name} is not built; run `cargo test --workspace` without --test");
    path
}

/// Every file of a folder, by its relative path.
pub fn tree(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let files =
        walkdir::WalkDir::new(folder).into_iter().map(Result::unwrap).filter(|entry| entry.file_type().is_file());
    files.map(|entry| (entry.path().strip_prefix(folder).unwrap().into(), fs::read(entry.path()).unwrap())).collect()
}

pub fn wait_until(condition: impl Fn() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(300);
    while !condition() {
        assert!(Instant::now() < deadline, "it never happened");
        std::thread::sleep(Duration::from_millis(10));
    }
}

pub fn interrupt(child: std::process::Child) -> Finished {
    send(nix::sys::signal::SIGINT, child)
}

pub fn send(signal: nix::sys::signal::Signal, child: std::process::Child) -> Finished {
    nix::sys::signal::kill(nix::unistd::Pid::from_raw(child.id().cast_signed()), signal).unwrap();
    child.wait_with_output().unwrap().into()
}

/// Says so past the test runner's capture of output.
pub fn skip(reason: &str) {
    let _ = writeln!(std::io::stderr(), "SKIPPED {}: {reason}", std::thread::current().name().unwrap_or("a test"));
}

pub fn is_root() -> bool {
    let is_root = nix::unistd::Uid::effective().is_root();
    if !is_root {
        skip("it needs root");
    }
    is_root
}

pub fn locate(program: impl AsRef<OsStr>) -> Option<PathBuf> {
    let path = env::var_os("PATH").unwrap_or_default();
    env::split_paths(&path)
        .chain(["/usr/sbin".into()])
        .map(|folder| folder.join(program.as_ref()))
        .find(|path| path.is_file())
}

/// Whether the programs are installed. In CI, it is a failure if they are not.
pub fn has(programs: &[&str]) -> bool {
    let Some(missing) = programs.iter().find(|program| locate(program).is_none()) else { return true };
    assert!(env::var_os("RPKI_CONFORMANCE_REQUIRE_TOOLS").is_none(), "{missing} is required and not installed");
    skip(&format!("{missing} is not installed"));
    false
}
