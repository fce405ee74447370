//! An adapter as it is written, and as it holds for one build.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use nix::unistd::Uid;
use schemars::JsonSchema;
use serde::Deserialize;
use spec::text::any_case;
use spec::{FileType, ObjectType};

use super::daemon::Daemon;
use super::limits::Limits;
use super::output::Output;
use super::parts::{Additions, Decoder, Mode, Pattern, Varies, Version};
use super::slurm::Slurm;
use super::template::{Placeholder, Template, Values};
use super::variant::{Build, Variant};
use crate::publish::{Transport, Transports};
use crate::system::environment::undisturbed;
use crate::system::file::{SETTINGS_LIMIT, read_text};
use crate::system::user;

const FORMAT: u32 = 2;
const LONGEST_PAUSE: f64 = 3600.0;
const LONGEST_TIMEOUT: f64 = 86_400.0;

const BUILT_IN: [&str; 4] = [
    include_str!("../../../adapters/rpki-client.toml"),
    include_str!("../../../adapters/routinator.toml"),
    include_str!("../../../adapters/fort.toml"),
    include_str!("../../../adapters/octorpki.toml"),
];

/// How to run one validator.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Adapter {
    /// 1 or 2. They differ only in the defaults of `pause`, `max_servers` and `as0_filler`.
    #[serde(default = "first_format")]
    format: u32,
    pub(crate) name: String,
    /// A name on PATH, or a path relative to the adapter's file. By default, `name`.
    program: Option<String>,
    /// The object types that the validator supports. A variant may list others. `ca`, `crl` and `manifest` are allowed
    /// only in object mode.
    #[serde(deserialize_with = "any_case")]
    pub(crate) types: Vec<FileType>,
    pub(crate) version: Option<Version>,
    /// The arguments that make the validator print its options, for variants with `if_option`.
    pub(crate) usage: Option<Vec<Template>>,
    #[serde(default, deserialize_with = "any_case")]
    pub(crate) mode: Mode,
    /// The validator's arguments. They may be left out if it only runs as a daemon.
    arguments: Option<Vec<Template>>,
    /// Extra arguments that pass `{second_tal}`, for a validator that is given `{tal}` rather than `{tals}`.
    #[serde(default)]
    pub(crate) second_tal: Vec<Template>,
    #[serde(default)]
    pub(crate) environment: BTreeMap<String, Template>,
    /// Files to write into the working folder first, by name. A file that starts with `#!` is made executable.
    #[serde(default)]
    pub(crate) files: BTreeMap<String, Template>,
    /// The user that the validator switches to when root starts it, or `*` to have the suite find it.
    pub(crate) runs_as: Option<String>,
    /// Whether the validator refuses to run as root. If the suite runs as root, it then uses `setpriv` to start the
    /// validator as `nobody`.
    #[serde(default)]
    pub(crate) refuses_root: bool,
    /// The exit statuses of a successful run. In object mode, they mean that the object was accepted.
    #[serde(default = "status::<0>")]
    pub(crate) success: Vec<i32>,
    /// In object mode, the exit statuses that mean that the object was rejected.
    #[serde(default = "status::<1>")]
    pub(crate) rejection: Vec<i32>,
    /// Matches the text to remove from each log line, such as a time stamp.
    pub(crate) log_noise: Option<Pattern>,
    /// Patterns for the ids of cases that have crashed or hung some build. They are run alone first, which only saves time.
    #[serde(default)]
    pub(crate) suspects: Vec<Pattern>,
    /// Matches a log line that shows that the validator did something at random. That run is then repeated.
    pub(crate) by_chance: Option<Pattern>,
    /// The cases whose results vary from run to run with the same build of the validator.
    #[serde(default)]
    varies: Vec<Varies>,
    /// The number of seconds after which a small run counts as hung. By default 60.
    timeout: Option<f64>,
    /// Whether several runs of the validator can safely take place at the same time.
    #[serde(default)]
    pub(crate) parallel: bool,
    /// The number of seconds that must pass after a run before the validator will fetch again. By default 0, and 2 in
    /// format 1.
    pause: Option<f64>,
    /// The maximum number of scenarios with their own RRDP server in one run. By default there is no limit, and 18 in
    /// format 1.
    pub(crate) max_servers: Option<NonZeroUsize>,
    /// Whether the validator finds a CA's own RRDP server only in its second run. It is then run twice on the first
    /// step of a scenario with such a server. The finding on `rrdp/valid` stays, and the other scenarios are tested.
    #[serde(default)]
    pub(crate) runs_twice_at_first: bool,
    /// Whether the validator reads the machine's CA bundle for each request, and so is faster over HTTPS without it.
    #[serde(default)]
    pub(crate) hide_ca_bundle: bool,
    /// Whether the [rsync] table makes the validator fetch only by running rsync, and never over RRDP. `compare`
    /// requires this of every validator that fetches, because a user's repository names real servers.
    #[serde(default)]
    pub(crate) rsync_only: bool,
    rsync: Option<Additions>,
    rrdp: Option<Additions>,
    /// Settings that turn on both RRDP and rsync, for the scenarios that test which of the two the validator uses.
    mixed: Option<Additions>,
    pub(crate) output: Option<Output>,
    pub(crate) decoder: Option<Decoder>,
    pub(crate) daemon: Option<Daemon>,
    #[serde(default)]
    pub(crate) limits: Limits,
    pub(crate) slurm: Option<Slurm>,
    /// Applied in order, each to the builds that meet its conditions.
    #[serde(default, rename = "variant")]
    pub(crate) variants: Vec<Variant>,
    /// What the variants have added.
    #[serde(skip)]
    options: Vec<Template>,
    #[serde(skip)]
    pub(crate) folder: PathBuf,
    /// None for a built-in one.
    #[serde(skip)]
    pub(crate) file: Option<PathBuf>,
}

