//! A long division with like powers in columns, and how it is set in characters of one width.

use std::ops::Range;

use super::Charset;

/// One term of a line. Both parts are empty if the line lacks that power.
#[derive(Clone, Default)]
pub struct Cell {
    pub sign: &'static str,
    pub term: String,
}

/// A polynomial with a cell for each column. At least one cell is filled.
#[derive(Clone)]
pub struct Row(pub Vec<Cell>);

#[derive(Clone)]
pub struct Subtraction {
    pub product: Row,
    pub remainder: Row,
}

#[derive(Clone)]
pub struct Tableau {
    pub divisor: String,
    pub divisor_name: String,
    pub quotient: Row,
    pub dividend: Row,
    pub subtractions: Vec<Subtraction>,
}

/// What stands to the left of the dividend.
#[derive(Clone, Copy)]
pub enum Divisor {
    InFull,
    ByName,
}

impl Divisor {
    pub const WIDEST_FIRST: [Self; 2] = [Self::InFull, Self::ByName];
}

/// A line of text, and the rule under it, which may be empty.
pub struct Line {
    pub text: String,
    /// The rule lies under these characters.
    pub rule: Range<usize>,
}

/// A tableau as text. Every character takes one column.
pub struct Typed {
    /// The quotient comes first, then the dividend, and then each product and its remainder.
    pub lines: Vec<Line>,
    /// Each term of the quotient ends after this many characters of its line.
    pub quotient_ends: Vec<usize>,
    charset: Charset,
}

impl Row {
    /// Returns the columns from the first term to the last.
    pub fn span(&self) -> Range<usize> {
        let is_filled = |cell: &Cell| !cell.term.is_empty();
        let first = self.0.iter().position(is_filled).unwrap_or(0);
        let last = self.0.iter().rposition(is_filled).unwrap_or(0);
        first..last + 1
    }
}

impl Subtraction {
    /// Returns the columns that the rule between the product and the remainder covers.
    pub fn span(&self) -> Range<usize> {
        let product = self.product.span();
        product.start..product.end.max(self.remainder.span().end)
    }
}

impl Tableau {
    pub fn divisor(&self, divisor: Divisor) -> &str {
        match divisor {
            Divisor::InFull => &self.divisor,
            Divisor::ByName => &self.divisor_name,
        }
    }

    pub fn rows(&self) -> Vec<&Row> {
        let mut rows = vec![&self.quotient, &self.dividend];
        for subtraction in &self.subtractions {
            rows.push(&subtraction.product);
            rows.push(&subtraction.remainder);
        }
        rows
    }

    /// Finds the width of the longest term in each column, as `measure` sees it.
    pub fn widths(&self, measure: impl Fn(&str) -> usize) -> Vec<usize> {
        let mut widths = vec![0; self.dividend.0.len()];
        for row in self.rows() {
            for (width, cell) in widths.iter_mut().zip(&row.0) {
                *width = measure(&cell.term).max(*width);
            }
        }
        widths
    }

    pub fn typed(&self, divisor: Divisor, charset: Charset) -> Typed {
        let bar = match charset {
            Charset::Unicode => '│',
            Charset::Ascii => '|',
        };
        let opening = format!("{} {bar} ", charset.spell(self.divisor(divisor)));
        let margin = " ".repeat(length(&opening));
        let columns = Columns::new(self, margin.len(), charset);
        let last = columns.widths.len() - 1;

        // The rule over the dividend starts above the bar.
        let mut lines = vec![
            Line {
                text: columns.text(&margin, &self.quotient),
                rule: margin.len() - 2..columns.end(last),
            },
            Line {
                text: columns.text(&opening, &self.dividend),
                rule: 0..0,
            },
        ];
        for subtraction in &self.subtractions {
            let product = columns.text(&margin, &subtraction.product);
            let indent = product.len() - product.trim_start().len();
            lines.push(Line {
                text: product,
                rule: indent..columns.end(subtraction.span().end - 1),
            });
            lines.push(Line {
                text: columns.text(&margin, &subtraction.remainder),
                rule: 0..0,
            });
        }

        let filled = (0..=last).filter(|&column| !self.quotient.0[column].term.is_empty());
        Typed {
            lines,
            quotient_ends: filled.map(|column| columns.end(column)).collect(),
            charset,
        }
    }
}

impl Typed {
    pub fn width(&self) -> usize {
        self.lines[0].rule.end
    }

    /// Draws the rule under a line as a line of its own, if there is one.
    pub fn rule_under(&self, index: usize) -> Option<String> {
        let rule = &self.lines[index].rule;
        if rule.is_empty() {
            return None;
        }
        let (corner, dash) = match self.charset {
            Charset::Unicode => ("┌", "─"),
            Charset::Ascii => ("+", "-"),
        };
        let first = if index == 0 { corner } else { dash };
        Some(" ".repeat(rule.start) + first + &dash.repeat(rule.len() - 1))
    }
}

/// Where the columns of a tableau fall in a line of text.
struct Columns {
    margin: usize,
    /// Each width includes the room for a sign.
    widths: Vec<usize>,
    charset: Charset,
}

impl Columns {
    fn new(tableau: &Tableau, margin: usize, charset: Charset) -> Self {
        let mut widths = tableau.widths(|term| length(&charset.spell(term)));
        for width in &mut widths[1..] {
            *width += " + ".len();
        }
        if tableau.rows().iter().any(|row| !row.0[0].sign.is_empty()) {
            widths[0] += 1;
        }
        Self {
            margin,
            widths,
            charset,
        }
    }

    fn end(&self, column: usize) -> usize {
        self.margin + self.widths[..=column].iter().sum::<usize>()
    }

    /// Signs stand at the left of their columns, and terms at the right.
    fn text(&self, opening: &str, row: &Row) -> String {
        let mut text = opening.to_owned();
        for (column, cell) in row.0.iter().enumerate() {
            let gap = if column == 0 { "" } else { " " };
            let sign = self.charset.spell(cell.sign);
            let term = self.charset.spell(&cell.term);
            let room = self.widths[column] - gap.len() - length(&sign);
            text += &format!("{gap}{sign}{term:>room$}");
        }
        text.trim_end().to_owned()
    }
}

fn length(text: &str) -> usize {
    text.chars().count()
}
