//! Signs the objects of a shared CA. A part that no edit touches comes from a stencil, and the bytes stay those of
//! [`sign_object`].

use anyhow::Result;

use crate::Settings;
use crate::issue::{apply, check_size, edits_of, key_of, sign_object};
use crate::objects::authority::Authority;
use crate::objects::stencils::{Certificates, Wrappers};
use crate::plan::ObjectPlan;

pub struct Press<'a> {
    settings: &'a Settings,
    pub issuer: &'a Authority,
    certificates: Certificates<'a>,
    wrappers: &'a Wrappers,
}

impl<'a> Press<'a> {
    pub fn new(settings: &'a Settings, issuer: &'a Authority, wrappers: &'a Wrappers) -> Result<Self> {
        Ok(Self { settings, issuer, certificates: Certificates::new(issuer)?, wrappers })
    }

    pub fn sign(&self, object: &ObjectPlan) -> Result<Vec<u8>> {
        let Self { settings, issuer, .. } = self;
        // An edit of `content` or `ee` as a whole may repeat it, which changes the wrapper.
        if !object.edits.iter().all(|edit| edit.path.starts_with("content.") || edit.path.starts_with("ee.")) {
            return sign_object(settings, issuer, object);
        }
        let key = key_of(settings, issuer, object)?;
        let certificate = if edits_of("ee", &object.edits).next().is_none() {
            self.certificates.sign(&object.file, &key, &object.resources)?
        } else {
            let mut tree = issuer.ee_certificate(&object.file, &key, &object.resources);
            apply(&mut tree, edits_of("ee", &object.edits))?;
            issuer.seal(settings, tree, &key)?
        };
        let mut content = object.content.node().named("content");
        apply(&mut content, edits_of("content", &object.edits))?;
        let bytes = self.wrappers.of(object.content.object_type())?.sign(&content.encode(), &certificate, &key)?;
        check_size(bytes.len()).map(|()| bytes)
    }
}

#[cfg(test)]
mod tests {
    use spec::{ContentTypes, ObjectType, Profile};

    use super::*;
    use crate::{Mutator, Recipe, catalogue};

    fn assert_same_bytes(settings: &Settings, recipes: impl IntoIterator<Item = Recipe>) {
        let (issuer, wrappers) = (Authority::new(settings, "a", Some("b")).unwrap(), Wrappers::new(settings).unwrap());
        let press = Press::new(settings, &issuer, &wrappers).unwrap();
        for recipe in recipes {
            for object in recipe.plan(settings.content_types).objects {
                let whole = sign_object(settings, &issuer, &object).unwrap();
                assert!(press.sign(&object).unwrap() == whole, "{}", recipe.id);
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
            assert_same_bytes(&Settings { content_types, ..Settings::default() }, plain.clone());
        }
    }
}
