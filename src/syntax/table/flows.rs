//! The cash flows in a table: when each falls, and the list that they make.

use super::amount::Decimals;
use super::cell::{Cell, Look, has_word};
use super::extract::{Entry, Extract, Term, dense};
use super::flow_column::{FLOW_WORDS, choose_column};
use super::grid::Grid;
use super::layout::{Direction, Table};
use super::orientation::{direction, transposed};
use super::periods::{self, ANY_PERIOD, Evidence, Timeline};
use super::totals::{self};
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::limits;
use crate::syntax::options::Order;
use crate::syntax::record::Choice;

/// No table of cash flows has more kinds of figure than this.
const MOST_COLUMNS: usize = 200;

/// A column, with what it says of time.
struct TimeColumn {
    column: usize,
    timeline: Timeline,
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
