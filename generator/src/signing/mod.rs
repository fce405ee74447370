//! From a case's plain data to signed files: builds each file's tree, makes its edits, signs it and lists it.
//! May use `keys`, `settings`, `tree`, `objects` and `case`.

mod authority;
mod batch;
mod edits;
mod fast_path;
mod neighbour;
mod publication_point;
mod repository;
mod scenario;
mod server;
mod stencil;

use anyhow::{Context, Result};
use spec::index::Subject;

pub use self::authority::Authority;
pub use self::batch::{canary_files, canary_payloads, complete};
pub use self::edits::check_size;
pub use self::fast_path::{FastPath, Wrappers};
pub use self::publication_point::Signed;
pub use self::repository::sign_below;
pub use self::scenario::{Served, locator_text, second_locator_text, sign_scenario};
pub use self::server::Files;
use crate::case::{Ca, Recipe, Role};
use crate::settings::Settings;

/// The files of one case, by their paths below the base URI. For a scenario, those of its last step.
pub fn case_files(settings: &Settings, recipe: &Recipe) -> Result<Vec<(String, Vec<u8>)>> {
    if let Some(scenario) = recipe.to_scenario(settings) {
        // It is written with the rest of its batch. This shows a wrong edit early.
        let locator = locator_text(settings, &scenario.locator, &scenario.anchor, true);
        let last = locator.and_then(|_| sign_scenario(&scenario)).with_context(|| format!("case {}", recipe.id))?.pop();
        return Ok(last.into_iter().flat_map(|served| served.rsync).collect());
    }
    let (trust_anchor, repository) = (Ca::trust_anchor(), recipe.repository(settings));
    let signed = sign_below(&Authority::new(settings, &trust_anchor)?, &repository);
    Ok(signed.with_context(|| format!("case {}", recipe.id))?.files)
}

/// The paths of the files that are a case's subject, whether or not they are published.
pub fn subject_files(settings: &Settings, recipe: &Recipe) -> Vec<String> {
    let repository = recipe.repository(settings);
    let ca = &repository.cas[0];
    let neighbours = ca.neighbours.iter().map(|further| ca.path(&further.name));
    match recipe.subject {
        Subject::Ca => vec![ca.certificate_path()],
        Subject::Crl => vec![ca.path(Ca::CRL)],
        Subject::Manifest => [ca.path(Ca::MANIFEST)].into_iter().chain(neighbours).collect(),
        Subject::Router => neighbours.collect(),
        Subject::Object => repository.objects(Role::UnderTest).map(|(ca, object)| ca.path(&object.name)).collect(),
    }
}
