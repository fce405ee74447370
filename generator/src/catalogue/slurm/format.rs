//! The outline of a SLURM file: RFC 8416 sections 3.1 and 3.2.

use super::notation::Entries::*;
use super::notation::File;
use crate::catalogue::vocabulary::*;

const VERSION: &str = r#""slurmVersion": 1"#;
const NO_KEY_FILTERS: &str = r#""bgpsecFilters": []"#;

pub fn add(list: &mut List) {
    valid_forms(list);
    json(&mut list.prefixed("json"));
    version(&mut list.prefixed("version"));
    members(&mut list.prefixed("member"));
}

fn valid_forms(list: &mut List) {
    list.add("empty-lists", "The SLURM file has no filters and no assertions, as in figure 2 of RFC 8416.")
        .slurm([File::empty()])
        .exercises(slurm::MEMBERS);
    list.add("version-last", "slurmVersion is the last member of the SLURM file.")
        .slurm([File::plain()
            .replacing("  \"slurmVersion\": 1,\n", "")
            .replacing("  }\n}\n", "  },\n  \"slurmVersion\": 1\n}\n")])
        .exercises(slurm::ANY_JSON);
    list.add(
        "escapes",
        "The SLURM file has \\u escapes in a member name and a comment, non-ASCII characters in the comment, and CRLF \
         line endings.",
    )
    .slurm([File::plain()
        .replacing(r#""asn""#, r#""\u0061sn""#)
        .replacing("Plain filter", r#"Filtre simple, \"défini\" ici \ud83d\ude00"#)
        .rewritten(|text| text.replace('\n', "\r\n"))])
    .exercises(slurm::ANY_JSON);
    list.add("without-comments", "The SLURM file's filter and assertion have no comment.")
        .slurm([File::plain()
            .replacing(r#", "comment": "Plain filter""#, "")
            .replacing(r#", "comment": "Plain assertion""#, "")])
        .exercises(slurm::COMMENT)
        .because("RFC 8416 recommends a comment but does not require one, and requires every entry to be applied.");
    list.add("byte-order-mark", "The SLURM file begins with a UTF-8 byte order mark.")
        .slurm([File::plain().rewritten(|text| format!("\u{feff}{text}"))])
        .violates(slurm::UTF_8);
}

fn json(list: &mut List) {
    let plain = File::plain;
    for (name, description, file) in [
        ("empty-file", "The SLURM file is empty.", plain().rewritten(|_| String::new())),
        ("cut-short", "The SLURM file is missing its last closing brace.", plain().replacing("  }\n}\n", "  }\n")),
        (
            "two-objects",
            "The SLURM file has a second JSON object after the first.",
            plain().rewritten(|text| text + "{}\n"),
        ),
        (
            "trailing-comma",
            "The SLURM file has a trailing comma after its last filter.",
            plain().replacing("filter\" }", "filter\" },"),
        ),
        (
            "array",
            "The SLURM file's top-level object is wrapped in an array.",
            plain().rewritten(|text| format!("[{text}]")),
        ),
    ] {
        list.add(name, description).slurm([file]).violates(slurm::JSON);
    }
}

fn version(list: &mut List) {
    for (name, what, new) in [
        ("0", "is 0", r#""slurmVersion": 0"#),
        ("3", "is 3, which no specification defines", r#""slurmVersion": 3"#),
        ("as-string", "is the string \"1\"", r#""slurmVersion": "1""#),
    ] {
        list.add(name, format!("slurmVersion {what}."))
            .slurm([File::plain().replacing(VERSION, new)])
            .violates(slurm::VERSION);
    }
    list.add("absent", "The SLURM file has no slurmVersion.")
        .slurm([File::plain().replacing("  \"slurmVersion\": 1,\n", "")])
        .violates(slurm::VERSION);
    list.add("with-fraction", "slurmVersion is written as 1.0.")
        .slurm([File::plain().replacing(VERSION, r#""slurmVersion": 1.0"#)])
        .violates(slurm::PLAIN_NUMBERS);
}

fn members(list: &mut List) {
    let plain = File::plain;
    list.add("unknown", "The SLURM file's top-level object has an unknown member.")
        .slurm([plain().replacing(VERSION, r#""slurmVersion": 1, "slurmTarget": []"#)])
        .violates(slurm::NO_OTHER_MEMBERS);
    list.add("of-version-2", "A version 1 SLURM file has an empty aspaFilters array, which only version 2 defines.")
        .slurm([plain().replacing(NO_KEY_FILTERS, r#""bgpsecFilters": [], "aspaFilters": []"#)])
        .violates(slurm::NO_OTHER_MEMBERS);
    let only_filters = |text: String| format!("{}\n}}\n", &text[..text.find(",\n  \"locally").unwrap_or_default()]);
    for (name, description, file) in [
        ("assertions-absent", "The SLURM file has no locallyAddedAssertions.", plain().rewritten(only_filters)),
        (
            "key-filters-absent",
            "The SLURM file has no bgpsecFilters.",
            plain().replacing(",\n    \"bgpsecFilters\": []", ""),
        ),
        (
            "key-assertions-absent",
            "The SLURM file has no bgpsecAssertions.",
            plain().replacing(",\n    \"bgpsecAssertions\": []", ""),
        ),
        (
            "repeated",
            "The SLURM file has bgpsecFilters twice.",
            plain().replacing(NO_KEY_FILTERS, r#""bgpsecFilters": [], "bgpsecFilters": []"#),
        ),
        (
            "list-null",
            "The SLURM file's bgpsecFilters is null.",
            plain().replacing(NO_KEY_FILTERS, r#""bgpsecFilters": null"#),
        ),
        (
            "entry-null",
            "The SLURM file's prefixFilters array contains a null.",
            plain().with_element(PrefixFilters, "null"),
        ),
    ] {
        list.add(name, description).slurm([file]).violates(slurm::MEMBERS);
    }
}
