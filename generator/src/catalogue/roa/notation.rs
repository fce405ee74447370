//! A short way to write a ROA's families and prefixes.

use ipnet::IpNet;

use crate::catalogue::vocabulary::*;

/// The node of a ROAIPAddressFamily.
pub fn family_path(family: Family) -> NodePath {
    NodePath::new("content.families").at(family_name(family))
}

impl Recipe {
    /// Other prefixes, under the EE certificate that the case has so far.
    pub(super) fn prefixes(&mut self, prefixes: impl FromMarker<Vec<(IpNet, Option<u8>)>>) -> &mut Self {
        self.with(move |repo| {
            repo.object().content = Content::Roa { asn: repo.marker.asn(0), prefixes: prefixes(repo.marker) }
        })
    }
}
