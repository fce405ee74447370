//! A CA, and what it signs: certificates, signed objects, its CRL and its manifest.

use anyhow::Result;
use const_oid::ObjectIdentifier;
use const_oid::db::{rfc5280, rfc5912};
use spec::ContentTypes;

use super::certificate::{self, END, Issuer, Role, START, Subject};
use super::resources::Resources;
use super::signed_object::signed_object;
use crate::Settings;
use crate::keys::{Hash, Key, KeyShape};
use crate::tree::value::*;
use crate::tree::{Node, Sealed, Signers, constant};

pub struct Authority {
    /// The name of its publication point, which is also the label of its key and its name.
    pub folder: String,
    pub key_id: Vec<u8>,
    pub certificate_uri: String,
    folder_uri: String,
    key: Key,
    as_issuer: Issuer,
}

/// A tree that is ready for edits, with the key of the certificate in it.
pub struct Unsigned {
    pub tree: Node,
    subject_key: Option<Key>,
}

/// A file's name and SHA-256 hash.
pub type ManifestEntry = (String, Vec<u8>);

pub fn manifest_entry(name: &str, bytes: &[u8]) -> ManifestEntry {
    (name.to_owned(), Hash::Sha256.digest(bytes))
}

impl Authority {
    pub const TRUST_ANCHOR: &str = "ta";
    pub const CRL: &str = "ca.crl";
    pub const MANIFEST: &str = "ca.mft";

    /// Where a CA's certificate lies, below the base URI. Only the trust anchor has no parent.
    pub fn certificate_path(folder: &str, parent: Option<&str>) -> String {
        parent.map_or_else(|| format!("{folder}.cer"), |parent| format!("{parent}/{folder}.cer"))
    }

    pub fn new(settings: &Settings, folder: &str, parent: Option<&str>) -> Result<Self> {
        let key = settings.key(folder, KeyShape::STANDARD)?;
        let key_id = key.id();
        let certificate_uri = settings.base_uri.clone() + &Self::certificate_path(folder, parent);
        let folder_uri = [&settings.base_uri, folder, "/"].concat();
        let as_issuer = Issuer::new(folder, key_id.clone(), certificate_uri.clone(), [&folder_uri, Self::CRL].concat());
        Ok(Self { folder: folder.to_owned(), key_id, certificate_uri, folder_uri, key, as_issuer })
    }

    pub fn key(&self) -> &Key {
        &self.key
    }

    /// A file's path below the base URI, from which it gets its key, name and serial number.
    pub fn label(&self, file: &str) -> String {
        [&self.folder, "/", file].concat()
    }

    pub fn uri(&self, file: &str) -> String {
        [&self.folder_uri, file].concat()
    }

    pub fn public_key_info(&self) -> Vec<u8> {
        certificate::public_key_info(&self.key).encode()
    }

    /// This CA's own certificate, for its issuer to sign.
    pub fn certificate(&self, settings: &Settings, resources: &Resources, issuer: Option<&Authority>) -> Unsigned {
        let role = Role::Authority {
            repository: self.uri(""),
            manifest: self.uri(Self::MANIFEST),
            notify: settings.notify_uri(),
        };
        let subject = Subject { label: &self.folder, key: &self.key, resources, role };
        Unsigned {
            tree: certificate::certificate(subject, issuer.map(|issuer| &issuer.as_issuer)).named("ca"),
            subject_key: None,
        }
    }

    pub fn object(
        &self,
        file: &str,
        key: Key,
        resources: &Resources,
        oid: ObjectIdentifier,
        content: Node,
    ) -> Unsigned {
        Unsigned {
            tree: signed_object(oid, content, self.ee_certificate(file, &key, resources)),
            subject_key: Some(key),
        }
    }

    pub fn ee_certificate(&self, file: &str, key: &Key, resources: &Resources) -> Node {
        let role = Role::EndEntity { signed_object: self.uri(file) };
        certificate::certificate(Subject { label: &self.label(file), key, resources, role }, Some(&self.as_issuer))
            .named("ee")
    }

    /// A CRL that revokes the certificates of these labels.
    pub fn crl(&self, revoked: &[String]) -> Unsigned {
        let entries = revoked.iter().map(|label| sequence([certificate::serial(label), utc_time(START)]));
        let extensions = sequence([
            self.as_issuer.key_id.clone().named("aki"),
            constant!(certificate::extension(&rfc5280::ID_CE_CRL_NUMBER, false, integer(1))).named("number"),
        ]);
        let tbs = sequence([
            integer(1).named("version"),
            certificate::signature_algorithm().named("tbs_algorithm"),
            self.as_issuer.name.clone().named("issuer"),
            utc_time(START).named("this_update"),
            utc_time(END).named("next_update"),
            optional((!revoked.is_empty()).then(|| sequence(entries))).named("revoked"),
            explicit(0, extensions.named("extensions")).wrapper("extensions_tag"),
        ]);
        Unsigned { tree: certificate::signed_by_issuer(tbs).named("crl"), subject_key: None }
    }

    pub fn manifest(&self, settings: &Settings, mut entries: Vec<ManifestEntry>) -> Result<Unsigned> {
        entries.sort();
        let files = entries
            .iter()
            .map(|(name, hash)| sequence([string(tag::IA5_STRING, name).named("file"), bits(hash, 256).named("hash")]));
        let content = sequence([
            absent().named("version"),
            integer(1).named("number"),
            generalized_time("20250101000000Z").named("this_update"),
            generalized_time("20491231235959Z").named("next_update"),
            oid(&rfc5912::ID_SHA_256).named("hash_algorithm"),
            sequence(files).named("files"),
        ]);
        let key = settings.key(&self.label(Self::MANIFEST), KeyShape::STANDARD)?;
        Ok(self.object(Self::MANIFEST, key, &Resources::INHERIT, ContentTypes::MANIFEST, content))
    }

    pub fn sign(&self, settings: &Settings, unsigned: Unsigned) -> Result<Vec<u8>> {
        Ok(self.seal(settings, unsigned.tree, unsigned.subject_key.as_ref().unwrap_or(&self.key))?.bytes)
    }

    pub fn seal(&self, settings: &Settings, tree: Node, subject: &Key) -> Result<Sealed> {
        let stranger = || settings.key(&self.label("stranger"), KeyShape::STANDARD);
        tree.seal(&Signers { issuer: &self.key, subject, stranger: &stranger })
    }
}
