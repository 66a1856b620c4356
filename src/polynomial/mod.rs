//! Dense, modular and multivariate polynomials; their gcd and square-free parts.

mod characteristic;
pub mod constant;
mod dense;
mod family;
mod gcd;
mod kronecker;
mod letters;
pub mod lift;
mod metered;
pub mod modular;
mod monomial;
mod multivariate;
mod real;
mod rounded;
mod scaled;
pub mod shift;
mod square_free;
mod stride;
mod subresultant;
mod typed_factors;
mod unreduced;

pub use characteristic::characteristic;
pub use constant::Constant;
pub use dense::{IntPoly, Poly};
pub use family::{Family, Name, Unbound, Values};
pub use gcd::gcd;
pub use letters::Constants;
pub use metered::Metered;
pub use monomial::Monomial;
pub use multivariate::MultiPoly;
pub use real::{Normalised, RealPoly};
pub use rounded::Rounded;
pub use scaled::Polynomial;
pub use square_free::{Factor, square_free_factors};
pub use subresultant::{Division, Subresultants};
pub use typed_factors::TypedFactors;
pub use unreduced::Unreduced;

#[cfg(test)]
mod tests;
