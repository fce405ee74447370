//! Adapters: how to start a validator and read what it found, in TOML. docs/adapters.md describes the format.

mod daemon;
mod definition;
mod limits;
mod lists;
mod output;
mod parts;
mod slurm;
mod template;
mod values;
mod variant;

pub use self::daemon::{Daemon, SignalName};
pub use self::definition::{Adapter, check_name, is_label};
pub use self::output::{Missing, Output, Reading};
pub use self::parts::{Decoder, Mode, Version};
pub use self::template::{Part, Placeholder, Template, Values};
pub use self::variant::{Build, Variant};
