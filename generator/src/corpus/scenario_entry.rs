//! A scenario as the index describes it.

use std::collections::BTreeSet;

use spec::scenario::{Fetch, Setting};
use spec::{Clause, Profile};

use crate::case::{Possibility, Recipe, Scenario, Step};
use crate::settings::Settings;
use crate::signing::canary_payloads;

pub const SCENARIOS: &str = "scenarios";

/// The entry of a recipe, if it is that of a scenario.
pub fn scenario_of(recipe: &Recipe, settings: &Settings) -> Option<spec::scenario::Scenario> {
    recipe.to_scenario(settings).map(|scenario| entry(recipe, &scenario))
}

pub fn entry(recipe: &Recipe, scenario: &Scenario) -> spec::scenario::Scenario {
    let (profile, needs) = (recipe.profiles().first().copied().unwrap_or(Profile::Current), recipe.needs);
    let name = match needs.fetch {
        _ if needs.has_own_anchor => recipe.folder(),
        Fetch::Either => "update".into(),
        Fetch::Rrdp => "rrdp".into(),
        _ => "rrdp_and_rsync".into(),
    };
    let setting = Setting::new(format!("{SCENARIOS}/{name}"), needs.fetch, needs.has_own_anchor);
    let (id, verdict) = (recipe.id.clone(), recipe.verdict(profile));
    let mut entry = spec::scenario::Scenario::new(id, recipe.object_type(), verdict, recipe.marker.entry(), setting);
    let ids = |clauses: Vec<&Clause>| clauses.iter().map(|clause| clause.id.to_owned()).collect();
    let cas = scenario.steps.iter().flat_map(|step| &step.state.cas).map(|ca| ca.folder.clone());
    (entry.description, entry.profiles) = (recipe.description.clone(), recipe.profiles().into());
    (entry.violates, entry.exercises) = (ids(recipe.violated(profile)), ids(recipe.exercised(profile)));
    entry.control = recipe.control(profile);
    entry.cas = cas.collect::<BTreeSet<String>>().into_iter().collect();
    entry.steps =
        scenario.steps.iter().enumerate().map(|(index, step)| step_entry(&scenario.settings, index, step)).collect();
    entry
}

fn step_entry(settings: &Settings, index: usize, step: &Step) -> spec::scenario::Step {
    let mut entry = spec::scenario::Step::default();
    let servers = step.servers.iter().filter(|_| step.needs_servers);
    entry.description = step.description.clone();
    entry.control = canary_payloads(settings, index);
    entry.notifications = servers.map(|server| settings.notify_uri_of(&server.name)).collect();
    entry.permitted = step.permitted.iter().map(possibility).collect();
    entry.forbidden = step.forbidden.iter().map(possibility).collect();
    entry.duty = step.duty.map(|clause| clause.id.into());
    entry
}

fn possibility(result: &Possibility) -> spec::scenario::Possibility {
    let mut entry = spec::scenario::Possibility::default();
    (entry.payloads, entry.meaning) = (result.payloads.clone(), result.meaning.clone());
    (entry.accepts, entry.against) = (result.accepts, result.against.map(|clause| clause.id.into()));
    entry
}
