//! Bounds on foreign input, each far above what the real RPKI holds. docs/objects.md states them to users.

pub const FILE_SIZE: u64 = 32 << 20;
/// Of ASN.1 values within one another.
pub const NESTING: usize = 32;
/// In one file, eContent or extension. An entry of a CRL or a manifest takes three.
pub const VALUES: usize = 2_000_000;
/// Of CA certificates below the trust anchor.
pub const PATH_DEPTH: usize = 32;
/// Of the paths by which one CA is reached.
pub const PATHS_TO_A_CA: usize = 16;
/// Of a snapshot or a delta. A notification file has the limit of any other file.
pub const RRDP_FILE_SIZE: u64 = 1 << 30;
/// Of one element.
pub const XML_ATTRIBUTES: usize = 100;
/// In octets, of all that are declared for one element.
pub const XML_NAMESPACES: usize = 1000;
/// Of one URL in one run.
pub const DOWNLOADS: usize = 16;
pub const REDIRECTS: usize = 10;
pub const TAL_LINES: usize = 1000;
/// In the expansions of all groups together.
pub const EXPANDED_MEMBERS: usize = 20_000_000;
/// Of all router certificates together, which give one for each AS number of a range.
pub const ROUTER_KEYS: u64 = 200_000;
/// Of the parts of a path in a tar file.
pub const ARCHIVE_DEPTH: usize = 64;
/// The size of the file in which a cache keeps its state.
pub const CACHE_STATE_SIZE: u64 = 1 << 30;
