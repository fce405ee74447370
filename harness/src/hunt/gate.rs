//! Decides which causes fail a hunt.

use super::baseline::Baseline;
use super::summary::Group;
use crate::verdict::gate::{FailOn, Waivers};
use crate::verdict::results::{Problem, Results};

/// A cause fails if the catalogue does not show it, the baseline lacks it, no waiver covers it, and it is serious enough.
pub struct HuntGate {
    pub baseline: Baseline,
    pub waivers: Option<Waivers>,
    pub fail_on: FailOn,
}

impl HuntGate {
    /// A waiver covers a cause if it covers what is wrong with the cause's case in results.json.
    pub(super) fn apply(&self, mut group: Group, case: &str, results: Option<&Results>) -> Group {
        group.in_baseline = self.baseline.has(&group.found);
        if let Some(results) = results
            && let Some(run) = results.runs.iter().find(|run| run.validator.label == group.found.validator)
            && let Some(result) = run.get(case)
        {
            let finding = run.findings.iter().find(|finding| finding.cases.contains(&result.case));
            group.finding = finding.map(|finding| finding.id.clone());
            let reasons: Option<Vec<&String>> = result.problems().iter().map(Problem::waived).collect();
            group.waived = reasons.and_then(|reasons| reasons.first().copied().cloned());
        }
        let fail_on = self.fail_on;
        let is_serious = group.found.severity.map_or(fail_on == FailOn::Change, |severity| fail_on.includes(severity));
        group.fails = group.is_new() && is_serious;
        group
    }
}

#[test]
fn a_cause_fails_unless_it_is_waived_or_not_serious_enough() {
    use super::baseline::Found;
    use super::comparison::Deviation;
    use crate::verdict::results::Severity;

    let stored = concat!(env!("CARGO_MANIFEST_DIR"), "/../baselines/current/fort-1.6.6.json");
    let results = Results::load(stored.as_ref()).unwrap().narrowed(&["roa/asid-negative".into()].into());
    let fails = |severity: Option<Severity>, fail_on: &str, waived: &str| {
        let waivers: Waivers = toml::from_str(&format!("[[waive]]\nfinding = '{waived}'\nreason = 'Known.'")).unwrap();
        let results = waivers.apply(results.clone());
        let gate = HuntGate { baseline: Baseline::default(), waivers: None, fail_on: fail_on.parse().unwrap() };
        let found =
            Found { validator: "fort".into(), deviation: Deviation::Accepts, severity, cause: vec![], places: vec![] };
        gate.apply(Group::new(found, String::new()), "roa/asid-negative", Some(&results)).fails
    };
    assert!(fails(Some(Severity::Malformed), "malformed", "replay"));
    assert!(!fails(Some(Severity::Malformed), "malformed", "unstated-asn"));
    assert!(!fails(Some(Severity::Malformed), "outage", "replay"));
    assert!(!fails(None, "encoding", "replay") && fails(None, "change", "replay"));
}
