//! The parts of an adapter that hold for some builds only, and how a build shows that it is one of them.

use std::collections::BTreeMap;

use anyhow::{Result, bail};
use regex::Regex;
use schemars::JsonSchema;
use serde::Deserialize;
use spec::ObjectType;
use spec::text::any_case;

use super::{Adapter, Additions, Decoder, Output, Pattern, Template};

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
    /// `8` stands for 8, 8.2 and 8.2-rc1, and not for 80.
    pub versions: Option<Vec<String>>,
    /// An option that the program's usage text has.
    if_option: Option<String>,
    /// Matches what the program writes for one valid object of each type.
    if_output: Option<Pattern>,
    /// Arguments to add at `{options}`.
    #[serde(default)]
    pub options: Vec<Template>,
    #[serde(default, deserialize_with = "any_case")]
    types: Option<Vec<ObjectType>>,
    arguments: Option<Vec<Template>>,
    files: Option<BTreeMap<String, Template>>,
    rsync: Option<Additions>,
    rrdp: Option<Additions>,
    mixed: Option<Additions>,
    pub output: Option<Output>,
    decoder: Option<Decoder>,
}

impl Variant {
    /// Finds `if_option` in a usage text, by itself or in a cluster such as `[-jnv]`. `grep -E` reads it alike.
    pub fn option_pattern(&self) -> Option<String> {
        let option = self.if_option.as_ref()?;
        let alone = format!("(^|[^[:alnum:]-]){}($|[^[:alnum:]._-])", option.replace('.', "[.]"));
        let letter = option.strip_prefix('-').filter(|letter| letter.len() == 1);
        Some(letter.map_or(alone.clone(), |letter| format!(r"{alone}|\[-[[:alnum:]]*{letter}[[:alnum:]]*]")))
    }

    pub fn replaces_command(&self) -> bool {
        self.arguments.is_some()
            || self.files.is_some()
            || [&self.rsync, &self.rrdp, &self.mixed].into_iter().any(Option::is_some)
    }

    pub fn needs_trial(&self) -> bool {
        self.if_output.is_some()
    }

    fn suits(&self, build: &Build) -> bool {
        let is_meant = |stem: &String| {
            let rest = build.version.strip_prefix(stem.as_str());
            rest.is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()))
        };
        let is_offered = |pattern: String| Regex::new(&pattern).is_ok_and(|pattern| pattern.is_match(&build.usage));
        self.versions.as_ref().is_none_or(|versions| versions.iter().any(is_meant))
            && self.option_pattern().is_none_or(is_offered)
            && self.if_output.as_ref().is_none_or(|pattern| pattern.0.is_match(&build.output))
    }

    fn check(&self, adapter: &Adapter) -> Result<()> {
        let is_option = |name: &String| {
            name.starts_with('-') && name.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c))
        };
        match (&self.versions, &self.if_option, &self.if_output) {
            (None, None, None) => bail!("a [[variant]] needs `versions`, `if_option` or `if_output`"),
            (_, Some(_), _) if adapter.usage.is_none() => {
                bail!("`if_option` needs `usage`, the arguments that make the program print its options")
            }
            (_, Some(name), _) if !is_option(name) => bail!("`if_option` takes one option, such as --strict"),
            (.., Some(_)) if self.replaces_command() || !self.options.is_empty() => {
                bail!("a [[variant]] with `if_output` comes too late to change how the program is started")
            }
            (_, Some(_), _) if self.replaces_command() => {
                bail!("a [[variant]] with `if_option` adds arguments by `options`, and replaces none")
            }
            _ => Ok(()),
        }
    }
}

impl Adapter {
    pub(crate) fn for_build(&self, build: &Build) -> Self {
        self.with_variants(self.variants.iter().filter(|variant| variant.suits(build)))
    }

    fn with_variants<'a>(&self, variants: impl IntoIterator<Item = &'a Variant>) -> Self {
        variants.into_iter().cloned().fold(self.clone(), |adapter, variant| Self {
            options: [&adapter.options[..], &variant.options].concat(),
            types: variant.types.unwrap_or(adapter.types),
            arguments: variant.arguments.unwrap_or(adapter.arguments),
            files: variant.files.unwrap_or(adapter.files),
            rsync: variant.rsync.or(adapter.rsync),
            rrdp: variant.rrdp.or(adapter.rrdp),
            mixed: variant.mixed.or(adapter.mixed),
            output: variant.output.or(adapter.output),
            decoder: variant.decoder.or(adapter.decoder),
            ..adapter
        })
    }

    /// Whether this build has the type, or may yet show it in the trial.
    pub(crate) fn may_know(&self, object_type: ObjectType) -> bool {
        let of_variants =
            self.variants.iter().filter(|variant| variant.needs_trial()).flat_map(|variant| &variant.types);
        of_variants.chain([&self.types]).any(|types| types.contains(&object_type))
    }

    /// Whether any build has the type.
    pub(crate) fn can_read(&self, object_type: ObjectType) -> bool {
        let of_variants = self.variants.iter().flat_map(|variant| &variant.types);
        of_variants.chain([&self.types]).any(|types| types.contains(&object_type))
    }

    /// Each variant, together with those that its versions bring along.
    pub(super) fn check_variants(&self) -> Result<()> {
        for variant in &self.variants {
            variant.check(self)?;
            for version in variant.versions.clone().unwrap_or_else(|| vec![String::new()]) {
                let build = Build { version, ..Build::default() };
                let suits = |other: &&Variant| std::ptr::eq(*other, variant) || other.suits(&build);
                self.with_variants(self.variants.iter().filter(suits)).check()?;
            }
        }
        Ok(())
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
