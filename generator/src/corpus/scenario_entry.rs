//! A scenario as the index describes it.

use std::collections::BTreeSet;

use jiff::SignedDuration;
use spec::scenario::{Fetch, Need, Setting};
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
    let name = match (needs.further, needs.fetch) {
        _ if needs.has_own_anchor || needs.is_alone => recipe.folder(),
        (Some(Need::Daemon), _) => "rtr".into(),
        (Some(Need::Clock), Fetch::Either) => "time".into(),
        (Some(Need::Clock), _) => "time_over_rrdp".into(),
        (Some(_), _) => "http".into(),
        (None, Fetch::Either) => "update".into(),
        (None, Fetch::Rrdp) => "rrdp".into(),
        (None, _) => "rrdp_and_rsync".into(),
    };
    let setting = Setting::new(format!("{SCENARIOS}/{name}"), needs.fetch, needs.has_own_anchor);
    let (id, verdict) = (recipe.id.clone(), recipe.verdict(profile));
    let mut entry = spec::scenario::Scenario::new(id, recipe.object_type(), verdict, recipe.marker.entry(), setting);
    let ids = |clauses: Vec<&Clause>| clauses.iter().map(|clause| clause.id.to_owned()).collect();
    let most_cas = if recipe.is_made_for_play() { 1 } else { usize::MAX };
    let cas = scenario.steps.iter().flat_map(|step| step.state.cas.iter().take(most_cas)).map(|ca| ca.folder.clone());
    (entry.description, entry.profiles) = (recipe.description.clone(), recipe.profiles().into());
    (entry.violates, entry.exercises) = (ids(recipe.violated(profile)), ids(recipe.exercised(profile)));
    (entry.control, entry.needs) = (recipe.control(profile), needs.further);
    (entry.strain, entry.is_tenfold) = (needs.strain, needs.is_tenfold);
    entry.has_second_anchor = scenario.second_anchor.is_some();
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
    let hour = |is_after: bool| SignedDuration::from_hours(if is_after { 1 } else { -1 });
    entry.at = step.is_after_moment.map(|is_after| (settings.moment + hour(is_after)).to_string());
    (entry.is_conditional, entry.restarts) = (step.is_conditional, step.restarts);
    entry.exchanges.clone_from(&step.exchanges);
    entry
}

fn possibility(result: &Possibility) -> spec::scenario::Possibility {
    let mut entry = spec::scenario::Possibility::default();
    (entry.payloads, entry.meaning) = (result.payloads.clone(), result.meaning.clone());
    (entry.accepts, entry.against) = (result.accepts, result.against.map(|clause| clause.id.into()));
    entry
}
