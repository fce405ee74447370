//! Follows a cache from step to step: by Reset Queries, which show what it has, and as a router does, by deltas.

use std::net::SocketAddr;
use std::time::Duration;

use anyhow::Result;
use spec::clauses::rtr;
use spec::rtr::{Answer, Pdu};

use super::HIGHEST_VERSION;
use super::breach::Breach;
use super::connection::Connection;
use super::table::Table;
use crate::system::timer::Timer;

pub struct Watch {
    /// The highest that the cache has, once it has shown that.
    pub version: Option<u8>,
    resets: Connection,
    deltas: Connection,
    /// The cache has had no data since the router last asked for a delta.
    has_lacked_data: bool,
}

/// What a Reset Query has shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Sight {
    Table,
    /// The cache says that it has none.
    NoData,
    NoAnswer,
}

impl Watch {
    pub fn new(address: SocketAddr, version: Option<u8>) -> Self {
        Self { version, resets: Connection::new(address), deltas: Connection::new(address), has_lacked_data: false }
    }

    /// As it was last seen.
    pub fn table(&self) -> &Table {
        &self.resets.router.table
    }

    /// A table is seen only once the version is known, since routers must keep to one.
    pub fn look(&mut self, wait: Duration, timer: &mut Timer) -> Result<Sight> {
        if self.version.is_none() {
            // Twice, since a cache that is still starting may drop a query of a version that it has.
            for _ in 0..2 {
                let sight = self.negotiate(wait, timer)?;
                if sight != Sight::Table {
                    self.resets.close();
                    return Ok(sight);
                }
            }
            self.version = self.resets.router.agreed;
        }
        self.resets.router.breaches.take();
        self.reset(self.version.unwrap_or(0), wait, timer)
    }

    fn negotiate(&mut self, wait: Duration, timer: &mut Timer) -> Result<Sight> {
        for version in (0..=HIGHEST_VERSION).rev() {
            self.resets.close();
            let sight = self.reset(version, wait, timer)?;
            if sight != Sight::NoAnswer {
                self.resets.router.agreed = self.resets.router.agreed.map(|agreed| agreed.min(version));
                return Ok(sight);
            }
        }
        Ok(Sight::NoAnswer)
    }

    fn reset(&mut self, version: u8, wait: Duration, timer: &mut Timer) -> Result<Sight> {
        let heard = self.resets.ask(&Pdu::ResetQuery, version, wait, timer)?;
        if heard.has_data() {
            return Ok(Sight::Table);
        } else if heard.reply.code == Some(2) {
            self.resets.router.table = Table::default();
            self.has_lacked_data = true;
            return Ok(Sight::NoData);
        }
        self.resets.close();
        Ok(Sight::NoAnswer)
    }

    /// Brings the router up to date, after a look that has shown a table. Returns the breaches of both.
    pub fn follow(&mut self, wait: Duration, timer: &mut Timer) -> Result<Vec<Breach>> {
        let (version, query) = (self.version.unwrap_or(0), Pdu::SerialQuery { session_plus: 0, serial_plus: 0 });
        let mut breaches = self.resets.router.breaches.take();
        if let Some(before) = self.deltas.router.state {
            let mut heard = self.deltas.ask(&query, version, wait, timer)?;
            // A cache may have closed a connection that was idle.
            if heard.reply.answer == Answer::Closed {
                heard = self.deltas.ask(&query, version, wait, timer)?;
            }
            let (router, of_cache) = (&mut self.deltas.router, &self.resets.router);
            match heard.reply.answer {
                // With another serial, the cache has moved on since the look.
                _ if heard.has_data() && router.state != of_cache.state => {}
                _ if heard.has_data() => {
                    let cause = if self.has_lacked_data {
                        Some(rtr::AFTER_NO_DATA)
                    } else {
                        (router.state == Some(before)).then_some(rtr::SERIAL_RISES)
                    };
                    router.table.compare(&of_cache.table, version, cause, &mut router.breaches)
                }
                Answer::CacheReset => {}
                Answer::Data
                | Answer::Downgrade
                | Answer::ErrorReport
                | Answer::SerialNotify
                | Answer::Closed
                | Answer::Silence => {
                    router.breaches.add(rtr::ANSWER, format!("answered a Serial Query with {}", heard.reply))
                }
            }
            breaches.extend(router.breaches.take());
            if !heard.has_data() {
                self.deltas.close();
            }
        }
        self.has_lacked_data = false;
        // So that a wrong delta shows once, and not in every later step.
        (self.deltas.router.table, self.deltas.router.state) = (self.table().clone(), self.resets.router.state);
        Ok(breaches)
    }
}
