//! Coefficients as a spreadsheet saves them: under a title or a header, or each beside its power.

use crate::syntax::error::{Cause, ParseError, Span};
use crate::syntax::limits;
use crate::syntax::text::lines::{Stretch, length_while, lines};
use crate::syntax::tokens::words;

/// No more lines than this are taken for titles and headers.
const HEADINGS: usize = 12;

/// A coefficient, with the power that it belongs to.
pub struct Term {
    pub power: usize,
    pub cell: Span,
}

/// The lines of words above the lines of numbers.
pub struct Table<'a> {
    headings: Vec<Stretch<'a>>,
    rows: Vec<Stretch<'a>>,
    /// As given by Excel's `sep=;`.
    separator: Option<char>,
}

fn is_numbers(line: &str) -> bool {
    let mut previous = ' ';
    let is_numeric = |c: char| {
        let before = std::mem::replace(&mut previous, c);
        !c.is_alphabetic() || "eEDj".contains(c) && (before.is_ascii_digit() || before == '.')
    };
    line.contains(|c: char| c.is_ascii_digit()) && !line.starts_with(['#', '%']) && line.chars().all(is_numeric)
}

/// A rule under a header, or a row of empty cells.
pub fn is_filler(line: &str) -> bool {
    let is_rule = line.chars().all(|c| "-=+|:,;\" \t".contains(c)) && (!line.contains('-') || line.contains("---"));
    is_rule || line.starts_with("```")
}

/// What is written in place of a number, or a number with a word before it. At the top of a column it is no header.
fn is_stand_in(line: &str) -> bool {
    let cell = line.split([',', ';', '\t']).next().unwrap_or(line).trim_matches(['"', ' ', '-', '+']).to_lowercase();
    let words =
        ["nan", "na", "n/a", "inf", "infinity", "null", "none", "missing", "true", "false", "error", "pi", "e", "π"];
    let is_annotated = cell.split_once(' ').is_some_and(|(word, rest)| {
        rest.parse::<f64>().is_ok()
            && !word.starts_with(['#', '%'])
            && !has_word(word, &["deg", "order", "fit", "poly", "table"])
    });
    is_annotated
        || words.contains(&cell.as_str())
        || cell.starts_with('#') && cell.ends_with(['!', '?'])
        || cell == "#n/a"
}

