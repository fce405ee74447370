//! How a server departs from its plain answer to one URL.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::scenario::Stress;
use crate::text::any_case;

/// A file with this ending holds the behaviour of the path without it, as JSON.
pub const BEHAVIOUR: &str = ".behaviour";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Behaviour {
    /// In place of the status line. A line break in it can put an interim answer first.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub status_line: Option<String>,
    /// Header lines, each in place of any of the server's own with that name.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub fields: Vec<String>,
    #[serde(deserialize_with = "any_case")]
    pub same_by: SameBy,
    #[serde(deserialize_with = "any_case")]
    pub coding: Coding,
    #[serde(deserialize_with = "any_case")]
    pub framing: Framing,
    #[serde(deserialize_with = "any_case")]
    pub pace: Pace,
    /// In place of the file's last line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub endless: Option<Endless>,
    /// The behaviour from the second request of a step on. By default, every request gets the same.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub then: Option<Box<Behaviour>>,
}

/// What stays the same from step to step, so that a conditional request gets the status 304.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum SameBy {
    /// Each step has another ETag, and there is no Last-Modified.
    #[default]
    Nothing,
    /// Last-Modified, and there is no ETag.
    Date,
    /// The ETag.
    Etag,
}

/// It is used only where the request's Accept-Encoding has gzip.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Coding {
    #[default]
    Identity,
    Gzip,
    GzipWrongChecksum,
    /// The compressed data ends in the middle.
    GzipCut,
    /// As many zeros follow the compressed data as it has octets.
    GzipThenZeros,
}

/// How the end of the body is told. After all but the first three, the server closes the connection.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Framing {
    #[default]
    Length,
    Chunks,
    /// Small ones with extensions, and then a trailer field.
    ChunksWithExtras,
    Close,
    /// Content-Length is a list of the same number twice.
    LengthRepeated,
    LengthsDiffer,
    /// Letters follow the number.
    LengthInvalid,
    LengthTooLarge,
    /// It is half of the body that is sent.
    LengthTooSmall,
    /// Only half of the body is sent.
    BodyCut,
    ChunkSizeInvalid,
    NoLastChunk,
    /// Not even a status line is sent.
    NoAnswer,
    /// Each chunk is twice as long as its size says.
    ChunkSizeTooSmall,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Pace {
    #[default]
    AtOnce,
    /// Seven octets in each TLS record, with no pause.
    Pieces,
    /// Nothing comes, and the connection stays open.
    Silent,
    /// The same after half of the body.
    Stalls,
    /// Two octets a second, from the status line on.
    DripsHead,
    DripsBody,
    /// Header fields never end.
    EndlessHead,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Endless {
    /// It comes once.
    #[serde(default)]
    pub start: String,
    /// It comes over and over, with a rising number in place of `{n}`.
    pub repeat: String,
}

impl Framing {
    pub fn is_chunked(self) -> bool {
        use Framing::{ChunkSizeInvalid, ChunkSizeTooSmall, Chunks, ChunksWithExtras, NoLastChunk};
        matches!(self, Chunks | ChunksWithExtras | ChunkSizeInvalid | ChunkSizeTooSmall | NoLastChunk)
    }
}

impl Behaviour {
    /// HTTP/1.0 has neither chunks nor interim answers (RFC 9112 section 6.1, RFC 9110 section 15.2).
    pub fn needs_http_1_1(&self) -> bool {
        let has_interim_answer = self.status_line.as_ref().is_some_and(|line| line.contains('\n'));
        self.framing.is_chunked() || self.endless.is_some() || has_interim_answer
    }

    pub fn stress(&self) -> Option<Stress> {
        match self.pace {
            _ if self.endless.is_some() => Some(Stress::Flood),
            Pace::EndlessHead => Some(Stress::Flood),
            Pace::AtOnce | Pace::Pieces => self.then.as_ref()?.stress(),
            Pace::Silent | Pace::Stalls | Pace::DripsHead | Pace::DripsBody => Some(Stress::Wait),
        }
    }
}
