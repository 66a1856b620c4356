//! What surrounds mathematics in a paste and carries no meaning: prompts, comments and fences.

use super::lex::length_while;
use super::token::{Gap, Token};

/// What other systems print at the start of a line. `#` stands for digits.
#[rustfmt::skip]
const PROMPTS: [&str; 25] = [
    ">>>", ">>", "...:", "...", ">", "?", "sage:", "julia>", "gp >", "(#:#) gp >", "octave:#>", "In[#]:=", "In [#]:", "In[#]:",
    "Out[#]=", "Out[#]:", "Out[#]//InputForm=", "Out[#]//FullForm=", "%# =", "(%i#)", "(%o#)", "o# =", "Let ", "let ", "Solve ",
];

/// The ring that a polynomial is said to lie in.
const RINGS: [&str; 6] =
    [r"\in \mathbb{@}[@]", r"\in\mathbb{@}[@]", r"\in \mathbb @[@]", "∈ @[@]", "∈@[@]", r"\in @[@]"];

/// The bytes that `pattern` matches at the start of `text`. In it, `#` stands for digits and `@` for a letter.
fn matched(text: &str, pattern: &str) -> Option<usize> {
    let mut rest = text;
    for expected in pattern.chars() {
        rest = match expected {
            '#' => rest.strip_prefix(|c: char| c.is_ascii_digit())?.trim_start_matches(|c: char| c.is_ascii_digit()),
            '@' => rest.strip_prefix(char::is_alphabetic)?,
            _ => rest.strip_prefix(expected)?,
        };
    }
    Some(text.len() - rest.len())
}

fn prompt(rest: &str, earlier: &[Token]) -> Option<usize> {
    let length = PROMPTS.iter().find_map(|prompt| matched(rest, prompt))?;
    let Some(last) = earlier.last() else { return Some(length) };
    // Dots between two operators, or two commas, stand for terms left out.
    let is_ellipsis = !last.kind.ends_operand() && rest[length..].trim_start().starts_with(['+', '-', ',']);
    (rest.starts_with('>') || rest.starts_with('.') && !is_ellipsis).then_some(length)
}

/// `%` and `//` are also operators, so after other text they must be followed by a word.
fn is_comment(rest: &str, gap: Gap) -> bool {
    if let Some(after) = rest.strip_prefix('#') {
        let spreadsheet_errors = ["DIV/0!", "N/A", "NAME?", "NULL!", "NUM!", "REF!", "VALUE!"];
        return !spreadsheet_errors.iter().any(|error| after.starts_with(error));
    }
    let Some(after) = rest.strip_prefix('%').or_else(|| rest.strip_prefix("//")) else { return false };
    let remark = after.trim_start_matches([' ', '%', '/']);
    let word = &remark[..length_while(remark, char::is_alphabetic)];
    let is_maxima_constant = ["pi", "e", "i"].contains(&word) && remark.len() == after.len();
    let reads_as_words = word.len() > 1 || remark.is_empty() || remark.starts_with(['\n', '\r']) || word == "a";
    !is_maxima_constant && (gap == Gap::Line || gap > Gap::None && reads_as_words)
}

/// How many bytes at the start of `rest` are clutter. `gap` is the white space since the last of `earlier`.
pub fn length(rest: &str, gap: Gap, earlier: &[Token]) -> Option<usize> {
    if let Some(length) = (gap == Gap::Line).then(|| prompt(rest, earlier)).flatten() {
        return Some(length);
    }
    match rest.chars().next()? {
        '#' | '%' | '/' => is_comment(rest, gap).then(|| length_while(rest, |c| c != '\n' && c != '\r')),
        '`' => {
            let language = length_while(rest.strip_prefix("```")?, char::is_alphabetic);
            (language > 1 && rest[3 + language..].starts_with(['\n', '\r'])).then_some(3 + language)
        }
        '\\' | '∈' => RINGS.iter().find_map(|ring| matched(rest, ring)),
        _ => None,
    }
}
