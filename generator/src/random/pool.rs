//! The cases of the catalogue that random ones are modelled on.

use std::collections::{BTreeMap, HashSet};

use spec::Profile;
use spec::clauses::path;
use spec::index::{Scope, SiblingFate, Subject, Verdict};

use crate::bulk::Home;
use crate::case::{Kind, Publication, Recipe, Repository, Target};
use crate::catalogue::{about_expansion, around_content};
use crate::settings::Settings;

/// Each of these ends some released validator, which costs every sibling. The catalogue shows that once; hundreds of
/// them would turn a run into one long bisection.
const ENDS_VALIDATORS: [&str; 2] = ["ee-validity-ends-1969", "cms-content-type-attribute-wrong-type"];

/// What the catalogue offers for one kind of object.
pub struct Pool {
    pub plain: Model,
    /// Valid ways to write the wrapper and the certificate.
    pub variants: Vec<Model>,
    /// Grouped by clause, so that a clause with many cases is drawn no more often than one with few.
    pub faults: Vec<Vec<Model>>,
}

/// A random case but for its id, marker and content.
#[derive(Clone)]
pub struct Model {
    pub recipe: Recipe,
    pub home: Home,
    /// Its changes touch nothing in the eContent or the resources, so those may be drawn afresh.
    pub suits_any_content: bool,
}

impl Pool {
    pub fn new(kind: Kind, profile: Profile, catalogue: &[Recipe]) -> Self {
        let plain = Model::plain(kind, profile);
        let ids = |recipes: Vec<Recipe>| recipes.into_iter().map(|recipe| recipe.id).collect::<HashSet<String>>();
        let (around_content, about_expansion) = (ids(around_content(kind)), ids(about_expansion(kind)));
        let mut variants: Vec<Model> = Vec::new();
        let mut faults: BTreeMap<&str, Vec<Model>> = BTreeMap::new();
        let is_about_kind = |recipe: &&Recipe| recipe.kind == kind && recipe.subject == Subject::Object;
        for origin in catalogue.iter().filter(is_about_kind).filter(|recipe| recipe.profiles().contains(&profile)) {
            let suits_any_content = around_content.contains(&origin.id);
            match origin.verdict(profile) {
                _ if ENDS_VALIDATORS.contains(&origin.fault()) => {}
                Verdict::Accept if suits_any_content => {
                    let needs_own_ca = sets_serial_or_name(origin);
                    // A CA costs as much as three objects, so a variant that needs one is drawn less often.
                    let weight = if needs_own_ca { 1 } else { 4 };
                    variants.extend(vec![Model::of(origin, profile, needs_own_ca, suits_any_content); weight]);
                }
                Verdict::Reject if !endangers_sibling(origin) && !about_expansion.contains(&origin.id) => {
                    let needs_own_ca = changes_cas(origin, &plain.recipe, profile);
                    let fault = Model::of(origin, profile, needs_own_ca, suits_any_content);
                    for clause in origin.violated(profile).iter().filter(|clause| clause.obliges_rejection(profile)) {
                        faults.entry(clause.id).or_default().push(fault.clone());
                    }
                }
                Verdict::Accept | Verdict::Reject | Verdict::Either => {}
            }
        }
        Self { plain, variants, faults: faults.into_values().collect() }
    }
}

impl Model {
    fn plain(kind: Kind, profile: Profile) -> Self {
        let mut recipe = Recipe::new(kind, String::new(), "A valid object with random content.".into());
        recipe.only_under(profile);
        Self {
            recipe,
            home: Home::Shared { file_prefix: "valid-with-random-content-".into() },
            suits_any_content: true,
        }
    }

    /// Its files say what they hold, and so does a validator's log. Names as long as real ones also make ext4 faster,
    /// which searches each block of a folder name by name.
    fn of(origin: &Recipe, profile: Profile, needs_own_ca: bool, suits_any_content: bool) -> Self {
        let description = format!("{} This is the fault of {}.", origin.description, origin.id);
        let mut recipe = Recipe { id: String::new(), fault_start: 0, description, ..origin.clone() };
        recipe.only_under(profile).expected.control = None;
        let home =
            if needs_own_ca { Home::Own } else { Home::Shared { file_prefix: format!("as-{}-", origin.folder()) } };
        Self { recipe, home, suits_any_content }
    }
}

/// The fault may take down the publication point, whatever the object's type.
fn endangers_sibling(recipe: &Recipe) -> bool {
    recipe.target != Target::Object || recipe.expected.sibling.is_some_and(|fate| fate != SiblingFate::Kept)
}

/// Such objects would share a serial number or a subject within one CA.
fn sets_serial_or_name(recipe: &Recipe) -> bool {
    recipe.edited_paths().iter().any(|path| path == "ee.serial" || path == "ee.subject.common_name.value")
}

fn changes_cas(recipe: &Recipe, plain: &Recipe, profile: Profile) -> bool {
    let repository = |recipe: &Recipe| recipe.repository(&Settings::default());
    let parts = |repository: Repository| repository.cas.iter().map(|ca| 1 + ca.objects.len()).sum::<usize>();
    let adds_parts = recipe.expected.scope == Scope::Repository && parts(repository(recipe)) > parts(repository(plain));
    let ca = repository(recipe).cas.swap_remove(0);
    let edits_publication_point = [ca.certificate, ca.crl, ca.manifest].iter().any(|file| !file.edits.is_empty())
        || ca.objects[0].file.publication != Publication::Listed;
    let needs_narrow_issuer =
        recipe.violated(profile).iter().any(|clause| [path::IP_ENCOMPASSED, path::AS_ENCOMPASSED].contains(clause));
    adds_parts || edits_publication_point || needs_narrow_issuer
}
