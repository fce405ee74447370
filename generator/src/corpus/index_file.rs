//! The index as JSON with one clause or case a line, so that it streams and its changes can be read.

use std::fs::File;
use std::io::{BufWriter, Write};

use anyhow::{Context, Result};
use spec::index::Index;
use spec::scenario::Scenario;

pub struct IndexFile {
    file: BufWriter<File>,
    has_cases: bool,
}

impl IndexFile {
    const CANNOT_WRITE: &str = "cannot write the index, which for an archive waits in TMPDIR";

    pub fn start(file: File, empty: &Index) -> Result<Self> {
        let json = serde_json::to_string(empty)?;
        let (head, _) = json.rsplit_once(r#"],"cases":["#).context("the index has no cases field")?;
        let mut file = BufWriter::new(file);
        write!(file, "{}\n],\"cases\":[", head.replace(r#"{"id":"#, "\n{\"id\":")).context(Self::CANNOT_WRITE)?;
        Ok(Self { file, has_cases: false })
    }

    /// Each line starts with a comma, which the first must lose.
    pub fn add(&mut self, lines: &[u8]) -> Result<()> {
        let Some(without_comma) = lines.get(1..) else { return Ok(()) };
        let has_cases = std::mem::replace(&mut self.has_cases, true);
        self.file.write_all(if has_cases { lines } else { without_comma }).context(Self::CANNOT_WRITE)
    }

    pub fn finish(mut self, file_count: u64, scenarios: &[Scenario], scenario_files: usize) -> Result<File> {
        let mut more = String::new();
        for (key, is_further) in [("scenarios", false), ("further_scenarios", true)] {
            let own = scenarios.iter().filter(|scenario| scenario.needs.is_some() == is_further);
            let lines: Vec<String> = own.map(serde_json::to_string).collect::<Result<_, _>>()?;
            more.extend((!lines.is_empty()).then(|| format!(",\"{key}\":[\n{}\n]", lines.join(",\n"))));
        }
        more.extend((!scenarios.is_empty()).then(|| format!(",\"scenario_file_count\":{scenario_files}")));
        writeln!(self.file, "\n],\"file_count\":{file_count}{more}}}")
            .and_then(|()| Ok(self.file.into_inner()?))
            .context(Self::CANNOT_WRITE)
    }
}
