//! The HTML report, as text and in a browser. No test here depends on the wording of a title or a detail.

use std::path::Path;

use serde_json::json;

use crate::browser::{Browser, Key};
use crate::driver::*;

const CASES: &str = "--case {roa/{version-1,families-unsorted},aspa/providers-unsorted}";

/// Writes report.html, with these columns:
///
/// 0. `lenient` accepts roa/version-1.
/// 1. `right` passes every case.
/// 2. `choosy` rejects roa/families-unsorted, which is allowed, and does not support ASPA.
/// 3. `sloppy` accepts aspa/providers-unsorted.
fn write_report(desk: &Desk) {
    desk.stand_in("lenient", "skip-check=roa.version");
    desk.stand_in("right", "none");
    desk.stand_in("choosy", "reject=families-unsorted/object");
    desk.write("choosy.toml", desk.read("choosy.toml").replace("'aspa', ", "").replace("aspas = [{}], ", ""));
    desk.stand_in("sloppy", "skip-check=aspa.providers-ascending");
    let adapters = "--adapter lenient.toml --adapter right.toml --adapter choosy.toml --adapter sloppy.toml";
    desk.run(&format!("run {adapters} {CASES} --format html --output report.html")).exits(1);
}

/// An expression for the sorted ids of the visible rows of one kind, without the prefix that names the kind.
fn visible(kind: &str) -> String {
    format!(
        "[...document.querySelectorAll('.{kind}')].filter(row => row.checkVisibility())
            .map(row => row.id.replace('{kind}:', '')).sort()"
    )
}

/// An expression for the row of the only finding that has this case.
fn finding_of(case: &str) -> String {
    format!("document.querySelector('.finding:has(a[href=\"#case:{case}\"])')")
}

/// The row is open and has the focus, and nothing covers the top of it.
#[track_caller]
fn expect_landed_on(browser: &mut Browser, id: &str) {
    let script = format!(
        "(() => {{
            const row = document.getElementById('{id}');
            const box = row.getBoundingClientRect();
            const onTop = document.elementFromPoint(box.left + 40, box.top + 2);
            return [row.open, row.contains(onTop), row.contains(document.activeElement)];
        }})()"
    );
    browser.expect(&script, json!([true, true, true]));
}

/// One test has all the steps, because starting the browser takes longer than they do.
#[test]
fn the_report_works_in_a_browser() {
    if !has(&["chromium"]) {
        return;
    }
    let desk = Desk::new();
    write_report(&desk);
    let report = desk.path("report.html");
    let browser = &mut Browser::start(&desk);
    browser.resize(1200, 600);
    the_first_screen_has_the_summaries_the_findings_and_the_search(browser, &report);
    the_search_finds_findings_cases_and_clauses(browser, &report);
    filters_survive_a_reload_and_back_undoes_them(browser, &report);
    it_shows_only_disagreements_or_differences(browser, &report);
    links_land_on_their_rows(browser, &report);
    it_fits_a_narrow_screen(browser, &report);
    text_from_results_stays_text(browser, &desk);
}

fn the_first_screen_has_the_summaries_the_findings_and_the_search(browser: &mut Browser, report: &Path) {
    browser.open(report, "");
    let on_first_screen = "[...document.querySelectorAll('#search, .validator, .finding')]
        .filter(part => part.checkVisibility() && part.getBoundingClientRect().bottom < innerHeight).length";
    browser.expect(on_first_screen, 1 + 4 + 2);
    let version = env!("CARGO_PKG_VERSION");
    browser.expect(&format!("document.querySelector('header').innerText.includes('{version}')"), true);

    let cells = format!("[...{}.querySelector('.cells').children]", finding_of("aspa/providers-unsorted"));
    browser
        .expect(&format!("{cells}.map(cell => cell.className)"), json!(["passed", "passed", "not-tested", "failed"]));
    browser.expect(&format!("new Set({cells}.map(cell => getComputedStyle(cell, '::before').content)).size"), 3);
}

fn the_search_finds_findings_cases_and_clauses(browser: &mut Browser, report: &Path) {
    browser.open(report, "");
    browser.type_text("/ROA/valid");
    browser.expect("location.search", "?search=ROA%2Fvalid");
    browser.expect(&visible("case"), json!(["roa/valid"]));
    browser.expect(&visible("finding"), json!([]));
    // All keystrokes share one entry in the history.
    browser.evaluate("history.back()");
    browser.expect("document.getElementById('search').value", "");

    let finding = browser.evaluate(&format!("{}.id.replace('finding:', '')", finding_of("roa/version-1")));
    browser.type_text(finding.as_str().unwrap());
    browser.expect(&format!("{}.includes({finding})", visible("finding")), true);

    browser.open(report, "?search=9582+roa.version");
    browser.expect(&visible("clause"), json!(["roa.version"]));
    browser.expect(&visible("case"), json!(["roa/version-1"]));
}

