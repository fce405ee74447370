//! Adapters: how to start a validator and read what it found, in TOML. docs/adapters.md describes the format.

mod lists;
mod output;
mod template;
mod values;
mod variant;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail};
use regex::Regex;
use schemars::JsonSchema;
use serde::Deserialize;
use spec::ObjectType;
use spec::text::any_case;

pub use self::output::{Missing, Output, Reading};
pub use self::template::{Placeholder, Template, Values};
pub use self::variant::{Build, Variant};
use crate::transport::Access;

const BUILT_IN: [&str; 3] = [
    include_str!("../../../adapters/rpki-client.toml"),
    include_str!("../../../adapters/routinator.toml"),
    include_str!("../../../adapters/fort.toml"),
];

/// How to run one validator.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Adapter {
    #[serde(default = "first_format")]
    format: u32,
    pub(crate) name: String,
    /// A name on PATH, or a path relative to the adapter's file. By default, `name`.
    program: Option<String>,
    /// The object types that the validator offers. A variant may give others.
    #[serde(deserialize_with = "any_case")]
    pub(crate) types: Vec<ObjectType>,
    pub(crate) version: Option<VersionQuery>,
    /// The arguments that make it print its options, for variants with `if_option`.
    pub(crate) usage: Option<Vec<Template>>,
    #[serde(default, deserialize_with = "any_case")]
    pub(crate) mode: Mode,
    pub(crate) arguments: Vec<Template>,
    #[serde(default)]
    pub(crate) environment: BTreeMap<String, Template>,
    /// Files to write into the working folder first, by name.
    #[serde(default)]
    pub(crate) files: BTreeMap<String, Template>,
    /// The user that the validator switches to when root starts it, or `*` for any.
    pub(crate) runs_as: Option<String>,
    /// The exit statuses of a finished run; in object mode, of acceptance.
    #[serde(default = "status::<0>")]
    pub(crate) success: Vec<i32>,
    /// In object mode, the exit statuses of rejection.
    #[serde(default = "status::<1>")]
    pub(crate) rejection: Vec<i32>,
    /// What to cut from each log line, such as a time stamp.
    pub(crate) log_noise: Option<Pattern>,
    /// Match the ids of cases that have ended some build. Trying those first saves time, and changes no result.
    #[serde(default)]
    pub(crate) suspects: Vec<Pattern>,
    /// Matches a log line by which it tells that it did something at random. Scenarios are then played again.
    pub(crate) by_chance: Option<Pattern>,
    /// Whether runs cannot disturb each other, so that they need not wait for one another.
    #[serde(default)]
    pub(crate) parallel: bool,
    rsync: Option<Additions>,
    rrdp: Option<Additions>,
    /// With both RRDP and rsync turned on, for the scenarios that ask which of them it uses.
    mixed: Option<Additions>,
    pub(crate) output: Option<Output>,
    pub(crate) decoder: Option<Decoder>,
    /// Applied in order, each to the builds that meet its conditions.
    #[serde(default, rename = "variant")]
    pub(crate) variants: Vec<Variant>,
    /// What the variants have added.
    #[serde(skip)]
    options: Vec<Template>,
    #[serde(skip)]
    pub(crate) folder: PathBuf,
}

fn first_format() -> u32 {
    1
}

fn status<const STATUS: i32>() -> Vec<i32> {
    vec![STATUS]
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Mode {
    /// One run on the whole repository, which gives payloads.
    #[default]
    Repository,
    /// One run an object, which answers by exit status.
    Object,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct VersionQuery {
    pub arguments: Vec<Template>,
    /// Its first group, or else all that it matches, is the version.
    pub pattern: Option<Pattern>,
}

/// What a transport adds to the command.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Additions {
    #[serde(default)]
    pub arguments: Vec<Template>,
    #[serde(default)]
    pub environment: BTreeMap<String, Template>,
    /// The exit statuses by which the validator says that it refused the repository as a whole, and has no payloads.
    #[serde(default)]
    pub fetch_failure: Vec<i32>,
}

/// How the validator prints its own decoding of one object.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Decoder {
    pub arguments: Vec<Template>,
    /// Lines that differ from run to run.
    pub skip_lines: Option<Pattern>,
}

/// A regular expression.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(with = "String")]
pub struct Pattern(pub Regex);

impl TryFrom<String> for Pattern {
    type Error = regex::Error;

    fn try_from(text: String) -> Result<Self, regex::Error> {
        Regex::new(&text).map(Self)
    }
}

impl Adapter {
    pub fn built_in() -> Vec<Self> {
        BUILT_IN.iter().map(|text| Self::parse(text).expect("the tests parse the built-in adapters")).collect()
    }

