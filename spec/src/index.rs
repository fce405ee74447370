//! The format of a corpus's `index.json`. Paths in it are relative to the corpus folder.

use std::collections::BTreeMap;

use ipnet::IpNet;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{Display, IntoStaticStr, VariantArray};

use crate::scenario::Scenario;
use crate::{Clause, Feature, FileType, Level, ObjectType, Payloads, Profile, Shard};

pub const FORMAT: u32 = 1;
pub const FILE_NAME: &str = "index.json";

/// A corpus: a signed RPKI repository, and what validators should make of each case in it.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Index {
    pub format: u32,
    pub tal: String,
    /// `rsync://HOST/PATH` is the file `repository/HOST/PATH`.
    pub base_uri: String,
    pub notify_uri: String,
    /// A time at which the expectations hold.
    pub valid_at: String,
    /// With `keys`, all that is needed to derive every private key again.
    pub seed: u64,
    pub keys: Keys,
    pub asgroup_oid: String,
    pub optout_oid: String,
    /// The shard that this corpus is, if it is not the whole.
    #[serde(default, skip_serializing_if = "Shard::is_whole")]
    pub shard: Shard,
    pub clauses: Vec<ClauseEntry>,
    pub cases: Vec<Case>,
    /// Each says which `features` a validator must have. A program that does not know one must leave the case out.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub feature_cases: Vec<Case>,
    /// The number of files under `repository/`.
    pub file_count: u64,
    /// They are not under `repository/`, and no program that knows only `cases` is to run them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub scenarios: Vec<Scenario>,
    /// Each says what else it `needs`. A program that does not know that must leave it out.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub further_scenarios: Vec<Scenario>,
    /// Each has `features`, and may say what else it `needs`. A program must know all of them, or leave it out.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub feature_scenarios: Vec<Scenario>,
    /// The number of files under `scenarios/`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub scenario_file_count: Option<u64>,
}

/// How the RSA moduli are made.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, IntoStaticStr, VariantArray,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Keys {
    /// 32 primes of 64 bits.
    #[default]
    ManyPrime,
    /// Two primes.
    Ordinary,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ClauseEntry {
    pub id: String,
    /// The text that states it under the newest profile that has it.
    pub source: String,
    pub section: String,
    pub level: Level,
    pub summary: String,
    pub profiles: BTreeMap<Profile, Citation>,
    /// Why breaking this MUST does not oblige a relying party to reject.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tolerated: Option<String>,
    /// Why no case can test it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub untestable: Option<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Citation {
    pub source: String,
    pub section: String,
    pub obliges_rejection: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Case {
    pub id: String,
    #[serde(rename = "type")]
    pub object_type: ObjectType,
    pub description: String,
    /// The objects under test.
    pub files: Vec<String>,
    pub scope: Scope,
    /// The certificate of the CA that issued the first of `files`.
    pub issuer: String,
    /// That CA's CRL.
    pub crl: String,
    pub marker: Marker,
    /// The publication points that belong to this case alone. Empty where cases share a CA.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub folders: Vec<String>,
    /// Other objects that the case needs, such as the witness group of an Opt-Out Listing.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub companions: Vec<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sibling: Option<Sibling>,
    /// A case is left out of a profile under which it would have more than one fault.
    pub expect: BTreeMap<Profile, Expectation>,
    #[serde(default, skip_serializing_if = "Subject::is_object")]
    pub subject: Subject,
    /// Its publication point differs from its manifest, but no file that has a payload is missing or changed.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub withholds_no_payload: bool,
    /// Further files in its publication points that give no payload, such as a router certificate.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub neighbours: Vec<String>,
    /// For a case that is about one CA certificate, CRL or manifest. That file alone need not show the fault.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub subject_file: Option<SingleFile>,
    /// Only one of `feature_cases` has any.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub features: Vec<Feature>,
}

/// One file that a library can be asked about.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct SingleFile {
    pub file: String,
    /// The certificate of the CA that issued it.
    pub issuer: String,
    /// That CA's CRL.
    pub crl: String,
}

