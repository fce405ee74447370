//! A real rsync daemon over a pipe. The client starts it through `RSYNC_CONNECT_PROG`, so it needs no port, DNS or root.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::split_uri;

/// Paths travel in variables, which keeps spaces, quotes and percent signs away from the shell and from rsync's own
/// expansion.
pub const CONNECT_PROGRAM: &str = "exec rsync --daemon --config=\"$RPKI_CONFORMANCE_WORK/rsyncd.conf\"";
pub const WORK_VARIABLE: &str = "RPKI_CONFORMANCE_WORK";
pub const REPOSITORY_VARIABLE: &str = "RPKI_CONFORMANCE_REPOSITORY";

pub struct Daemon {
    work: PathBuf,
    repository: PathBuf,
}

pub fn require_installed() -> Result<()> {
    which::which("rsync").ok().map(drop).context("rsync is not on PATH\ninstall rsync, or use --transport rrdp")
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
        let log = String::from_utf8_lossy(&fs::read(self.log()).unwrap_or_default()).into_owned();
        log.lines()
            .filter_map(|line| Some(line.split_once("] rsync on ")?.1.split_once(" from ")?.0.to_owned()))
            .collect()
    }
}
