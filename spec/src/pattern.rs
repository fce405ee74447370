//! Globs and regular expressions that users write. Each is compiled here, so that none can exhaust the stack or memory.

use globset::GlobSet;
use regex::{Regex, RegexBuilder};

use crate::text::printable;

/// The length of a pattern, in bytes.
const MAX_LENGTH: usize = 10_000;
/// The size of a compiled regular expression, in bytes.
const MAX_COMPILED_SIZE: usize = 10 << 20;

#[derive(Clone, Debug)]
pub struct Glob(GlobSet);

impl Glob {
    pub fn is_match(&self, id: &str) -> bool {
        self.0.is_match(id)
    }
}

/// Compiles a glob. The error is a whole sentence.
pub fn glob(pattern: &str) -> Result<Glob, String> {
    check_length(pattern)?;
    // A set returns an error where a single glob's matcher would panic.
    let set = globset::Glob::new(pattern).and_then(|glob| GlobSet::builder().add(glob).build());
    set.map(Glob).map_err(|error| {
        let cause = if let globset::ErrorKind::Regex(_) = error.kind() {
            "it is too complex".to_owned()
        } else {
            error.kind().to_string()
        };
        format!("`{}` is not a pattern: {cause}", printable(pattern))
    })
}

pub fn regex(pattern: &str) -> Result<Regex, String> {
    check_length(pattern)?;
    RegexBuilder::new(pattern).size_limit(MAX_COMPILED_SIZE).build().map_err(|error| error.to_string())
}

fn check_length(pattern: &str) -> Result<(), String> {
    if pattern.len() > MAX_LENGTH {
        return Err(format!("a pattern has {} bytes, and the limit is {MAX_LENGTH}", pattern.len()));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_glob_matches_whole_ids() {
        let glob = glob("{roa,aspa}/v*").unwrap();
        assert_eq!(["roa/valid", "aspa/version-1", "roa/invalid"].map(|id| glob.is_match(id)), [true, true, false]);
    }

    #[test]
    fn a_long_pattern_is_refused() {
        let pattern = "a?".repeat(300_000);
        assert!(glob(&pattern).unwrap_err().contains("the limit is 10000"));
        assert!(regex(&pattern).unwrap_err().contains("the limit is 10000"));
    }

    #[test]
    fn a_short_pattern_that_compiles_to_too_much_is_refused() {
        let nested = "{a,".repeat(2400) + &"}".repeat(2400);
        assert!(glob(&nested).unwrap_err().contains("is not a pattern"));
        assert!(regex(r"(\w{1000}){1000}").unwrap_err().contains("limit"));
    }
}
