//! The command line: arguments and printing only.

mod arguments;
mod commands;
mod destination;
mod inputs;
mod output;
mod progress;

use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use clap::Parser;
use harness::interrupt::Interrupted;

use crate::commands::{Cli, Status};

/// Objects are trees of small allocations, on which it saves much of the time of `generate`.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    // Beyond a limit on file size, a write then fails in place of ending the process halfway.
    let _ = signal_hook::flag::register(signal_hook::consts::SIGXFSZ, Arc::<AtomicBool>::default());
    let status = Cli::parse().execute().unwrap_or_else(|error| {
        if error.is::<Interrupted>() {
            return Status::Interrupted;
        }
        output::error(&format!("{error:#}"));
        Status::Failed
    });
    ExitCode::from(status as u8)
}
