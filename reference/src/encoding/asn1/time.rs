//! UTCTime and GeneralizedTime, including the years before 1970 that typed decoders refuse.

use jiff::SignedDuration;
use jiff::civil::{DateTime, datetime};

use super::{Element, tag};

const EPOCH: DateTime = datetime(1970, 1, 1, 0, 0, 0, 0);

#[derive(Clone, Copy)]
pub struct Time {
    /// Since 1970.
    pub seconds: i64,
    pub is_der: bool,
    pub has_fraction: bool,
    /// A GeneralizedTime in the years that UTCTime covers.
    pub could_be_utc_time: bool,
}

impl Element<'_> {
    /// `None` if this is no time, or no such time exists.
    pub fn time(&self) -> Option<Time> {
        let is_generalized = match self.tag() {
            tag::UTC_TIME => false,
            tag::GENERALIZED_TIME => true,
            _ => return None,
        };
        let octets = self.octets();
        let text = str::from_utf8(&octets).ok().filter(|text| text.is_ascii())?;
        let (local, zone) = text.split_at(text.find(['Z', '+', '-']).unwrap_or(text.len()));
        let (digits, fraction) =
            local.split_once(['.', ',']).map_or((local, None), |(digits, fraction)| (digits, Some(fraction)));
        let (year, rest) = digits.split_at_checked(if is_generalized { 4 } else { 2 })?;
        let year = match number(year)? {
            year if is_generalized => year,
            year @ 50.. => 1900 + year,
            year => 2000 + year,
        };
        let is_allowed = matches!(rest.len(), 8 | 10) && fraction.is_none() && !zone.is_empty()
            || is_generalized && matches!(rest.len(), 6 | 8 | 10) && fraction.is_none_or(is_digits);
        let part = |index: usize| rest.get(2 * index..2 * index + 2).map_or(Some(0), number).map(|value| value as i8);
        let local =
            DateTime::new(year, part(0)?, part(1)?, part(2)?, part(3)?, part(4)?, 0).ok().filter(|_| is_allowed)?;
        Some(Time {
            seconds: local.duration_since(EPOCH).as_secs() - zone_offset(zone)?,
            is_der: rest.len() == 10
                && zone == "Z"
                && !text.contains(',')
                && fraction.is_none_or(|digits| !digits.ends_with('0')),
            has_fraction: fraction.is_some(),
            could_be_utc_time: is_generalized && (1950..2050).contains(&year),
        })
    }
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn number(digits: &str) -> Option<i16> {
    digits.parse().ok().filter(|_| is_digits(digits))
}

fn zone_offset(zone: &str) -> Option<i64> {
    if matches!(zone, "" | "Z") {
        return Some(0);
    }
    let value = i64::from(number(&zone[1..]).filter(|_| zone.len() == 5 && !zone.starts_with('Z'))?);
    let seconds = value / 100 * 3600 + value % 100 * 60;
    Some(if zone.starts_with('-') { -seconds } else { seconds })
}

/// RFC 3339.
pub fn format_time(seconds: i64) -> String {
    format!("{}Z", EPOCH.saturating_add(SignedDuration::from_secs(seconds)))
}
