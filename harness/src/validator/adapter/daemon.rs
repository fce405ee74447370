//! How a validator is kept running, and how it is brought to validate.

use std::time::Duration;

use anyhow::{Result, bail};
use nix::sys::signal::Signal;
use schemars::JsonSchema;
use serde::Deserialize;

use super::parts::Version;
use super::template::Template;

const LONGEST_INTERVAL: f64 = 3600.0;

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Daemon {
    /// A second program that serves the validator's output over RTR. The validator itself is then run once for each
    /// step.
    pub program: Option<String>,
    /// The version of the second program.
    pub version: Option<Version>,
    /// The arguments for the second program if there is one, and otherwise for the validator, instead of its usual
    /// ones. The daemon must listen on 127.0.0.1 at `{rtr_port}`.
    pub arguments: Vec<Template>,
    /// The signal, such as `USR1`, that makes the validator revalidate or the second program reload the output.
    pub signal: Option<SignalName>,
    /// For a daemon with no such signal, the number of seconds between its own validation runs.
    interval: Option<f64>,
}

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(with = "String")]
pub struct SignalName(pub Signal);

impl TryFrom<String> for SignalName {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let name = text.trim().to_ascii_uppercase();
        let signal = format!("SIG{}", name.trim_start_matches("SIG")).parse();
        signal.map(Self).map_err(|_| format!("{text:?} is not a signal; write a name such as \"USR1\""))
    }
}

impl Daemon {
    pub(super) fn check(&self) -> Result<()> {
        match (self.signal, self.interval) {
            (Some(_), None) => Ok(()),
            (None, Some(seconds)) if seconds > 0.0 && seconds <= LONGEST_INTERVAL => Ok(()),
            (None, Some(_)) => bail!("`interval` must be more than 0 and at most {LONGEST_INTERVAL} seconds"),
            _ => bail!("[daemon] needs exactly one of `signal` and `interval`"),
        }
    }

    /// Zero for one that takes a signal.
    pub fn interval(&self) -> Duration {
        Duration::from_secs_f64(self.interval.unwrap_or_default())
    }
}
