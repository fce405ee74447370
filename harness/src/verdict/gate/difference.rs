//! Compares one result with the baseline's result for the same case.
//!
//! Every field is compared but log lines and costs, and each `match` here names every outcome and field. So a new one
//! does not compile until it has a rule, and a difference that no rule calls better or changed is worse.

use std::collections::BTreeSet;

use spec::{Fact, Payloads};
use strum::Display;

use crate::verdict::results::{CaseResult, Outcome, Untested};

/// Of several differences in one result, the last in this order counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effect {
    Same,
    /// The validator does the same, and only our words about it differ.
    Reworded,
    /// The validator does the same, and the suite expects something else.
    JudgedAnew,
    Better,
    /// The validator has made another permitted choice.
    Changed,
    Worse,
}

#[derive(Debug)]
pub struct Difference {
    pub effect: Effect,
    /// What differs, where the outcome is the same. Its subject is the validator, or else is named.
    pub how: Option<String>,
}

/// Whether one release of the suite wrote both results.
#[derive(Clone, Copy, PartialEq)]
pub enum Releases {
    Same,
    Different,
}

#[derive(Clone, Copy, PartialEq, Display)]
#[strum(serialize_all = "snake_case")]
enum Field {
    Expected,
    Observed,
    Outcome,
    Step,
    Against,
    IsOfProtocol,
    Severity,
    Ending,
    CrashSite,
    IsOfRtrServer,
    Payloads,
    Due,
    Extent,
    SignerHolds,
    Advice,
    Clauses,
    Subject,
    WithholdsNoPayload,
    SiblingLost,
    OthersLost,
    Untested,
    TogetherWith,
    WithoutCase,
    As0Ignored,
    Varies,
    Waived,
    Sanitizer,
    SeenOnce,
    Detail,
    Description,
}

pub fn compare(before: &CaseResult, now: &CaseResult, releases: Releases) -> Difference {
    let fields = differing_fields(before, now);
    let has_other_rule = fields.contains(&Field::Expected) || fields.contains(&Field::Clauses);
    if has_other_rule && does_the_same(before, now) {
        return Difference { effect: Effect::JudgedAnew, how: None };
    }
    if before.outcome != now.outcome {
        return Difference { effect: of_outcomes(before, now), how: None };
    }
    if now.outcome.fails() && before.step != now.step {
        // The other fields are about different steps, so they cannot be compared.
        return of_failing_step(before, now);
    }

    let pair = Pair { before, now, releases, fields: &fields };
    let differences = fields.iter().map(|&field| pair.of_field(field));
    // Of equal effects, the first field says most.
    let greatest = differences.rev().max_by_key(|difference| difference.effect);
    match greatest {
        None => Difference { effect: Effect::Same, how: None },
        // One release words the same behaviour in the same way. So the detail shows what no other field records, such
        // as the code of an Error Report.
        Some(Difference { effect: Effect::Reworded, .. })
            if releases == Releases::Same && fields.contains(&Field::Detail) =>
        {
            pair.of_detail(Effect::Changed)
        }
        Some(difference) => difference,
    }
}

