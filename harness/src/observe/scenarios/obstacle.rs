//! What a scenario needs of an adapter.

use spec::scenario::{Fetch, Scenario};

use crate::transport::{Access, Transport};
use crate::validator::Validator;
use crate::validator::adapter::{Mode, Placeholder};

pub fn access(fetch: Fetch, transport: Transport) -> Access {
    match fetch {
        Fetch::Either => transport.into(),
        Fetch::Rrdp => Access::Rrdp,
        _ => Access::Both,
    }
}

/// Why the scenario cannot be played with this validator, if it cannot.
pub fn obstacle(validator: &Validator, scenario: &Scenario) -> Option<String> {
    let Some(adapter) = validator.external().map(|external| &external.adapter) else {
        let is_of_tls = scenario.violates.iter().any(|clause| clause == spec::clauses::ta::TLS.id);
        return is_of_tls.then(|| "it opens no connection, and so has no TLS".into());
    };
    let uses_any =
        |placeholders: [Placeholder; 2]| placeholders.into_iter().any(|placeholder| adapter.uses(placeholder));
    let lacks = |access: Access| !adapter.fetches() || adapter.additions(access).is_none();
    let reason = match scenario.setting.fetch {
        _ if adapter.mode == Mode::Object => "it takes more than this adapter is given to see the fault",
        Fetch::Rrdp | Fetch::Both if lacks(Access::Rrdp) => "its adapter has no RRDP",
        Fetch::Both if lacks(Access::Both) => "its adapter has no [mixed] table",
        Fetch::Both if crate::transport::rsync::program().is_err() => "there is no rsync to fall back on",
        _ if scenario.steps.len() > 1 && !uses_any([Placeholder::Cache, Placeholder::Work]) => {
            "its adapter gives it no cache"
        }
        _ if scenario.setting.has_own_anchor && !uses_any([Placeholder::Tal, Placeholder::Tals]) => {
            "its adapter gives it no TAL"
        }
        _ if scenario.setting.has_own_anchor && !adapter.fetches() => "it is handed files, and follows no TAL's URIs",
        _ => return None,
    };
    Some(reason.into())
}
