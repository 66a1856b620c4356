//! Refusing text that the grammar would accept, but that most likely means something else.

use super::token::{Bracket, Gap, Kind, Token, span_of};
use super::words::Function;
use crate::polynomial::constant::Transcendental;
use crate::syntax::error::{Cause, ParseError};

/// Looks at an expression whose words have become letters.
pub fn refuse(text: &str, tokens: &[Token]) -> Result<(), ParseError> {
    refuse_numbering(text, tokens)?;
    for (index, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Open(_) => refuse_bracketed_number(tokens, index)?,
            Kind::Letter(_) => refuse_function_call(text, tokens, index)?,
            Kind::Number => {
                refuse_lost_power_of_ten(text, tokens, index)?;
                refuse_broken_exponent(text, tokens, index)?;
            }
            Kind::Plus | Kind::Minus => {
                refuse_repeated_minus(tokens, index)?;
                refuse_second_polynomial(tokens, index)?;
            }
            Kind::Function(_) => refuse_series(tokens, index)?,
            _ => {}
        }
    }
    Ok(())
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
    refuse_fraction_bar(text, tokens)?;
    refuse_raised_exponents(text, tokens, second_line + 1)
}

/// Refuses dashes alone on a line, or a run of them with nothing to negate.
fn refuse_fraction_bar(text: &str, tokens: &[Token]) -> Result<(), ParseError> {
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
    match runs.find(is_bar) {
        Some(run) => Err(Cause::FractionBar.at(span_of(run))),
        None => Ok(()),
    }
}

/// Read in order, `2` over `-x + 1` would be 3 − x. A paste may have lost the indent.
fn refuse_raised_exponents(
    text: &str,
    tokens: &[Token],
    second_line: usize,
) -> Result<(), ParseError> {
    let (first_line, rest) = tokens.split_at(second_line);
    let is_exponent = |token: &Token| token.text(text).parse::<u32>().is_ok_and(|power| power > 1);
    let is_indented = text[..first_line[0].span.start as usize].ends_with(' ');
    let could_be = first_line.iter().all(is_exponent)
        && rest[0].kind != Kind::Plus
        && rest.iter().all(|token| token.kind != Kind::Caret);
    let is_numbers = first_line.iter().all(|token| token.kind == Kind::Number);
    if is_numbers && (is_indented || could_be) && rest.iter().any(|token| token.kind == Kind::Word)
    {
        return Err(Cause::RaisedExponents.at(span_of(first_line)));
    }
    Ok(())
}

/// Refuses a line that ends with its constant term, then one that starts as a polynomial does:
/// `x^2 - 2` over `-x + 1`.
fn refuse_second_polynomial(tokens: &[Token], index: usize) -> Result<(), ParseError> {
    let [sign, constant, minus, next, ..] = &tokens[index..] else {
        return Ok(());
    };
    let starts_anew = minus.gap == Gap::Line && minus.kind == Kind::Minus && next.gap == Gap::None;
    let is_constant_term =
        matches!(sign.kind, Kind::Plus | Kind::Minus) && constant.kind == Kind::Number && index > 0;
    let mut line = tokens[index + 3..]
        .iter()
        .take_while(|token| token.gap != Gap::Line);
    if starts_anew && is_constant_term && line.any(|token| matches!(token.kind, Kind::Letter(_))) {
        return Err(Cause::SecondPolynomial.at(minus.span));
    }
    Ok(())
}

