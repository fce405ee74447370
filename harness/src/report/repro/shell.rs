//! Writes shell words the way a person would, with quotes only where they are needed.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use regex::{Captures, Regex};
use spec::Profile;
use spec::index::Index;

use crate::cases::trust_anchor;
use crate::validator::adapter::{Part, Placeholder, Template};

/// Replaces each `@NAME@` in a script. It takes one pass, so a value that contains such a mark stays as it is.
pub fn fill(script: &str, values: &[(&str, &str)]) -> String {
    static MARK: LazyLock<Regex> = LazyLock::new(|| Regex::new("@([A-Z_]+)@").expect("a valid pattern"));
    let value = |mark: &Captures<'_>| values.iter().find(|(name, _)| *name == &mark[1]).map_or("", |(_, text)| text);
    MARK.replace_all(script, value).into()
}

/// Quotes text as one word, in which the shell expands nothing.
pub fn literal(text: &str) -> String {
    let is_plain = !text.is_empty() && text.chars().all(|c| c.is_ascii_alphanumeric() || "-_./:=,+".contains(c));
    if is_plain {
        return text.into();
    }
    // shellcheck takes a `$` in single quotes for a mistake. A text of several lines is easier to read without escapes.
    if text.contains(['$', '`']) && !text.contains('\n') {
        return format!("\"{}\"", for_double_quotes(text));
    }
    format!("'{}'", text.replace('\'', r"'\''"))
}

/// Quotes the path of a file in the folder that a shell variable names.
pub fn path_in(variable: &str, path: &str) -> String {
    format!("\"${variable}/{}\"", for_double_quotes(path))
}

fn for_double_quotes(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        if "\\\"$`".contains(c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

/// Lays out a command in a function's body, with each of the given parts on its own line.
pub fn continued(lines: &[String]) -> String {
    format!("    {}", lines.join(" \\\n        "))
}

/// Says what each of an adapter's placeholders becomes in a script.
pub struct Placeholders {
    /// These are written as paths below `$work`.
    paths: BTreeMap<Placeholder, String>,
    /// These are written out. Any other placeholder becomes a variable of the same name.
    constants: BTreeMap<Placeholder, String>,
}

impl Placeholders {
    pub fn new(index: &Index, profile: Profile) -> Self {
        let paths = BTreeMap::from([
            (Placeholder::Tal, "tals/suite.tal".into()),
            (Placeholder::Tals, "tals".into()),
            (Placeholder::Cache, "cache".into()),
            (Placeholder::Output, "output".into()),
            (Placeholder::Repository, "repository".into()),
            (Placeholder::TrustAnchor, trust_anchor("repository".as_ref(), index).to_string_lossy().into()),
        ]);
        let constants = BTreeMap::from([
            (Placeholder::Profile, profile.to_string()),
            (Placeholder::Time, index.valid_at.clone()),
            (Placeholder::AsgroupOid, index.asgroup_oid.clone()),
            (Placeholder::OptoutOid, index.optout_oid.clone()),
        ]);
        Self { paths, constants }
    }

    /// Quotes a template as one word.
    pub fn word(&self, template: &Template) -> String {
        self.word_after("", template)
    }

    /// Quotes `prefix` followed by a template as one word.
    pub fn word_after(&self, prefix: &str, template: &Template) -> String {
        // Each piece is the name of a variable and the text that follows it. The first piece has no variable.
        let mut pieces = vec![("", prefix.to_owned())];
        for part in template.parts() {
            let text = match part {
                Part::Text(text) => text,
                Part::Value(placeholder) if self.constants.contains_key(placeholder) => &self.constants[placeholder],
                Part::Value(placeholder) => {
                    pieces.push(match self.paths.get(placeholder) {
                        Some(path) => ("work", format!("/{path}")),
                        None => (placeholder.name(), String::new()),
                    });
                    continue;
                }
            };
            let last = pieces.len() - 1;
            pieces[last].1 += text;
        }
        if pieces.len() == 1 {
            return literal(&pieces[0].1);
        }
        let mut word = for_double_quotes(&pieces[0].1);
        for (variable, text) in &pieces[1..] {
            let needs_braces = text.starts_with(|c: char| c.is_alphanumeric() || c == '_');
            word += &if needs_braces { format!("${{{variable}}}") } else { format!("${variable}") };
            word += &for_double_quotes(text);
        }
        format!("\"{word}\"")
    }

    pub fn words(&self, templates: &[Template]) -> String {
        templates.iter().map(|template| self.word(template)).collect::<Vec<String>>().join(" ")
    }
}

#[test]
fn a_shell_reads_the_words_back() {
    let placeholders = Placeholders {
        paths: BTreeMap::from([(Placeholder::Cache, "cache".into())]),
        constants: BTreeMap::from([(Placeholder::Time, "at $noon".into())]),
    };
    for text in ["", "a b", "it's", "$(x) `y` \"\\", "$HOME `x` \"y\" \\ * ~ #\n", "--tal=/a/b"] {
        for (template, expected) in [
            (text.to_owned(), text.to_owned()),
            (format!("{text}{{time}}"), format!("{text}at $noon")),
            (format!("{text}{{cache}}{{work}}x{text}"), format!("{text}/w 1/cache/w 1x{text}")),
        ] {
            let script = format!("printf '[%s]' {}", placeholders.word(&Template::try_from(template).unwrap()));
            let output = std::process::Command::new("sh").args(["-c", &script]).env("work", "/w 1").output().unwrap();
            assert_eq!(String::from_utf8(output.stdout).unwrap(), format!("[{expected}]"));
        }
    }
}
