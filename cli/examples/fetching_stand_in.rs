//! A validator that fetches over HTTPS and keeps a cache, with one flaw of choice, for testing scenarios:
//! `fetching_stand_in FLAW[=SUBJECT] TAL CACHE PROXY CA_FILE`. It is the reference validator otherwise.

use std::io::{self, Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::sync::Arc;
use std::{env, fs, process};

use anyhow::{Context, Result};
use reference::{Answer, Folder, Options, Remote, Tal};
use ring::digest::{SHA256, digest};
use rustls::pki_types::CertificateDer;
use rustls::pki_types::pem::PemObject;
use rustls::{ClientConfig, ClientConnection, RootCertStore, StreamOwned};
use spec::{ContentTypes, Profile};

const SIGNATURE_LENGTH: usize = 256;

struct Client<'a> {
    flaw: &'a str,
    subject: &'a str,
    proxy: &'a str,
    config: Arc<ClientConfig>,
}

fn main() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [flaw, tal, cache, proxy, ca_file]: [String; 5] =
        arguments.try_into().ok().context("five arguments are needed")?;
    let (flaw, subject) = flaw.split_once('=').unwrap_or((&flaw, ""));
    let last_output = Path::new(&cache).join("last-output");
    if let ("fetch-once", Ok(output)) = (flaw, fs::read(&last_output)) {
        return Ok(io::stdout().write_all(&output)?);
    }
    let mut roots = RootCertStore::empty();
    roots.add(CertificateDer::from_pem_file(ca_file)?)?;
    #[allow(deprecated, reason = "public test data on loopback needs no post-quantum key exchange")]
    let config = ClientConfig::builder_with_provider(Arc::new(rustls::crypto::ring::default_provider()))
        .with_safe_default_protocol_versions()?
        .with_root_certificates(roots)
        .with_no_client_auth();
    let client = Client { flaw, subject, proxy: proxy.trim_start_matches("http://"), config: Arc::new(config) };
    let options = Options::new(Profile::Current, "2026-01-01T00:00:00Z".parse()?, ContentTypes::default());
    let state = Path::new(&cache).join("state");
    let state = (flaw != "forget-cache").then_some(state.as_path());
    let validation = reference::validate_remote(&Tal::parse(&fs::read(tal)?)?, &client, state, &options)?;
    let output = serde_json::to_string(&validation.all_payloads()?)?;
    println!("{output}");
    Ok(fs::write(last_output, output)?)
}

impl Remote for Client<'_> {
    fn rsync(&self, _: &str) -> io::Result<Box<dyn Folder + '_>> {
        Err(io::Error::other("rsync is turned off"))
    }

    fn https(&self, url: &str) -> io::Result<Answer> {
        let answer = self.get(url)?;
        let Answer::Body(body) = &answer else { return Ok(answer) };
        let lines = || str::from_utf8(body).unwrap_or_default().split_inclusive('\n');
        let is_notification = url.ends_with("/notification.xml");
        let is_meant = url.contains(self.subject) && url.ends_with("/delta.xml");
        Ok(Answer::Body(match self.flaw {
            "no-deltas" if is_notification => {
                lines().filter(|line| !line.starts_with("<delta")).collect::<String>().into()
            }
            "ignore-delta-hash" if is_notification => {
                lines().map(|line| self.with_true_hash(line)).collect::<String>().into()
            }
            // The subject is a valid certificate, which stands in for any that differs from it only in its signature.
            "skip-anchor-signature" if url.ends_with(".cer") => {
                let valid = fs::read(self.subject)?;
                if body.starts_with(&valid[..valid.len() - SIGNATURE_LENGTH]) { valid } else { body.clone() }
            }
            "crash" if is_meant => process::abort(),
            "hang" if is_meant => loop {
                std::thread::park();
            },
            _ => return Ok(answer),
        }))
    }

    fn offers_rrdp(&self) -> bool {
        true
    }
}

impl Client<'_> {
    fn with_true_hash(&self, line: &str) -> String {
        let parts: Vec<&str> = line.split('"').collect();
        match (line.starts_with("<delta") && parts.len() > 5).then(|| self.get(parts[3])) {
            Some(Ok(Answer::Body(delta))) => line.replace(parts[5], &hex::encode(digest(&SHA256, &delta))),
            _ => line.into(),
        }
    }

    fn get(&self, url: &str) -> io::Result<Answer> {
        let (host, path) = url.trim_start_matches("https://").split_once('/').unwrap_or_default();
        let mut stream = TcpStream::connect(self.proxy)?;
        stream.write_all(format!("CONNECT {host}:443 HTTP/1.1\r\n\r\n").as_bytes())?;
        read_head(&mut stream)?;
        let name = host.to_owned().try_into().map_err(io::Error::other)?;
        let connection = ClientConnection::new(Arc::clone(&self.config), name).map_err(io::Error::other)?;
        let mut tls = StreamOwned::new(connection, stream);
        // It keeps no answers, and so names a date that each file is newer than.
        let since =
            if self.flaw == "unconditional" { "" } else { "If-Modified-Since: Thu, 01 Jan 1970 00:00:00 GMT\r\n" };
        tls.write_all(format!("GET /{path} HTTP/1.1\r\nHost: {host}\r\nConnection: close\r\n{since}\r\n").as_bytes())?;
        let (head, mut body) = (read_head(&mut tls)?, Vec::new());
        tls.read_to_end(&mut body)?;
        let status = head.split(' ').nth(1).and_then(|status| status.parse().ok()).unwrap_or_default();
        Ok(match head.lines().find_map(|line| line.strip_prefix("Location: ")) {
            Some(location) => Answer::Redirect(location.into()),
            None if status == 200 => Answer::Body(body),
            None => Answer::Status(status),
        })
    }
}

fn read_head(stream: &mut impl Read) -> io::Result<String> {
    let mut head: Vec<u8> = Vec::new();
    while !head.ends_with(b"\r\n\r\n") {
        stream.read_exact(std::slice::from_mut(head.push_mut(0)))?;
    }
    Ok(String::from_utf8_lossy(&head).into_owned())
}
