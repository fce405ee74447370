//! What a stress scenario has cost. It is for the reader, and decides no outcome.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::scenario::Scenario;

use crate::system::process::Usage;

/// What the validator and all its processes used in the scenario's last step. The reference has only `seconds`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Cost {
    pub seconds: f64,
    pub processor_seconds: f64,
    /// The peak of resident memory, as it was sampled.
    pub megabytes: f64,
    /// The scenario of the same shape at a tenth of the size.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tenth: Option<String>,
}

impl Cost {
    pub(crate) fn new(scenario: &Scenario, usage: Usage) -> Self {
        Self {
            seconds: usage.time.as_millis() as f64 / 1e3,
            processor_seconds: usage.processor_time.as_millis() as f64 / 1e3,
            megabytes: (usage.peak_memory / 100_000) as f64 / 10.0,
            tenth: if scenario.is_tenfold { scenario.control.clone() } else { None },
        }
    }
}
