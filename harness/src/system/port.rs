//! A loopback port for another program to listen on.

use std::net::{Ipv4Addr, SocketAddr, UdpSocket};
use std::ops::Range;
use std::os::fd::AsRawFd;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use anyhow::{Context, Result};
use nix::fcntl::{FcntlArg, FdFlag, fcntl};
use nix::sys::socket::{self, AddressFamily, SockFlag, SockType, SockaddrStorage, sockopt};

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
pub fn is_free(address: SocketAddr) -> bool {
    let bind = || {
        let socket = socket::socket(AddressFamily::Inet, SockType::Stream, SockFlag::empty(), None)?;
        fcntl(&socket, FcntlArg::F_SETFD(FdFlag::FD_CLOEXEC))?;
        socket::setsockopt(&socket, sockopt::ReuseAddr, &true)?;
        socket::bind(socket.as_raw_fd(), &SockaddrStorage::from(address))
    };
    bind().is_ok()
}
