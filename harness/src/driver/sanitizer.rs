//! Reads the reports of sanitizers that are built into a validator. They are the only log lines that decide anything.

use std::sync::LazyLock;

use regex::Regex;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::system::log::{self, FRAMES_KEPT, pattern};

const WORDS_IN_ID: usize = 8;
const LEAK_SANITIZER: &str = "LeakSanitizer";
/// A run can repeat one report for each file, and each place is kept once.
const MOST_PLACES: usize = 200;

/// One place in a validator's source at which a sanitizer has found a fault.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct SanitizerReport {
    /// The id of its finding. It names the file and the function, and so outlasts edits that move the line.
    pub id: String,
    /// Such as `AddressSanitizer`.
    pub sanitizer: String,
    /// Such as `heap-buffer-overflow`.
    pub fault: String,
    /// The file and the line or, without debugging information, the function.
    pub place: String,
    /// The top frames of the stack, from that place upwards.
    pub frames: Vec<String>,
    /// The sanitizer ended a validator that would have gone on.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub has_ended_run: bool,
    /// It came in a run of this case with others, and in no smaller run.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_untraced: bool,
    /// The reason of the waiver that covers it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub waived: Option<String>,
}

/// The variables for each sanitizer. It is to go on where it can, to leave the validator's exit status alone, and to
/// write to the log. The user's own options hold for all but the last.
pub fn environment() -> impl Iterator<Item = (String, String)> {
    ["ASAN", "LSAN", "UBSAN", "TSAN", "MSAN"].into_iter().map(|sanitizer| {
        let name = format!("{sanitizer}_OPTIONS");
        let own = std::env::var(&name).unwrap_or_default();
        let more = match sanitizer {
            "LSAN" => "",
            "UBSAN" => "halt_on_error=0:print_stacktrace=1:",
            _ => "halt_on_error=0:",
        };
        (name, format!("exitcode=0:abort_on_error=1:{more}{own}:log_path=stderr:color=never"))
    })
}

static HEADING: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?:ERROR|WARNING): (?<by>(?:Address|Thread|Memory|UndefinedBehavior)Sanitizer): (?<fault>.+?)(?: on | in thread| \(|: |$)|^(?<leak>Direct|Indirect) leak of \d+ byte|(?<place>\S+?(?::\d+)?)(?::\d+)?: runtime error: (?<undefined>[^:]+)",
    )
});
/// A path may hold spaces if it begins with a slash or a dot.
static FRAME: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"^\s*#\d+ (?:0x[0-9a-f]+ +)?(?:in )?(?<function>.*?) ?(?:(?<file>\B\.{0,2}/[^:]+?|[^\s(]+?):(?<line>\d+)(?::\d+)?)?(?: ?\((?<module>[^()]+?)\+0x[0-9a-f]+\))?(?: \(BuildId: \w+\))?$",
    )
});
/// The sanitizer's own functions, and those of libc that it stands in for.
static RUNTIME: LazyLock<Regex> = LazyLock::new(|| {
    pattern(r"libsanitizer|compiler-rt|lib(a|l|t|ub)san\.|^_*(interceptor|[almt]san|ubsan|sanitizer)_")
});
/// A leak is the fault of whoever called these.
static ALLOCATOR: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?i)alloc|dup$|^operator new"));
/// The lines of a report, which would push the validator's own out of sight.
static BODY: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"^\s*#\d+ |^={10,}$|^==\d+==|^(=>|  )0x[0-9a-f]+:|^Shadow byte|^  [A-Z][\w ]+: +(\w\w ?)+$|^(Direct|Indirect) leak|^SUMMARY: \w+Sanitizer|^0x[0-9a-f]+ is located|^(READ|WRITE) of size|by thread T\d+ here:$|: runtime error: ",
    )
});
/// A fault that ends a program without a sanitizer too.
static SIGNAL: LazyLock<Regex> = LazyLock::new(|| pattern(r"^(SEGV|BUS|FPE|ILL|ABRT|stack-overflow)"));
static GO_PANIC: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?i)\b(panic|recovered)[: ]"));
/// Numbers and addresses differ from run to run.
static NUMBER: LazyLock<Regex> = LazyLock::new(|| pattern(r"-?\b(0x[0-9a-f]+|\d+)\b"));

