//! The XML of the three files: RFC 8182 sections 3.5.1.3, 3.5.2.3, 3.5.3.3 and 3.5.4.

use super::steps::*;
use crate::catalogue::vocabulary::*;
use crate::objects::rrdp::NAMESPACE;

pub fn add(list: &mut List) {
    use rrdp::*;
    let clauses = [
        [
            NOTIFICATION_WELL_FORMED,
            NOTIFICATION_NAMESPACE,
            NOTIFICATION_ASCII,
            NOTIFICATION_VERSION,
            NOTIFICATION_SCHEMA,
        ],
        [SNAPSHOT_WELL_FORMED, SNAPSHOT_NAMESPACE, SNAPSHOT_ASCII, SNAPSHOT_VERSION, SNAPSHOT_SCHEMA],
        [DELTA_WELL_FORMED, DELTA_NAMESPACE, DELTA_ASCII, DELTA_VERSION, DELTA_SCHEMA],
    ];
    for (part, [well_formed, namespace, ascii, version, schema]) in Part::ALL.into_iter().zip(clauses) {
        part.add(list, "unclosed", "lacks its last end tag", well_formed, replacing(format!("</{}>", part.name()), ""));
        part.add(list, "namespace", "is in another namespace", namespace, replacing(NAMESPACE, "urn:example:rrdp"));
        part.add(list, "not-ascii", "has a comment with a letter in UTF-8", ascii, appending(part, "<!-- é -->"));
        part.add(list, "version-2", "is of version 2", version, replacing("version=\"1\"", "version=\"2\""));
        part.add(list, "unknown-element", "has an element that the schema lacks", schema, appending(part, "<note/>"));
        let further = replacing(" version=", " note=\"1\" version=");
        part.add(list, "unknown-attribute", "has an attribute that the schema lacks", schema, further);
        if part != Part::Notification {
            part.add(list, "not-base64", "ends with an object that is not in Base64", schema, |document| {
                document.rewrite(|text| with_object_again(text, "x", Some("!!!!")))
            });
        }
    }
    let declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<notification";
    let what = "declares UTF-8, and holds only ASCII";
    Part::Notification.add(list, "declares-utf8", what, DECLARED_ENCODING, replacing("<notification", declaration));
    // A parser that reads ahead meets the fault of `unclosed` before it has written the last object.
    let what = "ends with a large file that no manifest lists, and lacks its last end tag";
    Part::Snapshot.add(list, "unclosed-late", what, SNAPSHOT_WELL_FORMED, |document| {
        document.rewrite(|text| with_object_again(text, "x", Some(&"AAAA".repeat(2000))).replace("</snapshot>", ""))
    });
    Part::Snapshot.add(list, "uri-twice", "publishes one object twice", URI_ONCE, |document| {
        document.rewrite(|text| with_object_again(text, "", None))
    });
    Part::Snapshot.add(list, "uri-dot-segment", "also publishes an object below `./`", OBJECT_URI, |document| {
        document.rewrite(|text| with_object_again(text, "./x", None))
    });
    incomplete_deltas(&mut list.controlled_by(USES_DELTAS));
    forms(&mut list.prefixed("xml").prefaced("The notification file and the snapshot"));
}

/// Publishes the first object once more at the end, with a prefix to its file name and perhaps other contents.
fn with_object_again(text: &str, prefix: &str, contents: Option<&str>) -> String {
    let element = text.lines().find(|line| line.starts_with("<publish")).expect("an object is published");
    let parts: Vec<&str> = element.split(['"', '>', '<']).collect();
    let (folder, name) = parts[2].rsplit_once('/').expect("it is a URI");
    let contents = contents.unwrap_or(parts[parts.len() - 3]);
    let (body, end) = text.split_at(text.rfind("</").expect("there is an end tag"));
    format!("{body}<publish uri=\"{folder}/{prefix}{name}\">{contents}</publish>\n{end}")
}

fn incomplete_deltas(list: &mut List) {
    list.add("delta-empty", "The delta has no element, and the snapshot is in order.")
        .scenario(|scenario| {
            let mut server = start(scenario);
            server.publish(scenario.state.clone());
            let mut update = Update::after_deltas(scenario, server);
            update.delta.meaning = Scenario::OLD.into();
            update.snapshot_instead(scenario, "The delta is empty.");
        })
        .violates(rrdp::DELTA_SCHEMA);
    half_applied(list, "not-base64", "an object that is not in Base64", rrdp::DELTA_SCHEMA, |text| {
        with_object_again(text, "x", Some("!!!!"))
    });
    half_applied(list, "unclosed", "no end tag", rrdp::DELTA_WELL_FORMED, |text| text.replace("</delta>", ""));
}

fn half_applied(list: &mut List, fault: &str, what: &str, clause: &'static Clause, rewrite: fn(&str) -> String) {
    let description = format!("The delta has a complete update and then {what}, and the snapshot is missing.");
    list.controlled_by(&format!("rrdp/delta-{fault}"))
        .add(format!("delta-{fault}-half-applied"), description)
        .scenario(move |scenario| {
            let mut update = Update::usual(scenario);
            update.server.delta().rewrite(rewrite);
            update.server.snapshot.delivery = Delivery::Missing;
            let taken = update.delta.against(rrdp::DELTA_WHOLE);
            failing(scenario, "Neither the delta nor the snapshot can be used.", &update.server).forbid(taken);
        })
        .violates(clause)
        .exercises(rrdp::DELTA_WHOLE);
}

fn forms(list: &mut List) {
    let mut add = |name: &str, what: &str, form: fn(&str) -> String| {
        let scenario = move |scenario: &mut Scenario| {
            valid_at_first(scenario, |server| {
                server.notification.rewrite(form);
                server.snapshot.rewrite(form);
            })
        };
        list.add(name, format!("{what}.")).scenario(scenario).exercises(rrdp::XML_FORMS);
    };
    add("declaration", "have an XML declaration that names US-ASCII", |text| {
        format!("<?xml version=\"1.0\" encoding=\"US-ASCII\"?>\n{text}")
    });
    add("comments", "have comments before, within and after the root element", |text| {
        format!("<!-- a -->\n{}<!-- c -->\n", text.replacen('\n', "\n<!-- b -->\n", 1))
    });
    add("quotes-and-line-ends", "have single quotes, and CRLF", |text| text.replace('"', "'").replace('\n', "\r\n"));
    add("character-references", "write each colon of a URI as a character reference", |text| {
        text.replace("https:", "https&#58;").replace("rsync:", "rsync&#58;")
    });
    add("prefix", "bind the namespace to a prefix, and use that in every tag", |text| {
        text.replace('<', "<r:").replace("<r:/", "</r:").replace("xmlns=", "xmlns:r=")
    });
    add("spelling", "have their hashes in upper case, and their Base64 in indented lines", respelt);
}

fn respelt(text: &str) -> String {
    let line = |line: &str| match (line.split_once("hash=\""), line.strip_suffix("</publish>")) {
        (Some((before, hash)), _) => format!("{before}hash=\"{}\n", hash.to_uppercase()),
        (_, Some(element)) => {
            let (tag, contents) = element.split_at(element.find('>').expect("the start tag ends") + 1);
            let lines = contents.as_bytes().chunks(64).map(|chunk| format!("  {}\n", String::from_utf8_lossy(chunk)));
            format!("{tag}\n{}</publish>\n", lines.collect::<String>())
        }
        _ => format!("{line}\n"),
    };
    text.lines().map(line).collect()
}
