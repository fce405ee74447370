//! Tells apart the forms of one clause. A validator may check a rule in one part of an object and miss it in another,
//! and a case for the first must not hide the second.

/// Where an edit breaks a clause, if the clause holds for several files or for many parts of one.
pub fn place(clause: &str, path: &str) -> Option<String> {
    let (file, rest) = path.split_once('.').unwrap_or((path, ""));
    let within = match file {
        "manifest" => place_in_object(clause, rest).map(|place| format!("manifest.{place}")),
        // Their parts are those of an EE certificate.
        "ca" | "crl" => place_in_object(clause, format!("ee.{rest}").trim_end_matches('.'))
            .map(|place| place.replacen("ee", file, 1)),
        _ => return place_in_object(clause, path),
    };
    within.or_else(|| (!clause.starts_with(file)).then(|| file.into()))
}

fn place_in_object(clause: &str, path: &str) -> Option<String> {
    let parts: Vec<&str> = path.split('.').collect();
    if clause.ends_with(".no-trailing-bytes") {
        Some(contained_layer(&parts).into())
    } else if clause.starts_with("der.") || clause.ends_with(".der") {
        Some(layer(&parts).into())
    } else if clause.ends_with("syntax") {
        Some(field(&parts))
    } else {
        None
    }
}

/// The rules of DER are the decoder's, and each of these parts is decoded, or encoded again, on its own.
fn layer(parts: &[&str]) -> &'static str {
    match parts {
        ["content", ..] => "content",
        ["ee", "extensions", _, "value", ..] => "ee.extensions",
        ["ee", "key", "rsa", ..] => "ee.key",
        ["ee", ..] => "ee",
        ["signer", "attributes", ..] => "signer.attributes",
        _ => "cms",
    }
}

/// Bytes trail a value whether they are put after it or at the end of the string that holds it.
fn contained_layer(parts: &[&str]) -> &'static str {
    match parts {
        ["cms", "encap", "octets"] => "content",
        ["ee", "extensions", _, "wrapper"] => "ee.extensions",
        ["ee", "key", "key_bits"] => "ee.key",
        _ => layer(parts),
    }
}

/// Each field, extension and attribute has a syntax of its own.
fn field(parts: &[&str]) -> String {
    let depth = if matches!(parts, [_, "extensions" | "attributes", ..]) { 3 } else { 2 };
    parts[..depth.min(parts.len())].join(".")
}

pub fn without_indexes(path: &str) -> String {
    path.split('.').map(|part| if part.parse::<usize>().is_ok() { "n" } else { part }).collect::<Vec<&str>>().join(".")
}

#[test]
fn only_clauses_of_many_parts_have_a_place() {
    for (clause, path, expected) in [
        ("der.minimal-length", "ee.extensions.sia.value.0", Some("ee.extensions")),
        ("der.minimal-length", "ee.extensions.sia.wrapper", Some("ee")),
        ("der.no-trailing-bytes", "ee.extensions.sia.wrapper", Some("ee.extensions")),
        ("der.minimal-length", "signer.version", Some("cms")),
        ("ee.extension-syntax", "ee.extensions.sia.value.0", Some("ee.extensions.sia")),
        ("ee.syntax", "ee.subject.common_name.value", Some("ee.subject")),
        ("cms.syntax", "signer", Some("signer")),
        ("cms.version", "cms.version", None),
        ("cms.version", "manifest.cms.version", Some("manifest")),
        ("der.minimal-length", "manifest.ee.serial", Some("manifest.ee")),
        ("crl.der", "crl.extensions.aki.value", Some("crl.extensions")),
        ("ca.no-trailing-bytes", "ca.key.key_bits", Some("ca.key")),
        ("ca.der", "ca.serial", Some("ca")),
        ("crl.version", "crl.version", None),
    ] {
        assert_eq!(place(clause, path).as_deref(), expected, "{clause} {path}");
    }
}