/// Takes the reports out of a log. `has_failed` says that the validator did not end well.
pub fn take_reports(lines: &mut Vec<String>, has_failed: bool) -> Vec<SanitizerReport> {
    let starts: Vec<usize> = (0..lines.len()).filter(|&start| is_heading(&lines[start])).collect();
    if starts.is_empty() {
        return Vec::new();
    }
    let has_direct_leak = starts.iter().any(|&start| lines[start].starts_with("Direct"));
    let mut reports: Vec<SanitizerReport> = Vec::new();
    for (position, &start) in starts.iter().enumerate() {
        let next_start = starts.get(position + 1).copied();
        let text = &lines[start..next_start.unwrap_or(lines.len())];
        // An indirect leak goes with the direct one, unless it is a cycle.
        if has_direct_leak && text[0].starts_with("Indirect") {
            continue;
        }
        let Some(mut report) = read(text) else { continue };
        let can_end_run = report.sanitizer != LEAK_SANITIZER && !SIGNAL.is_match(&report.fault);
        report.has_ended_run = has_failed && can_end_run && is_last_word(text, next_start.is_none());
        if let Some(known) = reports.iter_mut().find(|known| known.place == report.place) {
            known.has_ended_run |= report.has_ended_run;
        } else if reports.len() < MOST_PLACES {
            reports.push(report);
        }
    }
    lines.retain(|line| !BODY.is_match(line));
    reports
}

fn is_heading(line: &str) -> bool {
    // A log may have millions of lines, and the search for words is much quicker than the pattern.
    let may_be = ["Sanitizer: ", "leak of ", "runtime error: "].iter().any(|words| line.contains(words));
    // Go words its panics as UndefinedBehaviorSanitizer does its reports.
    let is_of_go = line.split_once("runtime error: ").is_some_and(|(start, _)| GO_PANIC.is_match(start));
    may_be && !is_of_go && HEADING.is_match(line)
}

/// Whether the validator did nothing after this report. After one that it survives, it may fail for a reason of its own.
fn is_last_word(text: &[String], is_last_report: bool) -> bool {
    if text.iter().any(|line| line.starts_with("==") && line.ends_with("ABORTING")) {
        return true;
    }
    is_last_report && text.iter().all(|line| BODY.is_match(line) || is_heading(line) || line == "Exiting")
}

/// Reads one report, from its heading on.
fn read(text: &[String]) -> Option<SanitizerReport> {
    let heading = HEADING.captures(text.first()?)?;
    let part = |name: &str| heading.name(name).map(|part| part.as_str());
    let (sanitizer, fault) = if let Some(sanitizer) = part("by") {
        (sanitizer, part("fault")?)
    } else if let Some(fault) = part("undefined") {
        ("UndefinedBehaviorSanitizer", fault)
    } else {
        (LEAK_SANITIZER, "memory leak")
    };
    let stack = own_stack(text, part("leak").is_some());
    let function = stack.first().map(|frame| frame.function.as_str());
    let place_of_frame = stack.first().and_then(|frame| frame.place.as_deref());
    let place = part("place").or(place_of_frame).or(function).unwrap_or("unknown");
    Some(SanitizerReport {
        id: finding_id(place, function),
        sanitizer: sanitizer.into(),
        fault: log::shortened(&NUMBER.replace_all(fault, "N")),
        place: log::shortened(place),
        frames: stack.iter().take(FRAMES_KEPT).map(Frame::text).collect(),
        has_ended_run: false,
        is_untraced: false,
        waived: None,
    })
}

/// The report's first stack, from the first frame that is in the validator's own source.
fn own_stack(text: &[String], is_leak: bool) -> Vec<Frame> {
    let frames = text.iter().skip_while(|line| !FRAME.is_match(line)).map_while(|line| FRAME.captures(line));
    let mut stack: Vec<Frame> = frames.map(|frame| Frame::new(&frame)).filter(|frame| !frame.is_of_runtime).collect();
    let is_own = |frame: &Frame| frame.place.is_some() && !(is_leak && ALLOCATOR.is_match(&frame.function));
    if let Some(first) = stack.iter().position(is_own) {
        stack.drain(..first);
    }
    stack
}

/// The file and the function, such as `sanitizer-roa-read-prefix`. Without a function, the file and the line.
fn finding_id(place: &str, function: Option<&str>) -> String {
    let file_and_line = place.rsplit('/').next().unwrap_or(place);
    let name = match function {
        Some(function) if function != place => {
            let file_stem = file_and_line.split(['.', ':']).next().unwrap_or_default();
            let without_parameters = function.split('(').next().unwrap_or_default();
            format!("{file_stem} {without_parameters}")
        }
        Some(_) | None => file_and_line.into(),
    };
    let mut words = vec!["sanitizer"];
    words.extend(name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).take(WORDS_IN_ID));
    words.join("-").to_lowercase()
}

struct Frame {
    /// The name of the function or, without symbols, of the library.
    function: String,
    /// The file and the line.
    place: Option<String>,
    is_of_runtime: bool,
}

