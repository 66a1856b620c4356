//! Lessons on disk. Somebody else may have changed the file since it was read, and nothing of theirs is lost.

use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::edit::{Edit, Revised};
use super::read;
use super::steps::Lesson;
use crate::files::{self, Existing, TextFile};

/// A larger file is not looked at when lessons are listed.
const LARGEST_LISTED: u64 = 1 << 20;

#[derive(Clone)]
pub enum Change {
    Edit(Edit),
    /// Go back to an earlier version.
    Restore(Revised),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Meanwhile {
    Unchanged,
    /// The file had changed, and the change was made to that version.
    Merged,
    /// The file had changed in a way that the change did not fit, so the result went to a new file.
    Parted,
}

pub struct Stored {
    pub path: PathBuf,
    pub revised: Revised,
    /// What it was made from.
    pub before: Lesson,
    pub meanwhile: Meanwhile,
}

pub fn open(path: &Path) -> Result<Lesson, String> {
    let file = File::open(path)
        .and_then(TextFile::read)
        .map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    read::from_file(file).map_err(|fault| format!("{}, {fault}", path.display()))
}

/// `known` is the lesson as it was last read from `path`, if it has been.
pub fn store(path: &Path, known: Option<&Lesson>, change: &Change) -> Result<Stored, String> {
    let on_disk = match File::open(path).and_then(TextFile::read) {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            known.map_or("".into(), |known| known.source.clone())
        }
        file => file.map_err(|error| error.to_string())?,
    };
    let (before, change, meanwhile) = match (known, change) {
        (Some(known), _) if known.source == on_disk => {
            (known.clone(), change.clone(), Meanwhile::Unchanged)
        }
        (None, _) => {
            let lesson = read::even_if_empty(on_disk)
                .map_err(|fault| format!("it is not a sound lesson ({fault})"))?;
            (lesson, change.clone(), Meanwhile::Unchanged)
        }
        (Some(known), _) => match (read::even_if_empty(on_disk), change) {
            (Ok(theirs), Change::Edit(edit)) => match edit.clone().carried_over(known, &theirs) {
                Some(edit) => (theirs, Change::Edit(edit), Meanwhile::Merged),
                None => (known.clone(), change.clone(), Meanwhile::Parted),
            },
            _ => (known.clone(), change.clone(), Meanwhile::Parted),
        },
    };
    let revised = match change {
        Change::Edit(edit) => edit.apply(&before)?,
        Change::Restore(earlier) => earlier,
    };
    crate::task::checkpoint();
    let bytes = revised.lesson.source.bytes();
    let written = match meanwhile {
        Meanwhile::Parted => write_beside(path, &bytes),
        _ => files::write_file(path, &bytes, Existing::Replace).map(|()| path.to_owned()),
    };
    Ok(Stored {
        path: written.map_err(|error| error.to_string())?,
        revised,
        before,
        meanwhile,
    })
}

/// Writes `talk-2.toml` for `talk.toml`, or the next such name that is free.
fn write_beside(path: &Path, bytes: &[u8]) -> std::io::Result<PathBuf> {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let attempt = |number: usize| {
        let path = path.with_file_name(format!("{stem}-{number}.toml"));
        files::write_file(&path, bytes, Existing::Keep).map(|()| path)
    };
    let is_taken = |result: &std::io::Result<PathBuf>| {
        result
            .as_ref()
            .is_err_and(|error| error.kind() == ErrorKind::AlreadyExists)
    };
    (2..1000)
        .map(attempt)
        .find(|result| !is_taken(result))
        .unwrap_or_else(|| Err(ErrorKind::AlreadyExists.into()))
}

pub struct Found {
    pub path: PathBuf,
    pub title: Option<String>,
}

/// The files in a folder that look like lessons, by name. Their mathematics is checked only when one is opened.
pub fn find(folder: &Path) -> Vec<Found> {
    let look = |path: PathBuf| {
        let is_small =
            fs::metadata(&path).is_ok_and(|file| file.is_file() && file.len() <= LARGEST_LISTED);
        let is_candidate = is_small
            && path
                .extension()
                .is_some_and(|ending| ending.eq_ignore_ascii_case("toml"));
        let table: toml::Table = is_candidate
            .then(|| files::read_file(&path).ok())??
            .parse()
            .ok()?;
        let title = table
            .get("title")
            .and_then(|title| title.as_str())
            .map(str::to_owned);
        let path = path.strip_prefix(".").unwrap_or(&path).to_owned();
        (table.contains_key("version") && table.contains_key("step"))
            .then_some(Found { path, title })
    };
    let mut found: Vec<Found> = fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .filter_map(|entry| look(entry.path()))
        .collect();
    found.sort_by(|a, b| a.path.cmp(&b.path));
    found
}
