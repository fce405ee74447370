//! The client against a server in memory. Objects are a few letters, since RRDP does not look into them.

use std::collections::BTreeMap;
use std::io;

use base64::prelude::{BASE64_STANDARD, Engine};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use spec::Profile;

use super::Client;
use crate::repository::cache::{Cache, Hash, Session};
use crate::source::remote::{Answer, Folder, Remote};

const SESSION: &str = "9df4b597-af9e-4dca-bdda-719cce2c4e28";
const OTHER_SESSION: &str = "00000000-0000-4000-8000-000000000000";
const NOTIFICATION: &str = "https://a.test/notification";
const SNAPSHOT: &str = "https://a.test/snapshot";
const DELTA: &str = "https://a.test/delta2";

/// Contents by name.
type Objects = BTreeMap<String, String>;

/// From `a=1 b=2`.
fn objects(text: &str) -> Objects {
    text.split(' ').filter_map(|pair| pair.split_once('=')).map(|(name, text)| (name.into(), text.into())).collect()
}

struct Server(BTreeMap<String, Answer>);

impl Remote for Server {
    fn rsync(&self, _: &str) -> io::Result<Box<dyn Folder + '_>> {
        Err(io::ErrorKind::Unsupported.into())
    }

    fn https(&self, url: &str) -> io::Result<Answer> {
        assert!(url.starts_with("https://a.test/"), "{url} was asked for");
        Ok(self.0.get(url).cloned().unwrap_or(Answer::Status(404)))
    }

    fn offers_rrdp(&self) -> bool {
        true
    }
}

