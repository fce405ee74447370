//! The figures of docs/performance.md: `cargo bench --bench performance [-- PART...]`. It is for Linux, and needs
//! `openssl`, `taskset` and the validators.

mod comparing;
mod expansion;
mod generating;
mod measure;
mod running;
mod shapes;
mod tracing;

use std::path::Path;

use anyhow::{Result, bail};

/// As in the program.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

type Part = fn(&Path) -> Result<()>;

const PARTS: [(&str, Part); 13] = [
    ("catalogue", running::catalogue),
    ("tracing", tracing::against_plain_pass),
    ("scenarios", running::scenarios),
    ("validators", running::each_validator),
    ("archive", generating::archive),
    ("folder", generating::folder),
    ("vectors", generating::vectors),
    ("scale", generating::scale),
    ("memory", generating::memory),
    ("run", running::bulk),
    ("compare", comparing::against_its_parts),
    ("shapes", shapes::tenfold),
    ("expansion", expansion::chain),
];

fn main() -> Result<()> {
    let wanted: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let names = PARTS.map(|(name, _)| name);
    if let Some(word) = wanted.iter().find(|word| !names.contains(&word.as_str())) {
        bail!("there is no part `{word}`, only {}", names.join(", "));
    }
    // A file system is slower at creating files for a while after many were deleted, so all is removed at the end.
    let folder = tempfile::tempdir()?;
    for (name, part) in
        PARTS.into_iter().filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|word| word == name))
    {
        println!("{name}");
        std::fs::create_dir(folder.path().join(name))?;
        part(&folder.path().join(name))?;
    }
    Ok(())
}
