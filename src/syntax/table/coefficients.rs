//! Coefficients as a spreadsheet saves them: under a title or a header, or each beside its power.

use super::amount::Decimals;
use super::cell::{Cell, Look, has_word, words};
use super::extract::{self, Entry, Extract, Rewritten, Term, dense};
use super::grid::{Grid, Row};
use super::layout::{Direction, Table, counts_from_zero};
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::options::{Options, Order};
use crate::syntax::record::{Choice, Record, Rule};
use crate::syntax::span::Span;
use crate::syntax::text::lines::length_while;

const POWER_WORDS: [&str; 7] = [
    "power",
    "powers",
    "degree",
    "deg",
    "exponent",
    "exponents",
    "term",
];

pub(super) fn names_coefficients(heading: &str) -> bool {
    words(heading)
        .iter()
        .any(|word| word.starts_with("coef") || word.starts_with("koef"))
}

pub(super) fn names_powers(heading: &str) -> bool {
    has_word(heading, &POWER_WORDS) && !names_coefficients(heading)
}

/// The power in a heading such as `x^2`, `x` or `constant`.
fn power_named(heading: &str) -> Option<usize> {
    if heading == "1" || has_word(heading, &["const", "constant", "intercept"]) {
        return Some(0);
    }
    let plain = crate::notation::to_ascii(heading);
    match plain.strip_prefix(['x', 'X'])? {
        "" => Some(1),
        raised => {
            let exponent = raised.strip_prefix('^').or(raised.strip_prefix("**"))?;
            exponent.trim_matches(['{', '}']).parse().ok()
        }
    }
}

fn power_in(cell: &Cell) -> Result<usize, ParseError> {
    let (whole, fraction) = cell
        .text
        .split_at(length_while(&cell.text, |c| c.is_ascii_digit()));
    if !whole.is_empty() && ["", ".", ","].contains(&fraction.trim_end_matches('0')) {
        return Ok(whole.parse().unwrap_or(usize::MAX));
    }
    power_named(&cell.text)
        .ok_or_else(|| Cause::Expected("a power, such as 0, 1 or 2,").at(cell.span))
}

fn coefficient(cell: &Cell, decimals: Decimals) -> Result<Entry, ParseError> {
    if cell.look == Look::Empty {
        return Err(Cause::EmptyCell.at(cell.span));
    }
    if cell.text.starts_with('(') && super::amount::numeral(&cell.text, decimals).is_some() {
        return Err(Cause::AccountingBrackets.at(cell.span));
    }
    // Unlike an amount of money, a coefficient such as 2.500 is never meant as thousands.
    if decimals == Decimals::Comma && cell.text.contains('.') && !cell.text.contains(',') {
        return Err(Cause::MixedDecimals.at(cell.span));
    }
    Entry::of(cell, decimals)
}

fn only_column(table: &Table, is_wanted: fn(&str) -> bool) -> Option<usize> {
    let found: Vec<usize> = (0..table.width)
        .filter(|&column| is_wanted(table.heading_text(column)))
        .collect();
    match found[..] {
        [only] => Some(only),
        _ => None,
    }
}

/// The powers that the last row but one names, as in `x^2, x, constant`.
pub(super) fn powers_across(grid: &Grid) -> Option<Vec<usize>> {
    let [titles @ .., header, _] = &grid.rows[..] else {
        return None;
    };
    let has_words = header.count(Look::Words) > 0 && header.cells.len() > 1;
    if !has_words || titles.iter().any(Row::has_numbers) {
        return None;
    }
    header
        .cells
        .iter()
        .map(|cell| power_named(&cell.text))
        .collect()
}

fn under_powers(
    grid: Grid,
    powers: Vec<usize>,
    decimals: Decimals,
    order: Order,
) -> Result<Extract, ParseError> {
    let Grid {
        rows, mut record, ..
    } = grid;
    let (titles, [header, row]) = rows
        .split_last_chunk()
        .ok_or_else(|| Cause::Empty.at(Span::default()))?;
    if row.cells.len() > powers.len() {
        return Err(Cause::RaggedRow.at(row.span()));
    }
    let mut terms = Vec::new();
    for (column, power) in powers.into_iter().enumerate() {
        terms.push(Term {
            power,
            entry: coefficient(&row.cell(column), decimals)?,
        });
    }
    for title in titles {
        title.set_aside(Rule::Title, &mut record);
    }
    record
        .kept
        .extend(header.cells.iter().chain(&row.cells).map(|cell| cell.span));
    Ok(Extract::list(dense(terms, order)?, record))
}

