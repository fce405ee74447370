//! Stencils for the unedited parts of signed objects. They are cut from those parts' trees.

use anyhow::{Context, Result};
use const_oid::ObjectIdentifier;
use spec::ObjectType;

use super::authority::Authority;
use super::certificate::{as_extension, common_name, ip_extension, serial};
use super::resources::Resources;
use super::signed_object::signed_object;
use crate::Settings;
use crate::keys::{Hash, Key};
use crate::tree::Hole::{Contents, Whole};
use crate::tree::value::{absent, null};
use crate::tree::{Node, Op, Sealed, Stencil, as_signed};

/// The EE certificates of one CA.
pub struct Certificates<'a> {
    issuer: &'a Authority,
    tbs: Stencil<7>,
    whole: Stencil<2>,
}

/// The CMS wrapper of each object type.
pub struct Wrappers(Vec<(ObjectType, Wrapper)>);

pub struct Wrapper {
    attributes: Stencil<1>,
    whole: Stencil<5>,
}

impl<'a> Certificates<'a> {
    pub fn new(issuer: &'a Authority) -> Result<Self> {
        let sample = issuer.ee_certificate("", issuer.key(), &Resources::default());
        let tbs = sample.get("ee.tbs").context("a certificate has a tbs")?;
        let holes = [
            Whole("tbs.serial"),
            Contents("tbs.subject.common_name.value"),
            Whole("tbs.key.rsa"),
            Contents("tbs.extensions.ski.value"),
            Contents("tbs.extensions.sia.value.0.location"),
            Whole("tbs.extensions.ip"),
            Whole("tbs.extensions.as"),
        ];
        let whole = Stencil::cut(&sample, [Whole("ee.tbs"), Contents("ee.signature")])?;
        Ok(Self { issuer, tbs: Stencil::cut(tbs, holes)?, whole })
    }

    pub fn sign(&self, file: &str, key: &Key, resources: &Resources) -> Result<Sealed> {
        let (label, public_key) = (self.issuer.label(file), key.public().encode());
        let key_id = Hash::Sha1.digest(&public_key);
        let tbs = self.tbs.fill([
            &serial(&label).encode(),
            common_name(&label).as_bytes(),
            &public_key,
            &key_id,
            self.issuer.uri(file).as_bytes(),
            &ip_extension(resources).as_ref().map(Node::encode).unwrap_or_default(),
            &as_extension(resources).as_ref().map(Node::encode).unwrap_or_default(),
        ]);
        let signature = [&[0], &self.issuer.key().sign(Hash::Sha256, &tbs)?[..]].concat();
        Ok(Sealed { bytes: self.whole.fill([&tbs, &signature]), key_id })
    }
}

impl Wrappers {
    pub fn new(settings: &Settings) -> Result<Self> {
        let wrapper =
            |&object_type: &ObjectType| Ok((object_type, Wrapper::new(settings.content_types.oid(object_type))?));
        Ok(Self(ObjectType::ALL.iter().map(wrapper).collect::<Result<_>>()?))
    }

    pub fn of(&self, object_type: ObjectType) -> Result<&Wrapper> {
        Ok(&self.0.iter().find(|(known, _)| *known == object_type).context("an unknown object type")?.1)
    }
}

impl Wrapper {
    fn new(content_type: ObjectIdentifier) -> Result<Self> {
        let mut sample = signed_object(content_type, null(), absent());
        // The attributes are sorted, and so by their lengths first.
        sample.apply("signer.attributes.message_digest.value", &Op::Contents(Hash::Sha256.digest(&[]).into()))?;
        let attributes = sample.get("signer.attributes").context("a signer has attributes")?;
        let holes = [
            Whole("content"),
            Whole("ee"),
            Contents("signer.sid"),
            Whole("signer.attributes"),
            Contents("signer.signature"),
        ];
        Ok(Self {
            attributes: Stencil::cut(attributes, [Contents("attributes.message_digest.value")])?,
            whole: Stencil::cut(&sample, holes)?,
        })
    }

    pub fn sign(&self, content: &[u8], certificate: &Sealed, key: &Key) -> Result<Vec<u8>> {
        let attributes = self.attributes.fill([&Hash::Sha256.digest(content)]);
        let signature = key.sign(Hash::Sha256, &as_signed(attributes.clone()))?;
        Ok(self.whole.fill([content, &certificate.bytes, &certificate.key_id, &attributes, &signature]))
    }
}
