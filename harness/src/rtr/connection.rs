//! A router with its connection to a cache. Each wait has a limit, and so has each answer's size.

use std::io::{ErrorKind, Read, Write};
use std::net::{Shutdown, SocketAddr, TcpStream};
use std::time::Duration;

use anyhow::Result;
use spec::clauses::rtr;
use spec::rtr::{Answer, Pdu};

use super::pdu;
use super::router::{Heard, Query, Router};
use crate::system::caps;
use crate::system::timer::Timer;

const LONGEST_READ: Duration = Duration::from_millis(50);

pub struct Connection {
    pub router: Router,
    pub address: SocketAddr,
    stream: Option<TcpStream>,
    unread: Vec<u8>,
}

impl Connection {
    /// It is opened when it is first used.
    pub fn new(address: SocketAddr) -> Self {
        Self { router: Router::default(), address, stream: None, unread: Vec::new() }
    }

    pub fn is_open(&self) -> bool {
        self.stream.is_some()
    }

    /// A cache that does not listen shows as a connection that has ended.
    pub fn open(&mut self) {
        let connect = || {
            let stream = TcpStream::connect_timeout(&self.address, Duration::from_secs(2))?;
            stream.set_nodelay(true)?;
            stream.set_write_timeout(Some(Duration::from_secs(1)))?;
            stream.set_read_timeout(Some(LONGEST_READ)).map(|()| stream)
        };
        self.stream = self.stream.take().or_else(|| connect().ok());
    }

    pub fn close(&mut self) {
        (self.stream, self.unread, self.router.agreed) = (None, Vec::new(), None);
    }

    pub fn end_own_direction(&self) {
        self.stream.iter().for_each(|stream| _ = stream.shutdown(Shutdown::Write));
    }

    /// A cache that has closed the connection shows that in the next read.
    pub fn write(&mut self, octets: &[u8]) {
        self.open();
        self.stream.iter_mut().for_each(|stream| _ = stream.write_all(octets));
    }

    /// Its octets, and what the router then waits for.
    pub fn encode(&self, pdu: &Pdu, version: u8) -> (Vec<u8>, Query) {
        let (session, serial) = self.router.state.map_or((0, 0), |state| (state.session, state.serial));
        let (kind, field, length, body): (u8, u16, u32, Vec<u8>) = match *pdu {
            Pdu::SerialQuery { session_plus, serial_plus } => {
                (1, session.wrapping_add(session_plus), 12, serial.wrapping_add(serial_plus).to_be_bytes().into())
            }
            Pdu::Raw { pdu_type, field, length, ref body } => (pdu_type, field, length, body.clone()),
            Pdu::ResetQuery => (2, 0, 8, Vec::new()),
        };
        let octets = [&[version, kind][..], &field.to_be_bytes(), &length.to_be_bytes(), &body].concat();
        (octets, Query { version, session: (kind == 1).then_some(field) })
    }

    pub fn ask(&mut self, pdu: &Pdu, version: u8, wait: Duration, timer: &mut Timer) -> Result<Heard> {
        let (octets, query) = self.encode(pdu, version);
        self.write(&octets);
        self.read(Some(query), wait, timer)
    }

    /// A Serial Notify is an answer only where there is no query.
    pub fn read(&mut self, query: Option<Query>, wait: Duration, timer: &mut Timer) -> Result<Heard> {
        self.router.awaits(query);
        self.read_on(query.is_none(), wait, timer)
    }

    /// Goes on with an answer that may have begun.
    pub fn read_on(&mut self, is_listening: bool, wait: Duration, timer: &mut Timer) -> Result<Heard> {
        let (end, mut size, mut chunk) = (timer.look()? + wait, 0, vec![0; 1 << 16]);
        loop {
            let fault = match self.take_pdus(is_listening) {
                Ok(Some(heard)) => return Ok(heard),
                Ok(None) => (size > caps::RTR_ANSWER).then(|| "sent a response of more than 64 MiB".into()),
                Err(fault) => Some(fault),
            };
            if let Some(fault) = fault {
                self.router.breaches.add(rtr::FORMAT, fault);
                break;
            } else if timer.look()? > end {
                return Ok(Heard::without_pdu(Answer::Silence));
            }
            match self.stream.as_mut().map_or(Ok(0), |stream| stream.read(&mut chunk)).map_err(|error| error.kind()) {
                Ok(count @ 1..) => {
                    size += count;
                    self.unread.extend_from_slice(&chunk[..count]);
                }
                Err(ErrorKind::WouldBlock | ErrorKind::TimedOut | ErrorKind::Interrupted) => {}
                _ => break,
            }
        }
        self.close();
        Ok(Heard::without_pdu(Answer::Closed))
    }

    fn take_pdus(&mut self, is_listening: bool) -> Result<Option<Heard>, String> {
        let (mut rest, mut heard) = (&self.unread[..], None);
        while heard.is_none() {
            let Some((octets, after)) = pdu::length(rest)?.and_then(|length| rest.split_at_checked(length)) else {
                break;
            };
            let pdu = pdu::decode(octets, &mut self.router.breaches);
            heard = self.router.receive(pdu).filter(|heard| is_listening || heard.reply.answer != Answer::SerialNotify);
            rest = after;
        }
        self.unread.drain(..self.unread.len() - rest.len());
        Ok(heard)
    }
}
