//! The spellings of relations and connectives. Several have another meaning away from a comparison:
//! `&` and `~` are spacing in LaTeX, `∧` is a power, `->` starts a function, and `or` is a product.

use super::token::{Gap, Kind, Token};
use crate::notation::vocabulary::Connective::{self, And, Implies, Not, Or};
use crate::notation::vocabulary::{connective, function};
use crate::number::Relation;
use crate::syntax::error::Cause;
use crate::syntax::text::lines::{first_line, length_while};

/// A look along a row goes no further than this many characters.
const LONGEST_ROW: usize = 2000;

/// A spelling comes before any that it starts with.
#[rustfmt::skip]
const SYMBOLS: [(&str, Kind); 12] = [
    ("==>", Kind::Connective(Implies)), ("=>", Kind::Connective(Implies)), ("∨", Kind::Connective(Or)),
    ("¬", Kind::Connective(Not)), ("<=", Kind::Relation(Relation::AT_MOST)), (">=", Kind::Relation(Relation::AT_LEAST)),
    ("<>", Kind::Relation(Relation::UNEQUAL)), ("!=", Kind::Relation(Relation::UNEQUAL)),
    ("~=", Kind::Relation(Relation::UNEQUAL)), ("<", Kind::Relation(Relation::LESS)),
    (">", Kind::Relation(Relation::GREATER)), ("|", Kind::Bar),
];

pub fn command(name: &str) -> Option<Kind> {
    Some(match name {
        "lt" => Kind::Relation(Relation::LESS),
        "gt" => Kind::Relation(Relation::GREATER),
        "le" | "leq" | "leqslant" | "leqq" => Kind::Relation(Relation::AT_MOST),
        "ge" | "geq" | "geqslant" | "geqq" => Kind::Relation(Relation::AT_LEAST),
        "ne" | "neq" => Kind::Relation(Relation::UNEQUAL),
        "land" | "wedge" => Kind::Connective(And),
        "lor" | "vee" => Kind::Connective(Or),
        "neg" | "lnot" => Kind::Connective(Not),
        "implies" | "Rightarrow" | "Longrightarrow" | "rightarrow" => Kind::Connective(Implies),
        "vert" | "lvert" | "rvert" | "mid" => Kind::Bar,
        _ => return None,
    })
}

/// A call such as `Eq(` at the start of a text, with the length of its name.
fn comparing_function(text: &str) -> Option<(usize, Result<Kind, Cause>)> {
    let length = text
        .bytes()
        .take(14)
        .position(|byte| !byte.is_ascii_alphabetic())?;
    let called = text[length..]
        .starts_with(['(', '['])
        .then(|| function(&text[..length]))??;
    Some(Kind::Function(called))
        .filter(|kind| kind.compares())
        .map(|kind| (length, Ok(kind)))
}

/// Where the comparisons are in a text that is being cut into tokens.
pub struct Surroundings {
    last_comparison: Option<usize>,
    is_after_comparison: bool,
    line_has_comparison: bool,
    is_latex: bool,
    /// Whether LaTeX sets the text in rows, which `&` can line up.
    has_rows: bool,
}

/// The length of the sign of a relation at the start of a text.
fn relation_length(text: &str) -> Option<usize> {
    if let Some(after) = text.strip_prefix('\\') {
        let name = &after[..length_while(after, |c| c.is_ascii_alphabetic())];
        return matches!(command(name), Some(Kind::Relation(_))).then_some(1 + name.len());
    }
    ["<", ">", "=", "!=", ":="]
        .into_iter()
        .find(|sign| text.starts_with(sign))
        .map(str::len)
}

/// Whether the row that starts a text has a comparison.
fn row_compares(text: &str) -> bool {
    let near = text
        .char_indices()
        .nth(LONGEST_ROW)
        .map_or(text, |(end, _)| &text[..end]);
    let row = first_line(near).split("\\\\").next().unwrap_or_default();
    row.char_indices()
        .any(|(at, _)| relation_length(&row[at..]).is_some())
}

impl Surroundings {
    pub fn of(text: &str) -> Self {
        // Most long texts hold nothing of the kind, which one pass over whole vectors of bytes shows.
        let may_compare = |byte: u8| (b'<'..=b'Z').contains(&byte) | (byte == b'\\');
        let is_latex = text.contains('\\') || text.contains('$');
        let has_rows = is_latex && (text.contains("\\\\") || text.contains("\\begin"));
        let text = if text
            .bytes()
            .fold(false, |any, byte| any | may_compare(byte))
        {
            text
        } else {
            ""
        };
        let signs = text
            .bytes()
            .rposition(|byte| matches!(byte, b'<' | b'>' | b'='));
        let commands = text
            .rmatch_indices('\\')
            .map(|(at, _)| at)
            .find(|&at| relation_length(&text[at..]).is_some());
        let capitals = text
            .bytes()
            .enumerate()
            .rev()
            .filter(|(_, byte)| byte.is_ascii_uppercase());
        let calls = capitals
            .map(|(at, _)| at)
            .find(|&at| comparing_function(&text[at..]).is_some());
        let last_comparison = signs.max(commands).max(calls.map(|at| at + 1));
        Self {
            last_comparison,
            is_after_comparison: false,
            line_has_comparison: false,
            is_latex,
            has_rows,
        }
    }

