//! Exact constants: what arithmetic and roots make of fractions, π and e.
//!
//! A constant is a polynomial in its highest *generator*, whose coefficients are constants in lower
//! ones. Generators have an order of their own, so constants from different texts mix without a
//! shared context.
//!
//! - π and e are the lowest. They are roots of nothing, so a quotient of polynomials in one is 0
//!   only if it looks so.
//! - Then come roots of primes, of π and of e. Their products are linearly independent
//!   (Besicovitch), so the same holds.
//! - Any other generator may lie in the field below it. There each result is tested for 0 as it is
//!   made: by its digits, or else by a gcd with the generator's polynomial.

mod approximate;
mod arithmetic;
mod content;
mod convert;
mod division;
mod field;
mod form;
mod fraction;
mod gcd;
mod image;
mod interpolate;
mod product;
mod radical;
mod size;
mod sylvester;
mod terms;
mod whole;

pub use field::{Field, Unprovable};
pub use form::{Constant, Kind, NamedRoot, Transcendental};
pub use sylvester::Sylvester;
pub use terms::{Power, Term};

#[cfg(test)]
mod tests;
