use std::ops::ControlFlow;

use anyhow::{Result, ensure};
use clap::Args;
use generator::Settings;
use reference::{Kind, Options};
use spec::text::printable;
use spec::{ContentTypes, Profile};

use super::Status;
use crate::arguments::OidOptions;
use crate::inputs::{File, Inputs, Reader};
use crate::output::{self, DataOutput, List};

/// Show an object field by field, however broken it is
#[derive(Args)]
#[command(after_help = "\
This reads signed objects, manifests, certificates and CRLs (in BER or DER), TALs and RRDP files. In a folder, it skips
TALs, RRDP files and signed objects of other types unless you pass --all-files. It does not validate; use `check`.

Examples:
  rpki-conformance decode object.roa
  rpki-conformance decode crl/aki-absent    decode the files that a case tests
  base64 object.asa | rpki-conformance decode - --format json")]
pub struct Decode {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    oids: OidOptions,
    #[command(flatten)]
    output: DataOutput,
}

impl Decode {
    pub fn execute(self) -> Result<Status> {
        let content_types = self.oids.content_types()?;
        let of_case = self.inputs.only_missing().map(files_of_case).transpose()?.flatten();
        let (list, shows_names) = (self.output.list()?, !self.inputs.is_one_file() || of_case.is_some());
        let mut decoder = Decoder { content_types, list, shows_names, status: Status::Clean };
        match of_case {
            Some(files) => files.into_iter().try_for_each(|file| decoder.take(file).map(drop))?,
            None => self
                .inputs
                .read(&Options::new(Profile::default(), jiff::Timestamp::now(), content_types), &mut decoder)?,
        }
        decoder.list.finish()?;
        Ok(decoder.status)
    }
}

/// `None` if no case has the id.
fn files_of_case(id: &str) -> Result<Option<Vec<File>>> {
    let Some(case) = generator::whole_catalogue().into_iter().find(|case| case.id() == id) else { return Ok(None) };
    ensure!(
        !case.is_scenario(),
        "{id} is a scenario, which has different files in each step\n\
         write them with `repro {id} --out DIR`, then decode those files"
    );
    let mut files: Vec<File> = Vec::new();
    for (name, bytes) in harness::explain::files_about(&case, &Settings::default())? {
        match bytes {
            Some(bytes) => files.push(File { name, kind: None, bytes: Ok(bytes) }),
            None => output::note(&format!("this case does not publish {name}, so there is nothing to decode")),
        }
    }
    Ok(Some(files))
}

struct Decoder<'a> {
    content_types: ContentTypes,
    list: List<'a>,
    shows_names: bool,
    status: Status,
}

impl Reader for Decoder<'_> {
    fn usually_takes(&self, kind: &Kind) -> bool {
        matches!(kind, Kind::Object | Kind::Certificate | Kind::RouterCertificate | Kind::Crl | Kind::Manifest)
    }

    fn take(&mut self, File { name, bytes, .. }: File) -> Result<ControlFlow<()>> {
        match bytes {
            Ok(bytes) => {
                let decoded = reference::decode(&name, &bytes, &self.content_types);
                let heading = if self.shows_names { format!("== {}\n", printable(&name)) } else { String::new() };
                self.list.push(&decoded, || heading + &decoded.text())?;
            }
            Err(error) => {
                output::error(&format!("cannot read {}: {error}", printable(&name)));
                self.status = Status::Failed;
            }
        }
        Ok(if self.list.is_unread() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
    }
}
