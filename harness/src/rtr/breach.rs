//! A rule of a protocol that a validator has broken.

use spec::{Clause, Fact};

/// A cache may break one rule in each of a million PDUs.
const MOST_KEPT: usize = 100_000;

#[derive(Clone, Debug)]
pub struct Breach {
    pub clause: &'static Clause,
    /// It continues the word "it".
    pub what: String,
    /// The payload that it is about, which tells whose it is.
    pub fact: Option<Fact>,
}

#[derive(Default)]
pub struct Breaches {
    all: Vec<Breach>,
    /// The clauses of those that are about no payload. Each is kept once.
    general: Vec<&'static Clause>,
}

impl Breaches {
    pub fn add(&mut self, clause: &'static Clause, what: String) {
        self.add_about(None, clause, what);
    }

    pub fn add_about(&mut self, fact: Option<Fact>, clause: &'static Clause, what: String) {
        let is_wanted = if fact.is_some() { self.all.len() < MOST_KEPT } else { !self.general.contains(&clause) };
        if is_wanted {
            self.general.extend(fact.is_none().then_some(clause));
            self.all.push(Breach { clause, what, fact });
        }
    }

    pub fn take(&mut self) -> Vec<Breach> {
        std::mem::take(self).all
    }
}
