//! The answer to one request: as RFC 9110 asks, unless a file's behaviour says otherwise. The folder is laid out as a
//! scenario's `https/` is.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Write};
use std::path::{Component, Path, PathBuf};
use std::sync::Mutex;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use httpdate::{fmt_http_date, parse_http_date};
use spec::http::{BEHAVIOUR, Behaviour, Coding, Framing, Pace, SameBy};
use spec::scenario::{HEAD, ROOT};

use super::body::{self, Body, Paced};
use super::request::Request;
use crate::system::mutex::lock;

/// 2 January 2025, for a file that is the same at each step.
const LONG_AGO: Duration = Duration::from_secs(1_735_776_000);

/// A redirect that is there as soon as rpki-client has written its request is followed only at its next timer, 10 or 30 s
/// later. No server across a network is that quick.
const BEFORE_REDIRECT: Duration = Duration::from_millis(10);

/// What becomes of the connection.
#[derive(Debug, PartialEq)]
pub enum Afterwards {
    Keep,
    Close,
    /// It stays open, and nothing more is sent.
    Hold,
}

/// A folder that is served.
pub struct Site {
    root: PathBuf,
    /// The behaviours with a `then` that have had their first request, each with its file's time, which tells the step.
    asked_once: Mutex<HashSet<(PathBuf, SystemTime)>>,
}

pub struct Response {
    status: u16,
    fields: Vec<String>,
    file: Option<File>,
    behaviour: Behaviour,
    /// Why the client does not get to see all that the file's behaviour is about.
    pub missed: Option<&'static str>,
}

impl Site {
    pub fn new(root: &Path) -> Self {
        Self { root: root.into(), asked_once: Mutex::default() }
    }

    pub fn response(&self, host: &str, request: &Request) -> io::Result<Response> {
        let mut response = Response::find(self, host, request)?;
        response.add_validators(request)?;
        response.suit_client(request);
        Ok(response)
    }

    /// The behaviour that is due for this request.
    fn behaviour(&self, path: PathBuf) -> io::Result<Behaviour> {
        let file = File::open(&path)?;
        let step = file.metadata()?.modified()?;
        let behaviour: Behaviour = serde_json::from_reader(file.take(1 << 20))?;
        match behaviour.then {
            Some(later) if !lock(&self.asked_once).insert((path, step)) => Ok(Behaviour { then: None, ..*later }),
            Some(_) | None => Ok(behaviour),
        }
    }
}

pub fn send(response: Response, request: &Request, stream: &mut impl Write) -> io::Result<Afterwards> {
    let Response { status, mut fields, file, mut behaviour, .. } = response;
    if behaviour.pace == Pace::Silent {
        return Ok(Afterwards::Hold);
    }
    if behaviour.framing == Framing::NoAnswer {
        return Ok(Afterwards::Close);
    }
    if behaviour.endless.is_some() {
        behaviour.framing = Framing::Chunks;
    }
    if (300..400).contains(&status) && status != 304 {
        std::thread::sleep(BEFORE_REDIRECT);
    }
    let (body, has_body) = (Body::new(file, &behaviour)?, !matches!(status, 204 | 304));
    fields.extend(body.fields().into_iter().filter(|_| has_body));
    let is_close = |member: &str| member.eq_ignore_ascii_case("close");
    let closes = request.is_old
        || request.members("connection").any(is_close)
        || status == 405
        || !matches!(behaviour.framing, Framing::Length | Framing::Chunks | Framing::ChunksWithExtras);
    fields.extend(closes.then(|| "Connection: close".into()));
    let name = |line: &String| line.split(':').next().map(str::to_ascii_lowercase);
    fields.retain(|own| behaviour.fields.iter().all(|given| name(given) != name(own)));
    fields.extend(behaviour.fields.iter().cloned());
    let status_line = behaviour.status_line.clone().unwrap_or_else(|| format!("HTTP/1.1 {status} {}", reason(status)));

    let mut out = BufWriter::with_capacity(1 << 16, Paced::new(stream, behaviour.pace));
    [&status_line].into_iter().chain(&fields).try_for_each(|line| write!(out, "{line}\r\n"))?;
    if behaviour.pace == Pace::EndlessHead {
        return body::repeat(&format!("Link-{{n}}: {}\r\n", "x".repeat(100)), &mut out).map(|()| Afterwards::Close);
    }
    out.write_all(b"\r\n")?;
    if behaviour.pace == Pace::DripsBody {
        out.flush()?;
        out.get_mut().drip();
    }
    if has_body && request.method != "HEAD" {
        body.send(&mut out)?;
    }
    out.flush()?;
    Ok(match behaviour.pace {
        Pace::Stalls => Afterwards::Hold,
        _ if fields.iter().any(|line| line.eq_ignore_ascii_case("Connection: close")) => Afterwards::Close,
        Pace::AtOnce | Pace::Pieces | Pace::Silent | Pace::DripsHead | Pace::DripsBody | Pace::EndlessHead => {
            Afterwards::Keep
        }
    })
}

