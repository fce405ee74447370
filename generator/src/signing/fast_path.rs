//! Signs the objects of a shared CA. A part that no edit touches comes from a stencil, and the bytes stay those of the
//! whole tree.

use anyhow::{Context, Result};
use const_oid::ObjectIdentifier;
use spec::SignedType;

use super::authority::{Authority, key};
use super::edits::{apply, check_size};
use super::stencil::Hole::{Contents, Whole};
use super::stencil::Stencil;
use crate::case::Object;
use crate::keys::{Hash, Key};
use crate::objects::certificate::{as_extension, common_name, ip_extension, serial};
use crate::objects::resources::Resources;
use crate::objects::signed_object::signed_object;
use crate::settings::Settings;
use crate::tree::value::{absent, null, raw, rsa_public_key};
use crate::tree::{Node, Op, Sealed, as_signed};

pub struct FastPath<'a> {
    issuer: &'a Authority<'a>,
    tbs: Stencil<7>,
    certificate: Stencil<2>,
    wrappers: &'a Wrappers,
}

/// The CMS wrapper of each object type, which is the same for every CA.
pub struct Wrappers(Vec<(SignedType, Wrapper)>);

struct Wrapper {
    attributes: Stencil<1>,
    whole: Stencil<5>,
}

impl<'a> FastPath<'a> {
    pub fn new(issuer: &'a Authority<'a>, wrappers: &'a Wrappers) -> Result<Self> {
        let sample = issuer.ee_certificate("", &issuer.key, &Resources::default());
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
        let certificate = Stencil::cut(&sample, [Whole("ee.tbs"), Contents("ee.signature")])?;
        Ok(Self { issuer, tbs: Stencil::cut(tbs, holes)?, certificate, wrappers })
    }

    /// The path is that of the object below the base URI.
    pub fn sign(&self, object: &Object, path: &str) -> Result<Vec<u8>> {
        let Some(signed_type) = object.content.object_type().signed() else { return self.issuer.sign_object(object) };
        let edits_within =
            |part: &'static str| object.file.edits.iter().filter(move |edit| edit.path.starts_with(part));
        let (in_content, in_ee) = (edits_within("content.").count(), edits_within("ee.").count());
        // An edit of `content` or `ee` as a whole may repeat it, which changes the wrapper.
        let is_wrapper_edited = in_content + in_ee < object.file.edits.len();
        if is_wrapper_edited && object.file.edits.iter().any(|edit| may_reach_certificate(&edit.path)) {
            return self.issuer.sign_object(object);
        }
        let key = key(self.issuer.settings, path, &object.file)?;
        let certificate = if in_ee == 0 {
            self.unedited_certificate(object, path, &key)?
        } else {
            let mut tree = self.issuer.ee_certificate(&object.name, &key, &object.resources);
            apply(&mut tree, edits_within("ee."))?;
            self.issuer.seal(tree, &key)?
        };
        if is_wrapper_edited {
            let content_type = self.issuer.settings.content_types.oid(signed_type);
            let tree = signed_object(content_type, object.content.node(), raw(certificate.bytes));
            return self.issuer.sign_tree(tree, &key, &object.file.edits);
        }
        let mut content = object.content.node().named("content");
        apply(&mut content, edits_within("content."))?;
        let bytes = self.wrappers.of(signed_type)?.sign(&content.encode(), &certificate, &key)?;
        check_size(bytes.len()).map(|()| bytes)
    }

    fn unedited_certificate(&self, object: &Object, path: &str, key: &Key) -> Result<Sealed> {
        let public_key = rsa_public_key(key).encode();
        let key_id = Hash::Sha1.digest(&public_key);
        let tbs = self.tbs.fill([
            &serial(path).encode(),
            common_name(path).as_bytes(),
            &public_key,
            &key_id,
            self.issuer.settings.uri(path).as_bytes(),
            &ip_extension(&object.resources).as_ref().map(Node::encode).unwrap_or_default(),
            &as_extension(&object.resources).as_ref().map(Node::encode).unwrap_or_default(),
        ]);
        let signature = [&[0], &self.issuer.key.sign(Hash::Sha256, &tbs)?[..]].concat();
        Ok(Sealed { bytes: self.certificate.fill([&tbs, &signature]), key_id })
    }
}

/// An edit of the root may copy the certificate before it is signed, and an index may lead into it.
fn may_reach_certificate(path: &str) -> bool {
    let is_index = |part: &str| path.starts_with("cms.") && part.starts_with(|c: char| c.is_ascii_digit());
    path == "cms" || path.split('.').any(|part| part == "ee" || is_index(part))
}

impl Wrappers {
    pub fn new(settings: &Settings) -> Result<Self> {
        let wrapper =
            |&object_type: &SignedType| Ok((object_type, Wrapper::new(settings.content_types.oid(object_type))?));
        Ok(Self(SignedType::ALL.iter().map(wrapper).collect::<Result<_>>()?))
    }

    fn of(&self, object_type: SignedType) -> Result<&Wrapper> {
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

    fn sign(&self, content: &[u8], certificate: &Sealed, key: &Key) -> Result<Vec<u8>> {
        let attributes = self.attributes.fill([&Hash::Sha256.digest(content)]);
        let signature = key.sign(Hash::Sha256, &as_signed(attributes.clone()))?;
        Ok(self.whole.fill([content, &certificate.bytes, &certificate.key_id, &attributes, &signature]))
    }
}

#[cfg(test)]
mod tests {
    use spec::{ContentTypes, ObjectType, Profile};

    use super::*;
    use crate::case::{Ca, Recipe};
    use crate::catalogue::catalogue;
    use crate::mutation::Mutator;

    fn assert_same_bytes(settings: &Settings, recipes: impl IntoIterator<Item = Recipe>) {
        let ca = Ca::holding_everything("a", "b");
        let (issuer, wrappers) = (Authority::new(settings, &ca).unwrap(), Wrappers::new(settings).unwrap());
        let fast_path = FastPath::new(&issuer, &wrappers).unwrap();
        for recipe in recipes {
            for object in recipe.repository(settings).cas.iter().flat_map(|ca| &ca.objects) {
                assert!(
                    fast_path.sign(object, &ca.path(&object.name)).unwrap() == issuer.sign_object(object).unwrap(),
                    "{}",
                    recipe.id
                );
            }
        }
    }

    #[test]
    fn the_catalogue_comes_out_as_from_whole_trees() {
        assert_same_bytes(&Settings::default(), catalogue());
    }

    #[test]
    fn mutants_come_out_as_from_whole_trees() {
        let mutator = Mutator::new(1, Profile::Current, ObjectType::ALL).unwrap();
        let mutants = (0..3000).map(|number| mutator.mutant(number).unwrap().recipe().unwrap());
        assert_same_bytes(&Settings::default(), mutants);
    }

    /// The length of the content type decides the order of the signed attributes.
    #[test]
    fn so_do_objects_with_content_types_of_any_length() {
        let plain: Vec<Recipe> = catalogue().into_iter().filter(|recipe| recipe.id.ends_with("/valid")).collect();
        for arcs in 1..36 {
            let oid = |last: u8| format!("1.3{}.{last}", ".1".repeat(arcs));
            let content_types = ContentTypes::parse(&oid(1), &oid(2)).unwrap();
            let settings = Settings::new(0, spec::index::Keys::default(), content_types, Settings::BASE_URI).unwrap();
            assert_same_bytes(&settings, plain.clone());
        }
    }
}
