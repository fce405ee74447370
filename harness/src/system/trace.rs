//! Reads where a program crashed from what it printed: a failed assertion or a backtrace in C, a panic in Rust or Go, or
//! an uncaught exception in Java or Python. Some of these end with an ordinary status, so only the log tells them from an
//! orderly failure.

use std::sync::LazyLock;

use regex::Regex;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::log::{FRAMES_KEPT, pattern, shortened};

/// Where a validator crashed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct CrashSite {
    pub language: Language,
    /// A panic in Rust names none, and nor does a program without symbols.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub function: Option<String>,
    /// The file and the line or, without debugging information, the program and an offset. The offset counts from the
    /// function, if one is named.
    pub place: String,
    /// The top of the stack, from that place upwards.
    pub frames: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Language {
    C,
    Rust,
    Go,
    Java,
    Python,
}

#[derive(Clone)]
pub struct Trace {
    pub site: CrashSite,
    /// The line that says what went wrong, where the rest of the log is only the trace.
    pub message: Option<String>,
}

/// Finds the trace of one language in a log.
type Reader = fn(&[String]) -> Option<Trace>;

struct Frame {
    function: Option<String>,
    place: String,
    /// The frame is in a library that only reports its caller's fault.
    is_of_library: bool,
}

impl Trace {
    /// `lines` are the log of a run that failed, without its empty lines.
    pub fn find(lines: &[String], was_signalled: bool) -> Option<Self> {
        let mut readers: Vec<Reader> = vec![of_go, of_java, of_python, of_rust, of_assertion];
        // Some programs also print a backtrace with an ordinary error.
        if was_signalled {
            readers.push(of_backtrace);
        }
        readers.into_iter().find_map(|read| read(lines))
    }

    /// The innermost frame is first. `None` if there is no frame.
    fn new(language: Language, message: Option<&String>, frames: &[Frame]) -> Option<Self> {
        let frames = &frames[frames.iter().position(|frame| !frame.is_of_library).unwrap_or(0)..];
        let top = frames.first()?;
        let site = CrashSite {
            language,
            function: top.function.as_deref().map(shortened),
            place: shortened(&top.place),
            frames: frames.iter().take(FRAMES_KEPT).map(Frame::text).collect(),
        };
        Some(Self { site, message: message.map(|line| shortened(line)) })
    }
}

impl CrashSite {
    /// The name of the file or the program, and the line or the offset.
    pub fn file_and_position(&self) -> (&str, &str) {
        let name = self.place.rsplit('/').next().unwrap_or_default();
        name.rsplit_once([':', '+']).unwrap_or((name, ""))
    }

    /// The function with its type or module, or else the file. Unlike the place, it outlasts most edits.
    pub fn name(&self) -> String {
        let Some(function) = &self.function else { return self.file_and_position().0.into() };
        let mut parts: Vec<&str> = function.rsplit(['.', '/']).take(2).collect();
        parts.reverse();
        parts.join(".").replace(['(', '*', ')'], "")
    }
}

impl Frame {
    fn text(&self) -> String {
        match &self.function {
            Some(function) => shortened(&format!("{function} {}", self.place)),
            None => shortened(&self.place),
        }
    }
}

/// Each frame has two lines: the call with its arguments, and then its place. The goroutine that failed is first.
fn of_go(lines: &[String]) -> Option<Trace> {
    static CALL: LazyLock<Regex> = LazyLock::new(|| pattern(r"^(\S+)\([^()]*\)$"));
    static PLACE: LazyLock<Regex> = LazyLock::new(|| pattern(r"^\s+(.+\.(?:go|s):\d+)"));
    let start = lines.iter().position(|line| line.starts_with("panic: ") || line.starts_with("fatal error: "))?;
    let heading = start + lines[start..].iter().position(|line| line.starts_with("goroutine "))?;
    let calls: Vec<(String, String)> = lines[heading + 1..]
        .chunks_exact(2)
        .map_while(|pair| Some((CALL.captures(&pair[0])?[1].into(), PLACE.captures(&pair[1])?[1].into())))
        .collect();
    // A module's path starts with a host name, and no path of the standard library does. But a module may lack one.
    let has_host = |function: &str| function.split_once('/').is_some_and(|(start, _)| start.contains('.'));
    let modules_have_hosts = calls.iter().any(|(function, _)| has_host(function));
    let frames = calls.into_iter().map(|(function, place)| {
        let is_of_library = if modules_have_hosts {
            !has_host(&function) && !function.starts_with("main.")
        } else {
            function == "panic" || function.starts_with("runtime.")
        };
        Frame { function: Some(function), place, is_of_library }
    });
    Trace::new(Language::Go, Some(&lines[start]), &Vec::from_iter(frames))
}

