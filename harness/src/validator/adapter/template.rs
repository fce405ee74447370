//! Text with placeholders such as `{tal}`. A value is put in once, and is never read as a template or by a shell.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fmt;
use std::sync::LazyLock;

use anyhow::{Result, anyhow};
use regex::Regex;
use schemars::JsonSchema;
use serde::Deserialize;
use strum::{EnumString, IntoStaticStr, VariantNames};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, EnumString, IntoStaticStr, VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Placeholder {
    Work,
    Tal,
    Tals,
    SecondTal,
    RtrPort,
    Seconds,
    Bytes,
    Cache,
    Output,
    Repository,
    TrustAnchor,
    Rsync,
    AdapterFolder,
    Profile,
    Time,
    AsgroupOid,
    OptoutOid,
    Proxy,
    CaFile,
    CaFolder,
    Object,
    Type,
    Issuer,
    Crl,
    Slurm,
    SlurmFolder,
    Options,
    Transport,
    Extra,
}

const IN_A_RUN: &str = "in a validation run, not in `version` or `usage`";

pub type Values = BTreeMap<Placeholder, OsString>;

#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(with = "String")]
pub struct Template(Vec<Part>);

#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Text(String),
    Value(Placeholder),
}

impl Placeholder {
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// It continues the words "it has a value only".
    fn where_it_has_value(self) -> &'static str {
        match self {
            Self::Proxy | Self::CaFile | Self::CaFolder => "when HTTPS is used, so put it under [rrdp] or [mixed]",
            Self::Rsync => "if a working rsync is on PATH, and never in `version` or `usage`",
            Self::Object | Self::Type => "in object mode, and under [decoder]",
            Self::Issuer | Self::Crl => "in object mode",
            Self::Slurm | Self::SlurmFolder => "under [slurm]",
            Self::Options | Self::Transport | Self::Extra => "in the validator's own `arguments`",
            Self::Work | Self::Tal | Self::Tals | Self::SecondTal | Self::Cache | Self::Output => IN_A_RUN,
            Self::RtrPort | Self::Seconds | Self::Bytes | Self::Repository | Self::TrustAnchor => IN_A_RUN,
            Self::AdapterFolder | Self::Profile | Self::Time | Self::AsgroupOid | Self::OptoutOid => IN_A_RUN,
        }
    }
}

impl TryFrom<String> for Template {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        static BRACED: LazyLock<Regex> =
            LazyLock::new(|| Regex::new(r"\{(\{[a-z_]+\}|[a-z_]+)\}").expect("a valid pattern"));
        let (mut parts, mut end) = (Vec::new(), 0);
        for found in BRACED.find_iter(&text) {
            let name = &text[found.start() + 1..found.end() - 1];
            parts.push(Part::Text(text[end..found.start()].into()));
            parts.push(match name.parse().ok() {
                Some(Placeholder::Options | Placeholder::Transport | Placeholder::Extra)
                    if found.len() < text.len() =>
                {
                    return Err(format!("{{{name}}} must be a whole argument"));
                }
                Some(placeholder) => Part::Value(placeholder),
                None if name.starts_with('{') => Part::Text(name.into()),
                None => {
                    return Err(format!(
                        "unknown placeholder {{{name}}}, expected one of {}; for literal braces, double them",
                        Vec::from_iter(Placeholder::VARIANTS.iter().map(|name| format!("{{{name}}}"))).join(", ")
                    ));
                }
            });
            end = found.end();
        }
        parts.push(Part::Text(text[end..].into()));
        parts.retain(|part| *part != Part::Text(String::new()));
        Ok(Self(parts))
    }
}

impl Template {
    pub fn literal(text: &str) -> Self {
        Self(vec![Part::Text(text.into())])
    }

    pub fn uses(&self, placeholder: Placeholder) -> bool {
        self.0.contains(&Part::Value(placeholder))
    }

    /// With `{slurm}` as the file of this name in `{slurm_folder}`.
    pub(super) fn with_slurm_file(&self, name: &str) -> Self {
        let parts = self.0.iter().flat_map(|part| match part {
            Part::Value(Placeholder::Slurm) => {
                vec![Part::Value(Placeholder::SlurmFolder), Part::Text(format!("/{name}"))]
            }
            Part::Value(_) | Part::Text(_) => vec![part.clone()],
        });
        Self(parts.collect())
    }

    pub fn is_script(&self) -> bool {
        matches!(self.0.first(), Some(Part::Text(text)) if text.starts_with("#!"))
    }

    pub fn fill(&self, values: &Values) -> Result<OsString> {
        self.0.iter().try_fold(OsString::new(), |mut filled, part| {
            match part {
                Part::Text(text) => filled.push(text),
                Part::Value(placeholder) => filled.push(values.get(placeholder).ok_or_else(|| {
                    let name = placeholder.name();
                    let text = self.to_string();
                    anyhow!(
                        "the adapter uses {{{name}}} in {:?}, where it has no value\nit has a value only {}",
                        text.lines().find(|line| line.contains(name)).unwrap_or(name),
                        placeholder.where_it_has_value()
                    )
                })?),
            }
            Ok(filled)
        })
    }

    pub fn parts(&self) -> &[Part] {
        &self.0
    }
}

impl fmt::Display for Template {
    /// With the names of its placeholders, and so the same in every run.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|part| match part {
            Part::Text(text) => f.write_str(text),
            Part::Value(placeholder) => write!(f, "{{{}}}", placeholder.name()),
        })
    }
}

#[test]
fn values_are_not_read_as_templates() {
    let template = Template::try_from("--tal={tal} {{tal}} {\"a\": 1}".to_owned()).unwrap();
    let values = Values::from([(Placeholder::Tal, "/a b/{cache}".into())]);
    assert_eq!(template.fill(&values).unwrap(), "--tal=/a b/{cache} {tal} {\"a\": 1}");
}
