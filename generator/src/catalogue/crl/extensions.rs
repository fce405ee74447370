//! The two extensions, and no other: RFC 6487 section 5, RFC 9829 section 3.1.

use crate::catalogue::certificate::extensions::{CRL_NUMBER, order_and_unknown};
use crate::catalogue::certificate::key_identifiers;
use crate::catalogue::vocabulary::*;
use crate::objects::certificate::extension;

pub fn add(list: &mut List) {
    list.add("extensions-absent", "There are no extensions.")
        .edit("crl.extensions_tag", Remove)
        .violates_all(&[crl::AKI_PRESENT, crl::NUMBER_PRESENT]);
    key_identifiers::authority(list);
    list.add(
        "authority-key-differs",
        "The Authority Key Identifier differs from the CA's key identifier in its last bit.",
    )
    .edit("crl.extensions.aki.value.key_id", Encode(Corrupt))
    .violates(crl::AUTHORITY_KEY);
    number(list);
    order_and_unknown(list);
    // A validator may count the extensions, and look no further.
    for (name, what, clause) in
        [("aki", "Authority Key Identifier", crl::AKI_PRESENT), ("number", "CRL Number", crl::NUMBER_PRESENT)]
    {
        list.add(format!("{name}-replaced"), format!("The {what} is replaced by an unknown extension."))
            .edit(format!("crl.extensions.{name}"), Replace(extension(&UNKNOWN_OID, false, null())))
            .violates_all(&[clause, crl::NO_OTHER_EXTENSIONS]);
    }
    list.add("delta", "A Delta CRL Indicator extension marks the CRL as a delta CRL.")
        .edit("crl.extensions", Push(extension(&rfc5280::ID_CE_DELTA_CRL_INDICATOR, true, integer(0))))
        .violates(crl::NO_OTHER_EXTENSIONS);
    let indirect = sequence([boolean(true).tagged(tag::primitive(4))]);
    list.add("indirect", "An Issuing Distribution Point extension marks the CRL as an indirect CRL.")
        .edit("crl.extensions", Push(extension(&rfc5280::ID_CE_ISSUING_DISTRIBUTION_POINT, true, indirect)))
        .violates(crl::NO_OTHER_EXTENSIONS);
}

fn number(list: &mut List) {
    CRL_NUMBER.absent(list).violates(crl::NUMBER_PRESENT);
    CRL_NUMBER.critical(list).violates(crl::NUMBER_NOT_CRITICAL);
    CRL_NUMBER.malformed(list, crl::EXTENSION_SYNTAX);
    let value = &CRL_NUMBER.value(list);
    let list = &mut list.prefixed("number");
    list.add("0", "The CRL Number is 0, the smallest value allowed.")
        .edit(value, Replace(integer(0)))
        .exercises(crl::NUMBER_IGNORED);
    list.like("0")
        .add("negative", "The CRL Number is -1.")
        .edit(value, Replace(integer(-1)))
        .violates(crl::NUMBER_RANGE);
    list.add("largest", "The CRL Number is 2^159-1, the largest value allowed.")
        .edit(value, Replace(largest_of_20_octets()))
        .exercises(crl::NUMBER_IGNORED);
    list.like("largest")
        .add("too-large", "The CRL Number is 2^159, one more than the largest value allowed.")
        .edit(value, Replace(smallest_of_21_octets()))
        .violates(crl::NUMBER_RANGE);
}
