//! A failure that came once changes no outcome, since its case is not known. It is a finding if only the validator can
//! have caused it, and a note if the machine can have too.

use spec::Profile;

use crate::attempt::Symptom;
use crate::observe::Unrepeated;
use crate::verdict::results::{Severity, Sighting};

/// More cases than this say nothing about where to look.
const MOST_NAMED: usize = 20;

/// `None` for a failure that is only a note.
fn severity_of(symptom: Symptom, profile: Profile) -> Option<Severity> {
    match symptom {
        Symptom::Crash => Some(Severity::Outage),
        Symptom::Unmarked => Some(Severity::FalsePayload),
        Symptom::Protocol(clause) => clause.obliges_rejection(profile).then(|| Severity::of_breaking(clause)),
        Symptom::BadExit | Symptom::Hang | Symptom::Cap | Symptom::Loss | Symptom::Stale | Symptom::Refusal => None,
    }
}

/// The failures that are findings. Those of the same kind give one sighting.
pub(super) fn sightings(unrepeated: &[&Unrepeated], profile: Profile) -> Vec<Sighting> {
    let mut all: Vec<Sighting> = Vec::new();
    for once in unrepeated {
        let Some(severity) = severity_of(once.failure.symptom, profile) else { continue };
        let sighting = Sighting {
            severity,
            ending: once.failure.termination.clone(),
            crash_site: once.failure.crash_site.clone(),
            against: if let Symptom::Protocol(clause) = once.failure.symptom { Some(clause.id.into()) } else { None },
            cases: if once.cases.len() <= MOST_NAMED { once.cases.clone() } else { Vec::new() },
            waived: None,
            detail: in_words(once),
            diagnostics: once.failure.last_words.clone(),
        };
        let is_same = |known: &Sighting| {
            known.ending == sighting.ending
                && known.crash_site == sighting.crash_site
                && known.against == sighting.against
        };
        if !all.iter().any(is_same) {
            all.push(sighting);
        }
    }
    all
}

/// The failures that are no findings. Each note has its text in the first line, and the validator's log in the others.
pub fn notes(unrepeated: &[Unrepeated], profile: Profile) -> Vec<String> {
    let mut notes = Vec::new();
    for once in unrepeated {
        if severity_of(once.failure.symptom, profile).is_none() {
            let mut lines = vec![in_words(once)];
            lines.extend(once.failure.last_words.iter().cloned());
            notes.push(lines.join("\n"));
        }
    }
    notes
}

fn in_words(once: &Unrepeated) -> String {
    let published = match once.cases.len() {
        0 => "with only a valid CA published".into(),
        1..=3 => format!("on {}", once.cases.join(", ")),
        count => format!("in a run of {count} cases"),
    };
    format!("it {}. This happened once, {published}, and not when the run was repeated", once.failure.description)
}
