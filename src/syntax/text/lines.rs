//! Stretches of a text, and its lines.

use crate::notation::leading_bytes;
use crate::syntax::span::Span;

pub fn length_while(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.find(|c| !belongs(c)).unwrap_or(text.len())
}

/// How much deeper in brackets the text is after this character.
pub fn depth_change(c: char) -> i32 {
    match c {
        '(' | '[' | '{' => 1,
        ')' | ']' | '}' => -1,
        _ => 0,
    }
}

pub fn first_line(text: &str) -> &str {
    &text[..length_while(text, |c| c != '\n' && c != '\r')]
}

/// This is much quicker than going through the lines.
pub fn has_several_lines(text: &str) -> bool {
    let text = text.trim();
    leading_bytes(text, |byte| (*byte != b'\n') & (*byte != b'\r')) < text.len()
}

/// Whether the space between two things holds a line with nothing on it.
pub fn has_blank_line(space: &str) -> bool {
    // Some programs double the carriage return, so it ends a line only where there is no other end.
    let end = if space.contains('\n') { '\n' } else { '\r' };
    let lines: Vec<&str> = space.split(end).collect();
    lines.len() > 2
        && lines[1..lines.len() - 1]
            .iter()
            .any(|line| line.trim().is_empty())
}

/// A stretch of a text, which knows where it stands.
#[derive(Clone, Copy)]
pub struct Stretch<'a> {
    pub text: &'a str,
    pub start: usize,
}

impl<'a> Stretch<'a> {
    pub fn end(self) -> usize {
        self.start + self.text.len()
    }

    pub fn span(self) -> Span {
        Span::new(self.start, self.end())
    }

    pub fn after(self, length: usize) -> Self {
        Self {
            text: &self.text[length..],
            start: self.start + length,
        }
    }

    pub fn trimmed(self, is_padding: impl Fn(char) -> bool) -> Self {
        let rest = self.after(length_while(self.text, &is_padding));
        Self {
            text: rest.text.trim_end_matches(is_padding),
            ..rest
        }
    }

    /// The pieces between the ASCII characters that `separates` picks.
    pub fn split(self, separates: impl FnMut(char) -> bool) -> impl Iterator<Item = Self> {
        self.text.split(separates).scan(self.start, |start, text| {
            let piece = Self {
                text,
                start: *start,
            };
            *start = piece.end() + 1;
            Some(piece)
        })
    }
}

/// The lines that are not blank.
pub fn lines(text: &str) -> impl Iterator<Item = Stretch<'_>> {
    Stretch { text, start: 0 }
        .split(|c| c == '\n' || c == '\r')
        .filter(|line| !line.text.trim().is_empty())
}
