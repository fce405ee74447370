//! What a step of a scenario says to a cache over RTR (RFC 6810, RFC 8210), and what may come back.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// One router sends something, and reads one answer for each PDU for as long as those are permitted. It keeps its
/// connection and its table from step to step.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Exchange {
    /// Tells the routers of one scenario apart.
    pub router: u8,
    /// It takes a new connection first.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub reconnects: bool,
    /// That of its PDUs. By default 1, or 0 for a cache that has no other.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub version: Option<u8>,
    pub sends: Vec<Pdu>,
    pub manner: Manner,
    /// With none, nothing is read.
    pub permitted: Vec<Reply>,
    /// The clause that any other answer goes against.
    pub duty: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "pdu", rename_all = "kebab-case")]
pub enum Pdu {
    ResetQuery,
    /// With the session and the serial of the router's last End of Data, plus these.
    SerialQuery {
        session_plus: u16,
        serial_plus: u32,
    },
    /// The three fields of the header after the version, and whatever follows them.
    Raw {
        pdu_type: u8,
        field: u16,
        length: u32,
        body: Vec<u8>,
    },
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Manner {
    /// In one write.
    #[default]
    Whole,
    OctetByOctet,
    /// Only the first half of the octets.
    FirstHalf,
    SecondHalf,
    /// It then closes its own direction of the connection.
    ThenEnds,
    /// It closes the connection at once.
    ThenLeaves,
    /// 200 times over.
    Repeatedly,
    /// It sends nothing, and waits for a Serial Notify.
    Listens,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Reply {
    pub answer: Answer,
    /// That of an Error Report. By default, any.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub code: Option<u16>,
    /// The clause that it goes against, which is only advice.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub against: Option<String>,
    /// It is permitted, and the cache then does not come to what the scenario is about.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub proves_nothing: bool,
}

impl Reply {
    pub fn new(answer: Answer, code: Option<u16>) -> Self {
        Self { answer, code, against: None, proves_nothing: false }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Answer {
    /// From a Cache Response to an End of Data, in the version of the query.
    Data,
    /// The same in a lower version.
    Downgrade,
    CacheReset,
    ErrorReport,
    SerialNotify,
    /// The connection ends.
    Closed,
    Silence,
}

impl Reply {
    /// What the cache did, such as "closed the connection".
    pub fn as_action(&self) -> String {
        match self.answer {
            Answer::Closed => "closed the connection".into(),
            Answer::Silence => "sent nothing".into(),
            Answer::Data | Answer::Downgrade | Answer::CacheReset | Answer::ErrorReport | Answer::SerialNotify => {
                format!("sent {self}")
            }
        }
    }
}

impl fmt::Display for Reply {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.answer {
            Answer::Data => "data",
            Answer::Downgrade => "data in a lower RTR version",
            Answer::CacheReset => "a Cache Reset",
            Answer::ErrorReport => "an Error Report",
            Answer::SerialNotify => "a Serial Notify",
            Answer::Closed => "a closed connection",
            Answer::Silence => "no response",
        })?;
        self.code.map_or(Ok(()), |code| write!(f, " with code {code}"))
    }
}

impl fmt::Display for Pdu {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::ResetQuery => f.write_str("a Reset Query"),
            Self::SerialQuery { session_plus: 0, serial_plus: 0 } => f.write_str("a Serial Query"),
            Self::SerialQuery { session_plus: 0, serial_plus } => {
                write!(f, "a Serial Query with the router's last serial {:+}", serial_plus.cast_signed())
            }
            Self::SerialQuery { .. } => f.write_str("a Serial Query with a wrong Session ID"),
            Self::Raw { pdu_type: 10, .. } => f.write_str("an Error Report"),
            Self::Raw { pdu_type, field: 0, length, .. } => write!(f, "a PDU of type {pdu_type} and length {length}"),
            Self::Raw { pdu_type, field, length, .. } => {
                write!(f, "a PDU of type {pdu_type} and length {length}, with {field} in its session field")
            }
        }
    }
}

impl fmt::Display for Exchange {
    /// What the router does.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pdus = Vec::from_iter(self.sends.iter().map(Pdu::to_string)).join(" and ");
        f.write_str(if self.reconnects { "reconnects and " } else { "" })?;
        match self.manner {
            Manner::Whole => write!(f, "sends {pdus}"),
            Manner::OctetByOctet => write!(f, "sends {pdus} one octet at a time"),
            Manner::FirstHalf => write!(f, "sends the first half of {pdus}"),
            Manner::SecondHalf => write!(f, "sends the second half of {pdus}"),
            Manner::ThenEnds => write!(f, "sends {pdus} and half-closes the connection"),
            Manner::ThenLeaves => write!(f, "sends {pdus} and disconnects"),
            Manner::Repeatedly => write!(f, "sends {pdus} 200 times"),
            Manner::Listens => f.write_str("is connected and sends nothing"),
        }?;
        self.version.map_or(Ok(()), |version| write!(f, " (RTR version {version})"))
    }
}
