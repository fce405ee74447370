//! A scenario as the index describes it.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use jiff::SignedDuration;
use regex::Regex;
use spec::http::Behaviour;
use spec::scenario::{Fetch, Need, Setting};
use spec::{Clause, Feature, Profile};

use crate::case::{Location, Possibility, Recipe, Scenario, Step};
use crate::settings::Settings;
use crate::signing::canary_payloads;

pub const SCENARIOS: &str = "scenarios";

/// The entry of a recipe, if it is that of a scenario.
pub fn scenario_of(recipe: &Recipe, settings: &Settings) -> Option<spec::scenario::Scenario> {
    recipe.to_scenario(settings).map(|scenario| entry(recipe, &scenario))
}

/// Each SLURM file of a scenario: the number of its step, its name, and its text.
pub fn slurm_files(recipe: &Recipe, settings: &Settings) -> Vec<(usize, String, String)> {
    let steps = recipe.to_scenario(settings).map(|scenario| scenario.steps).unwrap_or_default();
    let mut files = Vec::new();
    for (number, step) in (1..).zip(steps) {
        files.extend(step.slurm_names().zip(step.slurm).map(|(name, text)| (number, name, text)));
    }
    files
}

pub fn entry(recipe: &Recipe, scenario: &Scenario) -> spec::scenario::Scenario {
    let profile = recipe.profiles().first().copied().unwrap_or(Profile::Current);
    let needs = recipe.needs;
    let name = match (needs.further, needs.fetch) {
        _ if needs.has_own_anchor || needs.is_alone => recipe.folder(),
        // A program that lacks the feature must not meet their files among those of others.
        (Some(Need::Daemon), _) if !recipe.features().is_empty() => "rtr_with_router_keys".into(),
        (Some(Need::Daemon), _) => "rtr".into(),
        (Some(Need::Present), _) => "present".into(),
        (Some(Need::Clock), Fetch::Either) => "time".into(),
        (Some(Need::Clock), Fetch::Rrdp | Fetch::Both | Fetch::Rsync) => "time_over_rrdp".into(),
        (Some(Need::Server | Need::Limits | Need::Unknown), _) => "http".into(),
        (None, Fetch::Either) => "update".into(),
        (None, Fetch::Rrdp) => "rrdp".into(),
        (None, Fetch::Both | Fetch::Rsync) => "rrdp_and_rsync".into(),
    };
    let ids = |clauses: Vec<&Clause>| clauses.iter().map(|clause| clause.id.to_owned()).collect();
    let most_cas = if recipe.is_made_for_play() { 1 } else { usize::MAX };
    let cas = scenario.steps.iter().flat_map(|step| step.state.cas.iter().take(most_cas)).map(|ca| ca.folder.clone());
    let steps = scenario.steps.iter().enumerate().map(|(index, step)| step_entry(scenario, index, step));
    spec::scenario::Scenario {
        id: recipe.id.clone(),
        object_type: recipe.object_type(),
        description: recipe.description.clone(),
        profiles: recipe.profiles().into(),
        verdict: recipe.verdict(profile),
        violates: ids(recipe.violated(profile)),
        exercises: ids(recipe.exercised(profile)),
        control: recipe.control(profile),
        marker: recipe.marker.entry(),
        cas: cas.collect::<BTreeSet<String>>().into_iter().collect(),
        setting: Setting {
            folder: format!("{SCENARIOS}/{name}"),
            fetch: needs.fetch,
            has_own_anchor: needs.has_own_anchor,
        },
        steps: steps.collect(),
        has_second_anchor: scenario.second_anchor.is_some(),
        needs: needs.further,
        stress: needs.stress,
        is_tenfold: needs.is_tenfold,
        features: features(recipe, scenario),
    }
}

fn features(recipe: &Recipe, scenario: &Scenario) -> Vec<Feature> {
    static VERSION_2: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r#""slurmVersion"\s*:\s*2\b"#).expect("a valid pattern"));
    let steps = || scenario.steps.iter();
    let mut results = steps().flat_map(|step| step.permitted.iter().chain(&step.forbidden));
    let has_keys = results.any(|result| !result.payloads.router_keys.is_empty());
    let candidates = [
        (Feature::RouterKeys, has_keys || recipe.features().contains(&Feature::RouterKeys)),
        (Feature::Slurm, steps().any(|step| !step.slurm.is_empty())),
        (Feature::SeveralSlurmFiles, steps().any(|step| step.slurm.len() > 1)),
        (Feature::SlurmVersion2, steps().flat_map(|step| &step.slurm).any(|text| VERSION_2.is_match(text))),
    ];
    candidates.into_iter().filter(|&(_, is_needed)| is_needed).map(|(feature, _)| feature).collect()
}

fn step_entry(scenario: &Scenario, index: usize, step: &Step) -> spec::scenario::Step {
    let settings = &scenario.settings;
    let notifications_if = |holds: bool| {
        let servers = if holds { &step.servers[..] } else { &[] };
        servers.iter().map(|server| settings.notify_uri_of(&server.name)).collect()
    };
    let hour = |is_after: bool| SignedDuration::from_hours(if is_after { 1 } else { -1 });
    spec::scenario::Step {
        description: step.description.clone(),
        control: canary_payloads(settings, index),
        notifications: notifications_if(step.needs_servers),
        tested_urls: tested_urls(scenario, step),
        unwanted_urls: notifications_if(step.are_servers_unwanted),
        permitted: step.permitted.iter().map(possibility).collect(),
        forbidden: step.forbidden.iter().map(possibility).collect(),
        duty: step.duty.map(|clause| clause.id.into()),
        at: step.is_after_moment.map(|is_after| (settings.moment + hour(is_after)).to_string()),
        is_conditional: step.is_conditional,
        restarts: step.restarts,
        damages_cache: step.damages_cache,
        needs_router_key: step.needs_router_key,
        exchanges: step.exchanges.clone(),
        slurm: step.slurm_names().collect(),
        may_refuse: step.may_refuse,
    }
}

fn tested_urls(scenario: &Scenario, step: &Step) -> Vec<String> {
    let mut urls = Vec::new();
    let own_host = scenario.settings.host();
    if scenario.locator.behaviour != Behaviour::default() {
        urls.push(format!("https://{own_host}/{}", Location::USUAL.path));
    }
    for server in &step.servers {
        let host = server.host.unwrap_or(own_host);
        urls.extend(server.tested_paths().iter().map(|path| format!("https://{host}/{}/{path}", server.name)));
    }
    urls
}

fn possibility(result: &Possibility) -> spec::scenario::Possibility {
    spec::scenario::Possibility {
        payloads: result.payloads.clone(),
        meaning: result.meaning.clone(),
        accepts: result.accepts,
        against: result.against.map(|clause| clause.id.into()),
    }
}
