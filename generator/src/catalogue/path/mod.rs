//! The certification path: RFC 6487 section 7.

mod chaining;
mod encompassing;
mod expiry;
mod revocation;

pub use self::chaining::to_issuer as add_chaining;
pub use self::expiry::add as add_validity;
use super::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("two-levels", "There is an intermediate CA between the trust anchor and the object's CA.")
        .with(|repo| _ = repo.parent())
        .scope(Scope::Repository);
    chaining::add(list);
    expiry::add_for_ca(&mut list.scoped(Scope::Repository).about(Target::Ca));
    revocation::add(list);
    encompassing::add(list);
}
