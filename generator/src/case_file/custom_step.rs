//! The steps that make a case of a case file a scenario.

use anyhow::{Context, Result, bail};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::ObjectType;
use spec::http::Behaviour;
use spec::index::Scope;
use spec::scenario::{Fetch, Need, Stress};

use super::custom_edit::{CustomEdit, MarkedOp};
use super::publish::Publish;
use super::stated_payloads::StatedPayloads;
use super::text_edit::{RrdpEdit, ServerChange, TextEdit};
use crate::case::{Marker, Possibility, Recipe, Repository, Rewrite, Scenario, Server, Step, Target};

const MAX_STEPS: usize = 8;
const MAX_SLURM_FILES: usize = 8;
const ANCHOR: &str = "ta.";

/// A step with no keys is a valid update: a new object with payloads of its own, under a newer manifest and CRL.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CustomStep {
    #[serde(default)]
    description: String,
    /// The number of an earlier step, from 1, whose files are served again instead of new ones.
    #[serde(skip_serializing_if = "Option::is_none")]
    repeat: Option<usize>,
    /// Edits for this step only. A path that starts with `ta.` instead of `ca.` refers to the trust anchor's
    /// certificate.
    #[serde(default, rename = "edit")]
    pub(super) edits: Vec<CustomEdit>,
    #[serde(default)]
    publish: Publish,
    /// Edits of RRDP files, for this step only. If any step has one, the CA gets its own RRDP server, with a snapshot
    /// and a delta for each step.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    rrdp: Vec<RrdpEdit>,
    /// The text of each SLURM file that the validator gets in this step. In it, names such as `marker:4` stand for the
    /// case's own resources and keys, as in `payloads`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    slurm: Vec<String>,
    /// Whether the validator may refuse to run with those files.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    may_refuse: bool,
    /// The outputs that are allowed. By default, the step's own payloads.
    #[serde(skip_serializing_if = "Option::is_none")]
    permits: Option<Vec<Permitted>>,
}

/// The number of a step for its payloads, `"nothing"`, or a table of payloads.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(untagged, expecting = "the number of a step, \"nothing\", or a table of payloads")]
enum Permitted {
    OfStep(usize),
    Word(String),
    Stated(StatedPayloads),
}

/// Those of a step, once they are checked.
struct Edits {
    of_nodes: Vec<(String, MarkedOp)>,
    of_server: Vec<ServerChange>,
}

pub fn add_steps(recipe: &mut Recipe, steps: &[CustomStep], tal: &[TextEdit]) -> Result<()> {
    if steps.len() > MAX_STEPS {
        bail!("it has {} steps, and the limit is {MAX_STEPS}", steps.len());
    }
    let object_type = recipe.object_type();
    if ![ObjectType::Roa, ObjectType::Aspa, ObjectType::Bgpsec].contains(&object_type) {
        bail!("only a ROA, an ASPA or a router certificate can have steps");
    }
    if steps.iter().any(|step| step.slurm.len() != steps[0].slurm.len()) {
        bail!(
            "its steps have different numbers of `slurm` files\n\
             use the same number in every step, because a daemon is started only once"
        );
    }
    let has_slurm = !steps[0].slurm.is_empty();
    let check = |(number, step): (usize, &CustomStep)| {
        step.checked_edits(number, object_type).with_context(|| format!("step {number}"))
    };
    let edits: Vec<Edits> = (1..).zip(steps).map(check).collect::<Result<_>>()?;
    let tal: Vec<Rewrite> = tal.iter().map(TextEdit::rewrite).collect::<Result<_>>().context("in `tal`")?;
    let is_of_anchor = edits.iter().flat_map(|edits| &edits.of_nodes).any(|(path, _)| path.starts_with(ANCHOR));
    let has_server = steps.iter().any(|step| !step.rrdp.is_empty());
    recipe.needs.has_own_anchor = is_of_anchor || !tal.is_empty();
    // A program that lacks the feature must not meet its files among those of others.
    recipe.needs.is_alone = has_slurm || !recipe.features().is_empty();
    recipe.needs.fetch = if has_server { Fetch::Rrdp } else { Fetch::Either };
    let behaviours = steps.iter().flat_map(|step| &step.rrdp).flat_map(|edit| &edit.behaviour);
    recipe.needs.further = behaviours.clone().next().map(|_| Need::Server);
    if let Some(stress) = behaviours.filter_map(Behaviour::stress).max_by_key(|&stress| stress == Stress::Flood) {
        recipe.stresses(stress);
    }
    let control = match (has_server, recipe.needs.has_own_anchor) {
        _ if has_slurm => "slurm/valid",
        (true, _) => "rrdp/valid",
        (_, true) => "ta/valid",
        _ => "update/valid",
    };
    recipe.expected.control = Some(control.into());
    let steps = steps.to_vec();
    recipe.scope(Scope::Repository).scenario(move |scenario| {
        // The trust anchor's manifest is that of other scenarios too.
        if steps.iter().any(|step| step.publish.departures().any(|(target, _)| target == Target::Ca)) {
            scenario.state.parent();
        }
        scenario.locator.rewrites.clone_from(&tal);
        if has_server {
            scenario.name_own_server(0);
        }
        steps.iter().zip(&edits).for_each(|(step, edits)| step.add_to(scenario, edits));
        if has_server {
            serve(&mut scenario.steps, &edits);
        }
    });
    Ok(())
}

