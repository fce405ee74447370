//! The command line: arguments and printing only.

mod arguments;
mod commands;
mod destination;
mod inputs;
mod keep;
mod output;
mod overwrite;
mod progress;
mod review;
mod terminal;

use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use anyhow::{Result, anyhow};
use harness::interrupt::Interrupted;

use crate::commands::{Cli, Status};

/// Objects are trees of small allocations, on which it saves much of the time of `generate`.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    // Beyond a limit on file size, a write then fails in place of ending the process halfway.
    let _ = signal_hook::flag::register(signal_hook::consts::SIGXFSZ, Arc::<AtomicBool>::default());
    let status = start_threads().and_then(|()| Cli::parse_and_execute()).unwrap_or_else(|error| {
        if error.is::<Interrupted>() {
            return Status::Interrupted;
        }
        output::error(&format!("{error:#}"));
        Status::Failed
    });
    ExitCode::from(status as u8)
}

/// Left to itself, rayon would panic at its first use.
fn start_threads() -> Result<()> {
    let started = rayon::ThreadPoolBuilder::new().build_global();
    started.map_err(|error| {
        anyhow!(
            "cannot start a thread for each core: {error}\n\
             raise the limit on processes, or set RAYON_NUM_THREADS to a smaller number"
        )
    })
}
