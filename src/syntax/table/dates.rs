//! Dates in a column, and the time between them.

use chrono::{Datelike, Days, NaiveDate};

use super::cell::Cell;
use crate::notation::counted;
use crate::syntax::error::{Cause, ParseError};

/// A date with no day is the first of its month.
#[rustfmt::skip]
const FORMATS: [&str; 25] = [
    "%Y-%m-%d", "%Y/%m/%d", "%Y.%m.%d", "%Y%m%d", "%d.%m.%Y", "%d/%m/%Y", "%m/%d/%Y", "%d-%m-%Y",
    "%m-%d-%Y", "%d.%m.%y", "%d/%m/%y", "%m/%d/%y", "%d %B %Y", "%d-%B-%Y", "%d-%B-%y", "%B %d, %Y",
    "%B %d %Y", "%Y-%m", "%Y/%m", "%m/%Y", "%m.%Y", "%B %Y", "%B-%Y", "%B-%y", "%B %y",
];

const YEARS: std::ops::RangeInclusive<i32> = 1500..=2500;

/// The time from each date to the next, where that is always the same.
#[derive(Clone, Copy, PartialEq)]
pub enum Step {
    Months(i64),
    Days(i64),
}

impl Step {
    /// The name follows "per", as in "per year" and "per 5 years".
    pub fn name(self) -> String {
        let (count, unit) = match self {
            Self::Months(3) => (1, "quarter"),
            Self::Months(months) if months % 12 == 0 => (months / 12, "year"),
            Self::Months(months) => (months, "month"),
            Self::Days(days) if days % 7 == 0 => (days / 7, "week"),
            Self::Days(days) => (days, "day"),
        };
        if count == 1 {
            unit.to_owned()
        } else {
            counted(count as usize, unit)
        }
    }
}

/// The dates of a column, evenly spaced.
pub struct Dated {
    /// For each row, how many steps it lies after the earliest.
    pub offsets: Vec<usize>,
    /// There are two steps where day and month can be told apart in neither way.
    pub steps: Vec<Step>,
}

fn parse(text: &str, format: &str) -> Option<NaiveDate> {
    // A time of day follows a space or a T, and has a colon.
    let day = match text.find(':') {
        Some(colon) => &text[..text[..colon].rfind([' ', 'T'])?],
        None => text,
    };
    let date = if format.contains("%d") {
        NaiveDate::parse_from_str(day, format)
    } else {
        NaiveDate::parse_from_str(&format!("1 {day}"), &format!("%d {format}"))
    };
    let is_whole = format != "%Y%m%d" || day.len() == 8;
    let date = date.ok()?;
    if is_whole && YEARS.contains(&date.year()) {
        Some(date)
    } else {
        None
    }
}

/// Reads a spreadsheet's count of days, for a column that is said to hold dates.
fn from_serial(text: &str) -> Option<NaiveDate> {
    let days = text
        .parse()
        .ok()
        .filter(|days| (10_000..100_000).contains(days))?;
    NaiveDate::from_ymd_opt(1899, 12, 30)?.checked_add_days(Days::new(days))
}

fn months(date: NaiveDate) -> i64 {
    i64::from(date.year()) * 12 + i64::from(date.month0())
}

/// The step between ascending dates, or else the first date that breaks it.
fn step(dates: &[NaiveDate]) -> Result<Step, NaiveDate> {
    let first_uneven = |length: &dyn Fn(&[NaiveDate]) -> i64| {
        let mut pairs = dates.windows(2);
        pairs
            .find(|pair| length(pair) != length(&dates[..2]) || length(pair) == 0)
            .map(|pair| pair[1])
    };
    let in_months = |pair: &[NaiveDate]| months(pair[1]) - months(pair[0]);
    let in_days = |pair: &[NaiveDate]| (pair[1] - pair[0]).num_days();
    // A month that is too short for the usual day ends on its last.
    let usual_day = dates.iter().map(Datelike::day).max().unwrap_or(1);
    let is_last = |date: &NaiveDate| date.succ_opt().is_some_and(|next| next.day() == 1);
    let keep_their_day = dates
        .iter()
        .all(|date| date.day() == usual_day || is_last(date));
    match (first_uneven(&in_months), first_uneven(&in_days)) {
        (None, _) if keep_their_day => Ok(Step::Months(in_months(dates))),
        (_, None) => Ok(Step::Days(in_days(dates))),
        (Some(date), _) if keep_their_day => Err(date),
        (_, Some(date)) => Err(date),
    }
}

fn spaced(cells: &[Cell], dates: &[NaiveDate]) -> Result<Dated, ParseError> {
    let mut ascending = dates.to_vec();
    ascending.sort();
    let step = step(&ascending).map_err(|odd| {
        let row = dates.iter().rposition(|date| *date == odd).unwrap_or(0);
        let fix = "give each period a row, with 0 where nothing flows, \
            or number the periods in place of the dates";
        Cause::layout("the dates are not evenly spaced", fix).at(cells[row].span)
    })?;
    let offsets = dates
        .iter()
        .map(|date| ascending.partition_point(|earlier| earlier < date))
        .collect();
    Ok(Dated {
        offsets,
        steps: vec![step],
    })
}

/// The column as dates, if it holds two or more and they are most of it.
pub fn read(cells: &[Cell], is_headed_date: bool) -> Option<Result<Dated, ParseError>> {
    let mut readings: Vec<Vec<Option<NaiveDate>>> = Vec::new();
    for format in FORMATS {
        // Eight digits in a row are an amount, unless the heading says that they are a date.
        if format == "%Y%m%d" && !is_headed_date {
            continue;
        }
        // A format is tried on the whole column only if it fits one of the first cells.
        let date_in = |cell: &Cell| parse(&cell.text, format);
        if cells.iter().take(3).any(|cell| date_in(cell).is_some()) {
            readings.push(cells.iter().map(date_in).collect());
        }
    }
    if is_headed_date {
        readings.push(cells.iter().map(|cell| from_serial(&cell.text)).collect());
    }
    let count = |dates: &Vec<Option<NaiveDate>>| dates.iter().flatten().count();
    let most = readings.iter().map(count).max()?;
    if most < 2 || 2 * most <= cells.len() {
        return None;
    }
    readings.retain(|dates| count(dates) == most);
    if let Some(row) = readings[0].iter().position(Option::is_none) {
        return Some(Err(
            Cause::Expected("a date like the others").at(cells[row].span)
        ));
    }
    let mut outcomes = readings
        .iter()
        .map(|dates| spaced(cells, &dates.iter().flatten().copied().collect::<Vec<_>>()));
    let mut best = outcomes.next()?;
    for other in outcomes.flatten() {
        match &mut best {
            Ok(known) if known.offsets != other.offsets => {
                let cause = "these dates may start with the day or with the month";
                return Some(Err(
                    Cause::layout(cause, "write them as in 2024-03-31").at(cells[0].span)
                ));
            }
            Ok(known) if known.steps != other.steps => known.steps.extend(other.steps),
            Ok(_) => {}
            Err(_) => best = Ok(other),
        }
    }
    Some(best)
}

/// The month that a cell names, where January is 0.
pub fn month(cell: &Cell) -> Option<i64> {
    parse(&format!("{} 2000", cell.text), "%B %Y").map(|date| i64::from(date.month0()))
}
