//! A short way to write a SLURM file, with what it does if it is applied. A case states that effect itself, so that the
//! reference is checked against something else.

use super::payloads::{ASSERTED, FILTERED, LAST_IPV4, NEW_VRP, Payload, publish, published};
use crate::catalogue::vocabulary::*;

/// The lists of a file, in their order there.
#[derive(Clone, Copy, PartialEq)]
pub enum Entries {
    PrefixFilters,
    KeyFilters,
    AspaFilters,
    PrefixAssertions,
    KeyAssertions,
    AspaAssertions,
}

#[derive(Clone)]
pub struct File {
    version: u8,
    entries: Vec<(Entries, String)>,
    replacements: Vec<(&'static str, &'static str)>,
    rewrite: fn(String) -> String,
    /// What the repository has beside the usual payloads.
    published: Vec<Payload>,
    removed: Vec<Payload>,
    added: Vec<Payload>,
}

impl File {
    pub fn empty() -> Self {
        Self {
            version: 1,
            entries: Vec::new(),
            replacements: Vec::new(),
            rewrite: |text| text,
            published: Vec::new(),
            removed: Vec::new(),
            added: Vec::new(),
        }
    }

    pub fn plain() -> Self {
        Self::empty()
            .with_element(Entries::PrefixFilters, r#"{ "prefix": "marker:ipv6:48-55", "comment": "Plain filter" }"#)
            .removing(&[FILTERED])
            .with_element(
                Entries::PrefixAssertions,
                r#"{ "asn": marker:11, "prefix": "marker:ipv6:56-63", "comment": "Plain assertion" }"#,
            )
            .adding(&[ASSERTED])
    }

    /// It is about IPv4, and the plain file about IPv6.
    pub fn second() -> Self {
        Self::empty()
            .with_element(Entries::PrefixFilters, r#"{ "prefix": "marker:ipv4:48-55", "comment": "Second filter" }"#)
            .removing(&[LAST_IPV4])
            .with_element(
                Entries::PrefixAssertions,
                r#"{ "asn": marker:12, "prefix": "marker:ipv4:56-63", "comment": "Second assertion" }"#,
            )
            .adding(&[NEW_VRP])
    }

    pub fn in_version_2(self) -> Self {
        Self { version: 2, ..self }
    }

    /// Adds an entry with these members, and with the comment that the text recommends.
    pub fn with(self, list: Entries, members: &str) -> Self {
        let comma = if members.is_empty() { "" } else { ", " };
        self.with_element(list, &format!(r#"{{ {members}{comma}"comment": "Under test" }}"#))
    }

    pub fn with_element(mut self, list: Entries, json: &str) -> Self {
        self.entries.push((list, json.into()));
        self
    }

    /// Changes the first place where the file has this text.
    pub fn replacing(mut self, old: &'static str, new: &'static str) -> Self {
        self.replacements.push((old, new));
        self
    }

    pub fn rewritten(self, rewrite: fn(String) -> String) -> Self {
        Self { rewrite, ..self }
    }

    pub fn beside(mut self, payloads: &[Payload]) -> Self {
        self.published.extend(payloads);
        self
    }

    pub fn removing(mut self, payloads: &[Payload]) -> Self {
        self.removed.extend(payloads);
        self
    }

    /// For a file with a fault, what a lenient reader would take it to add.
    pub fn adding(mut self, payloads: &[Payload]) -> Self {
        self.added.extend(payloads);
        self
    }

    fn text(&self, state: &Repository) -> String {
        let filters = self.lists([
            ("prefixFilters", Entries::PrefixFilters),
            ("bgpsecFilters", Entries::KeyFilters),
            ("aspaFilters", Entries::AspaFilters),
        ]);
        let assertions = self.lists([
            ("prefixAssertions", Entries::PrefixAssertions),
            ("bgpsecAssertions", Entries::KeyAssertions),
            ("aspaAssertions", Entries::AspaAssertions),
        ]);
        let mut text = format!(
            "{{\n  \"slurmVersion\": {},\n  \"validationOutputFilters\": {{\n{filters}\n  }},\n  \
             \"locallyAddedAssertions\": {{\n{assertions}\n  }}\n}}\n",
            self.version
        );
        for (old, new) in &self.replacements {
            assert!(text.contains(old), "the SLURM file has no {old}");
            text = text.replacen(old, new, 1);
        }
        state.marker.fill_slurm(&(self.rewrite)(text), state.seed).expect("the catalogue has only valid names")
    }

    /// The last of the three is that of version 2.
    fn lists(&self, lists: [(&str, Entries); 3]) -> String {
        let list = |&(name, list): &(&str, Entries)| {
            let own = self.entries.iter().filter(|(of, _)| *of == list);
            let lines: Vec<String> = own.map(|(_, json)| format!("\n      {json}")).collect();
            format!("    \"{name}\": [{}{}]", lines.join(","), if lines.is_empty() { "" } else { "\n    " })
        };
        let count = if self.version == 2 { 3 } else { 2 };
        lists[..count].iter().map(list).collect::<Vec<String>>().join(",\n")
    }
}

/// The repository that the files are written for.
pub fn repository_for(scenario: &mut Scenario, files: &[File]) -> Repository {
    let mut state = scenario.renewed();
    publish(&mut state, &published(scenario.kind()));
    files.iter().for_each(|file| publish(&mut state, &file.published));
    state
}

/// What comes out of the repository if the files are applied.
pub fn applied(state: &Repository, files: &[File], meaning: &str) -> Possibility {
    let facts_of = |payloads: &Vec<Payload>| Vec::from_iter(payloads.iter().flat_map(|payload| payload.facts(state)));
    let removed = Vec::from_iter(files.iter().flat_map(|file| facts_of(&file.removed)));
    let mut facts = state.published_facts(&[Role::UnderTest]);
    facts.retain(|fact| !removed.contains(fact));
    facts.extend(files.iter().flat_map(|file| facts_of(&file.added)));
    Possibility::new(facts, meaning)
}

/// A step in which the validator gets these files. What it permits follows from the clause that they violate, if any.
pub fn step_with<'a>(
    scenario: &'a mut Scenario,
    description: &str,
    state: Repository,
    files: &[File],
    violated: Option<&'static Clause>,
) -> &'a mut Step {
    let with_slurm = applied(&state, files, "the payloads with SLURM applied").accepting();
    let without = Possibility::of(&state, "the payloads without SLURM");
    let texts = files.iter().map(|file| file.text(&state)).collect();
    scenario.state = state.clone();
    let step = scenario.step(description, state);
    step.slurm = texts;
    match violated {
        // To ignore this file removes nothing, and leaves out the plain assertion.
        None if step.duty == Some(slurm::ONLY_MATCHES) => {
            step.owes(slurm::PREFIX_ADDED).permit(with_slurm).forbid(without)
        }
        None => step.permit(with_slurm).forbid(without),
        Some(clause) => {
            step.may_refuse = true;
            step.owes(slurm::ATOMIC).permit(without).taken_if_allowed(with_slurm.against(clause))
        }
    }
}

impl Recipe {
    /// A scenario of one step with these files.
    pub(super) fn slurm<const COUNT: usize>(&mut self, files: [File; COUNT]) -> &mut Self {
        self.scenario(move |scenario| _ = only_step(scenario, &files))
    }
}

pub fn only_step<'a>(scenario: &'a mut Scenario, files: &[File]) -> &'a mut Step {
    let (state, violated) = (repository_for(scenario, files), scenario.violated);
    step_with(scenario, "The repository is valid.", state, files, violated)
}
