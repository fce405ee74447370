//! A small trial before the job: the plain valid object of each type, in each version of its format. It shows whether
//! a validator works at all, and which types this build has.

use std::collections::BTreeSet;

use anyhow::{Result, bail};
use generator::{Recipe, Settings};
use spec::index::{Case, Verdict};
use spec::{ObjectType, Profile};

use super::batches::observe_every_case;
use super::trace::{DISTRUST, note};
use crate::cases::{Corpus, Entry, Source};
use crate::driver::Ending;
use crate::play::{Batch, Conditions, Observation, Played, Plays, Record};
use crate::publish::{Transport, rsync};
use crate::system::log::quoted;
use crate::system::threads::both;
use crate::validator::adapter::Variant;
use crate::validator::{External, NotTested, Validator};

struct Trial<'a> {
    validator: &'a Validator,
    corpus: &'a Corpus<'a>,
    conditions: Conditions<'a>,
    label: &'a str,
}

/// The validator, with all that it has shown of itself.
pub fn try_out(validator: &Validator, settings: &Settings, conditions: Conditions<'_>) -> Result<Validator> {
    validator.require_runnable()?;
    let Some(external) = validator.external().filter(|external| external.omitted_lists.is_none()) else {
        return Ok(validator.clone());
    };
    if external.adapter.fetches() && conditions.transport == Transport::Rsync {
        rsync::program()?;
    }
    let is_plain = |recipe: &Recipe| Profile::ALL.into_iter().any(|under| recipe.nearest_valid(under) == recipe.id());
    let mut recipes = generator::catalogue();
    recipes.retain(|recipe| external.adapter.may_know(recipe.object_type()) && is_plain(recipe));
    Source::Recipes(&recipes, settings).with_corpus(&|_| (), |corpus| {
        let mut external = external.clone();
        let trial = Trial { validator, corpus, conditions, label: &validator.identity.label };
        let records = if validator.takes_single_objects() {
            trial.of_objects(&mut external)
        } else {
            trial.of_repository(&mut external)
        };
        external.in_other_version.extend(trial.in_other_version(&records?));
        Ok(validator.with_external(external))
    })
}

fn observations<'r>(records: &'r [(&Case, Record)]) -> impl Iterator<Item = (&'r Case, &'r Observation)> {
    records.iter().filter_map(|(case, record)| Some((*case, record.steps.first()?)))
}

impl<'a> Trial<'a> {
    /// With the search, since one of the objects may cost the others their payloads.
    fn traced(&self, external: &mut External) -> Result<Vec<(&'a Case, Record)>> {
        let mut seen =
            observe_every_case(&self.validator.with_external(external.clone()), self.corpus, self.conditions)?;
        external.notes.append(&mut seen.notes);
        Ok(self.corpus.cases.iter().filter_map(|&case| Some((case, seen.records.remove(&case.id)?))).collect())
    }

    fn of_objects(&self, external: &mut External) -> Result<Vec<(&'a Case, Record)>> {
        let records = self.traced(external)?;
        if let Some((_, first)) = records.iter().find(|(_, record)| record.gap.is_none())
            && !observations(&records).any(|(_, seen)| seen.is_accepted == Some(true))
        {
            let rejection = || ("rejects it", first.steps.first().map_or(&[][..], |seen| &seen.diagnostics));
            let (how, log) =
                first.incident.as_ref().map_or_else(rejection, |incident| (&incident.what, &incident.last_words));
            let (label, log) = (self.label, quoted(log));
            bail!(
                "{label} fails on every object, even a plain valid one: it {how}\n{log}\ncheck the arguments and the exit statuses in its adapter"
            );
        }
        external.omitted_lists = Some(BTreeSet::new());
        Ok(records)
    }

