//! The cash flows in a table: which way they run, which column holds them, and when each falls.

use super::amount::Decimals;
use super::cell::{Cell, Look, has_word};
use super::coefficients::{Term, dense};
use super::extract::{Entry, Extract};
use super::grid::{Grid, Row};
use super::layout::{Direction, Table};
use super::periods::{self, ANY_PERIOD, Evidence, Timeline};
use super::totals::{self, agree, size};
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::limits;
use crate::syntax::options::Order;
use crate::syntax::record::{Choice, Rule};

const FLOW_WORDS: [&str; 8] = [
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

/// No table of cash flows has more kinds of figure than this.
const MOST_COLUMNS: usize = 200;

/// A column, with what it says of time.
struct TimeColumn {
    column: usize,
    timeline: Timeline,
}

/// How strongly these cells show that they are times. Times that cannot be followed are still
/// times.
fn evidence(heading: &str, cells: &[Cell]) -> Option<Evidence> {
    if cells.len() < 2 || has_word(heading, &FLOW_WORDS) {
        return None;
    }
    match periods::read(heading, cells)? {
        Ok(timeline) => Some(timeline.evidence),
        Err(_) => Some(Evidence::Named),
    }
}

/// The flows run across if only one row has numbers, or times run along the top and not down.
fn direction(grid: &Grid, named: Option<&str>) -> Direction {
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
fn transposed(mut grid: Grid) -> Grid {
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
        separator: super::grid::Separator::None,
        ..grid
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
fn choose_column(table: &Table, decimals: Decimals) -> Result<usize, ParseError> {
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

/// The column that says when each flow falls, if there is one.
fn choose_timeline(
    table: &Table,
    flows: usize,
    is_named: bool,
) -> Result<Option<TimeColumn>, ParseError> {
    let mut all = Vec::new();
    for column in (0..table.width).filter(|&column| column != flows) {
        let heading = table.heading_text(column);
        if !has_word(heading, &FLOW_WORDS)
            && let Some(timeline) = periods::read(heading, &table.column(column))
        {
            all.push(timeline.map(|timeline| TimeColumn { column, timeline }));
        }
    }
    // Dates settle the matter, though a column of years beside them repeats itself.
    if all
        .iter()
        .flatten()
        .any(|timed| timed.timeline.evidence == Evidence::Dated)
    {
        all.retain(Result::is_ok);
    }
    let mut all: Vec<TimeColumn> = all.into_iter().collect::<Result<_, _>>()?;
    let Some(strongest) = all.iter().map(|timed| timed.timeline.evidence).max() else {
        return Ok(None);
    };
    all.retain(|timed| timed.timeline.evidence == strongest);
    if strongest == Evidence::Unsure {
        let numeric = (0..table.width)
            .filter(|&column| table.is_numeric(column))
            .count();
        if is_named || numeric > 2 {
            return Ok(None);
        }
        let cause = format!(
            "{} may hold periods, or amounts",
            table.column_name(all[0].column)
        );
        let fix = "head it period, or name the flows with --column to take one row a period";
        return Err(Cause::layout(cause, fix).at(table.top()));
    }
    // A column with no heading that only numbers the rows yields to any other.
    if all.len() > 1 && table.heading(all[0].column).is_none() && all[0].timeline.is_consecutive() {
        all.remove(0);
    }
    if let Some(other) = all
        .iter()
        .find(|other| other.timeline.offsets != all[0].timeline.offsets)
    {
        let [first, second] = [&all[0], other].map(|timed| table.column_name(timed.column));
        let cause = format!("{first} and {second} may each give the periods, and they differ");
        return Err(Cause::layout(cause, "keep only one of them").at(table.top()));
    }
    Ok(Some(all.swap_remove(0)))
}

fn describe(table: &Table, flows: usize, timed: Option<&TimeColumn>) -> String {
    let name = table.column_name(flows);
    let Some(TimeColumn { column, timeline }) = timed else {
        let unit = if table.direction == Direction::Down {
            "row"
        } else {
            "column"
        };
        return format!("Read {name}, one {unit} a period.");
    };
    let times = table
        .heading(*column)
        .map_or_else(|| table.column_name(*column), Cell::quoted);
    let rates = match timeline.period.as_str() {
        "day" => "daily".to_owned(),
        unit @ ("year" | "quarter" | "month" | "week") => format!("{unit}ly"),
        other => format!("per {other}"),
    };
    let mut sentence = format!("Read {name} by {times}, so rates are {rates}.");
    if !timeline.offsets.is_sorted() {
        sentence += " The flows were put in order of time.";
    }
    if timeline
        .offsets
        .iter()
        .any(|&offset| offset >= timeline.offsets.len())
    {
        sentence += " A period that is skipped has no flow.";
    }
    sentence
}

pub fn extract(grid: Grid, decimals: Decimals, named: Option<&str>) -> Result<Extract, ParseError> {
    let direction = direction(&grid, named);
    let is_too_long = |count: usize| count > limits::DEGREE + MOST_COLUMNS;
    let width = grid
        .rows
        .iter()
        .map(|row| row.cells.len())
        .max()
        .unwrap_or(0);
    if is_too_long(grid.rows.len())
        || is_too_long(width)
        || grid.rows.len().min(width) > MOST_COLUMNS
    {
        return Err(Cause::DegreeTooHigh.at(Default::default()));
    }
    let grid = if direction == Direction::Across {
        transposed(grid)
    } else {
        grid
    };
    let mut table = Table::of(grid, direction, named)?;
    let too_few = Cause::Arguments("a rate of return needs two cash flows or more").at(table.top());
    if table.width > MOST_COLUMNS {
        return Err(Cause::Table.at(table.top()));
    }
    let flows = match named {
        Some(name) => table.find_column(name)?,
        None => choose_column(&table, decimals)?,
    };
    totals::leave_out(&mut table, flows, decimals)?;
    if table.rows.len() < 2 {
        return Err(too_few);
    }
    let timed = choose_timeline(&table, flows, named.is_some())?;
    let has_names = table.rows.iter().any(|row| row.count(Look::Words) > 0);
    if table.width == 1 {
        table.refuse_blank_rows()?;
    } else if has_names
        && timed
            .as_ref()
            .is_none_or(|timed| timed.timeline.evidence < Evidence::Named)
    {
        totals::refuse_unnamed(&table, flows, decimals)?;
    }
    let entries = entries(&table, flows, timed.as_ref(), decimals)?;
    if table.header.is_some() || table.width > 1 {
        table
            .record
            .choose(Choice::Layout(describe(&table, flows, timed.as_ref())));
    }
    let mut used = vec![flows];
    if let Some(timed) = &timed {
        used.push(timed.column);
    }
    table.keep_only(&used);
    let period = timed.map_or(ANY_PERIOD.to_owned(), |timed| timed.timeline.period);
    Ok(Extract {
        rows: vec![entries],
        record: table.record,
        period: Some(period),
    })
}

/// A flow for each period, in order of time.
fn entries(
    table: &Table,
    flows: usize,
    timed: Option<&TimeColumn>,
    decimals: Decimals,
) -> Result<Vec<Entry>, ParseError> {
    let mut placed = Vec::new();
    for (row, cell) in table.column(flows).iter().enumerate() {
        // Among amounts, 100k is no multiple of a parameter.
        if cell.look != Look::Number && cell.look != Look::Empty {
            return Err(Cause::Expected("a number").at(cell.span));
        }
        let power = timed.map_or(row, |timed| timed.timeline.offsets[row]);
        placed.push(Term {
            power,
            entry: Entry::of(cell, decimals)?,
        });
    }
    dense(placed, Order::Ascending)
}
