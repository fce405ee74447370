//! Where a program is started: a TAL, a cache and a configuration of its own, and the servers that it may ask.

use std::ffi::OsString;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;
use std::time::{Duration, SystemTime};
use std::{fs, io};

use anyhow::{Context, Result, anyhow};
use spec::Profile;
use walkdir::{DirEntry, WalkDir};

use super::interface::{Disturbance, Ending, LogLine, Report};
use super::sanitizer;
use crate::cases::{Corpus, Transcript, trust_anchor};
use crate::publish::{Https, Publication, Requests, Transport, rsync, unrelated_ca};
use crate::system::environment::undisturbed;
use crate::system::gauge::Gauge;
use crate::system::port::Port;
use crate::system::process::{self, Finished, Running};
use crate::system::threads::lock;
use crate::system::workspace::{Workspace, hand_over, open_to_helpers};
use crate::system::{ca_bundle, log, shell};
use crate::validator::adapter::{Limits, Placeholder, Template, Values};
use crate::validator::{External, Validator};

pub struct Sandbox<'a> {
    pub(super) external: &'a External,
    pub(super) fetch_failure: Vec<i32>,
    values: Values,
    arguments: Vec<Template>,
    environment: Vec<(String, OsString)>,
    rsync: rsync::Daemon,
    https: Option<Https>,
    /// The rsync paths and the URLs that were asked for, since they were last put into a report.
    asked: Mutex<(Vec<String>, Requests)>,
    /// Where a daemon is to listen.
    pub port: Option<Port>,
    /// What it sees in place of the machine's.
    ca_bundle: Option<PathBuf>,
    /// The folders that are cut from its log lines.
    temporary: [String; 4],
    is_strained: bool,
    workspace: Workspace,
}

impl<'a> Sandbox<'a> {
    pub fn new(validator: &'a Validator, corpus: &Corpus<'_>, served: &Publication, profile: Profile) -> Result<Self> {
        let external = validator.external().context("the reference validator is not a program")?;
        let (adapter, index, repository) = (&external.adapter, corpus.index, &served.repository);
        let mut additions = adapter.additions(served.transports).ok_or_else(|| {
            anyhow!("the adapter of {} has no [rrdp] table\nadd one, or use --transport rsync", adapter.name)
        })?;
        let workspace = corpus.workspace.inner()?;
        let work = workspace.path().join("work");
        let [tals, cache, output, tal] = ["tals", "cache", "output", "tals/suite.tal"].map(|name| work.join(name));
        [&tals, &cache, &output].into_iter().try_for_each(fs::create_dir_all)?;
        let second_tal = tals.join("second.tal");
        fs::write(&tal, &served.tal)?;
        served.second_tal.iter().try_for_each(|text| fs::write(&second_tal, text))?;
        let port = validator.daemon().map(|_| Port::pick()).transpose()?;
        let uses = |transport: Transport| served.transports.has(transport) && adapter.fetches();
        let rsync = rsync::Daemon::prepare(&work, repository, &index.base_uri)?.strained(served.strain);
        let https = uses(Transport::Rrdp).then(|| Https::start(&work, &served.https, index)).transpose()?;
        let ca_bundle = (https.is_some() && adapter.hide_ca_bundle).then(|| work.join("tls-unrelated.pem"));
        ca_bundle.iter().try_for_each(|path| anyhow::Ok(fs::write(path, unrelated_ca()?)?))?;
        let mut values = Values::from([
            (Placeholder::Work, work.clone().into()),
            (Placeholder::Tal, tal.into()),
            (Placeholder::SecondTal, second_tal.into()),
            (Placeholder::Tals, tals.into()),
            (Placeholder::Cache, cache.clone().into()),
            (Placeholder::Output, output.clone().into()),
            (Placeholder::Repository, repository.into()),
            (Placeholder::TrustAnchor, trust_anchor(repository, index).into()),
            (Placeholder::AdapterFolder, adapter.folder.clone().into()),
            (Placeholder::Profile, profile.name().into()),
            (Placeholder::Time, index.valid_at.clone().into()),
            (Placeholder::AsgroupOid, index.asgroup_oid.clone().into()),
            (Placeholder::OptoutOid, index.optout_oid.clone().into()),
            (Placeholder::Seconds, Limits::SECONDS.to_string().into()),
            (Placeholder::Bytes, Limits::BYTES.to_string().into()),
        ]);
        // Files and variables are the same in both modes.
        values.insert(Placeholder::RtrPort, port.as_ref().map_or(0, |port| port.address.port()).to_string().into());
        if uses(Transport::Rsync) {
            // A decoder needs none, and a run has asked for it before.
            values.extend(rsync::program().map(|program| (Placeholder::Rsync, program.into())));
        }
        if let Some(https) = &https {
            values.insert(Placeholder::Proxy, https.proxy_url().into());
            values.insert(Placeholder::CaFile, https.ca_file.clone().into());
            values.insert(Placeholder::CaFolder, https.ca_folder.clone().into());
        }
        for (name, contents) in &adapter.files {
            fs::write(work.join(name), contents.fill(&values)?.as_encoded_bytes())?;
        }
        let mut environment = rsync.environment();
        environment.extend(sanitizer::environment().map(|(name, options)| (name, options.into())));
        for (name, value) in adapter.environment.iter().chain(&additions.environment) {
            environment.push((name.clone(), value.fill(&values)?));
        }
        open_to_helpers(&work)?;
        [&cache, &output, &rsync.log()].iter().try_for_each(|path| hand_over(path, adapter.runs_as.as_deref()))?;
        let temporary = [&cache, &work, repository.parent().unwrap_or(repository), corpus.workspace.path()];
        let temporary = temporary.map(|folder: &Path| format!("{}/", folder.display()));
        additions.arguments.extend(adapter.second_tal.iter().filter(|_| served.second_tal.is_some()).cloned());
        additions
            .arguments
            .extend(served.strain.into_iter().flat_map(|strain| adapter.limits.against(strain)).cloned());
        let arguments = adapter.all_arguments(&additions, &validator.identity.arguments);
        let fetch_failure = additions.fetch_failure;
        Ok(Self {
            external,
            fetch_failure,
            values,
            arguments,
            environment,
            rsync,
            https,
            asked: Mutex::default(),
            port,
            ca_bundle,
            temporary,
            is_strained: served.strain.is_some(),
            workspace,
        })
    }

