//! Finds a validator's program, and asks it for its version and its options.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail};
use nix::unistd::Uid;
use regex::Regex;

use super::adapter::{Adapter, Build, Placeholder, Template, Values, Version};
use super::identity::{Mode, NotTested, UNKNOWN_VERSION};
use crate::system::process::{self, Ending, Finished};
use crate::system::{log, user};

/// The `runs_as` of a validator whose user is chosen when it is built.
const ANY_USER: &str = "*";

/// A validator that is a program of its own, with all that it has shown of itself.
#[derive(Clone, Debug)]
pub struct External {
    pub program: PathBuf,
    /// With the variants of its build applied.
    pub adapter: Adapter,
    pub as_written: Adapter,
    pub build: Build,
    pub mode: Mode,
    /// The second program of its [daemon] table.
    pub rtr_server: Option<PathBuf>,
    pub stage: Stage,
}

#[derive(Clone, Debug)]
pub enum Stage {
    /// The trial has not ended yet.
    InTrial,
    Tried(Learned),
}

/// What the trial has shown of a validator.
#[derive(Clone, Debug)]
pub struct Learned {
    /// How long it takes for a small repository.
    pub usual_time: Duration,
    /// It gives the canary's payloads. A validator without ROAs cannot.
    pub shows_canary: bool,
    /// The lists that it leaves out of its output where they are empty.
    pub omitted_lists: BTreeSet<String>,
    /// The highest version of RTR that it has as a daemon.
    pub rtr_version: Option<u8>,
    /// A type that it has only in a version that the profile lacks.
    pub in_other_version: Option<NotTested>,
}

impl External {
    pub fn learned(&self) -> Option<&Learned> {
        match &self.stage {
            Stage::InTrial => None,
            Stage::Tried(learned) => Some(learned),
        }
    }

    /// How long it takes for a small repository, or zero while that is not known.
    pub fn usual_time(&self) -> Duration {
        self.learned().map_or(Duration::ZERO, |learned| learned.usual_time)
    }

    pub fn rtr_version(&self) -> Option<u8> {
        self.learned()?.rtr_version
    }

    /// Applies the variants again, after the build has shown more of itself.
    pub fn apply_variants(&mut self) {
        let adapter = self.as_written.for_build(&self.build);
        self.adapter = if self.mode.is_one_shot() { adapter } else { adapter.for_daemon() };
    }
}

pub fn locate(program: &Path) -> Option<PathBuf> {
    let found =
        which::which(program).or_else(|_| which::which_in(program, Some("/usr/sbin:/usr/local/sbin"), ".")).ok()?;
    std::path::absolute(found).ok()
}

pub fn examine(wanted: &Path, adapter: &Adapter) -> Result<External> {
    let program = locate(wanted).ok_or_else(|| {
        let is_path = wanted.components().count() > 1;
        let place = if is_path { "is not an executable file" } else { "is neither on PATH nor in /usr/sbin" };
        let (name, wanted) = (&adapter.name, wanted.display());
        anyhow!("cannot find {name}: {wanted} {place}\ninstall it, or pass its path with --validator {name}=PATH")
    })?;
    let version = version_of(&program, &adapter.name, adapter.version.as_ref(), adapter)?;
    let usage = adapter.usage.as_ref().map(|arguments| usage(&program, adapter, arguments)).transpose();
    let usage = usage.with_context(|| format!("cannot determine the options of {}", program.display()))?;
    let build = Build {
        version: version.unwrap_or(UNKNOWN_VERSION.into()),
        usage: usage.unwrap_or_default(),
        ..Build::default()
    };
    let mut adapter = adapter.clone();
    if adapter.runs_as.as_deref() == Some(ANY_USER) && Uid::effective().is_root() {
        adapter.runs_as = user_of(&program, &adapter)?;
    }
    Ok(External {
        program,
        adapter: adapter.for_build(&build),
        as_written: adapter,
        build,
        mode: Mode::OneShot,
        rtr_server: None,
        stage: Stage::InTrial,
    })
}

