//! A validator under test, and what it can do.

use std::path::Path;
use std::time::Duration;

use anyhow::{Result, anyhow};
use spec::index::Case;
use spec::{Feature, ObjectType};

use super::adapter::{self, Adapter, Daemon, Placeholder, Template};
use super::identity::{Identity, Mode, NotTested, REFERENCE, UNKNOWN_VERSION};
use super::libraries;
use super::program::{self, External};
use crate::publish::{Transport, Transports};
use crate::system::{caps, interrupt};

#[derive(Clone, Debug)]
pub struct Validator {
    pub identity: Identity,
    program: Program,
}

#[derive(Clone, Debug)]
enum Program {
    /// It runs in this process.
    Reference,
    External(Box<External>),
    /// With the reason.
    CannotRun(String),
}

impl Validator {
    pub fn reference() -> Self {
        Self { identity: Identity::new(REFERENCE, env!("CARGO_PKG_VERSION")), program: Program::Reference }
    }

    pub fn is_reference(&self) -> bool {
        matches!(self.program, Program::Reference)
    }

    /// Only an interrupt is an error: a program that cannot run must not cost the others their results.
    pub(super) fn of_program(wanted: &Path, adapter: &Adapter) -> Result<Self> {
        let (identity, program) = match program::examine(wanted, adapter) {
            Ok(external) => {
                let identity = Identity::new(&adapter.name, &external.build.version);
                (libraries::add_to(identity, &external), Program::External(external.into()))
            }
            Err(error) => (Identity::new(&adapter.name, UNKNOWN_VERSION), Program::CannotRun(format!("{error:#}"))),
        };
        interrupt::check().map(|()| Self { identity, program })
    }

    /// The same validator, to be kept running and asked over RTR. If it cannot be, the run reports that.
    pub fn into_daemon(self) -> Self {
        let Self { identity, program } = self;
        let daemon = match program {
            Program::Reference => {
                Err(anyhow!("the reference validator cannot run as a daemon\nleave it out, or leave out --daemon"))
            }
            Program::External(external) => program::as_daemon(*external),
            Program::CannotRun(reason) => Err(anyhow!(reason)),
        };
        match daemon {
            Ok((external, rtr_server)) => {
                Self { identity: Identity { rtr_server, ..identity }, program: Program::External(external.into()) }
            }
            Err(error) => Self { identity, program: Program::CannotRun(format!("{error:#}")) },
        }
    }

    pub(crate) fn mode(&self) -> Mode {
        self.external().map(|external| external.mode).unwrap_or_default()
    }

    /// Only while it is run as one.
    pub(crate) fn daemon(&self) -> Option<&Daemon> {
        self.adapter()?.daemon.as_ref().filter(|_| self.mode() == Mode::Daemon)
    }

    /// Whether one process validates all steps.
    pub(crate) fn keeps_running(&self) -> bool {
        self.daemon().is_some_and(|daemon| daemon.program.is_none())
    }

    /// Whether it validates at the time that it is told, and not by the clock.
    pub(crate) fn takes_time(&self) -> bool {
        self.adapter().is_none_or(|adapter| adapter.uses(Placeholder::Time))
    }

    pub(crate) fn external(&self) -> Option<&External> {
        if let Program::External(external) = &self.program { Some(external) } else { None }
    }

    /// The reference has none.
    pub(crate) fn adapter(&self) -> Option<&Adapter> {
        self.external().map(|external| &external.adapter)
    }

    pub(crate) fn with_external(&self, external: External) -> Self {
        Self { identity: self.identity.clone(), program: Program::External(external.into()) }
    }

    /// With the arguments that it gets over this transport.
    pub(crate) fn identity_over(&self, transport: Transport) -> Identity {
        let arguments = self.external().into_iter().flat_map(|External { adapter, .. }| {
            adapter.all_arguments(
                &adapter.additions(Transports::Only(transport)).unwrap_or_default(),
                &self.identity.arguments,
            )
        });
        let shown = |argument: &Template| spec::text::printable(&argument.to_string()).into_owned();
        let of_server = self.daemon().filter(|daemon| daemon.program.is_some()).map(|daemon| &daemon.arguments);
        Identity {
            options: arguments.map(|argument| shown(&argument)).collect(),
            rtr_server_options: of_server.into_iter().flatten().map(shown).collect(),
            ..self.identity.clone()
        }
    }

    pub fn require_runnable(&self) -> Result<()> {
        match &self.program {
            Program::CannotRun(reason) => Err(anyhow!("{reason}")),
            Program::External(external) if external.adapter.is_only_daemon() => {
                Err(anyhow!("the adapter of {} has `arguments` only under [daemon]\nadd --daemon", self.identity.name))
            }
            Program::Reference | Program::External(_) => Ok(()),
        }
    }

    pub(crate) fn is_in_trial(&self) -> bool {
        self.external().is_some_and(|external| external.learned().is_none())
    }

