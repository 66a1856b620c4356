//! Whether a column says when each cash flow falls.

use super::cell::{Cell, Look, has_word, words};
use super::dates::{self, Dated};
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::limits;

/// The unit of a column that does not name one.
pub const ANY_PERIOD: &str = "period";

/// Words that confirm a column to be one of time, by its unit.
#[rustfmt::skip]
const UNITS: [(&str, &[&str]); 6] = [
    ("year", &[
        "year", "years", "yr", "yrs", "fy", "jahr", "année", "annee", "año", "ano", "anno", "jaar",
    ]),
    ("quarter", &["quarter", "quarters", "qtr", "quartal", "trimestre"]),
    ("month", &["month", "months", "monat", "mois", "mes"]),
    ("week", &["week", "weeks", "wk"]),
    ("day", &["day", "days"]),
    (ANY_PERIOD, &[
        "period", "periods", "periode", "période", "periodo", "time", "date", "datum", "fecha",
    ]),
];

/// Numbers in this range, none far from the next, are years whatever their heading.
const YEARS: std::ops::RangeInclusive<i64> = 1900..=2200;
const LONGEST_GAP_IN_YEARS: i64 = 25;

/// How strongly a column shows that it holds times. The strongest is followed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    /// Different whole numbers, which may as well be amounts.
    Unsure,
    /// Whole numbers that run one way, at least once by a step of 1.
    Counting,
    /// Years, or numbers that a word confirms.
    Named,
    Dated,
}

pub struct Timeline {
    /// For each row, how many periods it lies after the earliest.
    pub offsets: Vec<usize>,
    /// The name follows "per", as in "per year".
    pub period: String,
    pub evidence: Evidence,
}

impl Timeline {
    /// Whether it says no more than the order of the rows does.
    pub fn is_consecutive(&self) -> bool {
        self.offsets
            .iter()
            .enumerate()
            .all(|(row, &offset)| row == offset)
    }
}

fn unit_named(text: &str) -> Option<&'static str> {
    match words(text).concat().as_str() {
        "t" | "n" | "k" => Some(ANY_PERIOD),
        "y" => Some("year"),
        "q" => Some("quarter"),
        _ if has_word(text, &["per"]) => None,
        _ => UNITS
            .iter()
            .find(|(_, names)| has_word(text, names))
            .map(|(unit, _)| *unit),
    }
}

fn digit_groups(text: &str) -> Vec<&str> {
    text.split(|c: char| !c.is_ascii_digit())
        .filter(|digits| !digits.is_empty())
        .collect()
}

/// The number in `3`, `3.0`, `Year 3` or `FY2024`.
fn number(cell: &Cell) -> Option<i64> {
    let whole = cell
        .text
        .split_once(['.', ','])
        .filter(|(_, places)| ["0", "00"].contains(places));
    let text = whole.map_or(cell.text.as_str(), |(whole, _)| whole);
    let [digits] = digit_groups(text)[..] else {
        return None;
    };
    let is_plain = text
        .chars()
        .all(|c| c.is_alphanumeric() || " .=#_:".contains(c));
    let number = if is_plain { digits } else { text };
    number
        .parse()
        .ok()
        .filter(|number: &i64| number.abs() < 1_000_000)
}

/// Reads `2024 Q1` as a count of quarters.
fn quarter(cell: &Cell) -> Option<i64> {
    let mut groups = digit_groups(&cell.text);
    groups.sort_by_key(|digits| digits.len());
    let [quarter @ ("1" | "2" | "3" | "4"), year] = groups[..] else {
        return None;
    };
    let is_quarter = has_word(&cell.text, &["q", "qtr", "quarter"]) && year.len() <= 4;
    if !is_quarter {
        return None;
    }
    let year: i64 = year.parse().ok()?;
    let quarter: i64 = quarter.parse().ok()?;
    Some(year * 4 + quarter)
}

/// The first year of `2024/25`.
fn fiscal_year(cell: &Cell) -> Option<i64> {
    let [first, second] = digit_groups(&cell.text)[..] else {
        return None;
    };
    let first = first
        .parse::<i64>()
        .ok()
        .filter(|year| YEARS.contains(year))?;
    let second: i64 = second.parse().ok()?;
    let is_next_year = second == first + 1 || second == (first + 1) % 100;
    is_next_year.then_some(first)
}

/// Counts on through names of months, or Q1 to Q4, which start again each year.
fn count_across_years(places: Vec<i64>, count: i64) -> Vec<i64> {
    let mut times: Vec<i64> = Vec::new();
    for place in places {
        let time = match times.last() {
            Some(last) => last + (place - last).rem_euclid(count),
            None => place,
        };
        times.push(time);
    }
    // Long steps forwards are short ones backwards.
    if times.windows(2).all(|pair| pair[1] - pair[0] == count - 1) {
        return (0..times.len() as i64).rev().collect();
    }
    times
}

fn timeline(
    cells: &[Cell],
    times: &[i64],
    period: &str,
    evidence: Evidence,
) -> Result<Timeline, ParseError> {
    let mut order: Vec<usize> = (0..times.len()).collect();
    order.sort_by_key(|&row| times[row]);
    if let Some(pair) = order
        .windows(2)
        .find(|pair| times[pair[0]] == times[pair[1]])
    {
        let fix = "add up the flows of each period, and keep one column of periods";
        return Err(Cause::layout("this period has a row already", fix).at(cells[pair[1]].span));
    }
    let offsets: Vec<usize> = times
        .iter()
        .map(|time| (time - times[order[0]]) as usize)
        .collect();
    match offsets.iter().position(|&offset| offset > limits::DEGREE) {
        Some(row) if evidence > Evidence::Unsure => Err(Cause::DegreeTooHigh.at(cells[row].span)),
        _ => Ok(Timeline {
            offsets,
            period: period.to_owned(),
            evidence,
        }),
    }
}

