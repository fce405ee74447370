//! One case as it stands in a case file.

use anyhow::{Context, Result, anyhow, bail};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::index::{Scope, SiblingFate, Verdict};
use spec::text::any_case;
use spec::{Clause, ObjectType, Profile};

use super::CustomEdit;
use super::custom_step::{CustomStep, add_steps};
use super::further_file::FurtherFile;
use super::publish::Publish;
use super::second_ca::SecondCa;
use super::stated_payloads::StatedPayloads;
use super::text_edit::TextEdit;
use crate::case::{Kind, Marker, Publication, Recipe, Repository, Role, Target};

const MAX_EDITS: usize = 1000;
const MAX_FILES: usize = 100;

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CustomCase {
    /// Two names joined by a slash, such as `mine/providers-swapped`.
    pub id: String,
    #[serde(rename = "type", deserialize_with = "any_case")]
    pub object_type: ObjectType,
    #[serde(default)]
    pub description: String,
    #[serde(default, deserialize_with = "any_case")]
    pub profile: Profile,
    #[serde(deserialize_with = "any_case")]
    pub verdict: Verdict,
    /// Ids of clauses, by which findings are grouped.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub violates: Vec<String>,
    /// By default `kept`, or `either` where the CA's own files are edited.
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "any_case")]
    pub sibling: Option<SiblingFate>,
    /// Whether the specifications allow a validator to drop other CAs' payloads because of this case, for example when
    /// a file cannot be fetched.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub others_may_be_lost: bool,
    /// Applied in order to the simplest valid object of the type.
    #[serde(default, rename = "edit")]
    pub edits: Vec<CustomEdit>,
    /// How the object, CA certificate, CRL and manifest are published. By default, each is published normally.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    publish: Option<Publish>,
    /// Further files in the object's publication point.
    #[serde(default, rename = "file", skip_serializing_if = "Vec::is_empty")]
    files: Vec<FurtherFile>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    second_ca: Option<SecondCa>,
    /// All payloads that the validator must output if it accepts the object, except those of the sibling.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    payloads: Option<StatedPayloads>,
    /// The payloads that the validator must output if it rejects the object, except those of the sibling.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    if_rejected: Option<StatedPayloads>,
    /// Edits of the TAL, for a case with steps. Each must apply both with an rsync and with an https URI.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    tal: Vec<TextEdit>,
    /// Steps make the case a scenario. The validator runs once for each step, and keeps its cache between them.
    #[serde(default, rename = "step", skip_serializing_if = "Vec::is_empty")]
    steps: Vec<CustomStep>,
}

impl CustomCase {
    pub(crate) fn new(id: String, object_type: ObjectType, profile: Profile, edits: Vec<CustomEdit>) -> Self {
        Self {
            id,
            object_type,
            description: String::new(),
            profile,
            verdict: Verdict::Either,
            violates: Vec::new(),
            sibling: None,
            others_may_be_lost: false,
            edits,
            publish: None,
            files: Vec::new(),
            second_ca: None,
            tal: Vec::new(),
            payloads: None,
            if_rejected: None,
            steps: Vec::new(),
        }
    }

    pub(crate) fn recipe(&self) -> Result<Recipe> {
        self.check_bounds()?;
        let mut recipe =
            Recipe::new(Kind::of(self.object_type, self.profile), self.id.clone(), self.description.clone());
        recipe.only_under(self.profile).scope(Scope::Issuer).expected.verdict = Some(self.verdict);
        self.add_clauses(&mut recipe)?;
        if !self.steps.is_empty() {
            self.require_only_steps()?;
            return add_steps(&mut recipe, &self.steps, &self.tal).map(|()| recipe);
        } else if !self.tal.is_empty() {
            bail!("a case with `tal` needs a step, whose `permits` lists the outputs that are allowed");
        }
        for (number, edit) in (1..).zip(&self.edits) {
            recipe.edit_with(&edit.path, edit.op().with_context(|| format!("edit {number}"))?);
        }
        self.add_publication(&mut recipe)?;

        let edited = self.edits.iter().map(CustomEdit::target).find(|&target| target != Target::Object);
        let unpublished = || self.departures().map(|(target, _)| target).find(|&target| target != Target::Object);
        let above = edited.or_else(unpublished);
        recipe.subject = above.unwrap_or(Target::Object).subject();
        recipe.spares_payloads = Some(self.spares_payloads());
        let mut publications = self.departures().map(|(_, how)| how).chain(self.files.iter().map(|file| file.publish));
        let fails_fetch = publications.any(|how| matches!(how, Publication::Missing | Publication::Mismatched));
        let endangers_point = above.is_some() || fails_fetch;
        if let Some(fate) = self.sibling.or(endangers_point.then_some(SiblingFate::Either)) {
            recipe.sibling(fate);
        }
        if endangers_point || self.publish.is_some() || !self.files.is_empty() || self.second_ca.is_some() {
            recipe.scope(Scope::Repository);
        }
        let shares_fate = recipe.expected.sibling.is_some_and(|fate| fate != SiblingFate::Kept);
        self.add_files(&mut recipe, &self.files, if shares_fate { Role::UnderTest } else { Role::Companion }, |_| 0)?;
        if let Some(second) = &self.second_ca {
            let added = second.add_to(&mut recipe);
            added
                .and_then(|()| self.add_files(&mut recipe, &second.files, Role::Companion, SecondCa::index))
                .context("in `second_ca`")?;
        }
        self.add_payloads(&mut recipe)?;
        recipe.expected.others_may_be_lost = self.others_may_be_lost;
        Ok(recipe)
    }

