//! Scenarios, as a corpus's index gives them: what does not fit one repository under one TAL, fetched once.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::index::{Marker, Verdict};
use crate::rtr::Exchange;
use crate::{Fact, Feature, ObjectType, Payloads, Profile};

/// A validator runs once for each step, on a cache that is empty before the first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Scenario {
    pub id: String,
    /// That of the objects whose payloads show what a validator did.
    #[serde(rename = "type")]
    pub object_type: ObjectType,
    pub description: String,
    /// Those under which it has an expectation, which is the same under each.
    pub profiles: Vec<Profile>,
    /// Of the step that it is about. The steps say what follows from that.
    pub verdict: Verdict,
    pub violates: Vec<String>,
    pub exercises: Vec<String>,
    /// The scenario that a validator must accept for its refusal of this one to count.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub control: Option<String>,
    pub marker: Marker,
    /// The names of its CAs, which are also those of their publication points.
    pub cas: Vec<String>,
    pub setting: Setting,
    pub steps: Vec<Step>,
    /// A validator is to get the second TAL of its setting too.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub has_second_anchor: bool,
    /// None of `scenarios` has it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub needs: Option<Need>,
    #[serde(default, rename = "strain", skip_serializing_if = "Option::is_none")]
    pub stress: Option<Stress>,
    /// It is its control at ten times the size.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_tenfold: bool,
    /// Only one of `feature_scenarios` has any.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub features: Vec<Feature>,
}

/// How a scenario stresses a validator. Payloads with the last AS number of its marker are ballast, and are not judged.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Stress {
    /// An HTTPS server is silent or slow.
    Wait,
    /// It sends without end.
    Flood,
    /// It sends one object without end.
    EndlessObject,
    /// The rsync server of the second origin says nothing.
    RsyncSilent,
    /// Its greeting drips, and never ends.
    RsyncDrips,
    /// After its greeting, it sends messages as fast as they are read, and never ends.
    RsyncFloods,
    /// Its files are large or many. No corpus holds them: they are made when it is played.
    Size,
    #[serde(other)]
    Unknown,
}

/// What it takes to play a scenario, beyond serving each step's files and reading payloads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Need {
    /// A validator that keeps running, and the `exchanges` of each step with it.
    Daemon,
    /// Each step is judged `at` a time of its own.
    Clock,
    /// The same, but all steps have one time. So its files can be signed for the present, and nobody has to wait.
    Present,
    /// An HTTP server that follows each file's behaviour, and looks at the validator's requests.
    Server,
    /// The same, and caps on the validator's time, memory and disk. The scenario says what its `strain` is.
    Limits,
    /// That of a later release. Such a scenario is not to be played.
    #[serde(other)]
    Unknown,
}

/// Scenarios with the same setting lie in the same folders, and can share their runs.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
pub struct Setting {
    /// It holds `rsync.tal` and `https.tal`, as far as `fetch` has a use for them, and a folder for each step: `1`,
    /// `2` and so on. In that, `rsync://HOST/PATH` is the file `HOST/PATH`, and `https://HOST/PATH` is
    /// `https/HOST/PATH`. A second trust anchor has `second-rsync.tal` and `second-https.tal`.
    pub folder: String,
    pub fetch: Fetch,
    /// The trust anchor or the TAL is under test, so a validator may exit because it has no valid trust anchor.
    pub has_own_anchor: bool,
}

