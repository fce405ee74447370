//! The client against caches that send what they like.

use std::io::{Read, Write};
use std::net::{Ipv4Addr, TcpListener};
use std::thread;
use std::time::Duration;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use spec::rtr::{Answer, Pdu};

use super::connection::Connection;
use super::pdu;
use super::router::{Query, Router};
use super::watch::{Sight, Watch};
use crate::system::timer::Timer;

fn framed(version: u8, kind: u8, field: u16, body: &[u8]) -> Vec<u8> {
    [&[version, kind][..], &field.to_be_bytes(), &(8 + body.len() as u32).to_be_bytes(), body].concat()
}

fn prefix(flags: u8, last: u8) -> Vec<u8> {
    framed(1, 4, 0, &[flags, 32, 32, 0, 240, 0, 0, last, 0, 0, 0, 1])
}

fn end(version: u8, serial: u8) -> Vec<u8> {
    framed(version, 7, 9, &[0, 0, 0, serial, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 9, 0])
}

/// The clauses that a delta breaks, for a router that has the prefix 1.
fn breaches_of(version: u8, delta: &[Vec<u8>]) -> Vec<&'static str> {
    let mut router = Router::default();
    let in_version = |pdu: &Vec<u8>| [&[version], &pdu[1..]].concat();
    for (session, payloads, serial) in [(None, &[prefix(1, 1)][..], 1), (Some(9), delta, 2)] {
        router.awaits(Some(Query { version, session }));
        for octets in [&[framed(1, 3, 9, &[])], payloads, &[end(1, serial)]].concat().iter().map(in_version) {
            let pdu = pdu::decode(&octets, &mut router.breaches);
            router.receive(pdu);
        }
    }
    router.breaches.take().iter().map(|breach| breach.clause.id).collect()
}

#[test]
fn an_error_report_must_have_a_version_that_exists_and_an_early_notify_need_not() {
    let breaches_of = |octets: Vec<u8>| {
        let mut router = Router::default();
        let pdu = pdu::decode(&octets, &mut router.breaches);
        router.receive(pdu);
        Vec::from_iter(router.breaches.take().iter().map(|breach| breach.clause.id))
    };
    assert_eq!(breaches_of(framed(255, 10, 4, &[0; 8])), ["rtr.known-version"]);
    assert_eq!(breaches_of(framed(1, 10, 4, &[0; 8])), [""; 0]);
    assert_eq!(breaches_of(framed(255, 0, 0, &[0; 4])), [""; 0]);
}

#[test]
fn what_a_router_would_choke_on_is_named() {
    let aspa = |flags: u16, asns: &[u32]| {
        framed(2, 11, flags << 8, &Vec::from_iter(asns.iter().flat_map(|asn| asn.to_be_bytes())))
    };
    for (version, delta, clauses) in [
        (1, vec![prefix(0, 1), prefix(1, 2)], &[][..]),
        (1, vec![prefix(1, 1)], &["rtr.once"]),
        (1, vec![prefix(0, 2)], &["rtr.known-withdrawal"]),
        (1, vec![prefix(1, 2), prefix(0, 2)], &["rtr.minimal"]),
        (1, vec![prefix(3, 2)], &["rtr.format"]),
        (1, vec![framed(1, 4, 0, &[1, 33, 33, 0, 0, 0, 0, 0, 0, 0, 0, 1])], &["rtr.format"]),
        (1, vec![framed(1, 3, 9, &[])], &["rtr.sequence"]),
        (1, vec![aspa(1, &[1, 2])], &["rtr.format"]),
        (2, vec![aspa(1, &[1, 2, 3]), aspa(1, &[4, 0])], &[]),
        (2, vec![aspa(1, &[1, 0, 3])], &["rtr.aspa"]),
        (2, vec![aspa(1, &[1, 3, 3])], &["rtr.aspa"]),
        (2, vec![aspa(1, &[1])], &["rtr.aspa"]),
    ] {
        assert_eq!(breaches_of(version, &delta), clauses, "{delta:?}");
    }
}

/// What a Reset Query gets from a cache of the test's own, which sends the octets over and over or just once.
fn answer_to(octets: Vec<u8>, is_endless: bool, wait: Duration) -> (Answer, Connection) {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
    let mut connection = Connection::new(listener.local_addr().unwrap());
    let cache = thread::spawn(move || {
        let (mut stream, _) = listener.accept().unwrap();
        stream.read_exact(&mut [0; 8]).unwrap();
        while stream.write_all(&octets).is_ok() && is_endless {}
    });
    let heard = connection.ask(&Pdu::ResetQuery, 1, wait, &mut Timer::start()).unwrap();
    connection.close();
    cache.join().unwrap();
    (heard.reply.answer, connection)
}

