//! Carries out the exchanges of one scenario.

use std::collections::BTreeMap;
use std::net::SocketAddr;
use std::thread;
use std::time::{Duration, Instant};

use anyhow::Result;
use spec::clauses::rtr;
use spec::rtr::{Answer, Exchange, Manner, Pdu, Reply};

use super::breach::Breach;
use super::connection::Connection;
use super::router::{Heard, Query};
use super::table::Table;
use crate::system::timer::Timer;

/// For an answer that must come, from a cache that serves no other router either.
const LONG_WAIT: Duration = Duration::from_secs(20);
const SHORT_WAIT: Duration = Duration::from_millis(1500);
/// What depends on a race within the cache is tried this often: whether its Error Report goes out before it closes the
/// connection, and where its answer goes when the router has left.
const MOST_TRIES: usize = 300;
const LONGEST_TRYING: Duration = Duration::from_secs(30);
/// A cache may need a moment to set up a new connection before it can send on it. StayRTR otherwise loses nearly every
/// Error Report on a busy machine. Only every tenth try waits, so that a cache that never sends one costs little time.
const PAUSE_AFTER_CONNECTING: Duration = Duration::from_millis(20);
const TRIES_PER_PAUSE: usize = 10;
const NO_DATA: u16 = 2;
const UNSUPPORTED_VERSION: u16 = 4;
const CACHE_RESTART: u16 = 12;

/// Those of one scenario. They last from step to step.
pub struct Routers {
    address: SocketAddr,
    all: BTreeMap<u8, Listener>,
}

struct Listener {
    connection: Connection,
    /// When it last began an exchange that had an answer. What it has not read was sent later.
    last_query: Instant,
    /// The last Serial Notify that it listened for was sent after this.
    last_notify: Option<Instant>,
}

/// What came of the exchanges of one step.
#[derive(Clone, Default)]
pub struct Exchanged {
    /// Those of each exchange.
    pub answers: Vec<Vec<Reply>>,
    pub breaches: Vec<Breach>,
    /// A Serial Notify was to show the rate limit, and more than a minute had passed since the one before.
    pub was_too_slow: bool,
    pub were_we_stopped: bool,
}

/// What is known of the cache at this step.
#[derive(Clone, Copy)]
struct Cache<'a> {
    table: &'a Table,
    highest_version: u8,
}

impl Routers {
    pub fn new(address: SocketAddr) -> Self {
        Self { address, all: BTreeMap::new() }
    }

    /// `table` is the cache's, in its highest version.
    pub fn carry_out(&mut self, exchanges: &[Exchange], table: &Table, highest_version: u8) -> Result<Exchanged> {
        let (cache, mut timer) = (Cache { table, highest_version }, Timer::start());
        // Only routers with no past can start over.
        let tries = if self.all.is_empty() { MOST_TRIES } else { 1 };
        let mut done = self.once(exchanges, cache, Duration::ZERO, &mut timer)?;
        for number in 1..tries {
            let is_undecided = exchanges.iter().zip(&done.answers).any(|(one, answers)| may_be_by_chance(one, answers))
                || exchanges.iter().any(|one| one.manner == Manner::ThenLeaves) && done.breaches.is_empty();
            if !is_undecided || timer.time > LONGEST_TRYING {
                break;
            }
            self.all.clear();
            let pause = if number % TRIES_PER_PAUSE == 1 { PAUSE_AFTER_CONNECTING } else { Duration::ZERO };
            let again = self.once(exchanges, cache, pause, &mut timer)?;
            if !is_stray_silence(exchanges, &done, &again) {
                done = again;
            }
        }
        Ok(Exchanged { were_we_stopped: timer.were_we_stopped, ..done })
    }

    /// Each router waits for `pause` between opening a connection and sending on it.
    fn once(
        &mut self,
        exchanges: &[Exchange],
        cache: Cache<'_>,
        pause: Duration,
        timer: &mut Timer,
    ) -> Result<Exchanged> {
        let mut done = Exchanged::default();
        for exchange in exchanges {
            let new = || Listener {
                connection: Connection::new(self.address),
                last_query: Instant::now(),
                last_notify: None,
            };
            let own = self.all.entry(exchange.router).or_insert_with(new);
            let last_notify = own.last_notify;
            let answers = own.exchange(exchange, cache, pause, timer)?;
            if exchange.duty == rtr::NOTIFY_RATE.id && !is_within_a_minute(last_notify) {
                done.was_too_slow = true;
            }
            let breaches = own.connection.router.breaches.take();
            done.breaches.extend(breaches.into_iter().map(|breach| by_its_cause(breach, exchange, exchanges)));
            let has_waited_long = !permits_silence(exchange) && answers.iter().any(|one| one.answer == Answer::Silence);
            done.answers.push(answers);
            if has_waited_long {
                break;
            }
        }
        Ok(done)
    }
}

