//! PDUs that no router should send: RFC 8210 sections 5, 5.11 and 12.
//! No MUST says which error each is. But a fatal one ends the session, and the cache goes on for others.

use super::exchanges::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let unknown = send([pdu(200, 0, &[])]).permit_error(5).advise_against(ErrorReport, rtr::ERROR_CODES);
    list.add("unknown-type", "In an established RTR session, a router sends a PDU of the unknown type 200.")
        .asks([reset(), unknown.advise_against(Closed, rtr::ERROR_CODES).advise_against(Silence, rtr::ERROR_CODES)])
        .exercises(rtr::FATAL)
        .exercises(rtr::FATAL_IN_VERSION_0)
        .exercises(rtr::ERROR_CODES)
        .undecided();
    let with_length = |length: u32| Pdu::Raw { pdu_type: 2, field: 0, length, body: Vec::new() };
    for (name, what, sent) in [
        ("type-of-cache", "a Cache Response, which only a cache may send", pdu(3, 0, &[])),
        ("reset-query-too-long", "a Reset Query of 12 octets instead of 8", pdu(2, 0, &[0; 4])),
        ("length-below-header", "a Reset Query whose Length field is 4", with_length(4)),
    ] {
        let ask = send([sent]).permit(ErrorReport).permit(Closed).permit(Data).permit(Silence);
        list.add(name, format!("In an established RTR session, a router sends {what}."))
            .asks([reset(), ask])
            .exercises(rtr::FATAL)
            .undecided();
    }
    // A cache may wait for the rest of these. What it sends to a router that has left must not reach another scenario's.
    for (name, what, sent) in [
        ("serial-query-too-short", "a Serial Query of 8 octets instead of 12", pdu(1, 0, &[])),
        ("length-largest", "the header of a Reset Query whose Length field is 2^32-1", with_length(u32::MAX)),
    ] {
        let ask = send([sent]).by(Manner::ThenEnds).permit(ErrorReport).permit(Closed).permit(Data).permit(CacheReset);
        list.alone()
            .add(name, format!("A router sends {what}, and then nothing more."))
            .asks([ask])
            .exercises(rtr::ANSWER)
            .undecided();
    }
    list.controlled_by(VERSION_1)
        .add("reserved-field-set", "A router sends a Reset Query with all bits of the reserved field set.")
        .asks([send([pdu(2, 0xffff, &[])]).in_version(1).permit(Data).owes(rtr::RESERVED_IGNORED)])
        .exercises(rtr::RESERVED_IGNORED);
    error_reports(&mut list.alone());
}

fn error_reports(list: &mut List) {
    let ask = |body: &[u8]| {
        send([pdu(10, 1, body)]).by(Manner::ThenEnds).permit(Closed).permit(Silence).owes(rtr::NO_ERROR_FOR_ERROR)
    };
    let sound = ask(&[0; 8]);
    for (name, what, ask) in [
        ("error-report", "an Error Report", sound.clone()),
        (
            "error-report-malformed",
            "an Error Report whose encapsulated PDU length is too large",
            ask(&[0, 0, 1, 0, 0, 0, 0, 0]),
        ),
    ] {
        list.add(name, format!("In an established RTR session, a router sends {what}."))
            .asks([reset(), ask])
            .exercises(rtr::NO_ERROR_FOR_ERROR);
    }
    list.add(
        "error-report-other-version",
        "In an established RTR session, a router sends an Error Report with protocol version 255.",
    )
    .asks([reset(), sound.in_version(255).advise_against(ErrorReport, rtr::NO_ERROR_FOR_ERROR)])
    .exercises(rtr::NO_ERROR_FOR_ERROR)
    .undecided()
    .because(
        "The cache must not respond, but whether a response is sent before the cache drops the session can \
         depend on timing.",
    );
}
