//! Data goes to standard output or a file; progress, warnings and errors go to standard error.

use std::fs;
use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Result, anyhow};
use clap::{Args, ValueEnum};
use serde::Serialize;

#[derive(Args)]
pub struct Destination {
    /// Write to this file and not to standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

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

impl Destination {
    pub fn is_file(&self) -> bool {
        self.output.is_some()
    }

    /// Fails now if writing would fail after a long job. An existing file is not touched.
    pub fn check(&self) -> Result<()> {
        let Some(path) = &self.output else { return Ok(()) };
        let is_new = !path.exists();
        fs::OpenOptions::new()
            .append(true)
            .create(true)
            .open(path)
            .and_then(|_| if is_new { fs::remove_file(path) } else { Ok(()) })
            .map_err(|error| self.cannot_write(&error))
    }

    /// Colours stay only on a terminal that wants them.
    pub fn write(&self, text: &str) -> Result<()> {
        match &self.output {
            Some(path) if text.contains('\x1b') => fs::write(path, anstream::adapter::strip_str(text).to_string())
                .map_err(|error| self.cannot_write(&error)),
            Some(path) => fs::write(path, text).map_err(|error| self.cannot_write(&error)),
            None => print(text),
        }
    }

    fn cannot_write(&self, error: &io::Error) -> anyhow::Error {
        anyhow!(
            "cannot write {}: {error}\ngive --output a file in a folder that you may write to",
            self.output.clone().unwrap_or_default().display()
        )
    }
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
