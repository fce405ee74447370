//! Data goes to standard output or a file; progress, warnings and errors go to standard error.

use std::io::{self, Write};

use anyhow::Result;
use clap::{Args, ValueEnum};
use serde::Serialize;
use serde_json::Serializer;
use serde_json::ser::{Formatter, PrettyFormatter};

pub use crate::destination::Destination;
use crate::destination::Printer;
pub use crate::terminal::{Syntax, error, note, print, print_verbatim};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum DataFormat {
    Text,
    Json,
}

#[derive(Args)]
pub struct DataOutput {
    /// The output format
    #[arg(long, value_enum, default_value = "text")]
    pub format: DataFormat,
    #[command(flatten)]
    destination: Destination,
}

impl DataOutput {
    pub fn write(&self, data: &impl Serialize, text: impl FnOnce() -> String) -> Result<()> {
        let text = match self.format {
            DataFormat::Json => serde_json::to_string_pretty(data)? + "\n",
            DataFormat::Text => text(),
        };
        self.destination.write(&text, self.syntax())
    }

    pub fn is_file(&self) -> bool {
        self.destination.is_file()
    }

    fn syntax(&self) -> Syntax {
        match self.format {
            DataFormat::Text => Syntax::Text,
            DataFormat::Json => Syntax::Json,
        }
    }

    /// The same without holding the output in memory.
    pub fn stream(&self, data: &impl Serialize, text: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        let mut printer = self.destination.printer(self.syntax())?;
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
        let mut printer = self.destination.printer(self.syntax())?;
        let mut formatter = PrettyFormatter::new();
        if self.format == DataFormat::Json {
            printer.print(|writer| formatter.begin_array(writer))?;
        }
        Ok(List { printer, format: self.format, formatter, is_empty: true })
    }
}

/// Prints each item as it comes. In JSON, they make one array.
pub struct List<'a> {
    printer: Printer<'a>,
    format: DataFormat,
    /// It stands within the array, and so gives each item its indentation.
    formatter: PrettyFormatter<'static>,
    is_empty: bool,
}

impl List<'_> {
    pub fn push(&mut self, item: &impl Serialize, text: impl FnOnce() -> String) -> Result<()> {
        let mut bytes = Vec::new();
        match self.format {
            DataFormat::Text => bytes = text().into_bytes(),
            DataFormat::Json => {
                self.formatter.begin_array_value(&mut bytes, self.is_empty)?;
                item.serialize(&mut Serializer::with_formatter(&mut bytes, self.formatter.clone()))?;
                self.formatter.end_array_value(&mut bytes)?;
            }
        }
        self.is_empty = false;
        self.printer.print(|writer| writer.write_all(&bytes))
    }

    /// Whether the reader has gone.
    pub fn is_unread(&self) -> bool {
        self.printer.is_unread()
    }

    pub fn finish(mut self) -> Result<()> {
        if self.format == DataFormat::Json {
            self.printer.print(|writer| {
                self.formatter.end_array(writer)?;
                writeln!(writer)
            })?;
        }
        self.printer.finish()
    }
}
