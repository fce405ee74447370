//! How a caller follows the work, and stops it.

use anyhow::Result;

/// Is called with the number of further cases that are done. An error from it stops the work.
pub type Progress<'a> = &'a (dyn Fn(u64) -> Result<()> + Sync);
