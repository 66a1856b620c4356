//! Polynomials with free parameters: the symbolic chain, and how the number of roots depends on
//! them.
//!
//! Both rest on the same subresultant sequence as the numeric chain. Its principal coefficients are
//! polynomials in the parameters, and their signs give the count at every value, also where the
//! generic chain breaks down.

mod chain;
mod conditions;
mod counter;
mod decision_tree;
mod factor;
mod factored;
mod limits;
mod line;
mod occurrence;
mod pair_sequence;
mod parity;
mod principal;
mod tally;

pub use chain::SymbolicChain;
pub use conditions::{Case, Cases};
pub use counter::{Counter, Symbolic};
pub use factor::{Product, common_factor};
pub use limits::TooHard;
pub use line::Piece;
pub use principal::Distinct;

#[cfg(test)]
mod tests;
