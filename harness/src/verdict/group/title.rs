//! Titles that name the input. A crash or a wrong rejection has no topic, so its title quotes its example case.

use spec::text::within_sentence;

use crate::verdict::results::CaseResult;

/// The longest preface that only names a file, as in "CA certificate: The key is too short."
const WORDS_OF_PREFACE: usize = 2;

/// `action` is what the validator did, such as "Crashes in http_read".
pub fn with_input(action: &str, result: &CaseResult) -> String {
    if result.without_case {
        let input = if result.step > Some(1) { "a valid update" } else { "a valid repository" };
        return format!("{action} on {input}.");
    }
    if !result.together_with.is_empty() {
        let others = spec::text::abridge(result.together_with.iter(), 1);
        return format!("{action} when the case {} is published together with {others}.", result.case);
    }
    let sentence = spec::text::first_sentence(result.description.as_deref().unwrap_or_default()).trim_end_matches('.');
    if sentence.is_empty() {
        return format!("{action} on the case {}.", result.case);
    }
    match sentence.split_once(": ") {
        Some((file, fault)) if result.subject.is_some() && file.split(' ').count() <= WORDS_OF_PREFACE => {
            format!("{action} when {} ({file}).", within_sentence(fault))
        }
        Some(_) | None => format!("{action} when {}.", within_sentence(sentence)),
    }
}

#[test]
fn a_title_continues_with_the_first_sentence_of_its_example() {
    use spec::index::{Subject, Verdict};
    let title = |description: &str, subject: Option<Subject>| {
        let blank = CaseResult::blank("mine/x", Verdict::Reject, &[]);
        with_input("Crashes", &CaseResult { description: Some(description.into()), subject, ..blank })
    };
    assert_eq!(title("The asID is -1. No AS has it.", None), "Crashes when the asID is -1.");
    assert_eq!(title("Neither is there.", None), "Crashes when neither is there.");
    assert_eq!(title("The ROA is empty.", None), "Crashes when the ROA is empty.");
    assert_eq!(title("Basic Constraints is present.", None), "Crashes when Basic Constraints is present.");
    assert_eq!(title("CRL: There is no issuer.", Some(Subject::Crl)), "Crashes when there is no issuer (CRL).");
    assert_eq!(title("", None), "Crashes on the case mine/x.");
}
