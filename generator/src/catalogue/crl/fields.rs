//! The version, issuer, dates and signature: RFC 5280 section 5.1.

use crate::catalogue::vocabulary::*;
use crate::objects::certificate::name;

pub fn add(list: &mut List) {
    list.add("version-1", "The version field is absent, which means version 1.")
        .edit("crl.version", Remove)
        .violates(crl::VERSION);
    list.add("version-1-encoded", "The version field is present and says version 1.")
        .edit("crl.version", Replace(integer(0)))
        .violates(crl::VERSION);
    list.add("version-3", "The version is 3.").edit("crl.version", Replace(integer(2))).violates(crl::VERSION);
    list.add("issuer-absent", "The issuer field is absent.").edit("crl.issuer", Remove).violates(crl::SYNTAX);
    list.add("signature-absent", "The signature is absent.").edit("crl.signature", Remove).violates(crl::SYNTAX);
    for (name, structure, path) in [("list", "CertificateList", "crl"), ("tbs", "TBSCertList", "crl.tbs")] {
        list.add(format!("{name}-extra-field"), format!("An extra NULL follows the last field of {structure}."))
            .edit(path, Push(null()))
            .violates(crl::SYNTAX);
    }
    list.add("issuer-name-differs", "The issuer name differs from the subject name of the CA.")
        .edit("crl.issuer", Replace(name("stranger")))
        .violates(crl::ISSUER_IS_CA);
    list.add("signed-by-stranger", "The issuer name is correct, but the signature was made with a different key.")
        .edit("crl.signature", Encode(StrangersKey))
        .violates(path::CRL_VALID);
    dates(list);
}

fn dates(list: &mut List) {
    let (this, next) = ("crl.this_update", "crl.next_update");
    list.add("stale", "nextUpdate is in the past, in June 2025.")
        .edit(next, Replace(utc_time("250601000000Z")))
        .violates(path::CRL_VALID);
    list.add("premature", "thisUpdate is in the future, on the last day of 2049.")
        .edit(this, Replace(utc_time("491231000000Z")))
        .violates(crl::NOT_PREMATURE);
    list.add("this-update-generalized", "thisUpdate is a date in 2025, but is encoded as a GeneralizedTime.")
        .edit(this, Replace(generalized_time("20250101000000Z")))
        .violates(crl::TIME_TYPE);
    list.add("this-update-february-30", "thisUpdate is on 30 February.")
        .edit(this, Replace(utc_time("240230000000Z")))
        .violates(crl::SYNTAX);
    list.add("next-update-february-30", "nextUpdate is on 30 February.")
        .edit(next, Replace(utc_time("490230000000Z")))
        .violates(crl::SYNTAX);
    list.add("next-update-absent", "nextUpdate is absent.")
        .edit(next, Remove)
        .violates(crl::NEXT_UPDATE_PRESENT)
        .because("RFC 5280 does not say what a client does then, but RFC 6487 §9 requires rejection.");
    list.add("next-update-1950", "nextUpdate is a UTCTime with the year 50, which means 1950 and not 2050.")
        .edit(next, Replace(utc_time("500101000000Z")))
        .violates(path::CRL_VALID);
    list.add("next-update-2050", "nextUpdate is a GeneralizedTime in 2050, later than the manifest's nextUpdate.")
        .edit(next, Replace(generalized_time("20500101000000Z")))
        .exercises(crl::BOTH_TIME_TYPES)
        .exercises(manifest::CRL_TIMES_MAY_DIFFER);
    list.like("next-update-2050")
        .add("next-update-fraction", "nextUpdate has a fraction of a second.")
        .edit(next, Replace(generalized_time("20500101000000.5Z")))
        .violates(crl::TIME_NO_FRACTION);
}
