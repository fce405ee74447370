//! The files of a repository, arranged by the CAs that publish them and by the payloads that they state.

use std::collections::HashMap;

use reference::{Kind, Surveyed};
use spec::{Fact, ObjectType};

/// A file is named by its position in `files`. The trust anchor's certificate is the first, and each file comes after
/// the certificate of its CA.
pub struct Tree<'a> {
    pub files: &'a [Surveyed],
    /// For each CA certificate, the files that its CA publishes.
    pub children: Vec<Vec<usize>>,
    /// The files that state each payload, or may state it.
    pub sources: HashMap<&'a Fact, Vec<usize>>,
}

impl<'a> Tree<'a> {
    pub fn new(files: &'a [Surveyed]) -> Self {
        let mut children = vec![Vec::new(); files.len()];
        let mut sources: HashMap<&Fact, Vec<usize>> = HashMap::new();
        for (position, file) in files.iter().enumerate() {
            if let Some(authority) = file.authority {
                children[authority].push(position);
            }
            for fact in file.facts.iter().chain(&file.optional_facts) {
                sources.entry(fact).or_insert_with(|| Vec::with_capacity(1)).push(position);
            }
        }
        Self { files, children, sources }
    }

    pub fn uri(&self, position: usize) -> &'a str {
        &self.files[position].report.file
    }

    /// The type of a file that gives payloads. An Opt-Out Listing only takes some away.
    pub fn payload_type(&self, position: usize) -> Option<ObjectType> {
        self.files[position].report.object_type.filter(|&object_type| object_type != ObjectType::Optout)
    }

    /// The certificate, the manifest and the CRL of a CA. All that the CA publishes depends on each of them.
    pub fn own_files(&self, authority: usize) -> Vec<usize> {
        let first = |kind: Kind| self.children[authority].iter().copied().find(|&child| self.files[child].kind == kind);
        [Some(authority), first(Kind::Manifest), first(Kind::Crl)].into_iter().flatten().collect()
    }
}
