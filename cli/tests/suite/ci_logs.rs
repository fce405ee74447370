//! Foreign text never becomes a command in the log of a CI job.

use crate::driver::*;

#[test]
fn a_description_or_a_file_name_stays_text_and_json_keeps_its_value() {
    let desk = Desk::new();
    // It is long, so that wrapping puts a command at the start of a line.
    let description = format!("{}##[error]b ##vso[c] ##teamcity[d]", "::error::a ".repeat(30));
    let case = format!("[[case]]\nid = 'mine/a'\ntype = 'roa'\nverdict = 'reject'\ndescription = '{description}'");
    desk.write("cases.toml", case);
    desk.write("::error::a.roa", std::fs::read(published("roa-valid/object.roa")).unwrap());
    let run = "run --validator reference --cases cases.toml";
    for command in [
        "list --cases cases.toml",
        "list --cases cases.toml --format json",
        "explain mine/a --cases cases.toml",
        "check ::error::a.roa",
        "check ##[error]a.roa --format json",
        &format!("{run} --verbose"),
        &format!("{run} --format json"),
        &format!("{run} --format junit"),
        &format!("{run} --format html"),
    ] {
        let finished = desk.run(command);
        let output = finished.stdout + &finished.stderr;
        assert!(output.contains("error::a") || output.contains("error]a"), "{command}: {output}");
        for line in output.lines() {
            assert!(!line.trim_start().starts_with("::error"), "{command}: {line}");
            assert!(["##[", "##vso[", "##teamcity["].iter().all(|start| !line.contains(start)), "{command}: {line}");
        }
    }
    assert_eq!(desk.run("list --cases cases.toml --format json").json()[0]["description"], description);
    assert_eq!(desk.run("check ##[error]a.roa --format json").json()[0]["file"], "##[error]a.roa");
}
