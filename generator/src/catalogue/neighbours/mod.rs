//! Files that give no payload of ours, beside the ROA. Valid or not, they must not cost it: RFC 9286 section 6.6 fails a
//! fetch only for a file that is missing or has another hash.

mod other_files;
mod router;

use super::vocabulary::*;

pub fn add(list: &mut List) {
    router::add(&mut list.of_subject(Subject::Router).prefaced("The manifest also lists a router certificate"));
    other_files::add(&mut list.of_subject(Subject::Manifest).prefaced("The manifest also lists"));
}

impl Recipe {
    /// A further file, named `neighbour` with this extension.
    fn beside(&mut self, extension: &'static str, body: Body) -> &mut Self {
        self.with(move |repo| _ = repo.ca().add_neighbour(&format!("neighbour.{extension}"), body.clone()))
    }

    fn edit_neighbour(&mut self, path: &'static str, op: Op) -> &mut Self {
        self.with(move |repo| repo.ca().neighbours[0].file.edit(path, op.clone()))
    }

    fn costs_nothing(&mut self) -> &mut Self {
        self.exercises(repository::NEIGHBOURS)
    }

    fn fails_fetch(&mut self, publication: Publication, clause: &'static Clause) -> &mut Self {
        self.with(move |repo| repo.ca().neighbours[0].file.publication = publication)
            .violates(clause)
            .sibling(SiblingFate::Lost)
            .because("The rule holds for every listed file, whether or not the validator uses its type.")
    }
}
