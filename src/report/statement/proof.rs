//! A proof that can be checked by hand, or a counterexample.

use std::sync::Arc;

use super::reason::reason;
use super::rows::{base_text, row_name};
use super::writer::ChartWriter;
use crate::chain::{Chain, Form, Room};
use crate::notation::{self, Style, counted};
use crate::number::Ring;
use crate::polynomial::{Constant, Polynomial};
use crate::real::{End, Interval, Point, Real};
use crate::report::document::{Document, Table};
use crate::report::tables::{chain_lines, sign_table};
use crate::report::text::{Text, math, text};
use crate::roots::Root;
use crate::statement::Truth;

/// Nobody checks a chain of a higher degree than this by hand.
const HIGHEST_DEGREE: usize = 130;

/// Nobody checks a chain of more digits than this by hand.
const MOST_DIGITS: u64 = 5000;

/// A value of this many bits or more is rounded.
const LONG_VALUE_BITS: u64 = 200;

/// Builds the chain, if it is worth printing.
pub fn short_chain(p: &Polynomial) -> Option<Arc<Chain>> {
    if p.degree() > HIGHEST_DEGREE || p.total_bits() >= 4 * MOST_DIGITS {
        return None;
    }
    let room = Room {
        form: Form::Integer,
        digits: MOST_DIGITS,
    };
    p.chain_within(room).ok().map(Arc::new)
}

fn interior(interval: &Interval) -> Interval {
    Interval {
        lower: End::Open(interval.lower.point().clone()),
        upper: End::Open(interval.upper.point().clone()),
    }
}

fn value_text(y: &Constant) -> String {
    if y.bits() < LONG_VALUE_BITS {
        notation::constant(y, Style::Fraction)
    } else {
        format!("≈{}", notation::estimate(y.into(), 4))
    }
}

/// Writes the chain of the polynomial that is called `f`.
fn write_chain(document: &mut Document, f: &str, chain: &Chain) {
    let mut sentence = text! {
        "Its Sturm chain starts with " [f] " and " ["{f}′"] ", and goes on with minus each "
        "remainder"
    };
    let mut form = Form::Exact;
    if chain.is_longer_than(Form::Exact, MOST_DIGITS / 10) {
        form = Form::Integer;
        sentence += ", scaled here to whole numbers";
    }
    sentence += ".";
    document.paragraph(sentence);
    document.formulas(chain_lines(chain, form));
}

/// Draws the `claim` from the fall of V, where `inside` roots lie inside the interval.
fn conclusion(chain: &Chain, asked: &Interval, inside: usize, claim: Text) -> Text {
    let [at_a, at_b] = asked.ends().map(|end| chain.variations(end.point()));
    let fall = at_a - at_b;
    let mut sentences = text! {
        "The number of sign changes " ["V"] " falls by " ["{at_a} − {at_b} = {fall}"] "."
    };
    if fall > inside {
        sentences += " One of those is the upper end itself.";
    }
    sentences += text! { " So by Sturm’s theorem " (claim) "." };
    sentences
}

