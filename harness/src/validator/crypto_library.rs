//! Learns which crypto library a program has. Some of what a validator accepts is that library's doing.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use regex::bytes::Regex;

use super::program::{External, ask, question};
use crate::system::file::read_regular;

const MAX_FILE_SIZE: usize = 512 << 20;

pub fn of(external: &External) -> Option<String> {
    // A validator in Rust may load OpenSSL for TLS alone, so what it has within comes first.
    named_in(&external.program, true)
        .or_else(|| named_in(&shared_library(external)?, false))
        .or_else(|| named_in(&external.program, false))
}

/// With this variable, the dynamic loader lists the libraries in place of starting the program.
fn shared_library(External { program, adapter, .. }: &External) -> Option<PathBuf> {
    let mut command = question(program, adapter, &adapter.version.as_ref()?.arguments).ok()?;
    let listing = ask(command.env("LD_TRACE_LOADED_OBJECTS", "1")).ok()?.text();
    let line = listing.lines().find(|line| line.trim_start().starts_with("libcrypto."))?;
    Some(line.split_once("=> ")?.1.rsplit_once(" (")?.0.into())
}

/// A crate leaves the paths of its sources in a program, and a C library the text of its version.
fn named_in(file: &Path, is_crate: bool) -> Option<String> {
    static PATTERNS: LazyLock<[Regex; 2]> = LazyLock::new(|| {
        [r"(?-u)\x00(OpenSSL|LibreSSL) (\d+\.\d+\.\d+[a-z]?)[ \x00-]", r"(?-u)/(ring|aws-lc-rs)-(\d+\.\d+\.\d+)/src/"]
            .map(|pattern| Regex::new(pattern).expect("a valid pattern"))
    });
    let bytes = read_regular(file, MAX_FILE_SIZE).ok()?;
    let (_, [name, version]) = PATTERNS[usize::from(is_crate)].captures(&bytes)?.extract();
    Some(format!("{} {}", name.escape_ascii(), version.escape_ascii()))
}
