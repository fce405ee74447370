//! Where a program is started: a TAL, a cache and a configuration of its own, and the servers that it may ask.

use std::ffi::OsString;
use std::fs::{self, File, Permissions};
use std::io;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, SystemTime};

use anyhow::{Context, Result, anyhow};
use spec::Profile;
use walkdir::WalkDir;

use super::ending::Ending;
use super::interface::{Disturbance, Fetching, LogLine, Report};
use super::sanitizer;
use super::servers::Servers;
use crate::cases::{Corpus, Transcript, trust_anchor};
use crate::publish::{Publication, RepositoryCopy, Transport, Trap, rsync, unrelated_ca};
use crate::system::gauge::Gauge;
use crate::system::port::Port;
use crate::system::process::{self, Finished, Running};
use crate::system::trace::Trace;
use crate::system::workspace::{Workspace, hand_over, open_to_helpers};
use crate::system::{ca_bundle, caps, coverage, log, shell, ulimits};
use crate::validator::adapter::{Adapter, Placeholder, Template, Values};
use crate::validator::{External, Validator};

pub struct Sandbox<'a> {
    pub(super) external: &'a External,
    /// The exit statuses by which the validator refuses the whole repository, over this sandbox's transport.
    pub(super) fetch_failure: Vec<i32>,
    /// The port on which a daemon is to listen.
    pub port: Option<Port>,
    values: Values,
    arguments: Vec<Template>,
    /// Those that the second program gets beside its own.
    server_arguments: Vec<Template>,
    environment: Vec<(String, OsString)>,
    servers: Servers,
    /// The file that the validator sees in place of the machine's CA bundle.
    ca_bundle: Option<PathBuf>,
    /// The temporary folders, which are cut from the validator's log lines.
    temporary: [String; 4],
    is_stress_test: bool,
    /// It is last, so that it is removed after the servers have stopped.
    workspace: Workspace,
}

impl<'a> Sandbox<'a> {
    pub fn new(validator: &'a Validator, corpus: &Corpus<'_>, served: &Publication, profile: Profile) -> Result<Self> {
        let index = corpus.index;
        let values = Values::from([
            (Placeholder::TrustAnchor, trust_anchor(&served.repository, index).into()),
            (Placeholder::Profile, profile.name().into()),
            (Placeholder::Time, index.valid_at.clone().into()),
            (Placeholder::AsgroupOid, index.asgroup_oid.clone().into()),
            (Placeholder::OptoutOid, index.optout_oid.clone().into()),
        ]);
        let servers = |work: &Path, with_https: bool| Servers::start(work, served, index, with_https);
        let published = served.repository.parent().unwrap_or(&served.repository);
        Self::build(validator, corpus.workspace, published, served, values, servers)
    }

    /// For a user's repository, which names real hosts. Whatever the validator asks for over HTTP ends in the trap.
    pub fn for_copy(
        validator: &'a Validator,
        copy: &RepositoryCopy,
        served: &Publication,
        trap: &Trap,
        options: &reference::Options,
    ) -> Result<Self> {
        let values = Values::from([
            (Placeholder::TrustAnchor, copy.anchor_file.clone().into()),
            (Placeholder::Profile, options.profile.name().into()),
            (Placeholder::Time, format!("{:.0}", options.at).into()),
            (Placeholder::AsgroupOid, options.content_types.asgroup.to_string().into()),
            (Placeholder::OptoutOid, options.content_types.optout.to_string().into()),
        ]);
        let mut sandbox = Self::build(validator, &copy.workspace, copy.workspace.path(), served, values, |work, _| {
            Servers::for_copy(work, copy)
        })?;
        sandbox.environment.extend(trap.environment());
        Ok(sandbox)
    }

