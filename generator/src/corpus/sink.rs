//! Where the files of a corpus go.

use std::fs::File;

use anyhow::Result;

pub trait Sink: Sync {
    /// Whether the order of writes shows in the result. If not, all threads may write at once.
    fn keeps_order(&self) -> bool;

    /// The path is relative to the corpus, as in the index.
    fn write(&self, path: &str, bytes: &[u8]) -> Result<()>;

    /// An empty file for the index, which grows with the corpus and is too large for memory.
    fn start_index(&self) -> Result<File>;

    /// Takes the complete index, after all other files.
    fn finish(&self, index: File) -> Result<()>;
}
