//! What random cases and mutants have in common: they are numbered, drawn from a seed, and share CAs.
//! May use `case`.

use std::ops::Range;

use anyhow::Result;
use arbitrary::Unstructured;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::case::{Kind, Marker, Recipe};

/// Numbered cases that share CAs.
pub struct Bulk<'a> {
    /// What their ids start with. The ids must ascend with the numbers.
    pub(crate) prefix: &'static str,
    pub(crate) numbers: Range<u64>,
    pub(crate) case: Box<dyn Fn(u64) -> Result<(Recipe, Home)> + Sync + 'a>,
}

/// Where a case of a bulk is published. It has no sibling, as none of its faults would cost one.
#[derive(Clone)]
pub enum Home {
    /// In a shared CA, in files whose names have this after the case's number.
    Shared { file_prefix: String },
    /// In CAs of its own below the shared one, since it changes them.
    Own,
}

impl Bulk<'_> {
    /// Each case needs a marker, and the plain valid cases have one each.
    pub const MAX_COUNT: u64 = Marker::COUNT as u64 - Kind::ALL.len() as u64;
}

/// The markers of bulk cases: all but those of the plain valid cases, in order.
pub struct Markers(Vec<Marker>);

impl Markers {
    pub fn new() -> Self {
        let mut taken: Vec<Marker> = Kind::ALL.iter().map(|kind| Marker::of(&kind.valid_id())).collect();
        taken.sort();
        Self(taken)
    }

    pub fn get(&self, number: u64) -> Marker {
        let skip = |marker: Marker, &taken: &Marker| if taken <= marker { marker.next() } else { marker };
        self.0.iter().fold(Marker::numbered(number as u32), skip)
    }
}

/// The plain valid case of each kind, which bulk cases have as their controls.
pub fn controls(kinds: &[Kind], catalogue: &[Recipe]) -> Vec<Recipe> {
    let ids: Vec<String> = kinds.iter().map(|kind| kind.valid_id()).collect();
    catalogue.iter().filter(|recipe| ids.contains(&recipe.id)).cloned().collect()
}

/// The bytes from which one numbered case is drawn.
pub fn entropy(seed: u64, number: u64) -> [u8; 512] {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    random.set_stream(number);
    let mut bytes = [0; 512];
    random.fill_bytes(&mut bytes);
    bytes
}

/// Takes enough bytes that no item is favoured.
pub fn pick<'a, T>(input: &mut Unstructured<'_>, items: &'a [T]) -> arbitrary::Result<&'a T> {
    Ok(&items[input.arbitrary::<u32>()? as usize % items.len()])
}
