use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result, anyhow};
use clap::Args;
use reference::{FileReport, Groups, Mirror, Tal};
use schemars::JsonSchema;
use serde::Serialize;
use spec::{Aspa, Group, GroupName, Payloads, Roa};

use super::Status;
use super::check::describe;
use crate::arguments::{JudgingOptions, read_file};
use crate::inputs::Tally;
use crate::output::{DataFormat, DataOutput, note};

/// Run the reference validator on a whole repository, and print its payloads
#[derive(Args)]
#[command(after_help = "\
Examples:
  rpki-conformance validate --tal corpus/suite.tal --repository corpus/repository --format json
  rpki-conformance validate --tal corpus/suite.tal --repository corpus/repository --group AS16509:AS-AMAZON
  rpki-conformance validate --tal my.tal --repository mirror --cache state")]
pub struct Validate {
    /// The trust anchor locator
    #[arg(long, value_name = "FILE")]
    tal: PathBuf,
    /// The folder in which rsync://HOST/PATH is the file HOST/PATH, and https://HOST/PATH is https/HOST/PATH
    #[arg(long, value_name = "DIR")]
    repository: PathBuf,
    /// Keep state between runs in this folder, to refuse replayed manifests, outlast failed fetches and apply RRDP deltas
    #[arg(long, value_name = "DIR")]
    cache: Option<PathBuf>,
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
    /// The files with violations, warnings or errors, by URI.
    findings: &'a [FileReport],
    /// The listed files of which only the hash was checked: the name of each one's type, by URI.
    not_judged: &'a BTreeMap<String, String>,
}

impl Validate {
    pub fn execute(self) -> Result<Status> {
        let options = self.judging.options()?;
        let tal = read_file(&self.tal)
            .and_then(|bytes| Tal::parse(&bytes))
            .with_context(|| format!("cannot use the TAL {}", self.tal.display()))?;
        let mirror = Mirror::open(&self.repository)?;
        let validation = reference::validate_remote(&tal, &mirror, self.cache.as_deref(), &options)?
            .require_anchor(&tal, &self.repository)?;
        let mut payloads = validation.payloads;
        let (findings, not_judged) = match &self.group {
            Some(name) => {
                payloads = one_group(&validation.groups, name)?;
                (&[][..], &BTreeMap::new())
            }
            None => {
                payloads.asgroups = validation.groups.expand_all()?;
                (&validation.reports[..], &validation.not_judged)
            }
        };
        if self.output.format == DataFormat::Text {
            findings.iter().for_each(|report| note(describe(report, options.profile).trim_end()));
            let mut tally = Tally::default();
            not_judged.values().for_each(|type_name| tally.add(type_name));
            tally.describe().inspect(|files| note(&format!("not judged: {files}")));
        }
        let Payloads { roas, aspas, asgroups, .. } = &payloads;
        let validated = Validated { roas, aspas, asgroups, findings, not_judged };
        self.output.stream(&validated, |text| write_text(&payloads, text))?;
        Ok(Status::findings_if(!findings.iter().all(FileReport::is_valid)))
    }
}

fn one_group(groups: &Groups, name: &GroupName) -> Result<Payloads> {
    let mut payloads = Payloads::default();
    payloads.asgroups.push(groups.expand(name).ok_or_else(|| {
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
    })?);
    Ok(payloads)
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
    Ok(())
}
