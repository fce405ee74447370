//! What binds a cache in the RPKI-to-Router protocol. Of version 2, which is a draft, only the ASPA PDU obliges.

use super::*;

const NO_KEYWORD: &str = "The RFC describes this response, but has no MUST for it.";
const A_DRAFT: &str = "Only the draft of RTR version 2 requires this.";

clauses! {
    FORMAT = must("rtr.format", "Each PDU has a type that exists in its protocol version, the length and fields of that type, and zero in all reserved fields.").topic(topics::RTR_FORMAT).both(RFC8210, "5").with(&[(RFC8210, "5.1"), (RFC6810, "5")]).binds_validators();
    RESERVED_IGNORED = must("rtr.reserved-ignored", "A cache ignores the reserved field of a query.").topic(topics::RTR_ANSWER).both(RFC8210, "5").binds_validators();
    ANSWER = must("rtr.answer", "A cache that has data responds to a query with a Cache Response, the payload PDUs and an End of Data. This holds however the query is split into packets, and whatever other routers do.").topic(topics::RTR_ANSWER).both(RFC8210, "5.4").with(&[(RFC8210, "5.3"), (RFC8210, "8.1")]).binds_validators();
    SEQUENCE = must("rtr.sequence", "Payload PDUs are sent only between a Cache Response and an End of Data, and only a Serial Notify is sent unsolicited.").topic(topics::RTR_SEQUENCE).both(RFC8210, "8").with(&[(RFC8210, "5.2")]).binds_validators();
    OWN_ANSWER = must("rtr.own-answer", "A router receives the response to its own query, and no part of a response meant for a router that has disconnected.").topic(topics::RTR_OTHERS_ANSWER).both(RFC8210, "8.1").with(&[(RFC8210, "5.6")]).binds_validators();
    ALL_RECORDS = must("rtr.all-records", "After an End of Data, the router has every record that the cache has.").topic(topics::RTR_INCOMPLETE).both(RFC8210, "5.3").with(&[(RFC8210, "5.5")]).binds_validators();
    WITHDRAWALS = must("rtr.withdrawals", "After an End of Data, the router has no record that the cache has dropped.").topic(topics::RTR_STALE).both(RFC8210, "5.3").with(&[(RFC8210, "5.5")]).binds_validators();
    AFTER_NO_DATA = must("rtr.after-no-data", "The response to a Serial Query brings a router into sync, even if the cache had no data for a while in between.").topic(topics::RTR_AFTER_NO_DATA).both(RFC8210, "5.3").with(&[(RFC8210, "8.4")]).binds_validators();
    ONCE = must("rtr.once", "A cache does not announce a record that the router already has, however many objects contain that record.").topic(topics::RTR_DUPLICATE).both(RFC8210, "5.6").with(&[(RFC8210, "5.10"), (RFC6810, "5.6")]).binds_validators();
    KNOWN_WITHDRAWAL = must("rtr.known-withdrawal", "A cache withdraws only records that it has announced, and sends no withdrawals in response to a Reset Query.").topic(topics::RTR_UNKNOWN_WITHDRAWAL).both(RFC8210, "5.5").with(&[(RFC8210, "5.1"), (RFC8210, "12")]).binds_validators();
    MINIMAL = must("rtr.minimal", "In version 1, the response to a Serial Query omits any record whose changes cancel each other out.").topic(topics::RTR_NOT_MINIMAL).both(RFC8210, "5.3").binds_validators();
    SERIAL_RISES = must("rtr.serial-rises", "Within a session, the serial increases whenever the data changes.").topic(topics::RTR_SERIAL).both(RFC8210, "5.1").with(&[(RFC8210, "2"), (RFC8210, "5.3")]).binds_validators();
    CACHE_RESET = must("rtr.cache-reset", "If a cache has no record of the changes since the router's serial, it responds with a Cache Reset.").topic(topics::RTR_UNKNOWN_SERIAL).both(RFC8210, "5.3").with(&[(RFC8210, "8.3")]).binds_validators();
    SAME_SESSION = must("rtr.same-session", "A Cache Response to a Serial Query, an End of Data and a Serial Notify all carry the Session ID of the current session.").topic(topics::RTR_SESSION).both(RFC8210, "5.8").with(&[(RFC8210, "5.5"), (RFC8210, "5.2")]).binds_validators();
    OTHER_SESSION = must("rtr.other-session", "Once the version has been negotiated, a query with the wrong Session ID ends the session. In version 1, the cache reports error code 0.").topic(topics::RTR_OTHER_SESSION).both(RFC8210, "5.1").with(&[(RFC6810, "5.1")]).binds_validators();
    NEW_SESSION = must("rtr.new-session", "A cache that restarts its serial numbers uses a new Session ID, so that an incremental update does not leave a router with stale records.").both(RFC8210, "5.1").tolerated("The RFC calls a reused Session ID an error, but has no MUST against it.").binds_validators();
    SESSION_PER_VERSION = should("rtr.session-per-version", "A cache uses a different Session ID for each protocol version.").both(RFC8210, "5.1").binds_validators();
    NEGOTIATION = must("rtr.negotiation", "If a router's first query uses a version that the cache does not support, the cache sends an Error Report or responds in a lower version.").topic(topics::RTR_VERSION).both(RFC8210, "7").binds_validators();
    VERSION_KEPT = must("rtr.version-kept", "All PDUs of a session use the same version, and a cache drops the session if it receives a different version.").topic(topics::RTR_VERSION).both(RFC8210, "7").with(&[(RFC8210, "5.8")]).binds_validators();
    KNOWN_VERSION = must("rtr.known-version", "Every PDU uses a protocol version that exists, even an Error Report about a version that does not.").topic(topics::RTR_UNKNOWN_VERSION).both(RFC8210, "7").with(&[(RFC8210, "5.1"), (RFC8210, "5.11")]).binds_validators();
    UNEXPECTED_VERSION = should("rtr.unexpected-version", "A cache that drops a session because the version changed reports error code 8.").both(RFC8210, "7").binds_validators();
    HIGHEST_VERSION = must("rtr.highest-version", "A cache refuses a query whose version is too high with an Error Report in the highest version that it supports.").both(RTR2, "7").tolerated(A_DRAFT).binds_validators();
    TIMERS = must("rtr.timers", "The Refresh Interval is 1 to 86,400 seconds, the Retry Interval is 1 to 7,200, and the Expire Interval is 600 to 172,800 and larger than the other two.").topic(topics::RTR_TIMERS).both(RFC8210, "6").binds_validators();
    NOTIFY = should("rtr.notify", "A cache sends a Serial Notify when its serial changes.").both(RFC8210, "8.2").binds_validators();
    NOTIFY_RATE = must("rtr.notify-rate", "A cache sends at most one Serial Notify a minute.").topic(topics::RTR_NOTIFY_RATE).both(RFC8210, "8.2").with(&[(RFC6810, "6.2")]).binds_validators();
    NO_EARLY_NOTIFY = should("rtr.no-early-notify", "A cache does not send a Serial Notify before the version has been negotiated.").both(RFC8210, "7").binds_validators();
    ERROR_CODES = must("rtr.error-codes", "A cache responds to a PDU of an unknown type with an Error Report with code 5.").both(RFC8210, "12").tolerated(NO_KEYWORD).binds_validators();
    FATAL = must("rtr.fatal", "A cache drops the session after an Error Report with a fatal code.").topic(topics::RTR_FATAL).both(RFC8210, "12").with(&[(RFC8210, "7"), (RFC6810, "5.1")]).binds_validators();
    FATAL_IN_VERSION_0 = should("rtr.fatal-in-version-0", "A cache that supports only version 0 drops the session after an Error Report with a fatal code.").both(RFC6810, "10").binds_validators();
    NO_DATA = must("rtr.no-data", "A cache that has no data yet reports error code 2, and responds normally once it has data.").both(RFC8210, "8.4").with(&[(RFC8210, "12")]).tolerated(NO_KEYWORD).binds_validators();
    NO_ERROR_FOR_ERROR = must("rtr.no-error-for-error", "A cache does not respond to an Error Report with another Error Report.").topic(topics::RTR_ERROR_FOR_ERROR).both(RFC8210, "5.11").with(&[(RFC6810, "5.10")]).binds_validators();
    ASPA = must("rtr.aspa", "An ASPA PDU that announces has at least one provider, in ascending order, with AS 0 only as the sole provider. An ASPA PDU that withdraws has no providers. The PDU is at most 65,535 octets long.").topic(topics::RTR_ASPA).current(RTR2, "5.12").with(&[(RTR2, "5.1")]).binds_validators();
    ASPA_WHOLE = must("rtr.aspa-whole", "A single ASPA PDU carries the union of all of a customer's providers.").topic(topics::RTR_ASPA).current(RTR2, "5.12").binds_validators();
    TRANSPORT = must("rtr.transport", "A cache offers plain TCP, and any protected transport follows the rules that the RFC sets for it.").both(RFC8210, "9")
        .untestable("The suite uses only plain TCP. SSH, TLS, TCP-MD5 and TCP-AO need keys and settings from the operator.");
    SERIAL_WRAPS = must("rtr.serial-wraps", "A cache compares serials correctly when they wrap from 2^32-1 to 0.").both(RFC8210, "4")
        .untestable("A cache chooses its own serials, and no run lasts long enough for them to wrap.");
}