    /// How many octets its edits put in. Those of a step count once for each step, since any may repeat it.
    pub(super) fn added_octets(&self) -> usize {
        let of_files = self.all_files().flat_map(|file| &file.edits);
        let of_second_ca = self.second_ca.iter().flat_map(|second| &second.edits);
        let once = self.edits.iter().chain(of_files).chain(of_second_ca).map(CustomEdit::added_octets);
        let of_steps = self.steps.iter().flat_map(|step| &step.edits);
        let repeated = of_steps.map(|edit| edit.added_octets().saturating_mul(self.steps.len()));
        once.chain(repeated).fold(0, usize::saturating_add)
    }

    /// Whether every file that payloads rest on is published, with the hash that its manifest gives.
    fn spares_payloads(&self) -> bool {
        let is_withheld = |how: Publication| matches!(how, Publication::Missing | Publication::Mismatched);
        let edits_hash =
            |edit: &CustomEdit| edit.path.starts_with("manifest.content.files.") && edit.path.contains(".hash");
        self.second_ca.is_none()
            && !self.departures().any(|(_, how)| is_withheld(how))
            && !self.files.iter().any(|file| file.is_object() && is_withheld(file.publish))
            && !self.edits.iter().any(edits_hash)
    }

    /// Apart from the rest, since the marker is chosen last. No seed makes a difference to it.
    pub(super) fn check_payloads(&self, marker: Marker) -> Result<()> {
        for (key, stated) in [("payloads", &self.payloads), ("if_rejected", &self.if_rejected)] {
            stated.as_ref().map(|stated| stated.facts(marker, 0)).transpose().with_context(|| format!("in `{key}`"))?;
        }
        let mut of_steps = self.steps.iter().flat_map(CustomStep::stated_payloads);
        of_steps.try_for_each(|stated| stated.facts(marker, 0).map(drop)).context("in `permits`")
    }

    fn require_only_steps(&self) -> Result<()> {
        let keys = [
            ("edit", !self.edits.is_empty()),
            ("publish", self.publish.is_some()),
            ("file", !self.files.is_empty()),
            ("second_ca", self.second_ca.is_some()),
            ("payloads", self.payloads.is_some()),
            ("if_rejected", self.if_rejected.is_some()),
            ("sibling", self.sibling.is_some()),
            ("others_may_be_lost", self.others_may_be_lost),
        ];
        if let Some((key, _)) = keys.into_iter().find(|&(_, is_given)| is_given) {
            bail!("a case with steps cannot have `{key}`\neach step has its own `edit`, `publish` and `permits`");
        }
        Ok(())
    }

