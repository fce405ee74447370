//! BGPsec router certificates: RFC 8209 section 3.1.

use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("valid", "that is valid.").beside("cer", Body::RouterCertificate).costs_nothing();
    let list = &mut list.like("valid");
    list.add("name-as-utf8", "whose commonName is a UTF8String, as RFC 8209 allows.")
        .edit_neighbour("ee.subject.0.0.value", Retag(tag::UTF8_STRING))
        .costs_nothing();
    list.add("signature-differs", "with a wrong signature.")
        .edit_neighbour("ee.signature", Encode(Corrupt))
        .costs_nothing();
    list.add("key-not-on-curve", "whose key is not a point on its curve.")
        .edit_neighbour("ee.key.key_bits", Encode(Corrupt))
        .costs_nothing();
    list.add("as-extension-absent", "with no resources.").edit_neighbour("ee.extensions.as", Remove).costs_nothing();
    list.add("inherits", "that inherits its AS numbers.")
        .edit_neighbour("ee.extensions.as.value.blocks", Replace(null()))
        .costs_nothing();
    list.add("missing", "that is not published.").fails_fetch(Publication::Missing, repository::FILES_PRESENT);
}