/// Each step has the next serial, and lists the one delta that leads to it.
fn serve(steps: &mut [Step], edits: &[Edits]) {
    let mut last: Option<Server> = None;
    for (step, edits) in steps.iter_mut().zip(edits) {
        let (name, state) = (step.state.cas[0].folder.clone(), step.state.clone());
        let mut server = match last.take() {
            None => Server::new(&name, state),
            Some(mut server) => {
                server.deltas.clear();
                server.publish(state);
                server
            }
        };
        last = Some(server.clone());
        edits.of_server.iter().for_each(|change| change(&mut server));
        step.servers.push(server);
    }
}

impl CustomStep {
    fn checked_edits(&self, number: usize, object_type: ObjectType) -> Result<Edits> {
        self.publish.check()?;
        self.check_slurm()?;
        if self.repeat.is_some_and(|earlier| !(1..number).contains(&earlier)) {
            bail!("`repeat` must be the number of an earlier step");
        }
        if self.permits.as_ref().is_some_and(Vec::is_empty) {
            bail!("`permits` is empty\nif the validator must output nothing, write [\"nothing\"]");
        }
        for permitted in self.permits.iter().flatten() {
            match permitted {
                Permitted::OfStep(step) if !(1..=number).contains(step) => {
                    bail!("`permits` refers to step {step}, which is neither this step nor an earlier one")
                }
                Permitted::Word(word) if !word.eq_ignore_ascii_case("nothing") => {
                    bail!(
                        "each item of `permits` must be the number of a step, \"nothing\" or a table of payloads, \
                         not {word:?}"
                    )
                }
                Permitted::OfStep(_) | Permitted::Word(_) | Permitted::Stated(_) => {}
            }
        }
        if self.permits.is_none() && self.edits.iter().any(|edit| edit.is_in_content(object_type)) {
            bail!("the eContent is edited, so the expected payloads are unknown\nlist them in `permits`");
        }
        let of_node = |(position, edit): (usize, &CustomEdit)| {
            Ok((edit.path.clone(), edit.op().with_context(|| format!("edit {position}"))?))
        };
        let of_nodes = (1..).zip(&self.edits).map(of_node).collect::<Result<_>>()?;
        let of_server = self.rrdp.iter().map(|edit| edit.change(number > 1)).collect::<Result<_>>();
        Ok(Edits { of_nodes, of_server: of_server.context("in `rrdp`")? })
    }

    fn check_slurm(&self) -> Result<()> {
        if self.slurm.len() > MAX_SLURM_FILES {
            bail!("it has {} `slurm` files, and the limit is {MAX_SLURM_FILES}", self.slurm.len());
        }
        if self.slurm.is_empty() && self.may_refuse {
            bail!("`may_refuse` is allowed only in a step with `slurm`");
        }
        if !self.slurm.is_empty() && self.permits.is_none() {
            bail!("it has `slurm`, so the expected payloads are unknown\nlist them in `permits`");
        }
        // Each marker has the same names.
        self.slurm.iter().try_for_each(|text| Marker::of_canary().fill_slurm(text, 0).map(drop)).context("in `slurm`")
    }

    pub(super) fn edit_count(&self) -> usize {
        self.edits.len() + self.rrdp.len()
    }

    pub(super) fn stated_payloads(&self) -> impl Iterator<Item = &StatedPayloads> {
        let all = self.permits.iter().flatten();
        all.filter_map(|permitted| if let Permitted::Stated(stated) = permitted { Some(stated) } else { None })
    }

    fn add_to(&self, scenario: &mut Scenario, edits: &Edits) {
        let (number, marker, seed) = (scenario.steps.len() + 1, scenario.state.marker, scenario.state.seed);
        let (mut state, mut anchor) = match self.repeat {
            Some(earlier) => (scenario.steps[earlier - 1].state.clone(), scenario.steps[earlier - 1].anchor.clone()),
            None => {
                scenario.state = scenario.changed();
                (scenario.state.clone(), scenario.anchor.clone())
            }
        };
        for (path, op) in &edits.of_nodes {
            match path.strip_prefix(ANCHOR) {
                Some(below) => anchor.certificate.edit(&format!("ca.{below}"), op(marker)),
                None => state.edit(path, op(marker)),
            }
        }
        self.publish.departures().for_each(|(target, how)| state.file(0, target).publication = how);
        let of_step = |state: &Repository, step: usize| Possibility::of(state, &format!("the payloads of step {step}"));
        let own = of_step(&state, self.repeat.unwrap_or(number)).accepting();
        let possibility = |permitted: &Permitted| match *permitted {
            Permitted::OfStep(step) if step == number || Some(step) == self.repeat => own.clone(),
            Permitted::OfStep(step) => of_step(&scenario.steps[step - 1].state, step),
            Permitted::Word(_) => Possibility::nothing(),
            Permitted::Stated(ref stated) => {
                Possibility::new(stated.facts(marker, seed).unwrap_or_default(), "the stated payloads").accepting()
            }
        };
        let permitted: Vec<Possibility> =
            self.permits.as_ref().map_or_else(|| vec![own.clone()], |all| all.iter().map(possibility).collect());
        let violated = scenario.violated;
        let step = scenario.step(&self.description, state);
        step.anchor = anchor;
        step.slurm = self.slurm.iter().flat_map(|text| marker.fill_slurm(text, seed)).collect();
        step.may_refuse = self.may_refuse;
        permitted.into_iter().for_each(|result| _ = step.permit(result));
        if !own.payloads.is_empty() {
            step.forbid(own.against(violated));
        }
    }
}
