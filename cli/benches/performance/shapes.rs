//! `validate` on each shape of `limit/` that has two sizes.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use generator::{Recipe, Settings};
use spec::Profile;

use crate::measure::{Cost, ROUNDS, measure, spread};

pub fn tenfold(folder: &Path) -> Result<()> {
    let catalogue = generator::whole_catalogue();
    for large in catalogue.iter().filter(|recipe| recipe.id().ends_with("-tenfold")) {
        let small = catalogue.iter().find(|one| Some(one.id().into()) == large.control(Profile::Current));
        let [small, large] = [write(small.context("it has no control")?, folder)?, write(large, folder)?];
        let (mut times, mut memories, mut seconds) = (Vec::new(), Vec::new(), Vec::new());
        for round in 0..ROUNDS {
            let (before, after) = (validate(&small, round)?, validate(&large, round)?);
            times.push(after.seconds / before.seconds);
            memories.push(after.peak_megabytes / before.peak_megabytes);
            seconds.push(after.seconds);
        }
        let (name, seconds) = (large.file_name().unwrap_or_default().display(), spread(seconds, 2));
        println!(
            "  {name}: {seconds} s; {} times the time, {} times the memory",
            spread(times, 1),
            spread(memories, 1)
        );
    }
    Ok(())
}

/// Returns the folder with the TALs and the steps.
fn write(recipe: &Recipe, folder: &Path) -> Result<std::path::PathBuf> {
    for (path, bytes) in generator::files_for_play(&Settings::default(), &[recipe], None)? {
        folder.join(&path).parent().map(fs::create_dir_all).transpose()?;
        fs::write(folder.join(path), bytes)?;
    }
    Ok(folder.join("scenarios").join(recipe.id().replace('/', "-")))
}

/// The cost of the last step.
fn validate(folder: &Path, round: usize) -> Result<Cost> {
    let has_update = folder.join("2").exists();
    let cache = if has_update { format!("--cache {}/cache-{round} ", folder.display()) } else { String::new() };
    let arguments = format!("validate --tal {}/https.tal {cache}--repository", folder.display());
    let first = measure(&[], &arguments, &folder.join("1"))?;
    if has_update { measure(&[], &arguments, &folder.join("2")) } else { Ok(first) }
}
