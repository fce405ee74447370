//! The tests of the whole product, in one binary so that it is linked once.

mod action;
mod builds;
mod caching;
mod case_files;
mod catalogue;
mod checking;
mod committed;
mod driver;
mod expectations;
mod failures;
mod file_forms;
mod findings;
mod generating;
mod hostile_input;
mod hunting;
mod interop;
mod judging;
mod layout;
mod real_validators;
mod reports;
mod snapshots;
mod stored;
mod usage;
mod validating;
