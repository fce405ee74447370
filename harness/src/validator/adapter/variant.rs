//! The parts of an adapter that hold for some builds only, and how a build shows that it is one of them.

use std::collections::BTreeMap;

use anyhow::{Result, bail};
use schemars::JsonSchema;
use serde::Deserialize;
use spec::FileType;
use spec::text::any_case;

use super::daemon::Daemon;
use super::limits::Limits;
use super::output::Output;
use super::parts::{Additions, Decoder, Pattern};
use super::slurm::Slurm;
use super::template::Template;

/// What a program has shown of itself.
#[derive(Clone, Debug, Default)]
pub struct Build {
    pub version: String,
    pub usage: String,
    /// What it wrote in the trial.
    pub output: String,
}

/// Keys that replace the adapter's own, for the builds that meet all of its conditions.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Variant {
    /// The versions to which the variant applies. `8` matches 8, 8.2 and 8.2-rc1, but not 80.
    pub versions: Option<Vec<String>>,
    /// The variant applies if the program's usage text lists this option.
    pub if_option: Option<String>,
    /// The variant applies if this matches the program's output for one valid object of each type.
    if_output: Option<Pattern>,
    /// Arguments to add at `{options}`.
    #[serde(default)]
    pub options: Vec<Template>,
    #[serde(default, deserialize_with = "any_case")]
    pub(super) types: Option<Vec<FileType>>,
    /// Object types to add to the supported ones.
    #[serde(default, deserialize_with = "any_case")]
    pub(super) further_types: Vec<FileType>,
    pub(super) arguments: Option<Vec<Template>>,
    pub(super) files: Option<BTreeMap<String, Template>>,
    pub(super) rsync: Option<Additions>,
    pub(super) rrdp: Option<Additions>,
    pub(super) mixed: Option<Additions>,
    pub output: Option<Output>,
    pub(super) decoder: Option<Decoder>,
    pub(super) daemon: Option<Daemon>,
    pub(super) limits: Option<Limits>,
    pub(super) slurm: Option<Slurm>,
}

impl Variant {
    /// Finds `if_option` in a usage text, by itself or in a cluster such as `[-jnv]`. `grep -E` reads it alike.
    pub fn option_pattern(&self) -> Option<String> {
        let option = self.if_option.as_ref()?;
        let alone = format!("(^|[^[:alnum:]-]){}($|[^[:alnum:]._-])", option.replace('.', "[.]"));
        let letter = option.strip_prefix('-').filter(|letter| letter.len() == 1);
        Some(letter.map_or(alone.clone(), |letter| format!(r"{alone}|\[-[[:alnum:]]*{letter}[[:alnum:]]*]")))
    }

    fn replaces_command(&self) -> bool {
        self.arguments.is_some()
            || self.files.is_some()
            || self.daemon.is_some()
            || [&self.rsync, &self.rrdp, &self.mixed].into_iter().any(Option::is_some)
    }

    /// Whether it gives a build the type.
    pub(super) fn has_type(&self, file_type: FileType) -> bool {
        self.types.iter().flatten().chain(&self.further_types).any(|&own| own == file_type)
    }

    pub fn needs_trial(&self) -> bool {
        self.if_output.is_some()
    }

    pub fn has_version(&self, version: &str) -> bool {
        let is_meant = |stem: &String| {
            version.strip_prefix(stem.as_str()).is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()))
        };
        self.versions.as_ref().is_none_or(|versions| versions.iter().any(is_meant))
    }

    pub(super) fn suits(&self, build: &Build) -> bool {
        let is_offered =
            |pattern: String| spec::pattern::regex(&pattern).is_ok_and(|pattern| pattern.is_match(&build.usage));
        self.has_version(&build.version)
            && self.option_pattern().is_none_or(is_offered)
            && self.if_output.as_ref().is_none_or(|pattern| pattern.0.is_match(&build.output))
    }

    pub(super) fn check(&self, has_usage: bool) -> Result<()> {
        let is_option = |name: &String| {
            name.starts_with('-') && name.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c))
        };
        match (&self.versions, &self.if_option, &self.if_output) {
            (None, None, None) => bail!("a [[variant]] needs `versions`, `if_option` or `if_output`"),
            (_, Some(_), _) if !has_usage => {
                bail!("`if_option` needs `usage`, the arguments that make the program print its options")
            }
            (_, Some(name), _) if !is_option(name) => bail!("`if_option` must be one option, such as --strict"),
            (.., Some(_)) if self.replaces_command() || !self.options.is_empty() => {
                bail!(
                    "a [[variant]] with `if_output` cannot change how the program is started, because the program \
                     has already run by then"
                )
            }
            (_, Some(_), _) if self.replaces_command() => {
                bail!("a [[variant]] with `if_option` cannot replace arguments; use `options` to add some")
            }
            _ => Ok(()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn suits(variant: &str, build: Build) -> bool {
        toml::from_str::<Variant>(variant).unwrap().suits(&build)
    }

    #[test]
    fn versions_are_matched_by_whole_components() {
        let is_8 = |version: &str| suits("versions = ['8']", Build { version: version.into(), ..Build::default() });
        assert_eq!(["8", "8.2", "80.1", "9.7"].map(is_8), [true, true, false, false]);
    }

    #[test]
    fn an_option_is_found_whole_or_in_a_cluster() {
        for (option, usage, is_offered) in [
            ("-p", "[-P seconds] [-p threads]", true),
            ("-p", "[-jpv]", true),
            ("-p", "[-P posix-seconds] [-e rsync_prog] --port -port", false),
            ("--output.aspa", "\t[--output.aspa=<file>]", true),
            ("--output.aspa", "--output-aspa --output.aspa.format", false),
            ("--enable-aspa", "  --enable-aspa\n", true),
        ] {
            let build = Build { usage: usage.into(), ..Build::default() };
            assert_eq!(suits(&format!("if_option = '{option}'"), build), is_offered, "{option} in {usage}");
        }
    }
}
