//! Subject Information Access: RFC 6487 section 4.8.8.1, RFC 8182 section 3.2, RFC 9286 section 6.1.
//! Validators follow these URIs, so each keeps the suite's host.

use crate::catalogue::certificate::extensions::SIA;
use crate::catalogue::certificate::uri_schemes::Uris;
use crate::catalogue::vocabulary::*;
use crate::objects::certificate::SIGNED_OBJECT;

const REPOSITORY: &str = "ca.extensions.sia.value.repository.location";
const MANIFEST: &str = "ca.extensions.sia.value.manifest.location";
const NOT_THERE: &str = "The files on the manifest are not in that folder, so the fetch fails under RFC 9286 §6.4.";

pub fn add(list: &mut List) {
    SIA.absent(list).violates(ca::SIA_PRESENT);
    SIA.critical(list).violates(ca::SIA_NOT_CRITICAL);
    SIA.malformed(list, ca::EXTENSION_SYNTAX);

    let list = &mut list.prefixed("sia");
    required(&mut list.prefixed("repository"), 0, "publication point", ca::SIA_REPOSITORY).undecided().because(
        "RFC 5280 §4.2.2.2 expects such URIs to point to certificates, while RFC 6487 §4.8.8.1 expects them to point \
         to the same directory.",
    );
    required(&mut list.prefixed("manifest"), 1, "manifest", ca::SIA_MANIFEST);
    methods(list);
    paths(list);
    odd_names(list);
}

/// Returns the case with further URIs.
fn required<'a>(list: &'a mut List, index: usize, title: &'static str, clause: &'static Clause) -> &'a mut Recipe {
    let (elements, own) = (SIA.value(list), &SIA.value(list).at(index));
    list.add("absent", format!("Subject Information Access has no entry for the {title}."))
        .edit(own, Remove)
        .violates(clause);
    list.add("dns-name", format!("Subject Information Access has a DNS name instead of a URI for the {title}."))
        .edit(own.at("location"), Replace(dns_name()))
        .violates(clause);
    Uris { title, elements, index, location: Some("location"), needs_rsync: clause }.add(list)
}

fn methods(list: &mut List) {
    let value = &SIA.value(list);
    list.add(
        "reversed",
        "The three access methods in Subject Information Access are in reverse order, which no RFC forbids.",
    )
    .edit(value, Reverse);
    list.add(
        "also-signed-object",
        "Subject Information Access also lists the manifest's URI under id-ad-signedObject.",
    )
    .edit(value.at("manifest"), Repeat)
    .edit(value.at("2.method"), Replace(oid(&SIGNED_OBJECT)))
    .violates(ca::SIA_KNOWN_METHODS);
    for (method, what) in
        [("repository", "publication point"), ("manifest", "manifest"), ("notify", "notification file")]
    {
        list.add(format!("{method}-twice"), format!("Subject Information Access lists the URI of the {what} twice."))
            .edit(value.at(method), Repeat)
            .undecided()
            .because("The RFCs allow additional URIs, but say nothing about repeating one.");
    }
    list.add(
        "also-unknown-method",
        "Subject Information Access also lists the manifest's URI under an unassigned access method.",
    )
    .edit(value.at("manifest"), Repeat)
    .edit(value.at("2.method"), Replace(oid(&UNKNOWN_OID)))
    .violates(ca::SIA_KNOWN_METHODS);
    list.add("notify-rsync", "The URI of the RRDP notification file uses rsync instead of https.")
        .edit(value.at("notify.location"), Scheme("rsync"))
        .violates(ca::NOTIFY_HTTPS);
    list.add(
        "also-control-character",
        "Subject Information Access has an extra ftp URI for the manifest, which ends in a control character.",
    )
    .edit(value.at("manifest"), Repeat)
    .edit(value.at("2.location"), Scheme("ftp"))
    .edit(value.at("2.location"), Extend(vec![5]))
    .violates(ca::URI_SYNTAX);
}

