//! Refusing text that the grammar would accept, but that most likely means something else.

use super::token::{Bracket, Gap, Kind, Token, span_of};
use super::words::Function;
use crate::polynomial::constant::Transcendental;
use crate::syntax::error::{Cause, ParseError};

/// Looks at an expression whose words have become letters.
pub fn refuse(text: &str, tokens: &[Token]) -> Result<(), ParseError> {
    let at = |index: usize| match tokens[index].kind {
        Kind::Open(_) => bracketed_number(tokens, index),
        Kind::Letter(_) => function_call(text, tokens, index),
        Kind::Number => {
            lost_power_of_ten(text, tokens, index).or_else(|| broken_exponent(text, tokens, index))
        }
        Kind::Plus | Kind::Minus => {
            repeated_minus(tokens, index).or_else(|| second_polynomial(tokens, index))
        }
        Kind::Function(_) => series(tokens, index),
        _ => None,
    };
    numbering(text, tokens)
        .or_else(|| (0..tokens.len()).find_map(at))
        .map_or(Ok(()), Err)
}

/// Pretty printers draw on several lines, which cannot be read one after the other.
pub fn refuse_drawings(text: &str, tokens: &[Token]) -> Result<(), ParseError> {
    let Some(second_line) = tokens
        .iter()
        .skip(1)
        .position(|token| token.gap == Gap::Line)
    else {
        return Ok(());
    };
    let found =
        fraction_bar(text, tokens).or_else(|| raised_exponents(text, tokens, second_line + 1));
    found.map_or(Ok(()), Err)
}

/// Dashes alone on a line, or a run of them with nothing to negate.
fn fraction_bar(text: &str, tokens: &[Token]) -> Option<ParseError> {
    let mut runs = tokens
        .chunk_by(|a, b| a.kind == Kind::Minus && b.kind == Kind::Minus && b.gap == Gap::None);
    let is_bar = |run: &&[Token]| {
        let after = &text[span_of(run).end as usize..];
        run[0].kind == Kind::Minus
            && (run.len() > 1 && after.starts_with(char::is_whitespace)
                || run[0].gap == Gap::Line
                    && after
                        .trim_start_matches([' ', '\t'])
                        .starts_with(['\n', '\r']))
    };
    runs.find(is_bar)
        .map(|run| Cause::FractionBar.at(span_of(run)))
}

/// Read in order, `2` over `-x + 1` would be 3 − x. A paste may have lost the indent.
fn raised_exponents(text: &str, tokens: &[Token], second_line: usize) -> Option<ParseError> {
    let (first_line, rest) = tokens.split_at(second_line);
    let is_exponent = |token: &Token| token.text(text).parse::<u32>().is_ok_and(|power| power > 1);
    let is_indented = text[..first_line[0].span.start as usize].ends_with(' ');
    let could_be = first_line.iter().all(is_exponent)
        && rest[0].kind != Kind::Plus
        && rest.iter().all(|token| token.kind != Kind::Caret);
    let is_numbers = first_line.iter().all(|token| token.kind == Kind::Number);
    (is_numbers && (is_indented || could_be) && rest.iter().any(|token| token.kind == Kind::Word))
        .then(|| Cause::RaisedExponents.at(span_of(first_line)))
}

/// A line that ends with its constant term, then one that starts as a polynomial does: `x^2 - 2` over `-x + 1`.
fn second_polynomial(tokens: &[Token], index: usize) -> Option<ParseError> {
    let [sign, constant, minus, next] = tokens.get(index..index + 4)? else {
        return None;
    };
    let starts_anew = minus.gap == Gap::Line && minus.kind == Kind::Minus && next.gap == Gap::None;
    let is_constant_term =
        matches!(sign.kind, Kind::Plus | Kind::Minus) && constant.kind == Kind::Number && index > 0;
    let mut line = tokens[index + 3..]
        .iter()
        .take_while(|token| token.gap != Gap::Line);
    (starts_anew && is_constant_term && line.any(|token| matches!(token.kind, Kind::Letter(_))))
        .then(|| Cause::SecondPolynomial.at(minus.span))
}

/// NumPy's `Legendre([3])` is 3 times the member of degree 0.
fn series(tokens: &[Token], index: usize) -> Option<ParseError> {
    let [name, _, list] = tokens.get(index..index + 3)? else {
        return None;
    };
    (matches!(name.kind, Kind::Function(Function::Family(_)))
        && list.kind == Kind::Open(Bracket::Square))
    .then(|| {
        Cause::Arguments(
            "a list here gives the weights of a series, not a degree; write out the sum",
        )
        .at(list.span)
    })
}

