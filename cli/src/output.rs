//! Data goes to standard output or a file; progress, warnings and errors go to standard error.

use std::io::{self, Write};

use anyhow::Result;
use clap::{Args, ValueEnum};
use serde::Serialize;

pub use crate::destination::Destination;
use crate::destination::Printer;
pub use crate::terminal::{error, note, print};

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

    /// The same without holding the output in memory.
    pub fn stream(&self, data: &impl Serialize, text: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        let mut printer = self.destination.printer()?;
        printer.print(|writer| {
            let mut writer = io::BufWriter::with_capacity(1 << 16, writer);
            if self.format == DataFormat::Json {
                serde_json::to_writer_pretty(&mut writer, data)?;
                writeln!(writer)?;
            } else {
                text(&mut writer)?;
            }
            writer.flush()
        })?;
        printer.finish()
    }

    pub fn list(&self) -> Result<List<'_>> {
        Ok(List { printer: self.destination.printer()?, format: self.format, is_empty: true })
    }
}

/// Prints each item as it comes. In JSON, they make one array.
pub struct List<'a> {
    printer: Printer<'a>,
    format: DataFormat,
    is_empty: bool,
}

impl List<'_> {
    pub fn push(&mut self, item: &impl Serialize, text: impl FnOnce() -> String) -> Result<()> {
        let text = if self.format == DataFormat::Json {
            let opening = if self.is_empty { "[\n" } else { ",\n" };
            // A line end within a string is escaped, so each one here is layout.
            format!("{opening}  {}", serde_json::to_string_pretty(item)?.replace('\n', "\n  "))
        } else {
            text()
        };
        self.is_empty = false;
        self.printer.print(|writer| writer.write_all(text.as_bytes()))
    }

    /// Whether the reader has gone.
    pub fn is_unread(&self) -> bool {
        self.printer.is_unread()
    }

    pub fn finish(mut self) -> Result<()> {
        if self.format == DataFormat::Json {
            let closing = if self.is_empty { "[]\n" } else { "\n]\n" };
            self.printer.print(|writer| writer.write_all(closing.as_bytes()))?;
        }
        self.printer.finish()
    }
}
