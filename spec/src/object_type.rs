use const_oid::ObjectIdentifier;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{Display, IntoStaticStr, VariantArray};

/// A kind of signed object under test.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    JsonSchema,
    Display,
    IntoStaticStr,
    VariantArray,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum ObjectType {
    Roa,
    Aspa,
    Asgroup,
    Optout,
}

impl ObjectType {
    pub const ALL: &[Self] = Self::VARIANTS;

    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Roa => "roa",
            Self::Aspa => "asa",
            Self::Asgroup => "grp",
            Self::Optout => "ool",
        }
    }

    /// The type that a file's extension names, in either case.
    pub fn of_file(name: &str) -> Option<Self> {
        let (_, extension) = name.rsplit_once('.')?;
        Self::ALL.iter().copied().find(|kind| kind.extension().eq_ignore_ascii_case(extension))
    }
}

/// The eContentType of each object type. ASGroup has none assigned, so its two can be chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ContentTypes {
    pub asgroup: ObjectIdentifier,
    pub optout: ObjectIdentifier,
}

impl Default for ContentTypes {
    /// Placeholders under the documentation arc of RFC 5612.
    fn default() -> Self {
        Self {
            asgroup: const { ObjectIdentifier::new_unwrap("1.3.6.1.4.1.32473.1.1") },
            optout: const { ObjectIdentifier::new_unwrap("1.3.6.1.4.1.32473.1.2") },
        }
    }
}

impl ContentTypes {
    pub const MANIFEST: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.1.26");

    /// Reads the two OIDs from their dotted form. All content types must stay distinct.
    pub fn parse(asgroup: &str, optout: &str) -> Result<Self, String> {
        let parse = |text: &str| {
            ObjectIdentifier::new(text)
                .map_err(|_| format!("`{text}` is not an OID; write one like 1.3.6.1.4.1.32473.1.1"))
        };
        let types = Self { asgroup: parse(asgroup)?, optout: parse(optout)? };
        for &kind in ObjectType::ALL {
            let oid = types.oid(kind);
            if types.named_by(oid.as_bytes()) != Some(kind) || oid == Self::MANIFEST {
                return Err(format!(
                    "{oid} is the content type of another kind of object; give {kind} an OID of its own"
                ));
            }
        }
        Ok(types)
    }

    pub fn oid(&self, kind: ObjectType) -> ObjectIdentifier {
        match kind {
            ObjectType::Roa => const { ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.1.24") },
            ObjectType::Aspa => const { ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.1.49") },
            ObjectType::Asgroup => self.asgroup,
            ObjectType::Optout => self.optout,
        }
    }

    /// The type whose OID has these content octets.
    pub fn named_by(&self, oid: &[u8]) -> Option<ObjectType> {
        ObjectType::ALL.iter().copied().find(|&kind| self.oid(kind).as_bytes() == oid)
    }
}
