//! Samples what a group of processes uses of the machine, from Linux's /proc.

use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::time::{Duration, Instant};

use nix::unistd::{SysconfVar, sysconf};
use walkdir::WalkDir;

/// In bytes, of resident memory and of disk each.
pub const CAP: u64 = 512 << 20;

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

pub fn is_available() -> bool {
    Path::new("/proc/self/stat").exists()
}

impl<'a> Gauge<'a> {
    pub fn new(folder: &'a Path) -> Self {
        let (processor_time, peak_memory, now) = (Duration::ZERO, 0, Instant::now());
        Self { folder, processor_time, peak_memory, next_of_processes: now, next_of_disk: now }
    }

    /// What the group has too much of. Each kind of sample takes at most a fifth of the time.
    pub fn sample(&mut self, group: u32) -> Option<Resource> {
        if let Some((processor_time, memory)) = when_due(&mut self.next_of_processes, || of_group(group)) {
            (self.processor_time, self.peak_memory) =
                (self.processor_time.max(processor_time), self.peak_memory.max(memory));
        }
        let disk = when_due(&mut self.next_of_disk, || {
            let files = WalkDir::new(self.folder).into_iter().flatten();
            files.filter_map(|file| file.metadata().ok()).map(|file| file.blocks() * 512).sum::<u64>()
        });
        (self.peak_memory > CAP).then_some(Resource::Memory).or((disk > Some(CAP)).then_some(Resource::Disk))
    }
}

fn when_due<T>(next: &mut Instant, sample: impl FnOnce() -> T) -> Option<T> {
    let start = Instant::now();
    (start >= *next).then(sample).inspect(|_| *next = start + (5 * start.elapsed()).min(Duration::from_millis(250)))
}

/// The time includes that of children which have ended.
fn of_group(group: u32) -> (Duration, u64) {
    let constant = |name: SysconfVar, usual: u64| sysconf(name).ok().flatten().map_or(usual, |value| value as u64);
    let (mut ticks, mut pages) = (0, 0);
    let processes = fs::read_dir("/proc").into_iter().flatten().flatten();
    for process in processes.filter(|entry| entry.file_name().as_encoded_bytes()[0].is_ascii_digit()) {
        let stat = fs::read_to_string(process.path().join("stat")).unwrap_or_default();
        // The fields of proc_pid_stat(5), from the third on.
        let fields = stat.rsplit(") ").next().unwrap_or_default().split(' ').map(|field| field.parse().unwrap_or(0));
        let fields: Vec<u64> = fields.take(22).collect();
        if fields.len() == 22 && fields[2] == u64::from(group) {
            (ticks, pages) = (ticks + fields[11..15].iter().sum::<u64>(), pages + fields[21]);
        }
    }
    (
        Duration::from_millis(1000 * ticks / constant(SysconfVar::CLK_TCK, 100)),
        pages * constant(SysconfVar::PAGE_SIZE, 4096),
    )
}
