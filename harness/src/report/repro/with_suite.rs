//! The scripts that call this program: `scripts/check.sh`, and `run.sh` for a case that needs more than rsync.

use std::fmt::Write;

use spec::text::printable;
use strum::VariantArray;

use super::reproducer::Reproducer;
use super::shell::{continued, fill, literal};
use crate::report::formats::text::style::lines_of;
use crate::verdict::results::Outcome;

/// `reason` says what the case needs from this program.
pub fn run_script(reproducer: &Reproducer<'_>, reason: &str) -> String {
    let accused = reproducer.accused.map(|run| printable(&run.validator.name));
    let mut started_as = String::new();
    if let Some(run) = reproducer.accused {
        started_as += "#\n# rpki-conformance started the tested build as follows. Words in braces stand for \
             temporary paths and ports.\n#\n";
        for command in reproducer.commands_of(run) {
            let options = textwrap::Options::new(116).initial_indent("#   ").subsequent_indent("#       ");
            let _ = writeln!(started_as, "{}", lines_of(&printable(&command), options.break_words(false)).join("\n"));
        }
    }
    let usage = if accused.is_some() { "[NAME[=PATH] [ARGUMENT...]]" } else { "NAME[=PATH] [ARGUMENT...]" };
    let values: [(&str, &str); _] = [
        ("VALIDATOR", accused.as_deref().unwrap_or("a validator")),
        ("CASE", &printable(reproducer.case())),
        ("REASON", reason),
        ("USAGE", usage),
        ("STARTED_AS", &started_as),
        ("COMMAND", &command(reproducer, None)),
        ("ARGUMENTS", &arguments(reproducer)),
    ];
    fill(include_str!("templates/with_suite.sh"), &values)
}

pub fn check_script(reproducer: &Reproducer<'_>) -> String {
    let line_of = |key: &str, id: &str| literal(&format!("{{\"{key}\":{},", serde_json::Value::from(id)));
    let case_line = line_of("case", reproducer.case());
    let has_bug = match reproducer.sanitizer_finding() {
        Some(id) => format!("grep -Fq -e {} \"$results\"", line_of("id", id)),
        None => {
            // If the suite had to stop the validator, the bug is there for as long as it has to do so.
            let bugs = Outcome::VARIANTS.iter().filter(|&&outcome| outcome.fails() || outcome == Outcome::Stopped);
            let outcomes = Vec::from_iter(bugs.map(Outcome::to_string)).join("|");
            format!("grep -F -e {case_line} \"$results\" | grep -Eq '\"outcome\":\"({outcomes})\"'")
        }
    };
    let values: [(&str, &str); _] = [
        ("CASE", &printable(reproducer.case())),
        ("COMMAND", &command(reproducer, Some("--format json --output \"$results\""))),
        ("ARGUMENTS", &arguments(reproducer)),
        ("CASE_LINE", &case_line),
        ("HAS_BUG", &has_bug),
    ];
    fill(include_str!("templates/check.sh"), &values)
}

fn command(reproducer: &Reproducer<'_>, output: Option<&str>) -> String {
    let mut lines = vec![
        "\"$suite\" run --verbose".to_owned(),
        "--validator \"$validator\"".into(),
        "--corpus \"$here\"".into(),
        format!("--profile {}", reproducer.explanation.profile),
        format!("--transport {}", reproducer.transport()),
    ];
    if reproducer.is_daemon() {
        lines.push("--daemon".into());
    }
    if reproducer.is_slow() {
        lines.push("--slow".into());
    }
    lines.extend(output.map(String::from));
    lines.push("\"$@\"".into());
    continued(&lines)
}

/// The part of both scripts that turns their arguments into those of `run`.
fn arguments(reproducer: &Reproducer<'_>) -> String {
    let mut own_adapters = String::new();
    for adapter in &reproducer.adapters {
        if let Some(file) = &adapter.file {
            let _ = writeln!(
                own_adapters,
                "if [ -z \"$adapter\" ] && [ \"${{validator%%=*}}\" = {} ]; then\n    adapter={}\nfi",
                adapter.name,
                literal(&file.to_string_lossy())
            );
        }
    }
    let default = reproducer.accused.map(|run| literal(&run.validator.name)).unwrap_or_default();
    fill(include_str!("templates/suite_arguments.sh"), &[("DEFAULT", &default), ("OWN_ADAPTERS", &own_adapters)])
}
