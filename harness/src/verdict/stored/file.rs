//! Reads and writes a file of results.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail};
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use serde_json::ser::Formatter;

use super::answers::results_of_answers;
use super::earlier;
use crate::system::file::{RESULTS_LIMIT, read_text};
use crate::verdict::results::{FORMAT, Results};

impl Results {
    /// The file has results, or answers to the catalogue's vectors.
    pub fn load(path: &Path) -> Result<Self> {
        Self::load_with(path, &[])
    }

    /// `vectors` are the files or folders of the vectors that answers are to, if those are not the catalogue's.
    pub fn load_with(path: &Path, vectors: &[PathBuf]) -> Result<Self> {
        let unreadable = || format!("cannot read the results in {}", path.display());
        let text = read_text(path, RESULTS_LIMIT).with_context(unreadable)?;
        // Results may be very large, so they are not first searched for answers.
        let error = match Self::parse(&text) {
            Ok(results) => return Ok(results),
            Err(error) => error,
        };
        let keys: BTreeMap<String, IgnoredAny> =
            serde_json::from_str(&text).map_err(with_remedy).with_context(unreadable)?;
        if !keys.contains_key("answers") {
            return Err(error.context(unreadable()));
        }
        let mut results = results_of_answers(&text, vectors)
            .with_context(|| format!("cannot use the answers in {}", path.display()))?;
        results.make_printable();
        results.group();
        Ok(results)
    }

    pub(crate) fn parse(text: &str) -> Result<Self> {
        #[derive(Deserialize)]
        struct Versioned {
            format: u32,
        }
        let Versioned { format } = serde_json::from_str(text).map_err(with_remedy)?;
        if format != FORMAT {
            bail!("they have format {format}, and this version reads format {FORMAT}\nuse a newer rpki-conformance");
        }
        let mut results: Self = serde_json::from_str(text).map_err(with_remedy)?;
        earlier::bring_up_to_date(&mut results, text).map_err(with_remedy)?;
        results.make_printable();
        for run in &mut results.runs {
            run.results.sort_by(|left, right| left.case.cmp(&right.case));
            if let Some([twice, _]) = run.results.array_windows().find(|[first, second]| first.case == second.case) {
                bail!(
                    "{} has the case {} twice\nremove one of the two lines, or save the results again",
                    run.validator.label,
                    twice.case
                );
            }
        }
        results.group();
        Ok(results)
    }
}

fn with_remedy(error: serde_json::Error) -> anyhow::Error {
    let what = if error.is_data() { "" } else { "it is not valid JSON: " };
    anyhow!(
        "{what}{error}\n\
         pass a file that `run --format json` wrote, or an answers file: a JSON object with `name`, `profile` and \
         `answers`"
    )
}

/// JSON with one finding or result a line, so that two files can be diffed.
pub fn to_json(results: &impl Serialize) -> Result<String> {
    let mut json: Vec<u8> = Vec::new();
    results.serialize(&mut serde_json::Serializer::with_formatter(&mut json, OneItemALine::default()))?;
    json.push(b'\n');
    Ok(String::from_utf8(json)?)
}

/// Starts a line for each item of the outer lists, such as `runs`, and of the lists in those items, such as `results`.
#[derive(Default)]
struct OneItemALine {
    /// How many lists and objects are open.
    depth: usize,
    /// Whether the list that ends next has an item.
    has_items: bool,
}

impl OneItemALine {
    fn breaks_lines(&self) -> bool {
        const IN_FILE: usize = 2;
        const IN_RUN: usize = 4;
        self.depth == IN_FILE || self.depth == IN_RUN
    }
}

impl Formatter for OneItemALine {
    fn begin_array<W: ?Sized + io::Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.depth += 1;
        self.has_items = false;
        writer.write_all(b"[")
    }

    fn begin_array_value<W: ?Sized + io::Write>(&mut self, writer: &mut W, is_first: bool) -> io::Result<()> {
        if !is_first {
            writer.write_all(b",")?;
        }
        if self.breaks_lines() { writer.write_all(b"\n") } else { Ok(()) }
    }

    fn end_array_value<W: ?Sized + io::Write>(&mut self, _: &mut W) -> io::Result<()> {
        self.has_items = true;
        Ok(())
    }

    fn end_array<W: ?Sized + io::Write>(&mut self, writer: &mut W) -> io::Result<()> {
        if self.breaks_lines() && self.has_items {
            writer.write_all(b"\n")?;
        }
        self.depth -= 1;
        writer.write_all(b"]")
    }

    fn begin_object<W: ?Sized + io::Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.depth += 1;
        writer.write_all(b"{")
    }

    fn end_object<W: ?Sized + io::Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.depth -= 1;
        writer.write_all(b"}")
    }
}

#[test]
fn each_result_has_a_line_and_what_it_holds_stays_in_that_line() {
    let results = serde_json::json!({ "runs": [{ "findings": [], "results": [{ "a": [1, 2] }, { "a": "]\n" }] }] });
    assert_eq!(
        to_json(&results).unwrap(),
        "{\"runs\":[\n{\"findings\":[],\"results\":[\n{\"a\":[1,2]},\n{\"a\":\"]\\n\"}\n]}\n]}\n"
    );
}
