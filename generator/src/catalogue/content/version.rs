//! The version of the eContent.

use crate::catalogue::vocabulary::*;

const VERSION: &str = "content.version";

pub fn add(list: &mut List, version: &'static Clause, syntax: &'static Clause) {
    let right: i64 = (list.kind() == Kind::Aspa).into();
    let is_implicit = list.kind() == Kind::LegacyAspa;
    let encoded = list.add("0-encoded", "Version 0 is encoded, though it is the default.");
    encoded.edit(VERSION, tagged(0, is_implicit));
    if right == 0 {
        encoded.is_only_ber(der::DEFAULT_OMITTED);
    } else {
        encoded.violates_all(&[der::DEFAULT_OMITTED, version]);
        list.add("absent", "The version is left out, and so is 0.").edit(VERSION, Remove).violates(version);
    }
    for (name, value) in [(&*(right + 1).to_string(), right + 1), ("negative", -1), ("wraps", right + (1 << 32))] {
        list.add(name, format!("The version is {value}.")).edit(VERSION, tagged(value, is_implicit)).violates(version);
    }
    let tagging = if is_implicit { "explicit" } else { "implicit" };
    list.add(format!("{tagging}-tag"), format!("The right version has an {tagging} tag, against the module."))
        .edit(VERSION, tagged(right, !is_implicit))
        .violates(syntax);
    list.add("untagged", "The right version has no tag.").edit(VERSION, Replace(integer(right))).violates(syntax);
    list.add("tag-1", "The right version has the tag [1].")
        .edit(VERSION, Replace(explicit(1, integer(right))))
        .violates(syntax);
}

fn tagged(version: i64, is_implicit: bool) -> Op {
    Replace(if is_implicit { integer(version).tagged(tag::primitive(0)) } else { explicit(0, integer(version)) })
}
