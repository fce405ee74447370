//! Turns a plan into signed files, and into its entry in the index.

use anyhow::{Context, Result, bail};
use spec::index::{Case, Marker, Sibling};

use crate::Settings;
use crate::keys::Key;
use crate::objects::authority::{Authority, ManifestEntry, Unsigned, manifest_entry};
use crate::plan::{AuthorityPlan, ObjectPlan, Plan, Publication, SIBLING_FILE};
use crate::recipe::Recipe;
use crate::tree::{Edit, Node};

/// Larger than any file that a validator fetches, and small enough to keep a mistake from filling memory.
pub const MAX_OBJECT_SIZE: usize = 16 << 20;

/// A path below the base URI, and the bytes published there.
pub type File = (String, Vec<u8>);

pub struct IssuedCase {
    pub entry: Case,
    pub files: Vec<File>,
    /// The certificates that go on the parent's manifest.
    pub certificates: Vec<ManifestEntry>,
}

/// Signs a case with CAs of its own, below `parent`.
pub fn issue_case(settings: &Settings, parent: &Authority, recipe: &Recipe) -> Result<IssuedCase> {
    let plan = recipe.plan(settings.content_types);
    let sibling = plan.sibling();
    let mut issuing = Issuing { settings, plan: &plan, sibling: sibling.as_ref(), files: Vec::new() };
    let (certificates, _) = issuing.children(None, parent).with_context(|| format!("case {}", recipe.id))?;
    let folder = |object: &ObjectPlan| plan.authorities[object.authority].folder.as_str();
    let parent = plan.authorities[0].parent.map_or(&parent.folder, |parent| &plan.authorities[parent].folder);
    let mut entry = index_entry(settings, recipe, &plan, &folder, parent);
    entry.folders = plan.authorities.iter().map(|authority| settings.corpus_path(&authority.folder)).collect();
    entry.folders.sort();
    entry.sibling = sibling.as_ref().map(|sibling| Sibling {
        file: settings.corpus_path(&plan.label(SIBLING_FILE)),
        payloads: sibling.content.facts().into_iter().collect(),
    });
    Ok(IssuedCase { entry, files: issuing.files, certificates })
}

/// The entry of a case, without the folders and the sibling that it has only with CAs of its own.
pub fn index_entry<'a>(
    settings: &Settings,
    recipe: &Recipe,
    plan: &Plan,
    folder: &dyn Fn(&ObjectPlan) -> &'a str,
    parent: &str,
) -> Case {
    let paths = |is_under_test: bool| -> Vec<String> {
        let objects = plan.objects.iter().filter(|object| object.is_under_test == is_under_test);
        objects.map(|object| settings.corpus_path(&[folder(object), "/", &object.file].concat())).collect()
    };
    let marker = plan.marker.entry();
    let home = folder(&plan.objects[0]);
    Case {
        id: recipe.id.clone(),
        object_type: recipe.object_type(),
        description: recipe.description.clone(),
        files: paths(true),
        scope: recipe.scope,
        issuer: settings.corpus_path(&Authority::certificate_path(home, Some(parent))),
        crl: settings.corpus_path(&[home, "/", Authority::CRL].concat()),
        marker: Marker { asns: plan.claimed_asns.unwrap_or(marker.asns), ..marker },
        folders: Vec::new(),
        companions: paths(false),
        sibling: None,
        expect: recipe.profiles.iter().map(|&profile| (profile, recipe.expectation(plan, profile))).collect(),
    }
}

pub fn key_of(settings: &Settings, issuer: &Authority, object: &ObjectPlan) -> Result<Key> {
    settings.key(&issuer.label(object.key_of.as_ref().unwrap_or(&object.file)), object.key_shape)
}

pub fn unsigned_object(settings: &Settings, issuer: &Authority, object: &ObjectPlan) -> Result<Unsigned> {
    let key = key_of(settings, issuer, object)?;
    let content_type = settings.content_types.oid(object.content.object_type());
    Ok(issuer.object(&object.file, key, &object.resources, content_type, object.content.node()))
}

pub fn sign_object(settings: &Settings, issuer: &Authority, object: &ObjectPlan) -> Result<Vec<u8>> {
    sign_edited(settings, issuer, unsigned_object(settings, issuer, object)?, object.edits.iter().map(path_and_edit))
}

