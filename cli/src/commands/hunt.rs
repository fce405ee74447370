use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use clap::Args;
use harness::gate::{FailOn, Waivers};
use harness::hunt::{Baseline, HuntGate, HuntOptions, fresh_seed};
use spec::ObjectType;
use spec::Shard;

use super::Status;
use crate::arguments::{self, FetchOptions, ObjectOptions, ValidatorOptions};
use crate::output::{DataFormat, DataOutput, note};
use crate::progress::Progress;

const DEFAULT_COUNT: u64 = 10_000;

/// Mutate valid objects, compare validators with the reference, and shrink each disagreement to a case file
#[derive(Args)]
#[command(after_help = "\
Examples:
  rpki-conformance hunt --out found --count 50000 --seed 1
  rpki-conformance hunt --out found --time 10m --validator fort
  rpki-conformance hunt --out tonight --time 1h --fresh-seed --baseline last-night")]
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
    /// Take a random seed, and print it
    #[arg(long, conflicts_with = "seed")]
    fresh_seed: bool,
    /// The folder or the summary.json of an earlier hunt, whose causes fail nothing; may be repeated
    #[arg(long, value_name = "PATH")]
    baseline: Vec<PathBuf>,
    /// A TOML file of failures that you accept, and so fail nothing
    #[arg(long, value_name = "FILE")]
    waivers: Option<PathBuf>,
    /// Exit with 1 only for this severity and those before it; `change` also fails on what the texts permit
    #[arg(long, value_name = "SEVERITY", default_value = "encoding", value_parser = arguments::fail_on())]
    fail_on: FailOn,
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
            settings: if self.fresh_seed {
                self.objects.settings_with_seed(fresh_seed())?
            } else {
                self.objects.settings()?
            },
            count: self.count.or(self.time.is_none().then_some(DEFAULT_COUNT)),
            time: self.time,
            shard: self.shard,
            types: self.types,
            subjects: self.subjects,
        };
        let gate = HuntGate {
            baseline: Baseline::load(&self.baseline, options.run.profile)?,
            waivers: self.waivers.as_deref().map(Waivers::load).transpose()?,
            fail_on: self.fail_on,
        };
        if self.fresh_seed {
            // At once, so that the log of a job that is killed has it too.
            note(&format!("the seed is {0}; --seed {0} repeats this hunt", options.settings.seed));
        }
        let share = options.count.map(|count| self.shard.range(count)).map(|share| share.end - share.start);
        let progress = Progress::start("hunting", share)?;
        let summary = harness::hunt::hunt(&self.out, &self.validators.validators()?, &options, &gate, &|event| {
            progress.listen(event)
        })?;
        drop(progress);
        self.output.write(&summary, || summary.text(&self.out))?;
        // A CI log should say why the job failed, even where the summary went to a file.
        let is_gated = !self.baseline.is_empty() || self.waivers.is_some() || self.fail_on != FailOn::default();
        if summary.fails() && is_gated && (self.output.format != DataFormat::Text || self.output.is_file()) {
            note(&summary.text(&self.out));
        }
        Ok(if summary.is_interrupted { Status::Interrupted } else { Status::findings_if(summary.fails()) })
    }
}
