//! A CA with its key: the tree of each of its files, and their signatures.

use anyhow::{Context, Result};
use const_oid::ObjectIdentifier;
use spec::ContentTypes;

use super::edits::{apply, check_size};
use crate::case::{Ca, File, Object};
use crate::keys::{Key, KeyShape, router_point};
use crate::objects::certificate::{Holder, Issuer, Purpose, certificate, public_key_info};
use crate::objects::content::Content;
use crate::objects::crl::crl;
use crate::objects::manifest::{FileAndHash, manifest};
use crate::objects::resources::Resources;
use crate::objects::router::router_certificate;
use crate::objects::signed_object::signed_object;
use crate::settings::Settings;
use crate::tree::value::sequence;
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
        let key = key(settings, &ca.folder, &ca.certificate)?;
        let (certificate_uri, crl_uri) = (settings.uri(&ca.certificate_path()), settings.uri(&ca.path(Ca::CRL)));
        let mut as_issuer = Issuer::new(&ca.folder, certified_key_id(&key, &ca.certificate), certificate_uri, crl_uri);
        ca.as_issuer.iter().try_for_each(|edit| as_issuer.apply(edit))?;
        Ok(Self { settings, ca, key, as_issuer })
    }

    /// This CA's own certificate, for its issuer to sign.
    pub fn certificate(&self, issuer: &Authority<'_>) -> Unsigned {
        let repository = self.settings.uri(&[self.ca.point(), "/"].concat());
        let manifest = self.settings.uri(&self.ca.path(Ca::MANIFEST));
        let purpose = Purpose::Authority { repository, manifest, notify: self.settings.notify_uri() };
        let holder = Holder { label: &self.ca.folder, key: &self.key, resources: &self.ca.resources, purpose };
        let issuer = (!self.ca.is_trust_anchor()).then_some(&issuer.as_issuer);
        Unsigned { tree: certificate(holder, issuer).named("ca"), ee_key: None }
    }

    pub fn crl(&self, revoked: &[&str]) -> Unsigned {
        Unsigned { tree: crl(&self.as_issuer, revoked).named("crl"), ee_key: None }
    }

    pub fn manifest(&self, listed: Vec<FileAndHash>) -> Result<Unsigned> {
        let key = self.ee_key(Ca::MANIFEST, &self.ca.manifest)?;
        let ee = self.ee_certificate(Ca::MANIFEST, &key, &Resources::INHERIT);
        Ok(Unsigned::wrapping(ContentTypes::MANIFEST, manifest(listed), ee, key))
    }

    pub fn object(&self, object: &Object) -> Result<Unsigned> {
        let key = self.ee_key(&object.name, &object.file)?;
        let ee = self.ee_certificate(&object.name, &key, &object.resources);
        if let Content::Router { asn, id } = object.content {
            let tree = router_certificate(ee, asn, id, &router_point(self.settings.seed, id))?;
            return Ok(Unsigned { tree, ee_key: Some(key) });
        }
        let signed_type = object.content.object_type().signed().context("only a signed object has an eContent")?;
        Ok(Unsigned::wrapping(self.settings.content_types.oid(signed_type), object.content.node(), ee, key))
    }

    pub fn sign_manifest(&self, listed: Vec<FileAndHash>) -> Result<Vec<u8>> {
        self.sign(self.manifest(listed)?, &self.ca.manifest.edits)
    }

    pub(super) fn sign_object(&self, object: &Object) -> Result<Vec<u8>> {
        self.sign(self.object(object)?, &object.file.edits)
    }

    pub(super) fn sign_certificate(&self, of: &Authority<'_>, edits: &[Edit]) -> Result<Vec<u8>> {
        self.sign_tree(of.certificate(self).tree, &of.key, edits)
    }

    pub(super) fn sign(&self, unsigned: Unsigned, edits: &[Edit]) -> Result<Vec<u8>> {
        self.sign_tree(unsigned.tree, unsigned.ee_key.as_ref().unwrap_or(&self.key), edits)
    }

    pub(super) fn sign_tree(&self, mut tree: Node, subject: &Key, edits: &[Edit]) -> Result<Vec<u8>> {
        apply(&mut tree, edits)?;
        let bytes = self.seal(tree, subject)?.bytes;
        if !edits.is_empty() {
            check_size(bytes.len())?;
        }
        self.settings.count_signed(bytes.len())?;
        Ok(bytes)
    }

    pub(super) fn ee_key(&self, name: &str, file: &File) -> Result<Key> {
        key(self.settings, &self.ca.path(name), file)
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

pub(super) fn key(settings: &Settings, label: &str, file: &File) -> Result<Key> {
    settings.key(file.key_of.as_deref().unwrap_or(label), file.key_shape)
}

/// That of the key as its certificate has it, which is what the Subject Key Identifier is computed from.
fn certified_key_id(key: &Key, certificate: &File) -> Vec<u8> {
    let of_key = |edit: &&Edit| edit.path == "ca.key" || edit.path.starts_with("ca.key.");
    let edited = certificate.edits.iter().any(|edit| of_key(&edit)).then(|| {
        let mut tree = sequence([public_key_info(key).named("key")]).named("ca");
        // A wrong edit is reported when the certificate is signed.
        apply(&mut tree, certificate.edits.iter().filter(of_key)).ok()?;
        tree.get("ca.key.key_bits").and_then(Node::key_id)
    });
    edited.flatten().unwrap_or_else(|| key_id(key))
}

impl Unsigned {
    fn wrapping(content_type: ObjectIdentifier, content: Node, ee: Node, ee_key: Key) -> Self {
        Self { tree: signed_object(content_type, content, ee), ee_key: Some(ee_key) }
    }
}
