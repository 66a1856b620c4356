//! Whether cash flows run down a table or across it.

use super::cell::{Cell, Look};
use super::flow_column::evidence;
use super::grid::{Grid, Row};
use super::layout::Direction;
use super::periods::Evidence;
use crate::syntax::record::Rule;

/// The flows run across if only one row has numbers, or times run along the top and not down.
pub fn direction(grid: &Grid, named: Option<&str>) -> Direction {
    let wide: Vec<&Row> = grid
        .rows
        .iter()
        .filter(|row| row.comment.is_none() && row.cells.len() > 1)
        .collect();
    let numeric: Vec<&Row> = wide
        .iter()
        .copied()
        .filter(|row| row.has_numbers())
        .collect();
    let Some(top) = wide.first() else {
        return Direction::Down;
    };
    let names_a_row =
        named.is_some_and(|name| numeric.iter().any(|row| row.cells[0].is_named(name)));
    let rows_with_numbers = grid.rows.iter().filter(|row| row.has_numbers()).count();
    if names_a_row
        || rows_with_numbers == 1 && numeric.iter().any(|row| row.count(Look::Number) > 1)
    {
        return Direction::Across;
    }
    let has_corner = matches!(top.cells[0].look, Look::Words | Look::Empty);
    let corner = if has_corner {
        top.cells[0].text.as_str()
    } else {
        ""
    };
    let along = evidence(corner, &top.cells[usize::from(has_corner)..])
        .filter(|&along| along > Evidence::Unsure);
    let first_column: Vec<Cell> = numeric.iter().map(|row| row.cell(0)).collect();
    // A header of words says nothing of time, whatever its corner says.
    let has_digits = top.cells[1..]
        .iter()
        .all(|cell| cell.text.contains(char::is_numeric) || super::dates::month(cell).is_some());
    if has_digits && along > evidence("", &first_column) {
        Direction::Across
    } else {
        Direction::Down
    }
}

/// The grid with its rows as columns. Titles and comments are left out first.
pub fn transposed(mut grid: Grid) -> Grid {
    let is_title = |row: &Row| row.comment.is_some() || row.cells.len() == 1 && !row.has_numbers();
    let (idle, rows): (Vec<Row>, Vec<Row>) = grid.rows.into_iter().partition(is_title);
    for row in idle {
        row.set_aside(Rule::Title, &mut grid.record);
    }
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    grid.rows = (0..width)
        .map(|column| Row::of(rows.iter().map(|row| row.cell(column)).collect()))
        .collect();
    Grid {
        separator: super::split::Separator::None,
        ..grid
    }
}
