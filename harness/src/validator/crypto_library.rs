//! Learns which crypto library a program has. Some of what a validator accepts is that library's doing.

use std::path::Path;
use std::sync::LazyLock;

use regex::bytes::Regex;

use super::External;
use crate::system::file::read_regular;

const MAX_FILE_SIZE: usize = 512 << 20;

pub fn of(external: &External) -> Option<String> {
    // A validator in Rust may load OpenSSL for TLS alone, so what it has within comes first.
    named_in(&external.program, true)
        .or_else(|| named_in(external.library("libcrypto.")?, false))
        .or_else(|| named_in(&external.program, false))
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
