//! A short way to write groups, listings and their expansions.

use spec::{Fact, GroupName};

pub use self::Item::{Asn, To};
pub use self::Object::{Group, Listing, NotReferenceable};
use crate::catalogue::vocabulary::*;
use crate::objects::content::expansion;

/// One of the marker's AS numbers, and a label.
pub type Name = (u32, &'static str);

pub const TOP: Name = (0, "AS-TOP");
pub const OTHER_TOP: Name = (0, "AS-OTHER");
pub const LEFT: Name = (1, "AS-LEFT");
pub const RIGHT: Name = (2, "AS-RIGHT");
pub const BOTTOM: Name = (3, "AS-BOTTOM");
/// The AS that opts out, and a group of its own.
pub const SHY: u32 = 7;
pub const SHY_GROUP: Name = (SHY, "AS-SHY");

#[derive(Clone, Copy)]
pub enum Item {
    Asn(u32),
    To(Name),
}

#[derive(Clone, Copy)]
pub enum Object {
    Group(Name, &'static [Item]),
    NotReferenceable(Name, &'static [Item]),
    /// Signed by `SHY`.
    Listing(Option<&'static str>, &'static [Item]),
}

pub type Expansions = &'static [(Name, &'static [u32])];

fn name(m: Marker, (index, label): Name) -> GroupName {
    group_name(m.asn(index), label)
}

fn facts(m: Marker, expansions: Expansions) -> Vec<Fact> {
    expansions
        .iter()
        .flat_map(|&(group, members)| expansion(&name(m, group), members.iter().map(|&index| m.asn(index))))
        .collect()
}

fn content(m: Marker, object: Object) -> Content {
    let list = |items: &[Item]| -> Vec<Member> {
        let member = |item: &Item| match *item {
            Asn(index) => Member::Id(m.asn(index)),
            To(group) => Member::Pointer(name(m, group)),
        };
        items.iter().map(member).collect()
    };
    match object {
        Group(group, items) => Content::Group { name: name(m, group), referenceable: true, members: list(items) },
        NotReferenceable(group, items) => {
            Content::Group { name: name(m, group), referenceable: false, members: list(items) }
        }
        Listing(label, items) => {
            Content::Listing { asn: m.asn(SHY), label: label.map(Into::into), entries: list(items) }
        }
    }
}

/// Replaces the repository's objects with these, each from a CA of its own.
pub fn publish(repo: &mut Repository, contents: impl IntoIterator<Item = Content>) {
    repo.cas.truncate(1);
    repo.ca().objects.clear();
    repo.if_rejected = None;
    for (index, content) in contents.into_iter().enumerate() {
        let ca = if index == 0 { 0 } else { repo.add_ca(&index.to_string()) };
        repo.add_object(ca, "object", Role::UnderTest, content);
    }
}

impl Recipe {
    pub(super) fn objects(&mut self, objects: &[Object]) -> &mut Self {
        let objects = objects.to_vec();
        self.with(move |repo| {
            let marker = repo.marker;
            publish(repo, objects.iter().map(|&object| content(marker, object)));
        })
    }

    pub(super) fn expands_to(&mut self, expansions: Expansions) -> &mut Self {
        self.with(move |repo| repo.if_accepted = Some(facts(repo.marker, expansions)))
    }

    /// Another reading that is as good as ours.
    pub(super) fn or_to(&mut self, expansions: Expansions) -> &mut Self {
        self.with(move |repo| repo.alternatives.push(facts(repo.marker, expansions)))
    }

    /// For a case whose first object is invalid.
    pub(super) fn without_first_expands_to(&mut self, expansions: Expansions) -> &mut Self {
        self.others_still_count().with(move |repo| repo.if_rejected = Some(facts(repo.marker, expansions)))
    }

    pub(super) fn second_from_first_ca(&mut self) -> &mut Self {
        self.with(|repo| {
            let second = repo.cas[1].objects.remove(0);
            repo.add_object(0, "second", second.role, second.content);
        })
    }
}