    /// `published` is cut from log lines. `start_servers` is given the working folder, and whether HTTPS is needed.
    fn build(
        validator: &'a Validator,
        outer: &Workspace,
        published: &Path,
        served: &Publication,
        of_repository: Values,
        start_servers: impl FnOnce(&Path, bool) -> Result<Servers>,
    ) -> Result<Self> {
        let external = validator.external().context("the reference validator is not a program")?;
        let adapter = &external.adapter;
        let mut additions = adapter.additions(served.transports).ok_or_else(|| {
            anyhow!("the adapter of {} has no [rrdp] table\nadd one, or use --transport rsync", adapter.name)
        })?;
        if served.second_tal.is_some() {
            additions.arguments.extend(adapter.second_tal.iter().cloned());
        }
        if let Some(stress) = served.stress {
            additions.arguments.extend(adapter.limits.arguments_for(stress).cloned());
        }
        let mut server_arguments: Vec<Template> = Vec::new();
        if let Some(slurm) = &adapter.slurm {
            let arguments = if slurm.of_rtr_server { &mut server_arguments } else { &mut additions.arguments };
            arguments.extend(slurm.arguments_for(&served.slurm));
        }

        let workspace = outer.inner()?;
        let work = workspace.path().join("work");
        let mut values = make_folders(&work, served)?;
        values.extend(of_repository);
        values.extend(values_of_job(adapter, served));
        let with_https = adapter.fetches() && served.transports.has(Transport::Rrdp);
        let servers = start_servers(&work, with_https)?;
        let port = if validator.daemon().is_some() { Some(Port::pick()?) } else { None };
        values.extend(values_of_servers(adapter, &servers, port.as_ref()));

        let mut ca_bundle: Option<PathBuf> = None;
        if with_https && adapter.hide_ca_bundle {
            fs::write(ca_bundle.insert(work.join("tls-unrelated.pem")), unrelated_ca()?)?;
        }
        for (name, contents) in &adapter.files {
            fs::write(work.join(name), contents.fill(&values)?.as_encoded_bytes())?;
            if contents.is_script() {
                fs::set_permissions(work.join(name), Permissions::from_mode(0o755))?;
            }
        }
        let mut environment = servers.rsync.environment();
        environment.extend(sanitizer::environment().map(|(name, options)| (name, options.into())));
        environment.extend(coverage::environment());
        for (name, value) in adapter.environment.iter().chain(&additions.environment) {
            environment.push((name.clone(), value.fill(&values)?));
        }

        let cache = PathBuf::from(&values[&Placeholder::Cache]);
        let output = PathBuf::from(&values[&Placeholder::Output]);
        open_to_helpers(&work)?;
        for path in [&cache, &output, &servers.rsync.log()] {
            hand_over(path, adapter.runs_as.as_deref())?;
        }
        let temporary = [&cache, &work, published, outer.path()];
        Ok(Self {
            external,
            arguments: adapter.all_arguments(&additions, &validator.identity.arguments),
            server_arguments,
            fetch_failure: additions.fetch_failure,
            port,
            values,
            environment,
            servers,
            ca_bundle,
            temporary: temporary.map(|folder: &Path| format!("{}/", folder.display())),
            is_stress_test: served.stress.is_some(),
            workspace,
        })
    }

    /// Far from UTC, a validator that takes local time for UTC gets the validity of a short-lived object wrong.
    pub(super) fn in_far_time_zone(mut self) -> Self {
        // This form needs no database of time zones. It is first, so that the adapter's own variables win.
        self.environment.insert(0, ("TZ".into(), "FAR-14".into()));
        self
    }

    /// The validator's own command. `more` has values for placeholders beyond the sandbox's.
    pub fn command(&self, more: &Values) -> Result<Command> {
        self.command_with(&self.arguments, more)
    }

    pub fn command_with(&self, arguments: &[Template], more: &Values) -> Result<Command> {
        self.command_of(&self.external.program, arguments, more)
    }

    /// The command of the second program, if the adapter's [daemon] table names one.
    pub fn command_of_server(&self) -> Option<Result<Command>> {
        let program = self.external.rtr_server.as_ref()?;
        let daemon = self.external.adapter.daemon.as_ref()?;
        Some(self.command_of(program, &[&daemon.arguments[..], &self.server_arguments].concat(), &Values::new()))
    }

    fn command_of(&self, program: &Path, arguments: &[Template], more: &Values) -> Result<Command> {
        let mut values = self.values.clone();
        values.extend(more.clone());
        let mut command = self.external.adapter.command(program);
        for argument in arguments {
            command.arg(argument.fill(&values)?);
        }
        command.envs(self.environment.iter().cloned());
        command.current_dir(&self.values[&Placeholder::Work]);
        Ok(command)
    }

