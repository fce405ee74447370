use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result, anyhow, bail};
use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};
use reference::{FileReport, Finding, Groups, Slurm};
use schemars::JsonSchema;
use serde::Serialize;
use spec::text::printable;
use spec::{Aspa, Group, GroupName, Payloads, Roa, RouterKey};

use super::Status;
use super::check::describe;
use crate::arguments::{JudgingOptions, RepositoryOptions, read_file};
use crate::inputs::Tally;
use crate::output::{DataFormat, DataOutput, note};

/// Run the reference validator on a whole repository, and print its payloads
#[derive(Args)]
#[command(after_help = "\
Examples:
  rpki-conformance validate --tal corpus/suite.tal --repository corpus/repository --format json
  rpki-conformance validate --repository corpus.tar
  rpki-conformance validate --tal corpus/suite.tal --repository corpus/repository --group AS16509:AS-AMAZON
  rpki-conformance validate --tal my.tal --repository mirror --tolerate 'der.*' --tolerate manifest.inherits
  rpki-conformance validate --tal my.tal --repository mirror --cache state
  rpki-conformance validate --tal my.tal --repository mirror --slurm local.json")]
pub struct Validate {
    #[command(flatten)]
    repository: RepositoryOptions,
    /// Keep a cache in this folder, so that later runs can reject replayed manifests, fall back on cached files after a
    /// failed fetch, and apply RRDP deltas
    #[arg(long, value_name = "DIR")]
    cache: Option<PathBuf>,
    /// Apply the filters and assertions of this SLURM file to the payloads; may be repeated
    #[arg(long, value_name = "FILE", conflicts_with = "group")]
    slurm: Vec<PathBuf>,
    /// Print only the expansion of this ASGroup
    #[arg(long, value_name = "NAME", value_parser = |name: &str| name.to_uppercase().parse::<GroupName>())]
    group: Option<GroupName>,
    #[command(flatten)]
    judging: JudgingOptions,
    #[command(flatten)]
    output: DataOutput,
}

/// The payloads of a repository, and what is wrong in it.
#[derive(Serialize, JsonSchema)]
pub struct Validated<'a> {
    roas: &'a [Roa],
    aspas: &'a [Aspa],
    asgroups: &'a [Group],
    #[serde(skip_serializing_if = "<[RouterKey]>::is_empty")]
    #[schemars(default)]
    router_keys: &'a [RouterKey],
    /// The files with violations, warnings or errors, by URI.
    findings: &'a [FileReport],
    /// Files on a manifest for which only the hash was checked. Maps each URI to the name of the file's type.
    not_judged: &'a BTreeMap<String, String>,
    /// Each clause that is violated or tolerated, most frequent first.
    summary: &'a [Violated<'a>],
}

#[derive(Serialize, JsonSchema)]
struct Violated<'a> {
    clause: &'static str,
    tolerated: bool,
    /// How many files violate the clause.
    count: usize,
    /// The URI of the first such file.
    example: &'a str,
}

impl Validate {
    pub fn execute(self) -> Result<Status> {
        let options = self.judging.options()?;
        let (slurm, of_slurm) = self.slurm()?;
        let (tal, mirror) = self.repository.open()?;
        // It is drawn only on a terminal.
        let bar = ProgressBar::no_length()
            .with_style(ProgressStyle::with_template("{spinner} validating: {human_pos} files {elapsed}")?);
        let validation =
            reference::validate(&tal, &mirror, self.cache.as_deref(), &options, &|files| bar.inc(files as u64));
        bar.finish_and_clear();
        let mut validation = validation?.require_anchor(&tal, &self.repository.path)?;
        validation.reports.extend(of_slurm);
        let mut payloads = validation.payloads;
        let (findings, not_judged) = match &self.group {
            Some(name) => {
                payloads = one_group(&validation.groups, name)?;
                (&[][..], &BTreeMap::new())
            }
            None => {
                if let Some(slurm) = slurm {
                    payloads = slurm.apply(payloads);
                }
                payloads.asgroups = validation.groups.expand_all()?;
                (&validation.reports[..], &validation.not_judged)
            }
        };
        if self.output.format == DataFormat::Text {
            findings.iter().for_each(|report| note(describe(report, options.profile).trim_end()));
            let mut tally = Tally::default();
            not_judged.values().for_each(|type_name| tally.add(type_name));
            tally.describe().inspect(|files| note(&format!("only the manifest hash was checked for {files}")));
        }
        let Payloads { roas, aspas, asgroups, router_keys } = &payloads;
        let summary = &summarize(findings);
        let validated = Validated { roas, aspas, asgroups, router_keys, findings, not_judged, summary };
        self.output.stream(&validated, |text| write_text(&payloads, text))?;
        if self.output.format == DataFormat::Text && !summary.is_empty() {
            note(&table(summary));
        }
        Ok(Status::findings_if(!findings.iter().all(FileReport::is_valid)))
    }

