//! The signed attributes: RFC 6488 section 2.1.6.4.

use crate::catalogue::vocabulary::*;
use crate::objects::signed_object::attribute;

const ALGORITHM_PROTECTION: Oid = Oid::new_unwrap("1.2.840.113549.1.9.52");

pub fn add(list: &mut List) {
    list.add("signed-attributes-empty", "signedAttrs is present but empty.")
        .edit("signer.attributes", Op::CLEAR)
        .violates(cms::SIGNED_ATTRIBUTES);
    required(list, "content-type").violates(cms::CONTENT_TYPE_ATTRIBUTE);
    required(list, "message-digest").violates(cms::MESSAGE_DIGEST_ATTRIBUTE);
    required(list, "signing-time").violates(cms::SIGNING_TIME_ATTRIBUTE).exercises(cms::SIGNING_TIME_OPTIONAL);
    let digest = "signer.attributes.message_digest.value";
    list.add(
        "message-digest-differs",
        "The message-digest attribute differs from the eContent's digest in its last bit.",
    )
    .edit(digest, Encode(Corrupt))
    .violates(cms::MESSAGE_DIGEST_MATCHES);
    list.add("message-digest-empty", "The value of the message-digest attribute is an empty OCTET STRING.")
        .edit(digest, Op::CLEAR)
        .violates(cms::MESSAGE_DIGEST_MATCHES);
    others(list);
}

fn path_of(name: &str) -> NodePath {
    NodePath::new("signer.attributes").at(name.replace('-', "_"))
}

/// Adds the faults of an attribute, and returns the case in which it is left out.
fn required<'a>(list: &'a mut List, name: &str) -> &'a mut Recipe {
    malformed(list, name);
    list.add(format!("{name}-attribute-absent"), format!("The {name} attribute is absent.")).edit(path_of(name), Remove)
}

pub fn malformed(list: &mut List, name: &str) {
    let (list, path) = (&mut list.prefixed(name), path_of(name));
    list.add("attribute-repeated", format!("The {name} attribute appears twice."))
        .edit(&path, Repeat)
        .violates(cms::ATTRIBUTE_ONCE);
    list.add("attribute-no-value", format!("The {name} attribute has no value."))
        .edit(path.at("values"), Op::CLEAR)
        .violates(cms::ATTRIBUTE_ONE_VALUE);
    list.add("attribute-two-values", format!("The {name} attribute has its value twice."))
        .edit(path.at("value"), Repeat)
        .violates(cms::ATTRIBUTE_ONE_VALUE);
    list.add("attribute-wrong-type", format!("The {name} attribute has a NULL as its value."))
        .edit(path.at("value"), Replace(null()))
        .violates(cms::ATTRIBUTE_SYNTAX);
}

fn others(list: &mut List) {
    list.add("unknown-attribute", "The signed attributes include an attribute of an unassigned type.")
        .edit("signer.attributes", Push(attribute(&UNKNOWN_OID, null())))
        .violates(cms::NO_OTHER_ATTRIBUTES);
    list.add(
        "smime-capabilities-attribute",
        "The signed attributes include SMIMECapabilities, which S/MIME signers add.",
    )
    .edit("signer.attributes", Push(attribute(&rfc5911::SMIME_CAPABILITIES, sequence([]))))
    .violates(cms::NO_OTHER_ATTRIBUTES);
    let signature = algorithm(&rfc5912::RSA_ENCRYPTION, null()).tagged(tag::constructed(1));
    let protection = sequence([algorithm(&rfc5912::ID_SHA_256, absent()), signature]);
    list.add("algorithm-protection-attribute", "The signed attributes include a correct CMSAlgorithmProtection.")
        .edit("signer.attributes", Push(attribute(&ALGORITHM_PROTECTION, protection)))
        .violates(cms::NO_OTHER_ATTRIBUTES);
}
