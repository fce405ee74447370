//! Reads a pipe in bounded memory. Of a long text it keeps the start and the end, which is where a program says why it
//! stopped.

use std::collections::VecDeque;
use std::io::{self, Read};
use std::sync::{Arc, Mutex, mpsc};
use std::thread;
use std::time::Duration;

use super::mutex::lock;

pub struct Capture {
    kept: Arc<Mutex<Kept>>,
    closed: mpsc::Receiver<()>,
}

#[derive(Default)]
struct Kept {
    start: Vec<u8>,
    end: VecDeque<u8>,
    total: usize,
}

impl Capture {
    pub fn start(pipe: Option<impl Read + Send + 'static>, limit: usize) -> io::Result<Self> {
        let kept: Arc<Mutex<Kept>> = Arc::default();
        let (sender, closed) = mpsc::channel();
        let shared = Arc::downgrade(&kept);
        thread::Builder::new().spawn(move || {
            let (Some(mut pipe), _dropped_at_the_end) = (pipe, sender) else { return };
            let mut chunk = vec![0; 1 << 16];
            loop {
                match (pipe.read(&mut chunk), shared.upgrade()) {
                    (Err(error), _) if error.kind() == io::ErrorKind::Interrupted => {}
                    (Ok(count @ 1..), Some(kept)) => lock(&kept).add(&chunk[..count], limit / 2),
                    _ => return,
                }
            }
        })?;
        Ok(Self { kept, closed })
    }

    /// How many bytes have come so far, kept or not.
    pub fn total(&self) -> usize {
        lock(&self.kept).total
    }

    /// A process that left the group could hold the pipe open for ever, so the wait is bounded.
    pub fn finish(self) -> Vec<u8> {
        let _ = self.closed.recv_timeout(Duration::from_secs(2));
        self.take()
    }

    /// What has come since the last call.
    pub fn take(&self) -> Vec<u8> {
        let Kept { mut start, mut end, total } = std::mem::take(&mut *lock(&self.kept));
        if total > start.len() + end.len() {
            // The halves of two lines would read as one that nobody wrote.
            start.push(b'\n');
            end.drain(..end.iter().position(|&byte| byte == b'\n').map_or(0, |position| position + 1));
        }
        start.extend(end);
        start
    }
}

impl Kept {
    fn add(&mut self, bytes: &[u8], half: usize) {
        self.total += bytes.len();
        let (first, rest) = bytes.split_at(bytes.len().min(half - self.start.len()));
        self.start.extend_from_slice(first);
        let rest = &rest[rest.len().saturating_sub(half)..];
        self.end.drain(..(self.end.len() + rest.len()).saturating_sub(half));
        self.end.extend(rest);
    }
}

#[test]
fn a_long_text_keeps_its_first_and_last_lines() {
    let text: String = (0..100_000).map(|number| format!("line {number}\n")).collect();
    let kept = |limit: usize| Capture::start(Some(io::Cursor::new(text.clone())), limit).unwrap().finish();
    assert_eq!(kept(2 * text.len() - 2), text.as_bytes());
    assert_eq!(kept(28), b"line 0\nline 1\n\nline 99999\n");
}
