//! Draws AS numbers that are no case's marker, and the lengths of lists.

use std::collections::BTreeSet;

use arbitrary::{Result, Unstructured};

use crate::case::Marker;

/// Mostly a handful, and rarely up to `most`.
pub fn count(input: &mut Unstructured<'_>, most: u32) -> Result<u32> {
    Ok(match input.arbitrary::<u16>()? % 4096 {
        0 => most,
        1..16 => input.int_in_range(1..=most.min(200))?,
        16..512 => input.int_in_range(1..=12)?,
        _ => input.int_in_range(1..=3)?,
    })
}

/// Any AS number above 0.
pub fn foreign(input: &mut Unstructured<'_>) -> Result<u32> {
    const EDGES: [u32; 14] =
        [1, 127, 128, 255, 256, 23456, 32767, 32768, 65535, 65536, 1 << 23, (1 << 31) - 1, 1 << 31, u32::MAX];
    Ok(match input.int_in_range(0..=3)? {
        0 => *input.choose(&EDGES)?,
        1 => input.int_in_range(1..=400_000)?,
        _ => input.int_in_range(1..=Marker::numbered(0).asn(0) - 1)?,
    })
}

/// Long lists outrun the input, so they continue with consecutive numbers.
pub fn distinct(input: &mut Unstructured<'_>, most: u32) -> Result<BTreeSet<u32>> {
    (0..count(input, most)?).map(|index| if index < 32 { foreign(input) } else { Ok(1_000_000 + index) }).collect()
}

/// An AS number that no case of another number draws here. Validators merge ASPAs by customer and groups by name, so
/// the numbers are dealt out from each boundary of the encoding, and in strides over the space between.
pub fn exclusive(number: u32, input: &mut Unstructured<'_>) -> Result<u32> {
    const STRIDE: u32 = 480;
    let around = |edge: u32| if number.is_multiple_of(2) { edge + number / 2 } else { edge - 1 - number / 2 };
    Ok(match input.int_in_range(0..=7)? {
        0..3 => 1 + number,
        3 => around(1 << 23),
        4 => around(1 << 31),
        5 => u32::MAX - number,
        half => {
            let start = if half == 6 { 1 << 24 } else { (1 << 31) + (1 << 22) };
            // An odd factor permutes the strides, so that a small corpus reaches all over the space.
            let stride = number.wrapping_mul(2_654_435_761) % (1 << 22);
            start + stride * STRIDE + input.int_in_range(0..=STRIDE - 1)?
        }
    })
}

#[test]
fn exclusive_numbers_meet_neither_each_other_nor_a_marker() {
    let markers = Marker::numbered(0).asn(0)..=Marker::numbered(Marker::COUNT - 1).asn(15);
    let mut owners = std::collections::HashMap::new();
    for number in (0..20_000).chain(Marker::COUNT - 20_000..Marker::COUNT) {
        for input in (0..8).flat_map(|way| [[way, 0, 0], [way, 1, 223]]) {
            let asn = exclusive(number, &mut Unstructured::new(&input)).unwrap();
            assert!(asn > 0 && !markers.contains(&asn), "{asn}");
            assert_eq!(*owners.entry(asn).or_insert(number), number, "{asn}");
        }
    }
    assert!(
        [1, 128, (1 << 23) - 1, 1 << 23, (1 << 31) - 1, 1 << 31, u32::MAX].iter().all(|edge| owners.contains_key(edge))
    );
}
