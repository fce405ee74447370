//! Files that a user names or another program wrote, and that may be anything.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::os::unix::fs::{FileTypeExt, OpenOptionsExt};
use std::path::Path;

use nix::fcntl::OFlag;

/// The limit for a file that people write, such as an adapter or waivers.
pub const SETTINGS_LIMIT: u64 = 32 << 20;
/// The limit for saved results. Those of a million cases take some hundred megabytes for each validator.
pub const RESULTS_LIMIT: u64 = 2000 << 20;

/// Reads a text file that a user has named, which may be a pipe.
pub fn read_text(path: &Path, limit: u64) -> io::Result<String> {
    let file = File::open(path)?;
    // No device gives a large file, and some never end.
    let is_device = file.metadata()?.file_type().is_char_device();
    let limit = if is_device { limit.min(SETTINGS_LIMIT) } else { limit };
    let bytes = reference::read_open_file(file, limit)?;
    spec::text::decode(&bytes).map(Cow::into_owned).map_err(io::Error::other)
}

/// Opening a FIFO in the usual way would wait for a writer, and a device may never end.
pub fn read_regular(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    let file = File::options().read(true).custom_flags(OFlag::O_NONBLOCK.bits()).open(path)?;
    let metadata = file.metadata()?;
    if !metadata.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    if metadata.len() > limit as u64 {
        return Err(io::Error::other(format!("it is larger than {} MiB", limit >> 20)));
    }
    let mut bytes = Vec::with_capacity(metadata.len() as usize);
    file.take(limit as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}
