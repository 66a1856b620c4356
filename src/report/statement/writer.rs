//! The solution set, and the sign chart that shows it.

use super::rows::row_name;
use crate::notation;
use crate::real::Interval;
use crate::report::document::{Document, Table, sign_symbol};
use crate::report::names::Names;
use crate::report::text::{Text, math, text};
use crate::statement::{Chart, FactoredChart, Truth};

/// A chart of more columns than this runs down the page instead of across.
const WIDEST_CHART: usize = 78;

/// More pieces than this are not listed in a sentence.
pub const MOST_IN_A_SENTENCE: usize = 4;

/// A sign chart, with names for its points.
pub struct ChartWriter<'a> {
    pub chart: &'a Chart,
    pub factored: FactoredChart,
    pub names: Names,
}

impl<'a> ChartWriter<'a> {
    pub fn new(chart: &'a Chart, digits: usize) -> Self {
        Self {
            chart,
            factored: FactoredChart::new(chart),
            names: Self::names(chart, digits),
        }
    }

    pub fn names(chart: &Chart, digits: usize) -> Names {
        let variable = chart.statement.variable.letter();
        Names::among(chart.cells.points(), digits, variable)
    }

    pub fn solution(&self) -> Document {
        let mut document = Document::starting_with(self.chart.statement.text());
        let pieces = self.chart.pieces();
        if pieces.is_empty() {
            document.paragraph(text! { "It holds for no " (self.domain()) "." });
        } else if self.chart.counterexample().is_none() {
            document.paragraph(text! { "It holds for every " (self.domain()) "." });
        } else {
            self.write_set(&mut document, "It holds", &pieces);
        }
        self.write_names(&mut document, |cell| self.is_an_end(cell));
        document.heading("Sign chart");
        self.write_rows(&mut document);
        document.table(self.table());
        self.write_names(&mut document, |cell| {
            !self.is_an_end(cell) && self.is_asked(cell)
        });
        document
    }

    pub(super) fn variable(&self) -> String {
        notation::name(&self.chart.statement.variable)
    }

    /// Writes an interval as a condition on the variable. The whole line needs none.
    pub(super) fn condition(&self, interval: &Interval) -> Option<String> {
        notation::condition(&self.chart.statement.variable, interval, |x| {
            self.names.point(x)
        })
    }

    /// Names what was asked about, as in "real x" or "x in (0, 1]".
    pub(super) fn domain(&self) -> Text {
        let x = self.variable();
        match &self.chart.stretches(|truth| truth != Truth::NotAsked)[..] {
            [whole] if whole.is_whole_line() => text! { "real " [x] },
            [asked] => text! { [x] " in " [notation::bracketed(asked, |x| self.names.point(x))] },
            _ => text! { [x] " in the empty interval" },
        }
    }

    /// Lists the pieces of a set after a `lead` such as "It holds".
    pub(super) fn write_set(&self, document: &mut Document, lead: &str, pieces: &[Interval]) {
        let conditions = pieces.iter().filter_map(|piece| self.condition(piece));
        if pieces.len() <= MOST_IN_A_SENTENCE {
            let alternatives = Text::join(conditions.map(math), " or ");
            document.paragraph(text! { "{lead} for " (alternatives) "." });
        } else {
            document.paragraph(format!("{lead} in these {} places:", pieces.len()));
            document.formulas(conditions);
        }
    }

    /// Writes the decimals of the irrational points whose cells `is_used` picks.
    pub(super) fn write_names(&self, document: &mut Document, is_used: impl Fn(usize) -> bool) {
        let rows = &self.factored.rows;
        let mut lines = Vec::new();
        for named in self.names.irrational() {
            let cell = self.chart.cells.locate(&named.value.clone().into());
            if !is_used(cell) {
                continue;
            }
            let mut line = named.rounded();
            if !named.is_exact
                && let Some(row) = rows.iter().position(|row| row.signs[cell].is_zero())
            {
                line += &format!(",  {}({}) = 0", row_name(row), named.name);
            }
            lines.push(line);
        }
        if !lines.is_empty() {
            document.formulas(lines);
        }
    }

    pub(super) fn is_asked(&self, cell: usize) -> bool {
        self.chart.truths[cell] != Truth::NotAsked
    }

    /// Tells whether the truth changes at a cell that is a point.
    pub(super) fn is_an_end(&self, cell: usize) -> bool {
        let holds = |cell: usize| self.chart.truths[cell] == Truth::Holds;
        holds(cell - 1) != holds(cell) || holds(cell) != holds(cell + 1)
    }

    pub(super) fn table(&self) -> Table {
        let chart = self.chart;
        let mut header = vec![math(self.variable())];
        header.extend((0..self.factored.rows.len()).map(row_name).map(math));
        header.push("holds".into());
        let mut table = Table::new(header);
        for cell in chart.cells.indices() {
            let truth = match chart.truths[cell] {
                Truth::Holds => "yes",
                Truth::Fails => "no",
                Truth::Undefined => "undefined",
                Truth::NotAsked => continue,
            };
            let mut line = vec![math(self.names.interval(&chart.cells.span(cell, cell)))];
            for row in &self.factored.rows {
                line.push(math(sign_symbol(row.signs[cell])));
            }
            line.push(truth.into());
            table.row(line);
        }
        let across = table.transposed();
        if across.width() <= WIDEST_CHART {
            across
        } else {
            table
        }
    }
}
