//! Times the program, and follows its memory.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_rpki-conformance");
pub const ROUNDS: usize = 5;

pub struct Cost {
    pub seconds: f64,
    pub peak_megabytes: f64,
}

/// Runs the program under `prefix`, with `path` as its last argument.
pub fn measure(prefix: &[&str], arguments: &str, path: &Path) -> Result<Cost> {
    measure_program(&[prefix, &[PROGRAM]].concat(), arguments, path)
}

pub fn measure_program(program: &[&str], arguments: &str, path: &Path) -> Result<Cost> {
    nix::unistd::sync();
    let words: Vec<&str> = program.iter().copied().chain(arguments.split(' ')).collect();
    let log = tempfile::NamedTempFile::new()?;
    let start = Instant::now();
    let mut child =
        Command::new(words[0]).args(&words[1..]).arg(path).stdout(Stdio::null()).stderr(log.reopen()?).spawn()?;
    let mut peak_kilobytes: f64 = 0.0;
    let status = loop {
        let report = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let mark = report.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse().ok());
        peak_kilobytes = peak_kilobytes.max(mark.unwrap_or(0.0));
        match child.try_wait()? {
            Some(status) => break status,
            None => std::thread::sleep(Duration::from_millis(1)),
        }
    };
    ensure!(matches!(status.code(), Some(0 | 1)), "`{arguments}` failed:\n{}", std::fs::read_to_string(log)?);
    Ok(Cost { seconds: start.elapsed().as_secs_f64(), peak_megabytes: peak_kilobytes / 1024.0 })
}

/// The median, and the range.
pub fn spread(mut values: Vec<f64>, decimals: usize) -> String {
    values.sort_by(f64::total_cmp);
    let [least, median, most] = [0, values.len() / 2, values.len() - 1].map(|index| values[index]);
    format!("{median:.decimals$} ({least:.decimals$} to {most:.decimals$})")
}
