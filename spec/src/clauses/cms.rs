//! The signed object template.

use super::*;

clauses! {
    SYNTAX = must("cms.syntax", "ContentInfo, SignedData and SignerInfo have the fields and types of their ASN.1 definitions.").topic(topics::ASN1_TYPES).both(RFC6488, "2").with(&[(RFC6488, "2.1"), (RFC6488, "2.1.6"), (RFC6488, "3")]);
    CONTENT_TYPE = must("cms.content-type", "The outer content type is id-signedData.").topic(topics::ASN1_TYPES).both(RFC6488, "3");
    ONE_SIGNER = must("cms.one-signer", "There is exactly one SignerInfo.").topic(topics::CMS_PARTS).both(RFC6488, "2.1");
    VERSION = must("cms.version", "The version of SignedData is 3.").topic(topics::CMS_VERSION).both(RFC6488, "2.1.1");
    ONE_DIGEST_ALGORITHM = must("cms.one-digest-algorithm", "digestAlgorithms holds exactly one algorithm.").topic(topics::CMS_ALGORITHMS).both(RFC6488, "2.1.2");
    DIGEST_ALGORITHM = must("cms.digest-algorithm", "The algorithm in digestAlgorithms is SHA-256, with absent or NULL parameters.").topic(topics::CMS_ALGORITHMS).both(RFC6488, "2.1.2").with(&[(RFC6488, "3"), (RFC7935, "2"), (RFC5754, "2")]);
    ECONTENT_PRESENT = must("cms.econtent-present", "The object carries its payload as eContent.").topic(topics::ASN1_TYPES).both(RFC6488, "2.1.3.2");
    ONE_CERTIFICATE = must("cms.one-certificate", "The certificates field is present and holds exactly one certificate.").topic(topics::CMS_PARTS).both(RFC6488, "2.1.4");
    NO_CRLS = must("cms.no-crls", "The crls field is absent.").topic(topics::CMS_PARTS).both(RFC6488, "2.1.5");
    SIGNER_VERSION = must("cms.signer-version", "The version of SignerInfo is 3.").topic(topics::CMS_VERSION).both(RFC6488, "2.1.6.1");
    SID = must("cms.sid", "The signer is identified by the EE certificate's subject key identifier.").topic(topics::SIGNER_IDENTIFIER).both(RFC6488, "2.1.6.2");
    SIGNER_DIGEST_ALGORITHM = must("cms.signer-digest-algorithm", "The signer's digest algorithm is SHA-256, with absent or NULL parameters.").topic(topics::CMS_ALGORITHMS).both(RFC6488, "2.1.6.3").with(&[(RFC6488, "3"), (RFC7935, "2"), (RFC5754, "2")]);
    SIGNED_ATTRIBUTES = must("cms.signed-attributes", "signedAttrs is present and not empty.").topic(topics::SIGNED_ATTRIBUTES).both(RFC6488, "2.1.6.4");
    NO_OTHER_ATTRIBUTES = must("cms.no-other-attributes", "There are no signed attributes other than those that the signed object template lists.").topic(topics::SIGNED_ATTRIBUTES).current(RFC9589, "4").legacy(RFC6488, "2.1.6.4");
    ATTRIBUTE_ONCE = must("cms.attribute-once", "No signed attribute appears twice.").topic(topics::SIGNED_ATTRIBUTES).both(RFC6488, "2.1.6.4");
    ATTRIBUTE_ONE_VALUE = must("cms.attribute-one-value", "Each signed attribute has exactly one value.").topic(topics::SIGNED_ATTRIBUTES).both(RFC6488, "2.1.6.4");
    ATTRIBUTE_SYNTAX = must("cms.attribute-syntax", "The value of a signed attribute has the type defined for that attribute.").topic(topics::ASN1_TYPES).both(RFC6488, "2.1.6.4").with(&[(RFC5652, "11")]);
    CONTENT_TYPE_ATTRIBUTE = must("cms.content-type-attribute", "The content-type attribute is present.").topic(topics::SIGNED_ATTRIBUTES).both(RFC6488, "2.1.6.4.1");
    CONTENT_TYPE_MATCHES = must("cms.content-type-matches", "The content-type attribute equals the eContentType.").topic(topics::CONTENT_TYPE).both(RFC6488, "2.1.6.4.1")
        .never_alone("If the two differ, one of them is not the OID of the object's type.");
    MESSAGE_DIGEST_ATTRIBUTE = must("cms.message-digest-attribute", "The message-digest attribute is present.").topic(topics::OBJECT_SIGNATURE).both(RFC6488, "2.1.6.4.2");
    MESSAGE_DIGEST_MATCHES = must("cms.message-digest-matches", "The message-digest attribute is the digest of the eContent.").topic(topics::OBJECT_SIGNATURE).both(RFC6488, "2.1.6.4.2").with(&[(RFC5652, "5.6")]);
    SIGNING_TIME_ATTRIBUTE = must("cms.signing-time-attribute", "The signing-time attribute is present.").topic(topics::SIGNED_ATTRIBUTES).current(RFC9589, "4");
    NO_BINARY_SIGNING_TIME = must("cms.no-binary-signing-time", "The binary-signing-time attribute is absent.").topic(topics::SIGNED_ATTRIBUTES).current(RFC9589, "4");
    SIGNING_TIME_OPTIONAL = must("cms.signing-time-optional", "The presence or absence of signing-time does not affect validity.").legacy(RFC6488, "2.1.6.4.3").binds_validators();
    BINARY_SIGNING_TIME_OPTIONAL = must("cms.binary-signing-time-optional", "The presence or absence of binary-signing-time does not affect validity.").legacy(RFC6488, "2.1.6.4.4").binds_validators();
    SIGNING_TIME_ENCODING = must("cms.signing-time-encoding", "A signing time from 1950 to 2049 is a UTCTime, and no signing time has a fraction of a second.").both(RFC5652, "11.3")
        .tolerated("RFC 6488 allows both time types, and RFC 5652 leaves it to the recipient whether to accept a signing time.");
    SIGNING_TIMES_AGREE = must("cms.signing-times-agree", "If signing-time and binary-signing-time are both present, they have the same time.").legacy(RFC6019, "4").tolerated(ISSUERS_DUTY);
    SIGNATURE_ALGORITHM = must("cms.signature-algorithm", "The signer's signature algorithm is rsaEncryption or sha256WithRSAEncryption.").topic(topics::CMS_ALGORITHMS).both(RFC6488, "2.1.6.5").with(&[(RFC6488, "3"), (RFC7935, "2")]);
    BOTH_SIGNATURE_ALGORITHMS = must("cms.both-signature-algorithms", "A validator accepts both rsaEncryption and sha256WithRSAEncryption as the signer's algorithm.").both(RFC7935, "2").binds_validators();
    BOTH_DIGEST_FORMS = must("cms.both-digest-forms", "A validator accepts SHA-256 with absent parameters and with NULL parameters.").both(RFC5754, "2").binds_validators();
    RSA_PARAMETERS = must("cms.rsa-parameters", "The signer's signature algorithm has NULL parameters. Only sha256WithRSAEncryption may omit them.").both(RFC3370, "3.2").with(&[(RFC4055, "5")])
        .tolerated("RFC 7935 requires the parameters when objects are generated, but names only the OIDs for verification.");
    NO_UNSIGNED_ATTRIBUTES = must("cms.no-unsigned-attributes", "unsignedAttrs is absent.").topic(topics::CMS_PARTS).both(RFC6488, "2.1.6.7");
    SIGNATURE_LENGTH = must("cms.signature-length", "The signature has as many octets as the modulus. RSA PKCS #1 v1.5 verification fails for any other length.").topic(topics::SIGNATURE_LENGTH).both(RFC6488, "3").with(&[(RFC7935, "2")]);
    SIGNATURE = must("cms.signature", "The signature verifies with the EE certificate's key, using RSA PKCS #1 v1.5.").topic(topics::OBJECT_SIGNATURE).both(RFC6488, "3").with(&[(RFC7935, "2")]);
    INVALID_IS_ABSENT = must("cms.invalid-is-absent", "An invalid object is treated as if it were not there.").both(RFC6488, "3").binds_validators();
    STANDARDS_TRACK = must("cms.standards-track", "A Standards Track document defines each type's eContentType, eContent and further validation.").both(RFC6488, "4")
        .untestable("The rule applies to the authors of specifications.");
}
