//! Holds the imports in src/ to the order of the layers, as docs/architecture.md gives it. Test code is exempt.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Expr, Item, Token, UseTree};

/// A module imports only those before it.
const LAYERS: &str = "sets prose machine primitives graph formats algorithms language job api scene explanation \
                      lessons editor player export lab web cli benchmarks";

/// From the crate's root: `["machine", "plan"]`.
type ModulePath = Vec<String>;

struct SourceFile {
    is_mod_rs: bool,
    /// Every path that it names, made absolute.
    imports: Vec<ModulePath>,
}

type Crate = BTreeMap<ModulePath, SourceFile>;

/// Collects the paths of a file as they are written.
#[derive(Default)]
struct Paths {
    paths: Vec<ModulePath>,
    modules: Vec<String>,
}

impl Paths {
    fn add_tree(&mut self, mut path: ModulePath, tree: &UseTree) {
        match tree {
            UseTree::Path(it) => self.add_tree([path, vec![it.ident.to_string()]].concat(), &it.tree),
            UseTree::Group(it) => it.items.iter().for_each(|tree| self.add_tree(path.clone(), tree)),
            UseTree::Glob(_) => self.paths.push(path),
            UseTree::Name(syn::UseName { ident }) | UseTree::Rename(syn::UseRename { ident, .. }) => {
                path.push(ident.to_string());
                self.paths.push(path);
            }
        }
    }
}

impl Visit<'_> for Paths {
    fn visit_item(&mut self, item: &Item) {
        match item {
            Item::Use(it) => self.add_tree(Vec::new(), &it.tree),
            Item::Mod(it) if is_test_code(&it.ident.to_string()) => {}
            Item::Mod(it) if it.content.is_none() => self.modules.push(it.ident.to_string()),
            _ => visit::visit_item(self, item),
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.paths.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    /// `pub(crate)` imports nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.visit_path(&call.path);
        let arguments = call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated);
        arguments.iter().flatten().for_each(|argument| self.visit_expr(argument));
    }
}

fn is_test_code(module: &str) -> bool {
    matches!(module, "tests" | "testing")
}

/// Reads the files that the crate's root declares, and those that they declare.
fn read_crate(read: &dyn Fn(PathBuf) -> Option<String>) -> Crate {
    let mut files = Crate::new();
    let mut pending = vec![ModulePath::new()];
    while let Some(module) = pending.pop() {
        let stem = PathBuf::from_iter(&module);
        let as_folder = read(stem.join(if module.is_empty() { "lib.rs" } else { "mod.rs" }));
        let is_mod_rs = as_folder.is_some();
        let text = as_folder.or_else(|| read(stem.with_extension("rs"))).expect("a declared module has a file");
        let mut found = Paths::default();
        found.visit_file(&syn::parse_file(&text).unwrap());
        let absolute = |path: &ModulePath| {
            let ups = path.iter().take_while(|word| *word == "super").count();
            match path.first()?.as_str() {
                "crate" => Some(path[1..].to_vec()),
                "super" => Some([&module[..module.len() - ups], &path[ups..]].concat()),
                _ => None,
            }
        };
        pending.extend(found.modules.iter().map(|child| [module.clone(), vec![child.clone()]].concat()));
        let imports = found.paths.iter().filter_map(absolute).collect();
        files.insert(module, SourceFile { is_mod_rs, imports });
    }
    files
}

fn violations(files: &Crate) -> BTreeSet<String> {
    let rank = |path: &ModulePath| LAYERS.split(' ').position(|layer| path.first().is_some_and(|it| it == layer));
    let file_of = |path: &ModulePath| (0..=path.len()).rev().find_map(|len| files.get_key_value(&path[..len]));
    let mut found = BTreeSet::new();
    for (module, file) in files.iter().filter(|(module, _)| !module.is_empty()) {
        let name = module.join("::");
        if rank(module).is_none() {
            found.insert(format!("{} has no place in the order of the layers", module[0]));
            continue;
        }
        for import in &file.imports {
            // What the crate's root exports has no layer, and is for users only.
            if rank(import).is_none_or(|other| Some(other) > rank(module)) {
                found.insert(format!("{name} imports {}, which comes after it", import.join("::")));
            }
            let (other_module, other) = file_of(import).unwrap();
            let imports_back = other.imports.iter().any(|path| file_of(path).unwrap().0 == module);
            if module < other_module && imports_back && !file.is_mod_rs && !other.is_mod_rs {
                found.insert(format!("{name} and {} import each other", other_module.join("::")));
            }
        }
    }
    found
}

#[test]
fn imports_follow_the_order_of_the_layers() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let files = read_crate(&|path| fs::read_to_string(src.join(path)).ok());
    assert!(files.len() > 300, "only {} files were found", files.len());
    assert_eq!(violations(&files), BTreeSet::new());
}

#[test]
fn each_kind_of_violation_is_found() {
    let sources = [
        ("lib.rs", "mod job; mod machine; mod scene; mod stray;"),
        ("job.rs", "use crate::{machine::plan, scene::Rect}; mod tests { use crate::cli; }"),
        ("machine/mod.rs", "mod plan; mod store; fn f() { println!(\"{}\", crate::job::NAME) }"),
        ("machine/plan.rs", "use super::store::Store;"),
        ("machine/store.rs", "struct Store(super::plan::Queue);"),
        ("scene.rs", "use crate::job::Job;"),
        ("stray.rs", ""),
    ];
    let files = read_crate(&|path| sources.iter().find(|it| path == Path::new(it.0)).map(|it| it.1.to_owned()));
    assert_eq!(
        Vec::from_iter(violations(&files)),
        [
            "job and scene import each other",
            "job imports scene::Rect, which comes after it",
            "machine imports job::NAME, which comes after it",
            "machine::plan and machine::store import each other",
            "stray has no place in the order of the layers",
        ]
    );
}
