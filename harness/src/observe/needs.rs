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

const LATER_RELEASE: &str = "a newer release of rpki-conformance is needed";
const NO_SERVER: &str = "the reference validator reads local files and connects to no server";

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
            return Some("the validator does not support the object type");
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
        Need::Daemon if !is_daemon => Some("--daemon is needed"),
        Need::Daemon => None,
        Need::Server if validator.is_reference() => Some(NO_SERVER),
        Need::Server => None,
        Need::Clock | Need::Present if validator.takes_time() && is_daemon => {
            Some("time must pass, but the adapter sets the daemon's time only at startup")
        }
        Need::Clock | Need::Present if !can_be_signed() => Some(LATER_RELEASE),
        Need::Clock | Need::Present => None,
        Need::Limits if validator.is_reference() && scenario.stress != Some(Stress::Size) => Some(NO_SERVER),
        Need::Limits if is_daemon => Some("stress tests do not run with --daemon"),
        Need::Limits if !gauge::is_available() => Some("stress tests need Linux's /proc to measure the validator"),
        Need::Limits if matches!(scenario.stress, None | Some(Stress::Unknown)) => Some(LATER_RELEASE),
        Need::Limits if scenario.stress == Some(Stress::Size) && !can_be_signed() => Some(LATER_RELEASE),
        Need::Limits => None,
        Need::Unknown => Some(LATER_RELEASE),
    }
}

fn of_reference(scenario: &Scenario) -> Option<&'static str> {
    let is_about_tls = scenario.violates.iter().any(|clause| clause == clauses::ta::TLS.id);
    if is_about_tls {
        Some("the reference validator reads local files and does not use TLS")
    } else if scenario.steps.iter().any(|step| step.damages_cache) {
        Some("the test damages the cache, which is not done to the built-in reference validator")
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
        return Some("a whole repository is needed, and the adapter checks one file at a time");
    };
    if !validator.takes_file_of(case) {
        Some("the file's type is not in the adapter's `types`")
    } else if layer == Layer::Issuer && !(adapter.uses(Issuer) && adapter.uses(Crl)) {
        Some("the issuer's certificate and CRL are needed, and the adapter does not use both {issuer} and {crl}")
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
        Fetch::Rrdp | Fetch::Both if lacks(Transports::Only(Transport::Rrdp)) => {
            Some("RRDP is needed, and the adapter is not set up for it")
        }
        Fetch::Both if lacks(Transports::Both) => {
            Some("RRDP and rsync are both needed, and the adapter has no [mixed] table")
        }
        Fetch::Both if rsync::program().is_err() => {
            Some("fallback to rsync is tested, and no working rsync is installed")
        }
        Fetch::Rsync if !adapter.fetches() && scenario.stress != Some(Stress::Size) => {
            Some("an rsync server is tested, and the validator reads local files")
        }
        Fetch::Rsync if adapter.fetches() && chosen != Transport::Rsync => Some("--transport rsync is needed"),
        Fetch::Either | Fetch::Rrdp | Fetch::Both | Fetch::Rsync => None,
    }
}

fn of_cache_and_tals(adapter: &Adapter, scenario: &Scenario) -> Option<&'static str> {
    let has_own_anchor = scenario.setting.has_own_anchor;
    if scenario.steps.len() > 1 && !adapter.uses(Cache) && !adapter.uses(Work) {
        Some("a cache is needed between runs, and the adapter uses neither {cache} nor {work}")
    } else if has_own_anchor && !adapter.uses(Tal) && !adapter.uses(Tals) {
        Some("a TAL is tested, and the adapter uses neither {tal} nor {tals}")
    } else if has_own_anchor && !adapter.fetches() {
        Some("the validator reads local files, so it does not fetch the URIs in a TAL")
    } else if scenario.has_second_anchor && !adapter.uses(Tals) && adapter.second_tal.is_empty() {
        Some("two TALs are needed, and the adapter passes only one")
    } else {
        None
    }
}
