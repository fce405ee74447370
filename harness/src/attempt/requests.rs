//! Holds what a validator asked the suite's servers for against what a step of a scenario is about.

use spec::clauses::rrdp;
use spec::scenario::{Step, Stress};

use crate::cases::Entry;
use crate::driver::{Fetching, Report};
use crate::rtr::Breach;

/// Whether the validator asked for each notification file of the entry's own RRDP servers.
pub fn has_asked_for_step(entry: Entry<'_>, step: usize, fetching: &Fetching) -> bool {
    let (Some(scenario), Some(urls)) = (entry.scenario(), &fetching.urls) else { return true };
    scenario.steps[step].notifications.iter().all(|url| urls.contains_key(url))
}

/// `is_polling` says that one process has made the requests of all steps.
pub fn breaches(step: &Step, fetching: &Fetching, is_polling: bool) -> Vec<Breach> {
    let Some(urls) = &fetching.urls else { return Vec::new() };
    let mut breaches = Vec::new();
    let is_unconditional = |url: &&String| urls.get(*url).is_some_and(|asked| !asked.is_conditional);
    if step.is_conditional
        && let Some(url) = step.notifications.iter().find(is_unconditional)
    {
        let clause = if is_polling { rrdp::IF_MODIFIED_SINCE } else { rrdp::FETCH_REMEMBERED };
        breaches.push(Breach {
            clause,
            what: format!("requested {url} again without If-Modified-Since"),
            record: None,
        });
    }
    if let Some(url) = step.unwanted_urls.iter().find(|&url| urls.contains_key(url)) {
        let what = format!("requested {url}, a URL that appears only in an invalid certificate");
        breaches.push(Breach { clause: rrdp::VALID_CA_ONLY, what, record: None });
    }
    breaches
}

/// Why the validator did not come to what the step is about, if it did not.
pub fn missed(step: &Step, stress: Option<Stress>, report: &Report) -> Option<&'static str> {
    if step.damages_cache && !report.was_cache_damaged {
        return Some("the validator keeps no file in {cache}, so the test had no cache to damage");
    }
    let is_about_rsync = matches!(stress, Some(Stress::RsyncSilent | Stress::RsyncDrips | Stress::RsyncFloods));
    if is_about_rsync && !report.fetching.has_met_stressing_rsync {
        return Some("the validator did not connect to the server under test");
    }
    let urls = report.fetching.urls.as_ref()?;
    let mut reason = None;
    for url in &step.tested_urls {
        match urls.get(url) {
            Some(asked) => reason = Some(asked.missed?),
            None => reason = reason.or(Some("the validator did not request the file under test")),
        }
    }
    reason
}

#[test]
fn only_a_process_that_polls_must_send_its_condition_and_none_should_ask_for_a_revoked_ca() {
    let asked = crate::publish::Asked { is_conditional: false, missed: None };
    let fetching = Fetching { urls: Some([("a".into(), asked)].into()), ..Fetching::default() };
    let clauses =
        |step: &Step, is_polling| Vec::from_iter(breaches(step, &fetching, is_polling).iter().map(|one| one.clause.id));
    let conditional = Step { notifications: vec!["a".into()], is_conditional: true, ..Step::default() };
    assert_eq!(clauses(&conditional, true), ["rrdp.if-modified-since"]);
    assert_eq!(clauses(&conditional, false), ["rrdp.fetch-remembered"]);
    assert_eq!(clauses(&Step { unwanted_urls: vec!["a".into()], ..Step::default() }, false), ["rrdp.valid-ca-only"]);
}
