//! The figures behind the verdict. A place comes last in its row, where it may be of any length.

use super::phrases::{certain_word, figure};
use super::{InspectAnswer, ListedBand};
use crate::certainty::{Certain, Gap};
use crate::evaluate::Estimate;
use crate::notation::counted;
use crate::number::Wide;
use crate::report::answer::roots::root_name;
use crate::report::document::{Document, Table};
use crate::report::text::{Text, math, text};

/// A table of more rows than this is cut down to its `WEAKEST_ROWS`.
const MOST_ROWS: usize = 30;
const WEAKEST_ROWS: usize = 10;

impl InspectAnswer {
    pub(super) fn write_roots(&self, document: &mut Document) {
        let count = self.real.roots().len();
        if count == 0 {
            return;
        }
        let question = &self.question;
        let mut opening = question
            .kind
            .count_sentence(self.real.count(), &question.interval);
        opening += " A root's condition is how many times it magnifies a small relative error.";
        let mut header = vec!["root", "condition"];
        if !self.gaps.is_empty() {
            opening += " Under any relative error below their margin, two roots stay apart.";
            header.extend(["gap to next", "margin"]);
        }
        header.push("value");
        document.paragraph(opening);

        let mut table = Table::new(header);
        let rows = shown_rows(count, |index| self.least_margin_beside(index));
        for &index in &rows {
            table.row(self.root_row(index));
        }
        document.table(table);
        write_omission(document, rows.len(), count, "roots with the least margins");
    }

    fn root_row(&self, index: usize) -> Vec<Text> {
        let condition = match self.conditions[index] {
            Some(condition) => math(figure(condition)),
            None if self.real.roots()[index].value.sign().is_zero() => text! { "never moves" },
            None => text! { "infinite" },
        };
        let mut row = vec![math(root_name(index)), condition];
        if let Some(gap) = self.gaps.get(index) {
            row.extend([math(figure(gap.width)), math(figure(gap.margin))]);
        } else if !self.gaps.is_empty() {
            row.extend([Text::default(), Text::default()]);
        }
        row.push(math(self.real.value_text(index)));
        row
    }

    /// Ranks a root by the weaker of its two gaps. A repeated root is weaker than any.
    fn least_margin_beside(&self, index: usize) -> Wide {
        if self.real.roots()[index].multiplicity > 1 {
            return Wide::ZERO;
        }
        let beside = &self.gaps[index.saturating_sub(1)..self.gaps.len().min(index + 1)];
        let margins = beside.iter().map(|gap| gap.margin.value);
        margins.fold(Wide::ONE, Wide::min)
    }

    pub(super) fn write_near_misses(&self, document: &mut Document) {
        let misses = &self.near_misses;
        if misses.is_empty() {
            return;
        }
        let times = match misses.len() {
            1 => "once".to_owned(),
            count => format!("{count} times"),
        };
        document.paragraph(text! {
            "The curve turns back just short of the axis {times}" (self.within()) ". The margin of "
            "such a near miss is the relative error that makes it a double root."
        });
        let mut table = Table::new(["margin", "near miss at"]);
        let margin = |index: usize| misses[index].margin.map_or(Wide::ONE, |known| known.value);
        let rows = shown_rows(misses.len(), margin);
        for &index in &rows {
            let miss = &misses[index];
            let margin = match miss.margin {
                Some(margin) => math(figure(margin)),
                None => text! { "no error does" },
            };
            table.row([margin, math(miss.decimal.unicode())]);
        }
        document.table(table);
        let what = "near misses with the least margins";
        write_omission(document, rows.len(), misses.len(), what);
    }

    pub(super) fn write_bands(&self, document: &mut Document) {
        let bands = &self.bands;
        if bands.is_empty() {
            return;
        }
        let count = counted(bands.len(), "band");
        document.paragraph(text! {
            "The noise hides the sign of " ["p"] " in {count}, and no real root" (self.within())
            " can lie elsewhere. Whatever the errors, a band has exactly one root, or some "
            "root, or perhaps none."
        });
        let mut table = Table::new(["certain", "roots", "width", "band"]);
        let rows = shown_rows(bands.len(), |index| {
            let listed = &bands[index];
            (listed.band.certain == Certain::One, -listed.width().value)
        });
        for &index in &rows {
            table.row(bands[index].row());
        }
        document.table(table);
        let what = "least certain or widest bands";
        write_omission(document, rows.len(), bands.len(), what);
    }

    pub(super) fn write_separation(&self, document: &mut Document) {
        let narrower = |a: &&Gap, b: &&Gap| a.width.value.log2().total_cmp(&b.width.value.log2());
        let mut sentences = Vec::new();
        if let Some(least) = self.gaps.iter().min_by(narrower) {
            let width = figure(least.width);
            sentences.push(text! { "The least gap" (self.within()) " is " [width] "." });
        }
        if let Some(bound) = self.separation_bound {
            sentences.push(text! {
                "Mahler's bound promises only that distinct roots, real or not, are more than "
                [figure(bound)] " apart."
            });
        } else if self.question.polynomial.body.integers().is_none() && !self.gaps.is_empty() {
            sentences.push(text! { "Mahler's bound needs rational coefficients." });
        }
        if !sentences.is_empty() {
            document.paragraph(Text::join(sentences, " "));
        }
    }
}

impl ListedBand {
    fn width(&self) -> Estimate {
        Estimate::difference(&self.band.upper, &self.band.lower)
    }

    fn row(&self) -> [Text; 4] {
        let lower = self.lower.unicode();
        let upper = self.upper.unicode();
        [
            Text::prose(certain_word(self.band.certain)),
            math(self.band.count.with_multiplicity),
            math(figure(self.width())),
            math(format!("[{lower}, {upper}]")),
        ]
    }
}

/// Chooses the rows of a table, ascending: all of them, or of many those of the least strength.
fn shown_rows<S: PartialOrd>(count: usize, strength: impl Fn(usize) -> S) -> Vec<usize> {
    let mut rows: Vec<usize> = (0..count).collect();
    if count > MOST_ROWS {
        let strengths: Vec<S> = (0..count).map(strength).collect();
        rows.sort_by(|&a, &b| {
            let order = strengths[a].partial_cmp(&strengths[b]);
            order.unwrap_or(std::cmp::Ordering::Equal)
        });
        rows.truncate(WEAKEST_ROWS);
        rows.sort_unstable();
    }
    rows
}

fn write_omission(document: &mut Document, shown: usize, count: usize, what: &str) {
    if shown < count {
        document.paragraph(text! {
            "Of {count}, these are the {shown} {what}. A shorter interval shows others, and JSON "
            "has them all."
        });
    }
}
