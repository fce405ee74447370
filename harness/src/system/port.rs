//! A loopback port for another program to listen on.

use std::net::{Ipv4Addr, SocketAddr, UdpSocket};
use std::ops::Range;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use anyhow::{Context, Result};
use rustix::io::FdFlags;
use rustix::net::{AddressFamily, SocketType};

/// Below those that systems give to outgoing connections, one of which could take the port first.
const PORTS: Range<u32> = 12_000..32_000;

static TRIED: AtomicU32 = AtomicU32::new(0);

pub struct Port {
    pub address: SocketAddr,
    /// The UDP port of the same number, by which other jobs know that this one is taken.
    _claim: UdpSocket,
}

impl Port {
    pub fn pick() -> Result<Self> {
        let start = std::process::id().wrapping_mul(211);
        let try_next = |_| {
            let number = PORTS.start + start.wrapping_add(TRIED.fetch_add(1, Relaxed)) % PORTS.len() as u32;
            let address = SocketAddr::from((Ipv4Addr::LOCALHOST, number as u16));
            let claim = UdpSocket::bind(address).ok()?;
            is_free(address).then_some(Self { address, _claim: claim })
        };
        (0..1000).find_map(try_next).context("cannot find a free port on the loopback address")
    }
}

/// It binds and does not listen. A child that another thread is starting may hold the socket for a moment longer, and
/// that would keep a listener's port taken.
fn is_free(address: SocketAddr) -> bool {
    let bind = || {
        let socket = rustix::net::socket(AddressFamily::INET, SocketType::STREAM, None)?;
        rustix::io::fcntl_setfd(&socket, FdFlags::CLOEXEC)?;
        rustix::net::sockopt::set_socket_reuseaddr(&socket, true)?;
        rustix::net::bind(&socket, &address)
    };
    bind().is_ok()
}
