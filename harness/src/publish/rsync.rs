//! A real rsync daemon over a pipe. The client starts it through `RSYNC_CONNECT_PROG`, so it needs no port, DNS or root.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail};
use spec::scenario::{OTHER_HOST, Stress};

use super::copy::RepositoryCopy;
use super::proxy::Proxy;
use super::transport::split_uri;
use crate::system::environment::undisturbed;
use crate::system::file::read_regular;
use crate::system::mutex::lock;
use crate::system::workspace::{Workspace, open_to_helpers};
use crate::system::{caps, log, process};

/// Paths travel in variables, which keeps spaces, quotes and percent signs away from the shell and from rsync's own
/// expansion.
pub const CONNECT_PROGRAM: &str = "exec rsync --daemon --config=\"$RPKI_CONFORMANCE_WORK/rsyncd.conf\"";
pub const WORK_VARIABLE: &str = "RPKI_CONFORMANCE_WORK";
pub const REPOSITORY_VARIABLE: &str = "RPKI_CONFORMANCE_REPOSITORY";

pub struct Daemon {
    work: PathBuf,
    repository: PathBuf,
    connect_program: String,
    /// The server of a stress scenario calls here when a client has connected to it.
    stress_listener: Option<Proxy>,
    was_stress_met: Arc<AtomicBool>,
}

/// The rsync on PATH, once it has shown that it works.
pub fn program() -> Result<PathBuf> {
    static FOUND: Mutex<Option<PathBuf>> = Mutex::new(None);
    let mut found = lock(&FOUND);
    let program = found.clone().map_or_else(require_working, Ok)?;
    Ok(found.insert(program).clone())
}

/// Fetches a file through the pipe. An rsync that does not use it would look the repository's host up.
pub fn require_working() -> Result<PathBuf> {
    const FILE: &str = "served-file";
    let program = which::which("rsync").ok().context("rsync is not on PATH\ninstall rsync, or use --transport rrdp")?;
    let (program, workspace) = (std::path::absolute(program)?, Workspace::new()?);
    let said = |command: &mut Command| process::run(command, Duration::from_secs(20), 1 << 16).map(|run| run.text());
    // Should it ignore the pipe, it reaches a port of our own, by an address that needs no lookup.
    let was_reached = Arc::new(AtomicBool::new(false));
    let decoy = noting_calls(&was_reached)?;
    let (base_uri, served) = (format!("rsync://{}/test/", decoy.address), workspace.path().join("served"));
    let module = served.join(decoy.address.to_string()).join("test");
    fs::create_dir_all(&module).and_then(|()| fs::write(module.join(FILE), ""))?;
    let daemon = Daemon::prepare(workspace.path(), &served, &base_uri)?;
    open_to_helpers(&served)?;
    let is_openrsync = said(undisturbed(&program).arg("--version"))?.contains("openrsync");
    let mut fetch = undisturbed(&program);
    fetch.args([&(base_uri + FILE), "."]).envs(daemon.environment()).current_dir(workspace.path());
    let text = if is_openrsync { String::new() } else { said(&mut fetch)? };
    if is_openrsync || was_reached.load(SeqCst) {
        bail!(
            "{} ignores RSYNC_CONNECT_PROG, as openrsync does, and so cannot reach the test repository\n\
             install rsync from rsync.samba.org and put it first on PATH, or use --transport rrdp",
            program.display()
        );
    }
    if !workspace.path().join(FILE).exists() {
        let lines = log::explaining(text.lines().filter(|line| !line.is_empty()));
        workspace.require_sound(&lines)?;
        bail!(
            "{} failed a test transfer on this machine, so it cannot serve the test repository\n\
             {}\n\
             put another rsync first on PATH, check the user and the limit on processes, or use --transport rrdp",
            program.display(),
            log::quoted(&lines)
        );
    }
    Ok(program)
}

/// A port on loopback that sets the flag when it is called, and hangs up.
fn noting_calls(flag: &Arc<AtomicBool>) -> Result<Proxy> {
    let flag = Arc::clone(flag);
    Proxy::listen(move |_| {
        flag.store(true, SeqCst);
        Ok(())
    })
}

pub fn configuration(base_uri: &str) -> String {
    let (host, path) = split_uri(base_uri);
    let module = path.split('/').next().unwrap_or_default();
    configuration_of([(host, module)])
}

/// Serves each folder `HOST/MODULE` as the module of that name.
fn configuration_of<'a>(folders: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    let mut text = format!("use chroot = no\nreverse lookup = no\nlog file = %{WORK_VARIABLE}%/rsyncd.log\n");
    for (host, module) in folders {
        text += &format!("\n[{module}]\npath = %{REPOSITORY_VARIABLE}%/{host}/{module}\n");
    }
    text
}

/// Starts the daemon with the configuration of the host that the client names, or else with one that has no module.
///
/// rsync puts that name in place of `%H` as it is, and it comes from a certificate. In a here-document whose end the
/// certificate cannot know, the shell takes it for nothing but text. Newer versions of rsync put quotes around it.
fn connect_program_for_any_host() -> Result<String> {
    let random = ring::rand::generate::<[u8; 16]>(&ring::rand::SystemRandom::new());
    let end = hex::encode(random.map_err(|_| anyhow!("the system gives no random numbers"))?.expose());
    Ok(format!(
        "read -r host <<'{end}'\n%H\n{end}\n\
         file=\"${WORK_VARIABLE}/hosts/$(printf %%s \"$host\" | tr -d \"'\" | tr A-Z a-z).conf\"\n\
         [ -f \"$file\" ] && exec rsync --daemon --config=\"$file\"\n\
         {CONNECT_PROGRAM}"
    ))
}

