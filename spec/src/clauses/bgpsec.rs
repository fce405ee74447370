//! BGPsec router certificates. RFC 8209 section 3.3 makes their profile a condition of validity. For its rules on keys it
//! cites RFC 8208, which RFC 8608 replaces. In all else, such a certificate keeps the clauses of an EE certificate.

use super::*;

const VALIDATION: Place = (RFC8209, "3.3");

clauses! {
    DER = must("bgpsec.der", "The signed part of a router certificate is in DER, including the values of its extensions.").topic(topics::NOT_DER).both(RFC5280, "4.1").with(&[(RFC8209, "3.1"), PROFILE, (X690, "")]);
    NO_TRAILING_BYTES = must("bgpsec.no-trailing-bytes", "There are no trailing bytes after the value inside an extension of a router certificate.").topic(topics::TRAILING_BYTES).both(RFC5280, "4.1").with(&[(RFC8209, "3.1"), PROFILE]);
    FILE_DER = like("bgpsec.file-der", ca::FILE_DER);
    SUBJECT_STRING_TYPE = must("bgpsec.subject-string-type", "A router's commonName is a PrintableString or a UTF8String.").topic(topics::NAME_STRING_TYPE).both(RFC8209, "3.1.1").with(&[(RFC6487, "4.5"), PROFILE]);
    SUBJECT_FORM = should("bgpsec.subject-form", "A router's commonName is ROUTER- followed by eight hexadecimal digits, and its serialNumber is eight hexadecimal digits.").both(RFC8209, "3.1.1");
    KEY_SUPPORTED = must("bgpsec.key-supported", "A validator supports id-ecPublicKey with the named curve secp256r1, in the uncompressed form.").both(RFC8608, "3.1").with(&[(RFC5480, "2.1"), (RFC5480, "2.2")]).binds_validators();
    KEY_ALGORITHM = must("bgpsec.key-algorithm", "The algorithm of a router's public key is id-ecPublicKey.").topic(topics::ROUTER_PUBLIC_KEY).both(RFC8608, "3.1.1").with(&[VALIDATION]);
    KEY_PARAMETERS = must("bgpsec.key-parameters", "The parameters of the key are present, and are the OID of a named curve.").topic(topics::ROUTER_PUBLIC_KEY).both(RFC5480, "2.1.1").with(&[(RFC8608, "3.1.1"), VALIDATION]);
    KEY_CURVE = must("bgpsec.key-curve", "The named curve is secp256r1.").topic(topics::ROUTER_PUBLIC_KEY).both(RFC8608, "3.1.1").with(&[(RFC8608, "3.1"), VALIDATION]);
    KEY_FIRST_OCTET = must("bgpsec.key-first-octet", "The first octet of the key is 2, 3 or 4, so the hybrid form is not used.").topic(topics::ROUTER_PUBLIC_KEY).both(RFC5480, "2.2");
    KEY_UNCOMPRESSED = must("bgpsec.key-uncompressed", "The key is in the uncompressed form.").topic(topics::ROUTER_PUBLIC_KEY).both(RFC8608, "3.1").with(&[VALIDATION]);
    KEY_LENGTH = must("bgpsec.key-length", "The key is a P-256 ECPoint: one leading octet and two coordinates of 32 octets each.").topic(topics::ROUTER_PUBLIC_KEY).both(RFC8608, "3.1.1").with(&[(RFC5480, "2.2"), VALIDATION]);
    KEY_ON_CURVE = must("bgpsec.key-on-curve", "The key is a point on its curve.").both(RFC8608, "3.1")
        .tolerated("RFC 5480 §4 asks for this check without an RFC 2119 keyword, and does not say whether the relying party or the router performs it.");
    NO_ENCIPHERMENT = must("bgpsec.no-encipherment", "The Key Usage of an elliptic-curve key sets neither keyEncipherment nor dataEncipherment.").topic(topics::KEY_USAGE).both(RFC8813, "3").with(&[(RFC6487, "4.8.4"), PROFILE])
        .never_alone("An EE certificate may not set any bit other than digitalSignature.");
    EKU_PRESENT = must("bgpsec.eku-present", "A router certificate has Extended Key Usage.").topic(topics::ROUTER_PURPOSE).both(RFC8209, "3.1.3.2").with(&[VALIDATION]);
    EKU_ROUTER = must("bgpsec.eku-router", "Extended Key Usage includes id-kp-bgpsec-router. anyExtendedKeyUsage is not a substitute for it.").topic(topics::ROUTER_PURPOSE).both(RFC8209, "3.1.3.2").with(&[VALIDATION]);
    EKU_NOT_CRITICAL = must("bgpsec.eku-not-critical", "Extended Key Usage is not critical.").topic(topics::CRITICALITY).both(RFC6487, "4.8.5").with(&[(RFC8209, "3.1.3.2"), PROFILE]);
    NO_OTHER_PURPOSE = must("bgpsec.no-other-purpose", "Extended Key Usage has only purposes that a Standards Track RFC permits in the RPKI. The only such purpose is id-kp-bgpsec-router.").both(RFC6487, "4.8.5")
        .tolerated("RFC 8209 §3.1.3.2 expects additional purposes, and lets routers ignore them. Nothing tells a relying party which of the two RFCs to follow.");
    NO_SIA = must("bgpsec.no-sia", "A router certificate has no Subject Information Access.").topic(topics::ROUTER_EXTENSIONS).both(RFC8209, "3.1.3.3").with(&[VALIDATION]);
    NO_IP_EXTENSION = must("bgpsec.no-ip-extension", "A router certificate has no IP extension.").topic(topics::ROUTER_EXTENSIONS).both(RFC8209, "3.1.3.4").with(&[VALIDATION]);
    AS_EXTENSION = must("bgpsec.as-extension", "A router certificate has an AS extension.").topic(topics::ROUTER_ASNS).both(RFC8209, "3.1.3.5").with(&[VALIDATION]);
    NO_INHERIT = must("bgpsec.no-inherit", "The AS extension of a router certificate does not use inherit.").topic(topics::ROUTER_ASNS).both(RFC8209, "3.1.3.5").with(&[VALIDATION]);
    ONE_OR_MORE_ASNS = must("bgpsec.one-or-more-asns", "The AS extension of a router certificate lists at least one AS number.").topic(topics::ROUTER_ASNS).both(RFC8209, "3.1.3.5").with(&[VALIDATION])
        .never_alone("No certificate may have an empty AS extension.");
    SEVERAL_ASNS = must("bgpsec.several-asns", "A router certificate may list several AS numbers and ranges, and its key is valid for each.").both(RFC8209, "3.1.3.5").with(&[(RFC8209, "5")]).binds_validators();
    EACH_CERTIFICATE = must("bgpsec.each-certificate", "The key of every valid router certificate is output, even if another certificate has the same key or AS number.").both(RFC8209, "3.3").with(&[(RFC8209, "5"), (RFC8210, "5.10")]).binds_validators();
    REQUEST = must("bgpsec.request", "A CA follows the router certificate profile, whatever the certificate request asks for.").both(RFC8209, "3.2")
        .untestable("A relying party never sees a certificate request.");
    FILE_EXTENSION = must("bgpsec.file-extension", "A router certificate is published in a .cer file.").both(RFC8209, "3.4")
        .untestable("The rule applies to the repository. A file with another extension is treated as another type, which that type's cases test.");
    ALGORITHM_SUITE = must("bgpsec.algorithm-suite", "BGPsec UPDATE messages and certificate requests use an assigned algorithm, which is ECDSA with P-256 and SHA-256.").both(RFC8608, "2").with(&[(RFC8608, "4")])
        .untestable("A relying party sees neither. The certificate itself is signed with RSA, as ee.signature-algorithm requires.");
    KEY_AGREEMENT = must("bgpsec.key-agreement", "An id-ecDH or id-ecMQV key has parameters, and a Key Usage for key agreement.").both(RFC5480, "2.1.2").with(&[(RFC5480, "3"), (RFC8813, "3")])
        .untestable("A router key never uses these algorithms, because bgpsec.key-algorithm forbids them.");
}
