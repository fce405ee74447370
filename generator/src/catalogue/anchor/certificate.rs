//! The trust anchor's certificate: RFC 8630 section 2.3, and RFC 6487 section 4 where it is self-signed.

use super::steps::{accepted, doubtful, only_step};
use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{access, extension, name};

pub fn add(list: &mut List) {
    list.add("valid", "The trust anchor and its TAL are in order.").scenario(accepted).exercises(ta::KEY);
    list.add("key-differs", "The certificate is in order, and has another key than the TAL.")
        .scenario(|scenario| {
            scenario.locator.key_of = Some("stranger");
            doubtful(scenario);
        })
        .violates(ta::KEY);
    edited(list, "signature", "has the TAL's key, and a signature with a wrong bit", "ca.signature", Encode(Corrupt))
        .violates(ta::SELF_SIGNED);
    edited(
        list,
        "signed-by-other-key",
        "has the TAL's key, and is signed by another",
        "ca.signature",
        Encode(StrangersKey),
    )
    .violates(ta::SELF_SIGNED);
    edited(list, "issuer-differs", "has an issuer that is not its subject", "ca.issuer", Replace(name("stranger")))
        .violates(ta::SELF_ISSUED);
    validity(list);
    self_signed_extensions(list);
    profile(list);
    resources(list);
}

fn edited<'a>(list: &'a mut List, name: &str, what: &str, path: &'static str, op: Op) -> &'a mut Recipe {
    list.add(name, format!("The trust anchor's certificate {what}.")).scenario(move |scenario| {
        scenario.anchor.certificate.edit(path, op.clone());
        doubtful(scenario);
    })
}

fn validity(list: &mut List) {
    for (name, what, path, time) in [
        ("expired", "has expired", "ca.validity.not_after", "250601000000Z"),
        ("not-yet-valid", "is valid only from December 2049", "ca.validity.not_before", "491201000000Z"),
    ] {
        list.add(name, format!("The trust anchor's certificate {what}."))
            .scenario(move |scenario| {
                scenario.anchor.certificate.edit(path, Replace(utc_time(time)));
                let (step, taken) = only_step(scenario);
                step.permit(Possibility::nothing()).permit(taken.against(ta::REFETCHED));
            })
            .exercises(ta::REFETCHED)
            .undecided()
            .because("RFC 8630 3 says only that a relying party should confirm that it is current.");
    }
}

fn self_signed_extensions(list: &mut List) {
    let with_key_id = |scenario: &mut Scenario, op: Option<Op>| {
        let key_id = computed(tag::primitive(0), crate::tree::Computed::KeyId).named("key_id");
        let aki = extension(&rfc5280::ID_CE_AUTHORITY_KEY_IDENTIFIER, false, sequence([key_id]));
        scenario.anchor.certificate.edit("ca.extensions.aki", Replace(aki));
        op.into_iter().for_each(|op| scenario.anchor.certificate.edit("ca.extensions.aki.value.key_id", op));
    };
    list.add("aki", "The trust anchor's certificate has an Authority Key Identifier, which is that of its own key.")
        .scenario(move |scenario| {
            with_key_id(scenario, None);
            accepted(scenario);
        })
        .exercises(ta::AUTHORITY_KEY);
    list.controlled_by("ta/aki")
        .add("aki-differs", "The trust anchor's certificate has an Authority Key Identifier of another key.")
        .scenario(move |scenario| {
            with_key_id(scenario, Some(Encode(Corrupt)));
            doubtful(scenario);
        })
        .violates(ta::AUTHORITY_KEY);
    list.add("crldp", "The trust anchor's certificate has CRL Distribution Points, with its own CRL.")
        .scenario(|scenario| {
            let full_name =
                sequence([uri(scenario.settings.uri(&scenario.anchor.path(Ca::CRL)))]).tagged(tag::constructed(0));
            let points = sequence([sequence([explicit(0, full_name)])]);
            let crldp = extension(&rfc5280::ID_CE_CRL_DISTRIBUTION_POINTS, false, points);
            scenario.anchor.certificate.edit("ca.extensions.crldp", Replace(crldp));
            doubtful(scenario);
        })
        .violates(ta::NO_CRLDP);
    list.add("aia", "The trust anchor's certificate has Authority Information Access, with its own URI.")
        .scenario(|scenario| {
            let own =
                access(&rfc5280::ID_AD_CA_ISSUERS, uri(scenario.settings.uri(&scenario.anchor.certificate_path())));
            let aia = extension(&rfc5280::ID_PE_AUTHORITY_INFO_ACCESS, false, sequence([own]));
            scenario.anchor.certificate.edit("ca.extensions.aia", Replace(aia));
            doubtful(scenario);
        })
        .violates(ta::NO_AIA);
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
    list.add("key-1024-bits", "The key of the trust anchor and its TAL has 1024 bits.")
        .scenario(|scenario| {
            scenario.anchor.certificate.key_shape.bits = 1024;
            doubtful(scenario);
        })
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
