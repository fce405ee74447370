//! The types of file that a library can be asked about, one file at a time.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{Display, IntoStaticStr, VariantArray};

use crate::ObjectType;

/// An object that gives payloads, or a file of its CA.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema, Display, IntoStaticStr, VariantArray,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum FileType {
    Roa,
    Aspa,
    Asgroup,
    Optout,
    /// A BGPsec router certificate.
    Bgpsec,
    Ca,
    Crl,
    Manifest,
}

impl FileType {
    pub const ALL: &[Self] = Self::VARIANTS;

    pub fn name(self) -> &'static str {
        self.into()
    }

    /// `None` for a file of a CA.
    pub fn object_type(self) -> Option<ObjectType> {
        ObjectType::ALL.iter().copied().find(|&object_type| Self::from(object_type) == self)
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Roa => ObjectType::Roa.extension(),
            Self::Aspa => ObjectType::Aspa.extension(),
            Self::Asgroup => ObjectType::Asgroup.extension(),
            Self::Optout => ObjectType::Optout.extension(),
            Self::Bgpsec | Self::Ca => "cer",
            Self::Crl => "crl",
            Self::Manifest => "mft",
        }
    }

    /// Whether one such file gives payloads by itself. An Opt-Out Listing only takes some away from groups.
    pub fn states_payloads(self) -> bool {
        match self {
            Self::Roa | Self::Aspa | Self::Asgroup | Self::Bgpsec => true,
            Self::Optout | Self::Ca | Self::Crl | Self::Manifest => false,
        }
    }
}

impl From<ObjectType> for FileType {
    fn from(object_type: ObjectType) -> Self {
        match object_type {
            ObjectType::Roa => Self::Roa,
            ObjectType::Aspa => Self::Aspa,
            ObjectType::Asgroup => Self::Asgroup,
            ObjectType::Optout => Self::Optout,
            ObjectType::Bgpsec => Self::Bgpsec,
        }
    }
}
