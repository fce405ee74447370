//! The figures of docs/performance.md: `cargo bench --bench performance [-- PART...]`, where a part is `catalogue`,
//! `generate`, `scale`, `scale-all-cores`, `run` or `expansion`. It is for Linux, and needs `openssl`, `taskset` and the
//! validators.

use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use generator::Settings;
use harness::{Event, RunOptions, Selection, Source, Validator};
use reference::{Groups, Member};
use spec::{GroupName, Profile};

/// As in the program.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const PROGRAM: &str = env!("CARGO_BIN_EXE_rpki-conformance");
const ONE_CORE: [&str; 3] = ["taskset", "-c", "0"];

const ROUNDS: usize = 5;

type Part = fn(&Path) -> Result<()>;

fn main() -> Result<()> {
    let parts: [(&str, Part); 6] = [
        ("catalogue", catalogue),
        ("generate", generate),
        ("scale", |folder| scale(&ONE_CORE, folder)),
        ("scale-all-cores", |folder| scale(&[], folder)),
        ("run", run),
        ("expansion", expansion),
    ];
    let wanted: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    // A file system is slower at creating files for a while after many were deleted, so all is removed at the end.
    let folder = tempfile::tempdir()?;
    for (name, part) in
        parts.into_iter().filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|word| word == name))
    {
        println!("{name}");
        part(&folder.path().join(name))?;
    }
    Ok(())
}

struct Cost {
    seconds: f64,
    peak_megabytes: f64,
}

/// Runs the program, and follows its high-water mark of memory.
fn measure(prefix: &[&str], arguments: &str, path: &Path) -> Result<Cost> {
    nix::unistd::sync();
    let words: Vec<&str> = prefix.iter().copied().chain([PROGRAM]).chain(arguments.split(' ')).collect();
    let start = Instant::now();
    let mut child =
        Command::new(words[0]).args(&words[1..]).arg(path).stdout(Stdio::null()).stderr(Stdio::null()).spawn()?;
    let mut peak_kilobytes: f64 = 0.0;
    let status = loop {
        let report = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let mark = report.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse().ok());
        peak_kilobytes = peak_kilobytes.max(mark.unwrap_or(0.0));
        match child.try_wait()? {
            Some(status) => break status,
            None => std::thread::sleep(Duration::from_millis(5)),
        }
    };
    ensure!(matches!(status.code(), Some(0 | 1)), "`{arguments}` failed");
    Ok(Cost { seconds: start.elapsed().as_secs_f64(), peak_megabytes: peak_kilobytes / 1024.0 })
}

/// Runs one validator. Returns its own time and the harness's, in seconds.
fn run_one(source: &Source<'_>, name: &str) -> Result<(f64, f64)> {
    let validators = Validator::resolve(&[name.parse().ok().context("a bad name")?], &[], &[])?;
    let own = Mutex::new(Duration::ZERO);
    nix::unistd::sync();
    let start = Instant::now();
    harness::run(source, &validators, &RunOptions::default(), &|event| {
        if let (Event::Finished { duration, .. }, Ok(mut own)) = (event, own.lock()) {
            *own = duration;
        }
    })?;
    let own = own.into_inner()?;
    Ok((own.as_secs_f64(), (start.elapsed() - own).as_secs_f64()))
}

fn catalogue(folder: &Path) -> Result<()> {
    let cost = measure(&[], "generate --out", folder)?;
    let files = generator::read_index(folder)?.file_count;
    println!(
        "  {files} files in {:.2} s: {:.3} ms a file, {:.0} MB at most",
        cost.seconds,
        1000.0 * cost.seconds / files as f64,
        cost.peak_megabytes
    );
    let cases = Selection::new(Vec::new(), Some(Profile::Current)).recipes(&generator::catalogue(), &[])?;
    for name in ["reference", "routinator"] {
        let (validator, harness) = run_one(&Source::Recipes(&cases, &Settings::default()), name)?;
        println!("  a run of {} cases: {name} {validator:.2} s, the harness {harness:.2} s", cases.len());
    }
    Ok(())
}

fn signatures_a_second() -> Result<f64> {
    let output = Command::new(ONE_CORE[0])
        .args(&ONE_CORE[1..])
        .args(["openssl", "speed", "-elapsed", "-mr", "-seconds", "2", "rsa2048"])
        .output()?;
    let text = String::from_utf8(output.stdout)?;
    Ok(text
        .lines()
        .find_map(|line| line.strip_prefix("+F2:")?.split(':').nth(2))
        .context("openssl gave no figure")?
        .parse()?)
}

