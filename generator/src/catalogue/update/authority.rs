//! Changes above the objects: RFC 6487 section 7.2, and the key rollover of RFC 6489.

use super::with_second;
use crate::catalogue::vocabulary::*;

/// The index of the CA above the first.
const PARENT: usize = 1;

pub fn add(list: &mut List) {
    list.add("ca-reissued", "The CA gets a new certificate for the same key, and then replaces its ROA.")
        .story(|story| {
            story.state.parent();
            story.start();
            let state = recertified(story, story.state.marker.resources());
            story.valid("The CA has a new certificate, and the old one is revoked.", state);
            let state = story.changed();
            story.valid("The ROA is replaced.", state).owes(update::CURRENT_MANIFEST);
        })
        .exercises(update::PRESENT_PATH);
    list.add(
        "ca-loses-resources",
        "The CA's new certificate lacks the addresses of one of its two ROAs, which stay as they are.",
    )
    .story(|story| {
        story.state.parent();
        let state = with_second(story);
        story.start_with(state);
        let mut state = recertified(story, for_first_only(story));
        state.ca().object(Repository::SECOND).role = Role::Stray;
        story.valid("The CA has fewer resources.", state);
    })
    .violates(path::IP_ENCOMPASSED)
    .exercises(update::PRESENT_PATH);
    list.add(
        "ca-gains-resources",
        "One of two ROAs lacks its addresses, until the CA gets a certificate that has them.",
    )
    .story(|story| {
        story.state.parent();
        story.state.ca().resources = for_first_only(story);
        let mut state = with_second(story);
        state.ca().object(Repository::SECOND).role = Role::Stray;
        story.valid("The second ROA claims more than the CA holds.", state);
        let mut state = recertified(story, story.state.marker.resources());
        state.ca().object(Repository::SECOND).role = Role::UnderTest;
        story.valid("The CA has the addresses.", state);
    })
    .violates(path::IP_ENCOMPASSED)
    .exercises(update::PRESENT_PATH);
    list.add("ca-revoked", "The CA's certificate is revoked. It is still listed, and the CA's files stay as they are.")
        .story(|story| ca_ends(story, "The parent's CRL revokes the CA.", |ca| ca.is_revoked = true))
        .violates(path::NOT_REVOKED)
        .exercises(update::PRESENT_PATH);
    list.add(
        "ca-unlisted",
        "The CA's certificate is taken off its parent's manifest. The CA's files stay as they are.",
    )
    .story(|story| {
        ca_ends(story, "The parent's manifest no longer lists the CA.", |ca| {
            ca.certificate.publication = Publication::Unlisted
        })
    })
    .violates(repository::LISTED)
    .exercises(update::PRESENT_PATH);
    list.add(
        "key-rollover",
        "A new key is staged in the CA's publication point, takes over the ROA's file, and the old key is retired.",
    )
    .story(rollover)
    .exercises(update::KEY_ROLLOVER);
}

fn for_first_only(story: &Story) -> Resources {
    Resources::addresses(Family::ALL.map(|family| story.state.marker.units(family, 0, 47)))
}

fn with_parent_renewed(story: &mut Story) -> Repository {
    let mut state = story.state.clone();
    state.cas[PARENT].renew(story.next_edition());
    state
}

fn recertified(story: &mut Story, resources: Resources) -> Repository {
    let mut state = with_parent_renewed(story);
    state.ca().resources = resources;
    state.recertify(0, story.edition());
    state
}

fn ca_ends(story: &mut Story, description: &str, end: impl Fn(&mut Ca)) {
    story.state.parent();
    story.start();
    let mut state = with_parent_renewed(story);
    end(state.ca());
    state.object().role = Role::Stray;
    story.valid(description, state);
}

/// RFC 6489 section 2. The new key's manifests start at a lower number than the old key's have reached.
fn rollover(story: &mut Story) {
    story.state.parent();
    story.start();
    let new = story.state.add_ca("new");
    story.state.cas[new].host = Some(story.state.ca().folder.clone());
    let with_number = |mut state: Repository, number: i32| {
        state.cas[new].manifest.edit("content.number", Replace(integer(number)));
        state
    };
    let state = with_number(story.renewed(), 1);
    story.valid("The new key has a certificate, a manifest and a CRL.", state);
    let mut state = with_number(story.renewed(), 2);
    state.ca().withdraw(Repository::FIRST);
    state.issue(new, story.kind(), Repository::FIRST, story.edition());
    story.valid("The new key's ROA has overwritten the old key's.", state);
    let mut state = with_parent_renewed(story);
    let old = state.cas.remove(0);
    state.cas[0].revoked.push(old.folder);
    story.valid("The old key's certificate is revoked, and its files are gone.", state);
}
