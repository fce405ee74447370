//! The body of an answer, with its coding, its framing and its pace. Each stream has a cap in bytes and in seconds.

use std::fs::File;
use std::io::{self, Cursor, Read, Write};
use std::time::{Duration, Instant};

use flate2::Compression;
use flate2::write::GzEncoder;
use spec::http::{Behaviour, Coding, Framing, Pace};

use crate::system::caps;

pub struct Body<'a> {
    behaviour: &'a Behaviour,
    content: Box<dyn Read>,
    length: u64,
}

impl<'a> Body<'a> {
    pub fn new(file: Option<File>, behaviour: &'a Behaviour) -> io::Result<Self> {
        let length = file.as_ref().map_or(Ok(0), |file| file.metadata().map(|metadata| metadata.len()))?;
        let mut content: Box<dyn Read> =
            file.map_or_else(|| Box::new(io::empty()) as Box<dyn Read>, |file| Box::new(file));
        if behaviour.coding == Coding::Identity || behaviour.endless.is_some() {
            return Ok(Self { behaviour, content, length });
        }
        let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
        io::copy(&mut content, &mut encoder)?;
        let mut octets = encoder.finish()?;
        let end = octets.len();
        match behaviour.coding {
            Coding::GzipWrongChecksum => octets[end - 8] ^= 1,
            Coding::GzipCut => octets.truncate(end / 2),
            Coding::GzipThenZeros => octets.resize(2 * end, 0),
            Coding::Identity | Coding::Gzip => {}
        }
        Ok(Self { behaviour, length: octets.len() as u64, content: Box::new(Cursor::new(octets)) })
    }

    pub fn fields(&self) -> Vec<String> {
        let (length, field) = (self.length, |value: String| format!("Content-Length: {value}"));
        let mut fields = match self.behaviour.framing {
            framing if framing.is_chunked() => vec!["Transfer-Encoding: chunked".into()],
            Framing::Close => Vec::new(),
            Framing::LengthRepeated => vec![field(format!("{length}, {length}"))],
            Framing::LengthsDiffer => [length, length + 1].map(|one| field(one.to_string())).into(),
            Framing::LengthInvalid => vec![field(format!("{length}abc"))],
            Framing::LengthTooLarge => vec![field((length + 100).to_string())],
            Framing::LengthTooSmall => vec![field((length / 2).to_string())],
            Framing::Length
            | Framing::Chunks
            | Framing::ChunksWithExtras
            | Framing::BodyCut
            | Framing::ChunkSizeInvalid
            | Framing::NoLastChunk
            | Framing::NoAnswer
            | Framing::ChunkSizeTooSmall => vec![field(length.to_string())],
        };
        if self.behaviour.coding != Coding::Identity {
            fields.extend(["Content-Encoding: gzip", "Vary: Accept-Encoding"].map(String::from));
        }
        fields
    }

    pub fn send(self, out: &mut impl Write) -> io::Result<()> {
        let Behaviour { framing, coding, pace, endless, .. } = self.behaviour;
        let is_cut = *framing == Framing::BodyCut || *pace == Pace::Stalls;
        let mut content = self.content.take(if is_cut { self.length / 2 } else { self.length });
        if !framing.is_chunked() {
            return io::copy(&mut content, out).map(drop);
        }
        let mut chunks = Chunks { out, framing: *framing };
        if let Some(endless) = endless {
            let mut octets = Vec::new();
            content.read_to_end(&mut octets)?;
            let text = String::from_utf8_lossy(&octets);
            let start = [&text[..text.trim_end().rfind('\n').map_or(0, |end| end + 1)], &endless.start].concat();
            let send =
                |out: &mut dyn Write| out.write_all(start.as_bytes()).and_then(|()| repeat(&endless.repeat, out));
            if *coding == Coding::Identity {
                send(&mut chunks)
            } else {
                send(&mut GzEncoder::new(chunks, Compression::fast()))
            }?;
            return Err(io::Error::other("the stream has reached its cap"));
        }
        io::copy(&mut content, &mut chunks)?;
        match framing {
            _ if is_cut => Ok(()),
            Framing::NoLastChunk => Ok(()),
            Framing::ChunksWithExtras => out.write_all(b"0\r\nServer-Timing: total;dur=1\r\n\r\n"),
            Framing::Length
            | Framing::Chunks
            | Framing::Close
            | Framing::LengthRepeated
            | Framing::LengthsDiffer
            | Framing::LengthInvalid
            | Framing::LengthTooLarge
            | Framing::LengthTooSmall
            | Framing::BodyCut
            | Framing::ChunkSizeInvalid
            | Framing::NoAnswer
            | Framing::ChunkSizeTooSmall => out.write_all(b"0\r\n\r\n"),
        }
    }
}

