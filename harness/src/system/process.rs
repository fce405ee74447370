//! Runs a program with a time limit and a cap on its output, and leaves none of its processes behind.

use std::io::{self, Read};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, Stdio};
use std::sync::{Arc, Mutex, PoisonError, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use nix::sys::signal::{Signal, killpg};
use nix::unistd::Pid;

use crate::system::interrupt;

/// Of a log. What comes after is read and dropped.
pub const LOG_LIMIT: usize = 32 << 20;
/// Of payloads, in a file or on standard output.
pub const OUTPUT_LIMIT: usize = 1 << 30;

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
}

impl Ending {
    pub fn describe(self) -> String {
        match self {
            Self::Exited(status) => format!("exited with status {status}"),
            Self::Killed(signal) => {
                format!("was ended by {}", Signal::try_from(signal).map_or("a signal", Signal::as_str))
            }
            Self::TimedOut => "did not finish in time".into(),
        }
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
        thread::sleep((start.elapsed() / 20).clamp(Duration::from_micros(200), Duration::from_millis(10)));
    };
    let duration = start.elapsed();
    drop(group);
    Ok(Finished { ending, stdout: stdout.finish(), stderr: stderr.finish(), duration })
}

struct Capture {
    bytes: Arc<Mutex<Vec<u8>>>,
    closed: mpsc::Receiver<()>,
}

impl Capture {
    fn start(pipe: Option<impl Read + Send + 'static>, limit: usize) -> Self {
        let bytes: Arc<Mutex<Vec<u8>>> = Arc::default();
        let (sender, closed) = mpsc::channel();
        let shared = Arc::clone(&bytes);
        thread::spawn(move || {
            let (Some(mut pipe), _dropped_at_the_end) = (pipe, sender) else { return };
            let mut chunk = vec![0; 1 << 16];
            loop {
                let count = match pipe.read(&mut chunk) {
                    Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                    Ok(0) | Err(_) => return,
                    Ok(count) => count,
                };
                let mut bytes = shared.lock().unwrap_or_else(PoisonError::into_inner);
                let room = limit.saturating_sub(bytes.len());
                bytes.extend_from_slice(&chunk[..count.min(room)]);
            }
        });
        Self { bytes, closed }
    }

    /// A process that left the group could hold the pipe open for ever, so the wait is bounded.
    fn finish(self) -> Vec<u8> {
        let _ = self.closed.recv_timeout(Duration::from_secs(2));
        std::mem::take(&mut self.bytes.lock().unwrap_or_else(PoisonError::into_inner))
    }
}

#[test]
fn endless_output_is_capped_and_ended() {
    let finished = run(&mut Command::new("yes"), Duration::from_millis(500), 1000).unwrap();
    assert_eq!((finished.ending, finished.stdout.len()), (Ending::TimedOut, 1000));
}