/// What a case is about. Its `type` is always that of the object whose payloads show the verdict.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Display, IntoStaticStr)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Subject {
    /// The object itself, or the steps that validate an object of its type.
    #[default]
    Object,
    /// The certificate of the object's CA, or the CAs around it.
    Ca,
    /// The CRL of the object's CA.
    Crl,
    /// The manifest of the object's CA, or the further files that it lists.
    Manifest,
    /// A router certificate beside the object. Its router key is not judged.
    Router,
}

/// What it takes to see a case's fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Scope {
    Object,
    Issuer,
    Repository,
}

/// The resources that tell a case's payloads from all others.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Marker {
    /// The first and the last AS number.
    pub asns: [u32; 2],
    #[schemars(with = "Vec<String>")]
    pub prefixes: Vec<IpNet>,
}

/// A valid ROA beside the objects under test, which shows whether their publication point survived.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Sibling {
    pub file: String,
    pub payloads: Payloads,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Expectation {
    pub verdict: Verdict,
    /// The clauses that the case breaks, whether or not they oblige rejection.
    pub violates: Vec<String>,
    /// The clauses that the case puts to the test without breaking them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub exercises: Vec<String>,
    /// The valid case that a validator must accept for its rejection of this one to count.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub control: Option<String>,
    /// The payloads that a validator outputs if it accepts the objects under test. Empty for `reject`.
    pub payloads: Payloads,
    /// Other permitted results.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub alternatives: Vec<Payloads>,
    /// What the companions give if the objects under test are rejected.
    #[serde(default, skip_serializing_if = "Payloads::is_empty")]
    pub if_rejected: Payloads,
    pub sibling: SiblingFate,
    /// Payloads would be the same whether the objects are accepted or not.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub unobservable: bool,
    /// The case's author edited the eContent freely, so any payload counts as acceptance.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub any_payload: bool,
    /// A validator may be unable to fetch one of the files, and no RFC forbids it to drop other CAs' payloads then.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub others_may_be_lost: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Verdict {
    Accept,
    Reject,
    Either,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum SiblingFate {
    Kept,
    Lost,
    Either,
}

impl Index {
    pub fn all_scenarios(&self) -> impl Iterator<Item = &Scenario> + Clone {
        self.scenarios.iter().chain(&self.further_scenarios).chain(&self.feature_scenarios)
    }
}

impl Case {
    /// The type of the file that the case is about. `None` for a router certificate beside the object.
    pub fn file_type(&self) -> Option<FileType> {
        match self.subject {
            Subject::Object => Some(self.object_type.into()),
            Subject::Ca => Some(FileType::Ca),
            Subject::Crl => Some(FileType::Crl),
            Subject::Manifest => Some(FileType::Manifest),
            Subject::Router => None,
        }
    }

    /// The file that the case is about, unless it is about several, or about how they are published.
    pub fn single_file(&self) -> Option<SingleFile> {
        if self.scope == Scope::Repository {
            return self.subject_file.clone();
        }
        Some(SingleFile { file: self.files.first()?.clone(), issuer: self.issuer.clone(), crl: self.crl.clone() })
    }
}

impl Subject {
    fn is_object(&self) -> bool {
        *self == Self::Object
    }
}

impl From<&Clause> for ClauseEntry {
    fn from(clause: &Clause) -> Self {
        let profiles: BTreeMap<Profile, Citation> = Profile::ALL
            .into_iter()
            .filter_map(|profile| {
                let binding = clause.under(profile)?;
                let (source, section) = (binding.source.into(), binding.section.into());
                Some((profile, Citation { source, section, obliges_rejection: binding.obliges_rejection }))
            })
            .collect();
        let newest = profiles.values().next();
        Self {
            id: clause.id.into(),
            source: newest.map(|citation| citation.source.clone()).unwrap_or_default(),
            section: newest.map(|citation| citation.section.clone()).unwrap_or_default(),
            level: clause.level,
            summary: clause.summary.into(),
            profiles,
            tolerated: clause.tolerated.map(Into::into),
            untestable: clause.untestable.map(Into::into),
        }
    }
}
