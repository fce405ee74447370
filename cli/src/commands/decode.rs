use std::ops::ControlFlow;

use anyhow::Result;
use clap::Args;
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
It reads signed objects, manifests, certificates and CRLs, in BER as well as DER, and TALs. From a folder, it usually
leaves out TALs and signed objects of other types. It judges nothing itself.

Examples:
  rpki-conformance decode object.roa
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
        let (list, shows_names) = (self.output.list()?, !self.inputs.is_one_file());
        let mut decoder = Decoder { content_types, list, shows_names, status: Status::Clean };
        self.inputs.read(&Options::new(Profile::default(), jiff::Timestamp::now(), content_types), &mut decoder)?;
        decoder.list.finish()?;
        Ok(decoder.status)
    }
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
