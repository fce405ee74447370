//! Text for standard output, and warnings and errors for standard error.
//!
//! CI systems take some lines of a job's output for commands. Descriptions, file names and validators' logs may hold
//! anything, so all output is escaped here.

use std::borrow::Cow;
use std::io::{self, Write};

use anyhow::{Result, anyhow};

/// The language of some output, which decides how a character is escaped without a change of its meaning.
#[derive(Clone, Copy)]
pub enum Syntax {
    /// Text for people, or Markdown.
    Text,
    /// JSON, or TOML, whose strings have the same escapes.
    Json,
    /// XML or HTML.
    Markup,
}

impl Syntax {
    fn escape(self, character: char) -> String {
        match self {
            Self::Text => format!("\\{character}"),
            Self::Json => format!("\\u{:04x}", u32::from(character)),
            Self::Markup => format!("&#{};", u32::from(character)),
        }
    }
}

/// Escapes whatever a CI system would take for a command.
pub fn escape_ci_commands(text: &str, syntax: Syntax) -> String {
    text.split_inclusive(['\n', '\r']).map(|line| escape_line(line, syntax)).collect()
}

fn escape_line(line: &str, syntax: Syntax) -> Cow<'_, str> {
    if line.matches('#').count() < 2 && line.matches(':').count() < 4 {
        return Cow::Borrowed(line);
    }
    // Colours do not reach a log, so they must not hide a command. A line that has one loses them.
    let plain = anstream::adapter::strip_str(line).to_string();
    let colon = leading_command(&plain);
    let mut escaped = String::new();
    for (position, character) in plain.char_indices() {
        if Some(position) == colon || (character == '[' && ends_with_command_name(&plain[..position])) {
            escaped += &syntax.escape(character);
        } else {
            escaped.push(character);
        }
    }
    if escaped == plain { Cow::Borrowed(line) } else { Cow::Owned(escaped) }
}

/// Where GitHub's `::name::` starts, if only blanks come before it. An IPv6 prefix such as `::/0` has no name.
fn leading_command(line: &str) -> Option<usize> {
    let start = line.find(|c: char| c.is_ascii_graphic())?;
    let rest = line[start..].strip_prefix("::")?;
    let is_command = rest.starts_with(char::is_alphabetic) && rest.contains("::");
    is_command.then_some(start)
}

/// GitHub's `##[`, Azure's `##vso[` and TeamCity's `##teamcity[` count anywhere in a line.
fn ends_with_command_name(text: &str) -> bool {
    text.trim_end_matches(|c: char| c.is_ascii_alphabetic()).ends_with("##")
}

pub fn print(text: &str) -> Result<()> {
    print_verbatim(&escape_ci_commands(text, Syntax::Text))
}

/// Prints what is escaped already, or is wholly our own. A reader that has gone, such as `head`, is no error.
pub fn print_verbatim(text: &str) -> Result<()> {
    let mut stdout = anstream::stdout();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(anyhow!("cannot write to standard output: {error}"))
        }
        _ => Ok(()),
    }
}

pub fn note(text: &str) {
    let _ = writeln!(anstream::stderr(), "{}", escape_ci_commands(text, Syntax::Text));
}

/// The first line says what happened, and the others what to do.
pub fn error(message: &str) {
    let lines: Vec<_> = message.trim_end().lines().map(spec::text::printable).collect();
    note(&format!("\x1b[1;31merror:\x1b[0m {}", lines.join("\n  ")));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commands_become_text() {
        for (text, escaped) in [
            ("::error::a", "\\::error::a"),
            (
                "a\n \t\u{a0}::error file=a::b\r::stop-commands::c",
                "a\n \t\u{a0}\\::error file=a::b\r\\::stop-commands::c",
            ),
            ("\x1b[1m:\x1b[0m:error::a", "\\::error::a"),
            ("a ###[error]b #\x1b[0m#[group]", "a ###\\[error]b ##\\[group]"),
            ("##vso[task.complete] ##teamcity[a]", "##vso\\[task.complete] ##teamcity\\[a]"),
        ] {
            assert_eq!(escape_ci_commands(text, Syntax::Text), escaped);
        }
    }

    #[test]
    fn other_text_keeps_its_colours_and_addresses() {
        let text = "  ::/0, fd00::/8\n## [A](#a)\n\x1b[1ma ::error::b\x1b[0m";
        assert_eq!(escape_ci_commands(text, Syntax::Text), text);
    }

    #[test]
    fn markup_gets_character_references() {
        assert_eq!(escape_ci_commands("<a>\n::b::##[c]</a>", Syntax::Markup), "<a>\n&#58;:b::##&#91;c]</a>");
    }
}
