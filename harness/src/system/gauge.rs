//! Samples what a program and all that it has started use of the machine, from Linux's /proc.

use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::time::{Duration, Instant};

use walkdir::WalkDir;

use super::{caps, descendants};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Resource {
    Memory,
    Disk,
}

pub struct Gauge<'a> {
    /// Where the group writes.
    folder: &'a Path,
    pub processor_time: Duration,
    /// In bytes.
    pub peak_memory: u64,
    next_of_processes: Instant,
    next_of_disk: Instant,
}

#[cfg(target_os = "linux")]
pub fn is_available() -> bool {
    procfs::process::Process::myself().is_ok()
}

#[cfg(not(target_os = "linux"))]
pub fn is_available() -> bool {
    false
}

impl<'a> Gauge<'a> {
    pub fn new(folder: &'a Path) -> Self {
        let (processor_time, peak_memory, now) = (Duration::ZERO, 0, Instant::now());
        Self { folder, processor_time, peak_memory, next_of_processes: now, next_of_disk: now }
    }

    /// What the group has too much of. Each kind of sample takes at most a fifth of the time.
    pub fn sample(&mut self, group: u32) -> Option<Resource> {
        if let Some(processes) = when_due(&mut self.next_of_processes, || descendants::of_group(group)) {
            self.processor_time = self.processor_time.max(processes.iter().map(|one| one.processor_time).sum());
            self.peak_memory = self.peak_memory.max(processes.iter().map(|one| one.memory).sum());
        }
        if self.peak_memory > caps::MEMORY {
            return Some(Resource::Memory);
        }
        let disk = when_due(&mut self.next_of_disk, || {
            let files = WalkDir::new(self.folder).into_iter().flatten();
            files.filter_map(|file| file.metadata().ok()).map(|file| file.blocks() * 512).sum::<u64>()
        });
        (disk > Some(caps::DISK)).then_some(Resource::Disk)
    }
}

fn when_due<T>(next: &mut Instant, sample: impl FnOnce() -> T) -> Option<T> {
    let start = Instant::now();
    (start >= *next).then(sample).inspect(|_| *next = start + (5 * start.elapsed()).min(Duration::from_millis(250)))
}
