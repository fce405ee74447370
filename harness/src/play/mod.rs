//! The one loop over steps, and whose each payload is. Expectations decide no verdict here.

mod attribution;
mod batch;
mod canary;
mod moment;
mod record;
mod recorder;
mod steps;

pub use self::batch::{Batch, Conditions};
pub use self::record::{Incident, Observation, Played, Record, Trouble, Untested};
pub use self::recorder::has_lost;
pub use self::steps::Plays;
