//! Reads the files of a stored corpus, which may have been replaced by anything.

use std::path::Path;
use std::{fs, io};

/// The size of a file, in bytes. The index is the largest, with about a kilobyte for each case.
const LIMIT: u64 = 16 << 30;

pub fn read(path: &Path) -> io::Result<Vec<u8>> {
    let metadata = fs::metadata(path)?;
    // A FIFO would wait for a writer, and a device may never end.
    if !metadata.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    if metadata.len() > LIMIT {
        return Err(io::Error::other(format!("it is larger than {} GiB, which is the limit", LIMIT >> 30)));
    }
    fs::read(path)
}
