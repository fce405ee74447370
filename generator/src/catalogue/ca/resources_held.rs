//! Resources down a chain of CAs: RFC 6487 section 7.1, RFC 3779 sections 2.3 and 3.3.
//! What the object's own certificate holds beyond its CA's is in `path/`.

use super::resources::without_ipv4_below;
use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{IP_ADDR_BLOCKS, extension};

const WHOLE: &str = "RFC 6487 §7.2, step 6, makes the whole certificate invalid.";
const NOTHING_TO_INHERIT: &str =
    "RFC 3779 allows an extension only where each certificate above has it, and RFC 9286 §5.1 does not ask for both.";
const INHERITS_NOTHING: &str =
    "RFC 3779 wants the extension throughout the path, and RFC 9286 §5.1 tells a manifest only to inherit.";

pub fn add(list: &mut List) {
    excess(list);
    partial(list);
    inherited(list);
}

/// The CA claims more than its issuer has, and nothing below it uses that.
fn excess(list: &mut List) {
    let description = "The CA holds an IPv4 range that spans a gap between two of its issuer's, where the ROA's certificate holds nothing.";
    list.add("exceeds-issuer-ipv4", description)
        .ee_holds_in(Family::Ipv4, |m| Holding::Listed(vec![m.units(Family::Ipv4, 0, 47)]))
        .with(|repo| {
            let blocks = [(0, 55), (57, 63)].map(|(first, last)| repo.marker.units(Family::Ipv4, first, last));
            issuers(repo).ipv4 = Holding::Listed(blocks.into());
        })
        .violates(path::IP_ENCOMPASSED)
        .because(WHOLE);
    list.add("exceeds-issuer-as", "The CA holds one AS number more than its issuer, and the ROA needs none.")
        .with(|repo| {
            issuers(repo).asns = Holding::Listed(vec![AsBlock::range(repo.marker.asn(0), repo.marker.asn(14))])
        })
        .violates(path::AS_ENCOMPASSED)
        .because(WHOLE);
    list.add("exceeds-issuer-as-below", "The CA's AS numbers start one below its issuer's, and the ROA needs none.")
        .with(|repo| {
            issuers(repo).asns = Holding::Listed(vec![AsBlock::range(repo.marker.asn(1), repo.marker.asn(15))])
        })
        .violates(path::AS_ENCOMPASSED)
        .because(WHOLE);
    list.like("ip-ipv4-unused")
        .add(
            "exceeds-issuer-family",
            "The CA holds IPv4 addresses, of which its issuer has none and the ROA needs none.",
        )
        .with(|repo| issuers(repo).ipv4 = Holding::Nothing)
        .edit("parent.manifest.ee.extensions.ip.value.ipv4", Remove)
        .violates(path::IP_ENCOMPASSED)
        .because(WHOLE);
}

/// Many real CAs hold only some kinds of resources.
fn partial(list: &mut List) {
    list.add("only-addresses", "The CA has no AS extension, and nor has its manifest's certificate.")
        .with(|repo| repo.ca().resources.asns = Holding::Nothing)
        .edit("manifest.ee.extensions.as", Remove)
        .exercises(ca::PARTIAL_RESOURCES)
        .because(NOTHING_TO_INHERIT);
    list.add("only-ipv6", "The CA holds no IPv4 addresses, and its manifest's certificate inherits none.")
        .with(without_ipv4_below)
        .with(|repo| repo.ca().resources.ipv4 = Holding::Nothing)
        .exercises(ca::PARTIAL_RESOURCES);
    list.add(
        "only-addresses-manifest-inherits-all",
        "The CA has no AS extension, and its manifest's certificate inherits AS numbers.",
    )
    .with(|repo| repo.ca().resources.asns = Holding::Nothing)
    .undecided()
    .because(INHERITS_NOTHING);
}

fn inherited(list: &mut List) {
    list.add("inherits-one-family", "The CA inherits IPv4 addresses, and lists its other resources.")
        .with(|repo| repo.ca().resources.ipv4 = Holding::Inherit)
        .exercises(path::INHERIT);
    list.add("issuer-inherits", "The CA lists resources, which its issuer inherits from a third CA.")
        .with(|repo| {
            *issuers(repo) = Resources::INHERIT;
            let parent = repo.parent();
            repo.insert_above(parent, "top");
        })
        .exercises(path::INHERIT);
    list.like("issuer-inherits")
        .add(
            "exceeds-what-issuer-inherits",
            "The CA lists AS numbers, and its issuer inherits from one that lacks the last of them.",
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
    list.add("only-as-numbers", "The CA has no IP extension, and nor has its manifest's certificate.")
        .with(|repo| repo.has_sibling = false)
        .edit_each(&["ca.extensions.ip", "manifest.ee.extensions.ip"], Remove)
        .exercises(ca::PARTIAL_RESOURCES)
        .because(NOTHING_TO_INHERIT);
    list.like("only-as-numbers")
        .add("ip-empty", "The CA has an IP extension that holds no family.")
        .edit("ca.extensions.ip", Replace(extension(&IP_ADDR_BLOCKS, true, sequence([]))))
        .violates(ca::IP_NOT_EMPTY);
}

fn issuers(repo: &mut Repository) -> &mut Resources {
    let parent = repo.parent();
    &mut repo.cas[parent].resources
}
