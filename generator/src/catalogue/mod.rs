//! Every case of the suite. Files follow the sections of the specifications.

mod as_holding;
mod asgroup;
mod aspa;
mod cms;
mod content_frame;
mod der;
mod ee_extensions;
mod ee_fields;
mod expansion;
mod ip_extension;
mod path;
mod publication;
mod reasons;
mod roa;
mod roa_holding;
mod several_objects;

use const_oid::ObjectIdentifier;
use spec::Clause;
use spec::index::Scope;

use crate::plan::Kind;
use crate::recipe::Recipe;

/// What a file of cases needs.
mod vocabulary {
    pub use spec::clauses::{asgroup, asid, aspa, cms, der, ee, ip, optout, path, repository, roa};
    pub use spec::index::{Scope, SiblingFate};
    pub use spec::{Clause, Family, Profile};

    pub(super) use super::{Cases, UNKNOWN_OID};
    pub use crate::marker::Marker;
    pub use crate::objects::content::{Content, Member, group_name};
    pub use crate::objects::resources::{AsBlock, Block, Holding, Resources, family_name};
    pub use crate::plan::{Kind, Plan};
    pub use crate::recipe::Recipe;
    pub use crate::tree::Op::{self, *};
    pub use crate::tree::Quirk::*;
    pub use crate::tree::value::*;
}

/// Under the documentation arc of RFC 5612, where no validator knows anything.
const UNKNOWN_OID: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.4.1.32473.99.1");

/// All cases, sorted by id.
pub fn catalogue() -> Vec<Recipe> {
    let mut all: Vec<Recipe> = Kind::ALL.into_iter().flat_map(cases_of).collect();
    all.sort_by(|left, right| left.id.cmp(&right.id));
    all
}

fn cases_of(kind: Kind) -> Vec<Recipe> {
    let mut cases = Cases { kind, recipes: Vec::new(), scope: Scope::Object, suits_any_content: true };
    cms::add(&mut cases);
    ee_fields::add(&mut cases);
    ee_extensions::add(&mut cases);
    der::add_outside_content(&mut cases);
    cases.suits_any_content = false;
    der::add_within_content(&mut cases);
    match kind {
        Kind::Roa => {
            roa::add(&mut cases);
            roa_holding::add(&mut cases);
            ip_extension::add(&mut cases);
        }
        Kind::Aspa | Kind::LegacyAspa => aspa::add(&mut cases),
        Kind::Group | Kind::Listing => asgroup::add(&mut cases),
    }
    if kind != Kind::Roa {
        as_holding::add(&mut cases);
    }
    content_frame::add(&mut cases);
    cases.scope = Scope::Issuer;
    path::add_for_issuer(&mut cases);
    cases.scope = Scope::Repository;
    path::add_for_repository(&mut cases);
    publication::add(&mut cases);
    several_objects::add(&mut cases);
    expansion::add(&mut cases);
    cases.recipes.retain(|recipe| !recipe.profiles.is_empty());
    reasons::add(&mut cases);
    cases.recipes
}

/// The cases of one kind of object, as they are being written down.
struct Cases {
    kind: Kind,
    recipes: Vec<Recipe>,
    /// What the cases added next start with.
    scope: Scope,
    suits_any_content: bool,
}

impl Cases {
    /// A case that starts from the plain valid object, which is its control.
    fn add(&mut self, name: impl AsRef<str>, description: impl Into<String>) -> &mut Recipe {
        let recipe = Recipe::new(self.kind, self.kind.case_id(name.as_ref()), description.into());
        self.recipes.push_mut(Recipe { scope: self.scope, suits_any_content: self.suits_any_content, ..recipe })
    }

    /// A case that starts from an earlier valid case, which is its control.
    fn like(&mut self, control: impl AsRef<str>, name: impl AsRef<str>, description: impl Into<String>) -> &mut Recipe {
        if control.as_ref() == "valid" {
            return self.add(name, description);
        }
        let Recipe { id, steps, profiles, .. } = self.named(control.as_ref()).clone();
        let recipe = self.add(name, description);
        (recipe.steps, recipe.profiles, recipe.control) = (steps, profiles, Some(id));
        recipe
    }

    fn named(&mut self, name: &str) -> &mut Recipe {
        let id = self.kind.case_id(name);
        self.recipes
            .iter_mut()
            .find(|recipe| recipe.id == id)
            .unwrap_or_else(|| panic!("{id} is used before it is added"))
    }

    /// The kind's own clause, of those for a ROA, an ASPA, a group and a listing.
    fn own(&self, [roa, aspa, group, listing]: [&'static Clause; 4]) -> &'static Clause {
        match self.kind {
            Kind::Roa => roa,
            Kind::Aspa | Kind::LegacyAspa => aspa,
            Kind::Group => group,
            Kind::Listing => listing,
        }
    }

    /// The paths of the AS number and of the list that every eContent has.
    fn content_paths(&self) -> (&'static str, &'static str) {
        match self.kind {
            Kind::Roa => ("content.asid", "content.families"),
            Kind::Aspa | Kind::LegacyAspa => ("content.customer", "content.providers"),
            Kind::Group => ("content.asid", "content.members"),
            Kind::Listing => ("content.asid", "content.opt_out"),
        }
    }
}

/// Steps that several files share.
impl Recipe {
    fn content(
        &mut self,
        content: impl Fn(vocabulary::Marker) -> vocabulary::Content + Send + Sync + 'static,
    ) -> &mut Self {
        self.with(move |plan| plan.set_content(content(plan.marker)))
    }

    fn ee_holds(
        &mut self,
        resources: impl Fn(vocabulary::Marker) -> vocabulary::Resources + Send + Sync + 'static,
    ) -> &mut Self {
        self.with(move |plan| plan.object().resources = resources(plan.marker))
    }

    /// For values outside the marker's resources.
    fn ca_holds_everything(&mut self) -> &mut Self {
        self.with(|plan| plan.authorities[0].resources = vocabulary::Resources::everything())
    }

    fn unobservable_if(&mut self, condition: bool) -> &mut Self {
        if condition { self.unobservable() } else { self }
    }
}
