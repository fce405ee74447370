//! A CA with its key: the tree of each of its files, and their signatures.

use anyhow::Result;
use const_oid::ObjectIdentifier;
use spec::ContentTypes;

use super::{apply, check_size};
use crate::case::{Ca, Object};
use crate::keys::{Key, KeyShape};
use crate::objects::certificate::{Holder, Issuer, Purpose, certificate};
use crate::objects::crl::crl;
use crate::objects::manifest::{FileAndHash, manifest};
use crate::objects::resources::Resources;
use crate::objects::signed_object::signed_object;
use crate::settings::Settings;
use crate::tree::{Edit, Node, Sealed, Signers, key_id};

pub struct Authority<'a> {
    pub settings: &'a Settings,
    pub ca: &'a Ca,
    pub key: Key,
    as_issuer: Issuer,
}

/// A tree that is ready for edits.
pub struct Unsigned {
    pub tree: Node,
    /// That of its EE certificate, if it has one.
    ee_key: Option<Key>,
}

impl<'a> Authority<'a> {
    pub fn new(settings: &'a Settings, ca: &'a Ca) -> Result<Self> {
        let key = settings.key(&ca.folder, ca.certificate.key_shape)?;
        let (certificate_uri, crl_uri) = (settings.uri(&ca.certificate_path()), settings.uri(&ca.path(Ca::CRL)));
        let as_issuer = Issuer::new(&ca.folder, key_id(&key), certificate_uri, crl_uri);
        Ok(Self { settings, ca, key, as_issuer })
    }

    /// This CA's own certificate, for its issuer to sign.
    pub fn certificate(&self, issuer: &Authority<'_>) -> Unsigned {
        let uri = |name: &str| self.settings.uri(&self.ca.path(name));
        let purpose =
            Purpose::Authority { repository: uri(""), manifest: uri(Ca::MANIFEST), notify: self.settings.notify_uri() };
        let holder = Holder { label: &self.ca.folder, key: &self.key, resources: &self.ca.resources, purpose };
        let issuer = (!self.ca.is_trust_anchor()).then_some(&issuer.as_issuer);
        Unsigned { tree: certificate(holder, issuer).named("ca"), ee_key: None }
    }

    pub fn crl(&self, revoked: &[&str]) -> Unsigned {
        Unsigned { tree: crl(&self.as_issuer, revoked).named("crl"), ee_key: None }
    }

    pub fn manifest(&self, listed: Vec<FileAndHash>) -> Result<Unsigned> {
        let key = self.settings.key(&self.ca.path(Ca::MANIFEST), self.ca.manifest.key_shape)?;
        let ee = self.ee_certificate(Ca::MANIFEST, &key, &Resources::INHERIT);
        Ok(Unsigned::wrapping(ContentTypes::MANIFEST, manifest(listed), ee, key))
    }

    pub fn object(&self, object: &Object) -> Result<Unsigned> {
        let key = self.ee_key(object)?;
        let ee = self.ee_certificate(&object.name, &key, &object.resources);
        Ok(Unsigned::wrapping(
            self.settings.content_types.oid(object.content.object_type()),
            object.content.node(),
            ee,
            key,
        ))
    }

    pub fn sign_manifest(&self, listed: Vec<FileAndHash>) -> Result<Vec<u8>> {
        self.sign(self.manifest(listed)?, &self.ca.manifest.edits)
    }

    pub(super) fn sign_object(&self, object: &Object) -> Result<Vec<u8>> {
        self.sign(self.object(object)?, &object.file.edits)
    }

    pub(super) fn sign(&self, mut unsigned: Unsigned, edits: &[Edit]) -> Result<Vec<u8>> {
        apply(&mut unsigned.tree, edits)?;
        let bytes = self.seal(unsigned.tree, unsigned.ee_key.as_ref().unwrap_or(&self.key))?.bytes;
        if !edits.is_empty() {
            check_size(bytes.len())?;
        }
        Ok(bytes)
    }

    pub(super) fn ee_key(&self, object: &Object) -> Result<Key> {
        self.settings.key(&self.ca.path(object.key_of.as_ref().unwrap_or(&object.name)), object.file.key_shape)
    }

    pub(super) fn ee_certificate(&self, name: &str, key: &Key, resources: &Resources) -> Node {
        let path = self.ca.path(name);
        let purpose = Purpose::EndEntity { signed_object: self.settings.uri(&path) };
        certificate(Holder { label: &path, key, resources, purpose }, Some(&self.as_issuer)).named("ee")
    }

    pub(super) fn seal(&self, tree: Node, subject: &Key) -> Result<Sealed> {
        let stranger = || self.settings.key(&self.ca.path("stranger"), KeyShape::STANDARD);
        tree.seal(&Signers { issuer: &self.key, subject, stranger: &stranger })
    }
}

impl Unsigned {
    fn wrapping(content_type: ObjectIdentifier, content: Node, ee: Node, ee_key: Key) -> Self {
        Self { tree: signed_object(content_type, content, ee), ee_key: Some(ee_key) }
    }
}
