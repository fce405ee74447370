//! The finding that one problem belongs to.
//!
//! Waivers store the ids of findings, so an id must stay the same from release to release. Ids are made from the fields
//! of a result, and never from its `detail` or any other wording of ours.

use std::collections::BTreeSet;

use spec::index::Verdict;
use spec::{Clause, ObjectType, Profile, Topic, clauses};

use super::title::with_input;
use crate::system::log;
use crate::system::trace::{CrashSite, Language};
use crate::verdict::results::{
    CaseResult, Extent, Observed, Outcome, Problem, SanitizerReport, Severity, Sighting, Source, Termination,
};

pub struct Cause {
    pub id: String,
    pub title: String,
}

/// A finding that follows from what came out, whichever rule a case breaks.
struct Fixed {
    id: &'static str,
    title: &'static str,
}

const UNSTATED_ASN: Fixed =
    Fixed { id: "unstated-asn", title: "Outputs an AS number that differs from the one in its input." };
const UNSTATED_PREFIX: Fixed =
    Fixed { id: "unstated-prefix", title: "Outputs a prefix that differs from those in its input." };
const UNSTATED_MAX_LENGTH: Fixed =
    Fixed { id: "unstated-max-length", title: "Outputs a maxLength that differs from the one in its input." };
const UNSTATED_PROVIDER: Fixed =
    Fixed { id: "unstated-provider", title: "Outputs an ASPA provider that is not in its input." };
const UNSTATED_ONCE: Fixed = Fixed {
    id: "unstated-payload-once",
    title: "Invented a payload that is in no object (seen once, not reproduced).",
};
const NO_PROVIDERS: Fixed = Fixed { id: "no-providers", title: "Outputs an ASPA with an empty list of providers." };
const PARTLY_LOST: Fixed = Fixed { id: "partly-lost", title: "Outputs only some of the payloads of valid objects." };
const PARTLY_ACCEPTED: Fixed =
    Fixed { id: "partly-accepted", title: "Outputs some payloads of an invalid object instead of rejecting it all." };
const NEIGHBOUR_LOST: Fixed =
    Fixed { id: "neighbour-lost", title: "Drops a valid object because of another file in the same repository." };

/// The id of each hang begins with this, and this alone stands for all of them.
pub(super) const ANY_HANG: &str = "stall";
/// It stands between the id of a crash and its place.
const AT: &str = "-at-";
const OTHERS_LOST: &str = "other-cas-lost";
const WRONG_PAYLOAD: &str = "wrong-payload";
const NOT_SERVED: &str = "rejects-rtr-all-records";

/// All ids but those that are made from a log line, a clause or a case.
pub fn fixed_ids() -> BTreeSet<&'static str> {
    let of_payloads = [
        UNSTATED_ASN,
        UNSTATED_PREFIX,
        UNSTATED_MAX_LENGTH,
        UNSTATED_PROVIDER,
        UNSTATED_ONCE,
        NO_PROVIDERS,
        PARTLY_LOST,
        PARTLY_ACCEPTED,
        NEIGHBOUR_LOST,
    ];
    let of_topics = clauses::all().into_iter().filter_map(|clause| Some(clause.topic?.id));
    of_topics
        .chain(of_payloads.map(|fixed| fixed.id))
        .chain([ANY_HANG, OTHERS_LOST, WRONG_PAYLOAD, NOT_SERVED])
        .collect()
}

impl From<Fixed> for Cause {
    fn from(fixed: Fixed) -> Self {
        Self::new(fixed.id, fixed.title)
    }
}

impl Cause {
    fn new(id: impl Into<String>, title: impl Into<String>) -> Self {
        Self { id: id.into(), title: title.into() }
    }

    pub fn of(problem: Problem<'_>, profile: Profile) -> Self {
        match problem.source {
            Source::Outcome => of_outcome(problem.result, profile),
            Source::Sanitizer(report) => of_report(report),
            Source::SeenOnce(sighting) => of_sighting(sighting),
        }
    }
}

