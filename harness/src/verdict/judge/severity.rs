//! The severity of a result. It follows from what came out and from the kind of rule, never from a validator's name.

use spec::{Profile, clauses};

use crate::verdict::results::{CaseResult, Extent, Outcome, Severity};

/// `None` for a result that does not fail.
pub fn severity_of(result: &CaseResult, profile: Profile) -> Option<Severity> {
    let severity = match result.outcome {
        Outcome::Pass | Outcome::Allowed | Outcome::Stopped | Outcome::Collateral => return None,
        Outcome::Unsupported | Outcome::Unobservable => return None,
        // Without the sanitizer, the validator would have gone on.
        Outcome::Crash if result.ending_report().is_some() => Severity::Sanitizer,
        Outcome::Crash | Outcome::Timeout => Severity::Outage,
        Outcome::WronglyRejected | Outcome::WronglyAccepted | Outcome::WrongPayload if result.others_lost => {
            Severity::Outage
        }
        Outcome::WronglyRejected if can_fall_back_on_rsync(result) => Severity::Protocol,
        Outcome::WronglyRejected => Severity::LostPayload,
        Outcome::WronglyAccepted => of_acceptance(result, profile),
        Outcome::WrongPayload => of_wrong_payload(result, profile),
    };
    Some(severity)
}

/// Whether the validator failed to fetch a sound RRDP file because of its form, or of an HTTP answer before it. The
/// scenario has rsync off, and so does not show that payloads would be lost with it.
fn can_fall_back_on_rsync(result: &CaseResult) -> bool {
    let Some(duty) = result.against.as_deref().and_then(clauses::find) else { return false };
    let is_about_http = result.clauses.iter().filter_map(|id| clauses::find(id)).any(|one| one.module() == "http");
    let is_about_form = [clauses::rrdp::XML_FORMS, clauses::rrdp::SERIAL_UNBOUNDED].contains(&duty);
    let is_about_retry = duty == clauses::rrdp::RETRIED;
    // A validator that uses no RRDP server at all has a greater fault than this.
    (is_about_http || is_about_form || is_about_retry) && duty != clauses::rrdp::FETCHED
}

fn of_acceptance(result: &CaseResult, profile: Profile) -> Severity {
    if result.extent.is_some_and(Extent::is_unstated) {
        return Severity::FalsePayload;
    }
    // The ROA has a prefix that its EE certificate lacks, but only the other prefixes came out.
    let keeps_to_signer =
        result.signer_holds == Some(true) && result.has_topic_of(clauses::roa::PREFIXES_HELD, profile);
    if keeps_to_signer || result.withholds_nothing(profile) {
        return Severity::Malformed;
    }
    match result.chief_clause(profile).map_or(Severity::Malformed, Severity::of_breaking) {
        // What comes out only in part has not kept its meaning.
        Severity::Encoding if result.extent == Some(Extent::Part) => Severity::Malformed,
        severity => severity,
    }
}

fn of_wrong_payload(result: &CaseResult, profile: Profile) -> Severity {
    if result.is_of_protocol {
        result.chief_clause(profile).map_or(Severity::Protocol, Severity::of_breaking)
    } else if result.extent == Some(Extent::Part) && !result.gives_no_providers() {
        Severity::LostPayload
    } else {
        Severity::FalsePayload
    }
}
