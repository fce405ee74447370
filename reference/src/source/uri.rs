//! URIs, as a certificate or an RRDP file gives them.

use fluent_uri::pct_enc::EStr;
use fluent_uri::pct_enc::encoder::Path;

/// Host names are not case-sensitive, and paths are.
pub fn is_same(left: &str, right: &str) -> bool {
    left == right || with_lower_host(left) == with_lower_host(right)
}

/// Whether each segment is the name of a host, a folder or a file.
pub fn is_plain(uri: &str) -> bool {
    uri.split('/').skip(2).all(|segment| !matches!(segment, "" | "." | ".."))
}

/// With the scheme and the host in lower case, so that equal URIs are equal strings.
pub fn with_lower_host(uri: &str) -> String {
    let (host, path) = uri.split_at(uri.match_indices('/').nth(2).map_or(uri.len(), |(position, _)| position));
    host.to_ascii_lowercase() + path
}

/// The same for all spellings that lead to one place in a copy of a repository: no userinfo, port, fragment, escape or
/// final slash. An escaped slash stays escaped.
pub fn place(uri: &str) -> String {
    let (scheme, rest) = uri.split('#').next().and_then(|uri| uri.split_once("://")).unwrap_or(("", uri));
    let (authority, path) = rest.split_at(rest.find('/').unwrap_or(rest.len()));
    let host = authority.rsplit('@').next().unwrap_or_default();
    let host = host
        .rsplit_once(':')
        .filter(|(_, port)| port.bytes().all(|digit| digit.is_ascii_digit()))
        .map_or(host, |(host, _)| host);
    let decoded = |segment: &str| {
        let text = EStr::<Path>::new(segment).and_then(|escaped| escaped.decode().to_string().ok().map(String::from));
        text.filter(|text| !text.contains('/')).unwrap_or_else(|| segment.into())
    };
    let path = Vec::from_iter(path.trim_end_matches('/').split('/').map(decoded)).join("/");
    format!("{scheme}://{}", decoded(host)).to_ascii_lowercase() + &path
}

#[test]
fn spellings_of_one_place_are_the_same() {
    for uri in ["https://a.test/to/x", "HTTPS://me@A.test:443/%74o/x/", "https://a.test:/to/%78#part"] {
        assert_eq!(place(uri), "https://a.test/to/x");
    }
    assert_eq!(place("rsync://[::1]/a%2Fb/100%"), "rsync://[::1]/a%2Fb/100%");
}
