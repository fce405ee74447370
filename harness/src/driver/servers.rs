//! The rsync and HTTPS servers of one sandbox, and what a validator has asked them for.

use std::path::Path;
use std::sync::Mutex;

use anyhow::Result;
use spec::index::Index;

use super::interface::Fetching;
use crate::publish::{Https, Publication, RepositoryCopy, Requests, rsync};
use crate::system::mutex::lock;

pub struct Servers {
    pub rsync: rsync::Daemon,
    pub https: Option<Https>,
    /// What was asked for since it was last put into a report.
    asked: Mutex<Asked>,
}

#[derive(Default)]
struct Asked {
    rsync_paths: Vec<String>,
    https: Requests,
}

impl Servers {
    pub fn start(work: &Path, served: &Publication, index: &Index, with_https: bool) -> Result<Self> {
        let rsync = rsync::Daemon::prepare(work, &served.repository, &index.base_uri)?.stressed(served.stress)?;
        let https = if with_https { Some(Https::start(work, &served.https, index)?) } else { None };
        Ok(Self { rsync, https, asked: Mutex::default() })
    }

    pub fn for_copy(work: &Path, copy: &RepositoryCopy) -> Result<Self> {
        Ok(Self { rsync: rsync::Daemon::for_copy(work, copy)?, https: None, asked: Mutex::default() })
    }

    /// The rsync paths, URLs and hosts that were asked for since the last call.
    pub fn new_requests(&self) -> Vec<String> {
        let paths = self.rsync.take_requests();
        let new = self.https.as_ref().map(Https::take_requests).unwrap_or_default();
        let mut asked = lock(&self.asked);
        asked.rsync_paths.extend(paths.iter().cloned());
        asked.https.fault = asked.https.fault.take().or(new.fault);
        asked.https.is_certificate_refused |= new.is_certificate_refused;
        for (url, &requests) in &new.urls {
            asked.https.add_url(url.clone(), requests);
        }
        paths.into_iter().chain(new.urls.into_keys()).chain(new.hosts).collect()
    }

    /// All that was asked for since the last call.
    pub fn take_fetching(&self) -> Fetching {
        self.new_requests();
        let Asked { rsync_paths, https } = std::mem::take(&mut *lock(&self.asked));
        Fetching {
            has_fetched: https.urls.keys().chain(&rsync_paths).any(|request| !request.ends_with(".cer")),
            has_met_stressing_rsync: self.rsync.was_stress_met(),
            has_used_rsync: !rsync_paths.is_empty(),
            request_fault: https.fault,
            distrusts_tls: https.is_certificate_refused && https.urls.is_empty(),
            urls: Some(https.urls),
        }
    }
}
