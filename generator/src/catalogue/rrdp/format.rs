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
        part.add(
            list,
            "unclosed",
            "is missing the end tag of its root element",
            well_formed,
            replacing(format!("</{}>", part.name()), ""),
        );
        part.add(
            list,
            "namespace",
            "uses the wrong XML namespace",
            namespace,
            replacing(NAMESPACE, "urn:example:rrdp"),
        );
        part.add(
            list,
            "not-ascii",
            "has an XML comment with a non-ASCII character, in UTF-8",
            ascii,
            appending(part, "<!-- é -->"),
        );
        part.add(list, "version-2", "has version 2", version, replacing("version=\"1\"", "version=\"2\""));
        part.add(
            list,
            "unknown-element",
            "has an element that the schema does not define",
            schema,
            appending(part, "<note/>"),
        );
        let further = replacing(" version=", " note=\"1\" version=");
        part.add(list, "unknown-attribute", "has a root attribute that the schema does not define", schema, further);
        part.add(list, "version-absent", "has no version attribute", schema, replacing(" version=\"1\"", ""));
        let inner = format!("<{0}></{0}>", part.name());
        part.add(
            list,
            "nested-root",
            "has a second root element nested inside the first",
            schema,
            appending(part, &inner),
        );
        let doctype = replacing("<", format!("<!DOCTYPE {}>\n<", part.name()));
        part.add_undecided(list, "doctype", "has an empty document type declaration", rrdp::XML_FORMS, doctype)
            .because("XML allows this, but a parser of untrusted input has good reason to refuse it.");
        if part != Part::Notification {
            part.add(
                list,
                "not-base64",
                "ends with a publish element whose content is not valid Base64",
                schema,
                |document| document.rewrite(|text| with_object_again(text, "x", Some("!!!!"))),
            );
            let without_uri = appending(part, "<publish>AAAA</publish>");
            part.add(
                list,
                "publish-without-uri",
                "ends with a publish element that has no uri attribute",
                schema,
                without_uri,
            );
            let further = replacing("<publish ", "<publish note=\"1\" ");
            part.add(
                list,
                "publish-unknown-attribute",
                "has a publish element with an attribute that the schema does not define",
                schema,
                further,
            );
            part.add(
                list,
                "nested-publish",
                "ends with one publish element nested inside another",
                schema,
                |document| document.rewrite(|text| with_object_again(text, "x", text.lines().nth(1))),
            );
        }
    }
    let declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<notification";
    let what = "declares the encoding UTF-8, but contains only ASCII";
    Part::Notification.add(list, "declares-utf8", what, DECLARED_ENCODING, replacing("<notification", declaration));
    // A parser that reads ahead meets the fault of `unclosed` before it has written the last object.
    for (part, clause) in [(Part::Snapshot, SNAPSHOT_WELL_FORMED), (Part::Delta, DELTA_WELL_FORMED)] {
        let what = "is missing the end tag of its root element, after a large file that no manifest lists";
        part.add(list, "unclosed-late", what, clause, move |document| {
            let end_tag = format!("</{}>", part.name());
            document.rewrite(move |text| with_object_again(text, "x", Some(&"AAAA".repeat(2000))).replace(&end_tag, ""))
        });
    }
    // It is so long that a parser's buffer ends within it.
    let unknown = replacing("<", format!("<!DOCTYPE notification [<{}>]>\n<", "a".repeat(20_000)));
    let what = "has a document type declaration that contains 20,000 characters of unknown markup";
    Part::Notification.add(list, "doctype-unknown-markup", what, NOTIFICATION_WELL_FORMED, unknown);
    incomplete_deltas(&mut list.controlled_by(USES_DELTAS));
    forms(&mut list.prefixed("xml").prefaced("The notification file and the snapshot"));
}

fn incomplete_deltas(list: &mut List) {
    list.add("delta-empty", "The delta has no publish or withdraw element. The snapshot is valid.")
        .scenario(|scenario| {
            let mut server = start(scenario);
            server.publish(scenario.state.clone());
            let mut update = Update::after_deltas(scenario, server);
            update.delta.meaning = Scenario::OLD.into();
            update.snapshot_instead(scenario, "The delta is empty.");
        })
        .violates(rrdp::DELTA_SCHEMA);
    let what = "ends with a withdraw element that has no hash attribute";
    Part::Delta.add(list, "withdraw-without-hash", what, rrdp::DELTA_SCHEMA, |document| {
        document.rewrite(|text| {
            let further = with_object_again(text, "x", None);
            let uri = further.rsplit('"').nth(1).expect("it ends with the further object");
            further.replace("</delta>", &format!("<withdraw uri=\"{uri}\"/>\n</delta>"))
        })
    });
    let description = "A delta is corrupted in transit so that it withdraws a ROA and has no end tag. The same delta \
        arrives intact in the next run.";
    list.controlled_by("rrdp/snapshot-arrives-late")
        .add("delta-withdrawal-half-applied", description)
        .scenario(withdrawal_of_rejected_delta)
        .violates(rrdp::DELTA_HASH)
        .exercises(rrdp::DELTA_WHOLE);
    half_applied(list, "not-base64", "an object that is not valid Base64", rrdp::DELTA_SCHEMA, |text| {
        with_object_again(text, "x", Some("!!!!"))
    });
    half_applied(list, "unclosed", "no end tag", rrdp::DELTA_WELL_FORMED, |text| text.replace("</delta>", ""));
}

/// A withdrawal that stays shows only once a later manifest needs the file.
fn withdrawal_of_rejected_delta(scenario: &mut Scenario) {
    let mut server = start(scenario);
    let mut state = scenario.renewed();
    scenario.issue(&mut state, Repository::SECOND);
    server.publish(state);
    let Update { server, delta, snapshot } = Update::after_deltas(scenario, server);
    let (mut failing, mut without) = (server.clone(), scenario.state.clone());
    without.ca().objects.clear();
    failing.deltas[0].damaged = Some(without);
    failing.snapshot.delivery = Delivery::Missing;
    failing_before_recovery(scenario, "The delta does not match its hash, and the snapshot is missing.", &failing);
    serve(scenario, "The same delta arrives intact.", &server).0.permit(delta).permit(snapshot).owes(rrdp::DELTA_WHOLE);
}

fn half_applied(list: &mut List, fault: &str, what: &str, clause: &'static Clause, rewrite: fn(&str) -> String) {
    let description = format!("The delta has a complete update followed by {what}, and the snapshot is missing.");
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
    add("comments", "have XML comments before, inside and after the root element", |text| {
        format!("<!-- a -->\n{}<!-- c -->\n", text.replacen('\n', "\n<!-- b -->\n", 1))
    });
    add("quotes-and-line-ends", "use single quotes around attributes, and CRLF line endings", |text| {
        text.replace('"', "'").replace('\n', "\r\n")
    });
    add("character-references", "write each colon of a URI as a character reference", |text| {
        text.replace("https:", "https&#58;").replace("rsync:", "rsync&#58;")
    });
    add("prefix", "bind the RRDP namespace to a prefix, and use the prefix in every tag", |text| {
        text.replace('<', "<r:").replace("<r:/", "</r:").replace("xmlns=", "xmlns:r=")
    });
    add("spelling", "use upper case for hashes, and split Base64 into indented lines", respelt);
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
