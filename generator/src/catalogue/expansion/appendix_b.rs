//! The examples of the draft's Appendix B.

use super::notation::publish;
use crate::catalogue::vocabulary::*;
use crate::objects::content::expansion;

fn examples() -> [Content; 3] {
    let customers = group_name(16509, "AS-CUSTOMERS");
    [
        Content::Listing { asn: 15562, label: None, entries: vec![Member::Pointer(customers.clone())] },
        Content::Group {
            name: group_name(16509, "AS-AMAZON"),
            referenceable: false,
            members: vec![Member::Id(16509), Member::Pointer(customers.clone())],
        },
        Content::Group {
            name: customers,
            referenceable: true,
            members: [7224, 8987, 14618, 15562, 19047, 62785].map(Member::Id).into(),
        },
    ]
}

pub fn add(list: &mut List) {
    list.add("appendix-b", "The three example payloads of the draft's Appendix B are signed and published.")
        .with(|repo| {
            publish(repo, examples());
            repo.cas.iter_mut().for_each(|ca| ca.resources = Resources::everything());
            repo.claimed_asns = Some([15562, 16509]);
            let amazon = expansion(&group_name(16509, "AS-AMAZON"), [7224, 8987, 14618, 16509, 19047, 62785]);
            let customers = expansion(&group_name(16509, "AS-CUSTOMERS"), [7224, 8987, 14618, 19047, 62785]);
            repo.if_accepted = Some([amazon, customers].concat());
        })
        .exercises(optout::REMOVES_AS);
}

#[test]
fn the_drafts_examples_come_out_byte_for_byte() {
    assert_eq!(
        examples().map(|content| hex::encode(content.node().encode())),
        [
            "301a02023cca301430120202407d160c41532d435553544f4d455253",
            "302c0202407d160941532d414d415a4f4e01010030180202407d30120202407d160c41532d435553544f4d455253",
            "302d0202407d160c41532d435553544f4d455253301902021c380202231b0202391a02023cca02024a67020300f541",
        ]
    );
}
