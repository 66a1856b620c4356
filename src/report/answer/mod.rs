//! A file or a folder for each kind of question. Each has a type that works out the answer, and
//! gives it as a document and as JSON.

pub mod cases;
pub mod chain;
pub mod check;
pub mod count;
pub mod inspect;
pub mod practice;
mod report;
pub mod roots;
pub mod signs;
pub mod statement;
pub mod steps;
mod subject;
pub mod summary;

use serde::Serialize;

pub use report::Report;
pub use subject::{RootKind, Subject, meaningful_interval, meaningful_place};

use super::document::Document;

/// The answer to a question. Only the form that is asked for is built.
pub trait Answer {
    fn document(&self) -> Document;

    /// Gives the fields of a JSON object, in order.
    fn json(&self) -> impl Serialize;

    /// Tells whether the answer is that something the user claimed is wrong.
    fn is_refutation(&self) -> bool {
        false
    }
}
