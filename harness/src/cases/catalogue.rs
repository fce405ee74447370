//! What the catalogue says of a case beyond the index and the results. Random cases and users' own are not in it.

use std::sync::LazyLock;

use generator::Recipe;
use spec::index::Subject;
use spec::{ObjectType, Profile};

static CATALOGUE: LazyLock<Vec<Recipe>> = LazyLock::new(generator::whole_catalogue);

pub fn recipe(id: &str) -> Option<&'static Recipe> {
    CATALOGUE.binary_search_by(|recipe| recipe.id().cmp(id)).ok().map(|position| &CATALOGUE[position])
}

pub fn under(profile: Profile) -> impl Iterator<Item = &'static Recipe> {
    CATALOGUE.iter().filter(move |recipe| recipe.profiles().contains(&profile))
}

/// Every validator has ROAs, so such a case makes the best example.
pub fn is_about_roa(id: &str) -> bool {
    let is_object = |recipe: &&Recipe| recipe.subject() == Subject::Object && !recipe.is_scenario();
    recipe(id).filter(is_object).is_some_and(|recipe| recipe.object_type() == ObjectType::Roa)
}
