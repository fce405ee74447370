//! From what a user asks for to validators, each with a label of its own.

use std::path::PathBuf;
use std::str::FromStr;

use anyhow::{Result, bail};

use super::adapter::{Adapter, is_label};
use super::identity::{Identity, REFERENCE};
use super::program::locate;
use super::under_test::Validator;

/// `[LABEL:]NAME[=PATH]`.
#[derive(Clone, Debug)]
pub struct Request {
    label: Option<String>,
    name: String,
    path: Option<PathBuf>,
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
    /// A program that is missing or does not start is no error here: `require_runnable` reports it.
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

    /// The programs that these validators may start, and the files beside an adapter that it names. Nothing is run.
    pub fn files(requests: &[Request], own: &[Adapter]) -> Vec<PathBuf> {
        let mut programs: Vec<PathBuf> = requests.iter().filter_map(|request| request.path.clone()).collect();
        let mut files = Vec::new();
        for adapter in own.iter().chain(&Adapter::built_in()) {
            programs.push(adapter.program());
            if let Some(server) = adapter.daemon.as_ref().and_then(|daemon| daemon.program.as_ref()) {
                programs.push(adapter.path_of(server));
            }
            files.extend(adapter.files_beside());
        }
        // A file that is not executable is not found, and is still the user's.
        files.extend(programs.iter().filter(|program| program.components().count() > 1).cloned());
        files.extend(programs.iter().filter_map(|program| locate(program)));
        files
    }

    fn find(request: &Request, adapters: &[Adapter]) -> Result<Self> {
        let name = request.name.as_str();
        let Some(adapter) = adapters.iter().find(|adapter| adapter.name == name) else {
            return match (name, &request.path) {
                (REFERENCE, None) => Ok(Self::reference()),
                (REFERENCE, Some(_)) => {
                    bail!("the reference validator is built in, so it has no path\nwrite --validator reference")
                }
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
        Self::of_program(&request.path.clone().unwrap_or_else(|| adapter.program()), adapter)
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
            "cannot pass {argument} to {whose}: no external validator in this run has that name or label\n\
             add it with --validator, or correct the name in --arg"
        );
    }
    meant.for_each(|validator| validator.identity.arguments.push(argument.into()));
    Ok(())
}
