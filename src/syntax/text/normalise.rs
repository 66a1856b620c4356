//! Folding the many Unicode spellings of each symbol into one, while remembering where each came
//! from.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use super::lines::{Stretch, length_while};
use crate::notation::{SUBSCRIPTS, SUPERSCRIPTS};
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::span::Span;

/// A text that was made from another, and knows where each of its parts came from.
#[derive(Default)]
pub struct Plain<'a> {
    pub text: Cow<'a, str>,
    /// The pieces that were rewritten, in order.
    edits: Vec<Edit>,
}

struct Edit {
    plain: Span,
    original: Span,
}

impl Plain<'_> {
    /// Adds a piece that stands for a part of the original.
    pub fn push(&mut self, piece: &str, original: Span) {
        let plain = Span::new(self.text.len(), self.text.len() + piece.len());
        self.edits.push(Edit { plain, original });
        self.text.to_mut().push_str(piece);
    }

    /// Adds a part of the original as it is.
    pub fn copy(&mut self, part: Stretch) {
        self.push("", Span::new(part.start, part.start));
        self.text.to_mut().push_str(part.text);
    }

    /// The parts of the original that have vanished: invisible characters, and joints of lines.
    pub fn dropped(&self) -> impl Iterator<Item = Span> {
        self.edits
            .iter()
            .filter(|edit| edit.plain.range().is_empty())
            .map(|edit| edit.original)
    }

    pub fn original(&self, span: Span) -> Span {
        let after = |edit: &Edit, offset: u32| edit.original.end + (offset - edit.plain.end);
        let up_to_start = self
            .edits
            .partition_point(|edit| edit.plain.start <= span.start);
        let start = match self.edits[..up_to_start].last() {
            Some(edit) if span.start < edit.plain.end => edit.original.start,
            Some(edit) => after(edit, span.start),
            None => span.start,
        };
        let up_to_end = self
            .edits
            .partition_point(|edit| edit.plain.start < span.end);
        let end = match self.edits[..up_to_end].last() {
            Some(edit) if span.end <= edit.plain.end => edit.original.end,
            Some(edit) => after(edit, span.end),
            None => span.end,
        };
        Span {
            start,
            end: end.max(start),
        }
    }
}

pub fn normalise(text: &str) -> Result<Plain<'_>, ParseError> {
    if text.is_ascii() && !text.contains('\\') && !text.contains('<') {
        return Ok(Plain {
            text: text.into(),
            edits: Vec::new(),
        });
    }
    let mut plain = String::with_capacity(text.len());
    let mut edits = Vec::new();
    let mut position = 0;
    while let Some(c) = text[position..].chars().next() {
        let rest = &text[position..];
        let span = Span::new(position, position + c.len_utf8());
        let found = rewrite(&plain, rest, c).map_err(|cause| cause.at(span))?;
        let Some(Replacement {
            length,
            text: replacement,
        }) = found
        else {
            plain.push(c);
            position += c.len_utf8();
            continue;
        };
        let placed = Span::new(plain.len(), plain.len() + replacement.len());
        edits.push(Edit {
            plain: placed,
            original: Span::new(position, position + length),
        });
        plain += &replacement;
        position += length;
    }
    Ok(Plain {
        text: plain.into(),
        edits,
    })
}

fn is_superscript(c: char) -> bool {
    SUPERSCRIPTS.contains(&c) || "⁺⁻⁽⁾ⁿⁱˣ".contains(c)
}

fn is_subscript(c: char) -> bool {
    SUBSCRIPTS.contains(&c) || ('ₐ'..='ₜ').contains(&c) || "ᵢⱼᵣ".contains(c)
}

fn is_invisible(c: char) -> bool {
    matches!(
        c,
        '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{2060}' | '\u{2061}' | '\u{feff}'
            | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}'
            | '\u{2064}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}'
    )
}

fn leading_run(text: &str, belongs: fn(char) -> bool) -> &str {
    &text[..length_while(text, |c| belongs(c) || is_invisible(c))]
}

fn fold(text: &str) -> String {
    text.nfkc()
        .filter(|&c| !is_invisible(c))
        .map(|c| symbol(c).unwrap_or(c))
        .collect()
}

/// Ways to continue a line, even inside a number: Maple's and Python's, and the one in this crate's
/// own LaTeX.
const JOINS: [&str; 5] = [
    "\\\r\n",
    "\\\n",
    "\\\r",
    "\\allowbreak\r\n",
    "\\allowbreak\n",
];

const HTML_TAGS: [(&str, &str); 4] = [
    ("<sup>", "^{"),
    ("<sub>", "_{"),
    ("</sup>", "}"),
    ("</sub>", "}"),
];

/// The first `length` bytes of a text are to give way to `text`.
struct Replacement {
    length: usize,
    text: String,
}

fn replace(length: usize, text: impl Into<String>) -> Option<Replacement> {
    Some(Replacement {
        length,
        text: text.into(),
    })
}

