//! How a validator is given SLURM files.

use anyhow::{Result, bail};
use schemars::JsonSchema;
use serde::Deserialize;

use super::template::{Placeholder, Template};

/// How to pass SLURM files. The validator must apply them to its output, as it does to the data that it sends to
/// routers.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Slurm {
    /// The arguments that pass one file, `{slurm}`. They are inserted at `{transport}`.
    arguments: Vec<Template>,
    /// The arguments that pass several files, if the validator supports that. With `{slurm}`, they are repeated for
    /// each file. With `{slurm_folder}`, the folder that contains the files, they are passed once.
    several_files: Option<Vec<Template>>,
    /// Whether the validator supports SLURM version 2, which adds ASPA.
    #[serde(default)]
    pub version_2: bool,
    /// Whether the arguments are for the second program of [daemon], and not for the validator.
    #[serde(default)]
    pub of_rtr_server: bool,
}

impl Slurm {
    pub(super) fn check(&self, has_rtr_server: bool) -> Result<()> {
        let names_files = |arguments: &[Template]| {
            arguments
                .iter()
                .any(|argument| argument.uses(Placeholder::Slurm) || argument.uses(Placeholder::SlurmFolder))
        };
        if !names_files(&self.arguments) {
            bail!("the `arguments` of [slurm] must contain {{slurm}}");
        }
        if !self.several_files.as_deref().is_none_or(names_files) {
            bail!("`several_files` must contain {{slurm}} or {{slurm_folder}}");
        }
        if self.of_rtr_server && !has_rtr_server {
            bail!("`of_rtr_server` needs a `program` under [daemon]");
        }
        Ok(())
    }

    pub(super) fn templates(&self) -> impl Iterator<Item = &Template> {
        self.arguments.iter().chain(self.several_files.iter().flatten())
    }

    pub fn takes_several_files(&self) -> bool {
        self.several_files.is_some()
    }

    /// The arguments for the files with these names in `{slurm_folder}`.
    pub fn arguments_for(&self, names: &[String]) -> Vec<Template> {
        let arguments = self.several_files.as_ref().filter(|_| names.len() > 1).unwrap_or(&self.arguments);
        let is_repeated = arguments.iter().any(|argument| argument.uses(Placeholder::Slurm));
        let names = names.iter().take(if is_repeated { usize::MAX } else { 1 });
        names.flat_map(|name| arguments.iter().map(|argument| argument.with_slurm_file(name))).collect()
    }
}

#[test]
fn the_arguments_are_repeated_for_each_file_and_stand_once_for_a_folder() {
    let words = |several: &str, count: usize| {
        let slurm: Slurm =
            toml::from_str(&format!("arguments = ['-x', '{{slurm}}']\nseveral_files = [{several}]")).unwrap();
        let names = ["a".to_owned(), "b".to_owned()];
        Vec::from_iter(slurm.arguments_for(&names[..count]).iter().map(Template::to_string)).join(" ")
    };
    assert_eq!(words("'--file={slurm}'", 2), "--file={slurm_folder}/a --file={slurm_folder}/b");
    assert_eq!(words("'-d', '{slurm_folder}'", 2), "-d {slurm_folder}");
    assert_eq!(words("'-d', '{slurm_folder}'", 1), "-x {slurm_folder}/a");
    assert_eq!(words("'-d', '{slurm_folder}'", 0), "");
}
