//! What a run did not test, and why. Every report says this first.

use std::collections::BTreeMap;

use spec::ObjectType;

use crate::cases::catalogue;
use crate::report::words::{counted, title};
use crate::verdict::results::{CaseResult, Outcome, Results, Run, Untested};

/// One line for each validator and reason.
pub fn gaps(results: &Results) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for run in &results.runs {
        lines.extend(of_run(run).iter().map(|gap| format!("not tested on {}: {gap}", run.validator.label)));
    }
    lines
}

/// One line for each reason. It continues the words "not tested:".
pub fn of_run(run: &Run) -> Vec<String> {
    of_types(run).into_iter().chain(of_cases(run)).collect()
}

fn of_types(run: &Run) -> Vec<String> {
    // Results that name no such types still have their cases.
    let has_only_unsupported = |object_type: &&ObjectType| {
        let is_of_type = |id: &str| catalogue::recipe(id).is_some_and(|recipe| recipe.object_type() == **object_type);
        let mut results = run.results.iter().filter(|result| is_of_type(&result.case)).peekable();
        results.peek().is_some() && results.all(CaseResult::is_of_lacking_type)
    };
    let types: Vec<(ObjectType, &str)> = if run.not_tested.is_empty() {
        ObjectType::ALL
            .iter()
            .filter(has_only_unsupported)
            .map(|&object_type| (object_type, "its adapter did not support that"))
            .collect()
    } else {
        run.not_tested.iter().map(|gap| (gap.object_type, gap.reason.as_str())).collect()
    };
    let line = |alike: &[(ObjectType, &str)]| {
        let titles: Vec<&str> = alike.iter().map(|&(object_type, _)| title(object_type)).collect();
        format!("{}, because {}", titles.join(", "), alike[0].1)
    };
    types.chunk_by(|left, right| left.1 == right.1).map(line).collect()
}

fn of_cases(run: &Run) -> Vec<String> {
    let count = |is_of_control: bool| -> Vec<(&str, usize)> {
        let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
        for (why, reason) in run.results.iter().filter_map(|result| result.untested.zip(result.detail.as_ref())) {
            if (why == Untested::ControlFailed) == is_of_control {
                *counts.entry(reason).or_default() += 1;
            }
        }
        counts.into_iter().collect()
    };
    let (controls, others) = (count(true), count(false));
    let controls = match controls[..] {
        [] => None,
        [one] => Some(one),
        _ => Some((
            "it did not pass their controls (the same cases without the fault)",
            controls.iter().map(|(_, count)| count).sum(),
        )),
    };
    let unobservable = run.results.iter().filter(|result| result.outcome == Outcome::Unobservable).count();
    let unobservable =
        (unobservable > 0).then_some(("accepting and rejecting the object give the same output", unobservable));
    controls
        .into_iter()
        .chain(others)
        .chain(unobservable)
        .map(|(reason, count)| format!("{}, because {reason}", counted(count, "case")))
        .collect()
}
