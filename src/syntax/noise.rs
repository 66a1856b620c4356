//! Reading the relative error of the coefficients.

use std::str::FromStr;

use super::error::ParseError;
use super::point::{expected, parse_number};
use crate::certainty::Noise;
use crate::number::Rational;

impl FromStr for Noise {
    type Err = ParseError;

    /// Reads `f32`, `f64`, or a fraction between 0 and 1 such as `1e-6`, `2^-10` or `1%`.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        for float in [Self::F32, Self::F64] {
            if text.trim().eq_ignore_ascii_case(&float.to_string()) {
                return Ok(float);
            }
        }
        let error = match text.trim_end().strip_suffix('%') {
            Some(percent) => fraction(percent).map(|percent| percent.over(100)),
            None => fraction(text),
        };
        error
            .and_then(Self::new)
            .ok_or_else(|| expected("f32, f64, or a fraction above 0 and below 1", text))
    }
}

fn fraction(text: &str) -> Option<Rational> {
    parse_number(text).ok()?.rational().cloned()
}
