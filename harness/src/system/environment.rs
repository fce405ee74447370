//! The variables that a validator must not inherit.

use std::ffi::OsStr;
use std::process::Command;

/// They would send a validator elsewhere, keep it from starting, or make its output differ from machine to machine.
pub const DISTURBING: [&str; 20] = [
    "http_proxy",
    "https_proxy",
    "all_proxy",
    "no_proxy",
    "HTTP_PROXY",
    "HTTPS_PROXY",
    "ALL_PROXY",
    "NO_PROXY",
    "RSYNC_PROXY",
    "RSYNC_RSH",
    "RSYNC_SHELL",
    "RSYNC_ICONV",
    "RSYNC_PARTIAL_DIR",
    "RSYNC_MAX_ALLOC",
    "SSL_CERT_FILE",
    "SSL_CERT_DIR",
    "CURL_CA_BUNDLE",
    "POSIXLY_CORRECT",
    "CLICOLOR_FORCE",
    "RUST_BACKTRACE",
];

pub fn undisturbed(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    for name in DISTURBING {
        command.env_remove(name);
    }
    command
}