/// Some faults make a router's table wrong in several ways. The breach then names the fault that the step is about.
fn by_its_cause(breach: Breach, exchange: &Exchange, of_step: &[Exchange]) -> Breach {
    let is_garbled = [rtr::ONCE, rtr::SEQUENCE, rtr::ALL_RECORDS].contains(&breach.clause);
    if is_garbled && exchange.duty == rtr::OWN_ANSWER.id {
        // Which rule another router's PDUs break is a matter of chance.
        let what = "sent a router PDUs that do not form a valid response to its query".into();
        return Breach { clause: rtr::OWN_ANSWER, what, record: None };
    }
    let of_two_sessions = [rtr::SERIAL_RISES, rtr::WITHDRAWALS, rtr::ALL_RECORDS, rtr::ONCE, rtr::KNOWN_WITHDRAWAL];
    if of_two_sessions.contains(&breach.clause) && of_step.iter().any(|one| one.duty == rtr::NEW_SESSION.id) {
        let what = "kept its Session ID after a restart, which left a router with wrong data".into();
        return Breach { clause: rtr::NEW_SESSION, what, ..breach };
    }
    breach
}

/// Whether a further try got silence where the cache had answered or closed the connection. Among hundreds of tries one
/// may be slow, and that must not pass for what the cache does. It counts only where the tries look for a lost answer.
pub(super) fn is_stray_silence(exchanges: &[Exchange], before: &Exchanged, again: &Exchanged) -> bool {
    let is_silent = |done: &Exchanged, position: usize| {
        done.answers.get(position).is_some_and(|replies| replies.iter().any(|reply| reply.answer == Answer::Silence))
    };
    let is_newly_silent = |position: usize| is_silent(again, position) && !is_silent(before, position);
    let is_excused = |position: usize| {
        let exchange = &exchanges[position];
        permits_silence(exchange) || before.answers.get(position).is_some_and(|had| may_be_by_chance(exchange, had))
    };
    again.breaches.is_empty() && (0..exchanges.len()).any(|position| is_excused(position) && is_newly_silent(position))
}

/// Whether the end of the connection may have overtaken an Error Report.
fn may_be_by_chance(exchange: &Exchange, answers: &[Reply]) -> bool {
    let has = |replies: &[Reply], answer: Answer| replies.iter().any(|reply| reply.answer == answer);
    has(&exchange.permitted, Answer::ErrorReport) && has(answers, Answer::Closed)
}

/// RFC 8210 §12 has one code that is not fatal, and §12 of the draft of version 2 has two more.
pub(super) fn is_fatal(code: u16, highest_version: u8) -> bool {
    match code {
        NO_DATA => false,
        UNSUPPORTED_VERSION | CACHE_RESTART => highest_version < 2,
        _ => true,
    }
}

fn is_within_a_minute(since: Option<Instant>) -> bool {
    since.is_some_and(|since| since.elapsed() < Duration::from_secs(59))
}

fn permits_silence(exchange: &Exchange) -> bool {
    exchange.permitted.iter().any(|reply| reply.answer == Answer::Silence)
}

impl Listener {
    fn exchange(
        &mut self,
        exchange: &Exchange,
        cache: Cache<'_>,
        pause: Duration,
        timer: &mut Timer,
    ) -> Result<Vec<Reply>> {
        let (version, start) = (exchange.version.unwrap_or(cache.highest_version.min(1)), Instant::now());
        let (octets, mut queries): (Vec<Vec<u8>>, Vec<Option<Query>>) = exchange
            .sends
            .iter()
            .map(|pdu| self.connection.encode(pdu, version))
            .map(|(octets, query)| (octets, Some(query)))
            .unzip();
        self.send(exchange, &octets.concat(), pause);
        queries.extend((exchange.manner == Manner::Listens).then_some(None));
        let mut answers: Vec<Reply> = Vec::new();
        for (position, query) in queries.into_iter().enumerate().filter(|_| !exchange.permitted.is_empty()) {
            let mut heard = self.connection.read(query, SHORT_WAIT, timer)?;
            if heard.reply.answer == Answer::Silence {
                self.let_another_be_served(cache, timer)?;
                let more = if permits_silence(exchange) { SHORT_WAIT / 10 } else { SHORT_WAIT };
                heard = self.connection.read_on(query.is_none(), more, timer)?;
            }
            let is_plain =
                |pdu: &Pdu| matches!(pdu, Pdu::ResetQuery | Pdu::SerialQuery { session_plus: 0, serial_plus: 0 });
            let router = &mut self.connection.router;
            match heard.reply.answer {
                _ if heard.has_data() && exchange.sends.get(position).is_some_and(is_plain) => {
                    router.table.compare(cache.table, heard.version.unwrap_or(version), None, &mut router.breaches);
                    self.last_query = start;
                }
                Answer::SerialNotify => self.check_rate(),
                Answer::ErrorReport if exchange.manner != Manner::ThenEnds => {
                    self.check_error(&heard, exchange, version, cache, timer)?
                }
                Answer::Data
                | Answer::Downgrade
                | Answer::CacheReset
                | Answer::ErrorReport
                | Answer::Closed
                | Answer::Silence => {}
            }
            let goes_on = heard.has_data() || heard.reply.answer == Answer::CacheReset;
            answers.push(heard.reply);
            if !goes_on {
                break;
            }
        }
        Ok(answers)
    }

