//! RRDP. After a rejected delta, the snapshot is used. After a rejected notification file or snapshot, RRDP is not, and
//! RFC 8182 section 3.4.5 leaves it open whether rsync or the cache is.

use super::*;

/// The duty to reject a file of each kind that fails a check of its format.
const NOTIFICATION: &[Place] = &[(RFC8182, "3.4.1")];
const SNAPSHOT: &[Place] = &[(RFC8182, "3.4.3")];
const DELTA: &[Place] = &[(RFC8182, "3.4.2")];

clauses! {
    USED = should("rrdp.used", "A validator uses RRDP for a CA whose certificate names a notification file.").both(RFC8182, "3.4.1").binds_validators();
    FETCHED = must("rrdp.fetched", "A validator that uses RRDP downloads the notification file in each run.").topic(topics::OUTDATED).both(RFC8182, "3.4.1").binds_validators();
    VALID_CA_ONLY = must("rrdp.valid-ca-only", "A validator contacts only RRDP servers that a valid certificate points to.").both(RFC8182, "3.4.1")
        .tolerated("The section starts from a valid certificate, but does not forbid other requests.").binds_validators();
    RETRIED = must("rrdp.retried", "A validator requests a snapshot again after failing to download it, even if the notification file has not changed.").topic(topics::OUTDATED).both(RFC9286, "6").with(NOTIFICATION).binds_validators();
    AVAILABLE = must("rrdp.available", "The server serves the notification file, and every file listed in it, with HTTP status 200.").both(RFC8182, "3.3.2").with(&[(RFC8182, "3.4.5")])
        .tolerated("The rule applies to the server, and RFC 8182 does not say what to do with a body that has another status.");
    XML_FORMS = must("rrdp.xml-forms", "A validator reads every form of XML that the schema allows, and hexadecimal digits in upper or lower case.").both(RFC8182, "3.5.4").with(&[(RFC8182, "3.5.1.3")]).binds_validators();
    DECLARED_ENCODING = must("rrdp.declared-encoding", "An XML declaration does not name any encoding other than US-ASCII.").both(RFC8182, "3.5.1.3").with(&[(RFC8182, "3.5.2.3"), (RFC8182, "3.5.3.3")])
        .tolerated("If every octet is below 128, the file is US-ASCII whatever it declares.");

    NOTIFICATION_WELL_FORMED = must("rrdp.notification-well-formed", "The notification file is well-formed XML.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.1.3").with(NOTIFICATION);
    NOTIFICATION_SCHEMA = must("rrdp.notification-schema", "The notification file's elements and attributes match the schema.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.1.3").with(&[(RFC8182, "3.5.4"), (RFC8182, "3.4.1")]);
    NOTIFICATION_NAMESPACE = must("rrdp.notification-namespace", "The notification file uses the RRDP XML namespace.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.1.3").with(NOTIFICATION);
    NOTIFICATION_ASCII = must("rrdp.notification-ascii", "The notification file is in US-ASCII.").topic(topics::RRDP_ENCODING).both(RFC8182, "3.5.1.3").with(NOTIFICATION);
    NOTIFICATION_VERSION = must("rrdp.notification-version", "The notification file has version 1.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.1.3").with(NOTIFICATION);
    SESSION_UUID = must("rrdp.session-uuid", "The session_id of the notification file is a version 4 UUID.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.1.3").with(NOTIFICATION);
    SERIAL_POSITIVE = must("rrdp.serial-positive", "The serial of the notification file is a positive decimal integer, with no sign.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.1.3").with(NOTIFICATION);
    SERIAL_UNBOUNDED = must("rrdp.serial-unbounded", "A validator handles a serial of any size.").both(RFC8182, "3.5.1.3").binds_validators();
    ONE_SNAPSHOT = must("rrdp.one-snapshot", "The notification file lists exactly one snapshot.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.1.3").with(NOTIFICATION);
    DELTAS_CONTIGUOUS = must("rrdp.deltas-contiguous", "The serials of the listed deltas are contiguous, and end at the notification file's serial.").topic(topics::RRDP_DELTA_LIST).both(RFC8182, "3.5.1.3").with(NOTIFICATION);
    DELTA_ONCE = must("rrdp.delta-once", "The notification file does not list a delta twice.").both(RFC8182, "3.5.1.3")
        .tolerated("The serials may be in any order and are still contiguous, and the schema allows the duplicate.");
    SAME_ORIGIN = must("rrdp.same-origin", "Every URI in the notification file has the same scheme, host and port as the notification file itself.").topic(topics::RRDP_ORIGIN).both(RFC9674, "3.2");
    REDIRECT_ORIGIN = must("rrdp.redirect-origin", "A redirect does not lead outside the notification file's origin.").topic(topics::RRDP_ORIGIN).both(RFC9674, "3.2");
    SESSION_REJECTED = must("rrdp.session-rejected", "After a redirect to another origin, a validator does not use any file of the RRDP session, not even the snapshot.").topic(topics::RRDP_AFTER_REDIRECT).both(RFC9674, "3.2").binds_validators();
    NEW_SESSION = must("rrdp.new-session", "If the session_id has changed, a validator uses the snapshot, whatever the serial is.").topic(topics::RRDP_SEQUENCE).both(RFC8182, "3.4.1").binds_validators();
    LAST_SESSION = must("rrdp.last-session", "A validator remembers only the most recent session_id, so an earlier session_id that returns counts as a new session.").topic(topics::RRDP_SEQUENCE).both(RFC8182, "3.4.1").binds_validators();
    SESSION_PER_LOCATION = must("rrdp.session-per-location", "A validator tracks the sessions of two notification files separately, even if they have the same session_id.").topic(topics::RRDP_FOREIGN_OBJECT).both(RFC8182, "3.4.1").binds_validators();
    DELTAS_UNCHANGED = should("rrdp.deltas-unchanged", "A delta's hash does not change from one notification file to the next. If it does, a validator uses the snapshot.").both(RFC9697, "5").with(&[(RFC9697, "4")]);
    DESYNCHRONIZATION_WARNING = should("rrdp.desynchronization-warning", "A relying party warns when the hash of a delta has changed.").both(RFC9697, "4").untestable(NO_PAYLOAD_FOR_A_WARNING);

    DELTAS_USED = must("rrdp.deltas-used", "If the deltas reach back to the last serial that a validator processed, it uses the deltas instead of the snapshot.").both(RFC8182, "3.4.2").with(&[(RFC8182, "3.4.3")])
        .tolerated("RFC 8182 §3.4.1 says only that a validator may use the deltas.").binds_validators();
    DELTA_ORDER = must("rrdp.delta-order", "A validator applies deltas in serial order, whatever order they are listed in.").topic(topics::RRDP_SEQUENCE).both(RFC8182, "3.4.2").with(&[(RFC8182, "3.5.1.3")]).binds_validators();
    DELTA_WELL_FORMED = must("rrdp.delta-well-formed", "A delta is complete and well-formed XML.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.3.3").with(DELTA);
    DELTA_SCHEMA = must("rrdp.delta-schema", "A delta's elements and attributes match the schema: it has at least one change, and each object is in Base64.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.3.3").with(&[(RFC8182, "3.5.4"), (RFC8182, "3.4.2")]);
    DELTA_NAMESPACE = must("rrdp.delta-namespace", "A delta uses the RRDP XML namespace.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.3.3").with(DELTA);
    DELTA_ASCII = must("rrdp.delta-ascii", "A delta is in US-ASCII.").topic(topics::RRDP_ENCODING).both(RFC8182, "3.5.3.3").with(DELTA);
    DELTA_VERSION = must("rrdp.delta-version", "A delta has version 1.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.3.3").with(DELTA);
    DELTA_HASH = must("rrdp.delta-hash", "A delta matches its hash in the notification file.").topic(topics::RRDP_HASH).both(RFC8182, "3.4.2").with(&[(RFC8182, "3.5.1.3")]);
    DELTA_SESSION = must("rrdp.delta-session", "A delta has the session_id of the notification file.").topic(topics::RRDP_SEQUENCE).both(RFC8182, "3.4.2").with(&[(RFC8182, "3.5.3.3")]);
    DELTA_SERIAL = must("rrdp.delta-serial", "A delta has the serial that the notification file lists for it, which is one higher than the last serial processed.").topic(topics::RRDP_SEQUENCE).both(RFC8182, "3.4.2").with(&[(RFC8182, "3.5.3.3")]);
    OWN_OBJECTS = must("rrdp.own-objects", "A delta withdraws or replaces only objects that came from the same server.").topic(topics::RRDP_FOREIGN_OBJECT).both(RFC8182, "3.4.2");
    REPLACED_HASH = must("rrdp.replaced-hash", "An element that withdraws or replaces an object includes the hash of that object.").both(RFC8182, "3.3.2").with(&[(RFC8182, "3.5.3.3")])
        .tolerated("The rule applies to the server, and no step in RFC 8182 §3.4.2 compares this hash.");
    DELTA_WHOLE = must("rrdp.delta-whole", "A validator does not apply any part of a delta that it rejects.").topic(topics::RRDP_PARTIAL_DELTA).both(RFC8182, "3.5.3.3").with(DELTA).binds_validators();
    SNAPSHOT_INSTEAD = must("rrdp.snapshot-instead", "If a delta is rejected, unavailable or not listed, a validator uses the snapshot.").topic(topics::OUTDATED).both(RFC8182, "3.4.2").with(NOTIFICATION).binds_validators();

    SNAPSHOT_WELL_FORMED = must("rrdp.snapshot-well-formed", "The snapshot is well-formed XML.").topic(topics::RRDP_SNAPSHOT_FORMAT).both(RFC8182, "3.5.2.3").with(SNAPSHOT);
    SNAPSHOT_SCHEMA = must("rrdp.snapshot-schema", "The snapshot's elements and attributes match the schema, and each object is in Base64.").topic(topics::RRDP_SNAPSHOT_FORMAT).both(RFC8182, "3.5.2.3").with(&[(RFC8182, "3.5.4"), (RFC8182, "3.4.3")]);
    SNAPSHOT_NAMESPACE = must("rrdp.snapshot-namespace", "The snapshot uses the RRDP XML namespace.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.2.3").with(SNAPSHOT);
    SNAPSHOT_ASCII = must("rrdp.snapshot-ascii", "The snapshot is in US-ASCII.").topic(topics::RRDP_ENCODING).both(RFC8182, "3.5.2.3").with(SNAPSHOT);
    SNAPSHOT_VERSION = must("rrdp.snapshot-version", "The snapshot has version 1.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.2.3").with(SNAPSHOT);
    SNAPSHOT_HASH = must("rrdp.snapshot-hash", "The snapshot matches its hash in the notification file.").topic(topics::RRDP_HASH).both(RFC8182, "3.4.3").with(&[(RFC8182, "3.5.1.3")]);
    SNAPSHOT_SESSION = must("rrdp.snapshot-session", "The snapshot has the session_id of the notification file.").topic(topics::RRDP_SEQUENCE).both(RFC8182, "3.4.3").with(&[(RFC8182, "3.5.2.3")]);
    SNAPSHOT_SERIAL = must("rrdp.snapshot-serial", "The snapshot has the serial of the notification file.").topic(topics::RRDP_SEQUENCE).both(RFC8182, "3.5.2.3").with(SNAPSHOT);
    SNAPSHOT_NEWER = must("rrdp.snapshot-newer", "The snapshot's serial is higher than the last serial processed in the same session.").topic(topics::RRDP_OLD_SNAPSHOT).both(RFC8182, "3.4.3");
    ALL_PUBLISHED = should("rrdp.all-published", "A validator stores the objects of a valid snapshot or delta, whatever any single object contains.").both(RFC8182, "3.4.3").with(DELTA).binds_validators();
    URI_ONCE = must("rrdp.uri-once", "The snapshot does not publish the same URI twice.").both(RFC8182, "3.5.2.1")
        .tolerated("A snapshot represents the files of a repository, but the schema allows the duplicate and no processing step checks for it.");
    OBJECT_URI = must("rrdp.object-uri", "Each object's URI is the rsync URI of a file, with no empty, `.` or `..` segment.").both(RFC8182, "4.1")
        .tolerated("The section only describes the URIs, and the schema allows any URI.");

    POLLING = must("rrdp.polling", "A relying party that polls does so at most once a minute.").both(RFC8182, "3.4.4").untestable(THE_SUITE_STARTS_RUNS);
    IF_MODIFIED_SINCE = must("rrdp.if-modified-since", "A long-running relying party sends If-Modified-Since when it polls a notification file.").topic(topics::RRDP_UNCONDITIONAL).both(RFC8182, "3.4.4").with(&[(RFC8182, "4.2")]).binds_validators();
    FETCH_REMEMBERED = should("rrdp.fetch-remembered", "A relying party remembers its last fetch between runs, so that it can send If-Modified-Since.").both(RFC8182, "4.2").binds_validators();
    TLS_ERRORS = must("rrdp.tls-errors", "A relying party still fetches from a server whose TLS certificate it cannot validate.").both(RFC8182, "4.3")
        .tolerated("The same section tells a relying party to validate the certificate, and allows it to deviate from these steps.").binds_validators();
}
