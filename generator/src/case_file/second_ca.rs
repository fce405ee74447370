//! A CA that a case has beside its own, under the same issuer.

use anyhow::{Context, Result, bail};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::CustomEdit;
use super::further_file::FurtherFile;
use super::publish::Publish;
use crate::case::{Recipe, Repository, Target};

/// A second CA. It holds the same resources as the case's CA, and has no object but its `file`s.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct SecondCa {
    /// Whether it has the same key as the case's CA.
    same_key: bool,
    /// Whether it publishes in the folder of the case's CA, as `new-ca.mft` and `new-ca.crl`.
    same_folder: bool,
    /// Edits of its `ca`, `crl` and `manifest`.
    #[serde(rename = "edit")]
    pub(super) edits: Vec<CustomEdit>,
    publish: Publish,
    #[serde(rename = "file")]
    pub(super) files: Vec<FurtherFile>,
}

impl SecondCa {
    /// Its index, once it is added.
    pub(super) fn index(repository: &mut Repository) -> usize {
        let folder = format!("{}--second", repository.ca().folder);
        repository.cas.iter().position(|ca| ca.folder == folder).unwrap_or_else(|| {
            // The trust anchor's manifest is that of all other cases too.
            repository.parent();
            repository.add_ca("second")
        })
    }

    pub(super) fn add_to(&self, recipe: &mut Recipe) -> Result<()> {
        self.publish.check()?;
        if self.publish.departures().any(|(target, _)| target == Target::Object) {
            bail!(
                "a second CA has no `object`, so its `publish` cannot name one\nset `publish` on each `file` instead"
            );
        }
        let own = self.clone();
        recipe.with(move |repository| {
            let (index, folder) = (Self::index(repository), repository.ca().folder.clone());
            own.publish.departures().for_each(|(target, how)| repository.file(index, target).publication = how);
            if own.same_folder {
                repository.cas[index].join(&folder);
            }
            repository.cas[index].certificate.key_of = own.same_key.then_some(folder);
        });
        for (number, edit) in (1..).zip(&self.edits) {
            let op = edit.op().with_context(|| format!("edit {number}"))?;
            let Some((target, path)) = Target::named_in(&edit.path) else {
                bail!("the path of edit {number} must start with `ca`, `crl` or `manifest`");
            };
            let path = path.to_owned();
            recipe.with(move |repository| {
                let (index, op) = (Self::index(repository), op(repository.marker));
                repository.file(index, target).edit(&path, op);
            });
        }
        Ok(())
    }
}