    /// Silence counts only once the cache has had the time for others, so that a busy machine accuses nobody.
    fn let_another_be_served(&self, cache: Cache<'_>, timer: &mut Timer) -> Result<()> {
        for _ in 0..3 {
            let mut other = Connection::new(self.connection.address);
            if !other.ask(&Pdu::ResetQuery, cache.highest_version.min(1), LONG_WAIT, timer)?.has_data() {
                break;
            }
        }
        Ok(())
    }

    fn send(&mut self, exchange: &Exchange, octets: &[u8], pause: Duration) {
        let (connection, (first, second)) = (&mut self.connection, octets.split_at(octets.len() / 2));
        if exchange.reconnects {
            connection.close();
        }
        // The second half of a PDU belongs on the connection that had the first.
        if !connection.is_open() && exchange.manner != Manner::SecondHalf {
            connection.open();
            thread::sleep(pause);
        }
        match exchange.manner {
            Manner::OctetByOctet => octets.chunks(1).for_each(|octet| {
                connection.write(octet);
                thread::sleep(Duration::from_millis(25));
            }),
            Manner::FirstHalf => connection.write(first),
            Manner::SecondHalf if connection.is_open() => connection.write(second),
            Manner::SecondHalf => {}
            Manner::Repeatedly => connection.write(&octets.repeat(200)),
            Manner::Whole | Manner::ThenEnds | Manner::ThenLeaves | Manner::Listens => connection.write(octets),
        }
        match exchange.manner {
            Manner::ThenEnds => connection.end_own_direction(),
            Manner::ThenLeaves => connection.close(),
            Manner::Whole
            | Manner::OctetByOctet
            | Manner::FirstHalf
            | Manner::SecondHalf
            | Manner::Repeatedly
            | Manner::Listens => {}
        }
    }

    /// We know only the longest that can lie between two, so a slow machine accuses nobody.
    fn check_rate(&mut self) {
        if is_within_a_minute(self.last_notify.replace(self.last_query)) {
            self.connection.router.breaches.add(rtr::NOTIFY_RATE, "sent a second Serial Notify within a minute".into());
        }
    }

    /// After a fatal code, the session counts as kept open if the cache answers further queries, or is still connected
    /// ten seconds after one.
    fn check_error(
        &mut self,
        heard: &Heard,
        exchange: &Exchange,
        asked_in: u8,
        cache: Cache<'_>,
        timer: &mut Timer,
    ) -> Result<()> {
        let (code, version, connection) =
            (heard.reply.code.unwrap_or_default(), heard.version.unwrap_or_default(), &mut self.connection);
        let is_too_high = code == UNSUPPORTED_VERSION && asked_in > cache.highest_version;
        if is_too_high && version != cache.highest_version {
            connection
                .router
                .breaches
                .add(rtr::HIGHEST_VERSION, format!("rejected RTR version {asked_in} with an Error Report in version {version}, which is not its highest"));
        }
        if !is_fatal(code, cache.highest_version) {
            return Ok(());
        }
        let (mut breaches, version) =
            (std::mem::take(&mut connection.router.breaches), connection.router.agreed.unwrap_or(0));
        for _ in 0..3 {
            if connection.ask(&Pdu::ResetQuery, version, LONG_WAIT / 2, timer)?.reply.answer != Answer::ErrorReport {
                break;
            }
        }
        if connection.is_open() {
            // RFC 6810 has a MUST for this only where the Session ID differs.
            let is_advice = cache.highest_version == 0 && exchange.duty != rtr::OTHER_SESSION.id;
            let clause = if is_advice { rtr::FATAL_IN_VERSION_0 } else { rtr::FATAL };
            breaches.add(clause, format!("kept the session open after sending an Error Report with code {code}"));
        }
        connection.close();
        connection.router.breaches = breaches;
        Ok(())
    }
}
