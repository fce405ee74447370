//! One state of a repository at a time, and how each transport serves it. Neither reaches beyond this machine.

mod body;
mod copy;
mod https;
mod proxy;
mod publication;
mod request;
mod response;
pub mod rsync;
mod transport;
mod trap;

pub use self::copy::RepositoryCopy;
pub use self::https::{Asked, Https, Requests, unrelated_ca};
pub use self::proxy::Proxy;
pub use self::publication::Publication;
pub use self::transport::{Transport, Transports};
pub use self::trap::Trap;
