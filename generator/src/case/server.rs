//! An RRDP server of a scenario's own, at one step. It serves the publication point of one CA.

use std::sync::Arc;

use spec::http::{Behaviour, SameBy};

use super::Repository;
use crate::objects::rrdp::{NOTIFICATION, delta_path, session_id, snapshot_path};

/// Turns the valid text of a file into the one that is served.
pub type Rewrite = Arc<dyn Fn(&str) -> String + Send + Sync>;

#[derive(Clone)]
pub struct Server {
    /// The folder of its CA.
    pub name: String,
    /// Where that is not the repository's own.
    pub host: Option<&'static str>,
    pub session: String,
    pub serial: u128,
    pub notification: Document,
    pub snapshot: Document,
    /// Of which the snapshot has the publication point.
    pub state: Repository,
    /// As they are listed.
    pub deltas: Vec<Delta>,
    /// So many serials before those of `deltas` have a delta too, which adds a file that no manifest lists.
    pub idle_deltas: u32,
}

#[derive(Clone)]
pub struct Delta {
    pub serial: u128,
    pub document: Document,
    /// The publication point that it changes.
    pub point: String,
    pub before: Repository,
    pub after: Repository,
    /// The file that is served leads to this instead, and lacks its end tag. The proper one's hash is listed.
    pub damaged: Option<Repository>,
}

/// How one file of a server departs from the valid one.
#[derive(Clone, Default)]
pub struct Document {
    pub rewrites: Vec<Rewrite>,
    pub has_wrong_hash: bool,
    pub delivery: Delivery,
    pub behaviour: Behaviour,
    /// The step is about this file, though its behaviour does not show that.
    pub is_under_test: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Delivery {
    #[default]
    Plain,
    /// Status 404, and no body.
    Missing,
    /// The file, with this status.
    Status(u16),
    /// A redirect to itself.
    Loop,
    /// A redirect with the status 308, to a path that is relative.
    RelativeRedirect,
    /// At the path `/`.
    Root,
    /// The notification file names it at this host, and perhaps port.
    At(&'static str),
    /// A redirect to another path, at this host or else at its own.
    Redirect(Option<&'static str>),
    /// A redirect to another path at its own host, without TLS.
    RedirectToHttp,
}

impl Server {
    /// The first serial of a new session.
    pub fn new(name: &str, state: Repository) -> Self {
        let (notification, snapshot, deltas) = Default::default();
        let (name, session) = (name.to_owned(), session_id(name));
        Self { name, host: None, session, serial: 1, notification, snapshot, state, deltas, idle_deltas: 0 }
    }

    /// The next serial. Its snapshot is the state that the delta leads to.
    pub fn publish(&mut self, after: Repository) -> &mut Delta {
        self.serial += 1;
        let before = std::mem::replace(&mut self.state, after.clone());
        let (serial, point) = (self.serial, self.name.clone());
        self.deltas.push_mut(Delta { serial, document: Document::default(), point, before, after, damaged: None })
    }

    /// The paths, below the server's folder, of the files that the step is about.
    pub fn tested_paths(&self) -> Vec<String> {
        let mut files = vec![
            (&self.notification, NOTIFICATION.to_owned()),
            (&self.snapshot, snapshot_path(&self.session, self.serial)),
        ];
        files.extend(self.deltas.iter().map(|delta| (&delta.document, delta_path(&self.session, delta.serial))));
        files.into_iter().filter(|(document, _)| document.is_tested()).map(|(_, path)| path).collect()
    }

    /// The file of the last delta.
    pub fn delta(&mut self) -> &mut Document {
        &mut self.deltas.last_mut().expect("a delta was published").document
    }
}

impl Document {
    fn is_tested(&self) -> bool {
        // `same_by` shows nothing to an empty cache.
        self.is_under_test || Behaviour { same_by: SameBy::Nothing, ..self.behaviour.clone() } != Behaviour::default()
    }

    pub fn rewrite(&mut self, rewrite: impl Fn(&str) -> String + Send + Sync + 'static) {
        self.rewrites.push(Arc::new(rewrite));
    }
}
