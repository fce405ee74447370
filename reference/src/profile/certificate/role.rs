/// Which variant of the profile a certificate is held to.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    EndEntity,
    Authority,
    TrustAnchor,
}
