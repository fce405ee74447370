//! The tree of each valid file: certificate, CRL, manifest, signed object, and each eContent.
//! May use `keys` and `tree`.

pub mod certificate;
pub mod content;
pub mod crl;
pub mod manifest;
pub mod neighbours;
pub mod resources;
pub mod signed_object;
