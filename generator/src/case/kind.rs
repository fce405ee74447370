use spec::{ObjectType, Profile};

use crate::objects::content::Content;

/// An object type in one of its formats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Roa,
    Aspa,
    LegacyAspa,
    Group,
    Listing,
}

impl Kind {
    pub const ALL: [Self; 5] = [Self::Roa, Self::Aspa, Self::LegacyAspa, Self::Group, Self::Listing];

    pub fn of(object_type: ObjectType, profile: Profile) -> Self {
        let fits = |kind: &Self| kind.object_type() == object_type && kind.profiles().contains(&profile);
        Self::ALL.into_iter().find(fits).expect("each type has a format in each profile")
    }

    pub fn object_type(self) -> ObjectType {
        match self {
            Self::Roa => ObjectType::Roa,
            Self::Aspa | Self::LegacyAspa => ObjectType::Aspa,
            Self::Group => ObjectType::Asgroup,
            Self::Listing => ObjectType::Optout,
        }
    }

    pub fn profiles(self) -> &'static [Profile] {
        match self {
            Self::Aspa => &[Profile::Current],
            Self::LegacyAspa => &[Profile::Legacy],
            _ => &Profile::ALL,
        }
    }

    pub fn case_id(self, name: &str) -> String {
        [self.object_type().name(), if self == Self::LegacyAspa { "/legacy-" } else { "/" }, name].concat()
    }

    /// The id of the plain valid case.
    pub fn valid_id(self) -> String {
        self.case_id("valid")
    }

    /// An ASPA in this kind's format.
    pub fn aspa(self, customer: u32, providers: Vec<u32>) -> Content {
        if self == Self::LegacyAspa {
            Content::LegacyAspa { customer, providers: providers.into_iter().map(|asn| (asn, None)).collect() }
        } else {
            Content::Aspa { customer, providers }
        }
    }
}
