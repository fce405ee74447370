//! The machine: processes, files, temporary folders and interrupts. It uses no other folder.

pub mod interrupt;
pub mod process;
pub mod shell;
pub mod workspace;
