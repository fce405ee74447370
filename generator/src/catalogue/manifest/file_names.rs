//! The names on the list: RFC 9286 sections 4.2.2 and 6.1. A name that no file system or URI should hold is only listed.

use crate::case::FILLER;
use crate::catalogue::vocabulary::*;
use crate::objects::manifest::FileAndHash;

/// The name of the ROA, which follows that of the CRL.
const NAME: &str = "content.files.1.file";

pub fn add(list: &mut List) {
    published(list);
    only_listed(list);
}

fn published(list: &mut List) {
    let named = |name: &'static str| move |repo: &mut Repository| repo.object().name = name.into();
    list.add(
        "of-every-character",
        "The ROA's file name is aZ-09_Az.roa, which has every kind of character that is allowed.",
    )
    .with(named("aZ-09_Az.roa"))
    .exercises(manifest::CASE_SENSITIVE);
    list.add("of-one-character", "The ROA's file name is `a.roa`, with one character before the extension.")
        .with(named("a.roa"));
    list.add("only-extension", "The ROA's file name is `.roa`, with nothing before the extension.")
        .with(named(".roa"))
        .violates(manifest::FILE_NAME);
    list.add("two-dots", "The ROA's file name is `a.b.roa`, which has two dots.")
        .with(named("a.b.roa"))
        .violates(manifest::FILE_NAME);
    list.add("plus-sign", "The ROA's file name is `a+b.roa`, which has a plus sign.")
        .with(named("a+b.roa"))
        .violates(manifest::FILE_NAME);
}

fn only_listed(list: &mut List) {
    let listed_as = |name: &str| Replace(string(tag::IA5_STRING, name));
    list.add("as-utf8", "The manifest encodes a file name as a UTF8String instead of an IA5String.")
        .edit(NAME, Retag(tag::UTF8_STRING))
        .violates(manifest::SYNTAX);
    list.add("not-ia5", "The manifest lists a file name with an octet above 127, which is not valid in an IA5String.")
        .edit("content.files", Push(FileAndHash::new("é.roa", &FILLER).node()))
        .violates(manifest::SYNTAX);
    list.add("in-other-case", "The manifest lists Object.roa, but the published file is object.roa.")
        .edit(NAME, listed_as("Object.roa"))
        .violates(repository::FILES_PRESENT)
        .exercises(manifest::CASE_SENSITIVE);
    list.add("empty", "The manifest also lists a file with an empty name.")
        .edit("content.files", Push(FileAndHash::new("", &FILLER).node()))
        .violates_all(&[manifest::FILE_NAME, repository::FILES_PRESENT]);
    list.add(
        "with-zero-octet",
        "The manifest lists the ROA's file name followed by a zero octet and more characters. No file has that name.",
    )
    .edit(NAME, listed_as("object.roa\0.roa"))
    .violates_all(&[manifest::FILE_NAME, repository::FILES_PRESENT]);
    list.add("in-other-folder", "The manifest also lists a file in another publication point, using a path with `..`.")
        .with(|repo| {
            let other = repo.add_ca("other");
            repo.cas[other].add_neighbour("neighbour.roa", Body::FILLER);
            let path = format!("../{}", repo.cas[other].path("neighbour.roa"));
            repo.edit("content.files", Push(FileAndHash::new(&path, &FILLER).node()));
        })
        .violates_all(&[manifest::FILE_NAME, manifest::SAME_POINT]);
}
