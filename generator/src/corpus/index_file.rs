//! The index as JSON with one clause or case a line, so that it streams and its changes can be read.

use std::fs::File;
use std::io::{BufWriter, Write};

use anyhow::{Context, Result};
use serde::Serialize;
use spec::index::{Case, Index};
use spec::scenario::Scenario;

pub struct IndexFile {
    file: BufWriter<File>,
    has_cases: bool,
    /// Their list comes after the cases. No random case is among them, so they are few enough to hold.
    feature_cases: Vec<Case>,
}

impl IndexFile {
    const CANNOT_WRITE: &str = "cannot write the index (for an archive, the index is first written to TMPDIR)";

    /// Writes the fields that come before the cases.
    pub fn start(file: File, empty: &Index) -> Result<Self> {
        let mut index = Self { file: BufWriter::new(file), has_cases: false, feature_cases: Vec::new() };
        index.write_head(empty).context(Self::CANNOT_WRITE)?;
        Ok(index)
    }

    /// Each line starts with a comma, which the first must lose.
    pub fn add(&mut self, lines: &[u8]) -> Result<()> {
        let Some(without_comma) = lines.get(1..) else { return Ok(()) };
        let has_cases = std::mem::replace(&mut self.has_cases, true);
        self.file.write_all(if has_cases { lines } else { without_comma }).context(Self::CANNOT_WRITE)
    }

    pub fn add_feature_cases(&mut self, cases: &mut Vec<Case>) {
        self.feature_cases.append(cases);
    }

    pub fn finish(mut self, file_count: u64, scenarios: &[Scenario], scenario_files: usize) -> Result<File> {
        self.write_tail(file_count, scenarios, scenario_files).context(Self::CANNOT_WRITE)?;
        self.file.into_inner().context(Self::CANNOT_WRITE)
    }

    fn write_head(&mut self, empty: &Index) -> Result<()> {
        // No `..` here: a new field must be written, or be left to the tail by name.
        let Index {
            format,
            tal,
            base_uri,
            notify_uri,
            valid_at,
            seed,
            keys,
            asgroup_oid,
            optout_oid,
            shard,
            clauses,
            cases: _,
            feature_cases: _,
            file_count: _,
            scenarios: _,
            further_scenarios: _,
            feature_scenarios: _,
            scenario_file_count: _,
        } = empty;
        write!(self.file, "{{\"format\":{format}")?;
        self.write_field("tal", tal)?;
        self.write_field("base_uri", base_uri)?;
        self.write_field("notify_uri", notify_uri)?;
        self.write_field("valid_at", valid_at)?;
        self.write_field("seed", seed)?;
        self.write_field("keys", keys)?;
        self.write_field("asgroup_oid", asgroup_oid)?;
        self.write_field("optout_oid", optout_oid)?;
        if !shard.is_whole() {
            self.write_field("shard", shard)?;
        }
        self.write_list("clauses", clauses)?;
        Ok(write!(self.file, ",\"cases\":[")?)
    }

    fn write_tail(&mut self, file_count: u64, scenarios: &[Scenario], scenario_files: usize) -> Result<()> {
        write!(self.file, "\n]")?;
        let feature_cases = std::mem::take(&mut self.feature_cases);
        if !feature_cases.is_empty() {
            self.write_list("feature_cases", &feature_cases)?;
        }
        self.write_field("file_count", &file_count)?;
        let (with_features, others): (Vec<&Scenario>, Vec<&Scenario>) =
            scenarios.iter().partition(|scenario| !scenario.features.is_empty());
        let (further, plain): (Vec<&Scenario>, Vec<&Scenario>) =
            others.into_iter().partition(|scenario| scenario.needs.is_some());
        for (name, list) in [("scenarios", plain), ("further_scenarios", further), ("feature_scenarios", with_features)]
        {
            if !list.is_empty() {
                self.write_list(name, &list)?;
            }
        }
        if !scenarios.is_empty() {
            self.write_field("scenario_file_count", &scenario_files)?;
        }
        Ok(writeln!(self.file, "}}")?)
    }

    fn write_field(&mut self, name: &str, value: &impl Serialize) -> Result<()> {
        write!(self.file, ",\"{name}\":")?;
        Ok(serde_json::to_writer(&mut self.file, value)?)
    }

    fn write_list(&mut self, name: &str, items: &[impl Serialize]) -> Result<()> {
        write!(self.file, ",\"{name}\":[")?;
        for (position, item) in items.iter().enumerate() {
            self.file.write_all(if position == 0 { b"\n" } else { b",\n" })?;
            serde_json::to_writer(&mut self.file, item)?;
        }
        Ok(write!(self.file, "\n]")?)
    }
}
