//! What stresses a validator. No text sets limits, so the CA's own payloads may come out or not. The canary's must.

mod growth;
mod router_keys;
mod servers;
mod sizes;
mod words;

pub use self::growth::add_for_aspa;
pub use self::router_keys::add as add_for_routers;
use super::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("valid", "The repository has one small CA. This measures the fixed cost of a run.")
        .scenario(|scenario| _ = scenario.start())
        .exercises(repository::SEPARATE_CAS)
        .stresses(Stress::Size);
    servers::add(list);
    sizes::add(list);
    growth::add(list);
}
