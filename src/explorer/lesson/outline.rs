//! Where the steps and their fields stand in the text of a lesson.

use std::ops::Range;

use toml::Spanned;
use toml::de::DeValue;

pub struct Entry {
    pub key: String,
    /// `None` if the value is spread over several keys or a table of its own.
    pub value: Option<Range<usize>>,
    /// All that must go if the field does.
    pub parts: Vec<Range<usize>>,
}

pub struct Place {
    /// `[[step]]`, or the opening brace.
    pub opening: Range<usize>,
    /// With the comments that stand directly above a `[[step]]`.
    pub whole: Range<usize>,
    pub entries: Vec<Entry>,
}

pub struct Outline {
    /// The brackets of `step = [{…}]`, if the steps are written so.
    pub array: Option<Range<usize>>,
    pub steps: Vec<Place>,
}

pub fn line_start(text: &str, at: usize) -> usize {
    text[..at].rfind('\n').map_or(0, |end| end + 1)
}

/// Past the line break.
pub fn line_end(text: &str, at: usize) -> usize {
    text[at..].find('\n').map_or(text.len(), |end| at + end + 1)
}

pub fn entry(text: &str, key: &Spanned<std::borrow::Cow<str>>, value: &Spanned<DeValue>) -> Entry {
    let (name, written) = (key.get_ref().to_string(), &text[value.span()]);
    let Some(table) = value
        .get_ref()
        .as_table()
        .filter(|_| !written.starts_with('{'))
    else {
        return Entry {
            key: name,
            value: Some(value.span()),
            parts: std::iter::once(key.span().start..value.span().end).collect(),
        };
    };
    // The start of a dotted key, or of a header, lies before that of its last word.
    let from_start = |part: Range<usize>| match text[..part.start].trim_end().ends_with('.') {
        true => {
            text[..part.start]
                .rfind(['\n', '{', ','])
                .map_or(0, |before| before + 1)..part.end
        }
        false => part,
    };
    let parts = table
        .iter()
        .flat_map(|(key, value)| entry(text, key, value).parts)
        .map(from_start);
    Entry {
        key: name,
        value: None,
        parts: parts
            .chain(written.starts_with('[').then(|| value.span()))
            .collect(),
    }
}
