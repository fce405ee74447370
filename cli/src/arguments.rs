//! Options that several commands share.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use generator::{CaseFile, Recipe, Settings};
use harness::gate::FailOn;
use harness::hunt::HuntOptions;
use harness::results::Results;
use harness::{Adapter, Mode, Request, RunOptions, Selection, Source, Transport, Validator};
use jiff::Timestamp;
use reference::{Mirror, Tal};
use spec::index::Keys;
use spec::scenario::Need;
use spec::text::nearest;
use spec::{ContentTypes, ObjectType, Profile, SignedType, clauses};
use strum::VariantArray;

/// Parses one of these values by its name.
fn one_of<T>(values: &'static [T]) -> impl TypedValueParser<Value = T>
where
    T: Copy + Into<&'static str> + Send + Sync,
{
    let names = values.iter().map(|&value| -> &'static str { value.into() });
    PossibleValuesParser::new(names)
        .try_map(move |name| values.iter().copied().find(|&value| name == value.into()).ok_or("it is unknown"))
}

pub fn profile() -> impl TypedValueParser<Value = Profile> {
    one_of(Profile::VARIANTS)
}

pub fn signed_type() -> impl TypedValueParser<Value = SignedType> {
    one_of(SignedType::VARIANTS)
}

pub fn object_type() -> impl TypedValueParser<Value = ObjectType> {
    one_of(ObjectType::VARIANTS)
}

pub fn transport() -> impl TypedValueParser<Value = Transport> {
    one_of(Transport::VARIANTS)
}

pub fn fail_on() -> impl TypedValueParser<Value = FailOn> {
    PossibleValuesParser::new(FailOn::all().map(|value| value.to_string())).try_map(|name| name.parse::<FailOn>())
}

pub fn subject() -> impl TypedValueParser<Value = spec::index::Subject> {
    one_of(HuntOptions::SUBJECTS)
}

/// Seconds, or a number with s, m or h.
pub fn duration(text: &str) -> Result<Duration, String> {
    let (number, unit) = [("s", 1.0), ("m", 60.0), ("h", 3600.0)]
        .iter()
        .find_map(|&(suffix, unit)| Some((text.strip_suffix(suffix)?, unit)))
        .unwrap_or((text, 1.0));
    let seconds =
        number.parse::<f64>().ok().map(|number| number * unit).filter(|seconds| (0.001..=1e9).contains(seconds));
    seconds
        .map(Duration::from_secs_f64)
        .ok_or_else(|| "write a positive number of seconds, or a duration such as 90s, 10m or 2h".into())
}

fn time(text: &str) -> Result<Timestamp, String> {
    text.parse()
        .or_else(|_| format!("{text}T00:00:00Z").parse())
        .map_err(|_| "write a date such as 2026-01-31, or a time such as 2026-01-31T12:00:00Z".into())
}

#[derive(Args)]
pub struct ProfileOption {
    /// Which specifications apply; `current` has RFC 9582 and ASPA version 1, `legacy` has RFC 6482 and ASPA version 0
    #[arg(long, default_value = "current", value_parser = profile())]
    pub profile: Profile,
}

#[derive(Args)]
pub struct OidOptions {
    /// The content type OID to use for ASGroups, since none has been assigned
    #[arg(long, value_name = "OID", default_value = "1.3.6.1.4.1.32473.1.1")]
    asgroup_oid: String,
    /// The content type OID to use for Opt-Out Listings, since none has been assigned
    #[arg(long, value_name = "OID", default_value = "1.3.6.1.4.1.32473.1.2")]
    optout_oid: String,
}

impl OidOptions {
    pub fn content_types(&self) -> Result<ContentTypes> {
        ContentTypes::parse(&self.asgroup_oid, &self.optout_oid).map_err(|error| anyhow!(error))
    }
}

/// The rules of the reference validator.
#[derive(Args)]
pub struct JudgingOptions {
    #[command(flatten)]
    profile: ProfileOption,
    /// Validate as of this time instead of now (a date, or an RFC 3339 time)
    #[arg(long, value_name = "TIME", value_parser = time)]
    at: Option<Timestamp>,
    /// Treat a violation of this clause as a warning, so that validation continues; takes a glob, and may be repeated
    #[arg(long, value_name = "CLAUSE")]
    tolerate: Vec<String>,
    #[command(flatten)]
    oids: OidOptions,
}

impl JudgingOptions {
    pub fn options(&self) -> Result<reference::Options> {
        let at = self.at.unwrap_or_else(Timestamp::now);
        let mut options = reference::Options::new(self.profile.profile, at, self.oids.content_types()?);
        for pattern in &self.tolerate {
            let glob = spec::pattern::glob(&pattern.trim().to_lowercase()).map_err(|error| anyhow!(error))?;
            let all = clauses::all();
            let nearest = nearest(pattern, all.iter().map(|clause| clause.id)).join(", ");
            // A pattern stands for those of its clauses that can be tolerated.
            let each = all.iter().filter(|clause| glob.is_match(clause.id)).map(|clause| options.tolerate(clause));
            each.reduce(Result::or)
                .with_context(|| format!("there is no clause `{pattern}`\nthe nearest are {nearest}"))??;
        }
        Ok(options)
    }
}

/// A repository on disk, and its trust anchor.
#[derive(Args)]
pub struct RepositoryOptions {
    /// The trust anchor locator; not needed if --repository is an archive that `generate` wrote
    #[arg(long, value_name = "FILE")]
    tal: Option<PathBuf>,
    /// A folder or tar file that stores rsync://HOST/PATH as HOST/PATH and https://HOST/PATH as https/HOST/PATH, or an
    /// archive that `generate` wrote
    #[arg(long = "repository", id = "repository", value_name = "PATH")]
    pub path: PathBuf,
}

impl RepositoryOptions {
    pub fn open(&self) -> Result<(Tal, Mirror)> {
        let mirror = Mirror::open(&self.path)?;
        let (bytes, place) = match &self.tal {
            Some(path) => (read_file(path), path.display().to_string()),
            None => {
                let own = mirror.own_tal().context("no trust anchor locator was given\npass one with --tal FILE")?;
                (own.map_err(Into::into), format!("suite.tal in {}", self.path.display()))
            }
        };
        let tal = bytes.and_then(|bytes| Tal::parse(&bytes)).with_context(|| format!("cannot use the TAL {place}"))?;
        Ok((tal, mirror))
    }
}

#[derive(Args)]
#[command(next_help_heading = "Objects")]
pub struct ObjectOptions {
    /// The seed for keys, random objects and mutants
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// How RSA keys are generated; ordinary two-prime keys take thousands of times longer
    #[arg(long, default_value = "many-prime", value_parser = one_of(Keys::VARIANTS))]
    keys: Keys,
    /// The rsync URI at which the repository is published
    #[arg(long, value_name = "URI", default_value = Settings::BASE_URI)]
    base_uri: String,
    #[command(flatten)]
    oids: OidOptions,
}

impl ObjectOptions {
    /// What a corpus has settled already.
    pub const IDS: [&str; 5] = ["seed", "keys", "base_uri", "asgroup_oid", "optout_oid"];

    pub fn settings(&self) -> Result<Settings> {
        self.settings_with_seed(self.seed)
    }

    pub fn settings_with_seed(&self, seed: u64) -> Result<Settings> {
        Settings::new(seed, self.keys, self.oids.content_types()?, &self.base_uri)
    }
}

#[derive(Args)]
pub struct CaseFiles {
    /// Use the cases in this TOML file instead of the built-in ones; may be repeated
    #[arg(long = "cases", id = "cases", value_name = "FILE")]
    pub files: Vec<PathBuf>,
}

impl CaseFiles {
    /// The catalogue, and the user's own cases.
    pub fn load(&self) -> Result<(Vec<Recipe>, Vec<Recipe>)> {
        let mut all = generator::whole_catalogue();
        let catalogue_size = all.len();
        for path in &self.files {
            let recipes = read_file(path)
                .and_then(|bytes| CaseFile::parse(&bytes)?.recipes(&all))
                .with_context(|| format!("cannot use the cases in {}", path.display()))?;
            all.extend(recipes);
        }
        let own = all.split_off(catalogue_size);
        Ok((all, own))
    }

    /// The chosen of the user's own cases or, without any, of the catalogue's.
    pub fn recipes(&self, selection: &Selection) -> Result<Vec<Recipe>> {
        let (catalogue, own) = self.load()?;
        self.choose(selection, &catalogue, &own)
    }

    /// The same from what `load` has given.
    pub fn choose(&self, selection: &Selection, catalogue: &[Recipe], own: &[Recipe]) -> Result<Vec<Recipe>> {
        if self.files.is_empty() { selection.recipes(catalogue, &[]) } else { selection.recipes(own, catalogue) }
    }
}

#[derive(Args)]
pub struct CaseOptions {
    /// Select only the cases that match this id or glob, plus the valid cases that are their controls; may be repeated
    #[arg(long = "case", id = "case", value_name = "GLOB")]
    pub patterns: Vec<String>,
    /// Leave out the cases that match this id or glob, except those needed as controls; may be repeated
    #[arg(long, value_name = "GLOB")]
    except: Vec<String>,
    #[command(flatten)]
    pub files: CaseFiles,
}

impl CaseOptions {
    pub fn selection(&self, profile: Option<Profile>) -> Selection {
        Selection { patterns: self.patterns.clone(), except: self.except.clone(), profile, ..Selection::default() }
    }

    pub fn recipes(&self, selection: &Selection) -> Result<Vec<Recipe>> {
        self.files.recipes(selection)
    }
}

#[derive(Args)]
#[command(next_help_heading = "Validators")]
pub struct ValidatorOptions {
    /// The validator to run: rpki-client, routinator, fort, octorpki, reference, or the name in an adapter; may be
    /// repeated
    #[arg(long = "validator", value_name = "[LABEL:]NAME[=PATH]")]
    pub requests: Vec<Request>,
    /// A TOML file that says how to run a validator that is not built in; may be repeated
    #[arg(long = "adapter", value_name = "FILE")]
    pub adapters: Vec<PathBuf>,
    /// Pass an extra argument to a validator, as in routinator=--strict; may be repeated
    #[arg(long = "arg", value_name = "LABEL=ARGUMENT", value_parser = |text: &str| text.split_once('=').map(|(whose, argument)| (whose.to_owned(), argument.to_owned())).ok_or("write LABEL=ARGUMENT, as in routinator=--strict"))]
    arguments: Vec<(String, String)>,
}

impl ValidatorOptions {
    pub fn names_none(&self) -> bool {
        self.requests.is_empty() && self.adapters.is_empty()
    }

    pub fn adapters(&self) -> Result<Vec<Adapter>> {
        self.adapters.iter().map(|path| Adapter::load(path)).collect()
    }

    /// Fails if one of them cannot run.
    pub fn validators(&self) -> Result<Vec<Validator>> {
        let validators = self.each_validator()?;
        for validator in &validators {
            validator.require_runnable()?;
        }
        Ok(validators)
    }

    /// Those that cannot run too.
    pub fn each_validator(&self) -> Result<Vec<Validator>> {
        Validator::resolve(&self.requests, &self.adapters()?, &self.arguments)
    }
}

#[derive(Args)]
pub struct ModeOption {
    /// Keep each validator running, and read its payloads over RTR
    #[arg(long)]
    pub daemon: bool,
}

impl ModeOption {
    pub fn mode(&self) -> Mode {
        if self.daemon { Mode::Daemon } else { Mode::OneShot }
    }

    /// The reference and OctoRPKI cannot run as daemons, so they stay out unless they are named.
    pub fn validators(&self, options: &ValidatorOptions) -> Result<Vec<Validator>> {
        let mut all = options.each_validator()?;
        if self.daemon {
            all.retain(|validator| !options.names_none() || validator.can_be_daemon());
            ensure!(
                !all.is_empty(),
                "no validator is installed that could run as a daemon\nname one with --validator NAME=PATH"
            );
            all = all.into_iter().map(Validator::into_daemon).collect();
        }
        Ok(all)
    }

    /// Leaves out what needs a daemon, unless there is one, and what is slow.
    pub fn narrow(&self, selection: &mut Selection, with_slow: bool) {
        let needs = [(Need::Daemon, self.daemon), (Need::Clock, with_slow), (Need::Limits, with_slow && !self.daemon)];
        selection.only_if_named = needs.into_iter().filter_map(|(need, is_met)| (!is_met).then_some(need)).collect();
    }
}

#[derive(Args)]
pub struct FetchOptions {
    /// Which specifications apply; `current` has RFC 9582 and ASPA version 1, `legacy` has RFC 6482 and ASPA version 0
    /// [default: current]
    #[arg(long, value_parser = profile())]
    profile: Option<Profile>,
    /// How validators fetch the repository [default: rsync]
    #[arg(long, value_parser = transport())]
    transport: Option<Transport>,
    /// The time limit for one run of one validator [default: the adapter's timeout or 60, plus 1 per 100 cases]
    #[arg(long, value_name = "SECONDS", value_parser = duration)]
    timeout: Option<Duration>,
}

impl FetchOptions {
    /// What is not given is as in the earlier results, if there are any.
    pub fn options(&self, earlier: Option<&Results>) -> RunOptions {
        let earlier_profile = earlier.map(|results| results.profile);
        let earlier_transport = earlier.and_then(|results| results.runs.first()).map(|run| run.transport);
        RunOptions {
            profile: self.profile.or(earlier_profile).unwrap_or_default(),
            transport: self.transport.or(earlier_transport).unwrap_or_default(),
            timeout: self.timeout,
            ..RunOptions::default()
        }
    }
}

pub fn read_file(path: &Path) -> Result<Vec<u8>> {
    Ok(reference::read_file(path)?)
}

/// The cases to publish: generated for the purpose, or taken from a corpus.
#[derive(Args)]
pub struct SourceOptions {
    #[command(flatten)]
    pub cases: CaseOptions,
    /// Read the cases from a folder or an archive that `generate` wrote
    #[arg(long, value_name = "PATH", conflicts_with = "cases", conflicts_with_all = ObjectOptions::IDS)]
    corpus: Option<PathBuf>,
}

impl SourceOptions {
    /// What is to be generated, which is nothing for a corpus.
    pub fn recipes(&self, selection: &Selection) -> Result<Vec<Recipe>> {
        if self.corpus.is_none() { self.cases.recipes(selection) } else { Ok(Vec::new()) }
    }

    pub fn source<'a>(&'a self, selection: &'a Selection, recipes: &'a [Recipe], settings: &'a Settings) -> Source<'a> {
        self.corpus.as_deref().map_or(Source::Recipes(recipes, settings), |corpus| Source::Corpus(corpus, selection))
    }
}