    pub fn load(path: &Path) -> Result<Self> {
        let read = || -> Result<Self> {
            let bytes = reference::read_limited(std::fs::File::open(path)?)?;
            let adapter = Self::parse(&spec::text::decode(&bytes).map_err(|error| anyhow!(error))?)?;
            Ok(Self { folder: std::path::absolute(path)?.parent().map(Into::into).unwrap_or_default(), ..adapter })
        };
        read().with_context(|| format!("cannot use the adapter {}", path.display()))
    }

    fn parse(text: &str) -> Result<Self> {
        let adapter: Self = toml::from_str(text)?;
        if adapter.format != 1 {
            bail!("it has format {}, and this version reads format 1", adapter.format);
        }
        if !is_label(&adapter.name) {
            bail!("`name` must consist of letters, digits, dots, hyphens and underscores");
        }
        adapter.check()?;
        adapter.check_variants()?;
        Ok(adapter)
    }

    fn check(&self) -> Result<()> {
        if let Some(name) = self.files.keys().find(|name| !is_label(name)) {
            bail!("`files` takes plain names, and not `{name}`");
        }
        match (self.mode, &self.output) {
            (Mode::Object, _) if !self.uses(Placeholder::Object) => {
                bail!("in object mode, `arguments` must hold {{object}}")
            }
            (Mode::Object, _) => Ok(()),
            (Mode::Repository, None) => bail!("it needs an [output] table, which says where the payloads are"),
            (Mode::Repository, Some(output)) => output.check_covers(&self.types),
        }
    }

    pub(crate) fn program(&self) -> PathBuf {
        let program = self.program.as_ref().unwrap_or(&self.name);
        if program.contains('/') { self.folder.join(program) } else { program.into() }
    }

    pub(crate) fn uses(&self, placeholder: Placeholder) -> bool {
        self.arguments
            .iter()
            .chain(&self.options)
            .chain(self.environment.values())
            .chain(self.files.values())
            .any(|template| template.uses(placeholder))
    }

    /// Whether the validator is handed files, and so needs no transport.
    pub(crate) fn fetches(&self) -> bool {
        self.mode == Mode::Repository && !self.uses(Placeholder::Repository)
    }

    /// `None` if the adapter does not say how to use the transport. rsync needs nothing said.
    pub(crate) fn additions(&self, access: impl Into<Access>) -> Option<Additions> {
        match access.into() {
            Access::Rsync => Some(self.rsync.clone().unwrap_or_default()),
            _ if !self.fetches() => Some(Additions::default()),
            Access::Rrdp => self.rrdp.clone(),
            Access::Both => self.mixed.clone(),
        }
    }

    /// The arguments, with those of variants, the transport and the user in their places, or else at the end.
    pub(crate) fn all_arguments(&self, additions: &Additions, extra: &[String]) -> Vec<Template> {
        self.arguments_with(&self.options, additions, extra)
    }

    pub(crate) fn arguments_with(
        &self,
        options: &[Template],
        additions: &Additions,
        extra: &[String],
    ) -> Vec<Template> {
        let mut arguments = self.arguments.clone();
        for (place, list) in [
            (Placeholder::Options, options.to_vec()),
            (Placeholder::Transport, additions.arguments.clone()),
            (Placeholder::Extra, extra.iter().map(|text| Template::literal(text)).collect()),
        ] {
            let range = arguments
                .iter()
                .position(|argument| argument.uses(place))
                .map_or(arguments.len()..arguments.len(), |index| index..index + 1);
            arguments.splice(range, list);
        }
        arguments
    }
}

/// Safe in file names, case ids and every report format.
pub fn is_label(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_alphanumeric())
        && text.chars().all(|c| c.is_ascii_alphanumeric() || "._-+".contains(c))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_typo_gets_its_line_and_the_valid_keys() {
        let error = Adapter::parse("name = 'x'\ntypes = []\nargumnts = []\n").unwrap_err().to_string();
        assert!(error.contains("line 3") && error.contains("`arguments`"), "{error}");
        let error = Adapter::parse("name = 'x'\ntypes = []\narguments = ['{tall}']\n").unwrap_err().to_string();
        assert!(error.contains("line 3") && error.contains("{tal}"), "{error}");
    }

    #[test]
    fn a_type_without_a_place_in_the_output_is_refused() {
        let error =
            Adapter::parse("name = 'x'\ntypes = ['aspa']\narguments = []\n[output]\nroas = [{}]\n").unwrap_err();
        assert!(error.to_string().contains("`aspas`"), "{error}");
    }
}