fn paths(list: &mut List) {
    list.add("repository-without-slash", "The URI of the publication point does not end in a slash.")
        .edit(REPOSITORY, Shorten(1))
        .undecided()
        .because("RFC 6487 §4.8.8.1 says that the URI points to a directory, but not how that is written.");
    list.add("manifest-with-slash", "The URI of the manifest ends in a slash, as if it were a folder.")
        .edit(MANIFEST, Extend("/".into()))
        .violates(ca::PLAIN_URIS);
    list.add("dot-segment", "The caRepository and rpkiManifest URIs both have a `.` segment.")
        .with(|repo| through(repo, "./"))
        .violates(ca::PLAIN_URIS);
    list.add(
        "dot-dot-segment",
        "The caRepository and rpkiManifest URIs both leave the publication point through `..` and enter it again.",
    )
    .with(|repo| through(repo, &format!("../{}/", repo.cas[0].folder)))
    .violates(ca::PLAIN_URIS);
    list.add(
        "repository-elsewhere",
        "The caRepository URI points to the issuer's folder, while the manifest is in the CA's own folder.",
    )
    .with(|repo| replace_folder(repo, &format!("{}/", repo.cas[0].parent)))
    .violates(ca::MANIFEST_IN_POINT)
    .because(NOT_THERE);
    list.add("repository-above", "The caRepository URI points to the folder above the manifest's folder.")
        .with(|repo| replace_folder(repo, ""))
        .violates(ca::MANIFEST_IN_POINT)
        .because(NOT_THERE);
}

fn odd_names(list: &mut List) {
    list.add("empty-segment", "The caRepository and rpkiManifest URIs both have two slashes in a row in their path.")
        .with(|repo| through(repo, "/"))
        .violates(ca::PLAIN_URIS);
    for (name, module) in [("dot", "."), ("dot-dot", "..")] {
        list.add(
            format!("module-{name}"),
            format!("The caRepository and rpkiManifest URIs both have `{module}` as the rsync module name."),
        )
        .with(move |repo| {
            let folder = format!("rsync://rpki.test/{module}/repo/{}/", repo.ca().folder);
            repo.edit(MANIFEST, Replace(uri(folder.clone() + Ca::MANIFEST)));
            repo.edit(REPOSITORY, Replace(uri(folder)));
        })
        .violates(ca::PLAIN_URIS);
    }
    list.add(
        "module-dot-throughout",
        "The caRepository and rpkiManifest URIs both have `.` as the rsync module name, and so does the CRL's URI in \
         the certificates that the CA issues.",
    )
    .with(|repo| {
        let folder = format!("rsync://rpki.test/./repo/{}/", repo.ca().folder);
        let crl = Replace(uri(folder.clone() + Ca::CRL));
        repo.edit("manifest.ee.extensions.crldp.value.0.full_name.0", crl.clone());
        repo.object().file.edit("ee.extensions.crldp.value.0.full_name.0", crl);
        repo.edit(MANIFEST, Replace(uri(folder.clone() + Ca::MANIFEST)));
        repo.edit(REPOSITORY, Replace(uri(folder)));
        repo.has_sibling = false;
    })
    .violates(ca::PLAIN_URIS);
    for (name, file) in [("plus-sign", "a+b.mft"), ("other-extension", "ca.bin")] {
        list.add(
            format!("manifest-{name}"),
            format!("The manifest's file name is {file}, both in the repository and in the rpkiManifest URI."),
        )
        .with(move |repo| repo.ca().manifest_name = file.into())
        .undecided()
        .because("The rules for file names apply only to the publisher, or to the files that a manifest lists.");
    }
}

fn through(repo: &mut Repository, segments: &str) {
    repo.edit(REPOSITORY, Extend(segments.into()));
    repo.edit(MANIFEST, Shorten(Ca::MANIFEST.len()));
    repo.edit(MANIFEST, Extend([segments, Ca::MANIFEST].concat().into()));
}

fn replace_folder(repo: &mut Repository, folder: &str) {
    repo.edit(REPOSITORY, Shorten(repo.cas[0].folder.len() + 1));
    repo.edit(REPOSITORY, Extend(folder.into()));
}
