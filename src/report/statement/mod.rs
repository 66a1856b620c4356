//! Where a statement holds, and the proof or the counterexample.

mod proof;
mod reason;
mod rows;
mod writer;

pub(super) use proof::short_chain;
pub use reason::reason;
pub use rows::{base_text, raised, row_name};
pub(super) use writer::ChartWriter;

use super::document::Document;
use super::names::DEFAULT_DIGITS;
use crate::notation::counted;
use crate::statement::Chart;

/// Writes the proof of a statement that always holds, and the solution of any other.
pub fn document(chart: &Chart) -> Document {
    let writer = ChartWriter::new(chart, DEFAULT_DIGITS);
    if chart.counterexample().is_none() {
        writer.proof()
    } else {
        writer.solution()
    }
}

/// Says where a statement holds in one phrase, such as "true on 2 intervals".
pub fn summary(chart: &Chart) -> String {
    if chart.counterexample().is_none() {
        return "always true".to_owned();
    }
    let pieces = chart.pieces();
    let points = pieces
        .iter()
        .filter_map(|piece| piece.single_point())
        .count();
    if pieces.is_empty() {
        "never true".to_owned()
    } else if points == 0 {
        format!("true on {}", counted(pieces.len(), "interval"))
    } else if points == pieces.len() {
        format!("true at {}", counted(points, "point"))
    } else {
        format!("true on {}", counted(pieces.len(), "piece"))
    }
}
