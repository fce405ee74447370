use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use clap::Args;
use harness::hunt::HuntOptions;
use spec::ObjectType;
use spec::Shard;

use super::Status;
use crate::arguments::{self, FetchOptions, ObjectOptions, ValidatorOptions};
use crate::output::DataOutput;
use crate::progress::Progress;

const DEFAULT_COUNT: u64 = 10_000;

/// Mutate valid objects, compare validators with the reference, and shrink each disagreement to a case file
#[derive(Args)]
#[command(after_help = "\
Examples:
  rpki-conformance hunt --out found --count 50000 --seed 1
  rpki-conformance hunt --out found --time 10m --validator fort")]
pub struct Hunt {
    /// A new or empty folder for what is found
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// How many mutants to try, in all shards together [default: 10000, unless --time is given]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    /// Stop after about this long: seconds, or as in 10m or 2h
    #[arg(long, value_parser = arguments::duration)]
    time: Option<Duration>,
    /// Only the Ith of N parts of the mutants
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    shard: Shard,
    /// The types to mutate [default: all that some validator knows]
    #[arg(long, value_name = "TYPES", value_delimiter = ',', value_parser = arguments::object_type())]
    types: Vec<ObjectType>,
    /// The files to mutate [default: all, or only objects with --types]
    #[arg(long, value_name = "FILES", value_delimiter = ',', value_parser = arguments::subject())]
    subjects: Vec<spec::index::Subject>,
    #[command(flatten)]
    fetch: FetchOptions,
    #[command(flatten)]
    output: DataOutput,
    #[command(flatten)]
    validators: ValidatorOptions,
    #[command(flatten)]
    objects: ObjectOptions,
}

impl Hunt {
    pub fn execute(self) -> Result<Status> {
        let options = HuntOptions {
            run: self.fetch.options(None),
            settings: self.objects.settings()?,
            count: self.count.or(self.time.is_none().then_some(DEFAULT_COUNT)),
            time: self.time,
            shard: self.shard,
            types: self.types,
            subjects: self.subjects,
        };
        let share = options.count.map(|count| self.shard.range(count)).map(|share| share.end - share.start);
        let progress = Progress::start("hunting", share)?;
        let summary =
            harness::hunt::hunt(&self.out, &self.validators.validators()?, &options, &|event| progress.listen(event))?;
        drop(progress);
        self.output.write(&summary, || summary.text(&self.out))?;
        Ok(if summary.is_interrupted { Status::Interrupted } else { Status::findings_if(summary.has_new_groups()) })
    }
}