impl Response {
    fn find(site: &Site, host: &str, request: &Request) -> io::Result<Self> {
        let place = format!("{host}{}{}", request.target, if request.target == "/" { ROOT } else { "" });
        let is_plain = request.target.starts_with('/')
            && Path::new(&place).components().all(|part| matches!(part, Component::Normal(_)));
        let path = |ending: &str| -> Option<PathBuf> {
            Some(site.root.join([&place, ending].concat())).filter(|path| is_plain && path.is_file())
        };
        let mut fields = vec![format!("Date: {}", fmt_http_date(SystemTime::now()))];
        if !["GET", "HEAD"].contains(&request.method.as_str()) {
            fields.push("Allow: GET, HEAD".into());
            return Ok(Self { status: 405, fields, file: None, behaviour: Behaviour::default(), missed: None });
        }
        let (file, head) = (path("").map(File::open).transpose()?, path(HEAD).map(fs::read_to_string).transpose()?);
        let mut lines = head.as_deref().unwrap_or(if file.is_some() { "200" } else { "404" }).lines();
        let status = lines.next().and_then(|line| line.split_whitespace().next()?.parse().ok()).unwrap_or(500);
        let media_type = if place.ends_with(".cer") { "application/pkix-cert" } else { "application/xml" };
        fields.extend(lines.map(String::from).chain(file.is_some().then(|| format!("Content-Type: {media_type}"))));
        let behaviour = match path(BEHAVIOUR) {
            Some(path) => site.behaviour(path)?,
            None => Behaviour::default(),
        };
        Ok(Self { status, fields, file, behaviour, missed: None })
    }

    /// Leaves out what the client must not be sent.
    fn suit_client(&mut self, request: &Request) {
        if request.is_old && self.behaviour.needs_http_1_1() {
            self.behaviour = Behaviour::default();
            self.missed = Some("HTTP/1.1 is needed, and the validator uses HTTP/1.0");
        } else if self.behaviour.coding != Coding::Identity && !request.accepts_gzip() {
            self.behaviour.coding = Coding::Identity;
            self.missed = Some("the validator does not accept gzip");
        } else if self.behaviour.same_by != SameBy::Nothing && self.status != 304 {
            self.missed = Some("the validator sends no conditional request");
        } else if self.behaviour.then.is_some() {
            self.missed = Some("the validator does not retry a failed request within one run");
        }
    }

    /// RFC 9110 sections 8.8 and 13.2.2. Steps can follow each other within a second, which a date cannot tell apart. So
    /// only a file that stays the same has one.
    fn add_validators(&mut self, request: &Request) -> io::Result<()> {
        let Some(file) = self.file.as_ref().filter(|_| self.status == 200) else { return Ok(()) };
        let (metadata, same_by) = (file.metadata()?, self.behaviour.same_by);
        let age = if same_by == SameBy::Nothing {
            metadata.modified()?.duration_since(UNIX_EPOCH).unwrap_or_default()
        } else {
            LONG_AGO
        };
        let (tag, date) = (format!("\"{:x}-{:x}\"", age.as_nanos(), metadata.len()), UNIX_EPOCH + LONG_AGO);
        let has_date = same_by == SameBy::Date;
        // The tag is weak, since it is the same in each coding.
        self.fields.push(if has_date {
            format!("Last-Modified: {}", fmt_http_date(date))
        } else {
            format!("ETag: W/{tag}")
        });
        let since = request.values("if-modified-since").next().and_then(|text| parse_http_date(text).ok());
        let is_same = if request.values("if-none-match").next().is_some() {
            request.members("if-none-match").any(|given| given == "*" || given.trim_start_matches("W/") == tag)
        } else {
            has_date && since >= Some(date)
        };
        if is_same {
            self.status = 304;
        }
        Ok(())
    }
}

