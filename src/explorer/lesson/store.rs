//! Lessons on disk. Somebody else may have changed the file since it was read, and nothing of
//! theirs is lost.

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
    /// The change did not fit the file as it had become, so the result went to a new file.
    Parted,
}

pub struct Stored {
    pub path: PathBuf,
    pub revised: Revised,
    /// The lesson that the change was made to.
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
    let Rebased {
        before,
        change,
        meanwhile,
    } = rebase(change, known, on_disk)?;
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

/// A change, and the version of the lesson that it is to be made to.
struct Rebased {
    before: Lesson,
    change: Change,
    meanwhile: Meanwhile,
}

/// Carries a change over from the lesson as it was `known` to the one on disk, if it fits there.
fn rebase(change: &Change, known: Option<&Lesson>, on_disk: TextFile) -> Result<Rebased, String> {
    let as_it_is = |before: Lesson, meanwhile: Meanwhile| Rebased {
        before,
        change: change.clone(),
        meanwhile,
    };
    let Some(known) = known else {
        let lesson = read::even_if_empty(on_disk)
            .map_err(|fault| format!("it is not a sound lesson ({fault})"))?;
        return Ok(as_it_is(lesson, Meanwhile::Unchanged));
    };
    if known.source == on_disk {
        return Ok(as_it_is(known.clone(), Meanwhile::Unchanged));
    }
    if let Change::Edit(edit) = change
        && let Ok(theirs) = read::even_if_empty(on_disk)
        && let Some(edit) = edit.clone().carried_over(known, &theirs)
    {
        return Ok(Rebased {
            before: theirs,
            change: Change::Edit(edit),
            meanwhile: Meanwhile::Merged,
        });
    }
    Ok(as_it_is(known.clone(), Meanwhile::Parted))
}

/// Writes `talk-2.toml` for `talk.toml`, or the next such name that is free.
fn write_beside(path: &Path, bytes: &[u8]) -> std::io::Result<PathBuf> {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    for number in 2..1000 {
        let beside = path.with_file_name(format!("{stem}-{number}.toml"));
        match files::write_file(&beside, bytes, Existing::Keep) {
            Ok(()) => return Ok(beside),
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
            Err(error) => return Err(error),
        }
    }
    Err(ErrorKind::AlreadyExists.into())
}

pub struct Found {
    pub path: PathBuf,
    pub title: Option<String>,
}

/// The files in a folder that look like lessons, by name. Their mathematics is checked only when
/// one is opened.
pub fn find(folder: &Path) -> Vec<Found> {
    let Ok(entries) = fs::read_dir(folder) else {
        return Vec::new();
    };
    let mut found: Vec<Found> = entries
        .flatten()
        .filter_map(|entry| recognise(&entry.path()))
        .collect();
    found.sort_by(|a, b| a.path.cmp(&b.path));
    found
}

fn recognise(path: &Path) -> Option<Found> {
    let is_toml = path.extension()?.eq_ignore_ascii_case("toml");
    let metadata = fs::metadata(path).ok()?;
    if !is_toml || !metadata.is_file() || metadata.len() > LARGEST_LISTED {
        return None;
    }
    let table: toml::Table = files::read_file(path).ok()?.parse().ok()?;
    if !table.contains_key("version") || !table.contains_key("step") {
        return None;
    }
    let title = table.get("title").and_then(toml::Value::as_str);
    Some(Found {
        path: path.strip_prefix(".").unwrap_or(path).to_owned(),
        title: title.map(str::to_owned),
    })
}
