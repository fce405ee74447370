//! All that the judge knows of what a validator did with one case.

use spec::ObjectType;

use crate::attempt::Observation;
use crate::cases::Entry;
use crate::driver::SanitizerReport;
use crate::observe::Unrepeated;
use crate::validator::Validator;

#[derive(Clone, Copy)]
pub struct Evidence<'a> {
    pub observation: &'a Observation,
    pub build: Build<'a>,
    /// The bytes of the objects under test, to tell whether they state the payloads that came out. They are needed
    /// only where payloads came out of a case that need not be accepted.
    pub objects: &'a [Vec<u8>],
    /// The reports of sanitizers for which this is the simplest case.
    pub sanitizer: &'a [SanitizerReport],
    /// The failures that came once, in runs of which this is the simplest case.
    pub unrepeated: &'a [&'a Unrepeated],
}

/// What the adapter and the trial say about the validator, as far as it bears on one case.
#[derive(Clone, Copy)]
pub struct Build<'a> {
    /// The validator has the type of the case's object.
    pub has_type: bool,
    /// The validator has ROAs, so the sibling's payloads can come out.
    pub has_roas: bool,
    /// The validator prints AS 0 as the only provider of an address family that has none.
    pub prints_as0_filler: bool,
    /// A second program serves the validator's output over RTR.
    pub has_rtr_server: bool,
    /// The entry has SLURM files, and that second program applies them.
    pub has_slurm_in_rtr_server: bool,
    /// Why the result of this case varies by chance, if it does.
    pub varies: Option<&'a str>,
}

impl<'a> Build<'a> {
    pub fn of(validator: &'a Validator, entry: Entry<'_>) -> Self {
        let adapter = validator.adapter();
        Self {
            has_type: validator.knows(entry.object_type())
                || entry.case().is_some_and(|case| validator.takes_file_of(case)),
            has_roas: validator.knows(ObjectType::Roa),
            prints_as0_filler: adapter.is_some_and(|adapter| adapter.has_as0_filler()),
            has_rtr_server: validator.identity.rtr_server.is_some(),
            has_slurm_in_rtr_server: entry.has_slurm()
                && adapter.and_then(|adapter| adapter.slurm.as_ref()).is_some_and(|slurm| slurm.of_rtr_server),
            varies: validator.why_varies(entry.id()),
        }
    }
}
