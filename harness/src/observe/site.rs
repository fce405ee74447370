//! Where a validator is started: a TAL, a cache and a configuration of its own, and the transports.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{fs, io};

use anyhow::{Context, Result, anyhow};
use spec::Profile;
use spec::scenario::HTTPS;
use walkdir::WalkDir;

use crate::cases::Stage;
use crate::system::environment::undisturbed;
use crate::system::file::read_regular;
use crate::system::process::{self, Finished};
use crate::system::workspace::{Workspace, hand_over, open_to_helpers};
use crate::system::{ca_bundle, log};
use crate::transport::{Access, Https, Transport, rrdp, rsync, trust_anchor};
use crate::validator::adapter::{Placeholder, Template, Values};
use crate::validator::{External, Validator};

/// A working folder and the transports, ready for a validator to be started.
pub struct Site<'a> {
    external: &'a External,
    values: Values,
    rsync: rsync::Daemon,
    https: Option<Https>,
    arguments: Vec<Template>,
    fetch_failure: Vec<i32>,
    environment: Vec<(String, OsString)>,
    root: PathBuf,
    work: Workspace,
}

/// What a validator is to fetch.
#[derive(Clone, Copy)]
pub struct Offer<'a> {
    pub repository: &'a Path,
    pub access: Access,
    /// That of a scenario, whose repository has its own `https/`.
    pub tal: Option<&'a [u8]>,
}

impl<'a> Site<'a> {
    pub fn prepare(
        validator: &'a Validator,
        stage: &Stage<'_>,
        repository: &Path,
        profile: Profile,
        transport: Transport,
    ) -> Result<Self> {
        Self::offering(validator, stage, &Offer { repository, access: transport.into(), tal: None }, profile)
    }

    pub fn offering(validator: &'a Validator, stage: &Stage<'_>, offer: &Offer<'_>, profile: Profile) -> Result<Self> {
        let external = validator.external().context("the reference validator is not a program")?;
        let (adapter, index, Offer { repository, access, .. }) = (&external.adapter, stage.index, *offer);
        let additions = adapter.additions(access).ok_or_else(|| {
            anyhow!("the adapter of {} has no [rrdp] table\nadd one, or use --transport rsync", adapter.name)
        })?;
        let work = Workspace::within(stage.workspace.path())?;
        let folder = work.path().join("work");
        let [tals, cache, output] = ["tals", "cache", "output"].map(|name| folder.join(name));
        [&tals, &cache, &output].into_iter().try_for_each(fs::create_dir_all)?;
        let rsync = rsync::Daemon::prepare(&folder, repository, &index.base_uri)?;
        let tal = tals.join("suite.tal");
        let https_root = if offer.tal.is_some() { repository } else { &folder }.join(HTTPS);
        let uses_https = access != Access::Rsync && adapter.fetches();
        match offer.tal {
            Some(text) => fs::write(&tal, text)?,
            None if uses_https => {
                let key = stage.tal.lines().filter(|line| !line.contains("://")).collect::<Vec<&str>>().join("\n");
                fs::write(&tal, format!("{}\n{key}\n", rrdp::publish(&https_root, repository, index)?))?;
            }
            None => fs::write(&tal, &stage.tal)?,
        }
        let https = uses_https.then(|| Https::start(&folder, &https_root, index)).transpose()?;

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
        if access != Access::Rrdp && adapter.fetches() {
            // A decoder needs none, and a run has asked for it before.
            values.extend(rsync::program().map(|program| (Placeholder::Rsync, program.into())));
        }
        if let Some(https) = &https {
            values.insert(Placeholder::Proxy, https.proxy_url().into());
            values.insert(Placeholder::CaFile, https.ca_file.clone().into());
            values.insert(Placeholder::CaFolder, https.ca_folder.clone().into());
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
            https,
            arguments,
            fetch_failure: additions.fetch_failure,
            environment,
            root: stage.workspace.path().into(),
            work,
        })
    }

    /// libcurl parses the machine's CA bundle for each request, and has no variable that names another.
    pub fn run(&self, timeout: Duration, stdout_limit: usize) -> Result<Finished> {
        let mut command = self.command(&Values::new())?;
        match self.https.as_ref().filter(|_| self.external.library("libcurl").is_some()) {
            Some(https) => ca_bundle::run_with(&https.idle_bundle, &mut command, timeout, stdout_limit),
            None => process::run(&mut command, timeout, stdout_limit),
        }
    }

    /// The validator's own command, with more values than the site's.
    pub fn command(&self, more: &Values) -> Result<Command> {
        self.command_with(&self.arguments, more)
    }

    pub fn command_with(&self, arguments: &[Template], more: &Values) -> Result<Command> {
        let values: Values = self.values.clone().into_iter().chain(more.clone()).collect();
        let mut command = undisturbed(&self.external.program);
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
        log::bounded_lines(&String::from_utf8_lossy(bytes)).map(clean).filter(|line| !line.is_empty()).collect()
    }

    pub fn has_fetched(&self) -> bool {
        // Under rpki-client 9 the rsync daemon writes no log, so the cache is the only sign of a fetch.
        let has_cached_manifest = || {
            let mut entries = WalkDir::new(&self.values[&Placeholder::Cache]).into_iter().flatten();
            entries.any(|entry| entry.path().extension().is_some_and(|extension| extension == "mft"))
        };
        match &self.https {
            Some(https) => https.take_requests().iter().any(|url| url.ends_with(rrdp::SNAPSHOT)),
            None if !self.external.adapter.fetches() => true,
            None => self.rsync.requests().iter().any(|path| !path.ends_with(".cer")) || has_cached_manifest(),
        }
    }

    pub fn fell_back_to_rsync(&self) -> bool {
        self.https.is_some() && !self.rsync.requests().is_empty()
    }

    /// The URLs that were asked for since the last call.
    pub fn take_requests(&self) -> BTreeSet<String> {
        self.https.as_ref().map(Https::take_requests).unwrap_or_default()
    }

    /// So that the payloads of one run cannot pass for those of the next.
    pub fn remove_output(&self) {
        let files = self.external.adapter.output.iter().flat_map(|output| output.files()).flatten();
        files.flat_map(|file| self.path_of(file)).for_each(|path| _ = fs::remove_file(path));
    }

    /// Whether the status says that the validator refused the repository as a whole.
    pub fn is_fetch_failure(&self, status: i32) -> bool {
        self.fetch_failure.contains(&status)
    }

    pub fn read(&self, file: &Template, limit: usize) -> io::Result<Vec<u8>> {
        read_regular(&self.path_of(file)?, limit)
    }

    fn path_of(&self, file: &Template) -> io::Result<PathBuf> {
        Ok(Path::new(&self.values[&Placeholder::Work]).join(file.fill(&self.values).map_err(io::Error::other)?))
    }
}