    /// How long it takes for a small repository, or zero where that is not known.
    pub(crate) fn usual_time(&self) -> Duration {
        self.external().map_or(Duration::ZERO, External::usual_time)
    }

    /// The time after which a small run counts as hung. A slow build or machine gets more than the adapter says.
    pub(crate) fn time_limit(&self) -> Duration {
        let stated = self.adapter().and_then(Adapter::timeout).unwrap_or(caps::RUN_TIME);
        stated.max(20 * self.usual_time())
    }

    /// The time that must pass between two steps.
    pub(crate) fn pause(&self) -> Duration {
        self.adapter().map_or(Duration::ZERO, Adapter::pause)
    }

    pub(crate) fn shows_canary(&self) -> bool {
        match self.external() {
            Some(external) => external.learned().is_some_and(|learned| learned.shows_canary),
            None => true,
        }
    }

    pub(crate) fn takes_single_objects(&self) -> bool {
        self.adapter().is_some_and(|adapter| adapter.mode == adapter::Mode::Object)
    }

    /// Whether it is a library in object mode that takes the type of file that the case is about.
    pub(crate) fn takes_file_of(&self, case: &Case) -> bool {
        let Some((adapter, file_type)) = self.adapter().zip(case.file_type()) else { return false };
        let has_type = file_type.object_type().map_or(adapter.types.contains(&file_type), |own| self.knows(own));
        self.takes_single_objects() && has_type
    }

    pub fn can_be_daemon(&self) -> bool {
        self.adapter().is_some_and(|adapter| adapter.daemon.is_some())
    }

    pub(crate) fn may_run_beside_itself(&self) -> bool {
        self.external().is_none_or(|external| external.adapter.parallel)
    }

    /// Whether the case has crashed or hung some build, as far as the adapter knows.
    pub(crate) fn suspects(&self, case: &str) -> bool {
        self.external().is_some_and(|external| external.adapter.suspects.iter().any(|pattern| pattern.0.is_match(case)))
    }

    /// Why the result of this case varies by chance, if the adapter says that it does.
    pub(crate) fn why_varies(&self, case: &str) -> Option<&str> {
        self.adapter()?.why_varies(case)
    }

    pub(crate) fn knows(&self, object_type: ObjectType) -> bool {
        self.not_tested(object_type).is_none()
    }

    /// Why the scenarios with this feature cannot be run, if they cannot.
    pub(crate) fn lacks(&self, feature: Feature) -> Option<&'static str> {
        let External { adapter, .. } = self.external()?;
        let gives_router_keys = match self.external().and_then(External::rtr_version) {
            Some(version) => rtr_carries(version, ObjectType::Bgpsec),
            None => adapter.output.as_ref().is_some_and(|output| output.has_router_keys()),
        };
        match (feature, &adapter.slurm) {
            (Feature::RouterKeys, _) if !gives_router_keys => {
                Some("the validator's output does not include router keys")
            }
            (Feature::RouterKeys | Feature::Unknown, _) => None,
            (_, None) => Some("SLURM needs a [slurm] table in the adapter"),
            (_, Some(slurm)) if slurm.of_rtr_server && self.daemon().is_none() => {
                Some("this validator leaves SLURM to its RTR server, which runs only with --daemon")
            }
            (Feature::SeveralSlurmFiles, Some(slurm)) if !slurm.takes_several_files() => {
                Some("the validator accepts only one SLURM file")
            }
            (Feature::SlurmVersion2, Some(slurm)) if !slurm.version_2 => {
                Some("the validator does not support SLURM version 2")
            }
            (Feature::Slurm | Feature::SeveralSlurmFiles | Feature::SlurmVersion2, Some(_)) => None,
        }
    }

    /// Why the cases of this type say nothing about this build, if they do not.
    pub(crate) fn not_tested(&self, object_type: ObjectType) -> Option<NotTested> {
        let external = self.external()?;
        let adapter = &external.adapter;
        if let Some(version) = external.rtr_version()
            && adapter.can_read(object_type)
            && !rtr_carries(version, object_type)
        {
            return Some(NotTested {
                object_type,
                reason: format!("the validator uses RTR version {version}, which cannot carry such data"),
            });
        }
        if adapter.types.contains(&object_type.into()) {
            return external.learned()?.in_other_version.clone().filter(|other| other.object_type == object_type);
        }
        let reason = if adapter.can_read(object_type) {
            "this build does not support that"
        } else {
            "it does not support that, according to `types` in its adapter"
        };
        Some(NotTested { object_type, reason: reason.into() })
    }
}

fn rtr_carries(version: u8, object_type: ObjectType) -> bool {
    match object_type {
        ObjectType::Roa => true,
        ObjectType::Bgpsec => version > 0,
        ObjectType::Aspa => version > 1,
        ObjectType::Asgroup | ObjectType::Optout => false,
    }
}
