//! What all files are made of: ASN.1 values, numbers of any size, hashes and signatures.

pub mod asn1;
pub mod crypto;
pub mod number;
