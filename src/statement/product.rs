//! A side of a comparison that was typed as a product, and is compared with 0.

// Only the program shows the factors.
#![cfg_attr(not(feature = "app"), allow(dead_code))]

use super::form::Ratio;
use crate::polynomial::MultiPoly;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Left,
    Right,
}

/// A `Power` with a negative exponent is a divisor.
#[derive(Clone, Debug)]
pub struct Power<T> {
    pub base: T,
    pub exponent: i64,
}

#[derive(Clone, Debug)]
pub struct Product<P = MultiPoly> {
    pub side: Side,
    /// The factors are in the order in which they were typed.
    pub factors: Vec<Power<Ratio<P>>>,
}
