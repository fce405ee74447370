//! An entry of a corpus's index. For the harness, a case is a scenario of one step.

use spec::index::{Case, Marker, Verdict};
use spec::scenario::{Need, Scenario, Stress};
use spec::{Feature, ObjectType, Profile};

use super::catalogue;

#[derive(Clone, Copy)]
pub enum Entry<'a> {
    Case(&'a Case),
    Scenario(&'a Scenario),
}

impl<'a> Entry<'a> {
    pub fn case(self) -> Option<&'a Case> {
        if let Self::Case(case) = self { Some(case) } else { None }
    }

    pub fn scenario(self) -> Option<&'a Scenario> {
        if let Self::Scenario(scenario) = self { Some(scenario) } else { None }
    }

    pub fn id(self) -> &'a str {
        let (Self::Case(Case { id, .. }) | Self::Scenario(Scenario { id, .. })) = self;
        id
    }

    pub fn description(self) -> &'a str {
        let (Self::Case(Case { description, .. }) | Self::Scenario(Scenario { description, .. })) = self;
        description
    }

    pub fn object_type(self) -> ObjectType {
        let (Self::Case(Case { object_type, .. }) | Self::Scenario(Scenario { object_type, .. })) = self;
        *object_type
    }

    pub fn marker(self) -> &'a Marker {
        let (Self::Case(Case { marker, .. }) | Self::Scenario(Scenario { marker, .. })) = self;
        marker
    }

    pub fn features(self) -> &'a [Feature] {
        let (Self::Case(Case { features, .. }) | Self::Scenario(Scenario { features, .. })) = self;
        features
    }

    /// Any other entry is about something else, even where a router certificate of its own gives a key. The keys of a
    /// stress scenario are there only for their number.
    pub fn judges_router_keys(self) -> bool {
        self.features().contains(&Feature::RouterKeys) && self.stress().is_none()
    }

    pub fn has_slurm(self) -> bool {
        self.features().contains(&Feature::Slurm)
    }

    pub fn need(self) -> Option<Need> {
        self.scenario()?.needs
    }

    pub fn stress(self) -> Option<Stress> {
        self.scenario()?.stress
    }

    pub fn steps(self) -> usize {
        self.scenario().map_or(1, |scenario| scenario.steps.len())
    }

    /// The same for the cases that share a CA, as random ones do.
    pub fn issuer(self) -> &'a str {
        self.case().map_or(self.id(), |case| &case.issuer)
    }

    /// `None` if it is not under the profile.
    pub fn verdict(self, profile: Profile) -> Option<Verdict> {
        match self {
            Self::Case(case) => Some(case.expect.get(&profile)?.verdict),
            Self::Scenario(scenario) => scenario.profiles.contains(&profile).then_some(scenario.verdict),
        }
    }

    pub fn control(self, profile: Profile) -> Option<&'a String> {
        match self {
            Self::Case(case) => case.expect.get(&profile)?.control.as_ref(),
            Self::Scenario(scenario) => scenario.control.as_ref(),
        }
    }

    /// The simplest entry is the least: a case before a scenario, a ROA before other types, and then one that others start
    /// from, or else a valid one. A short id names a simple fault.
    pub fn complexity(self, profile: Profile) -> impl Ord + use<'a> {
        let is_start = catalogue::recipe(self.id()).is_some_and(|recipe| recipe.nearest_valid(profile) == self.id());
        let is_broken = self.verdict(profile) != Some(Verdict::Accept);
        (self.scenario().is_some(), self.object_type(), !is_start, is_broken, self.id().len(), self.id())
    }
}
