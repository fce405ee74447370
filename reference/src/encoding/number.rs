//! Manifest numbers, CRL numbers and RRDP serials, which may be of any size.

use std::cmp::Ordering;
use std::fmt;

use serde::{Deserialize, Serialize};

/// Decimal digits, without zeros in front.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub struct Serial(String);

/// The octets of an INTEGER that is not negative, as DER has them, in hexadecimal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Number(String);

impl Serial {
    /// `None` unless it is digits alone, and positive.
    pub fn parse(text: &str) -> Option<Self> {
        let digits = text.trim_start_matches('0');
        (!digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit())).then(|| Self(digits.into()))
    }

    pub fn next(&self) -> Self {
        let kept = self.0.trim_end_matches('9');
        let raised = match kept.as_bytes().last() {
            Some(&digit) => format!("{}{}", &kept[..kept.len() - 1], char::from(digit + 1)),
            None => "1".into(),
        };
        Self(raised + &"0".repeat(self.0.len() - kept.len()))
    }
}

impl TryFrom<String> for Serial {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        Self::parse(&text).ok_or("a serial is no positive number")
    }
}

impl Ord for Serial {
    fn cmp(&self, other: &Self) -> Ordering {
        compare_digits(&self.0, &other.0)
    }
}

impl PartialOrd for Serial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Serial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Number {
    pub fn new(octets: &[u8]) -> Self {
        Self(hex::encode(octets))
    }

    pub fn is_above(&self, other: &Self) -> bool {
        compare_digits(&self.0, &other.0).is_gt()
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match u128::from_str_radix(&self.0, 16) {
            Ok(number) => write!(f, "{number}"),
            Err(_) => write!(f, "0x{}", self.0),
        }
    }
}

fn compare_digits(left: &str, right: &str) -> Ordering {
    (left.len(), left).cmp(&(right.len(), right))
}

#[test]
fn serials_count_and_compare_as_numbers_do() {
    let serial = |number: u128| Serial::parse(&format!("00{number}")).unwrap();
    for number in (1..1100).chain([u128::from(u64::MAX), 10u128.pow(30) - 1]) {
        assert_eq!(serial(number).next(), serial(number + 1));
        assert!(serial(number) < serial(number + 1));
    }
}
