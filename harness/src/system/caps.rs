//! Every cap on a validator's time, memory, disk and output, and on what the suite's servers and routers exchange with
//! it. docs/servers.md lists them for users.

use std::time::Duration;

/// The time for one run, unless the user or the adapter gives another.
pub const RUN_TIME: Duration = Duration::from_secs(60);
/// What each case of a run adds to that time.
pub const TIME_PER_CASE: Duration = Duration::from_millis(10);

/// The validator's own limit on a fetch in a stress scenario, which its adapter passes on as `{seconds}`.
pub const LOWERED_SECONDS: u64 = 16;
/// The validator's own limit on an object in a stress scenario, which its adapter passes on as `{bytes}`.
pub const LOWERED_BYTES: u64 = 4_000_000;

/// The time for one run of a stress scenario.
pub const STRESS_TIME: Duration = Duration::from_secs(3 * LOWERED_SECONDS);
/// The bytes of resident memory that all processes of a stress run may have together.
pub const MEMORY: u64 = 512 << 20;
/// The bytes of disk that a stress run may fill.
pub const DISK: u64 = 512 << 20;

/// The bytes of a log that are kept, half from its start and half from its end.
pub const KEPT_LOG: usize = 32 << 20;
/// A program that prints more bytes than this is stopped.
pub const PRINTED: usize = 1 << 30;

/// The bytes of an endless HTTP answer, before any compression.
pub const STREAM: u64 = 1 << 30;
/// The time for which an HTTP answer drips, floods or is held back.
pub const STREAM_TIME: Duration = Duration::from_secs(120);
/// The time for which an idle HTTP connection stays open. It is long, since the client may be stopped in a debugger.
pub const IDLE_TIME: Duration = Duration::from_secs(600);
/// The bytes of the head of an HTTP request.
pub const REQUEST_HEAD: usize = 16 << 10;

/// The bytes of one RTR PDU that the suite's router reads.
pub const RTR_PDU: usize = 1 << 20;
/// The bytes of one RTR answer that the suite's router reads.
pub const RTR_ANSWER: usize = 64 << 20;

/// The bytes of payloads that a validator may write for so many cases.
pub fn payload_output(cases: usize) -> usize {
    PRINTED.min((64 << 20) + cases * (16 << 10))
}
