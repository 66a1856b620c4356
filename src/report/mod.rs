//! Answers written out for people: documents, and the worked solutions that fill them.

pub mod document;
pub mod solution;
