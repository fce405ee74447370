//! Adapters, finding a program, and asking it what it is. It may use `system` and `transport`.

pub mod adapter;
mod identity;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::str::FromStr;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail};
use regex::Regex;
use spec::ObjectType;

pub use self::identity::Identity;
use crate::system::process::{self, Ending};
use crate::validator::adapter::{Adapter, Placeholder, Values, is_label};

const REFERENCE: &str = "reference";

/// `[LABEL:]NAME[=PATH]`.
#[derive(Clone, Debug)]
pub struct Request {
    label: Option<String>,
    name: String,
    path: Option<PathBuf>,
}

#[derive(Clone, Debug)]
pub struct Validator {
    pub identity: Identity,
    /// `None` for the reference validator, which runs in this process.
    pub(crate) external: Option<External>,
}

#[derive(Clone, Debug)]
pub(crate) struct External {
    pub program: PathBuf,
    /// With the variants of its version applied.
    pub adapter: Adapter,
}

impl FromStr for Request {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (names, path) =
            text.split_once('=').map_or((text, None), |(names, path)| (names, Some(PathBuf::from(path))));
        let (label, name) = names.split_once(':').map_or((None, names), |(label, name)| (Some(label), name));
        if !label.into_iter().chain([name]).all(is_label) {
            return Err("write NAME, NAME=PATH or LABEL:NAME=PATH, with letters, digits, dots and hyphens in the name and the label".into());
        }
        Ok(Self { label: label.map(Into::into), name: name.into(), path })
    }
}

impl Request {
    fn named(name: &str) -> Self {
        Self { label: None, name: name.into(), path: None }
    }
}

impl Validator {
    /// The validators for `--validator` and `--adapter`; with neither, all that are installed and the reference.
    /// `extra` pairs a label or name with one more argument.
    pub fn resolve(requests: &[Request], own: &[Adapter], extra: &[(String, String)]) -> Result<Vec<Self>> {
        let adapters: Vec<Adapter> = own.iter().cloned().chain(Adapter::built_in()).collect();
        let mut requests = requests.to_vec();
        if let Some((_, twin)) =
            own.iter().enumerate().find(|(index, adapter)| own[..*index].iter().any(|other| other.name == adapter.name))
        {
            bail!("two adapters have the name {}\ngive each a name of its own", twin.name);
        }
        let unasked: Vec<Request> = own
            .iter()
            .filter(|adapter| requests.iter().all(|request| request.name != adapter.name))
            .map(|adapter| Request::named(&adapter.name))
            .collect();
        requests.extend(unasked);
        if requests.is_empty() {
            requests = adapters
                .iter()
                .filter(|adapter| locate(&adapter.program()).is_some())
                .map(|adapter| Request::named(&adapter.name))
                .collect();
            requests.push(Request::named(REFERENCE));
        }
        let mut validators: Vec<Self> =
            requests.iter().map(|request| Self::find(request, &adapters)).collect::<Result<_>>()?;
        for (validator, request) in validators.iter_mut().zip(&requests) {
            let is_ambiguous =
                requests.iter().filter(|other| other.label.is_none() && other.name == request.name).count() > 1;
            let automatic = if is_ambiguous {
                format!("{}-{}", request.name, validator.identity.version)
            } else {
                request.name.clone()
            };
            validator.identity.label = request.label.clone().unwrap_or(automatic);
        }
        for (index, validator) in validators.iter().enumerate() {
            if validators[..index].iter().any(|other| other.identity.label == validator.identity.label) {
                bail!(
                    "two validators have the label {}\ntell them apart with --validator LABEL:NAME=PATH",
                    validator.identity.label
                );
            }
        }
        extra.iter().try_for_each(|(whose, argument)| add_argument(&mut validators, whose, argument))?;
        Ok(validators)
    }

    pub fn reference() -> Self {
        Self { identity: Identity::new(REFERENCE, env!("CARGO_PKG_VERSION")), external: None }
    }

