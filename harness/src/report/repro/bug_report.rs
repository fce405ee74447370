//! report.md: the text of a bug report, written for the validator's maintainer.

use std::fmt::Write;

use spec::clauses;
use spec::index::{Subject, Verdict};

use super::reproducer::Reproducer;
use crate::publish::Transports;
use crate::report::citation::links;
use crate::report::explain::{Explanation, steps_text};
use crate::report::formats::markdown::{code_block, escape, linked};
use crate::report::gathered::summary::{circumstances, obliging_clause};
use crate::system::shell::quote;
use crate::validator::with_version;
use crate::verdict::results::{CaseResult, Finding, Outcome, Run, SanitizerReport};

const OTHER_CASES_SHOWN: usize = 12;
const IN_PRIVATE: &str =
    "**This may be a vulnerability.** Send it to the validator's security contact, not to a public issue tracker.\n\n";

pub fn text(reproducer: &Reproducer<'_>) -> String {
    let Explanation { case, profile, compared_with, difference, steps, slurm_files, .. } = reproducer.explanation;
    let mut text = introduction(reproducer);
    for run in reproducer.runs {
        if let Some(result) = run.get(case) {
            text += &observed(reproducer, run, result);
        }
    }
    text += &expected(reproducer);
    if let Some(control) = compared_with.as_ref().filter(|_| !difference.is_empty()) {
        let _ = write!(
            text,
            "\n## How the input differs from a valid one\n\n\
             This is a diff of the decoded files, from the valid case `{control}` (-) to this case (+). \
             Both were built with the same keys.\n\n{}",
            code_block("diff", difference)
        );
    }
    if reproducer.scenario.is_some() {
        let order = if steps.len() > 1 {
            "The validator goes through these steps in order, and keeps its cache.\n\n"
        } else {
            ""
        };
        let _ = write!(text, "\n## Steps\n\n{order}{}", code_block("text", steps_text(steps, slurm_files).trim()));
    }
    text += &how_to_reproduce(reproducer);
    let _ = write!(
        text,
        "\nThis report was written by rpki-conformance {}, with `--profile {profile}`. \
         The keys in the test repository are public, so never use its TAL in production.\n",
        env!("CARGO_PKG_VERSION")
    );
    text
}

fn introduction(reproducer: &Reproducer<'_>) -> String {
    let case = reproducer.case();
    let description = escape(&reproducer.explanation.description);
    let Some(Finding { id, severity, title, .. }) = reproducer.finding() else {
        return format!("# RPKI conformance test case `{case}`\n\n{description}\n");
    };
    format!(
        "# {}\n\n{}\
         rpki-conformance, a test suite for RPKI validators, reports this as the finding `{id}`.\n\n\
         - Severity: **{severity}**. {}\n\
         - Test case: `{case}`. {description}\n",
        escape(title.trim_end_matches('.')),
        if severity.is_for_security_contact() { IN_PRIVATE } else { "" },
        severity.meaning()
    )
}

fn observed(reproducer: &Reproducer<'_>, run: &Run, result: &CaseResult) -> String {
    let validator = &run.validator;
    let own = with_version(&validator.name, &validator.version);
    let heading = match result.program_at_fault(validator) {
        Some(program) => format!("{program}, used with {own}"),
        None => own,
    };
    let mut text = format!("\n## Observed: {}\n\n- Outcome: `{}`", escape(&heading), result.outcome);
    for words in circumstances(result, run, reproducer.explanation.profile) {
        let _ = write!(text, ", {}", escape(&words));
    }
    text += "\n";
    if let Some(detail) = &result.detail {
        let _ = writeln!(text, "- What happened: {}", escape(detail));
    }
    if !result.together_with.is_empty() {
        let others = escape(&spec::text::abridge(result.together_with.iter(), 3));
        let _ = writeln!(text, "- This happens only if the case is published together with {others}.");
    }
    text += &logs(result);
    if !validator.options.is_empty() {
        text += &command(reproducer, run);
    }
    let in_finding = reproducer.finding_in(run).into_iter().flat_map(|finding| &finding.cases);
    let others: Vec<String> = in_finding.filter(|&other| *other != result.case).map(|other| escape(other)).collect();
    if !others.is_empty() {
        let others = spec::text::abridge(others.into_iter(), OTHER_CASES_SHOWN);
        let _ = write!(text, "\nOther test cases that fail, probably from the same cause: {others}.\n");
    }
    text
}

fn logs(result: &CaseResult) -> String {
    let mut text = String::new();
    for SanitizerReport { sanitizer, fault, frames, place, .. } in &result.sanitizer {
        let stack = if frames.is_empty() { place.clone() } else { frames.join("\n") };
        let _ = write!(text, "\n{} reports {}:\n\n{}", escape(sanitizer), escape(fault), code_block("text", &stack));
    }
    for sighting in &result.seen_once {
        let detail = escape(&sighting.detail);
        let _ = write!(text, "\nIn addition, {detail}. It is not known which test case caused that.\n");
        if !sighting.diagnostics.is_empty() {
            let _ = write!(text, "\n{}", code_block("text", &sighting.diagnostics.join("\n")));
        }
    }
    if !result.diagnostics.is_empty() {
        let _ = write!(text, "\nFrom the validator's log:\n\n{}", code_block("text", &result.diagnostics.join("\n")));
    }
    if let Some(site) = &result.crash_site {
        let _ = write!(text, "\nThe top of the stack trace:\n\n{}", code_block("text", &site.frames.join("\n")));
    }
    text
}

