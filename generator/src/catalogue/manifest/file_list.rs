//! The list of files, and their hashes: RFC 9286 sections 4.2.1 and 6.5.

use crate::catalogue::vocabulary::*;
use crate::objects::manifest::FileAndHash;

const FILES: &str = "content.files";
/// The entry of the ROA, which follows that of the CRL.
const ENTRY: &str = "content.files.1";
const HASH: &str = "content.files.1.hash";

pub fn add(list: &mut List) {
    entries(&mut list.prefixed("files"));
    hashes(&mut list.prefixed("hash"));
}

fn entries(list: &mut List) {
    list.add("reversed", "The files are listed in descending order, which no RFC forbids.").edit(FILES, Reverse);
    list.add("empty", "fileList is empty.")
        .edit(FILES, Op::CLEAR)
        .violates_all(&[manifest::NOT_EMPTY, repository::CRL_LISTED]);
    list.add("absent", "fileList is absent.").edit(FILES, Remove).violates(manifest::SYNTAX);
    list.add("entry-extra-field", "An extra NULL follows a file's hash.")
        .edit(ENTRY, Push(null()))
        .violates(manifest::SYNTAX);
    list.add("holds-null", "An extra NULL follows the last entry of fileList.")
        .edit(FILES, Push(null()))
        .violates(manifest::SYNTAX);
    list.add("name-twice", "The ROA is listed twice.").edit(ENTRY, Repeat).violates(manifest::NAME_ONCE);
    list.add("name-twice-second-hash-differs", "The ROA is listed twice, the second time with a different hash.")
        .edit(ENTRY, Repeat)
        .edit("content.files.2.hash", Encode(Corrupt))
        .violates_all(&[manifest::NAME_ONCE, repository::HASHES_MATCH]);
    list.add("lists-folder", "fileList also has an entry whose name is a folder, with the hash of an empty file.")
        .with(|repo| {
            repo.ca().add_neighbour("neighbour.roa/inner.roa", Body::FILLER).publication = Publication::Unlisted
        })
        .edit(FILES, Push(FileAndHash::new("neighbour.roa", &[]).node()))
        .violates(repository::FILES_PRESENT);
    list.add("lists-itself", "fileList also has an entry for the manifest itself, whose hash cannot match.")
        .edit(FILES, Push(FileAndHash::new(Ca::MANIFEST, &[]).node()))
        .violates(repository::HASHES_MATCH);
}

fn hashes(list: &mut List) {
    list.add("algorithm-sha1", "fileHashAlg says SHA-1, but the hashes are SHA-256.")
        .edit("content.hash_algorithm", Replace(oid(&rfc5912::ID_SHA_1)))
        .violates(manifest::HASH_ALGORITHM);
    list.add("algorithm-unknown", "fileHashAlg is an unassigned OID, but the hashes are SHA-256.")
        .edit("content.hash_algorithm", Replace(oid(&UNKNOWN_OID)))
        .violates(manifest::HASH_ALGORITHM);
    list.add(
        "unused-bits-of-no-octet",
        "The ROA's hash is a BIT STRING with no data octets that claims 7 unused bits.",
    )
    .edit(HASH, Contents(vec![7].into()))
    .violates(der::WELL_FORMED);
    list.add("algorithm-identifier", "fileHashAlg is an AlgorithmIdentifier instead of a bare OID.")
        .edit("content.hash_algorithm", Replace(algorithm(&rfc5912::ID_SHA_256, absent())))
        .violates(manifest::SYNTAX);
    list.add("absent", "The ROA's entry has no hash.").edit(HASH, Remove).violates(manifest::SYNTAX);
    list.add("empty", "The ROA's hash is empty.").edit(HASH, Shorten(32)).violates(manifest::HASH_LENGTH);
    list.add("too-short", "The ROA's hash is missing its last octet.")
        .edit(HASH, Shorten(1))
        .violates(manifest::HASH_LENGTH);
    list.add("too-long", "The ROA's hash has an extra zero octet at the end.")
        .edit(HASH, Extend(vec![0]))
        .violates(manifest::HASH_LENGTH);
}
