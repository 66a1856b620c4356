//! The square matrix in a table, without the names of its rows and columns.

use super::amount::Decimals;
use super::cell::Look;
use super::extract::{Entry, Extract};
use super::grid::Grid;
use super::layout::{Direction, Table, counts_from_zero};
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::limits;
use crate::syntax::record::Rule;

pub fn extract(grid: Grid, decimals: Decimals) -> Result<Extract, ParseError> {
    let mut table = Table::of(grid, Direction::Down, None)?;
    if table.rows.len().min(table.width) > limits::MATRIX + 1 {
        return Err(Cause::MatrixTooLarge.at(table.top()));
    }
    // Without its index, a data frame still numbers its columns.
    if table.header.is_none()
        && table.rows.len() == table.width + 1
        && counts_from_zero(&table.rows[0].cells)
    {
        table.header = Some(table.rows.remove(0));
    }
    let is_corner_empty = table.header.is_some() && table.heading(0).is_none();
    let has_names = is_corner_empty || table.column(0).iter().all(|cell| cell.look != Look::Number);
    let has_name_column = has_names && table.width == table.rows.len() + 1;
    let start = usize::from(has_name_column);
    let mut rows = Vec::new();
    for row in &table.rows {
        if table.width != start + table.rows.len() {
            return Err(Cause::NotSquare.at(row.span()));
        }
        let entries = (start..table.width).map(|column| Entry::of(&row.cell(column), decimals));
        rows.push(entries.collect::<Result<Vec<Entry>, _>>()?);
    }
    table
        .record
        .kept
        .extend(rows.iter().flatten().map(|entry| entry.span));
    if let Some(header) = table.header.take() {
        table.record.set_aside(header.span(), Rule::Header);
    }
    if has_name_column {
        table.leave_out_column(0);
    }
    Ok(Extract {
        rows,
        record: table.record,
        period: None,
    })
}
