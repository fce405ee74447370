//! Users' own cases, in TOML: a type, edits on named nodes, and an expectation.
//! May use `settings`, `tree`, `objects`, `case` and `signing`.

mod custom_edit;
mod nodes;

use std::collections::{HashMap, HashSet};

use anyhow::{Context, Result, anyhow, bail};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::index::{Scope, SiblingFate, Verdict};
use spec::text::any_case;
use spec::{Clause, ObjectType, Profile};

pub use self::custom_edit::{CustomEdit, Operation};
pub use self::nodes::{node_paths, plain_trees};
use crate::case::{Kind, Marker, Recipe, Subject};
use crate::settings::Settings;
use crate::signing::case_files;

const FORMAT: u32 = 1;
const MAX_EDITS: usize = 1000;

/// A file of cases, for `--cases`.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CaseFile {
    #[serde(default = "first_format")]
    format: u32,
    case: Vec<CustomCase>,
}

fn first_format() -> u32 {
    1
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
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
    /// Whether the texts let the case cost other CAs their payloads, as a file that cannot be fetched may.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub others_may_be_lost: bool,
    /// Applied in order to the plain valid object of the type.
    #[serde(default, rename = "edit")]
    pub edits: Vec<CustomEdit>,
}

impl CaseFile {
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        let file: Self = toml::from_str(&spec::text::decode(bytes).map_err(|error| anyhow!(error))?)?;
        if file.format != FORMAT {
            bail!("it has format {}, and this version reads format {FORMAT}", file.format);
        }
        Ok(file)
    }

    pub fn new(cases: Vec<CustomCase>) -> Self {
        Self { format: FORMAT, case: cases }
    }

    pub fn to_toml(&self) -> Result<String> {
        Ok(toml::to_string(self)?)
    }

    /// The cases, each built once on trial so that a mistake shows before any work. They get folders and markers
    /// that none of `others` has.
    pub fn recipes(&self, others: &[Recipe]) -> Result<Vec<Recipe>> {
        let mut folders: HashMap<String, String> =
            others.iter().map(|other| (other.folder(), other.id.clone())).collect();
        let mut markers: HashSet<Marker> = others.iter().map(|other| other.marker).collect();
        let mut recipes: Vec<Recipe> = Vec::new();
        for case in &self.case {
            let mut recipe = case.recipe().with_context(|| format!("case {}", case.id))?;
            if let Some(other) = folders.insert(recipe.folder(), recipe.id.clone()) {
                bail!("the id {} is taken by the case {other}\ngive the case another", case.id);
            }
            while !markers.insert(recipe.marker) {
                recipe.marker = recipe.marker.next();
            }
            case_files(&Settings::default(), &recipe)?;
            recipes.push(recipe);
        }
        Ok(recipes)
    }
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
        }
    }

    pub(crate) fn recipe(&self) -> Result<Recipe> {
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
        if self.edits.len() > MAX_EDITS {
            bail!("it has {} edits, and the limit is {MAX_EDITS}", self.edits.len());
        }
        let mut recipe =
            Recipe::new(Kind::of(self.object_type, self.profile), self.id.clone(), self.description.clone());
        recipe.only_under(self.profile).scope(Scope::Issuer).expected.verdict = Some(self.verdict);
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
            bail!("its verdict is {}, but a clause that it violates obliges rejection", self.verdict);
        }
        for (number, edit) in (1..).zip(&self.edits) {
            recipe.edit_with(&edit.path, edit.op().with_context(|| format!("edit {number}"))?);
            if Subject::named_in(&edit.path).is_some() {
                recipe.scope(Scope::Repository).sibling(SiblingFate::Either);
            }
            let is_in_content = edit.path.split('.').next() == Some("content") || edit.path.starts_with("cms.encap");
            recipe.expected.allows_any_payload |= is_in_content;
        }
        if let Some(fate) = self.sibling {
            recipe.sibling(fate);
        }
        recipe.expected.others_may_be_lost = self.others_may_be_lost;
        Ok(recipe)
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
