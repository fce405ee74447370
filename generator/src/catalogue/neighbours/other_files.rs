//! Ghostbusters records (RFC 6493), and .cer files that are neither a CA's nor a router's.

use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    ghostbusters(&mut list.prefixed("ghostbusters"));
    list.add("lists-ee-certificate", "a .cer file with an EE certificate that is not a router certificate.")
        .beside("cer", Body::EeCertificate)
        .costs_nothing();
    list.add(
        "lists-tak",
        "a .tak file that contains no valid object. The .tak type is registered, but few validators use it.",
    )
    .beside("tak", Body::FILLER)
    .undecided()
    .because("RFC 6481 §2.2 advises against publishing files that are not products of the CA.");
    list.add("tak-missing", "a .tak file that is not published.")
        .beside("tak", Body::FILLER)
        .fails_fetch(Publication::Missing, repository::FILES_PRESENT);
    list.add("two-names-one-hash", "two .roa files with identical content, which is not a valid object.")
        .beside("roa", Body::FILLER)
        .with(|repo| _ = repo.ca().add_neighbour("neighbour-2.roa", Body::FILLER))
        .undecided()
        .because("RFC 9286 has no rule against equal hashes, but two valid objects never have the same hash.");
    // With a number of its own, or two files would also have one hash.
    list.add("lists-crl-as-certificate", "a .cer file that contains a CRL.")
        .beside("cer", Body::Crl)
        .edit_neighbour("crl.extensions.number.value", Replace(integer(0)))
        .undecided()
        .because("RFC 6481 §2.2 expects a certificate in a .cer file.");
}

fn ghostbusters(list: &mut List) {
    list.add("valid", "a valid Ghostbusters record.").beside("gbr", Body::Ghostbusters).costs_nothing();
    let list = &mut list.like("valid");
    list.add("signature-differs", "a Ghostbusters record with a wrong signature.")
        .edit_neighbour("signer.signature", Encode(Corrupt))
        .costs_nothing();
    list.add("no-vcard", "a Ghostbusters record whose eContent is empty.")
        .edit_neighbour("content", Remove)
        .costs_nothing();
    list.add("missing", "a Ghostbusters record that is not published.")
        .fails_fetch(Publication::Missing, repository::FILES_PRESENT);
    list.add("hash-differs", "a Ghostbusters record that does not match its listed hash.")
        .fails_fetch(Publication::Mismatched, repository::HASHES_MATCH);
}
