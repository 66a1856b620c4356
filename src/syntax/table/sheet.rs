//! Cash flows or a matrix, as a spreadsheet saves them.
//!
//! Every likely separator and decimal mark is tried. The file is accepted if all that make sense of it agree.

use super::amount::{self, Decimals};
use super::layout::{cells, has_word, is_filler};
use crate::notation::{self, Style};
use crate::number::Rational;
use crate::syntax::error::{Cause, ParseError, Span};
use crate::syntax::limits;
use crate::syntax::text::lines::{Stretch, lines};

/// What a file is said to hold.
#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Content {
    Npv,
    Charpoly,
}

/// No table within the limits on flows and matrices needs more.
const MOST_BYTES: usize = 2 << 20;

/// Stands for no separator at all.
const ONE_COLUMN: char = '\n';

type Rows<'a> = Vec<Vec<Stretch<'a>>>;
type Numbers = Vec<Vec<Rational>>;

struct Grid<'a> {
    /// The last row of words above the numbers, and the rows of numbers.
    header: Vec<Stretch<'a>>,
    body: Rows<'a>,
    decimals: Decimals,
}

fn refusal<T>(why: &'static str, cell: Stretch) -> Result<T, ParseError> {
    Err(Cause::Arguments(why).at(cell.span()))
}

/// Words, and not a number gone wrong.
fn is_label(cell: &Stretch) -> bool {
    let text = cell.text.to_lowercase();
    let is_missing = ["nan", "na", "n/a", "inf", "null", "none", "tbd"].contains(&text.as_str())
        || text.starts_with('#') && text.len() > 1;
    let is_money =
        amount::CURRENCIES.iter().any(|sign| cell.text.starts_with(sign) && cell.text.contains(char::is_numeric));
    text.is_empty() || !is_missing && !is_money && text.starts_with(|c: char| c.is_alphabetic() || c == '#')
}

/// The number in `3`, `Year 3` or `FY2024`, or for `2024-03-31` the count of months.
fn period(cell: &str) -> Option<i64> {
    // A data frame writes whole numbers as 3.0.
    let cell = cell.strip_suffix(".0").unwrap_or(cell);
    let numbers: Vec<&str> = cell.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty()).collect();
    match numbers[..] {
        [only] if !cell.contains(['-', '(', '$']) => only.parse().ok().filter(|&period| period < 100_000),
        [year, month] | [year, month, _] if year.len() == 4 && cell.contains(['-', '/']) => {
            Some(year.parse::<i64>().ok()? * 12 + month.parse::<i64>().ok().filter(|&month| month <= 12)?)
        }
        _ => None,
    }
}

impl<'a> Grid<'a> {
    fn new(mut body: Rows<'a>, decimals: Decimals) -> Self {
        let headings = body.iter().take_while(|row| row.iter().all(is_label)).count();
        let header = body.drain(..headings).next_back().unwrap_or_default();
        Self { header, body, decimals }
    }

    fn number(&self, row: &[Stretch], column: usize) -> Result<Rational, ParseError> {
        let end = row.last().map_or(0, |last| last.end());
        match row.get(column) {
            Some(cell) if !cell.text.is_empty() => {
                amount::read(cell.text, self.decimals).ok_or_else(|| Cause::Expected("a number").at(cell.span()))
            }
            cell => Err(Cause::Arguments("a cell is empty here; write 0 if that is meant")
                .at(cell.map_or(Span::new(end, end), |cell| cell.span()))),
        }
    }

    fn width(&self) -> usize {
        self.body.iter().map(Vec::len).max().unwrap_or(0)
    }

    fn is_headed(&self, column: usize, words: &[&str]) -> bool {
        self.header.get(column).is_some_and(|cell| has_word(cell.text, words))
    }

    /// How many periods after the first each row stands, if this column says so.
    fn periods(&self, column: usize) -> Result<Option<Vec<usize>>, ParseError> {
        let is_named = self
            .is_headed(column, &["year", "period", "month", "quarter", "time", "date", "jahr", "ann", "año"])
            && !self.is_headed(column, &["cash", "flow", "amount"])
            || self.header.get(column).is_some_and(|cell| ["t", "n", "k"].contains(&cell.text));
        let cells: Vec<Stretch> = self.body.iter().map(|row| row.get(column).copied().unwrap_or(row[0])).collect();
        let mut periods = Vec::new();
        for cell in &cells {
            match period(cell.text) {
                Some(period) if periods.last().is_none_or(|&last| last < period) => periods.push(period),
                Some(_) if is_named => return refusal("the periods must rise from row to row", *cell),
                None if is_named => {
                    return refusal("this is not the number of a period, or a date such as 2024-03-31", *cell);
                }
                _ => return Ok(None),
            }
        }
        let steps: Vec<i64> = periods.windows(2).map(|pair| pair[1] - pair[0]).collect();
        let is_dated = cells[0].text.contains(['-', '/']);
        match steps.iter().position(|&step| step != if is_dated { steps[0] } else { 1 }) {
            None => Ok(Some((0..periods.len()).collect())),
            Some(index) if is_dated => refusal("the dates are not evenly spaced", cells[index + 1]),
            Some(_) if is_named || is_label(&cells[0]) => {
                Ok(Some(periods.iter().map(|period| (period - periods[0]) as usize).collect()))
            }
            Some(_) => Ok(None),
        }
    }

