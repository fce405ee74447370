//! Trust anchor locators: RFC 8630 section 2.2.

use anyhow::{Result, anyhow};
use spec::clauses::{ta, tal};
use spec::text::decode_lossy;
use spec::{FileKind, Profile};

use crate::encoding::asn1::read_der;
use crate::encoding::crypto::sha1;
use crate::findings::Findings;
use crate::limits;
use crate::profile::certificate::Certificate;
use crate::profile::x509::read_key;
use crate::source::input::decode_base64;

#[derive(Clone, Debug, PartialEq)]
pub struct Tal {
    pub uris: Vec<String>,
    pub key_info: Vec<u8>,
}

/// The parts of a TAL, in their order.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Part {
    Comment,
    Uri,
    Gap,
    Key,
}

impl Tal {
    /// Reads a TAL however it was saved, and whatever its layout.
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        let mut found = Findings::new(Profile::default(), "", FileKind::Object);
        Self::read(bytes, &mut found).ok_or_else(|| {
            let violation = found.report.violations.pop().map(|finding| finding.message);
            let fault = found.report.error.or(violation).unwrap_or_default();
            // A stray line is taken for a part of the key.
            let layout = found.report.warnings.iter().find(|finding| finding.clause == tal::LAYOUT.id);
            let layout = layout.map(|finding| format!("; {}", finding.message)).unwrap_or_default();
            anyhow!("{fault}{layout}\na TAL is one or more URIs, an empty line, and a key in Base64")
        })
    }

    /// Whether the file is text that begins, after any comments, with a URI of a certificate.
    pub(crate) fn resembles(bytes: &[u8]) -> bool {
        let text = decode_lossy(bytes);
        let first = parts(&text).find(|(part, _)| matches!(part, Part::Uri | Part::Key));
        first.is_some_and(|(_, line)| is_file_uri(line) && line.ends_with(".cer"))
    }

    /// `None` if it lacks a URI or a complete key.
    pub(crate) fn read(bytes: &[u8], found: &mut Findings) -> Option<Self> {
        // A comment in some code page breaks the layout, and should not cost the key.
        let text = decode_lossy(bytes);
        if parts(&text).nth(limits::TAL_LINES).is_some() {
            found.report.error = Some(format!("it has more than {} lines, which is the limit", limits::TAL_LINES));
            return None;
        }
        if text.as_bytes() != bytes {
            found.add(tal::LAYOUT, "it is not plain UTF-8, or has a byte-order mark");
        }
        check_layout(&text, found);
        let of_part = |wanted: Part| parts(&text).filter(move |(part, _)| *part == wanted).map(|(_, line)| line);
        let key_info = read_key_info(&of_part(Part::Key).collect::<String>(), found);
        if let Some(other) = of_part(Part::Uri).find(|uri| !is_file_uri(uri)) {
            found.add(tal::URIS, format!("it has {other:?}"));
        }
        if !of_part(Part::Uri).any(is_file_uri) {
            found.add(tal::URI_PRESENT, "it names no URI of a file");
            return None;
        }
        Some(Self { uris: of_part(Part::Uri).map(Into::into).collect(), key_info: key_info? })
    }

    pub(crate) fn check_key(&self, anchor: &Certificate, found: &mut Findings) {
        if anchor.key_info != self.key_info {
            let [own, other] = [&anchor.key_info, &self.key_info].map(|key_info| hex::encode(sha1(key_info)));
            found.add(ta::KEY, format!("its key is not the TAL's; the two have the SHA-1 hashes {own} and {other}"));
        }
    }
}

/// Each line without the space around it, whatever its line end.
pub fn parts(text: &str) -> impl Iterator<Item = (Part, &str)> {
    text.lines().flat_map(|line| line.split('\r')).map(|line| (part_of(line), line.trim()))
}

fn part_of(line: &str) -> Part {
    match line.trim() {
        "" => Part::Gap,
        line if line.starts_with('#') => Part::Comment,
        line if line.contains("://") => Part::Uri,
        _ => Part::Key,
    }
}

fn is_file_uri(uri: &str) -> bool {
    let Some((scheme, rest)) = uri.split_once("://") else { return false };
    ["rsync", "https"].iter().any(|known| scheme.eq_ignore_ascii_case(known))
        && rest.split_once('/').is_some_and(|(host, _)| !host.is_empty())
        && !rest.ends_with('/')
        && rest.bytes().all(|byte| byte.is_ascii_graphic())
}

fn check_layout(text: &str, found: &mut Findings) {
    let mut previous = Part::Comment;
    for (number, line) in (1usize..).zip(text.trim_end_matches(['\r', '\n']).lines()) {
        let part = part_of(line);
        let fault = match (previous, part) {
            _ if line.contains('\r') => "ends in a CR alone",
            (Part::Comment, Part::Comment) if line.starts_with('#') => continue,
            _ if line != line.trim() => "begins or ends with a space",
            (Part::Gap | Part::Key, Part::Key) if line.contains(char::is_whitespace) => "has a space within the key",
            (Part::Comment | Part::Uri, Part::Uri) | (Part::Uri, Part::Gap) | (Part::Gap | Part::Key, Part::Key) => {
                previous = part;
                continue;
            }
            // Line breaks may stand anywhere in the key.
            (Part::Key, Part::Gap) => continue,
            (_, Part::Comment) => "is a comment after the first URI",
            (_, Part::Uri) => "is a URI after the empty line",
            (_, Part::Gap) => "is an empty line too many",
            (_, Part::Key) => "is no URI, and no empty line comes before it",
        };
        return found.add(tal::LAYOUT, format!("line {number} {fault}"));
    }
}

fn read_key_info(base64: &str, found: &mut Findings) -> Option<Vec<u8>> {
    let Some(key_info) = decode_base64(base64) else {
        found.add(tal::KEY, "its key is not Base64, or is incomplete");
        return None;
    };
    let mut of_key = found.scratch();
    let read = read_der(&key_info, "the key", &mut of_key).map(|element| read_key(&element, &mut of_key));
    if !matches!(read, Some(Ok(_))) {
        found.add(tal::KEY, "its key is missing or incomplete, or is no subjectPublicKeyInfo");
        return None;
    }
    if let Some(fault) = of_key.report.first_fault() {
        found.add(tal::KEY, format!("in a certificate, the key would break {fault}"));
    }
    Some(key_info)
}
