//! The trust anchor's certificate: RFC 8630 section 2.3, and RFC 6487 section 4 where it is self-signed.

use super::steps::{MUST_BE_VERIFIED, accepted, doubtful, to_be_confirmed};
use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{access, extension, name};
use crate::tree::Computed;

pub fn add(list: &mut List) {
    list.add("valid", "The trust anchor and its TAL are in order.").scenario(accepted).exercises(ta::KEY);
    list.add("key-differs", "The certificate is in order, and has another key than the TAL.")
        .scenario(|scenario| {
            scenario.locator.key_of = Some("stranger");
            doubtful(scenario);
        })
        .violates(ta::KEY);
    for (name, what, quirk) in [
        ("signature", "a signature with a wrong bit", Corrupt),
        ("signed-by-other-key", "is signed by another", StrangersKey),
    ] {
        list.add(name, format!("The trust anchor's certificate has the TAL's key, and {what}."))
            .scenario(move |scenario| {
                scenario.anchor.certificate.edit("ca.signature", Encode(quirk.clone()));
                doubtful(scenario);
            })
            .violates(ta::SELF_SIGNED)
            .because(MUST_BE_VERIFIED);
    }
    edited(list, "expired", "has expired", "ca.validity.not_after", Replace(utc_time("250601000000Z")))
        .violates(path::NOT_AFTER);
    let later = Replace(utc_time("491201000000Z"));
    edited(list, "not-yet-valid", "is valid only from December 2049", "ca.validity.not_before", later)
        .violates(path::NOT_BEFORE);
    self_signed(list);
    profile(list);
    resources(list);
}

/// One sentence of RFC 8630 section 3 covers the dates, the issuer and the profile, and so they have one verdict.
fn unconfirmed<'a>(
    list: &'a mut List,
    name: &str,
    what: &str,
    change: impl Fn(&mut Scenario) + Send + Sync + 'static,
) -> &'a mut Recipe {
    list.add(name, format!("The trust anchor's certificate {what}."))
        .scenario(move |scenario| {
            change(scenario);
            to_be_confirmed(scenario);
        })
        .exercises(ta::REFETCHED)
        .check_advised()
        .because("RFC 8630 3 says only that a relying party should check this.")
}

fn edited<'a>(list: &'a mut List, name: &str, what: &str, path: &'static str, op: Op) -> &'a mut Recipe {
    unconfirmed(list, name, what, move |scenario| scenario.anchor.certificate.edit(path, op.clone()))
}

fn add_aki(scenario: &mut Scenario) {
    let key_id = computed(tag::primitive(0), Computed::KeyId).named("key_id");
    let aki = extension(&rfc5280::ID_CE_AUTHORITY_KEY_IDENTIFIER, false, sequence([key_id]));
    scenario.anchor.certificate.edit("ca.extensions.aki", Replace(aki));
}

fn add_other_aki(scenario: &mut Scenario) {
    add_aki(scenario);
    scenario.anchor.certificate.edit("ca.extensions.aki.value.key_id", Encode(Corrupt));
}

fn add_crldp(scenario: &mut Scenario) {
    let own = uri(scenario.settings.uri(&scenario.anchor.path(Ca::CRL)));
    let points = sequence([sequence([explicit(0, sequence([own]).tagged(tag::constructed(0)))])]);
    let crldp = extension(&rfc5280::ID_CE_CRL_DISTRIBUTION_POINTS, false, points);
    scenario.anchor.certificate.edit("ca.extensions.crldp", Replace(crldp));
}

fn add_aia(scenario: &mut Scenario) {
    let own = access(&rfc5280::ID_AD_CA_ISSUERS, uri(scenario.settings.uri(&scenario.anchor.certificate_path())));
    let aia = extension(&rfc5280::ID_PE_AUTHORITY_INFO_ACCESS, false, sequence([own]));
    scenario.anchor.certificate.edit("ca.extensions.aia", Replace(aia));
}

