//! What a job tells its caller as it goes.

use std::path::PathBuf;
use std::time::Duration;

/// What happens during a run, for a progress display.
pub enum Event<'a> {
    /// This many more cases are generated.
    Generated(u64),
    Validating {
        cases: usize,
    },
    /// The job has begun a stage, which this names.
    Began(String),
    /// The stage has read this many more files.
    Read(u64),
    /// The job waits for the validators of these labels, each until it has `Finished`.
    Awaiting(Vec<String>),
    Notice(String),
    /// A validator's program has run once, on these cases. The first step is 1.
    Ran {
        label: &'a str,
        cases: &'a [&'a str],
        step: usize,
        transcript: &'a Transcript,
    },
    /// With the time that the validator itself took.
    Finished {
        label: &'a str,
        duration: Duration,
    },
}

pub type Listener<'a> = &'a (dyn Fn(Event<'_>) + Sync);

/// One run of a program, as it was.
#[derive(Clone)]
pub struct Transcript {
    /// For a shell.
    pub command: String,
    /// It continues the word "it".
    pub ending: String,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
    /// Where its payloads should be. They are removed soon after the event.
    pub files: Vec<PathBuf>,
}

impl Transcript {
    /// With that of the second program that served its payloads.
    pub(crate) fn followed_by(self, server: Self) -> Self {
        let (command, ending) = (
            format!("{}\n{}", self.command, server.command),
            format!("{}, and its RTR server {}", self.ending, server.ending),
        );
        let (stdout, stderr) = ([self.stdout, server.stdout].concat(), [self.stderr, server.stderr].concat());
        Self { command, ending, stdout, stderr, files: self.files }
    }
}
