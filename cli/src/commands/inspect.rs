//! The commands that read single objects.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use clap::Args;
use reference::{Decoded, FileReport, Issuer, Options};
use spec::Profile;
use spec::text::printable;
use walkdir::WalkDir;

use super::Status;
use crate::arguments::{JudgingOptions, OidOptions, read_file};
use crate::output::{self, DataFormat, DataOutput};

const OBJECTS: [&str; 4] = ["roa", "asa", "grp", "ool"];
const OTHER_RPKI_FILES: [&str; 3] = ["cer", "crl", "mft"];

#[derive(Args)]
struct Inputs {
    /// Objects as DER, PEM or Base64, folders to search for them, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

impl Inputs {
    /// Calls `each` with the name and the binary form of every file. In a folder, a file counts if it has one of the
    /// extensions, or if `fits` says so of its contents.
    fn for_each(&self, extensions: &[&str], fits: impl Fn(&[u8]) -> bool, mut each: impl FnMut(&str, Result<Vec<u8>>)) {
        for input in &self.files {
            if !input.is_dir() {
                each(&input.to_string_lossy(), read_object(input));
                continue;
            }
            let mut count = 0;
            for entry in WalkDir::new(input).sort_by_file_name() {
                let (path, bytes) = match entry {
                    Ok(entry) if entry.path().is_dir() => continue,
                    Ok(entry) if entry.path().is_file() => (entry.path().to_owned(), read_object(entry.path())),
                    Ok(entry) => (entry.into_path(), Err(anyhow!("it is not a regular file"))),
                    Err(error) => {
                        each(&error.path().unwrap_or(input).to_string_lossy(), Err(anyhow!("{error}")));
                        continue;
                    }
                };
                let has_extension =
                    path.extension().is_some_and(|own| extensions.iter().any(|known| own.eq_ignore_ascii_case(known)));
                if has_extension || bytes.as_deref().is_ok_and(&fits) {
                    count += 1;
                    each(&path.to_string_lossy(), bytes);
                }
            }
            if count == 0 {
                each(&input.to_string_lossy(), Err(anyhow!("the folder holds no RPKI object")));
            }
        }
    }
}

fn read_object(path: &Path) -> Result<Vec<u8>> {
    let file = if path == Path::new("-") { reference::read_limited(std::io::stdin())? } else { read_file(path)? };
    Ok(reference::object_bytes(&file).map_err(|error| anyhow!(error))?.into_owned())
}

/// Name the clauses that single objects violate
#[derive(Args)]
#[command(after_help = "\
Examples:
  rpki-conformance check object.roa
  rpki-conformance check object.asa --issuer ca.cer --crl ca.crl --at 2025-06-01")]
pub struct Check {
    #[command(flatten)]
    inputs: Inputs,
    /// The certificate of the CA that issued the objects; without it, the path is not checked
    #[arg(long, value_name = "CERT")]
    issuer: Option<PathBuf>,
    /// That CA's CRL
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
                .map(|path| read_object(path).with_context(|| format!("cannot read {}", path.display())))
                .transpose()
        };
        let crl = read(&self.crl)?;
        let issuer = read(&self.issuer)?.map(|certificate| Issuer::read(&certificate, crl.as_deref())).transpose()?;
        let is_object = |bytes: &[u8]| reference::check("", bytes, None, &options).object_type.is_some();
        let mut reports: Vec<FileReport> = Vec::new();
        self.inputs.for_each(&OBJECTS, is_object, |name, bytes| {
            reports.push(bytes.map_or_else(
                |error| FileReport::unreadable(name, error.to_string()),
                |bytes| check(name, &bytes, issuer.as_ref(), &options),
            ));
        });
        let judged = || reports.iter().filter(|report| report.error.is_none());
        self.output.write(&reports, || judged().map(|report| describe(report, options.profile)).collect())?;
        for (file, error) in reports.iter().filter_map(|report| Some((&report.file, report.error.as_ref()?))) {
            output::error(&format!("cannot check {}: {error}", printable(file)));
        }
        if let (DataFormat::Json, Some(gap)) =
            (self.output.format, judged().find_map(|report| report.not_checked.as_ref()))
        {
            output::note(&format!("not checked: {gap}"));
        }
        Ok(if judged().count() < reports.len() {
            Status::Failed
        } else {
            Status::findings_if(!reports.iter().all(FileReport::is_valid))
        })
    }
}

