//! The list of extensions, and the faults that any one of them can have: RFC 6487 section 4.8.

use crate::catalogue::vocabulary::*;
use crate::objects::certificate::extension;
use crate::objects::router::BGPSEC_ROUTER;

pub struct Extension {
    node: &'static str,
    title: &'static str,
}

pub const SKI: Extension = Extension { node: "ski", title: "The Subject Key Identifier" };
pub const AKI: Extension = Extension { node: "aki", title: "The Authority Key Identifier" };
pub const KEY_USAGE: Extension = Extension { node: "key_usage", title: "Key Usage" };
pub const EKU: Extension = Extension { node: "extended_key_usage", title: "Extended Key Usage" };
pub const CRLDP: Extension = Extension { node: "crldp", title: "CRL Distribution Points" };
pub const AIA: Extension = Extension { node: "aia", title: "Authority Information Access" };
pub const SIA: Extension = Extension { node: "sia", title: "Subject Information Access" };
pub const POLICIES: Extension = Extension { node: "policies", title: "Certificate Policies" };
pub const IP: Extension = Extension { node: "ip", title: "The IP extension" };
pub const AS: Extension = Extension { node: "as", title: "The AS extension" };
pub const BASIC_CONSTRAINTS: Extension = Extension { node: "basic_constraints", title: "Basic Constraints" };
pub const CRL_NUMBER: Extension = Extension { node: "number", title: "The CRL Number" };

pub fn add(list: &mut List) {
    KEY_USAGE.absent(list).violates(ee::KEY_USAGE_PRESENT);
    KEY_USAGE.not_critical(list).violates(ee::KEY_USAGE_CRITICAL);
    KEY_USAGE.malformed(list, ee::EXTENSION_SYNTAX);

    order_and_unknown(list);
    let all = &list.certificate().at("extensions");
    let alt_name = |is_critical: bool| extension(&rfc5280::ID_CE_SUBJECT_ALT_NAME, is_critical, sequence([dns_name()]));
    list.add("subject-alt-name", "The certificate has a Subject Alternative Name that is not critical.")
        .edit(all, Push(alt_name(false)))
        .violates(ee::NO_OTHER_EXTENSIONS);
    let description = "The certificate has a critical Subject Alternative Name, which X.509 libraries recognize but \
        the RPKI profile does not allow.";
    list.add("subject-alt-name-critical", description)
        .edit(all, Push(alt_name(true)))
        .violates(ee::NO_UNKNOWN_CRITICAL);
}

pub fn order_and_unknown(list: &mut List) {
    let (all, noun) = (&list.certificate().at("extensions"), list.noun());
    list.add("extensions-reversed", "The extensions are in reverse order, which no RFC forbids.").edit(all, Reverse);
    list.add("unknown-extension", format!("The {noun} has an unknown extension that is not critical."))
        .edit(all, Push(extension(&UNKNOWN_OID, false, null())))
        .violates(ee::NO_OTHER_EXTENSIONS);
    list.add("unknown-extension-critical", format!("The {noun} has an unknown critical extension."))
        .edit(all, Push(extension(&UNKNOWN_OID, true, null())))
        .violates(ee::NO_UNKNOWN_CRITICAL);
}

/// Section 4.8.5.
pub fn extended_key_usage(list: &mut List) {
    let all = &list.certificate().at("extensions");
    let usage = |id, is_critical| Push(extension(&rfc5280::ID_CE_EXT_KEY_USAGE, is_critical, sequence([oid(id)])));
    list.add("extended-key-usage", "The certificate has Extended Key Usage, for TLS servers.")
        .edit(all, usage(&rfc5280::ID_KP_SERVER_AUTH, false))
        .violates(ee::NO_EXTENDED_KEY_USAGE);
    list.add("extended-key-usage-router", "The certificate has Extended Key Usage, for BGPsec routers.")
        .edit(all, usage(&BGPSEC_ROUTER, false))
        .violates(ee::NO_EXTENDED_KEY_USAGE);
    list.add("extended-key-usage-unknown", "The certificate has Extended Key Usage, for an unassigned purpose.")
        .edit(all, usage(&UNKNOWN_OID, false))
        .violates(ee::NO_EXTENDED_KEY_USAGE);
    list.add("extended-key-usage-critical", "The certificate has a critical Extended Key Usage.")
        .edit(all, usage(&rfc5280::ID_KP_SERVER_AUTH, true))
        .violates(ee::NO_EXTENDED_KEY_USAGE);
}

impl Extension {
    pub fn value(&self, list: &List) -> NodePath {
        self.path(list).at("value")
    }

    pub fn absent<'a>(&self, list: &'a mut List) -> &'a mut Recipe {
        let path = self.path(list);
        self.add(list, "absent", "is absent").edit(path, Remove)
    }

    pub fn critical<'a>(&self, list: &'a mut List) -> &'a mut Recipe {
        let path = self.path(list).at("critical");
        self.add(list, "critical", "is critical").edit(path, Replace(boolean(true)))
    }

    pub fn not_critical<'a>(&self, list: &'a mut List) -> &'a mut Recipe {
        let path = self.path(list).at("critical");
        self.add(list, "not-critical", "is not critical").edit(path, Remove)
    }

    pub fn malformed(&self, list: &mut List, syntax: &'static Clause) {
        let path = &self.path(list);
        self.add(list, "repeated", "appears twice").edit(path, Repeat).violates(ee::EXTENSION_ONCE);
        self.add(list, "wrong-type", "has a NULL as its value")
            .edit(path.at("value"), Replace(null()))
            .violates(syntax);
    }

    fn path(&self, list: &List) -> NodePath {
        list.certificate().at("extensions").at(self.node)
    }

    fn add<'a>(&self, list: &'a mut List, name: &str, what: &str) -> &'a mut Recipe {
        list.add(format!("{}-{name}", self.node.replace('_', "-")), format!("{} {what}.", self.title))
    }
}
