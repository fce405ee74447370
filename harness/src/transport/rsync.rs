//! A real rsync daemon over a pipe. The client starts it through `RSYNC_CONNECT_PROG`, so it needs no port, DNS or root.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use std::time::Duration;

use anyhow::{Context, Result, bail};

use super::{Proxy, split_uri};
use crate::system::environment::undisturbed;
use crate::system::file::read_regular;
use crate::system::process::{self, FLOOD_LIMIT};

/// Paths travel in variables, which keeps spaces, quotes and percent signs away from the shell and from rsync's own
/// expansion.
pub const CONNECT_PROGRAM: &str = "exec rsync --daemon --config=\"$RPKI_CONFORMANCE_WORK/rsyncd.conf\"";
pub const WORK_VARIABLE: &str = "RPKI_CONFORMANCE_WORK";
pub const REPOSITORY_VARIABLE: &str = "RPKI_CONFORMANCE_REPOSITORY";

pub struct Daemon {
    work: PathBuf,
    repository: PathBuf,
}

/// The rsync on PATH, once it has shown that it uses the pipe. One that does not would look the repository's host up.
pub fn program() -> Result<PathBuf> {
    static FOUND: OnceLock<PathBuf> = OnceLock::new();
    if let Some(found) = FOUND.get() {
        return Ok(found.clone());
    }
    let program = which::which("rsync").ok().context("rsync is not on PATH\ninstall rsync, or use --transport rrdp")?;
    let program = std::path::absolute(program)?;
    if !uses_pipe(&program)? {
        bail!(
            "{} ignores RSYNC_CONNECT_PROG, as openrsync does, and so cannot reach the test repository\n\
            install the rsync of rsync.samba.org and put it first on PATH, or use --transport rrdp",
            program.display()
        );
    }
    Ok(FOUND.get_or_init(|| program).clone())
}

fn uses_pipe(program: &Path) -> Result<bool> {
    const SIGN: &str = "the pipe was started";
    let said = |command: &mut Command| process::run(command, Duration::from_secs(20), 1 << 16).map(|run| run.text());
    if said(undisturbed(program).arg("--version"))?.contains("openrsync") {
        return Ok(false);
    }
    // Should it ignore the pipe, it reaches a port of our own, by an address that needs no lookup.
    let decoy = Proxy::listen(|_| Ok(()))?;
    let mut command = undisturbed(program);
    command.arg(format!("rsync://{}/", decoy.address)).env("RSYNC_CONNECT_PROG", format!("echo {SIGN} >&2"));
    Ok(said(&mut command)?.lines().any(|line| line == SIGN))
}

pub fn configuration(base_uri: &str) -> String {
    let (host, path) = split_uri(base_uri);
    let module = path.split('/').next().unwrap_or_default();
    format!(
        "use chroot = no\nreverse lookup = no\nlog file = %{WORK_VARIABLE}%/rsyncd.log\n\n[{module}]\npath = %{REPOSITORY_VARIABLE}%/{host}/{module}\n"
    )
}

impl Daemon {
    /// Writes the daemon's configuration into `work`.
    pub fn prepare(work: &Path, repository: &Path, base_uri: &str) -> Result<Self> {
        let daemon = Self { work: work.into(), repository: repository.into() };
        fs::write(work.join("rsyncd.conf"), configuration(base_uri))
            .and_then(|()| fs::write(daemon.log(), ""))
            .context("cannot configure rsync")?;
        Ok(daemon)
    }

    pub fn log(&self) -> PathBuf {
        self.work.join("rsyncd.log")
    }

    pub fn environment(&self) -> Vec<(String, OsString)> {
        vec![
            ("RSYNC_CONNECT_PROG".into(), CONNECT_PROGRAM.into()),
            (WORK_VARIABLE.into(), self.work.clone().into()),
            (REPOSITORY_VARIABLE.into(), self.repository.clone().into()),
        ]
    }

    /// The paths that clients have asked for.
    pub fn requests(&self) -> Vec<String> {
        let log = String::from_utf8_lossy(&read_regular(&self.log(), FLOOD_LIMIT).unwrap_or_default()).into_owned();
        log.lines()
            .filter_map(|line| Some(line.split_once("] rsync on ")?.1.split_once(" from ")?.0.to_owned()))
            .collect()
    }
}
