//! A proof that can be checked by hand, or a counterexample.

use std::sync::Arc;

use super::reason::reason;
use super::writer::{Writer, row_name};
use crate::chain::{Chain, Form};
use crate::notation::{self, Style, counted};
use crate::polynomial::Polynomial;
use crate::real::{End, Interval, Point, Real};
use crate::report::document::{Document, Table, math};
use crate::report::solution::{chain_lines, sign_table};
use crate::statement::Truth;

/// Nobody checks more than this by hand.
const HIGHEST_DEGREE: usize = 130;
const MOST_DIGITS: u64 = 5000;

/// The chain, if it is worth printing.
pub fn short_chain(p: &Polynomial) -> Option<Arc<Chain>> {
    let chain = (p.degree() <= HIGHEST_DEGREE && p.total_bits() < 4 * MOST_DIGITS)
        .then(|| p.sturm_chain().ok())??;
    (!chain.is_longer_than(Form::Integer, MOST_DIGITS)).then(|| chain.into())
}

impl Writer<'_> {
    /// The simplest number in each open cell that was asked about.
    fn samples(&self) -> Vec<Real> {
        let open = self
            .chart
            .cells
            .indices()
            .step_by(2)
            .filter(|&cell| self.chart.truths[cell] != Truth::NotAsked);
        open.filter_map(|cell| self.chart.cells.span(cell, cell).simplest())
            .collect()
    }

    fn write_count(
        &self,
        document: &mut Document,
        index: usize,
        asked: &Interval,
        samples: &[Real],
    ) {
        let (row, f) = (&self.chart.rows[index], row_name(index));
        let open = Interval {
            lower: End::Open(asked.lower.point().clone()),
            upper: End::Open(asked.upper.point().clone()),
        };
        let roots: Vec<&Real> = row
            .roots
            .iter()
            .map(|root| &root.value)
            .filter(|x| open.contains(x))
            .collect();
        let listed: Vec<String> = roots
            .iter()
            .map(|&x| math(self.names.point(&x.clone().into())))
            .collect();
        let place = if asked.is_whole_line() {
            String::new()
        } else {
            format!(" inside ${}$", self.names.interval(&open))
        };
        let has_repeats = row
            .roots
            .iter()
            .any(|root| root.multiplicity > 1 && open.contains(&root.value));
        let has = format!(
            "${f}$ has {}{place}{}{}",
            counted(
                roots.len(),
                if has_repeats {
                    "distinct real root"
                } else {
                    "real root"
                }
            ),
            if roots.is_empty() { "" } else { ": " },
            listed.join(", ")
        );
        document.heading(format!("The roots of ${f}$"));
        if row.polynomial.degree() == 1 {
            return document.paragraph(format!("It is linear, so {has}."));
        }
        let Some(mut chain) = short_chain(&row.polynomial) else {
            return document.paragraph(format!(
                "Its Sturm chain is too long to check by hand. By exact isolation, {has}."
            ));
        };
        let form = if chain.is_longer_than(Form::Exact, MOST_DIGITS / 10) {
            Form::Integer
        } else {
            Form::Exact
        };
        let scaled = if form == Form::Integer {
            ", scaled here to whole numbers"
        } else {
            ""
        };
        document.paragraph(format!(
            "Its Sturm chain starts with ${f}$ and ${f}′$, and goes on with minus each remainder{scaled}."
        ));
        document.formulas(chain_lines(&chain, form));
        let ends = asked.ends().map(|end| end.point().clone());
        if let Some(gcd) = chain
            .common_factor()
            .filter(|gcd| ends.iter().any(|end| end.sign_of(&gcd.body).is_zero()))
        {
            document.paragraph(format!(
                "All are 0 at an end, so the signs below are of each divided by ${}$.",
                notation::polynomial(&gcd)
            ));
            chain = chain.reduced();
        }
        // Samples between the roots show where each lies.
        let inner = samples
            .iter()
            .filter(|_| !roots.is_empty() && samples.len() > 2)
            .cloned()
            .map(Point::from);
        let points: Vec<Point> = [ends[0].clone()]
            .into_iter()
            .chain(inner)
            .chain([ends[1].clone()])
            .collect();
        document.table(sign_table(&chain, &self.variable(), &points));
        let [at_a, at_b] = ends.each_ref().map(|end| chain.variations(end));
        let at_end = if at_a - at_b > roots.len() {
            " One of those is the upper end itself."
        } else {
            ""
        };
        document.paragraph(format!(
            "The number of sign changes $V$ falls by ${at_a} − {at_b} = {}$.{at_end} So by Sturm’s theorem {has}.",
            at_a - at_b
        ));
    }

    fn write_samples(&self, document: &mut Document, samples: &[Real]) {
        let names = (0..self.chart.rows.len()).map(|index| math(row_name(index)));
        let mut table = Table::new(
            ["in".to_owned(), format!("take ${}$", self.variable())]
                .into_iter()
                .chain(names),
        );
        for (x, exact) in samples.iter().filter_map(|x| Some((x, x.rational()?))) {
            let value = |p: &Polynomial| match p.value(exact) {
                y if y.bits() < 200 => notation::constant(&y, Style::Fraction),
                y => format!("≈{}", notation::estimate((&y).into(), 4)),
            };
            let cell = self.chart.cells.locate(&x.clone().into());
            let place = [
                self.names.interval(&self.chart.cells.span(cell, cell)),
                notation::rational(exact, Style::Fraction),
            ];
            table.row(
                place
                    .into_iter()
                    .chain(self.chart.rows.iter().map(|row| value(&row.polynomial)))
                    .map(math),
            );
        }
        document.heading("The signs");
        document.paragraph(
            "A polynomial keeps its sign on an interval where it has no root, so one value in each is enough.",
        );
        document.table(table);
    }

    pub fn proof(&self) -> Document {
        let (mut document, x) = (
            Document::starting_with(self.chart.statement.text()),
            self.variable(),
        );
        if let Some(point) = self.chart.counterexample() {
            let name = self.names.point(&point.clone().into());
            document.paragraph(format!(
                "False. At ${x} = {name}$, {}.",
                reason(self.chart, &point.clone().into())
            ));
            match self
                .chart
                .stretches(|truth| matches!(truth, Truth::Fails | Truth::Undefined))
            {
                _ if self.chart.pieces().is_empty() => {
                    document.paragraph(format!("It holds for {}.", self.scope("no")))
                }
                only if only.len() == 1 && only[0].single_point().is_some() => {
                    document.paragraph("It fails nowhere else.")
                }
                places => self.write_set(&mut document, "It fails", &places),
            }
            if self.names.irrational().any(|named| !named.is_exact) {
                self.write_rows(&mut document);
            }
            self.write_names(&mut document, |cell| self.is_an_end(cell));
            return document;
        }
        document.paragraph(format!("True for {}.", self.scope("every")));
        self.write_rows(&mut document);
        let Some(asked) = self
            .chart
            .pieces()
            .pop()
            .filter(|_| !self.chart.rows.is_empty())
        else {
            return document;
        };
        let samples = self.samples();
        if !samples.is_empty() {
            (0..self.chart.rows.len())
                .for_each(|index| self.write_count(&mut document, index, &asked, &samples));
            self.write_samples(&mut document, &samples);
        }
        if !self.chart.cells.points().is_empty() {
            document.table(self.table());
        }
        self.write_names(&mut document, |cell| {
            self.chart.truths[cell] != Truth::NotAsked
        });
        document.paragraph(format!(
            "So the statement holds for {}.",
            self.scope("every")
        ));
        document
    }
}
