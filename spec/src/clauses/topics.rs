//! The topics of clauses: the rules that one change to a validator would plausibly fix together.
//! A topic's id is the id of its finding. Its title says what the validator did on what input, and has to stay true if
//! only one of its cases fails. Topics with the same id make one finding, which takes the severity and the title of its
//! most serious case.

use crate::{Rule, Topic};

macro_rules! topics {
    ($($rule:ident { $($name:ident = $id:literal, $title:literal;)+ })+) => {
        $($(pub(super) const $name: &Topic = &Topic { id: $id, rule: Rule::$rule, title: $title };)+)+
    };
}

topics! {
    Authority {
        OBJECT_SIGNATURE = "object-signature", "Accepts a signed object whose signature or digest is wrong.";
        ISSUER_SIGNATURE = "issuer-signature", "Accepts a certificate that its issuer's key did not sign.";
        ISSUER_NOT_CA = "issuer-not-ca", "Accepts objects whose issuer has no proper CA certificate.";
        VALIDITY_PERIOD = "validity-period", "Accepts a certificate outside its validity period.";
        REVOCATION = "revocation", "Accepts a revoked certificate.";
        CRL_VALIDITY = "crl-validity", "Uses a CA's objects although the CA has no valid CRL.";
        RESOURCES_OF_ISSUER = "resources-of-issuer", "Accepts a certificate with resources that its issuer does not hold.";
        RESOURCES_OF_SIGNER = "resources-of-signer", "Accepts an object with resources that its EE certificate does not hold.";
        UNLISTED_FILE = "unlisted-file", "Uses a file that is not listed on its own CA's manifest.";
        MANIFEST_VALIDITY = "manifest-validity", "Uses a CA's objects although the CA has no valid, current manifest.";
        INCOMPLETE_POINT = "incomplete-point", "Uses a publication point whose files do not match its manifest.";
        TRUST_ANCHOR = "trust-anchor", "Accepts a trust anchor whose key is not the key in the TAL.";
        TRUST_ANCHOR_SIGNATURE = "trust-anchor", "Accepts a trust anchor whose signature the TAL's key does not verify.";
        REPLAY = "replay", "Accepts a replayed manifest, numbered lower than one it has validated.";
        OUTDATED = "outdated", "Keeps outputting a payload after an update has removed or invalidated it.";
        RRDP_FOREIGN_OBJECT = "rrdp-foreign-object", "Lets one RRDP server replace or withdraw another server's objects.";
        RTR_AFTER_NO_DATA = "rtr-stale-after-no-data", "Sends routers no withdrawals for payloads from before a period without any data.";
        RTR_STALE = "rtr-stale", "Does not withdraw from a router a payload that the cache no longer has.";
        SLURM_FILTER = "slurm-filter", "Outputs a payload that a SLURM filter should have removed.";
        SLURM_ASPA_FILTER = "slurm-aspa-filter", "Outputs an ASPA that a filter of SLURM version 2 (a draft) should have removed.";
    }
    Completeness {
        RTR_INCOMPLETE = "rtr-incomplete", "Does not send a router a payload that the cache has.";
    }
    Protocol {
        RRDP_UNCONDITIONAL = "rrdp-unconditional", "Requests a notification file again without If-Modified-Since.";
        HTTP_REQUEST = "http-request", "Sends an HTTP request without a correct Host header or path.";
        RTR_FORMAT = "rtr-format", "Sends a malformed RTR PDU.";
        RTR_SEQUENCE = "rtr-sequence", "Sends an RTR PDU at a point in the exchange where it is not allowed.";
        RTR_OTHERS_ANSWER = "rtr-others-answer", "Garbles its response to a router after another disconnects mid-response.";
        RTR_ANSWER = "rtr-answer", "Does not send the required response to a router's valid RTR query.";
        RTR_DUPLICATE = "rtr-duplicate", "Announces a record to a router that already has it.";
        RTR_UNKNOWN_WITHDRAWAL = "rtr-unknown-withdrawal", "Withdraws a record from a router that does not have it.";
        RTR_NOT_MINIMAL = "rtr-not-minimal", "Answers a Serial Query with changes that cancel each other out.";
        RTR_SERIAL = "rtr-serial", "Changes its data but not its RTR serial, so routers miss the change.";
        RTR_UNKNOWN_SERIAL = "rtr-unknown-serial", "Sends no Cache Reset for a Serial Query with a serial that it never had.";
        RTR_SESSION = "rtr-session", "Changes its Session ID in the middle of an RTR session.";
        RTR_OTHER_SESSION = "rtr-other-session", "Does not end the RTR session properly on a query with a wrong Session ID.";
        RTR_VERSION = "rtr-version", "Negotiates the RTR version wrongly, or does not keep to it.";
        RTR_UNKNOWN_VERSION = "rtr-unknown-version", "Sends a PDU with an RTR version that does not exist.";
        RTR_TIMERS = "rtr-timers", "Sends an End of Data whose timers are outside the allowed ranges.";
        RTR_NOTIFY_RATE = "rtr-notify-rate", "Sends a router two Serial Notifies within one minute.";
        RTR_FATAL = "rtr-fatal-error", "Keeps the RTR session open after it has sent a fatal Error Report.";
        RTR_ERROR_FOR_ERROR = "rtr-error-for-error", "Answers a router's Error Report with another Error Report.";
        RTR_ASPA = "rtr-aspa", "Sends an ASPA PDU that the draft of RTR version 2 forbids.";
    }
    Profile {
        ASN1_TYPES = "asn1-types", "Accepts a structure that does not match its ASN.1 definition.";
        CONTENT_TYPE = "content-type", "Accepts a signed object with the wrong content type.";
        CONTENT_SYNTAX = "content-syntax", "Accepts an eContent that does not match its ASN.1 definition.";
        CONTENT_VERSION = "content-version", "Accepts an eContent with the wrong version.";
        AS_NUMBER_RANGE = "as-number-range", "Accepts an AS number outside the allowed range.";
        EMPTY_LIST = "empty-list", "Accepts a ROA or ASPA with an empty list where entries are required.";
        REPEATED_FAMILY = "repeated-family", "Accepts a ROA that lists an address family twice.";
        UNKNOWN_FAMILY = "unknown-family", "Accepts an address family or SAFI that the RPKI does not allow.";
        MAPPED_IPV4 = "mapped-ipv4", "Accepts an IPv4-mapped IPv6 prefix.";
        ADDRESS_LENGTH = "address-length", "Accepts an address that is too long for its address family.";
        MAX_LENGTH = "max-length", "Accepts a maxLength outside the allowed range.";
        PROVIDER_ORDER = "provider-order", "Accepts an ASPA whose providers are unsorted or repeated.";
        CUSTOMER_AS_PROVIDER = "customer-as-provider", "Accepts an ASPA that lists the customer as its own provider.";
        PROVIDER_AS0 = "provider-as0", "Accepts an ASPA that lists AS 0 together with other providers.";
        LABEL = "label", "Accepts an ASGroup or Opt-Out Listing with an invalid label.";
        SIGNER_INHERITS = "signer-inherits", "Accepts an EE certificate that inherits resources which it must list.";
        SIGNER_OTHER_RESOURCES = "signer-other-resources", "Accepts an EE certificate with a resource extension that its object type forbids.";
        SIGNER_SEVERAL_ASNS = "signer-several-asns", "Accepts an ASPA whose EE certificate does not list exactly one AS id.";
        CMS_VERSION = "cms-version", "Accepts a CMS version other than 3.";
        CMS_ALGORITHMS = "cms-algorithms", "Accepts CMS digest or signature algorithms that the RPKI does not allow.";
        CMS_PARTS = "cms-parts", "Accepts a CMS wrapper with a missing, repeated or forbidden part.";
        SIGNER_IDENTIFIER = "signer-identifier", "Accepts a CMS signer identifier that is not the EE certificate's SKI.";
        SIGNED_ATTRIBUTES = "signed-attributes", "Accepts a wrong set of CMS signed attributes.";
        CERTIFICATE_VERSION = "certificate-version", "Accepts a certificate that is not X.509 version 3.";
        UNIQUE_IDS = "unique-ids", "Accepts a certificate with an issuerUniqueID or subjectUniqueID.";
        SIGNATURE_ALGORITHM = "signature-algorithm", "Accepts a certificate or CRL with a wrong signature algorithm field.";
        NAME_ATTRIBUTES = "name-attributes", "Accepts an issuer or subject name with the wrong attributes.";
        NAME_STRING_TYPE = "name-string-type", "Accepts a commonName with a string type that the RPKI does not allow.";
        PUBLIC_KEY = "public-key", "Accepts a public key that the RPKI does not allow.";
        FORBIDDEN_EXTENSION = "forbidden-extension", "Accepts a certificate with a forbidden or repeated extension.";
        CRITICALITY = "criticality", "Accepts an extension whose critical flag is wrong.";
        KEY_IDENTIFIERS = "key-identifiers", "Accepts a missing or invalid Subject or Authority Key Identifier.";
        KEY_USAGE = "key-usage", "Accepts a missing or invalid Key Usage.";
        DISTRIBUTION_POINT = "distribution-point", "Accepts a missing or invalid CRL Distribution Points extension.";
        AUTHORITY_ACCESS = "authority-access", "Accepts a missing or invalid Authority Information Access.";
        SUBJECT_ACCESS = "subject-access", "Accepts a missing or invalid Subject Information Access.";
        POLICIES = "policies", "Accepts missing or invalid Certificate Policies.";
        RESOURCE_EXTENSIONS = "resource-extensions", "Accepts missing or invalid IP or AS resource extensions.";
        ROUTER_PUBLIC_KEY = "router-public-key", "Outputs a router key that is not an uncompressed P-256 key.";
        ROUTER_PURPOSE = "router-purpose", "Accepts a router certificate without the BGPsec router key purpose.";
        ROUTER_EXTENSIONS = "router-extensions", "Accepts a router certificate that has an SIA or IP extension.";
        ROUTER_ASNS = "router-asns", "Accepts a router certificate that lists no AS number.";
        SLURM_JSON = "slurm-json", "Applies a SLURM file that is not a single JSON object.";
        SLURM_VERSION = "slurm-version", "Applies a SLURM file with a wrong slurmVersion.";
        SLURM_MEMBERS = "slurm-members", "Applies a SLURM file with an unknown, missing or repeated JSON member.";
        SLURM_VALUES = "slurm-values", "Applies a SLURM file with an invalid value.";
        SLURM_IN_PART = "slurm-in-part", "Applies only a part of its SLURM configuration, instead of all or none.";
        SLURM_OVERLAP = "slurm-overlap", "Applies several SLURM files although they overlap.";
        SLURM_ASPA = "slurm-aspa", "Applies a SLURM file that breaks a rule of SLURM version 2 (a draft).";
        PATH_LENGTH = "path-length", "Accepts a CA certificate with a path length constraint.";
        CRL_VERSION = "crl-version", "Accepts a CRL that is not version 2.";
        CRL_EXTENSIONS = "crl-extensions", "Accepts a CRL with a forbidden extension.";
        CRL_NUMBER = "crl-number", "Accepts a missing or invalid CRL Number.";
        CRL_NEXT_UPDATE = "crl-next-update", "Accepts a CRL without a nextUpdate.";
        MANIFEST_HASHES = "manifest-hashes", "Accepts a manifest whose hash algorithm or hashes are not SHA-256.";
        MANIFEST_RESOURCES = "manifest-resources", "Accepts a manifest whose EE certificate lists resources instead of inheriting.";
        ISSUER_NAME = "issuer-name", "Accepts an issuer name that differs from the issuing CA's subject.";
        ISSUER_KEY = "issuer-key", "Accepts an Authority Key Identifier that does not match the issuer's key.";
        MANIFEST_LOCATION = "manifest-location", "Accepts a manifest at a URI that its EE certificate does not name.";
        MANIFEST_ELSEWHERE = "manifest-elsewhere", "Accepts a manifest that is outside its CA's publication point.";
        REPLAY_BY_TIME = "replay", "Accepts a new manifest whose thisUpdate is not later than the previous one's.";
        REPLAY_SAME_NUMBER = "replay", "Accepts a new manifest with the same manifestNumber as the previous one.";
        REPLAY_RENAMED = "replay-renamed", "Accepts a renamed manifest that is not newer than the previous one.";
        TRUST_ANCHOR_INHERITS = "trust-anchor-inherits", "Accepts a trust anchor that inherits its resources.";
        TRUST_ANCHOR_ISSUER = "trust-anchor-issuer", "Accepts a trust anchor whose issuer name differs from its subject name.";
        TRUST_ANCHOR_TLS = "trust-anchor-tls", "Fetches a trust anchor from a server whose TLS certificate is invalid.";
        HTTP_LENGTH = "http-length", "Uses an HTTP response whose Content-Length is invalid.";
        RRDP_FORMAT = "rrdp-format", "Uses an RRDP file with bad XML, or a wrong version, namespace or attribute.";
        RRDP_SNAPSHOT_FORMAT = "rrdp-snapshot-format", "Uses objects from an RRDP snapshot that is not well-formed or breaks the schema.";
        RRDP_DELTA_LIST = "rrdp-delta-list", "Uses a notification file whose list of deltas is not contiguous.";
        RRDP_HASH = "rrdp-hash", "Uses an RRDP snapshot or delta whose hash does not match.";
        RRDP_SEQUENCE = "rrdp-sequence", "Uses an RRDP snapshot or delta with the wrong serial or session_id.";
        RRDP_OLD_SNAPSHOT = "rrdp-sequence", "Uses an RRDP snapshot whose serial is not above the last one it processed.";
        RRDP_PARTIAL_DELTA = "rrdp-partial-delta", "Applies a part of an RRDP delta that it has rejected.";
        RRDP_ORIGIN = "rrdp-origin", "Follows an RRDP URI or redirect to another origin.";
        RRDP_AFTER_REDIRECT = "rrdp-after-redirect", "Uses the snapshot after a delta is redirected to another origin, which must end RRDP.";
    }
    Encoding {
        NOT_DER = "not-der", "Accepts an encoding that is not DER.";
        SIGNATURE_LENGTH = "signature-length", "Accepts an RSA signature with an extra zero octet.";
        TRAILING_BYTES = "trailing-bytes", "Accepts trailing bytes after the end of a DER value.";
        RESOURCE_FORM = "resource-form", "Accepts IP or AS resources that are not in canonical form.";
        RRDP_ENCODING = "rrdp-encoding", "Uses an RRDP file that is not in US-ASCII.";
    }
}