fn differing_fields(before: &CaseResult, now: &CaseResult) -> Vec<Field> {
    // No `..` here: a new field must be compared, or be left out by name.
    let CaseResult {
        case: _,
        cost: _,
        diagnostics: _,
        expected,
        observed,
        outcome,
        step,
        against,
        is_of_protocol,
        severity,
        ending,
        crash_site,
        is_of_rtr_server,
        payloads,
        due,
        extent,
        signer_holds,
        advice,
        clauses,
        subject,
        withholds_no_payload,
        sibling_lost,
        others_lost,
        untested,
        together_with,
        without_case,
        as0_ignored,
        varies,
        waived,
        sanitizer,
        seen_once,
        detail,
        description,
    } = before;
    let all = [
        (Field::Expected, *expected != now.expected),
        (Field::Outcome, *outcome != now.outcome),
        (Field::Severity, *severity != now.severity),
        (Field::Advice, *advice != now.advice),
        (Field::Payloads, *payloads != now.payloads),
        (Field::Observed, *observed != now.observed),
        (Field::Step, *step != now.step),
        (Field::Against, *against != now.against),
        (Field::IsOfProtocol, *is_of_protocol != now.is_of_protocol),
        (Field::Ending, *ending != now.ending),
        (Field::CrashSite, *crash_site != now.crash_site),
        (Field::IsOfRtrServer, *is_of_rtr_server != now.is_of_rtr_server),
        (Field::Due, *due != now.due),
        (Field::Extent, *extent != now.extent),
        (Field::SignerHolds, *signer_holds != now.signer_holds),
        (Field::Clauses, *clauses != now.clauses),
        (Field::Subject, *subject != now.subject),
        (Field::WithholdsNoPayload, *withholds_no_payload != now.withholds_no_payload),
        (Field::SiblingLost, *sibling_lost != now.sibling_lost),
        (Field::OthersLost, *others_lost != now.others_lost),
        (Field::Untested, *untested != now.untested),
        (Field::TogetherWith, *together_with != now.together_with),
        (Field::WithoutCase, *without_case != now.without_case),
        (Field::As0Ignored, *as0_ignored != now.as0_ignored),
        (Field::Varies, *varies != now.varies),
        (Field::Waived, *waived != now.waived),
        (Field::Sanitizer, *sanitizer != now.sanitizer),
        (Field::SeenOnce, *seen_once != now.seen_once),
        (Field::Detail, *detail != now.detail),
        (Field::Description, *description != now.description),
    ];
    all.into_iter().filter(|&(_, differs)| differs).map(|(field, _)| field).collect()
}

/// Whether the validator did the same in both, whatever the suite made of it.
fn does_the_same(before: &CaseResult, now: &CaseResult) -> bool {
    let has_same_payloads = match (&before.payloads, &now.payloads) {
        (Some(before), Some(now)) => before == now,
        // A result without payloads had the expected ones, and those are never wrong payloads.
        _ => now.outcome != Outcome::WrongPayload || before.outcome == Outcome::WrongPayload,
    };
    let is_newly_untested = now.outcome == Outcome::Unsupported && before.outcome != Outcome::Unsupported;
    has_same_payloads
        && !is_newly_untested
        && before.observed == now.observed
        && before.ending == now.ending
        && before.sibling_lost == now.sibling_lost
        && before.others_lost == now.others_lost
        && before.is_of_protocol == now.is_of_protocol
}

/// The effect of another outcome.
fn of_outcomes(before: &CaseResult, now: &CaseResult) -> Effect {
    use Outcome::*;
    // A validator that crashed or hung lost all payloads, so whatever it loses now is less.
    let had_finished = before.ending.is_none();
    if had_finished && now.others_lost && !before.others_lost {
        return Effect::Worse;
    }
    match (before.outcome, now.outcome) {
        // The case fails, or is stopped, and did not do so in this way before.
        (_, WronglyAccepted | WronglyRejected | WrongPayload | Crash | Timeout | Stopped) => Effect::Worse,

        // The case has lost its control or its type. If it had passed, the job has lost a guard.
        (Pass | Collateral, Unsupported) => Effect::Worse,
        (Allowed | Unobservable | Stopped, Unsupported) => Effect::Changed,
        (WronglyAccepted | WronglyRejected | WrongPayload | Crash | Timeout, Unsupported) => Effect::Changed,

        // The verdict is right, and the sibling is lost. That is a gain only if it was lost before too.
        (Crash | Timeout | Stopped, Collateral) => Effect::Better,
        (WronglyAccepted | WronglyRejected | WrongPayload | Unsupported, Collateral) if before.sibling_lost => {
            Effect::Better
        }
        (WronglyAccepted | WronglyRejected | WrongPayload | Unsupported, Collateral) => Effect::Worse,
        (Pass | Allowed | Unobservable, Collateral) => Effect::Worse,

        // The case is in order now.
        (WronglyAccepted | WronglyRejected | WrongPayload | Crash | Timeout, Pass | Allowed | Unobservable) => {
            Effect::Better
        }
        (Stopped | Collateral | Unsupported, Pass | Allowed | Unobservable) => Effect::Better,
        (Allowed, Unobservable) | (Unobservable, Allowed) => Effect::Changed,

        // No validator can cause these under the same expectation.
        (Pass, Allowed | Unobservable) | (Allowed | Unobservable, Pass) => Effect::Worse,

        (Pass, Pass) | (Allowed, Allowed) | (Unobservable, Unobservable) => Effect::Same,
        (Collateral, Collateral) | (Unsupported, Unsupported) => Effect::Same,
    }
}