fn filters_survive_a_reload_and_back_undoes_them(browser: &mut Browser, report: &Path) {
    browser.open(report, "");
    browser.type_text("/");
    for key in [Key::Tab, Key::Tab, Key::Down] {
        browser.press(key);
    }
    browser.expect("location.search", "?outcome=failed");
    browser.expect("getComputedStyle(document.activeElement).outlineStyle", "solid");
    browser.type_text("/");
    browser.press(Key::Tab);
    browser.press(Key::Down);
    browser.reload();
    browser.expect("location.search", "?validator=0&outcome=failed");
    browser.expect("document.getElementById('validator').value", "0");
    browser.expect(&visible("case"), json!(["roa/version-1"]));
    browser.expect(&format!("{}.length", visible("finding")), 1);
    browser.evaluate("history.back()");
    browser.expect(&visible("case"), json!(["aspa/providers-unsorted", "roa/version-1"]));

    browser.open(report, "?validator=99&outcome=not-tested&show=nonsense#%");
    browser.expect(&visible("case"), json!(["aspa/providers-unsorted", "aspa/valid"]));
}

fn it_shows_only_disagreements_or_differences(browser: &mut Browser, report: &Path) {
    // aspa/valid is left out, because a validator that was not tested disagrees with nobody.
    browser.open(report, "?show=disagreements");
    browser.expect(&visible("case"), json!(["aspa/providers-unsorted", "roa/families-unsorted", "roa/version-1"]));

    browser.open(report, "?show=differences&first=1&second=3");
    browser.expect(&visible("case"), json!(["aspa/providers-unsorted"]));
    browser.expect(&format!("{}.length", visible("finding")), 1);
    let heads = "[...document.querySelector('.heads .cells').children].map(head => head.checkVisibility())";
    browser.expect(heads, json!([false, true, false, true]));
}

fn links_land_on_their_rows(browser: &mut Browser, report: &Path) {
    // The filter hides both the case and its clause.
    browser.open(report, "?outcome=failed#case:roa/valid");
    expect_landed_on(browser, "case:roa/valid");
    browser.evaluate("scrollTo(0, 0)");
    browser.reload();
    expect_landed_on(browser, "case:roa/valid");

    browser.evaluate("location.hash = 'clause:roa.version'");
    expect_landed_on(browser, "clause:roa.version");

    // From a finding's row, the keyboard reaches its own link and then its example.
    let finding = browser.evaluate(&format!("{}.id", finding_of("roa/version-1")));
    let finding = finding.as_str().unwrap();
    browser.open(report, &format!("?search=aspa#{finding}"));
    expect_landed_on(browser, finding);
    browser.press(Key::Tab);
    browser.expect("document.activeElement.hash", format!("#{finding}"));
    browser.press(Key::Tab);
    browser.press(Key::Enter);
    expect_landed_on(browser, "case:roa/version-1");
    browser.expect("location.search", "?search=aspa");
    browser.evaluate("history.back()");
    expect_landed_on(browser, finding);

    let broken_links = "[...document.querySelectorAll('a[href^=\"#\"]')].map(link => link.hash.slice(1))
        .filter(id => !document.getElementById(decodeURIComponent(id)))";
    browser.expect(broken_links, json!([]));
}

fn it_fits_a_narrow_screen(browser: &mut Browser, report: &Path) {
    browser.resize(375, 667);
    browser.open(report, "#case:roa/version-1");
    expect_landed_on(browser, "case:roa/version-1");
    browser.evaluate("document.querySelectorAll('details').forEach(row => row.open = true)");
    browser.expect("document.documentElement.scrollWidth <= document.documentElement.clientWidth", true);
}

fn text_from_results_stays_text(browser: &mut Browser, desk: &Desk) {
    let text = r#"'"></pre></script><img src=x><script>document.title='changed'</script>"#;
    let result = json!({
        "case": text, "expected": "accept", "observed": "rejected", "outcome": "wrongly-rejected",
        "clauses": [text], "together_with": [text], "detail": text, "description": text, "diagnostics": [text],
    });
    let validator = json!({ "name": text, "version": text, "label": text });
    let run = json!({ "validator": validator, "transport": "rsync", "notes": [text], "results": [result] });
    let suite = json!({ "version": text, "catalogue": text });
    desk.write("markup.json", json!({ "format": 1, "suite": suite, "profile": "current", "runs": [run] }).to_string());
    desk.run("report markup.json --format html --output markup.html").exits(1);
    browser.open(&desk.path("markup.html"), "?search=<img+src=x>");
    browser.expect(&visible("case"), json!([text]));
    browser.expect("[document.images.length, document.scripts.length]", json!([0, 1]));
    browser.expect("document.title.startsWith('RPKI conformance')", true);
}

#[test]
fn the_report_has_differences_and_citations_and_loads_nothing() {
    let page = Desk::new().run("run --validator reference --case roa/version-1 --format html").exits(0).stdout;
    assert!(page.contains("+        version: 1"));
    assert!(page.contains("href=\"https://www.rfc-editor.org/rfc/rfc9582.html#section-4.1\""));
    assert!(page.contains("default-src 'none'") && !page.contains(" src=") && !page.contains("<link"));
}

#[test]
fn the_clauses_are_in_the_order_of_the_specifications() {
    let cases = "{aspa/providers-unsorted,roa/{version-1,afi-3,cms-version-1}}";
    let page = Desk::new().run(&format!("run --validator reference --case {cases} --format html")).stdout;
    let places = ["cms.version", "roa.version", "roa.afi", "aspa.providers-ascending"]
        .map(|id| page.find(&format!("id=\"clause:{id}\"")).unwrap());
    assert!(places.is_sorted());
}