impl Server {
    /// At the last of `states`, which have the serials from 1 on. `edit` gets the URL and the text of each file before
    /// its hash is taken.
    fn new(states: &[Objects], first_delta: usize, edit: impl Fn(&str, String) -> String) -> Self {
        let mut files = BTreeMap::new();
        let mut serve = |url: &str, root: &str, serial: usize, body: String| {
            let attributes = format!(r#"version="1" session_id="{SESSION}" serial="{serial}""#);
            let text =
                edit(url, format!(r#"<{root} xmlns="http://www.ripe.net/rpki/rrdp" {attributes}>{body}</{root}>"#));
            files.insert(url.into(), Answer::Body(text.clone().into()));
            format!(r#"uri="{url}" hash="{}""#, Hash::of(text.as_bytes()))
        };
        let last = states.len();
        let snapshot = serve(SNAPSHOT, "snapshot", last, changes(&Objects::new(), &states[last - 1]));
        let mut links = format!("<snapshot {snapshot}/>");
        for serial in (first_delta..=last).rev() {
            let body = changes(&states[serial - 2], &states[serial - 1]);
            let link = serve(&format!("https://a.test/delta{serial}"), "delta", serial, body);
            links += &format!(r#"<delta serial="{serial}" {link}/>"#);
        }
        serve(NOTIFICATION, "notification", last, links);
        Self(files)
    }

    fn of(states: &[&str]) -> Self {
        Self::with(states, &[])
    }

    /// Each edit replaces a text in the file of a URL, or in all for an empty one.
    fn with(states: &[&str], edits: &[(&str, &str, &str)]) -> Self {
        let states: Vec<Objects> = states.iter().map(|state| objects(state)).collect();
        Self::new(&states, 2, |url, text| {
            edits.iter().filter(|(own, ..)| url.starts_with(own)).fold(text, |text, (own, old, new)| {
                assert!(own.is_empty() || text.contains(old), "{url} has no {old}");
                text.replacen(old, new, 1)
            })
        })
    }

    fn answering(mut self, url: &str, answer: Answer) -> Self {
        let earlier = self.0.insert(url.into(), answer);
        self.0.extend(earlier.map(|earlier| ("https://a.test/moved".into(), earlier)));
        self
    }
}

fn changes(before: &Objects, after: &Objects) -> String {
    let attributes = |name: &str| {
        let hash = before.get(name).map(|old| format!(r#" hash="{}""#, Hash::of(old.as_bytes())));
        format!(r#"uri="rsync://a.test/m/{name}"{}"#, hash.unwrap_or_default())
    };
    let withdrawn = before.keys().filter(|&name| !after.contains_key(name));
    let published = after.iter().filter(|&(name, text)| before.get(name) != Some(text));
    (withdrawn.map(|name| format!("<withdraw {}/>", attributes(name))))
        .chain(
            published.map(|(name, text)| {
                format!("<publish {}>{}</publish>", attributes(name), BASE64_STANDARD.encode(text))
            }),
        )
        .collect()
}

struct Party {
    cache: Cache,
    session: Option<Session>,
}

impl Party {
    fn new() -> Self {
        Self { cache: Cache::in_memory(), session: None }
    }

    fn after(server: &Server) -> Self {
        let mut party = Self::new();
        assert_eq!(party.update(server), (true, String::new()));
        party
    }

    /// Whether RRDP can be used, and each clause and error that is reported.
    fn update(&mut self, server: &Server) -> (bool, String) {
        let (files, reports) = (&self.cache.files, &mut Vec::new());
        let mut client =
            Client { remote: server, notification_url: NOTIFICATION, files, profile: Profile::Current, reports };
        let is_usable = client.update(&mut self.session);
        let said = reports.iter().flat_map(|report| {
            let findings = report.violations.iter().chain(&report.warnings);
            findings.map(|finding| finding.clause.trim_start_matches("rrdp.")).chain(report.error.as_deref())
        });
        (is_usable, said.collect::<Vec<&str>>().join(" "))
    }

    fn objects(&self) -> Objects {
        let read = |hash| String::from_utf8_lossy(&self.cache.files.read(hash).unwrap()).into_owned();
        let listing = self.session.iter().flat_map(|session| &session.objects);
        listing.map(|(uri, &hash)| (uri.trim_start_matches("rsync://a.test/m/").into(), read(hash))).collect()
    }
}

const STATES: [&str; 2] = ["a=one b=old", "b=new c=two"];
/// So that the objects tell whether the delta or the snapshot was used.
const MARK_SNAPSHOT: (&str, &str, &str) =
    (SNAPSHOT, "</snapshot>", r#"<publish uri="rsync://a.test/m/s"/></snapshot>"#);
const OF_SNAPSHOT: &str = "b=new c=two s=";

#[track_caller]
fn assert_second_run(server: &Server, is_usable: bool, said: &str, held: &str) {
    let mut party = Party::after(&Server::of(&STATES[..1]));
    assert_eq!((party.update(server), party.objects()), ((is_usable, said.into()), objects(held)));
}

fn second(edits: &[(&str, &str, &str)]) -> Server {
    Server::with(&STATES, &[&[MARK_SNAPSHOT], edits].concat())
}

#[test]
fn a_fault_of_form_rejects_each_kind_of_file() {
    let faults = [
        ("well-formed", " version", " <version"),
        ("well-formed", " version", " version='1' version"),
        ("well-formed", "\">", "\">&nbsp;"),
        ("well-formed", "<", "<!-- first --><?xml version='1.0'?><"),
        ("namespace", "rpki/rrdp", "rpki/RRDP"),
        ("ascii", "\">", "\"><!-- é -->"),
        ("version", "version=\"1\"", "version=\"2\""),
        ("schema", "version=\"1\"", ""),
        ("schema", " version", " tag='x' version"),
        ("schema", " uri", " tag='x' uri"),
        ("schema", "\">", "\">text"),
        ("schema", "\">", "\"><other/>"),
    ];
    for (rule, old, new) in faults {
        assert_second_run(&second(&[(NOTIFICATION, old, new)]), false, &format!("notification-{rule}"), STATES[0]);
        assert_second_run(&second(&[(DELTA, old, new)]), true, &format!("delta-{rule}"), OF_SNAPSHOT);
        let mut party = Party::new();
        assert_eq!(party.update(&second(&[(SNAPSHOT, old, new)])), (false, format!("snapshot-{rule}")));
        assert_eq!(party.objects(), Objects::new());
    }
}

#[test]
fn a_rejected_notification_file_changes_nothing() {
    let link = |name: &str| format!("<{name} uri='https://a.test/x' hash='00'/><delta");
    for (clause, old, new) in [
        ("session-uuid", "-4dca-", "-1dca-"),
        ("session-uuid", "-bdda-", "-cdda-"),
        ("session-uuid", "4e28", "4e280"),
        ("serial-positive", "serial=\"2\"", "serial=\"0\""),
        ("serial-positive", "serial=\"2\"", "serial=\"+2\""),
        ("one-snapshot", "<delta", &link("snapshot")),
        ("one-snapshot", "<snapshot", "<delta serial='1'"),
        ("deltas-contiguous", "<delta", &link("delta serial='3'")),
        ("deltas-contiguous", "serial=\"2\"", "serial=\"3\""),
        ("same-origin", "a.test/snapshot", "b.test/snapshot"),
        ("same-origin", "a.test/delta", "a.test:8443/delta"),
        ("notification-schema", "<snapshot", "<delta serial='1' uri='https://a.test/x' hash='00'/><snapshot"),
        ("notification-schema", "hash=\"", "hash=\"g"),
        ("notification-well-formed", "</notification>", ""),
        ("notification-well-formed", "</notification>", "</notification><notification/>"),
    ] {
        assert_second_run(&second(&[(NOTIFICATION, old, new)]), false, clause, STATES[0]);
    }
    let with_gap = Server::with(&["a=1", "a=2", "a=3", "a=4"], &[(NOTIFICATION, "serial=\"3\"", "serial=\"1\"")]);
    assert_second_run(&with_gap, false, "deltas-contiguous", STATES[0]);
}

#[test]
fn a_rejected_delta_gives_way_to_the_snapshot_and_is_not_applied_in_part() {
    let foreign = "<withdraw uri='rsync://b.test/m/a' hash='00'/></delta>";
    for (clause, edit) in [
        ("delta-hash", (NOTIFICATION, "delta2\" hash=\"", "delta2\" hash=\"00")),
        ("delta-session", (DELTA, SESSION, OTHER_SESSION)),
        ("delta-serial", (DELTA, "serial=\"2\"", "serial=\"3\"")),
        ("delta-schema", (DELTA, "dHdv", "dHd*")),
        ("delta-schema", (DELTA, "</delta>", "<withdraw uri='rsync://a.test/m/c'/></delta>")),
        ("delta-well-formed", (DELTA, "</delta>", "")),
        ("own-objects", (DELTA, "</delta>", foreign)),
        ("available", (NOTIFICATION, "delta2", "absent")),
    ] {
        assert_second_run(&second(&[edit]), true, clause, OF_SNAPSHOT);
        let without_snapshot = second(&[edit]).answering(SNAPSHOT, Answer::Status(500));
        assert_second_run(&without_snapshot, false, &format!("{clause} available"), STATES[0]);
    }
    assert_second_run(&Server::of(&[STATES[0], STATES[0]]), true, "delta-schema", STATES[0]);
}

#[test]
fn a_snapshot_must_be_the_announced_one() {
    for (clause, edit) in [
        ("snapshot-hash", (NOTIFICATION, "hash=\"", "hash=\"00")),
        ("snapshot-session", (SNAPSHOT, SESSION, OTHER_SESSION)),
        ("snapshot-serial", (SNAPSHOT, "serial=\"2\"", "serial=\"1\"")),
        ("snapshot-schema", (SNAPSHOT, " uri", " hash='00' uri")),
    ] {
        assert_eq!(Party::new().update(&second(&[edit])), (false, clause.into()));
    }
}

#[test]
fn what_obliges_no_rejection_is_at_most_a_warning() {
    let prefixed = "<r:publish xmlns:r='http://www.ripe.net/rpki/rrdp' uri='rsync://a.test/m/c'>dHdv</r:publish>";
    for (said, old, new) in [
        ("", "<", "<?xml version='1.0' encoding='us-ascii'?>\n<!-- A comment --><?note this?><"),
        ("", "<", "<?xml version='1.0'?><"),
        ("", "dHdv", "\r\n\td<!-- -->H&#100;<![CDATA[v]]> "),
        ("", "<publish uri=\"rsync://a.test/m/c\">dHdv</publish>", prefixed),
        ("", "a.test/m/c", "A.Test/m/&#x63;"),
        ("", "serial=\"2\"", "serial=' +002 '"),
        ("", "9df4b597", "9DF4B597"),
        ("declared-encoding", "<", "<?xml version='1.0' encoding='UTF-8'?><"),
        ("replaced-hash", "hash=\"", "hash=\"00"),
    ] {
        assert_second_run(&second(&[(DELTA, old, new)]), true, said, STATES[1]);
    }
    for (said, uri) in
        [("", "rsync://a.test/m/&amp;"), ("uri-once", "rsync://a.test/m/b"), ("object-uri", "rsync://a.test/../b")]
    {
        let server = Server::with(&STATES, &[(SNAPSHOT, "rsync://a.test/m/c", uri)]);
        assert_eq!(Party::new().update(&server), (true, said.into()));
    }
}

#[test]
fn no_entity_is_expanded() {
    let laughs: String = (1..20).map(|level| format!("<!ENTITY e{level} '&e{0};&e{0};'>", level - 1)).collect();
    let parameters: String = (1..20).map(|level| format!("<!ENTITY % e{level} '%e{0};%e{0};'>", level - 1)).collect();
    for (dtd, text) in [
        (format!("[<!ENTITY e0 'dHdv'>{laughs}]"), "&e19;"),
        (format!("[<!ENTITY % e0 'dHdv'>{parameters}]"), "dHdv"),
        ("[<!ENTITY e SYSTEM 'file:///absent'>]".into(), "&e;"),
        ("SYSTEM 'https://a.test/dtd'".into(), "dHdv"),
        // Had any of it been read, it would be found not to be well-formed.
        ("[<!ENTITY e '%undefined;' <".into(), "dHdv"),
    ] {
        let server = second(&[(DELTA, "dHdv", text), (DELTA, "<", &format!("<!DOCTYPE delta {dtd}><"))]);
        assert_second_run(&server, true, "it has a DTD, which the reference does not read", OF_SNAPSHOT);
    }
}

#[test]
fn input_beyond_the_limits_is_refused() {
    let too_large = second(&[]).answering(NOTIFICATION, Answer::Body(vec![0; (32 << 20) + 1]));
    assert_second_run(&too_large, false, "it is larger than 32 MiB, which is the limit", STATES[0]);
    assert_second_run(&second(&[(DELTA, "dHdv", &"<publish>".repeat(100_000))]), true, "delta-schema", OF_SNAPSHOT);
    let namespaces = |length| format!(" xmlns:{0}='{0}' version", "x".repeat(length));
    assert_second_run(&second(&[(DELTA, " version", &namespaces(400))]), true, "", STATES[1]);
    let too_long = "its namespaces take more than 1000 octets, which is the limit";
    assert_second_run(&second(&[(DELTA, " version", &namespaces(500))]), true, too_long, OF_SNAPSHOT);
    let attributes: String = (0..100_000).map(|number| format!(" a{number}=''")).chain([" uri".into()]).collect();
    assert_second_run(&second(&[(DELTA, " uri", &attributes)]), true, "delta-well-formed", OF_SNAPSHOT);
}

#[test]
fn a_redirect_is_followed_within_the_origin_alone() {
    let redirected = |url, target: &str| second(&[]).answering(url, Answer::Redirect(target.into()));
    for url in [NOTIFICATION, DELTA] {
        assert_second_run(&redirected(url, "moved"), true, "", STATES[1]);
        assert_second_run(&redirected(url, "//b.test/moved"), false, "redirect-origin", STATES[0]);
        assert_second_run(&redirected(url, "http://a.test/moved"), false, "redirect-origin", STATES[0]);
    }
    assert_second_run(&redirected(DELTA, DELTA), true, "available", OF_SNAPSHOT);
}

#[test]
fn a_serial_goes_back_only_in_a_new_session() {
    let mut party = Party::after(&Server::of(&STATES));
    assert_eq!(party.update(&Server::of(&STATES).answering(SNAPSHOT, Answer::Status(404))), (true, String::new()));
    assert_eq!(party.update(&Server::of(&STATES[..1])), (false, "snapshot-newer".into()));
    assert_eq!(party.objects(), objects(STATES[1]));
    assert_eq!(party.update(&Server::with(&["z=1"], &[("", SESSION, OTHER_SESSION)])), (true, String::new()));
    assert_eq!(party.objects(), objects("z=1"));
}

#[test]
fn a_delta_that_has_changed_leads_to_the_snapshot() {
    let mut party = Party::after(&Server::of(&["a=1", "a=2"]));
    assert_eq!(party.update(&Server::of(&["a=1", "b=2", "b=2 c=3"])), (true, "deltas-unchanged".into()));
    assert_eq!(party.objects(), objects("b=2 c=3"));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_copy_is_the_servers_whichever_runs_are_missed(
        history in prop::collection::vec((prop::collection::btree_map("[a-d]", "[xy]{0,2}", 0..4), any::<bool>(), 0..4usize), 1..8),
    ) {
        let (mut party, mut states, mut last_run) = (Party::new(), Vec::new(), 0);
        for (mut state, is_fetched, deltas) in history {
            let serial = states.len() + 1;
            state.insert("serial".into(), serial.to_string());
            states.push(state);
            if is_fetched {
                let first_delta = (serial + 1).saturating_sub(deltas).max(2);
                let mut server = Server::new(&states, first_delta, |_, text| text);
                if first_delta <= last_run + 1 {
                    server.0.remove(SNAPSHOT);
                }
                prop_assert_eq!((party.update(&server), &party.objects()), ((true, String::new()), &states[serial - 1]));
                last_run = serial;
            }
        }
    }

    #[test]
    fn a_damaged_file_is_used_whole_or_not_at_all(
        url in select(vec![NOTIFICATION, DELTA]),
        place in any::<Index>(),
        removed in 0..3usize,
        inserted in "[<>&\"'/=;:# a1\\x00]{0,2}|<!\\[CDATA\\[|<!--|<\\?",
    ) {
        let damage = |own: &str, mut text: String| {
            let start = place.index(text.len() - 2);
            if own == url {
                text.replace_range(start..start + removed, &inserted);
            }
            text
        };
        let mut server = Server::new(&STATES.map(objects), 2, damage);
        server.0.remove(SNAPSHOT);
        let mut party = Party::after(&Server::of(&STATES[..1]));
        let (is_usable, said) = party.update(&server);
        if is_usable {
            // A damaged URI or content is still a change, but the other two changes are as they were sent.
            let held = party.objects();
            let intact = [!held.contains_key("a"), held["b"] == "new", held.get("c").is_some_and(|text| text == "two")];
            prop_assert!(intact.iter().filter(|&&is_intact| is_intact).count() >= 2, "{held:?}");
        } else {
            prop_assert!(!said.is_empty() && party.objects() == objects(STATES[0]));
        }
    }
}
