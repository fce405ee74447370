//! A daemon with one flaw of choice, for testing `rtr/`: `daemon_stand_in FLAW TAL REPOSITORY PORT`. It is the
//! reference validator otherwise, validates on SIGUSR1, and has versions 0 to 2 of RTR.

use std::collections::BTreeMap;
use std::io::{self, Read, Write};
use std::net::{IpAddr, Ipv4Addr, TcpListener, TcpStream};
use std::path::Path;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant, SystemTime, UNIX_EPOCH};
use std::{env, fs, process, thread};

use anyhow::{Context, Result};
use nix::sys::signal::{SigSet, Signal};
use reference::{Options, Tal};
use spec::{ContentTypes, Profile};

/// By the PDU's type and the fields that name the record. The value is an ASPA's providers.
type Table = BTreeMap<(u8, Vec<u8>), Vec<u8>>;

const ASPA: u8 = 11;

struct Cache {
    flaw: String,
    session: u16,
    /// By serial.
    tables: Mutex<Vec<Arc<Table>>>,
}

struct Session<'a> {
    cache: &'a Cache,
    stream: TcpStream,
    version: Option<u8>,
    /// The last serial that the router has heard of.
    told: usize,
    last_notify: Option<Instant>,
}

fn main() -> Result<()> {
    let [flaw, tal, repository, port]: [String; 4] =
        Vec::from_iter(env::args().skip(1)).try_into().ok().context("four arguments are needed")?;
    let signals = SigSet::from(Signal::SIGUSR1);
    signals.thread_block()?;
    let now = SystemTime::now().duration_since(UNIX_EPOCH)?.as_secs();
    let session = if flaw == "fixed-session" { 7 } else { (now as u16).wrapping_mul(4) };
    let tables = Mutex::new(vec![validate(&flaw, &tal, &repository)?.into()]);
    let cache = Arc::new(Cache { flaw, session, tables });
    let (listener, shared) = (TcpListener::bind((Ipv4Addr::LOCALHOST, port.parse()?))?, Arc::clone(&cache));
    thread::spawn(move || {
        for (stream, cache) in listener.incoming().flatten().map(|stream| (stream, Arc::clone(&shared))) {
            thread::spawn(move || Session { cache: &cache, stream, version: None, told: 0, last_notify: None }.serve());
        }
    });
    loop {
        signals.wait()?;
        let table = validate(&cache.flaw, &tal, &repository)?;
        let mut tables = cache.tables.lock().unwrap();
        if tables.last().is_some_and(|last| **last != table) {
            tables.push(table.into());
        }
    }
}

fn validate(flaw: &str, tal: &str, repository: &str) -> Result<Table> {
    let options = Options::new(Profile::Current, "2026-01-01T00:00:00Z".parse()?, ContentTypes::default());
    let payloads = reference::validate(
        &Tal::parse(&fs::read(tal)?)?,
        &reference::Mirror::open(Path::new(repository))?,
        None,
        &options,
        &|_| {},
    )?
    .all_payloads()?;
    let mut table = Table::new();
    for roa in payloads.roas {
        let (kind, address) = match roa.prefix.addr() {
            IpAddr::V4(address) => (4, address.octets().to_vec()),
            IpAddr::V6(address) => (6, address.octets().to_vec()),
        };
        let lengths = [roa.prefix.prefix_len(), roa.max_length, 0];
        table.insert((kind, [&lengths[..], &address, &roa.asn.to_be_bytes()].concat()), Vec::new());
    }
    for mut aspa in payloads.aspas {
        let has_others = aspa.providers.len() > 1;
        aspa.providers.retain(|&provider| provider != 0 || !has_others);
        if flaw == "providers-descending" {
            aspa.providers.reverse();
        }
        let providers = aspa.providers.iter().flat_map(|provider| provider.to_be_bytes()).collect();
        table.insert((ASPA, aspa.customer.to_be_bytes().into()), providers);
    }
    Ok(table)
}

fn pdu(version: u8, kind: u8, field: u16, body: &[u8]) -> Vec<u8> {
    [&[version, kind][..], &field.to_be_bytes(), &(8 + body.len() as u32).to_be_bytes(), body].concat()
}

