//! Learns which libraries a program has for cryptography and for HTTP. Some of what a validator accepts is their doing.

use std::path::{Path, PathBuf};

use regex::bytes::Regex;

use super::identity::Identity;
use super::program::{External, ask, question};
use crate::system::file::read_regular;

const MAX_FILE_SIZE: usize = 512 << 20;

// A crate leaves the paths of its sources in a program, and a C library the text of its version.
const CRYPTO_CRATE: &str = r"(?-u)/(ring|aws-lc-rs)-(\d+\.\d+\.\d+)/src/";
const CRYPTO_LIBRARY: &str = r"(?-u)\x00(OpenSSL|LibreSSL) (\d+\.\d+\.\d+[a-z]?)[ \x00-]";
const HTTP_LIBRARY: &str = r"(?-u)(libcurl)/(\d+\.\d+\.\d+)";

pub fn add_to(identity: Identity, external: &External) -> Identity {
    let listing = shared_libraries(external).unwrap_or_default();
    // A validator in Rust may load OpenSSL for TLS alone, so what it has within comes first.
    let crypto_library = named_in(&external.program, CRYPTO_CRATE)
        .or_else(|| named_in(&path_in(&listing, "libcrypto.")?, CRYPTO_LIBRARY))
        .or_else(|| named_in(&external.program, CRYPTO_LIBRARY));
    let http_library = path_in(&listing, "libcurl").and_then(|path| named_in(&path, HTTP_LIBRARY));
    Identity { crypto_library, http_library, ..identity }
}

/// With this variable, the dynamic loader lists the libraries in place of starting the program.
fn shared_libraries(External { program, adapter, .. }: &External) -> Option<String> {
    let mut command = question(program, adapter, adapter.version.as_ref()?.arguments()?).ok()?;
    Some(ask(command.env("LD_TRACE_LOADED_OBJECTS", "1")).ok()?.text())
}

fn path_in(listing: &str, name: &str) -> Option<PathBuf> {
    let line = listing.lines().find(|line| line.trim_start().starts_with(name))?;
    Some(line.split_once("=> ")?.1.rsplit_once(" (")?.0.into())
}

fn named_in(file: &Path, pattern: &str) -> Option<String> {
    let bytes = read_regular(file, MAX_FILE_SIZE).ok()?;
    let (_, [name, version]) = Regex::new(pattern).expect("a valid pattern").captures(&bytes)?.extract();
    Some(format!("{} {}", name.escape_ascii(), version.escape_ascii()))
}
