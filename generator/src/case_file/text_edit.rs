//! Changes to the files that are text: the TAL, and those of RRDP.

use std::sync::Arc;

use anyhow::{Result, anyhow, bail};
use regex::NoExpand;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::http::Behaviour;
use spec::text::any_case;

use crate::case::{Delivery, Document, Rewrite, Server};

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TextEdit {
    /// A regular expression, whose first match is replaced.
    find: String,
    /// Plain text.
    replace: String,
}

/// It has `find` with `replace`, `status`, `wrong_hash` or `behaviour`, or several of them.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RrdpEdit {
    #[serde(deserialize_with = "any_case")]
    file: RrdpFile,
    /// A regular expression, whose first match is replaced. The file's hash is taken afterwards.
    #[serde(skip_serializing_if = "Option::is_none")]
    find: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    replace: Option<String>,
    /// The HTTP status with which the file is served. With 404 there is no file.
    #[serde(skip_serializing_if = "Option::is_none")]
    status: Option<u16>,
    /// Whether the notification file lists a wrong hash for this file.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    wrong_hash: bool,
    /// How the server sends it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) behaviour: Option<Behaviour>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum RrdpFile {
    Notification,
    Snapshot,
    /// The delta that leads to this step.
    Delta,
}

pub type ServerChange = Box<dyn Fn(&mut Server) + Send + Sync>;

impl TextEdit {
    pub fn rewrite(&self) -> Result<Rewrite> {
        spec::pattern::regex(&self.find).map_err(|error| anyhow!(error))?;
        let Self { find, replace } = self.clone();
        // It is compiled again for each use, since a file may have thousands, and each may take megabytes.
        Ok(Arc::new(move |text| {
            let find = spec::pattern::regex(&find).expect("it has compiled before");
            find.replace(text, NoExpand(&replace)).into_owned()
        }))
    }
}

impl RrdpEdit {
    pub fn change(&self, has_delta: bool) -> Result<ServerChange> {
        let (Self { file, status, wrong_hash, .. }, behaviour) = (self.clone(), self.behaviour.clone());
        let rewrite = match (self.find.clone(), self.replace.clone()) {
            (Some(find), Some(replace)) => Some(TextEdit { find, replace }.rewrite()?),
            (None, None) if status.is_some() || wrong_hash || behaviour.is_some() => None,
            _ => {
                bail!("it needs at least one of `status`, `wrong_hash`, `behaviour`, or `find` together with `replace`")
            }
        };
        let later = behaviour.as_ref().and_then(|first| first.then.as_deref());
        match file {
            _ if later.is_some_and(|later| later.then.is_some()) => {
                bail!("`then` applies to all later requests, so it cannot contain another `then`")
            }
            _ if status.is_some_and(|status| !(200..600).contains(&status)) => {
                bail!("`status` must be from 200 to 599")
            }
            _ if behaviour
                .iter()
                .chain(later)
                .flat_map(|own| &own.endless)
                .any(|endless| endless.repeat.is_empty()) =>
            {
                bail!("`endless` needs a text to `repeat`")
            }
            RrdpFile::Delta if !has_delta => bail!("the first step has no delta"),
            RrdpFile::Notification if wrong_hash => {
                bail!("`wrong_hash` cannot apply to the notification file, because no other file lists its hash")
            }
            RrdpFile::Notification | RrdpFile::Snapshot | RrdpFile::Delta => {}
        }
        Ok(Box::new(move |server| {
            let document: &mut Document = match file {
                RrdpFile::Notification => &mut server.notification,
                RrdpFile::Snapshot => &mut server.snapshot,
                RrdpFile::Delta => server.delta(),
            };
            document.rewrites.extend(rewrite.clone());
            document.has_wrong_hash |= wrong_hash;
            behaviour.iter().for_each(|own| document.behaviour = own.clone());
            match status {
                Some(404) => document.delivery = Delivery::Missing,
                Some(status) => document.delivery = Delivery::Status(status),
                None => {}
            }
        }))
    }
}
