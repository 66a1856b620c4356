//! Choosing the first values of letters in exponents, for a reader who can then move them.

use super::error::{Cause, ParseError};
use super::options::{Options, Wanted};
use super::reader::read_topic;
use super::reading::Topic;
use crate::polynomial::Name;

/// This degree is high enough to be of interest, and its chain still fits a screen.
const USUAL_START: i64 = 5;

/// These are for texts such as `x^(n/2)` and `wilkinson(n - 7)`.
const OTHER_STARTS: [i64; 8] = [6, 4, 3, 2, 1, 10, 20, 100];

/// Reads a text as `read_topic` does, but a letter in an exponent that has no value gets a small
/// one at which the text can be read.
pub fn read_with_starts(
    text: &str,
    options: &Options,
    wanted: Wanted,
) -> Result<Topic, ParseError> {
    let names = match read_topic(text, options, wanted) {
        Err(ParseError {
            cause: Cause::NoWholeValue(names),
            ..
        }) => names,
        other => return other,
    };
    let read_at = |start| read_topic(text, &starting_at(start, &names, options), wanted);
    let usual = read_at(USUAL_START);
    if usual.is_err() {
        for start in OTHER_STARTS {
            if let Ok(topic) = read_at(start) {
                return Ok(topic);
            }
        }
    }
    usual
}

/// Each letter gets a number of its own, so that `x^m - x^n` is not 0.
fn starting_at(start: i64, names: &[Name], options: &Options) -> Options {
    let mut options = options.clone();
    for (name, value) in names.iter().zip(start..) {
        options.values.insert(name.clone(), value.into());
    }
    options
}