    /// Also returns the reports of those files that have warnings.
    fn slurm(&self) -> Result<(Option<Slurm>, Vec<FileReport>)> {
        if self.slurm.is_empty() {
            return Ok((None, Vec::new()));
        }
        let mut files: Vec<(String, Vec<u8>)> = Vec::new();
        for path in &self.slurm {
            let bytes = read_file(path).with_context(|| format!("cannot read the SLURM file {}", path.display()))?;
            files.push((path.display().to_string(), bytes));
        }
        let (slurm, mut reports) = Slurm::read(&files);
        if slurm.is_none() {
            let mut faults = String::new();
            for report in &reports {
                for Finding { clause, message, .. } in &report.violations {
                    let rule = spec::clauses::find(clause).map_or("", |clause| clause.summary);
                    faults += &format!("\n{}: {message}\n  {clause}: {rule}", printable(&report.file));
                }
            }
            bail!("the SLURM configuration is invalid, so nothing was validated{faults}");
        }
        reports.retain(|report| !report.warnings.is_empty());
        Ok((slurm, reports))
    }
}

fn summarize(reports: &[FileReport]) -> Vec<Violated<'_>> {
    let mut all: BTreeMap<(&str, bool), Violated<'_>> = BTreeMap::new();
    for report in reports {
        let tolerated = report.warnings.iter().filter(|finding| finding.tolerated);
        for &Finding { clause, tolerated, .. } in report.violations.iter().chain(tolerated) {
            let first = Violated { clause, tolerated, count: 0, example: &report.file };
            all.entry((clause, tolerated)).or_insert(first).count += 1;
        }
    }
    let mut all = Vec::from_iter(all.into_values());
    all.sort_by_key(|one| std::cmp::Reverse(one.count));
    all
}

fn table(summary: &[Violated<'_>]) -> String {
    let name = |one: &Violated<'_>| [one.clause, if one.tolerated { " (tolerated)" } else { "" }].concat();
    let width = summary.iter().map(|one| name(one).len()).max().unwrap_or(0);
    let rows = summary.iter().map(|one| format!("\n{:7}  {:width$}  {}", one.count, name(one), printable(one.example)));
    format!("\n  files  {:width$}  for example{}", "violate", String::from_iter(rows))
}

fn one_group(groups: &Groups, name: &GroupName) -> Result<Payloads> {
    let group = groups.expand(name).ok_or_else(|| {
        let known: Vec<String> = groups.names().map(ToString::to_string).collect();
        let nearest = spec::text::nearest(&name.to_string(), known.iter().map(String::as_str)).join(", ");
        anyhow!(
            "no valid object defines the group {name}\n{}",
            if known.is_empty() {
                "the repository has no valid group".into()
            } else {
                format!("the nearest are {nearest}")
            }
        )
    })?;
    Ok(Payloads { asgroups: vec![group], ..Payloads::default() })
}

/// One payload a line.
fn write_text(payloads: &Payloads, text: &mut dyn Write) -> io::Result<()> {
    for roa in &payloads.roas {
        writeln!(text, "roa AS{} {} max {}", roa.asn, roa.prefix, roa.max_length)?;
    }
    for aspa in &payloads.aspas {
        let limit = |asn: &u32| {
            [(&aspa.ipv4_only, "(IPv4)"), (&aspa.ipv6_only, "(IPv6)")]
                .iter()
                .find(|(only, _)| only.binary_search(asn).is_ok())
                .map_or("", |(_, word)| *word)
        };
        writeln!(
            text,
            "aspa AS{} providers{}",
            aspa.customer,
            aspa.providers.iter().map(|asn| format!(" {asn}{}", limit(asn))).collect::<String>()
        )?;
    }
    for group in &payloads.asgroups {
        writeln!(
            text,
            "asgroup {} members{}",
            group.name,
            group.members.iter().map(|asn| format!(" {asn}")).collect::<String>()
        )?;
    }
    for key in &payloads.router_keys {
        writeln!(text, "router-key AS{} ski {} spki {}", key.asn, key.ski_in_hex(), key.spki_in_base64())?;
    }
    Ok(())
}
