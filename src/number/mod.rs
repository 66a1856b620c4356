//! Integers, fractions, dyadics, wide floats and signs.

mod complex;
mod dyadic;
pub mod integer;
pub mod limbs;
mod nth_root;
pub mod numeral;
mod rational;
mod relation;
mod ring;
mod sign;
pub mod vector;
mod wide;

pub use complex::{Complex, Float};
pub use dyadic::Dyadic;
pub use rational::Rational;
pub use relation::Relation;
pub use ring::{Ring, balanced, by_squaring};
pub use sign::{Sign, variations};
pub use wide::{UNIT_ROUNDOFF, Wide};

#[cfg(test)]
mod tests;
