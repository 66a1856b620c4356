//! Answers written out for people: documents, and the worked solutions that fill them.

pub mod clearing;
pub mod document;
pub mod line;
pub mod names;
pub mod plane;
pub mod solution;
pub mod statement;
pub mod tables;
pub mod text;