/// NumPy's `Legendre([3])` is 3 times the member of degree 0.
fn refuse_series(tokens: &[Token], index: usize) -> Result<(), ParseError> {
    if let [name, _, list, ..] = &tokens[index..]
        && matches!(name.kind, Kind::Function(Function::Family(_)))
        && list.kind == Kind::Open(Bracket::Square)
    {
        let cause = "a list here gives the weights of a series, not a degree; write out the sum";
        return Err(Cause::Arguments(cause).at(list.span));
    }
    Ok(())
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

/// Refuses `12. x^2 - 5x` and `(2) x^2 - 2`. Mathematica prints `12. x^2` too, but then with a
/// point in every coefficient.
fn refuse_numbering(text: &str, tokens: &[Token]) -> Result<(), ParseError> {
    let Some(first) = tokens.first() else {
        return Ok(());
    };
    let is_whole_coefficient = |pair: &[Token]| {
        matches!(pair[0].kind, Kind::Plus | Kind::Minus)
            && pair[1].kind == Kind::Number
            && !pair[1].text(text).contains('.')
    };
    let has_stop = first.kind == Kind::Number && first.text(text).ends_with('.');
    let label = if has_stop && tokens.windows(2).any(is_whole_coefficient) {
        &tokens[..1]
    } else if let Some(group) = alone_in_brackets(tokens, 0, |kind| kind == Kind::Number) {
        group
    } else {
        return Ok(());
    };
    if let Some(next) = tokens.get(label.len())
        && next.gap > Gap::None
        && next.kind.starts_operand()
    {
        return Err(Cause::Numbering.at(span_of(label)));
    }
    Ok(())
}

/// Refuses an equation number, an index, a footnote, an interval or a recurring decimal: `= 2 (3)`,
/// `x[1]`, `0.(3)`.
fn refuse_bracketed_number(tokens: &[Token], index: usize) -> Result<(), ParseError> {
    if let Some(group) = alone_in_brackets(tokens, index, |kind| kind == Kind::Number)
        && let Some(before) = tokens[..index].last()
        && before.kind.ends_operand()
    {
        return Err(Cause::BracketedNumber.at(span_of(group)));
    }
    Ok(())
}

/// Refuses `f(x)` and `O(x^3)`. The token at `index` is a letter.
fn refuse_function_call(text: &str, tokens: &[Token], index: usize) -> Result<(), ParseError> {
    let [name, open, ..] = &tokens[index..] else {
        return Ok(());
    };
    if !matches!(open.kind, Kind::Open(Bracket::Round | Bracket::Square)) {
        return Ok(());
    }
    let of_letter = alone_in_brackets(tokens, index + 1, |kind| matches!(kind, Kind::Letter(_)));
    let is_call =
        name.text(text) == "O" || of_letter.is_some_and(|group| group[1].kind != name.kind);
    if is_call && open.gap == Gap::None {
        return Err(Cause::Call(name.text(text).to_owned()).at(name.span));
    }
    Ok(())
}

/// Many books repeat the operator after a line break.
fn refuse_repeated_minus(tokens: &[Token], index: usize) -> Result<(), ParseError> {
    if let [before, after, ..] = &tokens[index..]
        && before.kind == Kind::Minus
        && after.kind == Kind::Minus
        && after.gap == Gap::Line
    {
        return Err(Cause::RepeatedMinus.at(after.span));
    }
    Ok(())
}

/// Refuses `1.6 × 10−19`, whose exponent a paste has lowered.
fn refuse_lost_power_of_ten(text: &str, tokens: &[Token], index: usize) -> Result<(), ParseError> {
    use Kind::{Minus, Number, Times};
    let [factor, times, ten, minus, digits, ..] = &tokens[index..] else {
        return Ok(());
    };
    let kinds = [factor, times, ten, minus, digits].map(|token| token.kind);
    let fits = kinds == [Number, Times, Number, Minus, Number]
        && ten.text(text) == "10"
        && minus.gap.max(digits.gap) == Gap::None
        && (ten.gap > Gap::None || factor.text(text).contains(['.', ',']));
    if fits {
        return Err(Cause::LostPowerOfTen.at(ten.span.to(digits.span)));
    }
    Ok(())
}

/// Refuses `1.6 e-19` and `1.6e^-19`, in which e is no constant.
fn refuse_broken_exponent(text: &str, tokens: &[Token], index: usize) -> Result<(), ParseError> {
    let [number, e, mark, next, ..] = &tokens[index..] else {
        return Ok(());
    };
    if e.kind != Kind::Constant(Transcendental::E) {
        return Ok(());
    }
    let fits = match mark.kind {
        Kind::Plus | Kind::Minus => {
            next.kind == Kind::Number && mark.gap.min(next.gap) == Gap::None
        }
        Kind::Caret => number.text(text) == "1" || number.text(text).contains('.'),
        _ => false,
    };
    if fits {
        return Err(Cause::BrokenExponent.at(number.span.to(next.span)));
    }
    Ok(())
}
