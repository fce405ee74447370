use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use generator::{Contents, Random, Settings, Shard};
use spec::{ObjectType, Profile};

use super::Status;
use crate::arguments::{self, CaseOptions, ObjectOptions};
use crate::output::note;
use crate::progress::Progress;

/// Write the catalogue, your own cases or random objects as a signed repository
#[derive(Args)]
#[command(after_help = "\
Examples:
  rpki-conformance generate --out corpus
  rpki-conformance generate --out big --count 100000 --seed 7 --types roa,aspa --broken 10")]
pub struct Generate {
    /// The folder to write; an earlier corpus in it is replaced
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[command(flatten)]
    cases: CaseOptions,
    /// Only the cases of one profile [default: both; with --count, current]
    #[arg(long, value_parser = arguments::profile())]
    profile: Option<Profile>,
    /// Only the Ith of N parts of the cases
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    shard: Shard,
    /// Make this many random objects in place of the catalogue
    #[arg(long, value_name = "N", conflicts_with_all = ["case", "cases"], value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    /// The types of the random objects [default: all]
    #[arg(long, value_name = "TYPES", requires = "count", value_delimiter = ',', value_parser = arguments::object_type())]
    types: Vec<ObjectType>,
    /// The share of random objects that get one fault from the catalogue
    #[arg(long, value_name = "PERCENT", requires = "count", default_value_t = 50, value_parser = clap::value_parser!(u8).range(0..=100))]
    broken: u8,
    #[command(flatten)]
    objects: ObjectOptions,
}

impl Generate {
    pub fn execute(self) -> Result<Status> {
        let settings = self.objects.settings()?;
        let Some(count) = self.count else {
            let mut selection = self.cases.selection(self.profile);
            selection.shard = self.shard;
            let cases = self.cases.recipes(&selection)?;
            return self.write(&settings, Contents { cases: &cases, bulk: None }, cases.len() as u64);
        };
        let random = Random::new(settings.seed, self.profile.unwrap_or_default(), &self.types, self.broken);
        let numbers = self.shard.range(count);
        let total = (numbers.end - numbers.start).saturating_add(random.controls().len() as u64);
        self.write(&settings, Contents { cases: random.controls(), bulk: Some(&random.bulk(count, numbers)?) }, total)
    }

    fn write(&self, settings: &Settings, contents: Contents<'_>, cases: u64) -> Result<Status> {
        let progress = Progress::start("generating", Some(cases))?;
        let files = generator::generate(&self.out, settings, contents, &|count| progress.advance(count))?;
        drop(progress);
        note(&format!("wrote {cases} cases in {files} files to {}", self.out.display()));
        Ok(Status::Clean)
    }
}
