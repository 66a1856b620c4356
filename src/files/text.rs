//! Decoding a file, in a way that lets it be edited without changing the bytes around the edit.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::syntax::Cause;
use crate::syntax::limits::INPUT_BYTES;

/// DOS ended its text files with this character.
const CTRL_Z: char = '\x1a';

/// Pairs such as ×½ and ×² in Windows-1252 happen to be these Hebrew characters in UTF-8.
const ACCIDENTAL_HEBREW: &str = "\u{5f2}\u{5f3}\u{5f9}\u{5fc}\u{5fd}\u{5fe}\u{5e0}";

pub fn read_file(path: &Path) -> io::Result<String> {
    read_text(File::open(path)?)
}

pub fn read_text(source: impl Read) -> io::Result<String> {
    TextFile::read(source).map(|file| file.text)
}

/// A text, and all that it takes to give back the bytes that it came from.
#[derive(Clone, PartialEq)]
pub struct TextFile {
    pub text: String,
    encoding: &'static Encoding,
    byte_order_mark: Vec<u8>,
    legacy_bytes: Vec<LegacyByte>,
    /// Any Ctrl-Z characters at the end of the file are kept here, out of the text.
    ending: String,
}

/// A character that the file had as a single byte of Windows-1252.
#[derive(Clone, PartialEq)]
struct LegacyByte {
    /// The character starts at this offset in the decoded text.
    offset: usize,
    byte: u8,
}

/// Part of an edited text.
pub enum Piece {
    Kept(Range<usize>),
    New(String),
}

impl From<&str> for TextFile {
    fn from(text: &str) -> Self {
        Self {
            text: text.to_owned(),
            encoding: UTF_8,
            byte_order_mark: Vec::new(),
            legacy_bytes: Vec::new(),
            ending: String::new(),
        }
    }
}

impl TextFile {
    pub fn read(source: impl Read) -> io::Result<Self> {
        let mut bytes = Vec::new();
        source
            .take(INPUT_BYTES as u64 + 1)
            .read_to_end(&mut bytes)?;
        if bytes.len() > INPUT_BYTES {
            return Err(io::Error::other(Cause::TooLong));
        }
        let (encoding, mark_length) =
            Encoding::for_bom(&bytes).unwrap_or_else(|| (guess_encoding(&bytes), 0));
        let mut file = Self {
            encoding,
            byte_order_mark: bytes.drain(..mark_length).collect(),
            ..Self::from("")
        };
        if encoding == UTF_8 {
            match String::from_utf8(bytes) {
                Ok(text) => file.text = text,
                Err(error) => file.decode_mixed(error.as_bytes()),
            }
        } else if let Some(text) =
            encoding.decode_without_bom_handling_and_without_replacement(&bytes)
        {
            file.text = text.into_owned();
        } else {
            return Err(io::Error::other(format!(
                "it starts as {} text, but is damaged",
                encoding.name()
            )));
        }
        let length = file.text.trim_end_matches(CTRL_Z).len();
        file.ending = file.text.split_off(length);
        Ok(file)
    }

    /// Reads what is not UTF-8 as Windows-1252, so that one stray byte leaves the other accents
    /// alone.
    fn decode_mixed(&mut self, bytes: &[u8]) {
        let is_all_legacy = bytes
            .utf8_chunks()
            .flat_map(|chunk| chunk.valid().chars())
            .all(|c| c.is_ascii() || ACCIDENTAL_HEBREW.contains(c));
        if is_all_legacy {
            self.decode_legacy(bytes);
            return;
        }
        for chunk in bytes.utf8_chunks() {
            self.text += chunk.valid();
            self.decode_legacy(chunk.invalid());
        }
    }

    fn decode_legacy(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            if !byte.is_ascii() {
                let offset = self.text.len();
                self.legacy_bytes.push(LegacyByte { offset, byte });
            }
            self.text += &WINDOWS_1252.decode_without_bom_handling(&[byte]).0;
        }
    }

    /// Tells whether new text should keep to ASCII, because other programs will not take the file
    /// for Unicode.
    pub fn is_legacy(&self) -> bool {
        !self.legacy_bytes.is_empty()
    }

    pub fn edited(&self, pieces: &[Piece]) -> Self {
        let mut text = String::new();
        let mut legacy_bytes = Vec::new();
        for piece in pieces {
            match piece {
                Piece::New(new) => text += new,
                Piece::Kept(range) => {
                    for &LegacyByte { offset, byte } in &self.legacy_bytes {
                        if range.contains(&offset) {
                            let offset = offset - range.start + text.len();
                            legacy_bytes.push(LegacyByte { offset, byte });
                        }
                    }
                    text += &self.text[range.clone()];
                }
            }
        }
        Self {
            text,
            legacy_bytes,
            encoding: self.encoding,
            byte_order_mark: self.byte_order_mark.clone(),
            ending: self.ending.clone(),
        }
    }

    pub fn bytes(&self) -> Vec<u8> {
        let mut bytes = self.byte_order_mark.clone();
        let whole = [&*self.text, &self.ending].concat();
        if self.encoding == UTF_16BE {
            bytes.extend(whole.encode_utf16().flat_map(u16::to_be_bytes));
        } else if self.encoding == UTF_16LE {
            bytes.extend(whole.encode_utf16().flat_map(u16::to_le_bytes));
        } else {
            let mut legacy_bytes = self.legacy_bytes.iter().peekable();
            for (offset, c) in whole.char_indices() {
                match legacy_bytes.next_if(|legacy| legacy.offset == offset) {
                    Some(legacy) => bytes.push(legacy.byte),
                    None => bytes.extend(c.encode_utf8(&mut [0; 4]).bytes()),
                }
            }
        }
        bytes
    }
}

/// Any polynomial has some ASCII in it, and in UTF-16 each such character has a zero byte.
fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    if !bytes.contains(&0) || !bytes.len().is_multiple_of(2) {
        return UTF_8;
    }
    let zeros_from = |start| {
        let every_other = bytes.iter().skip(start).step_by(2);
        every_other.filter(|&&byte| byte == 0).count()
    };
    if zeros_from(0) > zeros_from(1) {
        UTF_16BE
    } else {
        UTF_16LE
    }
}
