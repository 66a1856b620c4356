//! Reading what the student types: a member, a row of signs, a whole number or an interval.

use num_traits::ToPrimitive;

use super::limits;
use super::slip::Mistake;
use crate::notation;
use crate::number::Sign;
use crate::polynomial::{Name, Poly, Polynomial, Values};
use crate::real::{End, Interval};
use crate::syntax::{self, Cause, Options, ParseError, Place, Scope};

#[rustfmt::skip]
const END_WORDS: [&str; 10] = [
    "end", "ends", "ended", "the end", "done", "stop", "none", "nothing", "finished", "no more",
];
const NUMBER_WORDS: [&str; 10] = [
    "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine",
];

/// The reader's complaints quote the text, so they are cut to this many characters.
const LONGEST_COMPLAINT: usize = 110;

/// What is said when a member is asked for.
pub enum MemberAnswer {
    Member(Polynomial),
    /// The student says that the remainder is 0.
    Zero,
    /// The student says that no more members are needed.
    End,
}

pub fn member(text: &str, variable: &Name) -> Result<MemberAnswer, Mistake> {
    let text = without_label(text, variable).trim();
    if END_WORDS.contains(&as_word(text).as_str()) {
        return Ok(MemberAnswer::End);
    }
    let letter = notation::name(variable);
    let not_a_polynomial = || Mistake::unread(format!("Type one polynomial in {letter}, or end."));
    if text.is_empty() || text.contains('=') {
        return Err(not_a_polynomial());
    }
    let options = Options {
        variable: Some(variable.clone()),
        ..Options::default()
    };
    let reading = match limits::rationed(|| syntax::read(text, &options))? {
        Ok(reading) => reading,
        Err(error) if error.cause == Cause::Zero => return Ok(MemberAnswer::Zero),
        Err(error) if matches!(error.cause, Cause::NoWholeValue(_)) => {
            return Err(not_a_polynomial());
        }
        Err(error) => return Err(unreadable(&error)),
    };
    // The reader takes a quotient for its numerator, which would let a wrong answer pass.
    if reading.remarks.has_left_out || reading.family.excluded != Poly::one() {
        return Err(not_a_polynomial());
    }
    let bound = limits::rationed(|| reading.bind(&Values::new()))?;
    let mut member = bound.map_err(|_| not_a_polynomial())?;
    if member.degree() > 0 && member.variable != *variable {
        return Err(not_a_polynomial());
    }
    member.variable = variable.clone();
    limits::check_member(&member)?;
    Ok(MemberAnswer::Member(member))
}

/// Drops a leading name, such as `p2 =` or `p′(x) =`.
fn without_label<'a>(text: &'a str, variable: &Name) -> &'a str {
    let Some((left, right)) = text.split_once('=') else {
        return text;
    };
    let left = left.trim();
    let is_name = left.starts_with(char::is_alphabetic)
        && !left.contains(['+', '-', '−', '*', '/', '^'])
        && left != notation::name(variable);
    if is_name || left.is_empty() {
        right
    } else {
        text
    }
}

fn as_word(text: &str) -> String {
    text.trim().trim_end_matches(['.', '!']).to_lowercase()
}

/// Reads signs such as `+-+0`, `+, −, +`, `1 -1 0` or `plus minus zero`.
pub fn signs(text: &str) -> Result<Vec<Sign>, Mistake> {
    let unread = || Mistake::unread("Type only signs, one for each member: +, - or 0.");
    let text = text.to_lowercase();
    let mut rest = text.as_str();
    let mut signs = Vec::new();
    while let Some(first) = rest.chars().next() {
        let length = if first.is_ascii_alphabetic() {
            notation::leading_bytes(rest, u8::is_ascii_alphabetic)
        } else {
            first.len_utf8()
        };
        let (token, after) = rest.split_at(length);
        rest = after;
        if first.is_whitespace() || ",;.|/()[]{}".contains(first) || token == "and" {
            continue;
        }
        let sign = sign_named(token).ok_or_else(unread)?;
        let mut is_number = token == "1";
        if !is_number && !sign.is_zero() && rest.starts_with('1') {
            is_number = true;
            rest = &rest[1..];
        }
        if is_number && rest.starts_with(|c: char| c.is_ascii_digit() || "./".contains(c)) {
            return Err(unread());
        }
        signs.push(sign);
    }
    if signs.is_empty() {
        return Err(unread());
    }
    Ok(signs)
}

fn sign_named(token: &str) -> Option<Sign> {
    match token {
        "+" | "＋" | "1" | "plus" | "positive" | "pos" | "p" => Some(Sign::Positive),
        "-" | "−" | "–" | "—" | "－" | "minus" | "negative" | "neg" | "n" | "m" => {
            Some(Sign::Negative)
        }
        "0" | "zero" | "nought" | "z" | "o" => Some(Sign::Zero),
        _ => None,
    }
}

/// Reads a whole number. Working may stand before it, as in `3 - 1 = 2`.
pub fn whole_number(text: &str) -> Result<i64, Mistake> {
    let text = text.rsplit('=').next().unwrap_or(text);
    let word = as_word(text);
    let mut word = word.as_str();
    for noun in [" roots", " root", " changes", " change"] {
        word = word.strip_suffix(noun).unwrap_or(word);
    }
    if word == "none" || word == "no" {
        return Ok(0);
    }
    if let Some(number) = NUMBER_WORDS.iter().position(|name| *name == word) {
        return Ok(number as i64);
    }
    let point = limits::rationed(|| syntax::parse_point(word))?.ok();
    let number = point.as_ref().and_then(|point| point.rational());
    number
        .filter(|number| number.is_integer())
        .and_then(|number| number.numerator().to_i64())
        .ok_or_else(|| Mistake::unread("Type a whole number."))
}

/// Reads an interval. A number alone stands for the interval that holds only that number.
pub fn interval(text: &str, variable: &Name) -> Result<Interval, Mistake> {
    let scope = Scope {
        variable: Some(variable.clone()),
        ..Scope::default()
    };
    let interval = match limits::rationed(|| syntax::parse_place(text, &scope))? {
        Ok(Place::Line(interval)) => interval,
        Ok(Place::Plane(_)) => {
            return Err(Mistake::unread("Type an interval, such as (a, b]."));
        }
        // With a decimal comma, `(1,0)` would pass for the number 1.
        Err(error) if error.cause == Cause::Backwards => return Err(unreadable(&error)),
        Err(error) => single_point(text, variable)?.ok_or_else(|| unreadable(&error))?,
    };
    limits::check_interval(&interval)?;
    Ok(interval)
}

/// Reads a number such as `2` or `x = 2`, as an interval.
fn single_point(text: &str, variable: &Name) -> Result<Option<Interval>, Mistake> {
    let number = match text.split_once('=') {
        Some((left, right)) if left.trim() == notation::name(variable) => right,
        _ => text,
    };
    if syntax::split_list(number).len() > 1 {
        return Err(Mistake::unread(
            "Put an interval in brackets, as (a, b], and write a decimal with a point.",
        ));
    }
    let Ok(point) = limits::rationed(|| syntax::parse_point(number))? else {
        return Ok(None);
    };
    Ok(Some(Interval {
        lower: End::Closed(point.clone()),
        upper: End::Closed(point),
    }))
}

fn unreadable(error: &ParseError) -> Mistake {
    let complaint = notation::printable(&error.to_string());
    let complaint = notation::abridged(complaint.trim_end_matches('.'), LONGEST_COMPLAINT);
    Mistake::unread(format!("Not read: {complaint}."))
}
