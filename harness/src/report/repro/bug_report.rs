//! The text of a reproducer, for a validator's maintainer.

use std::fmt::Write;

use spec::clauses;
use spec::index::Index;
use spec::scenario::Scenario;

use crate::report::citation::links;
use crate::report::explain::{Explanation, steps_text};
use crate::report::formats::markdown::{code_block, escape, linked};
use crate::report::gathered::summary::{circumstances, obliging_clause, together};
use crate::system::shell::quote;
use crate::verdict::results::{Finding, Results, Run, SanitizerReport};

const OTHER_CASES_SHOWN: usize = 12;
const IN_PRIVATE: &str =
    "**This may be a vulnerability.** Send it to the validator's security contact, and not to a public tracker.\n\n";

pub fn text(explanation: &Explanation, index: &Index, results: Option<&Results>, needs_suite: bool) -> String {
    let Explanation { case, profile, .. } = explanation;
    let runs: Vec<&Run> = results.iter().flat_map(|results| &results.runs).collect();
    let mut text = match runs.iter().find_map(|run| finding_of(run, explanation)) {
        Some(Finding { id, severity, title, .. }) => format!(
            "# {}\n\nSeverity: **{severity}**. Finding `{id}`, shown by the case `{case}`.\n\n{}",
            title.trim_end_matches('.'),
            if severity.is_for_security_contact() { IN_PRIVATE } else { "" }
        ),
        None => format!("# RPKI conformance case `{case}`\n\n"),
    };
    let _ = writeln!(text, "{}", escape(&explanation.description));
    text.extend(runs.iter().filter_map(|run| observed(run, explanation)));
    text += &expected(explanation, &runs);
    if let Some(control) = &explanation.compared_with {
        let _ = write!(
            text,
            "\n## How it differs from a valid object\n\nThe valid object is that of the case `{control}`, here shown with the same keys.\n\n{}",
            code_block("diff", &explanation.difference)
        );
    }
    let files = index.cases.iter().filter(|entry| entry.id == *case).flat_map(|entry| &entry.files);
    let files: Vec<String> = files.map(|file| format!("`{file}`")).collect();
    let place = match index.all_scenarios().find(|scenario| scenario.id == *case) {
        Some(Scenario { setting, .. }) => {
            let _ = write!(
                text,
                "\n## Steps\n\nThe validator takes each in turn, on one cache.\n\n{}",
                code_block("text", steps_text(&explanation.steps, &explanation.slurm_files).trim())
            );
            format!("The TAL and each step's files are in `{}`.", setting.folder)
        }
        None => format!(
            "The object is {}. The attached folder is a complete RPKI repository with its TAL.",
            files.join(", ")
        ),
    };
    let needs = if needs_suite { "rpki-conformance" } else { "only rsync" };
    let validator = runs.iter().map(|run| &run.validator).find(|validator| !validator.is_reference());
    let name = quote(validator.map_or("rpki-client", |validator| &validator.name));
    let arguments = validator.iter().flat_map(|validator| &validator.arguments).map(|word| format!(" {}", quote(word)));
    let _ = write!(
        text,
        "\n## To reproduce\n\n{place} The script needs {needs} and no network:\n\n{}\nWith `--check` as its first argument it needs rpki-conformance, and can drive `git bisect run`.\n\nMade by rpki-conformance {} under the `{profile}` profile. Every key in it is public.\n",
        code_block("sh", &format!("./run.sh {name}{}    # or {name}=/path/to/it", arguments.collect::<String>())),
        env!("CARGO_PKG_VERSION"),
    );
    text
}

/// The one that was asked for, or else the most serious of the case's.
pub fn finding_of<'a>(run: &'a Run, Explanation { case, finding, .. }: &Explanation) -> Option<&'a Finding> {
    run.findings.iter().find(|own| own.cases.contains(case) && finding.as_ref().is_none_or(|asked| asked.id == own.id))
}

