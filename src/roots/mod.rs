//! Finding the real roots: by the fast isolator for answers, and by Sturm's bisection tree to be watched.

pub mod bounds;
mod descartes;
mod hensel;
mod rational;
mod root;
pub mod rules;
mod tree;

pub use root::{Count, Root, real_roots};
pub use tree::{Node, NodeId, Status, Tree};

#[cfg(test)]
mod tests;
