//! The clause registry, one module a subject, each in the order of its text.

use std::sync::LazyLock;

use crate::Clause;

const X690: &str = "X.690";
const RFC3370: &str = "RFC 3370";
const RFC3779: &str = "RFC 3779";
const RFC4055: &str = "RFC 4055";
const RFC5280: &str = "RFC 5280";
const RFC5652: &str = "RFC 5652";
const RFC5754: &str = "RFC 5754";
const RFC6019: &str = "RFC 6019";
const RFC6481: &str = "RFC 6481";
const RFC6482: &str = "RFC 6482";
const RFC6487: &str = "RFC 6487";
const RFC6488: &str = "RFC 6488";
const RFC7318: &str = "RFC 7318";
const RFC7935: &str = "RFC 7935";
const RFC9286: &str = "RFC 9286";
const RFC9582: &str = "RFC 9582";
const RFC9589: &str = "RFC 9589";
const ASPA10: &str = "draft-ietf-sidrops-aspa-profile-10";
const ASPA26: &str = "draft-ietf-sidrops-aspa-profile-26";
const ASPA29: &str = "draft-ietf-sidrops-aspa-profile-29";
const ASGROUP: &str = "draft-spaghetti-sidrops-rpki-asgroup-00";

const ISSUERS_DUTY: &str = "It is the issuer's duty, and no validation step checks it.";

/// Declares each clause as a constant and lists them all, so that none can be left out of the registry.
macro_rules! clauses {
    ($($name:ident = $level:ident($id:literal, $summary:literal) $(.$method:ident($($argument:expr),*))+;)+) => {
        $(pub const $name: &Clause = &Clause::$level($id, $summary)$(.$method($($argument),*))+;)+
        pub(super) const ALL: &[&Clause] = &[$($name),+];
    };
}

pub mod asgroup;
pub mod asid;
pub mod aspa;
pub mod cms;
pub mod der;
pub mod ee;
pub mod ip;
pub mod optout;
pub mod path;
pub mod repository;
pub mod roa;

const MODULES: [&[&Clause]; 11] = [
    roa::ALL,
    aspa::ALL,
    asgroup::ALL,
    optout::ALL,
    cms::ALL,
    der::ALL,
    ee::ALL,
    ip::ALL,
    asid::ALL,
    path::ALL,
    repository::ALL,
];

static SORTED: LazyLock<Vec<&Clause>> = LazyLock::new(|| {
    let mut all = MODULES.concat();
    all.sort_by_key(|clause| clause.id);
    all
});

/// Every clause, sorted by id.
pub fn all() -> Vec<&'static Clause> {
    SORTED.clone()
}

pub fn find(id: &str) -> Option<&'static Clause> {
    SORTED.binary_search_by_key(&id, |clause| clause.id).ok().map(|index| SORTED[index])
}

#[test]
fn ids_are_unique() {
    let all = all();
    assert_eq!(all.windows(2).find(|pair| pair[0] == pair[1]), None);
}