/// A server that completes its greeting, and then sends messages for the client to print. A client's `--no-motd` would
/// discard a flood within the greeting.
fn flood() -> String {
    // Version 29 has the shortest handshake: a seed of four octets follows the greeting.
    let handshake = r"printf '@RSYNCD: 29.0\n@RSYNCD: OK\nseed'";
    // A message starts with its length in three octets, the lowest first, and the tag 9, for information. No argument
    // can hold a zero octet, so `tr` writes that header. Each message is one line of 1,000 octets.
    let messages = format!(r"yes ABCD{} | tr ABCD '\350\003\000\011'", "x".repeat(999));
    format!("{handshake}; {messages} | head -c {}", caps::STREAM)
}

impl Daemon {
    /// Writes the daemon's configuration into `work`.
    pub fn prepare(work: &Path, repository: &Path, base_uri: &str) -> Result<Self> {
        Self::with_configuration(work, repository, &configuration(base_uri))
    }

    /// The same for every host and module of a user's repository.
    pub fn for_copy(work: &Path, copy: &RepositoryCopy) -> Result<Self> {
        let hosts = work.join("hosts");
        fs::create_dir(&hosts).context("cannot configure rsync")?;
        for (host, folders) in copy.modules() {
            fs::write(hosts.join(host + ".conf"), configuration_of(folders)).context("cannot configure rsync")?;
        }
        let daemon = Self::with_configuration(work, &copy.folder, &configuration_of([]))?;
        Ok(Self { connect_program: connect_program_for_any_host()?, ..daemon })
    }

    fn with_configuration(work: &Path, repository: &Path, configuration: &str) -> Result<Self> {
        let daemon = Self {
            work: work.into(),
            repository: repository.into(),
            connect_program: CONNECT_PROGRAM.into(),
            stress_listener: None,
            was_stress_met: Arc::default(),
        };
        fs::write(work.join("rsyncd.conf"), configuration)
            .and_then(|()| fs::write(daemon.log(), ""))
            .context("cannot configure rsync")?;
        Ok(daemon)
    }

    /// Makes the server of the second origin one that never gets to its files. It ends with its client.
    pub fn stressed(self, stress: Option<Stress>) -> Result<Self> {
        let server = match stress {
            Some(Stress::RsyncSilent) => "while read -r _; do :; done".into(),
            Some(Stress::RsyncDrips) => {
                let lines = 2 * caps::STREAM_TIME.as_secs();
                format!("echo '@RSYNCD: 30.0'; for _ in $(seq {lines}); do echo Welcome || exit; sleep 0.5; done")
            }
            Some(Stress::RsyncFloods) => flood(),
            None | Some(Stress::Wait | Stress::Flood | Stress::EndlessObject | Stress::Size | Stress::Unknown) => {
                return Ok(self);
            }
        };
        // It cannot tell us by a file, since rpki-client lets what it starts write only to its cache.
        let listener = noting_calls(&self.was_stress_met)?;
        let call = format!("(unset RSYNC_CONNECT_PROG; rsync rsync://{}/ <&- >&-)", listener.address);
        // The client's log is a pipe of the validator's, which must not wait for a server to close it.
        let connect_program = format!("[ '%H' = {OTHER_HOST} ] || {CONNECT_PROGRAM}; exec 2>&-; {call}; {server}");
        Ok(Self { connect_program, stress_listener: Some(listener), ..self })
    }

    /// Whether a client has connected to the server of a stress scenario.
    pub fn was_stress_met(&self) -> bool {
        self.stress_listener.is_some() && self.was_stress_met.load(SeqCst)
    }

    pub fn log(&self) -> PathBuf {
        self.work.join("rsyncd.log")
    }

    pub fn environment(&self) -> Vec<(String, OsString)> {
        vec![
            ("RSYNC_CONNECT_PROG".into(), self.connect_program.clone().into()),
            (WORK_VARIABLE.into(), self.work.clone().into()),
            (REPOSITORY_VARIABLE.into(), self.repository.clone().into()),
        ]
    }

    /// The paths that clients have asked for since the last call.
    pub fn take_requests(&self) -> Vec<String> {
        let log = String::from_utf8_lossy(&read_regular(&self.log(), caps::PRINTED).unwrap_or_default()).into_owned();
        if !log.is_empty() {
            let _ = fs::File::options().write(true).truncate(true).open(self.log());
        }
        log.lines()
            .filter_map(|line| Some(line.split_once("] rsync on ")?.1.split_once(" from ")?.0.to_owned()))
            .collect()
    }
}

#[test]
fn the_name_of_a_host_is_never_a_command() {
    let work = Workspace::new().unwrap();
    let bin = work.path().join("bin");
    fs::create_dir_all(work.path().join("hosts")).unwrap();
    fs::write(work.path().join("hosts/known.test.conf"), "").unwrap();
    fs::create_dir(&bin).unwrap();
    std::os::unix::fs::symlink(which::which("echo").unwrap(), bin.join("rsync")).unwrap();
    let program = connect_program_for_any_host().unwrap().replace("%%", "%");
    for (host, file) in [
        ("Known.TEST", "hosts/known.test.conf"),
        ("'known.test'", "hosts/known.test.conf"),
        ("a'$(echo ran >&2)\"`echo ran >&2`;echo ran >&2", "rsyncd.conf"),
        ("a\necho ran >&2", "rsyncd.conf"),
    ] {
        let mut shell = Command::new("sh");
        shell.args(["-c", &program.replace("%H", host)]).env(WORK_VARIABLE, work.path());
        let output = shell.env("PATH", format!("{}:/usr/bin:/bin", bin.display())).output().unwrap();
        let expected = format!("--daemon --config={}/{file}\n", work.path().display());
        assert_eq!((String::from_utf8(output.stdout).unwrap(), output.stderr), (expected, Vec::new()), "{host}");
    }
}
