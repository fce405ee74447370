//! A named DER node, and what it can hold.

use std::borrow::Cow;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct Node {
    /// Empty for an element of a list, which its index addresses.
    pub(super) name: &'static str,
    /// The identifier octet.
    pub(super) tag: u8,
    pub(super) body: Body,
    /// A path may skip this node: `ee.serial` for `ee.tbs.serial`.
    pub(super) transparent: bool,
    pub(super) quirks: Vec<Quirk>,
}

#[derive(Clone, Debug)]
pub(super) enum Body {
    /// An optional field that is left out. It keeps its place, so that an edit can fill it.
    Absent,
    Bytes(Cow<'static, [u8]>),
    /// A complete encoding, written as it is.
    Raw(Cow<'static, [u8]>),
    Children(Vec<Node>),
    /// The elements of a SET OF, sorted when they are encoded.
    Set(Vec<Node>),
    Shared(Arc<Shared>),
    /// Filled in after the edits.
    Computed(Computed),
}

/// A body that several nodes have, with its encoding.
#[derive(Debug)]
pub(super) struct Shared {
    pub body: Body,
    pub contents: Vec<u8>,
}

#[derive(Clone, Copy, Debug)]
pub enum Computed {
    /// The SHA-1 hash of the certificate's public key.
    KeyId,
    ContentDigest,
    /// The issuer's signature over the `tbs` beside it.
    IssuerSignature,
    /// The subject's signature over the `attributes` beside it, or over the eContent if there are none.
    SubjectSignature,
}

/// A departure from the plain encoding of a node. It applies to computed values too.
#[derive(Clone, Debug, PartialEq)]
pub enum Quirk {
    PaddedLength,
    IndefiniteLength,
    /// The tag number in the form meant for numbers above 30.
    LongTag,
    /// A string in constructed form.
    Segmented,
    /// A zero octet before the contents.
    LeadingZero,
    /// A SET OF in descending order.
    Descending,
    /// The lowest bit of the last content octet inverted.
    Corrupt,
    /// Bytes after the node.
    Trailing(Vec<u8>),
    /// The node's last bytes dropped, its length left as it was.
    Truncated(usize),
    /// On a signature: made with a key that nobody certified.
    StrangersKey,
    /// On a certificate's signature: made with the key that it certifies.
    OwnKey,
    /// On a signature: made over the DER form of the signed part, and not over the bytes as they stand.
    SignsDer,
}

impl Body {
    fn children(&self) -> &[Node] {
        match self {
            Self::Children(children) | Self::Set(children) => children,
            Self::Shared(shared) => shared.body.children(),
            Self::Absent | Self::Bytes(_) | Self::Raw(_) | Self::Computed(_) => &[],
        }
    }
}

impl Node {
    pub(super) fn new(tag: u8, body: Body) -> Self {
        Self { name: "", tag, body, transparent: false, quirks: Vec::new() }
    }

    pub fn named(mut self, name: &'static str) -> Self {
        self.name = name;
        self
    }

    /// Names a node that paths may skip.
    pub fn wrapper(mut self, name: &'static str) -> Self {
        self.transparent = true;
        self.named(name)
    }

    pub fn tagged(mut self, tag: u8) -> Self {
        self.tag = tag;
        self
    }

    pub fn tag(&self) -> u8 {
        self.tag
    }

    pub fn is_absent(&self) -> bool {
        matches!(self.body, Body::Absent)
    }

    pub fn is_set(&self) -> bool {
        matches!(self.body, Body::Set(_))
    }

    /// The contents of a primitive node, unless they are yet to be computed.
    pub fn bytes(&self) -> Option<&[u8]> {
        if let Body::Bytes(bytes) = &self.body { Some(bytes) } else { None }
    }

    pub fn children(&self) -> &[Node] {
        self.body.children()
    }

    /// About how many bytes of memory it takes. Unlike the length of its encoding, no edit can hide any of them.
    pub fn memory_size(&self) -> usize {
        let body = match &self.body {
            Body::Absent | Body::Computed(_) => 0,
            Body::Bytes(bytes) | Body::Raw(bytes) => bytes.len(),
            Body::Children(children) | Body::Set(children) => children.iter().map(Self::memory_size).sum(),
            Body::Shared(shared) => shared.contents.len(),
        };
        let trailing = |quirk: &Quirk| if let Quirk::Trailing(bytes) = quirk { bytes.len() } else { 0 };
        let quirks: usize = self.quirks.iter().map(|quirk| size_of::<Quirk>() + trailing(quirk)).sum();
        size_of::<Self>() + body + quirks
    }

    /// The tag and the contents in a few words.
    pub fn summary(&self) -> String {
        let contents = match &self.body {
            Body::Absent => return "absent".into(),
            Body::Bytes(bytes) | Body::Raw(bytes) if bytes.len() > 16 => format!("{} octets", bytes.len()),
            Body::Bytes(bytes) | Body::Raw(bytes) => hex::encode(bytes),
            Body::Children(_) | Body::Set(_) | Body::Shared(_) => "children".into(),
            Body::Computed(_) => "computed after the edits".into(),
        };
        format!("tag 0x{:02x}  {contents}", self.tag)
    }

    /// Gives the node a body of its own, which may be changed.
    pub(super) fn unshare(&mut self) {
        while let Body::Shared(shared) = &self.body {
            self.body = shared.body.clone();
        }
    }

    pub(super) fn children_mut(&mut self) -> Option<&mut Vec<Node>> {
        self.unshare();
        match &mut self.body {
            Body::Children(children) | Body::Set(children) => Some(children),
            Body::Absent | Body::Bytes(_) | Body::Raw(_) | Body::Shared(_) | Body::Computed(_) => None,
        }
    }

    pub(super) fn child(&self, name: &str) -> Option<&Node> {
        self.children().iter().find(|child| child.name == name && !child.is_absent())
    }
}