fn are_years(times: &[i64]) -> bool {
    let mut sorted = times.to_vec();
    sorted.sort_unstable();
    let are_close = sorted
        .windows(2)
        .all(|pair| pair[1] - pair[0] <= LONGEST_GAP_IN_YEARS);
    are_close && sorted.first() != sorted.last() && sorted.iter().all(|time| YEARS.contains(time))
}

/// What whole numbers show by themselves.
fn evidence_of(times: &[i64]) -> Option<Evidence> {
    let steps: Vec<i64> = times.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let runs_one_way = steps.iter().all(|&step| step > 0) || steps.iter().all(|&step| step < 0);
    let distinct: std::collections::BTreeSet<i64> = times.iter().copied().collect();
    if distinct.len() < times.len().max(2) || times.iter().any(|&time| time < 0) {
        return None;
    }
    if runs_one_way && steps.iter().any(|step| step.abs() == 1) {
        Some(Evidence::Counting)
    } else {
        Some(Evidence::Unsure)
    }
}

fn numbered(cells: &[Cell], headed: Option<&'static str>) -> Option<Result<Timeline, ParseError>> {
    let mut numbers: Vec<Option<i64>> = cells.iter().map(number).collect();
    // A word such as Today or Initial may stand before period 1.
    if numbers.get(1) == Some(&Some(1)) && numbers[0].is_none() && cells[0].look == Look::Words {
        numbers[0] = Some(0);
    }
    let times: Vec<i64> = numbers.iter().flatten().copied().collect();
    let is_mostly_numbered = 2 * times.len() > cells.len();
    let numbered_cells = cells.iter().filter(|cell| number(cell).is_some());
    let in_cells: Vec<&str> = numbered_cells
        .filter_map(|cell| unit_named(&cell.text))
        .collect();
    let in_cells = if 2 * in_cells.len() >= cells.len() {
        in_cells.first().copied()
    } else {
        None
    };
    let is_amount =
        |(cell, number): (&Cell, &Option<i64>)| cell.look == Look::Number && number.is_none();
    if in_cells.or(headed).is_none() && cells.iter().zip(&numbers).any(is_amount) {
        return None;
    }
    let has_years = is_mostly_numbered && are_years(&times);
    let years = has_years.then_some("year");
    let specific = [in_cells, headed, years]
        .into_iter()
        .flatten()
        .find(|&unit| unit != ANY_PERIOD);
    let unit = specific.or(in_cells).or(headed);
    let evidence = match unit {
        Some(_) => Evidence::Named,
        None if is_mostly_numbered => evidence_of(&times)?,
        None => return None,
    };
    let has_words = cells.iter().any(|cell| cell.look != Look::Number);
    if evidence == Evidence::Unsure && has_words {
        return None;
    }
    if let Some(row) = numbers.iter().position(Option::is_none) {
        let cause = "this is not the number of a period, or a date such as 2024-03-31";
        let fix = "give the row a period, or take it out";
        return Some(Err(Cause::layout(cause, fix).at(cells[row].span)));
    }
    let times = if unit == Some("quarter")
        && times.iter().all(|time| (1..=4).contains(time))
        && times.len() > 4
    {
        count_across_years(times, 4)
    } else {
        times
    };
    Some(timeline(
        cells,
        &times,
        unit.unwrap_or(ANY_PERIOD),
        evidence,
    ))
}

fn from_dates(Dated { offsets, steps }: Dated) -> Timeline {
    let names: Vec<String> = steps.iter().map(|step| step.name()).collect();
    let period = if let [only] = &names[..] {
        only.clone()
    } else {
        format!("{ANY_PERIOD} (a {})", names.join(" or a "))
    };
    Timeline {
        offsets,
        period,
        evidence: Evidence::Dated,
    }
}

/// Whether a cell that is no amount has a year in it, as a date in an unknown spelling has.
fn has_year(cell: &Cell) -> bool {
    let groups = digit_groups(&cell.text);
    let is_year =
        |digits: &&str| digits.len() == 4 && digits.parse().is_ok_and(|year| YEARS.contains(&year));
    !super::amount::is_amount(&cell.text) && (groups.iter().any(is_year) || groups.len() > 2)
}

/// This gives `None` if the column does not hold times, and an error if it does but they cannot be
/// followed.
pub fn read(heading: &str, cells: &[Cell]) -> Option<Result<Timeline, ParseError>> {
    let all = |time: fn(&Cell) -> Option<i64>| cells.iter().map(time).collect::<Option<Vec<i64>>>();
    if let Some(years) = all(fiscal_year) {
        return Some(timeline(cells, &years, "year", Evidence::Named));
    }
    if let Some(quarters) = all(quarter) {
        return Some(timeline(cells, &quarters, "quarter", Evidence::Dated));
    }
    if let Some(months) = all(dates::month) {
        return Some(timeline(
            cells,
            &count_across_years(months, 12),
            "month",
            Evidence::Named,
        ));
    }
    if let Some(dated) = dates::read(cells, has_word(heading, &["date", "datum", "fecha"])) {
        return Some(dated.map(from_dates));
    }
    if let Some(outcome) = numbered(cells, unit_named(heading)) {
        return Some(outcome);
    }
    if !cells.iter().all(has_year) {
        return None;
    }
    let cause = Cause::layout(
        "this date is not in a form that is read",
        "write it as in 2024-03-31",
    );
    Some(Err(cause.at(cells[0].span)))
}
