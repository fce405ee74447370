//! rsync URIs, as a certificate gives them.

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
