//! What all object types have in common: a content type, a version, an AS number and a list.

use spec::{ContentTypes, ObjectType};

use super::vocabulary::*;

const ECONTENT_TYPE: &str = "cms.encap.content_type";
const ATTRIBUTE_TYPE: &str = "signer.attributes.content_type.value";

pub fn add(cases: &mut Cases) {
    content_types(cases);
    let syntax = cases.own([roa::SYNTAX, aspa::SYNTAX, asgroup::SYNTAX, optout::SYNTAX]);
    versions(cases, syntax);
    fields(cases, syntax);
}

fn content_types(cases: &mut Cases) {
    let clause = cases.own([roa::CONTENT_TYPE, aspa::CONTENT_TYPE, asgroup::CONTENT_TYPE, optout::CONTENT_TYPE]);
    let (other, name) = match cases.kind {
        Kind::Roa => (ObjectType::Aspa, "an ASPA"),
        Kind::Aspa | Kind::LegacyAspa => (ObjectType::Roa, "a ROA"),
        Kind::Group => (ObjectType::Optout, "an Opt-Out Listing"),
        Kind::Listing => (ObjectType::Asgroup, "an ASGroup"),
    };
    // Without `referenceable`, a group's eContent is also that of a valid listing with a label.
    let control = if cases.kind == Kind::Group { "not-referenceable" } else { "valid" };
    let retype = move |paths: &'static [&'static str]| {
        move |plan: &mut Plan| {
            let id = plan.content_types.oid(other);
            paths.iter().for_each(|&path| plan.edit(path, Replace(chosen_oid(id))));
        }
    };
    cases
        .like(control, format!("content-type-of-{other}"), format!("Both content types are that of {name}."))
        .with(retype(&[ECONTENT_TYPE, ATTRIBUTE_TYPE]))
        .violates(clause);
    cases
        .like(control, "content-type-wrong-in-econtent", format!("The eContentType alone is that of {name}."))
        .with(retype(&[ECONTENT_TYPE]))
        .violates_all(&[clause, cms::CONTENT_TYPE_MATCHES]);
    cases
        .like(
            control,
            "content-type-wrong-in-attribute",
            format!("The content-type attribute alone is that of {name}."),
        )
        .with(retype(&[ATTRIBUTE_TYPE]))
        .violates_all(&[clause, cms::CONTENT_TYPE_MATCHES]);
    for (name, id, what) in
        [("unknown", UNKNOWN_OID, "an unassigned OID"), ("of-manifest", ContentTypes::MANIFEST, "that of a manifest")]
    {
        cases
            .add(format!("content-type-{name}"), format!("Both content types are {what}."))
            .edit(ECONTENT_TYPE, Replace(chosen_oid(id)))
            .edit(ATTRIBUTE_TYPE, Replace(chosen_oid(id)))
            .violates(clause);
    }
}

fn versions(cases: &mut Cases, syntax: &'static Clause) {
    let clause = cases.own([roa::VERSION, aspa::VERSION, asgroup::VERSION, optout::VERSION]);
    let right: i64 = (cases.kind == Kind::Aspa).into();
    let is_implicit = cases.kind == Kind::LegacyAspa;
    let tagged = |value: i64, is_implicit: bool| {
        Replace(if is_implicit { integer(value).tagged(tag::primitive(0)) } else { explicit(0, integer(value)) })
    };
    let case = cases.add("version-0-encoded", "Version 0 is encoded, though it is the default.");
    case.edit("content.version", tagged(0, is_implicit)).violates(der::DEFAULT_OMITTED);
    if right == 1 {
        case.violates(clause);
        cases
            .add("version-absent", "The version is left out, and so is 0.")
            .edit("content.version", Remove)
            .violates(clause);
    }
    let wrong = [((right + 1).to_string(), right + 1), ("negative".into(), -1), ("wraps".into(), right + (1 << 32))];
    for (name, value) in wrong {
        cases
            .add(format!("version-{name}"), format!("The version is {value}."))
            .edit("content.version", tagged(value, is_implicit))
            .violates(clause);
    }
    let tagging = if is_implicit { "explicit" } else { "implicit" };
    cases
        .add(format!("version-{tagging}-tag"), format!("The right version has an {tagging} tag, against the module."))
        .edit("content.version", tagged(right, !is_implicit))
        .violates(syntax);
    for (name, what, node) in
        [("untagged", "no tag", integer(right)), ("tag-1", "the tag [1]", explicit(1, integer(right)))]
    {
        cases
            .add(format!("version-{name}"), format!("The right version has {what}."))
            .edit("content.version", Replace(node))
            .violates(syntax);
    }
}

fn fields(cases: &mut Cases, syntax: &'static Clause) {
    let (asn, list) = cases.content_paths();
    let needs_list = matches!(cases.kind, Kind::Roa | Kind::Listing);
    let faults = [
        ("as-set", "The eContent is a SET and not a SEQUENCE.", "content", Retag(tag::SET), false),
        ("extra-field", "A NULL follows the last field of the eContent.", "content", Push(null()), false),
        ("asn-absent", "The object's AS number is left out.", asn, Remove, true),
        ("asn-repeated", "The object's AS number stands twice.", asn, Repeat, false),
        ("asn-as-octets", "The object's AS number is an OCTET STRING.", asn, Retag(tag::OCTET_STRING), false),
        ("asn-as-enumerated", "The object's AS number is an ENUMERATED.", asn, Retag(tag::ENUMERATED), false),
        ("list-absent", "The list that ends the eContent is left out.", list, Remove, needs_list),
        ("list-repeated", "The list that ends the eContent stands twice.", list, Repeat, false),
        ("list-as-set", "The list that ends the eContent is a SET and not a SEQUENCE.", list, Retag(tag::SET), false),
        ("list-holds-null", "A NULL follows the last element of the eContent's list.", list, Push(null()), false),
    ];
    for (name, description, path, op, is_unobservable) in faults {
        cases
            .add(format!("content-{name}"), description)
            .edit(path, op)
            .violates(syntax)
            .unobservable_if(is_unobservable);
    }
    // These two start with their highest tag, so as a SET they are unsorted too.
    match cases.kind {
        Kind::Aspa => _ = cases.named("content-as-set").violates(der::SET_ORDER),
        Kind::Listing => _ = cases.named("content-list-as-set").violates(der::SET_ORDER),
        _ => {}
    }
}
