//! Exact numbers, polynomials, points and intervals.

mod algebraic;
mod dyadic;
mod family;
mod gcd;
pub mod integer;
mod interval;
mod kronecker;
pub mod limbs;
pub mod modular;
mod multivariate;
mod poly;
mod polynomial;
mod rational;
mod real;
mod refine;
mod ring;
pub mod shift;
mod sign;
mod square_free;
pub mod vector;
mod wide;

pub use algebraic::Algebraic;
pub use dyadic::Dyadic;
pub use family::{Family, Name, Unbound, Values};
pub use gcd::gcd;
pub use interval::{End, Interval, Point};
pub use multivariate::{Monomial, MultiPoly};
pub use poly::{IntPoly, Poly};
pub use polynomial::Polynomial;
pub use rational::Rational;
pub use real::Real;
pub use refine::{Bracket, Hint};
pub use ring::{Ring, balanced};
pub use sign::{Sign, variations};
pub use square_free::square_free_factors;
pub use wide::{UNIT_ROUNDOFF, Wide};

#[cfg(test)]
mod tests;
