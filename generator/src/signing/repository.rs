//! Signs a tree of CAs, from the top down.

use anyhow::{Context, Result};

use super::{Authority, Signed, neighbour};
use crate::case::Repository;

/// Signs those CAs of a repository that descend from `issuer`, with all their files.
pub fn sign_below(issuer: &Authority<'_>, repository: &Repository) -> Result<Signed> {
    let mut signed = Signed::default();
    for ca in repository.children_of(issuer.ca) {
        let authority = Authority::new(issuer.settings, ca)?;
        let mut point = sign_below(&authority, repository)?;
        for object in &ca.objects {
            let bytes = authority.sign_object(object).with_context(|| format!("in {}", object.name))?;
            point.add(ca.path(&object.name), bytes, object.file.publication);
        }
        for further in &ca.neighbours {
            let bytes =
                neighbour::sign(&authority, further, repository).with_context(|| format!("in {}", further.name))?;
            point.add(ca.path(&further.name), bytes, further.file.publication);
        }
        let children = repository.children_of(ca).filter(|child| child.is_revoked);
        let revoked = children.map(|child| &child.folder).chain(&ca.revoked).map(String::as_str);
        signed.append(point.close(&authority, &revoked.collect::<Vec<_>>(), issuer)?);
    }
    Ok(signed)
}
