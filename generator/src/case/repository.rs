//! One state of a case's CAs, and the payloads that it should give.

use spec::{ContentTypes, Fact};

use super::{Ca, File, Marker, Object, Role};
use crate::objects::content::Content;
use crate::objects::resources::{AsBlock, Resources};
use crate::tree::{Edit, Op};

pub struct Repository {
    /// The first object of the first CA is the object under test.
    pub cas: Vec<Ca>,
    pub marker: Marker,
    /// The AS numbers that tell the case, where its objects cannot use the marker's.
    pub claimed_asns: Option<[u32; 2]>,
    pub content_types: ContentTypes,
    /// What comes out if the objects under test are accepted, where that is not simply what all objects say.
    pub if_accepted: Option<Vec<Fact>>,
    /// Other readings that are as good.
    pub alternatives: Vec<Vec<Fact>>,
    /// What comes out if they are rejected, where that is not simply what the companions say.
    pub if_rejected: Option<Vec<Fact>>,
    subject: Subject,
    file_prefix: String,
}

/// Where a repository's first CA is published.
pub struct Place {
    pub folder: String,
    pub parent: String,
    /// What the names of objects start with.
    pub file_prefix: String,
}

/// The file that a case is about: the object under test, or a file of that object's CA.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    Object,
    Ca,
    Crl,
    Manifest,
}

impl Subject {
    /// The file of the CA that a path names by its first part, and the path within that file.
    pub fn named_in(path: &str) -> Option<(Self, &str)> {
        match path.split('.').next()? {
            "ca" => Some((Self::Ca, path)),
            "crl" => Some((Self::Crl, path)),
            "manifest" => Some((Self::Manifest, path.strip_prefix("manifest.").unwrap_or("cms"))),
            _ => None,
        }
    }
}

impl Repository {
    /// One CA that holds the marker's resources, and has no object yet.
    pub(super) fn new(place: Place, subject: Subject, marker: Marker, content_types: ContentTypes) -> Self {
        Self {
            cas: vec![Ca::new(place.folder, place.parent, marker.resources())],
            marker,
            claimed_asns: None,
            content_types,
            if_accepted: None,
            alternatives: Vec::new(),
            if_rejected: None,
            subject,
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
        self.objects(role).flat_map(|(_, object)| object.content.facts())
    }

    /// The file that the case is about.
    pub fn subject(&mut self) -> &mut File {
        self.file(self.subject)
    }

    /// The label from which the subject's certificate gets its name and serial number.
    pub fn subject_label(&self) -> String {
        let ca = &self.cas[0];
        match self.subject {
            Subject::Object => ca.path(&ca.objects[0].name),
            Subject::Manifest => ca.path(Ca::MANIFEST),
            Subject::Ca | Subject::Crl => ca.folder.clone(),
        }
    }

    /// The folder of the CA that signs the subject, or the subject's EE certificate.
    pub fn issuer(&self) -> &str {
        if self.subject == Subject::Ca { &self.cas[0].parent } else { &self.cas[0].folder }
    }

    pub fn parent_of(&self, folder: &str) -> &str {
        self.cas.iter().find(|ca| ca.folder == folder).map_or(Ca::TRUST_ANCHOR, |ca| &ca.parent)
    }

    pub fn children_of(&self, parent: &Ca) -> impl Iterator<Item = &Ca> {
        self.cas.iter().filter(|ca| ca.parent == parent.folder)
    }

    /// Edits the file that the path names, and otherwise the subject.
    pub fn edit(&mut self, path: &str, op: Op) {
        let (file, path) = Subject::named_in(path).unwrap_or((self.subject, path));
        self.file(file).edits.push(Edit { path: path.into(), op });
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

    fn file(&mut self, subject: Subject) -> &mut File {
        match subject {
            Subject::Object => &mut self.object().file,
            Subject::Ca => &mut self.ca().certificate,
            Subject::Crl => &mut self.ca().crl,
            Subject::Manifest => &mut self.ca().manifest,
        }
    }

    fn resources_for(&self, content: &Content) -> Resources {
        match content.signing_asn() {
            Some(asn) => Resources::asns([AsBlock::id(asn)]),
            None => Resources::addresses(self.marker.addresses()),
        }
    }
}
