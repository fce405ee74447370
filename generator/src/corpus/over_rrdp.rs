//! The files that offer a repository folder over RRDP: one snapshot, and the trust anchor's certificate.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;

use anyhow::Result;
use sha2::{Digest, Sha256};
use walkdir::WalkDir;

use crate::case::Ca;
use crate::objects::rrdp::{self, Reference};
use crate::settings::Settings;

/// Writes them into `out` by host and path, and returns the URI of the certificate, for a TAL that needs no rsync.
/// Each `out` gets a session of its own.
pub fn write_rrdp(settings: &Settings, repository: &Path, out: &Path) -> Result<String> {
    let (host, session) = (settings.host(), &rrdp::session_id(&out.to_string_lossy()));
    let (folder, snapshot) = (out.join(host), format!("{session}/snapshot.xml"));
    fs::create_dir_all(folder.join(session))?;
    let hash = write_snapshot(&folder.join(&snapshot), session, repository)?;
    let snapshot = Reference { uri: format!("https://{host}/{snapshot}"), hash };
    fs::write(folder.join("notification.xml"), rrdp::notification(session, 1, &snapshot, &[]))?;
    let certificate = Ca::trust_anchor().certificate_path();
    fs::copy(repository.join(&settings.uri(&certificate)["rsync://".len()..]), folder.join(&certificate))?;
    Ok(format!("https://{host}/{certificate}"))
}

/// One object at a time, since a corpus can be larger than memory. Returns the snapshot's hash.
fn write_snapshot(path: &Path, session: &str, repository: &Path) -> Result<String> {
    let (mut file, mut hash) = (BufWriter::new(File::create(path)?), Sha256::new());
    let mut write = |text: String| {
        hash.update(&text);
        file.write_all(text.as_bytes())
    };
    let [start, end] = rrdp::root_tags("snapshot", session, 1);
    write(start)?;
    for entry in WalkDir::new(repository).sort_by_file_name() {
        let entry = entry?;
        if entry.file_type().is_file() {
            let uri = format!("rsync://{}", entry.path().strip_prefix(repository)?.display());
            write(rrdp::publish(&uri, None, &fs::read(entry.path())?))?;
        }
    }
    write(end)?;
    file.flush()?;
    Ok(hex::encode(hash.finalize()))
}
