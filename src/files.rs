//! Reading text in the encodings that people save it in, and writing files so that a failure loses nothing.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::syntax::limits::INPUT_BYTES;

pub fn read_file(path: &Path) -> io::Result<String> {
    read_text(File::open(path)?)
}

pub fn read_text(source: impl Read) -> io::Result<String> {
    let mut bytes = Vec::new();
    source.take(INPUT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > INPUT_BYTES {
        return Err(io::Error::other(crate::syntax::Cause::TooLong));
    }
    let (encoding, mark) = Encoding::for_bom(&bytes).unwrap_or_else(|| (guess_encoding(&bytes), 0));
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
    let text =
        text.ok_or_else(|| io::Error::other(format!("it starts as {} text, but is damaged", encoding.name())))?;
    // DOS ended its text files with Ctrl-Z.
    Ok(text.trim_end_matches('\x1a').to_owned())
}

/// Any polynomial has some ASCII in it, and in UTF-16 each such character has a zero byte.
fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    let zeros = |start| bytes.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
    match bytes.contains(&0) && bytes.len().is_multiple_of(2) {
        true if zeros(0) > zeros(1) => UTF_16BE,
        true => UTF_16LE,
        false if str::from_utf8(bytes).is_ok() => UTF_8,
        false => WINDOWS_1252,
    }
}

/// What to do if the file exists.
#[derive(Clone, Copy, PartialEq)]
pub enum Existing {
    /// Fail with `AlreadyExists`.
    Keep,
    Replace,
}

/// Writes beside the target and then renames, so the file is either as it was or whole.
pub fn write_file(path: &Path, text: &str, existing: Existing) -> io::Result<()> {
    // Through a link, it is the file at the other end that is meant.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    // The library's own message would name the temporary file, which means nothing to the user.
    let mut file = builder.tempfile_in(folder).map_err(|error| io::Error::from(error.kind()))?;
    if let (Existing::Replace, Ok(old)) = (existing, fs::metadata(&path)) {
        if old.permissions().readonly() || !old.is_file() {
            return Err(io::Error::other(if old.is_file() {
                "the file is read-only"
            } else {
                "that is not an ordinary file"
            }));
        }
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file_mut().write_all(text.as_bytes())?;
    file.as_file().sync_all()?;
    let renamed = if existing == Existing::Replace { file.persist(&path) } else { file.persist_noclobber(&path) };
    renamed.map(drop).map_err(|failure| failure.error)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let text = "x² – ½";
        let utf16 =
            |mark: &str, order: fn(u16) -> [u8; 2]| format!("{mark}{text}").encode_utf16().flat_map(order).collect();
        let files: [Vec<u8>; 7] = [
            text.into(),
            format!("\u{feff}{text}").into(),
            b"x\xb2 \x96 \xbd".into(),
            utf16("\u{feff}", u16::to_le_bytes),
            utf16("\u{feff}", u16::to_be_bytes),
            utf16("", u16::to_le_bytes),
            utf16("", u16::to_be_bytes),
        ];
        files.iter().for_each(|bytes| assert_eq!(read_text(bytes.as_slice()).unwrap(), text));
        assert!(read_text(b"\xff\xfex".as_slice()).is_err() && read_text(io::repeat(b'1')).is_err());
    }

    #[test]
    fn a_file_is_replaced_only_when_asked() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("notes.md");
        write_file(&path, "first", Existing::Keep).unwrap();
        assert_eq!(write_file(&path, "second", Existing::Keep).unwrap_err().kind(), io::ErrorKind::AlreadyExists);
        assert_eq!(read_file(&path).unwrap(), "first");
        write_file(&path, "third", Existing::Replace).unwrap();
        assert_eq!((read_file(&path).unwrap().as_str(), fs::read_dir(folder.path()).unwrap().count()), ("third", 1));
    }
}