    pub fn is_reference(&self) -> bool {
        self.external.is_none()
    }

    pub(crate) fn knows(&self, object_type: ObjectType) -> bool {
        self.external.as_ref().is_none_or(|external| external.adapter.types.contains(&object_type))
    }

    fn find(request: &Request, adapters: &[Adapter]) -> Result<Self> {
        let name = request.name.as_str();
        let Some(adapter) = adapters.iter().find(|adapter| adapter.name == name) else {
            return match (name, &request.path) {
                (REFERENCE, None) => Ok(Self::reference()),
                (REFERENCE, Some(_)) => bail!("the reference validator is built in, and takes no path"),
                _ => {
                    let known: Vec<&str> =
                        adapters.iter().map(|adapter| adapter.name.as_str()).chain([REFERENCE]).collect();
                    bail!(
                        "there is no validator named {name}\nchoose from {}, or describe it with --adapter FILE",
                        known.join(", ")
                    )
                }
            };
        };
        let wanted = request.path.clone().unwrap_or_else(|| adapter.program());
        let program = locate(&wanted).ok_or_else(|| {
            let place = if wanted.components().count() > 1 {
                "is not an executable file"
            } else {
                "is neither on PATH nor in /usr/sbin"
            };
            anyhow!(
                "cannot find {name}: {} {place}\ninstall it, or give its path with --validator {name}=PATH",
                wanted.display()
            )
        })?;
        let version = version_of(&program, adapter)
            .with_context(|| format!("cannot tell the version of {}", program.display()))?;
        Ok(Self {
            identity: Identity::new(name, &version),
            external: Some(External { program, adapter: adapter.for_version(&version) }),
        })
    }
}

/// A label is matched before a name, so that one of two runs of a validator can get an argument.
fn add_argument(validators: &mut [Validator], whose: &str, argument: &str) -> Result<()> {
    let is_label = validators.iter().any(|validator| validator.identity.label == whose);
    let is_meant = |identity: &Identity| if is_label { identity.label == whose } else { identity.name == whose };
    let mut meant =
        validators.iter_mut().filter(|validator| is_meant(&validator.identity) && !validator.is_reference()).peekable();
    if meant.peek().is_none() {
        bail!(
            "no external validator in this run is called {whose}, so {argument} has no taker\nname it with --validator too"
        );
    }
    meant.for_each(|validator| validator.identity.arguments.push(argument.into()));
    Ok(())
}

pub(crate) fn locate(program: &Path) -> Option<PathBuf> {
    let found =
        which::which(program).or_else(|_| which::which_in(program, Some("/usr/sbin:/usr/local/sbin"), ".")).ok()?;
    std::path::absolute(found).ok()
}

fn version_of(program: &Path, adapter: &Adapter) -> Result<String> {
    let Some(query) = &adapter.version else { return Ok("unknown".into()) };
    let values = Values::from([(Placeholder::AdapterFolder, adapter.folder.clone().into())]);
    let arguments: Vec<_> = query.arguments.iter().map(|argument| argument.fill(&values)).collect::<Result<_>>()?;
    let finished = process::run(Command::new(program).args(arguments), Duration::from_secs(20), 1 << 16)?;
    let text = String::from_utf8_lossy(&[finished.stdout, finished.stderr].concat()).into_owned();
    let pattern = query.pattern.clone().map_or_else(|| Regex::new(r"\d+(?:\.\d+)+\S*"), |pattern| Ok(pattern.0))?;
    let found = pattern
        .captures(&text)
        .filter(|_| finished.ending != Ending::TimedOut)
        .and_then(|groups| groups.get(1).or(groups.get(0)));
    found.map(|version| spec::text::printable(version.as_str().trim()).chars().take(60).collect()).ok_or_else(|| {
        let said: String = text.lines().next().unwrap_or_default().chars().take(200).collect();
        anyhow!(
            "it {}, and said \"{}\"\ncheck that it is {}",
            finished.ending.describe(),
            spec::text::printable(&said),
            adapter.name
        )
    })
}
