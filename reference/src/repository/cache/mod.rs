//! The cache: `state.json`, and the files that it names by their hashes. The state is replaced in one step at the end
//! of a run, so a run that is cut short changes nothing.

mod files;
mod folders;
mod state;

use std::fs::{self, File, TryLockError};
use std::io::{self, BufWriter};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, OnceLock};

use anyhow::{Context, Result, anyhow, bail};
use serde::Deserialize;

pub use self::files::{Files, Hash, Listing};
pub use self::folders::{Kept, Recording};
use self::state::Format;
pub use self::state::{Anchor, Edition, GoodFetch, Session, State};
use crate::limits;
use crate::source::input::read_open_file;

const STATE: &str = "state.json";

pub struct Cache {
    pub state: State,
    pub files: Files,
    /// The folder and its lock, unless the cache ends with the run.
    place: Option<(PathBuf, Lock)>,
}

struct Lock(File);

impl Drop for Lock {
    /// To close the file is not enough: a child that another thread is starting has it open too.
    fn drop(&mut self) {
        let _ = self.0.unlock();
    }
}

impl Cache {
    pub fn in_memory() -> Self {
        Self { state: State::default(), files: Files::Memory(Mutex::default()), place: None }
    }

    pub fn open(folder: &Path) -> Result<Self> {
        let open = || {
            let by_hash = folder.join("by-hash");
            fs::create_dir_all(&by_hash)?;
            let lock = File::options().create(true).append(true).open(folder.join("state.lock"))?;
            match lock.try_lock() {
                Err(TryLockError::WouldBlock) => bail!("another run is using it\ngive each run its own cache folder"),
                locked => locked?,
            }
            let lock = Lock(lock);
            let files = Files::Disk { folder: by_hash, failure: OnceLock::new() };
            Ok(Self { state: read_state(&folder.join(STATE))?, files, place: Some((folder.into(), lock)) })
        };
        open().with_context(|| format!("cannot use the cache {}", folder.display()))
    }

    /// The files, if they outlast the run.
    pub fn lasting_files(&self) -> Option<&Files> {
        self.place.is_some().then_some(&self.files)
    }

    pub fn save(mut self) -> Result<()> {
        let Some((folder, _lock)) = self.place else { return Ok(()) };
        let mut save = || -> Result<()> {
            self.files.check_writes()?;
            let needed = self.state.forget_unused();
            let incomplete = folder.join("state.incomplete");
            let mut writer = BufWriter::new(File::create(&incomplete)?);
            serde_json::to_writer(&mut writer, &self.state)?;
            writer.into_inner()?.sync_data()?;
            fs::rename(incomplete, folder.join(STATE))?;
            Ok(self.files.remove_all_but(&needed)?)
        };
        save().with_context(|| format!("cannot write to the cache {}", folder.display()))
    }
}

fn read_state(path: &Path) -> Result<State> {
    #[derive(Deserialize)]
    struct Versioned {
        format: Format,
    }
    let bytes = match File::open(path).and_then(|file| read_open_file(file, limits::CACHE_STATE_SIZE)) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(State::default()),
        bytes => bytes?,
    };
    let Format(own) = Format::default();
    match serde_json::from_slice(&bytes) {
        Ok(Versioned { format: Format(other) }) if other != own => {
            bail!(
                "it has format {other}, and this version reads format {own}\nuse a newer rpki-conformance, or a new folder"
            )
        }
        _ => serde_json::from_slice(&bytes).map_err(|error| {
            anyhow!(
                "its {STATE} is damaged, or was written by another program: {error}\n\
                 use a new folder, or remove that file"
            )
        }),
    }
}

#[test]
fn a_state_has_a_format_and_a_later_one_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    Cache::open(folder.path()).unwrap().save().unwrap();
    let text = fs::read_to_string(folder.path().join(STATE)).unwrap();
    let open_with = |format: &str| {
        fs::write(folder.path().join(STATE), text.replace("\"format\":1,", format)).unwrap();
        Cache::open(folder.path()).map(drop).map_err(|error| format!("{error:#}"))
    };
    assert_eq!(open_with(""), Ok(()));
    assert!(open_with("\"format\":2,").unwrap_err().contains("it has format 2"));
}

#[test]
fn a_copy_of_the_lock_in_a_child_does_not_keep_the_cache_in_use() {
    let folder = tempfile::tempdir().unwrap();
    let cache = Cache::open(folder.path()).unwrap();
    let _as_after_fork = cache.place.as_ref().unwrap().1.0.try_clone().unwrap();
    assert!(Cache::open(folder.path()).is_err());
    cache.save().unwrap();
    Cache::open(folder.path()).unwrap();
}
