use std::fmt::Write;
use std::path::PathBuf;

use anyhow::{Context, Result, anyhow, bail};
use clap::Args;
use reference::{Archive, FileReport, Tal, Validation};
use schemars::JsonSchema;
use serde::Serialize;
use spec::{Aspa, Group, GroupName, Payloads, Roa};

use super::Status;
use super::inspect::describe;
use crate::arguments::{JudgingOptions, read_file};
use crate::output::{DataFormat, DataOutput, note};

/// Run the reference validator on a whole repository, and print its payloads
#[derive(Args)]
#[command(after_help = "\
Examples:
  rpki-conformance validate --tal corpus/suite.tal --repository corpus/repository --format json
  rpki-conformance validate --repository corpus.tar
  rpki-conformance validate --tal corpus/suite.tal --repository corpus/repository --group AS16509:AS-AMAZON")]
pub struct Validate {
    /// The trust anchor locator [default: for the archive of a corpus, its own]
    #[arg(long, value_name = "FILE")]
    tal: Option<PathBuf>,
    /// The folder or tar file in which rsync://HOST/PATH is the file HOST/PATH, or the archive of a corpus
    #[arg(long, value_name = "PATH")]
    repository: PathBuf,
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
}

impl Validate {
    pub fn execute(self) -> Result<Status> {
        let options = self.judging.options()?;
        let validation = reference::validate(&self.tal()?, &self.repository, &options)?;
        let (payloads, findings) = match &self.group {
            Some(name) => (one_group(&validation, name)?, &[][..]),
            None => (validation.all_payloads()?, &validation.reports[..]),
        };
        if self.output.format == DataFormat::Text && !findings.is_empty() {
            note(findings.iter().map(|report| describe(report, options.profile)).collect::<String>().trim_end());
        }
        let Payloads { roas, aspas, asgroups, .. } = &payloads;
        self.output.write(&Validated { roas, aspas, asgroups, findings }, || text(&payloads))?;
        Ok(Status::findings_if(!findings.iter().all(FileReport::is_valid)))
    }

    fn tal(&self) -> Result<Tal> {
        let (bytes, place) = match &self.tal {
            Some(path) => (read_file(path), path.display().to_string()),
            None if self.repository.is_dir() => {
                bail!("a folder needs a trust anchor locator\nname one with --tal FILE")
            }
            None => {
                let archive = Archive::open(&self.repository)?;
                let own = archive.read(archive.corpus_folder().unwrap_or_default(), "suite.tal");
                let bytes =
                    own.and_then(reference::read_limited).map_err(|error| anyhow!("{error}\nname one with --tal FILE"));
                (bytes, format!("suite.tal in {}", self.repository.display()))
            }
        };
        bytes.and_then(|bytes| Tal::parse(&bytes)).with_context(|| format!("cannot use the TAL {place}"))
    }
}

fn one_group(validation: &Validation, name: &GroupName) -> Result<Payloads> {
    let mut payloads = Payloads::default();
    payloads.asgroups.push(validation.groups.expand(name).ok_or_else(|| {
        let known: Vec<String> = validation.groups.names().map(ToString::to_string).collect();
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
fn text(payloads: &Payloads) -> String {
    let mut text = String::new();
    for roa in &payloads.roas {
        let _ = writeln!(text, "roa AS{} {} max {}", roa.asn, roa.prefix, roa.max_length);
    }
    for aspa in &payloads.aspas {
        let limit = |asn: &u32| {
            [(&aspa.ipv4_only, "(IPv4)"), (&aspa.ipv6_only, "(IPv6)")]
                .iter()
                .find(|(only, _)| only.binary_search(asn).is_ok())
                .map_or("", |(_, word)| *word)
        };
        let _ = writeln!(
            text,
            "aspa AS{} providers{}",
            aspa.customer,
            aspa.providers.iter().map(|asn| format!(" {asn}{}", limit(asn))).collect::<String>()
        );
    }
    for group in &payloads.asgroups {
        let _ = writeln!(
            text,
            "asgroup {} members{}",
            group.name,
            group.members.iter().map(|asn| format!(" {asn}")).collect::<String>()
        );
    }
    text
}
