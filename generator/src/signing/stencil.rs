//! A tree encoded once, with holes for the nodes that differ from one object to the next.

use anyhow::{Context, Result};

use crate::tree::{Node, significant};

pub struct Stencil<const HOLES: usize> {
    pieces: Vec<Piece>,
}

/// A node by its path, and how much of it is left open.
#[derive(Clone, Copy)]
pub enum Hole {
    Contents(&'static str),
    /// The whole encoding, which may be empty.
    Whole(&'static str),
}

enum Piece {
    Fixed(Vec<u8>),
    Hole(usize),
    Tagged(u8, Vec<Piece>),
}

impl<const HOLES: usize> Stencil<HOLES> {
    /// The sample must be unedited but for its values. The elements of a SET OF keep the order that they have in it.
    pub fn cut(sample: &Node, holes: [Hole; HOLES]) -> Result<Self> {
        let find = |hole @ (Hole::Contents(path) | Hole::Whole(path)): Hole| {
            Ok((hole, sample.get(path).with_context(|| format!("there is no node `{path}`"))?))
        };
        let holes: Vec<(Hole, &Node)> = holes.into_iter().map(find).collect::<Result<_>>()?;
        let pieces = pieces(sample, &holes).context("a stencil has a hole")?;
        Ok(Self { pieces })
    }

    /// The encoding, with a filling for each hole in their order.
    pub fn fill(&self, fillings: [&[u8]; HOLES]) -> Vec<u8> {
        let length = length_of(&self.pieces, &fillings);
        let mut out = vec![0; length];
        write_before(&self.pieces, &fillings, &mut out, length);
        out
    }
}

/// None for a node without holes.
fn pieces(node: &Node, holes: &[(Hole, &Node)]) -> Option<Vec<Piece>> {
    match holes.iter().enumerate().find(|(_, (_, open))| std::ptr::eq(*open, node)) {
        Some((index, (Hole::Whole(_), _))) => return Some(vec![Piece::Hole(index)]),
        Some((index, _)) => return Some(vec![Piece::Tagged(node.tag(), vec![Piece::Hole(index)])]),
        None => {}
    }
    let mut children: Vec<_> = node.children().iter().map(|child| (child, pieces(child, holes))).collect();
    children.iter().find(|(_, pieces)| pieces.is_some())?;
    if node.is_set() {
        children.sort_by_cached_key(|(child, _)| child.encode());
    }
    let mut inner: Vec<Piece> = Vec::new();
    for (child, pieces) in children {
        match (pieces, inner.last_mut()) {
            (Some(pieces), _) => inner.extend(pieces),
            (None, Some(Piece::Fixed(bytes))) => bytes.extend(child.encode()),
            (None, _) => inner.push(Piece::Fixed(child.encode())),
        }
    }
    Some(vec![Piece::Tagged(node.tag(), inner)])
}

fn length_of(pieces: &[Piece], fillings: &[&[u8]]) -> usize {
    let own = |piece: &Piece| match piece {
        Piece::Fixed(bytes) => bytes.len(),
        Piece::Hole(index) => fillings[*index].len(),
        Piece::Tagged(_, inner) => match length_of(inner, fillings) {
            length @ ..0x80 => 2 + length,
            length => 2 + significant(&length.to_be_bytes()).len() + length,
        },
    };
    pieces.iter().map(own).sum()
}

/// Writes backwards from `end`, so that each length is known when its turn comes. Returns where the pieces start.
fn write_before(pieces: &[Piece], fillings: &[&[u8]], out: &mut [u8], mut end: usize) -> usize {
    for piece in pieces.iter().rev() {
        let bytes: &[u8] = match piece {
            Piece::Fixed(bytes) => bytes,
            Piece::Hole(index) => fillings[*index],
            Piece::Tagged(tag, inner) => {
                let start = write_before(inner, fillings, out, end);
                end = write_header_before(*tag, end - start, out, start);
                continue;
            }
        };
        out[end - bytes.len()..end].copy_from_slice(bytes);
        end -= bytes.len();
    }
    end
}

fn write_header_before(tag: u8, length: usize, out: &mut [u8], end: usize) -> usize {
    if length < 0x80 {
        out[end - 2..end].copy_from_slice(&[tag, length as u8]);
        return end - 2;
    }
    let octets = length.to_be_bytes();
    let octets = significant(&octets);
    let start = end - octets.len();
    out[start..end].copy_from_slice(octets);
    out[start - 2..start].copy_from_slice(&[tag, 0x80 | octets.len() as u8]);
    start - 2
}

#[test]
fn a_filled_stencil_is_the_encoding_of_the_tree() {
    use crate::tree::value::*;
    let tree = |contents: Vec<u8>, last: Node| {
        let pair = set([sequence([octets(contents).named("open")]).wrapper("inner"), integer(1)]).wrapper("pair");
        sequence([null(), null(), pair, last.named("last")]).named("root")
    };
    let holes = [Hole::Whole("root.last"), Hole::Contents("root.open")];
    let stencil = Stencil::cut(&tree(Vec::new(), absent()), holes).unwrap();
    for size in (0..300).chain(65_510..65_540) {
        let (contents, last) = (vec![7; size], optional((size % 2 == 0).then(null)));
        assert_eq!(stencil.fill([&last.encode(), &contents]), tree(contents, last).encode());
    }
}