fn observed(run: &Run, explanation: &Explanation) -> Option<String> {
    let case = &explanation.case;
    let (result, validator) = (run.get(case)?, &run.validator);
    let own = format!("{} {}", validator.name, validator.version);
    let heading = match result.program_at_fault(validator) {
        Some(program) => format!("{program}, used with {own}"),
        None => own,
    };
    let mut text = format!("\n## Observed: {}\n\nThe outcome is `{}`", escape(&heading), result.outcome);
    text.extend(circumstances(result, run, explanation.profile).iter().map(|words| format!(", {words}")));
    text.extend(result.detail.iter().map(|detail| format!(": {}", escape(detail))));
    text.extend(together(result).map(|others| format!(", {}", escape(&others))));
    text += ".\n";
    for SanitizerReport { sanitizer, fault, frames, place, .. } in &result.sanitizer {
        let stack = if frames.is_empty() { place.clone() } else { frames.join("\n") };
        let _ = write!(text, "\n{} reports {}:\n\n{}", escape(sanitizer), escape(fault), code_block("text", &stack));
    }
    for sighting in &result.seen_once {
        let _ =
            write!(text, "\nApart from that, {}. The case that causes this is not known.\n", escape(&sighting.detail));
        if !sighting.diagnostics.is_empty() {
            let _ = write!(text, "\n{}", code_block("text", &sighting.diagnostics.join("\n")));
        }
    }
    if !result.diagnostics.is_empty() {
        let _ = write!(text, "\nIts log:\n\n{}", code_block("text", &result.diagnostics.join("\n")));
    }
    if let Some(site) = &result.crash_site {
        let _ = write!(text, "\nWhere it crashed:\n\n{}", code_block("text", &site.frames.join("\n")));
    }
    if !validator.options.is_empty() {
        let library = validator.crypto_library.iter().map(|library| format!(", built with {}", escape(library)));
        let mut commands = format!("{} {}", validator.name, validator.options.join(" "));
        if let Some(server) = validator.rtr_server.as_ref().filter(|_| !validator.rtr_server_options.is_empty()) {
            let program = server.split(' ').next().unwrap_or_default();
            let _ = write!(commands, "\n{program} {}", validator.rtr_server_options.join(" "));
        }
        let _ = write!(
            text,
            "\n{} was run {}{}. Words in braces stand for temporary paths:\n\n{}",
            escape(&validator.name),
            run.way(),
            library.collect::<String>(),
            code_block("text", &commands)
        );
        if !explanation.slurm_files.is_empty() {
            text += "\nThe option for SLURM was added to that, with the files below.\n";
        }
    }
    let others =
        finding_of(run, explanation).into_iter().flat_map(|finding| &finding.cases).filter(|&other| other != case);
    let others: Vec<String> = others.map(|other| escape(other)).collect();
    if !others.is_empty() {
        let _ = write!(
            text,
            "\nLikely of the same cause: {}.\n",
            spec::text::abridge(others.into_iter(), OTHER_CASES_SHOWN)
        );
    }
    Some(text)
}

fn expected(explanation: &Explanation, runs: &[&Run]) -> String {
    let Explanation { case, expect, why, profile, .. } = explanation;
    let mut text = format!("\n## Expected: {}\n\n{}\n", expect.verdict, escape(why));
    let failed = runs.iter().filter_map(|run| run.get(case)).find(|result| result.outcome.fails());
    let mut cited: Vec<_> = explanation.clauses.iter().filter_map(|clause| clauses::find(&clause.id)).collect();
    cited.extend(failed.and_then(|result| obliging_clause(result, *profile)).filter(|clause| !cited.contains(clause)));
    text += if cited.is_empty() { "" } else { "\n" };
    for (clause, binding) in cited.into_iter().filter_map(|clause| Some((clause, clause.under(*profile)?))) {
        let date = binding.date().map(|date| format!(" {} is of {date}.", binding.source)).unwrap_or_default();
        let _ = writeln!(
            text,
            "- **{}** (`{}`): {}{date}",
            linked(&links(Some(binding))),
            clause.id,
            escape(clause.summary)
        );
    }
    text
}