    fn of_repository(&self, external: &mut External) -> Result<Vec<(&'a Case, Record)>> {
        let mut played = self.empty_and_plain(external)?;
        if external.adapter.variants.iter().any(Variant::needs_trial) {
            external.build.output = played.iter().map(|played| played.last.reading.excerpt.as_str()).collect();
            external.apply_variants();
            played = self.empty_and_plain(external)?;
        }
        let ([empty, plain], label) = (played, self.label);
        (external.pace, external.shows_canary) = (Some(plain.time), plain.has_canary_come_out);
        external.rtr_version = plain.last.rtr_version;
        let (log, how) =
            (quoted(&plain.last.last_words()), plain.last.ending.failure().map(|how| format!(": it {how}")));
        let missing = plain.last.reading.missing;
        let is_silent = |records: &[(&Case, Record)]| observations(records).all(|(_, seen)| seen.is_silent());
        let mut records =
            Vec::from_iter(self.corpus.cases.iter().copied().zip(plain.records.into_iter().map(|(_, record)| record)));
        if is_silent(&records) && how.is_none() && !plain.last.has_fetched {
            let remedy = match self.conditions.transport {
                Transport::Rsync => {
                    "it must run rsync with the RSYNC_CONNECT_PROG that it is given; or use --transport rrdp"
                }
                Transport::Rrdp => {
                    "it must use the proxy and trust the CA of its adapter's [rrdp] table; or use --transport rsync"
                }
            };
            bail!("{label} fetched nothing from the test repository\n{log}\n{remedy}");
        } else if is_silent(&records) {
            records = self.traced(external)?;
        }
        // Where a valid object of the type gave just its payloads, no list can be lacking.
        let has_come_out = |object_type: ObjectType| {
            observations(&records).filter(|(case, _)| case.object_type == object_type).any(|(case, seen)| {
                case.expect.values().any(|due| due.verdict == Verdict::Accept && due.payloads.facts() == seen.facts)
            })
        };
        if let Some(missing) = missing.iter().find(|missing| !has_come_out(missing.object_type)) {
            bail!(
                "{label} {}\n{log}\ncorrect [output] in its adapter, or mark the list `optional = true` if it is left out when empty",
                spec::text::printable(&missing.describe())
            );
        }
        if is_silent(&records) && !records.is_empty() {
            let how = how.unwrap_or_default();
            bail!(
                "{label} gives no payload even for a plain valid repository{how}\n{log}\ncheck its arguments, its adapter and the clock"
            );
        }
        external.omitted_lists =
            Some(empty.last.reading.missing.into_iter().chain(missing).map(|missing| missing.list).collect());
        Ok(records)
    }

    /// What it learns here holds for the whole job, so a run that fails is played again.
    fn empty_and_plain(&self, external: &mut External) -> Result<[Played<'a>; 2]> {
        let validator = self.validator.with_external(external.clone());
        let plays = Plays::new(&validator, self.corpus, self.conditions);
        let batch = Batch::new(self.corpus.cases.iter().copied().map(Entry::Case).collect());
        let play = |entries: &[Entry<'a>]| -> Result<(Played<'a>, Option<String>)> {
            let first = plays.play(&batch, entries, plays.limit(&batch, 0))?;
            if first.last.ending.failure().is_none() {
                return Ok((first, None));
            }
            let again = plays.play(&batch, entries, plays.limit(&batch, 0))?;
            let note = note(&first).filter(|_| again.last.ending.failure().is_none());
            Ok((again, note))
        };
        let (empty, plain) = both(|| play(&[]), || play(&batch.entries));
        let ((empty, of_empty), (plain, of_plain)) = (empty?, plain?);
        external.notes.extend(of_empty.into_iter().chain(of_plain));
        let (label, log) = (self.label, quoted(&empty.last.last_words()));
        if plain.last.distrusts_tls {
            let log = quoted(&plain.last.last_words());
            bail!(
                "{label} {DISTRUST}\n{log}\ngive it {{ca_file}} in its adapter's [rrdp] table, or use --transport rsync"
            );
        }
        if empty.last.ending == Ending::Stalled {
            bail!(
                "{label} did not finish in time even on an empty repository\n{log}\nraise --timeout, or check its arguments"
            );
        }
        if let (Some(how), Some(_)) = (empty.last.ending.failure(), plain.last.ending.failure()) {
            if let Some(report) = empty.sanitizer.iter().find(|report| report.has_ended_run) {
                let (sanitizer, fault, frames) = (&report.sanitizer, &report.fault, report.frames.join("\n  "));
                bail!(
                    "{sanitizer} ends {label} even on an empty repository: {fault}\n  {frames}\nmend that, or build with -fsanitize-recover=all"
                );
            }
            bail!("{label} fails even on an empty repository: it {how}\n{log}\ncheck its arguments and its adapter");
        }
        Ok([empty, plain])
    }

    /// A build that accepts neither version of a type that it offers is tested, and so gets a finding.
    fn in_other_version(&self, records: &[(&Case, Record)]) -> Option<NotTested> {
        let profile = self.conditions.profile;
        let accepted =
            observations(records).filter(|(_, seen)| !seen.facts.is_empty() || seen.is_accepted == Some(true));
        let aspas = accepted.filter(|(case, _)| case.object_type == ObjectType::Aspa);
        let verdicts: Vec<Verdict> = aspas.filter_map(|(case, _)| Some(case.expect.get(&profile)?.verdict)).collect();
        let (version, other) = if profile == Profile::Current { (0, Profile::Legacy) } else { (1, Profile::Current) };
        let reason = format!("it reads ASPA version {version}: try `--profile {other}`");
        (verdicts == [Verdict::Reject]).then_some(NotTested { object_type: ObjectType::Aspa, reason })
    }
}
