//! Redirects and origins: RFC 9674 section 3.2.

use fluent_uri::{Uri, UriRef};

use super::{Answer, Remote};
use crate::limits;

pub enum Unavailable {
    /// A redirect to this URL was not followed.
    Forbidden(String),
    Failed(String),
}

pub fn download(remote: &dyn Remote, url: &str, may_follow: impl Fn(&str) -> bool) -> Result<Vec<u8>, Unavailable> {
    let failed = |reason: String| Unavailable::Failed(reason);
    let mut url = url.to_owned();
    for _ in 0..=limits::REDIRECTS {
        url = match remote.https(&url).map_err(|error| failed(format!("it cannot be read: {error}")))? {
            Answer::Body(body) => return Ok(body),
            Answer::Status(status) => return Err(failed(format!("the status is {status}"))),
            Answer::Redirect(target) => resolve(&url, &target)
                .ok_or_else(|| failed(format!("it redirects to {target:?}, which is not a URL")))?,
        };
        if !may_follow(&url) {
            return Err(Unavailable::Forbidden(url));
        }
    }
    Err(failed(format!("it takes more than {} redirects, which is the limit", limits::REDIRECTS)))
}

fn resolve(base: &str, target: &str) -> Option<String> {
    Some(UriRef::parse(target).ok()?.resolve_against(&Uri::parse(base).ok()?).ok()?.into_string())
}

/// Whether both are https URLs of one host and port.
pub fn is_same_origin(left: &str, right: &str) -> bool {
    origin(left).is_some_and(|left| Some(left) == origin(right))
}

fn origin(url: &str) -> Option<(String, u16)> {
    let url = Uri::parse(url).ok().filter(|url| url.scheme().as_str().eq_ignore_ascii_case("https"))?;
    let authority = url.authority()?;
    Some((authority.host().to_ascii_lowercase(), authority.port_to_u16().ok()?.unwrap_or(443)))
}

#[test]
fn an_origin_is_scheme_host_and_port() {
    let own = "https://a.example/notification.xml";
    for same in ["https://a.example/x/y", "HTTPS://A.Example:443/", "https://b.example@a.example/"] {
        assert!(is_same_origin(own, same), "{same}");
    }
    for other in ["http://a.example/", "https://a.example:444/", "https://a.example@b.example/", "/snapshot.xml"] {
        assert!(!is_same_origin(own, other), "{other}");
    }
}
