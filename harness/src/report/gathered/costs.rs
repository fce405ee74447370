//! What the stress scenarios of one validator have cost, beside their control.

use crate::cases::catalogue;
use crate::verdict::results::{CaseResult, Cost, Outcome, Run};

/// Ten times the input that costs this many times as much gets advice.
const STEEP: f64 = 30.0;

#[derive(Default)]
pub struct Costs {
    /// A table in lines of equal width, with its heading. It is empty where nothing was measured.
    pub lines: Vec<String>,
    /// Each continues the word "its".
    pub advice: Vec<String>,
}

pub fn of_run(run: &Run) -> Costs {
    let mut measured = Vec::from_iter(run.results.iter().filter_map(|result| Some((result, result.cost.as_ref()?))));
    let is_control = |result: &CaseResult| {
        catalogue::recipe(&result.case).is_some_and(|recipe| recipe.control(spec::Profile::Current).is_none())
    };
    measured.sort_by_key(|(result, _)| !is_control(result));
    let Some(width) = measured.iter().map(|(result, _)| result.case.len()).max() else { return Costs::default() };
    let control = measured.first().filter(|(result, _)| is_control(result)).map(|&(_, cost)| cost);
    let line = |&(result, cost): &(&CaseResult, &Cost)| {
        let Cost { seconds, processor_seconds, megabytes, .. } = cost;
        let mark = if result.outcome == Outcome::Stopped {
            "  stopped at a limit"
        } else if is_control(result) {
            "  the control"
        } else {
            ""
        };
        format!("{:width$}  {seconds:7.2}  {processor_seconds:9.2}  {megabytes:7.0}{mark}", result.case)
    };
    let heading = format!("{:width$}  seconds  CPU secs.  peak MB", "cost");
    let advice = measured.iter().flat_map(|&(result, large)| {
        let small = large.tenth.as_ref().and_then(|id| run.get(id)?.cost.as_ref());
        small.zip(control).into_iter().flat_map(move |(small, control)| growth(&result.case, [control, small, large]))
    });
    Costs { advice: advice.collect(), lines: [heading].into_iter().chain(measured.iter().map(line)).collect() }
}

/// What the control costs is taken off, and a cost too small to measure counts as the least that can be.
fn growth(case: &str, costs: [&Cost; 3]) -> Vec<String> {
    let kinds = [
        ("CPU time", costs.map(|cost| cost.processor_seconds), 0.03),
        ("memory use", costs.map(|cost| cost.megabytes), 5.0),
    ];
    let advice = |(name, [control, small, large], least): (&str, [f64; 3], f64)| {
        let times = (large - control) / (small - control).max(least);
        (times > STEEP).then(|| format!("{name} is {times:.0} times as high on {case} as on a tenth of that input"))
    };
    kinds.into_iter().filter_map(advice).collect()
}

#[test]
fn only_steep_growth_beyond_the_noise_gets_advice() {
    let advice = |times: [f64; 3]| {
        let cost = |time: f64| serde_json::json!({ "seconds": 1, "processor_seconds": time, "megabytes": 10 });
        growth("x", times.map(|time| serde_json::from_value::<Cost>(cost(time)).unwrap()).each_ref()).len()
    };
    assert_eq!([[0.5, 0.6, 1.6], [0.01, 0.01, 0.5], [0.5, 0.6, 10.5]].map(advice), [0, 0, 1]);
}
