//! The folders of each large crate show the way that data takes, so none may use a later one.
//! And no files may use each other in a circle, so that each can be understood from those before it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use syn::visit::{self, Visit};
use syn::{Item, UseTree};

const GENERATOR: [&str; 12] = [
    "keys",
    "settings",
    "tree",
    "objects",
    "case",
    "signing",
    "catalogue",
    "case_file",
    "bulk",
    "random",
    "mutation",
    "corpus",
];

const HARNESS: [&str; 17] = [
    "system",
    "rtr",
    "cases",
    "publish",
    "validator",
    "driver",
    "attempt",
    "bisect",
    "observe",
    "verdict",
    "report",
    "run",
    "serve",
    "compare",
    "snapshot",
    "hunt",
    "vectors",
];

const REFERENCE: [&str; 8] = ["limits", "options", "findings", "source", "encoding", "profile", "repository", "jobs"];

const PROGRAM: [&str; 11] = [
    "terminal",
    "destination",
    "output",
    "arguments",
    "inputs",
    "overwrite",
    "keep",
    "progress",
    "review",
    "commands",
    "main",
];

fn source_folder(package: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(package).join("src")
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

fn rust_files(path: &Path) -> Vec<PathBuf> {
    if path.is_dir() {
        return entries(path).iter().flat_map(|entry| rust_files(entry)).collect();
    }
    path.extension().filter(|&extension| extension == "rs").map(|_| path.into()).into_iter().collect()
}

/// What a file names at the root of its crate, which is `depth` modules up. Its tests may use anything.
fn used_by(source: &str, depth: usize) -> Vec<&str> {
    let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let starts = ["crate::".into(), "super::".repeat(depth)]
        .map(|root: String| code.match_indices(&root).map(|(start, _)| start + root.len()).collect::<Vec<_>>());
    // A list in braces gives an empty name, which is no folder's.
    let name = |start: usize| code[start..].split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
    starts.into_iter().flatten().map(name).collect()
}

fn assert_in_order(package: &str, order: &[&str]) {
    let root = source_folder(package);
    for part in entries(&root).iter().filter(|part| !part.ends_with("lib.rs")) {
        let name = part.file_stem().unwrap().to_str().unwrap();
        let place = order.iter().position(|&known| known == name).unwrap_or_else(|| panic!("{name} has no place"));
        for file in rust_files(part) {
            let depth = file.strip_prefix(&root).unwrap().iter().filter(|&step| step != "mod.rs").count();
            for used in used_by(&fs::read_to_string(&file).unwrap(), depth) {
                assert!(order[..=place].contains(&used), "{} uses `crate::{used}`", file.display());
            }
        }
    }
}

#[test]
fn each_folder_of_the_generator_uses_only_those_before_it() {
    assert_in_order("generator", &GENERATOR);
}

#[test]
fn each_folder_of_the_harness_uses_only_those_before_it() {
    assert_in_order("harness", &HARNESS);
}

#[test]
fn each_folder_of_the_reference_and_of_the_program_uses_only_those_before_it() {
    assert_in_order("reference", &REFERENCE);
    assert_no_circle("reference");
    assert_in_order("cli", &PROGRAM);
}

#[test]
fn every_way_to_another_folder_is_seen() {
    let source = "use crate::a::B; use super::super::c; use super::near; use crate::{d, e}; crate::F::new()";
    assert_eq!(used_by(source, 2), ["a", "", "F", "c"]);
}

/// The parts of a path such as `crate::tree::Node`.
type Names = Vec<String>;

/// What a file defines and names, outside its tests. A call of a method names nothing, since that would take types.
#[derive(Default)]
struct Module {
    items: BTreeSet<String>,
    variants: BTreeSet<String>,
    imports: BTreeMap<String, Names>,
    globs: Vec<Names>,
    used: BTreeSet<Names>,
}

impl Module {
    fn parse(source: &str) -> Self {
        let mut module = Self::default();
        for item in syn::parse_file(source).unwrap().items {
            let (attributes, name) = match &item {
                Item::Const(item) => (&item.attrs, Some(&item.ident)),
                Item::Enum(item) => (&item.attrs, Some(&item.ident)),
                Item::Fn(item) => (&item.attrs, Some(&item.sig.ident)),
                Item::Impl(item) => (&item.attrs, None),
                Item::Macro(item) => (&item.attrs, item.ident.as_ref()),
                Item::Mod(item) => (&item.attrs, item.content.as_ref().map(|_| &item.ident)),
                Item::Static(item) => (&item.attrs, Some(&item.ident)),
                Item::Struct(item) => (&item.attrs, Some(&item.ident)),
                Item::Trait(item) => (&item.attrs, Some(&item.ident)),
                Item::Type(item) => (&item.attrs, Some(&item.ident)),
                Item::Use(item) => (&item.attrs, None),
                _ => continue,
            };
            if !attributes.iter().any(marks_test) {
                module.items.extend(name.map(ToString::to_string));
                module.visit_item(&item);
            }
        }
        module
    }

    fn import(&mut self, tree: &UseTree, start: &[String], is_reexport: bool) {
        let to = |name: &syn::Ident| {
            start.iter().cloned().chain((name != "self").then(|| name.to_string())).collect::<Names>()
        };
        let (path, alias): (Names, _) = match tree {
            UseTree::Path(part) => return self.import(&part.tree, &to(&part.ident), is_reexport),
            UseTree::Group(all) => return all.items.iter().for_each(|tree| self.import(tree, start, is_reexport)),
            UseTree::Glob(_) => return self.globs.push(start.into()),
            UseTree::Name(last) => (to(&last.ident), None),
            UseTree::Rename(last) => (to(&last.ident), Some(last.rename.to_string())),
        };
        self.used.extend((!is_reexport).then(|| path.clone()));
        self.imports.insert(alias.unwrap_or_else(|| path[path.len() - 1].clone()), path);
    }
}

fn marks_test(attribute: &syn::Attribute) -> bool {
    let is_cfg_test = |list: &syn::MetaList| list.path.is_ident("cfg") && list.tokens.to_string() == "test";
    attribute.path().is_ident("test") || attribute.meta.require_list().is_ok_and(is_cfg_test)
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.import(&item.tree, &[], !matches!(item.vis, syn::Visibility::Inherited));
    }

    /// `pub(in crate::a)` uses nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}

    fn visit_variant(&mut self, variant: &syn::Variant) {
        self.variants.insert(variant.ident.to_string());
        visit::visit_variant(self, variant);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.used.insert(path.segments.iter().map(|part| part.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    /// Most macros take what could stand in an array, and a few define a struct.
    fn visit_macro(&mut self, call: &syn::Macro) {
        let text = call.tokens.to_string();
        syn::parse_str(&format!("[{text}]")).iter().for_each(|array| self.visit_expr(array));
        self.items.extend(text.split("struct ").skip(1).filter_map(|rest| rest.split(' ').next().map(Into::into)));
        visit::visit_macro(self, call);
    }
}

/// The files of a crate, by their modules' paths.
struct Crate(BTreeMap<Names, Module>);

impl Crate {
    /// From each file's path below `src`, and its text.
    fn parse(files: impl IntoIterator<Item = (impl AsRef<Path>, impl AsRef<str>)>) -> Self {
        let module = |file: &Path| -> Names {
            let parts: Names = file.with_extension("").iter().map(|part| part.to_str().unwrap().into()).collect();
            parts.into_iter().filter(|part| part != "mod" && part != "lib").collect()
        };
        Self(files.into_iter().map(|(file, text)| (module(file.as_ref()), Module::parse(text.as_ref()))).collect())
    }

    /// The file that defines what `path` names in the file `at`. `asked` keeps the search from looping.
    fn definer(&self, at: &[String], path: &[String], asked: &mut BTreeSet<Names>) -> Option<&Names> {
        let ((file, module), (name, rest)) = (self.0.get_key_value(at)?, path.split_first()?);
        let child = [at, &path[..1]].concat();
        match name.as_str() {
            "crate" => self.definer(&[], rest, asked),
            "super" => self.definer(at.split_last()?.1, rest, asked),
            "self" => self.definer(at, rest, asked),
            _ if !rest.is_empty() && self.0.contains_key(&child) => self.definer(&child, rest, asked),
            _ if module.items.contains(name) => Some(file),
            _ if !asked.insert(child) => None,
            _ if let Some(import) = module.imports.get(name) => self.definer(at, &[import, rest].concat(), asked),
            _ => module.globs.iter().find_map(|glob| {
                let is_of_enum = glob.last()?.starts_with(char::is_uppercase);
                let found = self.definer(at, &[glob, path].concat(), &mut asked.clone());
                found.filter(|&file| !is_of_enum || self.0[file].variants.contains(name))
            }),
        }
    }

    /// Files of which each uses the next, and the last is the first.
    fn circle(&self) -> Option<String> {
        let used_by = |file: &Names| -> BTreeSet<&Names> {
            let definers = self.0[file].used.iter().filter_map(|path| self.definer(file, path, &mut BTreeSet::new()));
            definers.filter(|&other| other != file).collect()
        };
        let mut uses: BTreeMap<&Names, BTreeSet<&Names>> = self.0.keys().map(|file| (file, used_by(file))).collect();
        while let Some((&leaf, _)) = uses.iter().find(|(_, used)| used.is_empty()) {
            uses.remove(leaf);
            uses.values_mut().for_each(|used| _ = used.remove(leaf));
        }
        // Each file that is left uses another, so any walk comes back on itself.
        let mut walk = vec![*uses.keys().next()?];
        loop {
            let next = *uses[walk.last()?].first()?;
            if let Some(start) = walk.iter().position(|&file| file == next) {
                let names: Names = walk[start..].iter().chain([&next]).map(|file| file.join("::")).collect();
                return Some(names.join(" -> "));
            }
            walk.push(next);
        }
    }
}

fn assert_no_circle(package: &str) {
    let root = source_folder(package);
    let read = |file: PathBuf| (file.strip_prefix(&root).unwrap().to_owned(), fs::read_to_string(&file).unwrap());
    if let Some(circle) = Crate::parse(rust_files(&root).into_iter().map(read)).circle() {
        panic!("files of the {package} use each other: {circle}\nmove what they share to a file of its own");
    }
}

#[test]
fn no_files_of_the_generator_use_each_other_in_a_circle() {
    assert_no_circle("generator");
}

#[test]
fn no_files_of_the_harness_use_each_other_in_a_circle() {
    assert_no_circle("harness");
}

#[test]
fn a_circle_is_found_through_a_reexport_and_through_mod_rs() {
    let circle = |b: &str| {
        let folder = "mod a; mod b; pub use self::a::A; pub use a::{E::*, *}; struct Own; fn run() { b::run() }";
        let a = "use super::b::B; pub struct A; pub enum E { V } pub fn of_a() {}";
        let b = format!("pub struct B; pub fn run() {{}} {b}");
        Crate::parse([("lib.rs", "mod f;"), ("f/mod.rs", folder), ("f/a.rs", a), ("f/b.rs", &b)]).circle()
    };
    for b in ["use crate::f::A;", "use super::*; fn x() { V; }", "fn x() { dbg!(super::of_a()); }"] {
        assert_eq!(circle(b).unwrap(), "f::b -> f::a -> f::b", "{b}");
    }
    assert_eq!(circle("use super::Own;").unwrap(), "f -> f::b -> f");
    for b in
        ["pub use super::A;", "use super::*; fn x() { Vec::new(); }", "#[cfg(test)] mod tests { use crate::f::A; }"]
    {
        assert_eq!(circle(b), None, "{b}");
    }
}
