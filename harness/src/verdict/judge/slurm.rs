//! The result of a step with SLURM files, unless its payloads are simply permitted ones.

use spec::clauses::slurm;
use spec::index::Verdict;
use spec::scenario::Step;

use super::came_out::CameOut;
use super::extent;
use super::mismatch::{facts_of, failed, show};
use crate::attempt::StepObservation;
use crate::verdict::results::{CaseResult, Extent, Observed, Outcome};

/// The result of a run that was refused, or that lost the canary. The scenario's own payloads then make no difference.
pub fn of_whole_run(step: &Step, seen: &StepObservation, blank: &CaseResult) -> Option<CaseResult> {
    if seen.has_refused_slurm && step.may_refuse {
        let outcome = if blank.expected == Verdict::Either { Outcome::Allowed } else { Outcome::Pass };
        let detail = Some("it refused to run".into());
        Some(CaseResult { outcome, observed: Observed::Rejected, detail, ..blank.clone() })
    } else if seen.has_refused_slurm {
        Some(wrong(
            Outcome::WronglyRejected,
            "it refused to run; expected: the payloads with the valid SLURM file applied".into(),
            &step.duty,
            blank,
        ))
    } else if seen.has_filtered_canary {
        Some(too_much_removed("the VRPs of an unrelated CA", blank))
    } else {
        None
    }
}

/// The first rule that applies counts.
pub fn of_wrong_payloads(step: &Step, came_out: &CameOut<'_>, blank: CaseResult) -> CaseResult {
    let facts = &came_out.facts;
    let foreseen = Vec::from_iter(step.permitted.iter().chain(&step.forbidden));
    let due = step.permitted.first().map(|due| due.payloads.facts()).unwrap_or_default();

    // A user's case may give only the payloads without SLURM. Nobody then knows what the file says.
    if foreseen.len() > 1 {
        let lost = &step.common_facts() - facts;
        if !lost.is_empty() {
            return too_much_removed(&show(&lost), &blank);
        }
        let stated = facts_of(foreseen.iter().copied());
        if let Some(payload) = came_out.unreadable.first() {
            return unstated(payload, Extent::UnstatedValue, blank);
        }
        if !facts.is_subset(&stated) {
            return unstated(&show(&(facts - &stated)), extent::against_permitted(facts, &stated), blank);
        }
    }

    let (extra, missing) = (facts - &due, &due - facts);
    if step.may_refuse {
        let against = step.forbidden.iter().find_map(|wrong| wrong.against.clone()).or(step.duty.clone());
        let changes = [("removed", missing), ("added", extra)].into_iter().filter(|(_, facts)| !facts.is_empty());
        let changes = Vec::from_iter(changes.map(|(verb, facts)| format!("{verb} {}", show(&facts))));
        let detail =
            format!("it {}; expected: no change, since the SLURM configuration is invalid", changes.join(", and "));
        return wrong(Outcome::WronglyAccepted, detail, &against, &blank);
    }
    if step.forbidden.iter().any(|without_slurm| came_out.is_exactly(&without_slurm.payloads)) {
        return wrong(
            Outcome::WronglyRejected,
            "it ignored a valid SLURM file; expected: the payloads with SLURM applied".into(),
            &step.duty,
            &blank,
        );
    }
    if !missing.is_empty() {
        let detail = format!("it did not output {}, which the SLURM file asserts", show(&missing));
        return wrong(Outcome::WronglyRejected, detail, &step.duty, &blank);
    }
    let detail = format!("it still output {}, which a SLURM filter should have removed", show(&extra));
    wrong(Outcome::WronglyAccepted, detail, &step.duty, &blank)
}

fn too_much_removed(what: &str, blank: &CaseResult) -> CaseResult {
    let detail = format!("it dropped payloads that no valid filter matches: {what}");
    // It has acted on the file, so this stands whatever became of the control.
    let result = wrong(Outcome::WronglyRejected, detail, &Some(slurm::ONLY_MATCHES.id.into()), blank);
    CaseResult { observed: Observed::Accepted, ..result }
}

fn unstated(payloads: &str, extent: Extent, blank: CaseResult) -> CaseResult {
    let detail = format!("it output {payloads}, which is neither in an object nor in the SLURM file");
    failed(Outcome::WrongPayload, detail, CaseResult { extent: Some(extent), ..blank })
}

fn wrong(outcome: Outcome, detail: String, against: &Option<String>, blank: &CaseResult) -> CaseResult {
    failed(outcome, detail, CaseResult { against: against.clone(), ..blank.clone() })
}
