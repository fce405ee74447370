use std::collections::BTreeSet;
use std::path::PathBuf;

use anyhow::{Result, anyhow, bail, ensure};
use clap::Args;
use generator::Recipe;
use harness::report::counted;
use harness::snapshot::{Change, ChangeKind, FILES_GROUP, Folder, Taken, changes};
use harness::{Event, Validator};
use spec::pattern::{Glob, glob};

use super::Status;
use crate::arguments::{CaseOptions, ObjectOptions, ProfileOption, ValidatorOptions};
use crate::inputs::read_by_relative_path;
use crate::output::{note, print};
use crate::progress::Progress;
use crate::review;

/// Record how a validator decodes the cases or your own files, or compare with an earlier recording
#[derive(Args)]
#[command(after_help = "\
Examples:
  rpki-conformance snapshot decoded --validator rpki-client             record; run it again to compare
  rpki-conformance snapshot decoded --validator rpki-client --check     compare in CI, and write nothing
  rpki-conformance snapshot decoded --validator rpki-client --review    accept or reject each change
  rpki-conformance snapshot decoded --files published/                  use your own files instead of cases")]
pub struct Snapshot {
    /// The folder of snapshots, one text file for each case or file
    #[arg(id = "snapshots", value_name = "DIR")]
    folder: PathBuf,
    /// Write nothing, and fail if a snapshot differs, is missing, or belongs to no case or file
    #[arg(long, group = "action")]
    check: bool,
    /// Show each change, and ask whether to accept, reject or skip it
    #[arg(long, group = "action")]
    review: bool,
    /// Accept all changes
    #[arg(long, group = "action")]
    update: bool,
    /// Use this file, or the RPKI files in this folder, instead of cases; may be repeated
    #[arg(long, value_name = "PATH", conflicts_with_all = ["case", "except", "cases"])]
    files: Vec<PathBuf>,
    #[command(flatten)]
    cases: CaseOptions,
    #[command(flatten)]
    profile: ProfileOption,
    #[command(flatten)]
    validators: ValidatorOptions,
    #[command(flatten)]
    objects: ObjectOptions,
}

/// The recorded snapshots that have no case or file.
#[derive(Default)]
struct Unmatched<'a> {
    /// Their case or file is gone.
    gone: Vec<&'a str>,
    /// They may be those of other case files or other `--files`, so only a review removes them.
    foreign: Vec<&'a str>,
}

impl Snapshot {
    pub fn execute(self) -> Result<Status> {
        if self.review {
            review::require_terminal()?;
        }
        let folder = Folder::open(&self.folder)?;
        let (taken, unmatched) =
            if self.files.is_empty() { self.take_cases(&folder)? } else { self.take_files(&folder)? };
        ensure!(
            taken.count() > 0,
            "the validator does not support the object type of any selected case\nselect other cases with --case"
        );

        let is_first_run = folder.ids().next().is_none() && !self.check && !self.review;
        if self.update || is_first_run {
            return self.record(&folder, &taken, &unmatched);
        }
        let mut obsolete = unmatched.gone;
        if self.check || self.review {
            obsolete.extend(unmatched.foreign);
        }
        let changes = changes(&taken, &folder, &obsolete);
        if self.review && !changes.is_empty() {
            return Ok(Status::findings_if(!review::review(&changes, &folder, &taken)?));
        }
        self.report(&changes, &taken)
    }

    fn validator(&self) -> Result<Validator> {
        if self.validators.names_none() {
            return Ok(Validator::reference());
        }
        let only = <[Validator; 1]>::try_from(self.validators.validators()?);
        only.map(|[one]| one).map_err(|_| {
            anyhow!("a snapshot folder is for one validator, and several were given\nname just one validator")
        })
    }

