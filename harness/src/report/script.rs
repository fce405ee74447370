//! run.sh: what the adapters say, as a shell script that needs only rsync.

use std::fmt::Write;

use spec::Profile;
use spec::index::{Case, Index, Marker};
use spec::scenario::{Fetch, Scenario};

use super::explain::step_text;
use crate::system::environment::DISTURBING;
use crate::system::shell::quote;
use crate::transport::{Transport, rsync};
use crate::validator::adapter::{Adapter, Additions, Build, Mode, Output, Placeholder, Template, Variant};

/// Stand for words of the script that no template can give.
const USERS_OWN: &str = "\0arguments";
const OPTIONS: &str = "\0options";

pub fn text(index: &Index, shown: &str, profile: Profile, adapters: &[Adapter]) -> String {
    let scenario = index.scenarios.iter().find(|scenario| scenario.id == shown);
    if scenario.is_some_and(|scenario| scenario.setting.fetch != Fetch::Either) {
        return include_str!("script_over_https.sh").replace("@CASE@", shown).replace("@PROFILE@", profile.name());
    }
    let names: Vec<&str> = adapters.iter().map(|adapter| adapter.name.as_str()).collect();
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
    let trust_anchor = crate::transport::trust_anchor("repository".as_ref(), index);
    let replacements = [
        ("@CASE@", shown.to_owned()),
        ("@NAMES@", names.join("|")),
        ("@PROFILE@", profile.to_string()),
        ("@VALUES@", values.map(|(name, value)| format!("{name}={}", quote(value))).join(" ")),
        ("@ANCHOR@", quote(&trust_anchor.to_string_lossy())),
        ("@DISTURBING@", DISTURBING.chunks(7).map(|names| format!("unset {}\n", names.join(" "))).collect()),
        ("@CONFIGURATION@", quote(&rsync::configuration(&index.base_uri))),
        ("@CONNECT@", quote(rsync::CONNECT_PROGRAM)),
        ("@TAL@", quote(&scenario.map_or(index.tal.clone(), |scenario| scenario.setting.tal(false)))),
        (
            "@MAY_END@",
            if scenario.is_some_and(|scenario| scenario.setting.has_own_anchor) { "yes" } else { "''" }.into(),
        ),
        ("@STEPS@", scenario.map_or("step repository '' \"$@\"".into(), steps)),
        ("@CASES@", scenario.map_or_else(|| cases.iter().map(call).collect(), scenario_call)),
        ("@VALIDATORS@", adapters.iter().map(branch).collect()),
    ];
    let fill = |script: String, (mark, text): &(&str, String)| script.replace(mark, text.trim_end());
    replacements.iter().fold(include_str!("script.sh").to_owned(), fill)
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

/// An extended regular expression for a case's own AS numbers and IPv4 addresses, without its sibling's.
fn marker_pattern(marker: &Marker) -> String {
    let [first, last] = marker.asns;
    let asns = (first..last).take(15).map(|asn| asn.to_string());
    let addresses = marker.prefixes.iter().filter_map(|prefix| {
        let ipnet::IpNet::V4(prefix) = prefix else { return None };
        let [a, b, c, d] = prefix.addr().octets();
        let hosts: Vec<String> = (d..=prefix.broadcast().octets()[3]).map(|octet| octet.to_string()).collect();
        Some(format!(r"{a}\.{b}\.{c}\.({})/", hosts.join("|")))
    });
    asns.chain(addresses).collect::<Vec<String>>().join("|")
}

fn words(templates: &[Template]) -> String {
    templates.iter().map(Template::shell_word).collect::<Vec<String>>().join(" ")
}

fn version_pattern(version: &str) -> String {
    format!("{0} | {0}[!0-9]*", quote(version))
}

/// One validator's arm of the script's `case`.
fn branch(adapter: &Adapter) -> String {
    let mut lines = vec![format!("find_program {}", quote(&adapter.program().to_string_lossy()))];
    if adapter.uses(Placeholder::AdapterFolder) {
        lines.push(format!("adapter_folder=${{ADAPTER_FOLDER:-{}}}", quote(&adapter.folder.to_string_lossy())));
    }
    lines.extend(adapter.fetches().then(|| "find_rsync".into()));
    lines.extend(adapter.runs_as.iter().map(|user| format!("hand_over {}", quote(user))));
    lines.extend(adapter.version.iter().map(|query| format!("ask_version {}", words(&query.arguments))));
    lines.extend(adapter.usage.iter().map(|arguments| format!("ask_usage {}", words(arguments))));
    for (number, variant) in with_options(adapter) {
        let by_version = variant.versions.iter().map(|versions| {
            format!("has_version {}", versions.iter().map(|version| quote(version)).collect::<Vec<String>>().join(" "))
        });
        let by_option = variant.option_pattern().map(|pattern| format!("has_option {}", quote(&pattern)));
        let conditions: Vec<String> = by_version.chain(by_option).collect();
        lines.push(format!("variant_{number}=$({} && echo yes || true)", conditions.join(" && ")));
    }
    let mut text = format!("{})\n", adapter.name);
    lines.iter().for_each(|line| _ = writeln!(text, "    {line}"));
    // Later variants are the more specific, so they are tried first.
    text += "    case $version in\n";
    let mut versions: Vec<&String> = Vec::new();
    for version in adapter.variants.iter().rev().flat_map(|variant| variant.versions.iter().flatten()) {
        if !versions.contains(&version) {
            versions.push(version);
            let build = Build { version: version.clone(), ..Build::default() };
            let _ = write!(text, "    {})\n{}", version_pattern(version), commands(&adapter.for_build(&build)));
        }
    }
    text + "    *)\n" + &commands(adapter) + "    esac\n    ;;\n"
}

fn with_options(adapter: &Adapter) -> impl Iterator<Item = (usize, &Variant)> {
    adapter.variants.iter().enumerate().filter(|(_, variant)| !variant.options.is_empty())
}

fn commands(adapter: &Adapter) -> String {
    let additions: Additions = adapter.additions(Transport::Rsync).unwrap_or_default();
    let files = adapter.files.iter();
    let mut lines: Vec<String> =
        files.map(|(name, contents)| format!("printf %s {} >\"$work\"/{name}", contents.shell_word())).collect();
    let variables = adapter.environment.iter().chain(&additions.environment);
    let variables = variables.map(|(name, value)| format!("{}={}", quote(name), value.shell_word()));
    let options = with_options(adapter).flat_map(|(number, variant)| {
        variant.options.iter().map(move |option| format!("${{variant_{number}:+{}}}", option.shell_word()))
    });
    let options = options.collect::<Vec<String>>().join(" ");
    let arguments = adapter.arguments_with(&[Template::literal(OPTIONS)], &additions, &[USERS_OWN.into()]);
    let arguments = arguments.iter().map(|argument| match argument.to_string().as_str() {
        USERS_OWN => "\"$@\"".into(),
        OPTIONS => options.clone(),
        _ => argument.shell_word(),
    });
    let command: Vec<String> = variables.chain(["\"$program\"".into()]).chain(arguments).collect();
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
        let files: std::collections::BTreeSet<String> = outputs.flat_map(Output::files).map(file).collect();
        lines.push(format!("collect {}", Vec::from_iter(files).join(" ")));
    }
    lines.into_iter().chain([";;".into()]).map(|line| format!("        {line}\n")).collect()
}
