//! The second stage: makes a result from one case's entry in the index, its observation, and its control's result.
//!
//! Start at `judge` in `case.rs`. It is a pure function: it reads no file, and looks nothing up in the catalogue.
//!
//! | To learn why a result is | Read |
//! | --- | --- |
//! | `crash`, `timeout` or `stopped`, or has `others_lost` | `blame.rs` |
//! | `pass`, `allowed` or `unobservable` | `step.rs` |
//! | `wrongly-accepted`, `wrongly-rejected`, `wrong-payload` or `collateral` | `mismatch.rs`; `slurm.rs` in a step with SLURM files |
//! | `wrong-payload` with `is_of_protocol`, for a fault of RTR or HTTP | `protocol.rs` |
//! | `unsupported` | `case.rs`; `control.rs` for a control that failed; `reach.rs` for a case that could not have failed |
//! | of its severity | `severity.rs` |
//! | `accepted` or `rejected` in `observed` | `step.rs`, and `protocol.rs` for the answer to an RTR query |
//!
//! The judge takes the observation as given. `attempt/recorder.rs` names the symptom of a run that failed, and `rtr/`
//! and `publish/` record the rules of a protocol that were broken.
//!
//! `tests.rs` has the same rules as a table.

mod answers;
mod blame;
mod came_out;
mod case;
mod control;
mod corpus;
mod evidence;
mod expected;
pub(super) mod extent;
mod mismatch;
mod protocol;
mod reach;
mod severity;
mod slurm;
mod step;
#[cfg(test)]
mod tests;
mod unrepeated;

pub use self::answers::judge_answers;
pub use self::case::judge;
pub use self::corpus::{judge_corpus, objects_for};
pub use self::evidence::{Build, Evidence};
pub use self::expected::Expected;
pub(super) use self::severity::severity_of;
pub use self::unrepeated::notes;
