//! Expands ASGroups: sections 4 to 6 of the draft, as docs/asgroup.md reads them.
//!
//! An AS is in a group's expansion if a chain of followed pointers leads from the group to one that lists the AS, and
//! the AS has opted out of no group on that chain. Nothing here recurses, so a chain may be of any length.

use std::collections::{BTreeMap, HashMap, HashSet, VecDeque};

use anyhow::{Result, bail};
use spec::{Group, GroupName};

use crate::limits;
use crate::profile::content::Member;

/// The valid groups and listings of a repository, merged by name.
#[derive(Debug, Default)]
pub struct Groups {
    numbers: HashMap<GroupName, usize>,
    nodes: Vec<Node>,
    /// For each AS, the entries of its listings without a label.
    opt_outs: HashMap<u32, Vec<Scope>>,
    /// A group, and the groups whose pointers to it are cut.
    cuts: HashSet<(usize, Scope)>,
}

/// A name that some object has or mentions.
#[derive(Debug)]
struct Node {
    name: GroupName,
    exists: bool,
    is_referenceable: bool,
    asns: Vec<u32>,
    pointers: Vec<usize>,
}

/// The groups that an entry of a listing names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Scope {
    AllOf(u32),
    One(usize),
}

impl Groups {
    pub fn add_group(&mut self, name: GroupName, is_referenceable: bool, members: Vec<Member>) {
        let number = self.number(name);
        self.nodes[number].exists = true;
        self.nodes[number].is_referenceable |= is_referenceable;
        for member in members {
            match self.scope(member) {
                Scope::AllOf(asn) => self.nodes[number].asns.push(asn),
                Scope::One(target) => self.nodes[number].pointers.push(target),
            }
        }
    }

    pub fn add_listing(&mut self, asn: u32, label: Option<String>, entries: Vec<Member>) {
        let scopes: Vec<Scope> = entries.into_iter().map(|entry| self.scope(entry)).collect();
        match label.map(|label| self.number(GroupName { asn, label })) {
            Some(target) => self.cuts.extend(scopes.into_iter().map(|scope| (target, scope))),
            None => self.opt_outs.entry(asn).or_default().extend(scopes),
        }
    }

    /// The names of the groups, in no order.
    pub fn names(&self) -> impl Iterator<Item = &GroupName> {
        self.nodes.iter().filter(|node| node.exists).map(|node| &node.name)
    }

    /// `None` if no valid object has the name. The time is linear in what the group reaches, and as much again for
    /// every 64 of its ASes that have opted out of anything.
    pub fn expand(&self, name: &GroupName) -> Option<Group> {
        let root = *self.numbers.get(name).filter(|&&number| self.nodes[number].exists)?;
        let (mut reached, mut is_reached) = (vec![root], vec![false; self.nodes.len()]);
        is_reached[root] = true;
        let mut next = 0;
        while let Some(&number) = reached.get(next) {
            reached.extend(self.followed(number).filter(|&target| !std::mem::replace(&mut is_reached[target], true)));
            next += 1;
        }
        let (doubtful, plain): (Vec<_>, Vec<_>) =
            self.listed_by(&reached).partition(|(asn, _)| self.opt_outs.contains_key(asn));
        let mut members: Vec<u32> = plain.into_iter().map(|(asn, _)| asn).collect();
        self.spread(&reached, doubtful, |number, asn| {
            members.extend((number == root).then_some(asn));
            true
        });
        members.sort_unstable();
        members.dedup();
        Some(Group { name: name.clone(), members })
    }

    /// Every group, sorted by name.
    pub fn expand_all(&self) -> Result<Vec<Group>> {
        let all: Vec<usize> = (0..self.nodes.len()).filter(|&number| self.nodes[number].exists).collect();
        let (mut members, mut total) = (vec![Vec::new(); self.nodes.len()], 0);
        self.spread(&all, self.listed_by(&all).collect(), |number, asn| {
            members[number].push(asn);
            total += 1;
            total <= limits::EXPANDED_MEMBERS
        });
        if total > limits::EXPANDED_MEMBERS {
            bail!(
                "the groups expand to more than {} members in all, which is the limit\nselect one group with --group",
                limits::EXPANDED_MEMBERS
            );
        }
        let group = |number: usize| Group {
            name: self.nodes[number].name.clone(),
            members: std::mem::take(&mut members[number]),
        };
        let mut groups: Vec<Group> = all.into_iter().map(group).collect();
        groups.sort_by(|left, right| left.name.cmp(&right.name));
        Ok(groups)
    }

