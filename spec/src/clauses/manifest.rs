//! What a manifest has beyond any signed object. What follows for its publication point is in `repository`.

use super::*;

const NO_CHECK: &str = "The rule applies to the issuer, and neither §4.4 nor §6 of RFC 9286 has a check for it.";

clauses! {
    ONE_TIME_KEY = must("manifest.one-time-key", "Each manifest is signed with a new key, and the previous manifest's EE certificate is revoked.").both(RFC9286, "3").with(&[(RFC9286, "5.1")]).untestable(ISSUERS_DUTY_OVER_TIME);
    CONTENT_TYPE = must("manifest.content-type", "The eContentType and the content-type attribute are id-ct-rpkiManifest.").topic(topics::CONTENT_TYPE).both(RFC9286, "4.4").with(&[(RFC9286, "4.3")]);
    SYNTAX = must("manifest.syntax", "The eContent has the fields and types of Manifest.").topic(topics::CONTENT_SYNTAX).both(RFC9286, "4.2").with(&[(RFC9286, "6.2")]);
    VERSION = must("manifest.version", "The version is 0.").topic(topics::CONTENT_VERSION).both(RFC9286, "4.4");
    NUMBER_NOT_NEGATIVE = must("manifest.number-not-negative", "manifestNumber is not negative.").topic(topics::CONTENT_SYNTAX).both(RFC9286, "4.2").with(&[(RFC9286, "6.2")]);
    NUMBER_LENGTH = must("manifest.number-length", "manifestNumber is at most 20 octets long, so its largest value is 2^159-1.").both(RFC9286, "4.2.1").with(&[(RFC9981, "1")])
        .tolerated("The rule applies to the issuer. For a relying party, 20 octets is only the minimum that it must handle.");
    LONG_NUMBERS = must("manifest.long-numbers", "A validator handles manifest numbers of up to 20 octets.").both(RFC9286, "4.2.1").binds_validators();
    TIME_TYPE = must("manifest.time-type", "thisUpdate and nextUpdate are GeneralizedTime.").both(RFC9286, "4.2")
        .tolerated("RFC 9286 §4.2.1 gives these fields the format of a CRL's times, for which RFC 5280 requires relying parties to read UTCTime too.");
    TIME_NO_FRACTION = must("manifest.time-no-fraction", "Neither thisUpdate nor nextUpdate has a fraction of a second.").both(RFC9286, "4.2.1").with(&[(RFC5280, "4.1.2.5.2")]).tolerated(NO_CHECK);
    TIMES_ORDERED = must("manifest.times-ordered", "thisUpdate precedes nextUpdate.").topic(topics::MANIFEST_VALIDITY).both(RFC9286, "4.4")
        .never_alone("Such a manifest is also stale or not yet current.");
    CRL_TIMES_MAY_DIFFER = must("manifest.crl-times-may-differ", "A validator does not reject a manifest because its thisUpdate or nextUpdate differs from the CRL's.").both(RFC9286, "4.4").binds_validators();
    VALIDITY_MAY_DIFFER = must("manifest.validity-may-differ", "A validator does not reject a manifest because its thisUpdate or nextUpdate differs from its EE certificate's validity period.").both(RFC9286, "5.1").binds_validators();
    HASH_ALGORITHM = must("manifest.hash-algorithm", "fileHashAlg is SHA-256.").topic(topics::MANIFEST_HASHES).both(RFC9286, "4.2.1").with(&[(RFC9286, "6.5"), (RFC7935, "2")]);
    HASH_LENGTH = must("manifest.hash-length", "Each hash is 256 bits long, since a hash of any other length cannot match the file's SHA-256 hash.").topic(topics::MANIFEST_HASHES).both(RFC9286, "4.2.1").with(&[(RFC9286, "6.5")]);
    NOT_EMPTY = must("manifest.not-empty", "fileList has at least one entry.").topic(topics::MANIFEST_VALIDITY).both(RFC9286, "7").with(&[(RFC9286, "6")]).erratum(7118)
        .never_alone("An empty list does not include the CRL.");
    NAME_ONCE = must("manifest.name-once", "No file is listed twice.").both(RFC9286, "4.2.1").tolerated(NO_CHECK);
    FILE_NAME = must("manifest.file-name", "A file name consists of letters, digits, hyphens and underscores, followed by a dot and a three-letter extension.").both(RFC9286, "4.2.2").tolerated(NO_CHECK);
    SAME_POINT = must("manifest.same-point", "No file name on the manifest refers to a file outside the manifest's folder.").topic(topics::INCOMPLETE_POINT).both(RFC9286, "6.1").with(&[(RFC9286, "4.2.2"), (RFC9286, "6.6")])
        .never_alone("Such a name has a slash, which RFC 9286 §4.2.2 does not allow.");
    CASE_SENSITIVE = must("manifest.case-sensitive", "A validator treats file names as case-sensitive.").both(RFC9286, "4.2.2").binds_validators();
    ONE_CRL = must("manifest.one-crl", "The manifest lists no more than one CRL.").both(RFC9286, "2").with(&[(RFC9829, "1")])
        .tolerated("RFC 9829 calls a list well-formed only if it has one CRL, but the distribution point still identifies which CRL to use.");
    INHERITS = must("manifest.inherits", "The manifest's EE certificate inherits its resources, and lists none explicitly.").topic(topics::MANIFEST_RESOURCES).both(RFC9286, "5.1");
    LOCATION = must("manifest.location", "One of the EE certificate's id-ad-signedObject URIs is the URI at which the manifest is published.").topic(topics::MANIFEST_LOCATION).both(RFC9981, "4").with(&[(RFC9286, "5.1")]);
}
