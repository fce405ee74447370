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
        for signal in [SIGINT, SIGTERM, SIGHUP, SIGQUIT] {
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
            bar.enable_steady_tick(Duration::from_millis(100));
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
