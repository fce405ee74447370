/// Which variant of the profile a certificate is held to.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// The EE certificate of a signed object.
    EndEntity,
    Router,
    Authority,
    TrustAnchor,
}
