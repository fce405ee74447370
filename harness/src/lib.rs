//! Runs validators on the suite's cases, judges what comes out, and reports it.
//!
//! This crate is a part of the `rpki-conformance` program, and has no stable interface.
//!
//! Each folder uses only those before it: `system`, `rtr`, `cases`, `publish`, `validator`, `driver`, `attempt`,
//! `bisect`, `observe`, `verdict`, `report`. The jobs, which are `run`, `serve`, `compare`, `snapshot`, `hunt`
//! and `vectors`, join them.

mod attempt;
mod bisect;
mod cases;
pub mod compare;
mod driver;
pub mod hunt;
mod observe;
mod publish;
pub mod report;
mod rtr;
mod run;
pub mod serve;
pub mod snapshot;
mod system;
mod validator;
pub mod vectors;
mod verdict;

pub use cases::{Event, Selection, Source, Transcript, find_case};
pub use publish::Transport;
pub use report::{explain, repro};
pub use run::{RunOptions, run, run_each};
pub use system::interrupt;
pub use validator::adapter::Adapter;
pub use validator::{Mode, Request, Validator};
pub use verdict::{gate, results};
