//! The parts of a case's id.

/// The subject and the name: `roa` and `valid` for `roa/valid`. Without a slash, all is the name.
pub fn split_id(id: &str) -> (&str, &str) {
    id.split_once('/').unwrap_or(("", id))
}
