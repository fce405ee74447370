//! A case as the index describes it.

use spec::index::{Case, Marker, Sibling, SingleFile, Subject};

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
        subject_file: None,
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
    entry.subject_file = subject_file(settings, recipe.subject, repository);
    entry
}

fn subject_file(settings: &Settings, subject: Subject, repository: &Repository) -> Option<SingleFile> {
    let (ca, anchor) = (&repository.cas[0], Ca::trust_anchor());
    let parent = repository.cas.iter().find(|other| other.folder == ca.parent);
    let (path, file, issuer) = match subject {
        // A case in bulk has a shared CA above it, and no more than the name of that is known here.
        Subject::Ca => {
            (ca.certificate_path(), &ca.certificate, parent.or((ca.parent == anchor.folder).then_some(&anchor))?)
        }
        Subject::Crl => (ca.path(Ca::CRL), &ca.crl, ca),
        Subject::Manifest => (ca.path(Ca::MANIFEST), &ca.manifest, ca),
        Subject::Object | Subject::Router => return None,
    };
    let has_further_ca = repository.cas.iter().any(|other| other.folder != ca.folder && other.folder != issuer.folder);
    // A manifest shows the names of further files, and not what they hold.
    let mut neighbours = repository.cas.iter().flat_map(|ca| &ca.neighbours);
    let is_about_neighbour = neighbours.any(|further| subject != Subject::Manifest || !further.file.edits.is_empty());
    let is_missing =
        [file, &issuer.certificate, &issuer.crl].iter().any(|file| file.publication == Publication::Missing);
    if has_further_ca || is_about_neighbour || is_missing {
        return None;
    }
    Some(SingleFile {
        file: settings.corpus_path(&path),
        issuer: settings.corpus_path(&issuer.certificate_path()),
        crl: settings.corpus_path(&issuer.path(Ca::CRL)),
    })
}