/// Only an exception that nobody has caught names its thread. The last of its causes is the first that was thrown.
fn of_java(lines: &[String]) -> Option<Trace> {
    static FRAME: LazyLock<Regex> = LazyLock::new(|| pattern(r"^\s+at (?:\S*/)?([^\s(]+)\((.+)\)$"));
    let uncaught = lines.iter().position(|line| line.starts_with("Exception in thread \""))?;
    let last_cause = lines[uncaught..].iter().rposition(|line| line.starts_with("Caused by: "));
    let start = uncaught + last_cause.unwrap_or(0);
    // A message may have several lines.
    let stack = lines[start..].iter().skip_while(|line| !FRAME.is_match(line));
    let frames = stack.map_while(|line| FRAME.captures(line)).map(|frame| Frame {
        function: Some(frame[1].into()),
        place: frame[2].into(),
        is_of_library: ["java.", "jdk.", "sun."].iter().any(|package| frame[1].starts_with(package)),
    });
    Trace::new(Language::Java, Some(&lines[start]), &Vec::from_iter(frames))
}

/// The innermost frame is last, and the message follows it. Python logs a caught exception in the same form, so the
/// trace counts only if it ends the log.
fn of_python(lines: &[String]) -> Option<Trace> {
    static FRAME: LazyLock<Regex> =
        LazyLock::new(|| pattern(r#"^\s+File "((?:.*/)?([^/.]*)[^/]*)", line (\d+), in (\S+)$"#));
    let start = lines.iter().rposition(|line| line == "Traceback (most recent call last):")?;
    let (message, stack) = lines[start + 1..].split_last()?;
    if message.starts_with(' ') || !stack.iter().all(|line| line.starts_with(' ')) {
        return None;
    }
    let frames = stack.iter().rev().filter_map(|line| FRAME.captures(line)).map(|frame| {
        let (_, [path, module, line, function]) = frame.extract();
        Frame {
            function: Some(format!("{module}.{function}")),
            place: format!("{path}:{line}"),
            is_of_library: path.contains("/lib/python3") && !path.contains("-packages/"),
        }
    });
    Trace::new(Language::Python, Some(message), &Vec::from_iter(frames))
}

/// The first panic counts, since other threads panic when they find its lock poisoned.
fn of_rust(lines: &[String]) -> Option<Trace> {
    static PANIC: LazyLock<Regex> = LazyLock::new(|| pattern(r"^thread '.*panicked at (?:'.*', )?(.+\.rs:\d+):\d+"));
    let panic = lines.iter().find_map(|line| PANIC.captures(line))?;
    Trace::new(Language::Rust, None, &[Frame { function: None, place: panic[1].into(), is_of_library: false }])
}

/// The forms are those of glibc, the BSDs, and musl.
fn of_assertion(lines: &[String]) -> Option<Trace> {
    static FORMS: LazyLock<[Regex; 3]> = LazyLock::new(|| {
        [
            r"(?<file>[^\s:]+):(?<line>\d+): (?:[^(]* )?(?<function>[\w:]+)(?:\(.*\).*)?: Assertion `.*' failed",
            r#"[Aa]ssertion ".*" failed: file "(?<file>[^"]+)", line (?<line>\d+), function "(?<function>\w+)""#,
            r"Assertion failed: .* \((?<file>[^\s:]+): (?<function>\w+): (?<line>\d+)\)$",
        ]
        .map(pattern)
    });
    let mut candidates = lines.iter().filter(|line| line.contains("ssertion "));
    let found = candidates.find_map(|line| FORMS.iter().find_map(|form| form.captures(line)))?;
    let place = format!("{}:{}", &found["file"], &found["line"]);
    Trace::new(Language::C, None, &[Frame { function: Some(found["function"].into()), place, is_of_library: false }])
}

/// A handler of the signal prints it with `backtrace(3)`. So the handler's own frames come first, then the one by which
/// libc called it, and then those of the crash.
fn of_backtrace(lines: &[String]) -> Option<Trace> {
    static FRAME: LazyLock<Regex> =
        LazyLock::new(|| pattern(r"^\s*(?:.*/)?([^/(]+)\((\w*)\+(0x[0-9a-f]+)\) ?\[0x[0-9a-f]+\]$"));
    let stack = lines.iter().skip_while(|line| !FRAME.is_match(line)).map_while(|line| FRAME.captures(line));
    let frames = stack.map(|frame| {
        let (_, [module, function, offset]) = frame.extract();
        Frame {
            function: (!function.is_empty()).then(|| function.into()),
            place: format!("{module}+{offset}"),
            is_of_library: module.contains(".so"),
        }
    });
    Trace::new(Language::C, None, &Vec::from_iter(frames.skip_while(|frame| !frame.is_of_library)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn find(log: &str, was_signalled: bool) -> Option<Trace> {
        Trace::find(&Vec::from_iter(log.lines().map(String::from)), was_signalled)
    }

    #[test]
    fn each_language_gives_the_top_frames_of_the_program() {
        let go = "level=info\npanic: runtime error: invalid memory address\n[signal SIGSEGV: code=0x1 pc=0x49]\n\
                  goroutine 7 [running]:\npanic({0x4a, 0x53})\n    /go/src/runtime/panic.go:884 +0x212\n\
                  net.IP.Mask(...)\n    net/ip.go:3\n\
                  example.org/rp/lib.(*Roa).Check(0xc00001, {0x0, 0x3})\n    /src/roa.go:9 +0x1d\nmain.main()\n    /src/main.go:4 +0x2\n\
                  goroutine 1 [sleep]:\nmain.other()\n    /src/main.go:8";
        let java = "Exception in thread \"main\" java.lang.RuntimeException: failed\n    at rp.Main.main(Main.java:3)\n\
                    Caused by: java.lang.IndexOutOfBoundsException: 3\n    at java.base/java.util.ArrayList.get(ArrayList.java:427)\n    \
                    at rp.Roa.parse(Roa.java:9)\n    ... 1 more";
        let python = "Traceback (most recent call last):\n  File \"/src/rp\", line 4, in <module>\n    main()\n  \
                      File \"/src/roa.py\", line 9, in parse\n    json.loads(x)\n    ^^^^^^^^^^^^^\n  \
                      File \"/usr/lib/python3.11/json/__init__.py\", line 346, in loads\n    return decode(s)\nValueError: no value";
        let backtrace = "Segmentation Fault. Stack trace:\n/bin/rp(+0x1c)[0x561c]\n/lib/libc.so.6(+0x3c050)[0x7f50]\n\
                         /lib/libcrypto.so.3(ASN1_cmp+0x4)[0x7f04]\n/bin/rp(handle_aki+0x2a)[0x562a]\n/bin/rp(+0x99)[0x5699]";
        for (log, expected) in [
            (
                go,
                "Roa.Check|panic: runtime error: invalid memory address|\
                 example.org/rp/lib.(*Roa).Check /src/roa.go:9,main.main /src/main.go:4",
            ),
            (java, "Roa.parse|Caused by: java.lang.IndexOutOfBoundsException: 3|rp.Roa.parse Roa.java:9"),
            (python, "roa.parse|ValueError: no value|roa.parse /src/roa.py:9,rp.<module> /src/rp:4"),
            ("thread 'main' (7) panicked at src/engine.rs:778:19:\nno segment", "engine.rs||src/engine.rs:778"),
            ("rp: ../http.c:16: http_read: Assertion `size == 0' failed.", "http_read||http_read ../http.c:16"),
            (r#"assertion "a" failed: file "http.c", line 16, function "get""#, "get||get http.c:16"),
            ("Assertion failed: a (http.c: get: 16)", "get||get http.c:16"),
            (backtrace, "handle_aki||handle_aki rp+0x2a,rp+0x99"),
        ] {
            let Trace { site, message } = find(log, true).unwrap();
            assert_eq!(format!("{}|{}|{}", site.name(), message.unwrap_or_default(), site.frames.join(",")), expected);
        }
    }

    #[test]
    fn an_error_that_was_caught_and_logged_is_no_crash() {
        for log in [
            "java.io.IOException: no TAL\n    at rp.Main.main(Main.java:3)",
            "Traceback (most recent call last):\n  File \"rp.py\", line 4, in main\nValueError: no TAL\ngiving up",
            "fatal error: no trust anchor could be used",
            "ERR: no TAL\n/bin/rp(main+0x1c)[0x561c]\n/lib/libc.so.6(+0x3c050)[0x7f50]\n/bin/rp(_start+0x2a)[0x562a]",
        ] {
            assert!(find(log, false).is_none(), "{log}");
        }
    }
}
