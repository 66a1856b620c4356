//! Writing a file so that it is either as it was or whole, with its links, owner and permissions.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use tempfile::NamedTempFile;

/// What to do if the file exists.
#[derive(Clone, Copy, PartialEq)]
pub enum Existing {
    /// Fail with `AlreadyExists`.
    Keep,
    Replace,
}

/// This lock is held while a temporary file exists. It says whether the program is ending.
static IS_ENDING: Mutex<bool> = Mutex::new(false);

/// Linux follows this many symbolic links before it gives up.
const MOST_LINKS: usize = 40;

/// Waits for a write that is under way, and refuses later ones, so that the program can end
/// cleanly.
pub fn stop_writing() {
    *IS_ENDING.lock().unwrap_or_else(PoisonError::into_inner) = true;
}

/// Finds the file at the other end of any links, even if that file has yet to be made.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        if !path.is_symlink() {
            return Ok(path);
        }
        let destination = fs::read_link(&path)?;
        path.pop();
        path.push(destination);
    }
    Err(io::Error::other("its links go round in a circle"))
}

fn temporary_file_beside(path: &Path) -> io::Result<NamedTempFile> {
    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    #[cfg_attr(not(unix), expect(unused_mut))]
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    // The library's own message would name the temporary file, which means nothing to the user.
    builder
        .tempfile_in(folder)
        .map_err(|error| io::Error::from(error.kind()))
}

/// Writes beside the target and then renames.
pub fn write_file(path: &Path, bytes: &[u8], existing: Existing) -> io::Result<()> {
    let is_ending = IS_ENDING.lock().unwrap_or_else(PoisonError::into_inner);
    if *is_ending {
        return Err(io::ErrorKind::Interrupted.into());
    }
    let path = follow_links(path)?;
    let mut file = temporary_file_beside(&path)?;
    let mut can_rename = true;
    if existing == Existing::Replace
        && let Ok(old) = fs::metadata(&path)
    {
        if !old.is_file() {
            return Err(io::Error::other("that is not an ordinary file"));
        }
        if old.permissions().readonly() {
            return Err(io::Error::other("the file is read-only"));
        }
        can_rename = copy_owner(file.as_file(), &old);
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file_mut().write_all(bytes)?;
    file.as_file().sync_all()?;
    let renamed = match existing {
        Existing::Replace if !can_rename => return overwrite(&path, bytes, file),
        Existing::Replace => file.persist(&path),
        Existing::Keep => file.persist_noclobber(&path),
    };
    renamed
        .map(drop)
        .map_err(|failure| explained(failure.error))
}

/// Windows does not replace a file that another program holds open, and says only that access is
/// denied.
fn explained(error: io::Error) -> io::Error {
    if cfg!(windows) && error.kind() == io::ErrorKind::PermissionDenied {
        return io::Error::other("the file may be open in another program, and is as it was");
    }
    error
}

/// Gives the new file the old one's owner. Returns whether a rename would then lose nothing.
#[cfg(unix)]
fn copy_owner(new: &File, old: &Metadata) -> bool {
    use std::os::unix::fs::{MetadataExt, fchown};
    old.nlink() == 1 && fchown(new, Some(old.uid()), Some(old.gid())).is_ok()
}

#[cfg(not(unix))]
fn copy_owner(_: &File, _: &Metadata) -> bool {
    true
}

/// Writes in place, which keeps hard links and the owner. The `copy` is whole, and stays if this
/// fails.
fn overwrite(path: &Path, bytes: &[u8], copy: NamedTempFile) -> io::Result<()> {
    let mut file = File::options().write(true).open(path)?;
    let written = file
        .write_all(bytes)
        .and_then(|()| file.set_len(bytes.len() as u64))
        .and_then(|()| file.sync_all());
    written.map_err(|error| match copy.keep() {
        Ok((_, copy)) => {
            io::Error::other(format!("{error}; a whole copy is in {}", copy.display()))
        }
        Err(_) => error,
    })
}
