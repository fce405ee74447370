//! The size and the public exponent of a key.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct KeyShape {
    pub bits: usize,
    pub exponent: u32,
}

impl KeyShape {
    /// RFC 7935 section 3.
    pub const STANDARD: Self = Self { bits: 2048, exponent: 65537 };
}
