//! What binds a cache in the RPKI-to-Router protocol. Of version 2, which is a draft, only the ASPA PDU obliges.

use super::*;

const NO_KEYWORD: &str = "The text describes this answer, and has no MUST for it.";
const A_DRAFT: &str = "Only the draft of version 2 demands it.";

clauses! {
    FORMAT = must("rtr.format", "Each PDU has a type of its version, that type's length and fields, and zero in what is reserved.").topic(topics::RTR_FORMAT).both(RFC8210, "5").with(&[(RFC8210, "5.1"), (RFC6810, "5")]).binds_validators();
    RESERVED_IGNORED = must("rtr.reserved-ignored", "A cache ignores the reserved field of a query.").topic(topics::RTR_ANSWER).both(RFC8210, "5").binds_validators();
    ANSWER = must("rtr.answer", "A cache that has data answers a query with a Cache Response, payloads and an End of Data, however its octets arrive and whatever other routers do.").topic(topics::RTR_ANSWER).both(RFC8210, "5.4").with(&[(RFC8210, "5.3"), (RFC8210, "8.1")]).binds_validators();
    SEQUENCE = must("rtr.sequence", "Payloads stand between a Cache Response and an End of Data, and only a Serial Notify comes unasked.").topic(topics::RTR_SEQUENCE).both(RFC8210, "8").with(&[(RFC8210, "5.2")]).binds_validators();
    OWN_ANSWER = must("rtr.own-answer", "A router gets the answer to its own query, and nothing of that to a router which has left.").topic(topics::RTR_OTHERS_ANSWER).both(RFC8210, "8.1").with(&[(RFC8210, "5.6")]).binds_validators();
    ALL_RECORDS = must("rtr.all-records", "After an End of Data, a router has all records of the cache.").topic(topics::RTR_INCOMPLETE).both(RFC8210, "5.3").with(&[(RFC8210, "5.5")]).binds_validators();
    WITHDRAWALS = must("rtr.withdrawals", "After an End of Data, a router has no record that the cache has given up.").topic(topics::RTR_STALE).both(RFC8210, "5.3").with(&[(RFC8210, "5.5")]).binds_validators();
    AFTER_NO_DATA = must("rtr.after-no-data", "A delta brings a router into sync also where the cache has had no data meanwhile.").topic(topics::RTR_AFTER_NO_DATA).both(RFC8210, "5.3").with(&[(RFC8210, "8.4")]).binds_validators();
    ONCE = must("rtr.once", "A cache announces no record that the router has, however many objects give it.").topic(topics::RTR_DUPLICATE).both(RFC8210, "5.6").with(&[(RFC8210, "5.10"), (RFC6810, "5.6")]).binds_validators();
    KNOWN_WITHDRAWAL = must("rtr.known-withdrawal", "A cache withdraws only what it has announced, and nothing in answer to a Reset Query.").topic(topics::RTR_UNKNOWN_WITHDRAWAL).both(RFC8210, "5.5").with(&[(RFC8210, "5.1"), (RFC8210, "12")]).binds_validators();
    MINIMAL = must("rtr.minimal", "In version 1, a delta does not mention a record whose changes cancel out.").topic(topics::RTR_NOT_MINIMAL).both(RFC8210, "5.3").binds_validators();
    SERIAL_RISES = must("rtr.serial-rises", "Within a session, changed data has a higher serial.").topic(topics::RTR_SERIAL).both(RFC8210, "5.1").with(&[(RFC8210, "2"), (RFC8210, "5.3")]).binds_validators();
    CACHE_RESET = must("rtr.cache-reset", "A cache that has no record of the changes since a serial answers with a Cache Reset.").topic(topics::RTR_UNKNOWN_SERIAL).both(RFC8210, "5.3").with(&[(RFC8210, "8.3")]).binds_validators();
    SAME_SESSION = must("rtr.same-session", "A Cache Response to a Serial Query, an End of Data and a Serial Notify have the session's Session ID.").topic(topics::RTR_SESSION).both(RFC8210, "5.8").with(&[(RFC8210, "5.5"), (RFC8210, "5.2")]).binds_validators();
    OTHER_SESSION = must("rtr.other-session", "Once the version is agreed, a query with another Session ID ends the session, in version 1 with code 0.").topic(topics::RTR_OTHER_SESSION).both(RFC8210, "5.1").with(&[(RFC6810, "5.1")]).binds_validators();
    NEW_SESSION = must("rtr.new-session", "A cache that starts its serials anew has a new Session ID, so that its delta leaves no router with what has ended.").both(RFC8210, "5.1").tolerated("The text calls a reused Session ID an error, and has no MUST against it.").binds_validators();
    SESSION_PER_VERSION = should("rtr.session-per-version", "A cache has another Session ID for each version.").both(RFC8210, "5.1").binds_validators();
    NEGOTIATION = must("rtr.negotiation", "A first query of a version that the cache lacks gets an Error Report or an answer in a lower version.").topic(topics::RTR_VERSION).both(RFC8210, "7").binds_validators();
    VERSION_KEPT = must("rtr.version-kept", "All PDUs of a session have one version, and a cache drops the session at another.").topic(topics::RTR_VERSION).both(RFC8210, "7").with(&[(RFC8210, "5.8")]).binds_validators();
    KNOWN_VERSION = must("rtr.known-version", "Each PDU has a version that exists, also an Error Report about a version that does not.").topic(topics::RTR_UNKNOWN_VERSION).both(RFC8210, "7").with(&[(RFC8210, "5.1"), (RFC8210, "5.11")]).binds_validators();
    UNEXPECTED_VERSION = should("rtr.unexpected-version", "A cache that drops a session for a change of version reports code 8.").both(RFC8210, "7").binds_validators();
    HIGHEST_VERSION = must("rtr.highest-version", "A query of too high a version is refused in the cache's highest.").both(RTR2, "7").tolerated(A_DRAFT).binds_validators();
    TIMERS = must("rtr.timers", "Refresh is from 1 to 86,400 seconds, Retry from 1 to 7,200, and Expire from 600 to 172,800 and above both.").topic(topics::RTR_TIMERS).both(RFC8210, "6").binds_validators();
    NOTIFY = should("rtr.notify", "A cache sends a Serial Notify when its serial changes.").both(RFC8210, "8.2").binds_validators();
    NOTIFY_RATE = must("rtr.notify-rate", "A cache sends at most one Serial Notify a minute.").topic(topics::RTR_NOTIFY_RATE).both(RFC8210, "8.2").with(&[(RFC6810, "6.2")]).binds_validators();
    NO_EARLY_NOTIFY = should("rtr.no-early-notify", "A cache sends no Serial Notify before the version is agreed.").both(RFC8210, "7").binds_validators();
    ERROR_CODES = must("rtr.error-codes", "A PDU of an unknown type gets an Error Report with code 5.").both(RFC8210, "12").tolerated(NO_KEYWORD).binds_validators();
    FATAL = must("rtr.fatal", "A cache drops the session after an Error Report with a fatal code.").topic(topics::RTR_FATAL).both(RFC8210, "12").with(&[(RFC8210, "7"), (RFC6810, "5.1")]).binds_validators();
    FATAL_IN_VERSION_0 = should("rtr.fatal-in-version-0", "A cache that has only version 0 drops the session after an Error Report with a fatal code.").both(RFC6810, "10").binds_validators();
    NO_DATA = must("rtr.no-data", "A cache that has no data yet says so with code 2, and answers once it has some.").both(RFC8210, "8.4").with(&[(RFC8210, "12")]).tolerated(NO_KEYWORD).binds_validators();
    NO_ERROR_FOR_ERROR = must("rtr.no-error-for-error", "A cache sends no Error Report for an Error Report.").topic(topics::RTR_ERROR_FOR_ERROR).both(RFC8210, "5.11").with(&[(RFC6810, "5.10")]).binds_validators();
    ASPA = must("rtr.aspa", "An ASPA PDU announces providers in ascending order, at least one and AS 0 only alone, or withdraws a customer with none. It takes at most 65,535 octets.").topic(topics::RTR_ASPA).current(RTR2, "5.12").with(&[(RTR2, "5.1")]).binds_validators();
    ASPA_WHOLE = must("rtr.aspa-whole", "One ASPA PDU has the union of all providers of a customer.").topic(topics::RTR_ASPA).current(RTR2, "5.12").binds_validators();
    TRANSPORT = must("rtr.transport", "A cache offers plain TCP, and a protected transport keeps the rules of its section.").both(RFC8210, "9")
        .untestable("Each exchange is over plain TCP. SSH, TLS, TCP-MD5 and TCP-AO need keys and settings of the operator's.");
    SERIAL_WRAPS = must("rtr.serial-wraps", "A cache compares serials across their wrap from 2^32-1 to 0.").both(RFC8210, "4")
        .untestable("A cache chooses its serials, and no run lasts until they wrap.");
}
