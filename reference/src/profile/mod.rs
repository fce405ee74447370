//! The rules for one file by itself, or with its issuer. A check for a clause about a file belongs here.
//! Each module uses only those before it.

// What certificates and CRLs share.
pub mod x509;

// Any certificate, and a CRL.
pub mod certificate;
pub mod crl;

// Either of them against its issuer.
pub mod path;

// The files of a CA certificate and of a TAL.
pub mod ca;
pub mod tal;

// The CMS wrapper of any signed object.
pub mod template;

// The eContent of a ROA, an ASPA or a group.
pub mod content;

// Whole signed objects.
pub mod manifest;
pub mod object;

// A BGPsec router certificate.
pub mod router;

// A SLURM file, and several together.
pub mod slurm;

// Notification files, snapshots and deltas.
pub mod rrdp;

// Which of all these a file is.
pub mod kind;