    /// Takes note of the next token.
    pub fn pass(&mut self, kind: Kind, gap: Gap) {
        if gap == Gap::Line || kind == Kind::Semicolon {
            self.line_has_comparison = false;
        }
        self.line_has_comparison |= kind.compares();
        self.is_after_comparison |= kind.compares();
    }

    /// Whether an `&` before `next` only lines up LaTeX's rows. Any other is an and.
    fn is_alignment(&self, before: Option<Kind>, gap: Gap, next: &str) -> bool {
        if relation_length(next).is_some() || before.is_some_and(|kind| kind.relation().is_some()) {
            return true;
        }
        if !self.has_rows {
            return false;
        }
        let is_after_operand =
            gap != Gap::Line && before.is_some_and(|kind| kind.ends_operand() || kind == Kind::Bar);
        let ends_row = next.is_empty()
            || ["\\\\", "\\end", "\n", "\r"]
                .iter()
                .any(|end| next.starts_with(end));
        let is_between_comparisons = self.line_has_comparison && row_compares(next);
        !is_after_operand || ends_row || next.starts_with(['+', '-']) && !is_between_comparisons
    }

    /// What a `~` before `next` is, or `None` if it is LaTeX's space.
    fn tilde(&self, before: Option<Kind>, next: &str) -> Option<Result<Kind, Cause>> {
        if !self.is_latex {
            let is_after_operand = before.is_some_and(Kind::ends_operand);
            return Some(if is_after_operand {
                Err(Cause::Character('~'))
            } else {
                Ok(Kind::Connective(Not))
            });
        }
        let starts_statement = matches!(
            before,
            None | Some(Kind::Open(_) | Kind::Connective(_) | Kind::Comma)
        );
        let is_bracketed = next.starts_with('(')
            || next.starts_with("\\left(")
            || comparing_function(next).is_some();
        (starts_statement && is_bracketed && row_compares(next)).then_some(Err(Cause::Tilde))
    }

    /// The length and kind of a logical token at `position`.
    pub fn token(
        &self,
        text: &str,
        position: usize,
        before: Option<&Token>,
        gap: Gap,
    ) -> Option<(usize, Result<Kind, Cause>)> {
        let rest = &text[position..];
        if let Some(call) = rest
            .starts_with(|c: char| c.is_ascii_uppercase())
            .then(|| comparing_function(rest))
            .flatten()
        {
            return Some(call);
        }
        let is_ahead = self.last_comparison.is_some_and(|last| last > position + 1);
        let is_after_operand =
            before.is_some_and(|token| token.kind.ends_operand() || token.kind == Kind::Bar);
        let is_between = self.is_after_comparison && is_ahead && is_after_operand;
        let next = |length: usize| rest[length..].trim_start_matches(' ');
        let joins =
            |length, connective: Connective| Some((length, Ok(Kind::Connective(connective))));
        match rest.chars().next()? {
            '&' => {
                let length = if rest.starts_with("&&") { 2 } else { 1 };
                let is_alignment =
                    self.is_alignment(before.map(|token| token.kind), gap, next(length));
                if is_alignment {
                    None
                } else {
                    joins(length, And)
                }
            }
            '∧' => {
                let (length, is_tight) = ('∧'.len_utf8(), gap == Gap::None);
                match rest[length..].starts_with(|c: char| c.is_ascii_digit() || c == '{')
                    && is_tight
                {
                    true if is_between && before?.kind == Kind::Number => {
                        Some((length, Err(Cause::Wedge)))
                    }
                    false if is_between => joins(length, And),
                    _ => Some((length, Ok(Kind::Caret))),
                }
            }
            '>' if rest.starts_with(">>") && is_between && next(2).starts_with('(') => {
                joins(2, Implies)
            }
            '-' if rest.starts_with("->") && is_between && before?.kind != Kind::Word => {
                joins(2, Implies)
            }
            '~' if !rest.starts_with("~=") => {
                Some((1, self.tilde(before.map(|token| token.kind), next(1))?))
            }
            '!' if is_ahead && !is_after_operand && !rest.starts_with("!=") => joins(1, Not),
            '\\' | 'a' | 'A' | 'o' | 'O' | 'n' | 'N' | 'i' | 'I' if is_ahead => {
                let wrapper = ["\\text{", "\\textrm{", "\\mbox{", "\\mathrm{"]
                    .into_iter()
                    .find(|start| rest.starts_with(start));
                let (length, word) = match wrapper {
                    Some(start) => {
                        let inside = length_while(&rest[start.len()..], |c| {
                            c == ' ' || c.is_ascii_alphabetic()
                        });
                        rest[start.len() + inside..]
                            .starts_with('}')
                            .then_some(())?;
                        (
                            start.len() + inside + 1,
                            rest[start.len()..][..inside].trim(),
                        )
                    }
                    None => Some(length_while(rest, |c| c.is_ascii_alphabetic()))
                        .map(|length| (length, &rest[..length]))?,
                };
                match connective(word)? {
                    Not if !is_after_operand && word != "Not" => joins(length, Not),
                    other if other != Not && is_between => joins(length, other),
                    _ => None,
                }
            }
            '=' | '∨' | '¬' | '<' | '>' | '!' | '~' | '|' => SYMBOLS
                .iter()
                .find(|(symbol, _)| rest.starts_with(symbol))
                .map(|&(symbol, kind)| (symbol.len(), Ok(kind))),
            _ => None,
        }
    }
}
