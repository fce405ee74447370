//! Derives how much a library must be given to reach the verdict of a case about one file. The reference is given
//! more and more, until it sees the case's fault.

use reference::{FileReport, Issuer, Options};
use spec::FileType;
use spec::index::{Expectation, Verdict};
use spec::vectors::Layer;

/// One file, and all that a library may be given with it.
pub struct Given<'a> {
    pub file_type: FileType,
    pub file: &'a [u8],
    /// The eContent, if the file has one.
    pub content: Option<&'a [u8]>,
    pub issuer: &'a [u8],
    pub crl: &'a [u8],
}

impl Given<'_> {
    /// `None` if the reference does not see the fault in these files.
    pub fn layer(&self, due: &Expectation, options: &Options) -> Option<Layer> {
        let lowest = if self.content.is_some() { Layer::Content } else { Layer::Object };
        if due.verdict == Verdict::Accept || (due.verdict == Verdict::Either && due.violates.is_empty()) {
            return Some(lowest);
        }
        let layers = [Layer::Content, Layer::Object, Layer::Issuer];
        layers.into_iter().find(|&layer| self.check(layer, options).is_some_and(|report| shows_fault(&report, due)))
    }

    fn check(&self, layer: Layer, options: &Options) -> Option<FileReport> {
        let name = format!("file.{}", self.file_type.extension());
        match layer {
            Layer::Content => Some(reference::check_content(self.file_type, self.content?, options.profile)),
            Layer::Object => Some(reference::check(&name, self.file, None, options)),
            Layer::Issuer => {
                // In a corpus, the issuer's CRL is the file itself.
                let crl = if self.file_type == FileType::Crl { None } else { Some(self.crl) };
                Some(reference::check(&name, self.file, Some(&Issuer::read(self.issuer, crl).ok()?), options))
            }
        }
    }
}

fn shows_fault(report: &FileReport, due: &Expectation) -> bool {
    let is_named = |clause: &str| due.violates.iter().any(|named| named == clause);
    if due.verdict == Verdict::Reject {
        // A user's case need not name its clause.
        report.violations.iter().any(|found| due.violates.is_empty() || is_named(found.clause))
    } else {
        report.violations.iter().chain(&report.warnings).any(|found| is_named(found.clause))
    }
}