pub fn cells(line: Stretch<'_>, separator: char) -> Vec<Stretch<'_>> {
    let mut is_quoted = false;
    let separates = move |c: char| {
        is_quoted ^= c == '"';
        !is_quoted && (c == separator || separator == ' ' && c == '\t')
    };
    let mut cells: Vec<Stretch> = line.split(separates).map(|cell| cell.trimmed(|c| "\" \t".contains(c))).collect();
    match separator {
        ' ' | '|' => cells.retain(|cell| !cell.text.is_empty()),
        _ => while cells.pop_if(|cell| cell.text.is_empty()).is_some() {},
    }
    cells
}

pub fn has_word(line: &str, starts: &[&str]) -> bool {
    let line = line.to_lowercase();
    line.split(|c: char| !c.is_alphabetic()).any(|word| starts.iter().any(|start| word.starts_with(start)))
}

fn names_powers(cell: &str) -> bool {
    has_word(cell, &["power", "deg", "exponent"]) && !names_coefficients(cell)
}

fn names_coefficients(cell: &str) -> bool {
    has_word(cell, &["coef"])
}

/// The power in a header such as `x^2`, `x` or `constant`.
fn power_named(cell: &str) -> Option<usize> {
    if cell == "1" || has_word(cell, &["const", "intercept"]) {
        return Some(0);
    }
    match cell.strip_prefix(['x', 'X'])? {
        "" => Some(1),
        raised => raised.strip_prefix('^').or(raised.strip_prefix("**"))?.trim_matches(['{', '}']).parse().ok(),
    }
}

fn power_in(cell: Stretch) -> Result<usize, ParseError> {
    let (whole, fraction) = cell.text.split_at(length_while(cell.text, |c| c.is_ascii_digit()));
    let is_whole = !whole.is_empty() && ["", ".", ","].contains(&fraction.trim_end_matches('0'));
    if !is_whole {
        return power_named(cell.text).ok_or_else(|| Cause::Expected("a power, such as 0, 1 or 2,").at(cell.span()));
    }
    Ok(whole.parse().unwrap_or(usize::MAX))
}

impl<'a> Table<'a> {
    pub fn find(text: &'a str) -> Option<Self> {
        let mut lines = lines(text).peekable();
        let (mut headings, mut separator) = (Vec::new(), None);
        let is_last = |heading: &Stretch| {
            let cells = || heading.text.split([',', ';', '\t', '|']);
            cells().any(names_powers) && cells().any(|cell| names_coefficients(cell) && !cell.trim().contains(' '))
        };
        while let Some(line) = lines.next_if(|line| {
            is_filler(line.text)
                || !is_numbers(line.text) && !is_stand_in(line.text) && !headings.last().is_some_and(is_last)
        }) {
            match line.text.trim_matches('"').strip_prefix("sep=").filter(|rest| rest.len() == 1) {
                Some(rest) => separator = rest.chars().next(),
                None if is_filler(line.text) => {}
                None if headings.len() == HEADINGS => return None,
                None => headings.push(line),
            }
        }
        if headings.is_empty() && separator.is_none() {
            return None;
        }
        let mut rows: Vec<Stretch> = lines.collect();
        while rows.pop_if(|row| is_filler(row.text)).is_some() {}
        (!rows.is_empty()).then_some(Self { headings, rows, separator })
    }

    /// The cells of the last heading, and what separates them.
    fn header(&self) -> Option<(Vec<Stretch<'a>>, char)> {
        let header = self.headings.last()?.trimmed(|c| "#% ".contains(c));
        let is_used = |&c: &char| header.text.contains(c) && self.rows[0].text.contains(c);
        let separator = self.separator.or_else(|| ['\t', ';', '|', ','].into_iter().find(is_used)).unwrap_or(' ');
        Some((cells(header, separator), separator))
    }

    /// The terms, if the header says which power each coefficient belongs to.
    pub fn terms(&self) -> Result<Option<Vec<Term>>, ParseError> {
        let Some((header, separator)) = self.header() else { return Ok(None) };
        let column = |names: fn(&str) -> bool| {
            let mut found = (0..header.len()).filter(|&index| names(header[index].text));
            found.next().filter(|_| found.next().is_none())
        };
        let row = |line: &Stretch<'a>| match cells(*line, separator) {
            cells if cells.len() > header.len() => Err(Cause::RaggedRow.at(line.span())),
            cells if cells.len() < header.len() => Err(Cause::EmptyCell.at(line.span())),
            cells => Ok(cells),
        };
        let across: Option<Vec<usize>> = header.iter().map(|cell| power_named(cell.text)).collect();
        let width = cells(self.rows[0], separator).len();
        let mut terms = Vec::new();
        match (column(names_powers), column(names_coefficients), across) {
            // Among spaces, "Degree 3 coefficients" is a title.
            (Some(power), Some(coefficient), _) if separator != ' ' || header.len() == 2 && width == 2 => {
                for line in self.rows.iter().filter(|line| !line.text.starts_with(['#', '%']) && !is_filler(line.text))
                {
                    let cells = row(line)?;
                    terms.push(Term { power: power_in(cells[power])?, cell: cells[coefficient].span() });
                }
            }
            (_, _, Some(powers)) if powers.len() > 1 && self.rows.len() == 1 => {
                let cells = powers.into_iter().zip(row(&self.rows[0])?);
                terms.extend(cells.map(|(power, cell)| Term { power, cell: cell.span() }));
            }
            _ => return Ok(None),
        }
        terms.sort_by_key(|term| term.power);
        if let Some(pair) = terms.windows(2).find(|pair| pair[0].power == pair[1].power) {
            return Err(Cause::RepeatedPower.at(pair[1].cell));
        }
        match terms.last() {
            Some(last) if last.power > limits::DEGREE => Err(Cause::DegreeTooHigh.at(last.cell)),
            _ => Ok(Some(terms)),
        }
    }

    /// The numbers, if what stands above them is words and no part of a formula.
    pub fn numbers(&self) -> Result<Option<Span>, ParseError> {
        let is_word = |word: &str| {
            words::function(word).is_none()
                && (word.chars().count() > 2 && !word.is_ascii()
                    || matches!(words::objection(word), Some(Cause::Word(_))))
        };
        // Otherwise the rows may be further terms, or exponents that a paste has put on lines of their own.
        let cannot_continue = self.rows.iter().skip(1).any(|row| !row.text.trim_start().starts_with(['+', '-']))
            || self.rows[0].text.trim().contains([',', ';', '\t']);
        let is_heading = |line: &Stretch| {
            let has_operators = line.text.contains(['+', '*', '^', '=', '/', '\\']) || line.text.contains(" - ");
            let has_words = line.text.split(|c: char| !c.is_alphabetic()).any(is_word);
            let is_names = !has_operators
                && !line.text.contains(['-', '('])
                && line.text.trim_start_matches(['"', ' ']).starts_with(char::is_alphabetic)
                && line.text.trim() != "x";
            line.text.starts_with(['#', '%'])
                || has_words && !has_operators
                || (has_words || is_names) && cannot_continue
        };
        let is_list = self.rows.len() > 1 || self.rows[0].text.trim().contains([',', ';', '\t', ' ', '|']);
        if !is_list || !self.headings.iter().all(is_heading) {
            return Ok(None);
        }
        let numbers = self.rows[0].span().to(self.rows[self.rows.len() - 1].span());
        if let Some((header, separator)) = self.header() {
            let last = self.headings[self.headings.len() - 1];
            if header.len() > 1 && separator != ' ' && self.rows.len() > 1 {
                return Err(Cause::Table.at(last.span()));
            }
            let row = self.rows[0];
            if separator != ' ' && cells(row, separator).len() < header.len() {
                return Err(Cause::EmptyCell.at(Span::new(row.end(), row.end())));
            }
            let is_other = header.len() == 1 && (names_powers(last.text) || has_word(last.text, &["roots", "zeros"]));
            if is_other && !names_coefficients(last.text) {
                return Err(Cause::Arguments("the header says that these are not coefficients").at(last.span()));
            }
        }
        Ok(Some(numbers))
    }

    /// Whether a heading speaks of the lowest power first, or numbers its columns up from 0.
    pub fn hints_at_ascent(&self) -> bool {
        let counts_up = |line: &str| {
            line.split([',', ';', '\t', ' ']).next().is_some_and(|cell| {
                cell.len() < line.len()
                    && cell.trim_matches(['"', '}']).trim_start_matches(|c: char| !c.is_ascii_digit()) == "0"
            })
        };
        self.headings
            .iter()
            .any(|line| has_word(line.text, &["ascending", "increasing", "low"]) || counts_up(line.text))
    }
}
