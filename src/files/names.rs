//! File names that are typed where no shell sees them.

use std::fs;
use std::path::{Path, PathBuf};

/// Replaces a leading `~` by the home folder.
pub fn expanded(name: &str) -> PathBuf {
    if let Ok(rest) = Path::new(name).strip_prefix("~")
        && let Some(home) = std::env::home_dir()
    {
        return home.join(rest);
    }
    name.into()
}

/// Extends the start of a name as far as all the files that it may mean agree.
pub fn completed(start: &str) -> String {
    let folder = match start.rfind(std::path::is_separator) {
        Some(slash) => &start[..=slash],
        None => "",
    };
    names_in(folder)
        .into_iter()
        .filter(|name| name.starts_with(start))
        .reduce(|a, b| common_prefix(&a, &b))
        .unwrap_or_else(|| start.to_owned())
}

/// Lists a folder's entries as they would be typed, with a slash after each folder.
fn names_in(folder: &str) -> Vec<String> {
    let path = expanded(if folder.is_empty() { "." } else { folder });
    let Ok(entries) = fs::read_dir(path) else {
        return Vec::new();
    };
    let mut names = Vec::new();
    for entry in entries.flatten() {
        if let Some(name) = entry.file_name().to_str() {
            let slash = if entry.path().is_dir() { "/" } else { "" };
            names.push(format!("{folder}{name}{slash}"));
        }
    }
    names
}

fn common_prefix(a: &str, b: &str) -> String {
    a.chars()
        .zip(b.chars())
        .take_while(|(a, b)| a == b)
        .map(|(c, _)| c)
        .collect()
}
