//! Makes a file's edits, and keeps it within the limit on its size.

use anyhow::{Result, bail};

use crate::case::Rewrite;
use crate::tree::{Edit, Node};

/// Larger than any file that a validator fetches, and small enough to keep a mistake from filling memory.
const MAX_OBJECT_SIZE: usize = 16 << 20;
/// The memory that a tree may take between two edits.
const MAX_TREE_SIZE: usize = 4 * MAX_OBJECT_SIZE;

pub fn check_size(size: usize) -> Result<()> {
    if size > MAX_OBJECT_SIZE {
        bail!("the object would take {size} bytes or more, and the limit is {MAX_OBJECT_SIZE}");
    }
    Ok(())
}

pub fn apply<'a>(tree: &mut Node, edits: impl IntoIterator<Item = &'a Edit>) -> Result<()> {
    for (index, edit) in edits.into_iter().enumerate() {
        // Checked between edits, since repeating a node that holds a repeated node doubles the size each time.
        if index > 0 && tree.memory_size() > MAX_TREE_SIZE {
            bail!("the edits of an object take too much memory, and the limit is {} MiB", MAX_TREE_SIZE >> 20);
        }
        tree.apply(&edit.path, &edit.op)?;
    }
    Ok(())
}

/// An edit that does nothing would leave a case without its fault.
pub fn rewritten(text: String, rewrites: &[Rewrite], name: &str) -> Result<String> {
    (1..).zip(rewrites).try_fold(text, |text, (number, rewrite)| match rewrite(&text) {
        same if same == text => bail!("edit {number} does not change {name}"),
        changed => Ok(changed),
    })
}
