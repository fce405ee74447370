//! From a case's plain data to signed files: builds each file's tree, makes its edits, signs it and lists it.
//! May use `keys`, `settings`, `tree`, `objects` and `case`.

mod authority;
mod batch;
mod fast_path;
mod neighbour;
mod publication_point;
mod scenario;
mod server;
mod stencil;

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail};

pub use self::authority::Authority;
pub use self::batch::{canary_payloads, complete};
pub use self::fast_path::{FastPath, Wrappers};
pub use self::publication_point::Signed;
pub use self::scenario::{Served, locator_text, sign_scenario};
use crate::case::{Ca, Recipe, Repository};
use crate::settings::Settings;
use crate::tree::{Edit, Node};

/// Larger than any file that a validator fetches, and small enough to keep a mistake from filling memory.
const MAX_OBJECT_SIZE: usize = 16 << 20;

pub type Files = BTreeMap<String, Vec<u8>>;

/// The files of one case, by their paths below the base URI. For a scenario, those of its last step.
pub fn case_files(settings: &Settings, recipe: &Recipe) -> Result<Vec<(String, Vec<u8>)>> {
    if let Some(scenario) = recipe.to_scenario(settings) {
        let last = sign_scenario(&scenario).with_context(|| format!("case {}", recipe.id))?.pop();
        return Ok(last.into_iter().flat_map(|served| served.rsync).collect());
    }
    let (trust_anchor, repository) = (Ca::trust_anchor(), recipe.repository(settings.content_types));
    let signed = sign_below(&Authority::new(settings, &trust_anchor)?, &repository);
    Ok(signed.with_context(|| format!("case {}", recipe.id))?.files)
}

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

pub fn check_size(size: usize) -> Result<()> {
    if size > MAX_OBJECT_SIZE {
        bail!("the object would take {size} bytes or more, and the limit is {MAX_OBJECT_SIZE}");
    }
    Ok(())
}

fn apply<'a>(tree: &mut Node, edits: impl IntoIterator<Item = &'a Edit>) -> Result<()> {
    for (index, edit) in edits.into_iter().enumerate() {
        // Checked between edits, since repeating a node that holds a repeated node doubles the size each time.
        if index > 0 {
            check_size(tree.encode().len())?;
        }
        tree.apply(&edit.path, &edit.op)?;
    }
    Ok(())
}
