//! A server that fails once, and answers the second request of the same run. No text asks a validator to try again.

use spec::http::{Behaviour, Framing};

use crate::catalogue::rrdp::steps::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let list = &mut list.prefixed("retry");
    let busy = Behaviour {
        status_line: Some("HTTP/1.1 503 Service Unavailable".into()),
        fields: vec!["Retry-After: 0".into()],
        ..Behaviour::default()
    };
    // A validator may wait before it tries again, and that is to hold up no other scenario.
    fails_once(&mut list.alone(), "status-503", "has status 503 and a body", busy);
    let cut = Behaviour { framing: Framing::BodyCut, ..Behaviour::default() };
    fails_once(list, "cut", "is cut off in the middle of its body", cut);
}

/// A validator that adds the second answer to the first gets a wrong hash, and so no payloads.
fn fails_once(list: &mut List, name: &str, what: &str, first: Behaviour) {
    let behaviour = Behaviour { then: Some(Box::default()), ..first };
    list.add(name, format!("The first HTTP response for the snapshot {what}. A second request gets the whole file."))
        .scenario(move |scenario| {
            let mut server = new_server(scenario);
            server.snapshot.behaviour = behaviour.clone();
            ought_to_be_taken(scenario, &server);
        })
        .exercises(rrdp::ALL_PUBLISHED)
        .undecided();
}
