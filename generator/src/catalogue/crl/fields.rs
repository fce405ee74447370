//! The version, issuer, dates and signature: RFC 5280 section 5.1.

use crate::catalogue::vocabulary::*;
use crate::objects::certificate::name;

pub fn add(list: &mut List) {
    list.add("version-1", "The version is left out, and so is 1.").edit("crl.version", Remove).violates(crl::VERSION);
    list.add("version-1-encoded", "The version is given as 1.")
        .edit("crl.version", Replace(integer(0)))
        .violates(crl::VERSION);
    list.add("version-3", "The version is 3.").edit("crl.version", Replace(integer(2))).violates(crl::VERSION);
    list.add("issuer-absent", "The issuer is left out.").edit("crl.issuer", Remove).violates(crl::SYNTAX);
    list.add("signature-absent", "The signature is left out.").edit("crl.signature", Remove).violates(crl::SYNTAX);
    for (name, structure, path) in [("list", "CertificateList", "crl"), ("tbs", "TBSCertList", "crl.tbs")] {
        list.add(format!("{name}-extra-field"), format!("A NULL follows the last field of {structure}."))
            .edit(path, Push(null()))
            .violates(crl::SYNTAX);
    }
    list.add("issuer-name-differs", "The issuer is not the CA's subject.")
        .edit("crl.issuer", Replace(name("stranger")))
        .violates(crl::ISSUER_IS_CA);
    list.add("signed-by-stranger", "It names its CA, and is signed with another key.")
        .edit("crl.signature", Encode(StrangersKey))
        .violates(path::CRL_VALID);
    dates(list);
}

fn dates(list: &mut List) {
    let (this, next) = ("crl.this_update", "crl.next_update");
    list.add("stale", "nextUpdate is in June 2025.")
        .edit(next, Replace(utc_time("250601000000Z")))
        .violates(path::CRL_VALID);
    list.add("premature", "thisUpdate is on the last day of 2049.")
        .edit(this, Replace(utc_time("491231000000Z")))
        .violates(crl::NOT_PREMATURE);
    list.add("this-update-generalized", "thisUpdate, in 2025, is a GeneralizedTime.")
        .edit(this, Replace(generalized_time("20250101000000Z")))
        .violates(crl::TIME_TYPE);
    list.add("this-update-february-30", "thisUpdate is on 30 February.")
        .edit(this, Replace(utc_time("240230000000Z")))
        .violates(crl::SYNTAX);
    list.add("next-update-february-30", "nextUpdate is on 30 February.")
        .edit(next, Replace(utc_time("490230000000Z")))
        .violates(crl::SYNTAX);
    list.add("next-update-absent", "nextUpdate is left out.")
        .edit(next, Remove)
        .violates(crl::NEXT_UPDATE_PRESENT)
        .because("RFC 5280 leaves open what a client then does, and RFC 6487 §9 decides it.");
    list.add("next-update-1950", "nextUpdate is the UTCTime of year 50, which is 1950 and not 2050.")
        .edit(next, Replace(utc_time("500101000000Z")))
        .violates(path::CRL_VALID);
    list.add("next-update-2050", "nextUpdate is in 2050, as a GeneralizedTime and after the manifest's.")
        .edit(next, Replace(generalized_time("20500101000000Z")))
        .exercises(crl::BOTH_TIME_TYPES)
        .exercises(manifest::CRL_TIMES_MAY_DIFFER);
    list.like("next-update-2050")
        .add("next-update-fraction", "nextUpdate has a fraction of a second.")
        .edit(next, Replace(generalized_time("20500101000000.5Z")))
        .violates(crl::TIME_NO_FRACTION);
}
