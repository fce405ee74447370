//! A CA and its files, before anything is signed.

use std::borrow::Cow;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::Fact;

use super::target::Target;
use crate::keys::KeyShape;
use crate::objects::content::Content;
use crate::objects::resources::Resources;
use crate::objects::router::router_key;
use crate::tree::{Edit, Op};

/// The trust anchor and the CAs that cases share are described, and signed, like a case's own.
#[derive(Clone)]
pub struct Ca {
    /// The name of its publication point, from which it also gets its key, name and serial number.
    pub folder: String,
    /// The folder of its issuer. The trust anchor is its own.
    pub parent: String,
    /// The folder that it publishes in, if that is not its own.
    pub host: Option<String>,
    /// The file names of its CRL and its manifest.
    pub crl_name: Cow<'static, str>,
    pub manifest_name: Cow<'static, str>,
    pub resources: Resources,
    pub is_revoked: bool,
    /// The labels of earlier certificates that its CRL lists.
    pub revoked: Vec<String>,
    pub certificate: File,
    /// The label that its serial number comes from, once it has been certified anew.
    pub serial_of: Option<String>,
    /// Edits of `issuer` and `aki` in all that it signs, so that an edit of its certificate stays the only fault.
    pub as_issuer: Vec<Edit>,
    pub crl: File,
    pub manifest: File,
    pub objects: Vec<Object>,
    pub neighbours: Vec<Neighbour>,
}

#[derive(Clone)]
pub struct Object {
    pub name: String,
    pub role: Role,
    pub content: Content,
    /// Those of its EE certificate.
    pub resources: Resources,
    pub file: File,
}

/// A further file, which gives no payload.
#[derive(Clone)]
pub struct Neighbour {
    pub name: String,
    pub body: Body,
    pub file: File,
}

#[derive(Clone)]
pub enum Body {
    RouterCertificate,
    Ghostbusters,
    /// An EE certificate outside any signed object.
    EeCertificate,
    /// A second certificate for the case's CA with this folder.
    CaCertificate(String),
    /// A second CRL.
    Crl,
    /// A file of the case's first CA, as its own issuer has signed it. A CRL revokes nothing.
    CopyOf(Target),
    Bytes(Cow<'static, [u8]>),
}

impl Body {
    /// No object, and long enough for every validator to fetch it.
    pub const FILLER: Self = Self::Bytes(Cow::Borrowed(&FILLER));
}

pub const FILLER: [u8; 128] = [b'x'; 128];

/// How a file of any type departs from the valid one.
#[derive(Clone)]
pub struct File {
    pub edits: Vec<Edit>,
    /// Of the key that the file certifies, if it does.
    pub key_shape: KeyShape,
    /// The folder of the CA, or the path of the file, whose key it has in place of its own.
    pub key_of: Option<String>,
    pub publication: Publication,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Publication {
    /// Published, and on the manifest.
    #[default]
    Listed,
    /// Published, but not on the manifest.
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
        let (host, is_revoked, revoked, serial_of, as_issuer, objects, neighbours) = Default::default();
        Self {
            folder,
            parent,
            host,
            crl_name: Self::CRL.into(),
            manifest_name: Self::MANIFEST.into(),
            resources,
            is_revoked,
            revoked,
            certificate,
            serial_of,
            as_issuer,
            crl,
            manifest,
            objects,
            neighbours,
        }
    }

    pub fn holding_everything(folder: &str, parent: &str) -> Self {
        Self::new(folder.into(), parent.into(), Resources::everything())
    }

    pub fn trust_anchor() -> Self {
        Self::holding_everything(Self::TRUST_ANCHOR, Self::TRUST_ANCHOR)
    }

    pub fn add_neighbour(&mut self, name: &str, body: Body) -> &mut File {
        &mut self.neighbours.push_mut(Neighbour { name: name.into(), body, file: File::VALID }).file
    }

    pub fn is_trust_anchor(&self) -> bool {
        self.folder == self.parent
    }

    /// Where one of its files lies below the base URI. An EE certificate gets its key, name and serial number from that.
    pub fn path(&self, name: &str) -> String {
        let name = match name {
            Self::CRL => &self.crl_name,
            Self::MANIFEST => &self.manifest_name,
            other => other,
        };
        [self.point(), "/", name].concat()
    }

    /// Publishes beside the files of the CA with this folder, as the new key does during a rollover.
    pub fn join(&mut self, folder: &str) {
        (self.host, self.crl_name, self.manifest_name) =
            (Some(folder.into()), "new-ca.crl".into(), "new-ca.mft".into());
    }

    /// The folder that it publishes in.
    pub fn point(&self) -> &str {
        self.host.as_ref().unwrap_or(&self.folder)
    }

    pub fn edit_as_issuer(&mut self, path: &str, op: Op) {
        self.as_issuer.push(Edit { path: path.into(), op });
    }

    pub fn certificate_path(&self) -> String {
        let Self { folder, parent, .. } = self;
        if self.is_trust_anchor() { [folder, ".cer"].concat() } else { [parent, "/", folder, ".cer"].concat() }
    }
}

impl Object {
    pub const SIBLING: &str = "sibling.roa";

    pub fn new(name: String, role: Role, content: Content, resources: Resources) -> Self {
        Self { name, role, content, resources, file: File::VALID }
    }

    /// What it says by itself. A router certificate gives its key for each AS number that it holds.
    pub fn facts(&self, seed: u64) -> Vec<Fact> {
        match self.content {
            Content::Router { id, .. } => {
                self.resources.listed_asns().map(|asn| router_key(seed, id, asn).into()).collect()
            }
            ref content => content.facts(),
        }
    }
}

impl File {
    pub(super) const VALID: Self =
        Self { edits: Vec::new(), key_shape: KeyShape::STANDARD, key_of: None, publication: Publication::Listed };

    pub fn edit(&mut self, path: &str, op: Op) {
        self.edits.push(Edit { path: path.into(), op });
    }
}
