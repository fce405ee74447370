//! Random objects in bulk, and the test vectors.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use crate::measure::{ROUNDS, measure, spread};

const NULL: &str = "/dev/null";
const ONE_CORE: &[&str] = &["taskset", "-c", "0"];
/// For the program and for OpenSSL.
const WITHOUT_IFMA: &[&str] =
    &["env", "RPKI_CONFORMANCE_NO_IFMA=1", "OPENSSL_ia32cap=:~0x200000", "taskset", "-c", "0"];

pub fn archive(folder: &Path) -> Result<()> {
    if fs::read_to_string("/proc/cpuinfo")?.contains("avx512ifma") {
        against_limit("one core with IFMA", ONE_CORE, "--archive", folder)?;
        against_limit("the same into /dev/null", ONE_CORE, "--archive", Path::new(NULL))?;
    }
    against_limit("one core without IFMA", WITHOUT_IFMA, "--archive", folder)?;
    against_limit("the same into /dev/null", WITHOUT_IFMA, "--archive", Path::new(NULL))
}

pub fn folder(folder: &Path) -> Result<()> {
    against_limit("one core", ONE_CORE, "--out", folder)
}

/// On one core, the time from start to exit is at least the processor time.
pub fn vectors(folder: &Path) -> Result<()> {
    let (mut times, mut ratios) = (Vec::new(), Vec::new());
    for round in 0..ROUNDS {
        let vectors = measure(ONE_CORE, "generate --vectors", &folder.join(round.to_string()))?.seconds;
        let corpus = measure(ONE_CORE, "generate --archive", Path::new(NULL))?.seconds;
        times.push(vectors);
        ratios.push(vectors / corpus);
    }
    println!("  one core: {} s, {} times as long as the catalogue into /dev/null", spread(times, 2), spread(ratios, 2));
    Ok(())
}

fn against_limit(name: &str, prefix: &[&str], flag: &str, folder: &Path) -> Result<()> {
    let (mut limits, mut rates, mut ratios) = (vec![limit(prefix)?], Vec::new(), Vec::new());
    for round in 0..ROUNDS {
        let path = if folder.is_dir() { folder.join(round.to_string()) } else { folder.into() };
        let rate = 100_000.0 / seconds(prefix, 100_000, flag, &path)?;
        limits.push(limit(prefix)?);
        rates.push(rate);
        ratios.push(rate / limits[round].midpoint(limits[round + 1]));
    }
    let (rates, ratios, limits) = (spread(rates, 0), spread(ratios, 1), spread(limits, 0));
    println!("  {name}: {rates} objects a second, {ratios} times the limit of {limits}");
    Ok(())
}

/// The objects a second that ordinary keys allow, at two signatures each.
fn limit(prefix: &[&str]) -> Result<f64> {
    let speed = ["openssl", "speed", "-elapsed", "-mr", "-seconds", "1", "rsa2048"];
    let text = String::from_utf8(Command::new(prefix[0]).args(&prefix[1..]).args(speed).output()?.stdout)?;
    let signatures = text.lines().find_map(|line| line.strip_prefix("+F2:")?.split(':').nth(2));
    Ok(signatures.context("openssl gave no figure")?.parse::<f64>()? / 2.0)
}

fn seconds(prefix: &[&str], count: u32, flag: &str, path: &Path) -> Result<f64> {
    let cost = measure(prefix, &format!("generate --count {count} {flag}"), path)?;
    if path.is_file() {
        fs::remove_file(path)?;
    }
    Ok(cost.seconds)
}

/// Each large run stands between two small ones, since the machine's speed drifts.
pub fn scale(folder: &Path) -> Result<()> {
    let run = |count: u32| seconds(ONE_CORE, count, "--archive", &folder.join("corpus.tar"));
    let (mut before, mut times, mut ratios) = (run(100_000)?, Vec::new(), Vec::new());
    for _ in 0..3 {
        let (large, after) = (run(1_000_000)?, run(100_000)?);
        times.push(large);
        ratios.push(large / before.midpoint(after));
        before = after;
    }
    println!("  1,000,000 objects on one core: {} s, {} times as long as 100,000", spread(times, 1), spread(ratios, 1));
    Ok(())
}

pub fn memory(folder: &Path) -> Result<()> {
    for threads in [1, 2, 64] {
        let prefix = ["env", &format!("RAYON_NUM_THREADS={threads}")];
        let cost = measure(&prefix, "generate --count 1000000 --archive", Path::new(NULL))?;
        println!("  1,000,000 objects, {threads} threads: {:.0} MB, {:.1} s", cost.peak_megabytes, cost.seconds);
    }
    measure(&[], "generate --count 200000 --out", folder)?;
    for format in ["text", "json"] {
        let cost = measure(&[], &format!("decode --format {format}"), &folder.join("repository"))?;
        println!("  decode of 200,000 objects as {format}: {:.0} MB, {:.1} s", cost.peak_megabytes, cost.seconds);
    }
    Ok(())
}
