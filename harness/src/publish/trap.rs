//! A proxy for a validator that is to use no HTTP at all. It refuses every request, and notes the first.

use std::ffi::OsString;
use std::io::Write;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use anyhow::Result;

use super::proxy::{FORBIDDEN, Proxy};
use super::request::Request;

pub struct Trap {
    proxy: Proxy,
    first_target: Arc<OnceLock<String>>,
}

impl Trap {
    pub fn start() -> Result<Self> {
        let first_target: Arc<OnceLock<String>> = Arc::default();
        let noted = Arc::clone(&first_target);
        let proxy = Proxy::listen(move |mut stream| {
            stream.set_read_timeout(Some(Duration::from_secs(30)))?;
            let _ = noted.set(Request::read(&mut stream)?.target);
            stream.write_all(FORBIDDEN)
        })?;
        Ok(Self { proxy, first_target })
    }

    /// The variables from which HTTP clients take their proxy.
    pub fn environment(&self) -> Vec<(String, OsString)> {
        let url = format!("http://{}", self.proxy.address);
        ["http_proxy", "https_proxy", "HTTP_PROXY", "HTTPS_PROXY"].map(|name| (name.into(), url.clone().into())).into()
    }

    /// The host or URL of the first request.
    pub fn first_target(&self) -> Option<&str> {
        self.first_target.get().map(String::as_str)
    }
}