/// An invalid object may only follow the texts of another profile, which is then named.
fn check(name: &str, bytes: &[u8], issuer: Option<&Issuer>, options: &Options) -> FileReport {
    let under =
        |profile| reference::check(name, bytes, issuer, &Options::new(profile, options.at, options.content_types));
    let mut report = under(options.profile);
    if !report.violations.is_empty() {
        report.valid_under =
            Profile::ALL.into_iter().find(|&other| other != options.profile && under(other).is_valid());
    }
    report
}

/// A file's verdict, and each finding under its clause.
pub fn describe(report: &FileReport, profile: Profile) -> String {
    let kind = report.object_type.map(|object_type| format!(" {object_type}")).unwrap_or_default();
    let verdict = match (&report.error, report.violations.is_empty()) {
        (Some(error), _) => format!("\x1b[31mnot used\x1b[0m: {}", printable(error)),
        (None, true) => format!("\x1b[32mvalid\x1b[0m{kind}"),
        (None, false) => format!("\x1b[31minvalid\x1b[0m{kind}"),
    };
    let gap = report.not_checked.as_ref().map(|gap| format!(" (not checked: {gap})")).unwrap_or_default();
    let mut text = format!("{}: {verdict}{gap}\n", printable(&report.file));
    for (word, findings) in [("violates", &report.violations), ("warning:", &report.warnings)] {
        for (finding, clause) in
            findings.iter().filter_map(|finding| Some((finding, spec::clauses::find(finding.clause)?)))
        {
            let citation = clause.under(profile).map(|binding| binding.to_string()).unwrap_or_default();
            let _ = writeln!(
                text,
                "  {word} {} ({citation}): {}\n    found: {}",
                clause.id, clause.summary, finding.message
            );
        }
    }
    if let Some(other) = report.valid_under {
        let _ = writeln!(text, "  It is valid under the {other} profile: try --profile {other}");
    }
    text
}

/// Show an object field by field, however broken it is
#[derive(Args)]
#[command(after_help = "\
It reads signed objects, manifests, certificates and CRLs, in BER as well as DER. It judges nothing: see `check`.

Examples:
  rpki-conformance decode object.roa
  base64 object.asa | rpki-conformance decode - --format json")]
pub struct Decode {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    oids: OidOptions,
    #[command(flatten)]
    output: DataOutput,
}

impl Decode {
    pub fn execute(self) -> Result<Status> {
        let content_types = self.oids.content_types()?;
        let is_rpki = |bytes: &[u8]| {
            bytes.first() == Some(&0x30) && reference::decode("", bytes, &content_types).kind != "unknown"
        };
        let (mut decoded, mut status): (Vec<Decoded>, Status) = (Vec::new(), Status::Clean);
        self.inputs.for_each(&[&OBJECTS[..], &OTHER_RPKI_FILES].concat(), is_rpki, |name, bytes| match bytes {
            Ok(bytes) => decoded.push(reference::decode(name, &bytes, &content_types)),
            Err(error) => {
                output::error(&format!("cannot read {}: {error}", printable(name)));
                status = Status::Failed;
            }
        });
        let is_one_file = matches!(&self.inputs.files[..], [only] if !only.is_dir());
        let text = |decoded: &Decoded| {
            if is_one_file { decoded.text() } else { format!("== {}\n{}", printable(&decoded.file), decoded.text()) }
        };
        self.output.write(&decoded, || decoded.iter().map(text).collect())?;
        Ok(status)
    }
}
