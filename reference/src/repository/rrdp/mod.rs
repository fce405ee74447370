//! Brings the copy of one RRDP server up to date: RFC 8182 section 3.4, RFC 9674 and RFC 9697.

mod changes;
#[cfg(test)]
mod tests;

use std::ops::Bound;

use spec::clauses::rrdp;
use spec::{FileKind, Profile};

use self::changes::{Announced, apply_delta, read_snapshot};
use crate::findings::{FileReport, Findings};
use crate::profile::rrdp::{DELTA, Format, NOTIFICATION, Notification, Refusal, SNAPSHOT};
use crate::repository::cache::{Files, Session};
use crate::source::remote::{Remote, Unavailable, download, is_same_origin};

pub struct Client<'a> {
    pub remote: &'a dyn Remote,
    pub notification_url: &'a str,
    pub files: &'a Files,
    pub profile: Profile,
    pub reports: &'a mut Vec<FileReport>,
}

/// A file was not used.
enum Rejected {
    File,
    /// It led to another origin, so that no other file of the session may be used either.
    Session,
}

impl Client<'_> {
    /// Returns whether `session` now is what the server has. If not, RRDP cannot be used in this run.
    pub fn update(&mut self, session: &mut Option<Session>) -> bool {
        let (url, files) = (self.notification_url, self.files);
        let read = |bytes: &[u8], found: &mut Findings| {
            let notification = Notification::read(bytes, Some(url), found)?;
            let is_intact = |session: &Session| session.objects.values().all(|&hash| files.read(hash).is_ok());
            session.take_if(|session| session.id != notification.session_id || !is_intact(session));
            let is_in_step = session.as_ref().is_some_and(|session| deltas_unchanged(session, &notification, found));
            Ok((notification, is_in_step))
        };
        let Ok((notification, is_in_step)) = self.fetch(url, &NOTIFICATION, read) else { return false };
        let by_deltas = session.as_mut().filter(|_| is_in_step).map(|session| self.use_deltas(&notification, session));
        let result = match by_deltas {
            None | Some(Err(Rejected::File)) => self.use_snapshot(&notification, session),
            Some(result) => result,
        };
        let Some(session) = session.as_mut().filter(|_| result.is_ok()) else { return false };
        session.deltas = notification.deltas.into_iter().map(|(serial, link)| (serial, link.hash)).collect();
        true
    }

    fn use_deltas(&mut self, notification: &Notification, session: &mut Session) -> Result<(), Rejected> {
        // The deltas have no gap, so the first that is needed vouches for the others.
        if session.serial != notification.serial && !notification.deltas.contains_key(&session.serial.next()) {
            return Err(Rejected::File);
        }
        let files = self.files;
        for (serial, link) in notification.deltas.range((Bound::Excluded(session.serial.clone()), Bound::Unbounded)) {
            let announced = Announced { session_id: &notification.session_id, serial, hash: &link.hash };
            self.fetch(&link.url, &DELTA, |bytes, found| {
                apply_delta(bytes, &announced, &mut session.objects, files, found)
            })?;
            session.serial = serial.clone();
            session.deltas.insert(serial.clone(), link.hash.clone());
        }
        Ok(())
    }

    fn use_snapshot(&mut self, notification: &Notification, session: &mut Option<Session>) -> Result<(), Rejected> {
        let (Notification { session_id, serial, snapshot, .. }, files) = (notification, self.files);
        let objects = self.fetch(&snapshot.url, &SNAPSHOT, |bytes, found| {
            let objects = read_snapshot(bytes, &Announced { session_id, serial, hash: &snapshot.hash }, files, found)?;
            match session.as_ref().map(|session| &session.serial).filter(|&last| serial <= last) {
                Some(last) => Err(Refusal::Breaks(rrdp::SNAPSHOT_NEWER, format!("it is {serial}, after {last}"))),
                None => Ok(objects),
            }
        })?;
        *session =
            Some(Session { id: session_id.clone(), serial: serial.clone(), deltas: Default::default(), objects });
        Ok(())
    }

    /// Downloads a file, hands it to `read`, and reports on it.
    fn fetch<T>(
        &mut self,
        url: &str,
        format: &Format,
        read: impl FnOnce(&[u8], &mut Findings) -> Result<T, Refusal>,
    ) -> Result<T, Rejected> {
        let mut found = Findings::new(self.profile, url, FileKind::Object);
        found.report.kind = Some(format.root);
        let result = match download(self.remote, url, |target| is_same_origin(self.notification_url, target)) {
            Ok(bytes) => read(&bytes, &mut found),
            Err(Unavailable::Failed(reason)) => Err(Refusal::Breaks(rrdp::AVAILABLE, reason)),
            Err(Unavailable::Forbidden(target)) => {
                Err(Refusal::Breaks(rrdp::REDIRECT_ORIGIN, format!("the server redirects to {target}")))
            }
        };
        let result = result.map_err(|refusal| {
            refusal.report(&mut found);
            if found.has(rrdp::REDIRECT_ORIGIN) { Rejected::Session } else { Rejected::File }
        });
        self.reports.extend(Some(found.report).filter(|report| !report.is_empty()));
        result
    }
}

fn deltas_unchanged(session: &Session, notification: &Notification, found: &mut Findings) -> bool {
    for (serial, link) in &notification.deltas {
        if let Some(earlier) = session.deltas.get(serial).filter(|&earlier| *earlier != link.hash) {
            found.add(rrdp::DELTAS_UNCHANGED, format!("delta {serial} had {earlier}, and has {}", link.hash));
            return false;
        }
    }
    true
}
