//! The script that runs one validator with only rsync. It starts with that validator's command, and has only the parts
//! that the validator and the case need.

use std::collections::BTreeSet;
use std::fmt::Write;

use spec::index::SingleFile;
use spec::text::printable;

use super::reproducer::{Reproducer, was_used};
use super::script_parts::{
    COPY_REPOSITORY, FAIL, cases_in_order, clear_environment, heading, rsync_daemon, run_and_show, run_once,
    work_folder,
};
use super::shell::{Placeholders, continued, fill, literal, path_in};
use crate::publish::{Transport, Transports};
use crate::system::user::AS_NOBODY;
use crate::validator::adapter::{Adapter, Mode, Output, Placeholder, Template, Variant, Version};
use crate::verdict::results::Run;

/// These stand in a list of arguments for the words that no template can express. No real argument has a zero byte.
const USERS_ARGUMENTS: &str = "\0arguments";
const OPTIONS: &str = "\0options";

/// The script for one validator.
pub struct Script<'a> {
    reproducer: &'a Reproducer<'a>,
    adapter: &'a Adapter,
    placeholders: Placeholders,
    /// Set for `run.sh`, which repeats this run. The other scripts are in the folder `scripts`.
    repeated: Option<&'a Run>,
}

impl<'a> Script<'a> {
    pub fn new(reproducer: &'a Reproducer<'a>, adapter: &'a Adapter, repeated: Option<&'a Run>) -> Self {
        let placeholders = Placeholders::new(reproducer.index, reproducer.explanation.profile);
        Self { reproducer, adapter, placeholders, repeated }
    }

    pub fn text(&self) -> String {
        let mut parts = vec![self.validate_function(), FAIL.into(), self.find_program()];
        parts.extend(self.find_adapter_folder());
        parts.push(clear_environment());
        parts.extend(self.adapt_to_build());
        parts.push(work_folder(self.reproducer));
        parts.extend(self.adapters_files());
        if self.adapter.fetches() {
            parts.push(rsync_daemon(self.reproducer));
        }
        parts.extend(self.hand_over_folders());
        parts.push(match self.adapter.mode {
            Mode::Object => self.judge_each_file(),
            Mode::Repository => {
                let run = run_once(self.reproducer, &self.adapter.name, self.adapter.fetches(), &self.output_files());
                run_and_show(self.reproducer, &run)
            }
        });
        let body = parts.join("\n\n");
        format!("{}set -eu\n\n{body}\n", self.header(&body))
    }

    fn header(&self, body: &str) -> String {
        let name = &self.adapter.name;
        let case = printable(self.reproducer.case());
        let needs = if self.adapter.fetches() { "needs rsync and no network" } else { "needs no network" };
        let mut text = format!(
            "#!/bin/sh\n\
             # Runs {name} on the test case {case}, and prints its log and its output.\n\
             # report.md describes the case. This script {needs}, and works in a temporary folder.\n#\n"
        );
        text += &match self.repeated {
            Some(_) => format!(
                "#   ./run.sh [{name}[=PATH] [ARGUMENT...]]\n#\n\
                 # For another validator, or for `git bisect run`, see scripts/choose.sh.\n"
            ),
            None => format!("#   ./run.sh {name}[=PATH] [ARGUMENT...]\n"),
        };
        if body.contains("printf %s '#!") {
            text += "# shellcheck disable=SC2016 # The quoted variables are for a script that this one writes.\n";
        }
        text
    }

    /// The variants that add options if the build's usage text lists one.
    fn optional_variants(&self) -> impl Iterator<Item = (&'a str, &'a Variant)> {
        let with_options = self.adapter.variants.iter().filter(|variant| !variant.options.is_empty());
        with_options.filter_map(|variant| Some((variant.if_option.as_deref()?, variant)))
    }

    /// `run.sh` lists the options of the tested version literally, provided that it can recognize that version.
    /// Returns the run, and the arguments that print the version.
    fn fixed_version(&self) -> Option<(&'a Run, &'a [Template])> {
        Some((self.repeated?, self.adapter.version.as_ref().and_then(Version::arguments)?))
    }

    fn program_words(&self) -> Vec<String> {
        let mut words = Vec::new();
        if self.adapter.refuses_root {
            words.push(format!("${{is_root:+{}}}", AS_NOBODY.join(" ")));
        }
        words.push("\"$program\"".into());
        words
    }

