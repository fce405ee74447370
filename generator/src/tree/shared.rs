//! Subtrees that many objects have in common. They are built and encoded once, and copied only by an edit within them.

use std::sync::Arc;

use super::node::{Body, Node, Shared};

/// A node that is the same in every object. Each thread has its own, so that they do not contend for its count.
macro_rules! constant {
    ($node:expr) => {{
        thread_local!(static NODE: $crate::tree::Node = $node.shared());
        NODE.with($crate::tree::Node::clone)
    }};
}
pub(crate) use constant;

impl Node {
    /// Makes clones of this node cheap. It must have children, and nothing in it that is computed or edited.
    pub fn shared(self) -> Self {
        let contents = self.contents();
        Self { body: Body::Shared(Arc::new(Shared { body: self.body, contents })), ..self }
    }
}

#[cfg(test)]
mod tests {
    use super::super::Op;
    use super::super::value::*;

    #[test]
    fn an_edit_reaches_into_a_shared_node_and_leaves_its_clones_alone() {
        let shared = sequence([set([integer(1), integer(2)]).shared().named("pair")]).shared().named("root");
        for (path, op, encoding) in
            [("root.pair", Op::Reverse, "30083106020102020101"), ("root.pair.0", Op::Remove, "30053103020102")]
        {
            let mut edited = shared.clone();
            edited.apply(path, &op).unwrap();
            assert_eq!(hex::encode(edited.encode()), encoding);
            assert_eq!(hex::encode(shared.encode()), "30083106020101020102");
        }
    }
}
