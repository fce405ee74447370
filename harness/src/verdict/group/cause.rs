//! The finding that one problem belongs to.
//!
//! Waivers store the ids of findings, so an id must stay the same from release to release. Ids are made from the fields
//! of a result, and never from its `detail` or any other wording of ours.

use std::collections::BTreeSet;

use spec::index::Verdict;
use spec::{Clause, ObjectType, Profile, Topic, clauses};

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
    Fixed { id: "unstated-asn", title: "An AS number comes out that the object does not state." };
const UNSTATED_PREFIX: Fixed =
    Fixed { id: "unstated-prefix", title: "A prefix comes out that the ROA does not state." };
const UNSTATED_MAX_LENGTH: Fixed =
    Fixed { id: "unstated-max-length", title: "A maxLength comes out that the ROA does not state." };
const UNSTATED_PROVIDER: Fixed =
    Fixed { id: "unstated-provider", title: "A provider comes out that the ASPA does not state." };
const UNSTATED_ONCE: Fixed =
    Fixed { id: "unstated-payload-once", title: "Seen once: a payload came out that no object states." };
const NO_PROVIDERS: Fixed = Fixed { id: "no-providers", title: "A customer comes out with no provider." };
const PARTLY_LOST: Fixed = Fixed { id: "partly-lost", title: "Only part of what is valid comes out." };
const WRONG_PAYLOAD: Fixed = Fixed { id: "wrong-payload", title: "Payloads come out that are not permitted ones." };
const PARTLY_ACCEPTED: Fixed = Fixed { id: "partly-accepted", title: "Part of an invalid object comes out." };
const NOT_SERVED: Fixed =
    Fixed { id: "rejects-rtr-all-records", title: "The RTR server drops a payload that the validator gave it." };
const NEIGHBOUR_LOST: Fixed = Fixed { id: "neighbour-lost", title: "A valid object is lost with the one beside it." };

/// The id of each hang begins with this, and this alone stands for all of them.
pub(super) const ANY_HANG: &str = "stall";
/// It stands between the id of a crash and its place.
const AT: &str = "-at-";
const OTHERS_LOST: &str = "other-cas-lost";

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
        WRONG_PAYLOAD,
        PARTLY_ACCEPTED,
        NOT_SERVED,
        NEIGHBOUR_LOST,
    ];
    let of_topics = clauses::all().into_iter().filter_map(|clause| Some(clause.topic?.id));
    of_topics.chain(of_payloads.map(|fixed| fixed.id)).chain([ANY_HANG, OTHERS_LOST]).collect()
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
            Cause::new(id, format!("The validator {} on {}.", how_it_ends(result), input_of(result, profile)))
        }
        Outcome::Timeout | Outcome::Stopped => {
            let part = if result.without_case { "valid".into() } else { part_under_test(result, profile) };
            Cause::new(format!("{ANY_HANG}-{part}"), format!("The validator hangs on {}.", input_of(result, profile)))
        }
        _ if result.others_lost => {
            let updates = if result.step > Some(1) { " or updates" } else { "" };
            Cause::new(OTHERS_LOST, format!("Other CAs lose their payloads{updates} to {}.", input_of(result, profile)))
        }
        Outcome::WrongPayload if result.is_of_protocol => match topic_of(result, profile) {
            Some(topic) => Cause::new(topic.id, topic.title),
            None => Cause::new(format!("breaks-{}", rule_of(result)), "A rule of a protocol is broken."),
        },
        _ if result.is_of_rtr_server && result.severity == Some(Severity::LostPayload) && !is_about_slurm(result) => {
            NOT_SERVED.into()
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
        let id = crash_id(Some(ending), sighting.crash_site.as_ref(), &sighting.diagnostics);
        return Cause::new(format!("{id}-once"), format!("Seen once: the validator {ending}."));
    }
    match &sighting.against {
        Some(clause) => Cause::new(
            format!("breaks-{}-once", slug(clause.split('.'))),
            format!("Seen once: the validator broke the rule {clause}."),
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
        Cause::new(format!("expands-{}", rule_of(result)), "A group expands to a member that it must not have.")
    } else if result.gives_no_providers() {
        NO_PROVIDERS.into()
    } else if result.extent == Some(Extent::Part) {
        PARTLY_LOST.into()
    } else {
        WRONG_PAYLOAD.into()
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
        return Cause::new(format!("accepts-{}", rule_of(result)), "An object that must be rejected is accepted.");
    };
    let is_of_later_step = result.step > Some(1);
    let title = if result.withholds_nothing(profile) {
        "A missing or changed file is overlooked if it would give no payload."
    } else if is_of_later_step && result.has_topic_of(clauses::repository::FILES_PRESENT, profile) {
        "Payloads of a failed fetch come out, alone or beside the cached ones."
    } else if is_of_later_step && result.against.as_deref() == Some(clauses::path::NOT_AFTER.id) {
        "Payloads still come out after their certificate has expired."
    } else {
        topic.title
    };
    Cause::new(topic.id, title)
}