fn self_signed(list: &mut List) {
    let stranger = || Replace(name("stranger"));
    edited(list, "issuer-differs", "has an issuer that is not its subject", "ca.issuer", stranger())
        .violates(ta::SELF_ISSUED);
    list.add("aki", "The trust anchor's certificate has an Authority Key Identifier, which is that of its own key.")
        .scenario(|scenario| {
            add_aki(scenario);
            accepted(scenario);
        })
        .exercises(ta::AUTHORITY_KEY);
    let what = "has an Authority Key Identifier of another key";
    unconfirmed(&mut list.controlled_by("ta/aki"), "aki-differs", what, add_other_aki).violates(ta::AUTHORITY_KEY);
    unconfirmed(list, "crldp", "has CRL Distribution Points, with its own CRL", add_crldp).violates(ta::NO_CRLDP);
    unconfirmed(list, "aia", "has Authority Information Access, with its own URI", add_aia).violates(ta::NO_AIA);
    list.add("subordinate", "The certificate has the TAL's key, and is in all else one that another CA has issued.")
        .scenario(move |scenario| {
            [add_other_aki, add_crldp, add_aia].iter().for_each(|add| add(scenario));
            scenario.anchor.certificate.edit("ca.issuer", stranger());
            scenario.anchor.certificate.edit("ca.signature", Encode(StrangersKey));
            doubtful(scenario);
        })
        .violates_all(&[ta::SELF_SIGNED, ta::SELF_ISSUED, ta::AUTHORITY_KEY, ta::NO_CRLDP, ta::NO_AIA])
        .because(MUST_BE_VERIFIED);
}

/// A validator may read a trust anchor with other code than any other CA, so each part of the profile has one fault.
fn profile(list: &mut List) {
    let rule = |clause: &'static Clause| spec::FileKind::Ca.clause(clause).unwrap_or(clause);
    edited(list, "not-a-ca", "has no Basic Constraints", "ca.extensions.basic_constraints", Remove)
        .violates(path::ISSUER_IS_CA);
    edited(list, "without-cert-sign", "may sign only CRLs", "ca.extensions.key_usage.value", Replace(bits(&[0x02], 7)))
        .violates(ca::MAY_SIGN);
    edited(list, "policies-absent", "has no Certificate Policies", "ca.extensions.policies", Remove)
        .violates(rule(ee::POLICIES_PRESENT));
    let unknown = Push(extension(&UNKNOWN_OID, true, null()));
    edited(list, "unknown-extension-critical", "has an unknown critical extension", "ca.extensions", unknown)
        .violates(rule(ee::NO_UNKNOWN_CRITICAL));
    let shorten_key = |scenario: &mut Scenario| scenario.anchor.certificate.key_shape.bits = 1024;
    unconfirmed(list, "key-1024-bits", "has a key of 1024 bits, as its TAL does", shorten_key)
        .violates(rule(ee::KEY_SIZE));
}

fn resources(list: &mut List) {
    list.add("without-asns", "The trust anchor and the CA hold only addresses.")
        .scenario(|scenario| {
            (scenario.anchor.resources.asns, scenario.state.ca().resources.asns) = Default::default();
            doubtful(scenario);
        })
        .exercises(ta::NO_INHERIT)
        .undecided()
        .because("The certificates of their manifests inherit AS numbers too, of which there are none.");
    list.controlled_by("ta/without-asns")
        .add("inherits-asns", "The trust anchor inherits its AS numbers, of which the CA holds none.")
        .scenario(|scenario| {
            (scenario.anchor.resources.asns, scenario.state.ca().resources.asns) = (Holding::Inherit, Holding::Nothing);
            doubtful(scenario);
        })
        .violates(ta::NO_INHERIT);
    list.add("inherits-all", "The trust anchor and the CA inherit all their resources.")
        .scenario(|scenario| {
            (scenario.anchor.resources, scenario.state.ca().resources) = (Resources::INHERIT, Resources::INHERIT);
            doubtful(scenario);
        })
        .violates(ta::NO_INHERIT);
    list.add("lacks-addresses", "The trust anchor lacks an address that the CA holds.")
        .scenario(|scenario| {
            scenario.anchor.resources = super::cached::without_second(scenario);
            doubtful(scenario);
        })
        .violates(path::IP_ENCOMPASSED);
}