    pub(super) fn run(&self, more: &Values, time_limit: Duration, stdout_cap: usize) -> Result<Finished> {
        let gauge = self.is_stress_test.then(|| Gauge::new(self.workspace.path()));
        self.start(self.command(more)?, stdout_cap)?.wait(time_limit, gauge)
    }

    pub(super) fn start(&self, mut command: Command, stdout_cap: usize) -> Result<Running> {
        if let Some(bundle) = &self.ca_bundle {
            command = ca_bundle::seeing(bundle, command);
        }
        Running::start(&mut command, stdout_cap)
    }

    /// The ending, the log and the sanitizers' reports of a process. The driver adds the payloads.
    pub(super) fn report(&self, finished: &Finished, is_stdout_log: bool) -> Result<Report> {
        let mut lines = if is_stdout_log { self.stable_lines(&finished.stdout) } else { Vec::new() };
        lines.extend(self.stable_lines(&finished.stderr));
        // This must come before the sandbox is removed, which makes room again.
        self.workspace.require_sound(&lines)?;
        let has_failed = match finished.ending {
            process::Ending::Exited(status) => !self.external.adapter.success.contains(&status),
            process::Ending::Killed(_) | process::Ending::Flooded => true,
            process::Ending::TimedOut | process::Ending::Running | process::Ending::Capped(_) => false,
        };
        let sanitizer = sanitizer::take_reports(&mut lines, has_failed);
        let ending = Ending::of_process(finished.ending);
        let was_signalled = ending.termination().is_some_and(|termination| termination.signal().is_some());
        let trace = if has_failed { Trace::find(&lines, was_signalled) } else { None };
        let ending = match ending {
            Ending::GaveUp(termination) if trace.is_some() => Ending::Broke(termination),
            ending => ending,
        };
        Ok(Report {
            ending,
            trace,
            disturbance: self.disturbance(finished, &lines),
            log: lines.into_iter().map(|text| LogLine { text, clause: None }).collect(),
            sanitizer,
            usage: finished.usage,
            ..Report::default()
        })
    }

    fn disturbance(&self, finished: &Finished, lines: &[String]) -> Option<Disturbance> {
        if finished.were_we_stopped {
            return Some(Disturbance::SuiteWasSuspended);
        }
        // Without a low limit, the same words are about something of the validator's own, such as a socket.
        if let Some(line) = log::lack_of_processes(lines)
            && ulimits::may_lack_processes()
        {
            return Some(Disturbance::NoProcess(log::shortened(line)));
        }
        let sign = self.external.adapter.by_chance.as_ref()?;
        lines.iter().any(|line| sign.0.is_match(line)).then_some(Disturbance::Chance)
    }

    /// The rsync paths, URLs and hosts that were asked for since the last call.
    pub(super) fn new_requests(&self) -> Vec<String> {
        self.servers.new_requests()
    }

    /// What the validator has fetched in a run that began then.
    pub(super) fn fetching_since(&self, start: SystemTime) -> Fetching {
        let mut fetching = self.servers.take_fetching();
        // Under rpki-client 9 the rsync daemon writes no log, so the cache is the only sign of a fetch.
        fetching.has_fetched =
            fetching.has_fetched || !self.external.adapter.fetches() || self.has_cached_manifest_since(start);
        fetching
    }

    fn has_cached_manifest_since(&self, start: SystemTime) -> bool {
        // The clock of files is coarser than ours.
        let start = start - Duration::from_millis(20);
        let files = WalkDir::new(&self.values[&Placeholder::Cache]).into_iter().flatten();
        let manifests = files.filter(|file| file.path().extension().is_some_and(|extension| extension == "mft"));
        manifests.filter_map(|file| file.metadata().ok()).any(|metadata| {
            SystemTime::UNIX_EPOCH + Duration::new(metadata.ctime() as u64, metadata.ctime_nsec() as u32) >= start
        })
    }