fn of_outcome(result: &CaseResult, profile: Profile) -> Cause {
    match result.outcome {
        Outcome::Crash => {
            let id = crash_id(result.ending.as_ref(), result.crash_site.as_ref(), &result.diagnostics);
            Cause::new(id, with_input(&how_it_ends(result), result))
        }
        Outcome::Timeout | Outcome::Stopped => {
            let part = if result.without_case { "valid".into() } else { part_under_test(result, profile) };
            Cause::new(format!("{ANY_HANG}-{part}"), with_input("Hangs", result))
        }
        _ if result.others_lost => {
            let updates = if result.step > Some(1) { " or updates" } else { "" };
            Cause::new(OTHERS_LOST, with_input(&format!("Drops the payloads{updates} of other CAs"), result))
        }
        Outcome::WrongPayload if result.is_of_protocol => match topic_of(result, profile) {
            Some(topic) => Cause::new(topic.id, topic.title),
            None => {
                Cause::new(format!("breaks-{}", rule_of(result)), with_input("Breaks a rule of RTR or HTTP", result))
            }
        },
        _ if result.is_of_rtr_server && result.severity == Some(Severity::LostPayload) && !is_about_slurm(result) => {
            Cause::new(NOT_SERVED, with_input("The RTR server does not pass a valid payload on to routers", result))
        }
        Outcome::WrongPayload => of_wrong_payload(result),
        Outcome::WronglyAccepted => of_acceptance(result, profile),
        Outcome::WronglyRejected => of_rejection(result),
        // These are a problem only against a baseline, and are in no finding.
        Outcome::Pass | Outcome::Allowed | Outcome::Collateral | Outcome::Unsupported | Outcome::Unobservable => {
            Cause::new(result.outcome.to_string(), "")
        }
    }
}

fn is_about_slurm(result: &CaseResult) -> bool {
    result.against.as_deref().and_then(clauses::find).is_some_and(|clause| clause.module() == "slurm")
}

fn of_report(report: &SanitizerReport) -> Cause {
    let file = report.place.rsplit('/').next().unwrap_or_default();
    Cause::new(&report.id, format!("{}: {}, in {file}.", report.sanitizer, report.fault))
}

fn of_sighting(sighting: &Sighting) -> Cause {
    if let Some(ending) = &sighting.ending {
        let place = sighting.crash_site.as_ref().map(|site| format!(" in {}", site.name())).unwrap_or_default();
        let id = crash_id(Some(ending), sighting.crash_site.as_ref(), &sighting.diagnostics);
        return Cause::new(format!("{id}-once"), format!("Crashed{place}: it {ending} (seen once, not reproduced)."));
    }
    match &sighting.against {
        Some(clause) => Cause::new(
            format!("breaks-{}-once", slug(clause.split('.'))),
            format!("Broke the rule {clause} (seen once, not reproduced)."),
        ),
        None => UNSTATED_ONCE.into(),
    }
}

/// The finding for a value that came out though the object does not state it, if the value has one of its own.
fn of_unstated_value(result: &CaseResult) -> Option<Fixed> {
    match result.extent? {
        Extent::UnstatedAsn => Some(UNSTATED_ASN),
        Extent::UnstatedPrefix => Some(UNSTATED_PREFIX),
        Extent::UnstatedMaxLength => Some(UNSTATED_MAX_LENGTH),
        Extent::UnstatedProvider => Some(UNSTATED_PROVIDER),
        Extent::Whole | Extent::Part | Extent::UnstatedMember | Extent::UnstatedValue => None,
    }
}

fn of_wrong_payload(result: &CaseResult) -> Cause {
    if let Some(unstated) = of_unstated_value(result) {
        unstated.into()
    } else if result.extent == Some(Extent::UnstatedMember) {
        Cause::new(format!("expands-{}", rule_of(result)), with_input("Expands an ASGroup to a wrong member", result))
    } else if result.gives_no_providers() {
        NO_PROVIDERS.into()
    } else if result.extent == Some(Extent::Part) {
        PARTLY_LOST.into()
    } else {
        Cause::new(WRONG_PAYLOAD, with_input("Outputs wrong payloads", result))
    }
}

