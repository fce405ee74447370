//! Computes key identifiers, digests and signatures once the edits are made, so that an edit is the only fault.

use anyhow::Result;

use super::encode::Form;
use super::node::{Body, Computed, Node, Quirk};
use super::value::{raw, rsa_public_key, tag};
use crate::keys::{Hash, Key};

pub struct Signers<'a> {
    pub issuer: &'a Key,
    pub subject: &'a Key,
    /// Makes a key that nobody certified.
    pub stranger: &'a dyn Fn() -> Result<Key>,
}

/// A signed encoding, and the identifier of the key in it.
pub struct Sealed {
    pub bytes: Vec<u8>,
    pub key_id: Vec<u8>,
}

struct Inputs<'a> {
    signers: &'a Signers<'a>,
    key_id: Vec<u8>,
    content: Vec<u8>,
    /// The signer's digest algorithm as edited, so that an object which names SHA-384 is signed with it.
    hash: Hash,
}

impl Node {
    pub fn seal(mut self, signers: &Signers<'_>) -> Result<Sealed> {
        let (mut key_bits, mut content, mut digest_algorithm) = (None, None, None);
        self.visit(&mut |node| match node.name {
            "key_bits" => _ = key_bits.get_or_insert(node),
            "octets" => _ = content.get_or_insert_with(|| node.contents()),
            "digest_algorithm" => _ = digest_algorithm.get_or_insert(node),
            _ => {}
        });
        let key_id = key_bits.and_then(Node::key_id).unwrap_or_else(|| key_id(signers.subject));
        let (content, hash) = (content.unwrap_or_default(), hash_named_by(digest_algorithm));
        let inputs = Inputs { signers, key_id, content, hash };
        self.fill(&inputs)?;
        Ok(Sealed { bytes: self.encode(), key_id: inputs.key_id })
    }

    /// The identifier of the key in this BIT STRING.
    pub fn key_id(&self) -> Option<Vec<u8>> {
        self.contents().get(1..).map(|key| Hash::Sha1.digest(key))
    }

    /// Visits the parts of an object, and not the insides of those that hold nothing to sign with.
    fn visit<'a>(&'a self, visitor: &mut impl FnMut(&'a Node)) {
        for child in self.children().iter().filter(|child| !child.is_absent()) {
            visitor(child);
            if matches!(child.body, Body::Children(_) | Body::Set(_))
                && !matches!(child.name, "content" | "extensions" | "attributes")
            {
                child.visit(visitor);
            }
        }
    }

    fn fill(&mut self, inputs: &Inputs<'_>) -> Result<()> {
        let (Body::Children(children) | Body::Set(children)) = &mut self.body else { return Ok(()) };
        let mut has_signature = false;
        for child in children {
            match child.body {
                Body::Computed(value) => has_signature |= !child.fill_digest(value, inputs),
                Body::Children(_) | Body::Set(_) => child.fill(inputs)?,
                Body::Absent | Body::Bytes(_) | Body::Raw(_) | Body::Shared(_) => {}
            }
        }
        if has_signature { self.sign_children(inputs) } else { Ok(()) }
    }

    /// Returns false for a signature, which has to wait for the nodes beside it.
    #[inline(never)]
    fn fill_digest(&mut self, value: Computed, inputs: &Inputs<'_>) -> bool {
        self.body = Body::Bytes(match value {
            Computed::KeyId => inputs.key_id.clone().into(),
            Computed::ContentDigest => inputs.hash.digest(&inputs.content).into(),
            Computed::IssuerSignature | Computed::SubjectSignature => return false,
        });
        true
    }

    #[inline(never)]
    fn sign_children(&mut self, inputs: &Inputs<'_>) -> Result<()> {
        let mut tbs_hash: Option<Hash> = None;
        for index in 0..self.children().len() {
            let Node { body: Body::Computed(role), quirks, .. } = &self.children()[index] else { continue };
            let form = if quirks.contains(&Quirk::SignsDer) { Form::Der } else { Form::AsEdited };
            let stranger = quirks.contains(&Quirk::StrangersKey).then(inputs.signers.stranger).transpose()?;
            let signature = if matches!(role, Computed::IssuerSignature) {
                let tbs = self.child("tbs");
                let hash =
                    *tbs_hash.get_or_insert_with(|| hash_named_by(tbs.and_then(|tbs| tbs.child("tbs_algorithm"))));
                let message = tbs.map(|tbs| tbs.encode_as(form)).unwrap_or_default();
                let key = if quirks.contains(&Quirk::OwnKey) { inputs.signers.subject } else { inputs.signers.issuer };
                let mut bits = stranger.as_ref().unwrap_or(key).sign(hash, &message)?;
                bits.insert(0, 0);
                if form == Form::AsEdited {
                    self.keep_encoding_of_tbs(message);
                }
                bits
            } else {
                stranger
                    .as_ref()
                    .unwrap_or(inputs.signers.subject)
                    .sign(inputs.hash, &self.signed_part(form, inputs))?
            };
            if let Some(children) = self.children_mut() {
                children[index].body = Body::Bytes(signature.into());
            }
        }
        Ok(())
    }

    /// Saves encoding the largest part of an object a second time.
    fn keep_encoding_of_tbs(&mut self, encoding: Vec<u8>) {
        if let Some(tbs) =
            self.children_mut().into_iter().flatten().find(|child| child.name == "tbs" && !child.is_absent())
        {
            *tbs = raw(encoding).named("tbs");
        }
    }

    fn signed_part(&self, form: Form, inputs: &Inputs<'_>) -> Vec<u8> {
        self.child("attributes")
            .map_or_else(|| inputs.content.clone(), |attributes| as_signed(attributes.encode_as(form)))
    }
}

/// The key identifier of RFC 6487 section 4.8.2.
pub fn key_id(key: &Key) -> Vec<u8> {
    Hash::Sha1.digest(&rsa_public_key(key).encode())
}

/// RFC 5652 section 5.4: the attributes are signed as a SET OF, not under their implicit tag.
pub fn as_signed(mut attributes: Vec<u8>) -> Vec<u8> {
    if let Some(identifier) = attributes.first_mut() {
        *identifier = tag::SET;
    }
    attributes
}

fn hash_named_by(algorithm: Option<&Node>) -> Hash {
    let id = algorithm.and_then(|algorithm| algorithm.children().first()).and_then(Node::bytes);
    id.and_then(Hash::named_by).unwrap_or(Hash::Sha256)
}