    fn flows(&self) -> Result<Numbers, ParseError> {
        let (first, width) = (self.body[0][0], self.width());
        if let Some(sum) =
            self.body.iter().map(|row| row[0]).find(|cell| has_word(cell.text, &["total", "sum", "npv", "irr"]))
        {
            return refusal("this row is a result and not a cash flow; take it out", sum);
        }
        let timed = (0..width.min(2))
            .filter(|_| width > 1 || self.is_headed(0, &["year", "period"]))
            .map(|column| self.periods(column).map(|found| found.map(|periods| (column, periods))));
        let timed = timed.take(if self.header.is_empty() { 1 } else { 2 }).find_map(Result::transpose).transpose()?;
        let is_amounts = |&column: &usize| {
            timed.as_ref().is_none_or(|(own, _)| *own != column)
                && !self.body.iter().all(|row| row.get(column).is_none_or(is_label))
        };
        let mut columns: Vec<usize> = (0..width).filter(is_amounts).collect();
        if width > self.header.len() && self.header.len() > 1 {
            return Err(Cause::RaggedRow.at(first.span()));
        }
        for words in [&["net"][..], &["cash", "flow", "amount", "cf"]] {
            let is_derived =
                |column| self.is_headed(column, &["cum", "discount", "present", "pv", "balance", "income", "profit"]);
            let named: Vec<usize> = columns
                .iter()
                .copied()
                .filter(|&column| self.is_headed(column, words) && !is_derived(column))
                .collect();
            let has_two_sides = columns.iter().any(|&column| self.is_headed(column, &["out", "cost", "invest"]));
            if named.len() == 1 && (words == ["net"] || !has_two_sides) {
                columns = named;
            }
        }
        let &[column] = &columns[..] else {
            return refusal(
                "it is not clear which one column holds the cash flows; head it net",
                self.header.first().copied().unwrap_or(first),
            );
        };
        let mut flows = Vec::new();
        for (index, row) in self.body.iter().enumerate() {
            flows.resize(timed.as_ref().map_or(index, |(_, periods)| periods[index]), 0.into());
            flows.push(self.number(row, column)?);
        }
        if flows.len() < 2 { refusal("a rate of return needs two cash flows or more", first) } else { Ok(vec![flows]) }
    }

    fn matrix(&self) -> Result<Numbers, ParseError> {
        // A data frame numbers its rows and columns, and leaves the corner empty.
        let rows = &self.body[usize::from(self.header.is_empty() && self.body[0][0].text.is_empty())..];
        let has_corner =
            rows.len() < self.body.len() || self.header.first().is_some_and(|corner| corner.text.is_empty());
        let start = usize::from(has_corner || rows.iter().all(|row| is_label(&row[0])));
        if rows.is_empty() {
            return Err(Cause::NotSquare.at(self.body[0][0].span()));
        }
        if let Some(row) = rows.iter().find(|row| row.len() != start + rows.len()) {
            return Err(Cause::NotSquare.at(row[0].span().to(row[row.len() - 1].span())));
        }
        rows.iter().map(|row| (start..row.len()).map(|column| self.number(row, column)).collect()).collect()
    }
}

fn transposed<'a>(rows: &Rows<'a>) -> Rows<'a> {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let rows: Vec<_> = rows.iter().skip_while(|row| row.len() == 1 && is_label(&row[0])).collect();
    let cell = |row: &[Stretch<'a>], column| {
        row.get(column).copied().unwrap_or(Stretch { text: "", start: row[row.len() - 1].end() })
    };
    (0..width).map(|column| rows.iter().map(|row| cell(row, column)).collect()).collect()
}

