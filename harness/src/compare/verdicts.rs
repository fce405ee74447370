//! What one validator did with each file, as far as its payloads tell.
//!
//! An object's verdict comes from payloads alone. Where nothing came out beneath a CA, payloads cannot tell which file
//! was at fault, so the reference's clauses and the validator's log choose the one that is named.

use std::collections::HashSet;

use reference::{Finding, Kind};
use schemars::JsonSchema;
use serde::Serialize;
use spec::{Fact, ObjectType};

use super::logs::Logs;
use super::output::Output;
use super::tree::Tree;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// The validator output all payloads of the object. For a CA certificate, manifest or CRL, it output some payload
    /// that depends on the file.
    Accepted,
    /// The validator output only some payloads of the object.
    Partly,
    /// The validator output no payload of the file, or of any file below it.
    Rejected,
    /// The output does not show what the validator did: other files have the same payloads, the file leads to no
    /// payload, or the validator does not support its type.
    Unknown,
}

/// The lists have one entry for each file.
pub struct Verdicts {
    pub of_files: Vec<Verdict>,
    /// For a rejected file, the rejected certificate, manifest or CRL that it depends on.
    pub lost_with: Vec<Option<usize>>,
}

/// How much speaks for a file as the reason why payloads were lost. The strongest is last.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Evidence {
    None,
    /// The log names it, or it violates a clause.
    One,
    Both,
}

struct Judge<'a> {
    tree: &'a Tree<'a>,
    output: &'a Output,
    logs: &'a Logs,
    verdicts: Verdicts,
    /// The faults of the files that the validator accepts. Those explain no rejection.
    overlooked: HashSet<(&'static str, String)>,
}

pub fn judge(tree: &Tree<'_>, output: &Output, logs: &Logs) -> Verdicts {
    let count = tree.files.len();
    let verdicts = Verdicts { of_files: vec![Verdict::Unknown; count], lost_with: vec![None; count] };
    let mut judge = Judge { tree, output, logs, verdicts, overlooked: HashSet::new() };
    judge.judge_objects();
    judge.accept_authorities();
    for (file, &verdict) in tree.files.iter().zip(&judge.verdicts.of_files) {
        if verdict == Verdict::Accepted {
            judge.overlooked.extend(file.report.violations.iter().map(kind_of_fault));
        }
    }
    judge.reject_authorities();
    judge.verdicts
}

