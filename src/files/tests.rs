use std::{fs, io};

use super::*;

#[test]
fn every_encoding_gives_the_same_text() {
    let text = "x² – ½";
    let utf16 = |mark: &str, order: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}")
            .encode_utf16()
            .flat_map(order)
            .collect()
    };
    let files: [Vec<u8>; 7] = [
        text.into(),
        format!("\u{feff}{text}").into(),
        b"x\xb2 \x96 \xbd".into(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        utf16("", u16::to_be_bytes),
    ];
    for bytes in files {
        let file = TextFile::read(bytes.as_slice()).unwrap();
        assert_eq!(file.text, text);
        assert_eq!(file.bytes(), bytes);
    }
    assert_eq!(
        read_text(b"\xc3\xa9 \xe9 \xc3\xa9".as_slice()).unwrap(),
        "é é é"
    );
    assert_eq!(read_text(b"2\xd7\xbdx\xb2".as_slice()).unwrap(), "2×½x²");
    assert!(read_text(b"\xff\xfex".as_slice()).is_err());
    assert!(read_text(io::repeat(b'1')).is_err());
}

#[test]
fn a_file_is_replaced_only_when_asked() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("notes.md");
    write_file(&path, b"first", Existing::Keep).unwrap();
    assert_eq!(
        write_file(&path, b"second", Existing::Keep)
            .unwrap_err()
            .kind(),
        io::ErrorKind::AlreadyExists
    );
    assert_eq!(read_file(&path).unwrap(), "first");
    write_file(&path, b"third", Existing::Replace).unwrap();
    assert_eq!(read_file(&path).unwrap(), "third");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
#[cfg(unix)]
fn links_and_permissions_are_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = tempfile::tempdir().unwrap();
    let [file, soft, hard] = ["file", "soft", "hard"].map(|name| folder.path().join(name));
    symlink("file", &soft).unwrap();
    write_file(&soft, b"through a link to nothing", Existing::Keep).unwrap();
    fs::set_permissions(&file, fs::Permissions::from_mode(0o640)).unwrap();
    write_file(&soft, b"the second text", Existing::Replace).unwrap();
    fs::hard_link(&file, &hard).unwrap();
    write_file(&soft, b"third", Existing::Replace).unwrap();
    assert!(soft.is_symlink());
    assert_eq!(fs::read(&hard).unwrap(), b"third");
    assert_eq!(
        fs::metadata(&file).unwrap().permissions().mode() & 0o777,
        0o640
    );
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
}