fn spelt(numbers: &Numbers, most: usize) -> Vec<String> {
    let number = |x| notation::to_ascii(&notation::rational(x, Style::Decimal));
    numbers.iter().map(|row| row.iter().take(most).map(number).collect::<Vec<_>>().join(", ")).collect()
}

/// The table as a call of `npv` or `charpoly`.
pub fn read_sheet(text: &str, content: Content) -> Result<String, ParseError> {
    let name = if content == Content::Npv { "npv" } else { "charpoly" };
    if text.len() > MOST_BYTES {
        return Err(Cause::Arguments("the table passes the limit of 2 MB").at(Span::default()));
    }
    if ["[", "{", "array(", "np.", "Matrix(", "\\"].iter().any(|start| text.trim_start().starts_with(start)) {
        return Ok(format!("{name}({})", text.trim()));
    }
    let mut lines: Vec<Stretch> = lines(text).filter(|line| !line.text.starts_with("# ")).collect();
    while lines.pop_if(|line| is_filler(line.text)).is_some() {}
    let declared = lines.first().and_then(|line| line.text.trim_matches('"').strip_prefix("sep=")?.chars().next());
    let is_rule = |line: &&Stretch| is_filler(line.text) && line.text.contains(['-', '=', '`']);
    let lines: Vec<Stretch> =
        lines.iter().skip(declared.is_some().into()).filter(|line| !is_rule(line)).copied().collect();
    let is_used = |&separator: &char| lines.iter().any(|line| cells(*line, separator).len() > 1);
    // In a heading of one column, a space would follow the comma.
    let is_header = |line: &&Stretch| {
        let names = cells(**line, ',');
        let fits = |row: &Stretch| cells(*row, ',').len() == names.len();
        let is_name = |name: &Stretch| is_label(name) && !name.text.contains(char::is_numeric);
        names.len() > 1 && names.iter().all(is_name) && !line.text.contains(", ") && lines.iter().all(fits)
    };
    let headed = || lines.first().filter(is_header).map(|_| ',');
    let separators: Vec<char> = match declared.or_else(|| ['\t', ';', '|'].into_iter().find(is_used)).or_else(headed) {
        Some(certain) => vec![certain],
        None => [',', ' '].into_iter().filter(is_used).chain([ONE_COLUMN]).collect(),
    };
    // Where commas separate or a dollar is the currency, a comma marks no decimals.
    let is_english = text.contains(['$', '£', '¥', '₹']);
    let (mut readings, mut errors) = (Vec::<Numbers>::new(), Vec::new());
    for separator in separators {
        let mut rows: Rows = lines.iter().map(|line| cells(*line, separator)).collect();
        rows.iter_mut()
            .zip(&lines)
            .filter(|(row, _)| row.is_empty())
            .for_each(|(row, line)| row.push(line.after(line.text.len())));
        if rows.len().max(rows.iter().map(Vec::len).max().unwrap_or(0)) > limits::DEGREE + 100 {
            return Err(Cause::DegreeTooHigh.at(Span::default()));
        }
        let has_commas = rows.iter().flatten().any(|cell| cell.text.contains(',') && !is_label(cell));
        let may_be_continental =
            separator == ';' || text.contains('€') || has_commas && separator != ',' && !text.contains('"');
        let across = (content == Content::Npv && rows.len() < 100 && rows.iter().any(|row| row.len() > 1))
            .then(|| transposed(&rows));
        for rows in [Some(rows), across].into_iter().flatten() {
            let read = |decimals| match Grid::new(rows.clone(), decimals) {
                grid if grid.body.is_empty() => Err(Cause::Expected("a table of numbers").at(Span::default())),
                grid if content == Content::Npv => grid.flows(),
                grid => grid.matrix(),
            };
            let usual = read(Decimals::Point);
            let other = (!is_english && (usual.is_err() || may_be_continental)).then(|| read(Decimals::Comma));
            for reading in [Some(usual), other].into_iter().flatten() {
                match reading {
                    Ok(numbers) => readings.extend((!readings.contains(&numbers)).then_some(numbers)),
                    Err(error) => errors.push(error),
                }
            }
        }
    }
    match &readings[..] {
        [] => Err(errors.remove(0)),
        [only] if content == Content::Npv => Ok(format!("npv({})", spelt(only, usize::MAX).concat())),
        [only] => Ok(format!("charpoly([[{}]])", spelt(only, usize::MAX).join("], ["))),
        [first, second, ..] => {
            let [first, second] = [first, second].map(|numbers| spelt(numbers, 3).swap_remove(0));
            Err(Cause::TwoReadings(format!("it starts {first}, or {second}")).at(lines[lines.len() - 1].span()))
        }
    }
}
