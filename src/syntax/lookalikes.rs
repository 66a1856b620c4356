//! Refusing text that the grammar would accept, but that most likely means something else.

use super::error::{Cause, ParseError};
use super::token::{Bracket, Gap, Kind, Token, span_of};

type Check = fn(&str, &[Token], usize) -> Option<ParseError>;

/// Looks at an expression whose words have become letters.
pub fn refuse(text: &str, tokens: &[Token]) -> Result<(), ParseError> {
    let checks: [Check; 5] = [numbering, bracketed_number, function_call, repeated_minus, lost_power_of_ten];
    let found = (0..tokens.len()).find_map(|index| checks.iter().find_map(|check| check(text, tokens, index)));
    found.map_or(Ok(()), Err)
}

/// Pretty printers put exponents on the line above. Read in order, `2` over `-x + 1` would be 3 − x.
pub fn refuse_raised_exponents(text: &str, tokens: &[Token]) -> Result<(), ParseError> {
    let second_line = tokens.iter().skip(1).position(|token| token.gap == Gap::Line).map_or(0, |index| index + 1);
    let (first_line, rest) = tokens.split_at(second_line);
    let indented = first_line.first().is_some_and(|first| text[..first.span.start as usize].ends_with(' '));
    if indented && first_line.iter().all(|t| t.kind == Kind::Number) && rest.iter().any(|t| t.kind == Kind::Word) {
        return Err(Cause::RaisedExponents.at(span_of(first_line)));
    }
    Ok(())
}

/// The three tokens from `index`, if they are one token of this kind in round or square brackets.
pub fn alone_in_brackets(tokens: &[Token], index: usize, is_wanted: fn(Kind) -> bool) -> Option<&[Token]> {
    tokens.get(index..index + 3).filter(|three| {
        matches!(three[0].kind, Kind::Open(Bracket::Round | Bracket::Square))
            && is_wanted(three[1].kind)
            && matches!(three[2].kind, Kind::Close(_))
    })
}

/// `12. x^2 - 5x` and `(2) x^2 - 2`. Mathematica prints `12. x^2` too, but then with a point in every coefficient.
fn numbering(text: &str, tokens: &[Token], index: usize) -> Option<ParseError> {
    let first = tokens.first().filter(|_| index == 0)?;
    let is_whole_coefficient = |pair: &[Token]| {
        matches!(pair[0].kind, Kind::Plus | Kind::Minus)
            && pair[1].kind == Kind::Number
            && !pair[1].text(text).contains('.')
    };
    let label = match first.kind {
        Kind::Number if first.text(text).ends_with('.') && tokens.windows(2).any(is_whole_coefficient) => &tokens[..1],
        _ => alone_in_brackets(tokens, 0, |kind| kind == Kind::Number)?,
    };
    let next = tokens.get(label.len()).filter(|next| next.gap > Gap::None && next.kind.starts_operand());
    next.map(|_| Cause::Numbering.at(span_of(label)))
}

/// An equation number, an index, a footnote, an interval or a recurring decimal: `= 2 (3)`, `x[1]`, `0.(3)`.
fn bracketed_number(_: &str, tokens: &[Token], index: usize) -> Option<ParseError> {
    let group = alone_in_brackets(tokens, index, |kind| kind == Kind::Number)?;
    tokens[..index].last()?.kind.ends_operand().then(|| Cause::BracketedNumber.at(span_of(group)))
}

/// `f(x)` and `O(x^3)`.
fn function_call(text: &str, tokens: &[Token], index: usize) -> Option<ParseError> {
    let name = Some(tokens[index]).filter(|token| matches!(token.kind, Kind::Letter(_)))?;
    let open =
        tokens.get(index + 1).filter(|next| matches!(next.kind, Kind::Open(Bracket::Round | Bracket::Square)))?;
    let of_letter = alone_in_brackets(tokens, index + 1, |kind| matches!(kind, Kind::Letter(_)));
    let is_call = name.text(text) == "O" || of_letter.is_some_and(|group| group[1].kind != name.kind);
    (is_call && open.gap == Gap::None).then(|| Cause::Call(name.text(text).to_owned()).at(name.span))
}

/// Many books repeat the operator after a line break.
fn repeated_minus(_: &str, tokens: &[Token], index: usize) -> Option<ParseError> {
    let [before, after] = tokens.get(index..index + 2)? else { return None };
    (before.kind == Kind::Minus && after.kind == Kind::Minus && after.gap == Gap::Line)
        .then(|| Cause::RepeatedMinus.at(after.span))
}

/// `1.6 × 10−19`.
fn lost_power_of_ten(text: &str, tokens: &[Token], index: usize) -> Option<ParseError> {
    let [factor, times, ten, minus, digits] = tokens.get(index..index + 5)? else { return None };
    let kinds = [factor, times, ten, minus, digits].map(|token| token.kind);
    let fits = kinds == [Kind::Number, Kind::Times, Kind::Number, Kind::Minus, Kind::Number]
        && ten.text(text) == "10"
        && minus.gap.max(digits.gap) == Gap::None
        && (ten.gap > Gap::None || factor.text(text).contains(['.', ',']));
    fits.then(|| Cause::LostPowerOfTen.at(ten.span.to(digits.span)))
}
