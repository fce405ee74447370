//! A short way to write an ASPA's providers.

use crate::catalogue::vocabulary::*;

/// An ASPA of version 0. Each provider is one of the marker's AS numbers, with its afiLimit.
pub fn limited(providers: &'static [(u32, Option<Family>)]) -> impl Fn(Marker) -> Content {
    move |m| {
        let providers = providers.iter().map(|&(index, limit)| (m.asn(index), limit)).collect();
        Content::LegacyAspa { customer: m.asn(4), providers }
    }
}

impl Recipe {
    /// The customer is the marker's AS number 4.
    pub(super) fn providers(&mut self, providers: impl FromMarker<Vec<u32>>) -> &mut Self {
        let kind = self.kind;
        self.content(move |m| kind.aspa(m.asn(4), providers(m)))
    }
}
