//! What a file of cases needs.

pub use const_oid::ObjectIdentifier as Oid;
pub use const_oid::db::{rfc4519, rfc5280, rfc5911, rfc5912};
pub use spec::clauses::{
    asgroup, asid, aspa, bgpsec, ca, cms, crl, der, ee, http, ip, manifest, optout, path, repository, roa, rrdp, rtr,
    slurm, ta, tal, update,
};
pub use spec::index::{Scope, SiblingFate, Subject};
pub use spec::scenario::{Fetch, Stress};
pub use spec::{Clause, Family, Profile};

pub use super::list::{List, NodePath};
pub use crate::case::{
    Body, Ca, Delivery, FromMarker, Kind, Marker, Possibility, Publication, Recipe, Repository, Role, Scenario, Step,
    Target, plain_prefixes,
};
pub use crate::objects::content::{Content, Member, group_name};
pub use crate::objects::resources::{AsBlock, Block, Holding, Resources, family_name};
pub use crate::tree::Node;
pub use crate::tree::Op::{self, *};
pub use crate::tree::Quirk::*;
pub use crate::tree::value::*;

/// Under the documentation arc of RFC 5612, where no validator knows anything.
pub const UNKNOWN_OID: Oid = Oid::new_unwrap("1.3.6.1.4.1.32473.99.1");

pub fn http(file: &str) -> Node {
    uri(format!("http://rpki.test/{file}"))
}

/// A GeneralName that is no URI.
pub fn dns_name() -> Node {
    string(tag::primitive(2), "rpki.test")
}

/// 2^159-1.
pub fn largest_of_20_octets() -> Node {
    unsigned(&[&[0x7f][..], &[0xff; 19]].concat())
}

/// 2^159.
pub fn smallest_of_21_octets() -> Node {
    unsigned(&[&[0x80][..], &[0; 19]].concat())
}
