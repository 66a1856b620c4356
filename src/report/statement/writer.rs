//! The solution set, and the sign chart that shows it.

use crate::notation;
use crate::number::Sign;
use crate::real::Interval;
use crate::report::document::{Document, Table, math, sign_symbol};
use crate::report::names::Names;
use crate::statement::{Chart, Ratio, Signed, Truth};

/// A wider chart runs down the page instead.
const WIDEST_CHART: usize = 78;

/// More pieces than this get a line each.
const MOST_IN_A_SENTENCE: usize = 4;

pub fn row_name(index: usize) -> String {
    format!("f{}", notation::subscript(index + 1))
}

/// Something with the sign of a difference, such as `−f₁/f₂`.
fn signed_ratio(Ratio { above, below }: &Ratio<Signed>) -> String {
    let sign = above.constant * below.constant;
    let below = below
        .row
        .map(|row| format!("/{}", row_name(row)))
        .unwrap_or_default();
    let above = above.row.map_or_else(
        || if sign.is_zero() { "0" } else { "1" }.to_owned(),
        row_name,
    );
    format!(
        "{}{above}{below}",
        if sign == Sign::Negative { "−" } else { "" }
    )
}

pub struct Writer<'a> {
    pub chart: &'a Chart,
    pub names: Names,
}

impl<'a> Writer<'a> {
    pub fn new(chart: &'a Chart, digits: usize) -> Self {
        Self {
            names: Names::among(
                chart.cells.points(),
                digits,
                chart.statement.variable.letter(),
            ),
            chart,
        }
    }

    pub(super) fn variable(&self) -> String {
        notation::name(&self.chart.statement.variable)
    }

    fn condition(&self, interval: &Interval) -> Option<String> {
        notation::condition(&self.chart.statement.variable, interval, |x| {
            self.names.point(x)
        })
    }

    /// "every real x", or "every x in (0, 1]".
    pub(super) fn scope(&self, quantity: &str) -> String {
        match &self.chart.stretches(|truth| truth != Truth::NotAsked)[..] {
            [whole] if whole.is_whole_line() => format!("{quantity} real ${}$", self.variable()),
            [asked] => {
                format!(
                    "{quantity} ${}$ in ${}$",
                    self.variable(),
                    notation::bracketed(asked, |x| self.names.point(x))
                )
            }
            _ => format!("{quantity} ${}$ in the empty interval", self.variable()),
        }
    }

    /// `lead` is as in "It holds".
    pub(super) fn write_set(&self, document: &mut Document, lead: &str, pieces: &[Interval]) {
        let conditions = pieces.iter().filter_map(|piece| self.condition(piece));
        if pieces.len() <= MOST_IN_A_SENTENCE {
            document.paragraph(format!(
                "{lead} for {}.",
                conditions.map(math).collect::<Vec<_>>().join(" or ")
            ));
        } else {
            document.paragraph(format!("{lead} in these {} places:", pieces.len()));
            document.formulas(conditions);
        }
    }

    /// The decimals of the irrational numbers that `is_used` picks.
    pub(super) fn write_names(&self, document: &mut Document, is_used: impl Fn(usize) -> bool) {
        let line = |named: &crate::report::names::Named| {
            let cell = Some(self.chart.cells.locate(&named.value.clone().into()))
                .filter(|&cell| is_used(cell))?;
            let row = self
                .chart
                .rows
                .iter()
                .position(|row| row.signs[cell].is_zero())
                .filter(|_| !named.is_exact);
            Some(
                named.rounded()
                    + &row
                        .map(|row| format!(",  {}({}) = 0", row_name(row), named.name))
                        .unwrap_or_default(),
            )
        };
        let lines: Vec<String> = self.names.irrational().filter_map(line).collect();
        if !lines.is_empty() {
            document.formulas(lines);
        }
    }

    /// Whether the truth changes at a cell that is a point.
    pub(super) fn is_an_end(&self, cell: usize) -> bool {
        let holds = |cell: usize| self.chart.truths[cell] == Truth::Holds;
        holds(cell - 1) != holds(cell) || holds(cell) != holds(cell + 1)
    }