    /// The validator's own command, with more values than the sandbox's.
    pub fn command(&self, more: &Values) -> Result<Command> {
        self.command_with(&self.arguments, more)
    }

    pub fn command_with(&self, arguments: &[Template], more: &Values) -> Result<Command> {
        self.command_of(&self.external.program, arguments, more)
    }

    /// That of the second program of a [daemon] table.
    pub fn command_of_server(&self) -> Option<Result<Command>> {
        let External { rtr_server, adapter, .. } = self.external;
        Some(self.command_of(rtr_server.as_ref()?, &adapter.daemon.as_ref()?.arguments, &Values::new()))
    }

    fn command_of(&self, program: &Path, arguments: &[Template], more: &Values) -> Result<Command> {
        let values: Values = self.values.clone().into_iter().chain(more.clone()).collect();
        let mut command = undisturbed(program);
        for argument in arguments {
            command.arg(argument.fill(&values)?);
        }
        command.envs(self.environment.iter().cloned()).current_dir(&self.values[&Placeholder::Work]);
        Ok(command)
    }

    pub(super) fn run(&self, more: &Values, limit: Duration, stdout_limit: usize) -> Result<Finished> {
        let gauge = self.is_strained.then(|| Gauge::new(self.workspace.path()));
        self.start(self.command(more)?, stdout_limit)?.wait(limit, gauge)
    }

    pub(super) fn start(&self, command: Command, stdout_limit: usize) -> Result<Running> {
        let mut command = self.ca_bundle.iter().fold(command, |command, bundle| ca_bundle::seeing(bundle, command));
        Running::start(&mut command, stdout_limit)
    }

