//! A case as the index describes it.

use spec::index::{Case, Marker, Sibling};

use crate::case::{Ca, Publication, Recipe, Repository, Role};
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
        subject: recipe.subject,
        withholds_no_payload: recipe.withholds_no_payload(),
        neighbours: Vec::new(),
    }
}

pub fn entry_with_own_cas(settings: &Settings, recipe: &Recipe, repository: &Repository) -> Case {
    let mut entry = entry(settings, recipe, repository);
    entry.folders = repository.cas.iter().map(|ca| settings.corpus_path(ca.point())).collect();
    entry.folders.sort();
    entry.folders.dedup();
    for ca in &repository.cas {
        let published = ca.neighbours.iter().filter(|further| further.file.publication != Publication::Missing);
        entry.neighbours.extend(published.map(|further| settings.corpus_path(&ca.path(&further.name))));
    }
    entry
}
