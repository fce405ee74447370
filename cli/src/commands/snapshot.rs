use std::collections::BTreeSet;
use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::Args;
use harness::Validator;
use harness::snapshot::Snapshots;

use super::Status;
use crate::arguments::{CaseOptions, ObjectOptions, ProfileOption, ValidatorOptions};
use crate::output::{note, print};
use crate::progress::Progress;

/// Record the decoded form of every case, or compare with what is recorded
#[derive(Args)]
#[command(after_help = "\
Examples:
  rpki-conformance snapshot decoded --validator rpki-client             records; run it again to compare
  rpki-conformance snapshot decoded --validator rpki-client --update    accepts the changes")]
pub struct Snapshot {
    /// The folder of snapshots, one text file a case
    #[arg(id = "snapshots", value_name = "DIR")]
    folder: PathBuf,
    /// Accept the changes
    #[arg(long)]
    update: bool,
    #[command(flatten)]
    cases: CaseOptions,
    #[command(flatten)]
    profile: ProfileOption,
    #[command(flatten)]
    validators: ValidatorOptions,
    #[command(flatten)]
    objects: ObjectOptions,
}

impl Snapshot {
    pub fn execute(self) -> Result<Status> {
        let mut selection = self.cases.selection(Some(self.profile.profile));
        selection.with_controls = false;
        let mut recipes = self.cases.recipes(&selection)?;
        recipes.retain(|recipe| !recipe.is_scenario());
        if recipes.is_empty() {
            bail!("only scenarios are chosen, and those have no object of their own to decode\nchoose cases")
        }
        let progress = Progress::start("decoding", None)?;
        let validators =
            if self.validators.names_none() { vec![Validator::reference()] } else { self.validators.validators()? };
        let [validator] = &validators[..] else {
            bail!("a folder holds the snapshots of one decoder\nname one validator")
        };
        let (recorded, taken) = (
            Snapshots::recorded(&self.folder)?,
            Snapshots::take(&recipes, &self.objects.settings()?, self.profile.profile, validator)?,
        );
        drop(progress);
        // A snapshot of a user's own case is theirs to remove.
        let catalogue = generator::catalogue();
        let group = |id: &str| id.split_once('/').map(|(group, _)| group.to_owned());
        let own_groups: BTreeSet<_> = catalogue.iter().map(|recipe| group(recipe.id())).collect();
        let is_obsolete = |id: &str| {
            selection.patterns.is_empty()
                && own_groups.contains(&group(id))
                && catalogue.iter().chain(&recipes).all(|recipe| recipe.id() != id)
        };
        if self.update || recorded.count() == 0 {
            let differences = taken.updates(&recorded, &is_obsolete);
            taken.accept(&differences, &recorded, &self.folder)?;
            note(&format!(
                "recorded {} of {} snapshots in {}",
                differences.len(),
                taken.count(),
                self.folder.display()
            ));
            return Ok(Status::Clean);
        }
        let differences = taken.differences(&recorded, &is_obsolete);
        print(
            &differences
                .iter()
                .map(|difference| format!("== {}\n{}", difference.case, difference.text))
                .collect::<String>(),
        )?;
        let new = differences.iter().filter(|difference| difference.is_new).count();
        let (changed, compared) = (differences.len() - new, taken.count() - new);
        note(&match changed {
            0 => format!("all {compared} snapshots match"),
            _ => format!("{changed} of {compared} snapshots differ; --update accepts the changes"),
        });
        if new > 0 {
            note(&format!("new cases, or cases with new files, which were not compared: {new}; --update records them"));
        }
        Ok(Status::findings_if(changed > 0))
    }
}
