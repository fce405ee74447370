//! The four files that every case has.

use spec::index::Subject;
use strum::VariantArray;

/// The file that a case's edits go to: the object under test, or a file of that object's CA.
#[derive(Clone, Copy, Debug, PartialEq, VariantArray)]
pub enum Target {
    Object,
    Ca,
    Crl,
    Manifest,
}

impl Target {
    pub const ALL: [Self; Self::VARIANTS.len()] = *Self::VARIANTS.as_array().unwrap();

    /// What stands before a path within the file's tree, to name the file too.
    pub fn prefix(self) -> &'static str {
        if self == Self::Manifest { "manifest." } else { "" }
    }

    pub fn subject(self) -> Subject {
        match self {
            Self::Object => Subject::Object,
            Self::Ca => Subject::Ca,
            Self::Crl => Subject::Crl,
            Self::Manifest => Subject::Manifest,
        }
    }

    /// The file of the CA that a path names by its first part, and the path within that file.
    pub fn named_in(path: &str) -> Option<(Self, &str)> {
        match path.split('.').next()? {
            "ca" => Some((Self::Ca, path)),
            "crl" => Some((Self::Crl, path)),
            "manifest" => Some((Self::Manifest, path.strip_prefix("manifest.").unwrap_or("cms"))),
            _ => None,
        }
    }
}
