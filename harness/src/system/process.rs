//! Runs a program with a time limit and a cap on its output, and leaves none of its processes behind.

use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use nix::sys::signal::{Signal, killpg};
use nix::unistd::Pid;

use super::capture::Capture;
use super::interrupt;

/// What is kept of a log, half from its start and half from its end.
pub const LOG_LIMIT: usize = 32 << 20;
/// A program that prints more is ended.
pub const FLOOD_LIMIT: usize = 1 << 30;

pub struct Finished {
    pub ending: Ending,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
    pub duration: Duration,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ending {
    Exited(i32),
    Killed(i32),
    TimedOut,
    Flooded,
}

impl Ending {
    pub fn describe(self) -> String {
        match self {
            Self::Exited(status) => format!("exited with status {status}"),
            Self::Killed(signal) => {
                format!("was ended by {}", Signal::try_from(signal).map_or("a signal", Signal::as_str))
            }
            Self::TimedOut => "did not finish in time".into(),
            Self::Flooded => format!("printed more than {} GiB, and was stopped", FLOOD_LIMIT >> 30),
        }
    }
}

impl Finished {
    /// All that it printed.
    pub fn text(&self) -> String {
        String::from_utf8_lossy(&[&self.stdout[..], &self.stderr].join(&b'\n')).into_owned()
    }
}

/// Ends the child's whole process group when dropped.
struct Group(Child);

impl Drop for Group {
    fn drop(&mut self) {
        let group = Pid::from_raw(self.0.id().cast_signed());
        let had_members = killpg(group, Signal::SIGKILL).is_ok();
        let _ = self.0.wait();
        // Their folder is removed next, so they must have stopped writing to it.
        let deadline = Instant::now() + Duration::from_millis(200);
        while had_members && killpg(group, None).is_ok() && Instant::now() < deadline {
            thread::sleep(Duration::from_millis(2));
        }
    }
}

pub fn run(command: &mut Command, timeout: Duration, stdout_limit: usize) -> Result<Finished> {
    interrupt::check()?;
    let start = Instant::now();
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).process_group(0);
    let mut group =
        Group(command.spawn().with_context(|| format!("cannot start {}", command.get_program().display()))?);
    let stdout = Capture::start(group.0.stdout.take(), stdout_limit);
    let stderr = Capture::start(group.0.stderr.take(), LOG_LIMIT);
    let ending = loop {
        if let Some(status) = group.0.try_wait()? {
            break status.code().map_or_else(|| Ending::Killed(status.signal().unwrap_or(0)), Ending::Exited);
        }
        interrupt::check()?;
        if start.elapsed() >= timeout {
            break Ending::TimedOut;
        }
        if stdout.total() + stderr.total() > FLOOD_LIMIT {
            break Ending::Flooded;
        }
        thread::sleep((start.elapsed() / 20).clamp(Duration::from_micros(200), Duration::from_millis(10)));
    };
    let duration = start.elapsed();
    drop(group);
    Ok(Finished { ending, stdout: stdout.finish(), stderr: stderr.finish(), duration })
}

#[test]
fn endless_output_is_ended_long_before_the_time_is_up() {
    let finished = run(&mut Command::new("yes"), Duration::from_secs(3600), 1000).unwrap();
    assert_eq!((finished.ending, finished.stdout.len() <= 1001), (Ending::Flooded, true));
}
