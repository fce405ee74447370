//! The folders of the two large crates show the way that data takes, so none may use a later one.

use std::fs;
use std::path::{Path, PathBuf};

const GENERATOR: [&str; 12] = [
    "keys",
    "settings",
    "tree",
    "objects",
    "case",
    "signing",
    "catalogue",
    "case_file",
    "bulk",
    "random",
    "mutation",
    "corpus",
];

const HARNESS: [&str; 11] =
    ["system", "transport", "cases", "validator", "observe", "verdict", "report", "run", "serve", "snapshot", "hunt"];

fn entries(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

fn rust_files(path: &Path) -> Vec<PathBuf> {
    if path.is_dir() {
        return entries(path).iter().flat_map(|entry| rust_files(entry)).collect();
    }
    path.extension().filter(|&extension| extension == "rs").map(|_| path.into()).into_iter().collect()
}

/// What a file names at the root of its crate, which is `depth` modules up. Its tests may use anything.
fn used_by(source: &str, depth: usize) -> Vec<&str> {
    let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let starts = ["crate::".into(), "super::".repeat(depth)]
        .map(|root: String| code.match_indices(&root).map(|(start, _)| start + root.len()).collect::<Vec<_>>());
    // A list in braces gives an empty name, which is no folder's.
    let name = |start: usize| code[start..].split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
    starts.into_iter().flatten().map(name).collect()
}

fn assert_in_order(package: &str, order: &[&str]) {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(package).join("src");
    for part in entries(&root).iter().filter(|part| !part.ends_with("lib.rs")) {
        let name = part.file_stem().unwrap().to_str().unwrap();
        let place = order.iter().position(|&known| known == name).unwrap_or_else(|| panic!("{name} has no place"));
        for file in rust_files(part) {
            let depth = file.strip_prefix(&root).unwrap().iter().filter(|&step| step != "mod.rs").count();
            for used in used_by(&fs::read_to_string(&file).unwrap(), depth) {
                assert!(order[..=place].contains(&used), "{} uses `crate::{used}`", file.display());
            }
        }
    }
}

#[test]
fn each_folder_of_the_generator_uses_only_those_before_it() {
    assert_in_order("generator", &GENERATOR);
}

#[test]
fn each_folder_of_the_harness_uses_only_those_before_it() {
    assert_in_order("harness", &HARNESS);
}

#[test]
fn every_way_to_another_folder_is_seen() {
    let source = "use crate::a::B; use super::super::c; use super::near; use crate::{d, e}; crate::F::new()";
    assert_eq!(used_by(source, 2), ["a", "", "F", "c"]);
}
