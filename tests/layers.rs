//! Imports point one way: a folder uses only those that its parent declares before it.

use std::fs;
use std::path::{Path, PathBuf};

/// A file of the source without its tests and comments.
struct Source {
    path: PathBuf,
    code: String,
}

fn source_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

/// The files of a module, which is a folder or one file.
fn sources(module: &Path) -> Vec<Source> {
    if module.file_stem().is_some_and(|name| name == "tests") {
        return Vec::new();
    }
    if let Ok(entries) = fs::read_dir(module) {
        return entries
            .flat_map(|entry| sources(&entry.unwrap().path()))
            .collect();
    }
    let path = module.with_extension("rs");
    let Ok(text) = fs::read_to_string(&path) else {
        return Vec::new();
    };
    let before_tests = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let lines = before_tests
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"));
    let code = lines.collect::<Vec<_>>().join("\n");
    vec![Source { path, code }]
}

/// The modules that a file declares, in order.
fn declared(file: &Path) -> Vec<String> {
    let mut modules = Vec::new();
    for line in fs::read_to_string(file).unwrap().lines() {
        if let Some(rest) = line.trim_start_matches("pub ").strip_prefix("mod ")
            && let Some(name) = rest.strip_suffix(';')
            && !["testing", "tests"].contains(&name)
        {
            modules.push(name.to_owned());
        }
    }
    modules
}

/// The names that follow a prefix such as `crate::`.
fn names_after<'a>(prefix: &str, code: &'a str) -> Vec<&'a str> {
    let mut names = Vec::new();
    for rest in code.split(prefix).skip(1) {
        let paths = match rest.strip_prefix('{') {
            Some(group) => group.split('}').next().unwrap().split(',').collect(),
            None => vec![rest],
        };
        for path in paths {
            let mut words = path
                .trim()
                .split(|c: char| !c.is_alphanumeric() && c != '_');
            names.extend(words.next().filter(|name| !name.is_empty()));
        }
    }
    names
}

fn assert_one_way(folder: &Path, layers: &[String], prefix: &str) {
    for (height, layer) in layers.iter().enumerate() {
        let files = sources(&folder.join(layer));
        assert!(!files.is_empty(), "{layer} has no files");
        for Source { path, code } in files {
            let name = path.display();
            for import in names_after(prefix, &code) {
                let is_below = layers[..=height].iter().any(|lower| lower == import);
                assert!(is_below, "{name} imports {prefix}{import}");
            }
            let depth = path.strip_prefix(folder).unwrap().iter().count();
            let to_the_parent = "super::".repeat(depth - usize::from(path.ends_with("mod.rs")));
            assert!(
                !code.contains(&to_the_parent),
                "{name} leaves its folder by super::"
            );
        }
    }
}

#[test]
fn the_crate_is_a_stack() {
    let layers = declared(&source_folder().join("lib.rs"));
    assert_eq!([&layers[0], &layers[layers.len() - 1]], ["task", "cli"]);
    assert_one_way(&source_folder(), &layers, "crate::");
}

#[test]
fn the_explorer_is_a_stack() {
    let explorer = source_folder().join("explorer");
    let layers = declared(&explorer.join("mod.rs"));
    assert_eq!(
        [&layers[0], &layers[layers.len() - 1]],
        ["jobs", "terminal"]
    );
    assert_one_way(&explorer, &layers, "crate::explorer::");
}

#[test]
fn no_pane_imports_another() {
    let panes = source_folder().join("explorer/panes");
    let mut folders = declared(&panes.join("mod.rs"));
    folders.retain(|name| panes.join(name).is_dir());
    assert!(folders.len() >= 8);
    for own in &folders {
        for Source { path, code } in sources(&panes.join(own)) {
            for import in names_after("panes::", &code) {
                let is_another = import != own && folders.iter().any(|folder| folder == import);
                assert!(!is_another, "{} imports the pane {import}", path.display());
            }
        }
    }
}

#[test]
fn only_the_terminal_folder_knows_the_outside_world() {
    let explorer = source_folder().join("explorer");
    for Source { path, code } in sources(&explorer) {
        if path.starts_with(explorer.join("terminal")) {
            continue;
        }
        for name in ["crossterm", "signal_hook", "Instant", "SystemTime"] {
            assert!(!code.contains(name), "{} names {name}", path.display());
        }
    }
}
