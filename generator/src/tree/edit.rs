//! Changes to a tree, addressed by paths such as `ee.extensions.key_usage.critical`.

use std::borrow::Cow;

use anyhow::{Context, Result, bail};

use super::node::{Body, Node, Quirk};

/// Parts of a signed object whose paths start afresh, however deep they lie. None lies within another.
const LANDMARKS: [&str; 3] = ["content", "ee", "signer"];

#[derive(Clone, Debug)]
pub struct Edit {
    pub path: String,
    pub op: Op,
}

#[derive(Clone, Debug)]
pub enum Op {
    /// Also fills an optional field that was left out.
    Replace(Node),
    /// New content octets under the same tag.
    Contents(Cow<'static, [u8]>),
    /// Inverts bits of one content octet. A negative index counts from the end.
    Xor {
        index: isize,
        mask: u8,
    },
    /// Content octets after the present ones.
    Extend(Vec<u8>),
    /// Another scheme for a URI, which keeps its host and path.
    Scheme(&'static str),
    /// Drops the last content octets, and corrects the length.
    Shorten(usize),
    Remove,
    /// A new last child.
    Push(Node),
    /// A new child before the one at an index.
    Insert(usize, Node),
    /// The node twice.
    Repeat,
    /// The children in the opposite order.
    Reverse,
    Retag(u8),
    Encode(Quirk),
}

impl Op {
    /// No contents, and so no children.
    pub const CLEAR: Self = Self::Contents(Cow::Borrowed(&[]));
}

impl Node {
    /// Applies one edit. The first part of a path is this node's name or a landmark within it.
    pub fn apply(&mut self, path: &str, op: &Op) -> Result<()> {
        let Some(route) = self.route(path) else {
            let known = self.paths();
            let nearest = spec::text::nearest(path, known.iter().map(|(path, _)| path.as_str()));
            bail!("there is no node `{path}`; the nearest are {}", nearest.join(", "));
        };
        match (op, route.split_last()) {
            (Op::Repeat, Some((&index, parent))) => {
                let siblings = self.follow(parent).children_mut().context("a parent has children")?;
                siblings.insert(index, siblings[index].clone());
                Ok(())
            }
            _ => self.follow(&route).change(op).with_context(|| format!("cannot edit `{path}`")),
        }
    }

    pub fn get(&self, path: &str) -> Option<&Node> {
        Some(self.route(path)?.into_iter().fold(self, |node, index| &node.children()[index]))
    }

    /// Every node under its shortest path, in the order of the encoding.
    pub fn paths(&self) -> Vec<(String, &Node)> {
        let mut paths = vec![(self.name.to_owned(), self)];
        self.collect_paths(self.name, &mut paths);
        paths
    }

    fn collect_paths<'a>(&'a self, prefix: &str, paths: &mut Vec<(String, &'a Node)>) {
        for (index, child) in self.children().iter().enumerate() {
            let path = match child.name {
                _ if child.name.is_empty() && matches!(child.body, Body::Raw(_)) => continue,
                "" => format!("{prefix}.{index}"),
                name if LANDMARKS.contains(&name) => name.to_owned(),
                name => format!("{prefix}.{name}"),
            };
            paths.push((path.clone(), child));
            child.collect_paths(if child.transparent { prefix } else { &path }, paths);
        }
    }

    /// The child indexes that lead to a path's node.
    fn route(&self, path: &str) -> Option<Vec<usize>> {
        let mut parts = path.split('.');
        let first = parts.next()?;
        let mut route = Vec::new();
        let mut node = match first {
            _ if first == self.name => self,
            _ if LANDMARKS.contains(&first) => {
                self.search(first, |child| !LANDMARKS.contains(&child.name), &mut route)?
            }
            _ => return None,
        };
        for part in parts {
            node = match part.parse::<usize>() {
                Ok(index) => node.children().get(index).inspect(|_| route.push(index))?,
                Err(_) => node.search(part, |child| child.transparent, &mut route)?,
            };
        }
        Some(route)
    }

    fn search(&self, name: &str, enters: fn(&Node) -> bool, route: &mut Vec<usize>) -> Option<&Node> {
        if let Some(index) = self.children().iter().position(|child| child.name == name) {
            route.push(index);
            return self.children().get(index);
        }
        self.children().iter().enumerate().filter(|(_, child)| enters(child)).find_map(|(index, child)| {
            route.push(index);
            child.search(name, enters, route).or_else(|| route.pop().and(None))
        })
    }

    fn follow(&mut self, route: &[usize]) -> &mut Node {
        route.iter().fold(self, |node, &index| &mut node.children_mut().expect("routes pass through parents")[index])
    }

    fn change(&mut self, op: &Op) -> Result<()> {
        self.unshare();
        match op {
            Op::Replace(node) => *self = Node { name: self.name, transparent: self.transparent, ..node.clone() },
            _ if self.is_absent() => bail!("the field is absent, so the only possible edit is to give it a value"),
            Op::Remove => self.body = Body::Absent,
            Op::Repeat => self.quirks.push(Quirk::Trailing(self.encode())),
            Op::Encode(quirk @ (Quirk::Trailing(_) | Quirk::Truncated(_))) => self.quirks.push(quirk.clone()),
            _ if matches!(self.body, Body::Raw(_)) => {
                bail!("an earlier edit replaced it with raw bytes, which cannot be edited further")
            }
            Op::Contents(bytes) => self.body = Body::Bytes(bytes.clone()),
            Op::Xor { index, mask } => {
                let bytes = self.own_bytes()?;
                let index = if *index < 0 { bytes.len().wrapping_add_signed(*index) } else { index.unsigned_abs() };
                *bytes.get_mut(index).context("it has no octet at that index")? ^= mask;
            }
            Op::Extend(more) => self.own_bytes()?.extend(more),
            Op::Scheme(scheme) => {
                let bytes = self.own_bytes()?;
                let end = bytes.iter().position(|&byte| byte == b':').context("it is not a URI")?;
                bytes.splice(..end, scheme.bytes());
            }
            Op::Shorten(count) => {
                let bytes = self.own_bytes()?;
                bytes.truncate(bytes.len().saturating_sub(*count));
            }
            Op::Retag(tag) => self.tag = *tag,
            Op::Encode(quirk) => self.quirks.push(quirk.clone()),
            Op::Reverse if self.is_set() => self.quirks.push(Quirk::Descending),
            Op::Reverse => self.list()?.reverse(),
            Op::Push(node) => self.list()?.push(node.clone()),
            Op::Insert(index, node) => {
                let children = self.list()?;
                if *index > children.len() {
                    bail!("it has {} children, so nothing can be inserted at index {index}", children.len());
                }
                children.insert(*index, node.clone());
            }
        }
        Ok(())
    }

    fn own_bytes(&mut self) -> Result<&mut Vec<u8>> {
        match &mut self.body {
            Body::Bytes(bytes) => Ok(bytes.to_mut()),
            Body::Computed(_) => bail!("its octets are computed after the edits; use `corrupt` or give it a value"),
            Body::Absent | Body::Raw(_) | Body::Children(_) | Body::Set(_) | Body::Shared(_) => {
                bail!("this edit needs a primitive value, and the node is a constructed one")
            }
        }
    }

    fn list(&mut self) -> Result<&mut Vec<Node>> {
        self.children_mut().context("it has no children")
    }
}

#[cfg(test)]
mod tests {
    use super::super::value::*;
    use super::*;

    fn tree() -> Node {
        let content = sequence([absent().named("version"), sequence([integer(1), integer(2)]).named("providers")]);
        sequence([sequence([content.named("content"), null().named("last")]).wrapper("inner")]).named("cms")
    }

    fn edited(path: &str, op: Op) -> String {
        let mut tree = tree();
        tree.apply(path, &op).unwrap();
        hex::encode(&tree.encode()[4..])
    }

    #[test]
    fn edits_change_only_their_node() {
        assert_eq!(edited("content.providers", Op::Reverse), "300830060201020201010500");
        assert_eq!(edited("content.providers.1", Op::Remove), "300530030201010500");
        assert_eq!(edited("content.version", Op::Replace(null())), "300a050030060201010201020500");
        assert_eq!(edited("cms.last", Op::Repeat), "3008300602010102010205000500");
    }

    #[test]
    fn every_listed_path_leads_to_its_node() {
        let tree = tree();
        for (path, node) in tree.paths() {
            assert_eq!(tree.get(&path).unwrap().encode(), node.encode(), "{path}");
        }
    }

    #[test]
    fn a_wrong_path_gets_the_nearest_right_one() {
        let error = tree().apply("content.provider", &Op::Remove).unwrap_err().to_string();
        assert!(error.contains("the nearest are content.providers"), "{error}");
    }
}
