//! Where a CA's files come from: RRDP, else rsync (RFC 8182 section 3.4.5), and the cache after a failed fetch
//! (RFC 9286 section 6.6).

use std::collections::HashMap;
use std::io;
use std::sync::{Mutex, PoisonError};

use super::crowd::Crowd;
use super::point::{self, Failure, Fetched, Publisher};
use crate::findings::FileReport;
use crate::limits;
use crate::options::Options;
use crate::profile::certificate::PublicationPoint;
use crate::profile::path::Issuer;
use crate::repository::cache::{Cache, GoodFetch, Kept};
use crate::repository::rrdp;
use crate::source::remote::{Answer, Folder, Remote};
use crate::source::uri;

pub struct Sources<'a> {
    remote: Counted<'a>,
    cache: &'a mut Cache,
    options: &'a Options,
    /// For each notification file that was tried in this run, whether its session is up to date.
    tried: HashMap<String, bool>,
    /// They enter the cache only at the end, so that no manifest is compared with one of the same run.
    good_fetches: HashMap<String, GoodFetch>,
    /// For each folder, how many certificates have led there, and what is known once those are many.
    folders: HashMap<FolderOfSource, (usize, Crowd)>,
}

/// The notification file that it came by, if any, and its place.
type FolderOfSource = (Option<String>, String);

/// Any number of notification files could name one large snapshot, so it counts the downloads of each place.
struct Counted<'a>(&'a dyn Remote, Mutex<HashMap<String, usize>>);

impl Remote for Counted<'_> {
    fn rsync(&self, folder_uri: &str) -> io::Result<Box<dyn Folder + '_>> {
        self.0.rsync(folder_uri)
    }

    fn https(&self, url: &str) -> io::Result<Answer> {
        let mut counts = self.1.lock().unwrap_or_else(PoisonError::into_inner);
        let count = counts.entry(uri::place(url)).or_default();
        *count += 1;
        if *count > limits::DOWNLOADS {
            return Err(io::Error::other(format!("it was requested {} times, which is the limit", limits::DOWNLOADS)));
        }
        self.0.https(url)
    }

    fn offers_rrdp(&self) -> bool {
        self.0.offers_rrdp()
    }
}

pub struct Outcome {
    /// Of this run's manifest and CRL.
    pub reports: Vec<FileReport>,
    pub failure: Option<Failure>,
    /// After a failure, the last good fetch, if it is still valid.
    pub used: Option<Fetched>,
}

impl<'a> Sources<'a> {
    pub fn new(remote: &'a dyn Remote, cache: &'a mut Cache, options: &'a Options) -> Self {
        let (tried, good_fetches, folders) = Default::default();
        Self { remote: Counted(remote, Mutex::default()), cache, options, tried, good_fetches, folders }
    }

    /// Comes before `fetch`.
    pub fn prepare(&mut self, point: &PublicationPoint, reports: &mut Vec<FileReport>) {
        self.update_session(point, reports);
        self.folders.entry(self.folder_of_source(point)).or_default().0 += 1;
    }

    fn folder_of_source(&self, point: &PublicationPoint) -> FolderOfSource {
        (self.usable_url(point).cloned(), uri::place(&point.folder_uri))
    }

    fn usable_url<'p>(&self, point: &'p PublicationPoint) -> Option<&'p String> {
        point.notification_url.as_ref().filter(|&url| self.tried.get(url) == Some(&true))
    }

    /// Each RRDP server is asked once in a run.
    fn update_session(&mut self, point: &PublicationPoint, reports: &mut Vec<FileReport>) {
        let is_due = |url: &&String| self.remote.offers_rrdp() && !self.tried.contains_key(*url);
        let Some(url) = point.notification_url.as_ref().filter(is_due) else { return };
        let Cache { state, files, .. } = &mut *self.cache;
        let mut session = state.sessions.take(url);
        let (remote, profile) = (&self.remote, self.options.profile);
        let mut client = rrdp::Client { remote, notification_url: url, files, profile, reports };
        self.tried.insert(url.clone(), client.update(&mut session));
        if let Some(session) = session {
            state.sessions.put(url.clone(), session);
        }
    }

    pub fn fetch(&self, issuer: &Issuer, point: &PublicationPoint) -> Outcome {
        let last = self.cache.state.points.get(&name_of(issuer));
        let crowded =
            self.folders.get(&self.folder_of_source(point)).filter(|(count, _)| *count > limits::PATHS_TO_A_CA);
        let publisher = Publisher { issuer, point, last, crowd: crowded.map(|(_, crowd)| crowd) };
        let point::Visit { mut reports, result } =
            point::visit(publisher, self.folder(point), self.cache.lasting_files(), self.options);
        let (failure, used) = match result {
            Ok(fetched) => (None, Some(fetched)),
            Err(failure) => (Some(failure), last.and_then(|last| self.revisit(issuer, point, last))),
        };
        if used.is_some() {
            reports.iter_mut().for_each(|report| report.cached_point = report.lost_point.take());
        }
        Outcome { reports, failure, used }
    }

    pub fn folder(&self, point: &PublicationPoint) -> io::Result<Box<dyn Folder + '_>> {
        let Some(session) = self.usable_url(point).and_then(|url| self.cache.state.sessions.get(url)) else {
            return self.remote.rsync(&point.folder_uri);
        };
        let prefix = uri::with_lower_host(&point.folder_uri);
        Ok(Box::new(Kept { files: &self.cache.files, listing: &session.objects, prefix }))
    }

    /// The cached files are judged anew, under the present certificate and at the place where they were published.
    fn revisit(&self, issuer: &Issuer, point: &PublicationPoint, last: &GoodFetch) -> Option<Fetched> {
        let (folder_uri, manifest_name) = (last.folder_uri.clone(), last.manifest.name.clone());
        let point = &PublicationPoint { folder_uri, manifest_name, ..point.clone() };
        let issuer = &Issuer { manifest_uri: Some(point.manifest_uri()), ..issuer.clone() };
        let folder = Box::new(Kept { files: &self.cache.files, listing: &last.files, prefix: String::new() });
        let fetched =
            point::visit(Publisher { issuer, point, last: None, crowd: None }, Ok(folder), None, self.options)
                .result
                .ok()?;
        Some(Fetched { record: last.clone(), ..fetched })
    }

    /// Of the fetches by several paths to one CA, the latest is remembered.
    pub fn remember(&mut self, issuer: &Issuer, fetch: GoodFetch) {
        let name = name_of(issuer);
        if self.good_fetches.get(&name).is_none_or(|other| other.this_update < fetch.this_update) {
            self.good_fetches.insert(name, fetch);
        }
    }

    pub fn finish(self) {
        for (name, fetch) in self.good_fetches {
            self.cache.state.points.put(name, fetch);
        }
    }
}

/// A CA is a key and a name, wherever it publishes.
fn name_of(issuer: &Issuer) -> String {
    format!("{} {}", hex::encode(&issuer.certificate.key_id), issuer.certificate.subject.identity())
}
