//! Certificate Policies: RFC 6487 section 4.8.9, RFC 7318.

use super::extensions::POLICIES;
use crate::catalogue::vocabulary::*;

const RECONSIDERED_POLICY: Oid = Oid::new_unwrap("1.3.6.1.5.5.7.14.3");

pub fn add(list: &mut List) {
    POLICIES.absent(list).violates(ee::POLICIES_PRESENT);
    POLICIES.not_critical(list).violates(ee::POLICIES_CRITICAL);
    POLICIES.malformed(list, ee::EXTENSION_SYNTAX);

    let list = &mut list.prefixed("policies");
    let value = &POLICIES.value(list);
    list.add("empty", "Certificate Policies is an empty list.").edit(value, Op::CLEAR).violates(ee::ONE_POLICY);
    list.add("twice", "Certificate Policies lists the RPKI policy twice.")
        .edit(value.at(0), Repeat)
        .violates(ee::ONE_POLICY);
    list.add("also-another", "Certificate Policies lists a second, unassigned policy.")
        .edit(value, Push(sequence([oid(&UNKNOWN_OID)])))
        .violates_all(&[ee::ONE_POLICY, ee::POLICY_ID]);
    for (name, what, id) in [
        ("unknown", "an unassigned policy", &UNKNOWN_OID),
        ("any", "anyPolicy", &rfc5280::ANY_POLICY),
        (
            "next-oid",
            "1.3.6.1.5.5.7.14.3, although the resource extensions are those of RFC 3779",
            &RECONSIDERED_POLICY,
        ),
    ] {
        list.add(name, format!("The only policy in Certificate Policies is {what}."))
            .edit(value.at("0.id"), Replace(oid(id)))
            .violates(ee::POLICY_ID);
    }
    qualifiers(list);
}

fn qualifiers(list: &mut List) {
    let path = &POLICIES.value(list).at("0.qualifiers");
    let cps = |file: &str| sequence([oid(&rfc5912::ID_QT_CPS), http(file).tagged(tag::IA5_STRING)]);
    let notice = sequence([oid(&rfc5912::ID_QT_UNOTICE), sequence([string(tag::UTF8_STRING, "For tests only")])]);
    list.add("cps", "Certificate Policies has a CPS pointer as its only qualifier.")
        .edit(path, Replace(sequence([cps("cps")])));
    let list = &mut list.like("cps");
    list.add("two-qualifiers", "The certificate policy has two CPS pointers.")
        .edit(path, Replace(sequence([cps("cps"), cps("cps2")])))
        .violates(ee::ONE_QUALIFIER);
    list.add("user-notice", "The certificate policy has a user notice as its qualifier.")
        .edit(path, Replace(sequence([notice])))
        .violates(ee::QUALIFIER_CPS);
    list.add("unknown-qualifier", "The certificate policy has a qualifier of an unassigned type.")
        .edit(path.at("0.0"), Replace(oid(&UNKNOWN_OID)))
        .violates(ee::QUALIFIER_CPS);
    list.add(
        "qualifiers-empty",
        "The certificate policy has an empty list of qualifiers, which the ASN.1 definition forbids.",
    )
    .edit(path, Replace(sequence([])))
    .violates(ee::EXTENSION_SYNTAX);
}
