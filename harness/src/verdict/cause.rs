//! The id and the title of the finding that one failure belongs to.

use std::collections::BTreeSet;

use spec::index::Verdict;
use spec::{Clause, Profile, clauses};

use super::case_result::{CaseResult, Outcome};
use super::extent::Extent;
use super::failure::Failure;
use crate::system::log;

/// The findings that follow from what came out, whichever rule a case breaks. Their ids are the same in every run.
const OF_PAYLOADS: [(&str, &str); 9] = [
    ("unstated-asn", "An AS number comes out that the object does not state."),
    ("unstated-prefix", "A prefix comes out that the ROA does not state."),
    ("unstated-max-length", "A maxLength comes out that the ROA does not state."),
    ("unstated-provider", "A provider comes out that the ASPA does not state."),
    ("no-providers", "A customer comes out with no provider."),
    ("partly-lost", "Only part of what is valid comes out."),
    ("wrong-payload", "Payloads come out that are not permitted ones."),
    ("partly-accepted", "Part of an invalid object comes out."),
    ("neighbour-lost", "A valid object is lost with the one beside it."),
];
pub(super) const STALL: &str = "stall";
const OTHERS_LOST: &str = "other-cas-lost";

/// All ids but those that are made from a log line, a clause or a case.
pub fn fixed_ids() -> BTreeSet<&'static str> {
    let of_topics = clauses::all().into_iter().filter_map(|clause| Some(clause.topic?.id));
    of_topics.chain(OF_PAYLOADS.map(|(id, _)| id)).chain([STALL, OTHERS_LOST]).collect()
}

/// The id and the title of a failure's finding.
pub fn cause(Failure { result, report }: Failure<'_>, profile: Profile) -> (String, String) {
    if let Some(report) = report {
        let file = report.place.rsplit('/').next().unwrap_or_default();
        return (report.id.clone(), format!("{}: {}, in {file}.", report.sanitizer, report.fault));
    }
    let [asn, prefix, max_length, provider, no_providers, partly_lost, wrong, partly_accepted, neighbour] =
        OF_PAYLOADS.map(|(id, title)| move || (id.to_owned(), title.to_owned()));
    let fixed = |id: &str, title: &str| (id.to_owned(), title.to_owned());
    let (culprit, s) = match result.step {
        _ if !result.together_with.is_empty() => ("Several cases together", ""),
        Some(2..) if result.expected == Verdict::Accept => ("A valid update", "s"),
        Some(_) => ("What one server publishes", "s"),
        None => ("One object", "s"),
    };
    match (result.outcome, result.extent) {
        (Outcome::Crash, _) => (format!("crash-{}", way_of_ending(result)), format!("{culprit} end{s} the validator.")),
        (Outcome::Timeout, _) => fixed(STALL, &format!("{culprit} stall{s} the validator.")),
        _ if result.others_lost => {
            let updates = if result.step > Some(1) { " or updates" } else { "" };
            fixed(OTHERS_LOST, &format!("{culprit} cost{s} other CAs their payloads{updates}."))
        }
        _ if result.is_of_protocol => match result.chief_clause(profile).and_then(|clause| clause.topic) {
            Some(topic) => fixed(topic.id, topic.title),
            None => fixed(&format!("breaks-{}", area(result)), "A rule of a protocol is broken."),
        },
        (Outcome::WrongPayload, Some(Extent::UnstatedMember)) => {
            fixed(&format!("expands-{}", area(result)), "A group expands to a member that it must not have.")
        }
        (_, Some(Extent::UnstatedAsn)) => asn(),
        (_, Some(Extent::UnstatedPrefix)) => prefix(),
        (_, Some(Extent::UnstatedMaxLength)) => max_length(),
        (_, Some(Extent::UnstatedProvider)) => provider(),
        (Outcome::WrongPayload, _) if result.gives_no_providers() => no_providers(),
        (Outcome::WrongPayload, Some(Extent::Part)) => partly_lost(),
        (Outcome::WrongPayload, _) => wrong(),
        (Outcome::WronglyAccepted, Some(Extent::Part)) => partly_accepted(),
        (Outcome::WronglyAccepted, _) => match result.chief_clause(profile).and_then(|clause| clause.topic) {
            Some(topic) if result.withholds_nothing(profile) => {
                fixed(topic.id, "A missing or changed file is overlooked if it would give no payload.")
            }
            Some(topic) if result.step > Some(1) && Some(topic) == clauses::repository::FILES_PRESENT.topic => {
                fixed(topic.id, "Payloads of a failed fetch come out where the cached ones are due.")
            }
            Some(topic) if result.step > Some(1) && result.against.as_deref() == Some(clauses::path::NOT_AFTER.id) => {
                fixed(topic.id, "Payloads still come out after their certificate has expired.")
            }
            Some(topic) => fixed(topic.id, topic.title),
            None => fixed(&format!("accepts-{}", area(result)), "An object that must be rejected is accepted."),
        },
        _ if result.step.is_some() => {
            let duty = result.against.as_deref().and_then(clauses::find);
            let id = duty.map_or_else(|| format!("rejects-{}", area(result)), refusal_id);
            fixed(&id, refusal_in_scenario(duty.map_or("", |clause| clause.id)))
        }
        _ if result.expected == Verdict::Accept => {
            fixed(&format!("rejects-{}", area(result)), "A valid object is rejected.")
        }
        _ => neighbour(),
    }
}

