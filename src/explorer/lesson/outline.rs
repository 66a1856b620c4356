//! Where the steps and their fields stand in the text of a lesson.

use std::ops::Range;

use toml::Spanned;
use toml::de::{DeString, DeTable, DeValue};
use toml_parser::lexer::TokenKind;

pub struct Outline {
    pub layout: Layout,
    pub steps: Vec<StepSpan>,
}

/// How the steps are written.
#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// Each step is a `[[step]]` section.
    Sections,
    /// The steps are the items of `step = [{…}]`, whose opening bracket stands at this offset.
    Array { bracket: usize },
}

pub struct StepSpan {
    /// This covers `[[step]]`, or the opening brace.
    pub opening: Range<usize>,
    /// This includes the comments that stand directly above a `[[step]]`.
    pub whole: Range<usize>,
    pub fields: Vec<FieldSpan>,
}

pub struct FieldSpan {
    pub key: String,
    /// This is `None` if the value is spread over several keys or a table of its own.
    pub value: Option<Range<usize>>,
    /// These stretches must all go if the field does.
    pub parts: Vec<Range<usize>>,
}

impl Outline {
    /// A text that is not TOML, or has no steps yet, has an empty outline.
    pub fn of(text: &str) -> Self {
        let document = DeTable::parse(text).ok();
        let Some(value) = document
            .as_ref()
            .and_then(|table| table.get_ref().get("step"))
        else {
            return Self {
                layout: Layout::Sections,
                steps: Vec::new(),
            };
        };
        let items = value.get_ref().as_array().into_iter().flatten();
        if !text[value.span()].starts_with("[[") {
            return Self {
                layout: Layout::Array {
                    bracket: value.span().start,
                },
                steps: items.map(|item| StepSpan::of_item(text, item)).collect(),
            };
        }
        let comments = comments(text, 0..text.len());
        let mut steps: Vec<StepSpan> = Vec::new();
        for item in items {
            let step = StepSpan::of_section(text, item, &comments);
            if let Some(previous) = steps.last_mut() {
                previous.whole.end = step.whole.start;
            }
            steps.push(step);
        }
        Self {
            layout: Layout::Sections,
            steps,
        }
    }
}

impl StepSpan {
    fn of_item(text: &str, step: &Spanned<DeValue>) -> Self {
        let start = step.span().start;
        Self {
            opening: start..start + 1,
            whole: step.span(),
            fields: field_spans(text, step.get_ref()),
        }
    }

    /// The section is taken to run to the end of the text.
    fn of_section(text: &str, step: &Spanned<DeValue>, comments: &[Range<usize>]) -> Self {
        let mut opening = step.span();
        if let Some(offset) = text[opening.start..].find("]]") {
            opening.end = opening.start + offset + 2;
        }
        Self {
            whole: start_with_comments(text, opening.start, comments)..text.len(),
            opening,
            fields: field_spans(text, step.get_ref()),
        }
    }

    pub fn field(&self, key: &str) -> Option<&FieldSpan> {
        self.fields.iter().find(|field| field.key == key)
    }
}

/// The start of the line that holds `at`, or of the lines of comments directly above it.
fn start_with_comments(text: &str, at: usize, comments: &[Range<usize>]) -> usize {
    let mut start = line_start(text, at);
    while start > 0 {
        let above = line_start(text, start - 1);
        let is_comment_line = comments.iter().any(|comment| {
            (above..start).contains(&comment.start) && text[above..comment.start].trim().is_empty()
        });
        if !is_comment_line {
            break;
        }
        start = above;
    }
    start
}

fn field_spans(text: &str, table: &DeValue) -> Vec<FieldSpan> {
    let entries = table.as_table().into_iter().flatten();
    entries
        .map(|(key, value)| FieldSpan::of(text, key, value))
        .collect()
}

impl FieldSpan {
    fn of(text: &str, key: &Spanned<DeString>, value: &Spanned<DeValue>) -> Self {
        let written = &text[value.span()];
        let is_spread = value.get_ref().is_table() && !written.starts_with('{');
        if !is_spread {
            let assignment = key.span().start..value.span().end;
            return Self {
                key: key.get_ref().to_string(),
                value: Some(value.span()),
                parts: vec![assignment],
            };
        }
        let mut parts: Vec<Range<usize>> = field_spans(text, value.get_ref())
            .into_iter()
            .flat_map(|inner| inner.parts)
            .map(|part| dotted_key_start(text, part.start)..part.end)
            .collect();
        let has_header = written.starts_with('[');
        if has_header {
            parts.push(value.span());
        }
        Self {
            key: key.get_ref().to_string(),
            value: None,
            parts,
        }
    }
}

/// The start of a dotted key, or of a header, lies before that of its last word.
fn dotted_key_start(text: &str, last_word: usize) -> usize {
    let before = &text[..last_word];
    if before.trim_end().ends_with('.') {
        before.rfind(['\n', '{', ',']).map_or(0, |at| at + 1)
    } else {
        last_word
    }
}

/// The comments that start within a stretch of the text.
pub fn comments(text: &str, within: Range<usize>) -> Vec<Range<usize>> {
    toml_parser::Source::new(text)
        .lex()
        .filter(|token| token.kind() == TokenKind::Comment)
        .map(|token| token.span().start()..token.span().end())
        .filter(|comment| within.contains(&comment.start))
        .collect()
}

/// The offset past the comma that comes next after `at`, or `at` if something else comes next.
pub fn past_comma(text: &str, at: usize) -> usize {
    for token in toml_parser::Source::new(&text[at..]).lex() {
        match token.kind() {
            TokenKind::Whitespace | TokenKind::Newline | TokenKind::Comment => {}
            TokenKind::Comma => return at + token.span().end(),
            _ => break,
        }
    }
    at
}

pub fn line_start(text: &str, at: usize) -> usize {
    text[..at].rfind('\n').map_or(0, |end| end + 1)
}

/// The offset past the break that ends the line.
pub fn line_end(text: &str, at: usize) -> usize {
    text[at..].find('\n').map_or(text.len(), |end| at + end + 1)
}
