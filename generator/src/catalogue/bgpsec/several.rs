//! Two router certificates of one CA: RFC 8209 section 5, RFC 8210 section 5.10.

use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let list = &mut list.scoped(Scope::Repository);
    list.add("two-routers", "Two router certificates have the same AS number and different keys.")
        .with(|repo| second(repo, Role::UnderTest, 4, 5))
        .exercises(bgpsec::EACH_CERTIFICATE);
    list.add("one-key-two-asns", "Two router certificates have the same key and different AS numbers.")
        .with(|repo| second(repo, Role::UnderTest, 9, 4))
        .exercises(bgpsec::EACH_CERTIFICATE);
    list.add("one-key-twice", "Two router certificates have the same key and the same AS number.")
        .with(|repo| second(repo, Role::UnderTest, 4, 4))
        .exercises(bgpsec::EACH_CERTIFICATE);
    list.controlled_by("bgpsec/one-key-two-asns")
        .add(
            "one-key-one-revoked",
            "Two router certificates have the same key and different AS numbers, and the CRL revokes the first.",
        )
        .with(|repo| {
            second(repo, Role::Companion, 9, 4);
            let label = repo.target_label();
            repo.ca().revoked.push(label);
        })
        .violates(path::NOT_REVOKED);
}

/// A certificate for one of the marker's AS numbers and routers. The first is for AS number 4 and router 4.
fn second(repo: &mut Repository, role: Role, asn: u32, router: u32) {
    let content = Content::Router { asn: repo.marker.asn(asn), id: repo.marker.asn(router) };
    repo.add_object(0, "second", role, content);
}
