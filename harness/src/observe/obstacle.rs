//! What a case or a scenario needs of an adapter.

use spec::index::Scope;
use spec::scenario::{Fetch, Need, Strain};

use crate::cases::{Entry, catalogue};
use crate::publish::{Transport, Transports, rsync};
use crate::system::gauge;
use crate::validator::Validator;
use crate::validator::adapter::Placeholder::{self, Cache, Crl, Issuer, Tal, Tals, Work};

/// Why the entry cannot be played with this validator, if it cannot.
pub fn obstacle(validator: &Validator, entry: Entry<'_>, transport: Transport) -> Option<&'static str> {
    let has_second_tal = || entry.scenario().is_some_and(|own| own.has_second_anchor);
    let is_known = |strain: Strain| {
        strain != Strain::Unknown && (strain != Strain::Size || catalogue::recipe(entry.id()).is_some())
    };
    match entry.need() {
        Some(Need::Daemon) if validator.daemon().is_none() => return Some("it takes --daemon"),
        Some(Need::Server | Need::Limits) if validator.is_reference() && entry.strain() != Some(Strain::Size) => {
            return Some("it opens no connection, and so meets no server");
        }
        Some(Need::Limits) if validator.daemon().is_some() => return Some("its caps are for a run that ends"),
        Some(Need::Limits) if !gauge::is_available() => return Some("its caps take Linux's /proc"),
        Some(Need::Limits) if entry.strain().is_some_and(is_known) => {}
        Some(Need::Clock) if validator.takes_time() && validator.daemon().is_some() => {
            return Some("it is told the time only as it starts");
        }
        Some(Need::Clock) if catalogue::recipe(entry.id()).is_some() => {}
        Some(Need::Daemon | Need::Server) | None => {}
        Some(_) => return Some("it takes a later release of this program"),
    }
    let Some(adapter) = validator.adapter() else {
        let is_of_tls = entry.scenario()?.violates.iter().any(|clause| clause == spec::clauses::ta::TLS.id);
        return is_of_tls.then_some("it opens no connection, and so has no TLS");
    };
    if validator.takes_single_objects() {
        let reach = if adapter.uses(Issuer) && adapter.uses(Crl) { Scope::Issuer } else { Scope::Object };
        let can_see = entry.case().is_some_and(|case| case.scope <= reach && !case.files.is_empty());
        let can_ask = can_see && validator.knows(entry.object_type());
        return (!can_ask).then_some("it takes more than this adapter is given to see the fault");
    }
    let setting = &entry.scenario()?.setting;
    let uses_any = |placeholders: [Placeholder; 2]| placeholders.into_iter().any(|one| adapter.uses(one));
    let lacks = |transports: Transports| !adapter.fetches() || adapter.additions(transports).is_none();
    Some(match setting.fetch {
        Fetch::Rrdp | Fetch::Both if lacks(Transports::Only(Transport::Rrdp)) => "its adapter has no RRDP",
        Fetch::Both if lacks(Transports::Both) => "its adapter has no [mixed] table",
        Fetch::Both if rsync::program().is_err() => "there is no working rsync to fall back on",
        Fetch::Rsync if !adapter.fetches() && entry.strain() != Some(Strain::Size) => {
            "it is handed files, and meets no server"
        }
        Fetch::Rsync if adapter.fetches() && transport != Transport::Rsync => "it takes --transport rsync",
        _ if entry.steps() > 1 && !uses_any([Cache, Work]) => "its adapter gives it no cache",
        _ if setting.has_own_anchor && !uses_any([Tal, Tals]) => "its adapter gives it no TAL",
        _ if setting.has_own_anchor && !adapter.fetches() => "it is handed files, and follows no TAL's URIs",
        _ if has_second_tal() && !adapter.uses(Tals) && adapter.second_tal.is_empty() => {
            "its adapter gives it only one TAL"
        }
        _ => return None,
    })
}
