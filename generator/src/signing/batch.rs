//! What the scenarios of a batch have in common: the trust anchor, the canary, and an RRDP server for both.

use std::collections::BTreeSet;

use anyhow::Result;
use spec::Payloads;
use spec::scenario::Fetch;

use super::scenario::Served;
use super::server::{Change, Feed, Origin};
use super::{Authority, Signed, sign_below};
use crate::case::{Ca, Document, Kind, Locator, Marker, Place, Repository, Revision, Role, Target};
use crate::objects::manifest::FileAndHash;
use crate::objects::rrdp::{Objects, session_id};
use crate::settings::Settings;

/// The canary is a CA that changes properly in each step, and so shows whether a validator fetched anything.
const CANARY_FOLDER: &str = "control";

/// What the canary gives at the step with this index.
pub fn canary_payloads(settings: &Settings, step: usize) -> Payloads {
    canary(settings, step).facts(Role::UnderTest).collect()
}

/// Its certificate and its publication point, by their paths below the base URI.
pub fn canary_files(anchor: &Authority<'_>, step: usize) -> Result<Vec<(String, Vec<u8>)>> {
    Ok(sign_below(anchor, &canary(anchor.settings, step))?.files)
}

fn revisions(step: usize) -> impl Iterator<Item = Revision> {
    (1..).map(Revision).take(step + 1)
}

fn canary(settings: &Settings, step: usize) -> Repository {
    let place = Place { folder: CANARY_FOLDER.into(), parent: Ca::TRUST_ANCHOR.into(), file_prefix: String::new() };
    let mut state = Repository::new(place, Target::Object, Marker::of_canary(), settings);
    for revision in revisions(step) {
        state.ca().renew(revision);
        state.issue(0, Kind::Roa, Repository::FIRST, revision);
    }
    state
}

/// Completes the files of each step, which comes with its trust anchor. `label` tells this batch from any other.
pub fn complete(
    settings: &Settings,
    label: &str,
    locator: &Locator,
    fetch: Fetch,
    steps: &mut [(Ca, Served)],
) -> Result<()> {
    let (session, valid) = (&session_id(label), &Document::default());
    let mut before: Option<Objects> = None;
    for (index, (anchor, served)) in steps.iter_mut().enumerate() {
        let certificate = add_anchor(settings, index, anchor, served)?;
        let own: BTreeSet<&str> = served.https.keys().filter_map(|place| place.split('/').nth(1)).collect();
        let has_own_server = |path: &str| path.split('/').next().is_some_and(|folder| own.contains(folder));
        let shared = served.rsync.iter().filter(|(path, _)| fetch != Fetch::Rsync && !has_own_server(path));
        let objects: Objects = shared.map(|(path, bytes)| (settings.uri(path), bytes.clone())).collect();
        let serial = index as u128 + 1;
        let deltas = before.replace(objects.clone()).map(|before| Change {
            document: valid,
            serial,
            before,
            after: objects.clone(),
            damaged: None,
        });
        let feed =
            Feed { session, serial, notification: valid, snapshot: (valid, objects), deltas: Vec::from_iter(deltas) };
        Origin { host: settings.host(), folder: "", files: &mut served.https }.serve(&feed)?;
        served.place_anchor(settings, locator, certificate.as_deref())?;
    }
    Ok(())
}

/// Adds the canary and the trust anchor's publication point, and returns the trust anchor's certificate.
fn add_anchor(settings: &Settings, step: usize, anchor: &mut Ca, served: &mut Served) -> Result<Option<Vec<u8>>> {
    revisions(step).for_each(|revision| anchor.renew(revision));
    let authority = Authority::new(settings, anchor)?;
    served.rsync.extend(canary_files(&authority, step)?);
    let point = anchor.path("");
    let listed =
        served.rsync.iter().filter_map(|(path, bytes)| Some(FileAndHash::new(path.strip_prefix(&point)?, bytes)));
    let revoked: Vec<&str> = anchor.revoked.iter().map(String::as_str).collect();
    let closed = Signed { files: Vec::new(), listed: listed.collect() }.close(&authority, &revoked, &authority)?;
    served.rsync.extend(closed.files);
    Ok(served.rsync.remove(&anchor.certificate_path()))
}