/// The name or number of the user that the program switches to when root starts it.
fn user_of(program: &Path, adapter: &Adapter) -> Result<Option<String>> {
    let mut names = vec![adapter.name.clone()];
    names.extend(program.file_name().map(|name| name.to_string_lossy().into_owned()));
    if let Some(arguments) = adapter.version.as_ref().and_then(Version::arguments).or(adapter.usage.as_deref()) {
        // rpki-client switches before it reads its options.
        let mut command = question(program, adapter, arguments)?;
        if let Some(number) = user::at_exit(&mut command)? {
            return Ok(Some(number.to_string()));
        }
        // A wrapper script without `exec` stays root. It may have any name, but its answer names what it wraps.
        let answer = ask(&mut command)?.text();
        names.extend(Adapter::built_in().into_iter().map(|known| known.name).filter(|name| answer.contains(name)));
    }
    Ok(names.iter().find_map(|name| user::named_after(name)))
}

/// Also returns the name and version of its second program, if it has one.
pub fn as_daemon(mut external: External) -> Result<(External, Option<String>)> {
    let adapter = external.adapter.clone();
    let Some(daemon) = &adapter.daemon else {
        bail!("the adapter of {} has no [daemon] table\nadd one, or leave out --daemon", adapter.name);
    };
    external.mode = Mode::Daemon;
    external.apply_variants();
    let Some(name) = &daemon.program else { return Ok((external, None)) };
    let program = locate(&adapter.path_of(name)).with_context(|| {
        format!(
            "cannot find {name}, which serves the payloads of {} over RTR\ninstall it, or leave out --daemon",
            adapter.name
        )
    })?;
    let version = version_of(&program, name, daemon.version.as_ref(), &adapter)?;
    let title = Vec::from_iter(name.rsplit('/').take(1).chain(version.as_deref())).join(" ");
    Ok((External { rtr_server: Some(program), ..external }, Some(title)))
}

/// A command that does no validation, and so needs no sandbox.
pub fn question(program: &Path, adapter: &Adapter, arguments: &[Template]) -> Result<Command> {
    let values = Values::from([(Placeholder::AdapterFolder, adapter.folder.clone().into())]);
    let mut command = adapter.command(program);
    for argument in arguments {
        command.arg(argument.fill(&values)?);
    }
    // LeakSanitizer would end a build that leaks before its answer is flushed.
    command.envs([("ASAN_OPTIONS", "detect_leaks=0"), ("LSAN_OPTIONS", "detect_leaks=0")]);
    Ok(command)
}

pub fn ask(command: &mut Command) -> Result<Finished> {
    process::run(command, Duration::from_secs(20), 1 << 20)
}

/// `name` is what the program is taken to be.
fn version_of(program: &Path, name: &str, version: Option<&Version>, adapter: &Adapter) -> Result<Option<String>> {
    let shown = |text: &str| spec::text::printable(text.trim()).chars().take(60).collect();
    let query = match version {
        None => return Ok(None),
        Some(Version::Stated(version)) => return Ok(Some(shown(version))),
        Some(Version::Asked(query)) => query,
    };
    let failure = || format!("cannot determine the version of {}", program.display());
    let finished = question(program, adapter, &query.arguments).and_then(|mut command| ask(&mut command));
    let finished = finished.with_context(failure)?;
    let text = finished.text();
    let pattern = query.pattern.clone().map_or_else(|| Regex::new(r"\d+(?:\.\d+)+\S*"), |pattern| Ok(pattern.0))?;
    let groups = pattern.captures(&text).filter(|_| finished.ending != Ending::TimedOut);
    match groups.and_then(|groups| groups.get(1).or(groups.get(0))) {
        Some(version) => Ok(Some(shown(version.as_str()))),
        None if query.optional && finished.ending == Ending::Exited(0) => Ok(None),
        None => bail!(
            "{}: {}\n\
             check that this program is {name}; if it prints no version, set one in its adapter: version = \"1.0\"",
            failure(),
            refusal(&finished)
        ),
    }
}

/// Many programs give their usage text with the status of an error.
fn usage(program: &Path, adapter: &Adapter, arguments: &[Template]) -> Result<String> {
    let finished = ask(&mut question(program, adapter, arguments)?)?;
    if !matches!(finished.ending, Ending::Exited(_)) {
        bail!("{}\ncheck the `usage` of its adapter", refusal(&finished));
    }
    Ok(finished.text())
}

fn refusal(finished: &Finished) -> String {
    let text = finished.text();
    let lines = log::explaining(log::bounded_lines(&text).filter(|line| !line.trim().is_empty()));
    format!("it {}\n{}", finished.ending.describe(), log::quoted(&lines))
}
