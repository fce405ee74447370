//! Asks a library with no fetcher about one object at a time.

use std::time::Instant;

use anyhow::Result;
use rayon::prelude::*;
use spec::index::{Case, Scope};

use super::{Answer, Conditions, Observation, Observations, Site};
use crate::cases::Stage;
use crate::system::log;
use crate::system::process::{self, Ending};
use crate::validator::External;
use crate::validator::Validator;
use crate::validator::adapter::{Placeholder, Values};

pub fn observe(
    validator: &Validator,
    External { adapter, .. }: &External,
    stage: &Stage<'_>,
    conditions: Conditions<'_>,
) -> Result<Observations> {
    let start = Instant::now();
    let site = Site::prepare(validator, stage, &stage.repository(), conditions.profile, conditions.transport)?;
    let reach =
        if adapter.uses(Placeholder::Issuer) && adapter.uses(Placeholder::Crl) { Scope::Issuer } else { Scope::Object };
    let ask = |case: &&Case| -> Result<Observation> {
        let (true, Some(object)) = (validator.knows(case.object_type) && case.scope <= reach, case.files.first())
        else {
            return Ok(Observation { answer: Answer::NotAsked, ..Observation::default() });
        };
        let files = [(Placeholder::Object, object), (Placeholder::Issuer, &case.issuer), (Placeholder::Crl, &case.crl)];
        let mut values: Values = files.map(|(placeholder, path)| (placeholder, stage.file(path).into())).into();
        values.insert(Placeholder::Type, case.object_type.name().into());
        let finished = process::run(&mut site.command(&values)?, conditions.timeout, 1 << 16)?;
        let answer = match finished.ending {
            Ending::Exited(status) if adapter.success.contains(&status) => Answer::Status { is_accepted: true },
            Ending::Exited(status) if adapter.rejection.contains(&status) => Answer::Status { is_accepted: false },
            Ending::TimedOut => Answer::Timeout,
            ending => Answer::Crash(ending.describe()),
        };
        let lines = site.stable_lines(finished.text().as_bytes());
        if !matches!(answer, Answer::Status { .. }) {
            stage.workspace.require_sound(lines.iter().chain([&finished.ending.describe()]).map(String::as_str))?;
        }
        let diagnostics = log::explaining(lines.iter().map(String::as_str));
        Ok(Observation { answer, diagnostics, ..Observation::default() })
    };
    let cases: Vec<Observation> = stage.cases.par_iter().map(ask).collect::<Result<_>>()?;
    stage.workspace.require_sound(cases.iter().flat_map(|case| &case.diagnostics).map(String::as_str))?;
    Ok(Observations { cases, notes: Vec::new(), duration: start.elapsed() })
}
