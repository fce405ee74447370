//! The harness's own time, against that of validators.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use generator::Settings;
use harness::{Event, RunOptions, Selection, Source, Validator};
use spec::Profile;

use crate::measure::{PROGRAM, ROUNDS, measure, measure_program, spread};

const ONLY_CASES: &str = "--case {roa,aspa,asgroup,optout,ca,crl,manifest,router}/*";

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

pub fn catalogue(folder: &Path) -> Result<()> {
    let cost = measure(&[], "generate --out", folder)?;
    let files = generator::read_index(folder)?.file_count;
    println!(
        "  {files} files in {:.2} s: {:.3} ms a file, {:.0} MB at most",
        cost.seconds,
        1000.0 * cost.seconds / files as f64,
        cost.peak_megabytes
    );
    let cases =
        Selection { profile: Some(Profile::Current), ..Selection::default() }.recipes(&generator::catalogue(), &[])?;
    for name in ["reference", "routinator"] {
        let (validator, harness) = run_one(&Source::Recipes(&cases, &Settings::default()), name)?;
        println!("  a run of {} cases: {name} {validator:.2} s, the harness {harness:.2} s", cases.len());
    }
    Ok(())
}

pub fn scenarios(folder: &Path) -> Result<()> {
    let run = "run --validator rpki-client --validator routinator --validator fort";
    std::os::unix::fs::symlink("/bin/false", folder.join("unshare"))?;
    let refusing = format!("PATH={}:{}", folder.display(), std::env::var("PATH")?);
    let seconds = |prefix: &[&str], selection: &str| {
        measure(prefix, &format!("{run} {selection}--output"), &folder.join("report")).map(|cost| cost.seconds)
    };
    let (mut bases, mut hidden, mut unhidden) = (Vec::new(), Vec::new(), Vec::new());
    for _ in 0..5 {
        let base = seconds(&[], &format!("{ONLY_CASES} "))?;
        hidden.push(seconds(&[], "")? / base);
        unhidden.push(seconds(&["env", &refusing], "")? / base);
        bases.push(base);
    }
    println!("  a run of three validators without scenarios: {} s", spread(bases, 1));
    println!("  a plain run: {} times as long", spread(hidden, 2));
    println!("  the same where the CA bundle cannot be hidden: {}", spread(unhidden, 2));
    Ok(())
}

/// Routinator hangs on this case, and most of its whole run is the wait for that.
const WITHOUT_HANG: &str = "--except http/not-modified-always";

/// With `RPKI_CONFORMANCE_EARLIER`, the path of another build of this program, also against that.
pub fn each_validator(folder: &Path) -> Result<()> {
    let earlier = std::env::var("RPKI_CONFORMANCE_EARLIER").ok();
    for name in ["routinator", "rpki-client", "fort"] {
        let seconds = |program: &str, options: &str| -> Result<f64> {
            let arguments = format!("run --validator {name} {options} --output").replace("  ", " ");
            Ok(measure_program(&[program], &arguments, &folder.join("report"))?.seconds)
        };
        let mut wholes: Vec<f64> = Vec::new();
        let mut ratios: BTreeMap<&str, Vec<f64>> = BTreeMap::new();
        for _ in 0..ROUNDS {
            let mut add = |what: &'static str, ratio: f64| ratios.entry(what).or_default().push(ratio);
            let whole = seconds(PROGRAM, "")?;
            wholes.push(whole);
            if let Some(earlier) = &earlier {
                add("whole run ÷ that of the earlier build", whole / seconds(earlier, "")?);
            }
            let cases = seconds(PROGRAM, ONLY_CASES)?;
            add("whole run ÷ run without scenarios", whole / cases);
            if name == "routinator" {
                add("run without its hang ÷ run without scenarios", seconds(PROGRAM, WITHOUT_HANG)? / cases);
            }
            // FORT's takes minutes, whatever the machine.
            if name != "fort" {
                add("--daemon ÷ whole run", seconds(PROGRAM, "--daemon")? / whole);
            }
        }
        println!("  a whole run of {name}: {} s", spread(wholes, 1));
        for (what, values) in ratios {
            println!("    {what}: {}", spread(values, 2));
        }
    }
    Ok(())
}

/// Valid objects only, so that no validator is slowed by the search for a crash.
pub fn bulk(folder: &Path) -> Result<()> {
    measure(&[], "generate --count 100000 --broken 0 --out", folder)?;
    let selection = Selection { profile: Some(Profile::Current), ..Selection::default() };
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
