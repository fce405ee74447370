//! Chooses cases by pattern, profile and shard.

use std::collections::{HashMap, HashSet};

use anyhow::{Result, anyhow, bail};
use generator::Recipe;
use spec::scenario::Need;
use spec::{Profile, Shard};

use super::entry::Entry;

/// Which cases a command is about.
#[derive(Clone, Debug)]
pub struct Selection {
    /// Ids or globs. None means all cases.
    pub patterns: Vec<String>,
    /// Ids or globs of cases to leave out, unless a chosen one needs them as its control.
    pub except: Vec<String>,
    /// `None` for the cases of both profiles.
    pub profile: Option<Profile>,
    pub shard: Shard,
    /// Whether a case brings its control along.
    pub with_controls: bool,
    /// Scenarios with one of these needs are chosen only by a pattern.
    pub only_if_named: Vec<Need>,
}

/// A case, written down or in an index.
pub trait Selectable {
    fn id(&self) -> &str;
    fn is_under(&self, profile: Profile) -> bool;
    fn control(&self, profile: Profile) -> Option<String>;
    fn need(&self) -> Option<Need>;
}

impl Selectable for Recipe {
    fn id(&self) -> &str {
        self.id()
    }

    fn is_under(&self, profile: Profile) -> bool {
        self.profiles().contains(&profile)
    }

    fn control(&self, profile: Profile) -> Option<String> {
        self.control(profile)
    }

    fn need(&self) -> Option<Need> {
        self.need()
    }
}

impl Selectable for Entry<'_> {
    fn id(&self) -> &str {
        Entry::id(*self)
    }

    fn is_under(&self, profile: Profile) -> bool {
        self.verdict(profile).is_some()
    }

    fn control(&self, profile: Profile) -> Option<String> {
        Entry::control(*self, profile).cloned()
    }

    fn need(&self) -> Option<Need> {
        Entry::need(*self)
    }
}

impl Default for Selection {
    /// All cases of both profiles.
    fn default() -> Self {
        Self {
            patterns: Vec::new(),
            except: Vec::new(),
            profile: None,
            shard: Shard::WHOLE,
            with_controls: true,
            only_if_named: Vec::new(),
        }
    }
}

impl Selection {
    /// The chosen of `candidates`, and the controls that they need from there or from `others`, sorted by id.
    pub fn recipes(&self, candidates: &[Recipe], others: &[Recipe]) -> Result<Vec<Recipe>> {
        Ok(self.apply(candidates, others)?.into_iter().cloned().collect())
    }

    pub(crate) fn entries<'a>(&self, candidates: &[Entry<'a>]) -> Result<Vec<Entry<'a>>> {
        Ok(self.apply(candidates, &[])?.into_iter().copied().collect())
    }

    fn apply<'a, T: Selectable>(&self, candidates: &'a [T], others: &'a [T]) -> Result<Vec<&'a T>> {
        let profiles: Vec<Profile> = self.profile.map_or(Profile::ALL.into(), |profile| vec![profile]);
        let is_in_profile = |case: &&T| profiles.iter().any(|&profile| case.is_under(profile));
        let mut chosen: Vec<&T> =
            if self.patterns.is_empty() { candidates.iter().filter(is_in_profile).collect() } else { Vec::new() };
        chosen.retain(|case| case.need().is_none_or(|need| !self.only_if_named.contains(&need)));
        let by_id: HashMap<&str, &T> = candidates.iter().map(|case| (case.id(), case)).collect();
        let matching = |pattern: &str| -> Result<Vec<&'a T>> {
            if let Some(&case) = by_id.get(pattern) {
                return Ok(vec![case]);
            }
            let glob = spec::pattern::glob(pattern).map_err(|error| anyhow!(error))?;
            let matching: Vec<&T> = candidates.iter().filter(|case| glob.is_match(case.id())).collect();
            if matching.is_empty() { Err(unknown_case(pattern, candidates)) } else { Ok(matching) }
        };
        for pattern in &self.patterns {
            let matching = matching(pattern)?;
            match self.profile {
                Some(profile) if !matching.iter().any(is_in_profile) => {
                    bail!("`{pattern}` matches no case in the {profile} profile\nuse the other --profile")
                }
                _ => chosen.extend(matching.into_iter().filter(is_in_profile)),
            }
        }
        if let (true, Some(profile)) = (chosen.is_empty(), self.profile) {
            bail!("none of the cases belongs to the {profile} profile\nuse the other --profile");
        }
        for pattern in &self.except {
            let left_out: HashSet<&str> = matching(pattern)?.into_iter().map(T::id).collect();
            chosen.retain(|case| !left_out.contains(case.id()));
            if chosen.is_empty() {
                bail!("--except `{pattern}` excludes every selected case\nuse a narrower pattern");
            }
        }
        chosen.sort_by_key(|case| case.id());
        chosen.dedup_by_key(|case| case.id());
        let share = self.shard.range(chosen.len() as u64);
        let mut chosen = chosen[share.start as usize..share.end as usize].to_vec();
        if self.with_controls {
            let by_id: HashMap<&str, &T> = others.iter().chain(candidates).map(|case| (case.id(), case)).collect();
            let mut ids: HashSet<&str> = chosen.iter().map(|case| case.id()).collect();
            let mut next = 0;
            // A control that is broken under the other profile has a control of its own.
            while let Some(&case) = chosen.get(next) {
                let controls = profiles
                    .iter()
                    .filter(|&&profile| case.is_under(profile))
                    .filter_map(|&profile| case.control(profile));
                chosen.extend(
                    controls
                        .filter_map(|id| by_id.get(id.as_str()).copied())
                        .filter(|control| ids.insert(control.id())),
                );
                next += 1;
            }
            chosen.sort_by_key(|case| case.id());
        }
        Ok(chosen)
    }
}

pub fn find_case<'a>(id: &str, cases: &'a [Recipe]) -> Result<&'a Recipe> {
    cases.iter().find(|case| case.id() == id).ok_or_else(|| unknown_case(id, cases))
}

fn unknown_case(pattern: &str, cases: &[impl Selectable]) -> anyhow::Error {
    let nearest = spec::text::nearest(pattern, cases.iter().take(10_000).map(Selectable::id));
    anyhow!(
        "there is no case `{pattern}`\nthe nearest are {}\n`rpki-conformance list` shows them all",
        nearest.join(", ")
    )
}