    fn check_bounds(&self) -> Result<()> {
        let is_name = |name: &str| {
            name.split('-')
                .all(|word| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_'))
        };
        if self.id.len() > 100 || !self.id.split_once('/').is_some_and(|(group, name)| is_name(group) && is_name(name))
        {
            bail!(
                "the id must be like mine/providers-swapped: two names of letters, digits and single hyphens, in at most 100 characters"
            );
        }
        let of_steps = self.steps.iter().map(CustomStep::edit_count).chain([self.tal.len()]);
        let of_files =
            self.all_files().map(|file| &file.edits).chain(self.second_ca.iter().map(|second| &second.edits));
        let edits: usize = of_files.chain([&self.edits]).map(Vec::len).chain(of_steps).sum();
        if edits > MAX_EDITS {
            bail!("it has {edits} edits, and the limit is {MAX_EDITS}");
        }
        if self.all_files().count() > MAX_FILES {
            bail!("it has {} further files, and the limit is {MAX_FILES}", self.all_files().count());
        }
        Ok(())
    }

    fn add_clauses(&self, recipe: &mut Recipe) -> Result<()> {
        for id in &self.violates {
            let clause = clause(id, self.profile)?;
            // A case may follow a text as it was published, and then keeps its verdict.
            let is_amended = clause.under(self.profile).is_some_and(|binding| binding.erratum.is_some());
            if is_amended && self.verdict != Verdict::Reject && clause.obliges_rejection(self.profile) {
                recipe.exercises(clause);
            } else {
                recipe.violates(clause);
            }
        }
        if recipe.verdict(self.profile) != self.verdict {
            bail!(
                "its verdict is {}, but it violates a clause that requires rejection\n\
                 set `verdict` to reject, or correct `violates`",
                self.verdict
            );
        }
        Ok(())
    }

    fn all_files(&self) -> impl Iterator<Item = &FurtherFile> {
        self.files.iter().chain(self.second_ca.iter().flat_map(|second| &second.files))
    }

    fn departures(&self) -> impl Iterator<Item = (Target, Publication)> {
        self.publish.iter().flat_map(Publish::departures)
    }

    fn add_publication(&self, recipe: &mut Recipe) -> Result<()> {
        self.publish.iter().try_for_each(Publish::check)?;
        for (target, how) in self.departures() {
            recipe.with(move |repository| {
                // The trust anchor's manifest is that of all other cases too.
                if target == Target::Ca {
                    repository.parent();
                }
                repository.file(0, target).publication = how;
            });
        }
        Ok(())
    }

    fn add_files(
        &self,
        recipe: &mut Recipe,
        files: &[FurtherFile],
        role: Role,
        ca: fn(&mut Repository) -> usize,
    ) -> Result<()> {
        for file in files {
            let name = spec::text::printable(&file.name);
            // The two CAs may share a folder.
            if self.all_files().filter(|other| other.name.eq_ignore_ascii_case(&file.name)).count() > 1 {
                bail!("two files are named {name}");
            }
            file.add_to(recipe, self.profile, role, ca).with_context(|| format!("file {name}"))?;
            let is_stated = (self.verdict == Verdict::Reject || self.payloads.is_some())
                && (self.verdict == Verdict::Accept || role == Role::UnderTest || self.if_rejected.is_some());
            if file.has_unknown_payloads() && !is_stated {
                bail!(
                    "the eContent of {name} is edited, so the expected payloads are unknown\n\
                     list them in `payloads` and `if_rejected`"
                );
            }
        }
        Ok(())
    }

    fn add_payloads(&self, recipe: &mut Recipe) -> Result<()> {
        if self.verdict == Verdict::Reject && self.payloads.is_some() {
            bail!(
                "a case that must be rejected cannot have `payloads`\n\
                 list the payloads of its other files in `if_rejected`"
            );
        }
        recipe.expected.allows_any_payload =
            self.payloads.is_none() && self.edits.iter().any(|edit| edit.is_in_content(self.object_type));
        if self.payloads.is_some() || self.if_rejected.is_some() {
            let (accepted, rejected) = (self.payloads.clone(), self.if_rejected.clone());
            recipe.with(move |repository| {
                let (marker, seed) = (repository.marker, repository.seed);
                let facts = |stated: &Option<StatedPayloads>| stated.as_ref()?.facts(marker, seed).ok();
                repository.if_accepted = facts(&accepted).or(repository.if_accepted.take());
                repository.if_rejected = facts(&rejected).or(repository.if_rejected.take());
            });
        }
        Ok(())
    }
}

fn clause(id: &str, profile: Profile) -> Result<&'static Clause> {
    let mut known = spec::clauses::all();
    known.retain(|clause| clause.under(profile).is_some());
    known.iter().copied().find(|clause| clause.id == id).ok_or_else(|| {
        let nearest = spec::text::nearest(id, known.iter().map(|clause| clause.id));
        anyhow!("the {profile} profile has no clause `{id}`; the nearest are {}", nearest.join(", "))
    })
}
