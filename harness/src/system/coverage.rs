//! The variables that tell a build with coverage where to write its data.

use std::ffi::OsString;

const VARIABLES: [&str; 2] = ["LLVM_PROFILE_FILE", "GCOV_PREFIX"];

/// Those that the user has set, as absolute paths. A validator runs in a temporary folder, with which data at a
/// relative path would be removed.
pub fn environment() -> impl Iterator<Item = (String, OsString)> {
    VARIABLES
        .into_iter()
        .filter_map(|name| Some((name.into(), std::path::absolute(std::env::var_os(name)?).ok()?.into())))
}