fn beside_powers(
    mut table: Table,
    powers: usize,
    values: usize,
    decimals: Decimals,
    order: Order,
) -> Result<Extract, ParseError> {
    let mut terms = Vec::new();
    for row in &table.rows {
        terms.push(Term {
            power: power_in(&row.cell(powers))?,
            entry: coefficient(&row.cell(values), decimals)?,
        });
    }
    table.keep_only(&[powers, values]);
    Ok(Extract::list(dense(terms, order)?, table.record))
}

fn note_order(record: &mut Record, what: &str, order: Order) {
    let hint = if order == Order::Descending {
        "; --ascending reverses that"
    } else {
        ""
    };
    record.choose(Choice::Layout(format!(
        "Read {what} with the {} power first{hint}.",
        order.first_power()
    )));
}

fn along_row(mut table: Table, decimals: Decimals, order: Order) -> Result<Extract, ParseError> {
    let cells: Vec<Cell> = (0..table.width)
        .map(|column| table.rows[0].cell(column))
        .collect();
    let entries = cells
        .iter()
        .map(|cell| coefficient(cell, decimals))
        .collect::<Result<_, _>>()?;
    table.record.kept.extend(cells.iter().map(|cell| cell.span));
    if let Some(header) = &table.header {
        table.record.set_aside(header.span(), Rule::Header);
        note_order(&mut table.record, "the row", order);
    }
    Ok(Extract::list(entries, table.record))
}

fn down_column(
    mut table: Table,
    column: usize,
    decimals: Decimals,
    order: Order,
) -> Result<Extract, ParseError> {
    table.refuse_blank_rows()?;
    let entries = table
        .column(column)
        .iter()
        .map(|cell| coefficient(cell, decimals))
        .collect::<Result<_, _>>()?;
    let may_be_powers = |&other: &usize| {
        other != column && table.heading(other).is_some() && counts_from_zero(&table.column(other))
    };
    if order == Order::Descending
        && let Some(other) = (0..table.width).find(may_be_powers)
    {
        let cause = format!(
            "{} may hold the powers, or only number the rows",
            table.column_name(other)
        );
        return Err(Cause::layout(cause, "head it power, or take it out").at(table.top()));
    }
    table.keep_only(&[column]);
    if table.header.is_some() || table.width > 1 {
        let name = table.column_name(column);
        note_order(&mut table.record, &name, order);
    }
    Ok(Extract::list(entries, table.record))
}

/// The column of coefficients, where the user named none.
fn evident_column(table: &Table) -> Result<usize, ParseError> {
    if table.width == 1 {
        let heading = table.heading_text(0);
        if !names_coefficients(heading)
            && (names_powers(heading) || has_word(heading, &["roots", "zeros"]))
        {
            return Err(
                Cause::Arguments("the header says that these are not coefficients").at(table.top()),
            );
        }
        return Ok(0);
    }
    let is_index =
        |column: usize| table.heading(column).is_none() && counts_from_zero(&table.column(column));
    let mut numeric =
        (0..table.width).filter(|&column| table.is_numeric(column) && !is_index(column));
    match (numeric.next(), numeric.next()) {
        (Some(only), None) if names_coefficients(table.heading_text(only)) => Ok(only),
        _ => Err(Cause::Table.at(table.top())),
    }
}

pub(super) fn extract(
    grid: Grid,
    decimals: Decimals,
    options: &Options,
) -> Result<Extract, ParseError> {
    if let Some(powers) = powers_across(&grid) {
        return under_powers(grid, powers, decimals, options.order);
    }
    let table = Table::of(grid, Direction::Down, options.column.as_deref())?;
    let named = match &options.column {
        Some(name) => Some(table.find_column(name)?),
        None => None,
    };
    let values = named.or_else(|| only_column(&table, names_coefficients));
    match (only_column(&table, names_powers), values) {
        (Some(powers), Some(values)) if powers != values => {
            beside_powers(table, powers, values, decimals, options.order)
        }
        _ if named.is_none() && table.rows.len() == 1 && table.width > 1 => {
            along_row(table, decimals, options.order)
        }
        _ => {
            let column = match named {
                Some(column) => column,
                None => evident_column(&table)?,
            };
            down_column(table, column, decimals, options.order)
        }
    }
}

/// The table as a list, in the order that the options give.
pub fn read(text: &str, options: &Options) -> Result<Rewritten, ParseError> {
    let extract = extract::agreed(text, Grid::all(text), |grid, decimals| {
        extract(grid, decimals, options)
    })?;
    Ok(extract.rewritten("", ""))
}
