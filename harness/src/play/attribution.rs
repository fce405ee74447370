//! Tells which entry a payload or a log line belongs to.

use std::collections::HashMap;

use ipnet::IpNet;
use spec::Fact;
use spec::index::Case;

use super::record::Observation;
use crate::cases::Entry;
use crate::driver::{Ending, Report};
use crate::rtr::{Breach, Exchanged};
use crate::system::log;

/// An observation for each entry. The payloads that belong to none stay in the report.
pub fn attribute(entries: &[Entry<'_>], report: &mut Report, is_anchor_tested: bool) -> Vec<Observation> {
    if let Ending::Answered { is_accepted } = report.ending {
        return vec![Observation {
            is_accepted: Some(is_accepted),
            diagnostics: report.last_words(),
            ..Observation::default()
        }];
    }
    let (owners, mut observations) = (Owners::new(entries), vec![Observation::default(); entries.len()]);
    for fact in std::mem::take(&mut report.reading.facts) {
        match owners.of_fact(&fact) {
            Some(owner) if is_ballast(entries[owner], &fact) => {}
            Some(owner) if is_siblings(entries[owner], &fact) => _ = observations[owner].sibling_facts.insert(fact),
            Some(owner) => _ = observations[owner].facts.insert(fact),
            None => report.reading.facts.push(fact),
        }
    }
    add_breaches(entries, &owners, report, &mut observations);
    // Validators walk the repository in any order, and saved results are to be the same each time.
    let mut lines = Vec::from_iter(&report.log);
    lines.sort_by_key(|line| &line.text);
    for (line, owner) in lines.into_iter().filter_map(|line| Some((line, owners.of_line(&line.text)?))) {
        observations[owner].clauses.extend(line.clause);
        add_diagnostic(&mut observations[owner].diagnostics, &line.text);
    }
    if let Some(only) = observations.first_mut().filter(|only| is_anchor_tested && only.diagnostics.is_empty()) {
        let lines =
            report.log.iter().filter(|line| ["ta.cer", "suite.tal"].iter().any(|name| line.text.contains(name)));
        lines.for_each(|line| add_diagnostic(&mut only.diagnostics, &line.text));
    }
    observations
}

/// What is about no entry's payload goes to the scenario whose exchange showed it, or else to the shortest id.
fn add_breaches(entries: &[Entry<'_>], owners: &Owners<'_>, report: &mut Report, observations: &mut [Observation]) {
    let owner = |breach: &Breach| owners.of_fact(breach.fact.as_ref()?);
    let shortest = (0..entries.len()).min_by_key(|&position| entries[position].id().len());
    for breach in report.breaches.drain(..) {
        match (owner(&breach), shortest) {
            (Some(own), _) => observations[own].breaches.push(breach),
            (None, Some(any)) => observations[any].breaches.push(Breach { fact: None, ..breach }),
            (None, None) => {}
        }
    }
    for (position, (entry, seen)) in entries.iter().zip(observations).enumerate() {
        if let Some(Exchanged { answers, breaches, .. }) = report.exchanged.remove(entry.id()) {
            seen.answers = answers;
            seen.breaches.extend(breaches.into_iter().filter(|one| one.fact.is_none() || owner(one) == Some(position)));
        }
    }
}

fn add_diagnostic(diagnostics: &mut Vec<String>, line: &str) {
    let line = log::shortened(line);
    if diagnostics.len() < log::MAX_SHOWN && !diagnostics.contains(&line) {
        diagnostics.push(line);
    }
}

fn is_ballast(entry: Entry<'_>, fact: &Fact) -> bool {
    let asn = match fact {
        Fact::Origin(roa) => Some(roa.asn),
        Fact::Provider { customer, .. } | Fact::NoProviders { customer } => Some(*customer),
        _ => None,
    };
    entry.strain().is_some() && asn == Some(entry.marker().asns[1])
}

/// Either of the sibling's markers is enough, so that an altered sibling is not taken for the object under test.
fn is_siblings(entry: Entry<'_>, fact: &Fact) -> bool {
    let (Fact::Origin(roa), Entry::Case(case @ Case { sibling: Some(sibling), .. })) = (fact, entry) else {
        return false;
    };
    sibling.payloads.roas.iter().any(|own| {
        own.prefix.contains(&roa.prefix)
            || own.asn == roa.asn && !case.marker.prefixes.iter().any(|marker| marker.contains(&roa.prefix))
    })
}

struct Owners<'a> {
    /// Sorted.
    asns: Vec<([u32; 2], usize)>,
    prefixes: Vec<(IpNet, usize)>,
    /// The names of the cases' own folders, and of their files in shared folders.
    names: HashMap<&'a str, usize>,
}

impl<'a> Owners<'a> {
    fn new(entries: &[Entry<'a>]) -> Self {
        let mut owners = Self { asns: Vec::new(), prefixes: Vec::new(), names: HashMap::new() };
        for (owner, &entry) in entries.iter().enumerate() {
            owners.asns.push((entry.marker().asns, owner));
            owners.prefixes.extend(entry.marker().prefixes.iter().map(|&prefix| (prefix, owner)));
            let paths: [&'a [String]; 2] = match entry {
                Entry::Case(case) if case.folders.is_empty() => [&case.files, &case.companions],
                Entry::Case(case) => [&case.folders, &[]],
                Entry::Scenario(scenario) => [&scenario.cas, &[]],
            };
            let names = paths.into_iter().flatten().filter_map(|path| path.rsplit('/').next());
            owners.names.extend(names.map(|name| (name, owner)));
        }
        owners.asns.sort_unstable();
        owners.prefixes.sort_unstable();
        owners
    }

    fn of_asn(&self, asn: u32) -> Option<usize> {
        let &([_, last], owner) = self.asns[..self.asns.partition_point(|&([first, _], _)| first <= asn)].last()?;
        (asn <= last).then_some(owner)
    }

    fn of_prefix(&self, prefix: &IpNet) -> Option<usize> {
        let (marker, owner) =
            self.prefixes[..self.prefixes.partition_point(|(marker, _)| marker.addr() <= prefix.addr())].last()?;
        marker.contains(prefix).then_some(*owner)
    }

    /// The value that the EE certificate must hold comes first, since a fault cannot move it far and stay accepted.
    fn of_fact(&self, fact: &Fact) -> Option<usize> {
        match fact {
            Fact::Origin(roa) => self.of_prefix(&roa.prefix).or_else(|| self.of_asn(roa.asn)),
            Fact::Provider { customer, provider, .. } => self.of_asn(*customer).or_else(|| self.of_asn(*provider)),
            Fact::NoProviders { customer } => self.of_asn(*customer),
            Fact::Member { group, asn } => self.of_asn(group.asn).or_else(|| self.of_asn(*asn)),
            Fact::NoMembers { group } => self.of_asn(group.asn),
        }
    }

    fn of_line(&self, line: &str) -> Option<usize> {
        let words = || {
            line.split(|c: char| !c.is_ascii_alphanumeric() && !"-_.".contains(c))
                .map(|word| word.trim_end_matches('.'))
        };
        let by_name = words().find_map(|word| self.names.get(word.strip_suffix(".cer").unwrap_or(word)).copied());
        by_name.or_else(|| {
            words()
                .map(|word| word.trim_start_matches("AS"))
                .filter(|digits| digits.len() == 10)
                .find_map(|digits| self.of_asn(digits.parse().ok()?))
        })
    }
}
