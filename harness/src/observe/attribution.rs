//! Tells which case a payload or a log line belongs to.

use std::collections::HashMap;

use ipnet::IpNet;
use spec::Fact;
use spec::index::Case;

use super::Observation;
use super::attempt::LogLine;
use crate::system::log;
use crate::validator::adapter::Reading;

/// The observations of some cases, and the payloads that belong to none of them.
pub fn attribute(cases: &[&Case], reading: Reading, mut log: Vec<LogLine>) -> (Vec<Observation>, Reading) {
    let owners = Owners::new(cases);
    let mut observations = vec![Observation::default(); cases.len()];
    let mut strays = Reading { unreadable: reading.unreadable, ..Reading::default() };
    for fact in reading.facts {
        match owners.of_fact(&fact) {
            Some(owner) if is_siblings(cases[owner], &fact) => _ = observations[owner].sibling_facts.insert(fact),
            Some(owner) => _ = observations[owner].facts.insert(fact),
            None => strays.facts.push(fact),
        }
    }
    // Validators walk the repository in any order, and saved results are to be the same each time.
    log.sort_by(|left, right| left.text.cmp(&right.text));
    for line in log {
        if let Some(owner) = owners.of_line(&line.text) {
            observations[owner].clauses.extend(line.clause);
            add_diagnostic(&mut observations[owner].diagnostics, &line.text);
        }
    }
    (observations, strays)
}

fn add_diagnostic(diagnostics: &mut Vec<String>, line: &str) {
    let line = log::shortened(line);
    if diagnostics.len() < log::MAX_SHOWN && !diagnostics.contains(&line) {
        diagnostics.push(line);
    }
}

/// Either of the sibling's markers is enough, so that an altered sibling is not taken for the object under test.
fn is_siblings(case: &Case, fact: &Fact) -> bool {
    let (Fact::Origin(roa), Some(sibling)) = (fact, &case.sibling) else { return false };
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
    fn new(cases: &[&'a Case]) -> Self {
        let mut owners = Self { asns: Vec::new(), prefixes: Vec::new(), names: HashMap::new() };
        for (owner, case) in cases.iter().enumerate() {
            owners.asns.push((case.marker.asns, owner));
            owners.prefixes.extend(case.marker.prefixes.iter().map(|&prefix| (prefix, owner)));
            let shared_files = case.files.iter().chain(&case.companions).filter(|_| case.folders.is_empty());
            owners.names.extend(
                case.folders
                    .iter()
                    .chain(shared_files)
                    .filter_map(|path| path.rsplit('/').next())
                    .map(|name| (name, owner)),
            );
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
