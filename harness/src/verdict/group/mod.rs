//! Groups the problems in results into findings, by their likely cause. It needs nothing but the results, so merged
//! shards are grouped as one run is, and it changes none of them.

mod cause;
mod findings;
mod title;

pub use self::cause::{Cause, fault_of, fixed_ids, without_place};
pub use self::findings::{findings_of, is_part_of};
