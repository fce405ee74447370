//! What one case consists of, before anything is signed: its CAs, its objects, and what they should yield.

use spec::{ContentTypes, Fact, Family, GroupName, ObjectType, Profile};

use crate::keys::KeyShape;
use crate::marker::Marker;
use crate::objects::content::{Content, Member, expansion, group_name};
use crate::objects::resources::{AsBlock, Resources};
use crate::tree::{Edit, Op};

/// An object type in one of its formats.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    Roa,
    Aspa,
    LegacyAspa,
    Group,
    Listing,
}

/// Where a case is published, if not in a folder of its own name below the trust anchor.
#[derive(Clone)]
pub struct Home {
    pub folder: String,
    pub parent: String,
    pub file_prefix: String,
    /// Bulk cases have no sibling, as none of their faults would cost it.
    pub has_sibling: bool,
}

pub struct Plan {
    pub marker: Marker,
    pub content_types: ContentTypes,
    /// The CA above the case's own: the trust anchor, except among shared CAs.
    pub parent_folder: String,
    file_prefix: String,
    has_sibling: bool,
    /// The AS numbers that tell the case, where its objects cannot use the marker's.
    pub claimed_asns: Option<[u32; 2]>,
    /// The first is the CA of the object under test.
    pub authorities: Vec<AuthorityPlan>,
    /// The first is the object under test.
    pub objects: Vec<ObjectPlan>,
    /// What comes out if the objects are accepted, where that is not simply what they say.
    pub yields: Option<Vec<Fact>>,
    pub alternatives: Vec<Vec<Fact>>,
    /// What comes out if they are rejected, where that is not simply what the companions say.
    pub if_rejected: Option<Vec<Fact>>,
}

pub struct AuthorityPlan {
    pub folder: String,
    /// An index into the plan's authorities; none for a child of the trust anchor.
    pub parent: Option<usize>,
    pub resources: Resources,
    /// Paths start with `ca`, `crl` or `manifest`.
    pub edits: Vec<Edit>,
    pub is_revoked: bool,
    pub has_manifest: bool,
}

pub struct ObjectPlan {
    pub file: String,
    pub content: Content,
    pub resources: Resources,
    pub edits: Vec<Edit>,
    pub authority: usize,
    pub is_under_test: bool,
    pub publication: Publication,
    pub key_shape: KeyShape,
    /// The file whose key this object is signed with, if not with one of its own.
    pub key_of: Option<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Publication {
    Listed,
    Unlisted,
    /// On the manifest, but not published.
    Missing,
    /// On the manifest with another hash.
    Mismatched,
}

pub const SIBLING_FILE: &str = "sibling.roa";
pub const WITNESS_LABEL: &str = "AS-WITNESS";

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
}

impl Plan {
    /// The plain valid case of a kind.
    pub fn plain(kind: Kind, home: Home, marker: Marker, content_types: ContentTypes) -> Self {
        let mut plan = Self {
            marker,
            content_types,
            parent_folder: home.parent,
            file_prefix: home.file_prefix,
            has_sibling: home.has_sibling,
            claimed_asns: None,
            authorities: vec![AuthorityPlan::new(home.folder, marker.resources())],
            objects: Vec::with_capacity(1),
            yields: None,
            alternatives: Vec::new(),
            if_rejected: None,
        };
        let asn = |index: u32| marker.asn(index);
        let content = match kind {
            Kind::Roa => Content::Roa {
                asn: asn(0),
                prefixes: Family::ALL.map(|family| plain_prefixes(marker, family)).concat(),
            },
            Kind::Aspa => Content::Aspa { customer: asn(4), providers: vec![asn(2), asn(6)] },
            Kind::LegacyAspa => {
                Content::LegacyAspa { customer: asn(4), providers: vec![(asn(2), None), (asn(6), None)] }
            }
            Kind::Group => Content::Group {
                name: group_name(asn(4), "AS-TEST"),
                referenceable: true,
                members: vec![Member::Id(asn(2)), Member::Id(asn(6)), Member::pointer(asn(8), "AS-ELSEWHERE")],
            },
            Kind::Listing => Content::Listing { asn: asn(4), label: None, entries: Vec::new() },
        };
        plan.add_object("object", content, 0);
        if kind == Kind::Listing {
            plan.add_authority("witness");
            plan.set_listing(asn(4), None);
        }
        plan
    }

    pub fn object(&mut self) -> &mut ObjectPlan {
        &mut self.objects[0]
    }

