//! What may come out of a step, in one form for cases and scenarios.

use std::collections::BTreeSet;

use spec::index::{Case, Expectation, Verdict};
use spec::scenario::Scenario;
use spec::{Fact, Family, Level, Payloads, clauses};

#[derive(Clone, Copy)]
pub enum Expected<'a> {
    Case(&'a Case, &'a Expectation),
    Scenario(&'a Scenario),
}

/// One thing that may come out of a step.
pub struct Permitted<'a> {
    pub payloads: &'a Payloads,
    /// It is whatever else comes out.
    pub is_any_other: bool,
    pub accepts: bool,
    pub advice: Option<&'a String>,
    pub meaning: Option<&'a String>,
}

impl<'a> Expected<'a> {
    pub fn permitted(self, step: usize) -> Vec<Permitted<'a>> {
        let plain =
            |payloads, accepts| Permitted { payloads, is_any_other: false, accepts, advice: None, meaning: None };
        let due = match self {
            Self::Case(_, due) => due,
            Self::Scenario(scenario) => {
                let all = scenario.steps[step].permitted.iter();
                return all
                    .map(|one| Permitted {
                        advice: one.against.as_ref(),
                        meaning: Some(&one.meaning),
                        ..plain(&one.payloads, one.accepts)
                    })
                    .collect();
            }
        };
        // Where a case exercises a SHOULD for validators, its `payloads` follow that, and its alternatives do not.
        let is_advice =
            |id: &&String| clauses::find(id).is_some_and(|one| one.level == Level::Should && one.is_about_validators());
        let others = due
            .alternatives
            .iter()
            .map(|one| Permitted { advice: due.exercises.iter().find(is_advice), ..plain(one, true) });
        let any = Permitted { is_any_other: true, ..plain(&due.if_rejected, true) };
        let accepted = [if due.any_payload { any } else { plain(&due.payloads, true) }].into_iter().chain(others);
        let rejected = (due.verdict != Verdict::Accept).then(|| plain(&due.if_rejected, false));
        accepted.filter(|_| due.verdict != Verdict::Reject).chain(rejected).collect()
    }
}

/// In ASPA version 0, AS 0 as the only provider of one family says no more than that the family has none.
pub fn without_filler(mut facts: BTreeSet<Fact>) -> BTreeSet<Fact> {
    let providers = |of: u32, within: Family| -> Vec<u32> {
        let of_fact = |fact: &Fact| match *fact {
            Fact::Provider { customer, provider, family } if (customer, family) == (of, within) => Some(provider),
            _ => None,
        };
        facts.iter().filter_map(of_fact).collect()
    };
    let is_filler = |fact: &&Fact| {
        let &&Fact::Provider { customer, provider: 0, family } = fact else { return false };
        let other = if family == Family::Ipv4 { Family::Ipv6 } else { Family::Ipv4 };
        providers(customer, family) == [0] && providers(customer, other).iter().any(|&asn| asn != 0)
    };
    if let Some(filler) = facts.iter().find(is_filler).cloned() {
        facts.remove(&filler);
    }
    facts
}

#[test]
fn as_0_for_a_family_without_providers_is_no_other_payload() {
    let facts = |json: &str| without_filler(serde_json::from_str::<Payloads>(json).unwrap().facts());
    let limited = facts(r#"{"aspas": [{"customer": 1, "providers": [2], "ipv4_only": [2]}]}"#);
    assert_eq!(
        facts(r#"{"aspas": [{"customer": 1, "providers": [0, 2], "ipv4_only": [2], "ipv6_only": [0]}]}"#),
        limited
    );
    for (providers, count) in [("[0]", 2), ("[0, 2]", 4)] {
        assert_eq!(facts(&format!(r#"{{"aspas": [{{"customer": 1, "providers": {providers}}}]}}"#)).len(), count);
    }
}
