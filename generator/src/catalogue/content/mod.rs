//! What the eContent of all object types has in common: a content type, a version, an AS number and a list.

mod content_type;
mod fields;
mod shape;
pub mod version;

pub use self::shape::Shape;
use super::vocabulary::*;

pub fn add(list: &mut List) {
    let shape = Shape::of(list.kind());
    content_type::add(list, shape.content_type);
    version::add(&mut list.prefixed("version"), shape.version, shape.syntax);
    fields::add(&mut list.prefixed("content"), &shape);
}
