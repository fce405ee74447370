//! run.sh: the command of each validator's build, in a script that needs only rsync.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use ipnet::IpNet;
use regex::{Captures, Regex};
use spec::Profile;
use spec::index::{Case, Index, Marker};
use spec::scenario::Scenario;
use spec::text::printable;
use strum::VariantArray;

use crate::cases::trust_anchor;
use crate::publish::{Transport, Transports, rsync};
use crate::report::explain::step_text;
use crate::system::environment::DISTURBING;
use crate::system::shell::quote;
use crate::system::user::AS_NOBODY;
use crate::validator::adapter::{Adapter, Build, Mode, Output, Placeholder, Template};
use crate::verdict::results::Outcome;

/// Stand for words of the script that no template can give.
const USERS_OWN: &str = "\0arguments";
const OPTIONS: &str = "\0options";

/// In one pass, so that no value is read as a mark.
fn fill(script: &str, values: &[(&str, String)]) -> String {
    static MARK: LazyLock<Regex> = LazyLock::new(|| Regex::new("@([A-Z_]+)@").expect("a valid pattern"));
    let value =
        |mark: &Captures<'_>| values.iter().find(|(name, _)| *name == &mark[1]).map_or("", |(_, text)| text.trim_end());
    MARK.replace_all(script, value).into()
}

/// What a reproducer is about.
pub struct Reproducer<'a> {
    pub case: &'a str,
    /// Where the bug is a sanitizer's report, the id of its finding.
    pub report: Option<&'a str>,
    pub profile: Profile,
    pub transport: Transport,
    /// Further ones for `run`, each after a space.
    pub flags: String,
    /// Each adapter comes with the version of its build, as far as that is known.
    pub builds: &'a [(Adapter, String)],
}

/// The part that leaves the work to this program. It reads results, which have one finding or case a line.
fn with_suite(Reproducer { case, report, profile, transport, flags, builds }: &Reproducer<'_>) -> String {
    let line_of = |key: &str, id: &str| quote(&format!("{{\"{key}\":{},", serde_json::Value::from(id)));
    // A reproducer of a case that the suite had to stop shows its bug for as long as that is so.
    let bugs = Outcome::VARIANTS.iter().filter(|&&outcome| outcome.fails() || outcome == Outcome::Stopped);
    let failed = Vec::from_iter(bugs.map(Outcome::to_string));
    let (looked_for, bug) = match report {
        Some(id) => (line_of("id", id), ".".into()),
        None => (line_of("case", case), format!("\"outcome\":\"({})\"", failed.join("|"))),
    };
    let arm = |(adapter, _): &(Adapter, String)| {
        Some(format!(
            "    {}) adapter=${{ADAPTER:-{}}} ;;\n",
            adapter.name,
            quote(&adapter.file.as_ref()?.to_string_lossy())
        ))
    };
    let values = [
        ("ADAPTERS", builds.iter().filter_map(arm).collect()),
        ("PROFILE", profile.to_string()),
        ("TRANSPORT", format!("{transport}{flags}")),
        ("CASE_LINE", line_of("case", case)),
        ("LOOKED_FOR", looked_for),
        ("BUG", quote(&bug)),
    ];
    fill(include_str!("script_suite.sh"), &values)
}

pub fn through_suite(reproducer: &Reproducer<'_>) -> String {
    let values = [("CASE", printable(reproducer.case).into()), ("SUITE", with_suite(reproducer))];
    fill(include_str!("script_through_suite.sh"), &values)
}

pub fn over_rsync(index: &Index, reproducer: &Reproducer<'_>) -> String {
    let Reproducer { case: shown, profile, builds, .. } = *reproducer;
    let scenario = index.scenarios.iter().find(|scenario| scenario.id == shown);
    let names: Vec<&str> = builds.iter().map(|(adapter, _)| adapter.name.as_str()).collect();
    let mut cases: Vec<&Case> = index.cases.iter().collect();
    cases.sort_by_key(|case| case.id == shown);
    let call = |case: &&Case| {
        let verdict = case.expect.get(&profile).map(|expected| expected.verdict.to_string()).unwrap_or_default();
        let words = [
            &*format!("{} (expected: {verdict})", case.id),
            &marker_pattern(&case.marker),
            case.object_type.name(),
            case.files.first().map_or("", String::as_str),
            &case.issuer,
            &case.crl,
        ];
        format!("    \"$action\" {} \"$@\"\n", words.map(quote).join(" "))
    };
    let values = [("time", &index.valid_at), ("asgroup_oid", &index.asgroup_oid), ("optout_oid", &index.optout_oid)];
    let trust_anchor = trust_anchor("repository".as_ref(), index);
    let replacements = [
        ("CASE", printable(shown).into()),
        ("SUITE", with_suite(reproducer)),
        ("NAMES", names.join("|")),
        ("PROFILE", profile.to_string()),
        ("VALUES", values.map(|(name, value)| format!("{name}={}", quote(value))).join(" ")),
        ("ANCHOR", quote(&trust_anchor.to_string_lossy())),
        ("DISTURBING", DISTURBING.chunks(7).map(|names| format!("unset {}\n", names.join(" "))).collect()),
        ("CONFIGURATION", quote(&rsync::configuration(&index.base_uri))),
        ("CONNECT", quote(rsync::CONNECT_PROGRAM)),
        ("TAL", quote(&scenario.map_or(index.tal.clone(), |scenario| scenario.setting.tal(false)))),
        ("MAY_END", if scenario.is_some_and(|scenario| scenario.setting.has_own_anchor) { "yes" } else { "''" }.into()),
        ("STEPS", scenario.map_or("step repository '' \"$@\"".into(), steps)),
        ("CASES", scenario.map_or_else(|| cases.iter().map(call).collect(), scenario_call)),
        ("VALIDATORS", builds.iter().map(|(adapter, version)| command(adapter, version)).collect()),
    ];
    fill(include_str!("script.sh"), &replacements)
}

