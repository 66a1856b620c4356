//! Finding the roots, without the chain.

pub mod bounds;
mod centre;
mod complex;
mod convergents;
mod descartes;
pub mod enclosure;
mod hensel;
mod polygon;
mod powers;
mod rational;
mod root;
#[cfg(feature = "app")]
pub mod rules;
mod value;

pub use complex::{ComplexRoot, complex_roots};
pub use root::{Count, Root, real_roots, roots_in};

#[cfg(test)]
mod tests;
