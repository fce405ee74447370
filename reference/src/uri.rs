//! rsync URIs, as a certificate gives them.

/// Host names are not case-sensitive, and paths are.
pub fn is_same(left: &str, right: &str) -> bool {
    let split = |uri| -> (&str, &str) {
        str::strip_prefix(uri, "rsync://").and_then(|rest| rest.split_once('/')).unwrap_or((uri, ""))
    };
    let (left, right) = (split(left), split(right));
    left.0.eq_ignore_ascii_case(right.0) && left.1 == right.1
}

/// Whether each segment is the name of a host, a folder or a file.
pub fn is_plain(uri: &str) -> bool {
    uri.split('/').skip(2).all(|segment| !matches!(segment, "" | "." | ".."))
}
