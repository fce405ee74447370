//! Progress on standard error: a bar on a terminal, and only notices elsewhere.

use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use anyhow::Result;
use harness::Event;
use harness::report::counted;
use indicatif::{ProgressBar, ProgressStyle};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

use crate::output::note;

/// Where there is no bar to see, a job that takes this long says so again and again.
const QUIET: Duration = Duration::from_secs(30);

pub struct Progress {
    bar: ProgressBar,
    /// The cases of the job, and the runs of validators so far.
    counts: Mutex<(usize, usize)>,
    /// The validators that the job is waiting for.
    awaited: Mutex<Vec<String>>,
}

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
        let weak = bar.downgrade();
        // The bar's own ticker panics where no thread is to be had.
        let _ = std::thread::Builder::new().spawn(move || {
            let mut said = Duration::ZERO;
            while let Some(bar) = weak.upgrade().filter(|bar| !bar.is_finished()) {
                bar.tick();
                if bar.is_hidden() && bar.elapsed() > said + QUIET {
                    said += QUIET;
                    note(&format!("{} ({} s elapsed)", bar.message(), said.as_secs()));
                }
                drop(bar);
                std::thread::sleep(Duration::from_millis(100));
            }
        });
        Ok(Self { bar, counts: Mutex::default(), awaited: Mutex::default() })
    }

    pub fn advance(&self, count: u64) -> Result<()> {
        self.bar.inc(count);
        harness::interrupt::check()
    }

    pub fn listen(&self, event: Event<'_>) {
        match event {
            Event::Generated(count) | Event::Read(count) => self.bar.inc(count),
            Event::Began(stage) => {
                self.bar.set_position(0);
                self.bar.set_message(stage);
            }
            Event::Awaiting(labels) => {
                self.hide_count();
                self.change_awaited(|awaited| *awaited = labels);
            }
            Event::Validating { cases } => {
                self.hide_count();
                self.count(|counts| counts.0 = cases);
            }
            Event::Ran { .. } => self.count(|counts| counts.1 += 1),
            Event::Notice(notice) => self.bar.suspend(|| note(&notice)),
            Event::Finished { label, .. } => self.change_awaited(|awaited| awaited.retain(|other| other != label)),
        }
    }

    fn hide_count(&self) {
        let style = ProgressStyle::with_template("{spinner} {msg} {elapsed}");
        self.bar.set_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner()));
    }

    fn change_awaited(&self, change: impl FnOnce(&mut Vec<String>)) {
        let mut awaited = self.awaited.lock().unwrap_or_else(PoisonError::into_inner);
        change(&mut awaited);
        if !awaited.is_empty() {
            self.bar.set_message(format!("waiting for {}", awaited.join(", ")));
        }
    }

    fn count(&self, change: impl FnOnce(&mut (usize, usize))) {
        let mut counts = self.counts.lock().unwrap_or_else(PoisonError::into_inner);
        change(&mut counts);
        if let (cases @ 1.., runs) = *counts {
            self.bar.set_message(format!(
                "testing {}: {} finished",
                counted(cases, "case"),
                counted(runs, "validator run")
            ));
        }
    }

    pub fn clear(&self) {
        self.bar.finish_and_clear();
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.clear();
    }
}

/// Linux lists the signals that are ignored. To ask in another way would take unsafe code.
#[cfg(target_os = "linux")]
fn is_under_nohup() -> bool {
    let status = procfs::process::Process::myself().and_then(|process| process.status());
    status.is_ok_and(|status| status.sigign >> (SIGHUP - 1) & 1 == 1)
}

#[cfg(not(target_os = "linux"))]
fn is_under_nohup() -> bool {
    false
}