    /// Edits the object under test, or its CA's certificate, CRL or manifest.
    pub fn edit(&mut self, path: impl Into<String>, op: Op) {
        let path: String = path.into();
        let is_for_authority = matches!(path.split('.').next(), Some("ca" | "crl" | "manifest"));
        let edits = if is_for_authority { &mut self.authorities[0].edits } else { &mut self.objects[0].edits };
        edits.push(Edit { path, op });
    }

    /// Replaces the content under test, and gives the EE certificate the resources that go with it.
    pub fn set_content(&mut self, content: Content) {
        self.objects[0].resources = resources_for(&content, self.marker);
        self.objects[0].content = content;
    }

    /// Makes the object a listing that opts out of a witness group, through which its verdict is seen. The witness
    /// has a CA of its own, and so outlives the listing's publication point.
    pub fn set_listing(&mut self, asn: u32, label: Option<&str>) {
        let witness = self.witness();
        let [marker, hidden] = [2, 3].map(|index| self.marker.asn(index));
        let entries = vec![Member::Pointer(witness.clone()), Member::Id(self.marker.asn(8))];
        self.set_content(Content::Listing { asn, label: label.map(Into::into), entries });
        self.objects.truncate(1);
        let target = label.map(|label| group_name(asn, label));
        let members = vec![Member::Id(marker), target.clone().map_or(Member::Id(asn), Member::Pointer)];
        self.add_companion("witness", Content::Group { name: witness.clone(), referenceable: true, members }, 1);
        let mut constant = expansion(&witness, [marker]);
        if let Some(name) = target {
            constant.extend(expansion(&name, [hidden]));
            self.add_companion(
                "target",
                Content::Group { name, referenceable: true, members: vec![Member::Id(hidden)] },
                1,
            );
        }
        let opted_out = expansion(&witness, [if label.is_some() { hidden } else { asn }]);
        self.if_rejected = Some([constant.clone(), opted_out].concat());
        self.yields = Some(constant);
    }

    pub fn witness(&self) -> GroupName {
        group_name(self.marker.asn(1), WITNESS_LABEL)
    }

    /// Adds a CA below the trust anchor that holds the marker's resources, and returns its index.
    pub fn add_authority(&mut self, name: &str) -> usize {
        let folder = format!("{}--{name}", self.authorities[0].folder);
        self.authorities.push(AuthorityPlan::new(folder, self.marker.resources()));
        self.authorities.len() - 1
    }

    /// Adds another object under test.
    pub fn add_object(&mut self, stem: &str, content: Content, authority: usize) -> &mut ObjectPlan {
        let file = [&self.file_prefix, stem, ".", content.object_type().extension()].concat();
        let resources = resources_for(&content, self.marker);
        self.objects.push_mut(ObjectPlan { authority, ..ObjectPlan::new(file, content, resources) })
    }

    /// Adds a valid object that is not under test.
    pub fn add_companion(&mut self, stem: &str, content: Content, authority: usize) -> &mut ObjectPlan {
        let object = self.add_object(stem, content, authority);
        object.is_under_test = false;
        object
    }

    pub fn sibling(&self) -> Option<ObjectPlan> {
        let (asn, prefix) = self.marker.sibling();
        let content = Content::Roa { asn, prefixes: vec![(prefix, None)] };
        self.has_sibling.then(|| ObjectPlan::new(SIBLING_FILE.into(), content, Resources::addresses([prefix.into()])))
    }

    /// The label from which a file of the first CA gets its name and serial number.
    pub fn label(&self, file: &str) -> String {
        format!("{}/{file}", self.authorities[0].folder)
    }
}

impl AuthorityPlan {
    fn new(folder: String, resources: Resources) -> Self {
        Self { folder, parent: None, resources, edits: Vec::new(), is_revoked: false, has_manifest: true }
    }
}

impl ObjectPlan {
    fn new(file: String, content: Content, resources: Resources) -> Self {
        Self {
            file,
            content,
            resources,
            edits: Vec::new(),
            authority: 0,
            is_under_test: true,
            publication: Publication::Listed,
            key_shape: KeyShape::STANDARD,
            key_of: None,
        }
    }
}

/// Two prefixes, so that a fault in the second has a valid one beside it.
pub fn plain_prefixes(marker: Marker, family: Family) -> Vec<(ipnet::IpNet, Option<u8>)> {
    let second = marker.prefix(family, 32, 47);
    vec![(marker.prefix(family, 16, 23), None), (second, Some(second.prefix_len() + 2))]
}

fn resources_for(content: &Content, marker: Marker) -> Resources {
    match content.signing_asn() {
        Some(asn) => Resources::default().with_asns([AsBlock::id(asn)]),
        None => Resources::addresses(marker.addresses()),
    }
}
