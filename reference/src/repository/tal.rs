//! Trust anchor locators: RFC 8630 section 2.2.

use anyhow::{Context, Result, anyhow, bail};

use crate::asn1::{parse, tag};
use crate::input::decode_base64;

#[derive(Clone, Debug, PartialEq)]
pub struct Tal {
    pub(crate) uris: Vec<String>,
    pub(crate) key_info: Vec<u8>,
}

impl Tal {
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        // A comment in some code page should not cost the key.
        let text = spec::text::decode(bytes).unwrap_or_else(|_| String::from_utf8_lossy(bytes));
        let lines = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
        let (uris, key): (Vec<&str>, Vec<&str>) = lines.partition(|line| line.contains("://"));
        if uris.is_empty() {
            bail!("it names no URI; a TAL is one or more URIs, an empty line, and a key in Base64");
        }
        let key_info = decode_base64(&key.concat()).context("its key is not Base64")?;
        let (element, rest) = parse(&key_info);
        if element.identifier != tag::SEQUENCE || element.first_stop().is_some() || !rest.is_empty() {
            return Err(anyhow!("its key is missing or incomplete"));
        }
        Ok(Self { uris: uris.into_iter().map(Into::into).collect(), key_info })
    }
}
