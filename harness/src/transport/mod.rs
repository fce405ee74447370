//! How validators get the repository. Neither transport reaches beyond this machine. It may use `system`.

mod https;
mod proxy;
pub(crate) mod rrdp;
pub(crate) mod rsync;

use std::fmt;
use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::index::Index;

pub(crate) use self::https::Https;
pub(crate) use self::proxy::Proxy;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Transport {
    #[default]
    Rsync,
    Rrdp,
}

impl fmt::Display for Transport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if *self == Self::Rsync { "rsync" } else { "rrdp" })
    }
}

/// What a validator has turned on.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Access {
    Rsync,
    Rrdp,
    Both,
}

impl From<Transport> for Access {
    fn from(transport: Transport) -> Self {
        if transport == Transport::Rsync { Self::Rsync } else { Self::Rrdp }
    }
}

/// The trust anchor's certificate in a repository folder.
pub(crate) fn trust_anchor(repository: &Path, index: &Index) -> PathBuf {
    repository.join(format!("{}ta.cer", index.base_uri.trim_start_matches("rsync://")))
}

/// The host, with its port if it has one, and the path of a URI.
fn split_uri(uri: &str) -> (&str, &str) {
    uri.split_once("://").and_then(|(_, rest)| rest.split_once('/')).unwrap_or_default()
}
