//! Decoding a file, in a way that lets it be edited without changing the bytes around the edit.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::syntax::limits::INPUT_BYTES;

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
    mark: Vec<u8>,
    /// The characters that were single bytes of Windows-1252, by their place in the text.
    strays: Vec<(usize, u8)>,
    /// DOS ended its text files with Ctrl-Z.
    ending: String,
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
            mark: Vec::new(),
            strays: Vec::new(),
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
            return Err(io::Error::other(crate::syntax::Cause::TooLong));
        }
        let (encoding, mark) =
            Encoding::for_bom(&bytes).unwrap_or_else(|| (guess_encoding(&bytes), 0));
        let (mark, body) = bytes.split_at(mark);
        let mut file = Self {
            encoding,
            mark: mark.to_vec(),
            ..Self::from("")
        };
        match encoding.decode_without_bom_handling_and_without_replacement(body) {
            Some(text) => file.text = text.into_owned(),
            None if encoding == UTF_8 => file.decode_mixed(body),
            None => {
                return Err(io::Error::other(format!(
                    "it starts as {} text, but is damaged",
                    encoding.name()
                )));
            }
        }
        file.ending = file
            .text
            .split_off(file.text.trim_end_matches('\x1a').len());
        Ok(file)
    }

    /// What is not UTF-8 is Windows-1252, so that one stray byte leaves the other accents alone.
    fn decode_mixed(&mut self, bytes: &[u8]) {
        // ×½ and ×² in Windows-1252 happen to be well-formed Hebrew in UTF-8.
        let mut decoded = bytes
            .utf8_chunks()
            .flat_map(|chunk| chunk.valid().chars())
            .filter(|c| !c.is_ascii());
        let is_all_legacy =
            decoded.all(|c| "\u{5f2}\u{5f3}\u{5f9}\u{5fc}\u{5fd}\u{5fe}\u{5e0}".contains(c));
        for chunk in bytes.utf8_chunks() {
            let (sound, doubtful) = if is_all_legacy {
                ("", chunk.valid())
            } else {
                (chunk.valid(), "")
            };
            self.text += sound;
            for byte in doubtful.bytes().chain(chunk.invalid().iter().copied()) {
                self.strays
                    .extend((!byte.is_ascii()).then_some((self.text.len(), byte)));
                self.text += &WINDOWS_1252.decode_without_bom_handling(&[byte]).0;
            }
        }
    }

    /// Whether new text should keep to ASCII, because other programs will not take the file for Unicode.
    pub fn is_legacy(&self) -> bool {
        !self.strays.is_empty()
    }

    pub fn edited(&self, pieces: &[Piece]) -> Self {
        let (mut text, mut strays) = (String::new(), Vec::new());
        for piece in pieces {
            text += match piece {
                Piece::New(new) => new,
                Piece::Kept(range) => {
                    let inside = self
                        .strays
                        .iter()
                        .filter(|(place, _)| range.contains(place));
                    strays.extend(
                        inside.map(|&(place, byte)| (place - range.start + text.len(), byte)),
                    );
                    &self.text[range.clone()]
                }
            };
        }
        Self {
            text,
            strays,
            encoding: self.encoding,
            mark: self.mark.clone(),
            ending: self.ending.clone(),
        }
    }

    pub fn bytes(&self) -> Vec<u8> {
        let (mut bytes, mut strays) = (self.mark.clone(), self.strays.iter().peekable());
        let whole = [&*self.text, &self.ending].concat();
        if self.encoding != UTF_8 {
            let order = if self.encoding == UTF_16BE {
                u16::to_be_bytes
            } else {
                u16::to_le_bytes
            };
            bytes.extend(whole.encode_utf16().flat_map(order));
            return bytes;
        }
        for (place, c) in whole.char_indices() {
            match strays.next_if(|stray| stray.0 == place) {
                Some(&(_, byte)) => bytes.push(byte),
                None => bytes.extend(c.encode_utf8(&mut [0; 4]).bytes()),
            }
        }
        bytes
    }
}

/// Any polynomial has some ASCII in it, and in UTF-16 each such character has a zero byte.
fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    let zeros = |start| {
        bytes
            .iter()
            .skip(start)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    match bytes.contains(&0) && bytes.len().is_multiple_of(2) {
        true if zeros(0) > zeros(1) => UTF_16BE,
        true => UTF_16LE,
        false => UTF_8,
    }
}
