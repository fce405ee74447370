//! Finds the files that each line of a validator's log is about.

use std::collections::HashMap;

use super::tree::Tree;
use crate::system::log::{MAX_SHOWN, explaining, shortened};

/// The lines about each file, by its position.
pub type Logs = HashMap<usize, Vec<String>>;

/// Validators name a file by its URI, by its path in their cache, which ends like the URI, or by its name alone.
pub struct Names {
    /// By `HOST/PATH`.
    paths: HashMap<String, usize>,
    /// `None` for a name that several files have.
    names: HashMap<String, Option<usize>>,
}

impl Names {
    pub fn new(tree: &Tree<'_>) -> Self {
        let mut paths = HashMap::new();
        let mut names = HashMap::new();
        for position in 0..tree.files.len() {
            let uri = tree.uri(position);
            let path = uri.split_once("://").map_or(uri, |(_, path)| path).to_ascii_lowercase();
            let (_, name) = path.rsplit_once('/').unwrap_or_default();
            names.entry(name.to_owned()).and_modify(|known| *known = None).or_insert(Some(position));
            paths.insert(path, position);
        }
        Self { paths, names }
    }

    pub fn sort_lines(&self, log: &[String]) -> Logs {
        let mut logs = Logs::new();
        for line in log {
            for position in self.files_in(line) {
                let lines = logs.entry(position).or_default();
                let line = shortened(line);
                if lines.len() < MAX_SHOWN && !lines.contains(&line) {
                    lines.push(line);
                }
            }
        }
        logs
    }

    /// The few lines that name no file, and are the likeliest to say what went wrong.
    pub fn other_lines(&self, log: &[String]) -> Vec<String> {
        explaining(log.iter().map(String::as_str).filter(|line| self.files_in(line).is_empty()))
    }

    pub fn files_in(&self, line: &str) -> Vec<usize> {
        let line = line.to_ascii_lowercase();
        let words = line.split(|c: char| c.is_whitespace() || "'\"`(),;<>=".contains(c));
        words.filter_map(|word| self.find(word.trim_end_matches([':', '.', '\\', ']']))).collect()
    }

    fn find(&self, word: &str) -> Option<usize> {
        if !word.contains('.') {
            return None;
        }
        let mut endings = std::iter::successors(Some(word), |rest| Some(rest.split_once('/')?.1));
        if let Some(&position) = endings.find_map(|ending| self.paths.get(ending)) {
            return Some(position);
        }
        *self.names.get(word.rsplit('/').next()?)?
    }
}
