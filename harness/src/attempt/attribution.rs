//! Tells which entry a payload, a breach of a protocol or a log line belongs to.

use std::collections::{BTreeSet, HashMap};

use ipnet::IpNet;
use spec::Fact;
use spec::index::Case;
use spec::scenario::Need;

use super::observation::StepObservation;
use crate::cases::Entry;
use crate::driver::{Ending, Report};
use crate::rtr::Breach;
use crate::system::log;

/// What one step showed, divided among the entries.
#[derive(Default)]
pub struct Attributed {
    /// One observation for each entry, in their order.
    pub of_entries: Vec<StepObservation>,
    /// The payloads that carry no entry's marker.
    pub unmarked: BTreeSet<Fact>,
    /// The breaches of RTR that are about no entry's payload.
    pub general_breaches: Vec<Breach>,
}

/// Takes the payloads and what the routers saw out of the report.
pub fn attribute(entries: &[Entry<'_>], report: &mut Report, is_anchor_tested: bool) -> Attributed {
    if let Ending::Answered { is_accepted } = report.ending {
        let only = StepObservation {
            is_accepted: Some(is_accepted),
            diagnostics: report.last_words(),
            ..StepObservation::default()
        };
        return Attributed { of_entries: vec![only], ..Attributed::default() };
    }
    let owners = Owners::new(entries);
    let mut all = Attributed { of_entries: vec![StepObservation::default(); entries.len()], ..Attributed::default() };
    let judges_any_key = entries.iter().any(|entry| entry.judges_router_keys());
    for fact in std::mem::take(&mut report.reading.facts) {
        let is_key = matches!(fact, Fact::RouterKey(_));
        let facts = match owners.of_fact(&fact) {
            None if is_key && !judges_any_key => continue,
            Some(owner) if is_key && !entries[owner].judges_router_keys() => {
                all.of_entries[owner].has_router_key = true;
                continue;
            }
            None => &mut all.unmarked,
            Some(owner) if is_ballast(entries[owner], &fact) => continue,
            Some(owner) if is_of_sibling(entries[owner], &fact) => &mut all.of_entries[owner].sibling_facts,
            Some(owner) => &mut all.of_entries[owner].facts,
        };
        facts.insert(fact);
    }
    add_rtr(entries, &owners, report, &mut all);
    add_log(entries, &owners, report, &mut all.of_entries);
    if is_anchor_tested && let Some(only) = all.of_entries.first_mut() {
        add_log_about_anchor(entries[0], report, only);
    }
    if let ([entry], [only]) = (entries, &mut all.of_entries[..])
        && entry.has_slurm()
    {
        add_log_about_slurm(*entry, report, only);
    }
    all
}

fn add_rtr(entries: &[Entry<'_>], owners: &Owners<'_>, report: &mut Report, all: &mut Attributed) {
    let owner_of = |breach: &Breach| owners.of_fact(&breach.record.as_ref()?.fact());
    for breach in report.rtr.breaches.drain(..) {
        match owner_of(&breach) {
            Some(owner) => all.of_entries[owner].breaches.push(breach),
            None if all.general_breaches.iter().any(|known| known.clause == breach.clause) => {}
            None => all.general_breaches.push(Breach { record: None, ..breach }),
        }
    }
    for owner in report.rtr.changed_by_server.iter().filter_map(|fact| owners.of_fact(fact)) {
        all.of_entries[owner].is_changed_by_rtr_server = true;
    }
    for (position, entry) in entries.iter().enumerate() {
        let Some(exchanged) = report.rtr.exchanged.remove(entry.id()) else { continue };
        let seen = &mut all.of_entries[position];
        seen.answers = exchanged.answers;
        seen.missed = exchanged
            .was_too_slow
            .then_some("the test needs two updates within a minute, and the validator took longer");
        // A scenario's routers also get the payloads of all others, which are not this scenario's matter.
        let is_own = |breach: &Breach| breach.record.is_none() || owner_of(breach) == Some(position);
        seen.breaches.extend(exchanged.breaches.into_iter().filter(is_own));
    }
}

fn add_log(entries: &[Entry<'_>], owners: &Owners<'_>, report: &Report, of_entries: &mut [StepObservation]) {
    // Validators walk the repository in any order, and saved results are to be the same each time.
    let mut lines = Vec::from_iter(&report.log);
    lines.sort_by_key(|line| &line.text);
    for line in lines {
        if let Some(owner) = owners.of_line(&line.text) {
            of_entries[owner].clauses.extend(line.clause);
            add_diagnostic(entries[owner], &line.text, &mut of_entries[owner].diagnostics);
        }
    }
}

/// A line about a trust anchor or a TAL names no folder of the scenario's.
fn add_log_about_anchor(entry: Entry<'_>, report: &Report, seen: &mut StepObservation) {
    if !seen.diagnostics.is_empty() {
        return;
    }
    for line in &report.log {
        if line.text.contains("ta.cer") || line.text.contains("suite.tal") {
            add_diagnostic(entry, &line.text, &mut seen.diagnostics);
        }
    }
}

/// Nor does a line about a SLURM file.
fn add_log_about_slurm(entry: Entry<'_>, report: &Report, seen: &mut StepObservation) {
    for line in &report.log {
        if line.text.to_ascii_lowercase().contains("slurm") {
            seen.clauses.extend(line.clause);
            add_diagnostic(entry, &line.text, &mut seen.diagnostics);
        }
    }
}

fn add_diagnostic(entry: Entry<'_>, line: &str, diagnostics: &mut Vec<String>) {
    let line = stable_for(entry, &log::shortened(line));
    if diagnostics.len() < log::MAX_SHOWN && !diagnostics.contains(&line) {
        diagnostics.push(line);
    }
}

/// The files of a `time/` scenario are signed for the present, so their dates differ in every run.
pub fn stable_for(entry: Entry<'_>, line: &str) -> String {
    if entry.need().is_some_and(Need::is_signed_for_today) { log::without_times(line) } else { line.into() }
}

/// A stress scenario publishes many payloads only for their size. They have the last AS number of its marker.
fn is_ballast(entry: Entry<'_>, fact: &Fact) -> bool {
    let asn = match fact {
        Fact::Origin(roa) => roa.asn,
        Fact::Provider { customer, .. } | Fact::NoProviders { customer } => *customer,
        Fact::Member { .. } | Fact::NoMembers { .. } | Fact::RouterKey(_) => return false,
    };
    entry.stress().is_some() && asn == entry.marker().asns[1]
}

/// The sibling's prefix or its AS number is enough, so that an altered sibling is not taken for the object under test.
fn is_of_sibling(entry: Entry<'_>, fact: &Fact) -> bool {
    let Fact::Origin(roa) = fact else { return false };
    let Entry::Case(Case { sibling: Some(sibling), marker, .. }) = entry else { return false };
    let has_prefix_of_case = marker.prefixes.iter().any(|prefix| prefix.contains(&roa.prefix));
    let mut stated = sibling.payloads.roas.iter();
    stated.any(|own| own.prefix.contains(&roa.prefix) || (own.asn == roa.asn && !has_prefix_of_case))
}

/// Finds the position of an entry by its markers and its names.
struct Owners<'a> {
    /// The first and the last AS number of each marker, sorted.
    asns: Vec<([u32; 2], usize)>,
    /// The prefixes of the markers, sorted.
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
        let starting_before = self.asns.partition_point(|&([first, _], _)| first <= asn);
        let &([_, last], owner) = self.asns[..starting_before].last()?;
        (asn <= last).then_some(owner)
    }

    fn of_prefix(&self, prefix: &IpNet) -> Option<usize> {
        let starting_before = self.prefixes.partition_point(|(marker, _)| marker.addr() <= prefix.addr());
        let &(marker, owner) = self.prefixes[..starting_before].last()?;
        marker.contains(prefix).then_some(owner)
    }

    /// The value that the EE certificate must hold comes first, since a fault cannot move it far and stay accepted.
    fn of_fact(&self, fact: &Fact) -> Option<usize> {
        match fact {
            Fact::Origin(roa) => self.of_prefix(&roa.prefix).or_else(|| self.of_asn(roa.asn)),
            Fact::Provider { customer, provider, .. } => self.of_asn(*customer).or_else(|| self.of_asn(*provider)),
            Fact::NoProviders { customer } => self.of_asn(*customer),
            Fact::Member { group, asn } => self.of_asn(group.asn).or_else(|| self.of_asn(*asn)),
            Fact::NoMembers { group } => self.of_asn(group.asn),
            Fact::RouterKey(key) => self.of_asn(key.asn),
        }
    }

    /// A line belongs to the entry whose folder or file it names, or else to the one whose AS number it has.
    fn of_line(&self, line: &str) -> Option<usize> {
        let is_separator = |c: char| !c.is_ascii_alphanumeric() && !"-_.".contains(c);
        let words = || line.split(is_separator).map(|word| word.trim_end_matches('.'));
        let by_name = words().find_map(|word| self.names.get(word.strip_suffix(".cer").unwrap_or(word)));
        if let Some(&owner) = by_name {
            return Some(owner);
        }
        // Every AS number of a marker has ten digits.
        let numbers = words().map(|word| word.trim_start_matches("AS")).filter(|digits| digits.len() == 10);
        numbers.filter_map(|digits| digits.parse().ok()).find_map(|asn| self.of_asn(asn))
    }
}
