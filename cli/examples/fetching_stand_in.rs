//! A validator that fetches over HTTPS and keeps a cache, with one flaw of choice, for testing scenarios:
//! `fetching_stand_in FLAW[=SUBJECT] TAL CACHE PROXY CA_FILE [SECONDS BYTES]`. It is the reference validator otherwise.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};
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
    cache: &'a Path,
    /// The limits of one download.
    time: Duration,
    size: u64,
}

/// A connection that fails once its time is over.
struct Timed(TcpStream, Instant);

fn main() -> Result<()> {
    let mut arguments: Vec<String> = env::args().skip(1).collect();
    let limits = Vec::from_iter(arguments.split_off(5).iter().flat_map(|limit| limit.parse::<u64>()));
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
    let client = Client {
        flaw,
        subject,
        proxy: proxy.trim_start_matches("http://"),
        config: Arc::new(config),
        cache: Path::new(&cache),
        time: Duration::from_secs(limits.first().copied().filter(|_| flaw != "no-timeout").unwrap_or(3600)),
        size: limits.get(1).copied().unwrap_or(100 << 20),
    };
    let options = Options::new(Profile::Current, jiff::Timestamp::now(), ContentTypes::default());
    let state = Path::new(&cache).join("state");
    let state = (!["forget-cache", "drop-on-304"].contains(&flaw)).then_some(state.as_path());
    let validation = reference::validate(&Tal::parse(&fs::read(tal)?)?, &client, state, &options, &|_| {})?;
    let output = serde_json::to_string(&validation.all_payloads()?)?;
    println!("{output}");
    Ok(fs::write(last_output, output)?)
}

impl Remote for Client<'_> {
    fn rsync(&self, _: &str) -> io::Result<Box<dyn Folder + '_>> {
        Err(io::Error::other("rsync is turned off"))
    }

    fn https(&self, url: &str) -> io::Result<Answer> {
        let mut answer = self.get(url)?;
        while let ("follow-for-ever", Answer::Redirect(next)) = (self.flaw, &answer) {
            answer = if next == url { self.get(next)? } else { break };
        }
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
            "quadratic" => {
                let objects = lines().filter(|line| line.starts_with("<publish")).count();
                // In memory, which a busy machine does not change as it does time. It is held until it has been sampled.
                let _pairs = std::hint::black_box(vec![1u8; 22 * objects * objects]);
                std::thread::sleep(Duration::from_secs(u64::from(objects > 100)));
                return Ok(answer);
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
        let rest = url.trim_start_matches("https://");
        let (host, path) = rest.split_once('/').unwrap_or((rest, ""));
        let mut stream = Timed(TcpStream::connect(self.proxy)?, Instant::now() + self.time);
        stream.write_all(format!("CONNECT {host}:443 HTTP/1.1\r\n\r\n").as_bytes())?;
        read_head(&mut stream)?;
        let name = host.to_owned().try_into().map_err(io::Error::other)?;
        let connection = ClientConnection::new(Arc::clone(&self.config), name).map_err(io::Error::other)?;
        let mut tls = StreamOwned::new(connection, stream);
        // It holds the conditions of the next request, a zero octet, and the body.
        let kept = self.cache.join(hex::encode(digest(&SHA256, url.as_bytes())));
        let last = fs::read(&kept).unwrap_or(vec![0]);
        let (conditions, last) = last.split_at(last.iter().position(|&octet| octet == 0).unwrap_or_default());
        let conditions = if self.flaw == "unconditional" { "".into() } else { String::from_utf8_lossy(conditions) };
        let own = if self.flaw == "no-host" { String::new() } else { format!("Host: {host}\r\n") };
        write!(tls, "GET /{path} HTTP/1.1\r\n{own}Accept-Encoding: gzip\r\nConnection: close\r\n{conditions}\r\n")?;
        let mut reader = BufReader::new(tls);
        let mut head = Head::read(&mut reader)?;
        while head.status < 200 {
            head = Head::read(&mut reader)?;
        }
        Ok(match (head.status, head.field("location")) {
            (304, _) if last.len() > 1 && self.flaw != "drop-on-304" => Answer::Body(last[1..].into()),
            (200, _) => {
                let body = self.body(&head, reader)?;
                let pairs = [("last-modified", "If-Modified-Since"), ("etag", "If-None-Match")];
                let lines = pairs.map(|(field, name)| head.field(field).map(|value| format!("{name}: {value}\r\n")));
                fs::write(kept, [String::from_iter(lines.into_iter().flatten()).as_bytes(), &[0], &body].concat())?;
                Answer::Body(body)
            }
            (_, Some(location)) => Answer::Redirect(location),
            (status, None) => Answer::Status(status),
        })
    }

    fn body(&self, head: &Head, reader: impl BufRead) -> io::Result<Vec<u8>> {
        let is_compressed = head.field("content-encoding").is_some();
        let size = if is_compressed && self.flaw == "inflate-without-bound" { u64::MAX } else { self.size };
        let (mut reader, mut body) = (reader.take(size), Vec::new());
        let mut read_exactly = |reader: &mut dyn BufRead, length: u64| {
            let is_whole = reader.take(length).read_to_end(&mut body)? as u64 == length;
            if is_whole { Ok(()) } else { Err(io::Error::other("the body is cut")) }
        };
        match (head.field("transfer-encoding"), head.field("content-length")) {
            (Some(_), _) => loop {
                let mut line = String::new();
                // This flaw inflates what it has, however the stream ends.
                if reader.read_line(&mut line).is_err() && size == u64::MAX {
                    break;
                }
                let Ok(httparse::Status::Complete((_, length))) = httparse::parse_chunk_size(line.as_bytes()) else {
                    return Err(io::Error::other("there is no chunk size"));
                };
                if length == 0 {
                    break;
                }
                read_exactly(&mut reader, length)?;
                reader.read_exact(&mut [0; 2])?;
            },
            (None, Some(length)) => read_exactly(&mut reader, length.parse().map_err(io::Error::other)?)?,
            (None, None) => _ = reader.read_to_end(&mut body)?,
        }
        if is_compressed {
            let compressed = std::mem::take(&mut body);
            flate2::read::GzDecoder::new(&compressed[..]).take(size).read_to_end(&mut body)?;
        }
        Ok(body)
    }
}