fn first_format() -> u32 {
    1
}

fn status<const STATUS: i32>() -> Vec<i32> {
    vec![STATUS]
}

impl Adapter {
    pub fn built_in() -> Vec<Self> {
        BUILT_IN.iter().map(|text| Self::parse(text).expect("the tests parse the built-in adapters")).collect()
    }

    pub fn load(path: &Path) -> Result<Self> {
        let read = || -> Result<Self> {
            let adapter = Self::parse(&read_text(path, SETTINGS_LIMIT)?)?;
            let file = std::path::absolute(path)?;
            Ok(Self { folder: file.parent().map(Into::into).unwrap_or_default(), file: Some(file), ..adapter })
        };
        read().with_context(|| format!("cannot use the adapter {}", path.display()))
    }

    fn parse(text: &str) -> Result<Self> {
        let mut adapter: Self = toml::from_str(text)?;
        match adapter.format {
            1 => adapter.take_defaults_of_format_1(),
            FORMAT => {}
            other => bail!("it has format {other}, and this version reads formats 1 and {FORMAT}"),
        }
        if adapter.pause.is_some_and(|pause| !(0.0..=LONGEST_PAUSE).contains(&pause)) {
            bail!("`pause` must be from 0 to {LONGEST_PAUSE} seconds");
        }
        if adapter.timeout.is_some_and(|timeout| !(1.0..=LONGEST_TIMEOUT).contains(&timeout)) {
            bail!("`timeout` must be from 1 to {LONGEST_TIMEOUT} seconds");
        }
        if adapter.refuses_root {
            adapter.runs_as = Some(user::NOBODY.into());
        }
        check_name(&adapter.name)?;
        adapter.check()?;
        adapter.check_variants()?;
        Ok(adapter)
    }

    /// In format 1, each validator is taken to have the quirks of all.
    fn take_defaults_of_format_1(&mut self) {
        self.pause = self.pause.or(Some(2.0));
        self.max_servers = self.max_servers.or(NonZeroUsize::new(18));
        let outputs = self.variants.iter_mut().flat_map(|variant| &mut variant.output).chain(&mut self.output);
        outputs.for_each(|output| output.as0_filler = output.as0_filler.or(Some(true)));
    }

