//! Sentences with mathematics in them, as typed spans that each markup sets in its own way.

use std::fmt::Display;
use std::ops::AddAssign;

#[derive(Clone, Debug, PartialEq)]
pub enum Span {
    /// The program's own words.
    Prose(String),
    /// Mathematics, in the Unicode that `notation` writes.
    Formula(String),
    /// Words that may quote the user, and so may hold any character.
    Verbatim(String),
}

/// A sentence, a phrase or a table cell. It has no `Display`, so that its formulas cannot turn into
/// prose by accident.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text(Vec<Span>);

/// Builds a [`Text`] from its parts, in order.
///
/// | Part | Meaning |
/// | --- | --- |
/// | `"has {n} roots"` | Prose, as a format string |
/// | `["{x} > 0"]` | A formula, as a format string |
/// | `[value]` | A formula, from anything that has `Display` |
/// | `(clause)` | Another `Text`, or a string of prose |
macro_rules! text {
    (@part $prose:literal) => { $crate::report::text::Text::prose(format_args!($prose)) };
    (@part [$formula:literal]) => { $crate::report::text::math(format_args!($formula)) };
    (@part [$formula:expr]) => { $crate::report::text::math(&$formula) };
    (@part ($text:expr)) => { $text };
    ($($part:tt)+) => {{
        let mut text = $crate::report::text::Text::default();
        $(text += $crate::report::text::text!(@part $part);)+
        text
    }};
}
pub(super) use text;

/// Makes a text of one formula.
pub fn math(formula: impl Display) -> Text {
    Text(vec![Span::Formula(formula.to_string())])
}

impl Text {
    pub fn prose(words: impl Display) -> Self {
        Self(vec![Span::Prose(words.to_string())])
    }

    pub fn verbatim(words: &str) -> Self {
        Self(vec![Span::Verbatim(words.to_owned())])
    }

    /// Puts the prose `separator` between the parts.
    pub fn join(parts: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        let mut joined = Self::default();
        for (index, part) in parts.into_iter().enumerate() {
            if index > 0 {
                joined += separator;
            }
            joined += part;
        }
        joined
    }

    pub fn spans(&self) -> &[Span] {
        &self.0
    }

    /// Gives the words and the formulas as one Unicode string, with no markup.
    pub fn plain(&self) -> String {
        let mut plain = String::new();
        for Span::Prose(part) | Span::Formula(part) | Span::Verbatim(part) in &self.0 {
            plain += part;
        }
        plain
    }
}

impl From<&str> for Text {
    fn from(prose: &str) -> Self {
        Self::prose(prose)
    }
}

impl From<String> for Text {
    fn from(prose: String) -> Self {
        Self::prose(prose)
    }
}

impl<T: Into<Text>> AddAssign<T> for Text {
    fn add_assign(&mut self, more: T) {
        self.0.extend(more.into().0);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::document::{Charset, Document, Markup};

    #[test]
    fn each_kind_of_span_is_set_in_its_own_way() {
        let count = 2;
        let quoted = Text::verbatim("$5");
        let sentence = text! { "Of {count} roots, " [count - 1] " has " ["x ≤ 0"] ": " (quoted) };
        assert_eq!(sentence.plain(), "Of 2 roots, 1 has x ≤ 0: $5");

        let mut document = Document::default();
        document.paragraph(sentence);
        let ascii = document.render(Markup::Text(Charset::Ascii));
        assert_eq!(ascii, "Of 2 roots, 1 has x <= 0: $5\n");
        for markup in [Markup::Markdown, Markup::Latex] {
            let page = document.render(markup);
            assert!(page.contains("Of 2 roots, $1$ has $x \\le"), "{page}");
            assert!(page.contains("0$: \\$5\n"), "{page}");
        }
    }
}
