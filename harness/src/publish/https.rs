//! A folder over HTTPS, behind the proxy and with TLS from a throwaway CA.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::{self, Read, Write};
use std::net::TcpStream;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use anyhow::Result;
use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, DnType, IsCa, KeyPair, KeyUsagePurpose};
use ring::digest;
use rustls::pki_types::PrivatePkcs8KeyDer;
use rustls::{ServerConfig, ServerConnection, StreamOwned};
use spec::index::Index;
use spec::scenario::{MISNAMED_HOST, OTHER_HOST};

use super::proxy::Proxy;
use super::request::Request;
use super::response::{Afterwards, Site, send};
use super::transport::split_uri;
use crate::system::caps;
use crate::system::mutex::lock;

const CA_NAME: &str = "rpki-conformance throwaway ca";
/// Of different URLs in one step.
const MOST_NOTED: usize = 100_000;

pub struct Https {
    proxy: Proxy,
    pub ca_file: PathBuf,
    /// Holds the CA's certificate under OpenSSL's hashed name.
    pub ca_folder: PathBuf,
    server: Arc<Server>,
}

struct Server {
    config: Arc<ServerConfig>,
    site: Site,
    requests: Mutex<Requests>,
}

#[derive(Default)]
pub struct Requests {
    /// The URLs have no port.
    pub urls: BTreeMap<String, Asked>,
    /// Those that a client has begun TLS with.
    pub hosts: BTreeSet<String>,
    /// The first way in which a request broke the rules. It continues the word "it".
    pub fault: Option<String>,
    /// A client has refused the TLS certificate of a server that it is valid for.
    pub is_certificate_refused: bool,
}

/// All requests for one URL.
#[derive(Clone, Copy)]
pub struct Asked {
    /// Each had If-Modified-Since.
    pub is_conditional: bool,
    /// Why none of them got to see all that the file's behaviour is about.
    pub missed: Option<&'static str>,
}

impl Requests {
    pub fn add_url(&mut self, url: String, new: Asked) {
        let all = self.urls.entry(url).or_insert(new);
        all.is_conditional &= new.is_conditional;
        all.missed = all.missed.and(new.missed);
    }
}

impl Https {
    /// Writes the CA's certificate into `work`, and serves `root` until dropped.
    pub fn start(work: &Path, root: &Path, index: &Index) -> Result<Self> {
        let (host, _) = split_uri(&index.notify_uri);
        let (config, ca_pem) = tls(host)?;
        let (ca_file, ca_folder) = (work.join("tls-ca.pem"), work.join("tls-ca"));
        fs::create_dir(&ca_folder)?;
        [&ca_file, &ca_folder.join(hashed_name())].iter().try_for_each(|path| fs::write(path, &ca_pem))?;
        let server = Arc::new(Server { config, site: Site::new(root), requests: Mutex::default() });
        let (hosts, shared) = ([host, OTHER_HOST, MISNAMED_HOST].map(String::from), Arc::clone(&server));
        let proxy = Proxy::start(hosts.into(), move |host, plain, stream| shared.answer(host, plain, stream))?;
        Ok(Self { proxy, ca_file, ca_folder, server })
    }

    pub fn proxy_url(&self) -> String {
        format!("http://{}", self.proxy.address)
    }

    /// Those since the last call.
    pub fn take_requests(&self) -> Requests {
        std::mem::take(&mut lock(&self.server.requests))
    }
}

impl Server {
    /// The same files can be had without TLS, or a validator that follows an http URI would go unseen.
    fn answer(&self, host: &str, plain: Option<Request>, mut stream: TcpStream) -> io::Result<()> {
        if let Some(request) = plain {
            return send(self.site.response(host, &request)?, &request, &mut stream).map(drop);
        }
        lock(&self.requests).hosts.insert(host.into());
        let mut tls =
            StreamOwned::new(ServerConnection::new(Arc::clone(&self.config)).map_err(io::Error::other)?, stream);
        loop {
            let request = Request::read(&mut tls).inspect_err(|error| self.note_failure(host, error))?;
            let response = self.site.response(host, &request)?;
            self.note(host, &request, response.missed);
            match send(response, &request, &mut tls)? {
                Afterwards::Keep => {}
                Afterwards::Close => break,
                Afterwards::Hold => {
                    tls.sock.set_read_timeout(Some(caps::STREAM_TIME))?;
                    return tls.read(&mut [0]).map(drop);
                }
            }
        }
        tls.conn.send_close_notify();
        tls.flush()
    }

    fn note(&self, host: &str, request: &Request, missed: Option<&'static str>) {
        let mut requests = lock(&self.requests);
        if requests.urls.len() < MOST_NOTED {
            let is_conditional = request.values("if-modified-since").next().is_some();
            requests.add_url(format!("https://{host}{}", request.target), Asked { is_conditional, missed });
        }
        requests.fault = requests.fault.take().or_else(|| request.fault(host));
    }

    fn note_failure(&self, host: &str, error: &io::Error) {
        let mut requests = lock(&self.requests);
        requests.is_certificate_refused |= host != MISNAMED_HOST && is_about_certificate(error);
        if error.kind() == io::ErrorKind::InvalidInput {
            requests.fault.get_or_insert(format!("sent {host} a request that cannot be parsed: {error}"));
        }
    }
}

fn is_about_certificate(error: &io::Error) -> bool {
    use rustls::AlertDescription::{BadCertificate, CertificateUnknown, UnknownCA};
    let cause = error.get_ref().and_then(|cause| cause.downcast_ref());
    matches!(cause, Some(rustls::Error::AlertReceived(BadCertificate | CertificateUnknown | UnknownCA)))
}

/// A CA that has signed nothing, as PEM. A client that gets it as its bundle still has to be told of the real one.
pub fn unrelated_ca() -> Result<String> {
    Ok(authority("rpki-conformance unrelated ca")?.pem())
}

/// The server's configuration, and its CA's certificate as PEM. No private key is written anywhere.
fn tls(host: &str) -> Result<(Arc<ServerConfig>, String)> {
    let ca = authority(CA_NAME)?;
    let mut server = CertificateParams::new([host.to_owned(), OTHER_HOST.into()])?;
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

fn authority(name: &str) -> Result<CertifiedIssuer<'static, KeyPair>> {
    let mut ca = CertificateParams::default();
    ca.distinguished_name.push(DnType::CommonName, name);
    (ca.is_ca, ca.key_usages) = (IsCa::Ca(BasicConstraints::Constrained(0)), vec![KeyUsagePurpose::KeyCertSign]);
    Ok(CertifiedIssuer::self_signed(ca, KeyPair::generate()?)?)
}

/// OpenSSL looks a CA up by the SHA-1 hash of its name's sets, in lower case and as UTF8String.
fn hashed_name() -> String {
    let length = CA_NAME.len() as u8;
    let name = [&[0x31, length + 9, 0x30, length + 7, 0x06, 3, 0x55, 4, 3, 0x0c, length], CA_NAME.as_bytes()].concat();
    let mut start = digest::digest(&digest::SHA1_FOR_LEGACY_USE_ONLY, &name).as_ref()[..4].to_vec();
    start.reverse();
    format!("{}.0", hex::encode(start))
}
