//! How a run of a validator ended. It is data here, and becomes a sentence only when it is shown.

use std::fmt;

use nix::sys::signal::Signal;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::system::gauge::Resource;
use crate::system::{caps, process};

/// The exit status of a Rust program that panics.
const RUST_PANIC: i32 = 101;
/// A shell exits with this plus the number of the signal that ended its command.
const SHELL_SIGNAL_BASE: i32 = 128;

/// The signals that a program brings upon itself. All others may come from the user or the kernel.
const SIGNALS_OF_BUGS: [Signal; 7] =
    [Signal::SIGSEGV, Signal::SIGBUS, Signal::SIGABRT, Signal::SIGILL, Signal::SIGFPE, Signal::SIGTRAP, Signal::SIGSYS];

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Ending {
    /// The validator did its work, and its payloads tell the rest.
    #[default]
    Finished,
    /// The validator was asked about one object, and its exit status is the answer.
    Answered { is_accepted: bool },
    /// The validator refused the repository as a whole, with a status that its adapter lists as `fetch_failure`.
    RefusedRepository,
    /// The validator exited in an orderly way, with a status of failure. That is how some reject a trust anchor.
    GaveUp(Termination),
    /// The validator crashed, hung, reached a cap, or left output that cannot be read.
    Broke(Termination),
}

/// How a run ended that did not end well.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Termination {
    /// The validator exited with a status that its adapter does not count as success.
    Exit { status: i32 },
    /// A signal ended the validator.
    Signal {
        /// The name of the signal, such as `SIGSEGV`.
        signal: String,
    },
    /// The suite stopped the validator at the time limit.
    TimeLimit,
    /// The suite stopped the validator at the cap on memory.
    MemoryCap,
    /// The suite stopped the validator at the cap on disk.
    DiskCap,
    /// The suite stopped the validator because it printed too much.
    OutputCap,
    /// The validator exited with success, and its output is missing or cannot be read.
    BadOutput,
    /// The validator exited with success, and its output lacks a list that it always had before.
    MissingList,
}

impl Ending {
    /// Takes every exit for a failure. Which statuses are none is for the driver to say.
    pub fn of_process(ending: process::Ending) -> Self {
        let termination = match ending {
            process::Ending::Running => return Self::Finished,
            process::Ending::Exited(status) => {
                let is_signal = signal_reported_by_shell(status).is_some();
                if status != 0 && status != RUST_PANIC && !is_signal {
                    return Self::GaveUp(Termination::Exit { status });
                }
                Termination::Exit { status }
            }
            process::Ending::Killed(number) => {
                Termination::Signal { signal: Signal::try_from(number).map_or("a signal", Signal::as_str).into() }
            }
            process::Ending::TimedOut => Termination::TimeLimit,
            process::Ending::Flooded => Termination::OutputCap,
            process::Ending::Capped(Resource::Memory) => Termination::MemoryCap,
            process::Ending::Capped(Resource::Disk) => Termination::DiskCap,
        };
        Self::Broke(termination)
    }

    pub fn termination(&self) -> Option<&Termination> {
        match self {
            Self::GaveUp(termination) | Self::Broke(termination) => Some(termination),
            Self::Finished | Self::Answered { .. } | Self::RefusedRepository => None,
        }
    }
}

impl Termination {
    /// Whether only a bug in the validator can cause it: a segmentation fault, an abort, a panic and the like.
    pub fn is_sure_bug(&self) -> bool {
        *self == Self::Exit { status: RUST_PANIC }
            || self.signal().is_some_and(|signal| SIGNALS_OF_BUGS.contains(&signal))
    }

    /// The signal that ended the validator, or the command of a shell script around it.
    pub fn signal(&self) -> Option<Signal> {
        match self {
            Self::Exit { status } => signal_reported_by_shell(*status),
            Self::Signal { signal } => signal.parse().ok(),
            Self::TimeLimit | Self::MemoryCap | Self::DiskCap | Self::OutputCap => None,
            Self::BadOutput | Self::MissingList => None,
        }
    }
}

fn signal_reported_by_shell(status: i32) -> Option<Signal> {
    Signal::try_from(status.checked_sub(SHELL_SIGNAL_BASE)?).ok()
}

impl fmt::Display for Termination {
    /// The text continues the words "the validator".
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exit { status } => write!(f, "exited with status {status}"),
            Self::Signal { signal } => write!(f, "was killed by {signal}"),
            Self::TimeLimit => f.write_str("did not finish in time"),
            Self::MemoryCap => write!(f, "was stopped for using more than {} MiB of memory", caps::MEMORY >> 20),
            Self::DiskCap => write!(f, "was stopped for using more than {} MiB of disk space", caps::DISK >> 20),
            Self::OutputCap => write!(f, "was stopped for printing more than {} GiB", caps::PRINTED >> 30),
            Self::BadOutput => f.write_str("wrote output that cannot be parsed"),
            Self::MissingList => f.write_str("wrote output in which a list of payloads is missing"),
        }
    }
}

#[test]
fn only_a_fatal_signal_or_a_panic_is_surely_a_bug() {
    use process::Ending::{Exited, Killed, TimedOut};
    let is_bug = |ending| Ending::of_process(ending).termination().unwrap().is_sure_bug();
    assert_eq!([Killed(11), Killed(6), Exited(101), Exited(139)].map(is_bug), [true; 4]);
    assert_eq!([Killed(9), Killed(15), Exited(137), Exited(1), TimedOut].map(is_bug), [false; 5]);
}
