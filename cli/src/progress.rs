//! Progress on standard error: a bar on a terminal, and only notices elsewhere.

use std::time::Duration;

use anyhow::Result;
use harness::Event;
use indicatif::{ProgressBar, ProgressStyle};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

use crate::output::note;

pub struct Progress(ProgressBar);

impl Progress {
    /// From here on, a signal unwinds the job in place of ending the process, so that it cleans up.
    pub fn start(what: &'static str, total: Option<u64>) -> Result<Self> {
        for signal in [SIGINT, SIGTERM, SIGQUIT].into_iter().chain((!is_under_nohup()).then_some(SIGHUP)) {
            signal_hook::flag::register(signal, harness::interrupt::flag())?;
        }
        let bar = match total {
            Some(total) => ProgressBar::new(total)
                .with_style(ProgressStyle::with_template("{msg} {wide_bar} {human_pos}/{human_len} {eta}")?),
            None => ProgressBar::no_length()
                .with_style(ProgressStyle::with_template("{spinner} {msg} {human_pos} {elapsed}")?),
        };
        bar.set_message(what);
        if !bar.is_hidden() {
            // The bar's own ticker panics where no thread is to be had.
            let weak = bar.downgrade();
            let _ = std::thread::Builder::new().spawn(move || {
                while weak.upgrade().filter(|bar| !bar.is_finished()).map(|bar| bar.tick()).is_some() {
                    std::thread::sleep(Duration::from_millis(100));
                }
            });
        }
        Ok(Self(bar))
    }

    pub fn advance(&self, count: u64) -> Result<()> {
        self.0.inc(count);
        harness::interrupt::check()
    }

    pub fn listen(&self, event: Event<'_>) {
        match event {
            Event::Generated(count) => self.0.inc(count),
            Event::Validating { cases } => {
                self.0.set_style(
                    ProgressStyle::with_template("{spinner} {msg} {elapsed}")
                        .unwrap_or_else(|_| ProgressStyle::default_spinner()),
                );
                self.0.set_message(format!("validating {cases} cases"));
            }
            Event::Notice(notice) => self.0.suspend(|| note(&notice)),
            _ => {}
        }
    }

    pub fn clear(&self) {
        self.0.finish_and_clear();
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.clear();
    }
}

/// Linux lists the signals that are ignored. To ask in another way would take unsafe code.
fn is_under_nohup() -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored = status.lines().find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    ignored.is_some_and(|ignored| ignored >> (SIGHUP - 1) & 1 == 1)
}
