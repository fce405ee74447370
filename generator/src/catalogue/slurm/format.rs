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
    list.add("empty-lists", "The file has no filter and no assertion, as in figure 2 of RFC 8416.")
        .slurm([File::empty()])
        .exercises(slurm::MEMBERS);
    list.add("version-last", "slurmVersion is the last member of the file.")
        .slurm([File::plain()
            .replacing("  \"slurmVersion\": 1,\n", "")
            .replacing("  }\n}\n", "  },\n  \"slurmVersion\": 1\n}\n")])
        .exercises(slurm::ANY_JSON);
    list.add(
        "escapes",
        "A name and a comment have \\u escapes, the comment has other letters than ASCII, and lines end in CRLF.",
    )
    .slurm([File::plain()
        .replacing(r#""asn""#, r#""\u0061sn""#)
        .replacing("Plain filter", r#"Filtre simple, \"défini\" ici \ud83d\ude00"#)
        .rewritten(|text| text.replace('\n', "\r\n"))])
    .exercises(slurm::ANY_JSON);
    list.add("without-comments", "The filter and the assertion have no comment.")
        .slurm([File::plain()
            .replacing(r#", "comment": "Plain filter""#, "")
            .replacing(r#", "comment": "Plain assertion""#, "")])
        .exercises(slurm::COMMENT)
        .because("RFC 8416 recommends a comment, but lets an entry have none, and demands that each entry be applied.");
    list.add("byte-order-mark", "The file begins with the byte-order mark of UTF-8.")
        .slurm([File::plain().rewritten(|text| format!("\u{feff}{text}"))])
        .violates(slurm::UTF_8);
}

fn json(list: &mut List) {
    let plain = File::plain;
    for (name, description, file) in [
        ("empty-file", "The file is empty.", plain().rewritten(|_| String::new())),
        ("cut-short", "The file lacks its last closing brace.", plain().replacing("  }\n}\n", "  }\n")),
        ("two-objects", "A second JSON object follows the first.", plain().rewritten(|text| text + "{}\n")),
        ("trailing-comma", "A comma follows the last filter.", plain().replacing("filter\" }", "filter\" },")),
        ("array", "The file's object stands in an array.", plain().rewritten(|text| format!("[{text}]"))),
    ] {
        list.add(name, description).slurm([file]).violates(slurm::JSON);
    }
}

fn version(list: &mut List) {
    for (name, what, new) in [
        ("0", "is 0", r#""slurmVersion": 0"#),
        ("3", "is 3, which no text defines", r#""slurmVersion": 3"#),
        ("as-string", "is the string \"1\"", r#""slurmVersion": "1""#),
    ] {
        list.add(name, format!("slurmVersion {what}."))
            .slurm([File::plain().replacing(VERSION, new)])
            .violates(slurm::VERSION);
    }
    list.add("absent", "The file has no slurmVersion.")
        .slurm([File::plain().replacing("  \"slurmVersion\": 1,\n", "")])
        .violates(slurm::VERSION);
    list.add("with-fraction", "slurmVersion is written as 1.0.")
        .slurm([File::plain().replacing(VERSION, r#""slurmVersion": 1.0"#)])
        .violates(slurm::PLAIN_NUMBERS);
}

fn members(list: &mut List) {
    let plain = File::plain;
    list.add("unknown", "The file's object has an unknown member.")
        .slurm([plain().replacing(VERSION, r#""slurmVersion": 1, "slurmTarget": []"#)])
        .violates(slurm::NO_OTHER_MEMBERS);
    list.add("of-version-2", "A file of version 1 has an empty list of aspaFilters.")
        .slurm([plain().replacing(NO_KEY_FILTERS, r#""bgpsecFilters": [], "aspaFilters": []"#)])
        .violates(slurm::NO_OTHER_MEMBERS);
    let only_filters = |text: String| format!("{}\n}}\n", &text[..text.find(",\n  \"locally").unwrap_or_default()]);
    for (name, description, file) in [
        ("assertions-absent", "The file has no locallyAddedAssertions.", plain().rewritten(only_filters)),
        ("key-filters-absent", "The file has no bgpsecFilters.", plain().replacing(",\n    \"bgpsecFilters\": []", "")),
        (
            "key-assertions-absent",
            "The file has no bgpsecAssertions.",
            plain().replacing(",\n    \"bgpsecAssertions\": []", ""),
        ),
        (
            "repeated",
            "bgpsecFilters stands twice.",
            plain().replacing(NO_KEY_FILTERS, r#""bgpsecFilters": [], "bgpsecFilters": []"#),
        ),
        ("list-null", "bgpsecFilters is null.", plain().replacing(NO_KEY_FILTERS, r#""bgpsecFilters": null"#)),
        ("entry-null", "A null stands among the prefix filters.", plain().with_element(PrefixFilters, "null")),
    ] {
        list.add(name, description).slurm([file]).violates(slurm::MEMBERS);
    }
}
