//! The eContent of an ASGroup and of its Opt-Out Listing: sections 4.1 and 4.2 of the draft. What several of them say
//! together is in `expansion/`.

mod elements;
mod group;
mod label;
mod listing;

use super::vocabulary::*;

/// The clauses of the type at hand.
struct Rules {
    syntax: &'static Clause,
    range: &'static Clause,
    length: &'static Clause,
    alphabet: &'static Clause,
}

pub fn add(list: &mut List) {
    if list.kind() == Kind::Group {
        let (length, alphabet) = (asgroup::LABEL_LENGTH, asgroup::LABEL_ALPHABET);
        let rules = Rules { syntax: asgroup::SYNTAX, range: asgroup::ASID_RANGE, length, alphabet };
        group::add(list);
        label::set_names(list);
        label::lengths(list, &rules);
        label::syntax(list, &rules);
        elements::add(list, &rules, "member", "A member");
    } else {
        let (length, alphabet) = (optout::LABEL_LENGTH, optout::LABEL_ALPHABET);
        let rules = Rules { syntax: optout::SYNTAX, range: optout::ASID_RANGE, length, alphabet };
        listing::add(list);
        label::lengths(list, &rules);
        label::syntax(&mut list.like("with-label"), &rules);
        elements::add(list, &rules, "entry", "An entry");
    }
}

fn ia5(text: &str) -> Node {
    string(tag::IA5_STRING, text)
}

fn long_label(length: usize) -> String {
    format!("AS-{}", "L".repeat(length - 3))
}

impl Recipe {
    fn own_label(&mut self, label: impl Into<String>) -> &mut Self {
        let label: String = label.into();
        self.with(move |repo| match &mut repo.object().content {
            Content::Group { name, .. } => name.label.clone_from(&label),
            _ => repo.set_listing(repo.marker.asn(4), Some(&label)),
        })
    }

    /// One more member or entry, beside the valid ones.
    fn with_element(&mut self, element: impl FromMarker<Member>) -> &mut Self {
        self.with(move |repo| {
            let element = element(repo.marker);
            if let Content::Group { members: all, .. } | Content::Listing { entries: all, .. } =
                &mut repo.object().content
            {
                all.push(element);
            }
        })
    }
}
