//! One state of a case's CAs, and the payloads that it should give.

use spec::{ContentTypes, Fact};

use super::{Ca, File, Marker, Object, Role, Target};
use crate::objects::content::Content;
use crate::objects::resources::{AsBlock, Resources};
use crate::settings::Settings;
use crate::tree::Op;

#[derive(Clone)]
pub struct Repository {
    /// The first object of the first CA is the object under test.
    pub cas: Vec<Ca>,
    pub marker: Marker,
    /// The AS numbers that tell the case, where its objects cannot use the marker's.
    pub claimed_asns: Option<[u32; 2]>,
    pub content_types: ContentTypes,
    /// Routers get their keys from it.
    pub seed: u64,
    /// What comes out if the objects under test are accepted, where that is not simply what all objects say.
    pub if_accepted: Option<Vec<Fact>>,
    /// Other readings that are as good.
    pub alternatives: Vec<Vec<Fact>>,
    /// What comes out if they are rejected, where that is not simply what the companions say.
    pub if_rejected: Option<Vec<Fact>>,
    /// Whether the first CA can have a ROA that shows the fate of its publication point.
    pub has_sibling: bool,
    target: Target,
    file_prefix: String,
}

/// Where a repository's first CA is published.
pub struct Place {
    pub folder: String,
    pub parent: String,
    /// What the names of objects start with.
    pub file_prefix: String,
}

impl Repository {
    pub const PARENT: &str = "parent.";

    /// One CA that holds the marker's resources, and has no object yet.
    pub fn new(place: Place, target: Target, marker: Marker, settings: &Settings) -> Self {
        Self {
            cas: vec![Ca::new(place.folder, place.parent, marker.resources())],
            marker,
            claimed_asns: None,
            content_types: settings.content_types,
            seed: settings.seed,
            if_accepted: None,
            alternatives: Vec::new(),
            if_rejected: None,
            has_sibling: true,
            target,
            file_prefix: place.file_prefix,
        }
    }

    /// The CA of the object under test.
    pub fn ca(&mut self) -> &mut Ca {
        &mut self.cas[0]
    }

    /// The object under test.
    pub fn object(&mut self) -> &mut Object {
        &mut self.ca().objects[0]
    }

    pub fn objects(&self, role: Role) -> impl Iterator<Item = (&Ca, &Object)> {
        let all = self.cas.iter().flat_map(|ca| ca.objects.iter().map(move |object| (ca, object)));
        all.filter(move |(_, object)| object.role == role)
    }

    /// What the objects of a role say, each by itself.
    pub fn facts(&self, role: Role) -> impl Iterator<Item = Fact> {
        self.objects(role).flat_map(|(_, object)| object.facts(self.seed))
    }

    /// The file that the case is about.
    pub fn target(&mut self) -> &mut File {
        self.file(0, self.target)
    }

    /// What the CA holds if the case is about that, and otherwise the object's EE certificate.
    pub fn resources(&mut self) -> &mut Resources {
        if self.target == Target::Ca { &mut self.ca().resources } else { &mut self.object().resources }
    }

    /// The label from which the target's certificate gets its name and serial number.
    pub fn target_label(&self) -> String {
        let ca = &self.cas[0];
        match self.target {
            Target::Object => ca.path(&ca.objects[0].name),
            Target::Manifest => ca.path(Ca::MANIFEST),
            Target::Ca | Target::Crl => ca.folder.clone(),
        }
    }

    /// The folder of the CA that signs the target, or the target's EE certificate.
    pub fn issuer(&self) -> &str {
        if self.target == Target::Ca { &self.cas[0].parent } else { &self.cas[0].folder }
    }

    pub fn parent_of(&self, folder: &str) -> &str {
        self.cas.iter().find(|ca| ca.folder == folder).map_or(Ca::TRUST_ANCHOR, |ca| &ca.parent)
    }

    pub fn children_of(&self, parent: &Ca) -> impl Iterator<Item = &Ca> {
        self.cas.iter().filter(|ca| ca.parent == parent.folder)
    }

    /// Edits the file that the path names, and otherwise the target. After [`Self::PARENT`], the path names a file of
    /// the CA above.
    pub fn edit(&mut self, path: &str, op: Op) {
        let (ca, path) = match path.strip_prefix(Self::PARENT).filter(|rest| Target::named_in(rest).is_some()) {
            Some(rest) => (self.parent(), rest),
            None => (0, path),
        };
        let (target, path) = Target::named_in(path).unwrap_or((self.target, path));
        if let (Target::Ca, Some(below)) = (self.target, path.strip_prefix("ca.subject")) {
            self.rename(ca, below, &op);
        }
        self.file(ca, target).edit(path, op);
    }

    /// Where a case is about a CA's subject, the CA signs under that name, though in DER.
    fn rename(&mut self, ca: usize, below: &str, op: &Op) {
        let is_of_name = if below.is_empty() { !matches!(op, Op::Remove) } else { below.starts_with('.') };
        if is_of_name && !matches!(op, Op::Encode(_) | Op::Reverse) {
            self.cas[ca].edit_as_issuer(&["issuer", below].concat(), op.clone());
        }
    }

    /// The index of the CA above the first. If that is none of the case's own, one is put between them.
    pub fn parent(&mut self) -> usize {
        let own = self.cas.iter().position(|ca| ca.folder == self.cas[0].parent);
        own.unwrap_or_else(|| self.insert_above(0, "parent"))
    }

    /// Puts a CA that holds the marker's resources between another and its issuer, and returns its index.
    pub fn insert_above(&mut self, below: usize, name: &str) -> usize {
        let added = self.add_ca(name);
        let folder = self.cas[added].folder.clone();
        self.cas[added].parent = std::mem::replace(&mut self.cas[below].parent, folder);
        added
    }

    /// Replaces the content under test, and gives the EE certificate the resources that go with it.
    pub fn set_content(&mut self, content: Content) {
        self.object().resources = self.resources_for(&content);
        self.object().content = content;
    }

    /// Adds a CA beside the first that holds the marker's resources, and returns its index.
    pub fn add_ca(&mut self, name: &str) -> usize {
        let Ca { folder, parent, .. } = &self.cas[0];
        self.cas.push(Ca::new([folder, "--", name].concat(), parent.clone(), self.marker.resources()));
        self.cas.len() - 1
    }

    pub fn add_object(&mut self, ca: usize, stem: &str, role: Role, content: Content) -> &mut Object {
        let name = [&self.file_prefix, stem, ".", content.object_type().extension()].concat();
        let resources = self.resources_for(&content);
        self.cas[ca].objects.push_mut(Object::new(name, role, content, resources))
    }

    pub fn file(&mut self, ca: usize, target: Target) -> &mut File {
        let ca = &mut self.cas[ca];
        match target {
            Target::Object => &mut ca.objects[0].file,
            Target::Ca => &mut ca.certificate,
            Target::Crl => &mut ca.crl,
            Target::Manifest => &mut ca.manifest,
        }
    }

    pub fn resources_for(&self, content: &Content) -> Resources {
        match content.signing_asn() {
            Some(asn) => Resources::asns([AsBlock::id(asn)]),
            None => Resources::addresses(self.marker.addresses()),
        }
    }
}