fn command(reproducer: &Reproducer<'_>, run: &Run) -> String {
    let name = escape(&run.validator.name);
    let has_other_transports = reproducer.transports_of(run) != Transports::Only(run.transport);
    let mut text = String::from("\n");
    if has_other_transports {
        let _ = write!(text, "{name} was run with the command below. ");
    } else {
        let _ = write!(
            text,
            "{name} was run {}, with the command below. ",
            escape(&run.way_over(&format!("over {}", run.transport)))
        );
    }
    if let Some(library) = &run.validator.crypto_library {
        let _ = write!(text, "It was built with {}. ", escape(library));
    }
    let _ = write!(
        text,
        "Words in braces stand for temporary paths and similar values.\n\n{}",
        code_block("text", &reproducer.commands_of(run).join("\n"))
    );
    if has_other_transports && reproducer.command_with_other_transports(run).is_none() {
        let _ = write!(
            text,
            "\nThat is the command for {} alone. This case used different options to choose the transport.\n",
            run.transport
        );
    }
    if !reproducer.explanation.slurm_files.is_empty() {
        text += "\nThe SLURM files shown below were also passed, with the option for SLURM.\n";
    }
    text
}

fn expected(reproducer: &Reproducer<'_>) -> String {
    let Explanation { case, expect, why, profile, clauses: entries, .. } = reproducer.explanation;
    let failed = reproducer.runs.iter().filter_map(|run| run.get(case)).find(|result| result.outcome.fails());
    let mut text = if failed.is_some_and(|result| result.is_of_protocol) {
        // The case's verdict is about its payloads, so it would only mislead here.
        "\n## Expected\n\nThe payloads were correct. The fault is in a message to the router or to the server.\n"
            .to_owned()
    } else {
        let verdict = match expect.verdict {
            Verdict::Accept => "accept",
            Verdict::Reject => "reject",
            Verdict::Either => "either accept or reject",
        };
        format!("\n## Expected: {verdict}\n\n{}\n", escape(why))
    };
    if failed.is_some_and(|result| matches!(result.outcome, Outcome::Crash | Outcome::Timeout)) {
        text += "\nWhatever the validator decides about this input, it is expected to finish its run normally.\n";
    }
    let mut cited: Vec<_> = entries.iter().filter_map(|clause| clauses::find(&clause.id)).collect();
    cited.extend(failed.and_then(|result| obliging_clause(result, *profile)).filter(|clause| !cited.contains(clause)));
    if !cited.is_empty() {
        text += "\nThese rules apply. They are summarized here, not quoted.\n\n";
    }
    for clause in cited {
        let Some(binding) = clause.under(*profile) else { continue };
        let _ = write!(text, "- **{}** (`{}`): {}", linked(&links(Some(binding))), clause.id, escape(clause.summary));
        if let Some(date) = binding.date() {
            let _ = write!(text, " ({} was published in {date}.)", binding.source);
        }
        text += "\n";
    }
    text
}

fn how_to_reproduce(reproducer: &Reproducer<'_>) -> String {
    let place = match reproducer.scenario {
        Some(scenario) => {
            format!("The attached folder has the TAL and the files of each step in `{}`.", scenario.setting.folder)
        }
        None => {
            format!("The attached folder has a complete RPKI repository and its TAL.{}", files_under_test(reproducer))
        }
    };
    let needs = match reproducer.why_suite_is_needed() {
        Some(reason) => format!("This case needs {reason}, so `run.sh` calls rpki-conformance, which must be on PATH."),
        None => "`run.sh` runs the validator on it and prints the result, and needs only rsync.".into(),
    };
    let validator = reproducer.accused.map(|run| &run.validator);
    let name = quote(validator.map_or("rpki-client", |validator| &validator.name));
    let words = validator.iter().flat_map(|validator| &validator.arguments);
    let arguments: String = words.map(|word| format!(" {}", quote(word))).collect();
    let mut text = format!(
        "\n## To reproduce\n\n{place}\n\n{needs} It does not use the network.\n\n{}",
        code_block("sh", &format!("./run.sh {name}{arguments}    # or {name}=/path/to/your/build"))
    );
    let result = reproducer.accused.and_then(|run| run.get(reproducer.case()));
    if result.is_some_and(|result| result.outcome == Outcome::Timeout) && reproducer.why_suite_is_needed().is_none() {
        text += "\nThe script has no time limit. If the validator hangs, stop it with Ctrl-C.\n";
    }
    let _ = write!(
        text,
        "\nFor `git bisect run`, use the command below, which needs rpki-conformance. \
         It exits with 1 if the bug is there, 0 if it is gone, and 125 if the build cannot be tested.\n\n{}",
        code_block("sh", &format!("./run.sh --check {name}=/path/to/your/build{arguments}"))
    );
    text
}

/// Returns a sentence, with a space before it, or nothing if the case is not about particular files.
fn files_under_test(reproducer: &Reproducer<'_>) -> String {
    let Some(case) = reproducer.index.cases.iter().find(|case| case.id == reproducer.case()) else {
        return String::new();
    };
    if let Some(subject) = &case.subject_file {
        return format!(" The file under test is `{}`.", subject.file);
    }
    match (case.subject, case.files.as_slice(), case.folders.first()) {
        (Subject::Object, [file], _) => format!(" The file under test is `{file}`."),
        (Subject::Object, [_, ..], _) => format!(" The files under test are `{}`.", case.files.join("`, `")),
        (_, _, Some(folder)) => format!(" This case's publication point is `{folder}`."),
        (_, _, None) => String::new(),
    }
}