impl ChartWriter<'_> {
    pub fn proof(&self) -> Document {
        let mut document = Document::starting_with(self.chart.statement.text());
        match self.chart.counterexample() {
            Some(point) => self.write_counterexample(&mut document, &point.into()),
            None => self.write_proof(&mut document),
        }
        document
    }

    fn write_counterexample(&self, document: &mut Document, point: &Point) {
        let x = self.variable();
        let name = self.names.point(point);
        let why = reason(self.chart, point);
        document.paragraph(text! { "False. At " ["{x} = {name}"] ", " (why) "." });

        let is_failure = |truth| matches!(truth, Truth::Fails | Truth::Undefined);
        let failures = self.chart.stretches(is_failure);
        if self.chart.pieces().is_empty() {
            document.paragraph(text! { "It holds for no " (self.domain()) "." });
        } else if failures.len() == 1 && failures[0].single_point().is_some() {
            document.paragraph("It fails nowhere else.");
        } else {
            self.write_set(document, "It fails", &failures);
        }
        if self.names.irrational().any(|named| !named.is_exact) {
            self.write_rows(document);
        }
        self.write_names(document, |cell| self.is_an_end(cell));
    }

    fn write_proof(&self, document: &mut Document) {
        document.paragraph(text! { "True for every " (self.domain()) "." });
        self.write_rows(document);
        if self.factored.rows.is_empty() {
            return;
        }
        let Some(asked) = self.chart.pieces().pop() else {
            return;
        };
        let samples = self.samples();
        if !samples.is_empty() {
            for index in 0..self.factored.rows.len() {
                self.write_count(document, index, &asked, &samples);
            }
            self.write_samples(document, &samples);
        }
        if !self.chart.cells.points().is_empty() {
            document.table(self.table());
        }
        self.write_names(document, |cell| self.is_asked(cell));
        document.paragraph(text! { "So the statement holds for every " (self.domain()) "." });
    }

    /// Finds the simplest number in each open cell that was asked about.
    fn samples(&self) -> Vec<Real> {
        let cells = &self.chart.cells;
        cells
            .indices()
            .step_by(2)
            .filter(|&cell| self.is_asked(cell))
            .filter_map(|cell| cells.span(cell, cell).simplest())
            .collect()
    }

    /// Says in a clause which roots the polynomial called `f` has inside the interval.
    fn roots_clause(&self, f: &str, roots: &[&Root], asked: &Interval) -> Text {
        let has_repeats = roots.iter().any(|root| root.multiplicity > 1);
        let noun = if has_repeats {
            "distinct real root"
        } else {
            "real root"
        };
        let mut clause = text! { [f] " has " (counted(roots.len(), noun)) };
        if !asked.is_whole_line() {
            clause += text! { " inside " [self.names.interval(&interior(asked))] };
        }
        if !roots.is_empty() {
            let names = roots
                .iter()
                .map(|root| math(self.names.point(&root.value.clone().into())));
            clause += text! { ": " (Text::join(names, ", ")) };
        }
        clause
    }

    /// Proves that the row at `index` has no roots inside the interval but those in the chart.
    fn write_count(
        &self,
        document: &mut Document,
        index: usize,
        asked: &Interval,
        samples: &[Real],
    ) {
        let row = &self.factored.rows[index];
        let base = &row.factor.base;
        // A row that is a number has no roots to count.
        if base.degree() == 0 {
            return;
        }
        let f = row_name(index);
        let inside = interior(asked);
        let roots: Vec<&Root> = row
            .roots
            .iter()
            .filter(|root| inside.contains(&root.value))
            .collect();
        let claim = self.roots_clause(&f, &roots, asked);
        document.heading(text! { "The roots of " [f] });
        let is_power = row.factor.exponent > 1;
        if base.degree() == 1 {
            let kind = if is_power {
                text! { "a power of " [base_text(row)] }
            } else {
                text! { "linear" }
            };
            if roots.is_empty() {
                let root = self.names.point(&base.real_roots()[0].value.clone().into());
                document.paragraph(text! {
                    "It is " (kind) ", and its only root is " [root] ". So " (claim) "."
                });
            } else {
                document.paragraph(text! { "It is " (kind) ", so " (claim) "." });
            }
            return;
        }
        let mut first_member = f.clone();
        if is_power {
            first_member = "p₀".to_owned();
            document.paragraph(text! {
                "Take its base " [format!("p₀ = {}", base_text(row))] ", which has the same roots."
            });
        }
        let Some(mut chain) = short_chain(base) else {
            document.paragraph(text! {
                "Its Sturm chain is too long to check by hand. By exact isolation, " (claim) "."
            });
            return;
        };
        write_chain(document, &first_member, &chain);

        let [a, b] = asked.ends().map(End::point);
        if let Some(gcd) = chain.common_factor()
            && (a.sign_of(&gcd.body).is_zero() || b.sign_of(&gcd.body).is_zero())
        {
            document.paragraph(text! {
                "All are 0 at an end, so the signs below are of each divided by "
                [notation::polynomial(&gcd)] "."
            });
            chain = chain.reduced();
        }
        let mut points = vec![a.clone()];
        // Samples between the roots show where each root lies.
        if !roots.is_empty() && samples.len() > 2 {
            points.extend(samples.iter().cloned().map(Point::from));
        }
        points.push(b.clone());
        document.table(sign_table(&chain, &self.variable(), &points));

        document.paragraph(conclusion(&chain, asked, roots.len(), claim));
    }

    fn write_samples(&self, document: &mut Document, samples: &[Real]) {
        let chart = self.chart;
        let mut header = vec![text! { "in" }, text! { "take " [self.variable()] }];
        header.extend((0..self.factored.rows.len()).map(row_name).map(math));
        let mut table = Table::new(header);
        for sample in samples {
            let Some(x) = sample.rational() else {
                continue;
            };
            let cell = chart.cells.locate(&sample.clone().into());
            let mut line = vec![
                math(self.names.interval(&chart.cells.span(cell, cell))),
                math(notation::rational(x, Style::Fraction)),
            ];
            for row in &self.factored.rows {
                let value = row.factor.base.value(x).power(row.factor.exponent);
                line.push(math(value_text(&value)));
            }
            table.row(line);
        }
        document.heading("The signs");
        document.paragraph(
            "A polynomial keeps its sign on an interval where it has no root, so one value in each \
             is enough.",
        );
        document.table(table);
    }
}
