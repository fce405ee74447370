//! BER in a CRL.

use crate::catalogue::der::forms::*;
use crate::catalogue::der::{add_for_file, add_outside_signed_part};
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    add_for_file(list);
    add_outside_signed_part(list, crl::FILE_DER);
    let list = &mut list.prefixed("der");
    loose_lengths(list, "tbs", "TBSCertList", "crl.tbs");
    loose_integer(list, "version", "The version", "crl.version");
    loose_times(list, "time", "thisUpdate", "crl.this_update");
    list.add("padded-integer-number", "The CRL Number has a redundant leading zero octet.")
        .edit("crl.extensions.number.value", Encode(LeadingZero))
        .violates(crl::NUMBER_DER);
    loose_lengths(list, "extension", "The value of the Authority Key Identifier", "crl.extensions.aki.value");
    trailing_bytes(list, "extension", "the Authority Key Identifier, inside its extnValue", "crl.extensions.aki.value");
    list.add(
        "critical-false-encoded",
        "The Authority Key Identifier encodes critical as FALSE, although DER omits a default value.",
    )
    .edit("crl.extensions.aki.critical", Replace(boolean(false)))
    .is_only_ber(der::DEFAULT_OMITTED);
}
