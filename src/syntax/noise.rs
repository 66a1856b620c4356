//! Reading the relative error of the coefficients.

use std::str::FromStr;

use super::error::ParseError;
use super::point::{expected, parse_number};
use crate::certainty::Noise;

impl FromStr for Noise {
    type Err = ParseError;

    /// Reads `f32`, `f64`, or a fraction between 0 and 1 such as `1e-6` or `2^-10`.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        for float in [Self::F32, Self::F64] {
            if text.trim().eq_ignore_ascii_case(&float.to_string()) {
                return Ok(float);
            }
        }
        let number = parse_number(text).ok();
        let error = number.and_then(|number| number.rational().cloned());
        error
            .and_then(Self::new)
            .ok_or_else(|| expected("f32, f64, or a fraction above 0 and below 1", text))
    }
}
