//! The machine: processes, files, temporary folders and interrupts. It uses no other folder.

pub mod ca_bundle;
mod capture;
pub mod cores;
pub mod environment;
pub mod file;
pub mod interrupt;
pub mod log;
pub mod process;
pub mod shell;
pub mod workspace;
