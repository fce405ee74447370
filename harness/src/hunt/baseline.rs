//! The causes that earlier hunts have found, which fail no later one.

use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::Profile;

use super::comparison::Deviation;
use crate::system::file::{RESULTS_LIMIT, read_text};
use crate::verdict::results::Severity;

pub const SUMMARY_FILE: &str = "summary.json";
pub const RESULTS_FILE: &str = "results.json";
pub const FORMAT: u32 = 1;

/// Identifies one cause of disagreement. It does not depend on the seed.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "Cause")]
pub struct Found {
    pub validator: String,
    #[serde(rename = "kind")]
    pub deviation: Deviation,
    /// The severity, assuming that the reference validator is right. It is null if the specifications permit what the
    /// validator did.
    pub severity: Option<Severity>,
    /// The violated clauses according to the reference validator or, if none applies, the paths of the edited fields.
    pub cause: Vec<String>,
    /// The parts of the object in which a rule of DER or of syntax is broken.
    #[serde(default)]
    pub places: Vec<String>,
}

#[derive(Clone, Debug, Default)]
pub struct Baseline(pub(super) Vec<Found>);

/// The part of a summary that a later hunt needs.
#[derive(Deserialize)]
struct Stored {
    format: u32,
    profile: Profile,
    groups: Vec<Found>,
    #[serde(default)]
    earlier: Vec<Found>,
}

impl Baseline {
    /// Each path is the folder of a hunt, or a file of that folder, or a summary under any name.
    pub fn load(paths: &[impl AsRef<Path>], profile: Profile) -> Result<Self> {
        let mut causes = Vec::new();
        for path in paths.iter().map(AsRef::as_ref) {
            let stored = read(path, profile).with_context(|| format!("cannot use {} as a baseline", path.display()))?;
            causes.extend(stored.groups.into_iter().chain(stored.earlier));
        }
        causes.sort();
        causes.dedup();
        Ok(Self(causes))
    }

    /// Whether earlier hunts have found the cause, and with no less severity.
    pub(super) fn has(&self, found: &Found) -> bool {
        let is_alike = |old: &&Found| {
            let is_as_serious = found.severity.is_none_or(|now| old.severity.is_some_and(|then| then <= now));
            old.validator == found.validator && old.deviation == found.deviation && is_as_serious
        };
        let alike = Vec::from_iter(self.0.iter().filter(is_alike));
        if alike.iter().any(|old| old.cause == found.cause && old.places == found.places) {
            return true;
        }
        // To accept several violations at once is nothing new if each was accepted before, in the same place.
        let was_accepted = |clause: &String| {
            let is_in_place = |old: &Found| old.places.iter().all(|place| found.places.contains(place));
            alike.iter().any(|old| old.cause == std::slice::from_ref(clause) && is_in_place(old))
        };
        found.deviation == Deviation::Accepts && found.cause.len() > 1 && found.cause.iter().all(was_accepted)
    }
}

fn read(path: &Path, profile: Profile) -> Result<Stored> {
    let beside = path.with_file_name(SUMMARY_FILE);
    let file = match path.file_name() {
        _ if path.is_dir() => path.join(SUMMARY_FILE),
        Some(name) if name == RESULTS_FILE && beside.is_file() => beside,
        Some(_) | None => path.into(),
    };
    let remedy = format!("pass the folder of an earlier hunt, or its {SUMMARY_FILE}");
    let stored: Stored = match read_text(&file, RESULTS_LIMIT).map(|text| serde_json::from_str(&text)) {
        Ok(Ok(stored)) => stored,
        Ok(Err(error)) => bail!("it is not the summary of a hunt: {error}\n{remedy}"),
        Err(error) => bail!("{}: {error}\n{remedy}", file.display()),
    };
    ensure!(stored.format == FORMAT, "it has format {}, and this version reads format {FORMAT}", stored.format);
    ensure!(stored.profile == profile, "that hunt used the {0} profile\nadd --profile {0}", stored.profile);
    Ok(stored)
}

#[test]
fn a_cause_is_new_if_it_is_elsewhere_or_more_serious() {
    let accepts = |severity: Severity, clauses: &[&str], place: &str| Found {
        validator: "a".into(),
        deviation: Deviation::Accepts,
        severity: Some(severity),
        cause: clauses.iter().map(|&clause| clause.into()).collect(),
        places: vec![place.into()],
    };
    let baseline =
        Baseline(vec![accepts(Severity::Malformed, &["x"], "ee"), accepts(Severity::Malformed, &["y"], "ee")]);
    assert!(baseline.has(&accepts(Severity::Encoding, &["x"], "ee")));
    assert!(baseline.has(&accepts(Severity::Malformed, &["x", "y"], "ee")));
    assert!(!baseline.has(&accepts(Severity::Malformed, &["x", "z"], "ee")));
    assert!(!baseline.has(&accepts(Severity::Malformed, &["x"], "cms")));
    assert!(!baseline.has(&accepts(Severity::Unauthorized, &["x"], "ee")));
    assert!(!baseline.has(&Found { validator: "b".into(), ..accepts(Severity::Malformed, &["x"], "ee") }));
    assert!(!baseline.has(&Found { deviation: Deviation::Crashes, ..accepts(Severity::Malformed, &["x"], "ee") }));
}
