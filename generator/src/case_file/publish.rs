//! Which of a case's four files are not simply published and listed.

use anyhow::{Result, bail};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::text::any_case;

use crate::case::{Publication, Target};

#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Publish {
    #[serde(deserialize_with = "any_case")]
    object: Publication,
    #[serde(deserialize_with = "any_case")]
    ca: Publication,
    #[serde(deserialize_with = "any_case")]
    crl: Publication,
    /// Only `listed` and `missing` are allowed, because a manifest does not list itself.
    #[serde(deserialize_with = "any_case")]
    manifest: Publication,
}

impl Publish {
    pub fn departures(&self) -> impl Iterator<Item = (Target, Publication)> + use<> {
        let all = [self.object, self.ca, self.crl, self.manifest];
        Target::ALL.into_iter().zip(all).filter(|&(_, how)| how != Publication::Listed)
    }

    pub fn check(&self) -> Result<()> {
        if !matches!(self.manifest, Publication::Listed | Publication::Missing) {
            bail!("`publish.manifest` can only be \"listed\" (published as usual) or \"missing\" (not published)");
        }
        Ok(())
    }
}
