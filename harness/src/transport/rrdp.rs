//! The files that offer a repository over RRDP (RFC 8182): one snapshot, and the trust anchor's certificate.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;

use anyhow::{Context, Result};
use base64::prelude::{BASE64_STANDARD, Engine};
use ring::digest;
use spec::index::Index;
use walkdir::WalkDir;

use super::{split_uri, trust_anchor};

const ROOT_ATTRIBUTES: &str = r#"xmlns="http://www.ripe.net/rpki/rrdp" version="1""#;
pub const SNAPSHOT: &str = "snapshot.xml";

/// Writes them into `root` by host and path, and returns the URI of the certificate, for a TAL that needs no rsync.
pub fn publish(root: &Path, repository: &Path, index: &Index) -> Result<String> {
    let ((host, notification), id) = (split_uri(&index.notify_uri), session_id()?);
    let (folder, session) = (root.join(host), format!(r#"{ROOT_ATTRIBUTES} session_id="{id}" serial="1""#));
    fs::create_dir_all(folder.join(&id))?;
    let hash = write_snapshot(&folder.join(&id).join(SNAPSHOT), &session, repository)
        .context("cannot write the RRDP snapshot")?;
    let snapshot = format!(r#"<snapshot uri="https://{host}/{id}/{SNAPSHOT}" hash="{hash}"/>"#);
    fs::write(folder.join(notification), format!("<notification {session}>\n{snapshot}\n</notification>\n"))?;
    fs::copy(trust_anchor(repository, index), folder.join("ta.cer"))?;
    Ok(format!("https://{host}/ta.cer"))
}

/// Returns the snapshot's hash.
fn write_snapshot(path: &Path, session: &str, repository: &Path) -> Result<String> {
    let (mut file, mut hash) = (BufWriter::new(File::create(path)?), digest::Context::new(&digest::SHA256));
    let mut write = |text: String| {
        hash.update(text.as_bytes());
        file.write_all(text.as_bytes())
    };
    write(format!("<snapshot {session}>\n"))?;
    for entry in WalkDir::new(repository).sort_by_file_name() {
        let entry = entry?;
        if entry.file_type().is_file() {
            let name = entry
                .path()
                .strip_prefix(repository)?
                .to_string_lossy()
                .replace('&', "&amp;")
                .replace('<', "&lt;")
                .replace('"', "&quot;");
            write(format!(
                "<publish uri=\"rsync://{name}\">{}</publish>\n",
                BASE64_STANDARD.encode(fs::read(entry.path())?)
            ))?;
        }
    }
    write("</snapshot>\n".into())?;
    file.flush()?;
    Ok(hex::encode(hash.finish()))
}

/// A version 4 UUID.
fn session_id() -> Result<String> {
    let random: [u8; 16] = ring::rand::generate(&ring::rand::SystemRandom::new())
        .ok()
        .context("the system gives no random numbers")?
        .expose();
    let digits = hex::encode(random);
    Ok(format!("{}-{}-4{}-8{}-{}", &digits[..8], &digits[8..12], &digits[13..16], &digits[17..20], &digits[20..]))
}
