//! Which release wrote some results.

use std::sync::LazyLock;

use ring::digest::{Context, SHA256};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::Profile;

use crate::cases::catalogue;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Suite {
    /// The version of rpki-conformance.
    pub version: String,
    /// A digest of its catalogue: each case's id, description, verdict, clauses and control.
    pub catalogue: String,
}

impl Suite {
    pub(crate) fn current() -> &'static Self {
        static CURRENT: LazyLock<Suite> =
            LazyLock::new(|| Suite { version: env!("CARGO_PKG_VERSION").into(), catalogue: digest_of_catalogue() });
        &CURRENT
    }
}

fn digest_of_catalogue() -> String {
    let mut digest = Context::new(&SHA256);
    for &profile in Profile::ALL.iter() {
        for case in catalogue::under(profile) {
            let clauses: Vec<&str> = case.violated(profile).iter().map(|clause| clause.id).collect();
            let line = format!(
                "{profile}\t{}\t{}\t{}\t{}\t{}\n",
                case.id(),
                case.description(),
                case.verdict(profile),
                clauses.join(" "),
                case.control(profile).unwrap_or_default()
            );
            digest.update(line.as_bytes());
        }
    }
    hex::encode(&digest.finish().as_ref()[..8])
}
