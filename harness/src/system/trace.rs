//! Reads the stack trace with which a program in Go, Java or Python dies. Such a program exits with an ordinary status,
//! so only its trace tells a crash from an orderly failure.

use std::sync::LazyLock;

use regex::Regex;

const FRAMES_KEPT: usize = 5;

pub struct Trace<'a> {
    /// The line that says what went wrong.
    message: &'a str,
    /// The innermost frame is first.
    frames: Vec<Frame>,
}

struct Frame {
    function: String,
    /// The file and the line.
    place: String,
    /// The frame is in the language's own library, which only reports its caller's fault.
    is_of_runtime: bool,
}

fn pattern(text: &str) -> Regex {
    Regex::new(text).expect("a valid pattern")
}

impl<'a> Trace<'a> {
    /// `lines` are a log without its empty lines.
    pub fn find(lines: &[&'a str]) -> Option<Self> {
        let trace = of_go(lines).or_else(|| of_java(lines)).or_else(|| of_python(lines))?;
        (!trace.frames.is_empty()).then_some(trace)
    }

    /// The message and the top frames, in one form for every language, and with no address that differs between runs.
    pub fn top_lines(&self) -> Vec<String> {
        let first_own = self.frames.iter().position(|frame| !frame.is_of_runtime).unwrap_or(0);
        let mut lines = vec![self.message.to_owned()];
        for frame in self.frames[first_own..].iter().take(FRAMES_KEPT) {
            lines.push(format!("  in {}, at {}", frame.function, frame.place));
        }
        lines
    }
}

/// The function that crashed, if these lines are from [`Trace::top_lines`].
pub fn top_function(lines: &[String]) -> Option<&str> {
    let (function, _) = lines.get(1)?.strip_prefix("  in ")?.split_once(", at ")?;
    Some(function)
}

/// Each frame has two lines: the call with its arguments, and then its place. The goroutine that failed is first.
fn of_go<'a>(lines: &[&'a str]) -> Option<Trace<'a>> {
    static CALL: LazyLock<Regex> = LazyLock::new(|| pattern(r"^(\S+)\([^()]*\)$"));
    static PLACE: LazyLock<Regex> = LazyLock::new(|| pattern(r"^\s+(.+\.(?:go|s):\d+)"));
    let start = lines.iter().position(|line| line.starts_with("panic: ") || line.starts_with("fatal error: "))?;
    let heading = start + lines[start..].iter().position(|line| line.starts_with("goroutine "))?;
    let frames = lines[heading + 1..].chunks_exact(2).map_while(|pair| {
        let function = CALL.captures(pair[0])?[1].to_owned();
        let place = PLACE.captures(pair[1])?[1].to_owned();
        let is_of_runtime = function == "panic" || function.starts_with("runtime.");
        Some(Frame { function, place, is_of_runtime })
    });
    Some(Trace { message: lines[start], frames: frames.collect() })
}

/// Only an exception that nobody has caught names its thread. The last of its causes is the first that was thrown.
fn of_java<'a>(lines: &[&'a str]) -> Option<Trace<'a>> {
    static FRAME: LazyLock<Regex> = LazyLock::new(|| pattern(r"^\s+at (?:\S*/)?([^\s(]+)\((.+)\)$"));
    let uncaught = lines.iter().position(|line| line.starts_with("Exception in thread \""))?;
    let last_cause = lines[uncaught..].iter().rposition(|line| line.starts_with("Caused by: "));
    let start = uncaught + last_cause.unwrap_or(0);
    // A message may have several lines.
    let stack = lines[start..].iter().skip_while(|line| !FRAME.is_match(line));
    let frames = stack.map_while(|line| FRAME.captures(line)).map(|frame| Frame {
        function: frame[1].to_owned(),
        place: frame[2].to_owned(),
        is_of_runtime: ["java.", "jdk.", "sun."].iter().any(|package| frame[1].starts_with(package)),
    });
    Some(Trace { message: lines[start], frames: frames.collect() })
}