/// Until a cap is reached, with a rising number in place of `{n}`.
pub fn repeat(text: &str, out: &mut dyn Write) -> io::Result<()> {
    let (start, mut sent, mut numbers) = (Instant::now(), 0, 2u64..);
    let times = (1usize << 16).div_ceil(text.len().max(1));
    let mut block = text.repeat(times);
    while sent < caps::STREAM && start.elapsed() < caps::STREAM_TIME && !block.is_empty() {
        if text.contains("{n}") {
            block = numbers.by_ref().take(times).map(|number| text.replace("{n}", &number.to_string())).collect();
        }
        out.write_all(block.as_bytes())?;
        sent += block.len() as u64;
    }
    Ok(())
}

/// Each write is a chunk.
struct Chunks<'a, W> {
    out: &'a mut W,
    framing: Framing,
}

impl<W: Write> Write for Chunks<'_, W> {
    fn write(&mut self, octets: &[u8]) -> io::Result<usize> {
        let length = octets.len().min(if self.framing == Framing::ChunksWithExtras { 0xab } else { 1 << 16 });
        match self.framing {
            _ if length == 0 => return Ok(0),
            Framing::ChunksWithExtras => write!(self.out, "{length:04X};part=\"one\"\r\n"),
            Framing::ChunkSizeInvalid => write!(self.out, "z{length:x}\r\n"),
            Framing::ChunkSizeTooSmall => write!(self.out, "{:x}\r\n", length.div_ceil(2)),
            Framing::Length
            | Framing::Chunks
            | Framing::Close
            | Framing::LengthRepeated
            | Framing::LengthsDiffer
            | Framing::LengthInvalid
            | Framing::LengthTooLarge
            | Framing::LengthTooSmall
            | Framing::BodyCut
            | Framing::NoLastChunk
            | Framing::NoAnswer => write!(self.out, "{length:x}\r\n"),
        }?;
        self.out.write_all(&octets[..length]).and_then(|()| self.out.write_all(b"\r\n")).map(|()| length)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

pub struct Paced<'a, W> {
    out: &'a mut W,
    piece: usize,
    pause: Duration,
    start: Instant,
}

impl<'a, W: Write> Paced<'a, W> {
    pub fn new(out: &'a mut W, pace: Pace) -> Self {
        let (piece, pause) = match pace {
            Pace::Pieces => (7, Duration::ZERO),
            // A reader that never has to wait may not look at its clock. Then the faster of the two would decide the result.
            Pace::EndlessHead => (1 << 16, Duration::from_millis(20)),
            Pace::AtOnce | Pace::Silent | Pace::Stalls | Pace::DripsHead | Pace::DripsBody => {
                (usize::MAX, Duration::ZERO)
            }
        };
        let mut paced = Self { out, piece, pause, start: Instant::now() };
        if pace == Pace::DripsHead {
            paced.drip();
        }
        paced
    }

    pub fn drip(&mut self) {
        (self.piece, self.pause) = (1, Duration::from_millis(500));
    }
}

impl<W: Write> Write for Paced<'_, W> {
    fn write(&mut self, octets: &[u8]) -> io::Result<usize> {
        if !self.pause.is_zero() && self.start.elapsed() > caps::STREAM_TIME {
            return Err(io::ErrorKind::TimedOut.into());
        }
        let count = self.out.write(&octets[..octets.len().min(self.piece)])?;
        self.out.flush()?;
        std::thread::sleep(self.pause);
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

#[test]
fn what_has_no_end_stops_at_its_cap() {
    struct Counting(u64);
    impl Write for Counting {
        fn write(&mut self, octets: &[u8]) -> io::Result<usize> {
            self.0 += octets.len() as u64;
            Ok(octets.len())
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    let mut out = Counting(0);
    repeat("AAAA", &mut out).unwrap();
    assert_eq!(out.0, caps::STREAM);
}
