//! Runs a program with a time limit and a cap on its output, and leaves none of its processes behind.

use std::collections::BTreeSet;
use std::io;
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow};
use nix::sys::signal::{Signal, kill, killpg};
use nix::unistd::Pid;

use super::capture::Capture;
use super::gauge::{Gauge, Resource};
use super::timer::Timer;
use super::ulimits::MORE_PROCESSES;
use super::{caps, descendants, interrupt, watchdog};

pub struct Finished {
    pub ending: Ending,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
    pub usage: Usage,
    /// As by Ctrl-Z. The program went on meanwhile, and our servers did not answer it.
    pub were_we_stopped: bool,
}

/// What a program has used of the machine.
#[derive(Clone, Copy, Default)]
pub struct Usage {
    pub time: Duration,
    /// Only a run with a gauge has these two.
    pub processor_time: Duration,
    pub peak_memory: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ending {
    Exited(i32),
    Killed(i32),
    TimedOut,
    Flooded,
    Capped(Resource),
    Running,
}

impl Ending {
    /// The text continues the word "it". Users' snapshots store it for a decoder that fails, so it must not change.
    pub fn describe(self) -> String {
        match self {
            Self::Exited(status) => format!("exited with status {status}"),
            Self::Killed(signal) => {
                format!("was ended by {}", Signal::try_from(signal).map_or("a signal", Signal::as_str))
            }
            Self::TimedOut => "did not finish in time".into(),
            Self::Capped(Resource::Memory) => "was stopped at the cap on memory".into(),
            Self::Capped(Resource::Disk) => "was stopped at the cap on disk".into(),
            Self::Running => "is still running".into(),
            Self::Flooded => "was stopped at the cap on output".into(),
        }
    }
}

impl Finished {
    fn new(ending: Ending, [stdout, stderr]: [Vec<u8>; 2], timer: &Timer) -> Self {
        Self {
            ending,
            stdout,
            stderr,
            usage: Usage { time: timer.time, ..Usage::default() },
            were_we_stopped: timer.were_we_stopped,
        }
    }

    /// All that it printed.
    pub fn text(&self) -> String {
        String::from_utf8_lossy(&[&self.stdout[..], &self.stderr].join(&b'\n')).into_owned()
    }
}

/// Ends the child and all that it has started when dropped.
struct Group(Child);

impl Drop for Group {
    fn drop(&mut self) {
        let mut groups: BTreeSet<u32> = BTreeSet::from([self.0.id()]);
        // Once the child has ended, nothing tells which other groups were its own.
        if matches!(self.0.try_wait(), Ok(None)) {
            groups.extend(descendants::of_group(self.0.id()).iter().map(|process| process.group));
        }
        let signal = |group: u32, signal: Option<Signal>| killpg(Pid::from_raw(group.cast_signed()), signal).is_ok();
        groups.retain(|&group| signal(group, Some(Signal::SIGKILL)));
        watchdog::forget(self.0.id());
        let _ = self.0.wait();
        // Their folder is removed next, so they must have stopped writing to it.
        let deadline = Instant::now() + Duration::from_millis(200);
        while groups.iter().any(|&group| signal(group, None)) && Instant::now() < deadline {
            thread::sleep(Duration::from_millis(2));
        }
    }
}

/// A program that goes on until it ends, or until this is dropped.
pub struct Running {
    group: Group,
    stdout: Capture,
    stderr: Capture,
}

impl Running {
    pub fn start(command: &mut Command, stdout_limit: usize) -> Result<Self> {
        interrupt::check()?;
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut start = || -> io::Result<Self> {
            let mut group = Group(watchdog::spawn_watched(command)?);
            let stdout = Capture::start(group.0.stdout.take(), stdout_limit)?;
            Ok(Self { stderr: Capture::start(group.0.stderr.take(), caps::KEPT_LOG)?, stdout, group })
        };
        start().map_err(|error| {
            let remedy = if error.kind() == io::ErrorKind::WouldBlock { MORE_PROCESSES } else { "" };
            anyhow!("{}", format!("cannot start {}: {error}\n{remedy}", command.get_program().display()).trim_end())
        })
    }

    pub fn id(&self) -> u32 {
        self.group.0.id()
    }

    /// How it has ended, or why it has to.
    pub fn ending(&mut self) -> Result<Option<Ending>> {
        let status = self.group.0.try_wait()?;
        let ended = status
            .map(|status| status.code().map_or_else(|| Ending::Killed(status.signal().unwrap_or(0)), Ending::Exited));
        Ok(ended.or((self.stdout.total() + self.stderr.total() > caps::PRINTED).then_some(Ending::Flooded)))
    }

    /// To the program alone, and not to those that it has started. One that has ended shows that by itself.
    pub fn signal(&mut self, signal: Signal) -> Result<()> {
        if self.ending()?.is_none() {
            let _ = kill(Pid::from_raw(self.group.0.id().cast_signed()), signal);
        }
        Ok(())
    }

    pub fn wait(mut self, timeout: Duration, mut gauge: Option<Gauge<'_>>) -> Result<Finished> {
        let mut timer = Timer::start();
        let ending = loop {
            // First, since a program that has ended shows its time only until it is waited for.
            let excess = gauge.as_mut().and_then(|gauge| gauge.sample(self.group.0.id()));
            match (excess.map(Ending::Capped).or(self.ending()?), timer.look()?) {
                (Some(ending), _) => break ending,
                (None, time) if time >= timeout => break Ending::TimedOut,
                (None, time) => thread::sleep((time / 20).clamp(Duration::from_micros(200), Duration::from_millis(10))),
            }
        };
        let mut finished = self.end(ending, &timer);
        if let Some(Gauge { processor_time, peak_memory, .. }) = gauge {
            finished.usage = Usage { processor_time, peak_memory, ..finished.usage };
        }
        Ok(finished)
    }

    pub fn end(self, ending: Ending, timer: &Timer) -> Finished {
        drop(self.group);
        Finished::new(ending, [self.stdout.finish(), self.stderr.finish()], timer)
    }

    /// Asks it to end before it is killed, so that it can still write what it has to say at its exit. How it ends
    /// then is our doing, so it counts as running.
    pub fn stop(mut self, patience: Duration, timer: &Timer) -> Result<Finished> {
        self.signal(Signal::SIGTERM)?;
        let deadline = Instant::now() + patience;
        while self.ending()?.is_none() && Instant::now() < deadline {
            interrupt::sleep(Duration::from_millis(2))?;
        }
        Ok(self.end(Ending::Running, timer))
    }

    /// What it has printed since the last call. It goes on running.
    pub fn so_far(&self, timer: &Timer) -> Finished {
        Finished::new(Ending::Running, [self.stdout.take(), self.stderr.take()], timer)
    }
}

pub fn run(command: &mut Command, timeout: Duration, stdout_limit: usize) -> Result<Finished> {
    Running::start(command, stdout_limit)?.wait(timeout, None)
}

#[test]
fn endless_output_is_ended_long_before_the_time_is_up() {
    let finished = run(&mut Command::new("yes"), Duration::from_secs(3600), 1000).unwrap();
    assert_eq!((finished.ending, finished.stdout.len() <= 1001), (Ending::Flooded, true));
}