/// The three tokens from `index`, if they are one token of this kind in round or square brackets.
pub fn alone_in_brackets(
    tokens: &[Token],
    index: usize,
    is_wanted: fn(Kind) -> bool,
) -> Option<&[Token]> {
    tokens.get(index..index + 3).filter(|three| {
        matches!(three[0].kind, Kind::Open(Bracket::Round | Bracket::Square))
            && is_wanted(three[1].kind)
            && matches!(three[2].kind, Kind::Close(_))
    })
}

/// `12. x^2 - 5x` and `(2) x^2 - 2`. Mathematica prints `12. x^2` too, but then with a point in every coefficient.
fn numbering(text: &str, tokens: &[Token]) -> Option<ParseError> {
    let first = tokens.first()?;
    let is_whole_coefficient = |pair: &[Token]| {
        matches!(pair[0].kind, Kind::Plus | Kind::Minus)
            && pair[1].kind == Kind::Number
            && !pair[1].text(text).contains('.')
    };
    let label = match first.kind {
        Kind::Number
            if first.text(text).ends_with('.') && tokens.windows(2).any(is_whole_coefficient) =>
        {
            &tokens[..1]
        }
        _ => alone_in_brackets(tokens, 0, |kind| kind == Kind::Number)?,
    };
    let next = tokens
        .get(label.len())
        .filter(|next| next.gap > Gap::None && next.kind.starts_operand());
    next.map(|_| Cause::Numbering.at(span_of(label)))
}

/// An equation number, an index, a footnote, an interval or a recurring decimal: `= 2 (3)`, `x[1]`, `0.(3)`.
fn bracketed_number(tokens: &[Token], index: usize) -> Option<ParseError> {
    let group = alone_in_brackets(tokens, index, |kind| kind == Kind::Number)?;
    tokens[..index]
        .last()?
        .kind
        .ends_operand()
        .then(|| Cause::BracketedNumber.at(span_of(group)))
}

/// `f(x)` and `O(x^3)`.
fn function_call(text: &str, tokens: &[Token], index: usize) -> Option<ParseError> {
    let name = Some(tokens[index]).filter(|token| matches!(token.kind, Kind::Letter(_)))?;
    let open = tokens
        .get(index + 1)
        .filter(|next| matches!(next.kind, Kind::Open(Bracket::Round | Bracket::Square)))?;
    let of_letter = alone_in_brackets(tokens, index + 1, |kind| matches!(kind, Kind::Letter(_)));
    let is_call =
        name.text(text) == "O" || of_letter.is_some_and(|group| group[1].kind != name.kind);
    (is_call && open.gap == Gap::None)
        .then(|| Cause::Call(name.text(text).to_owned()).at(name.span))
}

/// Many books repeat the operator after a line break.
fn repeated_minus(tokens: &[Token], index: usize) -> Option<ParseError> {
    let [before, after] = tokens.get(index..index + 2)? else {
        return None;
    };
    (before.kind == Kind::Minus && after.kind == Kind::Minus && after.gap == Gap::Line)
        .then(|| Cause::RepeatedMinus.at(after.span))
}

/// `1.6 × 10−19`.
fn lost_power_of_ten(text: &str, tokens: &[Token], index: usize) -> Option<ParseError> {
    let [factor, times, ten, minus, digits] = tokens.get(index..index + 5)? else {
        return None;
    };
    let kinds = [factor, times, ten, minus, digits].map(|token| token.kind);
    let fits = kinds
        == [
            Kind::Number,
            Kind::Times,
            Kind::Number,
            Kind::Minus,
            Kind::Number,
        ]
        && ten.text(text) == "10"
        && minus.gap.max(digits.gap) == Gap::None
        && (ten.gap > Gap::None || factor.text(text).contains(['.', ',']));
    fits.then(|| Cause::LostPowerOfTen.at(ten.span.to(digits.span)))
}

/// `1.6 e-19` and `1.6e^-19`, in which e is no constant.
fn broken_exponent(text: &str, tokens: &[Token], index: usize) -> Option<ParseError> {
    let [number, e, mark, next] = tokens.get(index..index + 4)? else {
        return None;
    };
    let fits = match mark.kind {
        _ if e.kind != Kind::Constant(Transcendental::E) => false,
        Kind::Plus | Kind::Minus => {
            next.kind == Kind::Number && mark.gap.min(next.gap) == Gap::None
        }
        Kind::Caret => number.text(text) == "1" || number.text(text).contains('.'),
        _ => false,
    };
    fits.then(|| Cause::BrokenExponent.at(number.span.to(next.span)))
}
