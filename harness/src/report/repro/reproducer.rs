//! The facts about a reproducer that both its scripts and its bug report use.

use spec::index::Index;
use spec::scenario::{Fetch, Need, Scenario};

use crate::publish::{Transport, Transports};
use crate::report::explain::Explanation;
use crate::validator::adapter::{Adapter, Build, Template, Variant};
use crate::verdict::results::{Finding, Results, Run, Severity};

pub struct Reproducer<'a> {
    pub explanation: &'a Explanation,
    pub index: &'a Index,
    /// Set if the case is a scenario.
    pub scenario: Option<&'a Scenario>,
    pub runs: &'a [Run],
    /// The run of the validator that `run.sh` is written for: the first that failed the case, or else the first of all.
    /// It is never the reference validator's.
    pub accused: Option<&'a Run>,
    /// The user's adapters and then the built-in ones, each as it applies to the version that was tested.
    pub adapters: Vec<Adapter>,
}

impl<'a> Reproducer<'a> {
    pub fn new(explanation: &'a Explanation, index: &'a Index, own: &[Adapter], results: Option<&'a Results>) -> Self {
        let runs = results.map_or(&[][..], |results| &results.runs);
        let external = || runs.iter().filter(|run| !run.validator.is_reference());
        let has_failed = |run: &&Run| run.get(&explanation.case).is_some_and(|result| !result.problems().is_empty());
        let accused = external().find(has_failed).or(external().next());
        let built_in = Adapter::built_in().into_iter().filter(|adapter| own.iter().all(|own| own.name != adapter.name));
        let mut adapters = Vec::new();
        for adapter in own.iter().cloned().chain(built_in) {
            let run = accused.into_iter().chain(runs).find(|run| run.validator.name == adapter.name);
            let version = run.map(|run| run.validator.version.clone()).unwrap_or_default();
            let mut adapter = adapter.for_build(&Build { version: version.clone(), ..Build::default() });
            adapter.variants.retain(|variant| variant.has_version(&version));
            adapters.push(adapter);
        }
        let scenario = index.all_scenarios().find(|scenario| scenario.id == explanation.case);
        Self { explanation, index, scenario, runs, accused, adapters }
    }

    pub fn case(&self) -> &str {
        &self.explanation.case
    }

    pub fn adapter_of(&self, run: &Run) -> Option<&Adapter> {
        self.adapters.iter().find(|adapter| adapter.name == run.validator.name)
    }

    /// Returns the finding that the user asked for, or else the most serious one that contains the case.
    pub fn finding_in<'r>(&self, run: &'r Run) -> Option<&'r Finding> {
        let Explanation { case, finding: asked, .. } = self.explanation;
        run.findings
            .iter()
            .find(|own| own.cases.contains(case) && asked.as_ref().is_none_or(|asked| asked.id == own.id))
    }

    pub fn finding(&self) -> Option<&Finding> {
        self.runs.iter().find_map(|run| self.finding_in(run))
    }

    /// Returns the finding's id if the bug is a sanitizer's report.
    pub fn sanitizer_finding(&self) -> Option<&str> {
        let finding = self.explanation.finding.as_ref().or(self.finding())?;
        (finding.severity == Severity::Sanitizer).then_some(&finding.id)
    }

    /// The scripts fetch and run the way this run did.
    fn model_run(&self) -> Option<&Run> {
        self.accused.or(self.runs.first())
    }

    pub fn transport(&self) -> Transport {
        self.model_run().map(|run| run.transport).unwrap_or_default()
    }

    fn need(&self) -> Option<Need> {
        self.scenario?.needs
    }

    pub fn is_daemon(&self) -> bool {
        self.need() == Some(Need::Daemon) || self.model_run().is_some_and(|run| !run.mode.is_one_shot())
    }

    pub fn is_slow(&self) -> bool {
        matches!(self.need(), Some(Need::Clock | Need::Limits))
    }

    /// Says what the case needs that only this program provides. Returns `None` if rsync is enough.
    pub fn why_suite_is_needed(&self) -> Option<&'static str> {
        match self.need() {
            _ if self.is_daemon() => Some("an RTR client"),
            Some(Need::Daemon) => Some("an RTR client"),
            Some(Need::Clock | Need::Present) => Some("objects that are signed for the time of the run"),
            Some(Need::Server) => Some("a scripted HTTPS server"),
            Some(Need::Limits) => Some("limits on the validator's time, memory and disk space"),
            Some(Need::Unknown) => Some("a special setup"),
            None if self.transport() == Transport::Rrdp => Some("an HTTPS server"),
            None if self.scenario?.setting.fetch.needs_https() => Some("an HTTPS server"),
            None if !self.explanation.slurm_files.is_empty() => Some("SLURM files to be installed at each step"),
            None if !self.scenario?.features.is_empty() => Some("a check for optional features"),
            None => None,
        }
    }

    /// Returns the transports that were turned on for this case. A scenario can override those of its run.
    pub fn transports_of(&self, run: &Run) -> Transports {
        match self.scenario.map(|scenario| scenario.setting.fetch) {
            None | Some(Fetch::Either) => Transports::Only(run.transport),
            Some(Fetch::Rsync) => Transports::Only(Transport::Rsync),
            Some(Fetch::Rrdp) => Transports::Only(Transport::Rrdp),
            Some(Fetch::Both) => Transports::Both,
        }
    }

    /// Returns the commands of the validator and of any separate RTR server, with placeholders, for people to read.
    pub fn commands_of(&self, run: &Run) -> Vec<String> {
        let validator = &run.validator;
        let recorded = || format!("{} {}", validator.name, validator.options.join(" "));
        let mut commands = vec![self.command_with_other_transports(run).unwrap_or_else(recorded)];
        if let Some(server) = validator.rtr_server.as_ref().filter(|_| !validator.rtr_server_options.is_empty()) {
            let program = server.split(' ').next().unwrap_or_default();
            commands.push(format!("{program} {}", validator.rtr_server_options.join(" ")));
        }
        commands
    }

    /// Results record only the command for the run's own transport. If this case used other transports, the command is
    /// put together from the adapter.
    pub fn command_with_other_transports(&self, run: &Run) -> Option<String> {
        let transports = self.transports_of(run);
        if transports == Transports::Only(run.transport) {
            return None;
        }
        let mut adapter = self.adapter_of(run)?.clone();
        if !run.mode.is_one_shot() {
            adapter = adapter.for_daemon();
        }
        let additions = adapter.additions(transports)?;
        let used = adapter.variants.iter().filter(|variant| was_used(variant, run));
        let options: Vec<Template> = used.flat_map(|variant| variant.options.clone()).collect();
        let mut words = Vec::from_iter(additions.environment.iter().map(|(name, value)| format!("{name}={value}")));
        words.push(adapter.name.clone());
        let arguments = adapter.arguments_with(&options, &additions, &run.validator.arguments);
        words.extend(arguments.iter().map(Template::to_string));
        Some(spec::text::printable(&words.join(" ")).into())
    }
}

/// Tells whether the validator was given a variant's options in a run.
pub fn was_used(variant: &Variant, run: &Run) -> bool {
    variant.options.iter().all(|option| run.validator.options.contains(&option.to_string()))
}
