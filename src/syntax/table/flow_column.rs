//! Which column of a table holds the cash flows.

use super::amount::Decimals;
use super::cell::{Cell, has_word};
use super::layout::Table;
use super::periods::{self, Evidence};
use super::totals::{self, agree, size};
use crate::syntax::error::ParseError;

pub const FLOW_WORDS: [&str; 8] = [
    "flow",
    "flows",
    "cashflow",
    "cashflows",
    "cf",
    "ncf",
    "fcf",
    "amount",
];

const DISCOUNT_WORDS: [&str; 5] = ["discounted", "disc", "pv", "present", "dcf"];

/// How strongly these cells show that they are times. Times that cannot be followed are still
/// times.
pub fn evidence(heading: &str, cells: &[Cell]) -> Option<Evidence> {
    if cells.len() < 2 || has_word(heading, &FLOW_WORDS) {
        return None;
    }
    match periods::read(heading, cells)? {
        Ok(timeline) => Some(timeline.evidence),
        Err(_) => Some(Evidence::Named),
    }
}

/// A column of amounts, roughly.
struct Amounts {
    column: usize,
    sizes: Vec<f64>,
}

impl Amounts {
    fn changes_sign(&self) -> bool {
        self.sizes.iter().any(|&size| size < 0.0) && self.sizes.iter().any(|&size| size > 0.0)
    }

    /// Whether it grows from row to row by the other's amounts.
    fn is_running_sum_of(&self, other: &Self) -> bool {
        let mut steps = self.sizes.windows(2).zip(&other.sizes[1..]);
        self.sizes != other.sizes && steps.all(|(pair, &flow)| agree(pair[1] - pair[0], flow, 2))
    }

    /// Whether each amount is the other's, made smaller.
    fn is_shrunk_from(&self, other: &Self) -> bool {
        let mut pairs = self.sizes.iter().zip(&other.sizes);
        self.sizes != other.sizes
            && pairs.all(|(own, flow)| own * flow >= 0.0 && own.abs() <= flow.abs())
    }
}

/// Flows that have a rate change sign, and are not made from another column. If that leaves one
/// among several, its heading has to confirm it.
pub fn choose_column(table: &Table, decimals: Decimals) -> Result<usize, ParseError> {
    let suspicions = totals::suspicions(table);
    let flow_cells = |column: usize| -> Vec<Cell> {
        let rows = table
            .rows
            .iter()
            .zip(&suspicions)
            .filter(|(_, suspicion)| suspicion.is_none());
        rows.map(|(row, _)| row.cell(column)).collect()
    };
    let is_time = |column: usize| {
        let is_bare_list = table.width == 1 && table.header.is_none();
        !is_bare_list
            && evidence(table.heading_text(column), &flow_cells(column)) > Some(Evidence::Unsure)
    };
    let columns: Vec<usize> = (0..table.width)
        .filter(|&column| table.is_numeric(column) && !is_time(column))
        .collect();
    match columns[..] {
        [] => {
            return Err(
                table.ask_for_column("no column holds cash flows".to_owned(), 0..table.width)
            );
        }
        [only] => return Ok(only),
        _ => {}
    }
    let amounts = |&column: &usize| Amounts {
        column,
        sizes: flow_cells(column)
            .iter()
            .map(|cell| size(cell, decimals).unwrap_or(0.0))
            .collect(),
    };
    let all: Vec<Amounts> = columns
        .iter()
        .map(amounts)
        .filter(|amounts| !amounts.sizes.is_empty())
        .collect();
    let is_derived = |own: &Amounts| {
        let is_discounted = has_word(table.heading_text(own.column), &DISCOUNT_WORDS);
        all.iter()
            .any(|other| own.is_running_sum_of(other) || is_discounted && own.is_shrunk_from(other))
    };
    let likely: Vec<usize> = all
        .iter()
        .filter(|own| own.changes_sign() && !is_derived(own))
        .map(|own| own.column)
        .collect();
    let is_confirmed = |column: usize| {
        let heading = table.heading_text(column);
        heading.eq_ignore_ascii_case("net")
            || has_word(heading, &FLOW_WORDS) && !has_word(heading, &DISCOUNT_WORDS)
    };
    match likely[..] {
        [only] if is_confirmed(only) => Ok(only),
        _ => {
            let cause = format!(
                "it is not clear which {} holds the cash flows",
                table.column_noun()
            );
            Err(table.ask_for_column(cause, columns))
        }
    }
}
