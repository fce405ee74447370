//! The scripts that need only rsync. Each runs one validator, starts with that validator's command, and has only the
//! parts that the validator and the case need.

use std::collections::BTreeSet;
use std::fmt::Write;

use ipnet::IpNet;
use spec::index::{Case, Marker, SingleFile};
use spec::scenario::Scenario;
use spec::text::printable;

use super::reproducer::{Reproducer, was_used};
use super::shell::{Placeholders, continued, fill, literal, path_in};
use crate::publish::{Transport, Transports};
use crate::report::explain::step_text;
use crate::system::environment::DISTURBING;
use crate::system::user::AS_NOBODY;
use crate::validator::adapter::{Adapter, Mode, Output, Placeholder, Template, Variant, Version};
use crate::verdict::results::Run;

/// These stand in a list of arguments for the words that no template can express. No real argument has a zero byte.
const USERS_ARGUMENTS: &str = "\0arguments";
const OPTIONS: &str = "\0options";

const FAIL: &str = r#"fail() {
    echo "error: $*" >&2
    exit 2
}"#;

const COPY_REPOSITORY: &str = r#"cp -RL "$here/repository" repository
chmod -R u+w,a+rX repository"#;

const SHOW: &str = r#"# Prints a heading, and the output that matches a pattern of one case's AS numbers and prefixes.
# awk puts each JSON entry on its own line.
show() {
    printf '\n== Payloads of %s\n' "$1"
    awk '{ gsub(/}, *[{]/, "},\n{"); gsub(/\[[{]/, "[\n{"); print }' payloads | grep -E "$2" || echo none
}"#;