/// The median, and the range.
fn spread(mut values: Vec<f64>, decimals: usize) -> String {
    values.sort_by(f64::total_cmp);
    let [least, median, most] = [0, values.len() / 2, values.len() - 1].map(|index| values[index]);
    format!("{median:.decimals$} ({least:.decimals$} to {most:.decimals$})")
}

fn generate(folder: &Path) -> Result<()> {
    const ARGUMENTS: &str = "generate --count 100000 --out";
    let memory = tempfile::tempdir_in("/dev/shm")?;
    let ways: [(&str, &[&str], &Path); 3] = [
        ("one core, to disk", &ONE_CORE, folder),
        ("one core, to memory", &ONE_CORE, memory.path()),
        ("all cores, to disk", &[], folder),
    ];
    let mut figures = ways.map(|_| (Vec::new(), Vec::new()));
    let mut limits = vec![signatures_a_second()? / 2.0];
    for _ in 0..ROUNDS {
        for (&(_, prefix, place), (rates, ratios)) in ways.iter().zip(&mut figures) {
            let out = place.join(limits.len().to_string());
            let rate = 100_000.0 / measure(prefix, ARGUMENTS, &out)?.seconds;
            let (before, after) = (limits[limits.len() - 1], signatures_a_second()? / 2.0);
            limits.push(after);
            rates.push(rate);
            ratios.push(rate / before.midpoint(after));
            if place != folder {
                std::fs::remove_dir_all(out)?;
            }
        }
    }
    println!("  the limit with ordinary keys: {} objects a second", spread(limits, 0));
    for ((way, ..), (rates, ratios)) in ways.into_iter().zip(figures) {
        println!("  {way}: {} objects a second, {} times the limit", spread(rates, 0), spread(ratios, 1));
    }
    Ok(())
}

/// Each large run stands between two small ones, since the machine's speed drifts. A small corpus is still in the page
/// cache when the program ends, and a large one mostly is not, so they are also timed until they are on the disk.
fn scale(prefix: &[&str], folder: &Path) -> Result<()> {
    let run = |count: u32, name: String| -> Result<(Cost, f64)> {
        let cost = measure(prefix, &format!("generate --count {count} --out"), &folder.join(name))?;
        let start = Instant::now();
        nix::unistd::sync();
        let until_stored = cost.seconds + start.elapsed().as_secs_f64();
        Ok((cost, until_stored))
    };
    let mut before = run(100_000, "first".into())?;
    for round in 0..3 {
        let (large, after) = (run(1_000_000, format!("large{round}"))?, run(100_000, format!("small{round}"))?);
        for (until, small, large) in [
            ("the program ends", before.0.seconds.midpoint(after.0.seconds), large.0.seconds),
            ("all is on the disk", before.1.midpoint(after.1), large.1),
        ] {
            println!(
                "  until {until}: 100,000 objects in {small:.1} s, 1,000,000 in {large:.1} s: {:.1} times",
                large / small
            );
        }
        println!("  {:.0} MB at most", large.0.peak_megabytes);
        before = after;
    }
    Ok(())
}

/// Valid objects only, so that no validator is slowed by the search for a crash.
fn run(folder: &Path) -> Result<()> {
    measure(&[], "generate --count 100000 --broken 0 --out", folder)?;
    let selection = Selection::new(Vec::new(), Some(Profile::Current));
    let (routinator, harness) = run_one(&Source::Corpus(folder, &selection), "routinator")?;
    println!("  Routinator {routinator:.1} s, the harness {harness:.1} s: {:.2} of it", harness / routinator);
    let validate = measure(
        &[],
        &format!("validate --format json --tal {}/suite.tal --repository", folder.display()),
        &folder.join("repository"),
    )?;
    println!("  validate {:.1} s: {:.2} of Routinator's", validate.seconds, validate.seconds / routinator);
    Ok(())
}

/// A chain in which each group lists an AS and also points back to the first, and one AS opts out.
fn expansion(_: &Path) -> Result<()> {
    let name = |asn: u32| GroupName { asn, label: "AS-G".into() };
    let time = |length: u32| {
        let mut groups = Groups::default();
        (1..=length).for_each(|asn| {
            groups.add_group(
                name(asn),
                true,
                vec![Member::Id(asn), Member::Pointer(name(asn + 1)), Member::Pointer(name(1))],
            )
        });
        groups.add_listing(length, None, vec![Member::Id(2)]);
        let once = |_| {
            let start = Instant::now();
            std::hint::black_box(groups.expand(&name(1)));
            start.elapsed()
        };
        (0..20).map(once).min().unwrap_or_default().as_secs_f64() * 1000.0
    };
    let (small, large) = (time(10_000), time(100_000));
    println!(
        "  one group of a chain of 10,000 in {small:.2} ms, and of 100,000 in {large:.2} ms: {:.1} times",
        large / small
    );
    Ok(())
}
