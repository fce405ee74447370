//! Runs validators on the suite's cases, judges what comes out, and reports it.

mod adapter;
pub mod baseline;
pub mod explain;
pub mod hunt;
pub mod interrupt;
mod judge;
mod observe;
mod process;
pub mod report;
pub mod repro;
pub mod results;
mod run;
mod select;
pub mod serve;
mod shell;
pub mod snapshot;
mod transport;
mod validator;
mod workspace;

pub use adapter::Adapter;
pub use run::{Event, RunOptions, Source, run};
pub use select::{Selection, find_case};
pub use transport::Transport;
pub use validator::{Request, Validator};