/// The scenario has the same failing outcome in another step.
fn of_failing_step(before: &CaseResult, now: &CaseResult) -> Difference {
    let (Some(earlier), Some(step)) = (before.step, now.step) else { return differs_in(Field::Step, Effect::Worse) };
    if step < earlier {
        because(Effect::Worse, format!("now fails earlier, in step {step}"))
    } else if now.severity < before.severity || now.ending != before.ending {
        because(Effect::Worse, format!("now fails differently, in step {step}"))
    } else {
        because(Effect::Better, format!("now fails later, in step {step}"))
    }
}

/// Two results with the same outcome.
struct Pair<'a> {
    before: &'a CaseResult,
    now: &'a CaseResult,
    releases: Releases,
    fields: &'a [Field],
}

impl Pair<'_> {
    fn of_field(&self, field: Field) -> Difference {
        let Self { before, now, .. } = *self;
        let fails = now.outcome.fails();
        match field {
            // What the suite expects.
            Field::Expected | Field::Clauses | Field::Due => differs_in(field, Effect::JudgedAnew),
            Field::Subject | Field::WithholdsNoPayload => differs_in(field, Effect::JudgedAnew),
            Field::Against if self.releases == Releases::Different => differs_in(field, Effect::JudgedAnew),

            // Our words. Sanitizer reports and sightings are compared by their findings, over the whole run.
            Field::Description | Field::Varies | Field::Waived => differs_in(field, Effect::Reworded),
            Field::Sanitizer | Field::SeenOnce => differs_in(field, Effect::Reworded),
            Field::Detail => self.of_detail(Effect::Reworded),

            // The choices of a case that does not fail.
            Field::Payloads if !fails || now.is_of_protocol => self.of_choice(),
            Field::Observed | Field::Step | Field::Untested if !fails => differs_in(field, Effect::Changed),
            Field::Ending if now.outcome == Outcome::Stopped => self.of_ending(Effect::Changed),
            Field::Advice => match &now.advice {
                Some(clause) => because(Effect::Changed, format!("no longer follows the recommendation {clause}")),
                None => because(Effect::Better, "now follows a SHOULD that it did not follow"),
            },
            Field::As0Ignored if now.as0_ignored => because(Effect::Changed, "now outputs AS 0 as a provider"),
            Field::As0Ignored => because(Effect::Better, "no longer outputs AS 0 as a provider"),

            // Harm to other objects.
            Field::SiblingLost if !now.sibling_lost => because(Effect::Better, "no longer drops the sibling ROA"),
            Field::SiblingLost if self.may_lose_sibling() => because(Effect::Changed, "now drops the sibling ROA"),
            Field::SiblingLost => because(Effect::Worse, "now drops the sibling ROA"),
            Field::OthersLost if !now.others_lost => because(Effect::Better, "no longer drops other CAs' payloads"),
            Field::OthersLost => because(Effect::Worse, "now drops other CAs' payloads"),

            // How a case fails.
            Field::Severity => match (before.severity, now.severity) {
                (Some(was), Some(is)) if is > was => because(Effect::Better, format!("less serious: {is}, not {was}")),
                (Some(was), Some(is)) => because(Effect::Worse, format!("more serious: {is}, not {was}")),
                (None, _) | (_, None) => differs_in(field, Effect::Worse),
            },
            Field::Payloads => self.of_wrong_payloads(),
            Field::Ending if now.ending.is_none() && !matches!(now.outcome, Outcome::Crash | Outcome::Timeout) => {
                because(Effect::Better, "is no longer stopped in a later step")
            }
            Field::Ending => self.of_ending(Effect::Worse),
            Field::CrashSite => match (&before.crash_site, &now.crash_site) {
                // Any edit moves the lines.
                (Some(was), Some(is)) if was.name() == is.name() => differs_in(field, Effect::Reworded),
                (Some(was), Some(is)) => {
                    because(Effect::Worse, format!("now crashes in {}, not {}", is.name(), was.name()))
                }
                // Another build of the same source may print a trace, or none.
                (None, _) | (_, None) => differs_in(field, Effect::Changed),
            },
            // These two follow from the payloads, which have their own rule.
            Field::Extent | Field::SignerHolds if self.fields.contains(&Field::Payloads) => {
                differs_in(field, Effect::Reworded)
            }
            Field::TogetherWith if now.together_with.is_empty() => {
                because(Effect::Worse, "now happens without any other case")
            }
            Field::TogetherWith => differs_in(field, Effect::Changed),
            Field::WithoutCase if now.without_case => because(Effect::Worse, "now happens on any valid repository too"),
            Field::WithoutCase => because(Effect::Better, "no longer happens on every valid repository"),

            // No rule excuses the rest.
            Field::Outcome | Field::Observed | Field::Step | Field::Untested | Field::Against => {
                differs_in(field, Effect::Worse)
            }
            Field::IsOfProtocol | Field::IsOfRtrServer | Field::Extent | Field::SignerHolds => {
                differs_in(field, Effect::Worse)
            }
        }
    }

    /// Where the sibling must be kept, its loss gives another outcome than these.
    fn may_lose_sibling(&self) -> bool {
        matches!(self.now.outcome, Outcome::Pass | Outcome::Allowed | Outcome::Unobservable)
            || self.now.untested == Some(Untested::ControlFailed)
    }

    fn of_choice(&self) -> Difference {
        match &self.now.payloads {
            Some(payloads) => because(Effect::Changed, format!("now outputs {payloads:.2}")),
            None => differs_in(Field::Payloads, Effect::Changed),
        }
    }

    fn of_ending(&self, effect: Effect) -> Difference {
        match &self.now.ending {
            Some(ending) => because(effect, format!("now the validator {ending}")),
            None => differs_in(Field::Ending, effect),
        }
    }

    fn of_detail(&self, effect: Effect) -> Difference {
        match &self.now.detail {
            Some(detail) => because(effect, format!("now {detail}")),
            None => differs_in(Field::Detail, effect),
        }
    }

    /// A failed case has other payloads.
    fn of_wrong_payloads(&self) -> Difference {
        let (Some(before), Some(now)) = (&self.before.payloads, &self.now.payloads) else {
            return differs_in(Field::Payloads, Effect::Worse);
        };
        let is_other_case = self.fields.contains(&Field::Due) || self.fields.contains(&Field::Clauses);
        if is_other_case && self.releases == Releases::Different {
            return differs_in(Field::Payloads, Effect::JudgedAnew);
        }
        let due = self.now.due.as_ref().map(Payloads::facts).unwrap_or_default();
        let gained = &now.facts() - &before.facts();
        let gone = &before.facts() - &now.facts();
        let (newly_wrong, newly_lost) = if self.now.outcome == Outcome::WronglyRejected {
            // All that came out is valid or was valid in an earlier step, so more is better than less.
            (BTreeSet::new(), if gained.is_empty() { gone } else { &gone & &due })
        } else {
            (&gained - &due, &gone & &due)
        };
        let mut texts: Vec<String> = Vec::new();
        if !newly_wrong.is_empty() {
            texts.push(format!("now also outputs {}", show(newly_wrong)));
        }
        if !newly_lost.is_empty() {
            texts.push(format!("no longer outputs {}", show(newly_lost)));
        }
        if texts.is_empty() {
            because(Effect::Better, "its payloads are closer to the expected ones")
        } else {
            because(Effect::Worse, texts.join(", and "))
        }
    }
}

fn because(effect: Effect, how: impl AsRef<str>) -> Difference {
    // The label of a group may hold any character.
    Difference { effect, how: Some(spec::text::printable(how.as_ref()).into()) }
}

fn differs_in(field: Field, effect: Effect) -> Difference {
    because(effect, format!("the field `{field}` of its result differs"))
}

fn show(facts: BTreeSet<Fact>) -> Payloads {
    facts.into_iter().collect()
}
