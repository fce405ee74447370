//! A stored corpus in which a file was changed would show as the fault of every validator.

use anyhow::{Result, bail};
use spec::Clause;
use spec::clauses::{cms, path, repository, ta};
use spec::index::Verdict;

use super::corpus::observe;
use crate::attempt::Conditions;
use crate::cases::{Corpus, catalogue};
use crate::validator::Validator;

/// A change to a signed file breaks one of these, and no case that must be accepted does.
const OF_CHANGED_FILES: [&Clause; 9] = [
    repository::HASHES_MATCH,
    repository::FILES_PRESENT,
    repository::MANIFEST_VALID,
    cms::SIGNATURE,
    cms::MESSAGE_DIGEST_MATCHES,
    path::SIGNATURE,
    path::CRL_VALID,
    ta::SELF_SIGNED,
    ta::KEY,
];

/// Has the reference read those of the cases that must be accepted, and fails if their hashes or signatures are wrong.
pub fn require_intact(
    corpus: &Corpus<'_>,
    is_doubted: &dyn Fn(&str) -> bool,
    conditions: Conditions<'_>,
) -> Result<()> {
    let mut doubted = corpus.cases.clone();
    doubted.retain(|case| {
        is_doubted(&case.id) && case.expect.get(&conditions.profile).is_some_and(|due| due.verdict == Verdict::Accept)
    });
    // A user's own case may wrongly expect a bad signature to be accepted. Only random cases share their folders.
    doubted.retain(|case| catalogue::recipe(&case.id).is_some() || case.folders.is_empty());
    if doubted.is_empty() {
        return Ok(());
    }
    let part = corpus.narrowed(&doubted);
    let observed = observe(&Validator::reference(), &part, Conditions { listen: &|_| (), ..conditions })?;
    for case in doubted {
        let Some(step) = observed.observations.get(&case.id).and_then(|seen| seen.steps.first()) else { continue };
        let Some(clause) = OF_CHANGED_FILES.iter().find(|clause| step.clauses.contains(&clause.id)) else { continue };
        let line = step.diagnostics.iter().find(|line| line.contains(clause.id)).map_or(clause.id, String::as_str);
        bail!(
            "the corpus was changed after it was generated: the files of {} do not match their hashes or signatures\n\
             {line}\ngenerate it again; to run validators on files of your own, use `compare`",
            case.id
        );
    }
    Ok(())
}
