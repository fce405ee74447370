//! A file that a case publishes beside its object.

use anyhow::{Context, Result, bail};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::index::Verdict;
use spec::text::any_case;
use spec::{ObjectType, Profile};

use super::custom_edit::{CustomEdit, octets_of};
use crate::case::{Body, Ca, Kind, Object, Publication, Recipe, Repository, Role, Target};

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FurtherFile {
    /// Its name in the publication point.
    pub(super) name: String,
    /// The valid file that it starts from. A file has one of `type`, `copy`, `hex` and `text`.
    #[serde(rename = "type", default, skip_serializing_if = "Option::is_none", deserialize_with = "any_case")]
    file_type: Option<FileType>,
    /// The case's own file of which it is a copy, as that file's issuer has signed it.
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "any_case")]
    copy: Option<Original>,
    /// Its octets, as hexadecimal digits.
    #[serde(skip_serializing_if = "Option::is_none")]
    hex: Option<String>,
    /// Its octets, as text.
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<String>,
    #[serde(default, deserialize_with = "any_case")]
    pub(super) publish: Publication,
    /// For an object: `accept` or `reject`. By default it is to be accepted if it is listed and has no edit.
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "any_case")]
    verdict: Option<Verdict>,
    #[serde(default, rename = "edit")]
    pub(super) edits: Vec<CustomEdit>,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum FileType {
    Roa,
    Aspa,
    Asgroup,
    Optout,
    /// A router certificate whose key the validator must output. It is for a case of that type.
    Bgpsec,
    Crl,
    /// A router certificate whose key is not checked. It is for a case of another type.
    Router,
    Ghostbusters,
}

impl FileType {
    fn object_type(self) -> Option<ObjectType> {
        match self {
            Self::Roa => Some(ObjectType::Roa),
            Self::Aspa => Some(ObjectType::Aspa),
            Self::Asgroup => Some(ObjectType::Asgroup),
            Self::Optout => Some(ObjectType::Optout),
            Self::Bgpsec => Some(ObjectType::Bgpsec),
            Self::Crl | Self::Router | Self::Ghostbusters => None,
        }
    }
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Original {
    Object,
    Ca,
    Crl,
}

#[derive(Clone)]
enum Start {
    Object(Kind),
    Neighbour(Body),
}

impl FurtherFile {
    /// Whether it is an object that is to be accepted, with payloads that only the case's author knows.
    pub(super) fn has_unknown_payloads(&self) -> bool {
        let is_edited = |object_type: ObjectType| self.edits.iter().any(|edit| edit.is_in_content(object_type));
        self.verdict == Some(Verdict::Accept) && self.file_type.and_then(FileType::object_type).is_some_and(is_edited)
    }

    /// Whether it is of a type that gives payloads.
    pub(super) fn is_object(&self) -> bool {
        self.file_type.and_then(FileType::object_type).is_some()
    }

