//! ASPAs in both versions: section 3 of drafts 26 and 10. The customer is in `resources/`.

mod afi_limit;
mod providers;
mod union;

use super::vocabulary::*;

pub fn add(list: &mut List) {
    let is_legacy = list.kind() == Kind::LegacyAspa;
    let (version, other) = if is_legacy { (0, Profile::Current) } else { (1, Profile::Legacy) };
    list.add("valid", format!("An ASPA of version {version} with two providers."))
        .violates_under(other, aspa::SYNTAX)
        .violates_under(other, aspa::VERSION)
        .because(&format!("The {other} profile has another format, and rejects it."));
    providers::add(list);
    if is_legacy {
        afi_limit::add(list);
    }
    union::add(&mut list.scoped(Scope::Repository));
}

/// An ASPA of version 0. Each provider is one of the marker's AS numbers, with its afiLimit.
fn limited(providers: &'static [(u32, Option<Family>)]) -> impl Fn(Marker) -> Content {
    move |m| {
        let providers = providers.iter().map(|&(index, limit)| (m.asn(index), limit)).collect();
        Content::LegacyAspa { customer: m.asn(4), providers }
    }
}

impl Recipe {
    /// The customer is the marker's AS number 4.
    fn providers(&mut self, providers: impl FromMarker<Vec<u32>>) -> &mut Self {
        let kind = self.kind;
        self.content(move |m| kind.aspa(m.asn(4), providers(m)))
    }
}
