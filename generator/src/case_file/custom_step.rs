//! The steps that make a case of a case file a scenario.

use anyhow::{Context, Result, bail};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::ObjectType;
use spec::index::Scope;

use super::CustomEdit;
use super::publish::Publish;
use super::stated_payloads::StatedPayloads;
use crate::case::{Marker, Possibility, Recipe, Repository, Scenario, Target};
use crate::tree::Op;

const MAX_STEPS: usize = 8;
const ANCHOR: &str = "ta.";

/// By itself, a proper update: a new object with payloads of its own, under a newer manifest and CRL.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CustomStep {
    #[serde(default)]
    description: String,
    /// The number of an earlier step, from 1, whose files are served again in place of new ones.
    #[serde(skip_serializing_if = "Option::is_none")]
    repeat: Option<usize>,
    /// For this step alone. A path that starts with `ta.` in place of `ca.` is of the trust anchor's certificate.
    #[serde(default, rename = "edit")]
    pub(super) edits: Vec<CustomEdit>,
    #[serde(default)]
    publish: Publish,
    /// What may come out. By default, the step's own payloads.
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

type Edits = Vec<(String, Box<dyn Fn(Marker) -> Op + Send + Sync>)>;

pub fn add_steps(recipe: &mut Recipe, steps: &[CustomStep]) -> Result<()> {
    if steps.len() > MAX_STEPS {
        bail!("it has {} steps, and the limit is {MAX_STEPS}", steps.len());
    }
    if ![ObjectType::Roa, ObjectType::Aspa].contains(&recipe.object_type()) {
        bail!("only a ROA or an ASPA can have steps");
    }
    let check =
        |(number, step): (usize, &CustomStep)| step.checked_edits(number).with_context(|| format!("step {number}"));
    let edits: Vec<Edits> = (1..).zip(steps).map(check).collect::<Result<_>>()?;
    recipe.needs.has_own_anchor = edits.iter().flatten().any(|(path, _)| path.starts_with(ANCHOR));
    recipe.expected.control = Some(if recipe.needs.has_own_anchor { "ta/valid" } else { "update/valid" }.into());
    let steps = steps.to_vec();
    recipe.scope(Scope::Repository).scenario(move |scenario| {
        // The trust anchor's manifest is that of other scenarios too.
        if steps.iter().any(|step| step.publish.departures().any(|(target, _)| target == Target::Ca)) {
            scenario.state.parent();
        }
        steps.iter().zip(&edits).for_each(|(step, edits)| step.add_to(scenario, edits));
    });
    Ok(())
}

impl CustomStep {
    fn checked_edits(&self, number: usize) -> Result<Edits> {
        self.publish.check()?;
        if self.repeat.is_some_and(|earlier| !(1..number).contains(&earlier)) {
            bail!("`repeat` must be the number of an earlier step");
        }
        if self.permits.as_ref().is_some_and(Vec::is_empty) {
            bail!("`permits` is empty\nif no payload may come out, write [\"nothing\"]");
        }
        for permitted in self.permits.iter().flatten() {
            match permitted {
                Permitted::OfStep(step) if !(1..=number).contains(step) => {
                    bail!("`permits` has {step}, which is neither this step nor an earlier one")
                }
                Permitted::Word(word) if !word.eq_ignore_ascii_case("nothing") => {
                    bail!("`permits` takes the number of a step, \"nothing\" or a table of payloads, and not {word:?}")
                }
                _ => {}
            }
        }
        if self.permits.is_none() && self.edits.iter().any(CustomEdit::is_in_content) {
            bail!("the eContent is edited\nsay what comes out, with `permits`");
        }
        let edit = |(number, edit): (usize, &CustomEdit)| {
            let op: Box<dyn Fn(Marker) -> Op + Send + Sync> =
                Box::new(edit.op().with_context(|| format!("edit {number}"))?);
            Ok((edit.path.clone(), op))
        };
        (1..).zip(&self.edits).map(edit).collect()
    }

    pub(super) fn stated_payloads(&self) -> impl Iterator<Item = &StatedPayloads> {
        let all = self.permits.iter().flatten();
        all.filter_map(|permitted| if let Permitted::Stated(stated) = permitted { Some(stated) } else { None })
    }

    fn add_to(&self, scenario: &mut Scenario, edits: &Edits) {
        let (number, marker) = (scenario.steps.len() + 1, scenario.state.marker);
        let (mut state, mut anchor) = match self.repeat {
            Some(earlier) => (scenario.steps[earlier - 1].state.clone(), scenario.steps[earlier - 1].anchor.clone()),
            None => {
                scenario.state = scenario.changed();
                (scenario.state.clone(), scenario.anchor.clone())
            }
        };
        for (path, op) in edits {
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
                Possibility::new(stated.facts(marker).unwrap_or_default(), "the stated payloads").accepting()
            }
        };
        let permitted: Vec<Possibility> =
            self.permits.as_ref().map_or_else(|| vec![own.clone()], |all| all.iter().map(possibility).collect());
        let violated = scenario.violated;
        let step = scenario.step(&self.description, state);
        step.anchor = anchor;
        permitted.into_iter().for_each(|result| _ = step.permit(result));
        if !own.payloads.is_empty() {
            step.forbid(own.against(violated));
        }
    }
}
