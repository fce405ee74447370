//! The extensions of the EE certificate: RFC 6487 section 4.8, RFC 7318.

use const_oid::ObjectIdentifier;
use const_oid::db::{rfc4519, rfc5280, rfc5912};

use super::vocabulary::*;
use crate::objects::certificate::{
    RPKI_MANIFEST, RPKI_NOTIFY, SIGNED_OBJECT, access, extension, name, name_attribute, serial,
};
use crate::tree::Node;

const RECONSIDERED_POLICY: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.14.3");
const BGPSEC_ROUTER: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.3.30");

pub fn add(cases: &mut Cases) {
    required(cases);
    forbidden(cases);
    key_identifiers(cases);
    key_usage(cases);
    distribution_points(cases);
    authority_access(cases);
    subject_access(cases);
    schemes(cases);
    policies(cases);
}

fn http(file: &str) -> Node {
    uri(format!("http://rpki.test/{file}"))
}

fn dns_name() -> Node {
    string(tag::primitive(2), "rpki.test")
}

/// Adds cases that each make one edit within an extension's value.
fn within<const N: usize>(
    cases: &mut Cases,
    node: &str,
    title: &str,
    faults: [(&str, &str, &str, Op, &[&'static Clause]); N],
) {
    for (name, what, part, op, clauses) in faults {
        cases
            .add(format!("ee-{}-{name}", node.replace('_', "-")), format!("{title} {what}."))
            .edit(format!("ee.extensions.{node}.value{part}"), op)
            .violates_all(clauses);
    }
}

/// A node, a title, the clauses if it is absent, whether it is critical, and the clauses on that and on its syntax.
type Required = (&'static str, &'static str, &'static [&'static Clause], bool, &'static Clause, &'static Clause);

fn required(cases: &mut Cases) {
    let resources = match cases.kind {
        Kind::Roa => ("ip", "The IP extension", &[][..], true, ee::IP_CRITICAL, ip::SYNTAX),
        _ => ("as", "The AS extension", &[][..], true, ee::AS_CRITICAL, asid::SYNTAX),
    };
    let extensions: [Required; 8] = [
        (
            "ski",
            "The Subject Key Identifier",
            &[ee::SKI_PRESENT, cms::SID],
            false,
            ee::SKI_NOT_CRITICAL,
            ee::EXTENSION_SYNTAX,
        ),
        ("aki", "The Authority Key Identifier", &[ee::AKI_PRESENT], false, ee::AKI_NOT_CRITICAL, ee::EXTENSION_SYNTAX),
        ("key_usage", "Key Usage", &[ee::KEY_USAGE_PRESENT], true, ee::KEY_USAGE_CRITICAL, ee::EXTENSION_SYNTAX),
        ("crldp", "CRL Distribution Points", &[ee::CRLDP_PRESENT], false, ee::CRLDP_NOT_CRITICAL, ee::EXTENSION_SYNTAX),
        ("aia", "Authority Information Access", &[ee::AIA_PRESENT], false, ee::AIA_NOT_CRITICAL, ee::EXTENSION_SYNTAX),
        ("sia", "Subject Information Access", &[ee::SIA_PRESENT], false, ee::SIA_NOT_CRITICAL, ee::EXTENSION_SYNTAX),
        (
            "policies",
            "Certificate Policies",
            &[ee::POLICIES_PRESENT],
            true,
            ee::POLICIES_CRITICAL,
            ee::EXTENSION_SYNTAX,
        ),
        resources,
    ];
    for (node, title, if_absent, is_critical, criticality, syntax) in extensions {
        let (name, path) = (format!("ee-{}", node.replace('_', "-")), format!("ee.extensions.{node}"));
        // The files of each object type have the case of an absent resource extension.
        if !if_absent.is_empty() {
            cases
                .add(format!("{name}-absent"), format!("{title} is left out."))
                .edit(&path, Remove)
                .violates_all(if_absent);
        }
        cases
            .add(format!("{name}-repeated"), format!("{title} stands twice."))
            .edit(&path, Repeat)
            .violates(ee::EXTENSION_ONCE);
        let (word, op) = if is_critical { ("not critical", Remove) } else { ("critical", Replace(boolean(true))) };
        cases
            .add(format!("{name}-{}", word.replace(' ', "-")), format!("{title} is {word}."))
            .edit(format!("{path}.critical"), op)
            .violates(criticality);
        cases
            .add(format!("{name}-wrong-type"), format!("{title} has a NULL for its value."))
            .edit(format!("{path}.value"), Replace(null()))
            .violates(syntax);
    }
    cases
        .add("ee-extensions-reversed", "The extensions are in the opposite order, which nothing forbids.")
        .edit("ee.extensions", Reverse);
}

fn forbidden(cases: &mut Cases) {
    let basic = |fields: Vec<Node>, is_critical: bool| {
        extension(&rfc5280::ID_CE_BASIC_CONSTRAINTS, is_critical, sequence(fields))
    };
    let purpose = |id: &'static ObjectIdentifier, is_critical: bool| {
        extension(&rfc5280::ID_CE_EXT_KEY_USAGE, is_critical, sequence([oid(id)]))
    };
    let alternative_name =
        |is_critical: bool| extension(&rfc5280::ID_CE_SUBJECT_ALT_NAME, is_critical, sequence([dns_name()]));
    let extensions = [
        ("basic-constraints", "Basic Constraints, without cA", basic(Vec::new(), true), ee::NO_BASIC_CONSTRAINTS),
        (
            "basic-constraints-not-critical",
            "Basic Constraints, without cA and not critical",
            basic(Vec::new(), false),
            ee::NO_BASIC_CONSTRAINTS,
        ),
        (
            "basic-constraints-ca",
            "Basic Constraints with cA set",
            basic(vec![boolean(true)], true),
            ee::NO_BASIC_CONSTRAINTS,
        ),
        (
            "basic-constraints-path-length",
            "Basic Constraints with a path length",
            basic(vec![integer(0)], true),
            ee::NO_BASIC_CONSTRAINTS,
        ),
        (
            "extended-key-usage",
            "Extended Key Usage, for TLS servers",
            purpose(&rfc5280::ID_KP_SERVER_AUTH, false),
            ee::NO_EXTENDED_KEY_USAGE,
        ),
        (
            "extended-key-usage-router",
            "Extended Key Usage, for BGPsec routers",
            purpose(&BGPSEC_ROUTER, false),
            ee::NO_EXTENDED_KEY_USAGE,
        ),
        (
            "extended-key-usage-critical",
            "a critical Extended Key Usage",
            purpose(&rfc5280::ID_KP_SERVER_AUTH, true),
            ee::NO_EXTENDED_KEY_USAGE,
        ),
        (
            "unknown-extension",
            "an unknown extension that is not critical",
            extension(&UNKNOWN_OID, false, null()),
            ee::NO_OTHER_EXTENSIONS,
        ),
        (
            "unknown-extension-critical",
            "an unknown critical extension",
            extension(&UNKNOWN_OID, true, null()),
            ee::NO_UNKNOWN_CRITICAL,
        ),
        (
            "subject-alt-name",
            "a Subject Alternative Name that is not critical",
            alternative_name(false),
            ee::NO_OTHER_EXTENSIONS,
        ),
        (
            "subject-alt-name-critical",
            "a critical Subject Alternative Name, which X.509 libraries know and the profile excludes",
            alternative_name(true),
            ee::NO_UNKNOWN_CRITICAL,
        ),
    ];
    for (name, what, node, clause) in extensions {
        cases
            .add(format!("ee-{name}"), format!("The certificate has {what}."))
            .edit("ee.extensions", Push(node))
            .violates(clause);
    }
    cases
        .add("ee-marked-as-ca", "The certificate is marked as a CA's, by cA and keyCertSign.")
        .edit("ee.extensions", Push(basic(vec![boolean(true)], true)))
        .edit("ee.extensions.key_usage.value", Replace(bits(&[0x84], 6)))
        .violates_all(&[ee::NO_BASIC_CONSTRAINTS, ee::KEY_USAGE_BITS]);
}

fn key_identifiers(cases: &mut Cases) {
    for (name, what, op) in [
        ("differs", "differs from the key's hash in its last bit", Encode(Corrupt)),
        ("too-long", "has a zero octet before the key's hash", Encode(LeadingZero)),
    ] {
        cases
            .add(
                format!("ee-ski-{name}"),
                format!("The Subject Key Identifier {what}, and the signer identifier matches it."),
            )
            .edit("ee.extensions.ski.value", op.clone())
            .edit("signer.sid", op)
            .violates(ee::SKI_HASH);
    }
    within(
        cases,
        "aki",
        "The Authority Key Identifier",
        [
            ("without-key-id", "has no key identifier", ".key_id", Remove, &[ee::AKI_KEY_ID]),
            ("key-id-empty", "has an empty key identifier", ".key_id", Op::CLEAR, &[ee::AKI_KEY_ID]),
            ("key-id-too-long", "has a key identifier of 21 octets", ".key_id", Encode(LeadingZero), &[ee::AKI_KEY_ID]),
        ],
    );
    for (case, what, has_issuer, has_serial) in [
        ("issuer", "issuer", true, false),
        ("serial", "serial number", false, true),
        ("issuer-and-serial", "issuer and serial number", true, true),
    ] {
        cases
            .add(
                format!("ee-aki-with-{case}"),
                format!("The Authority Key Identifier also gives the {what} of the CA's certificate."),
            )
            .with(move |plan| {
                let issuer = has_issuer.then(|| explicit(1, explicit(4, name(&plan.parent_folder))));
                let serial = has_serial.then(|| serial(&plan.authorities[0].folder).tagged(tag::primitive(2)));
                issuer.into_iter().chain(serial).for_each(|field| plan.edit("ee.extensions.aki.value", Push(field)));
            })
            .violates(ee::AKI_NO_ISSUER);
    }
}

fn key_usage(cases: &mut Cases) {
    let usages: [(&str, &str, &[u8], usize); 8] = [
        ("no-bits", "sets no bit", &[], 0),
        ("only-non-repudiation", "sets nonRepudiation in place of digitalSignature", &[0x40], 2),
        ("of-ca", "sets keyCertSign and cRLSign in place of digitalSignature", &[0x06], 7),
        ("also-non-repudiation", "also sets nonRepudiation", &[0xc0], 2),
        ("also-cert-sign", "also sets keyCertSign", &[0x84], 6),
        ("also-crl-sign", "also sets cRLSign", &[0x82], 7),
        ("also-decipher-only", "also sets decipherOnly, which is in the second octet", &[0x80, 0x80], 9),
        ("also-undefined-bit", "also sets bit 32, far beyond the defined ones", &[0x80, 0, 0, 0, 0x80], 33),
    ];
    let faults = usages
        .map(|(name, what, bytes, length)| (name, what, "", Replace(bits(bytes, length)), &[ee::KEY_USAGE_BITS][..]));
    within(cases, "key_usage", "Key Usage", faults);
}

fn distribution_points(cases: &mut Cases) {
    let relative_name = set([name_attribute(&rfc4519::CN, "crl")]).tagged(tag::constructed(1));
    within(
        cases,
        "crldp",
        "CRL Distribution Points",
        [
            (
                "also-dns-name",
                "has a DNS name beside the rsync URI",
                ".0.full_name",
                Push(dns_name()),
                &[ee::CRLDP_URIS_ONLY],
            ),
            (
                "full-name-primitive",
                "has its fullName, a list, under a primitive tag",
                ".0.full_name",
                Retag(tag::primitive(0)),
                &[ee::EXTENSION_SYNTAX],
            ),
            ("no-point", "holds no distribution point", "", Op::CLEAR, &[ee::CRLDP_ONE_POINT]),
            ("two-points", "holds its distribution point twice", ".0", Repeat, &[ee::CRLDP_ONE_POINT]),
            ("unnamed", "has a distribution point without a name", ".0.name", Remove, &[ee::CRLDP_FULL_NAME]),
            (
                "relative-name",
                "has a nameRelativeToCRLIssuer",
                ".0.full_name",
                Replace(relative_name),
                &[ee::CRLDP_FULL_NAME],
            ),
            (
                "reasons",
                "has a reasons field, with every reason",
                ".0.reasons",
                Replace(bits(&[0x7f, 0x80], 9).tagged(tag::primitive(1))),
                &[ee::CRLDP_NO_REASONS],
            ),
        ],
    );
    cases.add("ee-crldp-uri-twice", "The distribution point has its rsync URI twice. The section allows more URIs, and speaks only of other access forms.")
        .edit("ee.extensions.crldp.value.0.full_name.0", Repeat)
        .undecided();
    cases
        .add("ee-crldp-crl-issuer", "CRL Distribution Points has a cRLIssuer, which names the CA.")
        .with(|plan| {
            plan.edit(
                "ee.extensions.crldp.value.0.crl_issuer",
                Replace(explicit(2, explicit(4, name(&plan.authorities[0].folder)))),
            )
        })
        .violates(ee::CRLDP_NO_CRL_ISSUER);
}

fn authority_access(cases: &mut Cases) {
    within(
        cases,
        "aia",
        "Authority Information Access",
        [
            ("dns-name", "has a DNS name in place of the URI", ".0.location", Replace(dns_name()), &[ee::AIA_RSYNC]),
            (
                "wrong-method",
                "has its rsync URI under id-ad-ocsp",
                ".0.method",
                Replace(oid(&rfc5280::ID_AD_OCSP)),
                &[ee::AIA_RSYNC],
            ),
            ("empty", "holds no access description", "", Op::CLEAR, &[ee::AIA_RSYNC]),
        ],
    );
    cases.add("ee-aia-uri-twice", "Authority Information Access has its rsync URI twice. The section asks for a single reference, and allows other URIs.")
        .edit("ee.extensions.aia.value.0", Repeat)
        .undecided();
    cases.add("ee-aia-also-ocsp", "Authority Information Access also names an OCSP responder. The section allows other URIs of the same object, and is silent on this.")
        .edit("ee.extensions.aia.value", Push(access(&rfc5280::ID_AD_OCSP, http("ocsp"))))
        .undecided();
    cases.add("ee-aia-also-unknown-method", "Authority Information Access repeats its URI under an unknown access method. The section allows \"other accessMethod URIs\", which may mean only other schemes.")
        .edit("ee.extensions.aia.value.0", Repeat)
        .edit("ee.extensions.aia.value.1.method", Replace(oid(&UNKNOWN_OID)))
        .undecided();
}

fn subject_access(cases: &mut Cases) {
    let elsewhere = || uri("rsync://mirror.rpki.test/repo/object");
    within(
        cases,
        "sia",
        "Subject Information Access",
        [
            ("dns-name", "has a DNS name in place of the URI", ".0.location", Replace(dns_name()), &[ee::SIA_RSYNC]),
            ("empty", "holds no access description", "", Op::CLEAR, &[ee::SIA_RSYNC]),
            (
                "wrong-method",
                "has its rsync URI under id-ad-rpkiManifest",
                ".0.method",
                Replace(oid(&RPKI_MANIFEST)),
                &[ee::SIA_RSYNC, ee::SIA_NO_OTHER_METHODS],
            ),
            (
                "control-character",
                "has a control character in its rsync URI",
                ".0.location",
                Extend(vec![5]),
                &[ee::URI_SYNTAX],
            ),
            (
                "not-ia5",
                "has a second URI with an octet above 127, which no IA5String can hold",
                "",
                Push(access(&SIGNED_OBJECT, http("é"))),
                &[ee::EXTENSION_SYNTAX],
            ),
            (
                "also-repository",
                "also has an id-ad-caRepository",
                "",
                Push(access(&rfc5280::ID_AD_CA_REPOSITORY, uri("rsync://rpki.test/repo/"))),
                &[ee::SIA_NO_OTHER_METHODS],
            ),
            (
                "also-unknown-method",
                "also has an unassigned access method",
                "",
                Push(access(&UNKNOWN_OID, elsewhere())),
                &[ee::SIA_NO_OTHER_METHODS],
            ),
            (
                "also-notify",
                "also has an id-ad-rpkiNotify",
                "",
                Push(access(&RPKI_NOTIFY, uri("https://rpki.test/notification.xml"))),
                &[ee::SIA_NO_NOTIFY],
            ),
        ],
    );
    let open = [
        (
            "two-rsync-uris",
            "has a second rsync URI. The section allows other access mechanisms, and is silent on the same one twice",
            "",
            Push(access(&SIGNED_OBJECT, elsewhere())),
        ),
        (
            "also-ip-address",
            "also locates the object by an IP address. The section speaks of further URIs only",
            "",
            Push(access(&SIGNED_OBJECT, primitive(tag::primitive(7), vec![192, 0, 2, 1]))),
        ),
        (
            "uri-twice",
            "has its rsync URI twice. The section allows other access mechanisms, and is silent on this",
            ".0",
            Repeat,
        ),
        (
            "question-mark",
            "has a question mark in its rsync URI. A URI may have one, and the object's own has none",
            ".0.location",
            Extend(b"?".into()),
        ),
        (
            "points-elsewhere",
            "gives another place than the object's. No validation step compares the two",
            ".0.location",
            Replace(elsewhere()),
        ),
    ];
    for (name, what, part, op) in open {
        cases
            .add(format!("ee-sia-{name}"), format!("Subject Information Access {what}."))
            .edit(format!("ee.extensions.sia.value{part}"), op)
            .undecided();
    }
}

/// Each further URI is a copy of the rsync URI under another scheme, since it must name the same file.
fn schemes(cases: &mut Cases) {
    let extensions = [
        ("crldp", "CRL", "value.0.full_name", "", ee::CRLDP_RSYNC),
        ("aia", "issuer", "value", ".location", ee::AIA_RSYNC),
        ("sia", "signed object", "value", ".location", ee::SIA_RSYNC),
    ];
    for (node, title, list, location, needs_rsync) in extensions {
        let first = format!("ee.extensions.{node}.{list}.0");
        let uri = |index: usize| format!("ee.extensions.{node}.{list}.{index}{location}");
        cases
            .add(
                format!("ee-{node}-other-schemes"),
                format!("The rsync URI of the {title} stands between an http and an ftp URI of the same file."),
            )
            .edit(&first, Repeat)
            .edit(&first, Repeat)
            .edit(uri(0), Scheme("http"))
            .edit(uri(2), Scheme("ftp"))
            .exercises(ee::FURTHER_URIS);
        for (name, place, index) in [("also-https", "after", 1), ("https-first", "before", 0)] {
            cases
                .add(
                    format!("ee-{node}-{name}"),
                    format!("An https URI of the same file stands {place} the rsync URI of the {title}."),
                )
                .edit(&first, Repeat)
                .edit(uri(index), Scheme("https"))
                .violates(ee::NO_HTTPS_URI);
        }
        cases
            .add(format!("ee-{node}-only-https"), format!("The {title} has an https URI and no rsync URI."))
            .edit(uri(0), Scheme("https"))
            .violates(needs_rsync);
        let description =
            format!("The URI of the {title} starts with Rsync. Schemes have no case, and RFC 6487 writes only rsync.");
        cases.add(format!("ee-{node}-scheme-capitalized"), description).edit(uri(0), Scheme("Rsync")).undecided();
    }
}

fn policies(cases: &mut Cases) {
    let cps = |file: &str| sequence([oid(&rfc5912::ID_QT_CPS), http(file).tagged(tag::IA5_STRING)]);
    let notice = sequence([oid(&rfc5912::ID_QT_UNOTICE), sequence([string(tag::UTF8_STRING, "For tests only")])]);
    within(
        cases,
        "policies",
        "Certificate Policies",
        [
            ("cps", "has a CPS pointer as its one qualifier", ".0.qualifiers", Replace(sequence([cps("cps")])), &[]),
            ("empty", "holds no policy", "", Op::CLEAR, &[ee::ONE_POLICY]),
            ("twice", "holds the RPKI's policy twice", ".0", Repeat, &[ee::ONE_POLICY]),
            (
                "also-another",
                "holds a second, unassigned policy",
                "",
                Push(sequence([oid(&UNKNOWN_OID)])),
                &[ee::ONE_POLICY, ee::POLICY_ID],
            ),
            ("unknown", "holds an unassigned policy", ".0.id", Replace(oid(&UNKNOWN_OID)), &[ee::POLICY_ID]),
            ("any", "holds anyPolicy", ".0.id", Replace(oid(&rfc5280::ANY_POLICY)), &[ee::POLICY_ID]),
            (
                "next-oid",
                "holds 1.3.6.1.5.5.7.14.3, with the resource extensions of RFC 3779",
                ".0.id",
                Replace(oid(&RECONSIDERED_POLICY)),
                &[ee::POLICY_ID],
            ),
        ],
    );
    let qualifiers = [
        ("two-qualifiers", "two CPS pointers", vec![cps("cps"), cps("cps2")], ee::ONE_QUALIFIER),
        ("user-notice", "a user notice as its qualifier", vec![notice], ee::QUALIFIER_CPS),
        ("qualifiers-empty", "an empty list of qualifiers, which the ASN.1 forbids", Vec::new(), ee::EXTENSION_SYNTAX),
    ];
    for (name, what, nodes, clause) in qualifiers {
        cases
            .like("ee-policies-cps", format!("ee-policies-{name}"), format!("The policy has {what}."))
            .edit("ee.extensions.policies.value.0.qualifiers", Replace(sequence(nodes)))
            .violates(clause);
    }
}
