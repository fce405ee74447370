//! The rules that a group and a listing each state in clauses of their own.

use spec::Clause;

/// The clauses of the type at hand.
pub struct Rules {
    pub syntax: &'static Clause,
    pub range: &'static Clause,
    pub length: &'static Clause,
    pub alphabet: &'static Clause,
}
