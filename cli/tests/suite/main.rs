//! The tests of the whole product, in one binary so that it is linked once.

mod case_files;
mod catalogue;
mod committed;
mod driver;
mod expectations;
mod file_forms;
mod generating;
mod hostile_input;
mod hunting;
mod interop;
mod judging;
mod real_validators;
mod reports;
mod snapshots;
mod usage;
