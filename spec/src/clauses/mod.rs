//! The clause registry, one module a subject, each in the order of its text.

use std::sync::LazyLock;

use crate::Clause;
use crate::clause::Place;

/// Declares each text as a constant, with its date.
macro_rules! texts {
    ($($name:ident = $title:literal, $date:expr;)+) => {
        $(const $name: &str = $title;)+
        pub(crate) fn date_of(source: &str) -> Option<&'static str> {
            match source {
                $($name => $date,)+
                _ => None,
            }
        }
    };
}

// ASPA drafts 10, 29 and 31, SLURM version 2 and the tiebreaker were read from their XML, which gives no date.
texts! {
    X690 = "X.690", None;
    RFC2622 = "RFC 2622", Some("June 1999");
    RFC3370 = "RFC 3370", Some("August 2002");
    RFC3779 = "RFC 3779", Some("June 2004");
    RFC4055 = "RFC 4055", Some("June 2005");
    RFC5280 = "RFC 5280", Some("May 2008");
    RFC5480 = "RFC 5480", Some("March 2009");
    RFC5652 = "RFC 5652", Some("September 2009");
    RFC5754 = "RFC 5754", Some("January 2010");
    RFC6019 = "RFC 6019", Some("September 2010");
    RFC6481 = "RFC 6481", Some("February 2012");
    RFC6482 = "RFC 6482", Some("February 2012");
    RFC6487 = "RFC 6487", Some("February 2012");
    RFC6488 = "RFC 6488", Some("February 2012");
    RFC6489 = "RFC 6489", Some("February 2012");
    RFC6810 = "RFC 6810", Some("January 2013");
    RFC7318 = "RFC 7318", Some("July 2014");
    RFC7935 = "RFC 7935", Some("August 2016");
    RFC8182 = "RFC 8182", Some("July 2017");
    RFC8209 = "RFC 8209", Some("September 2017");
    RFC8210 = "RFC 8210", Some("September 2017");
    RFC8416 = "RFC 8416", Some("August 2018");
    RFC8608 = "RFC 8608", Some("June 2019");
    RFC8630 = "RFC 8630", Some("August 2019");
    RFC8813 = "RFC 8813", Some("August 2020");
    RFC8897 = "RFC 8897", Some("September 2020");
    RFC9110 = "RFC 9110", Some("June 2022");
    RFC9112 = "RFC 9112", Some("June 2022");
    RFC9286 = "RFC 9286", Some("June 2022");
    RFC9582 = "RFC 9582", Some("May 2024");
    RFC9589 = "RFC 9589", Some("May 2024");
    RFC9674 = "RFC 9674", Some("December 2024");
    RFC9697 = "RFC 9697", Some("December 2024");
    RFC9829 = "RFC 9829", Some("July 2025");
    RFC9981 = "RFC 9981", Some("May 2026");
    ASPA10 = "draft-ietf-sidrops-aspa-profile-10", None;
    ASPA26 = "draft-ietf-sidrops-aspa-profile-26", Some("April 2026");
    ASPA29 = "draft-ietf-sidrops-aspa-profile-29", None;
    ASPA31 = "draft-ietf-sidrops-aspa-profile-31", None;
    ASGROUP = "draft-spaghetti-sidrops-rpki-asgroup-00", Some("November 2022");
    RTR2 = "draft-ietf-sidrops-8210bis-26", Some("July 2026");
    SLURM2 = "draft-ietf-sidrops-aspa-slurm-04", None;
    TIEBREAKER = "draft-ietf-sidrops-rpki-ta-tiebreaker-06", None;
}

/// The answer to "that binds only the issuer": relying parties must reject a certificate outside the profile.
const PROFILE: Place = (RFC6487, "9");

/// What makes the encoding rules of RFC 3779 mandatory, with or without a MUST of their own.
const CANONICAL_FORM: &[Place] = &[(RFC3779, "1"), (RFC6487, "2"), PROFILE];

const INVERTED_RANGE: &str = "RFC 3779 only describes min and max as the ends of a range. It has no rule that \
    compares them, so RFC 6487 §9 has nothing to enforce.";
const ISSUERS_DUTY: &str = "The rule applies to the issuer, and no validation step checks it.";
const OUTSIDE_SIGNED_PART: &str = "RFC 6481 applies to the publisher, and the data that the CA signed conforms to the \
    profile that RFC 6487 §9 enforces.";
const ISSUERS_DUTY_OVER_TIME: &str = "The rule applies to the CA from one version of its repository to the next, and \
    no RFC tells a relying party to check it.";
const NO_PAYLOAD_FOR_A_WARNING: &str =
    "The suite judges a validator by its payloads, and no RFC says what a warning looks like.";
const THE_SUITE_STARTS_RUNS: &str =
    "The suite starts each run itself, so it cannot observe a validator's own schedule.";

/// Declares each clause as a constant and lists them all, so that none can be left out of the registry.
macro_rules! clauses {
    ($($name:ident = $level:ident($id:literal, $summary:expr) $(.$method:ident($($argument:expr),*))*;)+) => {
        $(pub const $name: &Clause = &Clause::$level($id, $summary)$(.$method($($argument),*))*;)+
        pub(super) const ALL: &[&Clause] = &[$($name),+];
    };
}

pub mod asgroup;
pub mod asid;
pub mod aspa;
pub mod bgpsec;
pub mod ca;
pub mod cms;
pub mod crl;
pub mod der;
pub mod ee;
pub mod http;
pub mod ip;
pub mod manifest;
pub mod optout;
pub mod path;
pub mod repository;
pub mod roa;
pub mod rrdp;
pub mod rtr;
pub mod slurm;
pub mod ta;
pub mod tal;
mod topics;
pub mod update;

const MODULES: [&[&Clause]; 22] = [
    roa::ALL,
    aspa::ALL,
    asgroup::ALL,
    optout::ALL,
    bgpsec::ALL,
    cms::ALL,
    der::ALL,
    ee::ALL,
    ip::ALL,
    asid::ALL,
    path::ALL,
    repository::ALL,
    ca::ALL,
    crl::ALL,
    manifest::ALL,
    ta::ALL,
    tal::ALL,
    update::ALL,
    rrdp::ALL,
    http::ALL,
    rtr::ALL,
    slurm::ALL,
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

#[test]
fn a_clause_that_obliges_rejection_has_a_topic() {
    let can_be_broken = |clause: &&Clause| clause.untestable.is_none() && !clause.is_about_validators();
    let obliges = |clause: &&Clause| crate::Profile::ALL.into_iter().any(|profile| clause.obliges_rejection(profile));
    let without = all().into_iter().filter(can_be_broken).filter(obliges).filter(|clause| clause.topic.is_none());
    assert_eq!(without.map(|clause| clause.id).collect::<Vec<_>>(), [""; 0]);
}