impl Session<'_> {
    fn has(&self, flaw: &str) -> bool {
        self.cache.flaw == flaw
    }

    fn id(&self, version: u8) -> u16 {
        self.cache.session + u16::from(version)
    }

    fn serve(&mut self) -> io::Result<()> {
        self.stream.set_read_timeout(Some(Duration::from_millis(20)))?;
        self.stream.set_nodelay(true)?;
        while self.answer()? {}
        Ok(())
    }

    /// It notifies while it waits.
    fn read(&mut self, count: usize) -> io::Result<Vec<u8>> {
        let (mut octets, mut filled) = (vec![0; count], 0);
        while filled < count {
            match self.stream.read(&mut octets[filled..]) {
                Ok(more) if more == 0 || more < count && self.has("whole-reads") => {
                    return Err(io::ErrorKind::UnexpectedEof.into());
                }
                Ok(more) => filled += more,
                Err(error) if error.kind() == io::ErrorKind::WouldBlock => self.notify()?,
                Err(error) => return Err(error),
            }
        }
        Ok(octets)
    }

    fn notify(&mut self) -> io::Result<()> {
        let serial = self.cache.tables.lock().unwrap().len() - 1;
        let may = self.has("notify-always") || self.last_notify.is_none_or(|last| last.elapsed().as_secs() >= 60);
        let Some(version) = self.version.filter(|_| may && serial > self.told) else { return Ok(()) };
        (self.told, self.last_notify) = (serial, Some(Instant::now()));
        self.stream.write_all(&pdu(version, 0, self.id(version), &(serial as u32).to_be_bytes()))
    }

    /// Whether the session goes on.
    fn answer(&mut self) -> io::Result<bool> {
        let header = self.read(8)?;
        let (version, session) = (header[0], u16::from_be_bytes([header[2], header[3]]));
        let serial = match (header[1], &header[4..]) {
            (10, _) if !self.has("error-for-error") => return Ok(false),
            _ if self.version.is_some_and(|agreed| agreed != version) && !self.has("any-version") => {
                return self.refuse(8);
            }
            _ if version > 2 => return self.refuse(4),
            (2, [0, 0, 0, 8]) => None,
            (1, [0, 0, 0, 12]) => Some(self.read(4)?.iter().fold(0, |serial, &octet| serial << 8 | usize::from(octet))),
            (1 | 2, _) => return self.refuse(0),
            (200, _) if self.has("dies") => process::abort(),
            _ => return self.refuse(5),
        };
        if serial.is_some() && session != self.id(version) && !(self.has("any-session") && self.version.is_some()) {
            return self.refuse(0);
        }
        self.version = Some(version);
        let tables = self.cache.tables.lock().unwrap().clone();
        self.told = tables.len() - 1;
        let serial = serial.map(|serial| if self.has("any-serial") { serial.min(self.told) } else { serial });
        let answer = match serial {
            Some(serial) if serial > self.told => pdu(version, 8, 0, &[]),
            Some(serial) if self.has("every-change") => self.data(version, &tables[serial..]),
            Some(serial) => self.data(version, &[Arc::clone(&tables[serial]), Arc::clone(&tables[self.told])]),
            None => self.data(version, &[Arc::default(), Arc::clone(&tables[self.told])]),
        };
        self.stream.write_all(&answer).map(|()| true)
    }

    fn refuse(&mut self, code: u16) -> io::Result<bool> {
        self.stream.write_all(&pdu(self.version.unwrap_or(2), 10, code, &[0; 8]))?;
        Ok(self.has("stays-open") && code == 5)
    }

    /// The changes from each table to the next.
    fn data(&self, version: u8, tables: &[Arc<Table>]) -> Vec<u8> {
        let record = |(kind, name): &(u8, Vec<u8>), flags: u8, providers: &[u8]| match *kind {
            ASPA if version < 2 => Vec::new(),
            ASPA => pdu(version, ASPA, u16::from(flags) << 8, &[name, providers].concat()),
            _ => pdu(version, *kind, self.has("reserved-set").into(), &[&[flags][..], name].concat()),
        };
        let mut answer = pdu(version, 3, self.id(version), &[]);
        for [old, new] in tables.array_windows() {
            let withdrawals = if self.has("no-withdrawals") { 0 } else { 1 + usize::from(self.has("withdraws-twice")) };
            let ended = old.keys().filter(|key| !new.contains_key(key));
            answer.extend(ended.flat_map(|key| record(key, 0, &[]).repeat(withdrawals)));
            let is_due = |key: &(u8, Vec<u8>)| old.get(key) != new.get(key) || self.has("announces-all");
            answer.extend(new.iter().filter(|(key, _)| is_due(key)).flat_map(|(key, rest)| record(key, 1, rest)));
        }
        let end =
            [self.told as u32, 3600, 600, if self.has("expires-early") { 600 } else { 7200 }].map(u32::to_be_bytes);
        answer.extend(pdu(version, 7, self.id(version), &end[..if version == 0 { 1 } else { 4 }].concat()));
        answer
    }
}
