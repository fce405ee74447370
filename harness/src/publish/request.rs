//! The head of an HTTP request.

use std::io::{self, Read};

use crate::system::caps;

pub struct Request {
    pub method: String,
    pub target: String,
    /// It is of HTTP/1.0.
    pub is_old: bool,
    /// With their names in lower case.
    fields: Vec<(String, String)>,
}

impl Request {
    /// It reads byte by byte, since what follows the head may not be ours.
    pub fn read(stream: &mut impl Read) -> io::Result<Self> {
        let mut head: Vec<u8> = Vec::new();
        while !head.ends_with(b"\n\r\n") && !head.ends_with(b"\n\n") {
            if head.len() > caps::REQUEST_HEAD {
                return Err(io::Error::new(io::ErrorKind::InvalidInput, "the request is too long"));
            }
            stream.read_exact(std::slice::from_mut(head.push_mut(0)))?;
        }
        let mut room = [httparse::EMPTY_HEADER; 100];
        let mut parsed = httparse::Request::new(&mut room);
        parsed.parse(&head).map_err(|error| io::Error::new(io::ErrorKind::InvalidInput, error.to_string()))?;
        let field =
            |one: &httparse::Header<'_>| (one.name.to_ascii_lowercase(), String::from_utf8_lossy(one.value).into());
        Ok(Self {
            method: parsed.method.unwrap_or_default().into(),
            target: parsed.path.unwrap_or_default().into(),
            is_old: parsed.version == Some(0),
            fields: parsed.headers.iter().map(field).collect(),
        })
    }

    /// What a proxy would pass on.
    pub fn for_path(self, path: &str) -> Self {
        Self { target: path.into(), is_old: true, ..self }
    }

    pub fn values(&self, name: &str) -> impl Iterator<Item = &str> {
        self.fields.iter().filter(move |(own, _)| own == name).map(|(_, value)| value.as_str())
    }

    /// The members of a field that is a list.
    pub fn members(&self, name: &str) -> impl Iterator<Item = &str> {
        self.values(name).flat_map(|value| value.split(',')).map(str::trim)
    }

    pub fn accepts_gzip(&self) -> bool {
        self.members("accept-encoding").any(|member| {
            let (coding, weight) = member.split_once(';').unwrap_or((member, "q=1"));
            let is_refused = weight.split_once('=').is_some_and(|(_, number)| number.trim().parse() == Ok(0.0));
            coding.trim().eq_ignore_ascii_case("gzip") && !is_refused
        })
    }

    /// How it departs from RFC 9112 section 3.2. It continues the word "it".
    pub fn fault(&self, host: &str) -> Option<String> {
        let is_own = |value: &str| value.split(':').next().is_some_and(|name| name.eq_ignore_ascii_case(host));
        match Vec::from_iter(self.values("host"))[..] {
            _ if !self.target.starts_with('/') => {
                Some(format!("sent {host} a request whose target, {:?}, is not a path", self.target))
            }
            [] if self.is_old => None,
            [only] if is_own(only) => None,
            ref all => Some(format!("sent {host} a request with the Host headers {all:?}")),
        }
    }
}