    fn check(&self) -> Result<()> {
        if let Some(name) = self.files.keys().find(|name| !is_label(name)) {
            bail!("each key of `files` must be a simple file name, and `{name}` is not");
        }
        if let Some(daemon) = &self.daemon {
            daemon.check()?;
            let mut templates = daemon.arguments.iter().chain(self.files.values()).chain(self.environment.values());
            if self.mode == Mode::Object || !templates.any(|template| template.uses(Placeholder::RtrPort)) {
                bail!("[daemon] must pass {{rtr_port}} to the daemon, and cannot be used in object mode");
            }
        }
        if let Some(slurm) = &self.slurm {
            slurm.check(self.daemon.as_ref().is_some_and(|daemon| daemon.program.is_some()))?;
        }
        if let Some(file_type) = self.types.iter().find(|file_type| file_type.object_type().is_none())
            && self.mode != Mode::Object
        {
            bail!(
                "`types` may list {file_type} only in object mode\n\
                 remove it: a validator of whole repositories always gets those cases"
            );
        }
        match (self.mode, &self.output) {
            _ if self.is_only_daemon() && self.daemon.as_ref().is_some_and(|daemon| daemon.program.is_none()) => Ok(()),
            _ if self.is_only_daemon() => bail!("it needs `arguments`"),
            (Mode::Object, _) if !self.uses(Placeholder::Object) => {
                bail!("in object mode, `arguments` must contain {{object}}")
            }
            (Mode::Object, _) => Ok(()),
            (Mode::Repository, None) => bail!("it needs an [output] table, which says where the payloads are"),
            (Mode::Repository, Some(output)) => output.check_covers(&self.object_types()),
        }
    }

    pub(crate) fn object_types(&self) -> Vec<ObjectType> {
        self.types.iter().filter_map(|file_type| file_type.object_type()).collect()
    }

    pub(crate) fn is_only_daemon(&self) -> bool {
        self.arguments.is_none()
    }

    /// With the arguments of its [daemon] table, unless those are a second program's.
    pub(crate) fn for_daemon(self) -> Self {
        let own = self.daemon.clone().filter(|daemon| daemon.program.is_none());
        Self { arguments: own.map(|daemon| daemon.arguments).or(self.arguments), ..self }
    }

    pub(crate) fn program(&self) -> PathBuf {
        self.path_of(self.program.as_ref().unwrap_or(&self.name))
    }

    /// A command for one of its programs, with no arguments yet.
    pub(crate) fn command(&self, program: &Path) -> Command {
        if !self.refuses_root || !Uid::effective().is_root() {
            return undisturbed(program);
        }
        let mut command = undisturbed(user::AS_NOBODY[0]);
        command.args(&user::AS_NOBODY[1..]).arg(program);
        command
    }

    pub(crate) fn path_of(&self, program: &str) -> PathBuf {
        if program.contains('/') { self.folder.join(program) } else { program.into() }
    }

    /// The files that its arguments name by `{adapter_folder}`, such as the script for an interpreter.
    pub(crate) fn files_beside(&self) -> Vec<PathBuf> {
        let values = Values::from([(Placeholder::AdapterFolder, self.folder.clone().into())]);
        let mut files = Vec::new();
        for template in self.all_templates() {
            if template.uses(Placeholder::AdapterFolder)
                && let Ok(word) = template.fill(&values)
            {
                if let Some((_, value)) = word.to_string_lossy().split_once('=') {
                    files.push(PathBuf::from(value));
                }
                files.push(word.into());
            }
        }
        files.retain(|file| file.is_file());
        files
    }

    pub(crate) fn pause(&self) -> Duration {
        Duration::from_secs_f64(self.pause.filter(|_| self.fetches()).unwrap_or_default())
    }

    pub(crate) fn timeout(&self) -> Option<Duration> {
        self.timeout.map(Duration::from_secs_f64)
    }

    /// Why the result of this case varies by chance, if it does.
    pub(crate) fn why_varies(&self, case: &str) -> Option<&str> {
        self.varies.iter().find(|varies| varies.cases.0.is_match(case)).map(|varies| varies.reason.as_str())
    }

    pub(crate) fn has_as0_filler(&self) -> bool {
        self.output.as_ref().is_some_and(|output| output.as0_filler == Some(true))
    }

    /// The templates of every run, whatever its transport.
    fn templates(&self) -> impl Iterator<Item = &Template> {
        self.arguments.iter().flatten().chain(&self.options).chain(self.environment.values()).chain(self.files.values())
    }

    fn all_templates(&self) -> impl Iterator<Item = &Template> {
        let transports = [&self.rsync, &self.rrdp, &self.mixed].into_iter().flatten();
        let of_transports = transports.flat_map(|table| table.arguments.iter().chain(table.environment.values()));
        let of_daemon = self.daemon.iter().flat_map(|daemon| &daemon.arguments);
        let of_decoder = self.decoder.iter().flat_map(|decoder| &decoder.arguments);
        let of_others = self.usage.iter().flatten().chain(self.slurm.iter().flat_map(Slurm::templates));
        self.templates().chain(of_transports).chain(of_daemon).chain(of_decoder).chain(of_others)
    }

