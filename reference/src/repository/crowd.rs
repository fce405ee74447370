//! A folder that many CAs publish in, or say so. Each could name one large file there, and have it read again. So such a
//! file is read once, to learn whose it is, and then only for that CA.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use spec::{FileKind, Profile};

use crate::encoding::crypto::sha256;
use crate::findings::Findings;
use crate::profile::certificate::{Certificate, Role};
use crate::profile::crl::Crl;
use crate::profile::kind::Kind;
use crate::profile::path::Issuer;
use crate::profile::template;
use crate::source::remote::Folder;

/// In bytes. A smaller file costs about as much as the certificate or the manifest that names it.
const LARGE: usize = 16 << 10;

type Known = Arc<OnceLock<Option<Arc<LargeFile>>>>;

#[derive(Default)]
pub struct Crowd(Mutex<HashMap<String, Known>>);

pub struct LargeFile {
    pub hash: Vec<u8>,
    /// The name and the key identifier of its issuer, if it can be read so far.
    pub issuer: Option<(String, Vec<u8>)>,
}

impl Crowd {
    /// `None` for a file that is small, missing or the issuer's own.
    pub fn foreign(&self, folder: &dyn Folder, name: &str, issuer: &Issuer) -> Option<Arc<LargeFile>> {
        let known = Arc::clone(self.0.lock().unwrap_or_else(PoisonError::into_inner).entry(name.into()).or_default());
        let read = || {
            let bytes = folder.read(name).ok().filter(|bytes| bytes.len() > LARGE)?;
            Some(Arc::new(LargeFile { hash: sha256(&bytes).as_ref().into(), issuer: issuer_of(name, &bytes) }))
        };
        let is_foreign =
            |file: &Arc<LargeFile>| file.issuer.as_ref().is_none_or(|(_, id)| *id != issuer.certificate.key_id);
        known.get_or_init(read).clone().filter(is_foreign)
    }
}

fn issuer_of(name: &str, bytes: &[u8]) -> Option<(String, Vec<u8>)> {
    let found = &mut Findings::new(Profile::default(), name, FileKind::Object);
    let certificate = match Kind::of_name(name) {
        Kind::Crl => {
            return Crl::read(bytes, found).and_then(|crl| Some((crl.issuer.to_string(), crl.authority_key_id?)));
        }
        Kind::Certificate => Certificate::read_file(bytes, Role::Authority, found)?,
        Kind::Object
        | Kind::RouterCertificate
        | Kind::Manifest
        | Kind::Tal
        | Kind::Slurm
        | Kind::Notification
        | Kind::Snapshot
        | Kind::Delta
        | Kind::OtherObject(_)
        | Kind::Unknown => template::read(bytes, found)?.ee?,
    };
    Some((certificate.issuer.to_string(), certificate.extensions.authority_key_id?))
}