/// The CRL and the manifest that complete a publication point.
pub fn close_point(
    settings: &Settings,
    authority: &Authority,
    mut entries: Vec<ManifestEntry>,
    revoked: &[String],
    edits: &[Edit],
) -> Result<[File; 2]> {
    let crl = sign_edited(settings, authority, authority.crl(revoked), edits_of("crl", edits))?;
    entries.push(manifest_entry(Authority::CRL, &crl));
    let manifest_edits =
        edits_of("manifest", edits).map(|(path, edit)| (path.strip_prefix("manifest.").unwrap_or("cms"), edit));
    let manifest = sign_edited(settings, authority, authority.manifest(settings, entries)?, manifest_edits)
        .context("in the manifest")?;
    Ok([(authority.label(Authority::CRL), crl), (authority.label(Authority::MANIFEST), manifest)])
}

fn path_and_edit(edit: &Edit) -> (&str, &Edit) {
    (&edit.path, edit)
}

pub fn edits_of<'a>(root: &'a str, edits: &'a [Edit]) -> impl Iterator<Item = (&'a str, &'a Edit)> {
    edits.iter().filter(move |edit| edit.path.split('.').next() == Some(root)).map(path_and_edit)
}

fn sign_edited<'a>(
    settings: &Settings,
    issuer: &Authority,
    mut unsigned: Unsigned,
    edits: impl Iterator<Item = (&'a str, &'a Edit)>,
) -> Result<Vec<u8>> {
    let is_edited = apply(&mut unsigned.tree, edits)?;
    let bytes = issuer.sign(settings, unsigned)?;
    if is_edited {
        check_size(bytes.len())?;
    }
    Ok(bytes)
}

/// Returns whether there was an edit.
pub fn apply<'a>(tree: &mut Node, edits: impl Iterator<Item = (&'a str, &'a Edit)>) -> Result<bool> {
    let mut is_edited = false;
    for (path, edit) in edits {
        // Checked between edits, since repeating a node that holds a repeated node doubles the size each time.
        if is_edited {
            check_size(tree.encode().len())?;
        }
        tree.apply(path, &edit.op)?;
        is_edited = true;
    }
    Ok(is_edited)
}

pub fn check_size(size: usize) -> Result<()> {
    if size > MAX_OBJECT_SIZE {
        bail!("the object would take {size} bytes or more, and the limit is {MAX_OBJECT_SIZE}");
    }
    Ok(())
}

struct Issuing<'a> {
    settings: &'a Settings,
    plan: &'a Plan,
    sibling: Option<&'a ObjectPlan>,
    files: Vec<File>,
}

impl Issuing<'_> {
    /// Issues the CAs below one parent. Returns their certificates' entries, and the labels of the revoked ones.
    fn children(&mut self, parent: Option<usize>, issuer: &Authority) -> Result<(Vec<ManifestEntry>, Vec<String>)> {
        let (mut entries, mut revoked) = (Vec::new(), Vec::new());
        for (index, child) in self.plan.authorities.iter().enumerate().filter(|(_, child)| child.parent == parent) {
            let authority = Authority::new(self.settings, &child.folder, Some(&issuer.folder))?;
            let unsigned = authority.certificate(self.settings, &child.resources, Some(issuer));
            let certificate = sign_edited(self.settings, issuer, unsigned, edits_of("ca", &child.edits))?;
            entries.push(manifest_entry(&format!("{}.cer", child.folder), &certificate));
            revoked.extend(child.is_revoked.then(|| child.folder.clone()));
            self.files.push((Authority::certificate_path(&child.folder, Some(&issuer.folder)), certificate));
            self.publication_point(index, child, &authority)?;
        }
        Ok((entries, revoked))
    }

    fn publication_point(&mut self, index: usize, plan: &AuthorityPlan, authority: &Authority) -> Result<()> {
        let (mut entries, revoked) = self.children(Some(index), authority)?;
        for object in self.plan.objects.iter().chain(self.sibling).filter(|object| object.authority == index) {
            let path = authority.label(&object.file);
            let bytes = sign_object(self.settings, authority, object)?;
            match object.publication {
                Publication::Listed | Publication::Missing => entries.push(manifest_entry(&object.file, &bytes)),
                Publication::Mismatched => entries.push(manifest_entry(&object.file, &[&bytes[..], &[0]].concat())),
                Publication::Unlisted => {}
            }
            if object.publication != Publication::Missing {
                self.files.push((path, bytes));
            }
        }
        let [crl, manifest] = close_point(self.settings, authority, entries, &revoked, &plan.edits)?;
        self.files.push(crl);
        self.files.extend(plan.has_manifest.then_some(manifest));
        Ok(())
    }
}
