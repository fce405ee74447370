//! Standard many-prime keys on processors with AVX-512 IFMA, which multiplies eight pairs of 52-bit limbs at once. The
//! results are those of the portable code.
//!
//! The arithmetic is inlined, and written with loops and not closures, so that it is compiled for those processors.

mod key;
mod long;
mod modular;
mod simd;
mod tables;

pub use key::IfmaKey;
