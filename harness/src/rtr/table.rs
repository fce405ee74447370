//! The records that a router or a cache has.

use std::collections::BTreeMap;

use spec::clauses::rtr;
use spec::{Clause, Fact};

use super::breach::Breaches;
use super::key::Key;

/// A customer has its providers, and any other record nothing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table(pub(super) BTreeMap<Key, Vec<u32>>);

impl Table {
    pub fn facts(&self) -> Vec<Fact> {
        let mut facts = Vec::new();
        for (key, providers) in &self.0 {
            match *key {
                Key::Customer(customer) if !providers.is_empty() => {
                    facts.extend(providers.iter().flat_map(|&provider| Fact::of_provider(customer, provider, None)))
                }
                Key::Origin(_) | Key::Router(_) | Key::Customer(_) => facts.push(key.fact()),
            }
        }
        facts
    }

    pub fn origins(&self) -> impl Iterator<Item = Fact> {
        self.0.keys().filter(|key| key.first_version() == 0).map(Key::fact)
    }

    /// Holds a router's table against the cache's, as far as the router's version goes. A difference goes against
    /// `cause` if that is known.
    pub(super) fn compare(
        &self,
        of_cache: &Self,
        version: u8,
        cause: Option<&'static Clause>,
        breaches: &mut Breaches,
    ) {
        for (key, own) in &self.0 {
            let is_ended = of_cache.0.get(key).is_none_or(|present| {
                let present = std::collections::BTreeSet::from_iter(present);
                own.iter().any(|provider| !present.contains(provider))
            });
            if is_ended {
                let what = format!("did not withdraw {key} from a router, although a Reset Query no longer returns it");
                breaches.add_about(key, cause.unwrap_or(rtr::WITHDRAWALS), what);
            }
        }
        for (key, present) in of_cache.0.iter().filter(|(key, _)| key.first_version() <= version) {
            if self.0.get(key).is_none_or(|own| own.len() < present.len()) {
                let what = format!("did not send a router {key} in full, although a Reset Query returns it");
                breaches.add_about(key, cause.unwrap_or(rtr::ALL_RECORDS), what);
            }
        }
    }
}
