//! The files of an RRDP server, as they are served.

use std::collections::BTreeMap;

use anyhow::Result;
use spec::http::{BEHAVIOUR, Behaviour};
use spec::scenario::{HEAD, ROOT};

use super::edits::rewritten;
use crate::case::{Delivery, Document, FILLER, Repository, Server};
use crate::objects::rrdp::{self, Objects, Reference};

/// The contents of files, by their paths.
pub type Files = BTreeMap<String, Vec<u8>>;

/// Where a server's files go: by host and path.
pub struct Origin<'a> {
    pub host: &'a str,
    /// What the paths of its files start with.
    pub folder: &'a str,
    pub files: &'a mut Files,
}

/// What a server has to say at one step, before any fault of its files.
pub struct Feed<'a> {
    pub session: &'a str,
    pub serial: u128,
    pub notification: &'a Document,
    pub snapshot: (&'a Document, Objects),
    pub deltas: Vec<Change<'a>>,
}

/// One delta.
pub struct Change<'a> {
    pub document: &'a Document,
    pub serial: u128,
    pub before: Objects,
    pub after: Objects,
    pub damaged: Option<Objects>,
}

impl<'a> Feed<'a> {
    /// `objects` gives the files of one publication point in a state.
    pub fn of(
        server: &'a Server,
        base_uri: &str,
        objects: impl Fn(&Repository, &str) -> Result<Objects>,
    ) -> Result<Self> {
        let end = server.deltas.first().map_or(server.serial, |first| first.serial);
        let idle = |serial: u128| {
            let file = (format!("{base_uri}{}/unlisted-{serial}.roa", server.name), FILLER.to_vec());
            Change { document: &server.snapshot, serial, before: Objects::new(), after: [file].into(), damaged: None }
        };
        let mut deltas = Vec::from_iter((1..=server.idle_deltas).rev().map(|back| idle(end - u128::from(back))));
        for delta in &server.deltas {
            let (before, after) = (objects(&delta.before, &delta.point)?, objects(&delta.after, &delta.point)?);
            let damaged = delta.damaged.as_ref().map(|state| objects(state, &delta.point)).transpose()?;
            deltas.push(Change { document: &delta.document, serial: delta.serial, before, after, damaged });
        }
        let snapshot = (&server.snapshot, objects(&server.state, &server.name)?);
        Ok(Self {
            session: &server.session,
            serial: server.serial,
            notification: &server.notification,
            snapshot,
            deltas,
        })
    }
}

impl Origin<'_> {
    pub fn serve(&mut self, feed: &Feed<'_>) -> Result<()> {
        let Feed { session, serial, .. } = *feed;
        let (mut deltas, mut size) = (Vec::new(), 0);
        for &Change { document, serial, ref before, ref after, ref damaged } in &feed.deltas {
            let name = rrdp::delta_path(session, serial);
            let (reference, length) = self.add(&name, rrdp::delta(session, serial, before, after), document)?;
            if let Some(other) = damaged {
                self.add(&name, rrdp::delta(session, serial, before, other).replace("</delta>", ""), document)?;
            }
            size += length;
            deltas.push((serial, reference));
        }
        let text = rrdp::snapshot(session, serial, &feed.snapshot.1, size);
        let (snapshot, _) = self.add(&rrdp::snapshot_path(session, serial), text, feed.snapshot.0)?;
        self.add(rrdp::NOTIFICATION, rrdp::notification(session, serial, &snapshot, &deltas), feed.notification)
            .map(drop)
    }

    /// Returns how a notification file names it, and its length.
    fn add(&mut self, name: &str, text: String, document: &Document) -> Result<(Reference, usize)> {
        let text = rewritten(text, &document.rewrites, name)?;
        let (mut hash, length) = (rrdp::hash(text.as_bytes()), text.len());
        if document.has_wrong_hash {
            hash.replace_range(63.., if hash.ends_with('0') { "1" } else { "0" });
        }
        let path = [self.folder, name].concat();
        let (mut authority, own) = (self.host, format!("{}/{path}", self.host));
        let redirect = |scheme: &str, host: &str| {
            let target = format!("{host}/{}moved/{name}", self.folder);
            (Some(target.clone()), Some(format!("302\nLocation: {scheme}://{target}")))
        };
        let (place, head) = match document.delivery {
            Delivery::Plain => (Some(own.clone()), None),
            Delivery::Missing => (None, Some("404".to_owned())),
            Delivery::Status(status) => (Some(own.clone()), Some(status.to_string())),
            Delivery::Loop => (None, Some(format!("302\nLocation: https://{own}"))),
            Delivery::RelativeRedirect => (Some(format!("{own}.moved")), Some(format!("308\nLocation: /{path}.moved"))),
            Delivery::Root => (Some(format!("{}/{ROOT}", self.host)), None),
            Delivery::At(other) => {
                authority = other;
                (
                    Some(format!(
                        "{}/{path}",
                        other.split(':').next().filter(|host| !host.is_empty()).unwrap_or(self.host)
                    )),
                    None,
                )
            }
            Delivery::Redirect(host) => redirect("https", host.unwrap_or(self.host)),
            Delivery::RedirectToHttp => redirect("http", self.host),
        };
        self.files.extend(behaviour_file(&own, &document.behaviour)?);
        self.files.extend(place.map(|place| (place, text.into_bytes())));
        self.files.extend(head.map(|head| (own + HEAD, (head + "\n").into_bytes())));
        // A port alone stands for another one at the server's own host.
        let host = if authority.starts_with(':') { self.host } else { "" };
        Ok((Reference { uri: format!("https://{host}{authority}/{path}"), hash }, length))
    }
}

/// The path and the contents of the file that gives a place its behaviour, unless that is the plain one.
pub(super) fn behaviour_file(place: &str, behaviour: &Behaviour) -> Result<Option<(String, Vec<u8>)>> {
    if *behaviour == Behaviour::default() {
        return Ok(None);
    }
    Ok(Some(([place, BEHAVIOUR].concat(), (serde_json::to_string(behaviour)? + "\n").into())))
}
