//! What surrounds mathematics in a paste and carries no meaning: prompts, comments and fences.

use super::token::{Gap, Token};
use crate::syntax::record::Rule;
use crate::syntax::text::lines::{first_line, length_while};
use crate::syntax::text::prompts::{Prompt, matched, prompt};

/// Mathematica's `// f` applies f. These functions would change the polynomial.
#[rustfmt::skip]
const APPLIED: [&str; 14] = [
    "Reverse", "Sort", "Most", "Rest", "Total", "Minus", "Abs", "Sqrt", "Exp", "Log", "Numerator",
    "Denominator", "Accumulate", "Differences",
];

/// The ring that a polynomial is said to lie in.
const RINGS: [&str; 6] = [
    r"\in \mathbb{@}[@]",
    r"\in\mathbb{@}[@]",
    r"\in \mathbb @[@]",
    "∈ @[@]",
    "∈@[@]",
    r"\in @[@]",
];

/// The length of a prompt at `position` that means nothing else.
fn prompt_length(text: &str, position: usize, earlier: &[Token]) -> Option<usize> {
    let rest = &text[position..];
    let (kind, length) = prompt(rest)?;
    let is_dots = rest.starts_with('.');
    let after =
        rest[length..].trim_start_matches(|c: char| c.is_whitespace() && !"\n\r".contains(c));
    let ends_line = after.is_empty() || after.starts_with(['\n', '\r']);
    let Some(last) = earlier.last() else {
        let is_prompt = !is_dots || rest[..length].ends_with(':');
        return is_prompt.then_some(length);
    };
    if ends_line && !is_dots && kind != Prompt::Prose {
        return Some(length);
    }
    // Dots between two operators, or two commas, stand for terms left out.
    let is_ellipsis = is_dots && !last.kind.ends_operand() && after.starts_with(['+', '-', ',']);
    let opening = text[..earlier[0].span.start as usize]
        .rsplit(['\n', '\r'])
        .next()
        .unwrap_or_default();
    let continues_input =
        kind == Prompt::Further && !is_ellipsis && prompt(opening.trim_start()).is_some();
    continues_input.then_some(length)
}

/// `%` and `//` are also operators, so after other text they must be followed by a word.
fn is_comment(rest: &str, gap: Gap) -> bool {
    if let Some(after) = rest.strip_prefix('#') {
        let spreadsheet_errors = ["DIV/0!", "N/A", "NAME?", "NULL!", "NUM!", "REF!", "VALUE!"];
        // In Mathematica, # is the argument of a function that ends with &.
        let is_slot = first_line(after).trim_end().ends_with('&');
        return !is_slot
            && !spreadsheet_errors
                .iter()
                .any(|error| after.starts_with(error));
    }
    let Some(after) = rest.strip_prefix('%').or_else(|| rest.strip_prefix("//")) else {
        return false;
    };
    if gap == Gap::None || is_maxima_constant(rest) {
        return false;
    }
    if gap == Gap::Line {
        return true;
    }
    let remark = after.trim_start_matches([' ', '%', '/']);
    let word = &remark[..length_while(remark, char::is_alphabetic)];
    let reads_as_words =
        word.len() > 1 || remark.is_empty() || remark.starts_with(['\n', '\r']) || word == "a";
    let is_applied = || rest.starts_with('/') && APPLIED.contains(&first_line(remark).trim_end());
    reads_as_words && !is_applied()
}

/// Maxima writes `%pi`, `%e` and `%i`.
fn is_maxima_constant(rest: &str) -> bool {
    let Some(after) = rest.strip_prefix('%') else {
        return false;
    };
    ["pi", "e", "i"].contains(&&after[..length_while(after, char::is_alphabetic)])
}

pub struct Clutter {
    pub length: usize,
    pub rule: Rule,
}

/// The clutter at `position`. `gap` is the white space since the last of `earlier`.
pub fn find(text: &str, position: usize, gap: Gap, earlier: &[Token]) -> Option<Clutter> {
    let rest = &text[position..];
    let found = |length, rule| Some(Clutter { length, rule });
    if gap == Gap::Line
        && let Some(length) = prompt_length(text, position, earlier)
    {
        return found(length, Rule::Prompt);
    }
    let touches_operand =
        gap == Gap::None && earlier.last().is_some_and(|last| last.kind.ends_operand());
    match rest.chars().next()? {
        '%' if is_maxima_constant(rest) && !touches_operand => found(1, Rule::Typesetting),
        '#' | '%' | '/' if is_comment(rest, gap) => found(first_line(rest).len(), Rule::Comment),
        '`' => {
            let language = length_while(rest.strip_prefix("```")?, char::is_alphabetic);
            let is_fence = language > 1 && rest[3 + language..].starts_with(['\n', '\r']);
            if is_fence {
                found(3 + language, Rule::Typesetting)
            } else {
                None
            }
        }
        '\\' | '∈' => found(
            RINGS.iter().find_map(|ring| matched(rest, ring))?,
            Rule::Ring,
        ),
        _ => None,
    }
}
