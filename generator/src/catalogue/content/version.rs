//! The version of the eContent.

use crate::catalogue::vocabulary::*;

const VERSION: &str = "content.version";

pub fn add(list: &mut List, version: &'static Clause, syntax: &'static Clause) {
    let right: i64 = (list.kind() == Kind::Aspa).into();
    let is_implicit = list.kind() == Kind::LegacyAspa;
    let encoded =
        list.add("0-encoded", "The eContent encodes version 0 explicitly, although DER omits a default value.");
    encoded.edit(VERSION, tagged(0, is_implicit));
    if right == 0 {
        encoded.is_only_ber(der::DEFAULT_OMITTED);
    } else {
        encoded.violates_all(&[der::DEFAULT_OMITTED, version]);
        list.add("absent", "The eContent's version field is absent, which means version 0.")
            .edit(VERSION, Remove)
            .violates(version);
    }
    for (name, value) in [(&*(right + 1).to_string(), right + 1), ("negative", -1), ("wraps", right + (1 << 32))] {
        list.add(name, format!("The eContent's version is {value}."))
            .edit(VERSION, tagged(value, is_implicit))
            .violates(version);
    }
    let tagging = if is_implicit { "explicit" } else { "implicit" };
    list.add(
        format!("{tagging}-tag"),
        format!("The eContent's version has the correct value, but an {tagging} tag, contrary to the ASN.1 module."),
    )
    .edit(VERSION, tagged(right, !is_implicit))
    .violates(syntax);
    list.add("untagged", "The eContent's version has the correct value, but no [0] tag.")
        .edit(VERSION, Replace(integer(right)))
        .violates(syntax);
    list.add("tag-1", "The eContent's version has the correct value, but the tag [1] instead of [0].")
        .edit(VERSION, Replace(explicit(1, integer(right))))
        .violates(syntax);
}

fn tagged(version: i64, is_implicit: bool) -> Op {
    Replace(if is_implicit { integer(version).tagged(tag::primitive(0)) } else { explicit(0, integer(version)) })
}
