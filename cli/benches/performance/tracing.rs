//! A run that traces the crashes of rpki-client 9.7, against one plain pass of it.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use generator::{Contents, Settings};

use crate::measure::{ROUNDS, measure, spread};

const PROGRAM: &str = "rpki-client";
const ADAPTER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../harness/adapters/rpki-client.toml");
const FATAL: [&str; 2] = ["-1969", "certifies-issuers-key"];
const RUN: &str = "run --case roa/* --case aspa/* --format json";

pub fn against_plain_pass(folder: &Path) -> Result<()> {
    // Where a run works too.
    let memory = tempfile::Builder::new().permissions(Permissions::from_mode(0o755)).tempdir_in("/dev/shm")?;
    let mut cases = generator::catalogue();
    cases.retain(|case| !FATAL.iter().any(|fault| case.id().ends_with(fault)));
    let contents = Contents { cases: &cases, ..Contents::default() };
    generator::generate(&memory.path().join("corpus"), &Settings::default(), contents, &|_| Ok(()))?;

    let unsuspecting = folder.join("adapter.toml");
    let mut adapter: toml::Table = fs::read_to_string(ADAPTER)?.parse()?;
    adapter.remove("suspects");
    adapter.insert("program".into(), PROGRAM.into());
    fs::write(&unsuspecting, adapter.to_string())?;
    let ways = [
        ("crashes that the adapter suspects", format!("--validator {PROGRAM}")),
        ("crashes that nobody suspects", format!("--adapter {}", unsuspecting.display())),
    ];
    let (mut passes, mut ratios) = (Vec::new(), [Vec::new(), Vec::new()]);
    for round in 0..ROUNDS {
        passes.push(plain_pass(memory.path())?);
        for ((_, validator), ratios) in ways.iter().zip(&mut ratios) {
            let (arguments, results) = (format!("{RUN} {validator} --output"), folder.join("results.json"));
            ratios.push(measure(&[], &arguments, &results)?.seconds / passes[round]);
            ensure!(fs::read_to_string(results)?.contains(r#""crash""#), "{PROGRAM} did not crash");
        }
    }
    println!("  one plain pass over {} cases: {} s", cases.len(), spread(passes, 2));
    for ((way, _), ratios) in ways.into_iter().zip(ratios) {
        println!("  ROA and ASPA, with {way}: {} of it", spread(ratios, 2));
    }
    Ok(())
}

/// From an empty cache, over the rsync of a run, but with nothing of the harness.
fn plain_pass(folder: &Path) -> Result<f64> {
    let work = tempfile::tempdir_in(folder)?;
    fs::set_permissions(&work, Permissions::from_mode(0o777))?;
    let (configuration, module) = (folder.join("rsyncd.conf"), folder.join("corpus/repository/rpki.test/repo"));
    fs::write(&configuration, format!("use chroot = no\nreverse lookup = no\n[repo]\npath = {}\n", module.display()))?;
    let mut command = Command::new(PROGRAM);
    command.args(["-R", "-e", "rsync", "-j", "-t"]).arg(folder.join("corpus/suite.tal"));
    command.arg("-d").args([work.path(); 2]).stdout(Stdio::null()).stderr(Stdio::null());
    command.env("RSYNC_CONNECT_PROG", format!("exec rsync --daemon --config={}", configuration.display()));
    let start = Instant::now();
    let status = command.status().with_context(|| format!("cannot start {PROGRAM}"))?;
    let seconds = start.elapsed().as_secs_f64();
    ensure!(status.success() && fs::read_to_string(work.path().join("json"))?.contains("maxLength"), "no payloads");
    Ok(seconds)
}
