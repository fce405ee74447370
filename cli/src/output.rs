//! Data goes to standard output or a file; progress, warnings and errors go to standard error.

use std::io::{self, Write};

use anyhow::{Result, anyhow};
use clap::{Args, ValueEnum};
use serde::Serialize;

pub use crate::destination::Destination;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum DataFormat {
    Text,
    Json,
}

#[derive(Args)]
pub struct DataOutput {
    /// How to print it
    #[arg(long, value_enum, default_value = "text")]
    pub format: DataFormat,
    #[command(flatten)]
    destination: Destination,
}

impl DataOutput {
    pub fn write(&self, data: &impl Serialize, text: impl FnOnce() -> String) -> Result<()> {
        self.destination.write(&if self.format == DataFormat::Json {
            serde_json::to_string_pretty(data)? + "\n"
        } else {
            text()
        })
    }
}

/// A reader that has gone, such as `head`, is no error.
pub fn print(text: &str) -> Result<()> {
    let mut stdout = anstream::stdout();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(anyhow!("cannot write to standard output: {error}"))
        }
        _ => Ok(()),
    }
}

pub fn note(text: &str) {
    let _ = writeln!(anstream::stderr(), "{text}");
}

/// The first line says what happened, and the others what to do.
pub fn error(message: &str) {
    let lines: Vec<_> = message.trim_end().lines().map(spec::text::printable).collect();
    note(&format!("\x1b[1;31merror:\x1b[0m {}", lines.join("\n  ")));
}
