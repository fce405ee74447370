use std::ops::Range;
use std::str::FromStr;

/// One of N parts of a job, written `I/N` with I from 1 to N.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    number: u32,
    count: u32,
}

impl Shard {
    pub const WHOLE: Self = Self { number: 1, count: 1 };

    /// This shard's consecutive share of `total` items.
    pub fn range(self, total: u64) -> Range<u64> {
        let boundary = |number: u32| (u128::from(total) * u128::from(number) / u128::from(self.count)) as u64;
        boundary(self.number - 1)..boundary(self.number)
    }

    /// This shard's share of an endless sequence: every Nth number.
    pub fn numbers(self) -> impl Iterator<Item = u64> {
        (u64::from(self.number) - 1..).step_by(self.count as usize)
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        text.split_once('/')
            .and_then(|(number, count)| Some(Self { number: number.parse().ok()?, count: count.parse().ok()? }))
            .filter(|shard| (1..=shard.count).contains(&shard.number))
            .ok_or_else(|| "write I/N with I from 1 to N, such as 1/4".into())
    }
}

#[test]
fn shards_cover_everything_once() {
    for (total, count) in [(0, 3), (2, 5), (1001, 7)] {
        let items: Vec<u64> = (1..=count).flat_map(|number| Shard { number, count }.range(total)).collect();
        assert_eq!(items, (0..total).collect::<Vec<_>>());
    }
    assert!(["0/4", "5/4", "1/0", "1", "a/b"].iter().all(|text| text.parse::<Shard>().is_err()));
}