/// Returns the names and the texts of all scripts.
pub fn scripts(reproducer: &Reproducer<'_>) -> Vec<(String, String)> {
    let can_run = |adapter: &&Adapter| {
        !adapter.is_only_daemon() && (adapter.mode == Mode::Repository || reproducer.scenario.is_none())
    };
    let adapters: Vec<&Adapter> = reproducer.adapters.iter().filter(can_run).collect();
    let mut scripts = vec![("scripts/any-command.sh".into(), any_command(reproducer))];
    for adapter in &adapters {
        let script = Script::new(reproducer, adapter, None).text();
        scripts.push((format!("scripts/run-{}.sh", adapter.name), script));
    }
    match reproducer.accused.and_then(|run| Some((run, reproducer.adapter_of(run).filter(can_run)?))) {
        Some((run, adapter)) => {
            scripts.push(("run.sh".into(), Script::new(reproducer, adapter, Some(run)).text()));
            scripts.push(("scripts/choose.sh".into(), choose(reproducer, &adapters, r#"$(dirname "$0")"#)));
        }
        None => scripts.push(("run.sh".into(), choose(reproducer, &adapters, r#"$(dirname "$0")/scripts"#))),
    }
    scripts
}

/// `folder` is the shell's expression for the folder of the other scripts.
fn choose(reproducer: &Reproducer<'_>, adapters: &[&Adapter], folder: &str) -> String {
    let names: Vec<&str> = adapters.iter().map(|adapter| adapter.name.as_str()).collect();
    let values: [(&str, &str); _] = [
        ("CASE", &printable(reproducer.case())),
        ("SCRIPTS", folder),
        ("NAMES", &names.join(" | ")),
        ("LIST", &names.join(", ")),
    ];
    fill(include_str!("templates/choose.sh"), &values)
}

fn any_command(reproducer: &Reproducer<'_>) -> String {
    let start = r#"#!/bin/sh
# Runs any validator on the test case @CASE@. It needs rsync, and no network.
#
#   ./run.sh -- COMMAND [ARGUMENT...]
#
# The command must read the TAL that $TAL names, fetch with rsync, and print its payloads on standard output.
set -eu

validate() {
    (cd "$start" && env TAL="$work/tals/suite.tal" "$@")
}"#;
    let arguments = r#"[ $# -gt 0 ] || fail 'give a command after --'
start=$PWD
here=$(cd "$(dirname "$0")/.." && pwd)"#;
    let run = run_once(reproducer, "the validator", true, &["stdout".into()]);
    let parts = [
        fill(start, &[("CASE", &printable(reproducer.case()))]),
        FAIL.into(),
        arguments.into(),
        clear_environment(),
        work_folder(reproducer),
        rsync_daemon(reproducer),
        run_and_show(reproducer, &run),
    ];
    parts.join("\n\n") + "\n"
}

/// The script for one validator.
struct Script<'a> {
    reproducer: &'a Reproducer<'a>,
    adapter: &'a Adapter,
    placeholders: Placeholders,
    /// Set for `run.sh`, which repeats this run. The other scripts are in the folder `scripts`.
    repeated: Option<&'a Run>,
}

impl<'a> Script<'a> {
    fn new(reproducer: &'a Reproducer<'a>, adapter: &'a Adapter, repeated: Option<&'a Run>) -> Self {
        let placeholders = Placeholders::new(reproducer.index, reproducer.explanation.profile);
        Self { reproducer, adapter, placeholders, repeated }
    }

    fn text(&self) -> String {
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

fn clear_environment() -> String {
    let lines: Vec<String> = DISTURBING.chunks(7).map(|names| format!("unset {}", names.join(" "))).collect();
    format!("# These variables could redirect the validator's requests, or change its output.\n{}", lines.join("\n"))
}

fn work_folder(reproducer: &Reproducer<'_>) -> String {
    let text = r#"# Work in a temporary folder. Other users can read it, in case a program drops root privileges.
umask 022
work=$(mktemp -d "$(cd /tmp && pwd -P)/rpki-repro-XXXXXX")
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM HUP QUIT
chmod 755 "$work"
cd "$work"
mkdir tals cache output
cat @TAL@ >tals/suite.tal"#;
    let tal = reproducer.scenario.map_or(reproducer.index.tal.clone(), |scenario| scenario.setting.tal(false));
    fill(text, &[("TAL", &path_in("here", &tal))])
}

fn rsync_daemon(reproducer: &Reproducer<'_>) -> String {
    let text = r#"# Serve the repository. RSYNC_CONNECT_PROG makes rsync reach its daemon over a pipe.
rsync=$(command -v rsync) || fail 'rsync is not on PATH'
if "$rsync" --version 2>&1 | grep -q openrsync; then
    fail "$rsync is openrsync, which ignores RSYNC_CONNECT_PROG; put the rsync from rsync.samba.org first on PATH"
fi
export RSYNC_CONNECT_PROG="exec rsync --daemon --config='$work/rsyncd.conf'"
touch rsyncd.log
cat >rsyncd.conf <<END
use chroot = no
reverse lookup = no
log file = $work/rsyncd.log
[@MODULE@]
path = $work/repository/@HOST@/@MODULE@
END"#;
    // `Settings::new` allows no character in a base URI that the shell would expand.
    let mut parts = reproducer.index.base_uri.trim_start_matches("rsync://").split('/');
    let host = parts.next().unwrap_or_default();
    let module = parts.next().unwrap_or_default();
    fill(text, &[("HOST", host), ("MODULE", module)])
}

/// Returns the lines that run the validator once and gather its output in the file `payloads`.
fn run_once(reproducer: &Reproducer<'_>, name: &str, fetches: bool, output_files: &[String]) -> Vec<String> {
    let prints_payloads = output_files.iter().any(|file| file == "stdout");
    let call = if prints_payloads { r#"{ validate "$@" >stdout; }"# } else { r#"validate "$@""# };
    let mut lines =
        vec![format!("echo '== Log of {name}'"), format!("{call} 2>&1 || echo \"{name} exited with status $?.\"")];
    // A validator may rightly refuse a scenario's own trust anchor before it fetches anything.
    if fetches && !reproducer.scenario.is_some_and(|scenario| scenario.setting.has_own_anchor) {
        lines.push(format!(
            "grep -q 'rsync on' rsyncd.log || find cache -name '*.mft' | grep -q . || fail '{name} fetched nothing'"
        ));
    }
    lines.push(format!("cat {} >payloads 2>/dev/null ||", output_files.join(" ")));
    lines.push(format!("    [ -s payloads ] || echo '{name} wrote no output.'"));
    lines
}

/// `run` holds the lines that run the validator once.
fn run_and_show(reproducer: &Reproducer<'_>, run: &[String]) -> String {
    if let Some(scenario) = reproducer.scenario {
        return format!("{SHOW}\n\n{}", steps(scenario, run));
    }
    let mut text = format!("{COPY_REPOSITORY}\n\n{}\n\n{SHOW}", run.join("\n"));
    for case in cases_in_order(reproducer) {
        let _ = write!(text, "\n{}", show(&heading(reproducer, case), &case.marker));
    }
    text
}

fn steps(scenario: &Scenario, run: &[String]) -> String {
    let functions = r#"# Replaces the served files with those of one step.
publish() {
    rm -rf repository
    cp -RL "$here/$1" repository
    chmod -R u+w,a+rX repository
}

# Runs the validator, which keeps its cache from step to step.
run_step() {
    rm -rf output/*
    @RUN@
    @SHOW@
}"#;
    let mut text = fill(functions, &[("RUN", &run.join("\n    ")), ("SHOW", &show(&scenario.id, &scenario.marker))]);
    for index in 0..scenario.steps.len() {
        text += "\n\n";
        if index == 1 {
            text += "# Wait: rsync compares file times in seconds, and some validators will not refetch at once.\n";
        }
        if index > 0 {
            text += "sleep 2\necho\n";
        }
        let _ = write!(
            text,
            "printf '%s\\n' {}\npublish {}\nrun_step \"$@\"",
            literal(step_text(&scenario.steps, index).trim_end()),
            literal(&scenario.setting.step(index))
        );
    }
    text
}

/// Returns the cases in the repository. The one that the reproducer is about comes last.
fn cases_in_order<'a>(reproducer: &Reproducer<'a>) -> Vec<&'a Case> {
    let mut cases: Vec<&Case> = reproducer.index.cases.iter().collect();
    cases.sort_by_key(|case| case.id == reproducer.case());
    cases
}

fn heading(reproducer: &Reproducer<'_>, case: &Case) -> String {
    match case.expect.get(&reproducer.explanation.profile) {
        Some(expected) => format!("{} (expected: {})", case.id, expected.verdict),
        None => case.id.clone(),
    }
}

fn show(heading: &str, marker: &Marker) -> String {
    format!("show {} {}", literal(heading), literal(&marker_pattern(marker)))
}

/// Returns an extended regular expression for a case's own AS numbers and addresses, without its sibling's.
fn marker_pattern(marker: &Marker) -> String {
    let [first, last] = marker.asns;
    let asns = numbers_pattern((first..last).take(15));
    let addresses = marker.prefixes.iter().map(|prefix| match prefix {
        IpNet::V4(prefix) => {
            let [a, b, c, d] = prefix.addr().octets();
            let hosts = numbers_pattern((d..=prefix.broadcast().octets()[3]).map(u32::from));
            format!(r"{a}\.{b}\.{c}\.({hosts})/")
        }
        // The first /48 is the case's. Groups of zeros may be left out.
        IpNet::V6(prefix) => match prefix.addr().segments() {
            [a, 0, 0, ..] => format!("{a:x}:(0:0)?:"),
            [a, b, 0, ..] => format!("{a:x}:{b:x}:0?:"),
            [a, b, c, ..] => format!("{a:x}:{b:x}:{c:x}:"),
        },
    });
    [asns].into_iter().chain(addresses).collect::<Vec<String>>().join("|")
}

/// Returns a pattern for consecutive numbers, with one alternative for each ten.
fn numbers_pattern(numbers: impl Iterator<Item = u32>) -> String {
    let numbers = Vec::from_iter(numbers);
    let mut alternatives = Vec::new();
    for ten in numbers.chunk_by(|left, right| left / 10 == right / 10) {
        let start = if ten[0] < 10 { String::new() } else { (ten[0] / 10).to_string() };
        alternatives.push(format!("{start}[{}-{}]", ten[0] % 10, ten[ten.len() - 1] % 10));
    }
    alternatives.join("|")
}

#[test]
fn a_pattern_matches_just_its_numbers() {
    assert_eq!(numbers_pattern(8..=20), "[8-9]|1[0-9]|2[0-0]");
}
