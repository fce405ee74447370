//! What tells a CA from its issuer's others: RFC 6487 sections 4.2, 4.5 and 4.8.2.

use crate::catalogue::certificate::extensions::SKI;
use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{name, serial};

pub fn add(list: &mut List) {
    SKI.absent(list).violates(ca::SKI_PRESENT);
    let description = "The Subject Key Identifier differs from the key's hash in its last bit. The CA's files use the \
        same wrong value as their Authority Key Identifier.";
    list.add("ski-differs", description)
        .edit("ca.extensions.ski.value", Encode(Corrupt))
        .with(|repo| repo.ca().edit_as_issuer("aki.value.key_id", Encode(Corrupt)))
        .violates(ca::SKI_HASH);
    list.add("serial-of-other-ca", "Another CA certificate from the same issuer has the same serial number.")
        .with(|repo| like_another(repo, "ca.serial", serial))
        .violates(ca::SERIAL_UNIQUE);
    list.add("subject-of-other-ca", "Another CA certificate from the same issuer has the same subject name.")
        .with(|repo| like_another(repo, "ca.subject", name))
        .violates(ca::SUBJECT_UNIQUE);
}

fn like_another(repo: &mut Repository, path: &str, value: fn(&str) -> Node) {
    let other = repo.add_ca("other");
    repo.edit(path, Replace(value(&repo.cas[other].folder)));
}
