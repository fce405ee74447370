//! The parts into which a job can be split.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// One of N parts of a job, written `I/N` with I from 1 to N.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(into = "String", try_from = "String")]
#[schemars(with = "String")]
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

    pub fn is_whole(&self) -> bool {
        *self == Self::WHOLE
    }

    /// A part of this shard, as a part of the whole job.
    pub fn part(self, inner: Self) -> Self {
        Self {
            number: (self.number - 1).saturating_mul(inner.count).saturating_add(inner.number),
            count: self.count.saturating_mul(inner.count),
        }
    }

    /// A shard that is not among these, though another one of its set is.
    pub fn first_absent(present: &[Self]) -> Option<Self> {
        let mut wanted =
            present.iter().flat_map(|&Self { count, .. }| (1..=count).map(move |number| Self { number, count }));
        wanted.find(|shard| !present.contains(shard))
    }
}

impl Default for Shard {
    fn default() -> Self {
        Self::WHOLE
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.number, self.count)
    }
}

impl From<Shard> for String {
    fn from(shard: Shard) -> Self {
        shard.to_string()
    }
}

impl TryFrom<String> for Shard {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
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

#[test]
fn a_set_is_complete_only_with_every_shard() {
    let absent = |texts: &[&str]| {
        let present: Vec<Shard> = texts.iter().map(|text| text.parse().unwrap()).collect();
        Shard::first_absent(&present).map(String::from)
    };
    assert_eq!([absent(&[]), absent(&["2/2", "1/2"])], [None, None]);
    assert_eq!([absent(&["1/3", "3/3"]), absent(&["1/2", "2/3"])], [Some("2/3".into()), Some("2/2".into())]);
    assert_eq!(Shard { number: 2, count: 2 }.part(Shard { number: 1, count: 3 }).to_string(), "4/6");
}
