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
    list.add("of-every-character", "The ROA is named aZ-09_Az.roa, with each kind of character that is allowed.")
        .with(named("aZ-09_Az.roa"))
        .exercises(manifest::CASE_SENSITIVE);
    list.add("of-one-character", "The ROA is named a.roa.").with(named("a.roa"));
    list.add("only-extension", "The ROA is named .roa.").with(named(".roa")).violates(manifest::FILE_NAME);
    list.add("two-dots", "The ROA is named a.b.roa.").with(named("a.b.roa")).violates(manifest::FILE_NAME);
    list.add("plus-sign", "The ROA is named a+b.roa.").with(named("a+b.roa")).violates(manifest::FILE_NAME);
}

fn only_listed(list: &mut List) {
    let listed_as = |name: &str| Replace(string(tag::IA5_STRING, name));
    list.add("as-utf8", "The manifest has a file's name as a UTF8String.")
        .edit(NAME, Retag(tag::UTF8_STRING))
        .violates(manifest::SYNTAX);
    list.add("not-ia5", "The manifest has a name with an octet above 127, which no IA5String can hold.")
        .edit("content.files", Push(FileAndHash::new("é.roa", &FILLER).node()))
        .violates(manifest::SYNTAX);
    list.add("in-other-case", "The manifest lists Object.roa, and the file is object.roa.")
        .edit(NAME, listed_as("Object.roa"))
        .violates(repository::FILES_PRESENT)
        .exercises(manifest::CASE_SENSITIVE);
    list.add("empty", "The manifest also lists a file with an empty name.")
        .edit("content.files", Push(FileAndHash::new("", &FILLER).node()))
        .violates_all(&[manifest::FILE_NAME, repository::FILES_PRESENT]);
    list.add(
        "with-zero-octet",
        "The manifest lists the ROA's name with a zero octet and more after it, which no file has.",
    )
    .edit(NAME, listed_as("object.roa\0.roa"))
    .violates_all(&[manifest::FILE_NAME, repository::FILES_PRESENT]);
    list.add("in-other-folder", "The manifest also lists a file of another publication point, by a path with `..`.")
        .with(|repo| {
            let other = repo.add_ca("other");
            repo.cas[other].add_neighbour("neighbour.roa", Body::FILLER);
            let path = format!("../{}", repo.cas[other].path("neighbour.roa"));
            repo.edit("content.files", Push(FileAndHash::new(&path, &FILLER).node()));
        })
        .violates_all(&[manifest::FILE_NAME, manifest::SAME_POINT]);
}
