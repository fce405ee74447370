//! Text for standard output, and warnings and errors for standard error.

use std::io::{self, Write};

use anyhow::{Result, anyhow};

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
