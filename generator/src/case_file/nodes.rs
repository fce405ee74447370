//! The nodes that a case file can edit.

use anyhow::Result;
use spec::{ObjectType, Profile};

use crate::case::{Ca, Kind, Object, Recipe, Target};
use crate::objects::manifest::FileAndHash;
use crate::settings::Settings;
use crate::signing::Authority;
use crate::tree::Node;

/// The tree of a kind's plain valid object, and then those of its CA's certificate, CRL and manifest.
/// The manifest lists the CRL, the object and the files `beside` it.
pub fn plain_trees(kind: Kind, beside: &[&str]) -> Result<[Node; 4]> {
    let (settings, trust_anchor) = (Settings::default(), Ca::trust_anchor());
    let repository = Recipe::new(kind, kind.valid_id(), String::new()).repository(&settings);
    let ca = &repository.cas[0];
    let authority = Authority::new(&settings, ca)?;
    let listed = [&[Ca::CRL, &ca.objects[0].name], beside].concat().into_iter().map(|name| FileAndHash::new(name, &[]));
    Ok([
        authority.object(&ca.objects[0])?.tree,
        authority.certificate(&Authority::new(&settings, &trust_anchor)?).tree,
        authority.crl(&[]).tree,
        authority.manifest(listed.collect())?.tree,
    ])
}

/// Every path that an edit can name, with what the plain valid case has there.
pub fn node_paths(object_type: ObjectType, profile: Profile) -> Result<Vec<(String, String)>> {
    let trees = plain_trees(Kind::of(object_type, profile), &[Object::SIBLING])?;
    let listed = trees.iter().zip(Target::ALL.map(Target::prefix)).flat_map(|(tree, prefix)| {
        tree.paths().into_iter().map(move |(path, node)| (format!("{prefix}{path}"), node.summary()))
    });
    Ok(listed.collect())
}
