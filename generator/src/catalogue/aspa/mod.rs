//! ASPAs in both versions: section 3 of drafts 26 and 10. The customer is in `resources/`.

mod afi_limit;
mod notation;
mod providers;
mod union;

use super::vocabulary::*;

pub fn add(list: &mut List) {
    let is_legacy = list.kind() == Kind::LegacyAspa;
    let (version, other) = if is_legacy { (0, Profile::Current) } else { (1, Profile::Legacy) };
    list.add("valid", format!("A version {version} ASPA has two providers."))
        .violates_under(other, aspa::SYNTAX)
        .violates_under(other, aspa::VERSION)
        .because(&format!("The {other} profile uses a different ASPA format, and rejects this object."));
    providers::add(list);
    if is_legacy {
        afi_limit::add(list);
    }
    union::add(&mut list.scoped(Scope::Repository));
}