/// The innermost frame is last, and the message follows it. Python logs a caught exception in the same form, so the
/// trace counts only if it ends the log.
fn of_python<'a>(lines: &[&'a str]) -> Option<Trace<'a>> {
    static FRAME: LazyLock<Regex> =
        LazyLock::new(|| pattern(r#"^\s+File "((?:.*/)?([^/.]*)[^/]*)", line (\d+), in (\S+)$"#));
    let start = lines.iter().rposition(|&line| line == "Traceback (most recent call last):")?;
    let (&message, stack) = lines[start + 1..].split_last()?;
    if message.starts_with(' ') || !stack.iter().all(|line| line.starts_with(' ')) {
        return None;
    }
    let frames = stack.iter().rev().filter_map(|line| FRAME.captures(line)).map(|frame| {
        let (_, [path, module, line, function]) = frame.extract();
        Frame {
            function: format!("{module}.{function}"),
            place: format!("{path}:{line}"),
            is_of_runtime: path.contains("/lib/python3") && !path.contains("-packages/"),
        }
    });
    Some(Trace { message, frames: frames.collect() })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn top_of(log: &str) -> Option<Vec<String>> {
        Trace::find(&Vec::from_iter(log.lines())).map(|trace| trace.top_lines())
    }

    #[test]
    fn each_language_gives_its_message_and_the_top_frames_of_the_program() {
        let go = "level=info\npanic: runtime error: invalid memory address\n[signal SIGSEGV: code=0x1 pc=0x49]\n\
                  goroutine 7 [running]:\npanic({0x4a, 0x53})\n    /go/src/runtime/panic.go:884 +0x212\n\
                  example.org/rp/lib.(*Roa).Check(0xc00001, {0x0, 0x3})\n    /src/roa.go:9 +0x1d\nmain.main()\n    /src/main.go:4 +0x2\n\
                  goroutine 1 [sleep]:\nmain.other()\n    /src/main.go:8";
        let java = "Exception in thread \"main\" java.lang.RuntimeException: failed\n    at rp.Main.main(Main.java:3)\n\
                    Caused by: java.lang.IndexOutOfBoundsException: 3\n    at java.base/java.util.ArrayList.get(ArrayList.java:427)\n    \
                    at rp.Roa.parse(Roa.java:9)\n    ... 1 more";
        let python = "Traceback (most recent call last):\n  File \"/src/rp\", line 4, in <module>\n    main()\n  \
                      File \"/src/roa.py\", line 9, in parse\n    json.loads(x)\n    ^^^^^^^^^^^^^\n  \
                      File \"/usr/lib/python3.11/json/__init__.py\", line 346, in loads\n    return decode(s)\nValueError: no value";
        for (log, expected) in [
            (
                go,
                &[
                    "panic: runtime error: invalid memory address",
                    "  in example.org/rp/lib.(*Roa).Check, at /src/roa.go:9",
                    "  in main.main, at /src/main.go:4",
                ][..],
            ),
            (java, &["Caused by: java.lang.IndexOutOfBoundsException: 3", "  in rp.Roa.parse, at Roa.java:9"]),
            (python, &["ValueError: no value", "  in roa.parse, at /src/roa.py:9", "  in rp.<module>, at /src/rp:4"]),
        ] {
            let top = top_of(log).unwrap();
            assert_eq!(top, expected);
            assert!(expected[1].contains(top_function(&top).unwrap()));
        }
    }

    #[test]
    fn an_exception_that_was_caught_and_logged_is_no_trace() {
        for log in [
            "java.io.IOException: no TAL\n    at rp.Main.main(Main.java:3)",
            "Traceback (most recent call last):\n  File \"rp.py\", line 4, in main\nValueError: no TAL\ngiving up",
            "fatal error: no trust anchor could be used",
        ] {
            assert_eq!(top_of(log), None, "{log}");
        }
    }
}
