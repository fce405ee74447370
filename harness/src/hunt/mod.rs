//! The differential hunt: mutate valid files, find where a validator and the reference part, and shrink each cause
//! to its fewest edits. It may use every other folder, and `run`.

mod baseline;
mod cause;
mod comparison;
mod folder;
mod gate;
mod options;
mod place;
mod rounds;
mod summary;

pub use self::baseline::Baseline;
pub use self::gate::HuntGate;
pub use self::options::{HuntOptions, fresh_seed};
pub use self::rounds::hunt;
pub use self::summary::{Group, Summary};
