//! Folding the many Unicode spellings of each symbol into one, while remembering where each came from.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use super::lines::Stretch;
use crate::notation::{SUBSCRIPTS, SUPERSCRIPTS};
use crate::syntax::error::{Cause, ParseError, Span};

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
        let start = match self.edits[..self
            .edits
            .partition_point(|edit| edit.plain.start <= span.start)]
            .last()
        {
            Some(edit) if span.start < edit.plain.end => edit.original.start,
            edit => edit.map_or(span.start, |edit| after(edit, span.start)),
        };
        let end = match self.edits[..self
            .edits
            .partition_point(|edit| edit.plain.start < span.end)]
            .last()
        {
            Some(edit) if span.end <= edit.plain.end => edit.original.end,
            edit => edit.map_or(span.end, |edit| after(edit, span.end)),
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
    let (mut plain, mut edits, mut position) = (String::with_capacity(text.len()), Vec::new(), 0);
    while let Some(c) = text[position..].chars().next() {
        let rest = &text[position..];
        let span = Span::new(position, position + c.len_utf8());
        let Some((length, replacement)) =
            rewrite(&plain, rest, c).map_err(|cause| cause.at(span))?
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
    matches!(c, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{2061}' | '\u{2064}'..='\u{2069}')
        || matches!(
            c,
            '\u{feff}' | '\u{180e}' | '\u{34f}' | '\u{61c}' | '\u{fe00}'..='\u{fe0f}'
        )
}

fn run(text: &str, belongs: fn(char) -> bool) -> &str {
    &text[..text
        .find(|c| !belongs(c) && !is_invisible(c))
        .unwrap_or(text.len())]
}

fn fold(text: &str) -> String {
    text.nfkc()
        .filter(|&c| !is_invisible(c))
        .map(|c| symbol(c).unwrap_or(c))
        .collect()
}

/// Ways to continue a line, even inside a number: Maple's and Python's, and the one in this crate's own LaTeX.
const JOINS: [&str; 5] = [
    "\\\r\n",
    "\\\n",
    "\\\r",
    "\\allowbreak\r\n",
    "\\allowbreak\n",
];

/// How many bytes at the start of `rest` to replace, and with what. `c` is the first character.
fn rewrite(before: &str, rest: &str, c: char) -> Result<Option<(usize, String)>, Cause> {
    if c == '<' {
        let tag = [
            ("<sup>", "^{"),
            ("<sub>", "_{"),
            ("</sup>", "}"),
            ("</sub>", "}"),
        ]
        .into_iter()
        .find(|(tag, _)| rest.starts_with(tag));
        return Ok(tag.map(|(tag, plain)| (tag.len(), plain.to_owned())));
    }
    if c.is_ascii() {
        // Two backslashes are LaTeX's line break.
        let continued = JOINS
            .into_iter()
            .find(|end| c == '\\' && rest.starts_with(end));
        return Ok(continued
            .filter(|_| !before.ends_with('\\'))
            .map(|end| (end.len(), String::new())));
    }
    if is_superscript(c) {
        let raised = run(rest, is_superscript);
        let lowered = rest[raised.len()..]
            .strip_prefix(['⁄', '/'])
            .map_or("", |after| run(after, is_subscript));
        if lowered.is_empty() {
            return Ok(Some((raised.len(), format!("^{{{}}}", fold(raised)))));
        }
        let slash = rest[raised.len()..]
            .chars()
            .next()
            .map_or(0, char::len_utf8);
        return Ok(Some((
            raised.len() + slash + lowered.len(),
            format!("{VULGAR}({}/{})", fold(raised), fold(lowered)),
        )));
    }
    if is_subscript(c) {
        let lowered = run(rest, is_subscript);
        return Ok(Some((lowered.len(), format!("_{{{}}}", fold(lowered)))));
    }
    let replacement = match c {
        '¼'..='¾' | '⅐'..='⅞' => format!("{VULGAR}({})", fold(&rest[..c.len_utf8()])),
        // A soft hyphen can be a minus copied from a PDF. Beside an operator it can only be a hyphenation hint.
        '\u{ad}' => {
            let neighbours = [
                before.trim_end().chars().next_back(),
                rest[2..].trim_start().chars().next(),
            ];
            let is_operator =
                |c: Option<char>| c.is_none_or(|c| "+-*/=".contains(symbol(c).unwrap_or(c)));
            neighbours
                .into_iter()
                .any(is_operator)
                .then(String::new)
                .ok_or(Cause::Character(c))?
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
        _ if c.is_whitespace() => if "\u{85}\u{2028}\u{2029}".contains(c) {
            "\n"
        } else {
            " "
        }
        .to_owned(),
        _ if has_plain_twin(c) => fold(&rest[..c.len_utf8()]),
        _ => return Ok(symbol(c).map(|plain| (c.len_utf8(), plain.to_string()))),
    };
    Ok(Some((c.len_utf8(), replacement)))
}

fn groups_thousands(before: &str, after: &str) -> bool {
    before.ends_with(|c: char| c.is_ascii_digit())
        && after.bytes().take_while(u8::is_ascii_digit).count() == 3
}

/// Marks a vulgar fraction, so that one after a whole number is added to it and not multiplied.
pub const VULGAR: char = '½';

/// Full-width and mathematical alphabets, and variant Greek. Other compatibility forms, such as raised letters
/// and circled digits, would change their meaning if folded.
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
        // The Cyrillic letter that looks like x.
        '\u{445}' => 'x',
        _ => return None,
    })
}
