//! Exact real roots of polynomials, and the Sturm chains that count them.
//!
//! Every sign, count and digit is proved. Floating point is used only behind rigorous error bounds.
//!
//! ```
//! use std::sync::Arc;
//! use sturm::{Form, NodeId, Polynomial, Tree};
//!
//! let p: Polynomial = "x^5 - 50x^2 + 20x - 2".parse()?;
//!
//! // The roots, without the chain.
//! let roots = p.real_roots();
//! assert_eq!(roots.len(), 3);
//! assert_eq!(roots[0].value().to_decimal(10.try_into()?), "0.1975470354");
//!
//! // The chain, and Sturm's theorem.
//! let chain = p.sturm_chain()?;
//! let members: Vec<Polynomial> = chain.members(Form::Exact).collect();
//! assert_eq!(members[2].to_string(), "30x^2 - 16x + 2");
//! assert_eq!(chain.variations(&"1/5".parse()?), 2);
//! assert_eq!(chain.count(&"(0, 1]".parse()?), 2);
//!
//! // Isolation by bisection.
//! let mut tree = Tree::new(Arc::new(chain), (-8).into(), 8.into());
//! tree.isolate();
//! assert_eq!(tree.node(NodeId::ROOT).variations(), [3, 0]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Polynomials can be made from floats or fractions too, and roots turned into either. Fractions
//! are num-rational's [`BigRational`], which is re-exported so that its version cannot differ.
//!
//! ```
//! use sturm::{BigRational, Polynomial};
//!
//! let p = Polynomial::from_f64([-2.0, 0.0, 1.0]).unwrap();
//! let root = p.real_roots()[1].value().clone();
//! assert_eq!(format!("{root:.3}"), "1.414");
//! assert_eq!(root.to_f64(), 2f64.sqrt());
//!
//! let half = BigRational::new(1.into(), 2.into());
//! assert_eq!(p.evaluate(&half.into()).to_string(), "-7/4");
//! ```
//!
//! Any computation can be stopped from another thread with a [`Task`]. Only that needs unwinding,
//! and all else works under `panic = "abort"`. For the mathematics alone, without the terminal
//! program, turn off the default feature `app`.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

// Each module imports only from those above it. tests/layers.rs holds them to that.
mod task;

mod number;

mod polynomial;

mod evaluate;

mod real;

mod roots;

mod chain;

#[cfg(feature = "app")]
mod certainty;

mod parameters;

mod statement;

mod region;

mod notation;

mod syntax;

#[cfg(feature = "app")]
mod practice;

#[cfg(feature = "app")]
mod report;

#[cfg(feature = "app")]
mod homework;

#[cfg(feature = "app")]
mod files;

#[cfg(feature = "app")]
mod explorer;

#[cfg(feature = "app")]
mod cli;

#[cfg(test)]
mod testing;

/// The whole of the `sturm` program. It is here so that the program can use the library's private
/// parts, and is not for other callers.
#[cfg(feature = "app")]
#[doc(hidden)]
pub use cli::run as run_program;

pub use chain::check::{Departure, Fault, Likeness, Slip};
pub use chain::{Chain, ChainTooLarge, Form, Node, NodeId, Status, Tree};
pub use num_rational::BigRational;
pub use number::Sign;
pub use parameters::{Case, Cases, Distinct, Piece, SymbolicChain, TooHard};
pub use polynomial::{Family, Polynomial};
pub use real::{End, Interval, Point, Real};
pub use region::{Census, Region, Stability};
pub use roots::{ComplexRoot, Count, Root};
pub use statement::{Chart, Role, Row, Statement, Unsolvable};
pub use syntax::ParseError;
pub use task::Task;
