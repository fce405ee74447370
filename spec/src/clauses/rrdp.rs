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
    VALID_CA_ONLY = must("rrdp.valid-ca-only", "A validator asks only the servers that a valid certificate names.").both(RFC8182, "3.4.1")
        .tolerated("The section starts from a valid certificate, and forbids no other request.").binds_validators();
    RETRIED = must("rrdp.retried", "A validator asks again for a snapshot that it could not get, though the notification file is the same.").topic(topics::OUTDATED).both(RFC9286, "6").with(NOTIFICATION).binds_validators();
    AVAILABLE = must("rrdp.available", "The server gives the notification file, and each file that it names, with the status 200.").both(RFC8182, "3.3.2").with(&[(RFC8182, "3.4.5")])
        .tolerated("It binds the server, and RFC 8182 has no rule for a body that comes with another status.");
    XML_FORMS = must("rrdp.xml-forms", "A validator reads every form of XML that the schema admits, and hexadecimal digits in either case.").both(RFC8182, "3.5.4").with(&[(RFC8182, "3.5.1.3")]).binds_validators();
    DECLARED_ENCODING = must("rrdp.declared-encoding", "An XML declaration names no encoding but US-ASCII.").both(RFC8182, "3.5.1.3").with(&[(RFC8182, "3.5.2.3"), (RFC8182, "3.5.3.3")])
        .tolerated("Where every octet is below 128, the file is in US-ASCII whatever it declares.");

    NOTIFICATION_WELL_FORMED = must("rrdp.notification-well-formed", "The notification file is well-formed XML.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.1.3").with(NOTIFICATION);
    NOTIFICATION_SCHEMA = must("rrdp.notification-schema", "The notification file has the elements and attributes of the schema.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.1.3").with(&[(RFC8182, "3.5.4"), (RFC8182, "3.4.1")]);
    NOTIFICATION_NAMESPACE = must("rrdp.notification-namespace", "The notification file is in the namespace of RRDP.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.1.3").with(NOTIFICATION);
    NOTIFICATION_ASCII = must("rrdp.notification-ascii", "The notification file is in US-ASCII.").topic(topics::RRDP_ENCODING).both(RFC8182, "3.5.1.3").with(NOTIFICATION);
    NOTIFICATION_VERSION = must("rrdp.notification-version", "The notification file is of version 1.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.1.3").with(NOTIFICATION);
    SESSION_UUID = must("rrdp.session-uuid", "The session_id of the notification file is a UUID of version 4.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.1.3").with(NOTIFICATION);
    SERIAL_POSITIVE = must("rrdp.serial-positive", "The serial of the notification file is a positive decimal integer, with no sign.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.1.3").with(NOTIFICATION);
    SERIAL_UNBOUNDED = must("rrdp.serial-unbounded", "A validator handles a serial of any size.").both(RFC8182, "3.5.1.3").binds_validators();
    ONE_SNAPSHOT = must("rrdp.one-snapshot", "The notification file names exactly one snapshot.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.1.3").with(NOTIFICATION);
    DELTAS_CONTIGUOUS = must("rrdp.deltas-contiguous", "The serials of the deltas run without a gap up to that of the notification file.").topic(topics::RRDP_DELTA_LIST).both(RFC8182, "3.5.1.3").with(NOTIFICATION);
    DELTA_ONCE = must("rrdp.delta-once", "The notification file lists no delta twice.").both(RFC8182, "3.5.1.3")
        .tolerated("The serials may come in any order and are still contiguous, and the schema admits the repeat.");
    SAME_ORIGIN = must("rrdp.same-origin", "Each URI in the notification file has that file's scheme, host and port.").topic(topics::RRDP_ORIGIN).both(RFC9674, "3.2");
    REDIRECT_ORIGIN = must("rrdp.redirect-origin", "No redirect leads to another origin than the notification file's.").topic(topics::RRDP_ORIGIN).both(RFC9674, "3.2");
    SESSION_REJECTED = must("rrdp.session-rejected", "After a redirect to another origin, a validator uses no file of the session, not even the snapshot.").topic(topics::RRDP_AFTER_REDIRECT).both(RFC9674, "3.2").binds_validators();
    NEW_SESSION = must("rrdp.new-session", "Where the session_id has changed, a validator uses the snapshot, whatever the serial.").topic(topics::RRDP_SEQUENCE).both(RFC8182, "3.4.1").binds_validators();
    LAST_SESSION = must("rrdp.last-session", "A validator remembers only the last session_id that it was given, so an earlier one that comes back is new.").topic(topics::RRDP_SEQUENCE).both(RFC8182, "3.4.1").binds_validators();
    SESSION_PER_LOCATION = must("rrdp.session-per-location", "A validator keeps the sessions of two notification files apart, though they have one session_id.").topic(topics::RRDP_FOREIGN_OBJECT).both(RFC8182, "3.4.1").binds_validators();
    DELTAS_UNCHANGED = should("rrdp.deltas-unchanged", "A delta keeps its hash from one notification file to the next. Where one does not, a validator uses the snapshot.").both(RFC9697, "5").with(&[(RFC9697, "4")]);
    DESYNCHRONIZATION_WARNING = should("rrdp.desynchronization-warning", "A relying party warns when the hash of a delta has changed.").both(RFC9697, "4").untestable(NO_PAYLOAD_FOR_A_WARNING);

    DELTAS_USED = must("rrdp.deltas-used", "Where the deltas reach back to its last serial, a validator uses them and not the snapshot.").both(RFC8182, "3.4.2").with(&[(RFC8182, "3.4.3")])
        .tolerated("Section 3.4.1 says only that it may use them.").binds_validators();
    DELTA_ORDER = must("rrdp.delta-order", "A validator applies deltas in the order of their serials, however they are listed.").topic(topics::RRDP_SEQUENCE).both(RFC8182, "3.4.2").with(&[(RFC8182, "3.5.1.3")]).binds_validators();
    DELTA_WELL_FORMED = must("rrdp.delta-well-formed", "A delta is complete and well-formed XML.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.3.3").with(DELTA);
    DELTA_SCHEMA = must("rrdp.delta-schema", "A delta has the elements and attributes of the schema: at least one change, and each object in Base64.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.3.3").with(&[(RFC8182, "3.5.4"), (RFC8182, "3.4.2")]);
    DELTA_NAMESPACE = must("rrdp.delta-namespace", "A delta is in the namespace of RRDP.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.3.3").with(DELTA);
    DELTA_ASCII = must("rrdp.delta-ascii", "A delta is in US-ASCII.").topic(topics::RRDP_ENCODING).both(RFC8182, "3.5.3.3").with(DELTA);
    DELTA_VERSION = must("rrdp.delta-version", "A delta is of version 1.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.3.3").with(DELTA);
    DELTA_HASH = must("rrdp.delta-hash", "A delta has the hash that the notification file gives.").topic(topics::RRDP_HASH).both(RFC8182, "3.4.2").with(&[(RFC8182, "3.5.1.3")]);
    DELTA_SESSION = must("rrdp.delta-session", "A delta has the session_id of the notification file.").topic(topics::RRDP_SEQUENCE).both(RFC8182, "3.4.2").with(&[(RFC8182, "3.5.3.3")]);
    DELTA_SERIAL = must("rrdp.delta-serial", "A delta has the serial under which it is listed, which is one above the last one processed.").topic(topics::RRDP_SEQUENCE).both(RFC8182, "3.4.2").with(&[(RFC8182, "3.5.3.3")]);
    OWN_OBJECTS = must("rrdp.own-objects", "A delta withdraws or replaces only objects that came from the same server.").topic(topics::RRDP_FOREIGN_OBJECT).both(RFC8182, "3.4.2");
    REPLACED_HASH = must("rrdp.replaced-hash", "An element that withdraws or replaces an object gives that object's hash.").both(RFC8182, "3.3.2").with(&[(RFC8182, "3.5.3.3")])
        .tolerated("It binds the server, and section 3.4.2 has no step that compares this hash.");
    DELTA_WHOLE = must("rrdp.delta-whole", "A validator applies nothing of a delta that it rejects.").topic(topics::RRDP_PARTIAL_DELTA).both(RFC8182, "3.5.3.3").with(DELTA).binds_validators();
    SNAPSHOT_INSTEAD = must("rrdp.snapshot-instead", "Where a delta is rejected, cannot be had or is not listed, a validator uses the snapshot.").topic(topics::OUTDATED).both(RFC8182, "3.4.2").with(NOTIFICATION).binds_validators();

    SNAPSHOT_WELL_FORMED = must("rrdp.snapshot-well-formed", "The snapshot is well-formed XML.").topic(topics::RRDP_SNAPSHOT_FORMAT).both(RFC8182, "3.5.2.3").with(SNAPSHOT);
    SNAPSHOT_SCHEMA = must("rrdp.snapshot-schema", "The snapshot has the elements and attributes of the schema, and each object in Base64.").topic(topics::RRDP_SNAPSHOT_FORMAT).both(RFC8182, "3.5.2.3").with(&[(RFC8182, "3.5.4"), (RFC8182, "3.4.3")]);
    SNAPSHOT_NAMESPACE = must("rrdp.snapshot-namespace", "The snapshot is in the namespace of RRDP.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.2.3").with(SNAPSHOT);
    SNAPSHOT_ASCII = must("rrdp.snapshot-ascii", "The snapshot is in US-ASCII.").topic(topics::RRDP_ENCODING).both(RFC8182, "3.5.2.3").with(SNAPSHOT);
    SNAPSHOT_VERSION = must("rrdp.snapshot-version", "The snapshot is of version 1.").topic(topics::RRDP_FORMAT).both(RFC8182, "3.5.2.3").with(SNAPSHOT);
    SNAPSHOT_HASH = must("rrdp.snapshot-hash", "The snapshot has the hash that the notification file gives.").topic(topics::RRDP_HASH).both(RFC8182, "3.4.3").with(&[(RFC8182, "3.5.1.3")]);
    SNAPSHOT_SESSION = must("rrdp.snapshot-session", "The snapshot has the session_id of the notification file.").topic(topics::RRDP_SEQUENCE).both(RFC8182, "3.4.3").with(&[(RFC8182, "3.5.2.3")]);
    SNAPSHOT_SERIAL = must("rrdp.snapshot-serial", "The snapshot has the serial of the notification file.").topic(topics::RRDP_SEQUENCE).both(RFC8182, "3.5.2.3").with(SNAPSHOT);
    SNAPSHOT_NEWER = must("rrdp.snapshot-newer", "The snapshot has a higher serial than the last one processed in its session.").topic(topics::RRDP_OLD_SNAPSHOT).both(RFC8182, "3.4.3");
    ALL_PUBLISHED = should("rrdp.all-published", "A validator takes the objects of a valid snapshot or delta, whatever one of them holds.").both(RFC8182, "3.4.3").with(DELTA).binds_validators();
    URI_ONCE = must("rrdp.uri-once", "The snapshot publishes no URI twice.").both(RFC8182, "3.5.2.1")
        .tolerated("A snapshot stands for the files of a repository, but the schema admits the repeat and no step checks for it.");
    OBJECT_URI = must("rrdp.object-uri", "Each object has the rsync URI of a file, with no empty, `.` or `..` segment.").both(RFC8182, "4.1")
        .tolerated("The section only describes the URIs, and the schema admits any.");

    POLLING = must("rrdp.polling", "A relying party that polls does so at most once a minute.").both(RFC8182, "3.4.4").untestable(THE_SUITE_STARTS_RUNS);
    IF_MODIFIED_SINCE = must("rrdp.if-modified-since", "A relying party that keeps running polls a notification file with If-Modified-Since.").topic(topics::RRDP_UNCONDITIONAL).both(RFC8182, "3.4.4").with(&[(RFC8182, "4.2")]).binds_validators();
    FETCH_REMEMBERED = should("rrdp.fetch-remembered", "A relying party remembers its last fetch from run to run, and so can send If-Modified-Since.").both(RFC8182, "4.2").binds_validators();
    TLS_ERRORS = must("rrdp.tls-errors", "A relying party still fetches from a server whose TLS certificate it cannot validate.").both(RFC8182, "4.3")
        .tolerated("The same section has it validate the certificate, and lets it deviate from these steps.").binds_validators();
}
