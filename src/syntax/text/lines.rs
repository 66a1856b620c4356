//! Stretches of a text, and its lines.

use crate::syntax::error::Span;

pub fn length_while(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.find(|c| !belongs(c)).unwrap_or(text.len())
}

pub fn first_line(text: &str) -> &str {
    &text[..length_while(text, |c| c != '\n' && c != '\r')]
}

/// Much quicker than going through its lines.
pub fn has_several_lines(text: &str) -> bool {
    text.trim().contains('\n') || text.trim().contains('\r')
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
        Self { text: &self.text[length..], start: self.start + length }
    }

    pub fn trimmed(self, is_padding: impl Fn(char) -> bool) -> Self {
        let rest = self.after(length_while(self.text, &is_padding));
        Self { text: rest.text.trim_end_matches(is_padding), ..rest }
    }

    /// The pieces between the ASCII characters that `separates` picks.
    pub fn split(self, separates: impl FnMut(char) -> bool) -> impl Iterator<Item = Self> {
        self.text.split(separates).scan(self.start, |start, text| {
            let piece = Self { text, start: *start };
            *start = piece.end() + 1;
            Some(piece)
        })
    }
}

/// The lines that are not blank.
pub fn lines(text: &str) -> impl Iterator<Item = Stretch<'_>> {
    Stretch { text, start: 0 }.split(|c| c == '\n' || c == '\r').filter(|line| !line.text.trim().is_empty())
}
