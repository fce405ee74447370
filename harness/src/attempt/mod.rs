//! An attempt runs a validator through all steps of some entries, from an empty cache, and notes what came out for each
//! entry. It holds no outcome: those are the judge's.

mod attribution;
mod batch;
mod canary;
mod expiry;
mod loss;
mod observation;
mod recorder;
mod requests;
mod runner;

pub use self::batch::{Batch, Conditions};
pub use self::loss::has_lost_payloads;
pub use self::observation::{Attempt, Blame, Failure, Gap, Observation, StepObservation, Symptom};
pub use self::runner::{Incident, Runner};
