//! One run of a validator on one repository, with a TAL, a cache and a configuration of its own.

use std::ffi::OsString;
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow, bail};
use spec::{ContentTypes, Profile};
use walkdir::WalkDir;

use super::{Answer, Conditions};
use crate::cases::Stage;
use crate::system::process::{self, Ending, Finished, LOG_LIMIT, OUTPUT_LIMIT};
use crate::system::workspace::{Workspace, hand_over, open_to_helpers};
use crate::transport::Transport;
use crate::transport::{Rrdp, rsync, trust_anchor};
use crate::validator::External;
use crate::validator::Validator;
use crate::validator::adapter::{Placeholder, Reading, Template, Values};

/// They would send a validator elsewhere, or make its output differ from machine to machine.
const FOREIGN_VARIABLES: [&str; 10] = [
    "http_proxy",
    "https_proxy",
    "all_proxy",
    "no_proxy",
    "HTTP_PROXY",
    "HTTPS_PROXY",
    "ALL_PROXY",
    "NO_PROXY",
    "RSYNC_PROXY",
    "RUST_BACKTRACE",
];

pub struct Attempt {
    /// The payloads, or the crash or timeout that came instead.
    pub result: Result<Reading, Answer>,
    pub log: Vec<LogLine>,
    pub has_fetched: bool,
    pub duration: Duration,
}

pub struct LogLine {
    pub text: String,
    pub clause: Option<&'static str>,
}

/// A working folder and the transports, ready for a validator to be started.
pub struct Site<'a> {
    external: &'a External,
    pub values: Values,
    rsync: rsync::Daemon,
    rrdp: Option<Rrdp>,
    arguments: Vec<Template>,
    fetch_failure: Vec<i32>,
    environment: Vec<(String, OsString)>,
    root: PathBuf,
    work: Workspace,
}

impl<'a> Site<'a> {
    pub fn prepare(
        validator: &'a Validator,
        stage: &Stage<'_>,
        repository: &Path,
        profile: Profile,
        transport: Transport,
    ) -> Result<Self> {
        let external = validator.external.as_ref().context("the reference validator is not a program")?;
        let (adapter, index) = (&external.adapter, stage.index);
        let additions = adapter.additions(transport).ok_or_else(|| {
            anyhow!("the adapter of {} has no [rrdp] table\nadd one, or use --transport rsync", adapter.name)
        })?;
        let work = Workspace::within(stage.workspace.path())?;
        let folder = work.path().join("work");
        let [tals, cache, output] = ["tals", "cache", "output"].map(|name| folder.join(name));
        [&tals, &cache, &output].into_iter().try_for_each(fs::create_dir_all)?;
        let rsync = rsync::Daemon::prepare(&folder, repository, &index.base_uri)?;
        let rrdp = (transport == Transport::Rrdp && adapter.fetches())
            .then(|| Rrdp::start(&folder, repository, index))
            .transpose()?;
        let key = stage.tal.lines().filter(|line| !line.contains("://")).collect::<Vec<&str>>().join("\n");
        let tal = tals.join("suite.tal");
        fs::write(
            &tal,
            rrdp.as_ref().map_or_else(|| stage.tal.clone(), |rrdp| format!("{}\n{key}\n", rrdp.trust_anchor_uri)),
        )?;

        let mut values = Values::from([
            (Placeholder::Work, folder.clone().into()),
            (Placeholder::Tal, tal.into()),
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
        ]);
        if let Some(rrdp) = &rrdp {
            values.insert(Placeholder::Proxy, rrdp.proxy_url().into());
            values.insert(Placeholder::CaFile, rrdp.ca_file.clone().into());
            values.insert(Placeholder::CaFolder, rrdp.ca_folder.clone().into());
        }
        for (name, contents) in &adapter.files {
            fs::write(folder.join(name), contents.fill(&values)?.as_encoded_bytes())?;
        }
        let mut environment = rsync.environment();
        for (name, value) in adapter.environment.iter().chain(&additions.environment) {
            environment.push((name.clone(), value.fill(&values)?));
        }
        open_to_helpers(&folder)?;
        [cache, output, rsync.log()].iter().try_for_each(|path| hand_over(path, adapter.runs_as.as_deref()))?;
        let arguments = adapter.all_arguments(&additions, &validator.identity.arguments);
        Ok(Self {
            external,
            values,
            rsync,
            rrdp,
            arguments,
            fetch_failure: additions.fetch_failure,
            environment,
            root: stage.workspace.path().into(),
            work,
        })
    }

    /// The validator's own command, with more values than the site's.
    pub fn command(&self, more: &Values) -> Result<Command> {
        self.command_with(&self.arguments, more)
    }

    pub fn command_with(&self, arguments: &[Template], more: &Values) -> Result<Command> {
        let values: Values = self.values.clone().into_iter().chain(more.clone()).collect();
        let mut command = Command::new(&self.external.program);
        for name in FOREIGN_VARIABLES {
            command.env_remove(name);
        }
        for argument in arguments {
            command.arg(argument.fill(&values)?);
        }
        command.envs(self.environment.iter().cloned()).current_dir(&self.values[&Placeholder::Work]);
        Ok(command)
    }

