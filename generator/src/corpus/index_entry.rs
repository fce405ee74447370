//! A case as the index describes it.

use spec::Profile;
use spec::index::{Case, Marker, Sibling, SingleFile, Subject, Verdict};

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
        features: recipe.features(),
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
    entry.subject_file = subject_file(settings, recipe, repository);
    entry
}

fn subject_file(settings: &Settings, recipe: &Recipe, repository: &Repository) -> Option<SingleFile> {
    let ca = &repository.cas[0];
    let anchor = Ca::trust_anchor();
    let (path, file, issuer) = match recipe.subject {
        Subject::Ca => {
            let parent = repository.cas.iter().chain([&anchor]).find(|other| other.folder == ca.parent)?;
            (ca.certificate_path(), &ca.certificate, parent)
        }
        Subject::Crl => (ca.path(Ca::CRL), &ca.crl, ca),
        Subject::Manifest => (ca.path(Ca::MANIFEST), &ca.manifest, ca),
        Subject::Object | Subject::Router => return None,
    };
    // A library may have to validate the issuer first, and is given nothing above it but the trust anchor.
    if issuer.parent != anchor.folder {
        return None;
    }
    if [file, &issuer.certificate, &issuer.crl].iter().any(|file| file.publication == Publication::Missing) {
        return None;
    }
    // Whether the file shows a fault is for the reference to tell. But it cannot tell what a valid case is about.
    let has_fault =
        |profile: Profile| recipe.verdict(profile) != Verdict::Accept && !recipe.violated(profile).is_empty();
    if !recipe.profiles().iter().copied().any(has_fault) && has_further_files(recipe.subject, repository, issuer) {
        return None;
    }
    Some(SingleFile {
        file: settings.corpus_path(&path),
        issuer: settings.corpus_path(&issuer.certificate_path()),
        crl: settings.corpus_path(&issuer.path(Ca::CRL)),
    })
}

/// A manifest shows the names of further files, so for it they count only if their contents are edited.
fn has_further_files(subject: Subject, repository: &Repository, issuer: &Ca) -> bool {
    let has_further_ca = repository.cas[1..].iter().any(|other| other.folder != issuer.folder);
    let mut neighbours = repository.cas.iter().flat_map(|ca| &ca.neighbours);
    has_further_ca || neighbours.any(|further| subject != Subject::Manifest || !further.file.edits.is_empty())
}
