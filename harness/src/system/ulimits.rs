//! The limits that `ulimit` or a container sets. Validators inherit them, and a validator that fails under one must
//! not be blamed for it. So the suite does less at once, or refuses to start.

use std::sync::LazyLock;
use std::time::Duration;

use anyhow::{Result, bail};
use nix::sys::resource::{Resource, getrlimit, rlim_t, setrlimit};

use super::caps;
use super::semaphore::{Permit, Semaphore};

pub const MORE_PROCESSES: &str = "the limit on processes may have been reached: raise it, or stop some other processes";

/// A job never has nearly so many processes and threads, so a higher limit cannot be what a validator has run into.
const AMPLE_PROCESSES: u64 = 10_000;
/// No job needs more open files. macOS refuses a soft limit above this.
const AMPLE_FILES: rlim_t = 10_240;
/// The open files that the job itself needs, for its corpus, its output and its threads that sign.
const FILES_OF_JOB: usize = 24;

/// The limit on open files, after it has been raised as far as any user may.
static OPEN_FILES: LazyLock<usize> = LazyLock::new(|| {
    if let Ok((soft, hard)) = getrlimit(Resource::RLIMIT_NOFILE) {
        // If this fails, the lower limit is read below, and fewer validators run at once.
        let _ = setrlimit(Resource::RLIMIT_NOFILE, soft.max(hard.min(AMPLE_FILES)), hard);
    }
    usize::try_from(soft_limit(Resource::RLIMIT_NOFILE)).unwrap_or(usize::MAX)
});

static FREE_FILES: LazyLock<Semaphore> = LazyLock::new(|| Semaphore::new(OPEN_FILES.saturating_sub(FILES_OF_JOB)));

fn soft_limit(resource: Resource) -> u64 {
    #[allow(clippy::useless_conversion, reason = "rlim_t is signed or narrower on some systems")]
    getrlimit(resource).ok().and_then(|(soft, _)| u64::try_from(soft).ok()).unwrap_or(u64::MAX)
}

/// The processes and threads that this user may have, in this container.
pub fn processes() -> u64 {
    let of_container = std::fs::read_to_string("/sys/fs/cgroup/pids.max").unwrap_or_default();
    soft_limit(Resource::RLIMIT_NPROC).min(of_container.trim().parse().unwrap_or(u64::MAX))
}

pub fn may_lack_processes() -> bool {
    processes() < AMPLE_PROCESSES
}

/// Waits until so many files can be opened, beside those of other threads.
pub fn reserve_open_files(count: usize) -> Result<Permit<'static>> {
    let needed = count + FILES_OF_JOB;
    if *OPEN_FILES < needed {
        bail!(
            "the limit on open files is {}, and these cases need {needed}\nraise it, as with `ulimit -n 1024`",
            *OPEN_FILES
        );
    }
    Ok(FREE_FILES.take(count))
}

/// Fails if a limit could end a sound validator that runs for this long and writes a file of this size.
pub fn require_room(time: Duration, file_size: u64) -> Result<()> {
    let in_mib = |bytes: u64| format!("{} MiB", bytes.div_ceil(1 << 20));
    let seconds = time.as_secs_f64().ceil() as u64;
    let requirements = [
        (Resource::RLIMIT_FSIZE, "file size", "-f", file_size, in_mib(file_size)),
        (Resource::RLIMIT_DATA, "memory", "-d", caps::MEMORY, in_mib(caps::MEMORY)),
        (Resource::RLIMIT_CPU, "processor time", "-t", seconds, format!("{seconds} s")),
        #[cfg(target_os = "linux")]
        (Resource::RLIMIT_AS, "address space", "-v", caps::MEMORY, in_mib(caps::MEMORY)),
    ];
    for (resource, name, option, needed, in_words) in requirements {
        if soft_limit(resource) < needed {
            bail!(
                "the limit on {name} is below {in_words}, so a validator could fail through no fault of its own\n\
                 raise it, as with `ulimit {option} unlimited`"
            );
        }
    }
    Ok(())
}
