use const_oid::ObjectIdentifier;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{Display, IntoStaticStr, VariantArray};

/// A kind of object whose payloads show a verdict.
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
    /// A BGPsec router certificate.
    Bgpsec,
}

/// The object types that are CMS signed objects, and so have an eContent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum SignedType {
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
        self.signed().map_or("cer", SignedType::extension)
    }

    /// `None` for a router certificate.
    pub fn signed(self) -> Option<SignedType> {
        SignedType::ALL.iter().copied().find(|&signed| Self::from(signed) == self)
    }
}

impl From<SignedType> for ObjectType {
    fn from(signed: SignedType) -> Self {
        match signed {
            SignedType::Roa => Self::Roa,
            SignedType::Aspa => Self::Aspa,
            SignedType::Asgroup => Self::Asgroup,
            SignedType::Optout => Self::Optout,
        }
    }
}

impl SignedType {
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

/// The eContentType of each type of signed object. ASGroup has none assigned, so its two can be chosen.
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
        for &kind in SignedType::ALL {
            let oid = types.oid(kind);
            if types.named_by(oid.as_bytes()) != Some(kind) || oid == Self::MANIFEST {
                return Err(format!(
                    "{oid} is the content type of another kind of object; give {} an OID of its own",
                    kind.name()
                ));
            }
        }
        Ok(types)
    }

    pub fn oid(&self, kind: SignedType) -> ObjectIdentifier {
        match kind {
            SignedType::Roa => const { ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.1.24") },
            SignedType::Aspa => const { ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.1.49") },
            SignedType::Asgroup => self.asgroup,
            SignedType::Optout => self.optout,
        }
    }

    /// The type whose OID has these content octets.
    pub fn named_by(&self, oid: &[u8]) -> Option<SignedType> {
        SignedType::ALL.iter().copied().find(|&kind| self.oid(kind).as_bytes() == oid)
    }
}