pub(super) fn refusal_id(duty: &Clause) -> String {
    format!("rejects-{}", duty.id.replace('.', "-"))
}

fn refusal_in_scenario(duty: &str) -> &'static str {
    match duty.split('.').next() {
        _ if duty == clauses::rrdp::SNAPSHOT_INSTEAD.id => "An update that only a snapshot can bring is not taken.",
        _ if duty == clauses::rrdp::DELTA_WHOLE.id => "A valid update is lost after a delta that was rejected.",
        _ if duty == clauses::rrdp::OWN_OBJECTS.id => "A CA loses payloads to what another RRDP server says.",
        _ if duty == clauses::update::RECOVERY.id => "After a failure, what is in order again is not used.",
        Some("rrdp") => "A valid RRDP file is not used.",
        Some("http") => "An answer that HTTP allows is not used.",
        Some("rtr") => "A valid payload does not reach routers.",
        Some("ta") => "A valid trust anchor is rejected.",
        Some("tal") => "A valid TAL is rejected.",
        _ => "A valid update is not taken.",
    }
}

/// What a case is about where no topic says so: its clause, or else the first words of its fault.
fn area(result: &CaseResult) -> String {
    if let Some(clause) = result.against.iter().chain(&result.clauses).find_map(|id| clauses::find(id)) {
        return clause.id.split_once('.').map_or(clause.id, |(_, rule)| rule).into();
    }
    let fault = fault_of(&result.case);
    let words = fault.split(['-', '/']).filter(|word| !word.contains(|c: char| c.is_ascii_digit()));
    Some(slug(words.take(2))).filter(|area| !area.is_empty()).unwrap_or("object".into())
}

/// A case's id without what only says which type, version or family the fault is applied to.
pub fn fault_of(case: &str) -> String {
    let (subject, name) = case.split_once('/').unwrap_or(("", case));
    let is_type = spec::ObjectType::ALL.iter().any(|object_type| object_type.name() == subject);
    let words: Vec<&str> = name.split('-').filter(|word| !["legacy", "ipv4", "ipv6"].contains(word)).collect();
    if is_type || subject.is_empty() { words.join("-") } else { format!("{subject}/{}", words.join("-")) }
}

/// Two crashes are taken for one if the validator's last words, or else its ways of ending, are the same.
fn way_of_ending(result: &CaseResult) -> String {
    let is_plain = |word: &&str| !word.contains('/') && !word.contains(|c: char| c.is_ascii_digit());
    let by_log = log::cause(&result.diagnostics).map(|line| slug(line.split(' ').filter(is_plain).take(2)));
    let detail = result.detail.as_deref().unwrap_or_default();
    let by_detail = || match detail.split(' ').find(|word| word.starts_with("SIG")) {
        Some(signal) => slug([signal].into_iter()),
        None => detail.split_once("with ").map_or("output".into(), |(_, status)| slug(status.split(' ').take(2))),
    };
    by_log.filter(|slug| !slug.is_empty()).unwrap_or_else(by_detail)
}

fn slug<'a>(words: impl Iterator<Item = &'a str>) -> String {
    let parts = words.flat_map(|word| word.split(|c: char| !c.is_ascii_alphanumeric()));
    let parts: Vec<&str> = parts.filter(|part| (1..=20).contains(&part.len())).take(3).collect();
    parts.join("-").to_lowercase()
}