#[test]
fn an_answer_without_end_is_cut_off_by_size_or_by_time() {
    let notifies = framed(1, 0, 0, &[0; 4]).repeat(1000);
    let (answer, mut connection) = answer_to(notifies.clone(), true, Duration::from_secs(3600));
    assert_eq!(answer, Answer::Closed);
    assert!(connection.router.breaches.take()[0].what.contains("64 MiB"));
    assert_eq!(answer_to(notifies, true, Duration::ZERO).0, Answer::Silence);
}

#[test]
fn the_version_is_known_with_the_first_table_whenever_that_comes() {
    for queries_without_data in 0..4 {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
        let mut watch = Watch::new(listener.local_addr().unwrap(), None);
        thread::spawn(move || {
            let (mut query, mut count) = ([0; 8], 0);
            for mut stream in listener.incoming().flatten() {
                while stream.read_exact(&mut query).is_ok() {
                    let version = query[0].min(1);
                    let data = [framed(version, 3, 9, &[]), end(version, 1)].concat();
                    let answer = if count < queries_without_data { framed(version, 10, 2, &[0; 8]) } else { data };
                    stream.write_all(&answer).unwrap();
                    count += 1;
                }
            }
        });
        while watch.look(Duration::from_secs(60), &mut Timer::start()).unwrap() == Sight::NoData {}
        assert_eq!(watch.version, Some(1));
    }
}

fn any_pdu() -> impl Strategy<Value = Vec<u8>> {
    let length = prop_oneof![prop::sample::select(vec![0usize, 4, 8, 12, 16, 24, 28]), 0..64usize];
    let body = length.prop_flat_map(|length| prop::collection::vec(prop_oneof![0..3u8, any::<u8>()], length));
    prop_oneof![
        Just(framed(1, 3, 9, &[])),
        (0..2u8, 0..4u8).prop_map(|(flags, last)| prefix(flags, last)),
        (0..4u8).prop_map(|serial| end(1, serial)),
        (0..4u8, 0..13u8, prop_oneof![Just(0), Just(256), any::<u16>()], body)
            .prop_map(|(version, kind, field, body)| framed(version, kind, field, &body)),
    ]
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn no_series_of_pdus_gives_more_records_than_it_has(pdus in prop::collection::vec(any_pdu(), 0..60)) {
        let mut router = Router::default();
        router.awaits(Some(Query { version: 1, session: None }));
        for (count, octets) in (1..).zip(&pdus) {
            let pdu = pdu::decode(octets, &mut router.breaches);
            if router.receive(pdu).is_some() {
                router.awaits(Some(Query { version: 1, session: Some(9) }));
            }
            prop_assert!(router.table.0.len() < count);
        }
    }

    #[test]
    fn any_octets_end_in_an_answer(pdus in prop::collection::vec(any_pdu(), 0..8), noise in any::<Vec<u8>>(), cut in 0..200usize) {
        let mut octets = pdus.concat();
        octets.truncate(cut);
        octets.extend(noise);
        prop_assert_ne!(answer_to(octets, false, Duration::from_secs(3600)).0, Answer::Silence);
    }
}

#[test]
fn a_breach_about_a_record_names_it_whatever_its_type() {
    let router_key = [&[1; 20][..], &[0, 0, 0, 7], &[2; 4]].concat();
    for (octets, record) in [
        (framed(0, 9, 0x100, &router_key), "a router key of AS7"),
        (framed(1, 11, 0x100, &[0, 0, 0, 7, 0, 0, 0, 8]), "the ASPA of AS7"),
    ] {
        let mut breaches = super::breach::Breaches::default();
        super::pdu::decode(&octets, &mut breaches);
        let records = Vec::from_iter(breaches.take().into_iter().map(|breach| breach.record.unwrap().to_string()));
        assert_eq!(records, [record]);
    }
}

#[test]
fn version_2_has_more_error_codes_that_are_not_fatal() {
    let not_fatal = |version| Vec::from_iter((0..=13).filter(|&code| !super::exchange::is_fatal(code, version)));
    assert_eq!(not_fatal(1), [2]);
    assert_eq!(not_fatal(2), [2, 4, 12]);
}

#[test]
fn a_stray_silence_in_a_further_try_does_not_replace_what_came_before() {
    use serde_json::{from_value, json};
    let got = |answer: Answer| super::Exchanged {
        answers: vec![vec![from_value(json!({ "answer": answer })).unwrap()]],
        ..Default::default()
    };
    let is_stray = |permitted: Answer, again: Answer| {
        let permitted = from_value(json!([{ "answer": permitted }])).unwrap();
        let exchange = spec::rtr::Exchange { permitted, ..Default::default() };
        super::exchange::is_stray_silence(&[exchange], &got(Answer::Closed), &got(again))
    };
    assert!(is_stray(Answer::Silence, Answer::Silence));
    assert!(is_stray(Answer::ErrorReport, Answer::Silence));
    assert!(!is_stray(Answer::Silence, Answer::ErrorReport));
    assert!(!is_stray(Answer::Closed, Answer::Silence));
}
