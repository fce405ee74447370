//! Where the files of a corpus go.

use std::fs::File;

use anyhow::Result;

pub trait Sink: Sync {
    /// Writes a file, by its path within the corpus. A sink in which the order shows only adds it to `held`.
    fn add(&self, path: &str, bytes: &[u8], held: &mut Vec<u8>) -> Result<()>;

    /// Writes what `add` has held back.
    fn append(&self, held: &[u8]) -> Result<()>;

    fn write(&self, path: &str, bytes: &[u8]) -> Result<()> {
        let mut held = Vec::new();
        self.add(path, bytes, &mut held).and_then(|()| self.append(&held))
    }

    /// An empty file for the index, which grows with the corpus and is too large for memory.
    fn start_index(&self) -> Result<File>;

    /// Takes the complete index, after all other files.
    fn finish(&self, index: File) -> Result<()>;
}