impl Frame {
    fn new(frame: &regex::Captures<'_>) -> Self {
        let part = |name: &str| frame.name(name).map(|part| part.as_str()).filter(|part| !part.is_empty());
        let function = part("function").map(|name| name.trim_end_matches(" <null>"));
        let function = function.or(part("module")).unwrap_or("unknown");
        let names = [Some(function), part("file"), part("module")];
        Self {
            function: function.into(),
            place: part("file").zip(part("line")).map(|(file, line)| format!("{file}:{line}")),
            is_of_runtime: names.into_iter().flatten().any(|name| RUNTIME.is_match(name)),
        }
    }

    fn text(&self) -> String {
        match &self.place {
            Some(place) => log::shortened(&format!("{} {place}", self.function)),
            None => log::shortened(&self.function),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each report in one line, and what is left of the log.
    fn taken(log: &str, has_failed: bool) -> (Vec<String>, Vec<String>) {
        let mut lines = Vec::from_iter(log.lines().map(String::from));
        let line = |report: &SanitizerReport| {
            let SanitizerReport { id, sanitizer, fault, place, frames, has_ended_run, .. } = report;
            format!("{id}|{sanitizer}|{fault}|{place}|{}|{has_ended_run}", frames.join(","))
        };
        (take_reports(&mut lines, has_failed).iter().map(line).collect(), lines)
    }

    #[test]
    fn each_sanitizer_gives_its_place_and_frames() {
        for (log, has_failed, report) in [
            (
                "==7==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x6020 at pc 0x55 bp 0x7f sp 0x7f\nREAD of size 4 at 0x6020 thread T1\n    \
                 #0 0x7f in __interceptor_memcpy ../../src/libsanitizer/common.inc:827\n    #1 0x55 in read_prefix src/roa.c:12:7\n    \
                 #2 0x55 in main src/main.c:3\n0x6020 is located 0 bytes to the right\nallocated by thread T1 here:\n    #0 0x55 in other src/o.c:9\n==7==ABORTING",
                true,
                "sanitizer-roa-read-prefix|AddressSanitizer|heap-buffer-overflow|src/roa.c:12|read_prefix src/roa.c:12,main src/main.c:3|true",
            ),
            (
                "==7==ERROR: AddressSanitizer: SEGV on unknown address 0x00 (pc 0x55)\n    #0 0x7f  (/lib/libcrypto.so.3+0x1a)\n    #1 0x55 in aki src/ext.c:5\n==7==ABORTING",
                true,
                "sanitizer-ext-aki|AddressSanitizer|SEGV|src/ext.c:5|aki src/ext.c:5|false",
            ),
            (
                "roa.c:1:1: runtime error: signed integer overflow: 2147483647 + 1 cannot be represented",
                false,
                "sanitizer-roa-c-1|UndefinedBehaviorSanitizer|signed integer overflow|roa.c:1||false",
            ),
            (
                "==7==ERROR: LeakSanitizer: detected memory leaks\nDirect leak of 8 byte(s) in 1 object(s) allocated from:\n    \
                 #0 0x7f in __interceptor_malloc ../libsanitizer/a.cpp:69\n    #1 0x55 in pmalloc src/alloc.c:10\n    #2 0x55 in uri_new src/uri.c:20\n\
                 Indirect leak of 8 byte(s) in 1 object(s) allocated from:\n    #0 0x55 in inner src/uri.c:30\nSUMMARY: AddressSanitizer: 16 byte(s) leaked",
                true,
                "sanitizer-uri-uri-new|LeakSanitizer|memory leak|src/uri.c:20|uri_new src/uri.c:20|false",
            ),
            (
                "WARNING: ThreadSanitizer: data race (pid=7)\n    #0 count src/db.c:4:2 (rp+0x12ab) (BuildId: 0a)\n    #1 start <null> (libtsan.so.2+0x1)",
                false,
                "sanitizer-db-count|ThreadSanitizer|data race|src/db.c:4|count src/db.c:4|false",
            ),
            (
                "==7==WARNING: MemorySanitizer: use-of-uninitialized-value\n    #0 0x55 in walk (/bin/rp+0x1f)\nExiting",
                true,
                "sanitizer-walk|MemorySanitizer|use-of-uninitialized-value|walk|walk|true",
            ),
        ] {
            assert_eq!(taken(log, has_failed).0, [report]);
        }
    }

    #[test]
    fn a_place_counts_once_and_the_validators_own_lines_stay() {
        let report = "a.c:1:1: runtime error: shift exponent 64 is too large\n    #0 0x55 in f a.c:1\n";
        let (reports, rest) = taken(&format!("ERR: one\n{report}{report}ERR: two"), true);
        assert_eq!(
            reports,
            ["sanitizer-a-f|UndefinedBehaviorSanitizer|shift exponent N is too large|a.c:1|f a.c:1|false"]
        );
        assert_eq!(rest, ["ERR: one", "ERR: two"]);
    }
}
