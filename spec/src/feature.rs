//! What a validator may lack, and a case then cannot test.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// An optional feature of validators that a case or a scenario tests.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Feature {
    /// The payloads are compared with their `router_keys`. Without this feature, router keys are left out.
    RouterKeys,
    /// The validator is given the `slurm` files of each step.
    Slurm,
    /// A step has more than one SLURM file.
    SeveralSlurmFiles,
    /// A SLURM file is of version 2, which has ASPA.
    #[serde(rename = "slurm-version-2")]
    SlurmVersion2,
    /// That of a later release. Such a case is not to be run.
    #[serde(other)]
    Unknown,
}
