//! The eContent of a manifest (RFC 9286 section 4.2).

use const_oid::db::rfc5912;

use crate::keys::Hash;
use crate::tree::Node;
use crate::tree::value::*;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct FileAndHash {
    name: String,
    hash: Vec<u8>,
}

impl FileAndHash {
    pub fn new(name: &str, bytes: &[u8]) -> Self {
        Self { name: name.to_owned(), hash: Hash::Sha256.digest(bytes) }
    }

    pub fn node(&self) -> Node {
        sequence([string(tag::IA5_STRING, &self.name).named("file"), bits(&self.hash, 256).named("hash")])
    }
}

pub fn manifest(mut files: Vec<FileAndHash>) -> Node {
    files.sort();
    sequence([
        absent().named("version"),
        integer(1).named("number"),
        generalized_time("20250101000000Z").named("this_update"),
        generalized_time("20491231235959Z").named("next_update"),
        oid(&rfc5912::ID_SHA_256).named("hash_algorithm"),
        sequence(files.iter().map(FileAndHash::node)).named("files"),
    ])
}
