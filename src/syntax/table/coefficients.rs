//! Coefficients as a spreadsheet saves them: under a title or a header, or each beside its power.

use super::amount::Decimals;
use super::cell::{Cell, Look, has_word, words};
use super::extract::{self, Entry, Extract, Rewritten};
use super::grid::{self, Grid, Row};
use super::layout::{Direction, Table, counts_from_zero};
use crate::syntax::error::{Cause, ParseError, Span};
use crate::syntax::limits;
use crate::syntax::options::{Options, Order};
use crate::syntax::record::{Choice, Record, Rule};
use crate::syntax::text::lines::{Stretch, length_while, lines};
use crate::syntax::text::normalise::Plain;
use crate::syntax::tokens::words as vocabulary;

/// No more lines than this are taken for titles and headers.
const MOST_HEADINGS: usize = 12;

const POWER_WORDS: [&str; 7] = [
    "power",
    "powers",
    "degree",
    "deg",
    "exponent",
    "exponents",
    "term",
];

fn names_coefficients(heading: &str) -> bool {
    words(heading)
        .iter()
        .any(|word| word.starts_with("coef") || word.starts_with("koef"))
}

fn names_powers(heading: &str) -> bool {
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

/// A coefficient, with the power that it belongs to.
pub(super) struct Term {
    pub power: usize,
    pub entry: Entry,
}

/// All the coefficients, in this order. There is at least one term.
pub(super) fn dense(mut terms: Vec<Term>, order: Order) -> Result<Vec<Entry>, ParseError> {
    terms.sort_by_key(|term| term.power);
    let mut entries = Vec::new();
    for Term { power, entry } in terms {
        if power < entries.len() {
            return Err(Cause::RepeatedPower.at(entry.span));
        }
        if power > limits::DEGREE {
            return Err(Cause::DegreeTooHigh.at(entry.span));
        }
        entries.resize(power, Entry::zero(entry.span));
        entries.push(entry);
    }
    if order == Order::Descending {
        entries.reverse();
    }
    Ok(entries)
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
fn powers_across(grid: &Grid) -> Option<Vec<usize>> {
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

/// Whether a header says which power each coefficient belongs to. Such a text is no formula.
pub fn has_powers(text: &str) -> bool {
    let top: Vec<Stretch> = lines(text).take(MOST_HEADINGS + 2).collect();
    let headings: Vec<&str> = top
        .iter()
        .map(|line| line.text)
        .take_while(|line| !is_numbers(line))
        .collect();
    if headings
        .iter()
        .any(|line| line.len() < 1000 && names_both_columns(line))
    {
        return true;
    }
    let is_short = top.len() < MOST_HEADINGS + 2 && text.contains([',', ';', '\t', '|']);
    is_short
        && !headings.is_empty()
        && Grid::all(text)
            .iter()
            .any(|grid| powers_across(grid).is_some())
}

/// Whether a line heads one column with powers and another with coefficients.
fn names_both_columns(line: &str) -> bool {
    let marks = [',', ';', '\t', '|'];
    let has_marks = line.contains(marks);
    let separators: &[char] = if has_marks { &marks } else { &[' '] };
    let cells: Vec<&str> = line
        .trim_matches(['#', '%', ' '])
        .split(separators)
        .filter(|cell| !cell.is_empty())
        .collect();
    // Among spaces, "Degree 3 coefficients" is a title.
    let is_header = has_marks || cells.len() == 2;
    is_header
        && cells.iter().any(|cell| names_powers(cell))
        && cells.iter().any(|cell| names_coefficients(cell))
}

fn is_numbers(line: &str) -> bool {
    if !line.contains(|c: char| c.is_ascii_digit()) || line.starts_with(['#', '%']) {
        return false;
    }
    let mut before = ' ';
    for c in line.chars() {
        let is_exponent = "eEDj".contains(c) && (before.is_ascii_digit() || before == '.');
        if c.is_alphabetic() && !is_exponent {
            return false;
        }
        before = c;
    }
    true
}

/// Whether a line above numbers is words, and no part of a formula.
fn is_heading(line: &str, can_continue: bool) -> bool {
    let is_word = |word: &str| {
        let is_foreign = word.chars().count() > 2 && !word.is_ascii();
        vocabulary::function(word).is_none()
            && (is_foreign || matches!(vocabulary::objection(word), Some(Cause::Word(_))))
    };
    let has_operators = line.contains(['+', '*', '^', '=', '/', '\\']) || line.contains(" - ");
    let has_words = line.split(|c: char| !c.is_alphabetic()).any(is_word);
    let starts_with_letter = line
        .trim_start_matches(['"', ' ', ','])
        .starts_with(char::is_alphabetic);
    let is_names =
        !has_operators && !line.contains(['-', '(']) && starts_with_letter && line.trim() != "x";
    let is_decoration = line.starts_with(['#', '%'])
        || grid::is_typesetting(line)
        || !line.contains(char::is_alphanumeric);
    is_decoration || has_words && !has_operators || (has_words || is_names) && !can_continue
}

/// A text that is no formula, read as numbers under headings if that is what it is.
pub fn under_headings(text: &str, options: &Options) -> Option<Result<Rewritten, ParseError>> {
    let all: Vec<Stretch> = lines(text).collect();
    let starts_body = |line: &Stretch| {
        let is_title = line.text.contains(", ") || line.text.starts_with(['#', '%']);
        is_numbers(line.text) || !is_title && line.text.split([',', ';', '\t']).any(is_numbers)
    };
    let first_row = all.iter().take(MOST_HEADINGS + 1).position(starts_body)?;
    let (headings, rows) = all.split_at(first_row);
    if headings.is_empty() {
        // Quoted cells may hold marks that a formula cannot.
        if text.contains('"')
            && let Ok(list) = read(text, options)
        {
            return Some(Ok(list));
        }
        return None;
    }
    // Rows that all start with a sign may be further terms, or exponents that a paste has put on
    // lines of their own.
    let can_continue = rows[1..]
        .iter()
        .all(|row| row.text.trim_start().starts_with(['+', '-']))
        && !rows[0].text.trim().contains([',', ';', '\t']);
    let is_list = rows.len() > 1 || rows[0].text.trim().contains([',', ';', '\t', ' ', '|']);
    if !is_list
        || !headings
            .iter()
            .all(|line| is_heading(line.text, can_continue))
    {
        return None;
    }
    if !rows[0].text.trim_start().starts_with(['[', '{']) {
        return Some(read(text, options));
    }
    let mut record = Record::default();
    for line in headings {
        let rule = if grid::is_typesetting(line.text) {
            Rule::Typesetting
        } else {
            Rule::Title
        };
        record.set_aside(line.span(), rule);
    }
    record.kept.push(Span::new(rows[0].start, text.len()));
    let mut formula = Plain::default();
    formula.copy(Stretch { text, start: 0 }.after(rows[0].start));
    Some(Ok(Rewritten { formula, record }))
}
