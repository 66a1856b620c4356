//! The spellings of relations and connectives. Several have another meaning away from a comparison:
//! `&` and `~` are spacing in LaTeX, `∧` is a power, `->` starts a function, and `or` is a product.

use super::scanned::{Scanned, refusal, token};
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
    ("==>", Kind::Connective(Implies)), ("=>", Kind::Connective(Implies)),
    ("∨", Kind::Connective(Or)), ("¬", Kind::Connective(Not)),
    ("<=", Kind::Relation(Relation::AT_MOST)), (">=", Kind::Relation(Relation::AT_LEAST)),
    ("<>", Kind::Relation(Relation::UNEQUAL)), ("!=", Kind::Relation(Relation::UNEQUAL)),
    ("~=", Kind::Relation(Relation::UNEQUAL)), ("<", Kind::Relation(Relation::LESS)),
    (">", Kind::Relation(Relation::GREATER)), ("|", Kind::Bar),
];

/// The token that a LaTeX command of logic stands for.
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

/// Scans the name of a call such as `Eq(` at the start of a text.
fn comparing_function(text: &str) -> Option<Scanned> {
    let length = text
        .bytes()
        .take(14)
        .position(|byte| !byte.is_ascii_alphabetic())?;
    let (name, after) = text.split_at(length);
    if !after.starts_with(['(', '[']) {
        return None;
    }
    let kind = Kind::Function(function(name)?);
    if kind.compares() {
        Some(token(length, kind))
    } else {
        None
    }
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
        let is_relation = matches!(command(name), Some(Kind::Relation(_)));
        return is_relation.then_some(1 + name.len());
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
        // Most long texts hold nothing of the kind, which one pass over whole vectors of bytes
        // shows.
        let may_compare = |byte: u8| (b'<'..=b'Z').contains(&byte) | (byte == b'\\');
        let is_latex = text.contains('\\') || text.contains('$');
        let has_rows = is_latex && (text.contains("\\\\") || text.contains("\\begin"));
        let is_worth_searching = text
            .bytes()
            .fold(false, |any, byte| any | may_compare(byte));
        let text = if is_worth_searching { text } else { "" };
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
    fn tilde(&self, before: Option<Kind>, next: &str) -> Option<Scanned> {
        if !self.is_latex {
            if before.is_some_and(Kind::ends_operand) {
                return Some(refusal(1, Cause::Character('~')));
            }
            return Some(token(1, Kind::Connective(Not)));
        }
        let starts_statement = matches!(
            before,
            None | Some(Kind::Open(_) | Kind::Connective(_) | Kind::Comma)
        );
        let is_bracketed = next.starts_with('(')
            || next.starts_with("\\left(")
            || comparing_function(next).is_some();
        if starts_statement && is_bracketed && row_compares(next) {
            return Some(refusal(1, Cause::Tilde));
        }
        None
    }

    /// Scans the logical token at `offset`, if there is one.
    pub fn scan(
        &self,
        text: &str,
        offset: usize,
        before: Option<&Token>,
        gap: Gap,
    ) -> Option<Scanned> {
        let rest = &text[offset..];
        let first = rest.chars().next()?;
        if first.is_ascii_uppercase()
            && let Some(call) = comparing_function(rest)
        {
            return Some(call);
        }
        let before = before.map(|token| token.kind);
        let has_comparison_ahead = self.last_comparison.is_some_and(|last| last > offset + 1);
        let is_after_operand = before.is_some_and(|kind| kind.ends_operand() || kind == Kind::Bar);
        let is_between = self.is_after_comparison && has_comparison_ahead && is_after_operand;
        let next = |length: usize| rest[length..].trim_start_matches(' ');
        match first {
            '&' => {
                let length = if rest.starts_with("&&") { 2 } else { 1 };
                if self.is_alignment(before, gap, next(length)) {
                    return None;
                }
                Some(joining(length, And))
            }
            '∧' => Some(wedge(rest, before, gap, is_between)),
            '>' if rest.starts_with(">>") && is_between && next(2).starts_with('(') => {
                Some(joining(2, Implies))
            }
            '-' if rest.starts_with("->") && is_between && before != Some(Kind::Word) => {
                Some(joining(2, Implies))
            }
            '~' if !rest.starts_with("~=") => self.tilde(before, next(1)),
            '!' if has_comparison_ahead && !is_after_operand && !rest.starts_with("!=") => {
                Some(joining(1, Not))
            }
            '\\' | 'a' | 'A' | 'o' | 'O' | 'n' | 'N' | 'i' | 'I' if has_comparison_ahead => {
                let Word { letters, length } = leading_word(rest)?;
                match connective(letters)? {
                    Not if !is_after_operand && letters != "Not" => Some(joining(length, Not)),
                    other if other != Not && is_between => Some(joining(length, other)),
                    _ => None,
                }
            }
            '=' | '∨' | '¬' | '<' | '>' | '!' | '~' | '|' => {
                let (symbol, kind) = SYMBOLS
                    .iter()
                    .find(|(symbol, _)| rest.starts_with(symbol))?;
                Some(token(symbol.len(), *kind))
            }
            _ => None,
        }
    }
}

fn joining(length: usize, connective: Connective) -> Scanned {
    token(length, Kind::Connective(connective))
}

/// A `∧` is an and between two comparisons, unless an exponent stands hard against it.
fn wedge(rest: &str, before: Option<Kind>, gap: Gap, is_between: bool) -> Scanned {
    let length = '∧'.len_utf8();
    let has_exponent =
        gap == Gap::None && rest[length..].starts_with(|c: char| c.is_ascii_digit() || c == '{');
    if is_between && !has_exponent {
        joining(length, And)
    } else if is_between && before == Some(Kind::Number) {
        refusal(length, Cause::Wedge)
    } else {
        token(length, Kind::Caret)
    }
}

struct Word<'a> {
    letters: &'a str,
    /// The length includes any `\text{…}` around the letters.
    length: usize,
}

fn leading_word(text: &str) -> Option<Word<'_>> {
    let openings = ["\\text{", "\\textrm{", "\\mbox{", "\\mathrm{"];
    let Some(opening) = openings.into_iter().find(|start| text.starts_with(start)) else {
        let length = length_while(text, |c| c.is_ascii_alphabetic());
        return Some(Word {
            letters: &text[..length],
            length,
        });
    };
    let rest = &text[opening.len()..];
    let (inside, after) =
        rest.split_at(length_while(rest, |c| c == ' ' || c.is_ascii_alphabetic()));
    if !after.starts_with('}') {
        return None;
    }
    Some(Word {
        letters: inside.trim(),
        length: opening.len() + inside.len() + 1,
    })
}