fn of_acceptance(result: &CaseResult, profile: Profile) -> Cause {
    if let Some(unstated) = of_unstated_value(result) {
        return unstated.into();
    }
    if result.is_partly_accepted() {
        return PARTLY_ACCEPTED.into();
    }
    let Some(topic) = topic_of(result, profile) else {
        return Cause::new(format!("accepts-{}", rule_of(result)), with_input("Accepts an invalid object", result));
    };
    let is_of_later_step = result.step > Some(1);
    let title = if result.withholds_nothing(profile) {
        "Uses a publication point despite a missing or altered file that adds no payloads."
    } else if is_of_later_step && result.has_topic_of(clauses::repository::FILES_PRESENT, profile) {
        "Uses new objects from a fetch whose files do not match the manifest."
    } else if is_of_later_step && result.against.as_deref() == Some(clauses::path::NOT_AFTER.id) {
        "Keeps outputting payloads after their certificate has expired."
    } else {
        topic.title
    };
    Cause::new(topic.id, title)
}

fn of_rejection(result: &CaseResult) -> Cause {
    if result.step.is_some() {
        return match result.against.as_deref().and_then(clauses::find) {
            Some(duty) if duty == clauses::rrdp::FETCHED && result.observed == Observed::Accepted => Cause::new(
                refusal_id(duty),
                "Skips a CA's RRDP server in the first run if another CA has the same rsync module.",
            ),
            Some(duty) => Cause::new(refusal_id(duty), refusal_title(duty, result)),
            None => Cause::new(format!("rejects-{}", rule_of(result)), with_input("Ignores a valid update", result)),
        };
    }
    if result.expected == Verdict::Accept && !result.lost_only_sibling() {
        Cause::new(format!("rejects-{}", rule_of(result)), with_input("Rejects a valid object", result))
    } else {
        NEIGHBOUR_LOST.into()
    }
}

/// `duty` is the clause that obliges a validator to take a step of a scenario.
fn refusal_id(duty: &Clause) -> String {
    format!("rejects-{}", duty.id.replace('.', "-"))
}

fn refusal_title(duty: &Clause, result: &CaseResult) -> String {
    let of_clauses = [
        (clauses::rrdp::FETCHED, "Does not fetch or does not use a valid RRDP repository."),
        (clauses::rrdp::SNAPSHOT_INSTEAD, "Does not fall back to the RRDP snapshot when the deltas are unusable."),
        (clauses::rrdp::RETRIED, "Does not retry an RRDP snapshot after failing to fetch it."),
        (clauses::rrdp::DELTA_WHOLE, "Misses a valid RRDP update that follows a rejected delta."),
        (clauses::rrdp::OWN_OBJECTS, "Drops a CA's payloads because of what another RRDP server publishes."),
        (clauses::repository::SEPARATE_CAS, "Drops a CA's payloads because of what another CA publishes."),
        (clauses::slurm::ONLY_MATCHES, "Drops payloads that no valid filter in the SLURM file matches."),
        (clauses::slurm::BASE64, "Does not apply a valid SLURM file with an SKI in unpadded Base64url."),
        (clauses::slurm::KEY_ADDED, "Does not fully apply a valid SLURM file that asserts a router key."),
        (clauses::update::RECOVERY, "After a failed fetch, ignores the repository's next valid update."),
    ];
    if let Some((_, title)) = of_clauses.into_iter().find(|(clause, _)| *clause == duty) {
        return title.into();
    }
    let action = match duty.module() {
        "rrdp" => "Rejects a valid RRDP file",
        "http" => "Rejects a valid HTTP response",
        "rtr" => "Does not send routers a valid payload",
        "slurm" if duty.under(Profile::Legacy).is_none() => {
            "Does not fully apply a valid file of SLURM version 2 (a draft)"
        }
        "slurm" => "Does not fully apply a valid SLURM file",
        "ta" => "Rejects a valid trust anchor",
        "tal" => "Rejects a valid TAL",
        _ => "Ignores a valid update",
    };
    with_input(action, result)
}

fn topic_of(result: &CaseResult, profile: Profile) -> Option<&'static Topic> {
    result.chief_clause(profile)?.topic
}

/// The part of a validator that the case puts to the test, such as `path` or `rrdp`. A hang leaves no last words, so
/// this is all that tells two hangs apart.
fn part_under_test(result: &CaseResult, profile: Profile) -> String {
    match result.chief_clause(profile) {
        Some(clause) => clause.module().into(),
        None => slug(result.case.split('/').take(1)),
    }
}

