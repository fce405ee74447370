//! A router's side of RTR, versions 0 to 2. It names each rule that a cache breaks, and goes on where it can.

mod breach;
mod connection;
mod exchange;
mod key;
mod pdu;
mod router;
mod table;
#[cfg(test)]
mod tests;
mod watch;

pub use self::breach::Breach;
pub use self::exchange::{Exchanged, Routers};
pub use self::watch::{Sight, Watch};

pub const HIGHEST_VERSION: u8 = 2;