fn rewrite_ascii(before: &str, rest: &str, c: char) -> Option<Replacement> {
    if c == '<' {
        let (tag, plain) = HTML_TAGS
            .into_iter()
            .find(|(tag, _)| rest.starts_with(tag))?;
        return replace(tag.len(), plain);
    }
    // Two backslashes are LaTeX's line break.
    if c != '\\' || before.ends_with('\\') {
        return None;
    }
    let join = JOINS.into_iter().find(|join| rest.starts_with(join))?;
    replace(join.len(), "")
}

/// Raised characters are an exponent, or the numerator of a fraction such as ³⁄₂.
fn rewrite_superscript(rest: &str) -> Option<Replacement> {
    let raised = leading_run(rest, is_superscript);
    let after_slash = rest[raised.len()..]
        .strip_prefix(['⁄', '/'])
        .unwrap_or_default();
    let lowered = leading_run(after_slash, is_subscript);
    if lowered.is_empty() {
        return replace(raised.len(), format!("^{{{}}}", fold(raised)));
    }
    let length = rest.len() - after_slash.len() + lowered.len();
    replace(
        length,
        format!("{VULGAR}({}/{})", fold(raised), fold(lowered)),
    )
}

/// What replaces the start of `rest`, whose first character is `c`.
fn rewrite(before: &str, rest: &str, c: char) -> Result<Option<Replacement>, Cause> {
    if c.is_ascii() {
        return Ok(rewrite_ascii(before, rest, c));
    }
    if is_superscript(c) {
        return Ok(rewrite_superscript(rest));
    }
    if is_subscript(c) {
        let lowered = leading_run(rest, is_subscript);
        return Ok(replace(lowered.len(), format!("_{{{}}}", fold(lowered))));
    }
    let replacement = match c {
        '¼'..='¾' | '⅐'..='⅞' => format!("{VULGAR}({})", fold(&rest[..c.len_utf8()])),
        // A soft hyphen can be a minus copied from a PDF. Beside an operator it can only be a
        // hyphenation hint.
        '\u{ad}' => {
            let neighbours = [
                before.trim_end().chars().next_back(),
                rest[2..].trim_start().chars().next(),
            ];
            let is_operator =
                |c: Option<char>| c.is_none_or(|c| "+-*/=".contains(symbol(c).unwrap_or(c)));
            if !neighbours.into_iter().any(is_operator) {
                return Err(Cause::Character(c));
            }
            String::new()
        }
        '\u{2063}' => ",".to_owned(),
        '≔' | '≝' | '≜' => ":=".to_owned(),
        '↦' | '→' => "->".to_owned(),
        '⇒' | '⟹' => "=>".to_owned(),
        '≤' | '⩽' | '≦' => "<=".to_owned(),
        '≥' | '⩾' | '≧' => ">=".to_owned(),
        '≠' => "!=".to_owned(),

        '\u{a0}' | '\u{2009}' | '\u{202f}' if groups_thousands(before, &rest[c.len_utf8()..]) => {
            return Err(Cause::TwoNumbers);
        }
        _ if is_invisible(c) => String::new(),
        '\u{85}' | '\u{2028}' | '\u{2029}' => "\n".to_owned(),
        _ if c.is_whitespace() => " ".to_owned(),
        _ if has_plain_twin(c) => fold(&rest[..c.len_utf8()]),
        _ => match symbol(c) {
            Some(plain) => plain.to_string(),
            None => return Ok(None),
        },
    };
    Ok(replace(c.len_utf8(), replacement))
}

fn groups_thousands(before: &str, after: &str) -> bool {
    before.ends_with(|c: char| c.is_ascii_digit())
        && after.bytes().take_while(u8::is_ascii_digit).count() == 3
}

/// Marks a vulgar fraction, so that one after a whole number is added to it and not multiplied.
pub const VULGAR: char = '½';

/// Whether it is from a full-width or a mathematical alphabet, or is variant Greek. Other
/// compatibility forms, such as raised letters and circled digits, would change their meaning if
/// folded.
fn has_plain_twin(c: char) -> bool {
    matches!(c, '\u{ff01}'..='\u{ff5e}' | '\u{fe50}'..='\u{fe6b}' | '\u{1d400}'..='\u{1d7ff}')
        || "µℎℓℯⅇⅈϵϑϕϱϰ\u{2126}".contains(c)
}

fn symbol(c: char) -> Option<char> {
    Some(match c {
        '\u{2010}'..='\u{2015}' | '−' | '˗' | '⁃' | '➖' | '─' | '⸺' | '֊' => '-',
        '·' | '⋅' | '∙' | '•' | '×' | '∗' | '⨯' | '✕' | '✖' | '・' | '\u{387}' | '⁎' | '⋆'
        | '\u{2062}' | '⨉' | '⸱' => '*',
        '÷' | '∕' | '⁄' | '➗' => '/',
        '➕' => '+',
        'ˆ' | '↑' => '^',
        '‘' | '’' | '′' => '\'',
        '“' | '”' => '"',
        '∣' | '│' => '|',
        '⟨' | '〖' => '(',
        '⟩' | '〗' => ')',
        '。' => '.',
        // This is the Cyrillic letter that looks like x.
        '\u{445}' => 'x',
        _ => return None,
    })
}
