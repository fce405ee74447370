use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::{ArgGroup, Args};
use generator::{Contents, Random, Settings};
use harness::report::counted;
use harness::vectors::{self, Vectors};
use spec::{Profile, Shard, SignedType};

use super::Status;
use crate::arguments::{self, CaseOptions, ObjectOptions};
use crate::output::{Destination, note};
use crate::progress::Progress;

/// Write the built-in cases, your own cases or random objects as a signed repository, or as test vectors
#[derive(Args)]
#[command(group = ArgGroup::new("place").required(true), after_help = "\
Examples:
  rpki-conformance generate --out corpus
  rpki-conformance generate --vectors vectors --case 'roa/*'
  rpki-conformance generate --out big --count 100000 --seed 7 --types roa,aspa --broken 10
  rpki-conformance generate --archive - --count 1000000 | gzip >big.tar.gz")]
pub struct Generate {
    /// Write the repository to this folder, replacing anything that `generate` wrote there before
    #[arg(long, value_name = "DIR", group = "place")]
    out: Option<PathBuf>,
    /// Write the repository to this tar file, or to standard output with -
    #[arg(long, value_name = "FILE", group = "place")]
    archive: Option<PathBuf>,
    /// Write test vectors to this folder instead of a repository, replacing any earlier vectors
    #[arg(long = "vectors", value_name = "DIR", group = "place")]
    vectors_folder: Option<PathBuf>,
    #[command(flatten)]
    cases: CaseOptions,
    /// Write only the cases of this profile [default: both; with --count, current]
    #[arg(long, value_parser = arguments::profile())]
    profile: Option<Profile>,
    /// Split the cases into N shards, and write only shard I
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    shard: Shard,
    /// Generate this many random objects instead of the built-in cases
    #[arg(long, value_name = "N", conflicts_with_all = ["case", "cases"], value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    /// The types of the random objects [default: all]
    #[arg(long, value_name = "TYPES", requires = "count", value_delimiter = ',', value_parser = arguments::signed_type())]
    types: Vec<SignedType>,
    /// The percentage of random objects that get a fault, taken from one of the built-in cases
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
            return self.write(
                &settings,
                Contents { cases: &cases, bulk: None, shard: self.shard },
                cases.len() as u64,
            );
        };
        let random = Random::new(settings.seed, self.profile.unwrap_or_default(), &self.types, self.broken);
        let numbers = self.shard.range(count);
        if self.vectors_folder.is_some() && numbers.end - numbers.start > vectors::MAX_COUNT {
            bail!("the limit for --vectors is {} random objects\nask for fewer, or use --shard", vectors::MAX_COUNT);
        }
        let total = (numbers.end - numbers.start).saturating_add(random.controls().len() as u64);
        self.write(
            &settings,
            Contents { cases: random.controls(), bulk: Some(&random.bulk(count, numbers)?), shard: self.shard },
            total,
        )
    }

    fn write(&self, settings: &Settings, contents: Contents<'_>, cases: u64) -> Result<Status> {
        if let Some(folder) = &self.vectors_folder {
            return self.write_vectors(folder, settings, contents, cases);
        }
        let progress = Progress::start("generating", Some(cases))?;
        let advance = &|count| progress.advance(count);
        let file = self.archive.as_ref().filter(|path| path.as_os_str() != "-");
        let files = match (&self.out, file) {
            (Some(out), _) => generator::generate(out, settings, contents, advance)?,
            (None, None) if io::stdout().is_terminal() => {
                bail!(
                    "refusing to write a tar archive to a terminal\n\
                     redirect standard output, or pass a file name to --archive"
                )
            }
            (None, _) => Destination::new(file.cloned()).write_with(|out| {
                let files = generator::generate_archive(&mut *out, settings, contents, advance)?;
                Ok(out.sync().map(|()| files)?)
            })?,
        };
        drop(progress);
        let place = self.out.as_ref().or(file).map_or("standard output".into(), |path| path.to_string_lossy());
        note(&format!("wrote {} in {} to {place}", counted(cases as usize, "case"), counted(files as usize, "file")));
        Ok(Status::Clean)
    }

    fn write_vectors(&self, folder: &Path, settings: &Settings, contents: Contents<'_>, cases: u64) -> Result<Status> {
        let chosen = if self.count.is_some() { Some(self.profile.unwrap_or_default()) } else { self.profile };
        let profiles = chosen.map_or(Profile::ALL.into(), |profile| vec![profile]);
        let progress = Progress::start("generating", Some(cases))?;
        let made = Vectors::make(settings, contents, &profiles, &|count| progress.advance(count))?;
        drop(progress);
        vectors::write(folder, &made)?;
        for file in &made.files {
            let count = counted(file.vectors.len(), "vector");
            note(&format!("{}/{}: {count}", file.profile, spec::vectors::file_name(file.file_type)));
        }
        if made.left_out > 0 {
            note(&format!(
                "left out {} that can only be tested with a whole repository",
                counted(made.left_out, "case")
            ));
        }
        note(&format!("wrote the vectors and a README to {}", folder.display()));
        Ok(Status::Clean)
    }
}