    /// The polynomials, and what each comparison comes to in their terms.
    pub(super) fn write_rows(&self, document: &mut Document) {
        let Chart {
            statement,
            rows,
            forms,
            cells,
            form_of,
            truths,
            ..
        } = self.chart;
        if !rows.is_empty() {
            document.paragraph("Move everything to the left, over one denominator, and leave out positive factors. What remains is made of:");
            document.formulas(rows.iter().enumerate().map(|(index, row)| {
                format!(
                    "{} = {}",
                    row_name(index),
                    notation::polynomial(&row.polynomial)
                )
            }));
        }
        // Outside the interval no roots were sought, so the bars may come off in other ways there.
        let asked_forms: Vec<Option<usize>> = form_of
            .iter()
            .zip(truths)
            .map(|(&form, &truth)| (truth != Truth::NotAsked).then_some(form))
            .collect();
        let has_bars = !statement.absolutes.is_empty();
        for (index, form) in forms.iter().enumerate() {
            if has_bars && !asked_forms.contains(&Some(index)) {
                continue;
            }
            let stretches: Vec<_> = cells
                .runs(&asked_forms)
                .filter(|(_, own)| has_bars && **own == Some(index))
                .filter_map(|(interval, _)| self.condition(&interval))
                .map(math)
                .collect();
            let place = match stretches.len() {
                0 => String::new(),
                1..=MOST_IN_A_SENTENCE => {
                    format!("For {}, the bars come off so that ", stretches.join(" or "))
                }
                count => {
                    format!(
                        "For {} and on {} more stretches, the bars come off so that ",
                        stretches[0],
                        count - 1
                    )
                }
            };
            let meaning = |(index, difference): (usize, &Ratio<Signed>)| {
                let subject = match statement.comparisons.len() {
                    1 => "the statement".to_owned(),
                    _ => Some(statement.comparison_text(index))
                        .filter(|text| text.len() < 100)
                        .map_or(format!("comparison {}", index + 1), math),
                };
                format!(
                    "{subject} says ${} {} 0$",
                    signed_ratio(difference),
                    statement.comparisons[index].relation.symbol()
                )
            };
            let meanings = match form
                .differences
                .iter()
                .any(|difference| difference.below.constant.is_zero())
            {
                true => "it divides by 0".to_owned(),
                false => form
                    .differences
                    .iter()
                    .enumerate()
                    .map(meaning)
                    .collect::<Vec<_>>()
                    .join(", and "),
            };
            document.paragraph(format!(
                "{}{meanings}.",
                if place.is_empty() { "So " } else { &place }
            ));
        }
    }

    pub(super) fn table(&self) -> Table {
        let Chart {
            rows,
            cells,
            truths,
            ..
        } = self.chart;
        let names = (0..rows.len()).map(|index| math(row_name(index)));
        let mut table = Table::new(
            [math(self.variable())]
                .into_iter()
                .chain(names)
                .chain(["holds".to_owned()]),
        );
        for cell in cells.indices() {
            let truth = match truths[cell] {
                Truth::Holds => "yes",
                Truth::Fails => "no",
                Truth::Undefined => "undefined",
                Truth::NotAsked => continue,
            };
            let signs = rows.iter().map(|row| math(sign_symbol(row.signs[cell])));
            table.row(
                [math(self.names.interval(&cells.span(cell, cell)))]
                    .into_iter()
                    .chain(signs)
                    .chain([truth.to_owned()]),
            );
        }
        Some(table.transposed())
            .filter(|across| across.width() <= WIDEST_CHART)
            .unwrap_or(table)
    }

    pub fn solution(&self) -> Document {
        let (mut document, pieces) = (
            Document::starting_with(self.chart.statement.text()),
            self.chart.pieces(),
        );
        match self.chart.counterexample() {
            _ if pieces.is_empty() => {
                document.paragraph(format!("It holds for {}.", self.scope("no")))
            }
            None => document.paragraph(format!("It holds for {}.", self.scope("every"))),
            Some(_) => self.write_set(&mut document, "It holds", &pieces),
        }
        self.write_names(&mut document, |cell| self.is_an_end(cell));
        document.heading("Sign chart");
        self.write_rows(&mut document);
        document.table(self.table());
        self.write_names(&mut document, |cell| {
            !self.is_an_end(cell) && self.chart.truths[cell] != Truth::NotAsked
        });
        document
    }
}