    fn validate_function(&self) -> String {
        let additions = self.adapter.additions(Transports::Only(Transport::Rsync)).unwrap_or_default();
        let mut lines = Vec::new();
        for (name, value) in self.adapter.environment.iter().chain(&additions.environment) {
            let assignment = self.placeholders.word_after(&format!("{name}="), value);
            lines.push(if lines.is_empty() { format!("env {assignment}") } else { assignment });
        }
        lines.extend(self.program_words());
        let arguments =
            self.adapter.arguments_with(&[Template::literal(OPTIONS)], &additions, &[USERS_ARGUMENTS.into()]);
        let mut words = Vec::new();
        for argument in &arguments {
            match argument.to_string().as_str() {
                USERS_ARGUMENTS => words.push("\"$@\"".into()),
                OPTIONS => words.extend(self.option_words()),
                _ => words.push(self.placeholders.word(argument)),
            }
        }
        lines.extend(with_values_beside_options(words));
        let comment = "# $work is the temporary folder, and \"$@\" holds any further arguments that you give.";
        format!("{comment}\nvalidate() {{\n{}\n}}", continued(&lines))
    }

    fn option_words(&self) -> Vec<String> {
        let mut words = Vec::new();
        for variant in self.adapter.variants.iter().filter(|variant| !variant.options.is_empty()) {
            let options = variant.options.iter().map(|option| self.placeholders.word(option));
            match (&variant.if_option, self.fixed_version()) {
                (None, _) => words.extend(options),
                (Some(_), Some((run, _))) if was_used(variant, run) => words.extend(options),
                (Some(_), Some(_)) => {}
                (Some(option), None) => {
                    words.push(format!("${{{}:+{}}}", variable_for(option), self.placeholders.words(&variant.options)));
                }
            }
        }
        words
    }

