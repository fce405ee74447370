//! The machine: processes, threads, files, temporary folders and interrupts. It uses no other folder.

pub mod ca_bundle;
pub mod caps;
mod capture;
pub mod coverage;
mod descendants;
pub mod environment;
pub mod file;
pub mod gauge;
pub mod interrupt;
mod leftovers;
pub mod log;
pub mod mutex;
pub mod port;
pub mod process;
pub mod semaphore;
pub mod shell;
pub mod threads;
pub mod timer;
pub mod trace;
pub mod ulimits;
pub mod user;
mod watchdog;
pub mod workspace;
