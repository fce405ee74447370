//! What was valid when it was fetched is not for ever: RFC 6487 section 7.2, RFC 9286 sections 6.3 and 6.6.

use super::moment::*;
use crate::case::Server;
use crate::catalogue::rrdp::steps as rrdp_steps;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("valid", "A ROA's EE certificate expires, and the CA replaces the ROA with one that is valid for longer.")
        .scenario(|scenario| {
            let state = first_state(scenario, "ee.validity.not_after");
            scenario.start_with(state);
            scenario.is_after_moment = Some(true);
            let state = scenario.changed();
            scenario.valid("The old certificate has expired, and there is a new ROA.", state);
        })
        .exercises(update::CURRENT_MANIFEST);
    for (name, what, path, clause) in [
        ("ee", "The ROA's EE certificate expires", "ee.validity.not_after", path::NOT_AFTER),
        ("ca", "The CA's certificate expires", "ca.validity.not_after", path::NOT_AFTER),
        ("crl", "The CRL goes stale", "crl.next_update", path::CRL_VALID),
        ("manifest", "The manifest goes stale", "manifest.content.next_update", repository::MANIFEST_CURRENT),
        ("manifest-ee", "The manifest's EE certificate expires", "manifest.ee.validity.not_after", path::NOT_AFTER),
    ] {
        list.add(
            format!("{name}-expires"),
            format!("{what} between two runs, while the repository stays the same. Then the CA reissues its files."),
        )
        .scenario(move |scenario| unchanged(scenario, path))
        .violates(clause)
        .exercises(update::PRESENT_PATH);
        list.fetched(Fetch::Rrdp)
            .controlled_by("time/unreachable")
            .add(
                format!("{name}-expires-unreachable"),
                format!("{what} in the validator's cache, while the CA's RRDP server is down."),
            )
            .scenario(move |scenario| unreachable(scenario, path))
            .violates(clause);
    }
    controls(list);
    list.controlled_by("time/failure")
        .add("manifest-expires-after-failure", "The cached manifest goes stale, and the new one has a wrong signature.")
        .scenario(|scenario| {
            let first = first_state(scenario, "manifest.content.next_update");
            scenario.start_with(first.clone());
            scenario.is_after_moment = Some(true);
            let mut state = scenario.changed();
            state.edit("manifest.signer.signature", Encode(Corrupt));
            let new = Possibility::of(&state, Scenario::NEW).against(repository::MANIFEST_VALID);
            let old = Possibility::of(&first, EXPIRED).accepting().against(scenario.violated);
            scenario
                .step("The fetch fails, and the cache is stale.", state)
                .permit(Possibility::nothing())
                .forbid(old)
                .forbid(new);
        })
        .violates_all(&[repository::MANIFEST_CURRENT, repository::MANIFEST_VALID]);
}

/// A validator that does not use its cache after a failure gives nothing, whether or not that has expired.
fn controls(list: &mut List) {
    list.fetched(Fetch::Rrdp)
        .add("unreachable", "The CA's RRDP server goes down, and nothing in the validator's cache has expired.")
        .scenario(|scenario| {
            scenario.is_after_moment = Some(false);
            let mut server = rrdp_steps::start(scenario);
            scenario.is_after_moment = Some(true);
            server.notification.delivery = Delivery::Missing;
            let step = cache_is_used(
                scenario,
                "The server responds with 404 for the notification file.",
                scenario.state.clone(),
            );
            step.servers.push(server);
        })
        .violates(rrdp::AVAILABLE);
    list.add("failure", "The new manifest has a wrong signature, and nothing in the validator's cache has expired.")
        .scenario(|scenario| {
            scenario.is_after_moment = Some(false);
            scenario.start();
            scenario.is_after_moment = Some(true);
            let mut state = scenario.changed();
            state.edit("manifest.signer.signature", Encode(Corrupt));
            let new = Possibility::of(&state, Scenario::NEW).against(repository::MANIFEST_VALID);
            cache_is_used(scenario, "The fetch fails, because the new manifest has a wrong signature.", state)
                .forbid(new);
        })
        .violates(repository::MANIFEST_VALID)
        .check_advised()
        .because("This case tests only whether the validator falls back to its cache, which is a SHOULD.");
}

fn cache_is_used<'a>(scenario: &'a mut Scenario, description: &str, state: Repository) -> &'a mut Step {
    let old = Possibility::of(&scenario.state, Scenario::OLD).accepting();
    scenario.step(description, state).permit(old).permit(Possibility::nothing().against(update::CACHE_AFTER_FAILURE))
}

fn unchanged(scenario: &mut Scenario, path: &str) {
    scenario.state.parent();
    let state = first_state(scenario, path);
    scenario.start_with(state.clone());
    scenario.is_after_moment = Some(true);
    invalid(scenario, "The clock has passed the expiry time, and no file has changed.", state, EXPIRED);
    scenario.state.ca().certificate.edits.clear();
    let mut state = scenario.changed();
    state.recertify(0, scenario.revision());
    scenario.valid("The CA has a new certificate, and has reissued all its files.", state).owes(update::RECOVERY);
}

fn unreachable(scenario: &mut Scenario, path: &str) {
    scenario.name_own_server(0);
    let state = first_state(scenario, path);
    let mut server = Server::new(&state.cas[0].folder, state.clone());
    scenario.start_with(state.clone()).owes(rrdp::FETCHED).servers.push(server.clone());
    scenario.is_after_moment = Some(true);
    server.notification.delivery = Delivery::Missing;
    let step =
        invalid(scenario, "The clock has passed the expiry time, and the server responds with 404.", state, EXPIRED);
    // A validator has no reason to ask the server of a CA that has expired.
    (step.servers, step.needs_servers) = (vec![server], false);
}
