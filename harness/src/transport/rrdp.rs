//! A repository over RRDP (RFC 8182): one snapshot, behind TLS from a throwaway CA.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::net::TcpStream;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Context, Result};
use base64::prelude::{BASE64_STANDARD, Engine};
use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, DnType, IsCa, KeyPair, KeyUsagePurpose};
use ring::digest;
use rustls::pki_types::PrivatePkcs8KeyDer;
use rustls::{ServerConfig, ServerConnection, StreamOwned};
use spec::index::Index;
use walkdir::WalkDir;

use super::proxy::{Proxy, read_request};
use super::{split_uri, trust_anchor};

const CA_NAME: &str = "rpki-conformance throwaway ca";
const ROOT_ATTRIBUTES: &str = r#"xmlns="http://www.ripe.net/rpki/rrdp" version="1""#;
const SNAPSHOT: &str = "/snapshot.xml";
const TRUST_ANCHOR: &str = "/ta.cer";

pub struct Rrdp {
    proxy: Proxy,
    pub ca_file: PathBuf,
    /// Holds the CA's certificate under OpenSSL's hashed name.
    pub ca_folder: PathBuf,
    /// For the TAL, since rsync is not to be used.
    pub trust_anchor_uri: String,
    has_served_snapshot: Arc<AtomicBool>,
}

impl Rrdp {
    /// Writes the documents and the CA's certificate into `work`, and serves them until dropped.
    pub fn start(work: &Path, repository: &Path, index: &Index) -> Result<Self> {
        let (host, notification_path) = split_uri(&index.notify_uri);
        let (snapshot, notification) = (work.join("snapshot.xml"), work.join("notification.xml"));
        let session = format!(r#"{ROOT_ATTRIBUTES} session_id="{}" serial="1""#, session_id()?);
        let hash = write_snapshot(&snapshot, &session, repository).context("cannot write the RRDP snapshot")?;
        fs::write(
            &notification,
            format!(
                "<notification {session}>\n<snapshot uri=\"https://{host}{SNAPSHOT}\" hash=\"{hash}\"/>\n</notification>\n"
            ),
        )?;

        let documents = HashMap::from([
            (format!("/{notification_path}"), notification),
            (SNAPSHOT.into(), snapshot),
            (TRUST_ANCHOR.into(), trust_anchor(repository, index)),
        ]);

        let (config, ca_pem) = tls(host)?;
        let (ca_file, ca_folder) = (work.join("tls-ca.pem"), work.join("tls-ca"));
        fs::create_dir(&ca_folder)?;
        [&ca_file, &ca_folder.join(hashed_name())].iter().try_for_each(|path| fs::write(path, &ca_pem))?;
        let has_served_snapshot: Arc<AtomicBool> = Arc::default();
        let flag = Arc::clone(&has_served_snapshot);
        let proxy = Proxy::start(format!("{host}:443"), move |stream| answer(stream, &config, &documents, &flag))?;
        Ok(Self {
            proxy,
            ca_file,
            ca_folder,
            trust_anchor_uri: format!("https://{host}{TRUST_ANCHOR}"),
            has_served_snapshot,
        })
    }

    pub fn proxy_url(&self) -> String {
        format!("http://{}", self.proxy.address)
    }

    pub fn has_served_snapshot(&self) -> bool {
        self.has_served_snapshot.load(Ordering::SeqCst)
    }
}

fn answer(
    stream: TcpStream,
    config: &Arc<ServerConfig>,
    documents: &HashMap<String, PathBuf>,
    has_served_snapshot: &AtomicBool,
) -> io::Result<()> {
    let mut tls = StreamOwned::new(ServerConnection::new(Arc::clone(config)).map_err(io::Error::other)?, stream);
    let (method, target) = read_request(&mut tls)?;
    match documents.get(&target).filter(|_| method == "GET") {
        Some(path) => {
            let file = File::open(path)?;
            has_served_snapshot.fetch_or(target == SNAPSHOT, Ordering::SeqCst);
            write!(tls, "HTTP/1.1 200 OK\r\nContent-Length: {}\r\nConnection: close\r\n\r\n", file.metadata()?.len())?;
            io::copy(&mut io::BufReader::with_capacity(1 << 16, file), &mut tls)?;
        }
        None => tls.write_all(b"HTTP/1.1 404 Not Found\r\nContent-Length: 0\r\nConnection: close\r\n\r\n")?,
    }
    tls.conn.send_close_notify();
    tls.flush()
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

/// The server's configuration, and its CA's certificate as PEM. No private key is written anywhere.
fn tls(host: &str) -> Result<(Arc<ServerConfig>, String)> {
    let mut ca = CertificateParams::default();
    ca.distinguished_name.push(DnType::CommonName, CA_NAME);
    (ca.is_ca, ca.key_usages) = (IsCa::Ca(BasicConstraints::Constrained(0)), vec![KeyUsagePurpose::KeyCertSign]);
    let ca = CertifiedIssuer::self_signed(ca, KeyPair::generate()?)?;
    let mut server = CertificateParams::new([host.to_owned()])?;
    server.distinguished_name.push(DnType::CommonName, host);
    server.use_authority_key_identifier_extension = true;
    let key = KeyPair::generate()?;
    let chain = vec![server.signed_by(&key, &ca)?.der().clone()];
    #[allow(
        deprecated,
        reason = "it lacks post-quantum key exchange, which public test data on loopback does not need"
    )]
    let config = ServerConfig::builder_with_provider(Arc::new(rustls::crypto::ring::default_provider()))
        .with_safe_default_protocol_versions()?
        .with_no_client_auth()
        .with_single_cert(chain, PrivatePkcs8KeyDer::from(key.serialize_der()).into())?;
    Ok((Arc::new(config), ca.pem()))
}

/// OpenSSL looks a CA up by the SHA-1 hash of its name's sets, in lower case and as UTF8String.
fn hashed_name() -> String {
    let length = CA_NAME.len() as u8;
    let name = [&[0x31, length + 9, 0x30, length + 7, 0x06, 3, 0x55, 4, 3, 0x0c, length], CA_NAME.as_bytes()].concat();
    let mut start = digest::digest(&digest::SHA1_FOR_LEGACY_USE_ONLY, &name).as_ref()[..4].to_vec();
    start.reverse();
    format!("{}.0", hex::encode(start))
}
