//! Why the text is right where validators are not: for the valid objects that some validator rejects, and for the
//! faults that all of them accept.

use super::vocabulary::*;

const DER: &str = "RFC 6488 section 3, step 1.l, makes DER a condition of validity for the whole object.";
const PRINTABLE: &str = "RFC 6487 4.4 demands a PrintableString, and section 9 obliges relying parties to reject a certificate outside the profile.";
const TRIMMED: &str = "RFC 3779 section 1 makes its encoding rules mandatory, RFC 6487 section 2 demands that form, and its section 9 obliges relying parties to reject.";

const BY_CLAUSE: [(&Clause, &str); 6] = [
    (
        ee::SIA_NO_NOTIFY,
        "RFC 6487 4.8.8.2 forbids it, and verified erratum 7239 limits RFC 8182 3.2 to CA certificates.",
    ),
    (ee::ISSUER_PRINTABLE, PRINTABLE),
    (ee::SUBJECT_PRINTABLE, PRINTABLE),
    (ip::RANGE_MIN_TRIMMED, TRIMMED),
    (ip::RANGE_MAX_TRIMMED, TRIMMED),
    (
        roa::NO_MAPPED_IPV4,
        "RFC 9582 4.3.1 forbids it, and section 5 makes all of section 4 a condition of validity. RFC 6482 has no such rule.",
    ),
];

const BY_NAME: [(&str, &str); 2] = [
    ("ee-aia-other-schemes", "RFC 6487 4.8.7 says that further URIs of the same object MAY be included."),
    ("path-ca-inherits", "RFC 6487 4.8.10 and 4.8.11 let any certificate inherit."),
];

pub fn add(cases: &mut Cases) {
    for recipe in &mut cases.recipes {
        let is_ber = |clause: &Clause| clause.id.starts_with("der.") && clause != der::WELL_FORMED;
        let by_clause = match recipe.violates[..] {
            [(clause, _)] if is_ber(clause) => Some(DER),
            [(clause, _)] => BY_CLAUSE.iter().find(|(known, _)| *known == clause).map(|&(_, reason)| reason),
            _ => None,
        };
        let by_name =
            BY_NAME.iter().find(|(name, _)| recipe.id == recipe.kind.case_id(name)).map(|&(_, reason)| reason);
        if let Some(reason) = by_name.or(by_clause) {
            recipe.description = format!("{} {reason}", recipe.description);
        }
    }
}
