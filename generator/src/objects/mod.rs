//! The tree of each valid file: certificate, CRL, manifest, signed object, and each eContent. And the text of a TAL
//! and of the files of RRDP.
//! May use `keys` and `tree`.

pub mod certificate;
pub mod content;
pub mod crl;
pub mod manifest;
pub mod neighbours;
pub mod resources;
pub mod router;
pub mod rrdp;
pub mod signed_object;
pub mod tal;
