//! The topics of clauses: the rules that one change to a validator would plausibly mend together.
//! A topic's id is that of its finding, and its title has to stay true if only one of its cases fails.
//! Topics with one id make one finding, which takes the severity and the title of its gravest case.

use crate::{Rule, Topic};

macro_rules! topics {
    ($($rule:ident { $($name:ident = $id:literal, $title:literal;)+ })+) => {
        $($(pub(super) const $name: &Topic = &Topic { id: $id, rule: Rule::$rule, title: $title };)+)+
    };
}

topics! {
    Authority {
        OBJECT_SIGNATURE = "object-signature", "An object is accepted though its signature does not hold.";
        ISSUER_SIGNATURE = "issuer-signature", "What the issuer's key did not sign is accepted.";
        ISSUER_NOT_CA = "issuer-not-ca", "An issuer without a proper CA certificate is accepted.";
        VALIDITY_PERIOD = "validity-period", "A certificate is accepted outside its validity period.";
        REVOCATION = "revocation", "A revoked certificate is accepted.";
        CRL_VALIDITY = "crl-validity", "Objects are used without a valid CRL.";
        RESOURCES_OF_ISSUER = "resources-of-issuer", "Resources that the issuer does not hold are accepted.";
        RESOURCES_OF_SIGNER = "resources-of-signer", "Resources that the EE certificate does not hold are accepted.";
        UNLISTED_FILE = "unlisted-file", "A file is used that its own CA's manifest does not list.";
        MANIFEST_VALIDITY = "manifest-validity", "Objects are used without a valid, current manifest.";
        INCOMPLETE_POINT = "incomplete-point", "A publication point that differs from its manifest is used.";
        TRUST_ANCHOR = "trust-anchor", "A trust anchor is accepted that has another key than the TAL.";
        TRUST_ANCHOR_SIGNATURE = "trust-anchor", "A trust anchor is accepted whose signature the TAL's key does not verify.";
        REPLAY = "replay", "A manifest that is not newer than the last one is used.";
        OUTDATED = "outdated", "A payload outlasts the change that ended it.";
        RRDP_FOREIGN_OBJECT = "rrdp-foreign-object", "One RRDP server can change what came from another.";
        RTR_AFTER_NO_DATA = "rtr-stale-after-no-data", "After the cache has been empty, a router keeps payloads that have ended.";
        RTR_STALE = "rtr-stale", "A router keeps a payload that the cache no longer has.";
        SLURM_FILTER = "slurm-filter", "A payload still comes out that a SLURM filter matches.";
        SLURM_ASPA_FILTER = "slurm-aspa-filter", "An ASPA still comes out that a filter of SLURM version 2, a draft, matches.";
    }
    Completeness {
        RTR_INCOMPLETE = "rtr-incomplete", "A router does not get a payload that the cache has.";
    }
    Protocol {
        RRDP_UNCONDITIONAL = "rrdp-unconditional", "A notification file is asked for again without If-Modified-Since.";
        HTTP_REQUEST = "http-request", "A request lacks its Host field or its path.";
        RTR_FORMAT = "rtr-format", "A PDU departs from its format.";
        RTR_SEQUENCE = "rtr-sequence", "A PDU comes where the exchange has no place for it.";
        RTR_OTHERS_ANSWER = "rtr-others-answer", "A router's answer is garbled after another has left in the middle of its own.";
        RTR_ANSWER = "rtr-answer", "A valid query does not get its answer.";
        RTR_DUPLICATE = "rtr-duplicate", "A router is told to add a record that it has.";
        RTR_UNKNOWN_WITHDRAWAL = "rtr-unknown-withdrawal", "A router is told to withdraw a record that it does not have.";
        RTR_NOT_MINIMAL = "rtr-not-minimal", "A delta has changes that cancel out.";
        RTR_SERIAL = "rtr-serial", "The data changes and the serial does not, so routers miss the change.";
        RTR_UNKNOWN_SERIAL = "rtr-unknown-serial", "A Serial Query for a serial that the cache never had gets no Cache Reset.";
        RTR_SESSION = "rtr-session", "The cache changes its Session ID within a session.";
        RTR_OTHER_SESSION = "rtr-other-session", "A query with a wrong Session ID does not end the session as prescribed.";
        RTR_VERSION = "rtr-version", "The version of a session is not negotiated or kept as prescribed.";
        RTR_UNKNOWN_VERSION = "rtr-unknown-version", "A PDU is sent in a version that does not exist.";
        RTR_TIMERS = "rtr-timers", "An End of Data has timers outside their bounds.";
        RTR_NOTIFY_RATE = "rtr-notify-rate", "Two changes within a minute get two Serial Notifies.";
        RTR_FATAL = "rtr-fatal-error", "The session stays open after a fatal Error Report.";
        RTR_ERROR_FOR_ERROR = "rtr-error-for-error", "An Error Report is answered with an Error Report.";
        RTR_ASPA = "rtr-aspa", "An ASPA PDU is sent that the draft of RTR version 2 forbids.";
    }
    Profile {
        ASN1_TYPES = "asn1-types", "A structure that departs from its ASN.1 type is accepted.";
        CONTENT_TYPE = "content-type", "An object with the wrong content type is accepted.";
        CONTENT_SYNTAX = "content-syntax", "An eContent that departs from its ASN.1 type is accepted.";
        CONTENT_VERSION = "content-version", "An eContent of the wrong version is accepted.";
        AS_NUMBER_RANGE = "as-number-range", "An AS number outside the permitted range is accepted.";
        EMPTY_LIST = "empty-list", "An eContent with an empty list is accepted.";
        REPEATED_FAMILY = "repeated-family", "A ROA that repeats an address family is accepted.";
        UNKNOWN_FAMILY = "unknown-family", "An address family outside the profile is accepted.";
        MAPPED_IPV4 = "mapped-ipv4", "An IPv4-mapped IPv6 prefix is accepted.";
        ADDRESS_LENGTH = "address-length", "An address longer than its family's is accepted.";
        MAX_LENGTH = "max-length", "A maxLength outside its bounds is accepted.";
        PROVIDER_ORDER = "provider-order", "Providers that are not in strictly ascending order are accepted.";
        CUSTOMER_AS_PROVIDER = "customer-as-provider", "A customer is accepted as its own provider.";
        PROVIDER_AS0 = "provider-as0", "AS 0 is accepted beside other providers.";
        LABEL = "label", "A label that a group cannot have is accepted.";
        SIGNER_INHERITS = "signer-inherits", "An EE certificate is accepted that inherits what it must list.";
        SIGNER_OTHER_RESOURCES = "signer-other-resources", "An EE certificate with the other kind of resources is accepted.";
        SIGNER_SEVERAL_ASNS = "signer-several-asns", "An ASPA is accepted whose EE certificate is not for a single AS id.";
        CMS_VERSION = "cms-version", "A CMS version other than 3 is accepted.";
        CMS_ALGORITHMS = "cms-algorithms", "A CMS algorithm field outside the profile is accepted.";
        CMS_PARTS = "cms-parts", "A CMS wrapper with other parts than the profile's is accepted.";
        SIGNER_IDENTIFIER = "signer-identifier", "A signer identifier that is not the EE key's is accepted.";
        SIGNED_ATTRIBUTES = "signed-attributes", "A wrong set of signed attributes is accepted.";
        CERTIFICATE_VERSION = "certificate-version", "A certificate of another version than 3 is accepted.";
        UNIQUE_IDS = "unique-ids", "A certificate with a unique identifier field is accepted.";
        SIGNATURE_ALGORITHM = "signature-algorithm", "An X.509 signature algorithm outside the profile is accepted.";
        NAME_ATTRIBUTES = "name-attributes", "A name with the wrong attributes is accepted.";
        NAME_STRING_TYPE = "name-string-type", "A commonName that is not a PrintableString is accepted.";
        PUBLIC_KEY = "public-key", "A public key outside the profile is accepted.";
        FORBIDDEN_EXTENSION = "forbidden-extension", "An extension that the profile forbids is accepted.";
        CRITICALITY = "criticality", "An extension with the wrong criticality is accepted.";
        KEY_IDENTIFIERS = "key-identifiers", "A key identifier outside the profile is accepted.";
        KEY_USAGE = "key-usage", "A Key Usage outside the profile is accepted.";
        DISTRIBUTION_POINT = "distribution-point", "A CRL distribution point outside the profile is accepted.";
        AUTHORITY_ACCESS = "authority-access", "An Authority Information Access outside the profile is accepted.";
        SUBJECT_ACCESS = "subject-access", "A Subject Information Access outside the profile is accepted.";
        POLICIES = "policies", "Certificate Policies outside the profile are accepted.";
        RESOURCE_EXTENSIONS = "resource-extensions", "Resource extensions outside the profile are accepted.";
        ROUTER_PUBLIC_KEY = "router-public-key", "A router key comes out that is not an uncompressed P-256 key.";
        ROUTER_PURPOSE = "router-purpose", "A router key comes out of a certificate without the BGPsec router key purpose.";
        ROUTER_EXTENSIONS = "router-extensions", "A router certificate is accepted that has an SIA or IP extension.";
        ROUTER_ASNS = "router-asns", "A router certificate is accepted that lists no AS number.";
        SLURM_JSON = "slurm-json", "A SLURM file is applied that is not one JSON object.";
        SLURM_VERSION = "slurm-version", "A SLURM file with a wrong slurmVersion is applied.";
        SLURM_MEMBERS = "slurm-members", "A SLURM file with an unknown, missing or repeated member is applied.";
        SLURM_VALUES = "slurm-values", "A SLURM file with an invalid value is applied.";
        SLURM_IN_PART = "slurm-in-part", "Only a part of a SLURM file is applied.";
        SLURM_OVERLAP = "slurm-overlap", "SLURM files that overlap are applied.";
        SLURM_ASPA = "slurm-aspa", "A file is applied that breaks a rule of SLURM version 2, a draft.";
        PATH_LENGTH = "path-length", "A CA certificate with a path length constraint is accepted.";
        CRL_VERSION = "crl-version", "A CRL of another version than 2 is accepted.";
        CRL_EXTENSIONS = "crl-extensions", "A CRL with an extension that the profile forbids is accepted.";
        CRL_NUMBER = "crl-number", "A CRL Number outside the profile is accepted.";
        CRL_NEXT_UPDATE = "crl-next-update", "A CRL without a nextUpdate is accepted.";
        MANIFEST_HASHES = "manifest-hashes", "A manifest whose hashes are not written as SHA-256 hashes is accepted.";
        MANIFEST_RESOURCES = "manifest-resources", "A manifest whose EE certificate lists resources is accepted.";
        ISSUER_NAME = "issuer-name", "An issuer name that is not the issuer's is accepted.";
        ISSUER_KEY = "issuer-key", "A key identifier that is not the issuer's is accepted.";
        MANIFEST_LOCATION = "manifest-location", "A manifest is used under another URI than the one it was signed for.";
        MANIFEST_ELSEWHERE = "manifest-elsewhere", "A manifest is used that lies outside its CA's publication point.";
        REPLAY_BY_TIME = "replay", "A manifest with a higher number is used though its thisUpdate is not later.";
        REPLAY_SAME_NUMBER = "replay", "A new manifest is used though it has the number of the last one.";
        REPLAY_RENAMED = "replay-renamed", "A manifest under a new file name is used though it is not later than the last one.";
        TRUST_ANCHOR_INHERITS = "trust-anchor-inherits", "A trust anchor that inherits its resources is accepted.";
        TRUST_ANCHOR_ISSUER = "trust-anchor-issuer", "A trust anchor whose issuer is not its subject is accepted.";
        TRUST_ANCHOR_TLS = "trust-anchor-tls", "A trust anchor is fetched from a server whose TLS certificate is not valid.";
        HTTP_LENGTH = "http-length", "An answer is used whose Content-Length is invalid.";
        RRDP_FORMAT = "rrdp-format", "An RRDP file that departs from its format is used.";
        RRDP_SNAPSHOT_FORMAT = "rrdp-snapshot-format", "Objects are used from a snapshot that must be rejected for its format.";
        RRDP_DELTA_LIST = "rrdp-delta-list", "A notification file whose deltas are not contiguous is used.";
        RRDP_HASH = "rrdp-hash", "An RRDP file is used though its hash is not the one listed.";
        RRDP_SEQUENCE = "rrdp-sequence", "An RRDP file is used out of sequence.";
        RRDP_OLD_SNAPSHOT = "rrdp-sequence", "A snapshot with no higher serial than the last one is used.";
        RRDP_PARTIAL_DELTA = "rrdp-partial-delta", "Part of a rejected delta is applied.";
        RRDP_ORIGIN = "rrdp-origin", "RRDP is used though it leads to another origin.";
        RRDP_AFTER_REDIRECT = "rrdp-after-redirect", "The snapshot is used after a delta was redirected to another origin.";
    }
    Encoding {
        NOT_DER = "not-der", "An encoding that is not DER is accepted.";
        SIGNATURE_LENGTH = "signature-length", "A signature is accepted that has a zero octet too many.";
        TRAILING_BYTES = "trailing-bytes", "Bytes after the end of a value are accepted.";
        RESOURCE_FORM = "resource-form", "Resources that are not in canonical form are accepted.";
        RRDP_ENCODING = "rrdp-encoding", "An RRDP file that is not in US-ASCII is used.";
    }
}