/// What a validator is to have turned on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Fetch {
    /// Either rsync, with `rsync.tal`, or RRDP, with `https.tal`.
    Either,
    /// RRDP, with `https.tal`.
    Rrdp,
    /// Both at once, with `https.tal`.
    Both,
    /// rsync, with `rsync.tal`. Only further scenarios have it.
    Rsync,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Step {
    pub description: String,
    /// The canary's VRPs, which change at each step. A validator that outputs an earlier step's has fetched nothing.
    pub control: Payloads,
    /// The notification files of the scenario's own servers. Unless each is asked for, the step proves nothing.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notifications: Vec<String>,
    /// The URLs that the step is about. Unless one is asked for and answered as its behaviour says, the step proves nothing.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub tested_urls: Vec<String>,
    /// The notification files that only an invalid certificate names. A validator has no reason to ask for them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unwanted_urls: Vec<String>,
    /// The payloads with the scenario's marker must be one of these. The specifications prefer the first.
    pub permitted: Vec<Possibility>,
    /// The wrong results that the step provides for. Any other is wrong too. One that neither accepts nor goes against a
    /// clause shows that what was due was refused.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub forbidden: Vec<Possibility>,
    /// The clause that a validator goes against if it outputs none of the expected payloads.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub duty: Option<String>,
    /// The time at which its expectations hold, in place of the index's `valid_at`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub at: Option<String>,
    /// Each request for one of `notifications` must have If-Modified-Since.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_conditional: bool,
    /// The daemon is ended and started again first, on the same cache.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub restarts: bool,
    /// Each file of the validator's cache is cut to half its length first.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub damages_cache: bool,
    /// Unless the daemon serves a router key with the scenario's marker, the step proves nothing.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub needs_router_key: bool,
    /// In their order, once the daemon has the step's payloads.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub exchanges: Vec<Exchange>,
    /// The SLURM files that the validator is to be given, by their names in the folder `slurm` of the step's folder.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub slurm: Vec<String>,
    /// The SLURM files are not valid, or not surely so. The validator may then exit with an error, and give no payloads.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub may_refuse: bool,
}

/// One thing that may come out of a step.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Possibility {
    pub payloads: Payloads,
    /// What the payloads are, such as "the delta's payloads".
    pub meaning: String,
    /// Whether they show that what the step is about was accepted.
    pub accepts: bool,
    /// The clause that it goes against. In a permitted result, that does not fail the scenario.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub against: Option<String>,
}

/// A second origin.
pub const OTHER_HOST: &str = "other-origin.test";
/// The server of this host has a TLS certificate for other names only.
pub const MISNAMED_HOST: &str = "misnamed.test";
/// The folder, within a step's, of what is served over HTTPS.
pub const HTTPS: &str = "https";
/// The folder, within a step's, of its SLURM files.
pub const SLURM: &str = "slurm";
/// The file that is served for the path `/`.
pub const ROOT: &str = "index.xml";
/// A file with this ending gives the HTTP status for the path without it, and on further lines any header fields.
pub const HEAD: &str = ".head";

impl Step {
    /// What every result has, permitted or forbidden.
    pub fn common_facts(&self) -> BTreeSet<Fact> {
        let results = self.permitted.iter().chain(&self.forbidden);
        results.map(|result| result.payloads.facts()).reduce(|all, one| &all & &one).unwrap_or_default()
    }
}

impl Need {
    /// Whether the files are signed anew for each run, with the times of that day.
    pub fn is_signed_for_today(self) -> bool {
        match self {
            Self::Clock | Self::Present => true,
            Self::Daemon | Self::Server | Self::Limits | Self::Unknown => false,
        }
    }
}

impl Fetch {
    /// Whether it takes RRDP, whatever a job's transport is.
    pub fn needs_https(self) -> bool {
        matches!(self, Self::Rrdp | Self::Both)
    }
}

impl Setting {
    /// The folder of the step with this index.
    pub fn step(&self, index: usize) -> String {
        format!("{}/{}", self.folder, index + 1)
    }

    pub fn tal(&self, over_https: bool) -> String {
        format!("{}/{}.tal", self.folder, if over_https { HTTPS } else { "rsync" })
    }

    /// Few settings have it.
    pub fn second_tal(&self, over_https: bool) -> String {
        format!("{}/second-{}.tal", self.folder, if over_https { HTTPS } else { "rsync" })
    }
}
