//! The ASN.1 modules, as far as it takes to name fields and show their values.

use self::Shape::*;
use crate::encoding::asn1::tag::{self, constructed, primitive};

#[derive(Clone, Copy)]
pub enum Shape {
    /// Shown by its tag alone.
    Any,
    Sequence(&'static [Slot]),
    /// A SEQUENCE OF or SET OF, whose elements take the first slot that fits.
    ListOf(&'static [Slot]),
    Explicit(&'static Slot),
    /// An OCTET STRING or BIT STRING that holds an encoded value, whose slot the OID before it selects.
    Encapsulated,
    /// On one line, unless there is something to remark on.
    Inline(&'static Shape),
    /// Named after the OID that it starts with.
    Identified(&'static Shape),
    /// An INTEGER under an implicit tag.
    Number,
    /// A string under an implicit tag.
    Text,
    Hex,
    /// A signature, digest or hash, which changes whenever anything that it covers does.
    Derived,
    /// A key identifier, or else whatever stands in its place, by its tag.
    SignerId,
    Afi,
    Prefix,
    RangeMin,
    RangeMax,
    KeyUsage,
}

/// A field: its name, the tag that it must have (0 for any), whether it may be left out, and its shape.
#[derive(Clone, Copy)]
pub struct Slot(pub &'static str, pub u8, pub bool, pub Shape);

pub const ANY_TAG: u8 = 0;
/// Stands for UTCTime and GeneralizedTime.
pub const TIME: u8 = tag::UTC_TIME;

const fn field(name: &'static str, tag: u8, shape: Shape) -> Slot {
    Slot(name, tag, false, shape)
}

const fn optional(name: &'static str, tag: u8, shape: Shape) -> Slot {
    Slot(name, tag, true, shape)
}

const fn sequence(name: &'static str, slots: &'static [Slot]) -> Slot {
    field(name, tag::SEQUENCE, Sequence(slots))
}

const fn list(name: &'static str, slots: &'static [Slot]) -> Slot {
    field(name, tag::SEQUENCE, ListOf(slots))
}

const fn integer(name: &'static str) -> Slot {
    field(name, tag::INTEGER, Any)
}

const fn oid(name: &'static str) -> Slot {
    field(name, tag::OID, Any)
}

const fn algorithm(name: &'static str) -> Slot {
    field(
        name,
        tag::SEQUENCE,
        Inline(&const { Sequence(&const { [oid("algorithm"), optional("parameters", ANY_TAG, Any)] }) }),
    )
}

const NAME_ATTRIBUTE: Slot =
    field("attribute", tag::SEQUENCE, Identified(&Inline(&Sequence(&[oid("type"), field("value", ANY_TAG, Any)]))));
const NAME: Shape = ListOf(&[field("set", tag::SET, ListOf(&[NAME_ATTRIBUTE]))]);
const URI: Slot = optional("uri", primitive(6), Text);
const DNS_NAME: Slot = optional("dNSName", primitive(2), Text);
const IP_ADDRESS: Slot = optional("iPAddress", primitive(7), Hex);
const DIRECTORY_NAME: Slot = optional("directoryName", constructed(4), Explicit(&field("name", tag::SEQUENCE, NAME)));
const GENERAL_NAMES: &[Slot] = &[URI, DNS_NAME, IP_ADDRESS, DIRECTORY_NAME];
const EXTENSIONS: Slot = list(
    "extensions",
    &[field(
        "extension",
        tag::SEQUENCE,
        Identified(&Sequence(&[
            oid("extnID"),
            optional("critical", tag::BOOLEAN, Any),
            field("value", tag::OCTET_STRING, Encapsulated),
        ])),
    )],
);

pub const KEY_INFO: Slot = sequence(
    "subjectPublicKeyInfo",
    &[algorithm("algorithm"), field("subjectPublicKey", tag::BIT_STRING, Encapsulated)],
);

pub const CERTIFICATE: Slot = sequence(
    "certificate",
    &[
        sequence(
            "tbsCertificate",
            &[
                optional("version", constructed(0), Explicit(&integer("version"))),
                field("serialNumber", tag::INTEGER, Hex),
                algorithm("signature"),
                field("issuer", tag::SEQUENCE, NAME),
                sequence("validity", &[field("notBefore", TIME, Any), field("notAfter", TIME, Any)]),
                field("subject", tag::SEQUENCE, NAME),
                KEY_INFO,
                optional("issuerUniqueID", primitive(1), Hex),
                optional("subjectUniqueID", primitive(2), Hex),
                optional("extensions", constructed(3), Explicit(&EXTENSIONS)),
            ],
        ),
        algorithm("signatureAlgorithm"),
        field("signatureValue", tag::BIT_STRING, Derived),
    ],
);

pub const CRL: Slot = sequence(
    "crl",
    &[
        sequence(
            "tbsCertList",
            &[
                optional("version", tag::INTEGER, Any),
                algorithm("signature"),
                field("issuer", tag::SEQUENCE, NAME),
                field("thisUpdate", TIME, Any),
                optional("nextUpdate", TIME, Any),
                optional(
                    "revokedCertificates",
                    tag::SEQUENCE,
                    ListOf(&[field(
                        "revoked",
                        tag::SEQUENCE,
                        Inline(&Sequence(&[
                            field("serialNumber", tag::INTEGER, Hex),
                            field("revocationDate", TIME, Any),
                            optional("crlEntryExtensions", tag::SEQUENCE, EXTENSIONS.3),
                        ])),
                    )]),
                ),
                optional("extensions", constructed(0), Explicit(&EXTENSIONS)),
            ],
        ),
        algorithm("signatureAlgorithm"),
        field("signatureValue", tag::BIT_STRING, Derived),
    ],
);

const ATTRIBUTE_VALUES: Shape =
    ListOf(&[optional("value", tag::OCTET_STRING, Derived), optional("value", ANY_TAG, Any)]);
const ATTRIBUTES: Shape = ListOf(&[field(
    "attribute",
    tag::SEQUENCE,
    Identified(&Inline(&Sequence(&[oid("attrType"), field("attrValues", tag::SET, ATTRIBUTE_VALUES)]))),
)]);

const SIGNER: Slot = sequence(
    "signerInfo",
    &[
        integer("version"),
        field("sid", ANY_TAG, SignerId),
        algorithm("digestAlgorithm"),
        optional("signedAttrs", constructed(0), ATTRIBUTES),
        algorithm("signatureAlgorithm"),
        field("signature", tag::OCTET_STRING, Derived),
        optional("unsignedAttrs", constructed(1), ATTRIBUTES),
    ],
);

pub const SIGNED_OBJECT: Slot = sequence(
    "contentInfo",
    &[
        oid("contentType"),
        field(
            "signedData",
            constructed(0),
            Explicit(&sequence(
                "signedData",
                &[
                    integer("version"),
                    field("digestAlgorithms", tag::SET, ListOf(&[algorithm("digestAlgorithm")])),
                    sequence(
                        "encapContentInfo",
                        &[
                            oid("eContentType"),
                            optional(
                                "eContent",
                                constructed(0),
                                Explicit(&field("eContent", tag::OCTET_STRING, Encapsulated)),
                            ),
                        ],
                    ),
                    optional("certificates", constructed(0), ListOf(&[CERTIFICATE])),
                    optional("crls", constructed(1), ListOf(&[CRL])),
                    field("signerInfos", tag::SET, ListOf(&[SIGNER])),
                ],
            )),
        ),
    ],
);

const VERSION: Slot = optional("version", constructed(0), Explicit(&integer("version")));
const IMPLICIT_VERSION: Slot = optional("version (implicit tag)", primitive(0), Number);
const LABEL: Slot = field("label", tag::IA5_STRING, Any);
const MEMBERS: &[Slot] =
    &[integer("id"), field("pointer", tag::SEQUENCE, Inline(&Sequence(&[integer("asID"), LABEL])))];

pub const ROA: Slot = sequence(
    "RouteOriginAttestation",
    &[
        VERSION,
        IMPLICIT_VERSION,
        integer("asID"),
        list(
            "ipAddrBlocks",
            &[sequence(
                "family",
                &[
                    field("addressFamily", tag::OCTET_STRING, Afi),
                    list(
                        "addresses",
                        &[sequence(
                            "entry",
                            &[field("address", tag::BIT_STRING, Prefix), optional("maxLength", tag::INTEGER, Any)],
                        )],
                    ),
                ],
            )],
        ),
    ],
);

pub const ASPA: Slot = sequence(
    "ASProviderAttestation",
    &[
        VERSION,
        IMPLICIT_VERSION,
        integer("customerASID"),
        list(
            "providers",
            &[
                integer("provider"),
                sequence("provider", &[integer("providerASID"), optional("afiLimit", tag::OCTET_STRING, Afi)]),
            ],
        ),
    ],
);

pub const GROUP: Slot = sequence(
    "RpkiSignedGrouping",
    &[
        VERSION,
        IMPLICIT_VERSION,
        integer("asID"),
        LABEL,
        optional("referenceable", tag::BOOLEAN, Any),
        list("members", MEMBERS),
    ],
);

pub const LISTING: Slot = sequence(
    "RpkiSignedGroupingOptOut",
    &[VERSION, IMPLICIT_VERSION, integer("asID"), optional("label", tag::IA5_STRING, Any), list("optOut", MEMBERS)],
);

const MANIFEST: Slot = sequence(
    "Manifest",
    &[
        VERSION,
        integer("manifestNumber"),
        field("thisUpdate", TIME, Any),
        field("nextUpdate", TIME, Any),
        oid("fileHashAlg"),
        list(
            "fileList",
            &[sequence("entry", &[field("file", tag::IA5_STRING, Any), field("hash", tag::BIT_STRING, Derived)])],
        ),
    ],
);

const RSA_KEY: Slot = sequence("RSAPublicKey", &[field("modulus", tag::INTEGER, Hex), integer("publicExponent")]);
const ACCESS: Slot = list(
    "access",
    &[field(
        "description",
        tag::SEQUENCE,
        Identified(&Inline(&Sequence(&[oid("accessMethod"), URI, DNS_NAME, IP_ADDRESS, DIRECTORY_NAME]))),
    )],
);
const ADDRESS_RANGE: Shape =
    Inline(&Sequence(&[field("min", tag::BIT_STRING, RangeMin), field("max", tag::BIT_STRING, RangeMax)]));
const IP_BLOCKS: Slot = list(
    "IPAddrBlocks",
    &[sequence(
        "family",
        &[
            field("addressFamily", tag::OCTET_STRING, Afi),
            optional("inherit", tag::NULL, Any),
            optional(
                "addressesOrRanges",
                tag::SEQUENCE,
                ListOf(&[field("prefix", tag::BIT_STRING, Prefix), field("range", tag::SEQUENCE, ADDRESS_RANGE)]),
            ),
        ],
    )],
);
const AS_CHOICE: Shape = Sequence(&[
    optional("inherit", tag::NULL, Any),
    optional(
        "asIdsOrRanges",
        tag::SEQUENCE,
        ListOf(&[integer("id"), field("range", tag::SEQUENCE, Inline(&Sequence(&[integer("min"), integer("max")])))]),
    ),
]);
const DISTRIBUTION_POINTS: Slot = list(
    "points",
    &[sequence(
        "point",
        &[
            optional(
                "distributionPoint",
                constructed(0),
                Sequence(&[
                    optional("fullName", constructed(0), ListOf(GENERAL_NAMES)),
                    optional("nameRelativeToCRLIssuer", constructed(1), ListOf(&[NAME_ATTRIBUTE])),
                ]),
            ),
            optional("reasons", primitive(1), Hex),
            optional("cRLIssuer", constructed(2), ListOf(GENERAL_NAMES)),
        ],
    )],
);
const AUTHORITY_KEY: Slot = sequence(
    "AuthorityKeyIdentifier",
    &[
        optional("keyIdentifier", primitive(0), Hex),
        optional("authorityCertIssuer", constructed(1), ListOf(GENERAL_NAMES)),
        optional("authorityCertSerialNumber", primitive(2), Hex),
    ],
);
const QUALIFIER: Slot =
    field("qualifier", tag::SEQUENCE, Identified(&Inline(&Sequence(&[oid("id"), field("qualifier", ANY_TAG, Any)]))));
const AS_IDENTIFIERS: Slot = sequence(
    "ASIdentifiers",
    &[optional("asnum", constructed(0), AS_CHOICE), optional("rdi", constructed(1), AS_CHOICE)],
);
const BASIC_CONSTRAINTS: Slot = sequence(
    "BasicConstraints",
    &[optional("cA", tag::BOOLEAN, Any), optional("pathLenConstraint", tag::INTEGER, Any)],
);
const POLICIES: Slot =
    list("policies", &[sequence("policy", &[oid("id"), optional("qualifiers", tag::SEQUENCE, ListOf(&[QUALIFIER]))])]);

/// Each OID that the RPKI uses, with its name and the value that goes with it.
pub const OIDS: &[(&str, &str, Option<Slot>)] = &[
    ("1.2.840.113549.1.1.1", "rsaEncryption", Some(RSA_KEY)),
    ("1.2.840.113549.1.1.11", "sha256WithRSAEncryption", Some(RSA_KEY)),
    ("1.2.840.113549.1.9.3", "contentType", None),
    ("1.2.840.113549.1.9.4", "messageDigest", None),
    ("1.2.840.113549.1.9.5", "signingTime", None),
    ("1.2.840.113549.1.9.16.2.46", "binarySigningTime", None),
    ("1.2.840.113549.1.9.16.1.24", "routeOriginAuthz", Some(ROA)),
    ("1.2.840.113549.1.9.16.1.26", "rpkiManifest", Some(MANIFEST)),
    ("1.2.840.113549.1.9.16.1.49", "ASPA", Some(ASPA)),
    ("1.3.6.1.5.5.7.1.1", "authorityInfoAccess", Some(ACCESS)),
    ("1.3.6.1.5.5.7.1.7", "ipAddrBlocks", Some(IP_BLOCKS)),
    ("1.3.6.1.5.5.7.1.8", "autonomousSysIds", Some(AS_IDENTIFIERS)),
    ("1.3.6.1.5.5.7.1.11", "subjectInfoAccess", Some(ACCESS)),
    ("1.3.6.1.5.5.7.14.2", "ipAddr-asNumber", None),
    ("1.3.6.1.5.5.7.48.2", "caIssuers", None),
    ("1.3.6.1.5.5.7.48.5", "caRepository", None),
    ("1.3.6.1.5.5.7.48.10", "rpkiManifest", None),
    ("1.3.6.1.5.5.7.48.11", "signedObject", None),
    ("1.3.6.1.5.5.7.48.13", "rpkiNotify", None),
    ("2.5.4.3", "commonName", None),
    ("2.5.4.5", "serialNumber", None),
    ("2.5.29.14", "subjectKeyIdentifier", Some(field("keyIdentifier", tag::OCTET_STRING, Hex))),
    ("2.5.29.15", "keyUsage", Some(field("bits", tag::BIT_STRING, KeyUsage))),
    ("2.5.29.19", "basicConstraints", Some(BASIC_CONSTRAINTS)),
    ("2.5.29.20", "cRLNumber", Some(integer("number"))),
    ("2.5.29.31", "cRLDistributionPoints", Some(DISTRIBUTION_POINTS)),
    ("2.5.29.32", "certificatePolicies", Some(POLICIES)),
    ("2.5.29.35", "authorityKeyIdentifier", Some(AUTHORITY_KEY)),
];
