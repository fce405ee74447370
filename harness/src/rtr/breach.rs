//! A rule of a protocol that a validator has broken.

use spec::Clause;

use super::key::Key;

/// A cache may break one rule in each of a million PDUs.
const MOST_KEPT: usize = 100_000;

#[derive(Clone, Debug)]
pub struct Breach {
    pub clause: &'static Clause,
    /// It continues the word "it".
    pub what: String,
    /// The record that it is about, which tells whose it is.
    pub record: Option<Key>,
}

#[derive(Default)]
pub struct Breaches {
    all: Vec<Breach>,
    /// The clauses of those that are about no record. Each is kept once.
    general: Vec<&'static Clause>,
}

impl Breaches {
    pub fn add(&mut self, clause: &'static Clause, what: String) {
        if !self.general.contains(&clause) {
            self.general.push(clause);
            self.all.push(Breach { clause, what, record: None });
        }
    }

    pub fn add_about(&mut self, record: &Key, clause: &'static Clause, what: String) {
        if self.all.len() < MOST_KEPT {
            self.all.push(Breach { clause, what, record: Some(record.clone()) });
        }
    }

    pub fn take(&mut self) -> Vec<Breach> {
        std::mem::take(self).all
    }
}
