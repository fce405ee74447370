//! Resources down a chain of CAs: RFC 6487 section 7.1, RFC 3779 sections 2.3 and 3.3.
//! What the object's own certificate holds beyond its CA's is in `path/`.

use super::resources::without_ipv4_below;
use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{IP_ADDR_BLOCKS, extension};

const WHOLE: &str = "Under RFC 6487 §7.2, step 6, the whole certificate is invalid.";
const NOTHING_TO_INHERIT: &str = "RFC 3779 allows an extension only if every certificate above has it too, and RFC \
    9286 §5.1 does not require both extensions.";
const INHERITS_NOTHING: &str = "RFC 3779 requires the extension throughout the path, while RFC 9286 §5.1 says only \
    that a manifest's EE certificate inherits.";

pub fn add(list: &mut List) {
    excess(list);
    partial(list);
    inherited(list);
}

/// The CA claims more than its issuer has, and nothing below it uses that.
fn excess(list: &mut List) {
    let description = "The CA holds an IPv4 range that spans a gap between two of its issuer's ranges. The ROA's EE \
        certificate has no address in the gap.";
    list.add("exceeds-issuer-ipv4", description)
        .ee_holds_in(Family::Ipv4, |m| Holding::Listed(vec![m.units(Family::Ipv4, 0, 47)]))
        .with(|repo| {
            let blocks = [(0, 55), (57, 63)].map(|(first, last)| repo.marker.units(Family::Ipv4, first, last));
            issuers(repo).ipv4 = Holding::Listed(blocks.into());
        })
        .violates(path::IP_ENCOMPASSED)
        .because(WHOLE);
    list.add(
        "exceeds-issuer-as",
        "The CA holds one more AS number than its issuer. The ROA does not depend on the CA's AS numbers.",
    )
    .with(|repo| issuers(repo).asns = Holding::Listed(vec![AsBlock::range(repo.marker.asn(0), repo.marker.asn(14))]))
    .violates(path::AS_ENCOMPASSED)
    .because(WHOLE);
    list.add(
        "exceeds-issuer-as-below",
        "The CA's AS range starts one below its issuer's. The ROA does not depend on the CA's AS numbers.",
    )
    .with(|repo| issuers(repo).asns = Holding::Listed(vec![AsBlock::range(repo.marker.asn(1), repo.marker.asn(15))]))
    .violates(path::AS_ENCOMPASSED)
    .because(WHOLE);
    list.like("ip-ipv4-unused")
        .add(
            "exceeds-issuer-family",
            "The CA holds IPv4 addresses, but its issuer holds none. The ROA has only IPv6 prefixes.",
        )
        .with(|repo| issuers(repo).ipv4 = Holding::Nothing)
        .edit("parent.manifest.ee.extensions.ip.value.ipv4", Remove)
        .violates(path::IP_ENCOMPASSED)
        .because(WHOLE);
}

/// Many real CAs hold only some kinds of resources.
fn partial(list: &mut List) {
    list.add("only-addresses", "The CA's certificate and its manifest's EE certificate both have no AS extension.")
        .with(|repo| repo.ca().resources.asns = Holding::Nothing)
        .edit("manifest.ee.extensions.as", Remove)
        .exercises(ca::PARTIAL_RESOURCES)
        .because(NOTHING_TO_INHERIT);
    list.add("only-ipv6", "The CA holds no IPv4 addresses, and its manifest's EE certificate does not inherit IPv4.")
        .with(without_ipv4_below)
        .with(|repo| repo.ca().resources.ipv4 = Holding::Nothing)
        .exercises(ca::PARTIAL_RESOURCES);
    list.add(
        "only-addresses-manifest-inherits-all",
        "The CA has no AS extension, but its manifest's EE certificate inherits AS numbers.",
    )
    .with(|repo| repo.ca().resources.asns = Holding::Nothing)
    .undecided()
    .because(INHERITS_NOTHING);
}

fn inherited(list: &mut List) {
    list.add("inherits-one-family", "The CA inherits IPv4 addresses, and lists its other resources.")
        .with(|repo| repo.ca().resources.ipv4 = Holding::Inherit)
        .exercises(path::INHERIT);
    list.add("issuer-inherits", "The CA lists its resources explicitly, and its issuer inherits them from a third CA.")
        .with(|repo| {
            *issuers(repo) = Resources::INHERIT;
            let parent = repo.parent();
            repo.insert_above(parent, "top");
        })
        .exercises(path::INHERIT);
    list.like("issuer-inherits")
        .add(
            "exceeds-what-issuer-inherits",
            "The CA lists an AS number that its issuer does not hold, because the issuer inherits from a CA that does \
             not have it.",
        )
        .with(|repo| {
            let fewer = AsBlock::range(repo.marker.asn(0), repo.marker.asn(14));
            repo.cas.last_mut().into_iter().for_each(|top| top.resources.asns = Holding::Listed(vec![fewer]));
        })
        .violates(path::AS_ENCOMPASSED);
    list.like("issuer-inherits")
        .add("inherits-twice", "The CA and its issuer both inherit all their resources.")
        .with(|repo| repo.ca().resources = Resources::INHERIT)
        .exercises(path::INHERIT);
}

/// No ROA can be valid below a CA without addresses, so an ASPA shows the verdict.
pub fn add_without_addresses(list: &mut List) {
    if list.kind().object_type() != spec::ObjectType::Aspa {
        return;
    }
    list.add("only-as-numbers", "The CA's certificate and its manifest's EE certificate both have no IP extension.")
        .with(|repo| repo.has_sibling = false)
        .edit_each(&["ca.extensions.ip", "manifest.ee.extensions.ip"], Remove)
        .exercises(ca::PARTIAL_RESOURCES)
        .because(NOTHING_TO_INHERIT);
    list.like("only-as-numbers")
        .add("ip-empty", "The CA's certificate has an IP extension with no address families.")
        .edit("ca.extensions.ip", Replace(extension(&IP_ADDR_BLOCKS, true, sequence([]))))
        .violates(ca::IP_NOT_EMPTY);
}

fn issuers(repo: &mut Repository) -> &mut Resources {
    let parent = repo.parent();
    &mut repo.cas[parent].resources
}