    /// Cuts each file of the cache to half its length, as a power cut might. Returns whether there was any.
    pub(super) fn damage_cache(&self) -> Result<bool> {
        let mut has_damaged = false;
        for entry in WalkDir::new(&self.values[&Placeholder::Cache]) {
            let entry = entry?;
            let metadata = entry.metadata()?;
            // A file with a further name may be one of ours.
            if metadata.is_file() && metadata.nlink() == 1 {
                // rsync makes a file as read-only as it was on the server.
                fs::set_permissions(entry.path(), Permissions::from_mode(metadata.mode() | 0o200))?;
                File::options().write(true).open(entry.path())?.set_len(metadata.len() / 2)?;
                has_damaged = true;
            }
        }
        Ok(has_damaged)
    }

    /// Makes a program's text the same from run to run, and harmless to print.
    pub fn stable_lines(&self, bytes: &[u8]) -> Vec<String> {
        let text = String::from_utf8_lossy(bytes);
        log::bounded_lines(&text).map(|line| self.stable_line(line)).filter(|line| !line.is_empty()).collect()
    }

    fn stable_line(&self, line: &str) -> String {
        let mut line = line.to_owned();
        for folder in &self.temporary {
            if line.contains(folder) {
                line = line.replace(folder, "");
            }
        }
        if let Some(noise) = &self.external.adapter.log_noise {
            line = noise.0.replace_all(&line, "").into_owned();
        }
        spec::text::printable(&line.trim_end().replace('\t', "    ")).into_owned()
    }

    pub(super) fn path_of(&self, file: &Template) -> io::Result<PathBuf> {
        let name = file.fill(&self.values).map_err(io::Error::other)?;
        Ok(Path::new(&self.values[&Placeholder::Work]).join(name))
    }
}

/// Makes the validator's folders and its TALs, and returns the placeholders that name them.
fn make_folders(work: &Path, served: &Publication) -> Result<Values> {
    let tals = work.join("tals");
    let cache = work.join("cache");
    let output = work.join("output");
    for folder in [&tals, &cache, &output] {
        fs::create_dir_all(folder)?;
    }
    let tal = tals.join("suite.tal");
    let second_tal = tals.join("second.tal");
    fs::write(&tal, &served.tal)?;
    if let Some(text) = &served.second_tal {
        fs::write(&second_tal, text)?;
    }
    Ok(Values::from([
        (Placeholder::Work, work.into()),
        (Placeholder::Tals, tals.into()),
        (Placeholder::Tal, tal.into()),
        (Placeholder::SecondTal, second_tal.into()),
        (Placeholder::Cache, cache.into()),
        (Placeholder::Output, output.into()),
    ]))
}

fn values_of_job(adapter: &Adapter, served: &Publication) -> Values {
    Values::from([
        (Placeholder::Repository, served.repository.clone().into()),
        (Placeholder::SlurmFolder, served.slurm_folder().into()),
        (Placeholder::AdapterFolder, adapter.folder.clone().into()),
        (Placeholder::Seconds, caps::LOWERED_SECONDS.to_string().into()),
        (Placeholder::Bytes, caps::LOWERED_BYTES.to_string().into()),
    ])
}

fn values_of_servers(adapter: &Adapter, servers: &Servers, port: Option<&Port>) -> Values {
    let mut values = Values::new();
    // An adapter's files and variables may name the port also when it does not run as a daemon.
    values.insert(Placeholder::RtrPort, port.map_or(0, |port| port.address.port()).to_string().into());
    // A run that needs rsync has made sure of one before.
    if adapter.uses_anywhere(Placeholder::Rsync)
        && let Ok(program) = rsync::program()
    {
        values.insert(Placeholder::Rsync, program.into());
    }
    if let Some(https) = &servers.https {
        values.insert(Placeholder::Proxy, https.proxy_url().into());
        values.insert(Placeholder::CaFile, https.ca_file.clone().into());
        values.insert(Placeholder::CaFolder, https.ca_folder.clone().into());
    }
    values
}

pub fn transcript(command: &Command, finished: Finished, files: Vec<PathBuf>) -> Transcript {
    Transcript {
        command: shell::command_line(command),
        ending: finished.ending.describe(),
        stdout: finished.stdout,
        stderr: finished.stderr,
        files,
    }
}
