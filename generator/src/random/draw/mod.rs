//! Draws valid content, weighted toward the boundaries of each value.

mod asn;
mod roa;

use std::collections::BTreeSet;

use arbitrary::{Result, Unstructured};
use spec::{Family, GroupName};

use crate::case::{Kind, Marker, Repository, Role};
use crate::objects::content::{Content, Member, expansion, group_name};
use crate::objects::resources::{AsBlock, Resources};

pub struct Drawn {
    content: Content,
    resources: Resources,
    target: Option<Target>,
}

/// A second group, which the one under test points to.
struct Target {
    name: GroupName,
    referenceable: bool,
    asns: BTreeSet<u32>,
    points_back: bool,
}

impl Drawn {
    pub fn apply(&self, repository: &mut Repository) {
        repository.ca().resources = Resources::everything();
        let mut content = self.content.clone();
        match (&mut content, &self.target) {
            (Content::Listing { asn, label, entries }, _) => {
                repository.set_listing(*asn, label.as_deref());
                repository.cas[Repository::WITNESS_CA].resources = Resources::everything();
                entries.insert(entries.len() / 2, Member::Pointer(repository.witness()));
            }
            (Content::Group { name, referenceable, members }, Some(target)) => {
                members.insert(members.len() / 2, Member::Pointer(target.name.clone()));
                target.add_to(repository, name, *referenceable, members);
            }
            _ => {}
        }
        (repository.object().content, repository.object().resources) = (content, self.resources.clone());
    }
}

impl Target {
    fn add_to(
        &self,
        repository: &mut Repository,
        source: &GroupName,
        is_source_referenceable: bool,
        members: &[Member],
    ) {
        let (ours, theirs) = (|| self.asns.iter().copied(), || members.iter().filter_map(Member::id));
        let reaches_back = self.points_back && is_source_referenceable;
        let mut facts = expansion(source, theirs().chain(ours().filter(|_| self.referenceable)));
        facts.extend(expansion(&self.name, ours().chain(theirs().filter(|_| reaches_back))));
        repository.if_accepted = Some(facts);
        let members = ours().map(Member::Id).chain(self.points_back.then(|| Member::Pointer(source.clone()))).collect();
        let group = Content::Group { name: self.name.clone(), referenceable: self.referenceable, members };
        repository.add_object(0, "target", Role::Companion, group);
    }
}

/// So that every payload tells its case, either an object's own AS number is the marker's, or those that it lists are.
pub fn draw(kind: Kind, number: u32, marker: Marker, input: &mut Unstructured<'_>) -> Result<Drawn> {
    if kind == Kind::Roa {
        return roa::draw(marker, input).map(|(content, resources)| Drawn { content, resources, target: None });
    }
    let has_free_asn = input.ratio(1, 3)?;
    let asn = if has_free_asn { asn::exclusive(number, input)? } else { marker.asn(4) };
    let listed = match kind {
        _ if has_free_asn && kind != Kind::Listing => marked_asns(marker, input)?,
        Kind::Aspa | Kind::LegacyAspa if input.ratio(1, 16)? => BTreeSet::from([0]),
        Kind::Aspa | Kind::LegacyAspa => asn::distinct(input, 3999)?,
        _ if input.ratio(1, 16)? => BTreeSet::new(),
        Kind::Roa | Kind::Group | Kind::Listing | Kind::Router => asn::distinct(input, 5000)?,
    };
    let content = match kind {
        Kind::Group => {
            let name = group_name(asn, &label(input)?);
            Content::Group { name, referenceable: input.arbitrary()?, members: members(listed, input)? }
        }
        Kind::Listing => {
            let label = input.arbitrary::<bool>()?.then(|| label(input)).transpose()?;
            Content::Listing { asn, label, entries: members(listed, input)? }
        }
        Kind::LegacyAspa => {
            let limits = [None, None, Some(Family::Ipv4), Some(Family::Ipv6)];
            let providers = listed.into_iter().map(|asn| Ok((asn, *input.choose(&limits)?)));
            Content::LegacyAspa { customer: asn, providers: providers.collect::<Result<_>>()? }
        }
        Kind::Roa | Kind::Aspa => Content::Aspa { customer: asn, providers: listed.into_iter().collect() },
        Kind::Router => Content::Router { asn, id: asn },
    };
    let holding = if kind == Kind::Aspa { vec![AsBlock::id(asn)] } else { holding(asn, input)? };
    let has_target = kind == Kind::Group && !has_free_asn && input.ratio(1, 3)?;
    let target = has_target.then(|| target(marker, input)).transpose()?;
    Ok(Drawn { content, resources: Resources::asns(holding), target })
}

fn marked_asns(marker: Marker, input: &mut Unstructured<'_>) -> Result<BTreeSet<u32>> {
    (0..asn::count(input, 15)?).map(|_| Ok(marker.asn(input.int_in_range(0..=14)?))).collect()
}

/// An AS number alone, at either end of a range, or among others.
fn holding(asn: u32, input: &mut Unstructured<'_>) -> Result<Vec<AsBlock>> {
    let above = || AsBlock::range(asn + 5, asn + 8);
    Ok(match input.int_in_range(0..=4)? {
        _ if !(5..=u32::MAX - 8).contains(&asn) => vec![AsBlock::id(asn)],
        0 => vec![AsBlock::range(asn, asn + 1)],
        1 => vec![AsBlock::range(asn - 3, asn), above()],
        2 => vec![AsBlock::id(asn - 4), AsBlock::id(asn), above()],
        _ => vec![AsBlock::id(asn)],
    })
}

fn target(marker: Marker, input: &mut Unstructured<'_>) -> Result<Target> {
    Ok(Target {
        name: group_name(marker.asn(5), &label(input)?),
        referenceable: input.ratio(3, 4)?,
        asns: asn::distinct(input, 100)?,
        points_back: input.arbitrary()?,
    })
}

/// With pointers to no group. Their labels end in a letter, which no drawn group's does, so that cases stay apart.
fn members(asns: BTreeSet<u32>, input: &mut Unstructured<'_>) -> Result<Vec<Member>> {
    let mut members: Vec<Member> = asns.into_iter().map(Member::Id).collect();
    for _ in 0..if members.is_empty() { 0 } else { input.int_in_range(0..=2)? } {
        let pointer = Member::pointer(asn::foreign(input)?, &(label_without_end(input)? + "X"));
        members.insert(input.choose_index(members.len())?, pointer);
    }
    if input.arbitrary()? {
        members.reverse();
    }
    Ok(members)
}

/// A name ends in a letter or a digit; the digit also keeps it from being a reserved word.
fn label(input: &mut Unstructured<'_>) -> Result<String> {
    let mut label = label_without_end(input)?;
    label.push(char::from(input.int_in_range(b'0'..=b'9')?));
    Ok(label)
}

fn label_without_end(input: &mut Unstructured<'_>) -> Result<String> {
    const ALPHABET: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";
    let head = *input.choose(&["AS-", "AS-", "AS64496:AS-", "AS-A:AS-"])?;
    let length = if input.ratio(1, 8)? { 100 } else { head.len() + input.int_in_range(1..=12)? };
    let mut label = String::from(head);
    while label.len() < length - 1 {
        label.push(char::from(*input.choose(ALPHABET)?));
    }
    Ok(label)
}
