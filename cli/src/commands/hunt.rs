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

/// Fuzz validators against the reference validator, and reduce each disagreement to a small case file
#[derive(Args)]
#[command(after_help = "\
Examples:
  rpki-conformance hunt --out found --count 50000 --seed 1
  rpki-conformance hunt --out found --time 10m --validator fort
  rpki-conformance hunt --out tonight --time 1h --fresh-seed --baseline last-night")]
pub struct Hunt {
    /// A new or empty folder for the results
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// How many mutants (randomly edited files) to try, over all shards [default: 10000, unless --time is given]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    /// Stop after about this long (seconds, or a duration such as 10m or 2h)
    #[arg(long, value_parser = arguments::duration)]
    time: Option<Duration>,
    /// Split the mutants into N shards, and try only shard I
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    shard: Shard,
    /// The object types to mutate [default: every type that at least one of the validators supports]
    #[arg(long, value_name = "TYPES", value_delimiter = ',', value_parser = arguments::object_type())]
    types: Vec<ObjectType>,
    /// The kinds of file to mutate [default: all; if --types is given, only objects]
    #[arg(long, value_name = "FILES", value_delimiter = ',', value_parser = arguments::subject())]
    subjects: Vec<spec::index::Subject>,
    /// Use a random seed, and print it
    #[arg(long, conflicts_with = "seed")]
    fresh_seed: bool,
    /// The folder or summary.json of an earlier hunt; disagreements found there do not cause exit status 1; may be
    /// repeated
    #[arg(long, value_name = "PATH")]
    baseline: Vec<PathBuf>,
    /// A TOML file of known failures that should not cause exit status 1
    #[arg(long, value_name = "FILE")]
    waivers: Option<PathBuf>,
    /// Exit with 1 only for this severity or worse (listed worst first); `change` also includes disagreements that the
    /// specifications permit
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
            note(&format!("the seed is {0}; pass --seed {0} to repeat this hunt", options.settings.seed));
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
