//! What a case or a scenario needs of a validator and its adapter.

use std::fs;

use spec::index::{Case, Scope};
use spec::scenario::{Fetch, Need, Scenario, Stress};
use spec::vectors::Layer;
use spec::{Feature, Profile, clauses};

use crate::attempt::Conditions;
use crate::cases::{Corpus, Entry, Given, catalogue};
use crate::publish::{Transport, Transports, rsync};
use crate::system::gauge;
use crate::validator::Validator;
use crate::validator::adapter::Adapter;
use crate::validator::adapter::Placeholder::{Cache, Crl, Issuer, Tal, Tals, Work};

const LATER_RELEASE: &str = "it takes a later release of this program";
const NO_SERVER: &str = "it opens no connection, and so meets no server";

/// Why the entry cannot be run with this validator, if it cannot.
///
/// A case of a type that the validator lacks is still run, since it may crash the validator or cost it other payloads.
pub fn unmet_need(
    validator: &Validator,
    entry: Entry<'_>,
    corpus: &Corpus<'_>,
    conditions: Conditions<'_>,
) -> Option<&'static str> {
    if entry.features().contains(&Feature::Unknown) {
        return Some(LATER_RELEASE);
    }
    if let Some(scenario) = entry.scenario() {
        if !validator.knows(scenario.object_type) {
            return Some("it lacks the type");
        }
        if let Some(reason) = of_further_scenario(validator, scenario) {
            return Some(reason);
        }
        // That it has no SLURM at all says more than that it lacks a part, or router keys.
        let features = scenario.features.iter().filter(|&&feature| feature == Feature::Slurm).chain(&scenario.features);
        if let Some(reason) = features.copied().find_map(|feature| validator.lacks(feature)) {
            return Some(reason);
        }
    }
    match validator.adapter() {
        None => of_reference(entry.scenario()?),
        Some(adapter) if validator.takes_single_objects() => {
            of_library(validator, adapter, entry, corpus, conditions.profile)
        }
        Some(adapter) => {
            let scenario = entry.scenario()?;
            of_transport(adapter, scenario, conditions.transport).or_else(|| of_cache_and_tals(adapter, scenario))
        }
    }
}

fn of_further_scenario(validator: &Validator, scenario: &Scenario) -> Option<&'static str> {
    let is_daemon = validator.daemon().is_some();
    // The files of some scenarios are signed when they are run, from this release's own definition.
    let can_be_signed = || catalogue::recipe(&scenario.id).is_some();
    match scenario.needs? {
        Need::Daemon if !is_daemon => Some("it takes --daemon"),
        Need::Daemon => None,
        Need::Server if validator.is_reference() => Some(NO_SERVER),
        Need::Server => None,
        Need::Clock | Need::Present if validator.takes_time() && is_daemon => {
            Some("it is told the time only as it starts")
        }
        Need::Clock | Need::Present if !can_be_signed() => Some(LATER_RELEASE),
        Need::Clock | Need::Present => None,
        Need::Limits if validator.is_reference() && scenario.stress != Some(Stress::Size) => Some(NO_SERVER),
        Need::Limits if is_daemon => Some("its caps are for a run that ends"),
        Need::Limits if !gauge::is_available() => Some("its caps take Linux's /proc"),
        Need::Limits if matches!(scenario.stress, None | Some(Stress::Unknown)) => Some(LATER_RELEASE),
        Need::Limits if scenario.stress == Some(Stress::Size) && !can_be_signed() => Some(LATER_RELEASE),
        Need::Limits => None,
        Need::Unknown => Some(LATER_RELEASE),
    }
}

fn of_reference(scenario: &Scenario) -> Option<&'static str> {
    let is_about_tls = scenario.violates.iter().any(|clause| clause == clauses::ta::TLS.id);
    if is_about_tls {
        Some("it opens no connection, and so has no TLS")
    } else if scenario.steps.iter().any(|step| step.damages_cache) {
        Some("it runs within the suite, which does not damage its own cache")
    } else {
        None
    }
}

/// A library in object mode sees one file, and perhaps its issuer's certificate and CRL.
fn of_library(
    validator: &Validator,
    adapter: &Adapter,
    entry: Entry<'_>,
    corpus: &Corpus<'_>,
    profile: Profile,
) -> Option<&'static str> {
    let Some((case, layer)) = entry.case().and_then(|case| Some((case, layer_of(case, corpus, profile)?))) else {
        return Some("only a whole repository shows the fault");
    };
    if !validator.takes_file_of(case) {
        Some("its adapter's `types` lack the type of the file")
    } else if layer == Layer::Issuer && !(adapter.uses(Issuer) && adapter.uses(Crl)) {
        Some("the fault shows only against the issuer, and its adapter does not use both {issuer} and {crl}")
    } else {
        None
    }
}

/// `None` if no single file shows the case's fault.
fn layer_of(case: &Case, corpus: &Corpus<'_>, profile: Profile) -> Option<Layer> {
    match case.scope {
        Scope::Object => case.single_file().map(|_| Layer::Object),
        Scope::Issuer => case.single_file().map(|_| Layer::Issuer),
        // That is the scope of the object that shows the verdict. A file of its CA may show the fault by itself.
        Scope::Repository => {
            let single = case.single_file()?;
            let read = |path: &str| fs::read(corpus.file(path)).ok();
            let (file, issuer, crl) = (read(&single.file)?, read(&single.issuer)?, read(&single.crl)?);
            let given = Given { file_type: case.file_type()?, file: &file, content: None, issuer: &issuer, crl: &crl };
            let valid_at = corpus.index.valid_at.parse().ok()?;
            given.layer(
                case.expect.get(&profile)?,
                &reference::Options::new(profile, valid_at, corpus.settings.content_types),
            )
        }
    }
}

fn of_transport(adapter: &Adapter, scenario: &Scenario, chosen: Transport) -> Option<&'static str> {
    let lacks = |transports: Transports| !adapter.fetches() || adapter.additions(transports).is_none();
    match scenario.setting.fetch {
        Fetch::Rrdp | Fetch::Both if lacks(Transports::Only(Transport::Rrdp)) => Some("its adapter has no RRDP"),
        Fetch::Both if lacks(Transports::Both) => Some("its adapter has no [mixed] table"),
        Fetch::Both if rsync::program().is_err() => Some("there is no working rsync to fall back on"),
        Fetch::Rsync if !adapter.fetches() && scenario.stress != Some(Stress::Size) => {
            Some("it is handed files, and meets no server")
        }
        Fetch::Rsync if adapter.fetches() && chosen != Transport::Rsync => Some("it takes --transport rsync"),
        Fetch::Either | Fetch::Rrdp | Fetch::Both | Fetch::Rsync => None,
    }
}

fn of_cache_and_tals(adapter: &Adapter, scenario: &Scenario) -> Option<&'static str> {
    let has_own_anchor = scenario.setting.has_own_anchor;
    if scenario.steps.len() > 1 && !adapter.uses(Cache) && !adapter.uses(Work) {
        Some("its adapter gives it no cache")
    } else if has_own_anchor && !adapter.uses(Tal) && !adapter.uses(Tals) {
        Some("its adapter gives it no TAL")
    } else if has_own_anchor && !adapter.fetches() {
        Some("it is handed files, and follows no TAL's URIs")
    } else if scenario.has_second_anchor && !adapter.uses(Tals) && adapter.second_tal.is_empty() {
        Some("its adapter gives it only one TAL")
    } else {
        None
    }
}
