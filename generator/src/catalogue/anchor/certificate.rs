//! The trust anchor's certificate: RFC 8630 section 2.3, and RFC 6487 section 4 where it is self-signed.

use super::steps::{MUST_BE_VERIFIED, accepted, doubtful, to_be_confirmed};
use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{access, extension, name};
use crate::tree::Computed;

pub fn add(list: &mut List) {
    list.add("valid", "The trust anchor and its TAL are valid.").scenario(accepted).exercises(ta::KEY);
    list.add(
        "key-differs",
        "The trust anchor's certificate is valid in itself, but its key is not the key in the TAL.",
    )
    .scenario(|scenario| {
        scenario.locator.key_of = Some("stranger");
        doubtful(scenario);
    })
    .violates(ta::KEY);
    for (name, what, quirk) in [
        ("signature", "its signature has one wrong bit", Corrupt),
        ("signed-by-other-key", "is signed with a different key", StrangersKey),
    ] {
        list.add(name, format!("The trust anchor's certificate has the TAL's key, but {what}."))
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
    edited(list, "not-yet-valid", "is not valid until December 2049", "ca.validity.not_before", later)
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
        .because("In RFC 8630 §3, checking this is only a SHOULD.")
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
    edited(list, "issuer-differs", "has an issuer name that differs from its subject name", "ca.issuer", stranger())
        .violates(ta::SELF_ISSUED);
    list.add("aki", "The trust anchor's certificate has an Authority Key Identifier that identifies its own key.")
        .scenario(|scenario| {
            add_aki(scenario);
            accepted(scenario);
        })
        .exercises(ta::AUTHORITY_KEY);
    let what = "has an Authority Key Identifier that identifies a different key";
    unconfirmed(&mut list.controlled_by("ta/aki"), "aki-differs", what, add_other_aki).violates(ta::AUTHORITY_KEY);
    unconfirmed(list, "crldp", "has a CRL Distribution Points extension that points to its own CRL", add_crldp)
        .violates(ta::NO_CRLDP);
    unconfirmed(list, "aia", "has an Authority Information Access extension that points to itself", add_aia)
        .violates(ta::NO_AIA);
    list.add(
        "subordinate",
        "The trust anchor's certificate has the TAL's key, but is not self-signed: it looks like a certificate that \
         another CA issued.",
    )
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
    edited(
        list,
        "without-cert-sign",
        "has a Key Usage of only cRLSign",
        "ca.extensions.key_usage.value",
        Replace(bits(&[0x02], 7)),
    )
    .violates(ca::MAY_SIGN);
    edited(list, "policies-absent", "has no Certificate Policies", "ca.extensions.policies", Remove)
        .violates(rule(ee::POLICIES_PRESENT));
    let unknown = Push(extension(&UNKNOWN_OID, true, null()));
    edited(list, "unknown-extension-critical", "has an unknown critical extension", "ca.extensions", unknown)
        .violates(rule(ee::NO_UNKNOWN_CRITICAL));
    let shorten_key = |scenario: &mut Scenario| scenario.anchor.certificate.key_shape.bits = 1024;
    unconfirmed(list, "key-1024-bits", "has a 1024-bit key, which matches the TAL", shorten_key)
        .violates(rule(ee::KEY_SIZE));
}

fn resources(list: &mut List) {
    list.add("without-asns", "The trust anchor and the CA hold IP addresses but no AS numbers.")
        .scenario(|scenario| {
            (scenario.anchor.resources.asns, scenario.state.ca().resources.asns) = Default::default();
            doubtful(scenario);
        })
        .exercises(ta::NO_INHERIT)
        .undecided()
        .because("The EE certificates of their manifests also inherit AS numbers, although there are none to inherit.");
    list.controlled_by("ta/without-asns")
        .add(
            "inherits-asns",
            "The trust anchor's certificate uses inherit for AS numbers. The CA below it holds no AS numbers.",
        )
        .scenario(|scenario| {
            (scenario.anchor.resources.asns, scenario.state.ca().resources.asns) = (Holding::Inherit, Holding::Nothing);
            doubtful(scenario);
        })
        .violates(ta::NO_INHERIT);
    list.add("inherits-all", "The trust anchor and the CA below it both use inherit for all their resources.")
        .scenario(|scenario| {
            (scenario.anchor.resources, scenario.state.ca().resources) = (Resources::INHERIT, Resources::INHERIT);
            doubtful(scenario);
        })
        .violates(ta::NO_INHERIT);
    list.add("lacks-addresses", "The CA holds addresses that the trust anchor does not hold.")
        .scenario(|scenario| {
            scenario.anchor.resources = super::cached::without_second(scenario);
            doubtful(scenario);
        })
        .violates(path::IP_ENCOMPASSED);
}