fn scenario_call(scenario: &Scenario) -> String {
    format!("    \"$action\" {} {}", quote(&scenario.id), quote(&marker_pattern(&scenario.marker)))
}

fn steps(scenario: &Scenario) -> String {
    let call = |index: usize| {
        format!("step {} {} \"$@\"\n", quote(&scenario.setting.step(index)), quote(&step_text(&scenario.steps, index)))
    };
    (0..scenario.steps.len()).map(call).collect()
}

/// An extended regular expression for a case's own AS numbers and addresses, without its sibling's.
fn marker_pattern(marker: &Marker) -> String {
    let [first, last] = marker.asns;
    let asns = (first..last).take(15).map(|asn| asn.to_string());
    let addresses = marker.prefixes.iter().map(|prefix| match prefix {
        IpNet::V4(prefix) => {
            let [a, b, c, d] = prefix.addr().octets();
            let hosts: Vec<String> = (d..=prefix.broadcast().octets()[3]).map(|octet| octet.to_string()).collect();
            format!(r"{a}\.{b}\.{c}\.({})/", hosts.join("|"))
        }
        // The first /48 is the case's. Groups of zeros may be left out.
        IpNet::V6(prefix) => match prefix.addr().segments() {
            [a, 0, 0, ..] => format!("{a:x}:(0:0)?:"),
            [a, b, 0, ..] => format!("{a:x}:{b:x}:0?:"),
            [a, b, c, ..] => format!("{a:x}:{b:x}:{c:x}:"),
        },
    });
    asns.chain(addresses).collect::<Vec<String>>().join("|")
}

fn words(templates: &[Template]) -> String {
    templates.iter().map(Template::shell_word).collect::<Vec<String>>().join(" ")
}

/// One validator's arm of the script's `case`. Only an `if_option` is left for the script to decide, so that it still
/// serves for the builds before and after.
fn command(as_written: &Adapter, version: &str) -> String {
    let adapter = &as_written.for_build(&Build { version: version.into(), ..Build::default() });
    let mut lines = vec![format!("find_program {}", quote(&adapter.program().to_string_lossy()))];
    if adapter.uses_anywhere(Placeholder::AdapterFolder) {
        lines.push(format!("find_adapter_folder {}", quote(&adapter.folder.to_string_lossy())));
    }
    lines.extend(adapter.fetches().then(|| "find_rsync".into()));
    lines.extend(adapter.runs_as.iter().map(|user| format!("hand_over {}", quote(user))));
    let as_nobody = format!("${{is_root:+{}}} ", AS_NOBODY.join(" "));
    let program = format!("{}\"$program\"", if adapter.refuses_root { as_nobody.as_str() } else { "" });
    lines.extend(adapter.usage.iter().map(|arguments| format!("ask_usage {program} {}", words(arguments))));
    let mut options: Vec<String> = Vec::new();
    for (number, variant) in adapter.variants.iter().enumerate().filter(|(_, variant)| variant.has_version(version)) {
        match variant.option_pattern().filter(|_| !variant.options.is_empty()) {
            Some(pattern) => {
                lines.push(format!("offers_{number}=$(find_option {})", quote(&pattern)));
                options.extend(
                    variant.options.iter().map(|option| format!("${{offers_{number}:+{}}}", option.shell_word())),
                );
            }
            None => options.extend(variant.options.iter().map(Template::shell_word)),
        }
    }
    for (name, text) in &adapter.files {
        lines.push(format!("printf %s {} >\"$work\"/{name}", text.shell_word()));
        if text.is_script() {
            lines.push(format!("chmod +x \"$work\"/{name}"));
        }
    }
    let additions = adapter.additions(Transports::Only(Transport::Rsync)).unwrap_or_default();
    let variables = adapter.environment.iter().chain(&additions.environment);
    let variables = variables.map(|(name, value)| format!("{}={}", quote(name), value.shell_word()));
    let arguments = adapter.arguments_with(&[Template::literal(OPTIONS)], &additions, &[USERS_OWN.into()]);
    let arguments = arguments.iter().map(|argument| match argument.to_string().as_str() {
        USERS_OWN => "\"$@\"".into(),
        OPTIONS => options.join(" "),
        _ => argument.shell_word(),
    });
    let command: Vec<String> = variables.chain([program]).chain(arguments).collect();
    if adapter.mode == Mode::Object {
        let statuses = |statuses: &[i32]| statuses.iter().map(i32::to_string).collect::<Vec<String>>().join(" ");
        lines.push(format!("success='{}' rejection='{}'", statuses(&adapter.success), statuses(&adapter.rejection)));
        lines.push(format!("ask() {{ env {}; }}", command.join(" ")));
        lines.push("each_case judge_object \"$@\"".into());
    } else {
        lines.push(format!("start {}", command.join(" ")));
        lines.extend(adapter.fetches().then(|| "require_fetch".into()));
        let outputs = adapter.output.iter().chain(adapter.variants.iter().flat_map(|variant| &variant.output));
        let file = |file: Option<&Template>| file.map_or("\"$work\"/stdout".into(), Template::shell_word);
        let files: BTreeSet<String> = outputs.flat_map(Output::files).map(file).collect();
        lines.push(format!("collect {}", Vec::from_iter(files).join(" ")));
    }
    format!("{})\n    {}\n    ;;\n", adapter.name, lines.join("\n    "))
}
