//! The valid objects that every case starts from.

use ipnet::IpNet;
use spec::{Family, GroupName};

use super::{Kind, Marker, Object, Repository, Role};
use crate::objects::content::{Content, Member, expansion, group_name};
use crate::objects::resources::Resources;

/// Two prefixes, so that a fault in the second has a valid one beside it.
pub fn plain_prefixes(marker: Marker, family: Family) -> Vec<(IpNet, Option<u8>)> {
    let second = marker.prefix(family, 32, 47);
    vec![(marker.prefix(family, 16, 23), None), (second, Some(second.prefix_len() + 2))]
}

impl Kind {
    pub(super) fn plain_content(self, marker: Marker) -> Content {
        let asn = |index: u32| marker.asn(index);
        match self {
            Self::Roa => {
                let prefixes = Family::ALL.map(|family| plain_prefixes(marker, family)).concat();
                Content::Roa { asn: asn(0), prefixes }
            }
            Self::Aspa | Self::LegacyAspa => self.aspa(asn(4), vec![asn(2), asn(6)]),
            Self::Group => Content::Group {
                name: group_name(asn(4), "AS-TEST"),
                referenceable: true,
                members: vec![Member::Id(asn(2)), Member::Id(asn(6)), Member::pointer(asn(8), "AS-ELSEWHERE")],
            },
            Self::Listing => Content::Listing { asn: asn(4), label: None, entries: Vec::new() },
            Self::Router => Content::Router { asn: asn(4), id: asn(4) },
        }
    }
}

impl Repository {
    /// The index of the CA of a listing's witness, which so outlives the listing's publication point.
    pub const WITNESS_CA: usize = 1;

    pub(super) fn add_plain_object(&mut self, kind: Kind) {
        self.add_object(0, "object", Role::UnderTest, kind.plain_content(self.marker));
        if kind == Kind::Listing {
            self.add_ca("witness");
            self.set_listing(self.marker.asn(4), None);
        }
    }

    pub fn add_sibling(&mut self) {
        let (asn, prefix) = self.marker.sibling();
        let (content, held) = (Content::Roa { asn, prefixes: vec![(prefix, None)] }, [prefix.into()]);
        self.ca().objects.push(Object::new(Object::SIBLING.into(), Role::Sibling, content, Resources::addresses(held)));
    }

    /// Makes the object a listing that opts out of a witness group, through which its verdict is seen.
    pub fn set_listing(&mut self, asn: u32, label: Option<&str>) {
        let witness = self.witness();
        let [marker, hidden] = [2, 3].map(|index| self.marker.asn(index));
        let entries = vec![Member::Pointer(witness.clone()), Member::Id(self.marker.asn(8))];
        self.set_content(Content::Listing { asn, label: label.map(Into::into), entries });
        self.cas[Self::WITNESS_CA].objects.clear();
        let mut add_group = |stem: &str, name: GroupName, members: Vec<Member>| {
            let group = Content::Group { name, referenceable: true, members };
            self.add_object(Self::WITNESS_CA, stem, Role::Companion, group);
        };
        let target = label.map(|label| group_name(asn, label));
        let shy = target.clone().map_or(Member::Id(asn), Member::Pointer);
        add_group("witness", witness.clone(), vec![Member::Id(marker), shy]);
        let mut constant = expansion(&witness, [marker]);
        if let Some(name) = target {
            constant.extend(expansion(&name, [hidden]));
            add_group("target", name, vec![Member::Id(hidden)]);
        }
        let opted_out = expansion(&witness, [if label.is_some() { hidden } else { asn }]);
        self.if_rejected = Some([constant.clone(), opted_out].concat());
        self.if_accepted = Some(constant);
    }

    pub fn witness(&self) -> GroupName {
        group_name(self.marker.asn(1), "AS-WITNESS")
    }
}
