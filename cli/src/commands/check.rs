use std::collections::BTreeSet;
use std::fmt::Write;
use std::ops::ControlFlow;
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;
use reference::{FileReport, Issuer, Kind, Options};
use spec::text::printable;
use spec::{ObjectType, Profile};

use super::Status;
use crate::arguments::JudgingOptions;
use crate::inputs::{File, Inputs, Reader, read_contents};
use crate::output::{self, DataFormat, DataOutput, List};

/// Check individual files, and list the clauses that they violate
#[derive(Args)]
#[command(after_help = "\
This checks signed objects, CA and router certificates, CRLs, manifests, TALs, SLURM files and RRDP files. In a
folder, it checks only ROAs, ASPAs, ASGroups and Opt-Out Listings unless you pass --all-files.

Examples:
  rpki-conformance check object.roa
  rpki-conformance check object.asa --issuer ca.cer --crl ca.crl --at 2025-06-01
  rpki-conformance check published/ --all-files --issuer ca.cer --crl published/ca.crl
  rpki-conformance check my.tal --issuer ta.cer")]
pub struct Check {
    #[command(flatten)]
    inputs: Inputs,
    /// The certificate of the issuing CA (for a TAL, the trust anchor); needed to check the certification path
    #[arg(long, value_name = "CERT")]
    issuer: Option<PathBuf>,
    /// The CRL of the issuing CA
    #[arg(long, value_name = "CRL", requires = "issuer")]
    crl: Option<PathBuf>,
    #[command(flatten)]
    judging: JudgingOptions,
    #[command(flatten)]
    output: DataOutput,
}

impl Check {
    pub fn execute(self) -> Result<Status> {
        let options = self.judging.options()?;
        let read = |path: &Option<PathBuf>| {
            path.as_deref()
                .map(|path| read_contents(path).with_context(|| format!("cannot read {}", path.display())))
                .transpose()
        };
        let crl = read(&self.crl)?;
        let issuer = read(&self.issuer)?.map(|certificate| Issuer::read(&certificate, crl.as_deref())).transpose()?;
        let list = self.output.list()?;
        let mut checker = Checker { issuer, options, list, status: Status::Clean, gaps: BTreeSet::new() };
        self.inputs.read(&options, &mut checker)?;
        checker.list.finish()?;
        if self.output.format == DataFormat::Json {
            checker.gaps.iter().for_each(|gap| output::note(&format!("not checked: {gap}")));
        }
        Ok(checker.status)
    }
}

struct Checker<'a> {
    issuer: Option<Issuer>,
    options: Options,
    list: List<'a>,
    status: Status,
    gaps: BTreeSet<String>,
}

impl Reader for Checker<'_> {
    fn usually_takes(&self, kind: &Kind) -> bool {
        *kind == Kind::Object
    }

    /// It goes on though nobody reads the output, since the exit status speaks for all files.
    fn take(&mut self, File { name, kind, bytes }: File) -> Result<ControlFlow<()>> {
        if let Some(kind) = kind.filter(Kind::is_only_named) {
            output::note(&format!(
                "{}: skipped: it is a {}, which this program does not check",
                printable(&name),
                kind.name()
            ));
            return Ok(ControlFlow::Continue(()));
        }
        let report = bytes.map_or_else(
            |error| FileReport::unreadable(&name, error.to_string()),
            |bytes| check(&name, &bytes, self.issuer.as_ref(), &self.options),
        );
        if let Some(error) = &report.error {
            self.list.push(&report, String::new)?;
            output::error(&format!("cannot check {}: {error}", printable(&name)));
            self.status = Status::Failed;
        } else {
            self.list.push(&report, || describe(&report, self.options.profile))?;
            self.status = self.status.max(Status::findings_if(!report.is_valid()));
            self.gaps.extend(report.not_checked);
        }
        Ok(ControlFlow::Continue(()))
    }
}

/// An invalid object may only follow the texts of another profile, which is then named.
fn check(name: &str, bytes: &[u8], issuer: Option<&Issuer>, options: &Options) -> FileReport {
    let under = |profile: Profile| {
        let mut options = *options;
        options.profile = profile;
        reference::check(name, bytes, issuer, &options)
    };
    let mut report = under(options.profile);
    if !report.violations.is_empty() {
        report.valid_under =
            Profile::ALL.into_iter().find(|&other| other != options.profile && under(other).is_valid());
    }
    report
}

/// A file's verdict, and each finding under its clause.
pub fn describe(report: &FileReport, profile: Profile) -> String {
    let kind =
        report.object_type.map(ObjectType::name).or(report.kind).map(|kind| format!(" {kind}")).unwrap_or_default();
    let verdict = match (&report.error, report.violations.is_empty()) {
        (Some(error), _) => format!("\x1b[31mnot used\x1b[0m: {}", printable(error)),
        (None, true) if report.warnings.iter().any(|finding| finding.tolerated) => {
            format!("\x1b[33mtolerated\x1b[0m{kind}")
        }
        (None, true) => format!("\x1b[32mvalid\x1b[0m{kind}"),
        (None, false) => format!("\x1b[31minvalid\x1b[0m{kind}"),
    };
    let gap = report.not_checked.as_ref().map(|gap| format!(" (not checked: {gap})")).unwrap_or_default();
    let mut text = format!("{}: {verdict}{gap}\n", printable(&report.file));
    for (word, findings) in [("violates", &report.violations), ("warning:", &report.warnings)] {
        for (finding, clause) in
            findings.iter().filter_map(|finding| Some((finding, spec::clauses::find(finding.clause)?)))
        {
            let word = if finding.tolerated { "tolerated:" } else { word };
            let citation = clause.under(profile).map(|binding| binding.to_string()).unwrap_or_default();
            let _ = writeln!(
                text,
                "  {word} {} ({citation}): {}\n    found: {}",
                clause.id, clause.summary, finding.message
            );
        }
    }
    if let Some(point) = &report.lost_point {
        let _ =
            writeln!(text, "  Because of this file, nothing from the publication point {} is used", printable(point));
    }
    if let Some(point) = &report.cached_point {
        let _ = writeln!(
            text,
            "  Because of this file, the cached copy of the publication point {} is used",
            printable(point)
        );
    }
    if let Some(remedy) = report.remedy().filter(|_| report.lost_point.is_some()) {
        let _ = writeln!(text, "    {remedy}");
    }
    if let Some(other) = report.valid_under {
        let _ = writeln!(text, "  The file is valid under the {other} profile: try --profile {other}");
    }
    text
}