impl Judge<'_> {
    fn judge_objects(&mut self) {
        let Self { tree, output, logs, .. } = *self;
        let came_out = |fact: &Fact| output.facts.contains(fact);
        let is_whole = Vec::from_iter(tree.files.iter().map(|file| file.facts.iter().all(came_out)));
        let unstated = output.facts.iter().filter(|fact| !tree.sources.contains_key(fact));
        let unstated_types: HashSet<ObjectType> = unstated.map(Fact::object_type).collect();

        for (position, file) in tree.files.iter().enumerate() {
            let Some(object_type) = tree.payload_type(position).filter(|&own| output.has(own)) else { continue };
            let present = Vec::from_iter(file.facts.iter().filter(|fact| came_out(fact)));
            let others = |fact: &Fact| tree.sources[fact].iter().copied().filter(|&other| other != position);
            // A payload proves nothing about this file if another file states it, all of whose payloads came out.
            let own = Vec::from_iter(present.iter().filter(|fact| !others(fact).any(|other| is_whole[other])));
            // A validator may have read other values from a broken file than the reference did.
            let has_strays = unstated_types.contains(&object_type) || !output.unreadable.is_empty();
            let may_be_misread = has_strays && !file.report.is_valid() && !logs.contains_key(&position);

            self.verdicts.of_files[position] = if file.facts.is_empty() && file.report.is_valid() {
                Verdict::Unknown
            } else if is_whole[position] && !file.facts.is_empty() {
                if own.is_empty() { Verdict::Unknown } else { Verdict::Accepted }
            } else if own.iter().any(|fact| others(fact).next().is_none()) {
                Verdict::Partly
            } else if !own.is_empty() || may_be_misread {
                Verdict::Unknown
            } else {
                Verdict::Rejected
            };
        }
    }

    /// A CA is accepted if all files that state some payload that came out lie beneath it.
    fn accept_authorities(&mut self) {
        let tree = self.tree;
        let mut is_accepted = vec![false; tree.files.len()];
        for fact in &self.output.facts {
            let Some(sources) = tree.sources.get(fact) else { continue };
            let authorities = sources.iter().filter_map(|&source| tree.files[source].authority);
            if let Some(authority) = authorities.reduce(|one, other| common_authority(tree, one, other)) {
                is_accepted[authority] = true;
            }
        }
        for (position, file) in tree.files.iter().enumerate().rev() {
            let has_given = matches!(self.verdicts.of_files[position], Verdict::Accepted | Verdict::Partly);
            if let Some(authority) = file.authority
                && (has_given || is_accepted[position])
            {
                is_accepted[authority] = true;
            }
            if is_accepted[position] {
                for own in tree.own_files(position) {
                    self.verdicts.of_files[own] = Verdict::Accepted;
                }
            }
        }
    }

    /// Where nothing came out beneath a CA, decides between the CA's own files and those that it publishes.
    fn reject_authorities(&mut self) {
        let tree = self.tree;
        // For each file that has lost payloads, at or beneath itself: how well that is explained there.
        let mut explained: Vec<Option<Evidence>> = vec![None; tree.files.len()];
        let mut culprits: Vec<Option<usize>> = vec![None; tree.files.len()];
        for position in (0..tree.files.len()).rev() {
            match self.verdicts.of_files[position] {
                Verdict::Accepted | Verdict::Partly => continue,
                Verdict::Rejected => {
                    explained[position] = Some(self.evidence(position));
                    continue;
                }
                Verdict::Unknown => {}
            }
            let losses = Vec::from_iter(tree.children[position].iter().filter_map(|&child| explained[child]));
            let Some(&beneath) = losses.iter().min() else { continue };
            let (suspect, own) = self.likeliest_own_file(position);
            let is_one_cause_likelier = losses.len() > 1 && !self.may_have_given(position);
            if own >= beneath && (own > Evidence::None || is_one_cause_likelier) {
                culprits[position] = Some(suspect);
            }
            explained[position] = Some(own.max(beneath));
        }

        // From the top, since a rejected CA hides those beneath it.
        let mut lost_to: Vec<Option<usize>> = vec![None; tree.files.len()];
        for (position, file) in tree.files.iter().enumerate() {
            let above = file.authority.and_then(|authority| lost_to[authority]);
            lost_to[position] = above.or(culprits[position]);
            // A certificate does not depend on the manifest or the CRL of its own CA.
            let Some(culprit) = above.or(culprits[position].filter(|&culprit| culprit == position)) else { continue };
            let is_judged = match tree.payload_type(position) {
                Some(_) => self.verdicts.of_files[position] == Verdict::Rejected,
                None => matches!(file.kind, Kind::Certificate | Kind::Manifest | Kind::Crl),
            };
            if is_judged {
                self.verdicts.of_files[position] = Verdict::Rejected;
            }
            if culprit != position && (is_judged || !file.report.is_valid()) {
                self.verdicts.lost_with[position] = Some(culprit);
            }
        }
    }

    /// Whether a payload came out that one of the CA's objects states, though others state it too.
    fn may_have_given(&self, authority: usize) -> bool {
        let mut facts = self.tree.children[authority].iter().flat_map(|&child| &self.tree.files[child].facts);
        facts.any(|fact| self.output.facts.contains(fact))
    }

    /// A clause counts before the log, so that validators which word one fault differently get one file.
    fn likeliest_own_file(&self, authority: usize) -> (usize, Evidence) {
        let own = self.tree.own_files(authority);
        let faulty = own.iter().find(|&&position| self.is_faulty(position));
        let named = own.iter().find(|position| self.logs.contains_key(position));
        let manifest = own.get(1).unwrap_or(&authority);
        (*faulty.or(named).unwrap_or(manifest), Evidence::of(faulty.is_some(), named.is_some()))
    }

    fn is_faulty(&self, position: usize) -> bool {
        let report = &self.tree.files[position].report;
        report.error.is_some()
            || report.violations.iter().any(|finding| !self.overlooked.contains(&kind_of_fault(finding)))
    }

    fn evidence(&self, position: usize) -> Evidence {
        Evidence::of(self.is_faulty(position), self.logs.contains_key(&position))
    }
}

impl Evidence {
    fn of(is_faulty: bool, is_named: bool) -> Self {
        match (is_faulty, is_named) {
            (true, true) => Self::Both,
            (true, false) | (false, true) => Self::One,
            (false, false) => Self::None,
        }
    }
}

/// A validator may check a clause in one field and not in another, so the message counts too, but for its numbers.
fn kind_of_fault(finding: &Finding) -> (&'static str, String) {
    (finding.clause, finding.message.replace(|c: char| c.is_ascii_digit(), ""))
}

/// The lowest CA that is at or above both.
fn common_authority(tree: &Tree<'_>, mut one: usize, mut other: usize) -> usize {
    while one != other {
        let later = if one > other { &mut one } else { &mut other };
        *later = tree.files[*later].authority.unwrap_or(0);
    }
    one
}
