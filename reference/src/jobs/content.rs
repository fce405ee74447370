//! The eContent of a signed object by itself, as a parser sees it that knows no CMS, no certificate and no time.

use std::borrow::Cow;

use spec::{FileKind, FileType, ObjectType, Profile};

use crate::encoding::asn1::read_der;
use crate::findings::{FileReport, Findings};
use crate::profile::{content, manifest, template};

/// `None` if the file has no eContent, or cannot be read as far as that.
pub fn content_of(object: &[u8]) -> Option<Vec<u8>> {
    let mut ignored = Findings::new(Profile::default(), "", FileKind::Object);
    template::read(object, &mut ignored)?.content.map(Cow::into_owned)
}

/// Names every clause that the eContent of a manifest or of an object of this type violates.
pub fn check_content(file_type: FileType, bytes: &[u8], profile: Profile) -> FileReport {
    let object_type = file_type.object_type().and_then(ObjectType::signed);
    let mut found =
        Findings::new(profile, "", if object_type.is_some() { FileKind::Object } else { FileKind::Manifest });
    if let Some(root) = read_der(bytes, "the eContent", &mut found) {
        match object_type {
            Some(object_type) => _ = content::read(object_type, &root, &mut found),
            None => _ = manifest::check_content(&root, None, &mut found),
        }
    }
    found.report
}
