//! A CA and its files, before anything is signed.

use crate::keys::KeyShape;
use crate::objects::content::Content;
use crate::objects::resources::Resources;
use crate::tree::Edit;

/// The trust anchor and the CAs that cases share are described, and signed, like a case's own.
pub struct Ca {
    /// The name of its publication point, from which it also gets its key, name and serial number.
    pub folder: String,
    /// The folder of its issuer. The trust anchor is its own.
    pub parent: String,
    pub resources: Resources,
    pub is_revoked: bool,
    pub certificate: File,
    pub crl: File,
    pub manifest: File,
    pub objects: Vec<Object>,
}

pub struct Object {
    pub name: String,
    pub role: Role,
    pub content: Content,
    /// Those of its EE certificate.
    pub resources: Resources,
    /// The name of the object whose key it has, if it has none of its own.
    pub key_of: Option<String>,
    pub file: File,
}

/// How a file of any type departs from the valid one.
pub struct File {
    pub edits: Vec<Edit>,
    /// Of the key that the file certifies, if it does.
    pub key_shape: KeyShape,
    pub publication: Publication,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Publication {
    Listed,
    Unlisted,
    /// On the manifest, but not published.
    Missing,
    /// On the manifest with another hash.
    Mismatched,
}

/// What an object is there for.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// Its payloads show the verdict.
    UnderTest,
    /// Valid, and needed by the case.
    Companion,
    /// A further file, which must give no payload.
    Stray,
    /// A valid ROA that shows whether the publication point survived.
    Sibling,
}

impl Ca {
    pub const TRUST_ANCHOR: &str = "ta";
    pub const CRL: &str = "ca.crl";
    pub const MANIFEST: &str = "ca.mft";

    pub fn new(folder: String, parent: String, resources: Resources) -> Self {
        let [certificate, crl, manifest] = [File::VALID; 3];
        Self { folder, parent, resources, is_revoked: false, certificate, crl, manifest, objects: Vec::new() }
    }

    pub fn holding_everything(folder: &str, parent: &str) -> Self {
        Self::new(folder.into(), parent.into(), Resources::everything())
    }

    pub fn trust_anchor() -> Self {
        Self::holding_everything(Self::TRUST_ANCHOR, Self::TRUST_ANCHOR)
    }

    pub fn is_trust_anchor(&self) -> bool {
        self.folder == self.parent
    }

    /// Where one of its files lies below the base URI. An EE certificate gets its key, name and serial number from that.
    pub fn path(&self, name: &str) -> String {
        [&self.folder, "/", name].concat()
    }

    pub fn certificate_path(&self) -> String {
        let Self { folder, parent, .. } = self;
        if self.is_trust_anchor() { [folder, ".cer"].concat() } else { [parent, "/", folder, ".cer"].concat() }
    }
}

impl Object {
    pub const SIBLING: &str = "sibling.roa";

    pub fn new(name: String, role: Role, content: Content, resources: Resources) -> Self {
        Self { name, role, content, resources, key_of: None, file: File::VALID }
    }
}

impl File {
    const VALID: Self = Self { edits: Vec::new(), key_shape: KeyShape::STANDARD, publication: Publication::Listed };
}
