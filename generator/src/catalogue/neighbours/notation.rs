//! A short way to write a file beside the ROA, and what it may cost.

use crate::catalogue::vocabulary::*;

impl Recipe {
    /// A further file, named `neighbour` with this extension.
    pub(super) fn beside(&mut self, extension: &'static str, body: Body) -> &mut Self {
        self.with(move |repo| _ = repo.ca().add_neighbour(&format!("neighbour.{extension}"), body.clone()))
    }

    pub(super) fn edit_neighbour(&mut self, path: &'static str, op: Op) -> &mut Self {
        self.with(move |repo| repo.ca().neighbours[0].file.edit(path, op.clone()))
    }

    pub(super) fn costs_nothing(&mut self) -> &mut Self {
        self.exercises(repository::NEIGHBOURS)
    }

    pub(super) fn fails_fetch(&mut self, publication: Publication, clause: &'static Clause) -> &mut Self {
        self.with(move |repo| repo.ca().neighbours[0].file.publication = publication)
            .violates(clause)
            .sibling(SiblingFate::Lost)
            .because("The rule applies to every listed file, even if the validator does not use files of that type.")
    }
}
