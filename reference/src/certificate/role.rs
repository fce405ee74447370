/// Only an EE certificate is held to the whole profile. Of a CA's, just what the path needs is read.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    EndEntity,
    Authority,
}
