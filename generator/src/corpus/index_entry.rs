//! A case as the index describes it.

use spec::index::{Case, Marker, Sibling};

use crate::case::{Ca, Recipe, Repository, Role};
use crate::settings::Settings;

/// The entry of a case that owns none of its folders.
pub fn entry(settings: &Settings, recipe: &Recipe, repository: &Repository) -> Case {
    let paths = |role: Role| repository.objects(role).map(|(ca, object)| settings.corpus_path(&ca.path(&object.name)));
    let sibling = |file: String| Sibling { file, payloads: repository.facts(Role::Sibling).collect() };
    let (ca, marker) = (&repository.cas[0], repository.marker.entry());
    Case {
        id: recipe.id.clone(),
        object_type: recipe.object_type(),
        description: recipe.description.clone(),
        files: paths(Role::UnderTest).collect(),
        scope: recipe.expected.scope,
        issuer: settings.corpus_path(&ca.certificate_path()),
        crl: settings.corpus_path(&ca.path(Ca::CRL)),
        marker: Marker { asns: repository.claimed_asns.unwrap_or(marker.asns), ..marker },
        folders: Vec::new(),
        companions: paths(Role::Companion).chain(paths(Role::Stray)).collect(),
        sibling: paths(Role::Sibling).next().map(sibling),
        expect: recipe.profiles().iter().map(|&profile| (profile, recipe.expectation(repository, profile))).collect(),
    }
}

pub fn entry_with_own_cas(settings: &Settings, recipe: &Recipe, repository: &Repository) -> Case {
    let mut folders: Vec<String> = repository.cas.iter().map(|ca| settings.corpus_path(&ca.folder)).collect();
    folders.sort();
    Case { folders, ..entry(settings, recipe, repository) }
}