    /// A valid object gets `role`, which says whether it shares the fate of the case's own. `ca` finds its publisher.
    pub(super) fn add_to(
        &self,
        recipe: &mut Recipe,
        profile: Profile,
        role: Role,
        ca: fn(&mut Repository) -> usize,
    ) -> Result<()> {
        self.check_name(recipe.object_type())?;
        match (self.file_type, recipe.object_type() == ObjectType::Bgpsec) {
            (Some(FileType::Router), true) => bail!(
                "a case of the type bgpsec checks every router key, so its files cannot have the type router\n\
                 give the file the type bgpsec"
            ),
            (Some(FileType::Bgpsec), false) => {
                bail!("a file can have the type bgpsec only in a case of that type\ngive the file the type router")
            }
            _ => {}
        }
        let (start, name, publication) = (self.start(profile)?, self.name.clone(), self.publish);
        let is_plain = publication == Publication::Listed && self.edits.is_empty();
        let role = match (self.verdict, &start) {
            (Some(_), Start::Neighbour(_)) => bail!("only an object with payloads can have a `verdict`"),
            (Some(Verdict::Either), _) => bail!("its `verdict` must be accept or reject"),
            (Some(Verdict::Accept), _) => role,
            (None, _) if is_plain => role,
            _ => Role::Stray,
        };
        let edit = |(number, edit): (usize, &CustomEdit)| {
            Ok((edit.path.clone(), edit.op().with_context(|| format!("edit {number}"))?))
        };
        let edits: Vec<_> = (1..).zip(&self.edits).map(edit).collect::<Result<_>>()?;
        recipe.with(move |repository| {
            let (marker, ca) = (repository.marker, ca(repository));
            let file = match start.clone() {
                Start::Neighbour(body) => repository.cas[ca].add_neighbour(&name, body),
                Start::Object(kind) => {
                    let content = kind.second_content(marker);
                    // A listing's case states its payloads, which then lack these.
                    let (accepted, rejected) = (repository.if_accepted.as_mut(), repository.if_rejected.as_mut());
                    let stated =
                        [accepted.filter(|_| role != Role::Stray), rejected.filter(|_| role == Role::Companion)];
                    stated.into_iter().flatten().for_each(|facts| facts.extend(content.facts()));
                    let object = repository.add_object(ca, "", role, content);
                    object.name.clone_from(&name);
                    &mut object.file
                }
            };
            file.publication = publication;
            edits.iter().for_each(|(path, op)| file.edit(path, op(marker)));
        });
        Ok(())
    }

    fn start(&self, profile: Profile) -> Result<Start> {
        let object = |object_type: ObjectType| Start::Object(Kind::of(object_type, profile));
        Ok(match (self.file_type, &self.hex, &self.text, self.copy) {
            (None, .., None) if !self.edits.is_empty() => {
                bail!("only a file with a `type` or a `copy` can be edited")
            }
            (None, Some(digits), None, None) => Start::Neighbour(Body::Bytes(octets_of(digits)?.into())),
            (None, None, Some(text), None) => Start::Neighbour(Body::Bytes(text.clone().into_bytes().into())),
            (Some(file_type), None, None, None) => match file_type {
                FileType::Roa => object(ObjectType::Roa),
                FileType::Aspa => object(ObjectType::Aspa),
                FileType::Asgroup => object(ObjectType::Asgroup),
                FileType::Optout => object(ObjectType::Optout),
                FileType::Bgpsec => object(ObjectType::Bgpsec),
                FileType::Crl => Start::Neighbour(Body::Crl),
                FileType::Router => Start::Neighbour(Body::RouterCertificate),
                FileType::Ghostbusters => Start::Neighbour(Body::Ghostbusters),
            },
            (None, None, None, Some(original)) => Start::Neighbour(Body::CopyOf(match original {
                Original::Object => Target::Object,
                Original::Ca => Target::Ca,
                Original::Crl => Target::Crl,
            })),
            _ => bail!("it needs exactly one of `type`, `copy`, `hex` and `text`"),
        })
    }

    /// The name becomes that of a real file, and part of a URI that every other case's fetch has to survive.
    fn check_name(&self, object_type: ObjectType) -> Result<()> {
        let name = &self.name;
        let is_plain = name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.+".contains(&byte));
        if !is_plain || name.len() > 100 || !name.starts_with(|c: char| c.is_ascii_alphanumeric()) {
            bail!(
                "a file name must start with a letter or digit, and have at most 100 characters: letters, digits \
                 and - _ . +\n\
                 to put any other name on the manifest, edit `manifest.content.files`"
            );
        }
        let object = format!("object.{}", object_type.extension());
        if [&object, Object::SIBLING, Ca::CRL, Ca::MANIFEST].iter().any(|taken| taken.eq_ignore_ascii_case(name)) {
            bail!("that name is reserved for a file that every case has\nchoose another name");
        }
        Ok(())
    }
}
