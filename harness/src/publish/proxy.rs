//! An HTTP proxy on a free loopback port. It answers for the repository's own hosts itself, and never opens a connection
//! to anything.

use std::io::{self, Write};
use std::net::{Ipv4Addr, SocketAddr, TcpListener, TcpStream};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::Builder;
use std::time::Duration;

use anyhow::{Context, Result, anyhow};

use super::request::Request;
use crate::system::caps;
use crate::system::ulimits::MORE_PROCESSES;

pub const FORBIDDEN: &[u8] = b"HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\nConnection: close\r\n\r\n";

pub struct Proxy {
    pub address: SocketAddr,
    is_closed: Arc<AtomicBool>,
}

impl Proxy {
    /// Hands `serve` each request for one of the hosts, with that host and, unless it is for a tunnel, the request.
    pub fn start(
        hosts: Vec<String>,
        serve: impl Fn(&str, Option<Request>, TcpStream) -> io::Result<()> + Send + Sync + 'static,
    ) -> Result<Self> {
        Self::listen(move |stream| tunnel(stream, &hosts, &serve))
    }

    /// Hands `serve` each connection as it comes.
    pub fn listen(serve: impl Fn(TcpStream) -> io::Result<()> + Send + Sync + 'static) -> Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).context("cannot listen on the loopback address")?;
        let proxy = Self { address: listener.local_addr()?, is_closed: Arc::default() };
        let (is_closed, serve) = (Arc::clone(&proxy.is_closed), Arc::new(serve));
        let listen = move || {
            for stream in listener.incoming().take_while(|_| !is_closed.load(Ordering::SeqCst)).flatten() {
                let shared = Arc::clone(&serve);
                // Without a thread for it the client must wait, and is still answered.
                if stream.try_clone().and_then(|copy| Builder::new().spawn(move || shared(copy))).is_err() {
                    let _ = serve(stream);
                }
            }
        };
        Builder::new().spawn(listen).map_err(|error| anyhow!("cannot start a thread: {error}\n{MORE_PROCESSES}"))?;
        Ok(proxy)
    }
}

impl Drop for Proxy {
    fn drop(&mut self) {
        self.is_closed.store(true, Ordering::SeqCst);
        // Wakes the listening thread.
        let _ = TcpStream::connect(self.address);
    }
}

fn tunnel(
    mut stream: TcpStream,
    hosts: &[String],
    serve: &impl Fn(&str, Option<Request>, TcpStream) -> io::Result<()>,
) -> io::Result<()> {
    stream.set_read_timeout(Some(Duration::from_secs(30)))?;
    let request = Request::read(&mut stream)?;
    let target = request.target.clone();
    let plain = target.strip_prefix("http://").and_then(|rest| Some(rest.split_at(rest.find('/')?)));
    let (wanted, path) = match request.method.as_str() {
        "CONNECT" => (target.rsplit_once(':').map(|(host, _)| host), None),
        _ => plain.unzip(),
    };
    let Some(host) = hosts.iter().find(|host| wanted.is_some_and(|wanted| wanted.eq_ignore_ascii_case(host))) else {
        return stream.write_all(FORBIDDEN);
    };
    if path.is_none() {
        stream.write_all(b"HTTP/1.1 200 Connection established\r\n\r\n")?;
    }
    stream.set_nodelay(true)?;
    stream.set_read_timeout(Some(caps::IDLE_TIME))?;
    stream.set_write_timeout(Some(caps::IDLE_TIME))?;
    serve(host, path.map(|path| request.for_path(path)), stream)
}

#[test]
fn only_the_repositorys_host_is_answered() {
    let proxy = Proxy::start(vec!["rpki.test".into()], |_, _, mut stream| stream.write_all(b"served")).unwrap();
    // A server of the test's own, which the proxy must not reach either.
    let other = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
    other.set_nonblocking(true).unwrap();
    let ask = |request: String| {
        let mut stream = TcpStream::connect(proxy.address).unwrap();
        write!(stream, "{request} HTTP/1.1\r\n\r\n").unwrap();
        io::read_to_string(stream).unwrap()
    };
    assert!(ask("CONNECT rpki.test:443".into()).ends_with("served"));
    assert_eq!(ask("GET http://rpki.test/file".into()), "served");
    assert!(ask(format!("CONNECT {}", other.local_addr().unwrap())).starts_with("HTTP/1.1 403"));
    assert!(ask(format!("GET http://{}/", other.local_addr().unwrap())).starts_with("HTTP/1.1 403"));
    assert!(other.accept().is_err());
}