fn reason(status: u16) -> &'static str {
    match status {
        200 => "OK",
        302 => "Found",
        304 => "Not Modified",
        308 => "Permanent Redirect",
        404 => "Not Found",
        405 => "Method Not Allowed",
        429 => "Too Many Requests",
        503 => "Service Unavailable",
        _ => "Other",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn answer(behaviour: &str, requests: &[&dyn Fn(&str) -> String]) -> (String, Afterwards) {
        let root = tempfile::tempdir().unwrap();
        fs::create_dir(root.path().join("host")).unwrap();
        fs::write(root.path().join("host/a.xml"), "<a>\n</a>\n").unwrap();
        fs::write(root.path().join("host/a.xml.behaviour"), behaviour).unwrap();
        let site = Site::new(root.path());
        requests.iter().fold((String::new(), Afterwards::Keep), |(last, _), request| {
            let (request, mut out) =
                (Request::read(&mut format!("{}\r\n\r\n", request(&last)).as_bytes()).unwrap(), Vec::new());
            let afterwards = send(site.response("host", &request).unwrap(), &request, &mut out).unwrap();
            (String::from_utf8_lossy(&out).into_owned(), afterwards)
        })
    }

    const GET: &str = "GET /a.xml HTTP/1.1";

    #[test]
    fn a_plain_answer_has_its_fields_and_keeps_the_connection() {
        for (request, status, end, afterwards) in [
            (GET, "200", "\r\n\r\n<a>\n</a>\n", Afterwards::Keep),
            ("HEAD /a.xml HTTP/1.1", "200", "Content-Length: 9\r\n\r\n", Afterwards::Keep),
            ("GET /a.xml HTTP/1.0", "200", "</a>\n", Afterwards::Close),
            ("GET /../host/a.xml HTTP/1.1", "404", "Content-Length: 0\r\n\r\n", Afterwards::Keep),
            ("PUT /a.xml HTTP/1.1", "405", "\r\n\r\n", Afterwards::Close),
        ] {
            let (text, found) = answer("{}", &[&|_| request.into()]);
            assert!(text[9..].starts_with(status) && text.ends_with(end) && text.contains("\nDate: "), "{text}");
            assert_eq!((found, text.contains("Content-Type: application/xml")), (afterwards, status == "200"));
        }
    }

    #[test]
    fn a_conditional_request_gets_304_only_for_what_it_has() {
        let echo = |field: &'static str, condition: &'static str| {
            move |last: &str| {
                format!("{GET}\r\n{condition}{}", last.lines().find_map(|line| line.strip_prefix(field)).unwrap())
            }
        };
        let later = |_: &str| format!("{GET}\r\nIf-Modified-Since: Fri, 01 Jan 2100 00:00:00 GMT");
        let status = |behaviour: &str, second: &dyn Fn(&str) -> String| {
            answer(behaviour, &[&|_| GET.into(), second]).0[9..12].to_owned()
        };
        let dated = r#"{"same_by": "date"}"#;
        assert_eq!(status("{}", &echo("ETag", "If-None-Match")), "304");
        assert_eq!(status(dated, &echo("Last-Modified", "If-Modified-Since")), "304");
        assert_eq!(status(dated, &echo("Last-Modified", "If-None-Match: \"x\"\r\nIf-Modified-Since")), "200");
        assert_eq!([status("{}", &later), status(dated, &later)], ["200", "304"]);
    }

    #[test]
    fn a_client_of_http_1_0_gets_no_chunks_and_no_interim_answer() {
        for behaviour in [r#"{"framing": "chunks"}"#, r#"{"status_line": "HTTP/1.1 103 Hint\r\n\r\nHTTP/1.1 200 OK"}"#]
        {
            let (text, _) = answer(behaviour, &[&|_| "GET /a.xml HTTP/1.0".into()]);
            assert!(text.starts_with("HTTP/1.1 200") && text.ends_with("\r\n\r\n<a>\n</a>\n"), "{text}");
        }
    }

    #[test]
    fn a_second_request_can_get_another_answer() {
        let behaviour = r#"{"status_line": "HTTP/1.1 503 Busy", "then": {}}"#;
        let get: &dyn Fn(&str) -> String = &|_| GET.into();
        let status = |times: usize| answer(behaviour, &vec![get; times]).0[9..12].to_owned();
        assert_eq!([1, 2, 3].map(status), ["503", "200", "200"]);
    }

    #[test]
    fn only_who_accepts_gzip_gets_it() {
        let is_compressed = |field: &str| {
            let request = |_: &str| format!("{GET}\r\nAccept-Encoding: {field}");
            answer(r#"{"coding": "gzip"}"#, &[&request]).0.contains("Content-Encoding: gzip")
        };
        assert_eq!(["br, GZIP;q=0.5", "gzip;q=0", "identity"].map(is_compressed), [true, false, false]);
    }
}