/// What a case is about where no topic says so: the rule of its clause, or else the first words of its fault.
fn rule_of(result: &CaseResult) -> String {
    if let Some(clause) = result.against.iter().chain(&result.clauses).find_map(|id| clauses::find(id)) {
        return clause.id.split_once('.').map_or(clause.id, |(_, rule)| rule).into();
    }
    let fault = fault_of(&result.case);
    let words = slug(fault.split(['-', '/']).filter(|word| !has_digit(word)).take(2));
    if words.is_empty() { "object".into() } else { words }
}

/// A case's id without the words that only say which type, version or family the fault is applied to.
pub fn fault_of(case: &str) -> String {
    let (group, name) = case.split_once('/').unwrap_or(("", case));
    let words: Vec<&str> = name.split('-').filter(|word| !["legacy", "ipv4", "ipv6"].contains(word)).collect();
    let is_type = ObjectType::ALL.iter().any(|object_type| object_type.name() == group);
    if is_type || group.is_empty() { words.join("-") } else { format!("{group}/{}", words.join("-")) }
}

/// The verb of an outage's title.
fn how_it_ends(result: &CaseResult) -> String {
    match (&result.crash_site, &result.ending) {
        (Some(site), _) => format!("Crashes in {}", site.name()),
        (None, Some(ending @ Termination::Exit { .. })) if !ending.is_sure_bug() => "Exits with an error".into(),
        (None, Some(Termination::MemoryCap)) => "Exceeds the memory limit".into(),
        (None, Some(Termination::DiskCap)) => "Exceeds the disk limit".into(),
        (None, Some(Termination::OutputCap)) => "Prints without end".into(),
        (None, Some(Termination::BadOutput | Termination::MissingList)) => "Writes unusable output".into(),
        (None, Some(Termination::Exit { .. } | Termination::Signal { .. } | Termination::TimeLimit) | None) => {
            "Crashes".into()
        }
    }
}

/// The id that tells a crash from those at other places with the same cause, such as `crash-sigsegv-at-read-roa-12`.
pub(super) fn id_with_place(id: &str, site: &CrashSite) -> String {
    format!("{id}{AT}{}", hyphenated(&format!("{} {}", site.name(), site.file_and_position().1)))
}

pub fn without_place(id: &str) -> &str {
    id.split_once(AT).map_or(id, |(start, _)| start)
}

/// A crash is named after the cause that its log gives, or else after how it ended. In Go, Java and Python the message
/// says only what kind of error it is, so there it is named after its function.
fn crash_id(ending: Option<&Termination>, site: Option<&CrashSite>, last_words: &[String]) -> String {
    if let Some(site) = site {
        match site.language {
            Language::Go | Language::Java | Language::Python => return format!("crash-{}", hyphenated(&site.name())),
            Language::C | Language::Rust => {}
        }
    }
    if let Some(line) = log::cause(last_words) {
        // Paths and numbers differ from case to case.
        let words = slug(line.split(' ').filter(|word| !word.contains('/') && !has_digit(word)).take(2));
        if !words.is_empty() {
            return format!("crash-{words}");
        }
    }
    let how = match ending {
        Some(Termination::Signal { signal }) => slug([signal.as_str()]),
        Some(Termination::Exit { status }) => format!("status-{status}"),
        Some(Termination::MemoryCap) => "excess-memory".into(),
        Some(Termination::DiskCap) => "excess-disk".into(),
        Some(Termination::MissingList) => "no-list".into(),
        Some(Termination::BadOutput | Termination::OutputCap | Termination::TimeLimit) | None => "output".into(),
    };
    format!("crash-{how}")
}

fn has_digit(word: &str) -> bool {
    word.contains(|c: char| c.is_ascii_digit())
}

fn words_of(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty())
}

fn hyphenated(text: &str) -> String {
    Vec::from_iter(words_of(text)).join("-").to_lowercase()
}

/// At most three short words, in lower case and joined by hyphens.
fn slug<'a>(texts: impl IntoIterator<Item = &'a str>) -> String {
    let words: Vec<&str> = texts.into_iter().flat_map(words_of).filter(|word| word.len() <= 20).take(3).collect();
    words.join("-").to_lowercase()
}
