//! How a CA that keeps every rule changes its files. Each revision has keys, numbers, times and payloads of its own.

use spec::Fact;

use super::{Ca, File, Kind, Object, Publication, Repository, Role};
use crate::objects::certificate::{name, serial};
use crate::objects::content::Content;
use crate::objects::resources::Resources;
use crate::tree::Node;
use crate::tree::Op::Replace;
use crate::tree::value::{integer, string, tag};

/// A day of January 2025 and one of the marker's AS numbers, from 1 to [`Self::LAST`].
#[derive(Clone, Copy)]
pub struct Revision(pub u32);

impl Revision {
    pub const LAST: u32 = 12;

    /// That of its manifest and its CRL. There is room below the first.
    pub fn number(self) -> Node {
        integer(10 + self.0)
    }

    pub fn utc_time(self) -> Node {
        string(tag::UTC_TIME, &format!("2501{:02}000000Z", self.0 + 1))
    }

    pub fn generalized_time(self) -> Node {
        string(tag::GENERALIZED_TIME, &format!("202501{:02}000000Z", self.0 + 1))
    }

    /// A new EE certificate, whose label is then the file's `key_of`.
    fn certify(self, path: &str, file: &mut File) -> String {
        let label = format!("{path}#{}", self.0);
        *file = File { key_of: Some(label.clone()), ..File::VALID };
        file.edit("ee.serial", Replace(serial(&label)));
        file.edit("ee.validity.not_before", Replace(self.utc_time()));
        label
    }

    /// A signed object with a key and a name of its own.
    fn sign(self, path: &str, file: &mut File) {
        let label = self.certify(path, file);
        file.edit("ee.subject", Replace(name(&label)));
        file.edit("signer.attributes.signing_time.value", Replace(self.utc_time()));
    }
}

impl Ca {
    /// A new manifest and a new CRL, which revokes the certificate of the old manifest.
    pub fn renew(&mut self, revision: Revision) {
        self.revoked.extend(self.manifest.key_of.take());
        revision.sign(&self.path(Self::MANIFEST), &mut self.manifest);
        self.manifest.edit("content.number", Replace(revision.number()));
        self.manifest.edit("content.this_update", Replace(revision.generalized_time()));
        self.crl = File::VALID;
        self.crl.edit("crl.extensions.number.value", Replace(revision.number()));
        self.crl.edit("crl.this_update", Replace(revision.utc_time()));
    }

    pub fn object(&mut self, stem: &str) -> &mut Object {
        let found = self.objects.iter_mut().find(|object| object.stem() == stem);
        found.unwrap_or_else(|| panic!("there is no object {stem}"))
    }

    /// The object stays where it is, and must give nothing.
    pub fn revoke(&mut self, stem: &str) {
        let object = self.object(stem);
        object.role = Role::Stray;
        let label = object.file.key_of.clone();
        self.revoked.extend(label);
    }

    /// Revokes and removes the object, if there is one.
    pub fn withdraw(&mut self, stem: &str) {
        let withdrawn = self.objects.extract_if(.., |object| object.stem() == stem);
        self.revoked.extend(withdrawn.filter_map(|object| object.file.key_of));
    }
}

impl Object {
    fn stem(&self) -> &str {
        self.name.split('.').next().unwrap_or_default()
    }
}

impl Repository {
    pub const FIRST: &str = "object";
    pub const SECOND: &str = "second";

    /// Gives a CA the object [`Self::FIRST`] or [`Self::SECOND`], in place of the one that it has.
    pub fn issue(&mut self, ca: usize, kind: Kind, stem: &str, revision: Revision) {
        let (marker, is_first) = (self.marker, stem == Self::FIRST);
        let asn = marker.asn(revision.0);
        let content = match (kind, is_first) {
            (Kind::Roa, true) => kind.plain_content(marker).with_origin(asn),
            (Kind::Roa, false) => kind.second_content(marker).with_origin(asn),
            (Kind::Router, _) => Content::Router { asn: marker.asn(if is_first { 13 } else { 14 }), id: asn },
            (Kind::Aspa | Kind::LegacyAspa | Kind::Group | Kind::Listing, _) => {
                kind.aspa(marker.asn(if is_first { 13 } else { 14 }), vec![marker.asn(0), asn])
            }
        };
        self.cas[ca].withdraw(stem);
        let object = self.add_object(ca, stem, Role::UnderTest, content);
        if let Content::Roa { prefixes, .. } = &object.content {
            object.resources = Resources::addresses(prefixes.iter().map(|&(prefix, _)| prefix.into()));
        }
        let ca = &mut self.cas[ca];
        // The first stands first, where edits look for it.
        if is_first {
            ca.objects.rotate_right(1);
        }
        let path = format!("{}/{stem}", ca.folder);
        if kind == Kind::Router {
            revision.certify(&path, &mut ca.object(stem).file);
        } else {
            revision.sign(&path, &mut ca.object(stem).file);
        }
    }

    /// A new certificate for the same key, and the revocation of the old one by the CA above, which must be the case's.
    pub fn recertify(&mut self, ca: usize, revision: Revision) {
        let Ca { folder, parent, certificate, serial_of, .. } = &mut self.cas[ca];
        let (label, parent) = (format!("{folder}#{}", revision.0), parent.clone());
        certificate.edit("ca.serial", Replace(serial(&label)));
        certificate.edit("ca.validity.not_before", Replace(revision.utc_time()));
        let old = serial_of.replace(label).unwrap_or_else(|| folder.clone());
        self.cas.iter_mut().filter(|ca| ca.folder == parent).for_each(|ca| ca.revoked.push(old.clone()));
    }

    /// What the published objects of these roles say.
    pub fn published_facts(&self, roles: &[Role]) -> Vec<Fact> {
        let objects = roles.iter().flat_map(|&role| self.objects(role)).map(|(_, object)| object);
        let published = objects.filter(|object| object.file.publication != Publication::Missing);
        published.flat_map(|object| object.facts(self.seed)).collect()
    }
}

impl Content {
    fn with_origin(self, asn: u32) -> Self {
        if let Self::Roa { prefixes, .. } = self { Self::Roa { asn, prefixes } } else { self }
    }
}