    fn find_program(&self) -> String {
        let name = &self.adapter.name;
        let program = self.adapter.program();
        let (folder, otherwise) = match self.repeated {
            Some(_) => ("", r#"exec sh "$here/scripts/choose.sh" "$@""#.to_owned()),
            None => ("/..", format!("fail 'the first argument must be {name} or {name}=PATH'")),
        };
        let mut text = format!("here=$(cd \"$(dirname \"$0\"){folder}\" && pwd)\n");
        let _ = writeln!(text, "program={}", literal(&program.to_string_lossy()));
        if let Some(file_name) = program.file_name().filter(|_| program.components().count() > 1) {
            let file_name = literal(&file_name.to_string_lossy());
            let _ = writeln!(text, "[ -x \"$program\" ] || program={file_name} # On another machine, search PATH.");
        }
        let rest = r#"case ${1:-@NAME@} in
@NAME@) ;;
@NAME@=*) program=${1#*=} ;;
*) @OTHERWISE@ ;;
esac
[ $# -eq 0 ] || shift
program=$(PATH=$PATH:/usr/sbin:/usr/local/sbin && command -v "$program") ||
    fail 'cannot find @NAME@; give its path as @NAME@=PATH'
case $program in /*) ;; *) program=$PWD/$program ;; esac"#;
        text += &fill(rest, &[("NAME", name), ("OTHERWISE", &otherwise)]);
        if self.adapter.refuses_root {
            let _ = write!(text, "\n\n# {name} refuses to run as root, so root starts it as the user nobody.\n");
            text += "is_root=\n[ \"$(id -u)\" -ne 0 ] || is_root=yes";
        }
        text
    }

    fn find_adapter_folder(&self) -> Option<String> {
        let text = r#"# The command uses files from the folder of the validator's adapter.
folder=${ADAPTER_FOLDER:-@FOLDER@}
adapter_folder=$(cd "$folder" 2>/dev/null && pwd) ||
    fail "cannot find the folder $folder; copy it to this machine, and set ADAPTER_FOLDER to the copy""#;
        let folder = literal(&self.adapter.folder.to_string_lossy());
        self.adapter.uses_anywhere(Placeholder::AdapterFolder).then(|| fill(text, &[("FOLDER", &folder)]))
    }

    /// Deals with the options that only some builds have.
    fn adapt_to_build(&self) -> Option<String> {
        self.optional_variants().next()?;
        let name = &self.adapter.name;
        let program = self.program_words().join(" ");
        if let Some((run, arguments)) = self.fixed_version() {
            let text = r#"# The options above are for the version that was tested. Another version may differ.
if ! @PROGRAM@ @ARGUMENTS@ 2>&1 | grep -qwF -e @VERSION@; then
    exec sh "$here/scripts/run-@NAME@.sh" "@NAME@=$program" "$@"
fi"#;
            let values: [(&str, &str); _] = [
                ("PROGRAM", &program),
                ("ARGUMENTS", &self.placeholders.words(arguments)),
                ("VERSION", &literal(&run.validator.version)),
                ("NAME", name),
            ];
            return Some(fill(text, &values));
        }
        let mut text = format!(
            "# Not every version of {name} has these options, so look for them in its usage text.\n\
             usage=$({program} {} 2>&1) || true\n\
             find_option() {{\n    printf '%s\\n' \"$usage\" | grep -E -e \"$1\" || true\n}}",
            self.placeholders.words(self.adapter.usage.as_deref()?)
        );
        for (option, variant) in self.optional_variants() {
            let _ = write!(text, "\n{}=$(find_option {})", variable_for(option), literal(&variant.option_pattern()?));
        }
        Some(text)
    }

    fn adapters_files(&self) -> Option<String> {
        if self.adapter.files.is_empty() {
            return None;
        }
        let mut text = format!("# Write the files that {} needs.", self.adapter.name);
        for (name, content) in &self.adapter.files {
            let _ = write!(text, "\nprintf %s {} >{name}", self.placeholders.word(content));
            if content.is_script() {
                let _ = write!(text, "\nchmod +x {name}");
            }
        }
        Some(text)
    }

    fn hand_over_folders(&self) -> Option<String> {
        let name = &self.adapter.name;
        let users = match self.adapter.runs_as.as_deref()? {
            // Packages name a program's user in one of these two ways.
            "*" => vec![format!("_{name}"), name.clone()],
            user => vec![literal(user)],
        };
        let files = if self.adapter.fetches() { "cache output rsyncd.log" } else { "cache output" };
        let tries: String = users.iter().map(|user| format!("chown {user} {files} 2>/dev/null ||\n        ")).collect();
        Some(format!(
            "# If root starts {name}, it runs as another user, who must be able to write here.\n\
             if [ \"$(id -u)\" -eq 0 ]; then\n    {} true\nfi",
            tries.trim_end()
        ))
    }

    /// Returns the files in which any build of the validator may put its payloads, as shell words.
    fn output_files(&self) -> Vec<String> {
        let of_variants = self.adapter.variants.iter().flat_map(|variant| &variant.output);
        let files = self.adapter.output.iter().chain(of_variants).flat_map(Output::files);
        let word = |file: Option<&Template>| file.map_or("stdout".into(), |file| self.placeholders.word(file));
        Vec::from_iter(BTreeSet::from_iter(files.map(word)))
    }

    fn judge_each_file(&self) -> String {
        let mut text = COPY_REPOSITORY.to_owned();
        text += "\n\n# The exit status tells whether the file was accepted.\n\
                 judge() {\n    status=0\n    validate \"$@\" 2>&1 || status=$?\n    case $status in\n";
        for (statuses, verdict) in [(&self.adapter.success, "accepted"), (&self.adapter.rejection, "rejected")] {
            if !statuses.is_empty() {
                let statuses = Vec::from_iter(statuses.iter().map(i32::to_string)).join(" | ");
                let _ = writeln!(text, "    {statuses}) echo {verdict} ;;");
            }
        }
        let _ = write!(text, "    *) echo \"{} exited with status $status.\" ;;\n    esac\n}}", self.adapter.name);
        for case in cases_in_order(self.reproducer) {
            let object = SingleFile {
                file: case.files.first().cloned().unwrap_or_default(),
                issuer: case.issuer.clone(),
                crl: case.crl.clone(),
            };
            let (file_type, single) = match (case.file_type(), case.single_file()) {
                (Some(file_type), Some(single)) => (file_type.name(), single),
                _ => (case.object_type.name(), object),
            };
            let _ = write!(text, "\n\nprintf '\\n== %s\\n' {}\n", literal(&heading(self.reproducer, case)));
            for (placeholder, value) in [
                (Placeholder::Type, literal(file_type)),
                (Placeholder::Object, path_in("work", &single.file)),
                (Placeholder::Issuer, path_in("work", &single.issuer)),
                (Placeholder::Crl, path_in("work", &single.crl)),
            ] {
                if self.adapter.uses(placeholder) {
                    let _ = writeln!(text, "{}={value}", placeholder.name());
                }
            }
            text += "judge \"$@\"";
        }
        text
    }
}

/// Names the variable that tells whether a build has an option.
fn variable_for(option: &str) -> String {
    format!("has_{}", option.trim_start_matches('-').replace(['-', '.'], "_"))
}

/// Groups words into lines, so that a value stands on the line of the option before it.
fn with_values_beside_options(words: Vec<String>) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        let is_value = !["-", "\"-", "'-", "${", "\"$@"].iter().any(|start| word.starts_with(start));
        match lines.last_mut() {
            Some(line) if is_value && line.starts_with('-') && !line.contains([' ', '=']) => {
                let _ = write!(line, " {word}");
            }
            _ => lines.push(word),
        }
    }
    lines
}
