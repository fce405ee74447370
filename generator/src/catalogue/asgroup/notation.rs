//! A short way to write labels, members and entries.

use crate::catalogue::vocabulary::*;

pub fn ia5(text: &str) -> Node {
    string(tag::IA5_STRING, text)
}

pub fn long_label(length: usize) -> String {
    format!("AS-{}", "L".repeat(length - 3))
}

impl Recipe {
    pub(super) fn own_label(&mut self, label: impl Into<String>) -> &mut Self {
        let label: String = label.into();
        self.with(move |repo| match &mut repo.object().content {
            Content::Group { name, .. } => name.label.clone_from(&label),
            Content::Roa { .. }
            | Content::Router { .. }
            | Content::Aspa { .. }
            | Content::LegacyAspa { .. }
            | Content::Listing { .. } => repo.set_listing(repo.marker.asn(4), Some(&label)),
        })
    }

    /// One more member or entry, beside the valid ones.
    pub(super) fn with_element(&mut self, element: impl FromMarker<Member>) -> &mut Self {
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
