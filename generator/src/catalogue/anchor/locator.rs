//! The TAL, and fetching from its URIs: RFC 8630 sections 2.2, 3 and 4.

use std::sync::Arc;

use super::steps::{accepted, doubtful, only_step};
use crate::case::{Held, Location, Scheme as By};
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    forms(list);
    incomplete(list);
    locations(list);
}

fn forms(list: &mut List) {
    let mut add = |name: &str, what: &str, is_valid: bool, rewrite: fn(&str) -> String| {
        let recipe = list.add(name, format!("The TAL {what}.")).scenario(move |scenario| {
            scenario.locator.rewrites.push(Arc::new(rewrite));
            if is_valid { accepted(scenario) } else { doubtful(scenario) }
        });
        _ = if is_valid { recipe.exercises(tal::FORMS) } else { recipe.violates(tal::LAYOUT) };
    };
    add("comments", "starts with three comments, one of them empty and one that looks like a URI", true, |text| {
        format!("# A comment\n#\n#rsync://rpki.test/repo/other.cer\n{text}")
    });
    add("comment-utf8", "starts with a comment that has non-ASCII characters", true, |text| {
        format!("# Zürich\n{text}")
    });
    add("crlf", "has a comment, and uses CRLF line endings", true, |text| {
        format!("# A comment\n{text}").replace('\n', "\r\n")
    });
    add("key-on-one-line", "has no line break in its key", true, |text| with_key_lines(text, usize::MAX));
    add("key-in-short-lines", "has a line break after every 7 characters of its key", true, |text| {
        with_key_lines(text, 7)
    });
    add("no-last-line-end", "has no line break after its key", true, |text| text.trim_end().into());
    add("no-empty-line", "has no empty line before its key", false, |text| text.replace("\n\n", "\n"));
    add("byte-order-mark", "starts with a byte order mark", false, |text| format!("\u{feff}{text}"));
    add("spaces-in-key", "has a space inside its key", false, |text| text.replacen("\nMIIB", "\nMI IB", 1));
}

/// No text says what follows from such a TAL. A validator may give up, and must not crash.
fn incomplete(list: &mut List) {
    let mut add = |name: &str, what: &str, clause: &'static Clause, rewrite: fn(&str, &str) -> String| {
        let whole = move |text: &str| text.split_once("\n\n").map(|(uris, key)| rewrite(uris, key)).unwrap_or_default();
        list.add(name, format!("The TAL {what}."))
            .scenario(move |scenario| {
                scenario.locator.rewrites.push(Arc::new(whole));
                let (step, taken) = only_step(scenario);
                step.permit(Possibility::nothing()).permit(taken);
            })
            .violates(clause)
            .check_advised();
    };
    add("no-uri", "has a comment and a key, but no URI", tal::URI_PRESENT, |_, key| format!("# A comment\n\n{key}"));
    add("no-key", "has a URI and the empty line, but no key", tal::KEY, |uris, _| format!("{uris}\n\n"));
    add("key-not-base64", "has a `!`, which is not Base64, before its key", tal::KEY, |uris, key| {
        format!("{uris}\n\n!{key}")
    });
    // The first 24 octets, which take 32 characters, lead up to the RSAPublicKey.
    add("key-not-spki", "has a bare RSAPublicKey instead of a subjectPublicKeyInfo", tal::KEY, |uris, key| {
        format!("{uris}\n\n{}", &key[32..])
    });
    add("key-with-trailing-bytes", "has three extra octets after its key", tal::KEY, |uris, key| {
        format!("{uris}\n\n{key}AAAA\n")
    });
}

fn with_key_lines(text: &str, length: usize) -> String {
    let (uris, key) = text.split_once("\n\n").expect("a TAL has an empty line");
    let key = key.replace('\n', "");
    let lines = key.as_bytes().chunks(length).map(|line| format!("{}\n", String::from_utf8_lossy(line)));
    format!("{uris}\n\n{}", lines.collect::<String>())
}

fn locations(list: &mut List) {
    let usual = Location::USUAL;
    let mirror = Location { path: "mirror/ta.cer", ..usual };
    let mut valid = |name: &str, description: &str, locations: [Location; 2]| {
        let scenario = move |scenario: &mut Scenario| {
            scenario.locator.locations = locations.into();
            accepted(scenario);
        };
        list.add(name, description).scenario(scenario).exercises(tal::FORMS);
    };
    valid("two-uris", "The TAL has two URIs, and the certificate is at both.", [mirror, usual]);
    let renamed = Location { path: "mirror/other-name.cer", ..usual };
    valid(
        "two-file-names",
        "The TAL has two URIs with different file names, and the certificate is at both.",
        [renamed, usual],
    );
    for (name, what, holds) in [
        ("missing", "points to a file that does not exist", Held::Nothing),
        ("other-key", "points to a certificate with a different key", Held::Stranger),
    ] {
        let list = &mut list.controlled_by("tal/two-uris");
        let recipe = list
            .add(format!("first-uri-{name}"), format!("The first of the TAL's two URIs {what}."))
            .scenario(move |scenario| {
                scenario.locator.locations = vec![Location { holds, ..mirror }, usual];
                let (step, taken) = only_step(scenario);
                step.permit(taken).permit(Possibility::nothing().against(tal::NEXT_URI));
            })
            .exercises(tal::NEXT_URI);
        _ = if holds == Held::Nothing { recipe.violates(ta::AVAILABLE) } else { recipe.undecided() };
    }
    list.controlled_by("tal/two-uris")
        .add("second-uri-folder", "The second of the TAL's two URIs points to a folder instead of a file.")
        .scenario(move |scenario| {
            scenario.locator.locations = vec![usual, Location { path: "ta/", holds: Held::Nothing, ..usual }];
            doubtful(scenario);
        })
        .violates(tal::URIS);
    let list = &mut list.fetched(Fetch::Rrdp);
    list.controlled_by("rrdp/valid")
        .add(
            "both-schemes",
            "The TAL has an rsync URI followed by an https URI, and the validator is configured to use only HTTPS.",
        )
        .scenario(move |scenario| {
            scenario.locator.locations = vec![Location { scheme: By::Rsync, ..usual }, usual];
            accepted(scenario);
        })
        .exercises(tal::FORMS);
    list.controlled_by("tal/both-schemes")
        .add("tls-other-name", "The TAL's only URI is on a server whose TLS certificate does not match its host name.")
        .scenario(move |scenario| {
            scenario.locator.locations = vec![Location { scheme: By::Misnamed, ..usual }];
            doubtful(scenario);
        })
        .violates(ta::TLS);
}
