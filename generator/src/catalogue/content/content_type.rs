//! The content type, in the eContentType and in its attribute.

use spec::{ContentTypes, SignedType};

use crate::catalogue::vocabulary::*;

const ECONTENT: &str = "cms.encap.content_type";
const ATTRIBUTE: &str = "signer.attributes.content_type.value";

pub fn add(list: &mut List, clause: &'static Clause) {
    for (name, what, id) in [
        ("unknown", "an unassigned OID", UNKNOWN_OID),
        ("of-manifest", "the OID for a manifest", ContentTypes::MANIFEST),
    ] {
        list.add(
            format!("content-type-{name}"),
            format!("The eContentType and the content-type attribute both have {what}."),
        )
        .edit_each(&[ECONTENT, ATTRIBUTE], Replace(chosen_oid(id)))
        .violates(clause);
    }
    match list.kind() {
        Kind::Roa => of_other_type(list, clause, SignedType::Aspa, "an ASPA"),
        Kind::Aspa | Kind::LegacyAspa => of_other_type(list, clause, SignedType::Roa, "a ROA"),
        // Without `referenceable`, a group's eContent is also that of a valid listing with a label.
        Kind::Group => {
            of_other_type(&mut list.like("not-referenceable"), clause, SignedType::Optout, "an Opt-Out Listing")
        }
        Kind::Listing => of_other_type(list, clause, SignedType::Asgroup, "an ASGroup"),
        Kind::Router => {}
    }
}

fn of_other_type(list: &mut List, clause: &'static Clause, other: SignedType, title: &str) {
    let retype = move |repo: &Repository| Replace(chosen_oid(repo.content_types.oid(other)));
    list.add(
        format!("content-type-of-{}", other.name()),
        format!("The eContentType and the content-type attribute both have the OID for {title}."),
    )
    .edit_from(ECONTENT, retype)
    .edit_from(ATTRIBUTE, retype)
    .violates(clause);
    list.add(
        "content-type-wrong-in-econtent",
        format!("The eContentType has the OID for {title}, while the content-type attribute is correct."),
    )
    .edit_from(ECONTENT, retype)
    .violates_all(&[clause, cms::CONTENT_TYPE_MATCHES]);
    list.add(
        "content-type-wrong-in-attribute",
        format!("The content-type attribute has the OID for {title}, while the eContentType is correct."),
    )
    .edit_from(ATTRIBUTE, retype)
    .violates_all(&[clause, cms::CONTENT_TYPE_MATCHES]);
}