fn of_rejection(result: &CaseResult) -> Cause {
    if result.step.is_some() {
        return match result.against.as_deref().and_then(clauses::find) {
            Some(duty) if duty == clauses::rrdp::FETCHED && result.observed == Observed::Accepted => {
                Cause::new(refusal_id(duty), "The RRDP server of a CA in a known rsync module is asked a run late.")
            }
            Some(duty) => Cause::new(refusal_id(duty), refusal_title(duty)),
            None => Cause::new(format!("rejects-{}", rule_of(result)), "A valid update is not taken."),
        };
    }
    if result.expected == Verdict::Accept && !result.lost_only_sibling() {
        Cause::new(format!("rejects-{}", rule_of(result)), "A valid object is rejected.")
    } else {
        NEIGHBOUR_LOST.into()
    }
}

/// `duty` is the clause that obliges a validator to take a step of a scenario.
fn refusal_id(duty: &Clause) -> String {
    format!("rejects-{}", duty.id.replace('.', "-"))
}

fn refusal_title(duty: &Clause) -> &'static str {
    let of_clauses = [
        (clauses::rrdp::FETCHED, "A valid RRDP repository is not fetched or not used."),
        (clauses::rrdp::SNAPSHOT_INSTEAD, "An update that only a snapshot can bring is not taken."),
        (clauses::rrdp::RETRIED, "A snapshot that could not be fetched is not tried again."),
        (clauses::rrdp::DELTA_WHOLE, "A valid update is lost after a delta that was rejected."),
        (clauses::rrdp::OWN_OBJECTS, "A CA loses payloads to what another RRDP server says."),
        (clauses::repository::SEPARATE_CAS, "A CA loses its payloads to what another CA publishes."),
        (clauses::slurm::ONLY_MATCHES, "A SLURM file makes it drop payloads that no valid filter matches."),
        (clauses::slurm::BASE64, "A valid SLURM file with an SKI in unpadded Base64url is not applied."),
        (clauses::slurm::KEY_ADDED, "A valid SLURM file that asserts a router key is not applied in full."),
        (clauses::update::RECOVERY, "After a failed fetch, the next valid update is ignored."),
    ];
    if let Some((_, title)) = of_clauses.into_iter().find(|(clause, _)| *clause == duty) {
        return title;
    }
    match duty.module() {
        "rrdp" => "A valid RRDP file is not used.",
        "http" => "An answer that HTTP allows is not used.",
        "rtr" => "A valid payload does not reach routers.",
        "slurm" if duty.under(Profile::Legacy).is_none() => {
            "A valid file of SLURM version 2, a draft, is not applied in full."
        }
        "slurm" => "A valid SLURM file is not applied in full.",
        "ta" => "A valid trust anchor is rejected.",
        "tal" => "A valid TAL is rejected.",
        _ => "A valid update is not taken.",
    }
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

/// What was published in an outage, to end a title.
fn input_of(result: &CaseResult, profile: Profile) -> String {
    if result.without_case {
        return if result.step > Some(1) { "a valid update" } else { "a valid repository" }.into();
    }
    if !result.together_with.is_empty() {
        return "several cases together".into();
    }
    let input = match part_under_test(result, profile).as_str() {
        "http" => "an HTTP answer",
        "rrdp" => "what an RRDP server sends",
        "rtr" => "what a router sends",
        "slurm" => "a SLURM file",
        "ta" | "tal" => "a trust anchor or its TAL",
        _ if result.step > Some(1) => "an update of one CA",
        _ if result.step.is_some() => "what one CA publishes",
        _ => "one object",
    };
    input.into()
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
        (Some(site), _) => format!("crashes in {}", site.name()),
        (None, Some(ending @ Termination::Exit { .. })) if !ending.is_sure_bug() => "exits with an error".into(),
        (None, _) => "crashes".into(),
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