    fn take_cases<'a>(&self, folder: &'a Folder) -> Result<(Taken, Unmatched<'a>)> {
        let mut selection = self.cases.selection(Some(self.profile.profile));
        selection.with_controls = false;
        let (catalogue, own) = self.cases.files.load()?;
        let mut recipes = self.cases.files.choose(&selection, &catalogue, &own)?;
        recipes.retain(|recipe| !recipe.is_scenario());
        if recipes.is_empty() {
            bail!(
                "only scenarios are selected, and a scenario has no single object to decode\n\
                 select ordinary cases with --case"
            )
        }
        let progress = Progress::start("decoding", None)?;
        let listen = |event: Event<'_>| progress.listen(event);
        let taken =
            Taken::of_cases(&recipes, &self.objects.settings()?, self.profile.profile, &self.validator()?, &listen)?;

        let globs = |patterns: &[String]| -> Vec<Glob> { patterns.iter().flat_map(|pattern| glob(pattern)).collect() };
        let (chosen, left_out) = (globs(&selection.patterns), globs(&selection.except));
        let matches = |globs: &[Glob], id: &str| globs.iter().any(|glob| glob.is_match(id));
        let known: BTreeSet<&str> = catalogue.iter().chain(&own).map(Recipe::id).collect();
        let groups: BTreeSet<&str> = catalogue.iter().map(|recipe| group_of(recipe.id())).collect();
        let mut unmatched = Unmatched::default();
        for id in folder.ids().filter(|id| !known.contains(id) && !matches(&left_out, id)) {
            if chosen.is_empty() && groups.contains(group_of(id)) {
                unmatched.gone.push(id);
            } else if chosen.is_empty() || matches(&chosen, id) {
                unmatched.foreign.push(id);
            }
        }
        Ok((taken, unmatched))
    }

    fn take_files<'a>(&self, folder: &'a Folder) -> Result<(Taken, Unmatched<'a>)> {
        let settings = self.objects.settings()?;
        let options = reference::Options::new(self.profile.profile, jiff::Timestamp::now(), settings.content_types);
        let files = read_by_relative_path(&self.files, &options)?;
        let progress = Progress::start("decoding", Some(files.len() as u64))?;
        let listen = |event: Event<'_>| progress.listen(event);
        let taken = Taken::of_files(&files, &settings, self.profile.profile, &self.validator()?, &listen)?;

        let has_folder = self.files.iter().any(|path| path.is_dir());
        let unmatched = folder.ids().filter(|id| !taken.has(id));
        let (gone, foreign) = unmatched.partition(|id| has_folder && id.starts_with(FILES_GROUP));
        Ok((taken, Unmatched { gone, foreign }))
    }

    fn record(&self, folder: &Folder, taken: &Taken, unmatched: &Unmatched<'_>) -> Result<Status> {
        let outdated = folder.outdated(taken);
        folder.accept(&[&outdated[..], &unmatched.gone].concat(), taken)?;
        note(&format!(
            "recorded {} of {} in {}",
            outdated.len(),
            counted(taken.count(), "snapshot"),
            self.folder.display()
        ));
        if !unmatched.gone.is_empty() {
            note(&format!("removed {} whose case or file no longer exists", counted(unmatched.gone.len(), "snapshot")));
        }
        if !unmatched.foreign.is_empty() {
            let count = counted(unmatched.foreign.len(), "snapshot");
            note(&format!(
                "kept {count} of other cases or files; --check fails on such snapshots, and --review can remove them"
            ));
        }
        Ok(Status::Clean)
    }

    fn report(&self, changes: &[Change], taken: &Taken) -> Result<Status> {
        let count = |kind: ChangeKind| -> usize {
            changes.iter().filter(|change| change.kind == kind).map(|change| change.ids().len()).sum()
        };
        // A release may change a case of the catalogue. Any other case or file changes only by its owner's hand.
        let is_own = !self.files.is_empty() || !self.cases.files.files.is_empty();
        let (edited, missing) = (count(ChangeKind::Edited), count(ChangeKind::Missing));
        let of_release = if is_own { 0 } else { edited };
        if edited + missing == taken.count() && of_release > 0 {
            bail!(
                "nothing could be compared, because the snapshots in {} were recorded from different input files\n\
                 use the same --seed, --keys and --base-uri as when you recorded them, or accept the new files with \
                 --review or --update",
                self.folder.display()
            );
        }
        if missing == taken.count() && !self.check {
            bail!(
                "nothing could be compared, because {} has no snapshot of any selected case or file\n\
                 record them with --update",
                self.folder.display()
            );
        }
        print(&changes.iter().map(|change| change.text(0)).collect::<String>())?;

        let not_compared = if self.check { missing } else { missing + of_release };
        let compared = taken.count() - not_compared;
        let differing = count(ChangeKind::Decoded) + edited + missing - not_compared;
        let obsolete = count(ChangeKind::Obsolete);
        let fails = differing + obsolete > 0 || (self.check && missing > 0);
        if differing > 0 {
            let verb = if differing == 1 { "differs" } else { "differ" };
            note(&format!("{differing} of {} {verb}", counted(compared, "snapshot")));
        } else if compared == 1 {
            note("1 snapshot was compared, and it matches");
        } else if compared > 1 {
            note(&format!("all {compared} snapshots match"));
        }
        for (number, what) in [
            (missing, "snapshots that are missing"),
            (
                not_compared - missing,
                "cases that were not compared, because this release generates different files for them",
            ),
            (
                count(ChangeKind::Incomplete),
                "snapshots from an earlier release that do not cover all files of their case",
            ),
            (obsolete, "snapshots that belong to no current case or file"),
        ] {
            if number > 0 {
                note(&format!("{what}: {number}"));
            }
        }
        if !changes.is_empty() {
            note(&format!(
                "use --review to go through these ({}, with identical ones grouped), or --update to accept everything",
                counted(changes.len(), "change")
            ));
        }
        Ok(Status::findings_if(fails))
    }
}

fn group_of(id: &str) -> &str {
    id.split_once('/').map_or(id, |(group, _)| group)
}
