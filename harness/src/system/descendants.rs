//! Finds all processes that a program has started, from Linux's /proc. A process group is not enough, since a program
//! such as GNU `timeout` starts one of its own.

use std::time::Duration;

pub struct Process {
    pub group: u32,
    /// It includes the time of children that have ended.
    pub processor_time: Duration,
    /// The bytes of resident memory.
    pub memory: u64,
}

/// The members of a process group, and all their descendants.
#[cfg(target_os = "linux")]
pub fn of_group(group: u32) -> Vec<Process> {
    use procfs::process::Stat;

    // A process may end at any moment.
    let all = procfs::process::all_processes().into_iter().flatten().flatten().flat_map(|process| process.stat());
    let (mut found, mut others): (Vec<Stat>, Vec<Stat>) = all.partition(|stat| stat.pgrp.cast_unsigned() == group);
    let mut next = 0;
    while let Some(parent) = found.get(next).map(|stat| stat.pid) {
        found.extend(others.extract_if(.., |stat| stat.ppid == parent));
        next += 1;
    }
    let process = |stat: &Stat| {
        let ticks = stat.utime + stat.stime + stat.cutime.unsigned_abs() + stat.cstime.unsigned_abs();
        Process {
            group: stat.pgrp.cast_unsigned(),
            processor_time: Duration::from_millis(1000 * ticks / procfs::ticks_per_second()),
            memory: stat.rss * procfs::page_size(),
        }
    };
    found.iter().map(process).collect()
}

#[cfg(not(target_os = "linux"))]
pub fn of_group(_: u32) -> Vec<Process> {
    Vec::new()
}