    fn number(&mut self, name: GroupName) -> usize {
        *self.numbers.entry(name).or_insert_with_key(|name| {
            self.nodes.push(Node {
                name: name.clone(),
                exists: false,
                is_referenceable: false,
                asns: Vec::new(),
                pointers: Vec::new(),
            });
            self.nodes.len() - 1
        })
    }

    fn scope(&mut self, member: Member) -> Scope {
        match member {
            Member::Id(asn) => Scope::AllOf(asn),
            Member::Pointer(name) => Scope::One(self.number(name)),
        }
    }

    fn scopes_of(&self, number: usize) -> [Scope; 2] {
        [Scope::One(number), Scope::AllOf(self.nodes[number].name.asn)]
    }

    fn followed(&self, number: usize) -> impl Iterator<Item = usize> {
        let is_cut =
            move |target: usize| self.scopes_of(number).iter().any(|&scope| self.cuts.contains(&(target, scope)));
        self.nodes[number]
            .pointers
            .iter()
            .copied()
            .filter(move |&target| self.nodes[target].is_referenceable && !is_cut(target))
    }

    fn listed_by<'a>(&'a self, groups: &'a [usize]) -> impl Iterator<Item = (u32, usize)> + 'a {
        groups.iter().flat_map(|&number| self.nodes[number].asns.iter().map(move |&asn| (asn, number)))
    }

    /// Carries each AS from the groups that list it up along the pointers of `groups`, 64 ASes at a time as the bits of
    /// a word. Tells `arrive` of each group and AS once, in ascending order of AS, until it returns false.
    fn spread(&self, groups: &[usize], listed: Vec<(u32, usize)>, mut arrive: impl FnMut(usize, u32) -> bool) {
        if listed.is_empty() {
            return;
        }
        let mut parents: Vec<Vec<usize>> = vec![Vec::new(); self.nodes.len()];
        groups.iter().for_each(|&number| self.followed(number).for_each(|target| parents[target].push(number)));
        let mut listers: BTreeMap<u32, Vec<usize>> = BTreeMap::new();
        listed.into_iter().for_each(|(asn, number)| listers.entry(asn).or_default().push(number));
        let (mut arrived, mut pending) = (vec![0u64; self.nodes.len()], vec![0u64; self.nodes.len()]);
        for batch in listers.into_iter().collect::<Vec<_>>().chunks(64) {
            let mut barred: HashMap<Scope, u64> = HashMap::new();
            for (bit, (asn, _)) in batch.iter().enumerate() {
                self.opt_outs
                    .get(asn)
                    .into_iter()
                    .flatten()
                    .for_each(|&scope| *barred.entry(scope).or_default() |= 1 << bit);
            }
            let (mut queue, mut touched) = (VecDeque::new(), Vec::new());
            let mut offer = |number: usize, bits: u64, pending: &mut [u64], queue: &mut VecDeque<usize>| {
                let new = self.scopes_of(number).iter().fold(bits & !arrived[number], |new, scope| match new {
                    0 => 0,
                    _ => new & !barred.get(scope).copied().unwrap_or(0),
                });
                if new != 0 {
                    touched.extend((arrived[number] == 0).then_some(number));
                    queue.extend((pending[number] == 0).then_some(number));
                    arrived[number] |= new;
                    pending[number] |= new;
                }
            };
            for (bit, (_, listers)) in batch.iter().enumerate() {
                listers.iter().for_each(|&number| offer(number, 1 << bit, &mut pending, &mut queue));
            }
            while let Some(number) = queue.pop_front() {
                let bits = std::mem::take(&mut pending[number]);
                parents[number].iter().for_each(|&parent| offer(parent, bits, &mut pending, &mut queue));
            }
            for number in touched {
                let bits = std::mem::take(&mut arrived[number]);
                if !batch
                    .iter()
                    .enumerate()
                    .filter(|(bit, _)| bits >> bit & 1 == 1)
                    .all(|(_, (asn, _))| arrive(number, *asn))
                {
                    return;
                }
            }
        }
    }
}