    /// Makes a program's text the same from run to run, and harmless to print.
    pub fn stable_lines(&self, bytes: &[u8]) -> Vec<String> {
        let corpus = Path::new(&self.values[&Placeholder::Repository]).parent().unwrap_or(&self.root);
        let places =
            [self.work.path().join("work/cache"), self.work.path().join("work"), corpus.into(), self.root.clone()];
        let places = places.map(|place| format!("{}/", place.display()));
        let clean = |line: &str| {
            let line = places
                .iter()
                .fold(line.to_owned(), |line, place| if line.contains(place) { line.replace(place, "") } else { line });
            let line = self
                .external
                .adapter
                .log_noise
                .as_ref()
                .map_or(line.as_str().into(), |noise| noise.0.replace_all(&line, ""));
            spec::text::printable(&line.trim_end().replace('\t', "    ")).into_owned()
        };
        String::from_utf8_lossy(bytes).lines().map(clean).filter(|line| !line.is_empty()).collect()
    }

    /// Under rpki-client 9 the rsync daemon writes no log, so the cache is the only sign of a fetch.
    fn has_cached_manifest(&self) -> bool {
        WalkDir::new(&self.values[&Placeholder::Cache])
            .into_iter()
            .flatten()
            .any(|entry| entry.path().extension().is_some_and(|extension| extension == "mft"))
    }

    fn payloads(&self, finished: &Finished) -> Result<Reading, Answer> {
        let adapter = &self.external.adapter;
        let output = match (finished.ending, &adapter.output) {
            (Ending::TimedOut, _) => return Err(Answer::Timeout),
            (Ending::Exited(status), _) if self.fetch_failure.contains(&status) => return Ok(Reading::default()),
            (Ending::Exited(status), Some(output)) if adapter.success.contains(&status) => output,
            (ending, _) => return Err(Answer::Crash(ending.describe())),
        };
        let from_file = |file: &Template| -> Result<Vec<u8>> {
            let mut bytes = Vec::new();
            fs::File::open(Path::new(&self.values[&Placeholder::Work]).join(file.fill(&self.values)?))?
                .take(OUTPUT_LIMIT as u64)
                .read_to_end(&mut bytes)?;
            Ok(bytes)
        };
        let file = output
            .file
            .as_ref()
            .map(from_file)
            .transpose()
            .map_err(|error| Answer::Crash(format!("wrote no output file ({error})")))?;
        output.read(file.as_deref().unwrap_or(&finished.stdout)).map_err(|error| {
            Answer::Crash(format!("gave output that cannot be read: {}", spec::text::printable(&error)))
        })
    }
}

pub fn attempt(
    validator: &Validator,
    stage: &Stage<'_>,
    repository: &Path,
    conditions: Conditions<'_>,
    timeout: Duration,
) -> Result<Attempt> {
    let Some(External { adapter, .. }) = &validator.external else {
        return reference(stage, repository, conditions.profile);
    };
    let site = Site::prepare(validator, stage, repository, conditions.profile, conditions.transport)?;
    let prints_payloads = adapter.output.as_ref().is_some_and(|output| output.file.is_none());
    let finished = process::run(
        &mut site.command(&Values::new())?,
        timeout,
        if prints_payloads { OUTPUT_LIMIT } else { LOG_LIMIT },
    )?;
    let requests = site.rsync.requests();
    if site.rrdp.is_some() && !requests.is_empty() {
        bail!(
            "{} fell back to rsync, so its results would not be those of RRDP\nturn rsync off in the [rrdp] table of its adapter",
            validator.identity.label
        );
    }
    let has_fetched = match &site.rrdp {
        Some(rrdp) => rrdp.has_served_snapshot(),
        None => !adapter.fetches() || requests.iter().any(|path| !path.ends_with(".cer")) || site.has_cached_manifest(),
    };
    let mut lines = if prints_payloads { Vec::new() } else { site.stable_lines(&finished.stdout) };
    lines.extend(site.stable_lines(&finished.stderr));
    let log = lines.into_iter().map(|text| LogLine { text, clause: None }).collect();
    Ok(Attempt { result: site.payloads(&finished), log, has_fetched, duration: finished.duration })
}

fn reference(stage: &Stage<'_>, repository: &Path, profile: Profile) -> Result<Attempt> {
    let (start, index) = (Instant::now(), stage.index);
    let content_types = ContentTypes::parse(&index.asgroup_oid, &index.optout_oid).map_err(|error| anyhow!(error))?;
    let options = reference::Options::new(
        profile,
        index.valid_at.parse().context("the index's valid_at is no time")?,
        content_types,
    );
    let validation = reference::validate(&reference::Tal::parse(stage.tal.as_bytes())?, repository, &options)?;
    let mut log: Vec<LogLine> = Vec::new();
    for report in &validation.reports {
        log.extend(
            report.error.iter().map(|error| LogLine { text: format!("{}: {error}", report.file), clause: None }),
        );
        for (word, findings) in [("violates", &report.violations), ("warning:", &report.warnings)] {
            let line = |finding: &reference::Finding| {
                format!("{}: {word} {}: {}", report.file, finding.clause, finding.message)
            };
            log.extend(findings.iter().map(|finding| LogLine { text: line(finding), clause: Some(finding.clause) }));
        }
    }
    let facts = validation.all_payloads()?.facts().into_iter().collect();
    Ok(Attempt {
        result: Ok(Reading { facts, unreadable: Vec::new() }),
        log,
        has_fetched: true,
        duration: start.elapsed(),
    })
}