    /// Whether every run gets the placeholder.
    pub(crate) fn uses(&self, placeholder: Placeholder) -> bool {
        self.templates().any(|template| template.uses(placeholder))
    }

    /// Whether any table has it.
    pub(crate) fn uses_anywhere(&self, placeholder: Placeholder) -> bool {
        self.all_templates().any(|template| template.uses(placeholder))
    }

    /// Whether the validator is handed files, and so needs no transport.
    pub(crate) fn fetches(&self) -> bool {
        self.mode == Mode::Repository && !self.uses(Placeholder::Repository)
    }

    /// `None` if the adapter does not say how to use the transport. rsync needs nothing said.
    pub(crate) fn additions(&self, transports: Transports) -> Option<Additions> {
        match transports {
            Transports::Only(Transport::Rsync) => Some(self.rsync.clone().unwrap_or_default()),
            _ if !self.fetches() => Some(Additions::default()),
            Transports::Only(Transport::Rrdp) => self.rrdp.clone(),
            Transports::Both => self.mixed.clone(),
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
        let mut arguments = self.arguments.clone().unwrap_or_default();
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

/// Its variants.
impl Adapter {
    pub(crate) fn for_build(&self, build: &Build) -> Self {
        self.with_variants(self.variants.iter().filter(|variant| variant.suits(build)))
    }

    fn with_variants<'a>(&self, variants: impl IntoIterator<Item = &'a Variant>) -> Self {
        variants.into_iter().cloned().fold(self.clone(), |adapter, variant| Self {
            options: [&adapter.options[..], &variant.options].concat(),
            types: [variant.types.unwrap_or(adapter.types), variant.further_types].concat(),
            slurm: variant.slurm.or(adapter.slurm),
            arguments: variant.arguments.or(adapter.arguments),
            daemon: variant.daemon.or(adapter.daemon),
            limits: variant.limits.unwrap_or(adapter.limits),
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
        let may_show = |variant: &Variant| variant.needs_trial() && variant.has_type(object_type.into());
        self.types.contains(&object_type.into()) || self.variants.iter().any(may_show)
    }

    /// Whether any build has the type.
    pub(crate) fn can_read(&self, object_type: ObjectType) -> bool {
        let file_type = object_type.into();
        self.types.contains(&file_type) || self.variants.iter().any(|variant| variant.has_type(file_type))
    }

    /// Each variant, together with those that its versions bring along.
    fn check_variants(&self) -> Result<()> {
        for variant in &self.variants {
            variant.check(self.usage.is_some())?;
            for version in variant.versions.clone().unwrap_or_else(|| vec![String::new()]) {
                let build = Build { version, ..Build::default() };
                let suits = |other: &&Variant| std::ptr::eq(*other, variant) || other.suits(&build);
                self.with_variants(self.variants.iter().filter(suits)).check()?;
            }
        }
        Ok(())
    }
}

/// Checks the `name` that an adapter or an answers file gives.
pub fn check_name(name: &str) -> Result<()> {
    if !is_label(name) {
        bail!("`name` must consist of letters, digits, dots, hyphens and underscores");
    }
    Ok(())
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
    fn only_format_1_has_quirks_by_default() {
        let quirks = |keys: &str| {
            let text = format!("{keys}\nname = 'x'\ntypes = []\narguments = []\n[output]\n");
            Adapter::parse(&text).map(|own| (own.pause().as_millis(), own.max_servers.is_some(), own.has_as0_filler()))
        };
        assert_eq!(quirks("").unwrap(), (2000, true, true));
        assert_eq!(quirks("pause = 0").unwrap(), (0, true, true));
        assert_eq!(quirks("format = 2").unwrap(), (0, false, false));
        assert_eq!(quirks("format = 2\npause = 1.5\nmax_servers = 3").unwrap(), (1500, true, false));
        for keys in ["format = 3", "pause = -1", "pause = nan", "max_servers = 0", "timeout = 0", "timeout = inf"] {
            assert!(quirks(keys).is_err(), "{keys}");
        }
    }

    #[test]
    fn a_type_without_a_place_in_the_output_is_refused() {
        let error =
            Adapter::parse("name = 'x'\ntypes = ['aspa']\narguments = []\n[output]\nroas = [{}]\n").unwrap_err();
        assert!(error.to_string().contains("`aspas`"), "{error}");
    }
}
