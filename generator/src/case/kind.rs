use spec::{Family, ObjectType, Profile};
use strum::VariantArray;

use super::Marker;
use crate::objects::content::{Content, Member, group_name};

/// An object type in one of its formats.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Kind {
    Roa,
    Aspa,
    LegacyAspa,
    Group,
    Listing,
    Router,
}

impl Kind {
    pub const ALL: [Self; Self::VARIANTS.len()] = *Self::VARIANTS.as_array().unwrap();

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
            Self::Router => ObjectType::Bgpsec,
        }
    }

    pub fn profiles(self) -> &'static [Profile] {
        match self {
            Self::Aspa => &[Profile::Current],
            Self::LegacyAspa => &[Profile::Legacy],
            Self::Roa | Self::Group | Self::Listing | Self::Router => &Profile::ALL,
        }
    }

    pub fn case_id(self, name: &str) -> String {
        [self.object_type().name(), if self == Self::LegacyAspa { "/legacy-" } else { "/" }, name].concat()
    }

    /// The id of the plain valid case.
    pub fn valid_id(self) -> String {
        self.case_id("valid")
    }

    /// What a second object says, which shares no payload with the plain one.
    pub fn second_content(self, marker: Marker) -> Content {
        let asn = marker.asn(9);
        match self {
            Self::Roa => Content::Roa { asn, prefixes: vec![(marker.prefix(Family::Ipv4, 48, 55), None)] },
            Self::Aspa | Self::LegacyAspa => self.aspa(asn, vec![marker.asn(2)]),
            Self::Group => {
                let name = group_name(marker.asn(4), "AS-SECOND");
                Content::Group { name, referenceable: true, members: vec![Member::Id(asn)] }
            }
            Self::Listing => Content::Listing { asn, label: None, entries: vec![Member::Id(marker.asn(8))] },
            Self::Router => Content::Router { asn, id: asn },
        }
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
