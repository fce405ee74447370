//! Files by their SHA-256 hash, on disk or in memory.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::PathBuf;
use std::sync::{Mutex, OnceLock, PoisonError};
use std::{fmt, fs, io};

use serde::{Deserialize, Serialize};

use crate::encoding::crypto::sha256;
use crate::source::input::read_file;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Hash([u8; 32]);

/// Hashes by file name or URI.
pub type Listing = BTreeMap<String, Hash>;

pub enum Files {
    Memory(Mutex<HashMap<Hash, Vec<u8>>>),
    /// A failure to write is no fault of the repository, so it is kept for the end of the run.
    Disk {
        folder: PathBuf,
        failure: OnceLock<io::Error>,
    },
}

impl Files {
    pub fn keep(&self, bytes: &[u8]) -> Hash {
        let hash = Hash::of(bytes);
        match self {
            Self::Memory(files) => _ = files.lock().unwrap_or_else(PoisonError::into_inner).insert(hash, bytes.into()),
            Self::Disk { folder, failure } => {
                if self.read(hash).is_err()
                    && let Err(error) = fs::write(folder.join(hash.to_string()), bytes)
                {
                    let _ = failure.set(error);
                }
            }
        }
        hash
    }

    /// A file that was damaged, or written only in part, is an error.
    pub fn read(&self, hash: Hash) -> io::Result<Vec<u8>> {
        let bytes = match self {
            Self::Memory(files) => files.lock().unwrap_or_else(PoisonError::into_inner).get(&hash).cloned(),
            Self::Disk { folder, .. } => Some(read_file(&folder.join(hash.to_string()))?),
        };
        bytes.filter(|bytes| Hash::of(bytes) == hash).ok_or_else(|| io::Error::other("the cached copy is damaged"))
    }

    pub fn check_writes(&mut self) -> io::Result<()> {
        if let Self::Disk { failure, .. } = self { failure.take().map_or(Ok(()), Err) } else { Ok(()) }
    }

    /// Only a file that is named as a hash is removed.
    pub fn remove_all_but(&self, needed: &HashSet<Hash>) -> io::Result<()> {
        let Self::Disk { folder, .. } = self else { return Ok(()) };
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            if Hash::try_from(entry.file_name().to_string_lossy().into_owned())
                .is_ok_and(|hash| !needed.contains(&hash))
            {
                fs::remove_file(entry.path())?;
            }
        }
        Ok(())
    }
}

impl Hash {
    pub fn of(bytes: &[u8]) -> Self {
        let digest = sha256(bytes);
        Self(std::array::from_fn(|index| digest.as_ref()[index]))
    }

    /// In either case.
    pub fn is(&self, digits: &str) -> bool {
        self.to_string().eq_ignore_ascii_case(digits)
    }
}

impl fmt::Display for Hash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&hex::encode(self.0))
    }
}

impl From<Hash> for String {
    fn from(hash: Hash) -> Self {
        hash.to_string()
    }
}

impl TryFrom<String> for Hash {
    type Error = hex::FromHexError;

    fn try_from(digits: String) -> Result<Self, Self::Error> {
        hex::FromHex::from_hex(digits).map(Self)
    }
}
