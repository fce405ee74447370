//! The CRL. RFC 6487 section 7.2, step 5, and section 9 make its profile a condition of validity.
//! That it is signed with the CA's key and is not stale is `path.crl-valid`.

use super::*;

/// RFC 6487 demands a CRL that is consistent with RFC 5280, and the rejection of any other.
const CRL_PROFILE: &[Place] = &[(RFC6487, "5"), PROFILE];

const ENTRY_SERIAL: &str =
    "The rule is about the certificate, and RFC 5280 §4.1.2.2 asks relying parties to handle such numbers gracefully.";

clauses! {
    SYNTAX = must("crl.syntax", "The CRL has the fields and types of its ASN.1 definition.").topic(topics::ASN1_TYPES).both(RFC5280, "5.1").with(CRL_PROFILE);
    DER = must("crl.der", "The signed part of the CRL is in DER, including the value of its Authority Key Identifier.").topic(topics::NOT_DER).both(RFC5280, "5.1").with(&[(RFC6487, "5"), PROFILE, (X690, "")]);
    NO_TRAILING_BYTES = must("crl.no-trailing-bytes", "There are no trailing bytes after the value inside an extension.").topic(topics::TRAILING_BYTES).both(RFC5280, "4.1").with(CRL_PROFILE);
    FILE_DER = must("crl.file-der", "The file contains one CRL and nothing else, and is also in DER outside the signed part.").both(RFC6481, "2.2").tolerated(OUTSIDE_SIGNED_PART);
    VERSION = must("crl.version", "The CRL is a version 2 CRL.").topic(topics::CRL_VERSION).both(RFC6487, "5").with(&[PROFILE, (RFC5280, "5.1.2.1")]);
    SIGNATURE_ALGORITHM = must("crl.signature-algorithm", "The CRL is signed with sha256WithRSAEncryption, whose parameters are NULL or absent.").topic(topics::SIGNATURE_ALGORITHM).both(RFC7935, "2").with(&[(RFC5280, "5.1.2.2"), (RFC4055, "5"), PROFILE]);
    SIGNATURE_ALGORITHMS_MATCH = must("crl.signature-algorithms-match", "The CRL names the same signature algorithm inside and outside its signed part.").topic(topics::SIGNATURE_ALGORITHM).both(RFC5280, "5.1.1.2").with(CRL_PROFILE)
        .never_alone("If the two differ, one of them is not sha256WithRSAEncryption.");
    SIGNATURE_PARAMETERS_MATCH = must("crl.signature-parameters-match", "The two signature algorithm identifiers have the same parameters.").both(RFC5280, "5.1.2.2")
        .tolerated("RFC 4055 requires validators to accept both NULL and absent parameters, so the two can be considered equal.");
    BOTH_SIGNATURE_FORMS = like("crl.both-signature-forms", ee::BOTH_SIGNATURE_FORMS).binds_validators();
    ISSUER_NAME = like("crl.issuer-name", ee::ISSUER_NAME).both(RFC6487, "5").with(&[(RFC6487, "4.4"), PROFILE])
        .never_alone("Such a name also differs from the subject of a valid CA certificate.");
    ISSUER_PRINTABLE = like("crl.issuer-printable", ee::ISSUER_PRINTABLE).both(RFC6487, "5").with(&[(RFC6487, "4.4"), PROFILE]);
    ISSUER_IS_CA = must("crl.issuer-is-ca", "The CRL's issuer name matches the subject name of the CA certificate.").topic(topics::ISSUER_NAME).both(RFC6487, "5").with(&[PROFILE, (RFC5280, "6.3.3")]);
    NOT_PREMATURE = must("crl.not-premature", "The CRL's thisUpdate is not in the future.").both(RFC5280, "5.1.2.4")
        .tolerated("RFC 6487 §7.2 asks for the current CRL, but RFC 5280 §6.3.3 compares only nextUpdate with the current time.");
    NEXT_UPDATE_PRESENT = must("crl.next-update-present", "nextUpdate is present.").topic(topics::CRL_NEXT_UPDATE).both(RFC5280, "5.1.2.5").with(CRL_PROFILE);
    TIME_TYPE = must("crl.time-type", "Dates up to the end of 2049 are UTCTime.").both(RFC5280, "5.1.2.4")
        .tolerated("The same section requires relying parties to process both types, and RFC 6487 §9 does not override that.");
    BOTH_TIME_TYPES = must("crl.both-time-types", "A validator reads both UTCTime and GeneralizedTime in a CRL.").both(RFC5280, "5.1.2.4").with(&[(RFC5280, "5.1.2.5")]).binds_validators();
    TIME_NO_FRACTION = must("crl.time-no-fraction", "No date has a fraction of a second.").topic(topics::NOT_DER).both(RFC5280, "5.1.2.4").with(&[(RFC5280, "4.1.2.5.2"), (RFC6487, "5"), PROFILE]);
    NO_EMPTY_LIST = must("crl.no-empty-list", "If no certificate is revoked, revokedCertificates is absent.").both(RFC5280, "5.1.2.6")
        .tolerated("RFC 6487 §9 suggests rejection, but its §5 calls the contents a list, and the ASN.1 module allows that list to be empty.");
    SERIAL_POSITIVE = must("crl.serial-positive", "The serial number of each entry is positive.").both(RFC5280, "4.1.2.2").tolerated(ENTRY_SERIAL);
    SERIAL_LENGTH = must("crl.serial-length", "The serial number of each entry is at most 20 octets long.").both(RFC5280, "4.1.2.2").tolerated(ENTRY_SERIAL);
    NO_ENTRY_EXTENSIONS = must("crl.no-entry-extensions", "CRL entries have no extensions.").topic(topics::CRL_EXTENSIONS).both(RFC6487, "5").with(&[PROFILE, (RFC8897, "3.3")]);
    SCOPE = must("crl.scope", "The CRL lists every certificate that the CA has revoked and that has not expired.").both(RFC6487, "5")
        .untestable("Only the CA knows what it has revoked. A delta or an indirect CRL has an extension that is forbidden.");
    EXTENSION_ONCE = like("crl.extension-once", ee::EXTENSION_ONCE).topic(topics::CRL_EXTENSIONS).both(RFC6487, "5").with(&[PROFILE, (RFC9829, "3.1")]).erratum(3205);
    EXTENSION_SYNTAX = like("crl.extension-syntax", ee::EXTENSION_SYNTAX).both(RFC5280, "5.2").with(CRL_PROFILE);
    NO_OTHER_EXTENSIONS = must("crl.no-other-extensions", "The CRL has no extensions, critical or not, other than the Authority Key Identifier and the CRL Number.").topic(topics::CRL_EXTENSIONS).both(RFC6487, "5").with(&[PROFILE, (RFC9829, "3.1"), (RFC8897, "3.3")]);
    AKI_PRESENT = like("crl.aki-present", ee::AKI_PRESENT).both(RFC6487, "5").with(&[PROFILE, (RFC9829, "3.1")]);
    AKI_KEY_ID = like("crl.aki-key-id", ee::AKI_KEY_ID).both(RFC5280, "5.2.1").with(&[(RFC6487, "4.8.2"), PROFILE, (RFC9829, "3.1")]);
    AKI_NOT_CRITICAL = must("crl.aki-not-critical", "The Authority Key Identifier is not critical.").both(RFC5280, "4.2.1.1")
        .tolerated("The rule is about certificates, and RFC 5280 §5.2.1 takes only the syntax from it.");
    AKI_NO_ISSUER = must("crl.aki-no-issuer", "The Authority Key Identifier has neither authorityCertIssuer nor authorityCertSerialNumber.").both(RFC6487, "4.8.3")
        .tolerated("The section is about certificates. Erratum 3174, which would extend it to CRLs, was rejected.");
    AUTHORITY_KEY = must("crl.authority-key", "The Authority Key Identifier identifies the CA's key.").topic(topics::ISSUER_KEY).both(RFC9829, "3.1").with(&[(RFC5280, "5.2.1"), PROFILE]);
    NUMBER_PRESENT = must("crl.number-present", "The CRL Number is present.").topic(topics::CRL_NUMBER).both(RFC6487, "5").with(&[PROFILE, (RFC9829, "3.1")]);
    NUMBER_NOT_CRITICAL = must("crl.number-not-critical", "The CRL Number is not critical.").topic(topics::CRL_NUMBER).both(RFC9829, "3.1").with(&[(RFC5280, "5.2.3")]);
    NUMBER_RANGE = must("crl.number-range", "The CRL Number is from 0 to 2^159-1.").topic(topics::CRL_NUMBER).both(RFC9829, "3.1").with(&[(RFC5280, "5.2.3")]);
    NUMBER_DER = must("crl.number-der", "The value of the CRL Number is in DER, with nothing after it.").both(RFC5280, "4.1")
        .tolerated("RFC 9829 §3.1 requires a relying party to ignore the extension, except for its criticality and its range.");
    NUMBER_IGNORED = must("crl.number-ignored", "A validator accepts any CRL Number from 0 to 2^159-1, whether or not it equals the manifestNumber.").both(RFC9829, "3.1").binds_validators();
    CURRENT = must("crl.current", "A validator uses the CRL that both the issuer's current manifest and the certificate's CRL distribution point identify.").both(RFC9829, "3.2").binds_validators();
    NUMBER_INCREASES = must("crl.number-increases", "Each CRL has a higher CRL Number than the previous one.").both(RFC5280, "5.2.3")
        .tolerated("The rule applies to the CA, and RFC 9829 §3.1 requires a relying party to ignore the number.");
}
