//! SLURM: RFC 8416, and the draft of its version 2.
//!
//! `file` reads one file into its `entries`, with the help of `json` and `values`. `overlap` compares several files.

mod entries;
mod file;
pub mod json;
mod overlap;
mod values;

use spec::{FileKind, Payloads, Profile};

use self::entries::Entries;
use crate::encoding::asn1::tag;
use crate::findings::{FileReport, Findings};

/// A set of SLURM files that are valid, each by itself and all together.
pub struct Slurm(Vec<Entries>);

impl Slurm {
    /// `files` are names and contents. Returns a report on each file, and the set unless any report has a violation.
    pub fn read(files: &[(String, Vec<u8>)]) -> (Option<Self>, Vec<FileReport>) {
        let (entries, mut found): (Vec<Entries>, Vec<Findings>) =
            files.iter().map(|(name, bytes)| read(name, bytes)).unzip();
        overlap::check(&entries, &mut found);
        let reports: Vec<FileReport> = found.into_iter().map(|found| found.report).collect();
        (reports.iter().all(FileReport::is_valid).then_some(Self(entries)), reports)
    }

    /// Removes what the filters match, and then adds the assertions.
    pub fn apply(&self, payloads: Payloads) -> Payloads {
        let mut facts = payloads.facts();
        for entries in &self.0 {
            facts.retain(|fact| !entries.filters_out(fact));
        }
        facts.extend(self.0.iter().flat_map(|entries| entries.assertions.iter().cloned()));
        facts.into_iter().collect()
    }
}

pub fn check(name: &str, bytes: &[u8]) -> Findings {
    read(name, bytes).1
}

/// Whether the file names a member of SLURM, however broken it is otherwise.
pub fn resembles(bytes: &[u8]) -> bool {
    // Most files are DER, and are not to be decoded as text.
    if bytes.starts_with(&[tag::SEQUENCE]) {
        return false;
    }
    let text = spec::text::decode_lossy(bytes);
    file::TOP_MEMBERS.iter().any(|name| text.contains(name))
}

fn read(name: &str, bytes: &[u8]) -> (Entries, Findings) {
    // A file states its own version, so no profile has a say.
    let mut found = Findings::new(Profile::Current, name, FileKind::Object);
    found.report.kind = Some("slurm");
    (file::read(bytes, &mut found), found)
}

#[cfg(test)]
mod tests;
