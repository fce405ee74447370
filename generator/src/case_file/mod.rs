//! Users' own cases, in TOML: a type, edits on named nodes, and an expectation.
//! May use `settings`, `tree`, `objects`, `case` and `signing`.

mod custom_case;
mod custom_edit;
mod custom_step;
mod further_file;
mod nodes;
mod publish;
mod second_ca;
mod stated_payloads;
mod text_edit;

use std::collections::{HashMap, HashSet};

use anyhow::{Context, Result, anyhow, bail};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use self::custom_case::CustomCase;
pub use self::custom_edit::{CustomEdit, Operation};
pub use self::nodes::{node_paths, plain_trees};
use crate::case::{Marker, Recipe};
use crate::settings::Settings;
use crate::signing::case_files;

const FORMAT: u32 = 1;
/// The octets that all edits of a file put in. They are held for as long as the cases are.
const MAX_ADDED_OCTETS: usize = 64 << 20;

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

    /// The cases, each built once so that a mistake shows before any work. They get folders and markers that none
    /// of `others` has.
    pub fn recipes(&self, others: &[Recipe]) -> Result<Vec<Recipe>> {
        let added = self.case.iter().map(CustomCase::added_octets).fold(0, usize::saturating_add);
        if added > MAX_ADDED_OCTETS {
            bail!("its edits add {added} bytes, and the limit is {} MiB", MAX_ADDED_OCTETS >> 20);
        }
        let settings = Settings::for_case_file();
        let mut folders: HashMap<String, String> =
            others.iter().map(|other| (other.folder(), other.id.clone())).collect();
        let mut markers: HashSet<Marker> =
            others.iter().map(|other| other.marker).chain([Marker::of_canary()]).collect();
        let mut recipes: Vec<Recipe> = Vec::new();
        for case in &self.case {
            let mut recipe = case.recipe().with_context(|| format!("case {}", case.id))?;
            if let Some(other) = folders.insert(recipe.folder(), recipe.id.clone()) {
                bail!("the id {} clashes with the case {other}\nchoose another id", case.id);
            }
            while !markers.insert(recipe.marker) {
                recipe.marker = recipe.marker.next();
            }
            case.check_payloads(recipe.marker).with_context(|| format!("case {}", case.id))?;
            case_files(&settings, &recipe)?;
            recipes.push(recipe);
        }
        Ok(recipes)
    }
}
