//! Objects as people have them: DER, PEM or bare Base64.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};

use crate::limits;

/// Reads to the end, and refuses as soon as there is more than any RPKI object holds.
pub fn read_limited(reader: impl Read) -> io::Result<Vec<u8>> {
    read_up_to(reader, limits::FILE_SIZE)
}

/// The same, but a file that is known to be too large is not read at all. Validators' caches hold many such.
pub fn read_file(path: &Path) -> io::Result<Vec<u8>> {
    let is_xml = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("xml"));
    let limit = if is_xml { limits::RRDP_FILE_SIZE } else { limits::FILE_SIZE };
    read_open_file(File::open(path)?, limit)
}

/// Reads a file or a pipe to its end, unless it has more than `limit` bytes.
pub fn read_open_file(file: File, limit: u64) -> io::Result<Vec<u8>> {
    let size = file.metadata()?.len();
    check_size(size, limit)?;
    read_into(Vec::with_capacity(size as usize), file, limit)
}

pub(crate) fn read_up_to(reader: impl Read, limit: u64) -> io::Result<Vec<u8>> {
    read_into(Vec::with_capacity(4096), reader, limit)
}

fn read_into(mut bytes: Vec<u8>, reader: impl Read, limit: u64) -> io::Result<Vec<u8>> {
    reader.take(limit + 1).read_to_end(&mut bytes)?;
    check_size(bytes.len() as u64, limit).map(|()| bytes)
}

pub(crate) fn check_size(size: u64, limit: u64) -> io::Result<()> {
    if size > limit {
        return Err(io::Error::other(format!("it is larger than {} MiB, which is the limit", limit >> 20)));
    }
    Ok(())
}

pub(crate) fn decode_base64(text: &str) -> Option<Vec<u8>> {
    let config = GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent);
    let mut digits = String::with_capacity(text.len());
    digits.extend(text.split_whitespace());
    GeneralPurpose::new(&base64::alphabet::STANDARD, config).decode(digits).ok()
}

/// The binary form of a file's one object. What is not text is returned as it is, however broken.
pub fn object_bytes(file: &[u8]) -> Result<Cow<'_, [u8]>, String> {
    let Some(text) =
        spec::text::decode(file).ok().filter(|text| !text.contains(|c: char| c.is_control() && !c.is_whitespace()))
    else {
        return Ok(Cow::Borrowed(file));
    };
    if text.trim().is_empty() {
        return Ok(Cow::Borrowed(&[]));
    }
    let blocks = pem::parse_many(text.as_bytes()).map_err(|error| format!("its PEM block cannot be read: {error}"))?;
    match &blocks[..] {
        [] => decode_base64(&text).map(Cow::Owned).ok_or_else(|| "it is text, but neither PEM nor Base64".into()),
        [block] => Ok(Cow::Owned(block.contents().into())),
        _ => Err(format!("it contains {} PEM blocks; put each object in its own file", blocks.len())),
    }
}
