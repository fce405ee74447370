//! `compare`, against what its validators and `validate` take by themselves.

use std::path::Path;
use std::sync::Mutex;

use anyhow::{Context, Result, ensure};
use harness::compare::{CompareOptions, compare};
use harness::{Event, Validator};
use reference::{Mirror, Tal};
use spec::{ContentTypes, Profile};

use crate::measure::measure;

const VALIDATORS: [&str; 3] = ["rpki-client", "routinator", "fort"];

pub fn against_its_parts(folder: &Path) -> Result<()> {
    let mut times = Vec::new();
    for count in [10_000, 100_000] {
        let corpus = folder.join(count.to_string());
        measure(&[], &format!("generate --count {count} --out"), &corpus)?;
        let (tal, repository) = (corpus.join("suite.tal"), corpus.join("repository"));
        let files = format!("--tal {} --repository {} --format json", tal.display(), repository.display());
        let report = folder.join("report");

        let mut parts = vec![("validate", measure(&[], &format!("validate {files} --output"), &report)?.seconds)];
        for name in VALIDATORS {
            parts.push((name, alone(name, &tal, &repository)?));
        }
        let named = VALIDATORS.map(|name| format!("--validator {name}")).join(" ");
        let whole = measure(&[], &format!("compare {files} {named} --output"), &report)?;
        let sum: f64 = parts.iter().map(|(_, seconds)| seconds).sum();
        let each = Vec::from_iter(parts.iter().map(|(name, seconds)| format!("{name} {seconds:.1} s"))).join(", ");
        println!("  {count} objects: {each}");
        println!(
            "    compare {:.1} s, {:.2} times their sum, with {:.0} MB at most",
            whole.seconds,
            whole.seconds / sum,
            whole.peak_megabytes
        );
        times.push(whole.seconds);
    }
    println!("  ten times the size takes {:.1} times as long", times[1] / times[0]);
    Ok(())
}

/// The seconds from the start of the validator's process to its end, while nothing else runs.
fn alone(name: &str, tal: &Path, repository: &Path) -> Result<f64> {
    let validators = Validator::resolve(&[name.parse().ok().context("a bad name")?], &[], &[])?;
    let options = CompareOptions { profile: Profile::Current, content_types: ContentTypes::default(), timeout: None };
    let (tal, mirror) = (Tal::parse(&std::fs::read(tal)?)?, Mirror::open(repository)?);
    let own = Mutex::new(0.0);
    nix::unistd::sync();
    let compared = compare(&tal, (&mirror, repository), &validators, &options, &|event| {
        if let (Event::Finished { duration, .. }, Ok(mut own)) = (event, own.lock()) {
            *own = duration.as_secs_f64();
        }
    })?;
    ensure!(compared.errors.is_empty(), "{}", compared.errors[0].message);
    Ok(own.into_inner()?)
}
