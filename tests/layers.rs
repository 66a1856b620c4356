//! Each folder of the source imports only from those that `lib.rs` declares before it.

use std::fs;
use std::path::{Path, PathBuf};

fn sources(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries
            .flat_map(|entry| sources(&entry.unwrap().path()))
            .collect(),
        Err(_) => Some(path.with_extension("rs"))
            .filter(|file| file.is_file())
            .into_iter()
            .collect(),
    }
}

/// The name after each `crate::`, in code that is not a test or a comment.
fn imports(source: &str) -> Vec<&str> {
    let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let lines = code
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"));
    let paths = lines.flat_map(|line| line.split("crate::").skip(1));
    let grouped = paths.flat_map(|path| {
        path.strip_prefix('{')
            .map_or(vec![path], |group| group.split(", ").collect())
    });
    grouped
        .map(|path| {
            path.split(|c: char| !c.is_alphanumeric() && c != '_')
                .next()
                .unwrap()
        })
        .collect()
}

#[test]
fn imports_point_one_way() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let library = fs::read_to_string(root.join("lib.rs")).unwrap();
    let declared = library
        .lines()
        .filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';'));
    let layers: Vec<&str> = declared.filter(|&layer| layer != "testing").collect();
    assert_eq!([layers[0], layers[layers.len() - 1]], ["task", "cli"]);
    for (height, layer) in layers.iter().enumerate() {
        let files = sources(&root.join(layer));
        assert!(!files.is_empty(), "{layer} has no files");
        let is_test = |file: &PathBuf| {
            file.strip_prefix(&root)
                .unwrap()
                .iter()
                .any(|part| part == "tests" || part == "tests.rs")
        };
        for file in files.iter().filter(|file| !is_test(file)) {
            let (source, depth) = (
                fs::read_to_string(file).unwrap(),
                file.strip_prefix(&root).unwrap().iter().count(),
            );
            for import in imports(&source) {
                assert!(
                    layers[..=height].contains(&import),
                    "{} imports crate::{import}",
                    file.display()
                );
            }
            let to_the_root = "super::".repeat(depth - usize::from(file.ends_with("mod.rs")));
            let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
            assert!(
                !code.contains(&to_the_root),
                "{} leaves its folder by super::",
                file.display()
            );
        }
    }
}