struct Head {
    status: u16,
    fields: Vec<(String, String)>,
}

impl Head {
    fn read(stream: &mut impl Read) -> io::Result<Self> {
        let (text, mut room) = (read_head(stream)?, [httparse::EMPTY_HEADER; 20]);
        let mut parsed = httparse::Response::new(&mut room);
        parsed.parse(text.as_bytes()).map_err(io::Error::other)?;
        let field = |one: &httparse::Header<'_>| (one.name.to_lowercase(), String::from_utf8_lossy(one.value).into());
        Ok(Self { status: parsed.code.unwrap_or(500), fields: parsed.headers.iter().map(field).collect() })
    }

    /// Several of one name are a list.
    fn field(&self, name: &str) -> Option<String> {
        let values = self.fields.iter().filter(|(own, _)| own == name).map(|(_, value)| value.clone());
        values.reduce(|list, value| format!("{list}, {value}"))
    }
}

impl Read for Timed {
    fn read(&mut self, room: &mut [u8]) -> io::Result<usize> {
        self.0.set_read_timeout(Some(self.1.saturating_duration_since(Instant::now())))?;
        self.0.read(room)
    }
}

impl Write for Timed {
    fn write(&mut self, octets: &[u8]) -> io::Result<usize> {
        self.0.write(octets)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

fn read_head(stream: &mut impl Read) -> io::Result<String> {
    let mut head: Vec<u8> = Vec::new();
    while !head.ends_with(b"\r\n\r\n") {
        stream.take(u64::from(head.len() < 1 << 16)).read_exact(std::slice::from_mut(head.push_mut(0)))?;
    }
    Ok(String::from_utf8_lossy(&head).into_owned())
}
