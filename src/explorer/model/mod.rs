//! The mathematics that all panes share.

pub mod landmarks;
pub mod subject;
pub mod synopsis;
