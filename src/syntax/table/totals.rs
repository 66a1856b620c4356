//! Rows among cash flows that are results and not flows: totals, and figures such as the NPV.

use super::amount::{self, Decimals};
use super::cell::{Cell, Look, has_word, words};
use super::grid::Row;
use super::layout::Table;
use crate::syntax::error::{Cause, ParseError};

const SUM_WORDS: [&str; 6] = ["total", "totals", "subtotal", "sum", "summe", "gesamt"];
const FIGURE_WORDS: [&str; 6] = ["npv", "xnpv", "irr", "xirr", "mirr", "payback"];
const FIGURE_PHRASES: [&str; 3] = ["present value", "rate of return", "discount rate"];

/// What the label of a row suggests that it is.
#[derive(Clone, Copy, PartialEq)]
pub enum Suspicion {
    /// The label says nothing but that, or stands where the other rows have a period.
    Sum,
    /// The label may name either, as in "Total inflows" or "Lump sum".
    SumOrFlow,
    Figure,
}

/// The size of a cell, roughly. It only tells which cells are made from others.
pub fn size(cell: &Cell, decimals: Decimals) -> Option<f64> {
    amount::numeral(&cell.text, decimals)?.parse().ok()
}

/// Whether two amounts agree but for the rounding of `count` others to cents.
pub fn agree(a: f64, b: f64, count: usize) -> bool {
    let is_whole = a.fract() == 0.0 && b.fract() == 0.0;
    let rounding = if is_whole {
        0.0
    } else {
        0.005 * (count + 1) as f64
    };
    (a - b).abs() <= rounding + 1e-12 * a.abs()
}

fn suspicion_of_label(label: &str) -> Option<Suspicion> {
    let words = words(label);
    let phrase = words.join(" ");
    if has_word(label, &FIGURE_WORDS) || FIGURE_PHRASES.iter().any(|known| phrase.contains(known)) {
        return Some(Suspicion::Figure);
    }
    let only_says_sum = |word: &String| {
        SUM_WORDS.contains(&word.as_str()) || ["grand", "sub", "net"].contains(&word.as_str())
    };
    if !has_word(label, &SUM_WORDS) {
        None
    } else if words.iter().all(only_says_sum) {
        Some(Suspicion::Sum)
    } else {
        Some(Suspicion::SumOrFlow)
    }
}

/// For each row, what it may be other than a flow.
pub fn suspicions(table: &Table) -> Vec<Option<Suspicion>> {
    if table.width <= 1 {
        return vec![None; table.rows.len()];
    }
    let of_row = |row: &Row| {
        let mut labels = row
            .cells
            .iter()
            .filter(|cell| matches!(cell.look, Look::Words | Look::Doubtful));
        labels.find_map(|cell| suspicion_of_label(&cell.text))
    };
    let mut all: Vec<Option<Suspicion>> = table.rows.iter().map(of_row).collect();
    let timed = table
        .rows
        .iter()
        .take_while(|row| row.cells[0].look == Look::Number)
        .count();
    let rest_is_words = table.rows[timed..]
        .iter()
        .all(|row| matches!(row.cells[0].look, Look::Words | Look::Empty));
    if timed > 1 && rest_is_words && table.rows.iter().any(|row| row.count(Look::Number) > 1) {
        for suspicion in &mut all[timed..] {
            suspicion.get_or_insert(Suspicion::Sum);
        }
    }
    all
}

/// Whether `total` adds up the last few flows, or all those of one sign.
fn is_sum(total: f64, flows: &[f64], fewest: usize) -> bool {
    let mut run = 0.0;
    for (index, flow) in flows.iter().rev().enumerate() {
        run += flow;
        if index + 1 >= fewest && agree(total, run, index + 1) {
            return true;
        }
    }
    let of_sign = |sign: f64| {
        let alike: Vec<f64> = flows
            .iter()
            .copied()
            .filter(|flow| flow * sign > 0.0)
            .collect();
        alike.len() >= fewest && agree(total.abs(), alike.iter().sum::<f64>().abs(), alike.len())
    };
    of_sign(1.0) || of_sign(-1.0)
}

fn doubtful(row: &Row) -> ParseError {
    let fix = "take it out if it is a result; if it is a flow, give it another name, or a period";
    Cause::layout("this row may be a result, and not a cash flow", fix).at(row.span())
}

/// Leaves out the rows that the arithmetic of `column` shows to be results.
pub fn leave_out(table: &mut Table, column: usize, decimals: Decimals) -> Result<(), ParseError> {
    let suspicions = suspicions(table);
    let first_flow = suspicions.iter().position(Option::is_none).unwrap_or(0);
    let last_flow = suspicions.iter().rposition(Option::is_none).unwrap_or(0);
    let mut flows = Vec::new();
    for (index, row) in std::mem::take(&mut table.rows).into_iter().enumerate() {
        let cell = row.cell(column);
        let amount = size(&cell, decimals);
        let adds_up = |fewest| amount.is_some_and(|total| is_sum(total, &flows, fewest));
        let is_outside = index < first_flow || index > last_flow;
        let is_result = match suspicions[index] {
            None => false,
            Some(Suspicion::SumOrFlow) => adds_up(2),
            Some(Suspicion::Sum) if adds_up(1) || is_outside && !row.has_numbers() => true,
            Some(Suspicion::Figure) if is_outside => true,
            Some(_) => return Err(doubtful(&row)),
        };
        if is_result {
            table.leave_out_row(&row);
        } else {
            flows.push(amount.unwrap_or(f64::NAN));
            table.rows.push(row);
        }
    }
    Ok(())
}

/// Among rows that have names and no periods, one that adds up all before it may be their total
/// under a name that is not known.
pub fn refuse_unnamed(table: &Table, column: usize, decimals: Decimals) -> Result<(), ParseError> {
    let mut sum = 0.0;
    for (index, row) in table.rows.iter().enumerate() {
        let amount = size(&row.cell(column), decimals).unwrap_or(f64::NAN);
        let fewest = if index + 1 == table.rows.len() { 2 } else { 3 };
        if index >= fewest && amount != 0.0 && agree(amount, sum, index) {
            return Err(doubtful(row));
        }
        sum += amount;
    }
    Ok(())
}
