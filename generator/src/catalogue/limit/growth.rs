//! One shape at two sizes, which shows how a validator's cost grows.

use std::sync::LazyLock;

use super::words::{add_ballast, add_prefixes, either_way, revoke_many, straining};
use crate::catalogue::rrdp::steps::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    two_sizes(list, "objects", "ROAs in one publication point", 400, |scenario, count| {
        either_way(scenario, |state| add_ballast(state, 0, count));
    });
    two_sizes(list, "cas", "CAs below one parent", 150, |scenario, count| {
        either_way(scenario, |state| add_children(state, count, |_, _| {}));
    });
    in_one_folder(list);
    two_sizes(list, "prefixes", "prefixes in one ROA", 5000, |scenario, count| {
        either_way(scenario, |state| add_prefixes(state, 64, count));
    });
    two_sizes(list, "crl-entries", "entries in one CRL", 5000, |scenario, count| {
        either_way(scenario, |state| revoke_many(state, count));
    });
    two_sizes(&mut list.fetched(Fetch::Rrdp), "deltas", "deltas in one update", 9, |scenario, count| {
        deltas(scenario, count);
        // To take the snapshot shows nothing of what deltas cost.
        scenario.steps[1].servers[0].delta().is_under_test = true;
    });
}

/// A plain walk takes the product of two sizes here.
fn in_one_folder(list: &mut List) {
    two_sizes(
        list,
        "cas-in-one-folder",
        "CAs that share one folder, each with its own manifest",
        100,
        |scenario, count| {
            either_way(scenario, |state| add_children(state, count, share_folder));
        },
    );
    let what = "CAs that share one folder and all list the same file, whose size is 4 KB times the number of CAs";
    two_sizes(list, "shared-file", what, 30, |scenario, count| {
        static LARGE: LazyLock<Vec<u8>> = LazyLock::new(|| vec![b'0'; 1_200_000]);
        let list_it = |child: &mut Ca, number: usize| {
            share_folder(child, number);
            let file = child.add_neighbour("large.roa", Body::Bytes(LARGE[..4000 * count].into()));
            file.publication = if number == 0 { Publication::Listed } else { Publication::Missing };
        };
        either_way(scenario, |state| add_children(state, count, list_it));
    });
    let what = "CA certificates that point to their issuer's manifest, which lists 20 files per certificate";
    two_sizes(list, "foreign-manifest", what, 30, |scenario, count| {
        either_way(scenario, |state| {
            for number in 0..20 * count {
                state
                    .ca()
                    .add_neighbour(&format!("{number}.roa"), Body::Bytes(format!("{number:128}").into_bytes().into()));
            }
            add_children(state, count, |child, _| {
                child.host = Some(child.parent.clone());
                (child.manifest.publication, child.crl.publication) = (Publication::Missing, Publication::Missing);
            });
        });
    });
}

fn add_children(state: &mut Repository, count: usize, change: impl Fn(&mut Ca, usize)) {
    for number in 0..count {
        let child = state.add_ca(&number.to_string());
        state.cas[child].parent = state.cas[0].folder.clone();
        change(&mut state.cas[child], number);
    }
}

fn share_folder(child: &mut Ca, number: usize) {
    child.host = Some(format!("{}--shared", child.parent));
    (child.crl_name, child.manifest_name) = (format!("{number}.crl").into(), format!("{number}.mft").into());
}

pub fn add_for_aspa(list: &mut List) {
    two_sizes(list, "providers", "providers in one ASPA", 1000, |scenario, count| {
        either_way(scenario, |state| {
            let content = Kind::Aspa.aspa(state.marker.sibling().0, (1..=count as u32).collect());
            state.add_object(0, "ballast", Role::Sibling, content);
        });
    });
}

fn two_sizes(list: &mut List, name: &str, what: &str, count: usize, steps: fn(&mut Scenario, usize)) {
    straining(list, name, &format!("There are {count} {what}."), Stress::Size)
        .scenario(move |scenario| steps(scenario, count));
    let list = &mut list.controlled_by(&format!("limit/{name}"));
    let tenfold =
        straining(list, &format!("{name}-tenfold"), &format!("There are {} {what}.", 10 * count), Stress::Size);
    tenfold.scenario(move |scenario| steps(scenario, 10 * count)).needs.is_tenfold = true;
}

pub(super) fn deltas(scenario: &mut Scenario, count: usize) {
    let mut server = start(scenario);
    (server.serial, server.idle_deltas) = (count as u128, count as u32 - 1);
    let Update { server, delta, snapshot } = Update::of(scenario, server);
    failing(scenario, "The notification file lists all the deltas.", &server)
        .permit(delta)
        .permit(snapshot.accepting());
}
