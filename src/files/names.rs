//! File names that are typed where no shell sees them.

use std::path::{Path, PathBuf};

/// With `~` replaced by the home folder.
pub fn expanded(name: &str) -> PathBuf {
    let under_home = Path::new(name)
        .strip_prefix("~")
        .ok()
        .zip(std::env::home_dir());
    under_home.map_or_else(|| name.into(), |(rest, home)| home.join(rest))
}

/// The start of a name, extended as far as all the files that it may mean agree.
pub fn completed(start: &str) -> String {
    let folder = &start[..start.rfind('/').map_or(0, |slash| slash + 1)];
    let entries = std::fs::read_dir(expanded(if folder.is_empty() { "." } else { folder }))
        .into_iter()
        .flatten()
        .flatten();
    let names = entries.filter_map(|entry| {
        Some(format!(
            "{folder}{}{}",
            entry.file_name().to_str()?,
            if entry.path().is_dir() { "/" } else { "" }
        ))
    });
    let shared = |a: String, b: String| {
        a.chars()
            .zip(b.chars())
            .take_while(|(a, b)| a == b)
            .map(|(c, _)| c)
            .collect()
    };
    names
        .filter(|name| name.starts_with(start))
        .reduce(shared)
        .unwrap_or_else(|| start.to_owned())
}
