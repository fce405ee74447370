//! Every case of the suite: a folder a subject, and a file a section of its text.
//! May use `keys`, `tree`, `objects` and `case`.

mod list;
mod vocabulary;

// Faults that are written once, for whichever file a list is about.
mod certificate;
mod cms;
mod der;
mod ee;
mod resources;

// What the objects say.
mod asgroup;
mod aspa;
mod content;
mod expansion;
mod roa;

// What they rest on.
mod path;
mod repository;

use spec::index::Scope;

use self::list::List;
use crate::case::{Kind, Recipe};

/// All cases, sorted by id.
pub fn catalogue() -> Vec<Recipe> {
    let mut all: Vec<Recipe> = Kind::ALL.into_iter().flat_map(|kind| List::collect(kind, add_all)).collect();
    all.sort_by(|left, right| left.id.cmp(&right.id));
    all
}

/// The cases that touch neither the eContent nor the resources, and so suit any object of the kind.
pub fn around_content(kind: Kind) -> Vec<Recipe> {
    List::collect(kind, add_signed_object)
}

fn add_all(list: &mut List) {
    add_signed_object(list);
    match list.kind() {
        Kind::Roa => roa::add(list),
        Kind::Aspa | Kind::LegacyAspa => aspa::add(list),
        Kind::Group | Kind::Listing => {
            asgroup::add(list);
            expansion::add(&mut list.prefixed("expand").scoped(Scope::Repository));
        }
    }
    content::add(list);
    resources::add(list);
    der::add_for_content(list);
    path::add(&mut list.prefixed("path"));
    repository::add(&mut list.scoped(Scope::Repository));
}

/// The wrapper and the EE certificate.
fn add_signed_object(list: &mut List) {
    cms::add(list);
    certificate::add(&mut list.prefixed("ee"));
    ee::add(&mut list.prefixed("ee"));
    path::add_validity(&mut list.prefixed("path"));
    der::add_for_signed_object(list);
}

#[cfg(test)]
mod tests {
    use spec::index::{SiblingFate, Verdict};

    use super::*;
    use crate::case::Subject;
    use crate::settings::Settings;
    use crate::signing::case_files;

    /// The names of the files that differ from those of the plain valid case in the same place.
    fn changed_files(recipe: &Recipe) -> Vec<String> {
        let files = |recipe: &Recipe| case_files(&Settings::default(), recipe).unwrap();
        let plain = files(&Recipe { steps: Vec::new(), ..recipe.clone() });
        files(recipe).into_iter().filter(|file| !plain.contains(file)).map(|(path, _)| path).collect()
    }

    fn assert_moves_to(subject: Subject, extension: &str, add: fn(&mut List)) {
        let recipes = List::collect(Kind::Roa, |list| add(&mut list.about(subject)));
        assert!(!recipes.is_empty());
        for recipe in recipes {
            let changed = changed_files(&recipe);
            assert!(changed.iter().any(|path| path.ends_with(extension)), "{}: {changed:?}", recipe.id);
            assert_eq!(recipe.edited_paths(), [""; 0], "{}", recipe.id);
            let expect = recipe.expect(recipe.profiles()[0], &Settings::default());
            assert_eq!(expect.sibling == SiblingFate::Kept, expect.verdict == Verdict::Accept, "{}", recipe.id);
        }
    }

    #[test]
    fn general_faults_apply_to_the_file_that_a_list_is_about() {
        assert_moves_to(Subject::Manifest, ".mft", add_signed_object);
        assert_moves_to(Subject::Crl, ".crl", der::add_for_file);
        assert_moves_to(Subject::Ca, ".cer", |list| {
            certificate::add(list);
            path::add_validity(list);
            der::add_for_certificate(list, "");
        });
    }
}
