//! The schemes of the URIs in an extension: RFC 6487 sections 4.8.6 to 4.8.8.

use crate::catalogue::vocabulary::*;

/// A list with one element that holds the rsync URI of a file.
pub struct Uris {
    /// What the file is.
    pub title: &'static str,
    pub elements: NodePath,
    pub index: usize,
    /// The path from an element to its URI, if it is not one itself.
    pub location: Option<&'static str>,
    pub needs_rsync: &'static Clause,
}

impl Uris {
    /// Returns the valid case with further URIs. Each is a copy of the rsync URI, since it must name the same file.
    pub fn add<'a>(&self, list: &'a mut List) -> &'a mut Recipe {
        let (title, first) = (self.title, &self.elements.at(self.index));
        let uri = |index: usize| {
            self.location.iter().fold(self.elements.at(self.index + index), |element, part| element.at(part))
        };
        for (name, place, index) in [("also-https", "after", 1), ("https-first", "before", 0)] {
            list.add(name, format!("An https URI for the same file is listed {place} the rsync URI of the {title}."))
                .edit(first, Repeat)
                .edit(uri(index), Scheme("https"))
                .violates(ee::NO_HTTPS_URI);
        }
        list.add("only-https", format!("The {title} has an https URI and no rsync URI."))
            .edit(uri(0), Scheme("https"))
            .violates(self.needs_rsync);
        list.add("scheme-capitalized", format!("The URI of the {title} spells its scheme as Rsync, with a capital R."))
            .edit(uri(0), Scheme("Rsync"))
            .undecided()
            .because("URI schemes are case-insensitive, but RFC 6487 only ever writes rsync in lower case.");
        let description =
            format!("The rsync URI of the {title} is listed between an http URI and an ftp URI for the same file.");
        list.add("other-schemes", description)
            .edit(first, Repeat)
            .edit(first, Repeat)
            .edit(uri(0), Scheme("http"))
            .edit(uri(2), Scheme("ftp"))
            .exercises(ee::FURTHER_URIS)
    }
}
