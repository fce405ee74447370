//! Adapters, finding a program, and asking it what it is. It may use `system` and `transport`.

pub mod adapter;
mod crypto_library;
mod identity;
mod program;
mod request;

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Result, anyhow};
use spec::ObjectType;

use self::adapter::{Adapter, Build};
pub use self::identity::{Identity, NotTested};
pub use self::request::Request;
use crate::system::interrupt;
use crate::transport::Transport;

const REFERENCE: &str = "reference";

#[derive(Clone, Debug)]
pub struct Validator {
    pub identity: Identity,
    subject: Subject,
}

#[derive(Clone, Debug)]
enum Subject {
    /// It runs in this process.
    Reference,
    External(Box<External>),
    /// With the reason.
    CannotRun(String),
}

#[derive(Clone, Debug)]
pub(crate) struct External {
    pub program: PathBuf,
    /// The shared ones that it loads when it starts.
    pub libraries: Vec<PathBuf>,
    /// With the variants of its build applied.
    pub adapter: Adapter,
    pub as_written: Adapter,
    pub build: Build,
    /// The types that it offers, in a version that the profile does not have.
    pub in_other_version: Vec<NotTested>,
    /// The lists that it leaves out of its output where they are empty. `None` until the trial has shown them.
    pub omitted_lists: Option<BTreeSet<String>>,
    /// How long it took for the small repository of the trial.
    pub pace: Option<Duration>,
}

impl External {
    pub fn library(&self, start_of_name: &str) -> Option<&Path> {
        let is_meant = |name: &OsStr| name.as_encoded_bytes().starts_with(start_of_name.as_bytes());
        self.libraries.iter().map(PathBuf::as_path).find(|path| path.file_name().is_some_and(is_meant))
    }
}

impl Validator {
    pub fn reference() -> Self {
        Self { identity: Identity::new(REFERENCE, env!("CARGO_PKG_VERSION")), subject: Subject::Reference }
    }

    pub fn is_reference(&self) -> bool {
        matches!(self.subject, Subject::Reference)
    }

    /// Only an interrupt is an error: a program that cannot run must not cost the others their results.
    fn of_program(wanted: &Path, adapter: &Adapter) -> Result<Self> {
        let (identity, subject) = match program::examine(wanted, adapter) {
            Ok(external) => {
                let identity = Identity::new(&adapter.name, &external.build.version);
                let crypto_library = crypto_library::of(&external);
                (Identity { crypto_library, ..identity }, Subject::External(external.into()))
            }
            Err(error) => (Identity::new(&adapter.name, "unknown"), Subject::CannotRun(format!("{error:#}"))),
        };
        interrupt::check().map(|()| Self { identity, subject })
    }

    pub(crate) fn external(&self) -> Option<&External> {
        if let Subject::External(external) = &self.subject { Some(external) } else { None }
    }

    pub(crate) fn with_external(&self, external: External) -> Self {
        Self { identity: self.identity.clone(), subject: Subject::External(external.into()) }
    }

    /// With the arguments that it gets over this transport.
    pub(crate) fn identity_over(&self, transport: Transport) -> Identity {
        let arguments = self.external().into_iter().flat_map(|External { adapter, .. }| {
            adapter.all_arguments(&adapter.additions(transport).unwrap_or_default(), &self.identity.arguments)
        });
        let options = arguments.map(|argument| spec::text::printable(&argument.to_string()).into_owned()).collect();
        Identity { options, ..self.identity.clone() }
    }

    pub(crate) fn require_runnable(&self) -> Result<()> {
        if let Subject::CannotRun(reason) = &self.subject { Err(anyhow!("{reason}")) } else { Ok(()) }
    }

    pub(crate) fn pace(&self) -> Option<Duration> {
        self.external()?.pace
    }

    pub(crate) fn may_run_beside_itself(&self) -> bool {
        self.external().is_none_or(|external| external.adapter.parallel)
    }

    /// Whether the case has ended some build, as far as the adapter knows.
    pub(crate) fn suspects(&self, case: &str) -> bool {
        self.external().is_some_and(|external| external.adapter.suspects.iter().any(|pattern| pattern.0.is_match(case)))
    }

    pub(crate) fn tells_of_chance(&self, log_line: &str) -> bool {
        let pattern = self.external().and_then(|external| external.adapter.by_chance.as_ref());
        pattern.is_some_and(|pattern| pattern.0.is_match(log_line))
    }

    pub(crate) fn knows(&self, object_type: ObjectType) -> bool {
        self.not_tested(object_type).is_none()
    }

    /// It has the type in no version, and so is not expected to decode its files.
    pub(crate) fn lacks(&self, object_type: ObjectType) -> bool {
        self.external().is_some_and(|external| !external.adapter.types.contains(&object_type))
    }

    pub(crate) fn not_tested(&self, object_type: ObjectType) -> Option<NotTested> {
        let External { adapter, in_other_version, .. } = self.external()?;
        if adapter.types.contains(&object_type) {
            return in_other_version.iter().find(|other| other.object_type == object_type).cloned();
        }
        let reason = if adapter.can_read(object_type) { "this build has none" } else { "its adapter has none" };
        Some(NotTested { object_type, reason: reason.into() })
    }
}
