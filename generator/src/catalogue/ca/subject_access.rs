//! Subject Information Access: RFC 6487 section 4.8.8.1, RFC 8182 section 3.2, RFC 9286 section 6.1.
//! Validators follow these URIs, so each keeps the suite's host.

use crate::catalogue::certificate::extensions::SIA;
use crate::catalogue::certificate::uri_schemes::Uris;
use crate::catalogue::vocabulary::*;
use crate::objects::certificate::SIGNED_OBJECT;

const REPOSITORY: &str = "ca.extensions.sia.value.repository.location";
const MANIFEST: &str = "ca.extensions.sia.value.manifest.location";
const NOT_THERE: &str = "The listed files are not in that folder, so the fetch fails by RFC 9286 §6.4.";

pub fn add(list: &mut List) {
    SIA.absent(list).violates(ca::SIA_PRESENT);
    SIA.critical(list).violates(ca::SIA_NOT_CRITICAL);
    SIA.malformed(list, ca::EXTENSION_SYNTAX);

    let list = &mut list.prefixed("sia");
    required(&mut list.prefixed("repository"), 0, "publication point", ca::SIA_REPOSITORY)
        .undecided()
        .because("RFC 5280 §4.2.2.2 wants such URIs to name certificates, and RFC 6487 §4.8.8.1 the same directory.");
    required(&mut list.prefixed("manifest"), 1, "manifest", ca::SIA_MANIFEST);
    methods(list);
    paths(list);
    odd_names(list);
}

/// Returns the case with further URIs.
fn required<'a>(list: &'a mut List, index: usize, title: &'static str, clause: &'static Clause) -> &'a mut Recipe {
    let (elements, own) = (SIA.value(list), &SIA.value(list).at(index));
    list.add("absent", format!("Subject Information Access does not name the {title}."))
        .edit(own, Remove)
        .violates(clause);
    list.add("dns-name", format!("The {title} has a DNS name in place of the URI."))
        .edit(own.at("location"), Replace(dns_name()))
        .violates(clause);
    Uris { title, elements, index, location: Some("location"), needs_rsync: clause }.add(list)
}

fn methods(list: &mut List) {
    let value = &SIA.value(list);
    list.add("reversed", "The three access methods are in the opposite order, which nothing forbids.")
        .edit(value, Reverse);
    list.add("also-signed-object", "The manifest's URI also stands under id-ad-signedObject.")
        .edit(value.at("manifest"), Repeat)
        .edit(value.at("2.method"), Replace(oid(&SIGNED_OBJECT)))
        .violates(ca::SIA_KNOWN_METHODS);
    for (method, what) in
        [("repository", "publication point"), ("manifest", "manifest"), ("notify", "notification file")]
    {
        list.add(format!("{method}-twice"), format!("The URI of the {what} stands twice."))
            .edit(value.at(method), Repeat)
            .undecided()
            .because("The texts allow further URIs, and are silent on the same one twice.");
    }
    list.add("also-unknown-method", "The manifest's URI also stands under an unassigned access method.")
        .edit(value.at("manifest"), Repeat)
        .edit(value.at("2.method"), Replace(oid(&UNKNOWN_OID)))
        .violates(ca::SIA_KNOWN_METHODS);
    list.add("notify-rsync", "The RRDP notification file has an rsync URI.")
        .edit(value.at("notify.location"), Scheme("rsync"))
        .violates(ca::NOTIFY_HTTPS);
    list.add("also-control-character", "The manifest also has an ftp URI, which ends in a control character.")
        .edit(value.at("manifest"), Repeat)
        .edit(value.at("2.location"), Scheme("ftp"))
        .edit(value.at("2.location"), Extend(vec![5]))
        .violates(ca::URI_SYNTAX);
}

fn paths(list: &mut List) {
    list.add("repository-without-slash", "The URI of the publication point does not end in a slash.")
        .edit(REPOSITORY, Shorten(1))
        .undecided()
        .because("RFC 6487 §4.8.8.1 says that it points to a directory, and not how that is written.");
    list.add("manifest-with-slash", "The URI of the manifest ends in a slash, as that of a folder does.")
        .edit(MANIFEST, Extend("/".into()))
        .violates(ca::PLAIN_URIS);
    list.add("dot-segment", "Both rsync URIs lead through a `.` segment.")
        .with(|repo| through(repo, "./"))
        .violates(ca::PLAIN_URIS);
    list.add("dot-dot-segment", "Both rsync URIs leave the publication point by `..`, and enter it again.")
        .with(|repo| through(repo, &format!("../{}/", repo.cas[0].folder)))
        .violates(ca::PLAIN_URIS);
    list.add(
        "repository-elsewhere",
        "The publication point is given as the issuer's, and the manifest lies in the CA's own.",
    )
    .with(|repo| replace_folder(repo, &format!("{}/", repo.cas[0].parent)))
    .violates(ca::MANIFEST_IN_POINT)
    .because(NOT_THERE);
    list.add("repository-above", "The publication point is given as the folder above the manifest's.")
        .with(|repo| replace_folder(repo, ""))
        .violates(ca::MANIFEST_IN_POINT)
        .because(NOT_THERE);
}

fn odd_names(list: &mut List) {
    list.add("empty-segment", "Both rsync URIs have two slashes in a row.")
        .with(|repo| through(repo, "/"))
        .violates(ca::PLAIN_URIS);
    for (name, module) in [("dot", "."), ("dot-dot", "..")] {
        list.add(format!("module-{name}"), format!("Both rsync URIs have `{module}` as their module."))
            .with(move |repo| {
                let folder = format!("rsync://rpki.test/{module}/repo/{}/", repo.ca().folder);
                repo.edit(MANIFEST, Replace(uri(folder.clone() + Ca::MANIFEST)));
                repo.edit(REPOSITORY, Replace(uri(folder)));
            })
            .violates(ca::PLAIN_URIS);
    }
    list.add(
        "module-dot-throughout",
        "Both rsync URIs have `.` as their module, and so has the CRL's in what the CA signs.",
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
        list.add(format!("manifest-{name}"), format!("The manifest is published, and named, as {file}."))
            .with(move |repo| repo.ca().manifest_name = file.into())
            .undecided()
            .because("The rules for file names bind the publisher, or what a manifest lists.");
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