    /// Any ending counts as a failure here. Which statuses are none is for the driver to say.
    pub(super) fn report(&self, finished: &Finished, is_stdout_log: bool) -> Result<Report> {
        let (how, adapter) = (finished.ending.describe(), &self.external.adapter);
        let mut lines = if is_stdout_log { self.stable_lines(&finished.stdout) } else { Vec::new() };
        lines.extend(self.stable_lines(&finished.stderr));
        // Before the sandbox is removed, which makes room again.
        self.workspace.require_sound(lines.iter().chain([&how]).map(String::as_str))?;
        let is_well = |status: &i32| adapter.success.contains(status);
        let has_failed = match &finished.ending {
            process::Ending::Exited(status) => !is_well(status),
            process::Ending::TimedOut | process::Ending::Running | process::Ending::Capped(_) => false,
            _ => true,
        };
        let sanitizer = sanitizer::take_reports(&mut lines, has_failed);
        let is_by_chance = adapter.by_chance.iter().any(|sign| lines.iter().any(|line| sign.0.is_match(line)));
        let disturbance = match log::lack_of_processes(&lines) {
            _ if finished.were_we_stopped => Some(Disturbance::WeWereStopped),
            Some(line) => Some(Disturbance::NoProcess(log::shortened(line))),
            None => is_by_chance.then_some(Disturbance::Chance),
        };
        let ending = match finished.ending {
            process::Ending::Running => Ending::Finished,
            process::Ending::TimedOut => Ending::Stalled,
            process::Ending::Capped(_) => Ending::Capped(how),
            // 101 is a panic in Rust, and a shell reports a signal as 128 more.
            process::Ending::Exited(status) if !matches!(status, 0 | 101 | 129..160) => Ending::GaveUp(how),
            _ => Ending::Crashed(how),
        };
        let log = lines.into_iter().map(|text| LogLine { text, clause: None }).collect();
        Ok(Report { ending, log, sanitizer, usage: finished.usage, disturbance, ..Report::default() })
    }

    /// The paths, URLs and hosts that were asked for since the last call.
    pub(super) fn new_requests(&self) -> Vec<String> {
        let (paths, new) =
            (self.rsync.take_requests(), self.https.as_ref().map(Https::take_requests).unwrap_or_default());
        let (all_paths, all) = &mut *lock(&self.asked);
        all_paths.extend(paths.iter().cloned());
        all.fault = all.fault.take().or(new.fault);
        all.is_certificate_refused |= new.is_certificate_refused;
        new.urls
            .iter()
            .for_each(|(url, is_conditional)| *all.urls.entry(url.clone()).or_insert(true) &= is_conditional);
        paths.into_iter().chain(new.urls.into_keys()).chain(new.hosts).collect()
    }

    /// Adds what the servers were asked for in a run that began then.
    pub(super) fn with_requests(&self, report: Report, start: SystemTime) -> Report {
        self.new_requests();
        let (paths, Requests { urls, is_certificate_refused, fault: request_fault, .. }) =
            std::mem::take(&mut *lock(&self.asked));
        // The clock of files is coarser than ours.
        let start = start - Duration::from_millis(20);
        let is_new_manifest = |entry: DirEntry| {
            let changed = entry.metadata().map(|file| Duration::new(file.ctime() as u64, file.ctime_nsec() as u32));
            entry.path().extension().is_some_and(|extension| extension == "mft")
                && changed.is_ok_and(|changed| SystemTime::UNIX_EPOCH + changed >= start)
        };
        // Under rpki-client 9 the rsync daemon writes no log, so the cache is the only sign of a fetch.
        let has_fetched = !self.external.adapter.fetches()
            || urls.keys().chain(&paths).any(|request| !request.ends_with(".cer"))
            || WalkDir::new(&self.values[&Placeholder::Cache]).into_iter().flatten().any(is_new_manifest);
        let distrusts_tls = is_certificate_refused && urls.is_empty();
        Report {
            requests: Some(urls),
            has_fetched,
            request_fault,
            distrusts_tls,
            has_used_rsync: !paths.is_empty(),
            ..report
        }
    }

    /// Makes a program's text the same from run to run, and harmless to print.
    pub fn stable_lines(&self, bytes: &[u8]) -> Vec<String> {
        let noise = self.external.adapter.log_noise.as_ref();
        let cut = |line: String, folder: &String| if line.contains(folder) { line.replace(folder, "") } else { line };
        let clean = |line: &str| {
            let line = self.temporary.iter().fold(line.to_owned(), cut);
            let line = noise.map_or(line.as_str().into(), |noise| noise.0.replace_all(&line, ""));
            spec::text::printable(&line.trim_end().replace('\t', "    ")).into_owned()
        };
        log::bounded_lines(&String::from_utf8_lossy(bytes)).map(clean).filter(|line| !line.is_empty()).collect()
    }

    pub(super) fn path_of(&self, file: &Template) -> io::Result<PathBuf> {
        Ok(Path::new(&self.values[&Placeholder::Work]).join(file.fill(&self.values).map_err(io::Error::other)?))
    }
}

pub fn transcript(command: &Command, finished: Finished, files: Vec<PathBuf>) -> Transcript {
    let (command, ending) = (shell::command_line(command), finished.ending.describe());
    Transcript { command, ending, stdout: finished.stdout, stderr: finished.stderr, files }
}
